#include "viewmodel/es-task.h"

#define PARTS 10000

struct _EsTask {
    GObject parent_instance;

    GCancellable *cancellable;
    EsTaskFunc work;
    int parts_done; /* atomic */
};

G_DEFINE_FINAL_TYPE(EsTask, es_task, G_TYPE_OBJECT)

static void
es_task_finalize(GObject *object)
{
    g_object_unref(ES_TASK(object)->cancellable);
    G_OBJECT_CLASS(es_task_parent_class)->finalize(object);
}

static void
es_task_class_init(EsTaskClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_task_finalize;
}

static void
es_task_init(EsTask *self)
{
    self->cancellable = g_cancellable_new();
}

EsTask *
es_task_new(void)
{
    return g_object_new(ES_TYPE_TASK, NULL);
}

static void
thread_cb(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    EsTask *self = source;
    g_autoptr(GError) error = NULL;

    if (self->work(self, data, &error))
        g_task_return_boolean(task, TRUE);
    else if (!g_task_return_error_if_cancelled(task))
        g_task_return_error(task, g_steal_pointer(&error));
}

void
es_task_start(EsTask *self, EsTaskFunc work, gpointer data, GAsyncReadyCallback callback,
              gpointer callback_data)
{
    g_autoptr(GTask) task = g_task_new(self, self->cancellable, callback, callback_data);

    self->work = work;
    g_task_set_check_cancellable(task, FALSE);
    g_task_set_task_data(task, data, NULL);
    g_task_run_in_thread(task, thread_cb);
}

gboolean
es_task_finish(EsTask *self, GAsyncResult *result, GError **error)
{
    return g_task_propagate_boolean(G_TASK(result), error);
}

GCancellable *
es_task_get_cancellable(EsTask *self)
{
    return self->cancellable;
}

double
es_task_get_fraction(EsTask *self)
{
    return (double) g_atomic_int_get(&self->parts_done) / PARTS;
}

void
es_task_report(double fraction, gpointer task)
{
    g_atomic_int_set(&ES_TASK(task)->parts_done, (int) (CLAMP(fraction, 0, 1) * PARTS));
}
