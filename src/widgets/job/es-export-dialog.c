#include "widgets/job/es-export-dialog.h"

#include "viewmodel/job/es-exporter.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-task-runner.h"
#include "widgets/es-widgets.h"
#include "widgets/job/es-columns-row.h"
#include "widgets/job/es-report-view.h"

#include <glib/gi18n.h>

static const struct {
    EsFormat format;
    const char *name;
    const char *suffixes;
} formats[] = {
    { ES_FORMAT_LANDXML, N_("LandXML"), "xml" },
    { ES_FORMAT_DXF, N_("DXF"), "dxf" },
    { ES_FORMAT_POINTS, N_("Point file"), "csv txt asc pts" },
};

struct _EsExportDialog {
    AdwWindow parent_instance;

    GtkButton *cancel;
    GtkWidget *accept;
    GtkStack *stages;
    GtkListBox *choices;
    AdwComboRow *format;
    AdwComboRow *scope;
    GtkWidget *header_row;
    GtkSwitch *header;
    GtkBox *items;
    GtkLabel *hint;
    AdwBin *report;

    EsExporter *exporter;
    EsEntryRow *columns;
    char *name; /* to offer */
    char *file_name;
};

G_DEFINE_FINAL_TYPE(EsExportDialog, es_export_dialog, ADW_TYPE_WINDOW)

static void
update(EsExportDialog *self)
{
    gboolean points = es_exporter_get_format(self->exporter) == ES_FORMAT_POINTS;

    gtk_widget_set_visible(GTK_WIDGET(self->columns), points);
    gtk_widget_set_visible(self->header_row, points);
    gtk_widget_set_visible(GTK_WIDGET(self->items), adw_combo_row_get_selected(self->scope) != 0);
    es_columns_row_set_refusal(self->columns, es_exporter_get_refusal(self->exporter));
    es_label_show(self->hint, es_exporter_explain_lack(self->exporter));
    gtk_widget_set_sensitive(self->accept, es_exporter_is_ready(self->exporter));
}

static void
choice_cb(EsExportDialog *self)
{
    es_exporter_set_format(self->exporter,
                           formats[adw_combo_row_get_selected(self->format)].format);
    es_exporter_set_whole_job(self->exporter, adw_combo_row_get_selected(self->scope) == 0);
    es_exporter_set_columns(self->exporter, es_entry_row_get_text(self->columns),
                            gtk_switch_get_active(self->header));
}

static void
ticked_cb(EsExportDialog *self)
{
    guint index = 0;

    for (GtkWidget *check = gtk_widget_get_first_child(GTK_WIDGET(self->items)); check != NULL;
         check = gtk_widget_get_next_sibling(check))
        es_exporter_tick(self->exporter, index++,
                         gtk_check_button_get_active(GTK_CHECK_BUTTON(check)));
}

static gboolean
write_cb(EsTask *task, gpointer data, GError **error)
{
    return es_exporter_write(task, ES_EXPORT_DIALOG(data)->exporter, error);
}

static void
written_cb(gpointer data)
{
    EsExportDialog *self = data;
    const EsReport *report = es_exporter_get_report(self->exporter);
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));
    g_autofree char *done = g_strdup_printf(_("Exported %s"), self->file_name);

    if (report->warnings->len + report->notes->len == 0) {
        if (parent != NULL)
            es_widget_toast(GTK_WIDGET(parent), "%s", done);
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    gtk_window_set_title(GTK_WINDOW(self), done);
    adw_bin_set_child(self->report, es_report_view_new(report));
    gtk_button_set_label(self->cancel, _("_Close"));
    gtk_widget_grab_focus(GTK_WIDGET(self->cancel));
    gtk_stack_set_visible_child_name(self->stages, "report");
    gtk_widget_set_visible(self->accept, FALSE);
}

void
es_export_dialog_write(EsExportDialog *self, GFile *file)
{
    g_free(self->file_name);
    self->file_name = es_file_display_name(file);
    es_exporter_set_file(self->exporter, file);

    g_autofree char *title = g_strdup_printf(_("Writing %s"), self->file_name);
    es_run_task(GTK_WIDGET(self), title, _("Nothing Was Exported"), write_cb, written_cb,
                g_object_ref(self), g_object_unref);
}

static void
file_chosen_cb(GFile *file, gpointer data)
{
    es_export_dialog_write(data, file);
}

static void
accept_cb(EsExportDialog *self)
{
    guint chosen = adw_combo_row_get_selected(self->format);
    const EsFileType types[] = { { _(formats[chosen].name), formats[chosen].suffixes }, { NULL } };
    g_autofree char *name =
        g_strconcat(self->name, es_format_extension(formats[chosen].format), NULL);

    es_dialog_save_file(GTK_WIDGET(self), _("Export"), name, types, file_chosen_cb,
                        g_object_ref(self), g_object_unref);
}

static void
es_export_dialog_finalize(GObject *object)
{
    EsExportDialog *self = ES_EXPORT_DIALOG(object);

    g_object_unref(self->exporter);
    g_free(self->name);
    g_free(self->file_name);
    G_OBJECT_CLASS(es_export_dialog_parent_class)->finalize(object);
}

static void
es_export_dialog_class_init(EsExportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_export_dialog_finalize;
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                ES_RESOURCE("job/es-export-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, cancel);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, stages);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, choices);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, scope);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, header_row);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, header);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, items);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, hint);
    gtk_widget_class_bind_template_child(widget_class, EsExportDialog, report);
    gtk_widget_class_bind_template_callback(widget_class, accept_cb);
}

static void
es_export_dialog_init(EsExportDialog *self)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);

    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
        gtk_string_list_append(names, _(formats[i].name));
    adw_combo_row_set_model(self->format, G_LIST_MODEL(names));
    self->columns = es_columns_row_new(ES_COLUMNS_DEFAULT);
    gtk_list_box_insert(self->choices, GTK_WIDGET(self->columns), 1);
}

static void
add_items(EsExportDialog *self)
{
    const GArray *items = es_exporter_get_items(self->exporter);

    for (guint i = 0; i < items->len; i++) {
        const EsExportItem *item = &g_array_index(items, EsExportItem, i);
        GtkWidget *check = gtk_check_button_new_with_label(item->title);

        gtk_check_button_set_active(GTK_CHECK_BUTTON(check), item->ticked);
        g_signal_connect_swapped(check, "toggled", G_CALLBACK(ticked_cb), self);
        gtk_box_append(self->items, check);
    }
}

EsExportDialog *
es_export_dialog_present(GtkWidget *parent, const EsJob *job, const char *name,
                         const EsPlanFocus *focus)
{
    EsExportDialog *self =
        g_object_new(ES_TYPE_EXPORT_DIALOG, "transient-for", gtk_widget_get_root(parent), NULL);

    self->exporter = es_exporter_new(job, focus);
    self->name = g_strdup(name);
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
        if (formats[i].format == es_exporter_get_format(self->exporter))
            adw_combo_row_set_selected(self->format, i);
    add_items(self);

    g_signal_connect_swapped(self->format, "notify::selected", G_CALLBACK(choice_cb), self);
    g_signal_connect_swapped(self->scope, "notify::selected", G_CALLBACK(choice_cb), self);
    g_signal_connect_swapped(self->header, "notify::active", G_CALLBACK(choice_cb), self);
    g_signal_connect_swapped(self->columns, "edited", G_CALLBACK(choice_cb), self);
    g_signal_connect_object(self->exporter, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    gtk_widget_grab_focus(self->accept);
    gtk_window_present(GTK_WINDOW(self));
    return self;
}

EsExportDialog *
es_export_dialog_present_points(GtkWidget *parent, const EsJob *points, const char *name)
{
    EsExportDialog *self = es_export_dialog_present(parent, points, name, NULL);
    guint count = es_job_count(points, ES_ITEM_POINT);
    g_autofree char *title =
        g_strdup_printf(ngettext("Export %u Point", "Export %u Points", count), count);

    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_widget_set_visible(GTK_WIDGET(self->scope), FALSE);
    return self;
}
