/* A row of a list of parts, which shows whichever part its list item stands for. */
#pragma once

#include "viewmodel/job/es-part-list.h"

#include <gtk/gtk.h>

#define ES_TYPE_PART_ROW (es_part_row_get_type())
G_DECLARE_FINAL_TYPE(EsPartRow, es_part_row, ES, PART_ROW, GtkBox)

/* `item` is to own the row. */
GtkWidget *es_part_row_new(EsPartList *list, GtkListItem *item);
