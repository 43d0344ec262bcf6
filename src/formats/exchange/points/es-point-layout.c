#include "formats/exchange/points/es-point-layout.h"

#include "formats/exchange/es-decimal.h"

#include <string.h>

#define SAMPLE_BYTES 65536
#define SAMPLE_ROWS 300
#define TITLE_ROWS 60

/* What the rows that have two numbers side by side have in common, under one separator. */
typedef struct {
    guint rows;
    guint lines;
    guint first_line; /* where the first such pair stands */
    gsize first_offset;
    guint by_count[ES_MAX_COLUMNS + 1];
    guint marks[ES_DECIMAL_AMBIGUOUS + 1];
    guint indent;      /* empty columns at the left */
    guint longest_run; /* of numbers at a row's start */
    guint nameless;    /* rows that start with a number that has decimals */
} Sample;

static guint
count_numbers(const EsDecimal *kinds, guint from, guint count)
{
    guint to = from;

    while (to < count && kinds[to] != ES_DECIMAL_NONE)
        to++;
    return to - from;
}

static void
add_row(Sample *sample, const EsRows *rows)
{
    EsDecimal kinds[ES_MAX_COLUMNS + 1] = { 0 };
    const char *pair = NULL;
    guint indent = 0;
    double number;

    for (guint i = 0; i < rows->count; i++) {
        kinds[i] = es_decimal_read(rows->cells[i], 0, &number);
        if (!pair && i > 0 && count_numbers(kinds, i - 1, i + 1) == 2)
            pair = rows->cells[i];
    }
    if (!pair)
        return;

    if (sample->rows == 0) {
        sample->first_line = rows->line;
        sample->first_offset = pair - rows->cells[0];
    }
    sample->lines += rows->last_line - rows->line + 1;
    while (!*rows->cells[indent])
        indent++;
    for (guint i = 0; i < rows->count; i++)
        sample->marks[kinds[i]]++;
    sample->indent = sample->rows++ == 0 ? indent : MIN(sample->indent, indent);
    sample->by_count[rows->count]++;
    sample->longest_run = MAX(sample->longest_run, count_numbers(kinds, indent, rows->count));
    sample->nameless += es_decimal_has_fraction(kinds[indent]);
}

static Sample
take_sample(GBytes *text, char separator)
{
    g_auto(EsRows) rows = { 0 };
    Sample sample = { 0 };

    es_rows_init(&rows, text, separator);
    for (guint i = 0; i < SAMPLE_ROWS && es_rows_next(&rows); i++)
        add_row(&sample, &rows);
    return sample;
}

/* A description may hold numbers and other separators, but it comes after the coordinates. Spaces
 * stand in any text, so they must do clearly better. */
static gboolean
is_better(const Sample *sample, const Sample *best, char separator)
{
    if (separator == ' ')
        return sample->lines > 2 * best->lines;
    if (sample->lines != best->lines)
        return sample->lines > best->lines;
    return sample->first_line != best->first_line ? sample->first_line < best->first_line
                                                  : sample->first_offset < best->first_offset;
}

static gboolean
starts_with_header(GBytes *text, char separator)
{
    g_auto(EsRows) rows = { 0 };
    EsHeader header;

    es_rows_init(&rows, text, separator);
    if (separator == ' ' || !es_rows_next(&rows))
        return FALSE;
    es_header_read(&header, &rows);
    return es_header_is_whole(&header);
}

static Sample
choose_separator(EsPointLayout *self, GBytes *text)
{
    Sample best = { 0 };

    self->separator = ',';
    for (const char *separator = "\t;,| "; *separator; separator++) {
        Sample sample = take_sample(text, *separator);
        gboolean certain = sample.rows > 0 && starts_with_header(text, *separator);

        if (certain || is_better(&sample, &best, *separator)) {
            best = sample;
            self->separator = *separator;
        }
        if (certain)
            break;
    }
    return best;
}

static guint
count_number_cells(const EsRows *rows)
{
    guint count = 0;
    double number;

    for (guint i = 0; i < rows->count; i++)
        count += es_decimal_read(rows->cells[i], 0, &number) != ES_DECIMAL_NONE;
    return count;
}

/* A row that names only some columns counts as a header too: to ignore it would be to guess. */
static void
find_header(EsPointLayout *self, GBytes *text)
{
    g_auto(EsRows) rows = { 0 };

    es_rows_init(&rows, text, self->separator);
    for (guint i = 0; i < TITLE_ROWS && es_rows_next(&rows); i++) {
        guint numbers = count_number_cells(&rows);
        EsHeader header;

        if (numbers >= 2 && rows.count >= self->usual_count)
            return;
        if (numbers > 0)
            continue;
        es_header_read(&header, &rows);
        if (es_header_is_whole(&header) ||
            (!es_header_is_whole(&self->header) && header.known >= 2 &&
             header.known * 2 > rows.count && rows.count + 1 >= self->usual_count)) {
            self->header = header;
            self->header_line = rows.line;
        }
    }
}

static void
guess_columns(EsPointLayout *self, const Sample *sample)
{
    guint indent = MIN(sample->indent, ES_MAX_COLUMNS - 5);
    gboolean nameless = self->usual_count == indent + 2 ||
                        (sample->nameless * 2 > sample->rows && sample->longest_run <= 3);

    memset(self->columns, '-', indent);
    g_strlcpy(self->columns + indent, nameless ? "NEZD" : ES_COLUMNS_DEFAULT, 6);
    self->guessed = nameless;
}

static void
choose_columns(EsPointLayout *self, const Sample *sample, const EsImportOptions *options)
{
    self->by_header = es_header_is_whole(&self->header) &&
                      (!options->columns || (options->header_wins && !self->header.by_axes));
    if (self->by_header)
        g_strlcpy(self->columns, self->header.columns, sizeof self->columns);
    else if (options->columns)
        g_strlcpy(self->columns, options->columns, sizeof self->columns);
    else
        guess_columns(self, sample);
}

void
es_point_layout_detect(EsPointLayout *self, GBytes *text, const EsImportOptions *options)
{
    gsize size = g_bytes_get_size(text);
    const char *data = g_bytes_get_data(text, NULL);
    g_autoptr(GBytes) start = NULL;
    Sample sample;

    if (size > SAMPLE_BYTES)
        size = g_utf8_find_prev_char(data, data + SAMPLE_BYTES) - data;
    start = g_bytes_new_from_bytes(text, 0, size);

    *self = (EsPointLayout){ 0 };
    sample = choose_separator(self, start);
    for (guint count = 0; count <= ES_MAX_COLUMNS; count++) {
        if (sample.by_count[count] >= MAX(sample.by_count[self->usual_count], 1))
            self->usual_count = count;
    }
    self->mark = sample.marks[ES_DECIMAL_COMMA] > sample.marks[ES_DECIMAL_POINT] ? ',' : '.';
    self->fractions = sample.marks[ES_DECIMAL_COMMA] + sample.marks[ES_DECIMAL_POINT] > 0;
    self->doubtful_commas = self->separator == ',' && !self->fractions && sample.longest_run >= 6;
    find_header(self, start);
    choose_columns(self, &sample, options);
}
