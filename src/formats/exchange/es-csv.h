/* Cells of CSV (RFC 4180, in UTF-8). Each function appends one cell and a comma. */
#pragma once

#include <glib.h>

/* Of lengths, stations and degrees in the CSV that the program writes. */
#define ES_CSV_DECIMALS 6

/* Text that a spreadsheet would take for a formula gets an apostrophe in front, which the reader of
 * point files takes off again. NULL is an empty cell. */
void es_csv_append_text(GString *csv, const char *text);
/* With a decimal point in any locale. NAN is an empty cell. */
void es_csv_append_number(GString *csv, double number, int decimals);
/* Puts a line end in place of the row's last comma. */
void es_csv_end_row(GString *csv);

/* `cell` without the apostrophe that es_csv_append_text() would have put there. */
const char *es_csv_unguard(const char *cell);
