/* The steps that spiral sheets share. Each adds to the current section unless it says otherwise. */
#pragma once

#include "sheets/spiral/es-spiral.h"

/* The spiral's end: Δs, X, Y, C and DEF, with θs for the turn in radians; then U and V. */
void es_spiral_show_end(const EsSpiral *self);
/* After that, how the circle is shifted to make room for the spiral: O and T. */
void es_spiral_show_shift(const EsSpiral *self);

/* The point at the length whose symbol is `length`: θ, x, y, c and δ, with θr in radians. With
 * `as_results` they have the keys theta, X, Y, C and DEF. */
void es_spiral_show_point(const EsSpiral *self, const char *length, gboolean as_results);
/* Whether the length of that symbol prints as 0, so that no step may divide by it. */
gboolean es_spiral_is_at_start(const EsSpiral *self, const char *length);
/* The station at Lsl, as POS, with the key "station". */
double es_spiral_show_station(const EsSpiral *self);

typedef enum {
    ES_SPIRAL_CENTERLINE,
    ES_SPIRAL_INSIDE,
    ES_SPIRAL_OUTSIDE,
} EsSpiralSide;

#define ES_SPIRAL_SIDES 3

/* "centerline", "inside" or "outside". */
const char *es_spiral_side_key(EsSpiralSide side);
/* "Inside curve (RT)". */
const char *es_spiral_side_title(const EsSpiral *self, EsSpiralSide side);
/* w: W, toward the inside. */
double es_spiral_side_offset(const EsSpiral *self, EsSpiralSide side);
/* w as a step. */
double es_spiral_show_side(const EsSpiral *self, EsSpiralSide side);

/* After es_spiral_show_point() and with w defined: the point beside it, as X and Y. */
EsVec es_spiral_show_offset_point(const EsSpiral *self);
/* After es_spiral_show_end() and with w defined: the offset curve's end from its own start, Xw and
 * Yw, its chord Cw, and its length Lw. */
void es_spiral_show_offset_end(const EsSpiral *self);

/* One term of a series, without its sign: θ to the `power`, over `divisor`. */
typedef void (*EsTermFunc)(int n, int *power, long double *divisor);

/* A step for `factor` × (term 0 − term 1 + …), in the radians of `angle`. It prints the terms that
 * the shown digits need; its value has them all. */
double es_spiral_show_series(EsWorksheet *sheet, const char *key, const char *symbol,
                             const char *name, EsQuantity quantity, const char *factor,
                             const char *angle, EsTermFunc term);

/* The terms of ∫ y dx / l², the area between a clothoid and its tangent. */
void es_spiral_area_term(int n, int *power, long double *divisor);
