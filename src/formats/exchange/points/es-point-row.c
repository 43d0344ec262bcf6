#include "formats/exchange/points/es-point-row.h"

#include "formats/exchange/es-csv.h"
#include "formats/exchange/es-decimal.h"

#include <glib/gi18n.h>

#define ABSENT (2 * ES_MAX_COLUMNS)

static guint
find_column(const EsPointLayout *layout, char letter)
{
    const char *found = strchr(layout->columns, letter);

    return found ? (guint) (found - layout->columns) : ABSENT;
}

void
es_point_row_init(EsPointRow *self, const EsPointLayout *layout, EsRows *rows, EsReport *report)
{
    *self = (EsPointRow){ layout,
                          rows,
                          report,
                          g_string_new(NULL),
                          find_column(layout, 'P'),
                          find_column(layout, 'N'),
                          find_column(layout, 'E'),
                          find_column(layout, 'Z') };
}

void
es_point_row_clear(EsPointRow *self)
{
    g_string_free(self->description, TRUE);
}

static gboolean
read_length(const EsPointRow *self, guint column, double *length)
{
    es_decimal_read(es_rows_get(self->rows, column), self->layout->mark, length);
    return fabs(*length) <= ES_MAX_LENGTH;
}

static gboolean
has_fraction(const char *cell)
{
    double number;

    return es_decimal_has_fraction(es_decimal_read(cell, 0, &number));
}

static gboolean
has_name_then_coordinates(const EsPointRow *self)
{
    return self->name == 0 && self->northing + self->easting == 3 && self->elevation == 3;
}

static gsize
count_decimals(const char *number)
{
    return strlen(number) - strcspn(number, ".,");
}

/* "FS968 B 989.1793", a cell short: a space was typed for the separator after the name. */
static void
part_name_from_number(EsPointRow *self)
{
    EsRows *rows = self->rows;
    char *space = strrchr(rows->cells[0], ' ');

    if (!space || !has_fraction(space + 1) || has_fraction(es_rows_get(rows, 3)) ||
        !has_fraction(es_rows_get(rows, 2)) ||
        count_decimals(space + 1) != count_decimals(rows->cells[1]))
        return;
    es_rows_split_cell(rows, 0, space);
    g_strchomp(rows->cells[0]);
    es_report_warn(self->report,
                   _("Line %u: only a space parts the name “%s” from %s, which was read as its "
                     "first coordinate."),
                   rows->line, rows->cells[0], rows->cells[1]);
}

/* Where spaces part the cells, a name runs on up to three numbers that have decimals. */
static void
gather_name(EsPointRow *self)
{
    EsRows *rows = self->rows;
    guint words = 1;

    while (words < rows->count && !has_fraction(rows->cells[words]))
        words++;
    if (words > 1 && has_fraction(es_rows_get(rows, words + 1)) &&
        has_fraction(es_rows_get(rows, words + 2)))
        es_rows_join_cells(rows, words);
}

static gboolean
stands_for_nothing(const char *cell)
{
    static const char *const words[] = {
        "", "-", "--", "?", "na", "n/a", "null", "<null>", "none"
    };

    for (gsize i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_ascii_strcasecmp(cell, words[i]) == 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean
is_last_filled(const EsRows *rows, guint column)
{
    for (guint i = column + 1; i < rows->count; i++) {
        if (*rows->cells[i])
            return FALSE;
    }
    return TRUE;
}

/* TRUE if the cell is no elevation, but the start of the description that follows. */
static gboolean
read_elevation(EsPointRow *self, double *elevation)
{
    const char *cell = es_rows_get(self->rows, self->elevation);

    if (read_length(self, self->elevation, elevation))
        return FALSE;
    *elevation = NAN;
    if (stands_for_nothing(cell))
        return FALSE;
    if (!self->layout->by_header && g_str_has_suffix(self->layout->columns, "ZD") &&
        g_unichar_isalpha(g_utf8_get_char(cell)) && g_ascii_strcasecmp(cell, "nan") != 0 &&
        g_ascii_strcasecmp(cell, "inf") != 0 &&
        (self->rows->separator == ' ' || is_last_filled(self->rows, self->elevation)))
        return TRUE;
    es_report_warn(self->report, _("Line %u: “%s” is not an elevation, so the point has none."),
                   self->rows->line, cell);
    return FALSE;
}

static void
add_to_description(EsPointRow *self, guint column, gboolean runs_on)
{
    const char *cell = es_csv_unguard(es_rows_get(self->rows, column));
    GString *text = self->description;

    if (!*cell)
        return;
    if (text->len > 0) {
        gboolean restores = runs_on && g_ascii_ispunct(self->rows->separator);

        if (restores)
            g_string_append_c(text, self->rows->separator);
        if (!restores || self->rows->spaced[column])
            g_string_append_c(text, ' ');
    }
    g_string_append(text, cell);
}

/* A description in the last column takes the rest of the row, since crews do not quote commas. */
static const char *
read_description(EsPointRow *self, gboolean starts_early)
{
    const char *columns = self->layout->columns;
    guint count = 0;

    g_string_truncate(self->description, 0);
    for (; columns[count]; count++) {
        if (columns[count] == 'D' || (starts_early && columns[count] == 'Z'))
            add_to_description(self, count, FALSE);
    }
    if (columns[count - 1] == 'D') {
        guint from = self->layout->by_header ? MAX(count, self->layout->header.count) : count;

        for (guint i = from; i < self->rows->count; i++)
            add_to_description(self, i, TRUE);
    }
    return self->description->len > 0 ? self->description->str : NULL;
}

/* A stray quote at the start of a cell, and an inch mark further down, would swallow rows. */
static void
check_line_breaks(const EsPointRow *self)
{
    const EsRows *rows = self->rows;

    for (guint i = 0; i < rows->count; i++) {
        const char *rest = strpbrk(rows->cells[i], "\r\n");
        guint separators = 0;

        for (const char *c = rest; c && *c; c++)
            separators += *c == rows->separator && c[1] && strchr("-0123456789 ", c[1]);
        if (separators >= 2)
            es_report_warn(self->report,
                           _("Lines %u to %u are one row, because quotation marks enclose them. "
                             "If they are points of their own, take the first mark out."),
                           rows->line, rows->last_line);
    }
}

gboolean
es_point_row_read(EsPointRow *self, EsPoint *point)
{
    EsRows *rows = self->rows;

    if (rows->too_long)
        return FALSE;
    if (has_name_then_coordinates(self) && rows->separator == ' ')
        gather_name(self);
    else if (has_name_then_coordinates(self) && rows->count + 1 == self->layout->usual_count)
        part_name_from_number(self);

    *point = (EsPoint){ .name = es_csv_unguard(es_rows_get(rows, self->name)) };
    if (!read_length(self, self->northing, &point->at.y) ||
        !read_length(self, self->easting, &point->at.x))
        return FALSE;
    point->description = read_description(self, read_elevation(self, &point->elevation));
    if (rows->last_line > rows->line)
        check_line_breaks(self);
    return TRUE;
}

static char *
explain_coordinate(const EsPointRow *self, guint column)
{
    const char *cell = es_rows_get(self->rows, column);
    gboolean northing = column == self->northing;
    double number;
    EsDecimal kind = es_decimal_read(cell, self->layout->mark, &number);

    if (!*cell)
        return g_strdup(northing ? _("It has no northing.") : _("It has no easting."));
    if (kind == ES_DECIMAL_NONE)
        return g_strdup_printf(northing ? _("The northing “%.40s” is not a number.")
                                        : _("The easting “%.40s” is not a number."),
                               cell);
    if (kind == ES_DECIMAL_AMBIGUOUS)
        return g_strdup_printf(_("“%s” could be read in two ways. Write it with the same decimal "
                                 "mark as the rest of the file."),
                               cell);
    if (fabs(number) > ES_MAX_LENGTH)
        return g_strdup_printf(_("The coordinate %s is too large: %.0f is the most."), cell,
                               ES_MAX_LENGTH);
    return NULL;
}

void
es_point_row_warn(const EsPointRow *self)
{
    g_autofree char *cause = NULL;
    g_autofree char *valid = NULL;

    if (self->rows->too_long)
        cause = g_strdup(_("It is too long to be a point."));
    if (!cause)
        cause = explain_coordinate(self, self->northing);
    if (!cause)
        cause = explain_coordinate(self, self->easting);
    valid = g_utf8_make_valid(cause, -1);
    es_report_warn(self->report, _("Line %u was left out. %s"), self->rows->line, valid);
}
