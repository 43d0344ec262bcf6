/* The window's frame, and which page it shows. */

#include "widgets/es-widgets.h"
#include "widgets/es-window-private.h"

#include <glib/gi18n.h>

#define TOAST_SECONDS 3

G_DEFINE_FINAL_TYPE(EsWindow, es_window, ADW_TYPE_APPLICATION_WINDOW)

gboolean
es_window_shows_sheet(EsWindow *self)
{
    return gtk_stack_get_visible_child(self->pages) == GTK_WIDGET(self->sheet_page);
}

static void
update_place(EsWindow *self)
{
    const char *name = es_open_sheet_get_name(self->sheet);

    if (!es_window_shows_sheet(self)) {
        EsItemKind kind = es_job_page_get_shown(self->job_page, &name);

        es_sidebar_mark(self->sidebar, kind, name ? name : "");
    } else if (name) {
        es_sidebar_mark(self->sidebar, ES_ITEM_CALCULATION, name);
    } else {
        es_sidebar_mark(self->sidebar, ES_OUTLINE_SHEET,
                        es_open_sheet_get_worksheet(self->sheet)->sheet->id);
    }
    es_window_update_job_actions(self);
}

static void
update_title(EsWindow *self)
{
    const char *name = es_document_get_title(self->document);
    const char *project = es_job_get_title(es_document_get_job(self->document), ES_TITLE_PROJECT);
    g_autofree char *title =
        g_strconcat(es_document_get_modified(self->document) ? "• " : "", name, NULL);
    g_autofree char *whole = g_strconcat(title, " – Easement", NULL);

    adw_window_title_set_title(self->title, title);
    adw_window_title_set_subtitle(self->title, project);
    if (g_strcmp0(whole, gtk_window_get_title(GTK_WINDOW(self))) != 0)
        gtk_window_set_title(GTK_WINDOW(self), whole);
}

static void
document_changed_cb(EsWindow *self)
{
    /* Its button would now undo another edit than the one that it names. */
    if (self->toast && adw_toast_get_action_name(self->toast))
        adw_toast_dismiss(self->toast);
    update_title(self);
    update_place(self);
}

static void
show_sheet_page(EsWindow *self)
{
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(self->sheet_page));
    update_place(self);
    es_sheet_page_take_focus(self->sheet_page);
}

EsJobPage *
es_window_show_job_page(EsWindow *self)
{
    if (!self->job_page) {
        self->job_page = ES_JOB_PAGE(es_job_page_new(self->document));
        g_signal_connect_object(self->job_page, "shown", G_CALLBACK(update_place), self,
                                G_CONNECT_SWAPPED);
        gtk_stack_add_child(self->pages, GTK_WIDGET(self->job_page));
    }
    gtk_stack_set_visible_child(self->pages, GTK_WIDGET(self->job_page));
    update_place(self);
    return self->job_page;
}

void
es_window_show_item(EsWindow *self, EsItemKind kind, const char *name)
{
    if (kind != ES_ITEM_CALCULATION)
        es_job_page_show(es_window_show_job_page(self), kind, name && *name ? name : NULL);
    else if (es_open_sheet_show_calculation(self->sheet, name))
        show_sheet_page(self);
    else
        es_widget_toast(GTK_WIDGET(self), _("“%s” needs a sheet that this version does not have"),
                        name);
}

static void
document_replaced_cb(EsWindow *self)
{
    const EsJob *job = es_document_get_job(self->document);
    GtkWidget *old_page = GTK_WIDGET(g_steal_pointer(&self->job_page));

    show_sheet_page(self);
    if (old_page)
        gtk_stack_remove(self->pages, old_page);
    if (es_document_has_ground(self->document))
        es_window_show_job_page(self);
    else if (es_job_count(job, ES_ITEM_CALCULATION) > 0)
        es_window_show_item(self, ES_ITEM_CALCULATION, es_job_get_calculation(job, 0)->name);
}

static void
draft_failure_cb(EsWindow *self)
{
    g_autofree char *failure = NULL;
    g_autofree char *text = NULL;

    g_object_get(self->drafts, "failure", &failure, NULL);
    if (failure)
        text =
            g_strdup_printf(_("Unsaved work is not safe from a crash, so save often. %s"), failure);
    es_label_show(self->draft_warning, text);
}

static void
open_example(EsWindow *self, const char *id, const EsCalculation *decided)
{
    const EsSheet *sheet = es_sheet_lookup(id);

    if (!sheet)
        return;
    es_open_sheet_show_example(self->sheet, sheet, decided);
    show_sheet_page(self);
}

/* A sheet that is opened from an alignment's editor starts on that alignment. */
static void
open_sheet_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    EsWindow *self = data;
    const char *id = g_variant_get_string(parameter, NULL);
    const EsSheet *sheet = es_sheet_lookup(id);
    g_autoptr(EsCalculation) decided = es_calculation_new(id);
    const char *name = NULL;

    if (sheet && es_sheet_lookup_field(sheet, "alignment") && !es_window_shows_sheet(self) &&
        es_job_page_get_shown(self->job_page, &name) == ES_ITEM_ALIGNMENT)
        es_calculation_set(decided, "alignment", name);
    open_example(self, id, decided);
}

static void
open_sheet_with_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autoptr(GVariantIter) entries = NULL;
    g_autoptr(EsCalculation) decided = NULL;
    const char *id;
    const char *key;
    const char *text;

    g_variant_get(parameter, "(&sa{ss})", &id, &entries);
    decided = es_calculation_new(id);
    while (g_variant_iter_next(entries, "{&s&s}", &key, &text))
        es_calculation_set(decided, key, text);
    if (es_open_sheet_show_kept(ES_WINDOW(self)->sheet, decided))
        show_sheet_page(self);
}

static void
open_spiral_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    g_autoptr(EsCalculation) decided = NULL;
    const EsSheet *sheet;
    const char *id;
    const char *spiral;

    g_variant_get(parameter, "(&s&s)", &id, &spiral);
    sheet = es_sheet_lookup(id);
    decided = es_calculation_new(id);
    for (guint i = 0; sheet && sheet->fields[i]; i++)
        if (sheet->fields[i]->kind == ES_FIELD_SPIRAL)
            es_calculation_set(decided, sheet->fields[i]->key, spiral);
    open_example(self, id, decided);
}

static void
open_item_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    guint kind;
    const char *name;

    g_variant_get(parameter, "(u&s)", &kind, &name);
    es_window_show_item(self, kind, name);
}

static void
open_plan_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    gtk_widget_child_focus(GTK_WIDGET(es_window_show_job_page(self)), GTK_DIR_TAB_FORWARD);
}

static void
go_to_cb(GSimpleAction *action, GVariant *part, gpointer data)
{
    EsWindow *self = data;

    show_sheet_page(self);
    gtk_widget_activate_action_variant(GTK_WIDGET(self->sheet_page), "sheet.go-to", part);
}

static void
search_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    EsSidebar *sidebar = ES_WINDOW(data)->sidebar;

    gtk_widget_set_visible(GTK_WIDGET(sidebar), TRUE);
    es_sidebar_take_focus(sidebar);
}

AdwToast *
es_toast_new(const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    AdwToast *toast = adw_toast_new(markup);

    adw_toast_set_timeout(toast, TOAST_SECONDS);
    return toast;
}

static void
toast_dismissed_cb(EsWindow *self, AdwToast *toast)
{
    if (self->toast == toast)
        g_clear_weak_pointer(&self->toast);
}

void
es_window_show_toast(EsWindow *self, AdwToast *toast)
{
    if (self->toast)
        adw_toast_dismiss(self->toast);
    g_set_weak_pointer(&self->toast, toast);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(toast_dismissed_cb), self,
                            G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static void
toast_cb(GSimpleAction *action, GVariant *text, gpointer self)
{
    es_window_show_toast(self, es_toast_new(g_variant_get_string(text, NULL)));
}

void
es_window_finish_typing(EsWindow *self)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));

    if (focus)
        gtk_widget_activate_action(focus, "cell.finish", NULL);
}

static gboolean
es_window_close_request(GtkWindow *window)
{
    EsWindow *self = ES_WINDOW(window);
    GSettings *settings = es_preferences_get_settings(self->preferences);
    int width;
    int height;

    if (es_window_ask_before_closing(self))
        return GDK_EVENT_STOP;
    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(settings, "window-maximized", gtk_window_is_maximized(window));
    return GTK_WINDOW_CLASS(es_window_parent_class)->close_request(window);
}

static void
es_window_dispose(GObject *object)
{
    /* It holds the sidebar, whose way to the window's actions holds it in turn. */
    g_action_map_remove_action(G_ACTION_MAP(object), "show-sidebar");
    G_OBJECT_CLASS(es_window_parent_class)->dispose(object);
}

static void
es_window_finalize(GObject *object)
{
    EsWindow *self = ES_WINDOW(object);

    g_clear_weak_pointer(&self->toast);
    es_file_stamp_clear(&self->stamp);
    g_object_unref(self->drafts);
    g_object_unref(self->sheet);
    g_object_unref(self->document);
    g_object_unref(self->preferences);
    G_OBJECT_CLASS(es_window_parent_class)->finalize(object);
}

static void
es_window_class_init(EsWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = es_window_dispose;
    G_OBJECT_CLASS(klass)->finalize = es_window_finalize;
    GTK_WINDOW_CLASS(klass)->close_request = es_window_close_request;

    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("es-window.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsWindow, title);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, recent_button);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, unit_button);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, menu_button);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, unit_menu);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, main_menu);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, draft_warning);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, paned);
    gtk_widget_class_bind_template_child(widget_class, EsWindow, pages);
}

static void
es_window_init(EsWindow *self)
{
    static const GActionEntry actions[] = {
        { "toast", toast_cb, "s" },
        { "open-sheet", open_sheet_cb, "s" },
        { "open-sheet-with", open_sheet_with_cb, "(sa{ss})" },
        { "open-spiral", open_spiral_cb, "(ss)" },
        { "open-item", open_item_cb, "(us)" },
        { "open-plan", open_plan_cb },
        { "go-to", go_to_cb, "s" },
        { "search", search_cb },
    };

    gtk_widget_init_template(GTK_WIDGET(self));
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    es_menu_button_set_lazily(self->menu_button, self->main_menu, _("Main Menu"));
    es_menu_button_set_lazily(GTK_WIDGET(self->unit_button), self->unit_menu, _("Unit of the Job"));
}

static void
page_changed_cb(EsWindow *self)
{
    es_open_sheet_set_hidden(self->sheet, !es_window_shows_sheet(self));
}

static void
add_panes(EsWindow *self)
{
    g_autoptr(EsOutline) outline = es_outline_new(self->document, self->preferences);
    g_autoptr(GPropertyAction) show_sidebar = NULL;

    self->sidebar = ES_SIDEBAR(es_sidebar_new(outline));
    self->sheet_page = ES_SHEET_PAGE(es_sheet_page_new(self->sheet, self->preferences));
    gtk_paned_set_start_child(self->paned, GTK_WIDGET(self->sidebar));
    gtk_stack_add_child(self->pages, GTK_WIDGET(self->sheet_page));
    show_sidebar = g_property_action_new("show-sidebar", self->sidebar, "visible");
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(show_sidebar));
    g_signal_connect_object(self->pages, "notify::visible-child", G_CALLBACK(page_changed_cb), self,
                            G_CONNECT_SWAPPED);
}

static void
restore_size(EsWindow *self)
{
    GSettings *settings = es_preferences_get_settings(self->preferences);
    int width;
    int height;

    g_settings_get(settings, "window-size", "(ii)", &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), width, height);
    if (g_settings_get_boolean(settings, "window-maximized"))
        gtk_window_maximize(GTK_WINDOW(self));
}

EsWindow *
es_window_new(GtkApplication *application, EsPreferences *preferences)
{
    EsWindow *self = g_object_new(ES_TYPE_WINDOW, "application", application, NULL);
    g_autoptr(EsJob) job = es_preferences_new_job(preferences);
    GConnectFlags last = G_CONNECT_SWAPPED | G_CONNECT_AFTER;

    self->preferences = g_object_ref(preferences);
    self->document = es_document_new(job);
    es_document_set_preferences(self->document, preferences);
    self->sheet = es_open_sheet_new(self->document);
    self->drafts = es_draft_keeper_new(self->document);
    es_window_add_file_actions(self);
    es_window_add_job_actions(self);
    add_panes(self);
    restore_size(self);

    g_signal_connect_object(self->document, "changed", G_CALLBACK(document_changed_cb), self, last);
    g_signal_connect_object(self->document, "replaced", G_CALLBACK(document_replaced_cb), self,
                            last);
    g_signal_connect_object(self->document, "notify", G_CALLBACK(update_title), self, last);
    g_signal_connect_object(self->sheet, "changed", G_CALLBACK(es_window_update_job_actions), self,
                            last);
    g_signal_connect_object(self->drafts, "notify::failure", G_CALLBACK(draft_failure_cb), self,
                            last);
    update_title(self);
    show_sheet_page(self);
    return self;
}

EsDocument *
es_window_get_document(EsWindow *self)
{
    return self->document;
}
