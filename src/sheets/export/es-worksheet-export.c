#include "sheets/export/es-worksheet-export.h"

#include "formats/exchange/es-csv.h"

#include <locale.h>

/* The same worksheet in English, with decimal points: files do not change with the language. */
static EsWorksheet *
solve_for_a_file(const EsWorksheet *shown)
{
    locale_t neutral = newlocale(LC_ALL_MASK, "C", NULL);
    locale_t before = uselocale(neutral);
    EsStyle style = shown->style;

    style.decimal_comma = FALSE;

    EsWorksheet *worksheet = es_sheet_solve(shown->sheet, shown->calculation, shown->job, &style);

    uselocale(before);
    freelocale(neutral);
    return worksheet;
}

static int
decimals_of(EsQuantity quantity)
{
    switch (quantity) {
    case ES_QUANTITY_COUNT:
        return 0;
    case ES_QUANTITY_NUMBER:
    case ES_QUANTITY_ANGLE:
    case ES_QUANTITY_DIRECTION:
        return ES_CSV_DECIMALS + 3;
    default:
        return ES_CSV_DECIMALS;
    }
}

static void
append_table(GString *csv, const EsTable *table)
{
    const EsColumn *columns = (const EsColumn *) table->columns->data;

    for (guint i = 0; i < table->columns->len; i++) {
        /* A crew would key a bare 257.5429 in as DD.MMSS. */
        gboolean angle = es_quantity_of_difference(columns[i].quantity) == ES_QUANTITY_ANGLE;
        g_autofree char *heading =
            g_strconcat(columns[i].heading, angle ? " (decimal degrees)" : "", NULL);

        es_csv_append_text(csv, heading);
    }
    es_csv_end_row(csv);
    for (guint row = 0; row < es_table_count_rows(table); row++) {
        for (guint i = 0; i < table->columns->len; i++) {
            const EsCell *cell = es_table_get_cell(table, row, i);

            /* Without its region, a station that an equation repeats would name two places. */
            if (isnan(cell->value) ||
                (columns[i].quantity == ES_QUANTITY_STATION && strchr(cell->text, ':')))
                es_csv_append_text(csv, cell->text);
            else
                es_csv_append_number(csv, cell->value, decimals_of(columns[i].quantity));
        }
        es_csv_end_row(csv);
    }
}

static char *
table_to_csv(const EsTable *table)
{
    GString *csv = g_string_new(NULL);

    append_table(csv, table);
    return g_string_free(csv, FALSE);
}

char *
es_worksheet_table_to_csv(const EsWorksheet *self, const EsTable *table)
{
    g_autoptr(EsWorksheet) twin = solve_for_a_file(self);
    g_autoptr(GPtrArray) tables = es_worksheet_list_tables(self);
    g_autoptr(GPtrArray) twins = es_worksheet_list_tables(twin);
    guint index = 0;

    if (g_ptr_array_find(tables, table, &index))
        return table_to_csv(twins->pdata[index]);
    return table_to_csv(table == self->comparison ? twin->comparison : twin->records);
}

char *
es_worksheet_tables_to_csv(const EsWorksheet *self)
{
    g_autoptr(EsWorksheet) twin = solve_for_a_file(self);
    g_autoptr(GPtrArray) tables = es_worksheet_list_tables(twin);
    GString *csv;

    if (tables->len == 0)
        return NULL;

    csv = g_string_new(NULL);
    for (guint i = 0; i < tables->len; i++) {
        const EsTable *table = tables->pdata[i];

        if (tables->len > 1) {
            g_string_append(csv, i > 0 ? "\n" : "");
            es_csv_append_text(csv, table->title);
            es_csv_end_row(csv);
        }
        append_table(csv, table);
    }
    return g_string_free(csv, FALSE);
}

EsJob *
es_worksheet_collect_points(const EsWorksheet *self)
{
    g_autoptr(EsWorksheet) twin = solve_for_a_file(self);
    g_autoptr(EsPointSet) taken = es_point_set_copy(es_job_get_points(self->job));
    g_autoptr(EsPointSet) points = es_point_set_new();
    EsJob *job = es_job_new(self->style.unit);

    for (guint i = 0; i < twin->points->len; i++) {
        const EsResultPoint *result = &g_array_index(twin->points, EsResultPoint, i);
        g_autofree char *name = es_point_set_free_name(taken, NULL);
        EsPoint point = { name, result->at, NAN, result->label };

        es_point_set_put(taken, &point);
        es_point_set_put(points, &point);
    }
    es_job_set_points(job, points);
    return job;
}
