#include "es-test-cogo.h"

EsWorksheet *
es_test_solve_unchecked(const char *input)
{
    g_auto(GStrv) parts = g_strsplit(input, "|", -1);
    g_autoptr(EsCalculation) calculation = es_calculation_new(parts[0]);
    EsUnit unit = ES_UNIT_FOOT;

    for (char **part = parts + 1; *part; part++) {
        g_auto(GStrv) entry = g_strsplit(*part, "=", 2);

        if (g_str_equal(entry[0], "unit"))
            g_assert_true(es_unit_from_id(entry[1], &unit));
        else
            es_calculation_set(calculation, entry[0], entry[1]);
    }

    g_autoptr(EsJob) job = es_job_new(unit);
    EsStyle style = es_style_default(unit);

    return es_sheet_solve(es_sheet_lookup(parts[0]), calculation, job, &style);
}

EsWorksheet *
es_test_solve(const char *input)
{
    EsWorksheet *worksheet = es_test_solve_unchecked(input);

    for (guint i = 0; i < worksheet->checks->len; i++) {
        const EsCheck *check = g_ptr_array_index(worksheet->checks, i);

        if (!check->passed)
            g_error("%s: “%s” is off by %g", input, check->name, check->misclosure);
    }
    return worksheet;
}

double
es_test_get(const EsWorksheet *worksheet, const char *key)
{
    g_autoptr(GArray) results = es_worksheet_list_results(worksheet);

    g_assert_false(worksheet->refused);
    for (guint i = 0; i < results->len; i++) {
        if (g_str_equal(g_array_index(results, EsResult, i).key, key))
            return g_array_index(results, EsResult, i).value;
    }
    g_error("%s has no result %s", worksheet->sheet->id, key);
}

const EsVec *
es_test_find_point(const EsWorksheet *worksheet, const char *key)
{
    for (guint i = 0; i < worksheet->points->len; i++) {
        if (g_str_equal(g_array_index(worksheet->points, EsResultPoint, i).key, key))
            return &g_array_index(worksheet->points, EsResultPoint, i).at;
    }
    return NULL;
}

void
es_test_results(const EsTestResult *cases, gsize count)
{
    for (const EsTestResult *each = cases; each < cases + count; each++) {
        g_test_message("%s", each->input);

        g_autoptr(EsWorksheet) worksheet = es_test_solve(each->input);
        double value = es_test_get(worksheet, each->key);

        if (!(fabs(value - each->value) <= MAX(each->tolerance, 1e-7)))
            g_error("%s: %s is %.9f", each->input, each->key, value);
    }
}

void
es_test_messages(const EsTestMessage *cases, gsize count)
{
    for (const EsTestMessage *each = cases; each < cases + count; each++) {
        g_autoptr(EsWorksheet) worksheet = es_test_solve(each->input);
        const EsGiven *given = each->key ? es_worksheet_lookup_given(worksheet, each->key) : NULL;
        const char *message = given ? given->refusal : NULL;

        if (!each->key && !worksheet->refused && worksheet->warnings->len > 0)
            message = g_ptr_array_index(worksheet->warnings, 0);
        if (!message || !strstr(message, each->says))
            g_error("%s: %s", each->input, message ? message : "nothing is said");
    }
}
