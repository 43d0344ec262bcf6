/* The bytes of a text file, as UTF-8. */
#pragma once

#include <glib.h>

/* Takes the encoding from a byte-order mark or from the pattern of zero bytes; whatever else is not
 * UTF-8 is Windows-1252. The result has no mark and no zero byte within it, and is not followed by
 * one. `encoding` gets a static name. */
GBytes *es_encoding_decode(GBytes *bytes, const char **encoding);

/* Whether decoded text starts with more control characters than any text has. */
gboolean es_encoding_is_binary(GBytes *text);
/* Whether decoded text has four characters in a row outside ASCII, which no Western word has. */
gboolean es_encoding_is_unlike_western(GBytes *text);

/* Of decoded text: its line feeds, or where it has none, its carriage returns. */
gsize es_encoding_count_line_breaks(GBytes *text);
