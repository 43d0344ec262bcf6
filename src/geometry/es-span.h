/* A span: a stretch of an element at an offset. Every curve that is measured or drawn is one. */
#pragma once

#include "geometry/es-element.h"

/* Runs backwards when from > to; the offset stays on the element's own right. */
typedef struct {
    EsElement *element;
    double from;
    double to;
    double offset;
} EsSpan;

/* The whole of `element`, which is borrowed. */
EsSpan es_span_whole(EsElement *element, double offset);

/* A path is a GArray of EsSpan that holds a reference on each element. */
GArray *es_path_new(void);
void es_path_append(GArray *path, EsSpan span);
void es_path_append_segment(GArray *path, EsVec from, EsVec to);

EsVec es_span_start(const EsSpan *span);
EsVec es_span_end(const EsSpan *span);
/* FALSE when the offset reaches a center of curvature, where the offset curve folds over. */
gboolean es_span_is_regular(const EsSpan *span);
/* Along the offset curve. */
double es_span_length(const EsSpan *span);
/* The tight box. */
EsBox es_span_bounds(const EsSpan *span);
EsBox es_path_bounds(const GArray *path);

/* The area between a span and its chord: positive when the span, as it runs, turns left. */
double es_span_chord_area(const EsSpan *span);
/* The area inside a path, positive counter-clockwise. Gaps are closed by straight lines. */
double es_path_area(const GArray *path);

/* Appends to `points` (of EsVec) a polyline from the span's start to its end. Inside `window` it
 * stays within `tolerance` of the curve; outside, it is as coarse as it can be without entering.
 * FALSE if so fine a tolerance would take too many points: the polyline is whole, but coarser. */
gboolean es_span_flatten(const EsSpan *span, EsBox window, double tolerance, GArray *points);
/* Appends to `path` arcs and lines, each tangent to the last, within `tolerance` of the span. They
 * are whole elements at offset 0. FALSE, with the path whole, if the tolerance was out of reach. */
gboolean es_span_fit_arcs(const EsSpan *span, double tolerance, GArray *path);
