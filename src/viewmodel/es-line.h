/* One line of a list, and a list of them that is kept up to date without being rebuilt.
 *
 * Signal "changed": the line says something else than before.
 */
#pragma once

#include <gio/gio.h>

/* Any string may be NULL. What each holds is up to the list. */
typedef struct {
    int kind;
    const char *key; /* with the kind, what makes it the same line after a change */
    const char *symbol;
    const char *title;
    const char *value;
    const char *detail;
    const char *fault;
} EsLineText;

#define ES_TYPE_LINE (es_line_get_type())
G_DECLARE_FINAL_TYPE(EsLine, es_line, ES, LINE, GObject)

/* Borrowed until it changes. */
const EsLineText *es_line_get(EsLine *self);

/* Makes `store`, of EsLine, say what `texts` (of EsLineText) does. Lines are changed in place, and
 * where some come or go in one stretch, the rest keep their objects. */
void es_lines_update(GListStore *store, const GArray *texts);
