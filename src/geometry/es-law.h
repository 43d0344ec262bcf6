/* The laws of curvature: all that tells one kind of element from another. */
#pragma once

#include "geometry/es-cubic-parabola.h"

typedef struct {
    EsElementKind kind; /* the simplest that fits: a transition between equal radii is an arc */
    double length;
    double start;  /* the curvature at s = 0 */
    double change; /* from there to the end */
    EsCubicParabola parabola;
} EsLaw;

#define ES_LAW_MAX_BREAKS 2

EsLaw es_law_from_spec(const EsElementSpec *spec);

/* For s from 0 to the length. The turn is the change of heading since s = 0. */
double es_law_turn(const EsLaw *self, double s);
double es_law_curvature(const EsLaw *self, double s);

/* The s at which the curvature is `curvature`, between two at which it is either side of it. */
double es_law_find_curvature(const EsLaw *self, double curvature, double from, double to);

/* Fills `breaks`, in order, with the places inside the element that part it into stretches whose
 * curvature keeps its sign and is monotone. Returns how many. */
guint es_law_find_breaks(const EsLaw *self, double breaks[ES_LAW_MAX_BREAKS]);
