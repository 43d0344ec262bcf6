#include "widgets/es-preferences-dialog.h"

#include "widgets/es-widgets.h"

static void
selected_cb(AdwComboRow *row, GParamSpec *spec, GSettings *settings)
{
    g_settings_set_enum(settings, gtk_buildable_get_buildable_id(GTK_BUILDABLE(row)),
                        (int) adw_combo_row_get_selected(row));
}

/* A list's items are in the order of its key's values. */
static void
bind_control(GSettings *settings, const char *key, GObject *control)
{
    if (ADW_IS_COMBO_ROW(control)) {
        adw_combo_row_set_selected(ADW_COMBO_ROW(control), g_settings_get_enum(settings, key));
        g_signal_connect_object(control, "notify::selected", G_CALLBACK(selected_cb), settings, 0);
    } else if (GTK_IS_SPIN_BUTTON(control)) {
        g_settings_bind(settings, key, control, "value", G_SETTINGS_BIND_DEFAULT);
    } else {
        g_settings_bind(settings, key, control, GTK_IS_SWITCH(control) ? "active" : "text",
                        G_SETTINGS_BIND_DEFAULT);
    }
}

void
es_preferences_dialog_present(GtkWindow *parent, EsPreferences *preferences)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(ES_RESOURCE("preferences-dialog.ui"));
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    GSettings *settings = es_preferences_get_settings(preferences);
    g_autoptr(GSettingsSchema) schema = NULL;
    g_auto(GStrv) keys = NULL;

    /* Each control has its key for an id. */
    g_object_get(settings, "settings-schema", &schema, NULL);
    keys = g_settings_schema_list_keys(schema);
    for (char **key = keys; *key; key++)
        if (gtk_builder_get_object(builder, *key))
            bind_control(settings, *key, gtk_builder_get_object(builder, *key));
    gtk_window_set_transient_for(dialog, parent);
    gtk_window_present(dialog);
}
