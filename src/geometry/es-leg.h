/* A leg: a stretch of a span so simple that its two ends tell nearly all about it.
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
} EsLeg;

typedef struct {
    EsLeg leg;
    double end;
    int step; /* -1 when the span runs backwards */
    int knot; /* the next one ahead */
    gboolean at_cusp;
    gboolean done;
} EsLegIter;

/* Goes through the legs of a span, the way that it runs. There is always at least one. What lies
 * outside the element is a straight leg on the tangent produced. */
void es_leg_iter_init(EsLegIter *iter, const EsSpan *span);
/* The leg lasts until the next call. NULL at the end. */
const EsLeg *es_leg_iter_next(EsLegIter *iter);

/* Where a place on the leg is on the ground, with the offset. */
static inline EsVec
es_leg_ground(const EsLeg *self, const EsPlace *place)
{
    return es_vec_add(self->element->spec.start, es_place_offset(place, self->offset));
}

/* From the start of the offset curve to its end. */
static inline EsVec
es_leg_chord(const EsLeg *self)
{
    return es_vec_sub(es_place_offset(&self->to, self->offset),
                      es_place_offset(&self->from, self->offset));
}

/* 1 if the offset curve runs the way of the element's tangent as s grows, and -1 if it is folded.
 */
double es_leg_sense(const EsLeg *self);
void es_leg_halve(const EsLeg *self, EsLeg *first, EsLeg *second);
/* No point of the leg is farther than this from its chord. */
double es_leg_sag(const EsLeg *self);
/* A looser bound, but one that holds for each of n equal parts when it is divided by n². */
double es_leg_arc_sag(const EsLeg *self);
/* A box on the ground that holds the leg, from its ends alone. */
EsBox es_leg_hull(const EsLeg *self);
/* Finds the place inside the leg, if there is one, whose tangent is parallel to `direction`. */
gboolean es_leg_find_parallel(const EsLeg *self, EsVec direction, EsPlace *place, gboolean *capped);
