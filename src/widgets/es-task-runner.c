#include "widgets/es-task-runner.h"

#include "widgets/es-dialogs.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

#define TICK_MS 100
/* Work that ends sooner than this shows no dialog. */
#define QUIET_TICKS 4
#define QUEUE "es-tasks"

typedef struct {
    GtkWidget *parent;
    GtkWidget *window;
    EsTask *task;
    char *title;
    char *failure;
    EsTaskFunc work;
    EsTaskDoneFunc done;
    gpointer data;
    GDestroyNotify destroy;

    GtkWindow *dialog;
    GtkProgressBar *bar;
    guint timer;
    guint ticks;
} Run;

static void start(Run *run);

/* Of Run. The first is running, and the rest wait, so that two saves cannot overtake each other. */
static GQueue *
get_queue(GtkWidget *window)
{
    if (!g_object_get_data(G_OBJECT(window), QUEUE))
        g_object_set_data_full(G_OBJECT(window), QUEUE, g_queue_new(),
                               (GDestroyNotify) g_queue_free);
    return g_object_get_data(G_OBJECT(window), QUEUE);
}

static void
cancel_cb(const char *id, gpointer task)
{
    g_cancellable_cancel(es_task_get_cancellable(task));
}

static void
show_dialog(Run *run)
{
    const EsResponse responses[] = { { "cancel", _("_Cancel") }, { NULL } };
    GtkWidget *bar = gtk_progress_bar_new();

    es_widget_set_label(bar, run->title);
    g_set_weak_pointer(&run->bar, GTK_PROGRESS_BAR(bar));
    g_set_weak_pointer(&run->dialog,
                       es_dialog_ask(run->window, run->title, NULL, bar, responses, cancel_cb,
                                     g_object_ref(run->task), g_object_unref));
}

static gboolean
tick_cb(gpointer data)
{
    Run *run = data;
    double fraction = es_task_get_fraction(run->task);

    if (++run->ticks == QUIET_TICKS && gtk_widget_get_visible(run->window))
        show_dialog(run);
    if (run->bar && fraction > 0)
        gtk_progress_bar_set_fraction(run->bar, fraction);
    else if (run->bar)
        gtk_progress_bar_pulse(run->bar);
    return G_SOURCE_CONTINUE;
}

static void
run_free(Run *run)
{
    if (run->destroy)
        run->destroy(run->data);
    g_object_unref(run->task);
    g_object_unref(run->parent);
    g_object_unref(run->window);
    g_free(run->title);
    g_free(run->failure);
    g_free(run);
}

static void
finished_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    Run *run = data;
    g_autoptr(GError) error = NULL;
    gboolean succeeded = es_task_finish(run->task, result, &error);

    g_source_remove(run->timer);
    g_queue_pop_head(get_queue(run->window));
    if (es_task_is_running(run->window))
        start(g_queue_peek_head(get_queue(run->window)));
    if (run->dialog)
        gtk_window_destroy(run->dialog);
    g_clear_weak_pointer(&run->dialog);
    g_clear_weak_pointer(&run->bar);

    if (gtk_widget_get_root(run->parent) && gtk_widget_get_visible(run->window)) {
        if (succeeded && run->done)
            run->done(run->data);
        else if (!succeeded && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
            es_dialog_tell(run->parent, run->failure, error->message);
    }
    run_free(run);
}

static void
start(Run *run)
{
    run->timer = g_timeout_add(TICK_MS, tick_cb, run);
    es_task_start(run->task, run->work, run->data, finished_cb, run);
}

void
es_run_task(GtkWidget *parent, const char *title, const char *failure, EsTaskFunc work,
            EsTaskDoneFunc done, gpointer data, GDestroyNotify destroy)
{
    Run *run = g_new(Run, 1);

    *run = (Run){
        .parent = g_object_ref(parent),
        .window = g_object_ref(GTK_WIDGET(gtk_widget_get_root(parent))),
        .task = es_task_new(),
        .title = g_strdup(title),
        .failure = g_strdup(failure),
        .work = work,
        .done = done,
        .data = data,
        .destroy = destroy,
    };
    g_queue_push_tail(get_queue(run->window), run);
    if (get_queue(run->window)->length == 1)
        start(run);
}

gboolean
es_task_is_running(GtkWidget *widget)
{
    return get_queue(GTK_WIDGET(gtk_widget_get_root(widget)))->length > 0;
}
