/* The editor of the alignment, or of the parcel, that is in focus. */
#pragma once

#include "viewmodel/job/es-job-focus.h"

#include <gtk/gtk.h>

#define ES_TYPE_ITEM_EDITOR (es_item_editor_get_type())
G_DECLARE_FINAL_TYPE(EsItemEditor, es_item_editor, ES, ITEM_EDITOR, GtkBox)

/* `kind` is ES_ITEM_ALIGNMENT or ES_ITEM_PARCEL. */
GtkWidget *es_item_editor_new(EsJobFocus *focus, EsItemKind kind);
