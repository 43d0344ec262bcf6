/* Where a span meets a line, a circle or another span, and the foot of a point on it.
 *
 * None needs a starting guess. Each appends every crossing once to `crossings` (of EsCrossing), in
 * order of s, and returns FALSE if the list cannot be whole: the two figures run together, or an
 * iteration reached its cap. Where they run together nothing is listed; crossings elsewhere are.
 * Figures that come within 1e-9, plus four roundings of their coordinates, touch.
 */
#pragma once

#include "geometry/es-span.h"

typedef struct {
    EsVec at;
    double s;       /* along the element; for a chain, the distance along the chain */
    double other;   /* along the line from its point; round the circle, as a heading; or as s */
    gboolean touch; /* a tangency */
} EsCrossing;

/* The line runs both ways; `direction` is a unit vector. */
gboolean es_span_cross_line(const EsSpan *span, EsVec point, EsVec direction, GArray *crossings);
gboolean es_span_cross_span(const EsSpan *span, const EsSpan *other, GArray *crossings);

typedef enum {
    ES_FOOT_SQUARE, /* the normal at s passes through the point */
    ES_FOOT_BEFORE, /* the point lies before the start */
    ES_FOOT_BEYOND, /* the point lies beyond the end */
    ES_FOOT_CORNER, /* the point lies outside a kink or gap between two elements of a chain */
} EsFootKind;

/* Before the start or beyond the end, s and offset are measured on the end's tangent produced.
 * At a corner, the offset is the distance to it. */
typedef struct {
    EsFootKind kind;
    double s;
    double offset;
} EsFoot;

/* The nearest place on the whole element. */
EsFoot es_element_project(const EsElement *self, EsVec point);
