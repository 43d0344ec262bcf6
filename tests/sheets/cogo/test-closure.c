#include "sheets/cogo/es-closure.h"

#define DMS(d, m, s) ((d) + (m) / 60.0 + (s) / 3600.0)

static GArray *
list_calls(const EsCall *calls, guint count)
{
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(EsCall)), calls, count);
}

/* From Jerry Mahun's open-access surveying library. */
static void
test_published_loop(void)
{
    const EsCall loop[] = {
        es_call_line(180 + DMS(68, 5, 35), 472.68),
        es_call_line(-DMS(19, 46, 0), 216.13),
        es_call_line(DMS(45, 55, 20), 276.52),
        es_call_line(180 - DMS(54, 59, 15), 382.24),
    };
    const double published[] = { 472.715, 216.122, 276.497, 382.237 };
    g_autoptr(GArray) calls = list_calls(loop, G_N_ELEMENTS(loop));
    EsClosure closure = es_closure_compute(calls, es_vec(0, 0));
    g_autoptr(GArray) adjusted = es_closure_adjust(calls, &closure);

    g_assert_cmpfloat_with_epsilon(closure.error.y, 0.083, 0.001);
    g_assert_cmpfloat_with_epsilon(closure.error.x, 0.075, 0.001);
    g_assert_cmpfloat_with_epsilon(closure.precision, 1347.57 / hypot(0.083, 0.075), 100);
    for (guint i = 0; i < adjusted->len; i++)
        g_assert_cmpfloat_with_epsilon(g_array_index(adjusted, EsCall, i).distance, published[i],
                                       0.001);
    g_assert_true(isinf(es_closure_compute(adjusted, es_vec(0, 0)).precision));
}

/* A square of side 100 run clockwise, with a quarter circle for one side. */
static void
test_segment_is_added_or_taken_away(void)
{
    double segment = 5000 * G_PI / 4 - 2500;

    for (int turn = -1; turn <= 1; turn += 2) {
        const EsCall loop[] = {
            es_call_line(0, 100),
            es_call_arc(90, 100, sqrt(5000), turn * 90),
            es_call_line(180, 100),
            es_call_line(270, 100),
        };
        g_autoptr(GArray) calls = list_calls(loop, G_N_ELEMENTS(loop));
        EsClosure closure = es_closure_compute(calls, es_vec(0, 0));

        g_assert_cmpfloat_with_epsilon(closure.chord_area, 10000, 1e-9);
        g_assert_cmpfloat_with_epsilon(closure.area, 10000 + turn * segment, 1e-9);
        g_assert_cmpfloat_with_epsilon(closure.perimeter, 300 + sqrt(5000) * G_PI / 2, 1e-9);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/closure/published-loop", test_published_loop);
    g_test_add_func("/closure/segment-is-added-or-taken-away", test_segment_is_added_or_taken_away);
    return g_test_run();
}
