/* The table that is on show, under the canvas, where it has the width that it needs.
 *
 * Signal "pointed" (const char *key): the pointer is on that result's cell, or on none.
 */
#pragma once

#include "viewmodel/es-table-model.h"

#include <adwaita.h>

#define ES_TYPE_TABLE_PANE (es_table_pane_get_type())
G_DECLARE_FINAL_TYPE(EsTablePane, es_table_pane, ES, TABLE_PANE, GtkWidget)

GtkWidget *es_table_pane_new(EsOpenSheet *sheet, EsTableModel *model);
