/* A circular curve's elements on a worksheet, where their symbols are Δ, R, L, C, T, E and M. */
#pragma once

#include "sheets/cogo/es-arc-elements.h"
#include "sheets/es-worksheet-fill.h"

/* The key of the element's field and result. */
const char *es_arc_get_key(EsArcElement element);

/* Why no curve has both, and the range of `b` that would do. The worksheet owns the sentence. */
const char *es_arc_explain(EsWorksheet *self, EsArcGiven a, EsArcGiven b);

/* Adds the steps from `a` and `b`, which come in the order of EsArcElement and whose symbols are
 * defined, to every element of `arc`, and checks that it has them both. */
void es_arc_work(EsWorksheet *self, EsArc arc, EsArcGiven a, EsArcGiven b);

/* Draws the worked curve, from the point field `start` along Az if that was given, else with its
 * chord level. `turn` is 1 for right and -1 for left. */
void es_arc_draw(EsWorksheet *self, EsArc arc, double turn);
