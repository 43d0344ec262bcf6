/* The feet of a point on a stretch between two knots, and the search for the nearest of many. */
#pragma once

#include "geometry/es-crossing.h"
#include "geometry/es-element-private.h"

/* How far a place is ahead of the point's foot on its tangent. The distance to the point falls
 * while this is negative. */
static inline double
es_place_lead(const EsPlace *place, EsVec point)
{
    return es_vec_dot(es_vec_sub(place->point, point), place->tangent);
}

/* Fills `feet`, in order, with the places between `from` and `to` whose normals pass through
 * `point`, which is measured from the element's start. Returns how many. No knot may lie between
 * `from` and `to`. */
guint es_feet_find(const EsElement *element, const EsPlace *from, const EsPlace *to, EsVec point,
                   EsPlace feet[2], gboolean *capped);

typedef struct {
    EsVec point;
    double square; /* of the distance to the best place so far */
    EsFoot foot;
    double end_square; /* the same for the nearest end of a stretch without a foot */
} EsNearest;

static inline EsNearest
es_nearest_start(EsVec point)
{
    return (EsNearest){ point, INFINITY, { ES_FOOT_SQUARE, NAN, NAN }, INFINITY };
}

/* Each offers the places at which the distance has a minimum. `base` is added to the foot's s.
 * An end must be offered only where the curve does not go on: near a joint, distances differ by
 * less than their rounding, and cannot tell the joint from the true foot. */

/* The stretch from the knot `from` to the next. TRUE if one of its ends is nearer than any yet. */
gboolean es_nearest_try_stretch(EsNearest *self, const EsElement *element, const EsPlace *from,
                                double base);
/* `kind` is ES_FOOT_BEFORE for the element's start and ES_FOOT_BEYOND for its end. */
void es_nearest_try_end(EsNearest *self, const EsElement *element, EsFootKind kind, double base);
/* `distance` is the joint's. `is_joined` is FALSE where the two are too far apart to be one curve.
 */
void es_nearest_try_joint(EsNearest *self, const EsElement *behind, const EsElement *ahead,
                          double distance, gboolean is_joined);
