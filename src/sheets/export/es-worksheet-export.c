#include "sheets/export/es-worksheet-export.h"

#include "formats/exchange/es-csv.h"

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

    for (guint i = 0; i < table->columns->len; i++)
        es_csv_append_text(csv, columns[i].heading);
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

char *
es_table_to_csv(const EsTable *table)
{
    GString *csv = g_string_new(NULL);

    append_table(csv, table);
    return g_string_free(csv, FALSE);
}

char *
es_worksheet_tables_to_csv(const EsWorksheet *self)
{
    g_autoptr(GPtrArray) tables = g_ptr_array_new();
    GString *csv;

    for (guint i = 0; i < self->sections->len; i++)
        g_ptr_array_extend(tables, ((EsSection *) self->sections->pdata[i])->tables, NULL, NULL);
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
    g_autoptr(EsPointSet) taken =
        self->job ? es_point_set_copy(es_job_get_points(self->job)) : es_point_set_new();
    g_autoptr(EsPointSet) points = es_point_set_new();
    EsJob *job = es_job_new(self->style.unit);

    for (guint i = 0; i < self->points->len; i++) {
        const EsResultPoint *result = &g_array_index(self->points, EsResultPoint, i);
        g_autofree char *name = es_point_set_free_name(taken, NULL);
        EsPoint point = { name, result->at, NAN, result->label };

        es_point_set_put(taken, &point);
        es_point_set_put(points, &point);
    }
    es_job_set_points(job, points);
    return job;
}
