#include "formats/exchange/landxml/es-landxml-figures.h"
#include "notation/es-format.h"

#include <glib/gi18n.h>

/* An area that was rounded for a plan may differ from the true one by this share. */
#define AREA_SLACK 0.002

/* An arc is kept as its radius, which the user can edit, unless its corners fix it poorly: near a
 * half or a whole circle, or when it does not reach the next corner. */
static EsSide
make_side(const EsSource *source, const EsShape *shape, EsVec next_corner)
{
    const EsElementSpec *spec = &shape->spec;
    double turn = spec->length * fabs(spec->curvature_start);
    EsSide side = { .corner.at = spec->start, .kind = ES_SIDE_LINE };

    if (spec->kind == ES_ELEMENT_ARC && fabs(turn - G_PI) > 0.2 && turn < 1.9 * G_PI &&
        es_length_is_sane(1 / spec->curvature_start) && spec->length > source->tolerance &&
        es_vec_distance(shape->end, next_corner) <= source->tolerance) {
        side.kind = ES_SIDE_ARC;
        side.radius = 1 / fabs(spec->curvature_start);
        side.turn = spec->curvature_start > 0 ? ES_TURN_LEFT : ES_TURN_RIGHT;
        side.major = turn > G_PI;
    } else if (spec->kind != ES_ELEMENT_LINE) {
        side.kind = ES_SIDE_ELEMENT;
        side.element = *spec;
    }
    return side;
}

static gboolean
read_sides(EsSource *source, const EsXmlNode *geometry, EsParcelDesign *design, GError **error)
{
    g_autoptr(GArray) shapes = es_landxml_read_shapes(source, geometry, error);

    for (guint i = 0; shapes && i < shapes->len; i++) {
        const EsShape *shape = &g_array_index(shapes, EsShape, i);
        EsVec next = g_array_index(shapes, EsShape, (i + 1) % shapes->len).spec.start;
        double gap = es_vec_distance(shape->end, next);
        EsSide side = make_side(source, shape, next);

        if (gap > es_parcel_tolerance(es_job_get_unit(source->job))) {
            g_autofree char *size = es_source_show_length(source, gap);
            g_autofree char *place = es_source_show_place(source, shape->end);

            return es_source_refuse(error, shape->node,
                                    _("The boundary does not close: there is a gap of %s at %s."),
                                    size, place);
        }
        es_parcel_design_add_side(design, &side);
    }
    return shapes != NULL;
}

static void
check_area(const EsSource *source, const EsXmlNode *node, const EsParcel *parcel)
{
    EsStyle style = es_style_default(es_job_get_unit(source->job));
    double stated = es_source_number(node, "area") * source->area_scale;
    double area = es_parcel_get_area(parcel);
    g_autofree char *said = NULL;
    g_autofree char *found = NULL;

    if (!(stated > 0 && stated < ES_MAX_LENGTH * ES_MAX_LENGTH) ||
        fabs(stated - area) <= AREA_SLACK * area)
        return;
    said = es_format_area(stated, &style);
    found = es_format_area(area, &style);
    es_report_warn(source->report,
                   _("“%s”: the file gives its area as %s %s, but its boundary encloses %s."),
                   es_parcel_get_name(parcel), said, es_unit_area_symbol(style.unit), found);
}

static gboolean
add_parcel(EsSource *source, const EsXmlNode *node, const char *name, GError **error)
{
    const EsXmlNode *geometry = es_xml_node_find(node, "CoordGeom");
    g_autoptr(EsParcelDesign) design = es_parcel_design_new(name);
    g_autoptr(EsParcel) parcel = NULL;

    if (!geometry)
        return es_source_refuse(error, node, "%s", _("It has no boundary."));
    if (!read_sides(source, geometry, design, error))
        return FALSE;
    design->description = es_source_text(source->report, node, "desc");
    parcel = es_parcel_new(es_parcel_design_copy(design), source->job);
    if (!es_source_check_faults(source, node, es_parcel_get_faults(parcel), error))
        return FALSE;

    es_job_put_parcel(source->job, g_steal_pointer(&design));
    check_area(source, node, parcel);
    for (const EsXmlNode *other = geometry->next; other; other = other->next) {
        if (es_xml_node_is(other, "CoordGeom"))
            es_report_warn(source->report, _("“%s”, line %u: only its first boundary was read."),
                           name, other->line);
    }
    return TRUE;
}

static void
read_one(EsSource *source, const EsXmlNode *node)
{
    g_autofree char *name = es_source_name(source, node, ES_ITEM_PARCEL, "Parcel");
    g_autoptr(GError) error = NULL;

    if (!add_parcel(source, node, name, &error))
        es_report_warn(source->report, _("The parcel “%s” was left out. %s"), name, error->message);
}

void
es_landxml_read_parcel(EsSource *source, const EsXmlNode *node)
{
    const EsXmlNode *parts = es_xml_node_find(node, "Parcels");

    /* With no boundary, it may only group other parcels, or refer to one. */
    if (es_xml_node_find(node, "CoordGeom") || (!parts && !es_xml_node_get(node, "pclRef")))
        read_one(source, node);
    for (; parts; parts = parts->next) {
        for (const EsXmlNode *part = parts->children; part; part = part->next) {
            if (es_xml_node_is(part, "Parcel"))
                es_landxml_read_parcel(source, part);
        }
    }
}
