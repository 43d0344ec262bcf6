#include "formats/exchange/points/es-point-file-end.h"

#include "formats/exchange/es-decimal.h"
#include "formats/exchange/es-encoding.h"
#include "formats/exchange/points/es-point-row.h"

#include <glib/gi18n.h>

#define TAIL_BYTES 32768
/* So many rows that are alike were written by a program, which would write the last one so too. */
#define CONVINCING_ROWS 30
/* Fewer than these say nothing of how many decimals a number should have. */
#define TELLING_ROWS 3

typedef enum {
    END_WHOLE,
    END_DOUBTFUL,
    END_CUT,
} End;

/* What all the points above the last row have in common. */
typedef struct {
    guint rows;
    guint least_cells;
    guint least_filled;                       /* up to the last cell that is not empty */
    guint least_decimals[ES_MAX_COLUMNS + 1]; /* of each column's numbers, with the mark */
    gsize most_bytes[ES_MAX_COLUMNS + 1];
} Pattern;

static gboolean
is_number(const char *cell)
{
    double number;

    return es_decimal_read(cell, 0, &number) != ES_DECIMAL_NONE;
}

static guint
count_decimals(const char *number)
{
    const char *end = number + strlen(number);
    const char *at = end;

    while (at > number && at[-1] != '.' && at[-1] != ',')
        at--;
    return at > number ? (guint) (end - at) + 1 : 0;
}

static guint
count_filled(const EsRows *rows)
{
    guint count = rows->count;

    while (count > 0 && !*rows->cells[count - 1])
        count--;
    return count;
}

static gboolean
has_coordinates(const EsPointRow *row)
{
    return is_number(es_rows_get(row->rows, row->northing)) &&
           is_number(es_rows_get(row->rows, row->easting));
}

static void
add_row(Pattern *self, const EsRows *rows)
{
    self->rows++;
    self->least_cells = MIN(self->least_cells, rows->count);
    self->least_filled = MIN(self->least_filled, count_filled(rows));
    for (guint i = 0; i < rows->count; i++) {
        self->least_decimals[i] = MIN(self->least_decimals[i], count_decimals(rows->cells[i]));
        self->most_bytes[i] = MAX(self->most_bytes[i], strlen(rows->cells[i]));
    }
}

/* A row that lacks a coordinate is either cut short of it, or a closing remark. */
static End
judge_no_point(const EsPointRow *row)
{
    const EsRows *rows = row->rows;
    guint last = rows->count - 1;

    if (last > MAX(row->northing, row->easting) ||
        g_ascii_strncasecmp(rows->cells[0], "total", 5) == 0)
        return END_WHOLE;
    for (guint i = 0; i <= last; i++) {
        const char *cell = rows->cells[i];
        gboolean is_begun = i == last && strspn(cell, "\"+-.,0123456789") == strlen(cell);

        if ((i == row->northing || i == row->easting) && !is_number(cell) && !is_begun)
            return END_WHOLE;
    }
    /* A cell by itself is a point's name if it is one word with a digit. */
    return last > 0 || (strpbrk(rows->cells[0], "0123456789") && !strchr(rows->cells[0], ' '))
               ? END_CUT
               : END_WHOLE;
}

/* A quote that was closed is no longer in its cell. */
static gboolean
has_open_quote(const EsRows *rows)
{
    for (guint i = rows->count; i-- > 0;) {
        const char *quote = strrchr(rows->cells[i], '"');

        if (quote)
            return quote == rows->cells[i] && (rows->end[-1] != '"' || !quote[1]);
    }
    return FALSE;
}

static End
judge(const Pattern *pattern, const EsPointRow *row)
{
    const EsRows *rows = row->rows;
    guint last = rows->count - 1;
    gboolean is_coordinate = last == row->northing || last == row->easting;
    gboolean is_short = rows->count < pattern->least_cells;
    gboolean lost_digits = (is_coordinate || last == row->elevation) &&
                           last < pattern->least_cells &&
                           count_decimals(rows->cells[last]) < pattern->least_decimals[last];

    if (!has_coordinates(row))
        return judge_no_point(row);
    if (is_short && is_coordinate && lost_digits)
        return END_CUT;
    if (is_short || has_open_quote(rows) || (lost_digits && pattern->rows >= TELLING_ROWS))
        return pattern->rows >= CONVINCING_ROWS ? END_CUT : END_DOUBTFUL;
    /* Where trailing zeros are dropped, a number that lost digits looks like any other short one.
     */
    if (pattern->rows >= CONVINCING_ROWS && (is_coordinate || last == row->elevation) &&
        strlen(rows->cells[last]) < pattern->most_bytes[last])
        return END_DOUBTFUL;
    return count_filled(rows) < pattern->least_filled ? END_DOUBTFUL : END_WHOLE;
}

static End
judge_tail(GBytes *tail, const EsPointLayout *layout)
{
    g_auto(EsRows) rows = { 0 };
    g_auto(EsPointRow) row = { 0 };
    Pattern pattern = { 0, G_MAXUINT, G_MAXUINT };

    memset(pattern.least_decimals, 0xff, sizeof pattern.least_decimals);
    es_rows_init(&rows, tail, layout->separator);
    es_point_row_init(&row, layout, &rows, NULL);
    while (es_rows_next(&rows)) {
        if (rows.too_long || es_rows_is_comment(&rows))
            continue;
        if (!rows.ended)
            return pattern.rows > 0 ? judge(&pattern, &row) : END_WHOLE;
        if (has_coordinates(&row))
            add_row(&pattern, &rows);
    }
    return END_WHOLE;
}

gboolean
es_point_file_check_end(GBytes *text, const EsPointLayout *layout, EsImport *import, GError **error)
{
    gsize size;
    const char *data = g_bytes_get_data(text, &size);
    gsize from = size - MIN(size, TAIL_BYTES);
    g_autoptr(GBytes) tail = NULL;
    guint line;
    End end;

    while (from > 0 && from < size && data[from - 1] != '\n' && data[from - 1] != '\r')
        from++;
    tail = g_bytes_new_from_bytes(text, from, size - from);
    end = judge_tail(tail, layout);
    if (end == END_WHOLE)
        return TRUE;

    line = (guint) es_encoding_count_line_breaks(text) + 1;
    if (end == END_DOUBTFUL)
        es_report_warn(import->report,
                       _("Line %u is shorter than those above it, and has no line end. Check that "
                         "the file is not cut off."),
                       line);
    else
        g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_DAMAGED,
                    _("“%s” is cut off: it stops in the middle of line %u. Copy it again; or, if "
                      "that line is whole, end it with a line break."),
                    import->name, line);
    return end == END_DOUBTFUL;
}
