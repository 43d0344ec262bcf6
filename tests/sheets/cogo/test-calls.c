#include "es-test-cogo.h"
#include "sheets/links/es-links.h"

#define DUE_NORTH "forward|from=0,0|direction=0|distance=100|calls="
/* From Jerry Mahun's open-access surveying library. */
#define MAHUN                                                                                         \
    "traverse|calls=S68°05'35\"W 472.68\nN19°46'00\"W 216.13\nN45°55'20\"E 276.52\nS54°59'15\"E " \
    "382.24"
/* A square of side 200 with its north-east corner rounded to a radius of 100, each way round. */
#define CLOCKWISE "traverse|calls=N 200; E 100; right R=100 delta=90; ahead 100; W 200"
#define COUNTER_CLOCKWISE "traverse|calls=E 200; N 100; left R=100 T=100; W 100; S 200"

static void
test_forward(void)
{
    static const EsTestResult cases[] = {
        { "forward|from=0,0|direction=S 45°30'15\" W|distance=500", "N", -350.428696705 },
        { "forward|from=0,0|direction=Q3 45-30-15|distance=500", "E", -356.650709414 },
        { DUE_NORTH "90 50", "calls.1.E", 50 },
        { DUE_NORTH "Q1 90 50", "calls.1.E", 50 },
        { DUE_NORTH "N 90° 00' 00\" E, 1,044.51 feet", "calls.1.E", 1044.51 },
        { DUE_NORTH "N90E,15.24 m", "calls.1.E", 50 },
        { DUE_NORTH "N90E\u00a012,5", "calls.1.E", 12.5 },
        { DUE_NORTH "\r\n# the fence; roughly\nE 75 # to a pin\r\n\n", "closing.distance", 125 },
        { DUE_NORTH "right R=50 delta=90; ahead 10", "calls.2.E", 60 },
        { DUE_NORTH "Curve left, R = 50', Δ = 90°00'", "calls.1.E", -50 },
        { DUE_NORTH "right R=50 C=50 major; ahead 1", "calls.2.azimuth", 300 },
        { DUE_NORTH "right R=50 delta=90 TB=E", "calls.1.N", 50 },
        { DUE_NORTH "left R=50 delta=90 RB=N", "calls.1.azimuth", 45 },
        { DUE_NORTH "right CB=S 10 E R=50 C=60", "calls.1.azimuth", 170 },
    };
    g_autoptr(EsWorksheet) chain = es_test_solve(DUE_NORTH "E 10; E 20");

    es_test_results(cases, G_N_ELEMENTS(cases));
    g_assert_cmpuint(chain->points->len, ==, 3);
    g_assert_cmpfloat(es_test_find_point(chain, "calls.2/3")->x, ==, 30);
}

static void
test_stored_ends_follow_their_calls(void)
{
    g_autoptr(EsWorksheet) chain = es_test_solve(DUE_NORTH "E 10");
    g_autoptr(EsJob) job = es_job_copy(chain->job);
    g_autoptr(EsLinks) links = es_links_new(&chain->style);
    g_autoptr(EsCalculation) saved = es_calculation_copy(chain->calculation);

    es_calculation_set_name(saved, "Fence");
    es_job_put_calculation(job, saved);
    for (guint i = 0; i < chain->points->len; i++) {
        const char *key = g_array_index(chain->points, EsResultPoint, i).key;
        g_autofree char *name = es_links_store_point(links, job, "Fence", key, NULL, NULL, NULL);

        g_assert_nonnull(name);
    }

    g_autoptr(EsCalculation) longer = es_calculation_copy(saved);

    es_calculation_set(longer, "distance", "150");
    es_job_put_calculation(job, longer);
    g_assert_true(es_links_settle(links, job, NULL));
    g_assert_cmpfloat(es_point_set_lookup(es_job_get_points(job), "1")->at.y, ==, 150);
    g_assert_cmpfloat(es_point_set_lookup(es_job_get_points(job), "2")->at.y, ==, 150);
}

static void
test_traverse(void)
{
    static const EsTestResult cases[] = {
        { MAHUN, "error_N", 0.083, 0.001 },
        { MAHUN, "error_E", 0.075, 0.001 },
        { MAHUN, "adjusted.0.distance", 472.715, 0.001 },
        { MAHUN, "adjusted.1.distance", 216.122, 0.001 },
        { MAHUN, "adjusted.2.distance", 276.497, 0.001 },
        { MAHUN, "adjusted.3.distance", 382.237, 0.001 },
        { CLOCKWISE, "misclosure", 0 },
        { CLOCKWISE, "perimeter", 600 + 50 * G_PI },
        { CLOCKWISE, "area", 30000 + 2500 * G_PI },
        { COUNTER_CLOCKWISE, "area", 30000 + 2500 * G_PI },
        { CLOCKWISE "|from=13000000,2000000|unit=m", "hectares", 3 + G_PI / 4 },
        { "traverse|calls=N 100; right R=50 delta=180 TB=E", "area", 1250 * G_PI },
        { "traverse|calls=N 466.69; E 466.69; S 466.69; W 466.69", "area", 217799.56, 0.005 },
        { "traverse|to=100,300.04|calls=N 100; E 300", "precision", 10000, 1e-4 },
        { "traverse|to=100,300.04|calls=N 100; E 300", "adjusted.0.E", 0.01 },
    };

    es_test_results(cases, G_N_ELEMENTS(cases));
}

static void
test_messages(void)
{
    static const EsTestMessage cases[] = {
        { "forward|from=0,0|direction=N95E|distance=500", "direction", "0° to 90°" },
        { DUE_NORTH "E 10; N95E 10", "calls", "Call 3: “N95E” will not do" },
        { DUE_NORTH "N 45 30 E", "calls", "and then a distance" },
        { DUE_NORTH "N45E -10", "calls", "more than 0" },
        { DUE_NORTH "N45E 2OO", "calls", "letter O" },
        { DUE_NORTH "N45E \xff", "calls", "and then a distance" },
        { DUE_NORTH "R=50 L=20", "calls", "left or right" },
        { DUE_NORTH "right", "calls", "two elements" },
        { DUE_NORTH "right R 50 L 20", "calls", "equals sign" },
        { DUE_NORTH "right R=50 L=", "calls", "Type a length" },
        { DUE_NORTH "right R=50 R=60", "calls", "twice" },
        { DUE_NORTH "right R=50 X=60", "calls", "no “X”" },
        { DUE_NORTH "right R=50 C=101", "calls", "100.0000 ft" },
        { DUE_NORTH "right R=50 L=20 major", "calls", "under 180°" },
        { DUE_NORTH "right R=50 L=20 CB=N TB=N", "calls", "only one" },
        { DUE_NORTH "right R=300 L=368.58 C=354.83", NULL, "C is given as 354.8300 ft" },
        { "traverse|calls=ahead 5; N 5", "calls", "no call before" },
        { "traverse|calls=left R=5 L=5; N 5", "calls", "CB=" },
        { "traverse|calls=N 5", "calls", "two calls" },
        { "traverse|calls=N 100; E 100; S 101; W 100", NULL, "1:401 is worse" },
        { "traverse|calls=N 300; E 100; S 100; W 200; S 200; E 100", NULL, "no area" },
    };

    es_test_messages(cases, G_N_ELEMENTS(cases));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/calls/forward", test_forward);
    g_test_add_func("/calls/stored-ends-follow", test_stored_ends_follow_their_calls);
    g_test_add_func("/calls/traverse", test_traverse);
    g_test_add_func("/calls/messages", test_messages);
    return g_test_run();
}
