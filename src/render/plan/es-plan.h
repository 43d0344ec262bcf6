/* A job's plan: its points, alignments and parcels, and what its calculations found on the ground.
 *
 * A frame costs by what can be seen in it, not by the size of the job. A plan belongs to the thread
 * that made it.
 */
#pragma once

#include "render/es-camera.h"
#include "render/es-labels.h"
#include "sheets/links/es-links.h"

#define ES_NO_PART G_MAXUINT

/* What is drawn lit. */
typedef struct {
    EsItemKind kind;
    const char *name;     /* of an alignment or a parcel, or NULL */
    guint part;           /* the index of its PI, leg or side, or ES_NO_PART */
    const GArray *points; /* of guint: indices in the job's points; may be NULL */
} EsPlanFocus;

typedef struct EsPlan EsPlan;

EsPlan *es_plan_new(void);
void es_plan_free(EsPlan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsPlan, es_plan_free)

/* Of EsWorksheet: the saved calculations that are solved and lie on the ground. */
GPtrArray *es_plan_list_worksheets(const EsJob *job, EsLinks *links);
/* FALSE for the answer that the user did not pick. */
gboolean es_plan_shows_result(const EsWorksheet *worksheet, const EsResultPoint *result);
/* References `job` and `worksheets`, which may be NULL. Call it before any of those below. */
void es_plan_set_job(EsPlan *self, const EsJob *job, GPtrArray *worksheets, const EsStyle *style);

/* The points, alignments and parcels; with none, the results; else empty. */
EsBox es_plan_get_extent(const EsPlan *self);
/* An alignment with its PIs and offsets, a parcel or a point; empty for an unknown name. */
EsBox es_plan_measure_item(const EsJob *job, EsItemKind kind, const char *name);

/* As the plan labels them: "PI 2", and "TS 2180+84.70". The caller frees each. */
char *es_plan_name_pi(const EsAlignmentDesign *design, guint index);
char *es_plan_describe_key_point(const EsAlignment *alignment, const EsKeyPoint *key,
                                 const EsStyle *style);

/* Paints the camera's whole frame. `focus` may be NULL. */
void es_plan_draw(EsPlan *self, cairo_t *cr, const EsCamera *camera, EsTheme theme,
                  const EsPlanFocus *focus);
/* As last drawn; borrowed. */
const EsLabels *es_plan_get_labels(const EsPlan *self);
