/* Solving for a length along the spiral, by either method, with trials that can be printed.
 *
 * No guess is asked for: the spiral is cut where the miss stops growing or shrinking, and each
 * piece whose ends miss on opposite sides holds exactly one answer.
 */
#pragma once

#include "sheets/spiral/es-spiral.h"

/* Bisection alone would take 60 trials to reach the last digit. */
#define ES_SEARCH_TRIALS 80

typedef struct {
    double l;
    EsSpiralPoint point;
    double miss;
} EsTrial;

/* The last trial is the answer. */
typedef struct {
    guint count;
    EsTrial trials[ES_SEARCH_TRIALS];
} EsSearch;

/* Each gives an array of EsSearch, in order of length. */

/* Where the curve at `w` meets the line through `point` along the unit vector `direction`. The miss
 * is the distance to the right of the line. */
GArray *es_spiral_search_line(const EsSpiral *spiral, double w, EsVec point, EsVec direction);
/* Where the normal passes through `point`. The miss is how far `point` lies ahead of the normal. */
GArray *es_spiral_search_normal(const EsSpiral *spiral, EsVec point);

double es_search_get_answer(const EsSearch *self);
/* The one whose answer is nearest to `l`; NULL when there are none. */
const EsSearch *es_search_find_nearest(const GArray *searches, double l);
/* Adds a table of the trials, as far as the shown digits change. */
void es_search_show(const EsSearch *self, EsWorksheet *sheet, const char *x, const char *y);
