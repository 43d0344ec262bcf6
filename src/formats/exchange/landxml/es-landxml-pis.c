/* An alignment that a file gives by its PIs alone. */
#include "formats/exchange/landxml/es-landxml-figures.h"
#include "geometry/es-degrees.h"

#include <glib/gi18n.h>

static gboolean
gives_place(const EsXmlNode *node)
{
    return node && (node->text || es_xml_node_get(node, "pntRef"));
}

static const EsXmlNode *
find_first_element(const EsXmlNode *alignment)
{
    const EsXmlNode *geometry = es_xml_node_find(alignment, "CoordGeom");

    return geometry ? geometry->children : NULL;
}

gboolean
es_landxml_has_only_pis(const EsXmlNode *node)
{
    const EsXmlNode *first = find_first_element(node);

    for (const EsXmlNode *element = first; element; element = element->next) {
        if (!es_xml_node_is(element, "Curve") || gives_place(es_xml_node_find(element, "Start")) ||
            !gives_place(es_xml_node_find(element, "PI")))
            return FALSE;
    }
    return first || es_xml_node_find(node, "AlignPIs");
}

static gboolean
read_pi(const EsSource *source, const EsXmlNode *node, const EsXmlNode *curve, EsPi *pi,
        GError **error)
{
    double curvature = 0;

    if (!es_source_place(source, node, "PI", &pi->at, error) ||
        !es_source_curvature(source, curve, "radius", &curvature, error))
        return FALSE;
    pi->radius = curvature != 0 ? 1 / fabs(curvature) : 0;
    return es_place_is_given(pi->at) ||
           es_source_refuse(error, node, "%s", _("A PI has no coordinates."));
}

/* `sharp` and `flat` name the radii at the curve and at the tangent. */
static gboolean
read_spiral(const EsSource *source, const EsXmlNode *holder, const char *sharp, const char *flat,
            EsPi *pi, double *length, GError **error)
{
    const EsXmlNode *node = es_xml_node_find(holder, "Spiral");
    EsElementKind kind;
    double at_curve;
    double at_tangent;

    if (!node)
        return TRUE;
    if (!es_landxml_read_spiral_kind(node, &kind, error) ||
        !es_source_curvature(source, node, sharp, &at_curve, error) ||
        !es_source_curvature(source, node, flat, &at_tangent, error))
        return FALSE;
    *length = es_source_length(source, node, "length");
    if (*length == 0)
        return TRUE;
    if (pi->radius == 0 && at_curve != 0)
        pi->radius = 1 / fabs(at_curve);
    if (kind != ES_ELEMENT_CLOTHOID || at_tangent != 0 || isnan(*length) || pi->radius == 0 ||
        (at_curve != 0 && fabs(1 / fabs(at_curve) - pi->radius) > source->tolerance))
        return es_source_refuse(error, node, "%s",
                                _("At a PI, only a clothoid from the tangent to the curve’s radius "
                                  "can be read. Export the alignment with its elements."));
    return TRUE;
}

static gboolean
read_listed_pi(const EsSource *source, const EsXmlNode *node, EsPi *pi, GError **error)
{
    const EsXmlNode *curve = es_xml_node_find(es_xml_node_find(node, "Curve1"), "Curve");

    if (es_xml_node_find(node, "Curve2") || es_xml_node_find(node, "ConnSpiral"))
        return es_source_refuse(error, node, "%s",
                                _("A compound curve at one PI cannot be read. Export the alignment "
                                  "with its elements."));
    return read_pi(source, node, curve, pi, error) &&
           read_spiral(source, es_xml_node_find(node, "InSpiral"), "radiusEnd", "radiusStart", pi,
                       &pi->spiral_in, error) &&
           read_spiral(source, es_xml_node_find(node, "OutSpiral"), "radiusStart", "radiusEnd", pi,
                       &pi->spiral_out, error);
}

static gboolean
read_listed_pis(const EsSource *source, const EsXmlNode *list, GArray *pis, GError **error)
{
    for (const EsXmlNode *node = list->children; node; node = node->next) {
        EsPi pi = { 0 };

        if (!read_listed_pi(source, node, &pi, error))
            return FALSE;
        g_array_append_val(pis, pi);
    }
    return TRUE;
}

/* In radians, positive to the left. */
static double
turn_of(const EsSource *source, const EsXmlNode *curve)
{
    return es_source_side(curve) * es_source_length(source, curve, "length") /
           fabs(es_source_length(source, curve, "radius"));
}

/* One PI gives no direction. LandXML counts from north, and `rot` tells which way round. */
static double
heading_from_directions(const EsSource *source, const EsXmlNode *curve)
{
    double start = es_source_direction(source, curve, "dirStart");
    double swing = remainder(es_source_direction(source, curve, "dirEnd") - start, 360);

    if (!isfinite(swing))
        return NAN;
    es_report_warn(source->report,
                   _("Line %u: the alignment has only one PI, so its direction was taken from "
                     "dirStart, counted from north. Check it on the plan."),
                   curve->line);
    return es_azimuth_to_heading(swing * es_source_side(curve) < 0 ? start : -start);
}

/* The end of the tangent that runs `run` on from the curve at `pi`. */
static EsPi
make_end(const EsPi *pi, double heading, double turn, double run)
{
    double tangent = pi->radius * tan(fabs(turn) / 2);

    return (EsPi){ .at = es_vec_step(pi->at, es_vec_from_heading(heading), tangent + MAX(run, 0)) };
}

static double
heading_between(const GArray *pis, guint from)
{
    return es_vec_heading(
        es_vec_sub(g_array_index(pis, EsPi, from + 1).at, g_array_index(pis, EsPi, from).at));
}

/* Curves with a PI each. The alignment's ends follow from the stations. */
static gboolean
read_curve_pis(const EsSource *source, const EsXmlNode *alignment, EsAlignmentDesign *design,
               GError **error)
{
    const EsXmlNode *first = find_first_element(alignment);
    const EsXmlNode *last = first;
    GArray *pis = design->pis;
    double heading_in;
    double heading_out;
    EsPi start;
    EsPi end;

    g_return_val_if_fail(first != NULL, FALSE);

    for (const EsXmlNode *node = first; node; last = node, node = node->next) {
        EsPi pi = { 0 };

        if (!read_pi(source, node, node, &pi, error))
            return FALSE;
        g_array_append_val(pis, pi);
    }
    heading_in = pis->len > 1 ? heading_between(pis, 0) - turn_of(source, first)
                              : heading_from_directions(source, first);
    heading_out =
        (pis->len > 1 ? heading_between(pis, pis->len - 2) : heading_in) + turn_of(source, last);
    start = make_end(&g_array_index(pis, EsPi, 0), heading_in + G_PI, turn_of(source, first),
                     es_source_length(source, first, "staStart") - design->start_station);
    end = make_end(&g_array_index(pis, EsPi, pis->len - 1), heading_out, turn_of(source, last),
                   design->start_station + es_source_length(source, alignment, "length") -
                       es_source_length(source, last, "staStart") -
                       es_source_length(source, last, "length"));
    g_array_prepend_val(pis, start);
    g_array_append_val(pis, end);
    return (es_place_is_sane(start.at) && es_place_is_sane(end.at)) ||
           es_source_refuse(error, first, "%s", _("The curve has too few figures to compute it."));
}

gboolean
es_landxml_read_pis(const EsSource *source, const EsXmlNode *node, EsAlignmentDesign *design,
                    GError **error)
{
    const EsXmlNode *list = es_xml_node_find(node, "AlignPIs");

    return list ? read_listed_pis(source, list, design->pis, error)
                : read_curve_pis(source, node, design, error);
}
