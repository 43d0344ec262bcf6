#include "widgets/job/es-point-grid.h"

#include "viewmodel/es-signal.h"
#include "widgets/es-list-view.h"
#include "widgets/es-widgets.h"
#include "widgets/job/es-point-cell.h"
#include "widgets/job/es-row-selection.h"

#include <glib/gi18n.h>

/* The description takes the rest. */
static const int widths[ES_POINT_COLUMN_COUNT] = { 72, 116, 116, 76, 80 };

typedef struct {
    EsPointGrid *grid;
    EsPointColumn column;
} Column;

struct _EsPointGrid {
    AdwBin parent_instance;

    GtkColumnView *view;

    EsJobFocus *focus;
    EsPointList *list;
    GtkSelectionModel *selection;
    GArray *selected; /* the focus's points that the selection stands for */
    Column columns[ES_POINT_COLUMN_COUNT];
    GPtrArray *cells;
    EsPointCell *editing;
    EsPointColumn column; /* the one last pressed */
    EsPointColumn sorted;
    guint order; /* of the list, when the selection was last made to match */
    gboolean updating;
};

static guint refused_signal;

G_DEFINE_FINAL_TYPE(EsPointGrid, es_point_grid, ADW_TYPE_BIN)

static void
edit(EsPointGrid *self, guint position, EsPointColumn column)
{
    if (self->editing != NULL)
        es_point_cell_stop_editing(self->editing);
    for (guint i = 0; i < self->cells->len; i++) {
        EsPointCell *cell = self->cells->pdata[i];

        if (es_point_cell_get_position(cell) == position &&
            es_point_cell_get_column(cell) == column) {
            es_point_cell_start_editing(cell);
            g_set_weak_pointer(&self->editing, cell);
            return;
        }
    }
}

static void
activate_cb(EsPointGrid *self, guint position)
{
    edit(self, position, self->column);
}

static void
pressed_cb(EsPointGrid *self, EsPointCell *cell)
{
    self->column = es_point_cell_get_column(cell);
}

static void
typed_cb(EsPointGrid *self, int step, EsPointCell *cell)
{
    EsPointColumn next = es_point_cell_get_column(cell) + step;
    g_autoptr(GError) error = NULL;

    if (!es_point_cell_commit(cell, &error)) {
        g_signal_emit(self, refused_signal, 0, error->message);
        return;
    }
    es_point_cell_stop_editing(cell);
    if (step != 0 && next < ES_POINT_COLUMN_COUNT)
        edit(self, es_point_cell_get_position(cell), next);
}

static void
stopped_cb(EsPointGrid *self)
{
    g_clear_weak_pointer(&self->editing);
    g_signal_emit(self, refused_signal, 0, NULL);
}

static void
setup_cb(const Column *column, GtkListItem *item)
{
    EsPointGrid *self = column->grid;
    GtkWidget *cell =
        es_point_cell_new(es_job_focus_get_document(self->focus), self->list, column->column, item);

    g_signal_connect_object(cell, "pressed", G_CALLBACK(pressed_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(cell, "typed", G_CALLBACK(typed_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(cell, "stopped", G_CALLBACK(stopped_cb), self, G_CONNECT_SWAPPED);
    g_ptr_array_add(self->cells, g_object_ref(cell));
    gtk_list_item_set_child(item, cell);
}

static void
teardown_cb(const Column *column, GtkListItem *item)
{
    g_ptr_array_remove_fast(column->grid->cells, gtk_list_item_get_child(item));
}

static void
remember_selected(EsPointGrid *self, const GArray *indices)
{
    g_autoptr(GArray) old = self->selected;

    self->selected = g_array_ref((GArray *) indices);
}

static void
list_changed_cb(EsPointGrid *self)
{
    const GArray *indices = es_job_focus_get(self->focus)->points;
    guint order = es_point_list_get_order(self->list);

    if (indices == self->selected && order == self->order)
        return;

    g_autoptr(GArray) positions = es_point_list_find_selected(self->list);
    g_autoptr(GtkBitset) wanted = gtk_bitset_new_empty();
    g_autoptr(GtkBitset) all =
        gtk_bitset_new_range(0, g_list_model_get_n_items(G_LIST_MODEL(self->list)));

    for (guint i = 0; i < positions->len; i++)
        gtk_bitset_add(wanted, g_array_index(positions, guint, i));
    self->order = order;
    remember_selected(self, indices);
    self->updating = TRUE;
    gtk_selection_model_set_selection(self->selection, wanted, all);
    self->updating = FALSE;
    if (positions->len > 0)
        es_list_view_reveal(GTK_WIDGET(self->view), g_array_index(positions, guint, 0));
}

static void
selection_changed_cb(EsPointGrid *self)
{
    g_autoptr(GtkBitset) positions = gtk_selection_model_get_selection(self->selection);
    g_autoptr(GArray) indices = g_array_new(FALSE, FALSE, sizeof(guint));
    GtkBitsetIter iter;
    guint position = 0;

    if (self->updating)
        return;
    for (gtk_bitset_iter_init_first(&iter, positions, &position); gtk_bitset_iter_is_valid(&iter);
         gtk_bitset_iter_next(&iter, &position)) {
        guint index = es_point_list_get_index(self->list, position);

        g_array_append_val(indices, index);
    }
    remember_selected(self, indices);
    es_job_focus_set_points(self->focus, indices);
    gtk_widget_activate_action(GTK_WIDGET(self), "job.reveal", NULL);
}

static int
name_column_cb(gconstpointer a, gconstpointer b, gpointer data)
{
    const Column *column = data;

    column->grid->sorted = column->column;
    return GTK_ORDERING_SMALLER;
}

/* Before GTK 4.10 a column view will not say how it is sorted, but its sorter can be tried out: the
 * first column's own answers, and is reversed if that runs downward. */
static void
sorter_changed_cb(EsPointGrid *self, GtkSorterChange change, GtkSorter *sorter)
{
    self->sorted = ES_POINT_COLUMN_COUNT;

    GtkOrdering order = gtk_sorter_compare(sorter, self, self->list);
    es_point_list_set_sort(self->list, self->sorted, order == GTK_ORDERING_LARGER);
}

static void
add_column(EsPointGrid *self, EsPointColumn id)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_autoptr(GtkColumnViewColumn) column =
        gtk_column_view_column_new(es_point_column_title(id), factory);
    g_autoptr(GtkSorter) sorter =
        GTK_SORTER(gtk_custom_sorter_new(name_column_cb, &self->columns[id], NULL));

    self->columns[id] = (Column){ self, id };
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(setup_cb), &self->columns[id]);
    g_signal_connect_swapped(factory, "teardown", G_CALLBACK(teardown_cb), &self->columns[id]);
    gtk_column_view_column_set_sorter(column, sorter);
    gtk_column_view_column_set_fixed_width(column, widths[id]);
    gtk_column_view_column_set_resizable(column, TRUE);
    gtk_column_view_column_set_expand(column, id == ES_POINT_DESCRIPTION);
    gtk_column_view_append_column(self->view, column);
    es_column_view_align_heading(self->view, id, id != ES_POINT_NAME && id != ES_POINT_DESCRIPTION);
}

static void
es_point_grid_dispose(GObject *object)
{
    EsPointGrid *self = ES_POINT_GRID(object);

    g_clear_weak_pointer(&self->editing);
    if (adw_bin_get_child(ADW_BIN(self)) != NULL) {
        g_signal_handlers_disconnect_by_data(gtk_column_view_get_sorter(self->view), self);
        gtk_column_view_set_model(self->view, NULL);
    }
    G_OBJECT_CLASS(es_point_grid_parent_class)->dispose(object);
}

static void
es_point_grid_finalize(GObject *object)
{
    EsPointGrid *self = ES_POINT_GRID(object);

    g_ptr_array_unref(self->cells);
    g_clear_pointer(&self->selected, g_array_unref);
    g_object_unref(self->selection);
    g_object_unref(self->list);
    g_object_unref(self->focus);
    G_OBJECT_CLASS(es_point_grid_parent_class)->finalize(object);
}

static void
es_point_grid_class_init(EsPointGridClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = es_point_grid_dispose;
    G_OBJECT_CLASS(klass)->finalize = es_point_grid_finalize;
    refused_signal = es_signal_new_with("refused", klass, G_TYPE_STRING);
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-point-grid.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsPointGrid, view);
    gtk_widget_class_bind_template_callback(widget_class, activate_cb);
}

static void
es_point_grid_init(EsPointGrid *self)
{
    self->cells = g_ptr_array_new_with_free_func(g_object_unref);
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
es_point_grid_new(EsJobFocus *focus, EsPointList *list)
{
    EsPointGrid *self = g_object_new(ES_TYPE_POINT_GRID, NULL);

    self->focus = g_object_ref(focus);
    self->list = g_object_ref(list);
    self->selection = es_row_selection_new(ES_ROW_LIST(list));
    for (EsPointColumn column = 0; column < ES_POINT_COLUMN_COUNT; column++)
        add_column(self, column);
    gtk_column_view_set_model(self->view, self->selection);

    g_signal_connect_object(list, "changed", G_CALLBACK(list_changed_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->selection, "selection-changed", G_CALLBACK(selection_changed_cb),
                            self, G_CONNECT_SWAPPED);
    g_signal_connect_swapped(gtk_column_view_get_sorter(self->view), "changed",
                             G_CALLBACK(sorter_changed_cb), self);
    list_changed_cb(self);
    return GTK_WIDGET(self);
}

void
es_point_grid_edit(EsPointGrid *self, EsPointColumn column)
{
    g_autoptr(GtkBitset) positions = gtk_selection_model_get_selection(self->selection);

    if (gtk_bitset_is_empty(positions))
        return;
    es_list_view_reveal(GTK_WIDGET(self->view), gtk_bitset_get_minimum(positions));
    edit(self, gtk_bitset_get_minimum(positions), column);
}

void
es_point_grid_sort(EsPointGrid *self, EsPointColumn column)
{
    g_autoptr(GtkColumnViewColumn) heading =
        g_list_model_get_item(gtk_column_view_get_columns(self->view), column);

    gtk_column_view_sort_by_column(self->view, heading, GTK_SORT_ASCENDING);
}
