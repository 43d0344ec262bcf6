#include "notation/es-notation.h"

#include <glib/gi18n.h>
#include <langinfo.h>

/* Sizes are in 1/(3937 × 1250) m, of which both feet are a whole number. */
static const struct {
    const char *id;
    const char *name;
    double size;
} units[] = {
    [ES_UNIT_FOOT] = { "ft", N_("international feet"), 381 * 3937 },
    [ES_UNIT_US_FOOT] = { "usft", N_("US survey feet"), 1200 * 1250 },
    [ES_UNIT_METRE] = { "m", N_("metres"), 3937 * 1250 },
};

const char *
es_unit_id(EsUnit unit)
{
    return units[unit].id;
}

gboolean
es_unit_from_id(const char *id, EsUnit *unit)
{
    for (guint i = 0; i < G_N_ELEMENTS(units); i++) {
        if (g_strcmp0(id, units[i].id) == 0) {
            *unit = (EsUnit) i;
            return TRUE;
        }
    }
    return FALSE;
}

const char *
es_unit_name(EsUnit unit)
{
    return _(units[unit].name);
}

const char *
es_unit_symbol(EsUnit unit)
{
    return unit == ES_UNIT_METRE ? "m" : "ft";
}

const char *
es_unit_area_symbol(EsUnit unit)
{
    return unit == ES_UNIT_METRE ? "m²" : _("sq ft");
}

double
es_unit_half_chord(EsUnit unit)
{
    return unit == ES_UNIT_METRE ? 50 * 0.3048 : 50;
}

double
es_unit_convert(double length, EsUnit from, EsUnit to)
{
    return from == to ? length : length * units[from].size / units[to].size;
}

gboolean
es_locale_has_decimal_comma(void)
{
    return nl_langinfo(RADIXCHAR)[0] == ',';
}

EsStyle
es_style_default(EsUnit unit)
{
    return (EsStyle){
        .unit = unit,
        .angle_style = ES_ANGLE_STYLE_DMS,
        .decimal_comma = es_locale_has_decimal_comma(),
        .decimals = 4,
        .station_decimals = unit == ES_UNIT_METRE ? 3 : 2,
        .area_decimals = 2,
        .second_decimals = 2,
    };
}
