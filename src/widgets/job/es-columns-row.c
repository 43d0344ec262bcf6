#include "widgets/job/es-columns-row.h"

#include "formats/exchange/es-columns.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

static void
choose_cb(GSimpleAction *action, GVariant *columns, gpointer row)
{
    es_entry_row_set_text(row, g_variant_get_string(columns, NULL));
    g_signal_emit_by_name(row, "edited");
}

static GtkWidget *
new_menu_button(void)
{
    g_autoptr(GMenu) menu = g_menu_new();
    GtkWidget *button = gtk_menu_button_new();

    for (const char *const *columns = es_columns_list_usual(); *columns != NULL; columns++) {
        g_autoptr(GMenuItem) item = g_menu_item_new(*columns, NULL);

        g_menu_item_set_action_and_target(item, "columns.choose", "s", *columns);
        g_menu_append_item(menu, item);
    }
    gtk_menu_button_set_menu_model(GTK_MENU_BUTTON(button), G_MENU_MODEL(menu));
    es_widget_describe(button, _("Usual Orders"));
    return button;
}

EsEntryRow *
es_columns_row_new(const char *columns)
{
    static const GActionEntry entries[] = { { "choose", choose_cb, "s" } };
    EsEntryRow *row = ES_ENTRY_ROW(es_entry_row_new(_("Order of columns")));
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();

    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), row);
    gtk_widget_insert_action_group(GTK_WIDGET(row), "columns", G_ACTION_GROUP(actions));
    es_entry_row_add_suffix(row, new_menu_button());
    es_entry_row_set_text(row, columns);
    es_columns_row_set_refusal(row, NULL);
    return row;
}

void
es_columns_row_set_refusal(EsEntryRow *row, const char *refusal)
{
    es_entry_row_set_outcome(row, _("P name, N northing, E easting, Z elevation, D description"),
                             refusal);
}
