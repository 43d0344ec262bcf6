#include "model/es-exact-number.h"

#include <math.h>

#define DECIMALS 6
#define SCALE 1e6

/* Most numbers were typed or measured to a few decimals, and this is ten times as fast as printf().
 * Dividing rounds just as reading does, so the test is exact. */
static gboolean
append_short(GString *text, double number)
{
    double scaled = rint(fabs(number) * SCALE);
    char buffer[24];
    char *end = buffer + sizeof buffer;
    char *start = end;
    guint64 digits;

    if (!(scaled < 1e15) || scaled / SCALE != fabs(number))
        return FALSE;
    digits = (guint64) scaled;
    for (int place = 0; place <= DECIMALS || digits > 0; place++, digits /= 10) {
        if (place == DECIMALS && start < end)
            *--start = '.';
        if (place >= DECIMALS || start < end || digits % 10 != 0)
            *--start = (char) ('0' + digits % 10);
    }
    if (signbit(number))
        *--start = '-';
    g_string_append_len(text, start, end - start);
    return TRUE;
}

void
es_exact_number_append(GString *text, double number)
{
    static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];

    if (append_short(text, number))
        return;
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_ascii_formatd(buffer, sizeof buffer, formats[i], number);
        if (i + 1 < G_N_ELEMENTS(formats) && g_ascii_strtod(buffer, NULL) == number)
            break;
    }
    g_string_append(text, buffer);
}
