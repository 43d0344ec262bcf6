#include "widgets/job/es-point-table.h"

#include "widgets/es-dialogs.h"
#include "widgets/es-widgets.h"
#include "widgets/job/es-point-adder.h"
#include "widgets/job/es-point-grid.h"

#include <glib/gi18n.h>

struct _EsPointTable {
    GtkBox parent_instance;

    GtkEditable *search;
    GtkToggleButton *adding;
    AdwBin *grid;
    AdwStatusPage *empty;
    GtkLabel *refusal;
    AdwBin *adder;
    GtkInscription *status;

    EsJobFocus *focus;
    EsPointList *list;
};

G_DEFINE_FINAL_TYPE(EsPointTable, es_point_table, GTK_TYPE_BOX)

static EsPointGrid *
get_grid(EsPointTable *self)
{
    return ES_POINT_GRID(adw_bin_get_child(self->grid));
}

static void
update(EsPointTable *self)
{
    static const char *const actions[] = { "points.edit", "points.rename", "points.detach",
                                           "points.delete" };
    GtkWidget *widget = GTK_WIDGET(self);
    guint rows = g_list_model_get_n_items(G_LIST_MODEL(self->list));
    gboolean none = es_job_count(es_job_focus_get_job(self->focus), ES_ITEM_POINT) == 0;
    g_autofree char *status = es_point_list_summarize(self->list);

    gtk_widget_set_visible(GTK_WIDGET(self->grid), rows > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->empty), rows == 0);
    if (rows == 0) {
        adw_status_page_set_title(self->empty, none ? _("No Points Yet") : _("No Point Matches"));
        adw_status_page_set_description(
            self->empty, none ? _("Import a point file, type points in, or click them on the plan.")
                              : _("Search for part of a name or a description, or for a range of "
                                  "numbers such as 100-199."));
    }
    gtk_inscription_set_text(self->status, status);
    gtk_widget_action_set_enabled(widget, "points.copy", rows > 0);
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_action_set_enabled(widget, actions[i],
                                      es_job_focus_get(self->focus)->points->len > 0);
}

static void
search_cb(EsPointTable *self)
{
    es_point_list_set_search(self->list, gtk_editable_get_text(self->search));
}

static void
stop_search_cb(EsPointTable *self)
{
    gtk_editable_set_text(self->search, "");
}

static void
adding_cb(EsPointTable *self)
{
    gboolean adding = gtk_toggle_button_get_active(self->adding);

    if (adding && adw_bin_get_child(self->adder) == NULL)
        adw_bin_set_child(self->adder, es_point_adder_new(self->focus));
    gtk_widget_set_visible(GTK_WIDGET(self->adder), adding);
    if (adding)
        es_point_adder_start_typing(ES_POINT_ADDER(adw_bin_get_child(self->adder)));
}

static void
edit_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    es_point_grid_edit(get_grid(ES_POINT_TABLE(widget)),
                       g_str_equal(action, "points.rename") ? ES_POINT_NAME : ES_POINT_NORTHING);
}

static void
sort_cb(GtkWidget *widget, const char *action, GVariant *column)
{
    es_point_grid_sort(get_grid(ES_POINT_TABLE(widget)), g_variant_get_uint32(column));
}

static void
copy_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    g_autofree char *text = es_point_list_write(ES_POINT_TABLE(widget)->list);

    es_widget_copy(widget, text);
}

static void
change_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsJobFocus *focus = ES_POINT_TABLE(widget)->focus;
    g_autoptr(GArray) indices = g_array_ref((GArray *) es_job_focus_get(focus)->points);
    gboolean deleting = g_str_equal(action, "points.delete");
    g_autoptr(GError) error = NULL;

    if (!(deleting ? es_points_delete : es_points_detach)(es_job_focus_get_document(focus), indices,
                                                          &error))
        es_dialog_tell(widget, deleting ? _("Nothing Was Deleted") : _("Nothing Was Detached"),
                       error->message);
    else if (deleting)
        es_widget_toast(widget, ngettext("Deleted %u point", "Deleted %u points", indices->len),
                        indices->len);
}

static void
es_point_table_finalize(GObject *object)
{
    EsPointTable *self = ES_POINT_TABLE(object);

    g_object_unref(self->list);
    g_object_unref(self->focus);
    G_OBJECT_CLASS(es_point_table_parent_class)->finalize(object);
}

static void
es_point_table_class_init(EsPointTableClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_point_table_finalize;
    gtk_widget_class_install_action(widget_class, "points.edit", NULL, edit_cb);
    gtk_widget_class_install_action(widget_class, "points.rename", NULL, edit_cb);
    gtk_widget_class_install_action(widget_class, "points.sort", "u", sort_cb);
    gtk_widget_class_install_action(widget_class, "points.copy", NULL, copy_cb);
    gtk_widget_class_install_action(widget_class, "points.detach", NULL, change_cb);
    gtk_widget_class_install_action(widget_class, "points.delete", NULL, change_cb);

    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-point-table.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsPointTable, search);
    gtk_widget_class_bind_template_child(widget_class, EsPointTable, adding);
    gtk_widget_class_bind_template_child(widget_class, EsPointTable, grid);
    gtk_widget_class_bind_template_child(widget_class, EsPointTable, empty);
    gtk_widget_class_bind_template_child(widget_class, EsPointTable, refusal);
    gtk_widget_class_bind_template_child(widget_class, EsPointTable, adder);
    gtk_widget_class_bind_template_child(widget_class, EsPointTable, status);
    gtk_widget_class_bind_template_callback(widget_class, search_cb);
    gtk_widget_class_bind_template_callback(widget_class, stop_search_cb);
    gtk_widget_class_bind_template_callback(widget_class, adding_cb);
}

static void
es_point_table_init(EsPointTable *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
es_point_table_new(EsJobFocus *focus)
{
    EsPointTable *self = g_object_new(ES_TYPE_POINT_TABLE, NULL);

    self->focus = g_object_ref(focus);
    self->list = es_point_list_new(focus);
    adw_bin_set_child(self->grid, es_point_grid_new(focus, self->list));
    g_signal_connect_object(get_grid(self), "refused", G_CALLBACK(es_label_show), self->refusal,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->list, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}
