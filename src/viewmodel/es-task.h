/* One piece of long work on another thread, with its progress and a way to cancel it. */
#pragma once

#include <gio/gio.h>

#define ES_TYPE_TASK (es_task_get_type())
G_DECLARE_FINAL_TYPE(EsTask, es_task, ES, TASK, GObject)

/* Runs on the worker thread, so it reads only what never changes, such as a job, and leaves what it
 * makes in `data`. */
typedef gboolean (*EsTaskFunc)(EsTask *task, gpointer data, GError **error);

EsTask *es_task_new(void);
/* `data` must last until `callback`, which is called only once the work has returned. */
void es_task_start(EsTask *self, EsTaskFunc work, gpointer data, GAsyncReadyCallback callback,
                   gpointer callback_data);
/* Work that fails after Cancel fails with G_IO_ERROR_CANCELLED; work that got done succeeds. */
gboolean es_task_finish(EsTask *self, GAsyncResult *result, GError **error);

/* Any thread may call these. The fraction runs from 0, which is also "not known", to 1. */
GCancellable *es_task_get_cancellable(EsTask *self);
double es_task_get_fraction(EsTask *self);
/* Takes an EsTask, in the shape of a progress callback. */
void es_task_report(double fraction, gpointer task);
