/* What every widget of the program shares.
 *
 * Any widget inside the window may ask things of it by gtk_widget_activate_action():
 *
 *   win.toast             s        shows plain text for a moment
 *   win.open-sheet        s        a sheet's worked example, by the sheet's id
 *   win.open-item         (us)     an EsItemKind and a name; any point shows the table of points
 *   win.rename-item       (us)     asks for the new name
 *   win.delete-item       (us)     deletes it, or names its users
 */
#pragma once

#include <adwaita.h>

#define ES_RESOURCE(name) "/local/easement/Easement/" name

/* Loads the style sheet. Call it once, after libadwaita has started. */
void es_widgets_init(void);

void es_widget_toast(GtkWidget *widget, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Puts `text` on the clipboard, and says so. */
void es_widget_copy(GtkWidget *widget, const char *text);
void es_widget_set_class(GtkWidget *widget, const char *css_class, gboolean wanted);
/* Its name for screen readers. */
void es_widget_set_label(GtkWidget *widget, const char *label);
/* Hides the label while `text` is NULL or empty. */
void es_label_show(GtkLabel *label, const char *text);
