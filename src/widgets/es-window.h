/* The window: one job, with the sidebar beside the open sheet or the plan. */
#pragma once

#include "viewmodel/es-document.h"

#include <adwaita.h>

#define ES_TYPE_WINDOW (es_window_get_type())
G_DECLARE_FINAL_TYPE(EsWindow, es_window, ES, WINDOW, AdwApplicationWindow)

/* It opens on a blank job, with a spiral solved. */
EsWindow *es_window_new(GtkApplication *application, EsPreferences *preferences);

/* Borrowed. */
EsDocument *es_window_get_document(EsWindow *self);

/* A job takes the open one's place, after asking about unsaved work. Any other file is imported. */
void es_window_open(EsWindow *self, GFile *file);
/* Offers the unsaved work that a program left when it did not close properly, if there is any. */
void es_window_offer_recovery(EsWindow *self);
