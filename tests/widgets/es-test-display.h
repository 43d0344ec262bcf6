/* Tests of real widgets on an Xvfb of their own, driven by real keys and clicks through xdotool.
 *
 * Warnings are fatal, and the user's folders are temporary. Input is sent when a function returns,
 * but may not have been handled: follow it with es_test_wait_until().
 */
#pragma once

#include "../viewmodel/es-test-wait.h"

#include <adwaita.h>

/* In place of g_test_init() and g_test_run(). */
void es_test_display_init(int *argc, char ***argv);
int es_test_display_run(void);

/* A path in the test's temporary folder. The caller frees it. */
char *es_test_path(const char *name);

/* Shows `content` in a new window of 1366 × 768, and returns that once it has the keyboard. */
GtkWindow *es_test_show(GtkWidget *content);
/* The same for a window of the caller's, or to give the keyboard back after a dialog. */
void es_test_present(GtkWindow *window);
/* Destroys the window, and waits for it to be finalized. */
void es_test_close(GtkWindow *window);
/* The dialog of `type` that is up over `parent`, or NULL. */
GtkWindow *es_test_find_dialog(GtkWindow *parent, GType type);
/* Waits for a dialog over `parent`, and gives it the keyboard. */
GtkWindow *es_test_wait_for_dialog(GtkWindow *parent);
/* Waits for a dialog over `parent`, types `text` in it, and waits for that to close it and for
 * any task that it starts. */
void es_test_answer(GtkWindow *parent, const char *text);
/* Waits until the window of `widget` has been laid out and painted again. */
void es_test_wait_for_frame(GtkWidget *widget);

void es_test_type(const char *text);
/* As xdotool spells them, parted by spaces: "ctrl+a Return". */
void es_test_keys(const char *keys);
/* In the widget's own coordinates. */
void es_test_point_at(GtkWidget *widget, double x, double y);
void es_test_click_at(GtkWidget *widget, double x, double y);
void es_test_click(GtkWidget *widget);
void es_test_drag(GtkWidget *widget, double from_x, double from_y, double to_x, double to_y);
/* Any other command of xdotool, parted by spaces: "click 4". */
void es_test_xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The first mapped widget of `type` under `root` whose label, title, text or tooltip contains
 * `text` (any, for NULL), or else NULL. */
gpointer es_test_find(gpointer root, GType type, const char *text);

/* Writes the window as NAME.png in the folder that ES_PICTURES names, if it is set. */
void es_test_picture(GtkWindow *window, const char *name);
