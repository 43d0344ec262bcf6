#include "widgets/job/es-row-selection.h"

struct _EsRowSelection {
    GObject parent_instance;

    GListModel *rows;
    GtkBitset *selected;
};

static void list_model_init(GListModelInterface *iface);
static void selection_model_init(GtkSelectionModelInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE(EsRowSelection, es_row_selection, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL,
                                                        selection_model_init))

static GType
get_item_type(GListModel *model)
{
    return g_list_model_get_item_type(ES_ROW_SELECTION(model)->rows);
}

static guint
get_n_items(GListModel *model)
{
    return g_list_model_get_n_items(ES_ROW_SELECTION(model)->rows);
}

static gpointer
get_item(GListModel *model, guint position)
{
    return g_list_model_get_item(ES_ROW_SELECTION(model)->rows, position);
}

static void
list_model_init(GListModelInterface *iface)
{
    iface->get_item_type = get_item_type;
    iface->get_n_items = get_n_items;
    iface->get_item = get_item;
}

static gboolean
is_selected(GtkSelectionModel *model, guint position)
{
    return gtk_bitset_contains(ES_ROW_SELECTION(model)->selected, position);
}

static GtkBitset *
get_selection_in_range(GtkSelectionModel *model, guint position, guint count)
{
    return gtk_bitset_copy(ES_ROW_SELECTION(model)->selected);
}

static gboolean
set_selection(GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
    EsRowSelection *self = ES_ROW_SELECTION(model);
    g_autoptr(GtkBitset) changes = gtk_bitset_copy(selected);
    g_autoptr(GtkBitset) all = gtk_bitset_new_range(0, get_n_items(G_LIST_MODEL(self)));

    gtk_bitset_difference(changes, self->selected);
    gtk_bitset_intersect(changes, mask);
    gtk_bitset_intersect(changes, all);
    if (gtk_bitset_is_empty(changes))
        return TRUE;

    guint first = gtk_bitset_get_minimum(changes);
    gtk_bitset_difference(self->selected, changes);
    gtk_selection_model_selection_changed(model, first,
                                          gtk_bitset_get_maximum(changes) - first + 1);
    return TRUE;
}

static void
selection_model_init(GtkSelectionModelInterface *iface)
{
    iface->is_selected = is_selected;
    iface->get_selection_in_range = get_selection_in_range;
    iface->set_selection = set_selection;
}

static void
items_changed_cb(EsRowSelection *self, guint position, guint removed, guint added)
{
    gtk_bitset_splice(self->selected, position, removed, added);
    g_list_model_items_changed(G_LIST_MODEL(self), position, removed, added);
}

static void
es_row_selection_finalize(GObject *object)
{
    EsRowSelection *self = ES_ROW_SELECTION(object);

    g_object_unref(self->rows);
    gtk_bitset_unref(self->selected);
    G_OBJECT_CLASS(es_row_selection_parent_class)->finalize(object);
}

static void
es_row_selection_class_init(EsRowSelectionClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_row_selection_finalize;
}

static void
es_row_selection_init(EsRowSelection *self)
{
    self->selected = gtk_bitset_new_empty();
}

GtkSelectionModel *
es_row_selection_new(EsRowList *rows)
{
    EsRowSelection *self = g_object_new(ES_TYPE_ROW_SELECTION, NULL);

    self->rows = g_object_ref(G_LIST_MODEL(rows));
    g_signal_connect_object(rows, "items-changed", G_CALLBACK(items_changed_cb), self,
                            G_CONNECT_SWAPPED);
    return GTK_SELECTION_MODEL(self);
}
