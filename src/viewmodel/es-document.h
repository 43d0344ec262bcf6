/* The open job, with its history. Every page of the window edits the job through this.
 *
 * Signal "changed": the job or the style is another than before.
 * Signal "replaced": another job was opened in its place; "changed" follows.
 * Properties, all read-only: "title" and "modified".
 */
#pragma once

#include "formats/exchange/es-report.h"
#include "formats/job/es-file.h"
#include "sheets/links/es-links.h"
#include "viewmodel/es-preferences.h"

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
/* Takes back a gesture that has not ended, as Escape does in a drag. */
void es_document_cancel_gesture(EsDocument *self);

void es_document_undo(EsDocument *self);
void es_document_redo(EsDocument *self);
/* Borrowed; NULL where there is no such step. */
const char *es_document_get_undo_label(EsDocument *self);
const char *es_document_get_redo_label(EsDocument *self);

/* Each is one undo step, and refuses as es-links.h does. */
gboolean es_document_rename(EsDocument *self, EsItemKind kind, const char *from, const char *to,
                            GError **error);
gboolean es_document_delete(EsDocument *self, EsItemKind kind, const char *name, GError **error);
/* The keystrokes in one field are a gesture. */
void es_document_set_title_field(EsDocument *self, EsTitleField field, const char *text);
/* Converts the numbers, or else says that they were in `unit` all along. */
gboolean es_document_change_unit(EsDocument *self, EsUnit unit, gboolean convert, EsReport *report,
                                 GError **error);

/* The style, the typing and the paper follow `preferences` from now on. Until then they are the
 * defaults, and the paper is Letter. */
void es_document_set_preferences(EsDocument *self, EsPreferences *preferences);
EsPaper es_document_get_paper(EsDocument *self);

/* Reads a job and settles it, on any thread. */
EsJob *es_document_read_job(GFile *file, const EsProgress *progress, GError **error);
/* Starts again from a settled `job`, with no history. `file` is where Save writes, and may be NULL,
 * as may `title`, which then names the job. A job that is not `saved` counts as modified. */
void es_document_replace(EsDocument *self, const EsJob *job, GFile *file, const char *title,
                         gboolean saved);
/* Says that `job`, which need no longer be current, is now in `file`. */
void es_document_mark_saved(EsDocument *self, const EsJob *job, GFile *file);

/* Borrowed; NULL until it is saved. */
GFile *es_document_get_file(EsDocument *self);
/* The file's name without its suffix, or else "Untitled Job"; borrowed. */
const char *es_document_get_title(EsDocument *self);
gboolean es_document_get_modified(EsDocument *self);
/* Whether the job has points, alignments or parcels. */
gboolean es_document_has_ground(EsDocument *self);
/* Whether it has no file, no points, alignments, parcels or calculations, and nothing to save. */
gboolean es_document_is_blank(EsDocument *self);
