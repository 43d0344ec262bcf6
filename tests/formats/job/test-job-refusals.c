#include "es-test-fixture.h"

static void
assert_refused(const char *data, gsize size, int code, const char *words)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(parse(data, size, &error));
    assert_mentions(error->message, words);
    assert_mentions(error->message, "“a.easement”");
    g_assert_error(error, ES_FILE_ERROR, code);
}

static void
test_other_files(void)
{
    const char *const others[] = { "\x89PNG\r\n", "<LandXML/>",
                                   "1,5000,5000", "[1]",
                                   "{}",          "{\"format\": \"other\", \"version\": 7}" };
    g_autoptr(GString) deep = g_string_new("{\"a\": ");

    assert_refused("", 0, ES_FILE_ERROR_EMPTY, "is empty");
    assert_refused(" \n", 2, ES_FILE_ERROR_EMPTY, "is empty");
    assert_refused("\0\0\0\0", 4, ES_FILE_ERROR_WRONG_KIND, "not an Easement job");
    for (guint i = 0; i < G_N_ELEMENTS(others); i++)
        assert_refused(others[i], strlen(others[i]), ES_FILE_ERROR_WRONG_KIND,
                       "not an Easement job");
    while (deep->len < 1000000)
        g_string_append_c(deep, '[');
    assert_refused(deep->str, deep->len, ES_FILE_ERROR_PAST_LIMIT, "nested more than 32 deep");
}

static void
test_cut_off_anywhere(void)
{
    g_autofree char *text = read_fixture();

    for (gsize size = 1; size + 1 < strlen(text); size++)
        assert_refused(text, size, ES_FILE_ERROR_DAMAGED, "is cut off");
}

static void
assert_change_refused(const char *from, const char *to, int code, const char *words)
{
    g_autofree char *text = read_fixture();
    g_autoptr(GString) changed = g_string_new(text);

    g_assert_cmpuint(g_string_replace(changed, from, to, 1), ==, 1);
    assert_refused(changed->str, changed->len, code, words);
}

static void
test_damage(void)
{
    const char *const cases[][3] = {
        { "\"N\": 5000", "\"N\": 5000,5", "at line 13. It is not JSON where it reads “5, " },
        { "{", "// job\n{", "at line 1. It is not JSON where it reads “// job”" },
        { "\"N\": 5000", "\"N\": null", "“N” is missing" },
        { "\"N\": 5000", "\"N\": NaN", "not JSON" },
        { "\"N\": 5000", "\"N\": 05000", "not JSON" },
        { "\"N\": 5000", "\"N\": \"5000\"", "“N” should be a number" },
        { "\"N\": 5000", "\"N\": 1e999", "too large a number" },
        { "\"N\": 5000", "\"N\": 99999999999999999999", "Point “1” is too far away" },
        { "\"N\": 5000", "\"N\": \"nan\"", "Point “1” is too far away" },
        { "\"N\": 5000, ", "", "at line 13. “N” is missing" },
        { "\"N\": 5000", "\"N\": 5000, \"N\": 1", "“N” is given twice" },
        { "\"name\": \"2\"", "\"name\": \"1\"", "at line 14. The name “1” comes twice" },
        { "\"name\": \"2\"", "\"name\": 2", "“name” should be text" },
        { "\"radius\": 800", "\"raduis\": 800", "“raduis” does not belong" },
        { "\"points\"", "\"pints\"", "“pints” does not belong" },
        { "\"bloss\"", "\"wiener\"", "“kind” is “wiener”" },
        { ", \"turn\": \"left\"", "", "“turn” is missing" },
        { "\"region\": 2", "\"region\": -2", "whole number" },
        { "true", "1", "true or false" },
        { "\"D\"", "\"Ls\"", "“Ls” is given twice" },
        { "\"usft\"", "\"yards\"", "at line 4. “unit” should be" },
        { "\"version\": 1", "\"version\": \"1\"", "“version” should be" },
        { "ñ", "\xF1", "not UTF-8" },
        { "\\u0001", "\\u0000", "not JSON" },
        { "\\u0001", "\\ud83d", "not JSON" },
        { "]\n}", "]\n}{}", "More follows" },
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_change_refused(cases[i][0], cases[i][1], ES_FILE_ERROR_DAMAGED, cases[i][2]);
}

static void
test_newer_version(void)
{
    assert_change_refused("\"version\": 1", "\"surfaces\": [], \"version\": 2", ES_FILE_ERROR_NEWER,
                          "newer Easement, in format 2");
}

static void
test_too_many(void)
{
    g_autoptr(GString) fields = g_string_new("\"fields\": {");

    for (guint i = 0; i < 1000; i++)
        g_string_append_printf(fields, "\"%u\": \"\",", i);
    assert_change_refused("\"fields\": {", fields->str, ES_FILE_ERROR_PAST_LIMIT, "than the 1000");
}

/* Brackets and quotes in a text are no part of the file's structure. */
static void
test_texts_are_not_counted(void)
{
    g_autoptr(GString) fields = g_string_new("\"fields\": {");
    g_autofree char *text = read_fixture();
    g_autoptr(GString) changed = g_string_new(text);
    g_autoptr(EsJob) job = NULL;

    for (guint i = 0; i < 900; i++)
        g_string_append_printf(fields, "\"%u\": \"[{\\\"\\\"|\\\"\\\\\",", i);
    g_string_replace(changed, "\"fields\": {", fields->str, 1);
    job = parse(changed->str, changed->len, NULL);
    g_assert_nonnull(job);
    assert_refused(changed->str, changed->len - 5, ES_FILE_ERROR_DAMAGED, "is cut off");
}

static void
test_random_damage(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    g_autofree char *text = read_fixture();
    const char bytes[] = "0123456789e-.\"\\,:[]{} \xFF";
    guint opened = 0;

    for (guint i = 0; i < 600; i++) {
        g_autofree char *changed = g_strdup(text);
        g_autoptr(GError) error = NULL;
        g_autoptr(EsJob) job = NULL;

        changed[g_rand_int_range(random, 0, (int) strlen(text))] =
            bytes[g_rand_int_range(random, 0, sizeof bytes)];
        job = parse(changed, strlen(text), &error);
        g_assert_true(job ? !error : g_utf8_validate(error->message, -1, NULL));
        opened += job != NULL;
    }
    g_assert_cmpuint(opened, >, 20);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/job-refusals/other-files", test_other_files);
    g_test_add_func("/job-refusals/cut-off", test_cut_off_anywhere);
    g_test_add_func("/job-refusals/damage", test_damage);
    g_test_add_func("/job-refusals/newer", test_newer_version);
    g_test_add_func("/job-refusals/too-many", test_too_many);
    g_test_add_func("/job-refusals/texts", test_texts_are_not_counted);
    g_test_add_func("/job-refusals/random-damage", test_random_damage);
    return g_test_run();
}
