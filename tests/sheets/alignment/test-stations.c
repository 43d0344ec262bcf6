/* locate and station-offset. Main, Ramp and their figures are the reference cases'. */

#include "es-test-roads.h"

#include <string.h>

static void
test_reference(void)
{
    static const struct {
        const char *alignment;
        double station, offset, north, east, azimuth;
    } PLACES[] = {
        { "Main", 217704.70, 30, 1250007.993889146, 640123.434588898, 72.258333333 },
        { "Main", 218200.00, -100, 1250282.806053444, 640554.323610777, 71.593628833 },
        { "Main", 219084.70, 80, 1250521.763970799, 641418.452250526, 54.258333333 },
        { "Main", 219984.70, -45.5, 1251244.632383266, 641971.901284205, 36.544185340 },
        { "Ramp", 610, 12, 1250170.468790568, 640895.513896724, 83.745776155 },
    };

    for (gsize i = 0; i < G_N_ELEMENTS(PLACES); i++) {
        g_autoptr(EsWorksheet) out =
            es_test_solve("locate|alignment=%s|station=%.2f|offset=%.2f", PLACES[i].alignment,
                          PLACES[i].station, PLACES[i].offset);
        g_autoptr(EsWorksheet) back =
            es_test_solve("station-offset|alignment=%s|point=%.9f,%.9f", PLACES[i].alignment,
                          PLACES[i].north, PLACES[i].east);

        g_assert_cmpfloat_with_epsilon(es_test_get(out, "N"), PLACES[i].north, 1e-6);
        g_assert_cmpfloat_with_epsilon(es_test_get(out, "E"), PLACES[i].east, 1e-6);
        g_assert_cmpfloat_with_epsilon(es_test_get(out, "azimuth"), PLACES[i].azimuth, 1e-6);
        g_assert_cmpfloat_with_epsilon(es_test_get(back, "station"), PLACES[i].station, 1e-6);
        g_assert_cmpfloat_with_epsilon(es_test_get(back, "offset"), PLACES[i].offset, 1e-6);
        g_assert_cmpuint(out->warnings->len + back->warnings->len, ==, 0);
    }
}

static void
test_equations_and_ends(void)
{
    static const EsTestCase CASES[] = {
        { "locate|alignment=Equations|station=40+50", "N=1000 E=1550" },
        { "locate|alignment=Equations|station=46+50:2", "N=1000 E=2150" },
        { "locate|alignment=Equations|station=46+50:3", "N=1000 E=2250" },
        { "locate|alignment=Equations|station=5+00", "N=1000 E=1500" },
        { "locate|alignment=Equations|station=64+00", "N=1000 E=4000" },
        { "station-offset|alignment=Equations|point=990,2250", "station=4650 region=3 offset=10" },
        { "station-offset|alignment=Quarter|point=7,-20", "station=-20 offset=-7" },
        { "station-offset|alignment=Quarter|point=230,205", "station=387.0796327 offset=5" },
        { "station-offset|alignment=Corner|point=-3,104", "station=100 offset=5" },
        { "station-offset|alignment=Quarter|point=100,100", "offset=-100" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

static void
test_messages(void)
{
    static const EsTestMessage CASES[] = {
        { "locate|alignment=Main|station=1+00", "station", "runs from 2175+84.70" },
        { "locate|alignment=Equations|station=20+00", "station", "gap" },
        { "locate|alignment=Equations|station=46+50", "station", "46+50.00:2 or 46+50.00:3" },
        { "locate|alignment=Quarter|station=1+50|offset=-100", "offset", "less than 100.00 LT" },
        { "locate|alignment=Corner|station=1+00|offset=5", NULL, "angle point" },
        { "station-offset|alignment=Quarter|point=7,-20", NULL, "20.0000 ft before the start" },
        { "station-offset|alignment=Quarter|point=230,205", NULL, "30.0000 ft beyond the end" },
        { "station-offset|alignment=Corner|point=-3,104", NULL, "outside a corner" },
    };

    es_test_messages(CASES, G_N_ELEMENTS(CASES));
}

/* Rail has every kind of element, chord stationing and equations. The printed steps compute the
 * answers, so each must agree with the kernel. */
static void
test_every_kind(void)
{
    const EsAlignment *rail = es_job_lookup_alignment(es_test_get_roads(), "Rail");
    const EsChain *chain = es_alignment_get_chain(rail);

    for (guint i = 0; i < 4 * es_chain_get_count(chain); i++) {
        double start = es_chain_get_start(chain, i / 4);
        double distance = start + (es_chain_get_start(chain, i / 4 + 1) - start) * (i % 4) * 0.31;
        double offset = i % 2 ? 12.5 : -7;
        EsStation station = es_alignment_station_at(rail, distance);
        EsVec at = es_chain_point(chain, distance, offset);
        g_autoptr(EsWorksheet) out =
            es_test_solve("locate|alignment=Rail|station=%.9f:%u|offset=%.1f", station.value,
                          station.region, offset);
        g_autoptr(EsWorksheet) back =
            es_test_solve("station-offset|alignment=Rail|point=%.9f,%.9f", at.y, at.x);

        g_assert_cmpfloat_with_epsilon(es_test_get(out, "N"), at.y, 1e-6);
        g_assert_cmpfloat_with_epsilon(es_test_get(out, "E"), at.x, 1e-6);
        g_assert_cmpfloat_with_epsilon(es_test_get(back, "station"), station.value, 1e-6);
        g_assert_cmpfloat_with_epsilon(es_test_get(back, "offset"), offset, 1e-6);
    }
}

static void
test_drag(void)
{
    g_autoptr(EsWorksheet) before = es_test_solve("locate|alignment=Equations|station=1+00");
    g_autoptr(EsCalculation) calculation = es_calculation_copy(before->calculation);
    g_autoptr(EsJob) job = es_job_copy(before->job);

    es_sheet_drag(before, "answer", es_vec(2250, 1012), calculation, job);
    g_assert_cmpstr(es_calculation_get(calculation, "station"), ==, "46+50.00:3");
    g_assert_cmpstr(es_calculation_get(calculation, "offset"), ==, "12.00 LT");
}

static void
assert_example_solves(const EsSheet *sheet, const char *key, const char *text)
{
    g_autoptr(EsJob) job = es_job_copy(es_test_get_roads());
    g_autoptr(EsCalculation) example = es_sheet_new_example_with(sheet, job, key, text);
    g_autoptr(EsWorksheet) worksheet = es_test_solve_in(job, example);

    g_assert_cmpstr(es_calculation_get(example, key), ==, text);
    g_assert_true(es_job_shares_items(job, es_test_get_roads()));
    if (worksheet->refused || worksheet->warnings->len > 0 || strstr(worksheet->answer, "not meet"))
        g_error("The example of %s does not suit %s: %s", sheet->id, text,
                worksheet->warnings->len > 0 ? (char *) worksheet->warnings->pdata[0] : "");
}

static void
test_examples_fit(void)
{
    static const char *const ON_ALIGNMENTS[] = { "locate",     "station-offset", "crossings",
                                                 "strip",      "stakeout",       "alignment-report",
                                                 "deflections" };
    static const char *const ALIGNMENTS[] = { "Main", "Ramp", "Spur", "Street", "Quarter" };
    static const char *const ON_SPIRALS[] = { "spiral-coordinates", "spiral-crossing",
                                              "tangent-area" };
    static const char *const SPIRALS[] = { "Main:1", "Main:2", "Ramp:2" };

    for (gsize i = 0; i < G_N_ELEMENTS(ON_ALIGNMENTS); i++)
        for (gsize j = 0; j < G_N_ELEMENTS(ALIGNMENTS); j++)
            assert_example_solves(es_sheet_lookup(ON_ALIGNMENTS[i]), "alignment", ALIGNMENTS[j]);
    for (gsize i = 0; i < G_N_ELEMENTS(ON_SPIRALS); i++)
        for (gsize j = 0; j < G_N_ELEMENTS(SPIRALS); j++)
            assert_example_solves(es_sheet_lookup(ON_SPIRALS[i]), "spiral", SPIRALS[j]);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stations/reference", test_reference);
    g_test_add_func("/stations/equations-and-ends", test_equations_and_ends);
    g_test_add_func("/stations/messages", test_messages);
    g_test_add_func("/stations/every-kind", test_every_kind);
    g_test_add_func("/stations/drag", test_drag);
    g_test_add_func("/stations/examples-fit", test_examples_fit);
    return g_test_run();
}
