#include "widgets/job/es-point-adder.h"

#include "viewmodel/job/es-point-edits.h"
#include "widgets/es-entry-row.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

struct _EsPointAdder {
    GtkBox parent_instance;

    GtkListBox *fields;

    EsJobFocus *focus;
    EsEntryRow *rows[ES_POINT_COLUMN_COUNT];
};

G_DEFINE_FINAL_TYPE(EsPointAdder, es_point_adder, GTK_TYPE_BOX)

static void
add_cb(EsPointAdder *self)
{
    EsDocument *document = es_job_focus_get_document(self->focus);
    const char *texts[ES_POINT_COLUMN_COUNT];
    EsPointColumn wrong = ES_POINT_NAME;
    g_autoptr(GError) error = NULL;

    for (EsPointColumn column = 0; column < ES_POINT_COLUMN_COUNT; column++) {
        texts[column] = es_entry_row_get_text(self->rows[column]);
        es_entry_row_set_outcome(self->rows[column], NULL, NULL);
    }
    if (!es_points_add(document, texts, &wrong, &error)) {
        es_entry_row_set_outcome(self->rows[wrong], NULL, error->message);
        gtk_widget_grab_focus(GTK_WIDGET(self->rows[wrong]));
        return;
    }

    const EsPointSet *points = es_job_get_points(es_document_get_job(document));
    es_job_focus_set_item(self->focus, ES_ITEM_POINT,
                          es_point_set_get(points, es_point_set_get_count(points) - 1)->name);
    gtk_widget_activate_action(GTK_WIDGET(self), "job.reveal", NULL);
    for (EsPointColumn column = 0; column < ES_POINT_COLUMN_COUNT; column++)
        es_entry_row_set_text(self->rows[column], NULL);
    es_point_adder_start_typing(self);
}

static gboolean
enter_cb(GtkWidget *row, GVariant *arguments, gpointer self)
{
    add_cb(self);
    return GDK_EVENT_STOP;
}

static void
add_on_enter(EsPointAdder *self, EsEntryRow *row)
{
    GtkEventController *keys = gtk_shortcut_controller_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("Return|KP_Enter"),
                         gtk_callback_action_new(enter_cb, self, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(row), keys);
}

static void
edited_cb(EsEntryRow *row)
{
    es_entry_row_set_outcome(row, NULL, NULL);
}

static void
es_point_adder_finalize(GObject *object)
{
    g_object_unref(ES_POINT_ADDER(object)->focus);
    G_OBJECT_CLASS(es_point_adder_parent_class)->finalize(object);
}

static void
es_point_adder_class_init(EsPointAdderClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_point_adder_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-point-adder.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsPointAdder, fields);
    gtk_widget_class_bind_template_callback(widget_class, add_cb);
}

static void
es_point_adder_init(EsPointAdder *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (EsPointColumn column = 0; column < ES_POINT_COLUMN_COUNT; column++) {
        GtkWidget *row = es_entry_row_new(es_point_column_title(column));

        self->rows[column] = ES_ENTRY_ROW(row);
        g_signal_connect(row, "edited", G_CALLBACK(edited_cb), NULL);
        gtk_list_box_append(self->fields, row);
    }
    es_entry_row_set_placeholder(self->rows[ES_POINT_NAME], _("Next number"));
    es_entry_row_set_placeholder(self->rows[ES_POINT_ELEVATION], _("None"));
    add_on_enter(self, self->rows[ES_POINT_COLUMN_COUNT - 1]);
}

GtkWidget *
es_point_adder_new(EsJobFocus *focus)
{
    EsPointAdder *self = g_object_new(ES_TYPE_POINT_ADDER, NULL);

    self->focus = g_object_ref(focus);
    return GTK_WIDGET(self);
}

void
es_point_adder_start_typing(EsPointAdder *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->rows[ES_POINT_NAME]));
}
