/* The rows of the points table: the job's points, searched and sorted.
 *
 * A row stays where it is while it is edited; the order is made again when points come or go.
 */
#pragma once

#include "viewmodel/job/es-job-focus.h"
#include "viewmodel/job/es-point-edits.h"
#include "viewmodel/job/es-row-list.h"

#define ES_TYPE_POINT_LIST (es_point_list_get_type())
G_DECLARE_FINAL_TYPE(EsPointList, es_point_list, ES, POINT_LIST, EsRowList)

EsPointList *es_point_list_new(EsJobFocus *focus);

/* Keeps the points whose name or description holds `text`, in either case; or, for two numbers such
 * as 100-199, those whose names are numbers in that range. */
void es_point_list_set_search(EsPointList *self, const char *text);
/* Names sort as a person would, 9 before 10. ES_POINT_COLUMN_COUNT is the job's own order. */
void es_point_list_set_sort(EsPointList *self, EsPointColumn column, gboolean descending);

/* The index in the job's points of the row at `position`, which must exist. */
guint es_point_list_get_index(EsPointList *self, guint position);
/* Borrowed until the next change; NULL past the end. */
const EsPoint *es_point_list_get_point(EsPointList *self, guint position);
/* Of guint, in order: the positions of the points that the focus has selected. */
GArray *es_point_list_find_selected(EsPointList *self);
/* A number that changes whenever the points are put in other rows. */
guint es_point_list_get_order(EsPointList *self);

/* The caller frees each of these two. The first counts the points, or explains a stored result that
 * is selected alone. The second gives the selected points, or else every row, as text to paste. */
char *es_point_list_summarize(EsPointList *self);
char *es_point_list_write(EsPointList *self);
