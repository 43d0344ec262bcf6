#include "es-test-parcel.h"

static const char *
text_of(const EsWorksheet *worksheet)
{
    return ((const EsSection *) worksheet->sections->pdata[0])->note;
}

static void
test_whole_text(void)
{
    g_autoptr(EsWorksheet) sheet = solve(
        "description", "1\n100,0\n100,75 arc 25 right\n75,100\n0,100 arc 100 left", "commence=2");

    g_assert_cmpstr(
        text_of(sheet), ==,
        "Commencing at point 2, having a northing of -30.00 feet and an easting of -40.00 feet;\n"
        "thence N 53°07'48\" E, a distance of 50.00 feet, to the point of beginning, which is "
        "point 1 (1/2\" pin, 100%d);\n"
        "thence N 0°00'00\" E, a distance of 100.00 feet, to a point;\n"
        "thence N 90°00'00\" E, a distance of 75.00 feet, to a point;\n"
        "thence along a tangent curve to the right, having a radius of 25.00 feet, through a "
        "central angle of 90°00'00\", an arc length of 39.27 feet, with a chord of S 45°00'00\" E, "
        "35.36 feet, to a point;\n"
        "thence S 0°00'00\" E, a distance of 75.00 feet, to a point;\n"
        "thence along a non-tangent curve to the left, whose radius point bears S 30°00'00\" W "
        "from its beginning, having a radius of 100.00 feet, through a central angle of "
        "60°00'00\", an arc length of 104.72 feet, with a chord of N 90°00'00\" W, 100.00 feet, to "
        "the point of beginning;\n"
        "containing 8960.01 square feet (0.2057 acres), more or less.\n"
        "Distances are in international feet, and directions are from the north of the "
        "coordinates.");
}

static void
test_compound_and_reverse(void)
{
    g_autoptr(EsWorksheet) sheet = solve(
        "description",
        "0,0\n100,0 arc 50 right\n150,50 arc 20 right\n130,70 arc 30 left\n100,100\n0,100", "");
    g_autoptr(EsWorksheet) circle =
        solve("description", "0,0 arc 50 left\n0,100 arc 50 left", "commence=2");

    assert_mentions(text_of(circle), "50.00 feet, to the point of beginning;\nthence along a non");
    assert_mentions(text_of(circle), "along the same curve to the left");
    assert_mentions(text_of(sheet), "a compound curve to the right, having a radius of 20.00");
    assert_mentions(text_of(sheet), "a reverse curve to the left, having a radius of 30.00");
    assert_mentions(text_of(sheet), "along a non-tangent line, S 0°00'00\" E");
}

/* By Hickerson, 50 inside a spiral of 200 that turns 0.125 radians is 200 − 50 × 0.125 long. */
static void
test_offset_from_a_spiral(void)
{
    g_autoptr(EsWorksheet) sheet = solve("description", TAKING, "");
    const char *const phrases[] = {
        "Beginning at a point 50.00 feet right of station 5+00.00 of Main",
        "thence, parallel with and 50.00 feet right of the centerline of Main, N 90°00'00\" E",
        "along a tangent curve to the right, being parallel with and 50.00 feet right of the "
        "centerline spiral of Main (a clothoid 200.00 feet long, whose radius goes from infinity "
        "to 800.00 feet), a length of 193.75 feet, with its own chord of S ",
        "having a radius of 750.00 feet",
        "to a point at station 12+00.00 of Main",
        "thence, following the centerline of Main, along a non-tangent spiral to the left",
        "a tangent spiral to the left, being a clothoid 200.00 feet long, whose radius goes from "
        "800.00 feet to infinity",
    };

    for (guint i = 0; i < G_N_ELEMENTS(phrases); i++)
        assert_mentions(text_of(sheet), phrases[i]);
}

static void
test_beginning_and_order(void)
{
    const char *sides = "1\n0,40\n30,40";
    g_autoptr(EsWorksheet) sheet =
        solve_in(ES_UNIT_METRE, "description", sides, "begin=V3|order=clockwise");
    g_autoptr(EsWorksheet) unknown = solve("description", sides, "begin=2");
    g_autoptr(EsWorksheet) too_fine = solve("description", sides, "decimals=9");

    assert_mentions(text_of(sheet), "northing of 30.000 metres and an easting of 40.000 metres;\n"
                                    "thence S 0°00'00\" E, a distance of 30.000 metres");
    assert_mentions(es_worksheet_lookup_given(unknown, "begin")->refusal, "no corner “2”");
    assert_mentions(es_worksheet_lookup_given(too_fine, "decimals")->refusal, "from 0 to 6");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/description/whole-text", test_whole_text);
    g_test_add_func("/description/compound-and-reverse", test_compound_and_reverse);
    g_test_add_func("/description/offset-from-a-spiral", test_offset_from_a_spiral);
    g_test_add_func("/description/beginning-and-order", test_beginning_and_order);
    return g_test_run();
}
