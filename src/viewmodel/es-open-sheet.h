/* The sheet that is on show: one of the job's calculations, or else a worked example.
 *
 * An example leaves the job alone until it is edited or kept; from then it is a calculation.
 *
 * Signal "switched": another calculation or example is on show; "changed" follows.
 * Signal "changed": it has been solved again.
 */
#pragma once

#include "viewmodel/es-document.h"

#define ES_TYPE_OPEN_SHEET (es_open_sheet_get_type())
G_DECLARE_FINAL_TYPE(EsOpenSheet, es_open_sheet, ES, OPEN_SHEET, GObject)

/* It opens on the first sheet's example. */
EsOpenSheet *es_open_sheet_new(EsDocument *document);

/* `decided`, which may be NULL, holds fields that the example must have. */
void es_open_sheet_show_example(EsOpenSheet *self, const EsSheet *sheet,
                                const EsCalculation *decided);
/* FALSE if the job has no such calculation, or this version has not its sheet. */
gboolean es_open_sheet_show_calculation(EsOpenSheet *self, const char *name);
/* Shows the job's first calculation with the sheet and the entries of `decided`, and adds one if
 * there is none. FALSE if there is no such sheet. */
gboolean es_open_sheet_show_kept(EsOpenSheet *self, const EsCalculation *decided);
/* While it is hidden, its worksheets may lag behind edits of points, alignments and parcels, so
 * that a drag on the plan does not wait for them. It catches up when it is shown or edited. */
void es_open_sheet_set_hidden(EsOpenSheet *self, gboolean hidden);

/* All of these are borrowed until it changes. */
EsDocument *es_open_sheet_get_document(EsOpenSheet *self);
/* NULL for an example. */
const char *es_open_sheet_get_name(EsOpenSheet *self);
/* Of what is typed now, so it may be refused. */
const EsWorksheet *es_open_sheet_get_worksheet(EsOpenSheet *self);
/* The latest that was not refused, or NULL. It is stale unless it is the one above. */
const EsWorksheet *es_open_sheet_get_solved(EsOpenSheet *self);
/* The one whose views are to be drawn, or NULL. */
const EsWorksheet *es_open_sheet_get_figure(EsOpenSheet *self);
/* Why the job would not take the latest text of `key`, or NULL if it did. */
const char *es_open_sheet_get_rejection(EsOpenSheet *self, const char *key);

/* Whether there are no current results, so that nothing may be printed or stored. */
gboolean es_open_sheet_is_stale(EsOpenSheet *self);
/* The answer in one line, or the first reason why there is none. The caller frees it. */
char *es_open_sheet_summarize(EsOpenSheet *self);

/* Edits of one key in a row are one undo step, until es_document_end_gesture(). */
void es_open_sheet_set_text(EsOpenSheet *self, const char *key, const char *text);
/* The same for something of the job, as one undo step. An example is first made to suit it. */
void es_open_sheet_pick(EsOpenSheet *self, const EsField *field, const char *text);
/* Gives `field` in place of its alternatives, with the value that it has now if that is known. */
void es_open_sheet_choose_alternative(EsOpenSheet *self, const EsField *field);
void es_open_sheet_set_method(EsOpenSheet *self, EsMethod method);
/* `to` is in the coordinates of the handle's view. The moves of one handle are a gesture too. */
void es_open_sheet_drag(EsOpenSheet *self, const char *handle, EsVec to);
void es_open_sheet_clear_records(EsOpenSheet *self);

/* Makes an example a calculation of the job. */
void es_open_sheet_keep(EsOpenSheet *self);
/* Adds a copy to the job, and shows it. */
void es_open_sheet_duplicate(EsOpenSheet *self);
/* Stores the result point `key` as a point that follows it, keeping an example first. With a NULL
 * key and name, stores each that is not stored yet under the next free number. */
gboolean es_open_sheet_store(EsOpenSheet *self, const char *key, const char *name, GError **error);
/* From the key of each result point that is stored to the point's name, both borrowed. */
GHashTable *es_open_sheet_list_stored(EsOpenSheet *self);
