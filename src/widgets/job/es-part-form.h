/* The fields of the part that is selected in a list. */
#pragma once

#include "viewmodel/job/es-part-list.h"

#include <adwaita.h>

#define ES_TYPE_PART_FORM (es_part_form_get_type())
G_DECLARE_FINAL_TYPE(EsPartForm, es_part_form, ES, PART_FORM, AdwBin)

/* It hides itself while no part is selected. */
GtkWidget *es_part_form_new(EsPartList *list);
/* Puts the keyboard in its first field. */
void es_part_form_start_typing(EsPartForm *self);
