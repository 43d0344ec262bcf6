#include "widgets/es-title-dialog.h"

#include "widgets/es-widgets.h"

#define FIELD "es-title-field"

static void
changed_cb(GtkEditable *row, EsDocument *document)
{
    es_document_set_title_field(document, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(row), FIELD)),
                                gtk_editable_get_text(row));
}

static void
activated_cb(GtkWidget *row)
{
    if (gtk_widget_get_next_sibling(row))
        gtk_widget_grab_focus(gtk_widget_get_next_sibling(row));
    else
        gtk_widget_activate_action(row, "window.close", NULL);
}

static void
closed_cb(GObject *dialog, EsDocument *document)
{
    es_document_end_gesture(document);
    es_preferences_remember_author(g_object_get_data(dialog, "es-preferences"),
                                   es_document_get_job(document));
}

void
es_title_dialog_present(GtkWindow *parent, EsDocument *document, EsPreferences *preferences)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(ES_RESOURCE("title-dialog.ui"));
    GObject *dialog = gtk_builder_get_object(builder, "dialog");

    for (EsTitleField field = 0; field < ES_TITLE_COUNT; field++) {
        GObject *row = gtk_builder_get_object(builder, es_title_field_id(field));

        gtk_editable_set_text(GTK_EDITABLE(row),
                              es_job_get_title(es_document_get_job(document), field));
        g_object_set_data(row, FIELD, GUINT_TO_POINTER(field));
        g_signal_connect_object(row, "changed", G_CALLBACK(changed_cb), document, 0);
        g_signal_connect(row, "entry-activated", G_CALLBACK(activated_cb), NULL);
    }
    g_object_set_data_full(dialog, "es-preferences", g_object_ref(preferences), g_object_unref);
    g_signal_connect_object(dialog, "unmap", G_CALLBACK(closed_cb), document, 0);
    gtk_window_set_transient_for(GTK_WINDOW(dialog), parent);
    gtk_widget_grab_focus(
        GTK_WIDGET(gtk_builder_get_object(builder, es_title_field_id(ES_TITLE_PROJECT))));
    gtk_window_present(GTK_WINDOW(dialog));
}
