#include "es-test-sheet.h"

static const EsField length_field = {
    .key = "Ls",
    .label = "Length of spiral",
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_POSITIVE,
};

static const EsField *const fields[] = { &length_field, NULL };

static void
fill_nothing(EsWorksheet *worksheet)
{
}

static const EsSheet test_sheet = {
    .id = "test",
    .code = "T-1",
    .title = "Trial sheet",
    .summary = "A sheet that its test fills.",
    .fields = fields,
    .fill = fill_nothing,
};

EsWorksheet *
es_test_sheet_solve(const EsJob *job, const char *length)
{
    g_autoptr(EsCalculation) calculation = es_calculation_new(test_sheet.id);
    EsStyle style = es_style_default(es_job_get_unit(job));

    es_calculation_set(calculation, "Ls", length);
    return es_sheet_solve(&test_sheet, calculation, job, &style);
}

EsWorksheet *
es_test_sheet_with_line(EsVec end, guint n_insets)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    EsWorksheet *worksheet = es_test_sheet_solve(job, "200");
    EsView *view = es_view(worksheet, "Line");

    view->exaggerated = TRUE;
    es_view_add_segment(view, ES_ROLE_CENTERLINE, es_vec(0, 0), end, NULL);
    es_mark_set_handle(es_view_add_point(view, ES_ROLE_GIVEN, end, "End"), "end");
    es_mark_set_key(es_view_add_dimension(view, es_vec(0, 0), end, 1, "Length"), "length");
    for (guint i = 0; i < n_insets; i++) {
        EsVec at = es_vec_scale(end, (i + 1.0) / (n_insets + 1));

        es_view_add_point(es_inset(worksheet, "Detail", at, 1), ES_ROLE_ANSWER, at, "Here");
    }
    return worksheet;
}

EsWorksheet *
es_test_sheet_example(const EsSheet *sheet, EsUnit unit, EsMethod method)
{
    g_autoptr(EsJob) job = es_job_new(unit);
    g_autoptr(EsCalculation) calculation = es_sheet_new_example(sheet, job);
    EsStyle style = es_style_default(unit);

    calculation->method = method;
    return es_sheet_solve(sheet, calculation, job, &style);
}
