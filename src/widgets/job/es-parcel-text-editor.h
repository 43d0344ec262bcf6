/* The parcel in focus, typed as text. */
#pragma once

#include "viewmodel/job/es-job-focus.h"

#include <gtk/gtk.h>

#define ES_TYPE_PARCEL_TEXT_EDITOR (es_parcel_text_editor_get_type())
G_DECLARE_FINAL_TYPE(EsParcelTextEditor, es_parcel_text_editor, ES, PARCEL_TEXT_EDITOR, GtkBox)

GtkWidget *es_parcel_text_editor_new(EsJobFocus *focus);
