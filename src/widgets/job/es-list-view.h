/* What GTK 4.12 has as gtk_list_view_scroll_to() and gtk_column_view_scroll_to(). */
#pragma once

#include <gtk/gtk.h>

/* `view` is a GtkListView or a GtkColumnView. */
static inline void
es_list_view_reveal(GtkWidget *view, guint position)
{
    GtkWidget *list = GTK_IS_COLUMN_VIEW(view) ? gtk_widget_get_last_child(view) : view;

    gtk_widget_activate_action(list, "list.scroll-to-item", "u", position);
}
