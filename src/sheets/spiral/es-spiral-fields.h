/* The fields that spiral sheets have in common. */
#pragma once

#include "sheets/es-sheet.h"

#include <glib/gi18n.h>

#define ES_SPIRAL_GROUP N_("Spirals")

extern const EsField es_field_spiral; /* where to take the spiral from, in place of all below */
extern const EsField es_field_degree;
extern const EsField es_field_radius;
extern const EsField es_field_chord_degree;
extern const EsField es_field_spiral_length;
extern const EsField es_field_spiral_parameter;
extern const EsField es_field_turn;

/* One spiral's place: its TS, which is 0 unless given, or for an exit spiral its ST. */
extern const EsField es_field_spiral_ts;
extern const EsField es_field_spiral_st;

/* A whole curve's deflection, and its place by one of three stations. */
extern const EsField es_field_deflection;
extern const EsField es_field_curve_ts;
extern const EsField es_field_curve_pi;
extern const EsField es_field_curve_st;

/* How far the inside and the outside curve are from the centerline. */
extern const EsField es_field_width;

#define ES_CURVATURE_FIELDS &es_field_degree, &es_field_radius, &es_field_chord_degree
#define ES_SPIRAL_SHAPE_FIELDS                                                                     \
    ES_CURVATURE_FIELDS, &es_field_spiral_length, &es_field_spiral_parameter
#define ES_ONE_SPIRAL_FIELDS                                                                       \
    &es_field_spiral, ES_SPIRAL_SHAPE_FIELDS, &es_field_spiral_ts, &es_field_spiral_st,            \
        &es_field_turn
#define ES_CURVE_PLACE_FIELDS                                                                      \
    &es_field_curve_ts, &es_field_curve_pi, &es_field_curve_st, &es_field_turn
