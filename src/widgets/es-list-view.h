/* What the lists and column views of GTK 4.8 lack. */
#pragma once

#include <gtk/gtk.h>

/* `view` is a GtkListView or a GtkColumnView. GTK 4.12 has gtk_list_view_scroll_to(). */
static inline void
es_list_view_reveal(GtkWidget *view, guint position)
{
    GtkWidget *list = GTK_IS_COLUMN_VIEW(view) ? gtk_widget_get_last_child(view) : view;

    gtk_widget_activate_action(list, "list.scroll-to-item", "u", position);
}

/* Names the row that holds `cell` for screen readers, since it is the row that takes the focus. GTK
 * 4.12 has gtk_list_item_set_accessible_label(). */
static inline void
es_list_view_name_row(GtkWidget *cell, const char *label)
{
    for (GtkWidget *row = cell; row; row = gtk_widget_get_parent(row)) {
        if (GTK_IS_LIST_VIEW(gtk_widget_get_parent(row))) {
            gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                           label, -1);
            return;
        }
    }
}

/* Puts a heading at the right, over numbers, or else at the left. */
static inline void
es_column_view_align_heading(GtkColumnView *view, guint column, gboolean right)
{
    GtkWidget *heading = gtk_widget_get_first_child(gtk_widget_get_first_child(GTK_WIDGET(view)));

    for (guint i = 0; heading && i < column; i++)
        heading = gtk_widget_get_next_sibling(heading);
    if (heading && gtk_widget_get_first_child(heading))
        gtk_widget_set_halign(gtk_widget_get_first_child(heading),
                              right ? GTK_ALIGN_END : GTK_ALIGN_START);
}
