#include "widgets/es-application.h"

#include "config.h"
#include "viewmodel/es-data-files.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-preferences-dialog.h"
#include "widgets/es-task-runner.h"
#include "widgets/es-widgets.h"
#include "widgets/es-window.h"

#include <glib/gi18n.h>

#define SHORTCUTS_IN_A_COLUMN 10

struct _EsApplication {
    AdwApplication parent_instance;

    EsPreferences *preferences;
};

/* ui/shortcuts.ui lists these for the user. */
static const struct {
    const char *action;
    const char *keys[3];
} shortcuts[] = {
    { "win.new", { "<Control>n" } },
    { "win.open", { "<Control>o" } },
    { "win.import", { "<Control>i" } },
    { "win.save", { "<Control>s" } },
    { "win.save-as", { "<Control><Shift>s" } },
    { "win.undo", { "<Control>z" } },
    { "win.redo", { "<Control><Shift>z", "<Control>y" } },
    { "win.title-block", { "<Control>t" } },
    { "win.print", { "<Control>p" } },
    { "win.preview", { "<Control><Shift>p" } },
    { "win.print-job", { "<Control><Alt>p" } },
    { "win.export-pdf", { "<Control>e" } },
    { "win.export", { "<Control><Shift>e" } },
    { "win.search", { "<Control>k", "<Control>f" } },
    { "win.show-sidebar", { "F9" } },
    { "win.go-to::form", { "<Alt>1" } },
    { "win.go-to::results", { "<Alt>2" } },
    { "win.go-to::figure", { "<Alt>3" } },
    { "win.open-plan", { "<Alt>4" } },
    { "window.close", { "<Control>w" } },
    { "app.preferences", { "<Control>comma" } },
    { "app.shortcuts", { "<Control>question", "F1" } },
    { "app.quit", { "<Control>q" } },
};

G_DEFINE_FINAL_TYPE(EsApplication, es_application, ADW_TYPE_APPLICATION)

static void
preferences_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    es_preferences_dialog_present(gtk_application_get_active_window(self),
                                  ES_APPLICATION(self)->preferences);
}

static void
shortcuts_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(ES_RESOURCE("shortcuts.ui"));
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));

    /* GTK 4.8 shuffles the groups if they are added while they take more than one page. */
    g_object_set(gtk_builder_get_object(builder, "section"), "max-height", SHORTCUTS_IN_A_COLUMN,
                 NULL);
    gtk_window_set_transient_for(dialog, gtk_application_get_active_window(self));
    gtk_window_present(dialog);
}

static void
about_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    es_dialog_about(GTK_WIDGET(gtk_application_get_active_window(self)));
}

/* Each window asks about its own unsaved work, and the program ends with the last. */
static void
quit_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(self));

    for (const GList *link = windows; link; link = link->next)
        gtk_window_close(link->data);
}

static void
apply_color_scheme(GSettings *settings)
{
    static const AdwColorScheme schemes[] = { ADW_COLOR_SCHEME_DEFAULT,
                                              ADW_COLOR_SCHEME_FORCE_LIGHT,
                                              ADW_COLOR_SCHEME_FORCE_DARK };

    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       schemes[g_settings_get_enum(settings, "color-scheme")]);
}

static void
es_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        { "preferences", preferences_cb },
        { "shortcuts", shortcuts_cb },
        { "about", about_cb },
        { "quit", quit_cb },
    };
    EsApplication *self = ES_APPLICATION(application);
    GSettings *settings;

    G_APPLICATION_CLASS(es_application_parent_class)->startup(application);
    es_widgets_init();
    self->preferences = es_preferences_new(g_application_get_dbus_connection(application) != NULL);
    settings = es_preferences_get_settings(self->preferences);
    g_signal_connect(settings, "changed::color-scheme", G_CALLBACK(apply_color_scheme), NULL);
    apply_color_scheme(settings);

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(GTK_APPLICATION(self), shortcuts[i].action,
                                              shortcuts[i].keys);
    gtk_window_set_default_icon_name(ES_APP_ID);
}

static EsWindow *
present_new_window(EsApplication *self)
{
    EsWindow *window = es_window_new(GTK_APPLICATION(self), self->preferences);

    gtk_window_present(GTK_WINDOW(window));
    return window;
}

static void
es_application_activate(GApplication *application)
{
    es_window_offer_recovery(present_new_window(ES_APPLICATION(application)));
}

/* The window that has `file` open already, or for NULL, one whose job is blank. */
static EsWindow *
find_window(EsApplication *self, GFile *file)
{
    for (const GList *link = gtk_application_get_windows(GTK_APPLICATION(self)); link;
         link = link->next) {
        EsDocument *document = es_window_get_document(link->data);
        GFile *open = es_document_get_file(document);

        if (file ? open && g_file_equal(open, file)
                 : es_document_is_blank(document) && !es_task_is_running(link->data))
            return link->data;
    }
    return NULL;
}

/* Each job gets a window. Other files are imported into the job before them, or into a new one. */
static void
es_application_open(GApplication *application, GFile **files, int count, const char *hint)
{
    EsApplication *self = ES_APPLICATION(application);
    gboolean starting = gtk_application_get_windows(GTK_APPLICATION(self)) == NULL;
    EsWindow *window = NULL;

    for (int i = 0; i < count; i++) {
        EsWindow *holder = find_window(self, files[i]);

        if (holder || !window || es_file_has_format(files[i], ES_FORMAT_JOB))
            window = holder ? holder : find_window(self, NULL);
        if (!window)
            window = present_new_window(self);
        gtk_window_present(GTK_WINDOW(window));
        if (!holder)
            es_window_open(window, files[i]);
    }
    if (starting)
        es_window_offer_recovery(window);
}

static int
es_application_handle_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("Easement %s\n", ES_VERSION);
    return 0;
}

static void
es_application_finalize(GObject *object)
{
    g_clear_object(&ES_APPLICATION(object)->preferences);
    G_OBJECT_CLASS(es_application_parent_class)->finalize(object);
}

static void
es_application_class_init(EsApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_application_finalize;
    application_class->startup = es_application_startup;
    application_class->activate = es_application_activate;
    application_class->open = es_application_open;
    application_class->handle_local_options = es_application_handle_local_options;
}

static void
es_application_init(EsApplication *self)
{
    g_application_set_option_context_parameter_string(G_APPLICATION(self), _("[FILE…]"));
    g_application_add_main_option(G_APPLICATION(self), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Show the version"), NULL);
}

EsApplication *
es_application_new(void)
{
    return g_object_new(ES_TYPE_APPLICATION, "application-id", ES_APP_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN, NULL);
}
