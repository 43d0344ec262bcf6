#include "widgets/es-printing.h"

#include "formats/job/es-file.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-print-preview.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

#define ORDER "es-order"
/* The printer that was used last is offered first. */
#define LAST_SETTINGS "es-print-settings"

static void
draw_page_cb(GtkPrintOperation *operation, GtkPrintContext *context, int page, EsBookOrder *order)
{
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    EsVec size = es_paper_get_size(es_book_get_paper(order->book));
    double fit = MIN(gtk_print_context_get_width(context) / size.x,
                     gtk_print_context_get_height(context) / size.y);

    /* On its own paper, a plan keeps its stated scale exactly. */
    if (fit < 0.995)
        cairo_scale(cr, fit, fit);
    es_book_draw_page(order->book, (guint) page, cr);
}

GtkPrintOperation *
es_print_operation_new(EsBookOrder *order)
{
    GtkPrintOperation *operation = gtk_print_operation_new();
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    g_autoptr(GtkPaperSize) paper = gtk_paper_size_new(
        es_book_get_paper(order->book) == ES_PAPER_A4 ? GTK_PAPER_NAME_A4 : GTK_PAPER_NAME_LETTER);

    gtk_page_setup_set_paper_size(setup, paper);
    g_object_set(operation, "default-page-setup", setup, "job-name", order->title, "n-pages",
                 (int) es_book_count_pages(order->book), "unit", GTK_UNIT_POINTS, "use-full-page",
                 TRUE, "show-progress", TRUE, NULL);
    g_object_set_data_full(G_OBJECT(operation), ORDER, es_book_order_ref(order),
                           (GDestroyNotify) es_book_order_unref);
    g_signal_connect(operation, "draw-page", G_CALLBACK(draw_page_cb), order);
    return operation;
}

static void
preview_ready_cb(GtkPrintOperationPreview *preview, GtkPrintContext *context, GtkWindow *parent)
{
    es_print_preview_present(parent, g_object_get_data(G_OBJECT(preview), ORDER));
    gtk_print_operation_preview_end_preview(preview);
}

/* GTK's own preview starts a PDF viewer, which may not be installed. */
static gboolean
preview_cb(GtkPrintOperation *operation, GtkPrintOperationPreview *preview,
           GtkPrintContext *context, GtkWindow *parent)
{
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(surface);

    gtk_print_context_set_cairo_context(context, cr, 72, 72);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    g_signal_connect_object(preview, "ready", G_CALLBACK(preview_ready_cb), parent, 0);
    return TRUE;
}

/* Printing to a file shows nothing else. */
static void
tell_of_file(GtkWidget *parent, GtkPrintSettings *settings)
{
    const char *uri = gtk_print_settings_get(settings, GTK_PRINT_SETTINGS_OUTPUT_URI);
    g_autoptr(GFile) file = uri ? g_file_new_for_uri(uri) : NULL;
    g_autofree char *name = file ? es_file_display_name(file) : NULL;

    if (name)
        es_widget_toast(parent, _("Saved %s"), name);
}

static void
done_cb(GtkPrintOperation *operation, GtkPrintOperationResult result, GtkWidget *parent)
{
    g_autoptr(GError) error = NULL;

    if (result == GTK_PRINT_OPERATION_RESULT_APPLY) {
        GtkPrintSettings *settings = gtk_print_operation_get_print_settings(operation);

        g_object_set_data_full(G_OBJECT(gtk_widget_get_display(parent)), LAST_SETTINGS,
                               gtk_print_settings_copy(settings), g_object_unref);
        tell_of_file(parent, settings);
    }
    if (result != GTK_PRINT_OPERATION_RESULT_ERROR)
        return;
    gtk_print_operation_get_error(operation, &error);
    es_dialog_tell(parent, _("Could Not Print"), error ? error->message : NULL);
}

void
es_print_book(GtkWindow *parent, EsBookOrder *order)
{
    g_autoptr(GtkPrintOperation) operation = es_print_operation_new(order);
    GtkPrintSettings *last =
        g_object_get_data(G_OBJECT(gtk_widget_get_display(GTK_WIDGET(parent))), LAST_SETTINGS);
    g_autoptr(GtkPrintSettings) settings =
        last ? gtk_print_settings_copy(last) : gtk_print_settings_new();
    g_autofree char *name = g_strdelimit(g_strdup(order->title), "/", '-');

    /* These belonged to the last book. */
    gtk_print_settings_unset(settings, GTK_PRINT_SETTINGS_OUTPUT_URI);
    gtk_print_settings_set_print_pages(settings, GTK_PRINT_PAGES_ALL);
    gtk_print_settings_set(settings, GTK_PRINT_SETTINGS_OUTPUT_BASENAME, name);
    gtk_print_operation_set_print_settings(operation, settings);
    gtk_print_operation_set_allow_async(operation, TRUE);
    g_signal_connect(operation, "preview", G_CALLBACK(preview_cb), NULL);
    g_signal_connect_object(operation, "done", G_CALLBACK(done_cb), parent, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, NULL);
}
