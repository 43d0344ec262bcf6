#include "widgets/job/es-parcel-text-editor.h"

#include "viewmodel/job/es-parcel-script.h"
#include "widgets/es-widgets.h"

struct _EsParcelTextEditor {
    GtkBox parent_instance;

    GtkTextBuffer *buffer;
    GtkTextTag *wrong;
    GtkLabel *problem;

    EsParcelScript *script;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(EsParcelTextEditor, es_parcel_text_editor, GTK_TYPE_BOX)

static char *
get_text(EsParcelTextEditor *self)
{
    char *text = NULL;

    g_object_get(self->buffer, "text", &text, NULL);
    return text;
}

static void
mark_line(EsParcelTextEditor *self, gboolean wrong, guint line)
{
    GtkTextIter start;
    GtkTextIter end;

    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_remove_tag(self->buffer, self->wrong, &start, &end);
    if (wrong && gtk_text_buffer_get_iter_at_line(self->buffer, &start, (int) line)) {
        end = start;
        gtk_text_iter_forward_to_line_end(&end);
        gtk_text_buffer_apply_tag(self->buffer, self->wrong, &start, &end);
    }
}

static void
update(EsParcelTextEditor *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    g_autofree char *wanted = es_parcel_script_get_text(self->script);
    g_autofree char *shown = get_text(self);
    guint line = 0;
    const char *problem = es_parcel_script_get_problem(self->script, &line);

    self->updating = TRUE;
    if (!g_str_equal(wanted, shown))
        gtk_text_buffer_set_text(self->buffer, wanted, -1);
    self->updating = FALSE;
    es_label_show(self->problem, problem);
    mark_line(self, problem != NULL, line);
}

/* Not on "changed", which comes twice when typing replaces a selection. */
static void
typed_cb(EsParcelTextEditor *self)
{
    g_autofree char *text = get_text(self);

    if (!self->updating)
        es_parcel_script_type(self->script, text);
}

static void
leave_cb(EsParcelTextEditor *self)
{
    es_parcel_script_finish_typing(self->script);
}

static void
es_parcel_text_editor_finalize(GObject *object)
{
    g_object_unref(ES_PARCEL_TEXT_EDITOR(object)->script);
    G_OBJECT_CLASS(es_parcel_text_editor_parent_class)->finalize(object);
}

static void
es_parcel_text_editor_class_init(EsParcelTextEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_parcel_text_editor_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                ES_RESOURCE("job/es-parcel-text-editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsParcelTextEditor, buffer);
    gtk_widget_class_bind_template_child(widget_class, EsParcelTextEditor, wrong);
    gtk_widget_class_bind_template_child(widget_class, EsParcelTextEditor, problem);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, typed_cb);
    gtk_widget_class_bind_template_callback(widget_class, leave_cb);
}

static void
es_parcel_text_editor_init(EsParcelTextEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
es_parcel_text_editor_new(EsJobFocus *focus)
{
    EsParcelTextEditor *self = g_object_new(ES_TYPE_PARCEL_TEXT_EDITOR, NULL);

    self->script = es_parcel_script_new(focus);
    g_signal_connect_object(self->script, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
