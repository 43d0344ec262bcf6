/* A row for a boxed list, with one typed value and how it was read, or why it was refused.
 *
 * Its "title" is plain text. Enter moves on to the next field. It keeps no undo history of its own,
 * so Ctrl+Z reaches the job's.
 *
 * Signal "edited": the user changed the text.
 * Signal "done": the user pressed Enter or left the row, which ends an undo gesture.
 */
#pragma once

#include <adwaita.h>

#define ES_TYPE_ENTRY_ROW (es_entry_row_get_type())
G_DECLARE_FINAL_TYPE(EsEntryRow, es_entry_row, ES, ENTRY_ROW, AdwPreferencesRow)

GtkWidget *es_entry_row_new(const char *title);

/* Borrowed until it changes. */
const char *es_entry_row_get_text(EsEntryRow *self);
/* Emits no "edited", and leaves the caret alone if the text is the same. NULL is empty. */
void es_entry_row_set_text(EsEntryRow *self, const char *text);
void es_entry_row_set_placeholder(EsEntryRow *self, const char *text);
/* Either may be NULL. A refusal marks the row as wrong. */
void es_entry_row_set_outcome(EsEntryRow *self, const char *reading, const char *refusal);
/* Whether the keyboard is in the entry, when its text should not be replaced. */
gboolean es_entry_row_is_editing(EsEntryRow *self);

/* Gives the entry more room than a single number needs. */
void es_entry_row_set_input_width(EsEntryRow *self, int pixels);
/* Widens the entry while its text is a pair of coordinates too long to be seen whole. */
void es_entry_row_fit_pair(EsEntryRow *self);
/* Joins a button to the end of the entry. */
void es_entry_row_add_suffix(EsEntryRow *self, GtkWidget *widget);
/* Shows `widget` in place of the title, which still names the entry for screen readers. */
void es_entry_row_replace_title(EsEntryRow *self, GtkWidget *widget);
/* Shows `widget` in place of the entry, or across the row under the title if it is `wide`. */
void es_entry_row_replace_entry(EsEntryRow *self, GtkWidget *widget, gboolean wide);
