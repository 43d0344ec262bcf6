/* A cell of the points table, which turns into an entry while it is edited.
 *
 * Signal "pressed": a button went down on it.
 * Signal "typed" (int step): the user is done with the entry, and asks for the cell `step` columns
 *     on, or for none with 0. The entry stays until es_point_cell_stop_editing().
 * Signal "stopped": the entry is gone.
 */
#pragma once

#include "viewmodel/job/es-point-list.h"

#include <gtk/gtk.h>

#define ES_TYPE_POINT_CELL (es_point_cell_get_type())
G_DECLARE_FINAL_TYPE(EsPointCell, es_point_cell, ES, POINT_CELL, GtkBox)

/* `item` is to own the cell. */
GtkWidget *es_point_cell_new(EsDocument *document, EsPointList *list, EsPointColumn column,
                             GtkListItem *item);

EsPointColumn es_point_cell_get_column(EsPointCell *self);
guint es_point_cell_get_position(EsPointCell *self);

void es_point_cell_start_editing(EsPointCell *self);
/* Puts what was typed into the job. A refusal marks the entry, and the text stays. */
gboolean es_point_cell_commit(EsPointCell *self, GError **error);
void es_point_cell_stop_editing(EsPointCell *self);
