/* What follows the pointer over the plan, drawn apart so that pointing costs no new plan. All is in
 * device units. */
#pragma once

#include "render/es-palette.h"

typedef enum {
    ES_CATCH_NONE,
    ES_CATCH_PLACE, /* a point of any kind */
    ES_CATCH_LINE,
} EsCatch;

typedef struct {
    EsCatch caught;
    EsVec at;
    gboolean has_band; /* a rubber band from `from` */
    gboolean has_box;  /* with its other corner at `from` */
    EsVec from;
} EsPlanOverlay;

/* All that it inks; empty if nothing. */
EsBox es_plan_overlay_measure(const EsPlanOverlay *self);
void es_plan_overlay_draw(const EsPlanOverlay *self, cairo_t *cr, EsTheme theme);
