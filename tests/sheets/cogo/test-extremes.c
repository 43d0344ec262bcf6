/* Every sheet, with values at the ends of their ranges and in line with each other. */
#include "es-test-cogo.h"

#define PICK(random, texts) (texts)[g_rand_int_range(random, 0, G_N_ELEMENTS(texts))]

static const char *
pick_text(GRand *random, const EsField *field)
{
    static const char *const points[] = { "0,0",
                                          "0,100",
                                          "100,0",
                                          "50,50",
                                          "0,0.000001",
                                          "13000000.1,2000000.7",
                                          "-999999999,999999999" };
    static const char *const lengths[] = { "0.000001", "0.01",  "50",        "100",
                                           "150",      "70000", "1000000000" };
    static const char *const angles[] = { "0",         "0-00-00.1", "45",  "90",
                                          "179.99999", "180",       "270", "359.999999" };
    static const char *const calls[] = { "N 100; S 100",
                                         "N 100; N 100",
                                         "N 1e9; E 1e9; S 1e9",
                                         "N 0.000001; E 0.000001; S 5",
                                         "E 1; left R=0.000001 delta=359",
                                         "E 5; right R=1e9 L=5; N 5",
                                         "left R=50 delta=180 CB=N; left R=50 delta=180" };

    switch (field->kind) {
    case ES_FIELD_POINT:
        return PICK(random, points);
    case ES_FIELD_ANGLE:
    case ES_FIELD_DIRECTION:
        return PICK(random, angles);
    case ES_FIELD_LINES:
        return PICK(random, calls);
    case ES_FIELD_CHOICE:
        return field->choices[g_rand_boolean(random)].id;
    default:
        return PICK(random, lengths);
    }
}

static void
test_sheet(gconstpointer id)
{
    const EsSheet *sheet = es_sheet_lookup(id);
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    guint answered = 0;

    for (int i = 0; i < 200; i++) {
        g_autoptr(GString) input = g_string_new(id);

        for (const EsField *const *field = sheet->fields; *field; field++) {
            gboolean needed = !(*field)->optional && !(*field)->fallback;

            if (needed || g_rand_int_range(random, 0, 4) == 0)
                g_string_append_printf(input, "|%s=%s", (*field)->key, pick_text(random, *field));
        }

        /* At the very ends the digits can run out, and a failed check is then the truth. */
        gboolean at_end = g_regex_match_simple("0{9}|9{9}|1e9|0\\.000001", input->str, 0, 0);
        g_autoptr(EsWorksheet) worksheet =
            at_end ? es_test_solve_unchecked(input->str) : es_test_solve(input->str);

        for (guint j = 0; j < worksheet->givens->len; j++) {
            const EsGiven *given = g_ptr_array_index(worksheet->givens, j);

            if (given->refusal && strstr(given->refusal, "no finite value"))
                g_error("%s: %s", input->str, given->refusal);
        }
        g_assert_true(worksheet->refused || worksheet->answer);
        answered += !worksheet->refused;
    }
    g_assert_cmpuint(answered, >, 10);
}

int
main(int argc, char **argv)
{
    const char *ids[] = { "inverse",          "forward",           "bearing-bearing",
                          "bearing-distance", "distance-distance", "circular-curve",
                          "traverse" };

    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(ids); i++) {
        g_autofree char *path = g_strconcat("/extremes/", ids[i], NULL);

        g_test_add_data_func(path, ids[i], test_sheet);
    }
    return g_test_run();
}
