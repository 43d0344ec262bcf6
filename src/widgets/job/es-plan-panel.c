#include "widgets/job/es-plan-panel.h"

#include "widgets/es-widgets.h"
#include "widgets/job/es-plan-canvas.h"

#include <glib/gi18n.h>

struct _EsPlanPanel {
    GtkBox parent_instance;

    GtkToggleButton *tool;
    GtkInscription *hint;
    AdwBin *slot;
    GtkInscription *readout;

    EsPlanView *view;
    EsPlanPointer *pointer;
    const EsTool *shown_tool;
};

G_DEFINE_FINAL_TYPE(EsPlanPanel, es_plan_panel, GTK_TYPE_BOX)

static void
update(EsPlanPanel *self)
{
    const EsTool *tool = es_plan_pointer_get_tool(self->pointer);
    g_autofree char *readout = es_plan_pointer_read_out(self->pointer);

    gtk_widget_set_visible(GTK_WIDGET(self->tool), tool != NULL);
    if (tool != NULL && tool != self->shown_tool)
        gtk_button_set_label(GTK_BUTTON(self->tool), _(tool->title));
    self->shown_tool = tool;
    gtk_toggle_button_set_active(self->tool, es_plan_pointer_is_using_tool(self->pointer));
    gtk_inscription_set_text(self->hint, es_plan_pointer_get_hint(self->pointer));
    gtk_inscription_set_text(self->readout, readout);
}

static void
tool_toggled_cb(EsPlanPanel *self)
{
    gboolean wanted = gtk_toggle_button_get_active(self->tool);

    if (wanted == es_plan_pointer_is_using_tool(self->pointer))
        return;
    if (wanted)
        es_plan_panel_start_tool(self);
    else
        es_plan_pointer_commit(self->pointer);
}

static void
zoom_in_cb(EsPlanPanel *self)
{
    es_plan_view_zoom_middle(self->view, ES_PLAN_ZOOM_STEP);
}

static void
zoom_out_cb(EsPlanPanel *self)
{
    es_plan_view_zoom_middle(self->view, 1 / ES_PLAN_ZOOM_STEP);
}

static void
fit_focus_cb(EsPlanPanel *self)
{
    es_plan_view_fit_focus(self->view);
}

static void
fit_job_cb(EsPlanPanel *self)
{
    es_plan_view_fit_job(self->view);
}

static void
refused_cb(EsPlanPanel *self, const char *message)
{
    es_widget_toast(GTK_WIDGET(self), "%s", message);
}

static void
es_plan_panel_finalize(GObject *object)
{
    EsPlanPanel *self = ES_PLAN_PANEL(object);

    g_object_unref(self->pointer);
    g_object_unref(self->view);
    G_OBJECT_CLASS(es_plan_panel_parent_class)->finalize(object);
}

static void
es_plan_panel_class_init(EsPlanPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_plan_panel_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-plan-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsPlanPanel, tool);
    gtk_widget_class_bind_template_child(widget_class, EsPlanPanel, hint);
    gtk_widget_class_bind_template_child(widget_class, EsPlanPanel, slot);
    gtk_widget_class_bind_template_child(widget_class, EsPlanPanel, readout);
    gtk_widget_class_bind_template_callback(widget_class, tool_toggled_cb);
    gtk_widget_class_bind_template_callback(widget_class, zoom_in_cb);
    gtk_widget_class_bind_template_callback(widget_class, zoom_out_cb);
    gtk_widget_class_bind_template_callback(widget_class, fit_focus_cb);
    gtk_widget_class_bind_template_callback(widget_class, fit_job_cb);
}

static void
es_plan_panel_init(EsPlanPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
es_plan_panel_new(EsPlanView *view)
{
    EsPlanPanel *self = g_object_new(ES_TYPE_PLAN_PANEL, NULL);

    self->view = g_object_ref(view);
    self->pointer = es_plan_pointer_new(view);
    adw_bin_set_child(self->slot, es_plan_canvas_new(view, self->pointer));

    g_signal_connect_object(self->pointer, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->pointer, "refused", G_CALLBACK(refused_cb), self,
                            G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}

void
es_plan_panel_start_tool(EsPlanPanel *self)
{
    es_plan_pointer_start_tool(self->pointer);
    gtk_widget_grab_focus(adw_bin_get_child(self->slot));
}

void
es_plan_panel_stop_tool(EsPlanPanel *self)
{
    gtk_toggle_button_set_active(self->tool, FALSE);
}
