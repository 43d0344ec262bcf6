#include "model/es-exact-number.h"

#include <float.h>
#include <math.h>

#define DECIMALS 6
#define SCALE 1e6

/* `digits` with a point before the last `decimals` of them, less any zeros at the end, and with the
 * sign of `number`. */
static void
append_decimal(GString *text, double number, guint64 digits, int decimals)
{
    char buffer[24];
    char *end = buffer + sizeof buffer;
    char *start = end;

    for (int place = 0; place <= decimals || digits > 0; place++, digits /= 10) {
        if (place == decimals && start < end)
            *--start = '.';
        if (place >= decimals || start < end || digits % 10 != 0)
            *--start = (char) ('0' + digits % 10);
    }
    if (signbit(number))
        *--start = '-';
    g_string_append_len(text, start, end - start);
}

/* Most numbers were typed or measured to a few decimals, and this is ten times as fast as printf().
 * Dividing rounds just as reading does, so the test is exact. */
static gboolean
append_short(GString *text, double number)
{
    double scaled = rint(fabs(number) * SCALE);

    if (!(scaled < 1e15) || scaled / SCALE != fabs(number))
        return FALSE;
    append_decimal(text, number, (guint64) scaled, DECIMALS);
    return TRUE;
}

/* A computed coordinate has 16 or 17 digits, which printf() and strtod() take five calls to find.
 * This is long division in whole numbers, so it is exact too. It stops at the first decimal whose
 * rounding is within half a unit in the number's last place, since that reads back the same. */
static gboolean
append_long(GString *text, double number)
{
    double size = fabs(number);
    int exponent;

    if (size < 1 || size >= 1e15 || size == floor(size))
        return FALSE;

    guint64 bits = (guint64) ldexp(frexp(size, &exponent), DBL_MANT_DIG);
    int shift = DBL_MANT_DIG - exponent;
    guint64 one = G_GUINT64_CONSTANT(1) << shift;
    guint64 digits = bits >> shift;
    guint64 rest = bits & (one - 1);
    int decimals = 0;

    for (guint64 unit = 1; 2 * MIN(rest, one - rest) >= unit; unit *= 10, decimals++) {
        digits = digits * 10 + (rest * 10 >> shift);
        rest = rest * 10 & (one - 1);
    }
    digits += 2 * rest > one || (2 * rest == one && digits % 2 == 1);
    append_decimal(text, number, digits, decimals);
    return TRUE;
}

void
es_exact_number_append(GString *text, double number)
{
    static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];

    if (append_short(text, number) || append_long(text, number))
        return;
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_ascii_formatd(buffer, sizeof buffer, formats[i], number);
        if (i + 1 < G_N_ELEMENTS(formats) && g_ascii_strtod(buffer, NULL) == number)
            break;
    }
    g_string_append(text, buffer);
}
