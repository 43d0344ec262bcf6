/* A circular curve from any two of its elements. */
#pragma once

#include <glib.h>

typedef enum {
    ES_ARC_DELTA, /* degrees */
    ES_ARC_RADIUS,
    ES_ARC_LENGTH,
    ES_ARC_CHORD,
    ES_ARC_TANGENT, /* this and the next exist only under 180° */
    ES_ARC_EXTERNAL,
    ES_ARC_MIDDLE_ORDINATE,
    ES_ARC_ELEMENTS,
} EsArcElement;

typedef struct {
    EsArcElement element;
    double value;
} EsArcGiven;

typedef struct {
    double radius;
    double delta; /* degrees, between 0° and 360° */
} EsArc;

double es_arc_get(EsArc self, EsArcElement element);
gboolean es_arc_has_pi(EsArc self);

/* The curves that have both `a` and `b`, which are positive and of different elements: returns 0,
 * 1 or 2, the smaller angle first. A radius with a chord has two, and a middle ordinate with a
 * tangent or a length may. */
guint es_arc_solve(EsArcGiven a, EsArcGiven b, EsArc curves[2]);

/* The values of `element` between which a curve with `given` exists; `most` may be infinite, and
 * is 0 where no value would do. */
void es_arc_get_range(EsArcGiven given, EsArcElement element, double *least, double *most);
