#include "es-test-display.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-entry-row.h"
#include "widgets/es-task-runner.h"

static void
count_cb(gpointer count)
{
    ++*(int *) count;
}

static void
test_entry_row(void)
{
    GtkWidget *list = gtk_list_box_new();
    EsEntryRow *first = ES_ENTRY_ROW(es_entry_row_new("Radius"));
    EsEntryRow *second = ES_ENTRY_ROW(es_entry_row_new("Length"));
    GtkWindow *window;
    int edits = 0;

    es_entry_row_add_suffix(first, gtk_button_new_with_label("Pick"));
    es_entry_row_replace_title(second, gtk_button_new_with_label("Length"));
    gtk_list_box_append(GTK_LIST_BOX(list), GTK_WIDGET(first));
    gtk_list_box_append(GTK_LIST_BOX(list), GTK_WIDGET(second));
    g_signal_connect_swapped(first, "edited", G_CALLBACK(count_cb), &edits);
    es_entry_row_set_text(first, "500");
    g_assert_cmpint(edits, ==, 0);

    window = es_test_show(list);
    gtk_widget_grab_focus(GTK_WIDGET(first));
    es_test_type("12x\n34");
    es_test_wait_until(g_str_equal(es_entry_row_get_text(second), "34"));
    g_assert_cmpstr(es_entry_row_get_text(first), ==, "12x");
    g_assert_cmpint(edits, >=, 3);

    es_entry_row_set_outcome(first, NULL, "<b>& is no number");
    g_assert_nonnull(es_test_find(first, GTK_TYPE_LABEL, "<b>& is no number"));
    es_test_close(window);
}

static gboolean
accept_cb(const char *text, gpointer accepted, GError **error)
{
    if (g_str_equal(text, "taken")) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_EXISTS, "That name is in use.");
        return FALSE;
    }
    *(gboolean *) accepted = g_str_equal(text, "free");
    return TRUE;
}

static void
test_asks_again_after_a_refusal(void)
{
    GtkWindow *window = es_test_show(gtk_label_new(NULL));
    gboolean accepted = FALSE;

    es_dialog_ask_text(GTK_WIDGET(window), "Rename", NULL, "_Rename", "old", accept_cb, &accepted,
                       NULL);
    es_test_answer(window, "taken\n");
    g_assert_nonnull(es_test_find(es_test_wait_for_dialog(window), GTK_TYPE_LABEL, "in use"));
    es_test_answer(window, "free\n");
    g_assert_true(accepted);
    es_test_close(window);
}

static gboolean
endless_cb(EsTask *task, gpointer data, GError **error)
{
    es_task_report(0.25, task);
    while (!g_cancellable_set_error_if_cancelled(es_task_get_cancellable(task), error))
        g_usleep(5000);
    return FALSE;
}

static void
test_task_is_cancelled(void)
{
    GtkWindow *window = es_test_show(gtk_label_new(NULL));
    GtkProgressBar *bar;
    int calls = 0;

    es_run_task(GTK_WIDGET(window), "Working", "Failed", endless_cb, count_cb, &calls, count_cb);
    bar = es_test_find(es_test_wait_for_dialog(window), GTK_TYPE_PROGRESS_BAR, NULL);
    es_test_wait_until(gtk_progress_bar_get_fraction(bar) == 0.25);
    es_test_keys("Escape");
    es_test_wait_until(!es_task_is_running(GTK_WIDGET(window)));
    g_assert_cmpint(calls, ==, 1);
    es_test_close(window);
}

int
main(int argc, char **argv)
{
    es_test_display_init(&argc, &argv);
    g_test_add_func("/entry-row/enter-moves-on", test_entry_row);
    g_test_add_func("/dialogs/asks-again-after-a-refusal", test_asks_again_after_a_refusal);
    g_test_add_func("/task-runner/cancel", test_task_is_cancelled);
    return es_test_display_run();
}
