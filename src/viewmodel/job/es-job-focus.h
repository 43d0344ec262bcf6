/* What of the job is being worked on, which the plan and the editors share.
 *
 * It follows the job: a thing that is renamed stays in focus, and one that is gone gives way to the
 * points. Listen to it rather than to the document, so as never to see a stale index.
 *
 * Signal "item-changed": the kind or the name is another than before. "changed" follows.
 * Signal "changed": the job, its style, or anything here is.
 * Signal "settled": follows "changed" at once, but during a drag only when the pointer rests. It is
 *     for forms, which take longer to lay out than a frame may.
 */
#pragma once

#include "render/plan/es-plan.h"
#include "viewmodel/es-document.h"

#define ES_TYPE_JOB_FOCUS (es_job_focus_get_type())
G_DECLARE_FINAL_TYPE(EsJobFocus, es_job_focus, ES, JOB_FOCUS, GObject)

EsJobFocus *es_job_focus_new(EsDocument *document);

/* All of these are borrowed until the next change. */
EsDocument *es_job_focus_get_document(EsJobFocus *self);
const EsJob *es_job_focus_get_job(EsJobFocus *self);
const EsPlanFocus *es_job_focus_get(EsJobFocus *self);
/* NULL unless one is in focus. */
const EsAlignment *es_job_focus_get_alignment(EsJobFocus *self);
const EsParcel *es_job_focus_get_parcel(EsJobFocus *self);

/* The name of a point, which may be NULL, selects it alone. */
void es_job_focus_set_item(EsJobFocus *self, EsItemKind kind, const char *name);
void es_job_focus_set_part(EsJobFocus *self, guint part);
/* Turns to the points, and references `indices` (of guint), which must not change afterwards. */
void es_job_focus_set_points(EsJobFocus *self, GArray *indices);
/* Adds a point to the selected ones, or takes it out. */
void es_job_focus_toggle_point(EsJobFocus *self, guint index);

void es_job_focus_set_dragging(EsJobFocus *self, gboolean dragging);

/* Adds an empty alignment or parcel under a free name, and turns to it. */
void es_job_focus_start_item(EsJobFocus *self, EsItemKind kind);
