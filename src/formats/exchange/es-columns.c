#include "formats/exchange/es-columns.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

const char *const *
es_columns_list_usual(void)
{
    static const char *const orders[] = {
        "PNEZD", "PENZD", "PNEZ", "PENZ", "PNED", "PEND",  "PNE",   "PEN", "NEZD",
        "ENZD",  "NEZ",   "ENZ",  "NE",   "EN",   "PDNEZ", "PDENZ", NULL,
    };

    return orders;
}

static gboolean
is_repeated(const char *columns, char letter)
{
    return strchr(columns, letter) != strrchr(columns, letter);
}

gboolean
es_columns_check(const char *columns, GError **error)
{
    gsize length = strlen(columns);

    if (length <= ES_MAX_COLUMNS && strspn(columns, "PNEZD-") == length && strchr(columns, 'N') &&
        strchr(columns, 'E') && !is_repeated(columns, 'P') && !is_repeated(columns, 'N') &&
        !is_repeated(columns, 'E') && !is_repeated(columns, 'Z'))
        return TRUE;

    g_set_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                _("“%s” is not an order of columns. Give one such as PNEZD or PENZD: N and E once "
                  "each, P, Z and D where the file has them, and a hyphen for any other column."),
                columns);
    return FALSE;
}

const char *
es_column_title(char letter)
{
    const char *title = es_column_header(letter);

    return *title ? _(title) : _("Not read");
}

const char *
es_column_header(char letter)
{
    switch (letter) {
    case 'P':
        return N_("Point");
    case 'N':
        return N_("Northing");
    case 'E':
        return N_("Easting");
    case 'Z':
        return N_("Elevation");
    case 'D':
        return N_("Description");
    default:
        return "";
    }
}
