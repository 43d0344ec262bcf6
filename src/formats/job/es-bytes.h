/* Work on the hundreds of megabytes that a file may have, quick enough to refuse one at once. */
#pragma once

#include <glib.h>

/* How often `byte` stands in `data`. */
gsize es_count_bytes(const char *data, gsize size, char byte);
/* How many bytes at the start of `data` are UTF-8 with no zero byte. */
gsize es_measure_utf8(const char *data, gsize size);
/* Asks for large pages under memory that is about to be filled, which saves most of the time. */
void es_prepare_to_fill(void *memory, gsize size);
