#include "widgets/es-table-pane.h"

#include "viewmodel/es-form.h"
#include "viewmodel/es-signal.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-list-view.h"
#include "widgets/es-output.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

/* It asks for the height of this many rows and its headings; the user can drag it taller. */
#define MOST_ROWS_SHOWN 11
#define ROW_HEIGHT 19
#define HEADING_HEIGHT 36

#define ITEM "es-item"
#define COLUMN "es-column"

struct _EsTablePane {
    GtkWidget parent_instance;

    GtkLabel *title;
    GtkScrolledWindow *scroller;
    GtkColumnView *view;

    EsOpenSheet *sheet;
    EsTableModel *model;
    GHashTable *cells; /* the GtkInscriptions that are on the screen */
    GArray *widths;    /* of guint, in characters */
    guint menu_row;
    guint menu_column;
};

static guint pointed_signal;

G_DEFINE_FINAL_TYPE(EsTablePane, es_table_pane, GTK_TYPE_WIDGET)

static guint
row_of(gpointer cell)
{
    return gtk_list_item_get_position(g_object_get_data(cell, ITEM));
}

static guint
column_of(gpointer cell)
{
    return GPOINTER_TO_UINT(g_object_get_data(cell, COLUMN));
}

static gboolean
is_text(const EsTable *table, guint column)
{
    return g_array_index(table->columns, EsColumn, column).quantity == ES_QUANTITY_TEXT;
}

static void
fill_cell(EsTablePane *self, GtkInscription *cell)
{
    const EsTable *table = es_table_model_get_table(self->model);
    guint column = column_of(cell);

    if (!table || column >= self->widths->len || column >= table->columns->len)
        return;
    gtk_inscription_set_text(cell, es_table_model_get_text(self->model, row_of(cell), column));
    gtk_inscription_set_min_chars(cell, g_array_index(self->widths, guint, column));
    gtk_inscription_set_xalign(cell, is_text(table, column) ? 0 : 1);
    if (column == 0 && row_of(cell) < es_table_count_rows(table)) {
        g_autoptr(GString) spoken = g_string_new(NULL);

        es_table_append_row(table, row_of(cell), spoken);
        es_list_view_name_row(GTK_WIDGET(cell), spoken->str);
    }
}

static void
cell_mapped_cb(EsTablePane *self, GtkInscription *cell)
{
    g_hash_table_add(self->cells, cell);
    fill_cell(self, cell);
}

static void
cell_unmapped_cb(EsTablePane *self, GtkInscription *cell)
{
    g_hash_table_remove(self->cells, cell);
}

static void
setup_cb(EsTablePane *self, GtkListItem *item, GObject *factory)
{
    GObject *cell = g_object_new(GTK_TYPE_INSCRIPTION, "text-overflow",
                                 GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);

    g_object_set_data(cell, ITEM, item);
    g_object_set_data(cell, COLUMN, g_object_get_data(factory, COLUMN));
    g_signal_connect_swapped(cell, "map", G_CALLBACK(cell_mapped_cb), self);
    g_signal_connect_swapped(cell, "unmap", G_CALLBACK(cell_unmapped_cb), self);
    gtk_list_item_set_child(item, GTK_WIDGET(cell));
}

static void
bind_cb(EsTablePane *self, GtkListItem *item)
{
    fill_cell(self, GTK_INSCRIPTION(gtk_list_item_get_child(item)));
}

static GtkColumnViewColumn *
ensure_column(EsTablePane *self, guint index)
{
    GtkColumnViewColumn *column =
        g_list_model_get_item(gtk_column_view_get_columns(self->view), index);
    GtkListItemFactory *factory;

    if (column)
        return column;
    factory = gtk_signal_list_item_factory_new();
    g_object_set_data(G_OBJECT(factory), COLUMN, GUINT_TO_POINTER(index));
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(setup_cb), self);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(bind_cb), self);
    column = gtk_column_view_column_new(NULL, factory);
    gtk_column_view_column_set_expand(column, TRUE);
    gtk_column_view_append_column(self->view, column);
    return column;
}

static void
update_columns(EsTablePane *self, const EsTable *table)
{
    guint count = table->columns->len;
    guint made = g_list_model_get_n_items(gtk_column_view_get_columns(self->view));

    g_array_set_size(self->widths, count);
    for (guint i = 0; i < count; i++)
        g_array_index(self->widths, guint, i) = es_table_model_measure(self->model, i);
    for (guint i = 0; i < MAX(count, made); i++) {
        g_autoptr(GtkColumnViewColumn) column = ensure_column(self, i);

        gtk_column_view_column_set_visible(column, i < count);
        if (i < count)
            gtk_column_view_column_set_title(column,
                                             g_array_index(table->columns, EsColumn, i).heading);
    }
}

static void
update(EsTablePane *self)
{
    static const char *const actions[] = { "table.copy", "table.copy-cell", "table.copy-row",
                                           "table.save", "table.save-notes" };
    const EsTable *table = es_table_model_get_table(self->model);
    gboolean stale = es_open_sheet_is_stale(self->sheet);
    g_autoptr(GList) cells = NULL;

    gtk_widget_set_visible(GTK_WIDGET(self), table != NULL);
    if (!table)
        return;
    gtk_label_set_label(self->title,
                        es_table_get_title(es_open_sheet_get_solved(self->sheet), table));
    es_widget_set_class(GTK_WIDGET(self->view), "stale", stale);
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_action_set_enabled(GTK_WIDGET(self), actions[i], !stale);
    gtk_scrolled_window_set_min_content_height(
        self->scroller,
        HEADING_HEIGHT + ROW_HEIGHT * (int) CLAMP(es_table_count_rows(table), 4, MOST_ROWS_SHOWN));
    update_columns(self, table);
    for (guint i = 0; i < table->columns->len; i++)
        es_column_view_align_heading(self->view, i, !is_text(table, i));
    cells = g_hash_table_get_keys(self->cells);
    for (const GList *cell = cells; cell; cell = cell->next)
        fill_cell(self, cell->data);
}

static gpointer
pick_cell(EsTablePane *self, double x, double y)
{
    GtkWidget *widget = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT);

    if (widget && !GTK_IS_INSCRIPTION(widget))
        widget = gtk_widget_get_first_child(widget);
    return g_hash_table_contains(self->cells, widget) ? widget : NULL;
}

static void
motion_cb(EsTablePane *self, double x, double y)
{
    gpointer cell = pick_cell(self, x, y);
    g_autofree char *key =
        cell ? es_table_model_get_key(self->model, row_of(cell), column_of(cell)) : NULL;

    g_signal_emit(self, pointed_signal, 0, key);
}

static void
leave_cb(EsTablePane *self)
{
    g_signal_emit(self, pointed_signal, 0, NULL);
}

static char *
get_record_key(EsTablePane *self)
{
    g_autofree char *key = es_table_model_get_key(self->model, self->menu_row, self->menu_column);

    return key ? g_strconcat(ES_RECORD_PREFIX, key, NULL) : NULL;
}

static void
add_cell_item(GMenu *menu, const char *label, const char *action, guint column)
{
    es_menu_append_plain(menu, label, action, g_variant_new_uint32(column));
}

/* For one cell; or, from the keyboard, which stops only at rows, for all the cells of its row. */
static void
show_menu(EsTablePane *self, gpointer cell, gboolean whole_row, double x, double y)
{
    const EsTable *table = es_table_model_get_table(self->model);
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) values = g_menu_new();
    g_autoptr(GMenu) records = g_menu_new();

    self->menu_row = row_of(cell);
    for (guint i = 0; i < table->columns->len; i++) {
        const char *heading = g_array_index(table->columns, EsColumn, i).heading;
        g_autofree char *key = es_table_model_get_key(self->model, self->menu_row, i);

        if (whole_row || i == column_of(cell))
            add_cell_item(whole_row ? values : menu, whole_row ? heading : _("Copy Value"),
                          "table.copy-cell", i);
        if (key && (whole_row || i == column_of(cell)))
            add_cell_item(records, whole_row ? heading : _("Record Figure…"), "table.record", i);
    }
    if (whole_row)
        g_menu_append_submenu(menu, _("Copy Value"), G_MENU_MODEL(values));
    g_menu_append(menu, _("Copy _Row"), "table.copy-row");
    g_menu_append(menu, _("Copy _Table"), "table.copy");
    if (!whole_row)
        g_menu_append_section(menu, NULL, G_MENU_MODEL(records));
    else if (g_menu_model_get_n_items(G_MENU_MODEL(records)) > 0)
        g_menu_append_submenu(menu, _("Record Figure"), G_MENU_MODEL(records));
    es_widget_show_menu(GTK_WIDGET(self), G_MENU_MODEL(menu), x, y);
}

static void
menu_cb(EsTablePane *self, int presses, double x, double y)
{
    gpointer cell = pick_cell(self, x, y);

    if (cell)
        show_menu(self, cell, FALSE, x, y);
}

static gboolean
key_pressed_cb(EsTablePane *self, guint key, guint code, GdkModifierType state)
{
    GtkWidget *row = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
    GtkWidget *cell = row;
    double x;
    double y;

    while (cell && !g_hash_table_contains(self->cells, cell))
        cell = gtk_widget_get_first_child(cell);
    if (!es_key_asks_for_menu(key, state) || !cell ||
        !gtk_widget_translate_coordinates(row, GTK_WIDGET(self), gtk_widget_get_width(row) / 2.0,
                                          gtk_widget_get_height(row), &x, &y))
        return GDK_EVENT_PROPAGATE;
    show_menu(self, cell, TRUE, x, y);
    return GDK_EVENT_STOP;
}

static gboolean
record_entered_cb(const char *text, gpointer data, GError **error)
{
    EsTablePane *self = data;
    g_autofree char *key = get_record_key(self);
    EsDocument *document = es_open_sheet_get_document(self->sheet);
    const char *refusal;

    es_document_end_gesture(document);
    es_open_sheet_set_text(self->sheet, key, text);
    refusal = es_form_get_value(self->sheet, key).refusal;
    if (!refusal)
        return TRUE;
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA, refusal);
    es_document_cancel_gesture(document);
    return FALSE;
}

static void
record_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsTablePane *self = ES_TABLE_PANE(widget);
    g_autofree char *key = NULL;

    self->menu_column = g_variant_get_uint32(parameter);
    key = get_record_key(self);
    if (key)
        es_dialog_ask_text(widget, _("Record Figure"), _("What does the plan say for this value?"),
                           _("_Compare"), es_form_get_value(self->sheet, key).text,
                           record_entered_cb, self, NULL);
}

static void
copy_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsTablePane *self = ES_TABLE_PANE(widget);
    const EsTable *table = es_table_model_get_table(self->model);
    g_autoptr(GString) text = g_string_new(NULL);

    if (g_str_equal(action, "table.copy"))
        es_table_append_text(table, text);
    else if (g_str_equal(action, "table.copy-cell"))
        g_string_append(text, es_table_model_get_text(self->model, self->menu_row,
                                                      g_variant_get_uint32(parameter)));
    else if (self->menu_row < es_table_count_rows(table))
        es_table_append_row(table, self->menu_row, text);
    es_widget_copy(widget, text->str);
}

static void
row_activated_cb(EsTablePane *self, guint row)
{
    self->menu_row = row;
    gtk_widget_activate_action(GTK_WIDGET(self), "table.copy-row", NULL);
}

static void
save_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsTablePane *self = ES_TABLE_PANE(widget);

    es_output_save_table(widget, es_table_model_get_worksheet(self->model),
                         es_table_model_get_table(self->model), gtk_label_get_label(self->title),
                         g_str_equal(action, "table.save-notes"));
}

static void
close_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    es_table_model_show(ES_TABLE_PANE(widget)->model, NULL);
}

static void
es_table_pane_dispose(GObject *object)
{
    es_widget_unparent_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(es_table_pane_parent_class)->dispose(object);
}

static void
es_table_pane_finalize(GObject *object)
{
    EsTablePane *self = ES_TABLE_PANE(object);

    g_object_unref(self->sheet);
    g_object_unref(self->model);
    g_hash_table_unref(self->cells);
    g_array_unref(self->widths);
    G_OBJECT_CLASS(es_table_pane_parent_class)->finalize(object);
}

static void
es_table_pane_class_init(EsTablePaneClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = es_table_pane_dispose;
    G_OBJECT_CLASS(klass)->finalize = es_table_pane_finalize;
    pointed_signal = es_signal_new_with("pointed", klass, G_TYPE_STRING);

    gtk_widget_class_install_action(widget_class, "table.copy", NULL, copy_cb);
    gtk_widget_class_install_action(widget_class, "table.copy-cell", "u", copy_cb);
    gtk_widget_class_install_action(widget_class, "table.copy-row", NULL, copy_cb);
    gtk_widget_class_install_action(widget_class, "table.record", "u", record_cb);
    gtk_widget_class_install_action(widget_class, "table.save", NULL, save_cb);
    gtk_widget_class_install_action(widget_class, "table.save-notes", NULL, save_cb);
    gtk_widget_class_install_action(widget_class, "table.close", NULL, close_cb);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "table.copy",
                                        NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "table.close", NULL);

    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("es-table-pane.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsTablePane, title);
    gtk_widget_class_bind_template_child(widget_class, EsTablePane, scroller);
    gtk_widget_class_bind_template_child(widget_class, EsTablePane, view);
    gtk_widget_class_bind_template_callback(widget_class, motion_cb);
    gtk_widget_class_bind_template_callback(widget_class, leave_cb);
    gtk_widget_class_bind_template_callback(widget_class, menu_cb);
    gtk_widget_class_bind_template_callback(widget_class, key_pressed_cb);
    gtk_widget_class_bind_template_callback(widget_class, row_activated_cb);
}

static void
es_table_pane_init(EsTablePane *self)
{
    self->cells = g_hash_table_new(NULL, NULL);
    self->widths = g_array_new(FALSE, TRUE, sizeof(guint));
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
es_table_pane_new(EsOpenSheet *sheet, EsTableModel *model)
{
    EsTablePane *self = g_object_new(ES_TYPE_TABLE_PANE, NULL);
    g_autoptr(GtkNoSelection) rows = gtk_no_selection_new(g_object_ref(G_LIST_MODEL(model)));

    self->sheet = g_object_ref(sheet);
    self->model = g_object_ref(model);
    g_signal_connect_object(model, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    gtk_column_view_set_model(self->view, GTK_SELECTION_MODEL(rows));
    return GTK_WIDGET(self);
}
