/* The parts of a figure that spiral sheets share, in the spiral's frame. */
#pragma once

#include "sheets/spiral/es-spiral-steps.h"

/* A main view that bends the way the spiral does on the ground. */
EsView *es_spiral_view(const EsSpiral *self, const char *title, gboolean exaggerated);
EsView *es_spiral_inset(const EsSpiral *self, const char *title, EsVec center, double reach);

/* The curve of one side, as far as `l`, over its own tangent. */
void es_spiral_draw_side(const EsSpiral *self, EsView *view, EsSpiralSide side, double l);
/* The centerline with its ends named. */
void es_spiral_draw_centerline(const EsSpiral *self, EsView *view);
/* The same, and the offset curves unless W is 0. */
void es_spiral_draw_all_sides(const EsSpiral *self, EsView *view);
/* The stretch of a curve near `l`, over its tangent, for an inset. */
void es_spiral_draw_near(const EsSpiral *self, EsView *inset, EsSpiralSide side, double l);

/* A dimension that shows the latest value of `symbol`, lit by the result `prefix`.`key`. */
void es_spiral_dimension(const EsSpiral *self, EsView *view, const char *prefix, const char *key,
                         const char *symbol, EsVec from, EsVec to, int tier);

/* The triangle of one side's long and short tangents and its chord, with its dimensions. Their
 * symbols end in `suffix` (X1, or Xw), and their keys start with `prefix`, which may be NULL. The
 * long tangent's dimension is in `tier`. */
void es_spiral_draw_tangents(const EsSpiral *self, EsView *view, EsSpiralSide side,
                             const char *prefix, const char *suffix, int tier);
