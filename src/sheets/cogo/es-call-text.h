/* Calls as typed text, one a line or parted by semicolons.
 *
 *     N45-30-15E 120.50               a direction, then a distance
 *     ahead 80                        on along the last call's tangent
 *     right R=300 L=368.58            a curve, tangent to the last call, by any two elements
 *     left R=60 C=84.85 major CB=S10W  one that is not tangent, by its chord's direction
 *
 * The words are the same in every language, and # starts a remark.
 */
#pragma once

#include "sheets/cogo/es-closure.h"
#include "sheets/es-worksheet-fill.h"

#define ES_CALLS_HINT N_("One a line, as N45-30-15E 120.50 or right R=300 L=368.58")

/* Appends the calls of the field `key` to `calls`, going on from the last that is there. Refuses
 * the field, naming the call, and returns FALSE if one cannot be read. */
gboolean es_calls_read(EsWorksheet *self, const char *key, GArray *calls);
