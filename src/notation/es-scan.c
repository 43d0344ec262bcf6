#include "notation/es-scan.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(es - parse - error - quark, es_parse_error)

/* What word processors, PDF files and other keyboards put in place of each sign. */
static const struct {
    char plain;
    const char *variants;
} lookalikes[] = {
    { 'd', "°º˚" }, { '\'', "′’‘´`ʹ" }, { '"', "″”“ʺ" }, { '-', "−–‐‑‒" }, { 'g', "ᵍ" },
};

static char
fold_character(gunichar character)
{
    if (g_unichar_isspace(character))
        return ' ';
    for (guint i = 0; i < G_N_ELEMENTS(lookalikes) && (character > 127 || character == '`'); i++) {
        if (g_utf8_strchr(lookalikes[i].variants, -1, character) != NULL)
            return lookalikes[i].plain;
    }
    return character > 127 ? '?' : g_ascii_tolower((char) character);
}

static void
fold(const char *text, char *folded)
{
    gsize length = 0;

    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        char plain = fold_character(character);
        char last = length > 0 ? folded[length - 1] : ' ';

        if (g_unichar_type(character) == G_UNICODE_FORMAT || (plain == ' ' && last == ' '))
            continue;
        if (plain == '\'' && last == '\'')
            folded[length - 1] = '"';
        else
            folded[length++] = plain;
    }
    folded[length] = '\0';
    g_strchomp(folded);
}

gboolean
es_scan_start(EsScan *self, const char *text, EsTyping typing, const char *hint, GError **error)
{
    *self = (EsScan){ .typed = text ? text : "", .hint = hint, .typing = typing, .error = error };
    self->at = self->folded;

    if (!g_utf8_validate(self->typed, -1, NULL))
        return es_scan_refuse(self, ES_PARSE_ERROR_SYNTAX, _("This is not UTF-8 text. %s"),
                              _(hint));
    if (g_utf8_strlen(self->typed, -1) > ES_SCAN_MOST_CHARACTERS)
        return es_scan_refuse(self, ES_PARSE_ERROR_RANGE, _("This is too long for one value. %s"),
                              _(hint));
    fold(self->typed, self->folded);
    if (self->folded[0] == '\0')
        return es_scan_refuse(self, ES_PARSE_ERROR_EMPTY, "%s", _(hint));
    return TRUE;
}

gboolean
es_scan_refuse(EsScan *self, EsParseError code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(self->error, g_error_new_valist(ES_PARSE_ERROR, code, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean
es_scan_refuse_rest(EsScan *self)
{
    g_autofree char *typed = g_strstrip(g_strdelimit(g_strdup(self->typed), "\t\r\n\033", ' '));
    gboolean letter_o = self->at > self->folded && *self->at == 'o' &&
                        !g_ascii_isalpha(self->at[-1]) &&
                        strspn(self->at, "o") == strspn(self->at, G_CSET_a_2_z);

    return es_scan_refuse(self, ES_PARSE_ERROR_SYNTAX,
                          letter_o ? _("“%s” has the letter O in place of a zero. %s")
                          : *self->at == '\0' ? _("“%s” is not complete. %s")
                                              : _("“%s” cannot be read. %s"),
                          typed, _(self->hint));
}

gboolean
es_scan_finish(EsScan *self)
{
    es_scan_skip_space(self);
    return *self->at == '\0' || es_scan_refuse_rest(self);
}

void
es_scan_skip_space(EsScan *self)
{
    self->at += *self->at == ' ';
}

gboolean
es_scan_take(EsScan *self, const char *spellings)
{
    char *at = self->at + (*self->at == ' ');

    while (*spellings != '\0') {
        gsize length = strcspn(spellings, "|");

        if (strncmp(at, spellings, length) == 0) {
            self->at = at + length;
            return TRUE;
        }
        spellings += length + (spellings[length] == '|');
    }
    return FALSE;
}

double
es_scan_sign(EsScan *self)
{
    if (es_scan_take(self, "-"))
        return -1;
    es_scan_take(self, "+");
    return 1;
}

/* Whether the first `length` characters are like 12,345,678, with `mark` between the groups. */
static gboolean
is_grouped(const char *text, gsize length, char mark)
{
    if (length < 5 || length % 4 == 0 || text[0] == '0')
        return FALSE;
    for (gsize i = 0; i < length; i++) {
        if ((length - i) % 4 == 0 ? text[i] != mark : !g_ascii_isdigit(text[i]))
            return FALSE;
    }
    return TRUE;
}

static void
copy_digits(char *digits, const char *from, const char *to)
{
    for (; from < to; from++) {
        if (g_ascii_isdigit(*from))
            *digits++ = *from;
    }
    *digits = '\0';
}

gboolean
es_scan_digits(EsScan *self, gboolean grouped, EsDigits *digits)
{
    es_scan_skip_space(self);

    const char *start = self->at;
    gsize length = strspn(start, G_CSET_DIGITS ".,");
    gsize first_mark = strspn(start, G_CSET_DIGITS);
    gsize mark = length;

    for (gsize i = first_mark; i < length; i++)
        mark = g_ascii_isdigit(start[i]) ? mark : i;

    gboolean has_groups = mark != first_mark;

    if (has_groups && grouped && is_grouped(start, length, ','))
        mark = length;
    else if (has_groups && !(grouped && is_grouped(start, mark, start[mark] == '.' ? ',' : '.')))
        return es_scan_refuse(self, ES_PARSE_ERROR_SYNTAX,
                              _("“%.*s” has more than one decimal mark. %s"), (int) length, start,
                              _(self->hint));

    copy_digits(digits->whole, start, start + mark);
    copy_digits(digits->fraction, start + mark, start + length);
    digits->has_mark = mark < length;
    if (digits->whole[0] == '\0' && digits->fraction[0] == '\0')
        return es_scan_refuse_rest(self);
    /* A deed's N.45°E is 45°, and a calculator's is 0.45°. */
    if (mark == 0 && start > self->folded && g_ascii_isalpha(start[-1]))
        return es_scan_refuse(self, ES_PARSE_ERROR_AMBIGUOUS,
                              _("The mark before “%1$s” could be punctuation or a decimal mark. "
                                "Type %1$s or 0.%1$s."),
                              digits->fraction);
    if (grouped && !has_groups && !self->typing.decimal_comma && is_grouped(start, length, ','))
        return es_scan_refuse(self, ES_PARSE_ERROR_AMBIGUOUS,
                              _("The comma in “%1$s,%2$s” could mark thousands or decimals. Type "
                                "%1$s%2$s or %1$s.%2$s."),
                              digits->whole, digits->fraction);
    self->at += length;
    return TRUE;
}

double
es_digits_value(const EsDigits *self, int exponent)
{
    char text[2 * ES_SCAN_MOST_CHARACTERS + 24];

    g_snprintf(text, sizeof text, "0%s.%se%d", self->whole, self->fraction, exponent);
    return g_ascii_strtod(text, NULL);
}
