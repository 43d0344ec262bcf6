/* The job on the ground: the plan, beside the points table or one alignment's or parcel's editor.
 *
 * Signal "shown": another item is shown than before, or it has another name.
 */
#pragma once

#include "viewmodel/es-document.h"

#include <adwaita.h>

#define ES_TYPE_JOB_PAGE (es_job_page_get_type())
G_DECLARE_FINAL_TYPE(EsJobPage, es_job_page, ES, JOB_PAGE, AdwBin)

/* It opens on the points, with the whole job in view. */
GtkWidget *es_job_page_new(EsDocument *document);

/* Shows an alignment, a parcel, or the points; for those, `name` may be NULL. */
void es_job_page_show(EsJobPage *self, EsItemKind kind, const char *name);
/* What is shown. The name is borrowed, and NULL for the points. */
EsItemKind es_job_page_get_shown(EsJobPage *self, const char **name);

/* Adds an empty alignment or parcel to the job and shows it, ready to be clicked or typed in. */
void es_job_page_start(EsJobPage *self, EsItemKind kind);

/* Brings the whole job into view. */
void es_job_page_fit(EsJobPage *self);

/* Asks what to export and in which format, offering what is selected here, then writes it. */
void es_job_page_export(EsJobPage *self);
