#include "notation/es-parse.h"

#include <math.h>

typedef enum {
    NUMBER,
    LENGTH,
    OFFSET,
    ANGLE,
    DIRECTION,
    STATION,
    NORTHING,
    EASTING,
    KINDS
} Kind;
enum {
    DD_MMSS = 1,
    COMMA = 2,
    US_FEET = 4,
    METRES = 8
};

#define DMS(d, m, s) ((d) + (m) / 60.0 + (s) / 3600.0)

static const struct {
    Kind kind;
    const char *text;
    double value;
    int flags;
} readings[] = {
    { NUMBER, "12.5", 12.5 },
    { NUMBER, " +.5 ", 0.5 },
    { NUMBER, "−3", -3 },
    { NUMBER, "1e-05", 0.00001 },
    { NUMBER, "12,5", 12.5 },
    { NUMBER, "0,345", 0.345 },
    { NUMBER, "1234,567", 1234.567 },
    { NUMBER, "12,345", 12.345, COMMA },
    { NUMBER, "12.345", 12.345, COMMA },
    { NUMBER, "217,803.29", 217803.29 },
    { NUMBER, "217.803,29", 217803.29 },
    { NUMBER, "1,234,567", 1234567 },
    { NUMBER, "\u200b12\u00a0", 12 },
    { LENGTH, "60.96m", 200 },
    { LENGTH, "60,96\u202fm", 200 },
    { LENGTH, "200'", 200 },
    { LENGTH, "3937 usft", 1200, METRES },
    { LENGTH, "1000000 ft", 304800, METRES },
    { LENGTH, "1000000 ft", 1000000, US_FEET },
    { LENGTH, "1000000'", 1000000, US_FEET },
    { LENGTH, "1000000 ift", 999998, US_FEET },
    { LENGTH, "999998 US ft", 1000000 },
    { LENGTH, "1200 m", 3937, US_FEET },
    { LENGTH, "1.5 km", 1500, METRES },
    { LENGTH, "1435mm", 1.435, METRES },
    { LENGTH, "80 ch", 5280, US_FEET },
    { OFFSET, "-50", -50 },
    { OFFSET, "50 LT", -50 },
    { OFFSET, "50' Lt.", -50 },
    { OFFSET, "50R", 50 },
    { OFFSET, "Lt.50", -50 },
    { OFFSET, "left 15.24 m", -50 },
    { ANGLE, "36-29-16", DMS(36, 29, 16) },
    { ANGLE, "36°29'16\"", DMS(36, 29, 16) },
    { ANGLE, "36° 29′ 16″", DMS(36, 29, 16) },
    { ANGLE, "36º29’16”", DMS(36, 29, 16) },
    { ANGLE, "36°29'16''", DMS(36, 29, 16) },
    { ANGLE, "36d29m16s", DMS(36, 29, 16) },
    { ANGLE, "36 deg 29 min 16 sec", DMS(36, 29, 16) },
    { ANGLE, "36\u00a029\u00a016", DMS(36, 29, 16) },
    { ANGLE, "36:29:16", DMS(36, 29, 16) },
    { ANGLE, "36-29-16,125", DMS(36, 29, 16.125) },
    { ANGLE, "36-29.5", DMS(36, 29, 30) },
    { ANGLE, "36°16\"", DMS(36, 0, 16) },
    { ANGLE, "90'", 1.5 },
    { ANGLE, "-0-30-00", -0.5 },
    { ANGLE, "36.4878", 36.4878 },
    { ANGLE, "36,488", 36.488 },
    { ANGLE, "50g", 45 },
    { ANGLE, "50.5 gon", 45.45, DD_MMSS },
    { ANGLE, "36.2916", DMS(36, 29, 16), DD_MMSS },
    { ANGLE, "36,29165", DMS(36, 29, 16.5), DD_MMSS },
    { ANGLE, "36.291", DMS(36, 29, 10), DD_MMSS },
    { ANGLE, "2.3", 2.5, DD_MMSS },
    { ANGLE, "2", 2, DD_MMSS },
    { ANGLE, "-0.3000", -0.5, DD_MMSS },
    { ANGLE, "−.3", -0.5, DD_MMSS },
    { ANGLE, "36.75°", 36.75, DD_MMSS },
    { ANGLE, "36-29.5", DMS(36, 29, 30), DD_MMSS },
    { DIRECTION, "S 45°30'15\" W", DMS(225, 30, 15) },
    { DIRECTION, "s45-30-15w", DMS(225, 30, 15) },
    { DIRECTION, "SW45-30-15", DMS(225, 30, 15) },
    { DIRECTION, "S45d30m15sW", DMS(225, 30, 15) },
    { DIRECTION, "South 45 degrees 30 minutes 15 seconds West", DMS(225, 30, 15) },
    { DIRECTION, "S. 45° 30' W.", 225.5 },
    { DIRECTION, "N0.5E", 0.5 },
    { DIRECTION, "N .5 E", 0.5 },
    { DIRECTION, "S45.3015W", DMS(225, 30, 15), DD_MMSS },
    { DIRECTION, "S 45.30 E", 134.5, DD_MMSS },
    { DIRECTION, "225-30-15", DMS(225, 30, 15) },
    { DIRECTION, "N50gW", 315 },
    { DIRECTION, "N0W", 0 },
    { DIRECTION, "N90E", 90 },
    { DIRECTION, "360", 0 },
    { DIRECTION, "due west", 270 },
    { DIRECTION, "S", 180 },
    { DIRECTION, "Q1 30", 30 },
    { DIRECTION, "q2 30-30", 149.5 },
    { DIRECTION, "3/45.3015", DMS(225, 30, 15), DD_MMSS },
    { DIRECTION, "Q430", 330 },
    { DIRECTION, "1 30 00", 1.5 },
    { DIRECTION, "2-30", 2.5 },
    { STATION, "2180+84.70", 218084.7 },
    { STATION, "Sta. 2180 + 84,70", 218084.7 },
    { STATION, "5+460.513", 5460.513 },
    { STATION, "5+460,513", 5460.513 },
    { STATION, "-1+50", -150 },
    { STATION, "−0+050", -50 },
    { STATION, "218084.7", 218084.7 },
    { STATION, "46+50:2", 4650 },
    { STATION, "0+304.8 m", 1000 },
    { NORTHING, "1000,2000", 1000 },
    { EASTING, "1000,2000", 2000, COMMA },
    { EASTING, "-1.5,-2.5", -2.5 },
    { EASTING, "1.5 , 2.5", 2.5 },
    { EASTING, "1.5 -2.5", -2.5 },
    { EASTING, "3.048m,.5", 0.5 },
    { NORTHING, "1000,5; 2000,25", 1000.5 },
    { EASTING, "1000,5 2000,25", 2000.25 },
    { EASTING, "1,000.5, 2,000.25", 2000.25 },
    { EASTING, "3.048 m 6.096 m", 20 },
    { NORTHING, "N 1000, E 2000", 1000 },
    { NORTHING, "E=2000 N=1000", 1000 },
};

static const struct {
    Kind kind;
    const char *text;
    const char *says;
    int flags;
} refusals[] = {
    { NUMBER, "12,345", "12345 or 12.345" },
    { NUMBER, "1,23,4", "more than one" },
    { NUMBER, "1.234.567", "more than one" },
    { NUMBER, "1 234", "cannot be read" },
    { NUMBER, "--1", "cannot be read" },
    { LENGTH, "2OO", "letter O" },
    { LENGTH, "-", "not complete" },
    { LENGTH, "200 yd", "60.96 m" },
    { LENGTH, "10'6\"", "decimal feet" },
    { LENGTH, "1e300", "too large" },
    { LENGTH, "1e99999999999999999999", "too large" },
    { OFFSET, "-50 LT", "not both" },
    { OFFSET, "LT 50 RT", "cannot be read" },
    { OFFSET, "R.50", "50 or 0.50" },
    { ANGLE, "36-61-00", "Minutes run from 0 to under 60, and this has 61" },
    { ANGLE, "36-29-60", "Seconds" },
    { ANGLE, "36.6", "DD.MMSS", DD_MMSS },
    { ANGLE, "36.2975", "Seconds", DD_MMSS },
    { ANGLE, "36.5-29", "last part" },
    { ANGLE, "36.29.16", "36-29-16" },
    { ANGLE, "36-29-", "not complete" },
    { ANGLE, "36--29", "cannot be read" },
    { ANGLE, "36-29-16-5", "cannot be read" },
    { ANGLE, "36°29°", "cannot be read" },
    { ANGLE, "30m", "cannot be read" },
    { DIRECTION, "N95E", "0° to 90°" },
    { DIRECTION, "N90-00-01E", "0° to 90°" },
    { DIRECTION, "N45", "E or W" },
    { DIRECTION, "N.45°E.", "45 or 0.45" },
    { DIRECTION, "S,45W", "45 or 0.45", COMMA },
    { DIRECTION, "Az.45", "45 or 0.45" },
    { DIRECTION, "E45N", "cannot be read" },
    { DIRECTION, "45 30 S", "south or seconds" },
    { DIRECTION, "45-30-15s", "south or seconds" },
    { DIRECTION, "NE45W", "cannot be read" },
    { DIRECTION, "N-45E", "cannot be read" },
    { DIRECTION, "NE", "not complete" },
    { DIRECTION, "361", "0° to 360°" },
    { DIRECTION, "-10", "0° to 360°" },
    { DIRECTION, "Q5 30", "1 NE, 2 SE" },
    { DIRECTION, "12/30", "1 NE, 2 SE" },
    { DIRECTION, "Q1 91", "0° to 90°" },
    { STATION, "10+5", "two digits" },
    { STATION, "10+5000", "two digits" },
    { STATION, "10+OO", "letter O" },
    { STATION, "1.5+00", "cannot be read" },
    { STATION, "1+-50", "cannot be read" },
    { STATION, "46+50:0", "region" },
    { STATION, "46+50:", "region" },
    { NORTHING, "1000", "two coordinates" },
    { NORTHING, "1000,", "not complete" },
    { NORTHING, "1000,5,2000", "semicolon", COMMA },
    { NORTHING, "1000,2000 35", "semicolon" },
    { NORTHING, "1,000; 2,000", "1000 or 1.000" },
    { NORTHING, "1 2 3", "cannot be read" },
    { NORTHING, "N.5000, E.2000", "5000 or 0.5000" },
    { NORTHING, "N 1, N 2", "Label" },
};

static gboolean
parse(Kind kind, const char *text, int flags, double *value, GError **error)
{
    EsTyping typing = { .dd_mmss = !!(flags & DD_MMSS), .decimal_comma = !!(flags & COMMA) };
    EsUnit unit = flags & METRES ? ES_UNIT_METRE : flags & US_FEET ? ES_UNIT_US_FOOT : ES_UNIT_FOOT;
    EsStation station = { *value };
    double other = 0;
    gboolean read = FALSE;

    switch (kind) {
    case NUMBER:
        return es_parse_number(text, typing, value, error);
    case LENGTH:
        return es_parse_length(text, typing, unit, value, error);
    case OFFSET:
        return es_parse_offset(text, typing, unit, value, error);
    case ANGLE:
        return es_parse_angle(text, typing, value, error);
    case DIRECTION:
        return es_parse_direction(text, typing, value, error);
    case NORTHING:
        return es_parse_coordinates(text, typing, unit, value, &other, error);
    case EASTING:
        return es_parse_coordinates(text, typing, unit, &other, value, error);
    default:
        read = es_parse_station(text, typing, unit, &station, error);
        *value = station.value;
        return read;
    }
}

static void
expect_refusal(Kind kind, const char *text, int flags, const char *says)
{
    g_autoptr(GError) error = NULL;
    double value = 7;

    if (parse(kind, text, flags, &value, &error))
        g_error("%s was read as %g", text, value);
    else if (strstr(error->message, says) == NULL || !g_utf8_validate(error->message, -1, NULL))
        g_error("%s was refused with: %s", text, error->message);
    else
        g_assert_cmpfloat(value, ==, 7);
}

static void
test_readings(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(readings); i++) {
        g_autoptr(GError) error = NULL;
        double value = 0;

        if (!parse(readings[i].kind, readings[i].text, readings[i].flags, &value, &error))
            g_error("%s: %s", readings[i].text, error->message);
        else if (fabs(value - readings[i].value) > 1e-15 * fabs(value))
            g_error("%s was read as %.17g", readings[i].text, value);
    }
}

static void
test_refusals(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(refusals); i++)
        expect_refusal(refusals[i].kind, refusals[i].text, refusals[i].flags, refusals[i].says);
}

static void
test_nonsense_is_refused_everywhere(void)
{
    g_autofree char *huge = g_strnfill(100000, '1');
    g_autofree char *long_number = g_strnfill(120, '9');
    const char *nonsense[] = {
        "", " \t", "nan", "inf", "-inf", "0x1p4", "1e300", "2OO", ".", "１２"
    };

    for (Kind kind = 0; kind < KINDS; kind++) {
        for (guint i = 0; i < G_N_ELEMENTS(nonsense); i++)
            expect_refusal(kind, nonsense[i], 0, "Type");
        expect_refusal(kind, "12\xff\xfe", 0, "UTF-8");
        expect_refusal(kind, huge, 0, "too long");
        expect_refusal(kind, long_number, 0, ".");
    }
}

static void
test_region(void)
{
    EsStation station;

    g_assert_true(es_parse_station("46+50:2", (EsTyping){ 0 }, ES_UNIT_FOOT, &station, NULL));
    g_assert_cmpuint(station.region, ==, 2);
    g_assert_true(es_parse_station("46+50", (EsTyping){ 0 }, ES_UNIT_FOOT, &station, NULL));
    g_assert_cmpuint(station.region, ==, 0);
}

/* Whatever is typed gives a finite value or a refusal, never both or neither. */
static void
test_any_keystrokes(void)
{
    const char *keys[] = { "0", "1", "3", "59", "400", ".", ",", "-", "+", " ", "°",  "'",  "\"",
                           "n", "s", "e", "w",  "q",   "/", ":", ";", "m", "g", "lt", "ft", "o" };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (int i = 0; i < 40000; i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        g_autoptr(GError) error = NULL;
        double value = NAN;

        for (int count = g_rand_int_range(random, 1, 8); count > 0; count--)
            g_string_append(text, keys[g_rand_int_range(random, 0, G_N_ELEMENTS(keys))]);

        gboolean read =
            parse(i % KINDS, text->str, g_rand_int_range(random, 0, 12), &value, &error);

        g_assert_cmpint(read, ==, error == NULL);
        g_assert_cmpint(read, ==, !!isfinite(value));
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parse/readings", test_readings);
    g_test_add_func("/parse/refusals", test_refusals);
    g_test_add_func("/parse/nonsense-is-refused-everywhere", test_nonsense_is_refused_everywhere);
    g_test_add_func("/parse/region", test_region);
    g_test_add_func("/parse/any-keystrokes", test_any_keystrokes);
    return g_test_run();
}
