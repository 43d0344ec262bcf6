#include "sheets/parcel/es-course.h"

#include "geometry/es-degrees.h"

#include <glib/gi18n.h>

static const EsSide *
side_of(const EsParcel *parcel, guint span)
{
    return &g_array_index(es_parcel_get_design(parcel)->sides, EsSide,
                          es_parcel_get_side_of(parcel, span));
}

static EsCourseEnd
describe_end(const EsParcel *parcel, guint vertex)
{
    gboolean is_corner = vertex == 0 || side_of(parcel, vertex) != side_of(parcel, vertex - 1);

    return (EsCourseEnd){ es_parcel_get_vertex(parcel, vertex), vertex,
                          is_corner ? side_of(parcel, vertex)->corner.point : NULL };
}

static double
radius_at(const EsSpan *span, double s, double offset)
{
    double radius = fabs(1 / es_element_curvature(span->element, s) + offset);

    return es_length_is_sane(radius) ? radius : (double) INFINITY;
}

static EsCourseKind
classify(const EsSpan *span)
{
    const EsElementSpec *spec = es_element_get_spec(span->element);

    if (spec->curvature_start == 0 && spec->curvature_end == 0)
        return ES_COURSE_LINE;
    if (spec->curvature_start == spec->curvature_end)
        return ES_COURSE_ARC;
    return span->offset == 0 ? ES_COURSE_SPIRAL : ES_COURSE_PARALLEL;
}

static void
measure(EsCourse *self)
{
    const EsSpan *span = &self->span;
    EsVec chord = es_vec_sub(self->to.at, self->from.at);
    double back = span->from > span->to ? G_PI : 0;
    double heading_in = es_element_heading(span->element, span->from) + back;
    double heading_out = es_element_heading(span->element, span->to) + back;
    double offset;

    self->kind = classify(span);
    offset = self->kind == ES_COURSE_ARC ? span->offset : 0;
    self->azimuth = es_azimuth_from_vec(chord);
    self->chord = es_vec_length(chord);
    self->length = self->kind == ES_COURSE_LINE ? self->chord : es_span_length(span);
    self->azimuth_in = es_azimuth_from_heading(heading_in);
    self->azimuth_out = es_azimuth_from_heading(heading_out);
    self->delta = es_degrees(heading_in - heading_out);
    self->segment = -es_span_chord_area(span);
    self->radius_in = radius_at(span, span->from, offset);
    self->radius_out = radius_at(span, span->to, offset);
}

GArray *
es_courses_new(const EsParcel *parcel, guint first, gboolean reversed)
{
    const GArray *path = es_parcel_get_path(parcel);
    guint count = path->len;
    GArray *courses = g_array_sized_new(FALSE, FALSE, sizeof(EsCourse), count);

    for (guint i = 0; i < count; i++) {
        guint index = (reversed ? first + count - 1 - i : first + i) % count;
        const EsSpan *span = &g_array_index(path, EsSpan, index);
        const EsSide *side = side_of(parcel, index);
        EsCourseEnd start = describe_end(parcel, index);
        EsCourseEnd end = describe_end(parcel, (index + 1) % count);
        EsCourse course = {
            .span =
                reversed ? (EsSpan){ span->element, span->to, span->from, span->offset } : *span,
            .from = reversed ? end : start,
            .to = reversed ? start : end,
            .alignment = side->kind == ES_SIDE_ALONG ? side->alignment : NULL,
        };

        measure(&course);
        g_array_append_val(courses, course);
    }
    return courses;
}

const char *
es_course_describe_spiral(const EsCourse *self)
{
    switch (es_element_get_spec(self->span.element)->kind) {
    case ES_ELEMENT_BLOSS:
        return _("Bloss transition");
    case ES_ELEMENT_SINUSOID:
        return _("sinusoidal transition");
    case ES_ELEMENT_COSINE:
        return _("cosine transition");
    case ES_ELEMENT_HELMERT:
        return _("Helmert transition");
    case ES_ELEMENT_CUBIC_PARABOLA:
        return _("cubic parabola");
    default:
        return _("clothoid");
    }
}
