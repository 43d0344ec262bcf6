/* Finding a name that is not taken. */
#pragma once

#include <glib.h>

typedef gboolean (*EsTakenFunc)(gconstpointer holder, const char *name);

/* `wanted` if it is free; else that with `separator` and a number from 2 on. The caller frees it.
 */
char *es_name_make_free(const char *wanted, const char *separator, EsTakenFunc taken,
                        gconstpointer holder);

/* Replaces the owned text at `place` by a copy of `text`, which may be NULL or be that text. */
void es_text_replace(char **place, const char *text);
