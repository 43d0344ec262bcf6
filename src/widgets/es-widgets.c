#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* Each frame, the drawings and GTK's software renderer allocate and free images of some megabytes.
 * If malloc hands those back to the system, faulting them in again costs more than drawing them. */
static void
keep_frame_memory(void)
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

void
es_widgets_init(void)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    keep_frame_memory();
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
    /* In these two, it is a button inside that takes the focus. */
    if (GTK_IS_MENU_BUTTON(widget) || GTK_IS_DROP_DOWN(widget))
        es_widget_set_label(gtk_widget_get_first_child(widget), label);
}

void
es_widget_describe(GtkWidget *widget, const char *label)
{
    gtk_widget_set_tooltip_text(widget, label);
    es_widget_set_label(widget, label);
}

void
es_label_set_wrapping(GtkLabel *label, gboolean wraps)
{
    gtk_label_set_wrap(label, wraps);
    gtk_label_set_ellipsize(label, wraps ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END);
}

void
es_label_show(GtkLabel *label, const char *text)
{
    gtk_label_set_label(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text && *text);
}

/* Tab leaves a GtkListBox at a row that cannot take the focus, but passes one that is insensitive.
 */
void
es_list_row_set_passive(GtkListBoxRow *row, gboolean passive)
{
    g_object_set(row, "sensitive", !passive, "activatable", !passive, "selectable", !passive, NULL);
    es_widget_set_class(GTK_WIDGET(row), "passive", passive);
}

EsTheme
es_widgets_get_theme(void)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    gboolean dark = adw_style_manager_get_dark(manager);

    if (adw_style_manager_get_high_contrast(manager))
        return dark ? ES_THEME_HIGH_CONTRAST_DARK : ES_THEME_HIGH_CONTRAST;
    return dark ? ES_THEME_DARK : ES_THEME_LIGHT;
}

static void
set_menu_cb(GtkMenuButton *button, gpointer model)
{
    if (!gtk_menu_button_get_menu_model(button))
        gtk_menu_button_set_menu_model(button, model);
}

void
es_menu_button_set_lazily(GtkWidget *button, GMenuModel *model, const char *label)
{
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), set_menu_cb, model, NULL);
    es_widget_describe(button, label);
}

void
es_menu_append_plain(GMenu *menu, const char *text, const char *action, GVariant *target)
{
    g_autoptr(GString) label = g_string_new(text);
    g_autoptr(GMenuItem) item = NULL;

    g_string_replace(label, "_", "__", 0);
    item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target_value(item, action, target);
    g_menu_append_item(menu, item);
}

void
es_widget_show_menu(GtkWidget *widget, GMenuModel *model, double x, double y)
{
    GtkPopover *popover = g_object_get_data(G_OBJECT(widget), "es-menu");

    if (!popover) {
        popover = g_object_new(GTK_TYPE_POPOVER_MENU, "has-arrow", FALSE, NULL);
        gtk_widget_set_parent(GTK_WIDGET(popover), widget);
        g_object_set_data(G_OBJECT(widget), "es-menu", popover);
    }
    gtk_popover_menu_set_menu_model(GTK_POPOVER_MENU(popover), model);
    gtk_popover_set_pointing_to(popover, &(GdkRectangle){ (int) x, (int) y, 1, 1 });
    gtk_popover_popup(popover);
}

gboolean
es_key_asks_for_menu(guint key, GdkModifierType state)
{
    return key == GDK_KEY_Menu || (key == GDK_KEY_F10 && state & GDK_SHIFT_MASK);
}

void
es_widget_unparent_children(GtkWidget *widget)
{
    while (gtk_widget_get_first_child(widget))
        gtk_widget_unparent(gtk_widget_get_first_child(widget));
}
