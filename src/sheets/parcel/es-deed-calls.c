#include "sheets/parcel/es-deed-calls.h"

#include "geometry/es-degrees.h"

static double
round_length(const EsDeed *self, double length)
{
    return es_deed_round(self, ES_QUANTITY_LENGTH, length);
}

/* A clothoid is rebuilt from its printed length, radii and offset. A stretch of another transition
 * cannot be, so its true segment stands. */
static double
rebuild_segment(const EsDeed *self, const EsCourse *course)
{
    const EsSpan *span = &course->span;
    double sign = span->from > span->to ? -1 : 1;
    double bend_in = sign * es_element_curvature(span->element, span->from);
    double bend_out = sign * es_element_curvature(span->element, span->to);
    EsElementSpec spec = {
        .kind = ES_ELEMENT_CLOTHOID,
        .length = round_length(self, fabs(span->to - span->from)),
        .curvature_start = copysign(1 / round_length(self, course->radius_in), bend_in),
        .curvature_end = copysign(1 / round_length(self, course->radius_out), bend_out),
    };
    g_autoptr(EsElement) element = NULL;
    EsSpan rebuilt;

    if (es_element_get_spec(span->element)->kind != ES_ELEMENT_CLOTHOID ||
        !es_element_spec_is_valid(&spec))
        return course->segment;
    element = es_element_new(&spec);
    rebuilt = es_span_whole(element, sign * round_length(self, span->offset));
    return -es_span_chord_area(&rebuilt);
}

static EsCall
read_call(const EsDeed *self, const EsCourse *course)
{
    double azimuth = es_deed_round(self, ES_QUANTITY_DIRECTION, course->azimuth);
    double chord = round_length(self, course->chord);
    EsCall call = es_call_line(azimuth, chord);

    if (course->kind == ES_COURSE_ARC && isfinite(course->radius_in)) {
        double delta = es_deed_round(self, ES_QUANTITY_ANGLE, fabs(course->delta));

        call = es_call_arc(azimuth, chord, round_length(self, course->radius_in),
                           copysign(delta, course->delta));
    } else if (course->kind != ES_COURSE_LINE) {
        call.segment = rebuild_segment(self, course);
    }
    call.length = round_length(self, course->length);
    return call;
}

GArray *
es_deed_list_calls(const EsDeed *self)
{
    GArray *calls = g_array_sized_new(FALSE, FALSE, sizeof(EsCall), self->courses->len);

    for (guint i = 0; i < self->courses->len; i++) {
        EsCall call = read_call(self, &g_array_index(self->courses, EsCourse, i));

        g_array_append_val(calls, call);
    }
    return calls;
}

void
es_deed_check_closure(const EsDeed *self, EsWorksheet *worksheet, const GArray *calls)
{
    double along = es_quantity_resolution(ES_QUANTITY_LENGTH, &self->style) / 2;
    double swing = es_radians(es_quantity_resolution(ES_QUANTITY_DIRECTION, &self->style) / 2);
    double allowed = 0;

    for (guint i = 0; i < calls->len; i++)
        allowed += hypot(along, swing * (g_array_index(calls, EsCall, i).distance + along));
    es_check_known(worksheet, _("Closure of the printed calls"), ES_QUANTITY_LENGTH,
                   _("each line and chord run as printed, against what rounding them allows"),
                   es_closure_compute(calls, es_vec(0, 0)).misclosure, 0, allowed);
}
