#include "es-test-parcel.h"

static void
test_square(void)
{
    g_autoptr(EsWorksheet) sheet =
        solve("map-check", "0,0\n0,466.694\n466.694,466.694\n466.694,0", "");

    g_assert_cmpfloat_with_epsilon(result(sheet, "exact_area"), 217803.29, 0.005);
    g_assert_cmpfloat_with_epsilon(result(sheet, "area"), 217799.56, 0.005);
    g_assert_cmpfloat(result(sheet, "misclosure"), ==, 0);
    g_assert_cmpstr(
        sheet->answer, ==,
        "Closes exactly; 217799.56 sq ft from the printed calls, 217803.29 sq ft exact");
}

/* The diagonal, 14.1421…, is printed as 14.14, and so falls short by the rest. */
static void
test_misclosure(void)
{
    g_autoptr(EsWorksheet) sheet = solve("map-check", "0,0\n0,10\n10,10", "");
    g_autoptr(EsWorksheet) coarse = solve("map-check", "0,0\n0,10\n10,10", "decimals=1");
    const double miss = sqrt(200) - 14.14;

    g_assert_cmpfloat_with_epsilon(result(sheet, "misclosure"), miss, 1e-12);
    g_assert_cmpfloat_with_epsilon(result(sheet, "error_azimuth"), 45, 1e-8);
    g_assert_cmpfloat_with_epsilon(result(sheet, "precision"), 34.14 / miss, 1e-4);
    g_assert_cmpuint(sheet->warnings->len, ==, 0);
    assert_mentions((const char *) coarse->warnings->pdata[0], "1:809 is worse");
}

/* With six decimals little is left of rounding, whichever way round the spirals are called. */
static void
test_curves_are_rebuilt_from_the_calls(void)
{
    const char *const orders[] = { "decimals=6|order=clockwise",
                                   "decimals=6|order=counterclockwise" };

    for (guint i = 0; i < G_N_ELEMENTS(orders); i++) {
        g_autoptr(EsWorksheet) sheet = solve("map-check", TAKING, orders[i]);

        g_assert_cmpfloat(fabs(result(sheet, "difference")), <, 0.5);
        g_assert_cmpfloat(result(sheet, "precision"), >, 1e6);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/map-check/square", test_square);
    g_test_add_func("/map-check/misclosure", test_misclosure);
    g_test_add_func("/map-check/curves", test_curves_are_rebuilt_from_the_calls);
    return g_test_run();
}
