/* Long work off the main thread, with a progress bar and Cancel once it has taken a moment. */
#pragma once

#include "viewmodel/es-task.h"

#include <gtk/gtk.h>

typedef void (*EsTaskDoneFunc)(gpointer data);

/* `title` says what goes on: "Reading road.xml". A failure is told to the user under the heading
 * `failure`. `done`, which may be NULL, is called after success if `parent` is still in a window.
 * It and `destroy` run on the main thread. A window's tasks run one after another, and the job may
 * be edited in the moment before the dialog comes up. */
void es_run_task(GtkWidget *parent, const char *title, const char *failure, EsTaskFunc work,
                 EsTaskDoneFunc done, gpointer data, GDestroyNotify destroy);

/* Whether a task is running for the window that holds `widget`. */
gboolean es_task_is_running(GtkWidget *widget);
