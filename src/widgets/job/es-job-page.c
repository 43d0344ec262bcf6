#include "widgets/job/es-job-page.h"

#include "viewmodel/es-signal.h"
#include "widgets/es-widgets.h"
#include "widgets/job/es-export-dialog.h"
#include "widgets/job/es-item-editor.h"
#include "widgets/job/es-plan-panel.h"
#include "widgets/job/es-point-table.h"

struct _EsJobPage {
    AdwBin parent_instance;

    GtkPaned *paned;
    GtkStack *stack;

    EsJobFocus *focus;
    EsPlanView *view;
    GtkWidget *editors[ES_ITEM_PARCEL + 1]; /* each made when it is first shown */
};

static guint shown_signal;

G_DEFINE_FINAL_TYPE(EsJobPage, es_job_page, ADW_TYPE_BIN)

static void
show_editor(EsJobPage *self)
{
    EsItemKind kind = es_job_focus_get(self->focus)->kind;

    if (self->editors[kind] == NULL) {
        self->editors[kind] = kind == ES_ITEM_POINT ? es_point_table_new(self->focus)
                                                    : es_item_editor_new(self->focus, kind);
        gtk_stack_add_child(self->stack, self->editors[kind]);
    }
    gtk_stack_set_visible_child(self->stack, self->editors[kind]);
}

static void
item_changed_cb(EsJobPage *self)
{
    show_editor(self);
    g_signal_emit(self, shown_signal, 0);
}

/* Whoever turns to typing has finished clicking, and a stray click must not add a PI. */
static void
editor_entered_cb(EsJobPage *self)
{
    es_plan_panel_stop_tool(ES_PLAN_PANEL(gtk_paned_get_end_child(self->paned)));
}

static void
reveal_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    es_plan_view_reveal(ES_JOB_PAGE(widget)->view);
}

static void
export_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    es_job_page_export(ES_JOB_PAGE(widget));
}

static void
es_job_page_finalize(GObject *object)
{
    EsJobPage *self = ES_JOB_PAGE(object);

    g_object_unref(self->view);
    g_object_unref(self->focus);
    G_OBJECT_CLASS(es_job_page_parent_class)->finalize(object);
}

static void
es_job_page_class_init(EsJobPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_job_page_finalize;
    shown_signal = es_signal_new("shown", klass);
    gtk_widget_class_install_action(widget_class, "job.reveal", NULL, reveal_cb);
    gtk_widget_class_install_action(widget_class, "job.export", NULL, export_cb);

    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-job-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsJobPage, paned);
    gtk_widget_class_bind_template_child(widget_class, EsJobPage, stack);
}

static void
es_job_page_init(EsJobPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
es_job_page_new(EsDocument *document)
{
    EsJobPage *self = g_object_new(ES_TYPE_JOB_PAGE, NULL);
    GtkEventController *keyboard = gtk_event_controller_focus_new();

    self->focus = es_job_focus_new(document);
    self->view = es_plan_view_new(self->focus);
    gtk_paned_set_end_child(self->paned, es_plan_panel_new(self->view));
    g_signal_connect_object(self->focus, "item-changed", G_CALLBACK(item_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_swapped(keyboard, "enter", G_CALLBACK(editor_entered_cb), self);
    gtk_widget_add_controller(GTK_WIDGET(self->stack), keyboard);
    show_editor(self);
    return GTK_WIDGET(self);
}

void
es_job_page_show(EsJobPage *self, EsItemKind kind, const char *name)
{
    const EsPlanFocus *focus = es_job_focus_get(self->focus);

    if (focus->kind == kind && g_strcmp0(focus->name, name) == 0)
        return;
    es_job_focus_set_item(self->focus, kind, name);
    if (focus->name != NULL)
        es_plan_view_fit_focus(self->view);
    else if (name != NULL)
        es_plan_view_reveal(self->view);
    else
        es_plan_view_fit_job(self->view);
}

EsItemKind
es_job_page_get_shown(EsJobPage *self, const char **name)
{
    const EsPlanFocus *focus = es_job_focus_get(self->focus);

    *name = focus->name;
    return focus->kind;
}

void
es_job_page_start(EsJobPage *self, EsItemKind kind)
{
    es_job_focus_start_item(self->focus, kind);
    es_plan_panel_start_tool(ES_PLAN_PANEL(gtk_paned_get_end_child(self->paned)));
}

void
es_job_page_fit(EsJobPage *self)
{
    es_plan_view_fit_job(self->view);
}

void
es_job_page_export(EsJobPage *self)
{
    EsDocument *document = es_job_focus_get_document(self->focus);

    es_export_dialog_present(GTK_WIDGET(self), es_document_get_job(document),
                             es_document_get_title(document), es_job_focus_get(self->focus));
}
