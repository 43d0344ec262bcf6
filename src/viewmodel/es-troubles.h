/* Which of a job's items cannot be computed, and why.
 *
 * Calculations are solved only once the edits pause, and one at a time, so that no keystroke or
 * drag waits for them.
 *
 * Signal "changed": some calculation's trouble is another than before.
 */
#pragma once

#include "viewmodel/es-document.h"

#define ES_TYPE_TROUBLES (es_troubles_get_type())
G_DECLARE_FINAL_TYPE(EsTroubles, es_troubles, ES, TROUBLES, GObject)

EsTroubles *es_troubles_new(EsDocument *document);

/* Of an alignment, a parcel or a calculation that the job has; borrowed, and NULL for none. */
const char *es_troubles_get(EsTroubles *self, EsItemKind kind, const char *name);
