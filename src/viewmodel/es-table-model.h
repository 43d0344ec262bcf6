/* The one table of the open sheet that is on show, as a list whose items are made on demand.
 *
 * The items only hold places: ask the model for the cells.
 *
 * Signal "changed": the cells, the columns or the table itself may be others than before.
 */
#pragma once

#include "viewmodel/es-open-sheet.h"

#define ES_TABLE_COMPARISON "comparison"

#define ES_TYPE_TABLE_MODEL (es_table_model_get_type())
G_DECLARE_FINAL_TYPE(EsTableModel, es_table_model, ES, TABLE_MODEL, GObject)

/* A sheet whose results are mostly one table opens with that on show. */
EsTableModel *es_table_model_new(EsOpenSheet *sheet);

/* NULL shows none. */
void es_table_model_show(EsTableModel *self, const char *id);
gboolean es_table_model_is_showing(EsTableModel *self, const char *id);
/* Borrowed until it changes; NULL for none. */
const EsTable *es_table_model_get_table(EsTableModel *self);
const EsWorksheet *es_table_model_get_worksheet(EsTableModel *self);

/* "" for a cell that there is not; borrowed. */
const char *es_table_model_get_text(EsTableModel *self, guint row, guint column);
/* The characters in the widest cell of a column. */
guint es_table_model_measure(EsTableModel *self, guint column);
/* The cell's key among the results, or NULL. The caller frees it. */
char *es_table_model_get_key(EsTableModel *self, guint row, guint column);

/* What names `table` in the next worksheet of the same sheet too. The caller frees it. */
char *es_table_identify(const EsWorksheet *worksheet, const EsTable *table);
/* Its own, or else its section's; borrowed. */
const char *es_table_get_title(const EsWorksheet *worksheet, const EsTable *table);
/* Cells parted by tabs, as a spreadsheet takes them from the clipboard. */
void es_table_append_row(const EsTable *table, guint row, GString *text);
void es_table_append_text(const EsTable *table, GString *text);
