/* One kind of part: the list, the form of the selected one, and the buttons that add and remove. */
#pragma once

#include "viewmodel/job/es-part-list.h"

#include <gtk/gtk.h>

#define ES_TYPE_PART_EDITOR (es_part_editor_get_type())
G_DECLARE_FINAL_TYPE(EsPartEditor, es_part_editor, ES, PART_EDITOR, GtkBox)

GtkWidget *es_part_editor_new(EsJobFocus *focus, const EsPartKind *kind);
