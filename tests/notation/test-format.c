#include "notation/es-format.h"
#include "notation/es-parse.h"

#include <math.h>

#define DMS(d, m, s) ((d) + (m) / 60.0 + (s) / 3600.0)

#define assert_shown(call, expected)                                                               \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *shown = (call);                                                           \
        g_assert_cmpstr(shown, ==, expected);                                                      \
    }                                                                                              \
    G_STMT_END

static const EsStyle plat = { .decimals = 2, .station_decimals = 2 };
static const EsStyle azimuths = { .azimuths = TRUE };
static const EsStyle degrees = { .angle_style = ES_ANGLE_STYLE_DEGREES, .second_decimals = 2 };
static const EsStyle european = {
    .unit = ES_UNIT_METRE,
    .angle_style = ES_ANGLE_STYLE_GONS,
    .azimuths = TRUE,
    .decimal_comma = TRUE,
    .decimals = 3,
    .station_decimals = 3,
};

static void
test_numbers(void)
{
    assert_shown(es_format_length(9.996, &plat), "10.00");
    assert_shown(es_format_length(1.005, &plat), "1.01");
    assert_shown(es_format_length(1.00499999, &plat), "1.00");
    assert_shown(es_format_length(-0.125, &plat), "-0.13");
    assert_shown(es_format_length(-0.004, &plat), "0.00");
    assert_shown(es_format_length(1e20, &european), "100000000000000000000,000");
    assert_shown(es_format_length(INFINITY, &plat), "∞");
    assert_shown(es_format_length(NAN, &plat), "—");
    assert_shown(es_format_area(1867.5, &plat), "1868");
    assert_shown(es_format_offset(-110.154, &plat), "110.15 LT");
    assert_shown(es_format_offset(81.07, &plat), "81.07 RT");
    assert_shown(es_format_offset(-0.001, &plat), "0.00");
    assert_shown(es_format_coordinates(1.5, -2, &plat), "1.50, -2.00");
    assert_shown(es_format_coordinates(1.5, -2, &european), "1,500; -2,000");
}

static void
test_angles(void)
{
    assert_shown(es_format_angle(DMS(321, 1, 59.9), &plat), "321°02'00\"");
    assert_shown(es_format_angle(DMS(359, 59, 59.9), &plat), "360°00'00\"");
    assert_shown(es_format_angle(-0.5, &plat), "-0°30'00\"");
    assert_shown(es_format_angle(-1e-9, &plat), "0°00'00\"");
    assert_shown(es_format_angle(DMS(36, 29, 16), &degrees), "36.487778°");
    assert_shown(es_format_angle(DMS(36, 29, 16), &european), "40,5420g");
    assert_shown(es_format_angle(NAN, &plat), "—");
}

static void
test_directions(void)
{
    assert_shown(es_format_direction(DMS(56, 24, 9), &plat), "N 56°24'09\" E");
    assert_shown(es_format_direction(DMS(125, 0, 45), &plat), "S 54°59'15\" E");
    assert_shown(es_format_direction(DMS(248, 5, 35), &plat), "S 68°05'35\" W");
    assert_shown(es_format_direction(-DMS(19, 46, 0), &plat), "N 19°46'00\" W");
    assert_shown(es_format_direction(90.00001, &plat), "N 90°00'00\" E");
    assert_shown(es_format_direction(180.00001, &plat), "S 0°00'00\" E");
    assert_shown(es_format_direction(269.99999, &plat), "N 90°00'00\" W");
    assert_shown(es_format_direction(359.99999, &plat), "N 0°00'00\" E");
    assert_shown(es_format_direction(359.99999, &azimuths), "0°00'00\"");
    assert_shown(es_format_direction(359.99999, &european), "0,0000g");
}

static void
test_stations(void)
{
    assert_shown(es_format_station((EsStation){ 218084.7 }, &plat), "2180+84.70");
    assert_shown(es_format_station((EsStation){ 1299.996 }, &plat), "13+00.00");
    assert_shown(es_format_station((EsStation){ -150 }, &plat), "-1+50.00");
    assert_shown(es_format_station((EsStation){ -5 }, &plat), "-0+05.00");
    assert_shown(es_format_station((EsStation){ -0.001 }, &plat), "0+00.00");
    assert_shown(es_format_station((EsStation){ 4650, 2 }, &plat), "46+50.00:2");
    assert_shown(es_format_station((EsStation){ 5060.513 }, &european), "5+060,513");
}

static void
assert_rounded(double read, double value, double last_digit)
{
    g_assert_cmpfloat_with_epsilon(read, value, last_digit * 0.501);
}

static void
round_trip_angle(double angle, const EsStyle *style, EsTyping typing)
{
    const double wholes[] = { 1 / 3600.0, 1e-4, 0.9e-4 };
    double last_digit = wholes[style->angle_style] * pow(10, -style->second_decimals);
    g_autofree char *as_angle = es_format_angle(angle, style);
    g_autofree char *as_direction = es_format_direction(angle, style);
    double read = 0;

    g_assert_true(es_parse_angle(as_angle, typing, &read, NULL));
    assert_rounded(read, angle, last_digit);
    g_assert_true(es_parse_direction(as_direction, typing, &read, NULL));
    assert_rounded(remainder(read - angle, 360), 0, last_digit);
}

static void
round_trip_length(double length, const EsStyle *style, EsTyping typing)
{
    double last_digit = pow(10, -style->decimals);
    g_autofree char *as_offset = es_format_offset(length, style);
    g_autofree char *as_station = es_format_station((EsStation){ length }, style);
    g_autofree char *as_point = es_format_coordinates(length, -length, style);
    EsStation station;
    double read = 0;
    double easting = 0;

    g_assert_true(es_parse_offset(as_offset, typing, style->unit, &read, NULL));
    assert_rounded(read, length, last_digit);
    g_assert_true(es_parse_station(as_station, typing, style->unit, &station, NULL));
    assert_rounded(station.value, length, last_digit);
    g_assert_true(es_parse_coordinates(as_point, typing, style->unit, &read, &easting, NULL));
    assert_rounded(read, length, last_digit);
    assert_rounded(easting, -length, last_digit);
}

/* Half of the values lie a hair from a whole number, where carries happen. */
static void
test_round_trips(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);

    for (int i = 0; i < 10000; i++) {
        EsStyle style = {
            .unit = g_rand_int_range(random, 0, 3),
            .angle_style = g_rand_int_range(random, 0, 3),
            .azimuths = g_rand_boolean(random),
            .decimal_comma = g_rand_boolean(random),
            .decimals = i % 5,
            .station_decimals = i % 5,
            .second_decimals = g_rand_int_range(random, 0, 4),
        };
        EsTyping typing = { g_rand_boolean(random), style.decimal_comma };
        double rest = g_rand_double_range(random, -1, 1) * (i % 2 == 0 ? 1 : 1e-4);

        round_trip_angle(g_rand_int_range(random, -360, 361) + rest, &style, typing);
        round_trip_length(g_rand_int_range(random, -99, 99) * pow(10, i % 7) + rest, &style,
                          typing);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/format/numbers", test_numbers);
    g_test_add_func("/format/angles", test_angles);
    g_test_add_func("/format/directions", test_directions);
    g_test_add_func("/format/stations", test_stations);
    g_test_add_func("/format/round-trips", test_round_trips);
    return g_test_run();
}
