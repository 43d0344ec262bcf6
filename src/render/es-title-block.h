/* A page's border, its title block across the top, and the line at its foot. Lengths are points. */
#pragma once

#include "model/es-job.h"
#include "render/es-text.h"

typedef struct {
    const EsJob *job;
    const char *title;
    const char *subtitle; /* each of these three may be NULL */
    const char *method;
    const char *footnote;
    gboolean continued; /* a lower block, with no box for a seal */
    guint number;
    guint count;
} EsTitleBlock;

/* The room inside the border and under the block. */
EsBox es_title_block_get_room(EsVec paper, gboolean continued);
void es_title_block_draw(const EsTitleBlock *self, cairo_t *cr, EsVec paper,
                         EsTypesetter *typesetter);
