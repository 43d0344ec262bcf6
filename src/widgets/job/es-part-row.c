#include "widgets/job/es-part-row.h"

#include "widgets/es-list-view.h"
#include "widgets/es-widgets.h"

struct _EsPartRow {
    GtkBox parent_instance;

    /* Inscriptions, since a label that changed would lay the whole list out again. */
    GtkInscription *title;
    GtkInscription *detail;
    GtkLabel *fault;

    EsPartList *list;
    guint position;
};

G_DEFINE_FINAL_TYPE(EsPartRow, es_part_row, GTK_TYPE_BOX)

static void
update(EsPartRow *self)
{
    g_auto(EsPartText) text = es_part_list_describe(self->list, self->position);
    g_autofree char *spoken = g_strjoin(". ", text.title ? text.title : "",
                                        text.detail ? text.detail : "", text.fault, NULL);

    es_list_view_name_row(GTK_WIDGET(self), spoken);
    gtk_inscription_set_text(self->title, text.title);
    gtk_inscription_set_text(self->detail, text.detail);
    gtk_inscription_set_min_lines(self->detail, text.detail && strchr(text.detail, '\n') ? 2 : 1);
    es_label_show(self->fault, text.fault);
}

static void
list_changed_cb(EsPartRow *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        update(self);
}

static void
position_cb(EsPartRow *self, GParamSpec *pspec, GtkListItem *item)
{
    self->position = gtk_list_item_get_position(item);
    update(self);
}

static void
es_part_row_finalize(GObject *object)
{
    g_object_unref(ES_PART_ROW(object)->list);
    G_OBJECT_CLASS(es_part_row_parent_class)->finalize(object);
}

static void
es_part_row_class_init(EsPartRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_part_row_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-part-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsPartRow, title);
    gtk_widget_class_bind_template_child(widget_class, EsPartRow, detail);
    gtk_widget_class_bind_template_child(widget_class, EsPartRow, fault);
}

static void
es_part_row_init(EsPartRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(update), NULL);
}

GtkWidget *
es_part_row_new(EsPartList *list, GtkListItem *item)
{
    EsPartRow *self = g_object_new(ES_TYPE_PART_ROW, NULL);

    self->list = g_object_ref(list);
    g_signal_connect_object(list, "changed", G_CALLBACK(list_changed_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(item, "notify::position", G_CALLBACK(position_cb), self,
                            G_CONNECT_SWAPPED);
    position_cb(self, NULL, item);
    return GTK_WIDGET(self);
}
