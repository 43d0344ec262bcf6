#include "widgets/job/es-import-dialog.h"

#include "viewmodel/es-signal.h"
#include "widgets/es-widgets.h"
#include "widgets/job/es-import-preview.h"
#include "widgets/job/es-report-view.h"

#include <glib/gi18n.h>

#define TICK_MS 80

struct _EsImportDialog {
    AdwWindow parent_instance;

    GtkButton *cancel;
    GtkWidget *back;
    GtkButton *accept;
    GtkStack *stages;
    AdwBin *preview;
    GtkProgressBar *bar;
    GtkLabel *contents;
    GtkLabel *unit;
    AdwBin *report;
    GtkLabel *refusal;

    EsImporter *importer;
    EsUnit job_unit;
    guint timer;
};

static guint imported_signal;

G_DEFINE_FINAL_TYPE(EsImportDialog, es_import_dialog, ADW_TYPE_WINDOW)

static gboolean
tick_cb(gpointer data)
{
    EsImportDialog *self = data;

    gtk_progress_bar_set_fraction(self->bar, es_importer_get_fraction(self->importer));
    return G_SOURCE_CONTINUE;
}

static void
finish(EsImportDialog *self)
{
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

    if (!es_importer_accept(self->importer))
        return;
    if (parent != NULL)
        es_widget_toast(GTK_WIDGET(parent), _("Imported %s"),
                        es_importer_get_review(self->importer)->contents);
    g_signal_emit(self, imported_signal, 0);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void
show_review(EsImportDialog *self)
{
    const EsImportReview *review = es_importer_get_review(self->importer);
    g_autofree char *contents = g_strdup_printf(_("Read %s"), review->contents);

    gtk_label_set_label(self->contents, contents);
    es_label_show(self->unit, review->unit);
    es_widget_set_class(GTK_WIDGET(self->unit), "warning", review->converts);
    adw_bin_set_child(self->report, es_report_view_new(review->report));
    gtk_widget_set_sensitive(GTK_WIDGET(self->accept), !review->empty);
    if (review->converts)
        gtk_button_set_label(self->accept, _("Convert and _Import"));
    /* A second Enter must not convert before the shift has been seen. */
    gtk_widget_grab_focus(
        GTK_WIDGET(review->converts || review->empty ? self->cancel : self->accept));
}

static void
update(EsImportDialog *self)
{
    static const char *const pages[] = { "preview", "reading", "review", "refused" };
    EsImportStage stage = es_importer_get_stage(self->importer);
    const char *refusal = es_importer_get_refusal(self->importer);

    g_clear_handle_id(&self->timer, g_source_remove);
    if (stage == ES_IMPORT_REVIEWING && !es_importer_needs_review(self->importer)) {
        finish(self);
        return;
    }

    gtk_stack_set_visible_child_name(self->stages, pages[stage]);
    gtk_widget_set_visible(self->back, es_importer_can_go_back(self->importer));
    gtk_widget_set_visible(GTK_WIDGET(self->accept), stage != ES_IMPORT_REFUSED);
    gtk_widget_set_sensitive(GTK_WIDGET(self->accept),
                             stage == ES_IMPORT_PREVIEWING && refusal == NULL);
    gtk_button_set_label(self->accept, _("_Import"));
    gtk_button_set_label(self->cancel, stage == ES_IMPORT_REFUSED ? _("_Close") : _("_Cancel"));

    if (stage == ES_IMPORT_PREVIEWING && adw_bin_get_child(self->preview) == NULL) {
        adw_bin_set_child(self->preview, es_import_preview_new(self->importer, self->job_unit));
        gtk_widget_grab_focus(GTK_WIDGET(self->accept));
    } else if (stage == ES_IMPORT_READING) {
        gtk_progress_bar_set_fraction(self->bar, 0);
        self->timer = g_timeout_add(TICK_MS, tick_cb, self);
    } else if (stage == ES_IMPORT_REVIEWING) {
        show_review(self);
    } else if (stage == ES_IMPORT_REFUSED) {
        gtk_label_set_label(self->refusal, refusal);
        gtk_widget_grab_focus(GTK_WIDGET(self->cancel));
    }
}

static void
accept_cb(EsImportDialog *self)
{
    if (es_importer_get_stage(self->importer) == ES_IMPORT_PREVIEWING)
        es_importer_read(self->importer);
    else if (es_importer_get_stage(self->importer) == ES_IMPORT_REVIEWING)
        finish(self);
}

static void
back_cb(EsImportDialog *self)
{
    es_importer_go_back(self->importer);
}

/* However the dialog goes, the reading stops and can change nothing. */
static void
stop_cb(EsImportDialog *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    g_signal_handlers_disconnect_by_data(self->importer, self);
    es_importer_cancel(self->importer);
}

static void
es_import_dialog_finalize(GObject *object)
{
    g_object_unref(ES_IMPORT_DIALOG(object)->importer);
    G_OBJECT_CLASS(es_import_dialog_parent_class)->finalize(object);
}

static void
es_import_dialog_class_init(EsImportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_import_dialog_finalize;
    imported_signal = es_signal_new("imported", klass);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                ES_RESOURCE("job/es-import-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, cancel);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, back);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, stages);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, bar);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, contents);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, unit);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, report);
    gtk_widget_class_bind_template_child(widget_class, EsImportDialog, refusal);
    gtk_widget_class_bind_template_callback(widget_class, accept_cb);
    gtk_widget_class_bind_template_callback(widget_class, back_cb);
    gtk_widget_class_bind_template_callback(widget_class, stop_cb);
}

static void
es_import_dialog_init(EsImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

EsImportDialog *
es_import_dialog_present(GtkWindow *parent, EsDocument *document, GFile *file)
{
    g_autofree char *name = es_file_display_name(file);
    EsImportDialog *self =
        g_object_new(ES_TYPE_IMPORT_DIALOG, "transient-for", parent, "title", name, NULL);

    self->job_unit = es_job_get_unit(es_document_get_job(document));
    self->importer = es_importer_new(document, file);
    g_signal_connect_object(self->importer, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    gtk_window_present(GTK_WINDOW(self));
    return self;
}
