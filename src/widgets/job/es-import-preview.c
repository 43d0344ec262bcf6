#include "widgets/job/es-import-preview.h"

#include "widgets/es-widgets.h"
#include "widgets/job/es-columns-row.h"

#include <glib/gi18n.h>

#define MAX_SHOWN_COLUMNS 12
#define CELL_CHARACTERS 24

struct _EsImportPreview {
    GtkBox parent_instance;

    GtkListBox *choices;
    AdwComboRow *unit;
    GtkScrolledWindow *table;
    GtkLabel *facts;

    EsImporter *importer;
    EsEntryRow *columns;
};

G_DEFINE_FINAL_TYPE(EsImportPreview, es_import_preview, GTK_TYPE_BOX)

static void
attach_cell(GtkGrid *grid, const char *text, guint column, guint row, const char *css_class)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "single-line-mode", TRUE,
                     "max-width-chars", CELL_CHARACTERS, NULL);

    if (g_utf8_strlen(text, -1) > CELL_CHARACTERS) {
        gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
        gtk_label_set_width_chars(GTK_LABEL(label), CELL_CHARACTERS);
    }
    gtk_widget_add_css_class(label, css_class);
    gtk_grid_attach(grid, label, (int) column, (int) row, 1, 1);
}

static GtkWidget *
new_table(const EsImport *preview)
{
    GtkGrid *grid =
        g_object_new(GTK_TYPE_GRID, "column-spacing", 20, "row-spacing", 3, "margin-top", 8,
                     "margin-bottom", 8, "margin-start", 12, "margin-end", 12, NULL);

    for (guint column = 0; column < MAX_SHOWN_COLUMNS && preview->columns[column] != '\0'; column++)
        attach_cell(grid, es_column_title(preview->columns[column]), column, 0, "heading");
    for (guint row = 0; row < preview->rows->len; row++) {
        char **cells = preview->rows->pdata[row];

        for (guint column = 0; column < MAX_SHOWN_COLUMNS && cells[column] != NULL; column++)
            attach_cell(grid, cells[column], column, row + 1,
                        row == 0 && preview->has_header ? "dim-label" : "numeric");
    }
    return GTK_WIDGET(grid);
}

static void
update(EsImportPreview *self)
{
    if (es_importer_get_stage(self->importer) != ES_IMPORT_PREVIEWING)
        return;

    const EsImport *preview = es_importer_get_preview(self->importer);
    g_autofree char *facts = es_importer_describe_preview(self->importer);

    es_columns_row_set_refusal(self->columns, es_importer_get_refusal(self->importer));
    gtk_scrolled_window_set_child(self->table, new_table(preview));
    gtk_label_set_label(self->facts, facts);
}

static void
columns_cb(EsImportPreview *self)
{
    if (es_importer_get_stage(self->importer) == ES_IMPORT_PREVIEWING)
        es_importer_set_columns(self->importer, es_entry_row_get_text(self->columns));
}

static void
unit_cb(EsImportPreview *self)
{
    es_importer_set_unit(self->importer, adw_combo_row_get_selected(self->unit));
}

static void
es_import_preview_finalize(GObject *object)
{
    g_object_unref(ES_IMPORT_PREVIEW(object)->importer);
    G_OBJECT_CLASS(es_import_preview_parent_class)->finalize(object);
}

static void
es_import_preview_class_init(EsImportPreviewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_import_preview_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                ES_RESOURCE("job/es-import-preview.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsImportPreview, choices);
    gtk_widget_class_bind_template_child(widget_class, EsImportPreview, unit);
    gtk_widget_class_bind_template_child(widget_class, EsImportPreview, table);
    gtk_widget_class_bind_template_child(widget_class, EsImportPreview, facts);
}

static void
es_import_preview_init(EsImportPreview *self)
{
    g_autoptr(GtkStringList) units = gtk_string_list_new(NULL);

    gtk_widget_init_template(GTK_WIDGET(self));
    for (EsUnit unit = ES_UNIT_FOOT; unit <= ES_UNIT_METRE; unit++)
        gtk_string_list_append(units, es_unit_name(unit));
    adw_combo_row_set_model(self->unit, G_LIST_MODEL(units));
}

GtkWidget *
es_import_preview_new(EsImporter *importer, EsUnit unit)
{
    EsImportPreview *self = g_object_new(ES_TYPE_IMPORT_PREVIEW, NULL);

    self->importer = g_object_ref(importer);
    self->columns = es_columns_row_new(es_importer_get_preview(importer)->columns);
    gtk_list_box_prepend(self->choices, GTK_WIDGET(self->columns));
    adw_combo_row_set_selected(self->unit, unit);

    g_signal_connect_object(self->columns, "edited", G_CALLBACK(columns_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->unit, "notify::selected", G_CALLBACK(unit_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(importer, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}
