/* Times the start against an empty libadwaita window's, and a keystroke on each sheet.
 *
 * The times are of the processor, not of the clock, so that other work on the machine counts for
 * little. They include GTK's painting in software, which a desktop leaves to its graphics card.
 */

#include "es-test-display.h"
#include "sheets/es-sheet.h"
#include "widgets/es-application.h"
#include "widgets/es-entry-row.h"

#define STARTS 9
#define KEYSTROKES 41

static double
processor_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double) now.tv_sec * 1e3 + (double) now.tv_nsec / 1e6;
}

static int
compare_cb(const void *a, const void *b)
{
    return (*(const double *) a > *(const double *) b) -
           (*(const double *) a < *(const double *) b);
}

static double
median(double *times, gsize count)
{
    qsort(times, count, sizeof *times, compare_cb);
    return times[count / 2];
}

static void
first_frame_cb(void)
{
    g_print("%.0f\n", processor_ms());
    _exit(0);
}

static GtkWindow *
start(gboolean empty)
{
    GApplication *application = empty ? G_APPLICATION(adw_application_new("local.Empty", 0))
                                      : G_APPLICATION(es_application_new());

    g_application_register(application, NULL, NULL);
    if (empty)
        gtk_window_present(g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application,
                                        "content", adw_header_bar_new(), "default-width", 1366,
                                        "default-height", 768, NULL));
    else
        g_application_activate(application);
    return gtk_application_get_windows(GTK_APPLICATION(application))->data;
}

static double
time_start(const char *program, const char *kind)
{
    double times[STARTS];

    for (int i = 0; i < STARTS; i++) {
        g_autofree char *output = NULL;

        g_assert_true(g_spawn_sync(NULL, (char **) (const char *[]){ program, kind, NULL }, NULL, 0,
                                   NULL, NULL, &output, NULL, NULL, NULL));
        times[i] = g_ascii_strtod(output, NULL);
    }
    return median(times, STARTS);
}

static void
compare_starts(const char *program, const char *renderer)
{
    double empty = time_start(program, "empty");
    double ours = time_start(program, "easement");

    g_print("First frame by %s: %.0f ms, which is %.2f times an empty window's %.0f ms\n", renderer,
            ours, ours / empty, empty);
}

static void
time_keystrokes(GtkWindow *window, const EsSheet *sheet)
{
    double solving[KEYSTROKES];
    double whole[KEYSTROKES];
    GtkWidget *entry;
    g_autofree char *text = NULL;

    gtk_widget_activate_action(GTK_WIDGET(window), "win.open-sheet", "s", sheet->id);
    es_test_wait_for_frame(GTK_WIDGET(window));
    entry = gtk_root_get_focus(GTK_ROOT(window));
    if (!GTK_IS_EDITABLE(entry))
        return;
    text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(entry)));
    for (int i = 0; i < KEYSTROKES; i++) {
        char *digit = strpbrk(text, "0123456789");
        double before = processor_ms();

        if (!digit)
            return;
        *digit ^= *digit < '2' ? 2 : 1;
        gtk_editable_set_text(GTK_EDITABLE(entry), text);
        solving[i] = processor_ms() - before;
        es_test_wait_for_frame(entry);
        whole[i] = processor_ms() - before;
    }
    g_print("%-20s %5.1f ms to solve and update, %5.1f ms to the end of the frame\n", sheet->id,
            median(solving, KEYSTROKES), median(whole, KEYSTROKES));
}

int
main(int argc, char **argv)
{
    const char *program = argv[0];
    GtkWindow *window;

    if (argc == 2) {
        window = start(g_str_equal(argv[1], "empty"));
        g_signal_connect(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint",
                         first_frame_cb, NULL);
        es_test_wait_until(FALSE);
    }
    es_test_display_init(&argc, &argv);
    compare_starts(program, "cairo");

    window = start(FALSE);
    es_test_present(window);
    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++)
        time_keystrokes(window, *sheet);

    g_unsetenv("GSK_RENDERER");
    g_unsetenv("GDK_DEBUG");
    compare_starts(program, "GTK's usual renderer");
    return es_test_display_run();
}
