#include "es-test-cogo.h"

#define CURVE "circular-curve|"
#define QUARTER CURVE "R=100|delta=90|start=1000,2000|azimuth=0"

static void
test_results(void)
{
    static const EsTestResult cases[] = {
        { CURVE "R=50|delta=270", "L", 235.619449019 },
        { CURVE "R=50|delta=270", "C", 70.710678119 },
        { CURVE "R=50|delta=270", "segment", 7140.486225481 },
        { CURVE "Dc=10|delta=30", "R", 573.685662283 },
        { CURVE "Dc=10|delta=30", "L", 300.381110350 },
        { CURVE "Dc=10|delta=30", "L_chord", 300 },
        { CURVE "Dc=10|delta=30", "T", 153.718609918 },
        { CURVE "Dc=10|delta=30|PC=10+00", "PT", 1300 },
        { CURVE "Dc=10|L_chord=300", "T", 153.718609918 },
        { CURVE "delta=30|L_chord=300", "R", 573.685662283 },
        { CURVE "R=174.859389864|L_chord=300 ft|unit=m", "delta", 30 },
        { CURVE "D=10|delta=30|unit=m", "L", 300 * 0.3048 },
        { CURVE "R=300|L=368.58", "delta", 70.393594710 },
        { CURVE "R=50|C=50", "delta", 60 },
        { CURVE "R=50|C=50|arc=major", "delta", 300 },
        { CURVE "R=50|C=100", "delta", 180 },
        { CURVE "L=235.619449019|C=70.710678119", "R", 50 },
        { CURVE "C=80|M=80", "R", 50 },
        { CURVE "R=10|delta=180", "M", 10 },
        { CURVE "R=100|T=100|PI=5+00", "PT", 400 + 50 * G_PI },
        { QUARTER, "center.E", 2100 },
        { QUARTER, "vertex.N", 1100 },
        { QUARTER "|turn=left", "end.E", 1900 },
        { QUARTER "|turn=left", "end.azimuth", 270 },
    };

    es_test_results(cases, G_N_ELEMENTS(cases));
}

static void
test_messages(void)
{
    static const EsTestMessage cases[] = {
        { CURVE "R=50", "delta", "any two" },
        { CURVE "L=50", "R", "any two" },
        { CURVE "R=50|delta=30|T=13", "T", "Δ and R already fix" },
        { CURVE "R=50|C=101", "C", "between 0.0000 ft and 100.0000 ft" },
        { CURVE "L=100|C=100", "C", "between 0.0000 ft and 100.0000 ft" },
        { CURVE "C=100|T=50", "T", "more than 50.0000 ft" },
        { CURVE "T=100|delta=200", "delta", "and 180°00'" },
        { CURVE "R=100|delta=360", "delta", "and 360°00'" },
        { CURVE "L=10000|delta=0.00001", "delta", "too flat" },
        { CURVE "T=100|L_chord=150", "L_chord", "goes with" },
        { CURVE "Dc=10|L_chord=3600.1", "L_chord", "360°" },
        { CURVE "Dc=181|delta=30", "Dc", "180°" },
        { CURVE "R=50|delta=270|PI=5+00", "PI", "no PI" },
        { CURVE "D=10|delta=30|record.T=153.72", NULL, "chord definition" },
    };

    es_test_messages(cases, G_N_ELEMENTS(cases));
}

/* Each pair has its own working, and each must give back the curve that it was taken from. */
static void
test_any_two_elements(void)
{
    const char *keys[] = { "delta", "R", "L", "C", "T", "E", "M" };
    double half = G_PI / 8;
    const double values[] = { 45,
                              700,
                              1400 * half,
                              1400 * sin(half),
                              700 * tan(half),
                              700 / cos(half) - 700,
                              700 - 700 * cos(half) };

    for (guint a = 0; a < G_N_ELEMENTS(keys); a++) {
        for (guint b = 0; b < a; b++) {
            g_autofree char *input =
                g_strdup_printf(CURVE "%s=%.17g|%s=%.17g", keys[a], values[a], keys[b], values[b]);
            g_autoptr(EsWorksheet) worksheet = es_test_solve(input);

            for (guint i = 0; i < G_N_ELEMENTS(keys); i++)
                g_assert_cmpfloat_with_epsilon(es_test_get(worksheet, keys[i]), values[i], 1e-8);
            es_test_steps_follow(worksheet);
        }
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/circular-curve/results", test_results);
    g_test_add_func("/circular-curve/messages", test_messages);
    g_test_add_func("/circular-curve/any-two-elements", test_any_two_elements);
    return g_test_run();
}
