#include "sheets/parcel/es-segments.h"

#include "geometry/es-degrees.h"

/* A segment thinner than this share of the plan cannot be made out on paper. */
#define THIN 0.012
#define MOST_EXAGGERATED 8

const char *
es_segment_name(EsWorksheet *self, const EsCourse *course, guint number)
{
    return es_text(self,
                   course->kind == ES_COURSE_ARC      ? _("Arc %u")
                   : course->kind == ES_COURSE_SPIRAL ? _("Spiral %u")
                                                      : _("Offset curve %u"),
                   number);
}

/* Each returns the formula of the segment's area. */
static const char *
work_arc(EsWorksheet *self, const EsCourse *course)
{
    const char *by_chord =
        fabs(course->delta) > 180 ? "360° − 2 × asin(C / (2 × R))" : "2 × asin(C / (2 × R))";
    /* Near a half circle the chord says little of the angle, and an arc from a file may miss its
     * corner by a hair. */
    gboolean chord_serves = course->chord < 1.999 * course->radius_in;

    es_step_known(self, "R", "R", _("Radius"), ES_QUANTITY_LENGTH, NULL, course->radius_in);
    es_define(self, "C", ES_QUANTITY_LENGTH, course->chord);
    chord_serves = chord_serves && fabs(es_value(self, by_chord) - fabs(course->delta)) < 1e-7;
    if (chord_serves)
        es_step_known(self, NULL, "C", _("Chord"), ES_QUANTITY_LENGTH, NULL, course->chord);
    else
        es_step_known(self, NULL, "L", _("Arc length"), ES_QUANTITY_LENGTH, NULL, course->length);
    es_step_known(self, "delta", "Δ", _("Central angle"), ES_QUANTITY_ANGLE,
                  chord_serves ? by_chord : "L / R × 180 / π", fabs(course->delta));
    return "R² × (Δ × π / 180 − sin(Δ)) / 2";
}

static const char *
show_radius(EsWorksheet *self, double radius)
{
    return isinf(radius) ? "∞" : es_shown_with_unit(self, ES_QUANTITY_LENGTH, radius);
}

/* As the chord-area sheet does: in the frame of the flatter end, with y toward the inside. */
static const char *
work_spiral(EsWorksheet *self, const EsCourse *course)
{
    const EsSpan *span = &course->span;
    gboolean is_forward = course->radius_in >= course->radius_out;
    const EsCourseEnd *origin = is_forward ? &course->from : &course->to;
    EsVec tangent = es_azimuth_to_vec(is_forward ? course->azimuth_in : course->azimuth_out);
    EsVec chord = es_vec_sub(es_span_end(span), es_span_start(span));
    double x = es_vec_dot(chord, tangent);
    double y =
        es_vec_cross(chord, tangent) * copysign(1, is_forward ? course->segment : -course->segment);
    const char *length = es_shown_with_unit(self, ES_QUANTITY_LENGTH, fabs(span->to - span->from));

    es_note(self, _("The spiral (%s) is %s long here, from radius %s to radius %s."),
            es_course_describe_spiral(course), length, show_radius(self, course->radius_in),
            show_radius(self, course->radius_out));
    if (course->kind == ES_COURSE_PARALLEL)
        es_note(self, _("The side is parallel with it, at offset %s from %s."),
                es_shown(self, ES_QUANTITY_OFFSET, span->offset), course->alignment);
    es_note(self, _("x runs along the side’s tangent at %s, and y toward the inside."),
            es_course_end_label(self, origin));
    es_step_known(self, NULL, "X", _("Far end, along the tangent"), ES_QUANTITY_LENGTH, NULL, x);
    es_step_known(self, NULL, "Y", _("Far end, square to the tangent"), ES_QUANTITY_LENGTH, NULL,
                  y);
    es_step_known(self, NULL, "Ab", _("Area below the curve"), ES_QUANTITY_AREA,
                  _("the integral of y dx along the side"), x * y / 2 - fabs(course->segment));
    return "X × Y / 2 − Ab";
}

void
es_segment_work(EsWorksheet *self, const EsCourse *course, guint number, gboolean added)
{
    es_section(
        self, es_text(self, "segments.%u", number - 1),
        es_text(self, added ? _("%s, from %s to %s: added") : _("%s, from %s to %s: taken away"),
                es_segment_name(self, course, number), es_course_end_label(self, &course->from),
                es_course_end_label(self, &course->to)));
    es_step_known(self, "area", es_text(self, "A%u", number),
                  es_text(self, _("Segment %u"), number), ES_QUANTITY_AREA,
                  course->kind == ES_COURSE_ARC ? work_arc(self, course)
                                                : work_spiral(self, course),
                  fabs(course->segment));
}

static void
shade(EsWorksheet *self, EsView *view, EsSpan span, guint number, gboolean added)
{
    g_autoptr(GArray) path = es_path_new();
    const char *key = es_text(self, "segments.%u", number - 1);

    es_path_append(path, span);
    es_path_append_segment(path, es_span_end(&span), es_span_start(&span));
    es_mark_set_key(es_view_add_path(view, added ? ES_ROLE_SHADED : ES_ROLE_SHADED_OUT, path, NULL),
                    key);
    es_view_add_segment(view, ES_ROLE_CONSTRUCTION, es_span_start(&span), es_span_end(&span), NULL);
    es_mark_set_key(es_view_add_span(view, ES_ROLE_ANSWER, span,
                                     es_text(self, added ? "+ A%u" : "− A%u", number)),
                    key);
}

/* The course's element, moved so that the chord runs along the x axis from `x`: to the right for a
 * parcel that runs clockwise, and so always with the parcel below it. */
static EsElement *
lay_flat(const EsCourse *course, double x, double sense)
{
    EsElementSpec spec = *es_element_get_spec(course->span.element);
    EsVec along = es_vec_scale(es_azimuth_to_vec(course->azimuth), sense);
    EsVec start = es_vec_sub(spec.start, sense > 0 ? course->from.at : course->to.at);

    spec.start = es_vec(x + es_vec_dot(start, along), es_vec_cross(along, start));
    spec.heading -= es_vec_heading(along);
    return es_element_spec_is_valid(&spec) ? es_element_new(&spec) : NULL;
}

static void
shade_flat(EsWorksheet *self, EsView *view, const EsCourse *course, guint number, double sense)
{
    EsBox extent = es_view_get_extent(view);
    double x = view->marks->len > 0 ? extent.max.x + course->chord / 4 : 0;
    g_autoptr(EsElement) element = lay_flat(course, x, sense);
    EsSpan span = course->span;

    if (!element)
        return;
    span.element = element;
    shade(self, view, span, number, sense * course->segment > 0);
    es_view_add_point(view, ES_ROLE_GIVEN, es_span_start(&span),
                      es_course_end_label(self, &course->from));
    es_view_add_point(view, ES_ROLE_GIVEN, es_span_end(&span),
                      es_course_end_label(self, &course->to));
}

void
es_segments_draw(EsWorksheet *self, EsView *plan, const GArray *courses, double sense)
{
    EsBox bounds = ES_BOX_EMPTY;
    EsView *flat = NULL;
    guint number = 0;
    guint thin = 0;

    for (guint i = 0; i < courses->len; i++)
        bounds = es_box_union(bounds, es_span_bounds(&g_array_index(courses, EsCourse, i).span));
    for (guint i = 0; i < courses->len; i++) {
        const EsCourse *course = &g_array_index(courses, EsCourse, i);
        /* That of a parabola. */
        double thickness = 1.5 * fabs(course->segment) / course->chord;

        if (course->kind == ES_COURSE_LINE)
            continue;
        shade(self, plan, course->span, ++number, sense * course->segment > 0);
        if (!(thickness < THIN * es_vec_distance(bounds.min, bounds.max)) ||
            fabs(course->delta) > 60 || ++thin > MOST_EXAGGERATED)
            continue;
        if (!flat) {
            flat = es_view(self, _("Thin segments, each on its chord"));
            flat->exaggerated = TRUE;
        }
        shade_flat(self, flat, course, number, sense);
    }
}
