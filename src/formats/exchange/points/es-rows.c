#include "formats/exchange/points/es-rows.h"

#include "formats/exchange/es-limits.h"

#include <string.h>

void
es_rows_init(EsRows *self, GBytes *text, char separator)
{
    gsize size;
    const char *data = g_bytes_get_data(text, &size);

    data = size > 0 ? data : "";
    *self = (EsRows){ .next = data, .end = data + size, .separator = separator, .next_line = 1 };
    self->buffer = g_string_new(NULL);
}

void
es_rows_clear(EsRows *self)
{
    g_string_free(self->buffer, TRUE);
}

static gboolean
is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

static gboolean
ends_cell(const EsRows *self, char c)
{
    return c == self->separator || is_line_end(c) || (c == '\t' && self->separator == ' ');
}

static gboolean
is_blank(const EsRows *self, char c)
{
    return c == ' ' || (c == '\t' && self->separator != '\t');
}

static const char *
skip_blanks(const EsRows *self, const char *at)
{
    while (at < self->end && is_blank(self, *at))
        at++;
    return at;
}

/* A quote opens a quoted cell only if another closes it at the end of a cell. Any other quote is an
 * inch mark or part of the text. */
static const char *
find_closing_quote(const EsRows *self, const char *open)
{
    const char *limit = open + MIN(self->end - open, 2 * ES_MAX_TEXT_BYTES + 2);
    gboolean has_break = FALSE;

    for (const char *at = open + 1; at < limit; at++) {
        const char *after;

        has_break = has_break || is_line_end(*at);
        if (*at != '"')
            continue;
        after = self->separator == ' ' ? at + 1 : skip_blanks(self, at + 1);
        if (after == self->end || ends_cell(self, *after))
            return at;
        if (at[1] == '"')
            at++;
        else if (has_break)
            return NULL;
    }
    return NULL;
}

static gboolean
is_break(const EsRows *self, const char *at)
{
    return *at == '\n' || (*at == '\r' && (at + 1 == self->end || at[1] != '\n'));
}

static void
take_quoted(EsRows *self, const char *close)
{
    for (const char *at = self->next + 1; at < close; at++) {
        g_string_append_c(self->buffer, *at);
        self->next_line += is_break(self, at);
        if (at[0] == '"' && at[1] == '"' && at + 1 < close)
            at++;
    }
    self->next = self->separator == ' ' ? close + 1 : skip_blanks(self, close + 1);
}

static void
take_plain(EsRows *self)
{
    const char *start = self->next;
    const char *stop = start;

    while (stop < self->end && !ends_cell(self, *stop))
        stop++;
    self->next = stop;
    while (stop > start && is_blank(self, stop[-1]))
        stop--;
    if (stop - start > ES_MAX_TEXT_BYTES)
        self->too_long = TRUE;
    else
        g_string_append_len(self->buffer, start, stop - start);
}

static void
take_cell(EsRows *self, gsize *starts)
{
    const char *start = skip_blanks(self, self->next);
    const char *close = start < self->end && *start == '"' ? find_closing_quote(self, start) : NULL;
    gboolean spaced = start > self->next;
    gsize offset = self->buffer->len;

    self->next = start;
    if (close)
        take_quoted(self, close);
    else
        take_plain(self);

    if (self->count < ES_MAX_COLUMNS) {
        g_string_append_c(self->buffer, '\0');
        self->spaced[self->count] = spaced;
        starts[self->count++] = offset;
    } else if (self->buffer->len > offset) {
        self->too_long = TRUE;
        g_string_truncate(self->buffer, offset);
    }
}

static void
take_row(EsRows *self)
{
    gsize starts[ES_MAX_COLUMNS];

    g_string_truncate(self->buffer, 0);
    self->count = 0;
    self->too_long = FALSE;
    self->line = self->next_line;
    for (;; self->next++) {
        take_cell(self, starts);
        if (self->separator == ' ' && skip_blanks(self, self->next) > self->next) {
            self->next = skip_blanks(self, self->next) - 1;
            if (self->next + 1 == self->end || is_line_end(self->next[1]))
                self->next++;
        }
        if (self->next == self->end || is_line_end(*self->next))
            break;
    }
    for (guint i = 0; i < self->count; i++)
        self->cells[i] = self->buffer->str + starts[i];

    self->last_line = self->next_line++;
    self->ended = self->next < self->end;
    if (self->ended)
        self->next += is_break(self, self->next) ? 1 : 2;
}

gboolean
es_rows_next(EsRows *self)
{
    while (self->next < self->end) {
        take_row(self);
        if (self->buffer->len > self->count || self->too_long)
            return TRUE;
    }
    return FALSE;
}

const char *
es_rows_get(const EsRows *self, guint index)
{
    return index < self->count ? self->cells[index] : "";
}

gboolean
es_rows_is_comment(const EsRows *self)
{
    return *self->cells[0] == '#' || g_str_has_prefix(self->cells[0], "//");
}

void
es_rows_split_cell(EsRows *self, guint index, char *space)
{
    g_return_if_fail(self->count <= ES_MAX_COLUMNS);

    for (guint i = self->count++; i > index; i--) {
        self->cells[i] = self->cells[i - 1];
        self->spaced[i] = self->spaced[i - 1];
    }
    *space = '\0';
    self->cells[index + 1] = space + 1;
}

void
es_rows_join_cells(EsRows *self, guint count)
{
    for (guint i = 1; i < count; i++)
        self->cells[i][-1] = ' ';
    for (guint i = count; i < self->count; i++) {
        self->cells[i - count + 1] = self->cells[i];
        self->spaced[i - count + 1] = self->spaced[i];
    }
    self->count -= count - 1;
}
