/* The points that a crew is to stake: along an alignment, or chosen by name. */
#pragma once

#include "sheets/alignment/es-stretch.h"

/* More than a crew stakes from one set-up, and than anybody would print. */
#define ES_MOST_STAKES 2000

extern const EsField es_field_every;

typedef struct {
    const char *name; /* a key point's code, a point's name, or NULL */
    const char *id;   /* stays the same when other stakes come and go; NULL for a job's point */
    double distance;  /* along the alignment */
    double offset;
    EsVec at;
} EsStakePoint;

/* Of EsStakePoint: every key point, whose id is its code and its place among those: PT2/3. */
GArray *es_stakes_of_key_points(EsWorksheet *sheet, const EsAlignment *alignment);
/* Of EsStakePoint, on the centerline and in order: both ends, each key point, and each multiple of
 * the field `every`. NULL when it has refused that field. The strings are the sheet's. */
GArray *es_stakes_along(EsWorksheet *sheet, const EsStretch *stretch);
/* Of EsStakePoint: those that the field `key` names, parted by commas or lines, with 101-110 for a
 * run of numbers. NULL when it has refused that field. */
GArray *es_stakes_named(EsWorksheet *sheet, const char *key);

/* "PT 14+56.98, 30.00 RT", or a point's name; scratch text. `alignment` is NULL for the latter. */
const char *es_stake_describe(const EsStakePoint *self, EsWorksheet *sheet,
                              const EsAlignment *alignment);
