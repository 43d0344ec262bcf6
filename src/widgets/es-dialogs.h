/* Every dialog that a later GTK or libadwaita replaces, so that a port changes one file.
 *
 * Each is modal over the window that holds `parent`, and returns at once. All text is plain. The
 * callback is not called when the user cancels; `destroy`, which may be NULL, always is.
 */
#pragma once

#include <adwaita.h>

void es_dialog_tell(GtkWidget *parent, const char *heading, const char *body);

typedef struct {
    const char *id;
    const char *label; /* translated, with a mnemonic */
    AdwResponseAppearance appearance;
} EsResponse;

typedef void (*EsResponseFunc)(const char *id, gpointer data);

/* `responses` ends in { NULL }, and its last is the default unless it is destructive. Cancel is put
 * before them unless one has the id "cancel", which is then reported too. `body` and `extra`, a
 * widget shown under it, may be NULL. Returns the dialog, which closes itself. */
GtkWindow *es_dialog_ask(GtkWidget *parent, const char *heading, const char *body, GtkWidget *extra,
                         const EsResponse *responses, EsResponseFunc func, gpointer data,
                         GDestroyNotify destroy);

typedef gboolean (*EsTextFunc)(const char *text, gpointer data, GError **error);

/* Asks for one line, such as a name. When `func` refuses it, asks again and says why. */
void es_dialog_ask_text(GtkWidget *parent, const char *heading, const char *body,
                        const char *accept, const char *text, EsTextFunc func, gpointer data,
                        GDestroyNotify destroy);

typedef struct {
    const char *name;     /* translated */
    const char *suffixes; /* "csv txt", or NULL for any file */
} EsFileType;

typedef void (*EsFileFunc)(GFile *file, gpointer data);

/* `types` ends in { NULL }. */
void es_dialog_open_file(GtkWidget *parent, const char *title, const EsFileType *types,
                         EsFileFunc func, gpointer data, GDestroyNotify destroy);
/* `name` is the name offered, with its suffix. A name typed with none of the types' suffixes gets
 * that one, unless that would replace a file unasked. */
void es_dialog_save_file(GtkWidget *parent, const char *title, const char *name,
                         const EsFileType *types, EsFileFunc func, gpointer data,
                         GDestroyNotify destroy);

void es_dialog_about(GtkWidget *parent);
