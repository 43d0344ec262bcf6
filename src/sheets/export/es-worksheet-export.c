#include "sheets/export/es-worksheet-export.h"

#include "formats/exchange/es-csv.h"

#include <locale.h>

/* Files do not change with the language. Returns the thread's locale, to go back to. */
static locale_t
enter_neutral_locale(void)
{
    return uselocale(newlocale(LC_ALL_MASK, "C", NULL));
}

static void
leave_neutral_locale(locale_t before)
{
    freelocale(uselocale(before));
}

/* The same worksheet in English, with decimal points. */
static EsWorksheet *
solve_for_a_file(const EsWorksheet *shown)
{
    locale_t before = enter_neutral_locale();
    EsStyle style = shown->style;

    style.decimal_comma = FALSE;

    EsWorksheet *worksheet = es_sheet_solve(shown->sheet, shown->calculation, shown->job, &style);

    leave_neutral_locale(before);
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

static void
append_line(GString *csv, const char *name, const char *value)
{
    if (!name || !*name || (value && !*value))
        return;
    es_csv_append_text(csv, name);
    if (value)
        es_csv_append_text(csv, value);
    es_csv_end_row(csv);
}

/* What a crew needs beside the table, such as the set-up and the backsight. */
static void
append_heading(GString *csv, const EsWorksheet *worksheet, const EsTable *table)
{
    append_line(csv, es_worksheet_get_title(worksheet), NULL);
    append_line(csv, "Project", es_job_get_title(worksheet->job, ES_TITLE_PROJECT));
    append_line(csv, "Unit", es_unit_name(worksheet->style.unit));
    for (guint i = 0; i < worksheet->givens->len; i++) {
        const EsGiven *given = worksheet->givens->pdata[i];

        if (given->field && given->text)
            append_line(csv, given->field->label, given->text);
    }
    for (guint i = 0; i < worksheet->warnings->len; i++)
        append_line(csv, "Warning", worksheet->warnings->pdata[i]);
    for (guint i = 0; i < worksheet->sections->len; i++) {
        const EsSection *section = worksheet->sections->pdata[i];

        if (!g_ptr_array_find(section->tables, table, NULL))
            continue;
        append_line(csv, section->title, NULL);
        append_line(csv, section->gist, NULL);
        for (guint j = 0; j < section->steps->len; j++) {
            const EsStep *step = section->steps->pdata[j];

            if (step->key)
                append_line(csv, step->name, step->text);
        }
    }
    g_string_append_c(csv, '\n');
}

static void
append_as_shown(GString *csv, const EsTable *table)
{
    for (guint i = 0; i < table->columns->len; i++)
        es_csv_append_text(csv, g_array_index(table->columns, EsColumn, i).heading);
    es_csv_end_row(csv);
    for (guint row = 0; row < es_table_count_rows(table); row++) {
        for (guint i = 0; i < table->columns->len; i++) {
            const EsCell *cell = es_table_get_cell(table, row, i);
            const char *point = cell->text ? strchr(cell->text, '.') : NULL;

            /* As text, a negative number would get an apostrophe. */
            if (cell->value < 0 && cell->text && !cell->text[strspn(cell->text, "-0123456789.")])
                es_csv_append_number(csv, cell->value, point ? (int) strlen(point + 1) : 0);
            else
                es_csv_append_text(csv, cell->text);
        }
        es_csv_end_row(csv);
    }
}

static const EsTable *
find_twin(const EsWorksheet *self, const EsWorksheet *twin, const EsTable *table)
{
    g_autoptr(GPtrArray) tables = es_worksheet_list_tables(self);
    g_autoptr(GPtrArray) twins = es_worksheet_list_tables(twin);
    guint index = 0;

    if (g_ptr_array_find(tables, table, &index))
        return twins->pdata[index];
    return table == self->comparison ? twin->comparison : twin->records;
}

char *
es_worksheet_table_to_csv(const EsWorksheet *self, const EsTable *table)
{
    g_autoptr(EsWorksheet) twin = solve_for_a_file(self);
    GString *csv = g_string_new(NULL);

    append_table(csv, find_twin(self, twin, table));
    return g_string_free(csv, FALSE);
}

char *
es_worksheet_table_to_notes(const EsWorksheet *self, const EsTable *table)
{
    g_autoptr(EsWorksheet) twin = solve_for_a_file(self);
    const EsTable *its_table = find_twin(self, twin, table);
    GString *csv = g_string_new(NULL);
    locale_t before = enter_neutral_locale();

    append_heading(csv, twin, its_table);
    append_as_shown(csv, its_table);
    leave_neutral_locale(before);
    /* Without the mark, a spreadsheet would misread the degree signs. */
    return g_string_free(g_string_prepend(csv, "\ufeff"), FALSE);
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
