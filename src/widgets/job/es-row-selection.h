/* Any rows of an EsRowList, selected by position. A GtkMultiSelection would make and keep an item
 * for each, which for a million rows takes seconds. */
#pragma once

#include "viewmodel/job/es-row-list.h"

#include <gtk/gtk.h>

#define ES_TYPE_ROW_SELECTION (es_row_selection_get_type())
G_DECLARE_FINAL_TYPE(EsRowSelection, es_row_selection, ES, ROW_SELECTION, GObject)

GtkSelectionModel *es_row_selection_new(EsRowList *rows);
