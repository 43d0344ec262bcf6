/* What the three intersection sheets share. Each has the point fields p1 and p2, whose symbols are
 * P1 and P2, and gives its answers as the list `points`. */
#pragma once

#include "sheets/cogo/es-cogo-working.h"

/* One of a sheet's two answers. */
typedef struct {
    const char *symbol;
    const char *title;
    EsVec at;
} EsIntersection;

/* For line 1 or 2: steps square off its point by its offset, if it has one. Returns the symbol of
 * the point that the line then runs through. */
const char *es_intersection_sideline(EsWorksheet *self, int line);
/* Draws that line and its direction, with an arrow about `size` long. */
void es_intersection_draw_line(EsWorksheet *self, EsView *view, int line, EsVec through,
                               double size);

/* Starts the working with the baseline's length b and azimuth Azb, and returns the length. */
double es_intersection_baseline(EsWorksheet *self, const char *from, const char *to);

/* Figures that miss or overlap by no more than this, which is what rounding leaves of the given
 * coordinates, touch. */
double es_intersection_get_touch(const EsWorksheet *self, double radius);

/* Warns where `angle`, in degrees between the two figures, is too flat to fix a point well. */
void es_intersection_judge_angle(EsWorksheet *self, double angle);

/* Gives the answer that the field `pick` chooses, of one or two, as the result `picked`, and marks
 * them all. */
void es_intersection_pick(EsWorksheet *self, EsView *view, const EsIntersection *answers,
                          guint count);

/* With its unit, and with more decimals where it would show as 0. */
const char *es_intersection_show_gap(EsWorksheet *self, double gap);
/* Marks the gap g between two figures, with an inset where it is too small to see
 * in the plan. Returns that inset, for the two figures, or NULL. */
EsView *es_intersection_draw_miss(EsWorksheet *self, EsView *view, EsVec from, EsVec to);

/* Makes the view show its points with room around them, however large its circles are. */
void es_intersection_frame(EsView *view);
