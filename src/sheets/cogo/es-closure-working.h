/* A closure on a worksheet: its misclosure and its area. */
#pragma once

#include "sheets/cogo/es-closure.h"
#include "sheets/es-worksheet-fill.h"

/* Adds the steps eN, eE, e and P, and unless the calls close exactly, Aze and n. Calls that are no
 * loop run from the point P0 to the point Pn. */
void es_calls_work_misclosure(EsWorksheet *self, const EsClosure *closure, gboolean loop);
/* Draws the step e from `end`, where the calls should end: in an inset, with `label` on that
 * point, where it would be a dot in `view`. */
void es_calls_draw_misclosure(EsWorksheet *self, EsView *view, EsVec end, const EsClosure *closure,
                              const char *label);

/* Adds a table of double meridian distances, and returns the sum of its double areas, which is
 * positive counter-clockwise. The calls must close. */
double es_calls_tabulate_double_areas(EsWorksheet *self, const GArray *calls);

/* Adds the area A as the result `acres`, or `hectares` in a metric job. */
double es_step_acres(EsWorksheet *self);
