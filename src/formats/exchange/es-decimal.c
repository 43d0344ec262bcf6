#include "formats/exchange/es-decimal.h"

#include <math.h>
#include <string.h>

/* A double holds every whole number of this many digits, and each of these powers, exactly. */
#define EXACT_DIGITS 15
#define LONGEST 80

static const double powers[EXACT_DIGITS + 1] = { 1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15 };

static gsize
count_digits(const char *text)
{
    gsize count = 0;

    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

/* Dividing one exact double by another rounds once, as strtod() does. */
static double
divide_digits(const char *text, gsize whole, gsize decimals)
{
    gint64 digits = 0;

    for (gsize i = 0; i < whole; i++)
        digits = digits * 10 + (text[i] - '0');
    for (gsize i = whole + 1; i <= whole + decimals; i++)
        digits = digits * 10 + (text[i] - '0');
    return (double) digits / powers[decimals];
}

static double
convert_digits(const char *text, gsize whole, gsize length)
{
    char copy[LONGEST + 1];

    memcpy(copy, text, length + 1);
    if (copy[whole] == ',')
        copy[whole] = '.';
    return g_ascii_strtod(copy, NULL);
}

static gsize
measure_exponent(const char *text)
{
    gsize start;

    if (*text != 'e' && *text != 'E')
        return 0;
    start = text[1] == '+' || text[1] == '-' ? 2 : 1;
    return count_digits(text + start) > 0 ? start + count_digits(text + start) : 0;
}

/* Digits, at most one mark, and an exponent. */
static EsDecimal
read_plain(const char *text, char mark, double *number)
{
    gsize whole = count_digits(text);
    gboolean marked = text[whole] == '.' || text[whole] == ',';
    gsize decimals = marked ? count_digits(text + whole + 1) : 0;
    gsize exponent = measure_exponent(text + whole + marked + decimals);
    gsize length = whole + marked + decimals + exponent;

    if (whole + decimals == 0 || text[length] != '\0' || length > LONGEST)
        return ES_DECIMAL_NONE;
    if (marked && mark && text[whole] != mark && decimals == 3 && whole >= 1 && whole <= 3 &&
        text[0] != '0' && exponent == 0)
        return ES_DECIMAL_AMBIGUOUS;

    if (whole + decimals <= EXACT_DIGITS && exponent == 0)
        *number = divide_digits(text, whole, decimals);
    else
        *number = convert_digits(text, whole, length);
    if (text[whole] == ',')
        return ES_DECIMAL_COMMA;
    return marked || exponent > 0 ? ES_DECIMAL_POINT : ES_DECIMAL_WHOLE;
}

/* 1,234,567.89, 1.234.567,89, 1 234 567,89 or 1'234'567.89. */
static EsDecimal
read_grouped(const char *text, double *number)
{
    /* With the no-break space, the narrow one, and the typographer's apostrophe. */
    static const char *const spacers[] = { ",", ".", "'", " ", "\u00a0", "\u202f", "\u2019" };
    char plain[LONGEST + 1];
    gsize length = count_digits(text);
    const char *rest = text + length;
    const char *spacer = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(spacers); i++) {
        if (g_str_has_prefix(rest, spacers[i]))
            spacer = spacers[i];
    }
    if (!spacer || length < 1 || length > 3 || strlen(text) > LONGEST)
        return ES_DECIMAL_NONE;

    memcpy(plain, text, length);
    while (g_str_has_prefix(rest, spacer) && count_digits(rest + strlen(spacer)) == 3) {
        memcpy(plain + length, rest + strlen(spacer), 3);
        length += 3;
        rest += strlen(spacer) + 3;
    }
    /* Without decimals, "5 200" is as likely to be two numbers. */
    if (length <= 3 || *rest == *spacer || (*rest == '\0' && *spacer == ' '))
        return ES_DECIMAL_NONE;
    g_strlcpy(plain + length, rest, sizeof plain - length);
    return read_plain(plain, 0, number);
}

EsDecimal
es_decimal_read(const char *text, char mark, double *number)
{
    static const char minus_sign[] = "\u2212";
    gboolean negative = *text == '-';
    EsDecimal kind;

    if (*text == '-' || *text == '+') {
        text++;
    } else if (*text == *minus_sign && g_str_has_prefix(text, minus_sign)) {
        text += strlen(minus_sign);
        negative = TRUE;
    }
    *number = NAN;
    kind = read_plain(text, mark, number);
    if (kind == ES_DECIMAL_NONE)
        kind = read_grouped(text, number);
    if (negative)
        *number = 0 - *number;
    return kind;
}

static void
append_printed(GString *text, double number, int decimals)
{
    char format[16];
    char printed[DBL_MAX_10_EXP + G_ASCII_DTOSTR_BUF_SIZE];

    g_snprintf(format, sizeof format, "%%.%df", decimals);
    g_string_append(text, g_ascii_formatd(printed, sizeof printed, format, number));
}

void
es_decimal_append_fixed(GString *text, double number, int decimals)
{
    char digits[EXACT_DIGITS + 8];
    char *start = digits + sizeof digits;
    double scaled;
    guint64 rest;

    g_return_if_fail(decimals >= 0 && decimals <= EXACT_DIGITS);

    scaled = fabs(number) * powers[decimals];
    if (!(scaled < powers[EXACT_DIGITS])) {
        append_printed(text, number, decimals);
        return;
    }
    rest = (guint64) llround(scaled);
    if (number < 0 && rest > 0)
        g_string_append_c(text, '-');
    for (int place = 0; place <= decimals || rest > 0; place++, rest /= 10) {
        if (place == decimals && decimals > 0)
            *--start = '.';
        *--start = (char) ('0' + rest % 10);
    }
    g_string_append_len(text, start, digits + sizeof digits - start);
}
