/* Calls on a worksheet: their tables, their check and their drawing. */
#pragma once

#include "sheets/cogo/es-closure.h"
#include "sheets/es-worksheet-fill.h"

/* Appends the line or arc that leaves `start`; nothing if it lies where no element may. */
void es_call_append_to_path(const EsCall *self, EsVec start, GArray *path);
/* Checks that the calls end at `end` when each curve is followed along its arc, not its chord. */
void es_calls_check_end(EsWorksheet *self, const GArray *calls, EsVec start, EsVec end);

/* Adds to the section a table of each call's direction, distance, latitude, departure and end, and
 * another of the curves. Unless `key` is NULL, the first is that list in the results. */
void es_calls_tabulate(EsWorksheet *self, const char *key, const GArray *calls, EsVec start);
/* Offers the ends of the calls from `first` up to `last`, which are rows of the list `key`. */
void es_calls_offer_ends(EsWorksheet *self, const char *key, const GArray *calls, EsVec start,
                         guint first, guint last);

/* Draws the calls as the list `key`, and numbers the ends of the first `numbered`. */
void es_calls_draw(EsWorksheet *self, EsView *view, const char *key, const GArray *calls,
                   EsVec start, guint numbered);
