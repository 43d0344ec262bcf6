#include "render/es-print-table.h"

#define SIZE 7.8
#define MIN_SIZE 6.3
#define MIN_FOLDED_SIZE 7.0
#define MIN_FOLDED_ROWS 8
#define SHORT_TABLE 8 /* rows, which stay on one page */
/* The rest are in ems. */
#define MIN_GUTTER 1.1
#define MAX_GUTTER 5.0
#define WRAPPED_WIDTH 14.0 /* the least to which text is wrapped: a bearing stays whole */
#define SLACK 0.05

typedef struct {
    char *heading;
    gboolean is_text;
    gboolean wraps;
    double least; /* the widths in ems that it needs, would like, and gets */
    double liked;
    double width;
} Column;

typedef struct {
    EsFlow *flow;
    const EsTable *table;
    const char *title;
    Column *columns;
    double size;
} Setting;

static double
measure(const Setting *self, const char *text, EsTextFlags flags)
{
    return es_flow_measure(es_flow_set(self->flow, text, SIZE, flags, 0)).x / SIZE + SLACK;
}

static char *
make_heading(const EsColumn *column, const EsStyle *style)
{
    const char *unit = es_quantity_unit(column->quantity, style);

    /* A no-break space keeps "sq ft" on one line. */
    g_auto(GStrv) words = g_strsplit(unit, " ", -1);
    g_autofree char *joined = g_strjoinv("\u00a0", words);

    return *unit != '\0' ? g_strdup_printf("%s (%s)", column->heading, joined)
                         : g_strdup(column->heading);
}

static Column
measure_column(const Setting *self, guint index, const EsStyle *style)
{
    const EsColumn *source = &g_array_index(self->table->columns, EsColumn, index);
    Column column = { make_heading(source, style), source->quantity == ES_QUANTITY_TEXT };
    g_auto(GStrv) words = g_strsplit(column.heading, " ", -1);
    gboolean numbers = FALSE;
    double widest = 0;

    for (guint row = 0; row < es_table_count_rows(self->table); row++) {
        const EsCell *cell = es_table_get_cell(self->table, row, index);

        if (es_flow_is_cancelled(self->flow))
            break;
        widest = fmax(widest, measure(self, cell->text, ES_TEXT_PLAIN));
        numbers |= !isnan(cell->value);
    }
    /* Text that stands for numbers lines up as they do. */
    column.is_text &= !numbers;
    column.wraps = widest > WRAPPED_WIDTH && column.is_text;
    column.least = column.wraps ? WRAPPED_WIDTH : widest;
    for (guint i = 0; words[i] != NULL; i++)
        column.least = fmax(column.least, measure(self, words[i], ES_TEXT_BOLD | ES_TEXT_SYMBOLS));
    column.liked = fmax(fmax(widest, column.least),
                        measure(self, column.heading, ES_TEXT_BOLD | ES_TEXT_SYMBOLS));
    column.least = fmin(column.least, es_flow_get_width(self->flow) / MIN_SIZE / 2 - MIN_GUTTER);
    column.wraps |= column.least < widest;
    return column;
}

/* A part shows the first column, and then those from `first` to short of `end`. */
static guint
next_column(guint column, guint first)
{
    return column == 0 ? first : column + 1;
}

/* Gives each column its width, and returns the gutter in ems. */
static double
share_width(Setting *self, guint first, guint end)
{
    guint count = end - first + 1;
    double least = count * MIN_GUTTER;
    double wanted = 0;
    double spare;

    for (guint i = 0; i < end; i = next_column(i, first)) {
        least += self->columns[i].least;
        wanted += self->columns[i].liked - self->columns[i].least;
    }
    self->size = fmin(floor(10 * es_flow_get_width(self->flow) / least) / 10, SIZE);
    spare = es_flow_get_width(self->flow) / self->size - least;
    for (guint i = 0; i < end; i = next_column(i, first)) {
        Column *column = &self->columns[i];

        column->width = wanted > spare
                            ? column->least + (column->liked - column->least) * spare / wanted
                            : column->liked;
    }
    return fmin(MIN_GUTTER + fmax(spare - wanted, 0) / count, MAX_GUTTER);
}

static void
add_headings(const Setting *self, EsFlowCell *cells, guint first, guint end, double width)
{
    EsFlowCell title = { es_flow_set(self->flow, self->title, SIZE + 0.4, ES_TEXT_BOLD,
                                     es_flow_get_width(self->flow)),
                         ES_FLOW_INDENT };
    EsRowStyle style = { .before = 6, .padding = 1.8, .keep_with_next = TRUE, .repeats = TRUE };
    double tallest = 0;
    guint n = 0;

    if (title.text != NULL) {
        es_flow_add_row(self->flow, &title, 1, style);
        style.before = 0;
    }
    for (guint i = 0; i < end; i = next_column(i, first), n++) {
        const Column *column = &self->columns[i];

        cells[n].text =
            es_flow_set(self->flow, column->heading, self->size,
                        ES_TEXT_BOLD | ES_TEXT_SYMBOLS | (column->is_text ? 0 : ES_TEXT_RIGHT),
                        (column->width + SLACK) * self->size);
        tallest = fmax(tallest, es_flow_measure(cells[n].text).y);
    }
    for (guint i = 0; i < n; i++)
        cells[i].drop = tallest - es_flow_measure(cells[i].text).y;
    style.rule = 0.5;
    style.width = width;
    es_flow_add_row(self->flow, cells, n, style);
}

static void
print_part(Setting *self, guint first, guint end)
{
    guint n_rows = es_table_count_rows(self->table);
    g_autofree EsFlowCell *cells = g_new0(EsFlowCell, end - first + 1);
    double gutter = share_width(self, first, end) * self->size;
    double x = MIN_GUTTER * self->size / 2;
    guint n = 0;

    for (guint i = 0; i < end; i = next_column(i, first), n++) {
        cells[n].align = self->columns[i].is_text ? 0 : 1;
        cells[n].x = x + cells[n].align * self->columns[i].width * self->size;
        x += self->columns[i].width * self->size + gutter;
    }
    x += MIN_GUTTER * self->size / 2 - gutter;
    add_headings(self, cells, first, end, x);
    for (guint row = 0; row < n_rows && !es_flow_is_cancelled(self->flow); row++) {
        EsRowStyle style = { .padding = 1.1,
                             .rule = row + 1 == n_rows ? 0.5 : 0,
                             .shade = row % 2 == 1 ? 0.055 : 0,
                             .width = x,
                             .keep_with_next =
                                 row + 1 < n_rows &&
                                 (n_rows <= SHORT_TABLE || row == 0 || row + 2 == n_rows) };

        n = 0;
        for (guint i = 0; i < end; i = next_column(i, first), n++) {
            const Column *column = &self->columns[i];

            cells[n].drop = 0;
            cells[n].text =
                es_flow_set(self->flow, es_table_get_cell(self->table, row, i)->text, self->size,
                            ES_TEXT_PLAIN, column->wraps ? column->width * self->size : 0);
        }
        es_flow_add_row(self->flow, cells, n, style);
    }
    es_flow_end_repeats(self->flow);
}

/* One past the last column that fits beside the first, at the smallest size. */
static guint
find_end(const Setting *self, guint first)
{
    double room = es_flow_get_width(self->flow) / MIN_SIZE - self->columns[0].least - MIN_GUTTER;
    guint end = first;

    for (; end < self->table->columns->len; end++) {
        room -= self->columns[end].least + MIN_GUTTER;
        if (room < 0 && end > first)
            break;
    }
    return end;
}

void
es_print_table(EsFlow *flow, const EsTable *table, const char *title, const EsStyle *style)
{
    guint n_columns = table->columns->len;
    g_autofree Column *columns = g_new0(Column, n_columns);
    Setting self = { flow, table, title, columns, SIZE };
    guint first = 1;

    if (n_columns == 0 || es_table_count_rows(table) == 0)
        return;
    for (guint i = 0; i < n_columns; i++)
        columns[i] = measure_column(&self, i, style);
    do {
        guint end = find_end(&self, first);

        print_part(&self, first, end);
        first = end;
    } while (first < n_columns);
    for (guint i = 0; i < n_columns; i++)
        g_free(columns[i].heading);
}

static gboolean
fits_twice(EsFlow *flow, const EsTable *table, const EsStyle *style)
{
    Setting self = { flow, table };
    double width = 0;

    for (guint i = 0; i < table->columns->len; i++) {
        Column column = measure_column(&self, i, style);

        width += column.least + MIN_GUTTER;
        g_free(column.heading);
        if (column.wraps)
            return FALSE;
    }
    return (2 * width + MIN_GUTTER) * MIN_FOLDED_SIZE <= es_flow_get_width(flow);
}

void
es_print_table_folded(EsFlow *flow, const EsTable *table, const EsStyle *style)
{
    static char nothing[] = "";
    const EsColumn gap = { .heading = nothing, .quantity = ES_QUANTITY_TEXT };
    const EsCell blank = { NAN, nothing };
    guint n_rows = es_table_count_rows(table);
    guint n_columns = table->columns->len;
    guint half = (n_rows + 1) / 2;
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(EsColumn));
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(EsCell));

    if (n_rows < MIN_FOLDED_ROWS || !fits_twice(flow, table, style)) {
        es_print_table(flow, table, NULL, style);
        return;
    }
    g_array_append_vals(columns, table->columns->data, n_columns);
    g_array_append_val(columns, gap);
    g_array_append_vals(columns, table->columns->data, n_columns);
    for (guint row = 0; row < half; row++) {
        g_array_append_vals(cells, es_table_get_cell(table, row, 0), n_columns);
        g_array_append_val(cells, blank);
        for (guint i = 0; i < n_columns; i++)
            g_array_append_vals(
                cells, half + row < n_rows ? es_table_get_cell(table, half + row, i) : &blank, 1);
    }
    es_print_table(flow, &(EsTable){ .columns = columns, .cells = cells }, NULL, style);
}
