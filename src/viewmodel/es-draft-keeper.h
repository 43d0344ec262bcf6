/* Keeps a draft of a document for as long as it has unsaved work, written off the main thread
 * within a second of each edit.
 *
 * Property "failure": why the latest draft could not be written, or NULL.
 */
#pragma once

#include "viewmodel/es-document.h"
#include "viewmodel/es-draft.h"

#define ES_TYPE_DRAFT_KEEPER (es_draft_keeper_get_type())
G_DECLARE_FINAL_TYPE(EsDraftKeeper, es_draft_keeper, ES, DRAFT_KEEPER, GObject)

EsDraftKeeper *es_draft_keeper_new(EsDocument *document);

/* Makes `job`, which was read from the orphan `draft`, the document's, and goes on in that draft.
 */
void es_draft_keeper_recover(EsDraftKeeper *self, EsDraft *draft, const EsJob *job);
/* Removes the draft, when the user has chosen to lose the work. */
void es_draft_keeper_discard(EsDraftKeeper *self);
