/* The units that a LandXML file states. */
#include "formats/exchange/landxml/es-landxml-source.h"

#include <glib/gi18n.h>

/* About 1.5 mm: coordinates that were rounded to the millimetre may be that far apart. */
#define TOLERANCE_IN_FEET 0.005

/* `size` of `unit` make one of it. */
typedef struct {
    const char *word;
    double size;
    EsUnit unit;
} Measure;

static const Measure lengths[] = {
    { "meter", 1, ES_UNIT_METRE },
    { "metre", 1, ES_UNIT_METRE },
    { "millimeter", 0.001, ES_UNIT_METRE },
    { "centimeter", 0.01, ES_UNIT_METRE },
    { "kilometer", 1000, ES_UNIT_METRE },
    { "foot", 1, ES_UNIT_FOOT },
    { "feet", 1, ES_UNIT_FOOT },
    { "inch", 1.0 / 12, ES_UNIT_FOOT },
    { "mile", 5280, ES_UNIT_FOOT },
    { "USSurveyFoot", 1, ES_UNIT_US_FOOT },
    { NULL },
};

static const Measure areas[] = {
    { "squareMeter", 1, ES_UNIT_METRE },
    { "hectare", 10000, ES_UNIT_METRE },
    { "squareFoot", 1, ES_UNIT_FOOT },
    { "acre", 43560, ES_UNIT_FOOT },
    { NULL },
};

static const Measure angles[] = {
    { "radians", 180 / G_PI },   { "grads", 0.9 }, { "decimal degrees", 1 },
    { "decimal dd.mm.ss", NAN }, { NULL },
};

static const Measure *
find(const Measure *measures, const EsXmlNode *node, const char *attribute)
{
    g_autofree char *word = es_source_text(NULL, node, attribute);

    for (; word && measures->word; measures++) {
        if (g_ascii_strcasecmp(measures->word, word) == 0)
            return measures;
    }
    return NULL;
}

/* An area's or an elevation's foot is the same foot as the file's other lengths have. */
static double
convert(EsUnit from, EsUnit to)
{
    return from != ES_UNIT_METRE && to != ES_UNIT_METRE ? 1 : es_unit_convert(1, from, to);
}

gboolean
es_source_read_units(EsSource *self, const EsXmlNode *node, GError **error)
{
    const Measure *length = find(lengths, node, "linearUnit");
    const Measure *height = find(lengths, node, "elevationUnit");
    const Measure *area = find(areas, node, "areaUnit");
    const Measure *angle = find(angles, node, "directionUnit");
    EsUnit unit = length ? length->unit : es_job_get_unit(self->job);
    const char *stated = es_xml_node_get(node, "linearUnit");

    if (node && !length)
        return es_source_refuse(error, node, _("The unit of length “%s” is not known."),
                                stated ? stated : "");
    es_job_set_unit(self->job, unit);
    self->scale = length ? length->size : 1;
    self->area_scale = area ? area->size * pow(convert(area->unit, unit), 2) : (double) NAN;
    self->angle_unit = (angle ? angle : angles)->size;
    self->tolerance = es_unit_convert(TOLERANCE_IN_FEET, ES_UNIT_FOOT, unit);

    /* "meter" is the schema's default, which may stand in a file that is all in feet. */
    self->height_scale = self->scale;
    if (height && height->unit == ES_UNIT_METRE && unit != ES_UNIT_METRE)
        es_report_warn(self->report, "%s",
                       _("The file says that its elevations are in metres, though its lengths are "
                         "in feet. They were left as they are."));
    else if (height)
        self->height_scale = height->size * convert(height->unit, unit);
    return TRUE;
}
