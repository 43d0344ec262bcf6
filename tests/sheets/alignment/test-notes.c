/* stakeout, deflections, strip and alignment-report. */

#include "es-test-roads.h"

/* From Jerry Mahun's open-access surveying library, with the alignment fitted to his notes. */
#define STREET                                                                                     \
    "stakeout|alignment=Street|setup=5000,5000|backsight=4925.963719877429,4709.279121448748"
#define NOTES STREET "|every=100|from=10+88.40|to=15+00"

static void
test_stakeout(void)
{
    static const EsTestCase CASES[] = {
        { NOTES,
          "rows.#=8 rows.0.station=1088.4 rows.0.distance=227.17 rows.1.station=1100 "
          "rows.1.distance=222.69 rows.2.distance=189.79 rows.3.distance=173.67 "
          "rows.4.distance=180.72 rows.5.station=1456.98 rows.5.distance=194.3 "
          "rows.6.station=1496.29 rows.6.distance=209.01 rows.7.station=1500 "
          "rows.7.distance=210.75 rows.2.angle=313.575683309 check.angle=0 check.distance=300",
          0.01 },
        { NOTES,
          "rows.0.azimuth=238.42806 rows.1.azimuth=235.70278 rows.2.azimuth=209.28806 "
          "rows.3.azimuth=177.89833 rows.4.azimuth=145.35083 rows.5.azimuth=128.39722 "
          "rows.6.azimuth=118.01917 rows.7.azimuth=117.12333",
          0.001 },
        { "stakeout|points=2-3, NE corner\n1|setup=1|backsight=2|check=3|setup2=3|backsight2=1|"
          "points2=NE corner",
          "rows.#=4 rows.0.angle=0 rows.1.angle=90 rows.1.distance=30 rows.2.angle=180 "
          "rows.3.distance=0 check.angle=90 setup2.rows.#=1 setup2.rows.0.distance=50 "
          "setup2.rows.0.angle=306.8698976 setup2.backsight.azimuth=270" },
        { "stakeout|alignment=Quarter|every=50|to=1+00|offset=10|second_offset=-5|setup=30,0|"
          "backsight=30,200",
          "rows.#=6 rows.0.distance=40 rows.0.angle=90 rows.1.distance=25 rows.5.N=5 "
          "rows.5.E=100" },
        { "stakeout|alignment=Equations|every=100|from=4+00|to=41+00|setup=0,0|backsight=900,0",
          "rows.#=3 rows.1.station=4000 rows.1.E=1500" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

static const EsResultPoint *
find_offer(const EsWorksheet *worksheet, const char *label)
{
    for (guint i = 0; i < worksheet->points->len; i++)
        if (g_str_equal(g_array_index(worksheet->points, EsResultPoint, i).label, label))
            return &g_array_index(worksheet->points, EsResultPoint, i);
    g_error("No point is offered as %s", label);
}

/* A stored stake must not slide to another station when rows come or go. */
static void
test_offers(void)
{
    static const char *const LABELS[] = { "13+00.00, 15.00 LT", "PT 14+56.98, 15.00 LT" };
    g_autoptr(EsWorksheet) one = es_test_solve(NOTES "|offset=-15");
    g_autoptr(EsWorksheet) two =
        es_test_solve(STREET "|offset=-15|every=50|from=12+00|to=14+00|setup2=4800,5200|"
                             "backsight2=1|from2=13+50|to2=16+00");

    g_assert_cmpuint(two->warnings->len, ==, 0);
    g_assert_cmpstr(two->answer, ==, "11 stakes from 2 set-ups");
    g_assert_cmpuint(two->points->len, ==, 11);
    for (gsize i = 0; i < G_N_ELEMENTS(LABELS); i++)
        g_assert_cmpstr(find_offer(one, LABELS[i])->key, ==, find_offer(two, LABELS[i])->key);
}

/* On an arc of D 2°, each 100 ft deflects 1°. The spiral's figures are those of ADOT's SC-1. */
static void
test_deflections(void)
{
    static const EsTestCase CASES[] = {
        { "deflections|alignment=Main|every=100",
          "in.rows.#=4 in.rows.3.deflection=0.66666 in.rows.3.angle=359.33334 "
          "in.rows.3.chord=199.98917 in.back_deflection=1.33334 arc.rows.1.station=218300 "
          "arc.rows.1.deflection=0.153 arc.rows.2.deflection=1.153 "
          "arc.rows.2.short_chord=99.99492 out.rows.1.station=220100 "
          "out.rows.3.angle=0.66666 out.rows.3.chord=199.98917",
          2e-5 },
        { "deflections|alignment=Quarter|every=1000",
          "arc.rows.#=2 arc.rows.1.deflection=45 arc.rows.1.chord=141.4213562" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

static void
test_strip(void)
{
    static const EsTestCase CASES[] = {
        { "strip|alignment=Main|from=218144.70|to=220034.70|offset1=-60|offset2=100",
          "area=304412.355827642 parts.#=3", 1e-5 },
        /* Two rectangles, and a quarter of the ring between radii 90 and 120. */
        { "strip|alignment=Quarter|offset1=20|offset2=-10", "area=10948.0084294" },
        { "strip|alignment=Corner|offset2=10", "area=2100 length2=220" },
        { "strip|alignment=Corner|offset1=-10", "area=1900" },
        { "strip|alignment=Corner|to=1+00|offset2=10", "area=1000 corners.2.N=-10" },
        { "strip|alignment=Equations|from=4+00|to=41+00|offset2=10", "area=2000" },
        { "strip|alignment=Rail|offset1=-8|offset2=8", "area=60480", 1e-5 },
        /* The sideline loses 0.0087 at a tangent of 0.001: 50 × (200.001 − 100 tan 0.005°). */
        { "strip|alignment=Sliver|offset2=50", "area=9999.6136677" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

/* 2100 / 43560 is 0.048209. */
static void
test_strip_acres(void)
{
    g_autoptr(EsCalculation) calculation =
        es_test_new_calculation("strip|alignment=Corner|offset2=10");
    EsStyle style = es_style_default(ES_UNIT_FOOT);

    style.decimals = 1;
    style.area_decimals = 2;

    g_autoptr(EsWorksheet) worksheet =
        es_sheet_solve(es_sheet_lookup("strip"), calculation, es_test_get_roads(), &style);

    g_assert_true(g_str_has_suffix(worksheet->answer, "0.0482 acres"));
}

static void
test_report(void)
{
    static const EsTestCase CASES[] = {
        { "alignment-report|alignment=Main",
          "points.#=6 points.1.station=218084.7 points.2.N=1250215.5168532 tangents.#=2 "
          "points.5.E=642373.8895733 curves.#=1 curves.0.delta=36.4877778 curves.0.D=2 "
          "curves.0.T1=1044.5146663 curves.0.T2=1044.5146663 curves.0.pi.station=219129.2146663 "
          "curves.0.center.N=1252911.9282960 tangents.0.azimuth=72.2583333" },
        { "alignment-report|alignment=Quarter",
          "curves.0.T=100 curves.0.E=41.4213562 curves.0.pi.N=0 curves.0.pi.E=200" },
        { "alignment-report|alignment=Equations",
          "equations.#=2 equations.0.gap=3500 equations.1.back=4700 equations.1.overlap=100" },
        { "alignment-report|alignment=Rail", "length=3780" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

static void
test_every_curve(void)
{
    const EsAlignment *rail = es_job_lookup_alignment(es_test_get_roads(), "Rail");

    for (guint i = 1; i <= es_alignment_get_curves(rail)->len; i++) {
        g_autoptr(EsWorksheet) notes =
            es_test_solve("deflections|alignment=Rail|curve=%u|every=25", i);

        g_assert_false(notes->refused);
        g_assert_cmpuint(notes->checks->len, >=, 2);
    }
}

static void
test_messages(void)
{
    static const EsTestMessage CASES[] = {
        { "strip|alignment=Sliver|offset2=100", "offset2", "has no length left" },
        { STREET "|every=0.01", "every", "Give 0.4100 ft or more" },
        { STREET "|every=50|from=13+00|to=12+00", "to", "from 13+00.00 to 18+88.08" },
        { STREET "|every=50|offset=-300", "offset", "300.00 LT" },
        { STREET "|every=50|check=1", "check", "instrument stands" },
        { NOTES "|setup2=2|backsight2=1|from2=16+00", NULL, "no stake in common" },
        { "stakeout|alignment=Street|every=50|setup=1|backsight=3", NULL, "farther backsight" },
        { "stakeout|points=1-4|setup=1|backsight=2", "points", "no point named “4”" },
        { "stakeout|points=,|setup=1|backsight=2", "points", "at least one" },
        { "deflections|alignment=Main|curve=2|every=50", "curve", "only 1 curve" },
        { "deflections|alignment=Corner|every=50", "alignment", "no curve" },
        { "strip|alignment=Quarter", "offset2", "no width" },
        { "strip|alignment=Quarter|from=1+00|to=1+00|offset2=1", "to", "no length" },
        { "strip|alignment=Quarter|offset1=-100", "offset1", "100.00 LT" },
        { "strip|alignment=Corner|from=0+95|offset1=-10", "offset1", "less than 5.00 LT" },
    };

    es_test_messages(CASES, G_N_ELEMENTS(CASES));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/notes/stakeout", test_stakeout);
    g_test_add_func("/notes/offers", test_offers);
    g_test_add_func("/notes/deflections", test_deflections);
    g_test_add_func("/notes/strip", test_strip);
    g_test_add_func("/notes/strip-acres", test_strip_acres);
    g_test_add_func("/notes/report", test_report);
    g_test_add_func("/notes/every-curve", test_every_curve);
    g_test_add_func("/notes/messages", test_messages);
    return g_test_run();
}
