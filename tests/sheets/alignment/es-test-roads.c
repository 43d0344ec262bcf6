#include "es-test-roads.h"

#include "formats/job/es-job-file.h"

#include <string.h>

const EsJob *
es_test_get_roads(void)
{
    static EsJob *roads;

    if (!roads) {
        g_autoptr(GFile) file = g_file_new_build_filename(ES_ROADS, NULL);
        g_autoptr(GError) error = NULL;

        roads = es_job_file_load(file, NULL, &error);
        g_assert_no_error(error);
    }
    return roads;
}

EsCalculation *
es_test_new_calculation(const char *input)
{
    g_auto(GStrv) parts = g_strsplit(input, "|", -1);
    EsCalculation *calculation = es_calculation_new(parts[0]);

    for (char **part = parts + 1; *part; part++) {
        char *text = strchr(*part, '=');

        *text++ = '\0';
        if (g_str_equal(*part, "method"))
            g_assert_true(es_method_from_id(text, &calculation->method));
        else
            es_calculation_set(calculation, *part, text);
    }
    return calculation;
}

EsWorksheet *
es_test_solve_in(const EsJob *job, const EsCalculation *calculation)
{
    EsStyle style = es_style_default(es_job_get_unit(job));
    EsWorksheet *worksheet =
        es_sheet_solve(es_sheet_lookup(calculation->sheet), calculation, job, &style);

    for (guint i = 0; i < worksheet->checks->len; i++) {
        const EsCheck *check = g_ptr_array_index(worksheet->checks, i);

        if (!check->passed)
            g_error("%s, %s: “%s” is off by %g", calculation->sheet, worksheet->answer, check->name,
                    check->misclosure);
    }
    return worksheet;
}

EsWorksheet *
es_test_solve(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *input = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autoptr(EsCalculation) calculation = es_test_new_calculation(input);

    if (g_test_verbose())
        g_test_message("%s", input);
    return es_test_solve_in(es_test_get_roads(), calculation);
}

static double
find(const EsWorksheet *worksheet, const char *key, gboolean *found)
{
    g_autoptr(GArray) results = es_worksheet_list_results(worksheet);

    for (guint i = 0; i < worksheet->givens->len; i++)
        g_assert_cmpstr(((const EsGiven *) g_ptr_array_index(worksheet->givens, i))->refusal, ==,
                        NULL);
    for (guint i = 0; i < results->len; i++) {
        const EsResult *result = &g_array_index(results, EsResult, i);

        *found = g_str_has_suffix(key, ".") ? g_str_has_prefix(result->key, key)
                                            : g_str_equal(result->key, key);
        if (*found)
            return result->value;
    }
    *found = FALSE;
    return NAN;
}

double
es_test_get(const EsWorksheet *worksheet, const char *key)
{
    gboolean found = FALSE;
    double value = find(worksheet, key, &found);

    if (!found)
        g_error("%s has no result %s", worksheet->sheet->id, key);
    return value;
}

guint
es_test_count(const EsWorksheet *worksheet, const char *list)
{
    for (guint count = 0;; count++) {
        g_autofree char *prefix = g_strdup_printf("%s.%u.", list, count);
        gboolean found = FALSE;

        find(worksheet, prefix, &found);
        if (!found)
            return count;
    }
}

void
es_test_assert_results(const EsWorksheet *worksheet, const char *expected, double tolerance)
{
    g_auto(GStrv) words = g_strsplit_set(expected, " =", -1);

    for (char **word = words; *word; word += 2) {
        gboolean is_count = g_str_has_suffix(*word, ".#");

        if (is_count)
            *strrchr(*word, '.') = '\0';

        double value = is_count ? es_test_count(worksheet, *word) : es_test_get(worksheet, *word);

        if (!(fabs(value - g_ascii_strtod(word[1], NULL)) <= tolerance))
            g_error("%s, %s: %s is %.9f, not %s", worksheet->sheet->id, worksheet->answer, *word,
                    value, word[1]);
    }
}

void
es_test_cases(const EsTestCase *cases, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(EsWorksheet) worksheet = es_test_solve("%s", cases[i].input);

        es_test_assert_results(worksheet, cases[i].expected, MAX(cases[i].tolerance, 1e-6));
    }
}

void
es_test_messages(const EsTestMessage *cases, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(EsWorksheet) worksheet = es_test_solve("%s", cases[i].input);
        const EsGiven *given =
            cases[i].key ? es_worksheet_lookup_given(worksheet, cases[i].key) : NULL;
        g_autoptr(GString) said = g_string_new(given ? given->refusal : NULL);

        for (guint j = 0; !cases[i].key && !worksheet->refused && j < worksheet->warnings->len; j++)
            g_string_append(said, g_ptr_array_index(worksheet->warnings, j));
        if (!strstr(said->str, cases[i].says))
            g_error("%s says “%s”", cases[i].input, said->str);
    }
}
