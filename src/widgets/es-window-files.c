/* The window's files: new, open, import, save, close, and recovery. */

#include "formats/job/es-job-file.h"
#include "viewmodel/es-data-files.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-task-runner.h"
#include "widgets/es-widgets.h"
#include "widgets/es-window-private.h"
#include "widgets/job/es-import-dialog.h"

#include <glib/gi18n.h>

#define IMPORTED_SUFFIXES "xml landxml csv txt asc pts pnt"

/* Something that the user asked for, which may wait on questions and on the disk. */
typedef struct Errand Errand;
typedef void (*ErrandFunc)(Errand *errand);

struct Errand {
    EsWindow *window;
    ErrandFunc next; /* once unsaved work is dealt with; may be NULL */
    GFile *source;
    EsDraft *draft;
    GFile *target;
    gboolean elsewhere; /* it is Save As */
    EsJob *job;         /* the document's, as it was when the reading or the writing began */
    EsJob *opened;
    EsFileStamp opened_stamp;
    gboolean may_replace; /* the user has agreed to lose whatever the target holds */
    gboolean held_back;   /* something else has changed the target, so nothing was written */
};

static Errand *
errand_new(EsWindow *window, ErrandFunc next, GFile *source)
{
    Errand *self = g_rc_box_new0(Errand);

    *self = (Errand){ window, next, source ? g_object_ref(source) : NULL };
    return self;
}

static void
errand_clear(gpointer data)
{
    Errand *self = data;

    g_clear_object(&self->source);
    g_clear_object(&self->draft);
    g_clear_object(&self->target);
    g_clear_pointer(&self->job, es_job_unref);
    g_clear_pointer(&self->opened, es_job_unref);
    es_file_stamp_clear(&self->opened_stamp);
}

static void
errand_unref(gpointer self)
{
    g_rc_box_release_full(self, errand_clear);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Errand, errand_unref)

static void confirm(Errand *errand);
static void ask_before_replacing(Errand *errand);

static gboolean
idle_work_cb(EsTask *task, gpointer data, GError **error)
{
    return TRUE;
}

/* A task that is running may yet change which job or file the document has. TRUE if there is one;
 * `again` is then called after it. */
static gboolean
must_wait(Errand *errand, ErrandFunc again)
{
    GtkWidget *widget = GTK_WIDGET(errand->window);

    if (!es_task_is_running(widget))
        return FALSE;
    es_run_task(widget, _("Waiting"), NULL, idle_work_cb, (EsTaskDoneFunc) again,
                g_rc_box_acquire(errand), errand_unref);
    return TRUE;
}

static void
note_job(Errand *errand)
{
    g_clear_pointer(&errand->job, es_job_unref);
    errand->job = es_job_ref(es_document_get_job(errand->window->document));
}

/* Takes `stamp`. */
static void
set_stamp(EsWindow *self, EsFileStamp stamp)
{
    es_file_stamp_clear(&self->stamp);
    self->stamp = stamp;
}

static gboolean
write_cb(EsTask *task, gpointer data, GError **error)
{
    Errand *errand = data;
    EsProgress progress = { es_task_get_cancellable(task), es_task_report, task };

    errand->held_back =
        !errand->may_replace && es_file_stamp_has_changed(&errand->window->stamp, errand->target);
    if (errand->held_back)
        return TRUE;
    if (!es_job_file_save(errand->job, errand->target, &progress, error))
        return FALSE;
    set_stamp(errand->window, es_file_stamp_take(errand->target));
    return TRUE;
}

static void
written_cb(gpointer data)
{
    Errand *errand = data;

    if (errand->held_back) {
        ask_before_replacing(errand);
        return;
    }
    es_document_mark_saved(errand->window->document, errand->job, errand->target);
    es_preferences_add_recent(errand->window->preferences, errand->target);
    if (errand->next)
        confirm(errand);
}

static void
write_to(Errand *errand, GFile *file, gboolean may_replace)
{
    errand->may_replace = may_replace;
    g_set_object(&errand->target, file);
    note_job(errand);
    es_run_task(GTK_WIDGET(errand->window), _("Saving the Job"), _("Could Not Save the Job"),
                write_cb, written_cb, g_rc_box_acquire(errand), errand_unref);
}

/* The chooser has asked about a file that is there already. */
static void
target_chosen_cb(GFile *file, gpointer errand)
{
    write_to(errand, file, TRUE);
}

static void
save(Errand *errand)
{
    EsDocument *document = errand->window->document;
    const EsFileType types[] = { { _("Easement jobs"), "easement" }, { NULL } };
    g_autofree char *name =
        g_strconcat(es_document_get_title(document), ES_JOB_FILE_EXTENSION, NULL);

    es_window_finish_typing(errand->window);
    if (must_wait(errand, save))
        return;
    if (es_document_get_file(document) && !errand->elsewhere)
        write_to(errand, es_document_get_file(document), FALSE);
    else
        es_dialog_save_file(GTK_WIDGET(errand->window), _("Save the Job"), name, types,
                            target_chosen_cb, g_rc_box_acquire(errand), errand_unref);
}

static void
replacing_response_cb(const char *id, gpointer data)
{
    Errand *errand = data;

    errand->elsewhere = !g_str_equal(id, "replace");
    if (errand->elsewhere)
        save(errand);
    else
        write_to(errand, errand->target, TRUE);
}

static void
ask_before_replacing(Errand *errand)
{
    const EsResponse responses[] = { { "replace", _("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
                                     { "save-as", _("Save _As…"), ADW_RESPONSE_SUGGESTED },
                                     { NULL } };
    g_autofree char *name = es_file_display_name(errand->target);
    g_autofree char *body = g_strdup_printf(
        _("“%s” has been changed by another program or window. Replacing it loses those changes."),
        name);

    es_dialog_ask(GTK_WIDGET(errand->window), _("Replace the Changed File?"), body, NULL, responses,
                  replacing_response_cb, g_rc_box_acquire(errand), errand_unref);
}

static void
confirmed_cb(const char *id, gpointer data)
{
    Errand *errand = data;

    errand->elsewhere = FALSE;
    if (g_str_equal(id, "save"))
        save(errand);
    else
        errand->next(errand);
}

/* Goes on with the errand once the user has saved, or given up, any unsaved work. */
static void
confirm(Errand *errand)
{
    EsDocument *document = errand->window->document;
    const EsResponse responses[] = { { "discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                                     { "save", _("_Save"), ADW_RESPONSE_SUGGESTED },
                                     { NULL } };
    g_autofree char *body = NULL;

    es_window_finish_typing(errand->window);
    if (must_wait(errand, confirm))
        return;
    if (!es_document_get_modified(document)) {
        errand->next(errand);
        return;
    }
    body = g_strdup_printf(_("“%s” has changes that will be lost unless they are saved."),
                           es_document_get_title(document));
    es_dialog_ask(GTK_WIDGET(errand->window), _("Save Changes?"), body, NULL, responses,
                  confirmed_cb, g_rc_box_acquire(errand), errand_unref);
}

static gboolean
read_cb(EsTask *task, gpointer data, GError **error)
{
    Errand *errand = data;
    EsProgress progress = { es_task_get_cancellable(task), es_task_report, task };
    GFile *origin = errand->draft ? es_draft_get_origin(errand->draft) : NULL;

    /* Before reading, so that a change made meanwhile is not taken for known. */
    errand->opened_stamp = origin
                               ? es_file_stamp_take_as_of(origin, es_draft_get_time(errand->draft))
                               : es_file_stamp_take(errand->source);
    errand->opened = es_document_read_job(errand->source, &progress, error);
    return errand->opened != NULL;
}

static void
show_opened(Errand *errand)
{
    EsWindow *self = errand->window;

    set_stamp(self, errand->opened_stamp);
    errand->opened_stamp = (EsFileStamp){ 0 };
    if (errand->draft) {
        es_draft_keeper_recover(self->drafts, errand->draft, errand->opened);
        es_window_offer_recovery(self);
    } else if (es_data_is_example(errand->source)) {
        g_autofree char *name = es_data_name_example(errand->source);

        es_document_replace(self->document, errand->opened, NULL, name, TRUE);
    } else {
        es_preferences_add_recent(self->preferences, errand->source);
        es_document_replace(self->document, errand->opened, errand->source, NULL, TRUE);
    }
}

/* What was typed while the file was being read has not been asked about. */
static void
read_done_cb(gpointer data)
{
    Errand *errand = data;

    errand->next = show_opened;
    if (es_document_get_job(errand->window->document) == errand->job)
        show_opened(errand);
    else
        confirm(errand);
}

static void
read_job(Errand *errand)
{
    note_job(errand);
    es_run_task(GTK_WIDGET(errand->window), _("Opening the Job"), _("Could Not Open the Job"),
                read_cb, read_done_cb, g_rc_box_acquire(errand), errand_unref);
}

static void
imported_cb(EsWindow *self)
{
    const EsJob *job = es_document_get_job(self->document);
    guint alignments = es_job_count(job, ES_ITEM_ALIGNMENT);

    /* The table of points would have nothing to show. */
    if (es_job_count(job, ES_ITEM_POINT) == 0 && es_job_count(job, ES_ITEM_PARCEL) == 0 &&
        alignments > 0)
        es_window_show_item(self, ES_ITEM_ALIGNMENT, es_job_get_name(job, ES_ITEM_ALIGNMENT, 0));
    else
        es_job_page_fit(es_window_show_job_page(self));
}

static void
import_file_cb(GFile *file, gpointer data)
{
    EsWindow *self = data;

    g_signal_connect_object(es_import_dialog_present(GTK_WINDOW(self), self->document, file),
                            "imported", G_CALLBACK(imported_cb), self, G_CONNECT_SWAPPED);
}

void
es_window_open(EsWindow *self, GFile *file)
{
    g_autoptr(Errand) errand = errand_new(self, read_job, file);

    if (es_file_has_format(file, ES_FORMAT_JOB))
        confirm(errand);
    else
        import_file_cb(file, self);
}

static void
start_new_job(Errand *errand)
{
    g_autoptr(EsJob) job = es_preferences_new_job(errand->window->preferences);

    es_document_replace(errand->window->document, job, NULL, NULL, TRUE);
}

static void
new_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autoptr(Errand) errand = errand_new(self, start_new_job, NULL);

    confirm(errand);
}

/* LandXML is a job of its own. It gets a new window, so that a refusal costs this one nothing. */
static void
file_chosen_cb(GFile *file, gpointer data)
{
    EsWindow *self = data;

    if (!es_document_is_blank(self->document) && es_file_has_format(file, ES_FORMAT_LANDXML)) {
        self = es_window_new(gtk_window_get_application(GTK_WINDOW(self)), self->preferences);
        gtk_window_present(GTK_WINDOW(self));
    }
    es_window_open(self, file);
}

static void
open_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    const EsFileType types[] = {
        { _("Jobs, LandXML and point files"), "easement " IMPORTED_SUFFIXES },
        { _("All files") },
        { NULL },
    };

    if (g_str_equal(g_action_get_name(G_ACTION(action)), "import"))
        es_dialog_open_file(self, _("Import into the Job"), types, import_file_cb, self, NULL);
    else
        es_dialog_open_file(self, _("Open"), types, file_chosen_cb, self, NULL);
}

static void
open_file_cb(GSimpleAction *action, GVariant *uri, gpointer self)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));

    es_window_open(self, file);
}

static void
save_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autoptr(Errand) errand = errand_new(self, NULL, NULL);

    errand->elsewhere = g_str_equal(g_action_get_name(G_ACTION(action)), "save-as");
    save(errand);
}

static gboolean
drop_cb(GtkDropTarget *target, const GValue *value, double x, double y, EsWindow *self)
{
    for (const GSList *link = g_value_get_boxed(value); link; link = link->next)
        es_window_open(self, link->data);
    return TRUE;
}

static void
add_files(GMenu *menu, const char *heading, const GPtrArray *files, char *(*name_file)(GFile *) )
{
    g_autoptr(GMenu) section = g_menu_new();

    for (guint i = 0; i < files->len; i++) {
        g_autofree char *name = name_file(files->pdata[i]);

        es_menu_append_plain(section, name, "win.open-file",
                             g_variant_new_take_string(g_file_get_uri(files->pdata[i])));
    }
    if (files->len > 0)
        g_menu_append_section(menu, heading, G_MENU_MODEL(section));
}

static void
fill_recent_cb(GtkMenuButton *button, gpointer data)
{
    g_autoptr(GPtrArray) recent = es_preferences_list_recent(ES_WINDOW(data)->preferences);
    g_autoptr(GPtrArray) examples = es_data_list_examples();
    g_autoptr(GMenu) menu = g_menu_new();

    if (recent->len == 0)
        g_menu_append(menu, _("Jobs that you save appear here"), "win.none");
    add_files(menu, _("Recent Jobs"), recent, es_file_stem);
    add_files(menu, _("Example Jobs"), examples, es_data_name_example);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

void
es_window_add_file_actions(EsWindow *self)
{
    static const GActionEntry actions[] = {
        { "new", new_cb },     { "open", open_cb }, { "open-file", open_file_cb, "s" },
        { "import", open_cb }, { "save", save_cb }, { "save-as", save_cb },
    };
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(self->recent_button), fill_recent_cb,
                                          self, NULL);
    es_widget_describe(self->recent_button, _("Recent and Example Jobs"));
    /* Or an entry under the pointer would take the file's name as text. */
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(target), GTK_PHASE_CAPTURE);
    g_signal_connect(target, "drop", G_CALLBACK(drop_cb), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}

static void
close_window(Errand *errand)
{
    es_draft_keeper_discard(errand->window->drafts);
    errand->window->closing = TRUE;
    gtk_window_close(GTK_WINDOW(errand->window));
}

gboolean
es_window_ask_before_closing(EsWindow *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    g_autoptr(Errand) errand = errand_new(self, close_window, NULL);

    if (self->closing)
        return FALSE;
    es_window_finish_typing(self);
    if (!es_task_is_running(widget) && !es_document_get_modified(self->document))
        return FALSE;
    confirm(errand);
    return TRUE;
}

static void
recovery_response_cb(const char *id, gpointer data)
{
    Errand *errand = data;
    EsWindow *self = errand->window;

    if (g_str_equal(id, "discard")) {
        es_draft_discard(errand->draft);
        es_window_offer_recovery(self);
    } else if (g_str_equal(id, "recover")) {
        if (!es_document_is_blank(self->document) || es_task_is_running(GTK_WIDGET(self)))
            errand->window =
                es_window_new(gtk_window_get_application(GTK_WINDOW(self)), self->preferences);
        gtk_window_present(GTK_WINDOW(errand->window));
        read_job(errand);
    }
}

void
es_window_offer_recovery(EsWindow *self)
{
    const EsResponse responses[] = { { "cancel", _("_Not Now") },
                                     { "discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
                                     { "recover", _("_Recover"), ADW_RESPONSE_SUGGESTED },
                                     { NULL } };
    g_autoptr(GPtrArray) orphans = es_draft_list_orphans();
    EsDraft *draft = orphans->len > 0 ? orphans->pdata[0] : NULL;
    g_autofree char *time = NULL;
    g_autofree char *body = NULL;
    Errand *errand;

    if (!draft)
        return;
    time = g_date_time_format(es_draft_get_time(draft), "%F %R");
    body = g_strdup_printf(
        _("Easement stopped before “%s” was saved. Your work on it up to %s has "
          "been kept."),
        es_draft_get_title(draft) ? es_draft_get_title(draft) : _("Untitled Job"), time);
    errand = errand_new(self, NULL, es_draft_get_file(draft));
    errand->draft = g_object_ref(draft);
    es_dialog_ask(GTK_WIDGET(self), _("Recover Unsaved Work?"), body, NULL, responses,
                  recovery_response_cb, errand, errand_unref);
}
