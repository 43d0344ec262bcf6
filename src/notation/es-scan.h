/* What the parsers share; private to this folder.
 *
 * Typed text is first folded to lower-case ASCII, so that the parsers see one spelling of each
 * sign: d for a degree, ' and " for minutes and seconds, - for any dash, one space for any blanks.
 */
#pragma once

#include "notation/es-parse.h"

#define ES_SCAN_MOST_CHARACTERS 120

typedef struct {
    const char *typed; /* borrowed, for messages */
    const char *hint;  /* a sentence that says what would do */
    EsTyping typing;
    GError **error;
    char *at; /* the next character of `folded` */
    char folded[ES_SCAN_MOST_CHARACTERS + 1];
} EsScan;

/* A number without its sign, as digits. */
typedef struct {
    char whole[ES_SCAN_MOST_CHARACTERS + 1];
    char fraction[ES_SCAN_MOST_CHARACTERS + 1];
    gboolean has_mark;
} EsDigits;

/* Refuses text that is empty, too long or not UTF-8. `hint` comes untranslated. */
gboolean es_scan_start(EsScan *self, const char *text, EsTyping typing, const char *hint,
                       GError **error);

/* Each sets the error and returns FALSE. The second is for text that makes no sense here on. */
gboolean es_scan_refuse(EsScan *self, EsParseError code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
gboolean es_scan_refuse_rest(EsScan *self);
/* Refuses anything that is left. */
gboolean es_scan_finish(EsScan *self);

void es_scan_skip_space(EsScan *self);
/* Passes a space and the first of `spellings`, which are parted by |, that comes next. */
gboolean es_scan_take(EsScan *self, const char *spellings);
/* Passes a sign, if there is one, and returns 1 or -1. */
double es_scan_sign(EsScan *self);

/* Where a number may not be `grouped` in thousands, a comma can only be a decimal mark. */
gboolean es_scan_digits(EsScan *self, gboolean grouped, EsDigits *digits);
/* The nearest double to the digits times ten to the `exponent`. */
double es_digits_value(const EsDigits *self, int exponent);
