/* Spiral, arc and spiral between two tangents: what the equal and the unequal sheet share. */
#pragma once

#include "sheets/spiral/es-spiral-figure.h"

/* The two spirals are the same one on the sheet of equal spirals. */
typedef struct {
    const EsSpiral *in;
    const EsSpiral *out;
    const EsSpiral *named;    /* the one that the field `spiral` names, whose station is known */
    const char *back_tangent; /* symbols, which are their keys too */
    const char *ahead_tangent;
} EsWholeCurve;

/* Once the spirals' turns are known: a section with Δm and Lm. FALSE when Δt is refused. */
gboolean es_whole_curve_show_arc(const EsWholeCurve *self);
/* Once the tangents are known: a section of stations, with its check, and the answer. */
void es_whole_curve_show_stations(const EsWholeCurve *self);
/* The view of the whole curve. */
void es_whole_curve_draw(const EsWholeCurve *self);
/* A view of one of its spirals, with O and T; `prefix` is that of the spiral's keys. */
void es_whole_curve_draw_spiral(const EsSpiral *spiral, const char *title, const char *prefix);
