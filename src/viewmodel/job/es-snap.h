/* What the pointer catches on the plan, and how the place under it reads. */
#pragma once

#include "render/plan/es-plan.h"

/* In order of preference. */
typedef enum {
    ES_SNAP_FREE = 0,
    ES_SNAP_POINT = 1 << 0,
    ES_SNAP_RESULT = 1 << 1,    /* a crossing, or any other point of a saved calculation */
    ES_SNAP_CORNER = 1 << 2,    /* of a parcel */
    ES_SNAP_KEY_POINT = 1 << 3, /* on the centerline, or opposite it on a named offset */
    ES_SNAP_ALIGNMENT = 1 << 4, /* anywhere on the centerline or a named offset */
    ES_SNAP_ANY = (1 << 5) - 1,
} EsSnapKind;

/* Its pointers are borrowed from the query's job and worksheets. */
typedef struct {
    EsSnapKind kind;
    EsVec at;
    const EsPoint *point;
    const EsWorksheet *worksheet;
    const EsResultPoint *result;
    const EsCorner *corner;
    const EsAlignment *alignment;
    const EsKeyPoint *key;
    double distance; /* along the alignment */
    double offset;
} EsSnap;

typedef struct {
    const EsJob *job;
    const GPtrArray *worksheets; /* may be NULL */
    double scale;                /* device units to the job's unit */
    EsSnapKind kinds;            /* those to look for */
    const char *moving;          /* a point to pass over with all that follows it, or NULL */
} EsSnapQuery;

/* How near the pointer must come, in device units. */
#define ES_SNAP_REACH 9

/* A free place, or a station, is rounded to the last digit that the scale can tell. */
EsSnap es_snap_find(const EsSnapQuery *query, EsVec at);
/* The smallest sound parcel that holds `at`, or NULL. */
const EsParcel *es_snap_find_parcel(const EsJob *job, EsVec at, double scale);

/* Coordinates; station and offset on the alignment that was caught, or else on `preferred`, or else
 * on the nearest; and what was caught. The caller frees it. */
char *es_snap_describe(const EsSnap *self, const EsJob *job, const EsAlignment *preferred,
                       const EsStyle *style);
