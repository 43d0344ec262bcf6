/* An element: a start, a heading, and a curvature along its length.
 *
 * `s` is the distance along the element itself, from 0 to its length. Curvature is positive to
 * the left. An offset is positive to the right, looking along the element. Elements never change
 * and may be shared between threads.
 */
#pragma once

#include "geometry/es-vec.h"

/* A transition's curvature runs from curvature_start to curvature_end by the law of its kind.
 *
 * The cubic parabola is y = x³ / (6 R X), where x runs along the tangent at its flatter end and X
 * is the x of its other end. Its length is along the curve, as for every kind, and so exceeds X.
 * Its two curvatures are the nominal ones, y″, between which y″ is linear in x; the true curvature
 * is y″ cos³ θ, a little less. */
typedef enum {
    ES_ELEMENT_LINE,
    ES_ELEMENT_ARC,
    ES_ELEMENT_CLOTHOID,
    ES_ELEMENT_BLOSS,
    ES_ELEMENT_SINUSOID,
    ES_ELEMENT_COSINE,
    ES_ELEMENT_HELMERT,
    ES_ELEMENT_CUBIC_PARABOLA,
} EsElementKind;

typedef struct {
    EsElementKind kind;
    EsVec start;
    double heading;
    double length;
    double curvature_start;
    double curvature_end; /* an arc's equals its curvature_start */
} EsElementSpec;

typedef struct EsElement EsElement;

/* The largest length or coordinate that the program works with. */
#define ES_MAX_LENGTH 1e9

/* FALSE for what cannot be computed: a number that is not finite or is past ES_MAX_LENGTH, a
 * negative length, a radius under 1e-6, or a length of more than 200 times the least radius (twice,
 * for a cubic parabola). Ask this of anything that a user gave. */
gboolean es_element_spec_is_valid(const EsElementSpec *spec);

/* `spec` must be valid. */
EsElement *es_element_new(const EsElementSpec *spec);
EsElement *es_element_new_segment(EsVec from, EsVec to);
/* From the direction `from` as seen from the center, through `sweep` radians, positive left. */
EsElement *es_element_new_arc(EsVec center, double radius, double from, double sweep);
EsElement *es_element_ref(EsElement *self);
void es_element_unref(EsElement *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsElement, es_element_unref)

const EsElementSpec *es_element_get_spec(const EsElement *self);

/* Right to 1e-9 of the unit, before the start's coordinates are added. An s outside the element
 * lies on the tangent produced, and has the end's heading and curvature. */
EsVec es_element_point(const EsElement *self, double s, double offset);
/* The unit tangent. */
EsVec es_element_tangent(const EsElement *self, double s);
/* Continuous along the element: not reduced to one turn. */
double es_element_heading(const EsElement *self, double s);
double es_element_curvature(const EsElement *self, double s);
