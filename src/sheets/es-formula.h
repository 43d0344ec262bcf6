/* Formulas, written as they are printed: (R + O) × tan(Δt / 2) + T
 *
 * Operators are + − × / and raised digits, with parentheses; the minus is U+2212, and nothing is
 * multiplied without its sign. Numbers may end in °. A symbol starts with a letter and goes on in
 * letters, digits, _ and ′. π is known. The functions are √ abs sin cos tan cot asin acos atan,
 * which work in degrees as a surveyor's calculator does, and atan2(y; x).
 */
#pragma once

#include <glib.h>

/* FALSE for an unknown symbol. Unless `text` is NULL, it receives the value as printed. */
typedef gboolean (*EsSymbolFunc)(const char *symbol, double *value, char **text,
                                 gconstpointer data);

/* FALSE if `formula` is not arithmetic on known symbols. Unless `numbers` is NULL, it receives the
 * formula with the symbols' values put in, and with `decimal_mark` in its constants. */
gboolean es_formula_evaluate(const char *formula, EsSymbolFunc lookup, gconstpointer data,
                             char decimal_mark, double *value, char **numbers);
