#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

void
es_widgets_init(void)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    gtk_css_provider_load_from_resource(provider, ES_RESOURCE("easement.css"));
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

void
es_widget_toast(GtkWidget *widget, const char *format, ...)
{
    g_autofree char *text = NULL;
    va_list args;

    va_start(args, format);
    text = g_strdup_vprintf(format, args);
    va_end(args);
    gtk_widget_activate_action(widget, "win.toast", "s", text);
}

void
es_widget_copy(GtkWidget *widget, const char *text)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
    if (strchr(text, '\n') || g_utf8_strlen(text, -1) > 40)
        es_widget_toast(widget, _("Copied to the clipboard"));
    else
        es_widget_toast(widget, _("Copied %s"), text);
}

void
es_widget_set_class(GtkWidget *widget, const char *css_class, gboolean wanted)
{
    if (wanted == gtk_widget_has_css_class(widget, css_class))
        return;
    if (wanted)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

void
es_widget_set_label(GtkWidget *widget, const char *label)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
}

void
es_label_show(GtkLabel *label, const char *text)
{
    gtk_label_set_label(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text && *text);
}
