/* The cubic parabola as a law of curvature. es-element.h defines the curve. */
#pragma once

#include "geometry/es-element.h"

/* x runs from the flatter end, whichever way the element runs. */
typedef struct {
    double length;
    double extent;     /* X */
    double flat;       /* y″ at x = 0 */
    double sharp;      /* y″ at x = X */
    gboolean reversed; /* the element starts at x = X */
} EsCubicParabola;

EsCubicParabola es_cubic_parabola_from_spec(const EsElementSpec *spec);
double es_cubic_parabola_turn(const EsCubicParabola *self, double s);
double es_cubic_parabola_curvature(const EsCubicParabola *self, double s);
/* The s at which the true curvature peaks, or NAN if it does not before the sharper end. */
double es_cubic_parabola_peak(const EsCubicParabola *self);
