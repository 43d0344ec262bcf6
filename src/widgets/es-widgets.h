/* What every widget of the program shares.
 *
 * Any widget inside the window may ask things of it by gtk_widget_activate_action():
 *
 *   win.toast             s        shows plain text for a moment
 *   win.open-sheet        s        a sheet's worked example, by the sheet's id
 *   win.open-sheet-with   (sa{ss}) the job's calculation with these fields, added if need be
 *   win.open-spiral       (ss)     a spiral sheet, by its id, on a spiral such as "Main:2"
 *   win.open-item         (us)     an EsItemKind and a name; any point shows the table of points
 *   win.rename-item       (us)     asks for the new name
 *   win.delete-item       (us)     deletes it, or names its users
 */
#pragma once

#include "render/es-palette.h"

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
/* The same, and its tooltip, for a button that has only an icon. */
void es_widget_describe(GtkWidget *widget, const char *label);
/* Wraps the label, or else cuts it short. Wrapping costs many times more to lay out. */
void es_label_set_wrapping(GtkLabel *label, gboolean wraps);
/* Hides the label while `text` is NULL or empty. */
void es_label_show(GtkLabel *label, const char *text);

/* For a heading or a hint, which the keys and the pointer pass over. */
void es_list_row_set_passive(GtkListBoxRow *row, gboolean passive);

/* Light or dark, and high contrast, as AdwStyleManager has them now. */
EsTheme es_widgets_get_theme(void);

/* Gives a GtkMenuButton its name and its menu, whose widgets are not made until it is opened.
 * `model` must outlive it. */
void es_menu_button_set_lazily(GtkWidget *button, GMenuModel *model, const char *label);
/* Adds an item whose label is a user's text. A floating `target` is taken. */
void es_menu_append_plain(GMenu *menu, const char *text, const char *action, GVariant *target);
/* Pops `model` up at a place in `widget`, with that widget's actions. The menu stays a child of
 * `widget`, which must have a layout manager and unparent its children. */
void es_widget_show_menu(GtkWidget *widget, GMenuModel *model, double x, double y);
/* The Menu key, or Shift+F10. */
gboolean es_key_asks_for_menu(guint key, GdkModifierType state);
/* For the dispose of a plain GtkWidget. */
void es_widget_unparent_children(GtkWidget *widget);
