/* What holds for every sheet in the list. */

#include "sheets/es-worksheet.h"

static void
assert_view_is_finite(const EsView *view)
{
    EsBox extent = es_view_get_extent(view);

    g_assert_true(es_box_is_empty(extent) ||
                  isfinite(extent.min.x + extent.min.y + extent.max.x + extent.max.y));
    for (guint i = 0; i < view->marks->len; i++) {
        const EsMark *mark = g_ptr_array_index(view->marks, i);

        g_assert_true(isfinite(mark->a.x + mark->a.y + mark->b.x + mark->b.y));
    }
}

static void
test_example(gconstpointer data)
{
    const EsSheet *sheet = data;

    for (EsUnit unit = ES_UNIT_FOOT; unit <= ES_UNIT_METRE; unit++) {
        EsStyle style = es_style_default(unit);
        g_autoptr(EsJob) job = es_job_new(unit);
        g_autoptr(EsCalculation) example = es_sheet_new_example(sheet, job);
        g_autoptr(EsWorksheet) worksheet = es_sheet_solve(sheet, example, job, &style);
        g_autoptr(GArray) results = es_worksheet_list_results(worksheet);
        g_autoptr(GHashTable) keys = g_hash_table_new(g_str_hash, g_str_equal);

        g_assert_false(worksheet->refused);
        g_assert_nonnull(worksheet->answer);
        g_assert_cmpuint(worksheet->views->len, >, 0);
        g_assert_cmpuint(worksheet->checks->len, >, 0);
        if (worksheet->warnings->len)
            g_error("%s", (const char *) g_ptr_array_index(worksheet->warnings, 0));
        for (guint i = 0; i < results->len; i++)
            if (!g_hash_table_add(keys, g_array_index(results, EsResult, i).key))
                g_error("Two results are %s", g_array_index(results, EsResult, i).key);
    }
}

static void
assert_answers_or_refuses(const EsWorksheet *worksheet)
{
    g_autoptr(GArray) results = es_worksheet_list_results(worksheet);
    guint refusals = 0;

    for (guint i = 0; i < worksheet->givens->len; i++)
        refusals += ((const EsGiven *) g_ptr_array_index(worksheet->givens, i))->refusal != NULL;
    g_assert_cmpint(worksheet->refused, ==, refusals > 0);
    for (guint i = 0; i < worksheet->views->len; i++)
        assert_view_is_finite(g_ptr_array_index(worksheet->views, i));
    for (guint i = 0; !worksheet->refused && i < results->len; i++)
        g_assert_true(!g_array_index(results, EsResult, i).step ||
                      isfinite(g_array_index(results, EsResult, i).value));
}

/* Whatever is typed in one field, as it is on the way to something else, gets an answer or a cause.
 */
static void
test_odd_text(gconstpointer data)
{
    static const char *const TEXTS[] = {
        "",
        "0",
        "-1",
        "0.000001",
        "0.001",
        "1",
        "90",
        "179.9999999",
        "180",
        "360",
        "99999",
        "1e300",
        "nan",
        "999999999",
        "-999999999",
        "0,0",
        "999999999,-999999999",
        "1..",
        "\xff",
    };
    const EsSheet *sheet = data;
    EsStyle style = es_style_default(ES_UNIT_FOOT);
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsCalculation) example = es_sheet_new_example(sheet, job);

    for (const EsField *const *field = sheet->fields; *field; field++) {
        for (gsize i = 0; i < G_N_ELEMENTS(TEXTS); i++) {
            g_autoptr(EsCalculation) calculation = es_calculation_copy(example);

            for (const EsField *const *other = sheet->fields; (*field)->one_of && *other; other++)
                if (g_strcmp0((*other)->one_of, (*field)->one_of) == 0)
                    es_calculation_set(calculation, (*other)->key, NULL);
            es_calculation_set(calculation, (*field)->key, TEXTS[i]);
            if (g_test_verbose())
                g_test_message("%s = %s", (*field)->key, TEXTS[i]);

            g_autoptr(EsWorksheet) worksheet = es_sheet_solve(sheet, calculation, job, &style);

            assert_answers_or_refuses(worksheet);
        }
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++) {
        g_autofree char *example = g_strdup_printf("/%s/example", (*sheet)->id);
        g_autofree char *odd = g_strdup_printf("/%s/odd-text", (*sheet)->id);

        g_test_add_data_func(example, *sheet, test_example);
        g_test_add_data_func(odd, *sheet, test_odd_text);
    }
    return g_test_run();
}
