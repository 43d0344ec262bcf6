#include "widgets/es-task-runner.h"

#include "widgets/es-dialogs.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

#define TICK_MS 100
/* Work that ends sooner than this shows no dialog. */
#define QUIET_TICKS 4
#define RUNNING "es-running-tasks"

typedef struct {
    GtkWidget *parent;
    GtkWidget *window;
    EsTask *task;
    char *title;
    char *failure;
    EsTaskDoneFunc done;
    gpointer data;
    GDestroyNotify destroy;

    GtkEventController *shield;
    GtkWindow *dialog;
    GtkProgressBar *bar;
    guint timer;
    guint ticks;
} Run;

static int
count_running(GtkWidget *window, int change)
{
    int count = GPOINTER_TO_INT(g_object_get_data(G_OBJECT(window), RUNNING)) + change;

    g_object_set_data(G_OBJECT(window), RUNNING, GINT_TO_POINTER(count));
    return count;
}

/* Until the modal dialog is up, this keeps the job from changing under the task. Releases pass, so
 * that a key or button that started it does not stay down. */
static gboolean
shield_cb(GtkEventControllerLegacy *controller, GdkEvent *event)
{
    GdkEventType type = gdk_event_get_event_type(event);

    return type == GDK_KEY_PRESS || type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN;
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
    gtk_widget_remove_controller(run->window, run->shield);
    count_running(run->window, -1);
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
        .done = done,
        .data = data,
        .destroy = destroy,
        .shield = gtk_event_controller_legacy_new(),
        .timer = g_timeout_add(TICK_MS, tick_cb, run),
    };
    gtk_event_controller_set_propagation_phase(run->shield, GTK_PHASE_CAPTURE);
    g_signal_connect(run->shield, "event", G_CALLBACK(shield_cb), NULL);
    gtk_widget_add_controller(run->window, run->shield);
    count_running(run->window, 1);
    es_task_start(run->task, work, data, finished_cb, run);
}

gboolean
es_task_is_running(GtkWidget *widget)
{
    return count_running(GTK_WIDGET(gtk_widget_get_root(widget)), 0) > 0;
}
