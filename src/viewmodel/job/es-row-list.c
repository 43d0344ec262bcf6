#include "viewmodel/job/es-row-list.h"

#include "viewmodel/es-signal.h"

typedef struct {
    guint count;
} EsRowListPrivate;

static guint changed_signal;

static void list_model_init(GListModelInterface *iface);

G_DEFINE_ABSTRACT_TYPE_WITH_CODE(EsRowList, es_row_list, G_TYPE_OBJECT,
                                 G_ADD_PRIVATE(EsRowList)
                                     G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init))

static GType
get_item_type(GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint
get_n_items(GListModel *model)
{
    const EsRowListPrivate *priv = es_row_list_get_instance_private(ES_ROW_LIST(model));

    return priv->count;
}

static gpointer
get_item(GListModel *model, guint position)
{
    return position < get_n_items(model) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init(GListModelInterface *iface)
{
    iface->get_item_type = get_item_type;
    iface->get_n_items = get_n_items;
    iface->get_item = get_item;
}

static void
es_row_list_class_init(EsRowListClass *klass)
{
    changed_signal = es_signal_new("changed", klass);
}

static void
es_row_list_init(EsRowList *self)
{
}

void
es_row_list_update(EsRowList *self, guint count)
{
    EsRowListPrivate *priv = es_row_list_get_instance_private(self);
    guint old = priv->count;
    guint kept = MIN(old, count);

    priv->count = count;
    if (old != count)
        g_list_model_items_changed(G_LIST_MODEL(self), kept, old - kept, count - kept);
    g_signal_emit(self, changed_signal, 0);
}
