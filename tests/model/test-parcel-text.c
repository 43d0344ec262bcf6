#include "es-test-jobs.h"

static void
test_text_comes_back(void)
{
    const char *const text = "12\n"
                             "5000,5200.125 arc 300 right\n"
                             "\"Iron pin \\\"2\\\"\" arc 60.5 left major\n"
                             "Main @ 2182+00.25:2 50 LT along\n"
                             "\"Old Road\" @ 1+00 0 along Main\n"
                             "Main @ 3+00 ROW\n"
                             "\"arc\" along \"Old Road\"\n"
                             "-1,2 element clothoid 56.4025° 350 inf 954.93 right\n"
                             "3,4 element arc 10° 20 30 left\n";
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    EsAlignmentDesign *road = new_road("Main");

    add_offset(road, "ROW", 50);
    es_job_put_alignment(job, road);
    for (int comma = 0; comma < 2; comma++) {
        const EsTyping typing = { .dd_mmss = comma, .decimal_comma = comma };
        g_autofree char *typed = es_parcel_text_write(
            es_parcel_get_design(put_parcel(job, "Lot", text)), typing, ES_UNIT_FOOT);
        g_autoptr(EsParcelDesign) design = es_parcel_design_new("Lot");
        g_autofree char *again = NULL;

        g_assert_true(es_parcel_text_read(design, typed, typing, job, NULL, NULL));
        again = es_parcel_text_write(design, (EsTyping){ 0 }, ES_UNIT_FOOT);
        g_assert_cmpstr(again, ==, text);
        g_assert_cmpstr(g_array_index(design->sides, EsSide, 2).corner.point, ==, "Iron pin \"2\"");
        g_assert_cmpfloat(g_array_index(design->sides, EsSide, 3).corner.offset, ==, -50);
    }
}

static void
test_loose_typing(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    const EsParcel *parcel = put_parcel(
        job, "Lot",
        "\r\n  NE corner  ARC 30.48 m Left\r\n\n100 200 line\nOld Road@1+00 -25 along\n");
    g_autofree char *text =
        es_parcel_text_write(es_parcel_get_design(parcel), (EsTyping){ 0 }, ES_UNIT_FOOT);

    g_assert_cmpstr(text, ==,
                    "\"NE corner\" arc 100 left\n100,200\n\"Old Road\" @ 1+00 25 LT along\n");
}

static void
test_unchanged_lines_keep_their_digits(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsParcelDesign) design = es_parcel_design_new("Lot");

    es_parcel_design_add_side(design, &(EsSide){ .corner.at = { G_PI, 1 } });
    g_assert_true(es_parcel_text_read(design, "7\n1,3.141593", (EsTyping){ 0 }, job, NULL, NULL));
    g_assert_cmpfloat(g_array_index(design->sides, EsSide, 1).corner.at.x, ==, G_PI);
}

static void
test_refusals(void)
{
    const char *const cases[][2] = {
        { "1 arc 300", "radius and its turn" },
        { "1 arc -3 left", "more than 0" },
        { "1 arc 300 left minor", "“minor” is not expected" },
        { "1 along", "Name the alignment" },
        { "\"1 arc", "closing quote" },
        { "Main @", "a station and an offset" },
        { "@ 1+00", "a station and an offset" },
        { "1,2 element", "An element needs" },
        { "1,2 element clothoid 0 100 inf right", "An element needs" },
        { "9 element line 0 100", "must start at a point" },
        { "12,x", "Line 3: " },
    };
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(EsParcelDesign) design = es_parcel_design_new("Lot");
        g_autofree char *text = g_strconcat("1\n\n", cases[i][0], NULL);
        g_autoptr(GError) error = NULL;
        guint line = 0;

        g_assert_false(es_parcel_text_read(design, text, (EsTyping){ 0 }, job, &line, &error));
        assert_mentions(error->message, cases[i][1]);
        g_assert_cmpuint(line, ==, 2);
        g_assert_cmpuint(design->sides->len, ==, 0);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parcel-text/comes-back", test_text_comes_back);
    g_test_add_func("/parcel-text/loose", test_loose_typing);
    g_test_add_func("/parcel-text/unchanged", test_unchanged_lines_keep_their_digits);
    g_test_add_func("/parcel-text/refusals", test_refusals);
    return g_test_run();
}
