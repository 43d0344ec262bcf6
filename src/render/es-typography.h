/* What makes text read as mathematics: subscripts, and where lines may break. */
#pragma once

#include <pango/pango.h>

/* Returns `text` without the underscores of its symbols, and lowers what followed them. `size` is
 * the em. The caller frees it. */
char *es_typography_lower_subscripts(const char *text, double size, PangoAttrList *attributes);

/* Keeps whole each term of `formula` that has no more than `limit` characters, so that lines break
 * before the outermost and weakest operators. */
void es_typography_bind_terms(const char *formula, guint limit, PangoAttrList *attributes);
/* Returns prose with no-break spaces between each number and a bearing's letters or a short unit.
 * The caller frees it. */
char *es_typography_bind_numbers(const char *text);
