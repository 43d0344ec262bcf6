/* A row of entries in which points are typed one after another. */
#pragma once

#include "viewmodel/job/es-job-focus.h"

#include <gtk/gtk.h>

#define ES_TYPE_POINT_ADDER (es_point_adder_get_type())
G_DECLARE_FINAL_TYPE(EsPointAdder, es_point_adder, ES, POINT_ADDER, GtkBox)

/* Each new point is selected in `focus`. */
GtkWidget *es_point_adder_new(EsJobFocus *focus);
void es_point_adder_start_typing(EsPointAdder *self);
