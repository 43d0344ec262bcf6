/* The job's contents and the list of sheets, with a search over both. It acts through the window's
 * actions. */
#pragma once

#include "viewmodel/es-outline.h"

#include <adwaita.h>

#define ES_TYPE_SIDEBAR (es_sidebar_get_type())
G_DECLARE_FINAL_TYPE(EsSidebar, es_sidebar, ES, SIDEBAR, GtkWidget)

GtkWidget *es_sidebar_new(EsOutline *outline);

/* Marks the line of that kind and key as the one on show. */
void es_sidebar_mark(EsSidebar *self, int kind, const char *key);
/* Gives the keyboard to the search. */
void es_sidebar_take_focus(EsSidebar *self);
