/* The parcel in focus as typed text, one side a line, as model/es-parcel-text.h has it.
 *
 * Signal "changed": the text or the refusal may be another than before.
 */
#pragma once

#include "viewmodel/job/es-job-focus.h"

#define ES_TYPE_PARCEL_SCRIPT (es_parcel_script_get_type())
G_DECLARE_FINAL_TYPE(EsParcelScript, es_parcel_script, ES, PARCEL_SCRIPT, GObject)

EsParcelScript *es_parcel_script_new(EsJobFocus *focus);

/* What was typed, until something else changes the sides. The caller frees it. */
char *es_parcel_script_get_text(EsParcelScript *self);
/* Why the text was refused, or else the parcel's first fault, with the index of the line at fault;
 * NULL if all is well. Borrowed until the next change. */
const char *es_parcel_script_get_problem(EsParcelScript *self, guint *line);

/* Text that cannot be read leaves the parcel as it last could be. */
void es_parcel_script_type(EsParcelScript *self, const char *text);
void es_parcel_script_finish_typing(EsParcelScript *self);
