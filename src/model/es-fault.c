#include "model/es-fault.h"

#include "notation/es-format.h"

static void
clear_fault(gpointer fault)
{
    g_free(((EsFault *) fault)->message);
}

GArray *
es_faults_new(void)
{
    GArray *faults = g_array_new(FALSE, FALSE, sizeof(EsFault));

    g_array_set_clear_func(faults, clear_fault);
    return faults;
}

void
es_faults_add(GArray *faults, guint index, EsVec from, EsVec to, const char *format, ...)
{
    EsFault fault = { .index = index };
    va_list arguments;

    if (faults->len >= ES_MAX_FAULTS)
        return;
    /* A fault's place is drawn, so it must be a real one. */
    if (es_place_is_sane(from)) {
        fault.from = from;
        fault.to = es_place_is_sane(to) ? to : from;
    }
    va_start(arguments, format);
    fault.message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_array_append_val(faults, fault);
}

EsStyle
es_fault_style(EsUnit unit)
{
    EsStyle style = es_style_default(unit);

    style.decimals = style.station_decimals;
    style.second_decimals = 0;
    return style;
}

double
es_fault_resolution(EsUnit unit)
{
    return unit == ES_UNIT_METRE ? 0.001 : 0.01;
}

char *
es_fault_length(double length, EsUnit unit)
{
    EsStyle style = es_fault_style(unit);
    g_autofree char *number = es_format_length(length, &style);

    return g_strdup_printf("%s %s", number, es_unit_symbol(unit));
}

gboolean
es_length_is_sane(double length)
{
    return fabs(length) <= ES_MAX_LENGTH;
}

gboolean
es_place_is_sane(EsVec place)
{
    return es_length_is_sane(place.x) && es_length_is_sane(place.y);
}

gboolean
es_element_spec_is_sane(const EsElementSpec *spec)
{
    double sharpest = MAX(fabs(spec->curvature_start), fabs(spec->curvature_end));

    /* That is one whole turn for a clothoid that starts straight. */
    return es_element_spec_is_valid(spec) &&
           (spec->kind == ES_ELEMENT_LINE || spec->kind == ES_ELEMENT_ARC ||
            sharpest * spec->length <= 4 * G_PI);
}
