#include "widgets/es-output.h"

#include "formats/job/es-file.h"
#include "sheets/export/es-worksheet-export.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-print-preview.h"
#include "widgets/es-printing.h"
#include "widgets/es-task-runner.h"
#include "widgets/es-widgets.h"
#include "widgets/job/es-export-dialog.h"

#include <glib/gi18n.h>

/* Either a book, or bytes that are ready. */
typedef struct {
    GtkWidget *parent;
    EsBookOrder *order;
    GBytes *bytes;
    GFile *file;
} Output;

static Output *
output_new(GtkWidget *parent, EsBookOrder *order, GBytes *bytes)
{
    Output *self = g_rc_box_new0(Output);

    self->parent = g_object_ref(parent);
    self->order = order ? es_book_order_ref(order) : NULL;
    self->bytes = bytes ? g_bytes_ref(bytes) : NULL;
    return self;
}

static void
output_clear(gpointer data)
{
    Output *self = data;

    g_object_unref(self->parent);
    g_clear_pointer(&self->order, es_book_order_unref);
    g_clear_pointer(&self->bytes, g_bytes_unref);
    g_clear_object(&self->file);
}

static void
output_unref(gpointer self)
{
    g_rc_box_release_full(self, output_clear);
}

static gboolean
make_book_cb(EsTask *task, gpointer data, GError **error)
{
    return es_book_order_make(((Output *) data)->order, task, error);
}

static void
make_book(GtkWidget *parent, EsBookOrder *order, EsTaskDoneFunc done)
{
    es_run_task(parent, _("Laying Out the Pages"), _("Could Not Print"), make_book_cb, done,
                output_new(parent, order, NULL), output_unref);
}

static void
preview_cb(gpointer data)
{
    const Output *output = data;

    es_print_preview_present(GTK_WINDOW(gtk_widget_get_root(output->parent)), output->order);
}

void
es_output_preview(GtkWidget *parent, EsBookOrder *order)
{
    make_book(parent, order, preview_cb);
}

static void
print_cb(gpointer data)
{
    const Output *output = data;

    es_print_book(GTK_WINDOW(gtk_widget_get_root(output->parent)), output->order);
}

void
es_output_print(GtkWidget *parent, EsBookOrder *order)
{
    make_book(parent, order, print_cb);
}

static gboolean
write_cb(EsTask *task, gpointer data, GError **error)
{
    const Output *output = data;

    if (output->order)
        return es_book_order_write_pdf(output->order, output->file, task, error);
    return es_file_write_bytes(output->file, output->bytes, es_task_get_cancellable(task), error);
}

static void
written_cb(gpointer data)
{
    const Output *output = data;
    g_autofree char *name = es_file_display_name(output->file);

    es_widget_toast(output->parent, _("Saved %s"), name);
}

static void
file_chosen_cb(GFile *file, gpointer data)
{
    Output *output = data;
    g_autofree char *name = es_file_display_name(file);
    g_autofree char *title = g_strdup_printf(_("Writing %s"), name);

    output->file = g_object_ref(file);
    es_run_task(output->parent, title, _("Could Not Export"), write_cb, written_cb,
                g_rc_box_acquire(output), output_unref);
}

/* Takes `output`. */
static void
save(Output *output, const char *title, const char *stem, EsFileType type)
{
    g_autofree char *name = g_strconcat(stem, ".", type.suffixes, NULL);

    es_dialog_save_file(output->parent, title, name, (EsFileType[]){ type, { NULL } },
                        file_chosen_cb, output, output_unref);
}

void
es_output_save_pdf(GtkWidget *parent, EsBookOrder *order)
{
    save(output_new(parent, order, NULL), _("Export as PDF"), order->title,
         (EsFileType){ _("PDF documents"), "pdf" });
}

void
es_output_save_figure(GtkWidget *parent, const EsWorksheet *worksheet, EsImageFormat format,
                      gboolean true_scale)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = es_export_figure(worksheet, format, true_scale, &error);

    if (!bytes) {
        es_dialog_tell(parent, _("Could Not Export"), error->message);
        return;
    }
    save(output_new(parent, NULL, bytes), _("Export the Figure"), es_worksheet_get_title(worksheet),
         format == ES_IMAGE_PNG ? (EsFileType){ _("PNG images"), "png" }
                                : (EsFileType){ _("SVG drawings"), "svg" });
}

void
es_output_save_table(GtkWidget *parent, const EsWorksheet *worksheet, const EsTable *table,
                     const char *title, gboolean as_shown)
{
    char *csv =
        (as_shown ? es_worksheet_table_to_notes : es_worksheet_table_to_csv)(worksheet, table);
    g_autoptr(GBytes) bytes = g_bytes_new_take(csv, strlen(csv));

    save(output_new(parent, NULL, bytes), _("Save the Table"), title,
         (EsFileType){ _("CSV tables"), "csv" });
}

void
es_output_save_points(GtkWidget *parent, const EsWorksheet *worksheet)
{
    g_autoptr(EsJob) points = es_worksheet_collect_points(worksheet);

    es_export_dialog_present_points(parent, points, es_worksheet_get_title(worksheet));
}
