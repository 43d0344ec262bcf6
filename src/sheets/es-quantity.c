#include "sheets/es-quantity.h"

#include "notation/es-format.h"

#include <math.h>

/* A ratio multiplies lengths of up to four digits, so it needs that many more decimals. */
static int
ratio_decimals(const EsStyle *style)
{
    return style->decimals + 4;
}

char *
es_quantity_format(EsQuantity quantity, double value, const EsStyle *style)
{
    if (!isfinite(value))
        return g_strdup("");

    switch (quantity) {
    case ES_QUANTITY_NUMBER:
        return es_format_number(value, ratio_decimals(style), style);
    case ES_QUANTITY_LAND_AREA:
        return es_format_number(value, style->area_decimals + 2, style);
    case ES_QUANTITY_COUNT:
        return es_format_number(value, 0, style);
    case ES_QUANTITY_LENGTH:
        return es_format_length(value, style);
    case ES_QUANTITY_OFFSET:
        return es_format_offset(value, style);
    case ES_QUANTITY_STATION:
        return es_format_station((EsStation){ value, 0 }, style);
    case ES_QUANTITY_AREA:
        return es_format_area(value, style);
    case ES_QUANTITY_ANGLE:
        return es_format_angle(value, style);
    case ES_QUANTITY_DIRECTION:
        return es_format_direction(value, style);
    case ES_QUANTITY_TEXT:
        break;
    }
    return g_strdup("");
}

char *
es_quantity_format_with_unit(EsQuantity quantity, double value, const EsStyle *style)
{
    g_autofree char *text = es_quantity_format(quantity, value, style);
    const char *unit = es_quantity_unit(quantity, style);

    return *unit ? g_strconcat(text, " ", unit, NULL) : g_steal_pointer(&text);
}

const char *
es_quantity_unit(EsQuantity quantity, const EsStyle *style)
{
    if (quantity == ES_QUANTITY_LENGTH)
        return es_unit_symbol(style->unit);
    if (quantity == ES_QUANTITY_AREA)
        return es_unit_area_symbol(style->unit);
    return "";
}

static double
angle_resolution(const EsStyle *style)
{
    double last = pow(10, -style->second_decimals);

    if (style->angle_style == ES_ANGLE_STYLE_DMS)
        return last / 3600;
    return last * 1e-4 * (style->angle_style == ES_ANGLE_STYLE_GONS ? 0.9 : 1);
}

double
es_quantity_resolution(EsQuantity quantity, const EsStyle *style)
{
    switch (quantity) {
    case ES_QUANTITY_NUMBER:
        return pow(10, -ratio_decimals(style));
    case ES_QUANTITY_LENGTH:
        return pow(10, -style->decimals);
    case ES_QUANTITY_OFFSET:
    case ES_QUANTITY_STATION:
        return pow(10, -style->station_decimals);
    case ES_QUANTITY_LAND_AREA:
        return pow(10, -style->area_decimals - 2);
    case ES_QUANTITY_AREA:
        return pow(10, -style->area_decimals);
    case ES_QUANTITY_ANGLE:
    case ES_QUANTITY_DIRECTION:
        return angle_resolution(style);
    case ES_QUANTITY_COUNT:
    case ES_QUANTITY_TEXT:
        break;
    }
    return 1;
}

EsStyle
es_style_finer(const EsStyle *style, int extra)
{
    EsStyle finer = *style;

    finer.decimals += extra;
    finer.station_decimals += extra;
    finer.area_decimals += extra;
    finer.second_decimals += extra;
    return finer;
}

EsQuantity
es_quantity_of_difference(EsQuantity quantity)
{
    if (quantity == ES_QUANTITY_STATION || quantity == ES_QUANTITY_OFFSET)
        return ES_QUANTITY_LENGTH;
    return quantity == ES_QUANTITY_DIRECTION ? ES_QUANTITY_ANGLE : quantity;
}

double
es_quantity_subtract(EsQuantity quantity, double a, double b)
{
    return quantity == ES_QUANTITY_DIRECTION ? remainder(a - b, 360) : a - b;
}
