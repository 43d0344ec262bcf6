/* Writes a parcel's sides as text; es-parcel-text-read.c reads them. */
#include "model/es-parcel-text-private.h"

#include "geometry/es-degrees.h"
#include "notation/es-format.h"

#include <string.h>

#define DECIMALS 6
#define DEGREE_DECIMALS 9

/* The fewest decimals, up to `most`, that show `number` as well as `most` do. */
static int
count_decimals(double number, int most)
{
    int decimals = 0;

    while (decimals < most && fabs(remainder(number, pow(10, -decimals))) >= pow(10, -most) / 2)
        decimals++;
    return decimals;
}

static void
append_number(GString *text, double number, int most, const EsStyle *style)
{
    g_autofree char *digits = es_format_number(number, count_decimals(number, most), style);

    g_string_append(text, digits);
}

static void
append_name(GString *text, const char *name)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);

    if (*name && !strpbrk(name, " \t\r\n,;@\"\\") && !g_strv_contains(es_side_kind_ids, lower)) {
        g_string_append(text, name);
        return;
    }
    g_string_append_c(text, '"');
    for (const char *at = name; *at; at++) {
        if (strchr("\"\\\n", *at))
            g_string_append_c(text, '\\');
        g_string_append_c(text, *at == '\n' ? 'n' : *at);
    }
    g_string_append_c(text, '"');
}

static void
append_station(GString *text, const EsCorner *corner, const EsStyle *style)
{
    EsStyle fine = *style;
    g_autofree char *station = NULL;

    fine.station_decimals = count_decimals(corner->station.value, DECIMALS);
    station = es_format_station(corner->station, &fine);
    append_name(text, corner->alignment);
    g_string_append_printf(text, " @ %s ", station);
    if (corner->named_offset) {
        append_name(text, corner->named_offset);
        return;
    }
    append_number(text, fabs(corner->offset), DECIMALS, style);
    if (corner->offset != 0)
        g_string_append(text, corner->offset < 0 ? " LT" : " RT");
}

static void
append_corner(GString *text, const EsCorner *corner, const EsStyle *style)
{
    if (corner->point) {
        append_name(text, corner->point);
    } else if (corner->alignment) {
        append_station(text, corner, style);
    } else {
        append_number(text, corner->at.y, DECIMALS, style);
        g_string_append(text, style->decimal_comma ? "; " : ",");
        append_number(text, corner->at.x, DECIMALS, style);
    }
}

static void
append_element(GString *text, const EsElementSpec *spec, const EsStyle *style)
{
    const double curvatures[] = { spec->curvature_start, spec->curvature_end };
    EsTurn turn = curvatures[0] + curvatures[1] > 0 ? ES_TURN_LEFT : ES_TURN_RIGHT;

    g_string_append_printf(text, " %s ", es_element_kind_ids[spec->kind]);
    append_number(text, es_azimuth_from_heading(spec->heading), DEGREE_DECIMALS, style);
    g_string_append(text, "° ");
    append_number(text, spec->length, DECIMALS, style);
    for (guint i = 0; i < es_element_count_radii(spec->kind); i++) {
        g_string_append_c(text, ' ');
        if (curvatures[i] == 0)
            g_string_append(text, "inf");
        else
            append_number(text, (turn == ES_TURN_LEFT ? 1 : -1) / curvatures[i], DECIMALS, style);
    }
    if (spec->kind != ES_ELEMENT_LINE)
        g_string_append_printf(text, " %s", es_turn_ids[turn]);
}

char *
es_side_to_text(const EsSide *side, EsTyping typing, EsUnit unit)
{
    GString *text = g_string_new(NULL);
    EsStyle style = es_style_default(unit);

    style.decimal_comma = typing.decimal_comma;
    append_corner(text, &side->corner, &style);
    if (side->kind != ES_SIDE_LINE)
        g_string_append_printf(text, " %s", es_side_kind_ids[side->kind]);
    if (side->kind == ES_SIDE_ARC) {
        g_string_append_c(text, ' ');
        append_number(text, side->radius, DECIMALS, &style);
        g_string_append_printf(text, " %s%s", es_turn_ids[side->turn], side->major ? " major" : "");
    } else if (side->kind == ES_SIDE_ELEMENT) {
        append_element(text, &side->element, &style);
    } else if (side->kind == ES_SIDE_ALONG && side->alignment &&
               (side->corner.point || g_strcmp0(side->alignment, side->corner.alignment) != 0)) {
        append_name(g_string_append_c(text, ' '), side->alignment);
    }
    return g_string_free(text, FALSE);
}

char *
es_parcel_text_write(const EsParcelDesign *design, EsTyping typing, EsUnit unit)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < design->sides->len; i++) {
        g_autofree char *line =
            es_side_to_text(&g_array_index(design->sides, EsSide, i), typing, unit);

        g_string_append_c(g_string_append(text, line), '\n');
    }
    return g_string_free(text, FALSE);
}
