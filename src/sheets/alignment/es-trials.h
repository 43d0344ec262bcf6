/* Trials that lead to an answer which is already known, for a checker to follow.
 *
 * Finding every answer is the kernel's work. Trials alone find one, and not always the one meant.
 */
#pragma once

#include "sheets/alignment/es-spot.h"

#define ES_MOST_TRIALS 8

/* By how much the point at the length `l` misses. */
typedef double (*EsMissFunc)(double l, gconstpointer data);

typedef struct {
    EsMissFunc miss;
    gconstpointer data;
    double length; /* trials stay from 0 to this */
    double answer;
} EsTrialProblem;

typedef struct {
    guint count;
    double lengths[ES_MOST_TRIALS];
} EsTrials;

/* Newton's method, until the digits that `sheet` shows are the answer's. It starts from `first`,
 * or, if that is NAN or leads elsewhere, from a round length near the answer. */
EsTrials es_trials_run(const EsTrialProblem *problem, const EsWorksheet *sheet, double first);
/* What trial `index` adds to the length. */
double es_trials_get_correction(const EsTrials *self, guint index);

/* By how much `at`, where the alignment runs along the unit vector `ahead`, misses. */
typedef double (*EsGroundMissFunc)(EsVec at, EsVec ahead, gconstpointer data);

/* States the spot's l, with a table of the trials of the point at `offset` that lead to it. */
void es_trials_show(const EsSpot *spot, double offset, double first, EsGroundMissFunc miss,
                    gconstpointer data);
