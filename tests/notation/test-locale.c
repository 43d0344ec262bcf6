/* Runs in German, which the build compiles beside this program, so none need be installed. */
#include "notation/es-format.h"
#include "notation/es-parse.h"

#include <locale.h>

static void
test_decimal_comma(void)
{
    g_assert_false(es_locale_has_decimal_comma());
    g_assert_nonnull(setlocale(LC_NUMERIC, "de_DE"));
    g_assert_cmpfloat(strtod("1234.567", NULL), ==, 1234);

    EsStyle style = es_style_default(ES_UNIT_METRE);
    EsTyping typing = { .dd_mmss = TRUE, .decimal_comma = es_locale_has_decimal_comma() };
    g_autofree char *station = es_format_station((EsStation){ 5460.513 }, &style);
    g_autofree char *angle = es_format_angle(2.5, &style);
    double value = 0;

    g_assert_cmpstr(station, ==, "5+460,513");
    g_assert_cmpstr(angle, ==, "2°30'00,00\"");
    g_assert_true(es_parse_length("123,456", typing, style.unit, &value, NULL));
    g_assert_cmpfloat(value, ==, 123.456);
    g_assert_true(es_parse_length("123.456", typing, style.unit, &value, NULL));
    g_assert_cmpfloat(value, ==, 123.456);
    g_assert_true(es_parse_angle("2,30045", typing, &value, NULL));
    g_assert_cmpfloat_with_epsilon(value, 2.50125, 1e-14);

    style.decimal_comma = FALSE;

    g_autofree char *huge = es_format_number(1e15, 1, &style);

    g_assert_cmpstr(huge, ==, "1000000000000000.0");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_setenv("LOCPATH", LOCALE_FOLDER, TRUE);
    g_test_add_func("/locale/decimal-comma", test_decimal_comma);
    return g_test_run();
}
