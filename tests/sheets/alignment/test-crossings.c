/* crossings, and the spiral on the ground. Figures on Main and on typed spirals are the reference
 * cases'. Quarter runs 100 east from 0,0, turns left on a radius of 100, and runs 100 north. */

#include "es-test-roads.h"
#include "geometry/es-degrees.h"
#include "sheets/links/es-links.h"

#define TYPED "|start=5000,5000|azimuth=N56-24-09E|R=954.93|Ls=350|turn=left"

static void
test_reference(void)
{
    static const EsTestCase CASES[] = {
        { "crossings|alignment=Main|offset=ROW|point=1250230.5995185047,640555.7234284441|"
          "direction=53.7646",
          "points.#=2 points.0.station=218184.7 points.0.N=1250230.599518504 "
          "points.0.E=640555.723428443 points.1.station=220034.699014554 "
          "points.1.N=1251287.270822576 points.1.E=641997.611604351" },
        { "crossings|alignment=Main|offset=100|center=1250066.0985012276,640631.5250209084|"
          "radius=60",
          "points.#=2 points.0.station=218153.716406468 points.0.N=1250078.368484581 "
          "points.0.E=640572.793023594 points.1.station=218255.200768183 "
          "points.1.N=1250111.248292043 points.1.E=640671.040794839" },
        { "crossings|alignment=Main|offset=-25|other=Spur|other_offset=-20",
          "points.#=1 points.0.station=218261.120381974 points.0.N=1250231.235293015 "
          "points.0.E=640635.488839884" },
        { "spiral-coordinates|start=0,0|azimuth=90|R=300|Ls=500|s=500",
          "N=-132.149953640 E=466.376383111" },
        { "spiral-coordinates" TYPED "|s=220|offset=-40", "N=5157.724707966 E=5155.728316957" },
        { "spiral-crossing" TYPED "|point=5250,5100|direction=150",
          "points.#=1 points.0.s=212.417490693 points.0.N=5121.468522861 "
          "points.0.E=5174.207682925" },
        { "spiral-crossing" TYPED "|point=5250,5100|direction=150|offset=50",
          "points.#=1 points.0.s=206.066411955 points.0.N=5077.808537892 "
          "points.0.E=5199.414787000" },
        { "spiral-crossing|start=0,0|azimuth=0|D=2|Ls=200|point=0,-0.5|direction=0.716",
          "points.#=2 points.0.s=41.696297376 points.0.N=41.696287778 points.0.E=0.021087181 "
          "points.1.s=183.250341836 points.1.N=183.234605578 points.1.E=1.789920977" },
        { "tangent-area|R=954.93|Ls=350|s=300|n=10",
          "trapezoids=1014.673746110 area=1004.575955602" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

/* Places of the reference cases, reached from the alignment's spirals. Its ST is 2201+09.0889. */
static void
test_taken_spirals(void)
{
    static const EsTestCase CASES[] = {
        { "spiral-coordinates|spiral=Main:1|s=115.3|offset=-100",
          "station=218200 N=1250282.806053444 E=640554.323610777 azimuth=71.593628833" },
        { "spiral-coordinates|spiral=Main:2|s=124.388888889|offset=-45.5",
          "station=219984.7 N=1251244.632383266 E=641971.901284205 azimuth=36.544185340" },
        { "spiral-coordinates|spiral=Ramp:2|s=60|offset=12",
          "station=610 N=1250170.468790568 E=640895.513896724" },
        { "spiral-crossing|spiral=Main:2|offset=-50|point=1250230.5995185047,640555.7234284441|"
          "direction=53.7646",
          "points.#=1 points.0.station=220034.699014554 points.0.N=1251287.270822576" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

/* At D 8° and Ls 400, a is 2: DEF is 5°20' and the chord 400 − 0.00034 × 4 × 4⁵ = 398.60736. */
static void
test_adot(void)
{
    static const EsTestCase CASES[] = {
        { "spiral-coordinates|method=adot|start=0,0|azimuth=0|D=8|Ls=400|s=400",
          "N=396.88170 E=37.05052", 1e-4 },
        { "spiral-crossing|method=adot|start=0,0|azimuth=0|D=8|Ls=401|point=0,500|direction=0",
          "points.#=0" },
        /* At 200, DEF is 1°20' and the chord 199.95648. */
        { "spiral-crossing|method=adot|start=0,0|azimuth=0|D=8|Ls=400|point=199.90234,0|"
          "direction=90",
          "points.#=1 points.0.s=200 points.0.E=4.65278", 1e-4 },
        { "tangent-area|method=adot|D=8|Ls=400|s=400|n=1", "trapezoids=7352.34", 0.02 },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

static void
test_joints_and_tangencies(void)
{
    static const EsTestCase CASES[] = {
        { "crossings|alignment=Quarter|offset=10|point=50,100|direction=0",
          "points.#=1 points.0.station=100 points.0.N=-10 points.0.E=100 points.0.angle=90" },
        { "crossings|alignment=Quarter|point=0,100|direction=45",
          "points.#=2 points.0.station=100 points.1.station=257.0796327" },
        { "crossings|alignment=Quarter|point=0,0|direction=45",
          "points.#=2 points.0.station=0 points.1.station=357.0796327" },
        { "crossings|alignment=Corner|point=0,100|direction=135", "points.#=1" },
        /* 100 √2 from the radius point, along the tangent's foot, is on the arc's middle tangent.
         */
        { "crossings|alignment=Quarter|point=-41.42135623730951,100|direction=45",
          "points.#=1 points.0.station=178.5398163 points.0.angle=0", 1e-4 },
        { "crossings|alignment=Quarter|center=-30,100|radius=30", "points.#=1 points.0.station=100",
          1e-4 },
        { "crossings|alignment=Quarter|center=30,50|radius=50",
          "points.#=2 points.0.station=10 points.1.station=90" },
        { "crossings|alignment=Quarter|center=0,200|radius=100",
          "points.#=2 points.0.station=100 points.1.station=257.0796327" },
        { "crossings|alignment=Quarter|center=0,900|radius=5", "points.#=0" },
        { "crossings|alignment=Equations|point=0,2250|direction=0",
          "points.#=1 points.0.station=4650 points.0.region=3" },
        /* A line parallel with the tangent: y is 1 where s³ = 6 R Ls, to a part in 20,000. */
        { "spiral-crossing|start=0,0|azimuth=0|R=3000|Ls=200|point=0,1|direction=0",
          "points.#=1 points.0.s=153.262 points.0.E=1", 0.01 },
        { "spiral-crossing|start=0,0|azimuth=0|R=3000|Ls=200|point=0,0|direction=90",
          "points.#=1 points.0.s=0" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

/* Corner runs 100 east from 0,0 and then 100 north. Its sidelines meet at -10,110 and 10,90. */
static void
test_angle_point(void)
{
    static const EsTestCase CASES[] = {
        { "crossings|alignment=Corner|offset=10|point=0,105|direction=0",
          "points.#=1 points.0.station=100 points.0.N=-10 points.0.E=105 points.0.angle=90" },
        { "crossings|alignment=Corner|offset=10|point=-4,0|direction=90",
          "points.#=1 points.0.station=100 points.0.N=-4 points.0.E=110 points.0.angle=90" },
        { "crossings|alignment=Corner|offset=10|point=0,100|direction=135",
          "points.#=1 points.0.N=-10 points.0.E=110" },
        { "crossings|alignment=Corner|offset=10|point=0,100|direction=0",
          "points.#=1 points.0.N=-10 points.0.E=100" },
        { "crossings|alignment=Corner|offset=10|center=-10,110|radius=3",
          "points.#=2 points.0.E=107 points.1.N=-7" },
        { "crossings|alignment=Corner|offset=-10|point=0,100|direction=135",
          "points.#=1 points.0.station=90 points.0.N=10 points.0.E=90" },
        { "crossings|alignment=Corner|offset=-10|point=0,95|direction=0", "points.#=0" },
        /* The arc of radius 105 about 100,100 meets the easting 110 at 100 − √(105² − 10²). */
        { "crossings|alignment=Quarter|offset=5|other=Corner|other_offset=10",
          "points.#=1 points.0.N=-4.5227248 points.0.E=110 points.0.other_station=100" },
    };

    es_test_cases(CASES, G_N_ELEMENTS(CASES));
}

static void
test_working_at_angle_point(void)
{
    g_autoptr(EsWorksheet) worksheet =
        es_test_solve("crossings|alignment=Quarter|offset=5|other=Corner|other_offset=10");
    const EsSection *working = g_ptr_array_index(worksheet->sections, 1);
    const EsTable *trials = g_ptr_array_index(working->tables, 0);
    const EsCheck *check = g_ptr_array_index(worksheet->checks, 0);
    const EsCell *last_miss = es_table_get_cell(trials, es_table_count_rows(trials) - 1, 5);

    g_assert_cmpfloat_with_epsilon(last_miss->value, 0, 1e-6);
    g_assert_cmpstr(check->tolerance_text, ==, "0.00001 ft");
}

static guint
count_near(const EsWorksheet *worksheet, EsVec at, double reach)
{
    guint count = 0;

    for (guint i = 0; i < worksheet->points->len; i++)
        count += es_vec_distance(g_array_index(worksheet->points, EsResultPoint, i).at, at) < reach;
    return count;
}

/* Through each joint and the middle of each kind of element: across it, and along it. */
static void
test_every_kind(void)
{
    const EsChain *chain =
        es_alignment_get_chain(es_job_lookup_alignment(es_test_get_roads(), "Rail"));

    for (guint i = 2; i < 2 * es_chain_get_count(chain); i++) {
        double distance =
            (es_chain_get_start(chain, i / 2) + es_chain_get_start(chain, (i + 1) / 2)) / 2;
        double azimuth = es_azimuth_from_heading(es_chain_heading(chain, distance));
        EsVec at = es_chain_point(chain, distance, 20);
        EsVec center = es_vec_step(at, es_azimuth_to_vec(azimuth + 20), 35);
        g_autoptr(EsWorksheet) line =
            es_test_solve("crossings|alignment=Rail|offset=20|point=%.11f,%.11f|direction=%.3f",
                          at.y, at.x, es_azimuth_normalize(azimuth + 50));
        g_autoptr(EsWorksheet) circle = es_test_solve(
            "crossings|alignment=Rail|offset=20|center=%.11f,%.11f|radius=35", center.y, center.x);

        g_assert_cmpuint(count_near(line, at, 1e-6), ==, 1);
        g_assert_cmpuint(count_near(line, at, 1), ==, 1);
        g_assert_cmpuint(count_near(circle, at, 1e-6), ==, 1);
        if (i % 2) {
            g_autoptr(EsWorksheet) touch = es_test_solve(
                "crossings|alignment=Rail|offset=20|point=%.12f,%.12f|direction=%.12f", at.y, at.x,
                azimuth);

            g_assert_cmpuint(count_near(touch, at, 1), ==, 1);
        }
    }
}

static void
test_messages(void)
{
    static const EsTestMessage CASES[] = {
        { "crossings|alignment=Kinked|offset=10|other=Corner|other_offset=10", NULL,
          "kink at 1+00.00," },
        { "crossings|alignment=Corner|offset=10|other=Kinked|other_offset=10", NULL,
          "kink at station 1+00.00 of Kinked" },
        { "crossings|alignment=Street|offset=250|point=0,0|direction=0", "offset",
          "between 300.00 LT and 250.00 RT" },
        { "crossings|alignment=Main|other=Spur|other_offset=500", "other_offset", "500.00 RT" },
        { "crossings|alignment=Main", "point", "point, center, other" },
        { "crossings|alignment=Quarter|point=0,0|direction=90", NULL, "run together" },
        { "crossings|alignment=Quarter|center=-30,100|radius=30", NULL, "Tangency 1 is weak" },
        { "crossings|alignment=Quarter|point=0,50|direction=85", NULL, "only 5°00" },

        { "spiral-coordinates" TYPED "|s=351", "s", "from 0 to 350.0000 ft" },
        { "spiral-coordinates" TYPED "|s=1|offset=-960", "offset", "954.93 LT" },
        { "spiral-coordinates|spiral=Main:1|start=0,0|s=1", NULL, "not used" },
        { "spiral-coordinates|method=adot|spiral=Ramp:2|s=1", "spiral", "exact" },
        { "tangent-area|R=100|Ls=50|s=50|n=5000", "n", "from 1 to 1000" },
    };

    es_test_messages(CASES, G_N_ELEMENTS(CASES));
}

static void
cut_quarter_at(EsJob *job, EsLinks *links, const char *center)
{
    g_autoptr(EsCalculation) calculation =
        es_test_new_calculation("crossings|alignment=Quarter|radius=30");

    es_calculation_set_name(calculation, "Cut");
    es_calculation_set(calculation, "center", center);
    es_job_put_calculation(job, calculation);
    g_assert_true(es_links_settle(links, job, NULL));
}

static void
test_stored_crossing_never_jumps(void)
{
    EsStyle style = es_style_default(ES_UNIT_FOOT);
    g_autoptr(EsLinks) links = es_links_new(&style);
    g_autoptr(EsJob) job = es_job_copy(es_test_get_roads());

    cut_quarter_at(job, links, "0,40");

    g_autofree char *name = es_links_store_point(links, job, "Cut", "points.0/2", NULL, NULL, NULL);
    g_autoptr(EsJob) off_the_start = es_job_copy(job);
    g_autoptr(EsJob) back_on = NULL;

    cut_quarter_at(off_the_start, links, "0,20");

    g_autofree char *why = es_links_explain_stale(links, off_the_start, name);

    g_assert_nonnull(why);
    g_assert_cmpfloat_with_epsilon(
        es_point_set_lookup(es_job_get_points(off_the_start), name)->at.x, 10, 1e-9);
    back_on = es_job_copy(off_the_start);
    cut_quarter_at(back_on, links, "0,45");
    g_assert_cmpfloat_with_epsilon(es_point_set_lookup(es_job_get_points(back_on), name)->at.x, 15,
                                   1e-9);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/crossings/stored-crossing-never-jumps", test_stored_crossing_never_jumps);
    g_test_add_func("/crossings/reference", test_reference);
    g_test_add_func("/crossings/taken-spirals", test_taken_spirals);
    g_test_add_func("/crossings/adot", test_adot);
    g_test_add_func("/crossings/joints-and-tangencies", test_joints_and_tangencies);
    g_test_add_func("/crossings/angle-point", test_angle_point);
    g_test_add_func("/crossings/working-at-angle-point", test_working_at_angle_point);
    g_test_add_func("/crossings/every-kind", test_every_kind);
    g_test_add_func("/crossings/messages", test_messages);
    return g_test_run();
}
