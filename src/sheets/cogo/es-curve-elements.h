/* A circular curve from any two of its elements. */
#pragma once

#include <glib.h>

typedef enum {
    ES_CURVE_DELTA, /* degrees */
    ES_CURVE_RADIUS,
    ES_CURVE_LENGTH,
    ES_CURVE_CHORD,
    ES_CURVE_TANGENT, /* this and the next exist only under 180° */
    ES_CURVE_EXTERNAL,
    ES_CURVE_MIDDLE_ORDINATE,
    ES_CURVE_ELEMENTS,
} EsCurveElement;

typedef struct {
    EsCurveElement element;
    double value;
} EsCurveGiven;

typedef struct {
    double radius;
    double delta; /* degrees, between 0° and 360° */
} EsCurve;

double es_curve_get(EsCurve self, EsCurveElement element);

/* The curves that have both `a` and `b`, which are positive and of different elements: returns 0,
 * 1 or 2, the smaller angle first. A radius with a chord has two, and a middle ordinate with a
 * tangent or a length may. */
guint es_curve_solve(EsCurveGiven a, EsCurveGiven b, EsCurve curves[2]);

/* The values of `element` between which a curve with `given` exists; `most` may be infinite, and
 * is 0 where no value would do. */
void es_curve_get_range(EsCurveGiven given, EsCurveElement element, double *least, double *most);
