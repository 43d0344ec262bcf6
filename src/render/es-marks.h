/* Draws one view's marks, and places their labels. */
#pragma once

#include "render/es-painter.h"

/* Between rows of dimensions, in device units. */
#define ES_TIER_HEIGHT 24.0

typedef struct EsMarks EsMarks;

typedef struct {
    const char *lit_key;    /* may be NULL */
    const char *lit_handle; /* may be NULL */
    gboolean handles;       /* points that can be dragged show it */
    gboolean magnified;     /* an inset, where a symbol must not hide what meets at its point */
    GHashTable *symbols;    /* a label that starts with one of these may have subscripts */
} EsMarkOptions;

/* Draws the marks. Their labels wait, so that more can be drawn for them to avoid. */
EsMarks *es_marks_draw(EsPainter *painter, const EsView *view, const EsMarkOptions *options);
/* Rings a place, and letters it. */
void es_marks_ring(EsMarks *self, EsVec at, const char *letter);
/* Places the labels, and frees `self`. */
void es_marks_finish(EsMarks *self);

/* The box on the device of the view's dimension lines, with room for their text. */
EsBox es_marks_bound_dimensions(const EsView *view, const EsCamera *camera);
