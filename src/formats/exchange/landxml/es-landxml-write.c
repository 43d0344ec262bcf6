/* LandXML 1.2. No `dir` is written: programs disagree on what it means, and the coordinates, which
 * are written in full, say it all. */
#include "formats/exchange/es-plain-path.h"
#include "formats/exchange/landxml/es-landxml-words.h"
#include "formats/exchange/landxml/es-landxml.h"
#include "formats/exchange/landxml/es-xml-scan.h"
#include "model/es-exact-number.h"

#include <glib/gi18n.h>
#include <libxml/xmlwriter.h>

/* Of arcs that stand for a side which LandXML has no element for. */
#define FIT_TOLERANCE 0.00001

typedef struct {
    EsSink *sink;
    xmlTextWriterPtr xml;
    GString *value;
} Writer;

static void
open_element(Writer *self, const char *name)
{
    xmlTextWriterStartElement(self->xml, BAD_CAST name);
}

static void
close_element(Writer *self)
{
    xmlTextWriterEndElement(self->xml);
}

static void
put_word(Writer *self, const char *attribute, const char *word)
{
    xmlTextWriterWriteAttribute(self->xml, BAD_CAST attribute, BAD_CAST word);
}

static void
put_text(Writer *self, const char *attribute, const char *text)
{
    g_autofree char *clean = text ? es_sink_clean_text(self->sink, text) : NULL;

    if (clean)
        put_word(self, attribute, clean);
}

static void
put_number(Writer *self, const char *attribute, double number)
{
    g_string_assign(self->value, isinf(number) ? "INF" : "");
    if (!isinf(number))
        es_exact_number_append(self->value, number + 0.0);
    put_word(self, attribute, self->value->str);
}

static void
put_coordinates(Writer *self, EsVec place, double elevation)
{
    const double numbers[] = { place.y, place.x, elevation };

    g_string_truncate(self->value, 0);
    for (int i = 0; i < (isnan(elevation) ? 2 : 3); i++) {
        g_string_append(self->value, i > 0 ? " " : "");
        es_exact_number_append(self->value, numbers[i] + 0.0);
    }
    xmlTextWriterWriteString(self->xml, BAD_CAST self->value->str);
}

static void
put_place(Writer *self, const char *name, EsVec place)
{
    open_element(self, name);
    put_coordinates(self, place, NAN);
    close_element(self);
}

/* Where the two tangents meet. If that is not ahead, some place on the first does for a reader. */
static EsVec
find_pi(EsElement *element, EsVec end)
{
    const EsElementSpec *spec = es_element_get_spec(element);
    EsVec first = es_element_tangent(element, 0);
    EsVec last = es_element_tangent(element, spec->length);
    double run = es_vec_cross(es_vec_sub(end, spec->start), last) / es_vec_cross(first, last);
    gboolean usable = run > spec->length / 100 && run < 100 * spec->length;

    return es_vec_step(spec->start, first, usable ? run : spec->length / 2);
}

static void
write_element(Writer *self, EsElement *element)
{
    const EsElementSpec *spec = es_element_get_spec(element);
    EsVec end = es_element_point(element, spec->length, 0);
    double side = spec->curvature_start + spec->curvature_end > 0 ? 1 : -1;
    gboolean straight = spec->curvature_start == 0 && spec->curvature_end == 0;

    open_element(self, straight ? "Line" : spec->kind == ES_ELEMENT_ARC ? "Curve" : "Spiral");
    put_number(self, "length", spec->length);
    if (straight) {
        put_place(self, "Start", spec->start);
    } else if (spec->kind == ES_ELEMENT_ARC) {
        put_word(self, "rot", side > 0 ? "ccw" : "cw");
        put_word(self, "crvType", "arc");
        put_number(self, "radius", side / spec->curvature_start);
        put_place(self, "Start", spec->start);
        put_place(self, "Center", es_plain_path_center(spec));
    } else {
        put_word(self, "rot", side > 0 ? "ccw" : "cw");
        put_word(self, "spiType", es_landxml_spiral_type(spec->kind));
        put_number(self, "radiusStart", side / spec->curvature_start);
        put_number(self, "radiusEnd", side / spec->curvature_end);
        put_place(self, "Start", spec->start);
        put_place(self, "PI", find_pi(element, end));
    }
    put_place(self, "End", end);
    close_element(self);
}

/* A LandXML spiral turns one way, so a clothoid that reverses is cut in two where it is straight.
 */
static gboolean
append_exact(GArray *path, const EsSpan *span)
{
    const EsElementSpec *spec = es_element_get_spec(span->element);
    double straight =
        spec->length * spec->curvature_start / (spec->curvature_start - spec->curvature_end);
    guint count = path->len;

    if (spec->curvature_start * spec->curvature_end >= 0 ||
        (span->from - straight) * (span->to - straight) >= 0)
        return es_plain_path_append_exact(path, span);
    if (es_plain_path_append_exact(
            path, &(EsSpan){ span->element, span->from, straight, span->offset }) &&
        es_plain_path_append_exact(path,
                                   &(EsSpan){ span->element, straight, span->to, span->offset }))
        return TRUE;
    g_array_set_size(path, count);
    return FALSE;
}

static void
write_geometry(Writer *self, const GArray *spans, const char *name)
{
    g_autoptr(GArray) path = es_path_new();
    gboolean fitted = FALSE;

    for (guint i = 0; i < spans->len; i++) {
        const EsSpan *span = &g_array_index(spans, EsSpan, i);

        if (!append_exact(path, span)) {
            es_plain_path_append_arcs(path, span, FIT_TOLERANCE, name, self->sink->report);
            fitted = TRUE;
        }
    }
    if (fitted)
        es_report_warn(self->sink->report,
                       _("“%s” has a curve that LandXML has no element for, such as a spiral’s "
                         "offset. It was written as tangent arcs, within %.5f."),
                       name, FIT_TOLERANCE);

    open_element(self, "CoordGeom");
    for (guint i = 0; i < path->len; i++)
        write_element(self, g_array_index(path, EsSpan, i).element);
    close_element(self);
}

/* From the regions, which have the equations in order and only those that take effect. */
static void
write_equations(Writer *self, const GArray *regions)
{
    double internal = g_array_index(regions, EsRegion, 0).first;

    for (guint i = 1; i < regions->len; i++) {
        const EsRegion *back = &g_array_index(regions, EsRegion, i - 1);

        internal += back->last - back->first;
        open_element(self, "StaEquation");
        put_number(self, "staInternal", internal);
        put_number(self, "staBack", back->last);
        put_number(self, "staAhead", g_array_index(regions, EsRegion, i).first);
        close_element(self);
    }
}

static void
write_features(Writer *self, const EsAlignmentDesign *design)
{
    if (design->offsets->len > 0) {
        open_element(self, "Feature");
        put_word(self, "code", ES_LANDXML_OFFSETS);
        for (guint i = 0; i < design->offsets->len; i++) {
            const EsNamedOffset *offset = &g_array_index(design->offsets, EsNamedOffset, i);

            open_element(self, "Property");
            put_text(self, "label", offset->name);
            put_number(self, "value", offset->offset);
            close_element(self);
        }
        close_element(self);
        es_report_warn(
            self->sink->report,
            _("“%s”: LandXML has no named offsets, so other programs will not see them."),
            design->name);
    }
    if (design->chord_stationing) {
        open_element(self, "Feature");
        put_word(self, "code", ES_LANDXML_CHORD_STATIONING);
        close_element(self);
        es_report_warn(self->sink->report,
                       _("“%s” is stationed by chords, but other programs will station it by the "
                         "true length of its arcs."),
                       design->name);
    }
}

static void
write_alignment(Writer *self, gconstpointer alignment)
{
    const EsAlignmentDesign *design = es_alignment_get_design(alignment);
    const EsChain *chain = es_alignment_get_chain(alignment);
    const GArray *regions = es_alignment_get_regions(alignment);
    g_autoptr(GArray) spans = es_path_new();

    for (guint i = 0; i < es_chain_get_count(chain); i++)
        es_path_append(spans, es_span_whole(es_chain_get_element(chain, i), 0));
    open_element(self, "Alignment");
    put_text(self, "name", design->name);
    put_text(self, "desc", design->description);
    put_number(self, "length", es_chain_get_length(chain));
    put_number(self, "staStart", g_array_index(regions, EsRegion, 0).first);
    write_geometry(self, spans, design->name);
    write_equations(self, regions);
    write_features(self, design);
    close_element(self);
}

static void
write_parcel(Writer *self, gconstpointer parcel)
{
    const EsParcelDesign *design = es_parcel_get_design(parcel);

    open_element(self, "Parcel");
    put_text(self, "name", design->name);
    put_text(self, "desc", design->description);
    put_number(self, "area", es_parcel_get_area(parcel));
    write_geometry(self, es_parcel_get_path(parcel), design->name);
    close_element(self);
}

static void
write_group(Writer *self, const char *name, const GPtrArray *things,
            void (*write)(Writer *self, gconstpointer thing))
{
    if (things->len == 0)
        return;
    open_element(self, name);
    for (guint i = 0; i < things->len && es_sink_advance(self->sink); i++)
        write(self, things->pdata[i]);
    close_element(self);
}

static void
write_point_cb(EsSink *sink, const EsPoint *point, gpointer data)
{
    Writer *self = data;

    open_element(self, "CgPoint");
    put_text(self, "name", point->name);
    put_text(self, "desc", point->description);
    put_coordinates(self, point->at, point->elevation);
    close_element(self);
}

static void
write_units(Writer *self, EsUnit unit)
{
    gboolean metric = unit == ES_UNIT_METRE;

    open_element(self, "Units");
    open_element(self, metric ? "Metric" : "Imperial");
    put_word(self, "linearUnit",
             metric                    ? "meter"
             : unit == ES_UNIT_US_FOOT ? "USSurveyFoot"
                                       : "foot");
    put_word(self, "elevationUnit", metric ? "meter" : "feet");
    put_word(self, "areaUnit", metric ? "squareMeter" : "squareFoot");
    put_word(self, "volumeUnit", metric ? "cubicMeter" : "cubicYard");
    put_word(self, "temperatureUnit", metric ? "celsius" : "fahrenheit");
    put_word(self, "pressureUnit", metric ? "HPA" : "inHG");
    close_element(self);
    close_element(self);
}

static void
write_head(Writer *self)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(now, "%F");
    g_autofree char *time = g_date_time_format(now, "%T");
    const char *project = es_job_get_title(self->sink->job, ES_TITLE_PROJECT);

    xmlTextWriterStartDocument(self->xml, NULL, "UTF-8", NULL);
    open_element(self, "LandXML");
    put_word(self, "xmlns", "http://www.landxml.org/schema/LandXML-1.2");
    put_word(self, "version", "1.2");
    put_word(self, "date", date);
    put_word(self, "time", time);
    write_units(self, es_job_get_unit(self->sink->job));
    if (*project) {
        open_element(self, "Project");
        put_text(self, "name", project);
        close_element(self);
    }
    open_element(self, "Application");
    put_word(self, "name", "Easement");
    close_element(self);
}

/* It cannot fail, and so neither can the calls above; the sink deals with the file. */
static int
collect_cb(void *text, const char *bytes, int count)
{
    g_string_append_len(text, bytes, count);
    return count;
}

void
es_landxml_write(EsSink *sink)
{
    g_autoptr(GString) value = g_string_new(NULL);
    Writer self = { sink, NULL, value };

    es_xml_start_library();
    self.xml = xmlNewTextWriter(xmlOutputBufferCreateIO(collect_cb, NULL, sink->text, NULL));
    xmlTextWriterSetIndent(self.xml, 1);
    write_head(&self);
    if (es_sink_count(sink, ES_ITEM_POINT) > 0) {
        open_element(&self, "CgPoints");
        es_sink_each_point(sink, write_point_cb, &self);
        close_element(&self);
    }
    write_group(&self, "Alignments", sink->alignments, write_alignment);
    write_group(&self, "Parcels", sink->parcels, write_parcel);
    xmlTextWriterEndDocument(self.xml);
    xmlFreeTextWriter(self.xml);
}
