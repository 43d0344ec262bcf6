/* The order of a point file's columns, as letters: P for the point's name, N northing, E easting,
 * Z elevation, D description, and a hyphen for a column that is not read. */
#pragma once

#include <glib.h>

#define ES_COLUMNS_DEFAULT "PNEZD"
#define ES_MAX_COLUMNS 256

/* The orders to offer, ending in NULL. */
const char *const *es_columns_list_usual(void);
/* Refuses other letters, a repeated P, N, E or Z, and an order without N and E. */
gboolean es_columns_check(const char *columns, GError **error);
/* Translated: "Northing" for N. */
const char *es_column_title(char letter);
/* The same in English, for a file's header; "" for a hyphen. */
const char *es_column_header(char letter);
