#include "formats/exchange/es-csv.h"

#include "formats/exchange/es-decimal.h"

#include <math.h>
#include <string.h>

/* Apostrophes count for nothing here, so that text which already looks guarded is guarded again. */
static gboolean
needs_guard(const char *text)
{
    text += strspn(text, "'");
    if (*text == '\t' || *text == '\r')
        return TRUE;
    text += strspn(text, " \t\r\n");
    return *text != '\0' && strchr("=+-@", *text);
}

static gboolean
needs_quotes(const char *text)
{
    gsize plain = strcspn(text, ",;\"\t\r\n");

    return text[plain] != '\0' || text[0] == ' ' || (plain > 0 && text[plain - 1] == ' ');
}

void
es_csv_append_text(GString *csv, const char *text)
{
    gboolean quoted = text && needs_quotes(text);

    if (quoted)
        g_string_append_c(csv, '"');
    if (text && needs_guard(text))
        g_string_append_c(csv, '\'');
    for (const char *c = text; c && *c; c++) {
        if (*c == '"')
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *c);
    }
    if (quoted)
        g_string_append_c(csv, '"');
    g_string_append_c(csv, ',');
}

void
es_csv_append_number(GString *csv, double number, int decimals)
{
    if (isfinite(number))
        es_decimal_append_fixed(csv, number, decimals);
    g_string_append_c(csv, ',');
}

void
es_csv_end_row(GString *csv)
{
    g_return_if_fail(csv->len > 0 && csv->str[csv->len - 1] == ',');

    csv->str[csv->len - 1] = '\n';
}

const char *
es_csv_unguard(const char *cell)
{
    return *cell == '\'' && needs_guard(cell) ? cell + 1 : cell;
}
