/* A bow: a stretch of a span so simple that its two ends tell nearly all about it.
 *
 * It turns one way, by at most ES_MAX_KNOT_TURN; its curvature is monotone; and its offset curve
 * has no cusp inside it. So it lies in the triangle of its chord and its end tangents.
 */
#pragma once

#include "geometry/es-element-private.h"
#include "geometry/es-span.h"

/* The places are the element's own, without the offset. */
typedef struct {
    const EsElement *element;
    double offset;
    EsPlace from;
    EsPlace to;
} EsBow;

typedef struct {
    EsBow bow;
    double end;
    int step; /* -1 when the span runs backwards */
    int knot; /* the next one ahead */
    gboolean at_cusp;
    gboolean done;
} EsBowIter;

/* Goes through the bows of a span, the way that it runs. There is always at least one. What lies
 * outside the element is a straight bow on the tangent produced. */
void es_bow_iter_init(EsBowIter *iter, const EsSpan *span);
/* The bow lasts until the next call. NULL at the end. */
const EsBow *es_bow_iter_next(EsBowIter *iter);

/* Where a place on the bow is on the ground, with the offset. */
static inline EsVec
es_bow_ground(const EsBow *self, const EsPlace *place)
{
    return es_vec_add(self->element->spec.start, es_place_offset(place, self->offset));
}

/* From the start of the offset curve to its end. */
static inline EsVec
es_bow_chord(const EsBow *self)
{
    return es_vec_sub(es_place_offset(&self->to, self->offset),
                      es_place_offset(&self->from, self->offset));
}

/* 1 if the offset curve runs the way of the element's tangent as s grows, and -1 if it is folded.
 */
double es_bow_sense(const EsBow *self);
void es_bow_halve(const EsBow *self, EsBow *first, EsBow *second);
/* No point of the bow is farther than this from its chord. */
double es_bow_sag(const EsBow *self);
/* A looser bound, but one that holds for each of n equal parts when it is divided by n². */
double es_bow_arc_sag(const EsBow *self);
/* A box on the ground that holds the bow, from its ends alone. */
EsBox es_bow_hull(const EsBow *self);
/* Finds the place inside the bow, if there is one, whose tangent is parallel to `direction`. */
gboolean es_bow_find_parallel(const EsBow *self, EsVec direction, EsPlace *place, gboolean *capped);
