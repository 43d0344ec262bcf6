/* The open job, with its history. Every page of the window edits the job through this.
 *
 * Signal "changed": the job or the style is another than before.
 */
#pragma once

#include "sheets/links/es-links.h"

#include <gio/gio.h>

#define ES_TYPE_DOCUMENT (es_document_get_type())
G_DECLARE_FINAL_TYPE(EsDocument, es_document, ES, DOCUMENT, GObject)

/* An untitled document that starts from `job`. */
EsDocument *es_document_new(const EsJob *job);

/* Each is borrowed until the next change. */
const EsJob *es_document_get_job(EsDocument *self);
const EsStyle *es_document_get_style(EsDocument *self);
EsLinks *es_document_get_links(EsDocument *self);
/* How the user types now. */
EsTyping es_document_get_typing(EsDocument *self);

/* Settles `job`, a changed copy of the document's, and makes it current as one undo step named
 * `label`. Commits in a row with the same `gesture` (which may be NULL) join into one step, as the
 * moves of a drag or the keystrokes in a field should. On failure nothing changes. */
gboolean es_document_commit(EsDocument *self, EsJob *job, const char *label, const char *gesture,
                            GError **error);
/* The next commit starts a new step, whatever its gesture. */
void es_document_end_gesture(EsDocument *self);

void es_document_undo(EsDocument *self);
void es_document_redo(EsDocument *self);
