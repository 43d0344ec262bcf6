/* The open sheet's fields. A row is made when its field is first asked for, and then kept. */
#pragma once

#include "viewmodel/es-open-sheet.h"

#include <adwaita.h>

#define ES_TYPE_FORM_VIEW (es_form_view_get_type())
G_DECLARE_FINAL_TYPE(EsFormView, es_form_view, ES, FORM_VIEW, AdwBin)

GtkWidget *es_form_view_new(EsOpenSheet *sheet);
/* Gives the keyboard to the first field that is refused, or else filled. */
void es_form_view_take_focus(EsFormView *self);
