#include "widgets/es-dialogs.h"

#include "config.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

/* One showing of a dialog, and who waits for its answer. */
typedef struct {
    GtkWidget *parent;
    EsResponseFunc on_response;
    EsTextFunc on_text;
    EsFileFunc on_file;
    gpointer data;
    GDestroyNotify destroy;

    gboolean reports_cancel;
    char *heading;
    char *accept;
    GtkEditable *entry;
    GPtrArray *suffixes; /* of a file to save, the usual one first */
} Question;

/* Choosers start where the last one ended. */
#define LAST_FOLDER "es-last-folder"

static void
question_clear(gpointer data)
{
    Question *self = data;

    if (self->destroy)
        self->destroy(self->data);
    g_clear_weak_pointer(&self->parent);
    g_clear_pointer(&self->suffixes, g_ptr_array_unref);
    g_free(self->heading);
    g_free(self->accept);
}

static Question *
question_new(GtkWidget *parent, gpointer data, GDestroyNotify destroy)
{
    Question *self = g_rc_box_new0(Question);

    g_set_weak_pointer(&self->parent, parent);
    self->data = data;
    self->destroy = destroy;
    return self;
}

static void
question_unref(gpointer self)
{
    g_rc_box_release_full(self, question_clear);
}

static GtkWindow *
window_of(GtkWidget *widget)
{
    return GTK_WINDOW(gtk_widget_get_root(widget));
}

void
es_dialog_tell(GtkWidget *parent, const char *heading, const char *body)
{
    const EsResponse responses[] = { { "cancel", _("_Close") }, { NULL } };

    es_dialog_ask(parent, heading, body, NULL, responses, NULL, NULL, NULL);
}

static void
response_cb(AdwMessageDialog *dialog, const char *id, Question *question)
{
    EsResponseFunc func = question->on_response;

    /* Closing a dialog that has been answered must not answer it again. */
    question->on_response = NULL;
    /* The answer may close the window, and GTK 4.8 would go on pointing at it from the dialog. */
    gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL);
    if (func && question->parent && (question->reports_cancel || !g_str_equal(id, "cancel")))
        func(id, question->data);
}

GtkWindow *
es_dialog_ask(GtkWidget *parent, const char *heading, const char *body, GtkWidget *extra,
              const EsResponse *responses, EsResponseFunc func, gpointer data,
              GDestroyNotify destroy)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(window_of(parent), heading, body));
    Question *question = question_new(parent, data, destroy);

    question->on_response = func;
    for (const EsResponse *response = responses; response->id; response++)
        question->reports_cancel |= g_str_equal(response->id, "cancel");
    if (!question->reports_cancel)
        adw_message_dialog_add_response(dialog, "cancel", _("_Cancel"));
    for (const EsResponse *response = responses; response->id; response++) {
        gboolean safe = response->appearance != ADW_RESPONSE_DESTRUCTIVE;

        adw_message_dialog_add_response(dialog, response->id, response->label);
        adw_message_dialog_set_response_appearance(dialog, response->id, response->appearance);
        if (!response[1].id)
            adw_message_dialog_set_default_response(dialog, safe ? response->id : "cancel");
    }
    adw_message_dialog_set_close_response(dialog, "cancel");
    adw_message_dialog_set_extra_child(dialog, extra);
    g_object_set_data_full(G_OBJECT(dialog), "es-question", question, question_unref);
    g_signal_connect(dialog, "response", G_CALLBACK(response_cb), question);
    gtk_window_present(GTK_WINDOW(dialog));
    return GTK_WINDOW(dialog);
}

static void show_text_question(Question *question, const char *body, const char *text);

static void
text_response_cb(const char *id, gpointer data)
{
    Question *question = data;
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(question->entry)));
    g_autoptr(GError) error = NULL;

    if (!question->on_text(text, question->data, &error))
        show_text_question(g_rc_box_acquire(question), error->message, text);
}

/* Takes `question`. */
static void
show_text_question(Question *question, const char *body, const char *text)
{
    const EsResponse responses[] = { { "accept", question->accept, ADW_RESPONSE_SUGGESTED },
                                     { NULL } };
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", text, "activates-default", TRUE, NULL);

    es_widget_set_label(entry, question->heading);
    question->entry = GTK_EDITABLE(entry);
    es_dialog_ask(question->parent, question->heading, body, entry, responses, text_response_cb,
                  question, question_unref);
    gtk_widget_grab_focus(entry);
}

void
es_dialog_ask_text(GtkWidget *parent, const char *heading, const char *body, const char *accept,
                   const char *text, EsTextFunc func, gpointer data, GDestroyNotify destroy)
{
    Question *question = question_new(parent, data, destroy);

    question->on_text = func;
    question->heading = g_strdup(heading);
    question->accept = g_strdup(accept);
    show_text_question(question, body, text ? text : "");
}

static GFile *
complete_suffix(GFile *file, const GPtrArray *suffixes)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *completed_uri = NULL;
    g_autoptr(GFile) completed = NULL;
    const char *dot = strrchr(uri, '.');

    /* A sandbox is granted the very name that was chosen, and no other. */
    if (suffixes->len == 0 || g_file_test("/.flatpak-info", G_FILE_TEST_EXISTS))
        return g_object_ref(file);
    for (guint i = 0; dot && i < suffixes->len; i++)
        if (g_ascii_strcasecmp(dot + 1, suffixes->pdata[i]) == 0)
            return g_object_ref(file);
    completed_uri = g_strconcat(uri, ".", suffixes->pdata[0], NULL);
    completed = g_file_new_for_uri(completed_uri);
    return g_object_ref(g_file_query_exists(completed, NULL) ? file : completed);
}

static void
chooser_response_cb(GtkFileChooserNative *chooser, int response, Question *question)
{
    g_autoptr(GFile) chosen = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));

    if (response == GTK_RESPONSE_ACCEPT && chosen && question->parent) {
        g_autoptr(GFile) file = complete_suffix(chosen, question->suffixes);

        g_object_set_data_full(G_OBJECT(gdk_display_get_default()), LAST_FOLDER,
                               g_file_get_parent(file), g_object_unref);
        question->on_file(file, question->data);
    }
    question_unref(question);
    g_object_unref(chooser);
}

static void
add_file_type(GtkFileChooser *chooser, const EsFileType *type, GPtrArray *all_suffixes)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_auto(GStrv) suffixes = g_strsplit(type->suffixes ? type->suffixes : "", " ", -1);

    gtk_file_filter_set_name(filter, type->name);
    if (!type->suffixes)
        gtk_file_filter_add_pattern(filter, "*");
    for (char **suffix = suffixes; *suffix; suffix++) {
        gtk_file_filter_add_suffix(filter, *suffix);
        if (all_suffixes)
            g_ptr_array_add(all_suffixes, g_strdup(*suffix));
    }
    gtk_file_chooser_add_filter(chooser, filter);
}

/* Opens a file, or saves one if there is a `name` to offer. */
static void
choose_file(Question *question, const char *title, const char *name, const EsFileType *types,
            EsFileFunc func)
{
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(gtk_file_chooser_native_new(
        title, window_of(question->parent),
        name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL));
    GFile *folder = g_object_get_data(G_OBJECT(gdk_display_get_default()), LAST_FOLDER);

    question->on_file = func;
    question->suffixes = g_ptr_array_new_with_free_func(g_free);
    if (folder)
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    if (name) {
        g_autofree char *plain = g_strdelimit(g_strdup(name), "/\n", '-');

        gtk_file_chooser_set_current_name(chooser, plain);
        if (strrchr(plain, '.'))
            g_ptr_array_add(question->suffixes, g_strdup(strrchr(plain, '.') + 1));
    }
    for (const EsFileType *type = types; type->name; type++)
        add_file_type(chooser, type, name ? question->suffixes : NULL);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    g_signal_connect(chooser, "response", G_CALLBACK(chooser_response_cb), question);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void
es_dialog_open_file(GtkWidget *parent, const char *title, const EsFileType *types, EsFileFunc func,
                    gpointer data, GDestroyNotify destroy)
{
    choose_file(question_new(parent, data, destroy), title, NULL, types, func);
}

void
es_dialog_save_file(GtkWidget *parent, const char *title, const char *name, const EsFileType *types,
                    EsFileFunc func, gpointer data, GDestroyNotify destroy)
{
    choose_file(question_new(parent, data, destroy), title, name, types, func);
}

void
es_dialog_about(GtkWidget *parent)
{
    adw_show_about_window(window_of(parent), "application-name", "Easement", "application-icon",
                          ES_APP_ID, "version", ES_VERSION, "comments",
                          _("Coordinate geometry for surveyors and for road and rail designers. "
                            "It solves spirals exactly, and shows its work."),
                          NULL);
}
