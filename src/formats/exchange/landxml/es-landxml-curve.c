/* A circular curve, from whichever of its figures a file gives. */
#include "formats/exchange/landxml/es-landxml-shapes.h"

#include <glib/gi18n.h>

/* The heading at the start, and the radius if the file has none or its center says otherwise. */
static void
solve_start(const EsGivenShape *given, double side, double *radius, double *heading)
{
    double tolerance = given->source->tolerance;
    EsVec chord = es_vec_sub(given->end, given->start);

    if (es_place_is_given(given->center)) {
        EsVec spoke = es_vec_sub(given->start, given->center);
        double reach = es_vec_length(spoke);

        *heading = es_vec_heading(es_vec_scale(es_vec_right(spoke), -side));
        if (isinf(*radius) ||
            (fabs(reach - *radius) > tolerance && fabs(reach - *radius) < *radius / 100 &&
             fabs(reach - es_vec_distance(given->end, given->center)) <= tolerance))
            *radius = reach;
    } else if (es_place_is_given(given->end) && isfinite(*radius)) {
        double half_turn = asin(fmin(es_vec_length(chord) / (2 * *radius), 1));

        *heading = es_vec_heading(chord) -
                   side * (given->length > G_PI * *radius ? G_PI - half_turn : half_turn);
    } else if (es_place_is_given(given->pi)) {
        *heading = es_vec_heading(es_vec_sub(given->pi, given->start));
        if (isinf(*radius) && es_place_is_given(given->end))
            *radius = es_vec_dot(chord, chord) /
                      fabs(2 * es_vec_cross(es_vec_from_heading(*heading), chord));
    } else {
        *heading = given->before ? given->before->end_heading : (double) NAN;
    }
}

/* The stated length is kept if it ends where the file says, and also if it is so far from doing so
 * that the coordinates are no better; the miss is then reported. */
static double
solve_length(const EsGivenShape *given, double side, double radius, double heading)
{
    EsVec tangent = es_vec_from_heading(heading);
    EsVec chord = es_vec_sub(given->end, given->start);
    double turn = atan2(es_vec_dot(tangent, chord), radius - side * es_vec_cross(tangent, chord));
    double measured = radius * (turn < 0 ? turn + 2 * G_PI : turn);
    double miss = fabs(measured - given->length);

    if (!es_place_is_given(given->end))
        return given->length;
    if (!(given->length > 0))
        return measured;
    return miss > given->source->tolerance && miss < given->length / 4 ? measured : given->length;
}

gboolean
es_landxml_solve_curve(const EsGivenShape *given, EsElementSpec *spec, GError **error)
{
    double side = es_landxml_find_side(given);
    double curvature;
    double radius;

    if (!es_source_curvature(given->source, given->node, "radius", &curvature, error))
        return FALSE;
    radius = curvature != 0 ? 1 / fabs(curvature) : (double) INFINITY;
    *spec = (EsElementSpec){ ES_ELEMENT_ARC, given->start };
    solve_start(given, side, &radius, &spec->heading);
    spec->length = solve_length(given, side, radius, spec->heading);
    spec->curvature_start = spec->curvature_end = side / radius;

    if (side == 0 || !isfinite(radius) || isnan(spec->heading) || isnan(spec->length))
        return es_source_refuse(error, given->node, "%s",
                                _("The curve has too few figures to compute it."));
    return TRUE;
}
