#include "sheets/es-formula.h"

#include <math.h>

static gboolean
look_up_cb(const char *symbol, double *value, char **text, gconstpointer data)
{
    static const struct {
        const char *symbol;
        double value;
        const char *text;
    } KNOWN[] = {
        { "R", 3, "3.00" },    { "w", -4, "-4.00" },  { "Δs1", 30, "30°00'00\"" },
        { "TS", 150, "1+50" }, { "N_P′", 2, "2.00" },
    };

    for (gsize i = 0; i < G_N_ELEMENTS(KNOWN); i++) {
        if (g_str_equal(symbol, KNOWN[i].symbol)) {
            *value = KNOWN[i].value;
            if (text)
                *text = g_strdup(KNOWN[i].text);
            return TRUE;
        }
    }
    return FALSE;
}

static void
test_value_and_numbers(void)
{
    static const struct {
        const char *formula;
        double value;
        const char *numbers;
    } CASES[] = {
        { "1 + 2 × R − 8 / 4 / 2", 6, "1 + 2 × 3.00 − 8 / 4 / 2" },
        { "√(R² + w²)", 5, "√(3.00² + (-4.00)²)" },
        { "−R²", -9, "−3.00²" },
        { "N_P′¹⁰", 1024, "2.00¹⁰" },
        { "sin(Δs1) × abs(w)", 2, "sin(30°00'00\") × abs(-4.00)" },
        { "Δs1² / 180°", 5, "(30°00'00\")² / 180°" },
        { "TS + 0.5", 150.5, "(1+50) + 0,5" },
        { "atan2(R; −R) + acos(0.5)", 195, "atan2(3.00; −3.00) + acos(0,5)" },
        { "cos(90°) + cot(90°)", 0, "cos(90°) + cot(90°)" },
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *numbers = NULL;
        double value = NAN;

        g_assert_true(
            es_formula_evaluate(CASES[i].formula, look_up_cb, NULL, ',', &value, &numbers));
        g_assert_cmpfloat_with_epsilon(value, CASES[i].value, 1e-12);
        g_assert_cmpstr(numbers, ==, CASES[i].numbers);
    }
}

static void
test_words_are_not_arithmetic(void)
{
    static const char *const CASES[] = {
        "given", "", "R R", "2 R", "(R", "R +", "∫ y dx", "R - w"
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *numbers = NULL;
        double value = 0;

        g_assert_false(es_formula_evaluate(CASES[i], look_up_cb, NULL, '.', &value, &numbers));
        g_assert_null(numbers);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formula/value-and-numbers", test_value_and_numbers);
    g_test_add_func("/formula/words-are-not-arithmetic", test_words_are_not_arithmetic);
    return g_test_run();
}
