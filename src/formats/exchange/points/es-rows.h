/* Splits UTF-8 text into rows of cells. */
#pragma once

#include "formats/exchange/es-columns.h"

typedef struct {
    /* The row that was read last. Its cells are without quotes and outer blanks, and may be changed
     * in place; they last until the next row is read. */
    char *cells[ES_MAX_COLUMNS + 1];
    gboolean spaced[ES_MAX_COLUMNS + 1]; /* a blank stood before the cell */
    guint count;
    guint line;
    guint last_line;   /* later than `line` where a quoted cell has a line break */
    gboolean too_long; /* it has more cells, or a longer one, than can be kept */
    gboolean ended;    /* by a line end, and not by the end of the text */

    const char *next;
    const char *end;
    char separator;
    guint next_line;
    GString *buffer;
} EsRows;

/* Borrows `text`. A space for `separator` stands for any run of spaces and tabs. */
void es_rows_init(EsRows *self, GBytes *text, char separator);
void es_rows_clear(EsRows *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsRows, es_rows_clear)

/* Reads the next row that has anything in it; FALSE at the end. */
gboolean es_rows_next(EsRows *self);
/* "" past the last cell. */
const char *es_rows_get(const EsRows *self, guint index);
gboolean es_rows_is_comment(const EsRows *self);

/* Makes two cells of one, at its byte `space`, which is dropped. */
void es_rows_split_cell(EsRows *self, guint index, char *space);
/* Makes one cell, with spaces, of the first `count`. */
void es_rows_join_cells(EsRows *self, guint count);
