#include "formats/exchange/landxml/es-landxml-figures.h"
#include "formats/exchange/landxml/es-landxml-words.h"
#include "geometry/es-degrees.h"
#include "notation/es-format.h"

#include <glib/gi18n.h>

/* A kink matters from this many degrees on, which is 0.01 ft in 100 ft. */
#define LEAST_KINK (20.0 / 3600)

typedef struct {
    EsSource *source;
    const EsXmlNode *node;
    EsAlignmentDesign *design;
    GArray *shapes; /* NULL for an alignment by PIs */
    EsAlignment *built;
} Reading;

static double
radius_of(double curvature, double side)
{
    return curvature != 0 ? side / curvature : (double) INFINITY;
}

static EsLeg
make_leg(const EsElementSpec *spec)
{
    double side = spec->curvature_start + spec->curvature_end > 0 ? 1 : -1;

    return (EsLeg){
        .kind = spec->kind,
        .length = spec->length,
        .radius_start = radius_of(spec->curvature_start, side),
        .radius_end = radius_of(spec->curvature_end, side),
        .turn = side > 0 ? ES_TURN_LEFT : ES_TURN_RIGHT,
        .anchored = TRUE,
        .start = spec->start,
        .azimuth = es_azimuth_from_heading(spec->heading),
    };
}

/* A file that is stationed by chords gives a curve's length as 100 Δ / Dc. */
static gboolean
is_measured_by_chords(const EsSource *source, const EsShape *shape)
{
    double sine =
        fabs(shape->spec.curvature_start) * es_unit_half_chord(es_job_get_unit(source->job));

    return shape->spec.kind == ES_ELEMENT_ARC &&
           g_strcmp0(es_xml_node_get(shape->node, "crvType"), "chord") == 0 &&
           fabs(shape->spec.length * sine / asin(sine) - shape->stated_length) <=
               fmin(source->tolerance, fabs(shape->spec.length - shape->stated_length));
}

static gboolean
read_geometry(Reading *self, GError **error)
{
    const EsXmlNode *geometry = es_xml_node_find(self->node, "CoordGeom");

    if (es_landxml_has_only_pis(self->node))
        return es_landxml_read_pis(self->source, self->node, self->design, error);
    if (!geometry)
        return es_source_refuse(error, self->node, "%s", _("It has neither elements nor PIs."));
    self->shapes = es_landxml_read_shapes(self->source, geometry, error);
    for (guint i = 0; self->shapes && i < self->shapes->len; i++) {
        const EsShape *shape = &g_array_index(self->shapes, EsShape, i);
        EsLeg leg = make_leg(&shape->spec);

        g_array_append_val(self->design->legs, leg);
        self->design->chord_stationing |= is_measured_by_chords(self->source, shape);
    }
    return self->shapes != NULL;
}

static void
read_feature(Reading *self, const EsXmlNode *feature)
{
    const char *code = es_xml_node_get(feature, "code");

    self->design->chord_stationing |= g_strcmp0(code, ES_LANDXML_CHORD_STATIONING) == 0;
    if (g_strcmp0(code, ES_LANDXML_OFFSETS) != 0)
        return;
    for (const EsXmlNode *node = feature->children; node; node = node->next) {
        EsNamedOffset offset = { es_source_text(self->source->report, node, "label"),
                                 es_source_length(self->source, node, "value") };

        if (offset.name && es_length_is_sane(offset.offset))
            g_array_append_val(self->design->offsets, offset);
        else
            g_free(offset.name);
    }
}

static gboolean
build(Reading *self, GError **error)
{
    g_clear_pointer(&self->built, es_alignment_unref);
    self->built = es_alignment_new(es_alignment_design_copy(self->design),
                                   es_job_get_unit(self->source->job));
    return es_source_check_faults(self->source, self->node, es_alignment_get_faults(self->built),
                                  error);
}

static char *
show_station(const Reading *self, EsStation station)
{
    EsStyle style = es_fault_style(es_job_get_unit(self->source->job));

    return es_format_station(station, &style);
}

static double
measure_last_station(const Reading *self)
{
    const GArray *regions = es_alignment_get_regions(self->built);

    return g_array_index(regions, EsRegion, regions->len - 1).last;
}

static void
check_back_station(const Reading *self, const EsXmlNode *node, double back)
{
    double stated = es_source_length(self->source, node, "staBack");
    g_autofree char *said = NULL;
    g_autofree char *found = NULL;

    if (!es_length_is_sane(stated) || fabs(stated - back) <= self->source->tolerance)
        return;
    said = show_station(self, (EsStation){ stated });
    found = show_station(self, (EsStation){ back });
    es_report_warn(self->source->report,
                   _("“%s”, line %u: the equation’s back station is given as %s, but is %s by the "
                     "stationing up to it, which was used."),
                   self->design->name, node->line, said, found);
}

/* `shift` is the stations' lead over the internal ones before this equation, and then after it. */
static void
read_equation(Reading *self, const EsXmlNode *node, double last, double *shift)
{
    const EsSource *source = self->source;
    double first = self->design->start_station;
    EsEquation equation = { es_source_length(source, node, "staInternal"),
                            es_source_length(source, node, "staAhead") };
    const char *problem = NULL;

    if (isnan(equation.internal))
        equation.internal = es_source_length(source, node, "staBack") - *shift;
    if (!es_length_is_sane(equation.internal) || !es_length_is_sane(equation.ahead))
        problem = _("It lacks a station that can be used.");
    else if (equation.internal < first - source->tolerance ||
             equation.internal > last + source->tolerance)
        problem = _("It lies off the alignment.");
    else if (g_strcmp0(es_xml_node_get(node, "staIncrement"), "decreasing") == 0)
        problem = _("Its stations count down, which cannot be computed.");
    if (problem) {
        es_report_warn(source->report, _("“%s”, line %u: a station equation was left out. %s"),
                       self->design->name, node->line, problem);
        return;
    }

    equation.internal = CLAMP(equation.internal, first, last);
    check_back_station(self, node, equation.internal + *shift);
    g_array_append_val(self->design->equations, equation);
    *shift = equation.ahead - equation.internal;
}

static gboolean
read_equations(Reading *self, GError **error)
{
    double last = measure_last_station(self);
    double shift = 0;

    for (const EsXmlNode *node = self->node->children; node; node = node->next) {
        if (es_xml_node_is(node, "StaEquation"))
            read_equation(self, node, last, &shift);
    }
    return self->design->equations->len == 0 || build(self, error);
}

/* Of the shape of `index`, at the station where the element `joint` starts. */
static void
warn_at(const Reading *self, guint index, guint joint, const char *what)
{
    const EsChain *chain = es_alignment_get_chain(self->built);
    double distance = es_chain_get_start(chain, MIN(joint, es_chain_get_count(chain)));
    g_autofree char *station = show_station(self, es_alignment_label_at(self->built, distance));

    es_report_warn(self->source->report, _("“%s” at station %s, line %u: %s"), self->design->name,
                   station, g_array_index(self->shapes, EsShape, index).node->line, what);
}

static void
check_element(const Reading *self, guint index)
{
    const EsShape *shape = &g_array_index(self->shapes, EsShape, index);
    double miss = es_vec_distance(shape->end, shape->stated_end);
    double excess = fabs(shape->stated_length - shape->spec.length);
    g_autofree char *size = NULL;
    g_autofree char *what = NULL;

    if (miss > self->source->tolerance) {
        size = es_source_show_length(self->source, miss);
        what = g_strdup_printf(_("The element misses the end that the file gives it by %s."), size);
    } else if (excess > self->source->tolerance && !is_measured_by_chords(self->source, shape)) {
        size = es_source_show_length(self->source, excess);
        what = g_strdup_printf(_("The element’s length differs by %s from that between its "
                                 "coordinates, which was used."),
                               size);
    }
    if (what)
        warn_at(self, index, index + 1, what);
}

/* A short element's direction is only as good as its coordinates, so its kink must also carry its
 * end some way aside. A gap that is merely the miss before it is not told twice. */
static void
check_joint(const Reading *self, guint index)
{
    const EsShape *back = &g_array_index(self->shapes, EsShape, index - 1);
    const EsElementSpec *ahead = &g_array_index(self->shapes, EsShape, index).spec;
    double tolerance = self->source->tolerance;
    double gap = es_vec_distance(back->end, ahead->start);
    double kink = fabs(remainder(ahead->heading - back->end_heading, 2 * G_PI));
    EsStyle style = es_fault_style(es_job_get_unit(self->source->job));

    if (gap > tolerance && (es_vec_distance(back->end, back->stated_end) <= tolerance ||
                            es_vec_distance(back->stated_end, ahead->start) > tolerance)) {
        g_autofree char *size = es_source_show_length(self->source, gap);
        g_autofree char *what = g_strdup_printf(_("There is a gap of %s between elements."), size);

        warn_at(self, index, index, what);
    }
    if (kink > es_radians(LEAST_KINK) &&
        kink * fmin(back->spec.length, ahead->length) > tolerance) {
        g_autofree char *size = es_format_angle(es_degrees(kink), &style);
        g_autofree char *what = g_strdup_printf(_("There is a kink of %s between elements."), size);

        warn_at(self, index, index, what);
    }
}

static void
check_length(const Reading *self, double counted)
{
    double stated = es_source_length(self->source, self->node, "length");
    double length = es_chain_get_length(es_alignment_get_chain(self->built));
    g_autofree char *said = NULL;
    g_autofree char *found = NULL;

    if (!(stated > 0) || !es_length_is_sane(stated) ||
        fmin(fabs(stated - length), fabs(stated - counted)) <= 10 * self->source->tolerance)
        return;
    said = es_source_show_length(self->source, stated);
    found = es_source_show_length(self->source, length);
    es_report_warn(self->source->report,
                   _("“%s”: the file gives its length as %s, but its elements come to %s."),
                   self->design->name, said, found);
}

static gboolean
read_start_station(Reading *self, GError **error)
{
    const char *text = es_xml_node_get(self->node, "staStart");

    if (text && *text)
        self->design->start_station = es_source_length(self->source, self->node, "staStart");
    return es_length_is_sane(self->design->start_station) ||
           es_source_refuse(error, self->node, _("The start station “%s” cannot be used."), text);
}

static gboolean
read_all(Reading *self, GError **error)
{
    self->design->description = es_source_text(self->source->report, self->node, "desc");
    for (const EsXmlNode *node = self->node->children; node; node = node->next) {
        if (es_xml_node_is(node, "Feature"))
            read_feature(self, node);
    }
    if (!read_start_station(self, error) || !read_geometry(self, error) || !build(self, error))
        return FALSE;
    check_length(self, measure_last_station(self) - self->design->start_station);
    if (!read_equations(self, error))
        return FALSE;
    for (guint i = 0; self->shapes && i < self->shapes->len; i++) {
        if (i > 0)
            check_joint(self, i);
        check_element(self, i);
    }
    return TRUE;
}

void
es_landxml_read_alignment(EsSource *source, const EsXmlNode *node)
{
    g_autofree char *name = es_source_name(source, node, ES_ITEM_ALIGNMENT, "Alignment");
    g_autoptr(EsAlignmentDesign) design = es_alignment_design_new(name);
    g_autoptr(GError) error = NULL;
    Reading self = { source, node, design };

    if (read_all(&self, &error))
        es_job_put_alignment(source->job, g_steal_pointer(&design));
    else
        es_report_warn(source->report, _("The alignment “%s” was left out. %s"), name,
                       error->message);
    g_clear_pointer(&self.shapes, g_array_unref);
    g_clear_pointer(&self.built, es_alignment_unref);
}
