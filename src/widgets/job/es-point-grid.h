/* The columns of the points table: sorted by their headings, selected with the focus, and edited in
 * place.
 *
 * Signal "refused" (const char *message): what was typed was refused; NULL once that is over.
 */
#pragma once

#include "viewmodel/job/es-point-list.h"

#include <adwaita.h>

#define ES_TYPE_POINT_GRID (es_point_grid_get_type())
G_DECLARE_FINAL_TYPE(EsPointGrid, es_point_grid, ES, POINT_GRID, AdwBin)

GtkWidget *es_point_grid_new(EsJobFocus *focus, EsPointList *list);
/* Edits a cell of the first selected row. */
void es_point_grid_edit(EsPointGrid *self, EsPointColumn column);
/* As a click on a heading does; ES_POINT_COLUMN_COUNT is the job's own order. */
void es_point_grid_sort(EsPointGrid *self, EsPointColumn column);
