/* The job's points, with their search and all that can be done to them. */
#pragma once

#include "viewmodel/job/es-job-focus.h"

#include <gtk/gtk.h>

#define ES_TYPE_POINT_TABLE (es_point_table_get_type())
G_DECLARE_FINAL_TYPE(EsPointTable, es_point_table, ES, POINT_TABLE, GtkBox)

GtkWidget *es_point_table_new(EsJobFocus *focus);
