/* From the start of the process to its first frame, against an empty libadwaita window. */
#include "es-race.h"
#include "es-trials.h"
#include "widgets/es-application.h"

#define RUNS 9
#define OPENGL_RUNS 3

static void
first_frame_cb(void)
{
    g_print("%.0f\n", es_meter_read_process().cpu * 1e3);
    _exit(0);
}

static void
show_empty_window_cb(GtkApplication *application)
{
    gtk_window_present(g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application,
                                    "content", adw_header_bar_new(), "default-width", 1366,
                                    "default-height", 768, NULL));
}

void
es_trial_start_once(const char *argument)
{
    gboolean empty = g_str_equal(argument, ES_START_EMPTY);
    gpointer application =
        empty ? (gpointer) adw_application_new("local.Empty", 0) : (gpointer) es_application_new();

    if (empty)
        g_signal_connect(application, "activate", G_CALLBACK(show_empty_window_cb), NULL);
    g_assert_true(g_application_register(application, NULL, NULL));
    g_application_activate(application);
    g_signal_connect(gtk_widget_get_frame_clock(gtk_application_get_windows(application)->data),
                     "after-paint", first_frame_cb, NULL);
    for (;;)
        g_main_context_iteration(NULL, TRUE);
}

static EsTime
time_start(const char *argument, char **environment)
{
    const char *argv[] = { "/proc/self/exe", argument, NULL };
    g_autofree char *output = NULL;
    double start = es_meter_read_process().wall;
    int status;

    g_assert_true(g_spawn_sync(NULL, (char **) argv, environment, 0, NULL, NULL, &output, NULL,
                               &status, NULL));
    g_assert_cmpint(status, ==, 0);
    return (EsTime){ g_ascii_strtod(output, NULL) / 1e3, es_meter_read_process().wall - start };
}

static void
compare_starts(const char *heading, char **environment, guint runs)
{
    EsTime empty[RUNS];
    EsTime ours[RUNS];

    es_meter_print_heading(heading);
    for (guint run = 0; run < runs; run++) {
        empty[run] = time_start(ES_START_EMPTY, environment);
        ours[run] = time_start(ES_START_EASEMENT, environment);
    }

    EsTime baseline = es_meter_rank(empty, runs, 50);
    EsTime time = es_meter_rank(ours, runs, 50);

    es_meter_print_time("An empty libadwaita window", baseline, NAN);
    es_meter_print_time("Easement, with a spiral solved and drawn", time, NAN);
    es_race_print_ratio("Easement / empty", time.cpu / baseline.cpu, FALSE, 1.5);
}

void
es_trial_start(void)
{
    g_auto(GStrv) environment = g_get_environ();

    compare_starts("From the start to the first frame, median", environment, RUNS);
    environment = g_environ_unsetenv(g_environ_unsetenv(environment, "GSK_RENDERER"), "GDK_DEBUG");
    compare_starts("The same with GTK's usual renderer, which is OpenGL where there is any",
                   environment, OPENGL_RUNS);
}
