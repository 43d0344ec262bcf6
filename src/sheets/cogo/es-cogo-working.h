/* The steps and marks that the classical sheets share.
 *
 * Points, distances and azimuths are named by their symbols: the point P1 is N_P1 and E_P1.
 */
#pragma once

#include "sheets/es-worksheet-fill.h"

#define ES_COGO_GROUP N_("Classical COGO")
/* For a check of a length or a coordinate. */
#define ES_COGO_TOLERANCE 1e-6

#define ES_COGO_OFFSET_HINT N_("For a sideline: right is positive, looking along the direction")

EsVec es_cogo_point(EsWorksheet *self, const char *point);

/* Says, in the section's note, that formulas take a bearing as its azimuth. */
void es_cogo_note_azimuths(EsWorksheet *self);

/* The steps ΔN and ΔE from one point to another, which are the results dN and dE if `keyed`. */
void es_cogo_differences(EsWorksheet *self, gboolean keyed, const char *from, const char *to);

/* Steps to `point` along an azimuth, which are the section's results N and E if `keyed`. */
EsVec es_cogo_forward(EsWorksheet *self, gboolean keyed, const char *point, const char *from,
                      const char *distance, const char *azimuth);
/* Checks that the same from another point arrives at `at`, which is called `point`. */
void es_cogo_check_forward(EsWorksheet *self, const char *point, EsVec at, const char *from,
                           const char *distance, const char *azimuth);

/* Adds the figure's view of the ground. */
EsView *es_cogo_plan(EsWorksheet *self);
/* Marks the point field `key`, by its name in the job too, so that it can be dragged. */
void es_cogo_mark_given(EsWorksheet *self, EsView *view, const char *key);
/* "N 836.4450, E 1450.0510". */
const char *es_cogo_show_point(EsWorksheet *self, EsVec at);
