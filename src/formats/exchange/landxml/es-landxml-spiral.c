/* A transition, from whichever of its figures a file gives. */
#include "formats/exchange/landxml/es-landxml-shapes.h"
#include "formats/exchange/landxml/es-landxml-words.h"

#include <glib/gi18n.h>

/* Each round gains more than a digit on any cubic parabola that is ever built. */
#define CUBIC_ROUNDS 12

gboolean
es_landxml_read_spiral_kind(const EsXmlNode *node, EsElementKind *kind, GError **error)
{
    g_autofree char *type = es_source_text(NULL, node, "spiType");

    *kind = ES_ELEMENT_CLOTHOID;
    return !type || es_landxml_spiral_kind(type, kind) ||
           es_source_refuse(error, node,
                            _("It has a spiral of the kind “%s”, which cannot be computed."), type);
}

/* From the start to the end, were the start's heading 0. */
static EsVec
measure_chord(EsElementSpec spec, double *turn)
{
    g_autoptr(EsElement) element = NULL;

    spec.start = es_vec(0, 0);
    spec.heading = 0;
    *turn = NAN;
    if (!es_element_spec_is_valid(&spec))
        return es_vec(NAN, NAN);
    element = es_element_new(&spec);
    *turn = es_element_heading(element, spec.length);
    return es_element_point(element, spec.length, 0);
}

static double
measure_miss(const EsGivenShape *given, EsVec chord, double heading)
{
    EsVec toward = es_vec_from_heading(heading + es_vec_heading(chord));

    return es_vec_distance(es_vec_step(given->start, toward, es_vec_length(chord)), given->end);
}

/* The start's own tangent decides, so that an end which is wrong shows as a miss. The chord stands
 * in for it where there is no PI, and where it alone agrees with the element before. */
static double
choose_heading(const EsGivenShape *given, EsVec chord)
{
    double tolerance = given->source->tolerance;
    double by_chord = es_vec_heading(es_vec_sub(given->end, given->start)) - es_vec_heading(chord);
    double by_pi = es_vec_heading(es_vec_sub(given->pi, given->start));
    double before = given->before ? given->before->end_heading : (double) NAN;
    gboolean chord_fits = measure_miss(given, chord, by_chord) <= tolerance;

    if (!(es_vec_distance(given->pi, given->start) > 0))
        return chord_fits || isnan(before) ? by_chord : before;
    if (chord_fits && measure_miss(given, chord, by_pi) > tolerance &&
        cos(by_chord - before) > cos(by_pi - before))
        return by_chord;
    return by_pi;
}

/* Sets the heading, and returns by how much the end is then missed. */
static double
aim(const EsGivenShape *given, EsElementSpec *spec)
{
    double turn;
    EsVec chord = measure_chord(*spec, &turn);

    spec->heading = choose_heading(given, chord);
    return measure_miss(given, chord, spec->heading);
}

/* The X of es-element.h. */
static double
measure_extent(const EsElementSpec *spec)
{
    double turn;
    EsVec chord = measure_chord(*spec, &turn);

    return fabs(spec->curvature_start) > fabs(spec->curvature_end)
               ? es_vec_dot(chord, es_vec_from_heading(turn))
               : chord.x;
}

/* Some exporters give X as a cubic parabola's length, and some mean y = x³ / (6 R L). The end that
 * they state tells which. */
static void
choose_cubic(const EsGivenShape *given, EsElementSpec *spec, double miss)
{
    EsElementSpec others[2] = { *spec, *spec };

    for (int i = 0; i < CUBIC_ROUNDS; i++) {
        double share = measure_extent(&others[1]) / spec->length;

        others[0].length *= spec->length / measure_extent(&others[0]);
        others[1].curvature_start = spec->curvature_start * share;
        others[1].curvature_end = spec->curvature_end * share;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++) {
        double other_miss = aim(given, &others[i]);

        if (other_miss < miss / 10 && other_miss <= given->source->tolerance) {
            *spec = others[i];
            miss = other_miss;
        }
    }
}

/* Some exporters sign a radius by its side. Only radii of opposite signs mean a reversal. */
static gboolean
read_curvatures(const EsGivenShape *given, EsElementSpec *spec, GError **error)
{
    double side = es_landxml_find_side(given);
    double start;
    double end;

    if (!es_source_curvature(given->source, given->node, "radiusStart", &start, error) ||
        !es_source_curvature(given->source, given->node, "radiusEnd", &end, error))
        return FALSE;
    if (side == 0 && (start != 0 || end != 0))
        return es_source_refuse(error, given->node, "%s",
                                _("The spiral does not say which way it turns."));
    spec->curvature_start = side * (start * end < 0 ? start : fabs(start));
    spec->curvature_end = side * (start * end < 0 ? end : fabs(end));
    if (spec->curvature_start == spec->curvature_end)
        spec->kind = start == 0 ? ES_ELEMENT_LINE : ES_ELEMENT_ARC;
    return TRUE;
}

gboolean
es_landxml_solve_spiral(const EsGivenShape *given, EsElementSpec *spec, GError **error)
{
    double constant = es_source_length(given->source, given->node, "constant");
    double miss;

    *spec = (EsElementSpec){ .start = given->start, .length = given->length };
    if (!es_landxml_read_spiral_kind(given->node, &spec->kind, error) ||
        !read_curvatures(given, spec, error))
        return FALSE;
    if (!(spec->length > 0))
        spec->length = constant * constant * fabs(spec->curvature_end - spec->curvature_start);
    if (!(spec->length > 0))
        return es_source_refuse(error, given->node, "%s", _("The spiral has no length."));
    if (!es_element_spec_is_valid(spec))
        return TRUE;

    miss = aim(given, spec);
    if (spec->kind == ES_ELEMENT_CUBIC_PARABOLA && miss > given->source->tolerance / 1000)
        choose_cubic(given, spec, miss);
    return !isnan(spec->heading) ||
           es_source_refuse(error, given->node, "%s",
                            _("The spiral has too few coordinates to give it a direction."));
}
