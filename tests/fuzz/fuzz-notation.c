/* Every parser gives a finite number or a refusal, and what is shown of a number reads back. */
#include "es-fuzz.h"
#include "notation/es-format.h"
#include "notation/es-parse.h"

/* Returns `accepted`, and clears `error`. */
static gboolean
check(gboolean accepted, const double *value, GError **error)
{
    if (accepted) {
        g_assert_no_error(*error);
        g_assert_true(isfinite(*value));
    } else {
        es_fuzz_check_text((*error)->message);
        g_clear_error(error);
    }
    return accepted;
}

static void
try_angles(const char *text, EsTyping typing, const EsStyle *style)
{
    GError *error = NULL;
    double value = 0;
    double again = 0;

    if (check(es_parse_angle(text, typing, &value, &error), &value, &error))
        g_free(es_format_angle(value, style));
    if (check(es_parse_direction(text, typing, &value, &error), &value, &error)) {
        g_autofree char *shown = es_format_direction(value, style);

        g_assert_true(value >= 0 && value < 360);
        g_assert_true(es_parse_direction(shown, typing, &again, NULL));
        g_assert_cmpfloat(fabs(remainder(again - value, 360)), <, 1e-5);
    }
}

static void
try_lengths(const char *text, EsTyping typing, const EsStyle *style)
{
    GError *error = NULL;
    EsStation station = { 0 };
    double value = 0;
    double other = 0;

    check(es_parse_number(text, typing, &value, &error), &value, &error);
    if (check(es_parse_length(text, typing, style->unit, &value, &error), &value, &error))
        g_free(es_format_length(value, style));
    if (check(es_parse_offset(text, typing, style->unit, &value, &error), &value, &error))
        g_free(es_format_offset(value, style));
    if (check(es_parse_station(text, typing, style->unit, &station, &error), &station.value,
              &error))
        g_free(es_format_station(station, style));
    if (check(es_parse_coordinates(text, typing, style->unit, &value, &other, &error), &value,
              &error))
        g_assert_true(isfinite(other));
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* Both front ends hand on only valid UTF-8. */
    g_autofree char *text = g_utf8_make_valid(size > 0 ? (const char *) data : "", (gssize) size);

    es_fuzz_start();
    for (int choice = 0; choice < 4; choice++) {
        EsTyping typing = { .dd_mmss = choice % 2, .decimal_comma = choice / 2 };
        EsStyle style = es_style_default((EsUnit) (choice % 3));

        style.decimal_comma = typing.decimal_comma;
        try_angles(text, typing, &style);
        try_lengths(text, typing, &style);
    }
    return 0;
}
