#include "es-test-cogo.h"
#include "sheets/es-formula.h"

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

static gboolean
know_no_symbol_cb(const char *symbol, double *value, char **text, gconstpointer data)
{
    return FALSE;
}

static void
assert_step_follows(const EsStep *step)
{
    g_autoptr(GString) numbers = g_string_new(step->numbers);
    /* At a tangency, an arc sine magnifies the rounding of its numbers. */
    double tolerance =
        strstr(step->numbers, "asin") ? 1e-3 : 1e-5 * MAX(1, fabs(step->value) / 100);
    double value = NAN;

    g_string_replace(numbers, "-", "−", 0);
    if (!es_formula_evaluate(numbers->str, know_no_symbol_cb, NULL, '.', &value, NULL) ||
        !(fabs(es_quantity_subtract(step->quantity, value, step->value)) < tolerance))
        g_error("%s = %s is not %s", step->symbol, step->numbers, step->text);
}

void
es_test_steps_follow(const EsWorksheet *worksheet)
{
    EsStyle style = es_style_finer(&worksheet->style, 5);

    style.angle_style = ES_ANGLE_STYLE_DEGREES;

    g_autoptr(EsWorksheet) fine =
        es_sheet_solve(worksheet->sheet, worksheet->calculation, worksheet->job, &style);

    for (guint i = 0; i < fine->sections->len; i++) {
        const EsSection *section = g_ptr_array_index(fine->sections, i);

        for (guint j = 0; j < section->steps->len; j++) {
            const EsStep *step = g_ptr_array_index(section->steps, j);

            if (step->numbers && step->quantity != ES_QUANTITY_STATION)
                assert_step_follows(step);
        }
    }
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
        es_test_steps_follow(worksheet);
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
