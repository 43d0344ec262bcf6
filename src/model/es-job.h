/* A job: all that the user gave.
 *
 * To edit, copy the job, change the copy, and hand it on; from then it never changes, so any thread
 * may read it. A copy shares all that is not changed: what is the same pointer in two jobs is the
 * same thing. Alignments and parcels follow the points and alignments that they name; stored
 * results follow their calculations by sheets/links/es-links.h.
 */
#pragma once

#include "model/es-calculation.h"
#include "model/es-parcel.h"
#include "model/es-point-set.h"

typedef enum {
    ES_TITLE_PROJECT,
    ES_TITLE_NUMBER,
    ES_TITLE_DATE,
    ES_TITLE_COMPUTED_BY,
    ES_TITLE_CHECKED_BY,
    ES_TITLE_COUNT,
} EsTitleField;

/* "project", "number", "date", "computed-by" or "checked-by". */
const char *es_title_field_id(EsTitleField field);

/* Names are unique within each of these. */
typedef enum {
    ES_ITEM_POINT,
    ES_ITEM_ALIGNMENT,
    ES_ITEM_PARCEL,
    ES_ITEM_CALCULATION,
} EsItemKind;

/* "point “12”", for a message. The caller frees it. */
char *es_item_describe(EsItemKind kind, const char *name);

EsJob *es_job_new(EsUnit unit);
EsJob *es_job_copy(const EsJob *self);
EsJob *es_job_ref(const EsJob *self);
void es_job_unref(EsJob *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsJob, es_job_unref)

/* Whether one is a copy of the other, with nothing changed but the title block. */
gboolean es_job_shares_items(const EsJob *self, const EsJob *other);

EsUnit es_job_get_unit(const EsJob *self);
/* Says what the numbers are in; it does not convert them. */
void es_job_set_unit(EsJob *self, EsUnit unit);
/* Never NULL. */
const char *es_job_get_title(const EsJob *self, EsTitleField field);
void es_job_set_title(EsJob *self, EsTitleField field, const char *text);

guint es_job_count(const EsJob *self, EsItemKind kind);
gboolean es_job_has(const EsJob *self, EsItemKind kind, const char *name);
/* Refuses a name for something new that is empty or taken. */
gboolean es_job_check_name(const EsJob *self, EsItemKind kind, const char *name, GError **error);
/* `wanted` if it is free, else a free name like it. */
char *es_job_free_name(const EsJob *self, EsItemKind kind, const char *wanted);

/* All of these are borrowed. A lookup gives NULL for an unknown name. */
const EsPointSet *es_job_get_points(const EsJob *self);
const EsAlignment *es_job_get_alignment(const EsJob *self, guint index);
const EsAlignment *es_job_lookup_alignment(const EsJob *self, const char *name);
const EsParcel *es_job_get_parcel(const EsJob *self, guint index);
const EsParcel *es_job_lookup_parcel(const EsJob *self, const char *name);
const EsCalculation *es_job_get_calculation(const EsJob *self, guint index);
const EsCalculation *es_job_lookup_calculation(const EsJob *self, const char *name);

/* Of an alignment, a parcel or a calculation. */
const char *es_job_get_name(const EsJob *self, EsItemKind kind, guint index);
/* What the user gave for the named thing, as a pointer to compare with another job's. An alignment
 * or a parcel that has only been made again has the same one. */
gconstpointer es_job_get_given(const EsJob *self, EsItemKind kind, const char *name);

/* Each replaces the thing of that name, or adds to the end. The point is copied, the designs are
 * taken, and the set and the calculation are referenced. */
void es_job_put_point(EsJob *self, const EsPoint *point);
void es_job_set_points(EsJob *self, const EsPointSet *points);
void es_job_put_alignment(EsJob *self, EsAlignmentDesign *design);
void es_job_put_parcel(EsJob *self, EsParcelDesign *design);
void es_job_put_calculation(EsJob *self, const EsCalculation *calculation);

/* These two know nothing of calculations' fields; front ends use sheets/links/es-links.h. */
void es_job_rename(EsJob *self, EsItemKind kind, const char *from, const char *to);
void es_job_remove(EsJob *self, EsItemKind kind, const char *name);
