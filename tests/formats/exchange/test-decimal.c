#include "formats/exchange/es-decimal.h"

#include <math.h>

/* The C library is the independent method. */
static void
test_agrees_with_libc(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(GString) text = g_string_new(NULL);

    for (int i = 0; i < 20000; i++) {
        double number = g_rand_double_range(random, -1, 1) * pow(10, i % 10);
        char printed[64];
        double read;

        g_snprintf(printed, sizeof printed, "%.*f", i % 13, number);
        g_assert_cmpint(es_decimal_read(printed, '.', &read), !=, ES_DECIMAL_NONE);
        g_assert_cmpfloat(read, ==, g_ascii_strtod(printed, NULL));

        g_snprintf(printed, sizeof printed, "%.6f", number);
        g_string_truncate(text, 0);
        es_decimal_append_fixed(text, g_ascii_strtod(printed, NULL), 6);
        g_assert_cmpstr(text->str, ==, printed);
    }
}

static void
test_spellings(void)
{
    static const struct {
        const char *text;
        char mark;
        double number; /* NAN for none */
    } cases[] = {
        { "1,234,567.5", '.', 1234567.5 },
        { "1.234.567,5", ',', 1234567.5 },
        { "1 234,5", ',', 1234.5 },
        { "1'234.5", '.', 1234.5 },
        { "−1,5", '.', -1.5 },
        { "1,234", ',', 1.234 },
        { "1,234", '.', NAN },
        { "1.234", ',', NAN },
        { "1.5E+3", '.', 1500 },
        { ".5", '.', 0.5 },
        { "5 200", '.', NAN },
        { "1,23,4.5", '.', NAN },
        { "0x10", '.', NAN },
        { "nan", '.', NAN },
        { "inf", '.', NAN },
        { "1e", '.', NAN },
        { "-", '.', NAN },
        { "", '.', NAN },
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        double number;

        es_decimal_read(cases[i].text, cases[i].mark, &number);
        if (isnan(cases[i].number) ? !isnan(number) : number != cases[i].number)
            g_error("“%s” gave %g", cases[i].text, number);
    }
}

static void
test_carries_and_has_no_negative_zero(void)
{
    g_autoptr(GString) text = g_string_new(NULL);

    es_decimal_append_fixed(text, -0.00001, 4);
    es_decimal_append_fixed(g_string_append_c(text, ' '), 999.99996, 4);
    es_decimal_append_fixed(g_string_append_c(text, ' '), 1e18, 1);
    g_assert_cmpstr(text->str, ==, "0.0000 1000.0000 1000000000000000000.0");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/decimal/agrees-with-libc", test_agrees_with_libc);
    g_test_add_func("/decimal/spellings", test_spellings);
    g_test_add_func("/decimal/carries", test_carries_and_has_no_negative_zero);
    return g_test_run();
}
