/* The curve at a PI: how far it reaches along the two tangents, and what would reach less far. */
#pragma once

#include "geometry/es-vec.h"

typedef struct {
    double delta; /* the whole turn, in radians, from 0 to π */
    double radius;
    double spiral_in;
    double spiral_out;
} EsPiCurve;

/* From the PI to the curve's start, and to its end. */
typedef struct {
    double back;
    double ahead;
} EsReach;

/* The end of a clothoid from straight to `radius`: x along its tangent, y toward the inside. It may
 * turn by up to π. */
EsVec es_pi_curve_spiral_end(double radius, double length);

/* What the spirals leave for the arc; negative where they turn by more than the whole curve. */
double es_pi_curve_arc_length(const EsPiCurve *self);
/* Only for a curve whose spirals leave an arc, if one of no length. */
EsReach es_pi_curve_reach(const EsPiCurve *self);

/* The greatest radius that keeps the curve within `room` with the same spirals, and the greatest
 * share of the spirals' lengths that does with the same radius; 0 where there is none. */
double es_pi_curve_fit_radius(const EsPiCurve *self, EsReach room);
double es_pi_curve_fit_spirals(const EsPiCurve *self, EsReach room);
