#include "formats/job/es-json.h"

#include <string.h>

static const char escapes[] = "\"\\/bfnrt";
static const char escaped[] = "\"\\/\b\f\n\r\t";

char
es_json_peek(EsJson *self)
{
    for (; self->at < self->end; self->at++) {
        if (*self->at != ' ' && *self->at != '\n' && *self->at != '\r' && *self->at != '\t')
            return *self->at;
    }
    return '\0';
}

static EsJsonState
fault(const EsJson *self)
{
    return self->at == self->end ? ES_JSON_CUT_OFF : ES_JSON_MALFORMED;
}

static gboolean
take(EsJson *self, char wanted)
{
    if (self->at == self->end || *self->at != wanted)
        return FALSE;
    self->at++;
    return TRUE;
}

static gboolean
take_token(EsJson *self, char wanted)
{
    es_json_peek(self);
    return take(self, wanted);
}

static gboolean
take_word(EsJson *self, const char *word)
{
    while (*word && take(self, *word))
        word++;
    return *word == '\0';
}

static gboolean
take_digits(EsJson *self)
{
    const char *start = self->at;

    while (self->at < self->end && g_ascii_isdigit(*self->at))
        self->at++;
    return self->at > start;
}

static gboolean
take_number(EsJson *self)
{
    take(self, '-');
    if ((!take(self, '0') && !take_digits(self)) || (take(self, '.') && !take_digits(self)))
        return FALSE;
    if (!take(self, 'e') && !take(self, 'E'))
        return TRUE;
    if (!take(self, '+'))
        take(self, '-');
    return take_digits(self);
}

/* Four hexadecimal digits; 0 if they are not there. */
static gunichar
take_code(EsJson *self)
{
    gunichar code = 0;

    for (int i = 0; i < 4; i++) {
        if (self->at == self->end || !g_ascii_isxdigit(*self->at))
            return 0;
        code = code * 16 + (gunichar) g_ascii_xdigit_value(*self->at++);
    }
    return code;
}

/* What follows a backslash; 0 for what is no character, and for U+0000, which would end a text. */
static gunichar
take_escape(EsJson *self)
{
    gunichar high;
    gunichar low;

    for (guint i = 0; escapes[i]; i++) {
        if (take(self, escapes[i]))
            return (gunichar) escaped[i];
    }
    high = take(self, 'u') ? take_code(self) : 0;
    if (high < 0xD800 || high > 0xDFFF)
        return high;
    low = high < 0xDC00 && take_word(self, "\\u") ? take_code(self) : 0;
    return low >= 0xDC00 && low <= 0xDFFF ? 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00) : 0;
}

static EsJsonState
skip_string(EsJson *self)
{
    const char *start;
    guchar bits = 0;

    if (!take_token(self, '"'))
        return fault(self);
    start = self->at;
    while (self->at < self->end && *self->at != '"' && (guchar) *self->at >= ' ') {
        bits |= (guchar) *self->at;
        if (*self->at++ == '\\' && take_escape(self) == 0)
            return fault(self);
    }
    if (!take(self, '"'))
        return fault(self);
    return bits < 0x80 || g_utf8_validate_len(start, (gsize) (self->at - start), NULL)
               ? ES_JSON_SOUND
               : ES_JSON_NOT_UTF8;
}

static EsJsonState skip_value(EsJson *self, guint depth);

static EsJsonState
skip_members(EsJson *self, char closer, guint depth)
{
    if (depth > ES_JSON_MAX_DEPTH)
        return ES_JSON_TOO_DEEP;
    self->at++;
    if (take_token(self, closer))
        return ES_JSON_SOUND;
    do {
        EsJsonState state = closer == '}' ? skip_string(self) : ES_JSON_SOUND;

        if (state != ES_JSON_SOUND)
            return state;
        if (closer == '}' && !take_token(self, ':'))
            return fault(self);
        state = skip_value(self, depth);
        if (state != ES_JSON_SOUND)
            return state;
    } while (take_token(self, ','));
    return take(self, closer) ? ES_JSON_SOUND : fault(self);
}

static EsJsonState
skip_value(EsJson *self, guint depth)
{
    gboolean taken;

    switch (es_json_peek(self)) {
    case '{':
        return skip_members(self, '}', depth + 1);
    case '[':
        return skip_members(self, ']', depth + 1);
    case '"':
        return skip_string(self);
    case 't':
        taken = take_word(self, "true");
        break;
    case 'f':
        taken = take_word(self, "false");
        break;
    case 'n':
        taken = take_word(self, "null");
        break;
    default:
        taken = take_number(self);
    }
    return taken ? ES_JSON_SOUND : fault(self);
}

EsJsonState
es_json_skip(EsJson *self)
{
    return skip_value(self, 0);
}

void
es_json_enter(EsJson *self)
{
    es_json_peek(self);
    self->at++;
}

gboolean
es_json_next(EsJson *self)
{
    if (take_token(self, '}') || take(self, ']'))
        return FALSE;
    take(self, ',');
    es_json_peek(self);
    return TRUE;
}

void
es_json_read_string(EsJson *self, GString *text)
{
    g_string_truncate(text, 0);
    es_json_enter(self);
    for (;;) {
        const char *start = self->at;

        while (*self->at != '"' && *self->at != '\\')
            self->at++;
        g_string_append_len(text, start, self->at - start);
        if (*self->at++ == '"')
            return;
        g_string_append_unichar(text, take_escape(self));
    }
}

void
es_json_read_key(EsJson *self, GString *text)
{
    es_json_read_string(self, text);
    take_token(self, ':');
    es_json_peek(self);
}

double
es_json_read_number(EsJson *self)
{
    char *end;
    double number = g_ascii_strtod(self->at, &end);

    self->at = end;
    return number;
}

void
es_json_append_string(GString *json, const char *text)
{
    g_autofree char *mended = g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);

    g_string_append_c(json, '"');
    for (const char *at = mended ? mended : text; *at; at++) {
        const char *known;

        if ((guchar) *at >= ' ' && *at != '"' && *at != '\\') {
            g_string_append_c(json, *at);
            continue;
        }
        known = strchr(escaped, *at);
        if (known)
            g_string_append_printf(json, "\\%c", escapes[known - escaped]);
        else
            g_string_append_printf(json, "\\u%04x", (guint) *at);
    }
    g_string_append_c(json, '"');
}
