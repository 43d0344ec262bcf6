/* Numbers as files spell them, read and written quickly and alike in every locale. */
#pragma once

#include <glib.h>

typedef enum {
    ES_DECIMAL_NONE,
    ES_DECIMAL_WHOLE,
    ES_DECIMAL_POINT,     /* it has a decimal point, or an exponent */
    ES_DECIMAL_COMMA,     /* it has a decimal comma */
    ES_DECIMAL_AMBIGUOUS, /* 1,234 where the mark is a point: a thousand, or just over one */
} EsDecimal;

/* Reads all of `text`, correctly rounded; thousands may be grouped. `mark` is the file's decimal
 * mark, which decides only what could be read either way; 0 takes either as the decimal mark. A
 * number too large for a double is infinite. */
EsDecimal es_decimal_read(const char *text, char mark, double *number);

static inline gboolean
es_decimal_has_fraction(EsDecimal kind)
{
    return kind == ES_DECIMAL_POINT || kind == ES_DECIMAL_COMMA;
}

/* No zero is negative. */
void es_decimal_append_fixed(GString *text, double number, int decimals);
