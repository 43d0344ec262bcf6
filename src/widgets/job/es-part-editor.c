#include "widgets/job/es-part-editor.h"

#include "widgets/es-list-view.h"
#include "widgets/es-widgets.h"
#include "widgets/job/es-part-form.h"
#include "widgets/job/es-part-row.h"

#include <glib/gi18n.h>

struct _EsPartEditor {
    GtkBox parent_instance;

    GtkWidget *scroller;
    GtkListView *rows;
    GtkLabel *hint;
    GtkWidget *form_scroller;
    AdwClamp *form; /* which gives wrapped text a width to be measured at */
    GtkWidget *buttons;
    GtkBox *adders;
    GtkWidget *movers;

    EsPartList *list; /* the selection owns it */
    GtkSingleSelection *selection;
    guint shown; /* the part that was last scrolled to */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(EsPartEditor, es_part_editor, GTK_TYPE_BOX)

static void
update_buttons(EsPartEditor *self, const EsPartOffer *offer)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self->adders));

    for (guint i = 0; i < ES_MAX_ADDERS; i++, button = gtk_widget_get_next_sibling(button)) {
        const char *label = offer->adders[i] != NULL ? _(offer->adders[i]) : NULL;

        gtk_widget_set_visible(button, label != NULL);
        if (label != NULL && g_strcmp0(gtk_button_get_label(GTK_BUTTON(button)), label) != 0)
            gtk_button_set_label(GTK_BUTTON(button), label);
    }
    gtk_widget_set_visible(self->buttons, offer->adders[0] != NULL);
    gtk_widget_action_set_enabled(widget, "part.remove",
                                  es_part_list_get_selected(self->list) != ES_NO_PART);
    gtk_widget_action_set_enabled(widget, "part.up", es_part_list_can_move(self->list, -1));
    gtk_widget_action_set_enabled(widget, "part.down", es_part_list_can_move(self->list, 1));
}

static void
update(EsPartEditor *self)
{
    gboolean empty = g_list_model_get_n_items(G_LIST_MODEL(self->list)) == 0;
    EsPartOffer offer = es_part_list_get_offer(self->list);
    guint selected = es_part_list_get_selected(self->list);

    gtk_widget_set_visible(self->scroller, !empty);
    gtk_widget_set_visible(self->form_scroller, selected != ES_NO_PART);
    es_label_show(self->hint, empty && offer.hint != NULL ? _(offer.hint) : NULL);
    update_buttons(self, &offer);

    self->updating = TRUE;
    gtk_single_selection_set_selected(self->selection, selected);
    self->updating = FALSE;
    if (selected != self->shown && selected != ES_NO_PART)
        es_list_view_reveal(GTK_WIDGET(self->rows), selected);
    self->shown = selected;
}

static void
selection_changed_cb(EsPartEditor *self)
{
    guint selected = gtk_single_selection_get_selected(self->selection);

    if (self->updating || selected == GTK_INVALID_LIST_POSITION)
        return;
    self->shown = selected;
    es_part_list_select(self->list, selected);
    gtk_widget_activate_action(GTK_WIDGET(self), "job.reveal", NULL);
}

static void
start_typing(EsPartEditor *self)
{
    if (es_part_list_get_selected(self->list) != ES_NO_PART)
        es_part_form_start_typing(ES_PART_FORM(adw_clamp_get_child(self->form)));
}

static void
setup_cb(EsPartEditor *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, es_part_row_new(self->list, item));
}

static void
act_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsPartEditor *self = ES_PART_EDITOR(widget);
    g_autoptr(GError) error = NULL;

    if (g_str_equal(action, "part.remove"))
        es_part_list_remove(self->list, &error);
    else if (!g_str_equal(action, "part.add"))
        es_part_list_move(self->list, g_str_equal(action, "part.up") ? -1 : 1, &error);
    else if (es_part_list_add(self->list, g_variant_get_uint32(parameter), &error))
        start_typing(self);
    if (error != NULL)
        es_widget_toast(widget, "%s", error->message);
}

static void
es_part_editor_finalize(GObject *object)
{
    EsPartEditor *self = ES_PART_EDITOR(object);

    g_object_unref(self->selection);
    G_OBJECT_CLASS(es_part_editor_parent_class)->finalize(object);
}

static void
es_part_editor_class_init(EsPartEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_part_editor_finalize;
    gtk_widget_class_install_action(widget_class, "part.add", "u", act_cb);
    gtk_widget_class_install_action(widget_class, "part.remove", NULL, act_cb);
    gtk_widget_class_install_action(widget_class, "part.up", NULL, act_cb);
    gtk_widget_class_install_action(widget_class, "part.down", NULL, act_cb);

    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-part-editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsPartEditor, scroller);
    gtk_widget_class_bind_template_child(widget_class, EsPartEditor, rows);
    gtk_widget_class_bind_template_child(widget_class, EsPartEditor, hint);
    gtk_widget_class_bind_template_child(widget_class, EsPartEditor, form_scroller);
    gtk_widget_class_bind_template_child(widget_class, EsPartEditor, form);
    gtk_widget_class_bind_template_child(widget_class, EsPartEditor, buttons);
    gtk_widget_class_bind_template_child(widget_class, EsPartEditor, adders);
    gtk_widget_class_bind_template_child(widget_class, EsPartEditor, movers);
    gtk_widget_class_bind_template_callback(widget_class, setup_cb);
    gtk_widget_class_bind_template_callback(widget_class, start_typing);
}

static void
es_part_editor_init(EsPartEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->shown = ES_NO_PART;
}

GtkWidget *
es_part_editor_new(EsJobFocus *focus, const EsPartKind *kind)
{
    EsPartEditor *self = g_object_new(ES_TYPE_PART_EDITOR, NULL);

    self->list = es_part_list_new(focus, kind);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->list));
    gtk_single_selection_set_autoselect(self->selection, FALSE);
    gtk_list_view_set_model(self->rows, GTK_SELECTION_MODEL(self->selection));
    es_widget_set_label(GTK_WIDGET(self->rows), _(kind->title));
    gtk_widget_set_visible(self->movers, kind->on_plan);
    adw_clamp_set_child(self->form, es_part_form_new(self->list));

    g_signal_connect_object(self->list, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->selection, "selection-changed", G_CALLBACK(selection_changed_cb),
                            self, G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}
