/* The window's actions on the open job: undo, its items, its unit and title block, and printing. */

#include "formats/exchange/es-unit-change.h"
#include "notation/es-format.h"
#include "viewmodel/es-change.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-output.h"
#include "widgets/es-title-dialog.h"
#include "widgets/es-widgets.h"
#include "widgets/es-window-private.h"

#include <glib/gi18n.h>

#define UNDO_SECONDS 8
/* More would not fit a dialog. The last, which is about the calculations, is always told. */
#define MOST_WARNINGS_TOLD 4

/* What a question that is up is about. */
typedef struct {
    EsWindow *window;
    EsItemKind kind;
    char *name;
    EsUnit unit;
} Subject;

static void
subject_free(gpointer data)
{
    g_free(((Subject *) data)->name);
    g_free(data);
}

static GSimpleAction *
find_action(EsWindow *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

/* Goes to what has changed since `before`, unless it is on show. The plan shows all the ground. */
static void
reveal_change(EsWindow *self, const EsJob *before, const char *shown_before)
{
    const EsJob *after = es_document_get_job(self->document);
    const char *name;
    EsItemKind kind;

    if ((shown_before && es_change_touches(before, after, ES_ITEM_CALCULATION, shown_before)) ||
        !es_change_find(before, after, &kind, &name))
        return;
    if (kind == ES_ITEM_CALCULATION || es_window_shows_sheet(self))
        es_window_show_item(self, kind, name);
}

static void
history_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    EsWindow *self = data;
    gboolean is_undo = g_str_equal(g_action_get_name(G_ACTION(action)), "undo");
    g_autoptr(EsJob) before = es_job_ref(es_document_get_job(self->document));
    g_autofree char *shown =
        es_window_shows_sheet(self) ? g_strdup(es_open_sheet_get_name(self->sheet)) : NULL;
    g_autofree char *label = g_strdup(is_undo ? es_document_get_undo_label(self->document)
                                              : es_document_get_redo_label(self->document));

    (is_undo ? es_document_undo : es_document_redo)(self->document);
    reveal_change(self, before, shown);
    es_widget_toast(GTK_WIDGET(self), is_undo ? _("Undone: %s") : _("Redone: %s"), label);
}

static gboolean
renamed_cb(const char *name, gpointer data, GError **error)
{
    const Subject *subject = data;

    return es_document_rename(subject->window->document, subject->kind, subject->name, name, error);
}

static void
rename_cb(GSimpleAction *action, GVariant *item, gpointer self)
{
    Subject *subject = g_new0(Subject, 1);
    g_autofree char *heading = NULL;

    subject->window = self;
    g_variant_get(item, "(us)", &subject->kind, &subject->name);
    heading = g_strdup_printf(_("Rename “%s”"), subject->name);
    es_dialog_ask_text(self, heading, NULL, _("_Rename"), subject->name, renamed_cb, subject,
                       subject_free);
}

static void
delete_cb(GSimpleAction *action, GVariant *item, gpointer data)
{
    EsWindow *self = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *text = NULL;
    const char *name;
    guint kind;
    AdwToast *toast;

    g_variant_get(item, "(u&s)", &kind, &name);
    if (!es_document_delete(self->document, kind, name, &error)) {
        text = g_strdup_printf(_("Cannot Delete “%s”"), name);
        es_dialog_tell(GTK_WIDGET(self), text, error->message);
        return;
    }
    text = g_strdup_printf(_("Deleted “%s”"), name);
    toast = es_toast_new(text);
    g_object_set(toast, "button-label", _("_Undo"), "action-name", "win.undo", "timeout",
                 UNDO_SECONDS, NULL);
    es_window_show_toast(self, toast);
}

static void
duplicate_cb(GSimpleAction *action, GVariant *name, gpointer data)
{
    EsWindow *self = data;

    if (!es_open_sheet_show_calculation(self->sheet, g_variant_get_string(name, NULL)))
        return;
    es_open_sheet_duplicate(self->sheet);
    es_window_show_item(self, ES_ITEM_CALCULATION, es_open_sheet_get_name(self->sheet));
}

static void
add_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    gboolean is_parcel = g_str_equal(g_action_get_name(G_ACTION(action)), "add-parcel");

    es_job_page_start(es_window_show_job_page(self),
                      is_parcel ? ES_ITEM_PARCEL : ES_ITEM_ALIGNMENT);
}

static void
export_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    es_window_finish_typing(self);
    es_job_page_export(es_window_show_job_page(self));
}

static void
title_block_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    EsWindow *self = data;

    es_title_dialog_present(GTK_WINDOW(self), self->document, self->preferences);
}

static void
change_unit(EsWindow *self, EsUnit unit, gboolean convert)
{
    g_autoptr(EsReport) report = es_report_new();
    g_autoptr(GString) told = g_string_new(NULL);
    g_autoptr(GError) error = NULL;

    if (!es_document_change_unit(self->document, unit, convert, report, &error)) {
        es_dialog_tell(GTK_WIDGET(self), _("Could Not Change the Unit"), error->message);
        return;
    }
    g_settings_set_enum(es_preferences_get_settings(self->preferences), "unit", unit);
    for (guint i = 0; i < report->warnings->len; i++)
        if (i < MOST_WARNINGS_TOLD || i + 1 == report->warnings->len)
            g_string_append_printf(told, "%s%s", i > 0 ? "\n\n" : "",
                                   (char *) report->warnings->pdata[i]);
    if (told->len > 0)
        es_dialog_tell(GTK_WIDGET(self), _("The Job Is Converted"), told->str);
}

static void
unit_response_cb(const char *id, gpointer data)
{
    const Subject *subject = data;

    change_unit(subject->window, subject->unit, g_str_equal(id, "convert"));
}

static char *
describe_shift(EsDocument *document, EsUnit unit)
{
    const EsJob *job = es_document_get_job(document);
    const EsStyle *style = es_document_get_style(document);
    EsUnitShift shift = es_unit_change_measure(job, unit);
    g_autofree char *before = es_format_coordinates(shift.before.y, shift.before.x, style);
    g_autofree char *after = es_format_coordinates(shift.after.y, shift.after.x, style);

    return g_strdup_printf(_("Converting from %s to %s changes the coordinates: %s becomes %s."),
                           es_unit_name(es_job_get_unit(job)), es_unit_name(unit), before, after);
}

static void
ask_about_unit(EsWindow *self, EsUnit unit)
{
    const EsJob *job = es_document_get_job(self->document);
    gboolean loses = es_job_count(job, ES_ITEM_CALCULATION) > 0;
    const EsResponse responses[] = {
        { "keep", _("_Keep the Numbers") },
        { "convert", _("C_onvert"), loses ? ADW_RESPONSE_DESTRUCTIVE : ADW_RESPONSE_SUGGESTED },
        { NULL },
    };
    g_autofree char *shift = describe_shift(self->document, unit);
    g_autofree char *body = g_strjoin(
        "\n\n", _("Keep the numbers if they were in the new unit all along."), shift,
        loses ? _("Calculations cannot be converted: converting removes them from the job.") : NULL,
        NULL);
    Subject *subject = g_new(Subject, 1);

    *subject = (Subject){ self, .unit = unit };
    es_dialog_ask(GTK_WIDGET(self), _("Change the Job’s Unit?"), body, NULL, responses,
                  unit_response_cb, subject, subject_free);
}

static void
unit_cb(GSimpleAction *action, GVariant *id, gpointer data)
{
    EsWindow *self = data;
    const EsJob *job = es_document_get_job(self->document);
    EsUnit unit;

    if (!es_unit_from_id(g_variant_get_string(id, NULL), &unit) || unit == es_job_get_unit(job))
        return;
    if (es_document_has_ground(self->document)) {
        ask_about_unit(self, unit);
        return;
    }
    change_unit(self, unit, FALSE);
    if (es_job_count(es_document_get_job(self->document), ES_ITEM_CALCULATION) > 0)
        es_widget_toast(GTK_WIDGET(self), _("What was typed is now read in %s"),
                        es_unit_name(unit));
}

static void
output_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    EsWindow *self = data;
    const char *name = g_action_get_name(G_ACTION(action));
    g_autoptr(EsBookOrder) order = NULL;

    es_window_finish_typing(self);
    if (g_str_equal(name, "print-job")) {
        order = es_book_order_new(self->document, ES_BOOK_OF_JOB, NULL);
    } else if (es_window_shows_sheet(self)) {
        order = es_book_order_new(self->document, ES_BOOK_OF_SHEET,
                                  es_open_sheet_get_worksheet(self->sheet));
        es_book_set_true_scale(order->book, es_sheet_page_get_true_scale(self->sheet_page));
    } else {
        order = es_book_order_new(self->document, ES_BOOK_OF_PLAN, NULL);
    }

    if (g_str_equal(name, "print"))
        es_output_print(GTK_WIDGET(self), order);
    else if (g_str_equal(name, "export-pdf"))
        es_output_save_pdf(GTK_WIDGET(self), order);
    else
        es_output_preview(GTK_WIDGET(self), order);
}

static gboolean
history_tooltip_cb(GtkWidget *button, int x, int y, gboolean keyboard, GtkTooltip *tooltip,
                   EsWindow *self)
{
    gboolean is_undo = button == self->undo_button;
    const char *label = is_undo ? es_document_get_undo_label(self->document)
                                : es_document_get_redo_label(self->document);
    g_autofree char *text =
        label ? g_strdup_printf(is_undo ? _("Undo: %s") : _("Redo: %s"), label) : NULL;

    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

void
es_window_add_job_actions(EsWindow *self)
{
    static const GActionEntry actions[] = {
        { "undo", history_cb },
        { "redo", history_cb },
        { "rename-item", rename_cb, "(us)" },
        { "delete-item", delete_cb, "(us)" },
        { "duplicate", duplicate_cb, "s" },
        { "add-alignment", add_cb },
        { "add-parcel", add_cb },
        { "export", export_cb },
        { "title-block", title_block_cb },
        { "unit", unit_cb, "s", "''" },
        { "preview", output_cb },
        { "print", output_cb },
        { "export-pdf", output_cb },
        { "print-job", output_cb },
    };

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect(self->undo_button, "query-tooltip", G_CALLBACK(history_tooltip_cb), self);
    g_signal_connect(self->redo_button, "query-tooltip", G_CALLBACK(history_tooltip_cb), self);
}

void
es_window_update_job_actions(EsWindow *self)
{
    static const char *const labels[] = { [ES_UNIT_FOOT] = N_("International Feet"),
                                          [ES_UNIT_US_FOOT] = N_("US Survey Feet"),
                                          [ES_UNIT_METRE] = N_("Metres") };
    EsUnit unit = es_job_get_unit(es_document_get_job(self->document));
    gboolean printable = !es_window_shows_sheet(self) || !es_open_sheet_is_stale(self->sheet);

    g_simple_action_set_enabled(find_action(self, "undo"),
                                es_document_get_undo_label(self->document) != NULL);
    g_simple_action_set_enabled(find_action(self, "redo"),
                                es_document_get_redo_label(self->document) != NULL);
    g_simple_action_set_enabled(find_action(self, "preview"), printable);
    g_simple_action_set_enabled(find_action(self, "print"), printable);
    g_simple_action_set_enabled(find_action(self, "export-pdf"), printable);
    g_simple_action_set_state(find_action(self, "unit"), g_variant_new_string(es_unit_id(unit)));
    if (g_strcmp0(gtk_menu_button_get_label(self->unit_button), _(labels[unit])) != 0)
        gtk_menu_button_set_label(self->unit_button, _(labels[unit]));
}
