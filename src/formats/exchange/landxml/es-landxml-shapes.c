#include "formats/exchange/landxml/es-landxml-shapes.h"

#include "formats/exchange/es-limits.h"

#include <glib/gi18n.h>

/* An element that is shorter has no direction to speak of. */
#define NO_LENGTH 1e-7

double
es_landxml_find_side(const EsGivenShape *given)
{
    double side = es_source_side(given->node);
    EsVec toward = es_place_is_given(given->center) ? given->center : given->end;
    EsVec ahead = given->before ? es_vec_from_heading(given->before->end_heading)
                                : es_vec_sub(given->end, given->start);
    double cross;

    if (es_place_is_given(given->pi))
        ahead = es_vec_sub(given->pi, given->start);
    cross = es_vec_cross(ahead, es_vec_sub(toward, given->start));
    return side != 0 ? side : (cross > 0) - (cross < 0);
}

static gboolean
add_shape(EsSource *source, GArray *shapes, EsShape shape, GError **error)
{
    const EsElementSpec *spec = &shape.spec;
    g_autoptr(EsElement) element = NULL;

    if (spec->length >= 0 && spec->length < NO_LENGTH)
        return TRUE;
    if (!es_element_spec_is_valid(spec))
        return es_source_refuse(error, shape.node,
                                _("<%s> has a length or a radius that cannot be computed."),
                                shape.node->name);
    source->effort -=
        1 + spec->length * fmax(fabs(spec->curvature_start), fabs(spec->curvature_end));
    if (source->effort < 0)
        return es_source_refuse(error, shape.node, _("A file can have at most %d elements."),
                                ES_MAX_LANDXML_ELEMENTS);

    element = es_element_new(spec);
    shape.end = es_element_point(element, spec->length, 0);
    shape.end_heading = es_element_heading(element, spec->length);
    if (!es_place_is_given(shape.stated_end))
        shape.stated_end = shape.end;
    g_array_append_val(shapes, shape);
    return TRUE;
}

static EsElementSpec
make_line(EsVec from, EsVec to)
{
    EsVec chord = es_vec_sub(to, from);

    return (EsElementSpec){ ES_ELEMENT_LINE, from, es_vec_heading(chord), es_vec_length(chord) };
}

static gboolean
solve_line(const EsGivenShape *given, EsElementSpec *spec, GError **error)
{
    if (es_place_is_given(given->end))
        *spec = make_line(given->start, given->end);
    else if (given->before && !isnan(given->length))
        *spec = (EsElementSpec){ ES_ELEMENT_LINE, given->start, given->before->end_heading,
                                 given->length };
    else
        return es_source_refuse(error, given->node, _("<%s> has no end."), given->node->name);
    return TRUE;
}

static gboolean
read_given(EsGivenShape *given, GError **error)
{
    const EsSource *source = given->source;
    const EsXmlNode *node = given->node;

    given->length = es_source_length(source, node, "length");
    if (!es_source_place(source, node, "Start", &given->start, error) ||
        !es_source_place(source, node, "End", &given->end, error) ||
        !es_source_place(source, node, "Center", &given->center, error))
        return FALSE;
    /* A half circle has no PI, and whatever is written for it, the ends do without. */
    if (!es_source_place(source, node, "PI", &given->pi, NULL))
        given->pi = es_vec(NAN, NAN);
    if (given->length < 0 || given->length > ES_MAX_LENGTH ||
        (isnan(given->length) && es_xml_node_get(node, "length") &&
         *es_xml_node_get(node, "length")))
        return es_source_refuse(error, node, _("<%s> has a length that cannot be computed."),
                                node->name);
    if (!es_place_is_given(given->start) && given->before)
        given->start = given->before->stated_end;
    if (!es_place_is_given(given->start))
        return es_source_refuse(error, node, _("<%s> has no start."), node->name);
    return TRUE;
}

static gboolean
has_no_length(const EsGivenShape *given)
{
    double chord = es_vec_distance(given->start, given->end);

    if (given->length == 0)
        return !(chord > given->source->tolerance);
    return isnan(given->length) && chord < NO_LENGTH;
}

static gboolean
add_element(EsSource *source, GArray *shapes, const EsXmlNode *node, GError **error)
{
    EsGivenShape given = { source, node };
    EsShape shape = { .node = node };
    gboolean solved;

    given.before = shapes->len > 0 ? &g_array_index(shapes, EsShape, shapes->len - 1) : NULL;
    if (!read_given(&given, error))
        return FALSE;
    if (has_no_length(&given))
        return TRUE;
    if (es_xml_node_is(node, "Line"))
        solved = solve_line(&given, &shape.spec, error);
    else if (es_xml_node_is(node, "Curve"))
        solved = es_landxml_solve_curve(&given, &shape.spec, error);
    else
        solved = es_landxml_solve_spiral(&given, &shape.spec, error);
    shape.stated_end = given.end;
    shape.stated_length = given.length;
    return solved && add_shape(source, shapes, shape, error);
}

static gboolean
list_chain(const EsSource *source, const EsXmlNode *node, GArray *places, GError **error)
{
    g_auto(GStrv) names = g_strsplit_set(node->text ? node->text : "", " \t\r\n", -1);
    EsVec place;

    for (GStrv name = names; *name; name++) {
        if (!**name)
            continue;
        if (!es_source_look_up(source, node, *name, &place, error))
            return FALSE;
        g_array_append_val(places, place);
    }
    return TRUE;
}

static gboolean
list_irregular_line(const EsSource *source, const EsXmlNode *node, GArray *places, GError **error)
{
    const EsXmlNode *flat = es_xml_node_find(node, "PntList2D");
    const EsXmlNode *list = flat ? flat : es_xml_node_find(node, "PntList3D");
    const char *text = list && list->text ? list->text : "";
    int step = flat ? 2 : 3;
    int most = (int) strlen(text) / 2 + 1;
    g_autofree double *numbers = g_new(double, most);
    int count = es_source_read_numbers(text, numbers, most);
    EsVec start;
    EsVec end;

    if (!es_source_place(source, node, "Start", &start, error) ||
        !es_source_place(source, node, "End", &end, error))
        return FALSE;
    if (count < 0 || count % step != 0)
        return es_source_refuse(error, node, _("<%s> does not hold a northing and an easting."),
                                node->name);
    g_array_append_vals(places, &start, es_place_is_given(start) ? 1 : 0);
    for (int i = 0; i < count; i += step) {
        EsVec place = es_vec_scale(es_vec(numbers[i + 1], numbers[i]), source->scale);

        g_array_append_val(places, place);
    }
    g_array_append_vals(places, &end, es_place_is_given(end) ? 1 : 0);
    return TRUE;
}

static gboolean
add_polyline(EsSource *source, GArray *shapes, const EsXmlNode *node, GError **error)
{
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(EsVec));

    if (es_xml_node_is(node, "Chain") ? !list_chain(source, node, places, error)
                                      : !list_irregular_line(source, node, places, error))
        return FALSE;
    for (guint i = 1; i < places->len; i++) {
        EsVec end = g_array_index(places, EsVec, i);
        EsShape shape = { .spec = make_line(g_array_index(places, EsVec, i - 1), end),
                          .node = node,
                          .stated_end = end,
                          .stated_length = NAN };

        if (!add_shape(source, shapes, shape, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean
add_node(EsSource *source, GArray *shapes, const EsXmlNode *node, GError **error)
{
    if (es_xml_node_is(node, "Chain") || es_xml_node_is(node, "IrregularLine"))
        return add_polyline(source, shapes, node, error);
    if (es_xml_node_is(node, "Line") || es_xml_node_is(node, "Curve") ||
        es_xml_node_is(node, "Spiral"))
        return add_element(source, shapes, node, error);
    return es_source_refuse(error, node, _("<%s> is not a kind of element that is known."),
                            node->name);
}

GArray *
es_landxml_read_shapes(EsSource *source, const EsXmlNode *geometry, GError **error)
{
    g_autoptr(GArray) shapes = g_array_new(FALSE, FALSE, sizeof(EsShape));

    for (const EsXmlNode *node = geometry->children; node; node = node->next) {
        if (!add_node(source, shapes, node, error))
            return NULL;
    }
    if (shapes->len == 0) {
        es_source_refuse(error, geometry, "%s", _("It has no element of any length."));
        return NULL;
    }
    return g_steal_pointer(&shapes);
}
