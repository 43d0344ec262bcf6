#include "es-test-display.h"

#include "../viewmodel/es-test-home.h"
#include "widgets/es-task-runner.h"
#include "widgets/es-widgets.h"

#include <gdk/x11/gdkx.h>
#include <sys/prctl.h>

static GSubprocess *server;

#ifdef __SANITIZE_ADDRESS__
/* GLib drops its first table of 2048 quarks on purpose when GTK's types outgrow it. It is made
 * before main(), with no stack that a suppression could name, so it is kept reachable here. */
static const volatile void *volatile first_quark_table;

void
__sanitizer_malloc_hook(const volatile void *block, size_t size)
{
    if (!first_quark_table && size == 2048 * sizeof(char *))
        first_quark_table = block;
}
#endif

/* The server must not outlive a test that aborts. */
static void
die_with_parent_cb(gpointer data)
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
}

static void
start_server(void)
{
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
        G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
    g_autoptr(GDataInputStream) output = NULL;
    g_autoptr(GError) error = NULL;
    g_autofree char *number = NULL;
    g_autofree char *display = NULL;

    g_subprocess_launcher_set_child_setup(launcher, die_with_parent_cb, NULL, NULL);
    /* With -r, a key held down by a stalled xdotool does not repeat. */
    server =
        g_subprocess_launcher_spawn(launcher, &error, "Xvfb", "-displayfd", "1", "-screen", "0",
                                    "1366x768x24", "-nolisten", "tcp", "-noreset", "-r", NULL);
    g_assert_no_error(error);
    output = g_data_input_stream_new(g_subprocess_get_stdout_pipe(server));
    number = g_data_input_stream_read_line(output, NULL, NULL, &error);
    g_assert_nonnull(number);
    display = g_strconcat(":", number, NULL);
    g_setenv("DISPLAY", display, TRUE);
}

static void
isolate(void)
{
    static const char *const settings[][2] = {
        { "GDK_BACKEND", "x11" },
        { "GDK_DEBUG", "gl-disable" },
        { "GSK_RENDERER", "cairo" },
        { "GTK_A11Y", "none" },
        { "GTK_IM_MODULE", "simple" },
        { "GIO_USE_VFS", "local" },
        { "GIO_USE_VOLUME_MONITOR", "unix" },
        { "ADW_DISABLE_PORTAL", "1" },
        { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
        { "DBUS_SYSTEM_BUS_ADDRESS", "disabled:" },
    };

    es_test_make_home();
    for (guint i = 0; i < G_N_ELEMENTS(settings); i++)
        g_setenv(settings[i][0], settings[i][1], TRUE);
}

void
es_test_display_init(int *argc, char ***argv)
{
    isolate();
    g_test_init(argc, argv, NULL);
    start_server();
    adw_init();
    es_widgets_init();
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                 FALSE, NULL);
}

int
es_test_display_run(void)
{
    return es_test_run_at_home();
}

char *
es_test_path(const char *name)
{
    return g_build_filename(g_get_user_state_dir(), name, NULL);
}

static void
exited_cb(GObject *process, GAsyncResult *result, gpointer exited)
{
    g_assert_true(g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, NULL));
    *(gboolean *) exited = TRUE;
}

static void
run_command(const char *const *argv)
{
    g_autoptr(GError) error = NULL;
    /* With this flag GLib need not fork, which is slow under a sanitizer. */
    g_autoptr(GSubprocess) process =
        g_subprocess_newv(argv, G_SUBPROCESS_FLAGS_INHERIT_FDS, &error);
    gboolean exited = FALSE;

    g_assert_no_error(error);
    g_subprocess_wait_check_async(process, NULL, exited_cb, &exited);
    es_test_wait_until(exited);
    gdk_display_sync(gdk_display_get_default());
    es_test_wait_until(!g_main_context_pending(NULL));
}

void
es_test_xdotool(const char *format, ...)
{
    g_autoptr(GString) command = g_string_new("xdotool ");
    g_auto(GStrv) argv = NULL;
    va_list args;

    va_start(args, format);
    g_string_append_vprintf(command, format, args);
    va_end(args);
    argv = g_strsplit(command->str, " ", -1);
    run_command((const char *const *) argv);
}

static gulong
xid_of(GtkWidget *widget)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
}

static void
painted_cb(gboolean *painted)
{
    *painted = TRUE;
}

void
es_test_wait_for_frame(GtkWidget *widget)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    gboolean painted = FALSE;
    gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(painted_cb), &painted);

    gtk_widget_queue_draw(widget);
    es_test_wait_until(painted);
    g_signal_handler_disconnect(clock, handler);
}

void
es_test_present(GtkWindow *window)
{
    gtk_window_present(window);
    es_test_wait_until(gtk_widget_get_mapped(GTK_WIDGET(window)));
    es_test_wait_for_frame(GTK_WIDGET(window));
    /* There is no window manager to do this. */
    es_test_xdotool("windowfocus %lu", xid_of(GTK_WIDGET(window)));
    es_test_wait_until(gtk_window_is_active(window));
}

GtkWindow *
es_test_show(GtkWidget *content)
{
    GtkWindow *window = g_object_new(ADW_TYPE_WINDOW, "content", content, "default-width", 1366,
                                     "default-height", 768, NULL);

    es_test_present(window);
    return window;
}

void
es_test_close(GtkWindow *window)
{
    g_object_ref(window);
    gtk_window_destroy(window);
    es_test_finalize(window);
}

GtkWindow *
es_test_find_dialog(GtkWindow *parent, GType type)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();

    for (const GList *link = windows; link; link = link->next)
        if (gtk_window_get_transient_for(link->data) == parent &&
            gtk_widget_get_mapped(link->data) && g_type_is_a(G_OBJECT_TYPE(link->data), type))
            return link->data;
    return NULL;
}

static GtkWindow *
find_dialog(GtkWindow *parent)
{
    return es_test_find_dialog(parent, GTK_TYPE_WINDOW);
}

GtkWindow *
es_test_wait_for_dialog(GtkWindow *parent)
{
    es_test_wait_until(find_dialog(parent));
    es_test_present(find_dialog(parent));
    return find_dialog(parent);
}

void
es_test_answer(GtkWindow *parent, const char *text)
{
    g_autoptr(GtkWindow) dialog = g_object_ref(es_test_wait_for_dialog(parent));

    es_test_type(text);
    es_test_wait_until(!gtk_widget_get_mapped(GTK_WIDGET(dialog)));
    es_test_wait_until(!es_task_is_running(GTK_WIDGET(parent)));
    if (!find_dialog(parent) && gtk_widget_get_mapped(GTK_WIDGET(parent)))
        es_test_present(parent);
}

void
es_test_type(const char *text)
{
    /* xdotool types a line feed as a key of that name, and a carriage return as Enter. */
    g_autofree char *keys = g_strdelimit(g_strdup(text), "\n", '\r');

    run_command((const char *const[]){ "xdotool", "type", "--delay", "2", "--", keys, NULL });
}

void
es_test_keys(const char *keys)
{
    es_test_xdotool("key --delay 2 %s", keys);
}

void
es_test_point_at(GtkWidget *widget, double x, double y)
{
    GtkNative *native = gtk_widget_get_native(widget);
    double left;
    double top;

    es_test_wait_for_frame(widget);
    gtk_native_get_surface_transform(native, &left, &top);
    g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y));
    es_test_xdotool("mousemove --window %lu %.0f %.0f", xid_of(widget), x + left, y + top);
}

void
es_test_click_at(GtkWidget *widget, double x, double y)
{
    es_test_point_at(widget, x, y);
    es_test_xdotool("mousedown 1 mouseup 1");
}

void
es_test_click(GtkWidget *widget)
{
    g_assert_nonnull(widget);
    es_test_wait_for_frame(widget);
    es_test_click_at(widget, gtk_widget_get_width(widget) / 2.0,
                     gtk_widget_get_height(widget) / 2.0);
}

void
es_test_drag(GtkWidget *widget, double from_x, double from_y, double to_x, double to_y)
{
    es_test_point_at(widget, from_x, from_y);
    es_test_xdotool("mousedown 1");
    es_test_point_at(widget, (from_x + to_x) / 2, (from_y + to_y) / 2);
    es_test_point_at(widget, to_x, to_y);
    es_test_wait_for_frame(widget);
    es_test_xdotool("mouseup 1");
}

static gboolean
says(GtkWidget *widget, const char *text)
{
    static const char *const names[] = { "label", "title", "text", "tooltip-text" };

    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        GParamSpec *spec = g_object_class_find_property(G_OBJECT_GET_CLASS(widget), names[i]);
        g_autofree char *value = NULL;

        if (spec && spec->value_type == G_TYPE_STRING)
            g_object_get(widget, names[i], &value, NULL);
        if (value && strstr(value, text))
            return TRUE;
    }
    return FALSE;
}

gpointer
es_test_find(gpointer root, GType type, const char *text)
{
    gpointer found = NULL;

    if (!gtk_widget_get_mapped(root))
        return NULL;
    if (g_type_is_a(G_OBJECT_TYPE(root), type) && (!text || says(root, text)))
        return root;
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = es_test_find(child, type, text);
    return found;
}

void
es_test_picture(GtkWindow *window, const char *name)
{
    g_autofree char *path = NULL;

    if (!g_getenv("ES_PICTURES"))
        return;
    path = g_strdup_printf("%s/%s.png", g_getenv("ES_PICTURES"), name);
    es_test_wait_for_frame(GTK_WIDGET(window));
    es_test_wait_for_frame(GTK_WIDGET(window));
    gdk_display_sync(gdk_display_get_default());
    run_command((const char *const[]){ "import", "-window", "root", path, NULL });
}
