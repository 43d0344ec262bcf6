#include "sheets/es-formula.h"

#include "geometry/es-degrees.h"

#include <string.h>

/* Recursive descent. Formulas are the program's own text, never the user's. */
typedef struct {
    const char *next;
    EsSymbolFunc lookup;
    gconstpointer data;
    char decimal_mark;
    GString *numbers; /* NULL when only the value is wanted */
    gboolean failed;
} Reader;

static double
tan_degrees(double angle)
{
    return es_sin_degrees(angle) / es_cos_degrees(angle);
}

static double
cot_degrees(double angle)
{
    return es_cos_degrees(angle) / es_sin_degrees(angle);
}

/* At a tangency, rounding can carry a sine a hair past 1, or a square a hair below 0. */
static double
unit_ratio(double ratio)
{
    return fabs(ratio) > 1 && fabs(ratio) < 1 + 1e-9 ? copysign(1, ratio) : ratio;
}

static double
square_root(double square)
{
    return square < 0 && square > -1e-9 ? 0 : sqrt(square);
}

static double
asin_degrees(double ratio)
{
    return es_degrees(asin(unit_ratio(ratio)));
}

static double
acos_degrees(double ratio)
{
    return es_degrees(acos(unit_ratio(ratio)));
}

static double
atan_degrees(double ratio)
{
    return es_degrees(atan(ratio));
}

static const struct {
    const char *opening;
    double (*apply)(double);
} FUNCTIONS[] = {
    { "√(", square_root },      { "abs(", fabs },          { "sin(", es_sin_degrees },
    { "cos(", es_cos_degrees }, { "tan(", tan_degrees },   { "cot(", cot_degrees },
    { "asin(", asin_degrees },  { "acos(", acos_degrees }, { "atan(", atan_degrees },
};

static void
pass(Reader *self, gsize length)
{
    if (self->numbers)
        g_string_append_len(self->numbers, self->next, (gssize) length);
    self->next += length;
}

static gboolean
accept(Reader *self, const char *token)
{
    pass(self, strspn(self->next, " "));
    if (strncmp(self->next, token, strlen(token)) != 0)
        return FALSE;
    pass(self, strlen(token));
    return TRUE;
}

static void
expect(Reader *self, const char *token)
{
    if (!accept(self, token))
        self->failed = TRUE;
}

/* The value of the raised digit at `text`, or −1. */
static int
raised_digit(const char *text)
{
    static const gunichar RAISED[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

    for (int digit = 0; digit < 10; digit++)
        if (g_utf8_get_char(text) == RAISED[digit])
            return digit;
    return -1;
}

static double
read_constant(Reader *self)
{
    const char *start = self->next;
    double value = g_ascii_strtod(start, NULL);

    self->next += strspn(start, "0123456789.");
    for (const char *c = start; self->numbers && c < self->next; c++)
        g_string_append_c(self->numbers, *c == '.' ? self->decimal_mark : *c);
    accept(self, "°");
    return value;
}

static gboolean
continues_symbol(gunichar c)
{
    return g_unichar_isalpha(c) || g_unichar_isdigit(c) || c == '_' || c == U'′';
}

/* A sign or a station's plus would read as an operator, and 30°² as a power of the degree sign. */
static void
put_value(Reader *self, const char *text)
{
    gboolean alone = g_str_has_suffix(self->numbers->str, "(") && *self->next == ')';
    gboolean has_sign = strpbrk(text, "+-") || strstr(text, "−");
    gboolean marked_power =
        raised_digit(self->next) >= 0 && !g_ascii_isdigit(text[strlen(text) - 1]);

    if (!alone && (has_sign || marked_power))
        g_string_append_printf(self->numbers, "(%s)", text);
    else
        g_string_append(self->numbers, text);
}

static double
read_symbol(Reader *self)
{
    const char *start = self->next;
    double value = NAN;

    while (continues_symbol(g_utf8_get_char(self->next)))
        self->next = g_utf8_next_char(self->next);

    g_autofree char *symbol = g_strndup(start, self->next - start);
    g_autofree char *text = NULL;

    if (!self->lookup(symbol, &value, self->numbers ? &text : NULL, self->data))
        self->failed = TRUE;
    else if (text && *text)
        put_value(self, text);
    return value;
}

static double read_sum(Reader *self);

static double
read_until(Reader *self, const char *closing)
{
    double value = read_sum(self);

    expect(self, closing);
    return value;
}

static double
read_atom(Reader *self)
{
    if (accept(self, "("))
        return read_until(self, ")");
    if (g_ascii_isdigit(*self->next))
        return read_constant(self);
    if (accept(self, "π"))
        return G_PI;
    if (accept(self, "atan2(")) {
        double y = read_until(self, ";");

        return es_degrees(atan2(y, read_until(self, ")")));
    }
    for (gsize i = 0; i < G_N_ELEMENTS(FUNCTIONS); i++)
        if (accept(self, FUNCTIONS[i].opening))
            return FUNCTIONS[i].apply(read_until(self, ")"));
    return read_symbol(self);
}

static double
read_factor(Reader *self)
{
    if (accept(self, "−"))
        return -read_factor(self);

    double base = read_atom(self);
    int power = -1;

    while (raised_digit(self->next) >= 0) {
        power = 10 * MAX(power, 0) + raised_digit(self->next);
        pass(self, g_utf8_next_char(self->next) - self->next);
    }
    return power < 0 ? base : pow(base, power);
}

static double
read_product(Reader *self)
{
    double value = read_factor(self);

    for (;;) {
        if (accept(self, "×"))
            value *= read_factor(self);
        else if (accept(self, "/"))
            value /= read_factor(self);
        else
            return value;
    }
}

static double
read_sum(Reader *self)
{
    double value = read_product(self);

    for (;;) {
        if (accept(self, "+"))
            value += read_product(self);
        else if (accept(self, "−"))
            value -= read_product(self);
        else
            return value;
    }
}

gboolean
es_formula_evaluate(const char *formula, EsSymbolFunc lookup, gconstpointer data, char decimal_mark,
                    double *value, char **numbers)
{
    g_autoptr(GString) printed = numbers ? g_string_new(NULL) : NULL;
    Reader reader = { formula, lookup, data, decimal_mark, printed, FALSE };

    *value = read_sum(&reader);
    if (reader.failed || *reader.next)
        return FALSE;
    if (numbers)
        *numbers = g_strdup(printed->str);
    return TRUE;
}
