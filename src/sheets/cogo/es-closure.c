#include "sheets/cogo/es-closure.h"

#include "geometry/es-degrees.h"

#define LEAST_MISCLOSURE 1e-9

EsCall
es_call_line(double azimuth, double distance)
{
    return (EsCall){
        .azimuth = es_azimuth_normalize(azimuth),
        .distance = distance,
        .length = distance,
    };
}

EsCall
es_call_arc(double chord_azimuth, double chord, double radius, double delta)
{
    return (EsCall){
        .azimuth = es_azimuth_normalize(chord_azimuth),
        .distance = chord,
        .length = radius * es_radians(fabs(delta)),
        .segment = radius * radius * (es_radians(delta) - es_sin_degrees(delta)) / 2,
        .radius = radius,
        .delta = delta,
    };
}

EsVec
es_call_run(const EsCall *self)
{
    return es_vec_scale(es_azimuth_to_vec(self->azimuth), self->distance);
}

double
es_call_end_azimuth(const EsCall *self)
{
    return es_azimuth_normalize(self->azimuth + self->delta / 2);
}

EsClosure
es_closure_compute(const GArray *calls, EsVec closing)
{
    EsClosure closure = { 0 };
    EsVec at = { 0 };
    double segments = 0;

    for (guint i = 0; i < calls->len; i++) {
        const EsCall *call = &g_array_index(calls, EsCall, i);
        EsVec run = es_call_run(call);

        closure.distance += call->distance;
        closure.perimeter += call->length;
        closure.chord_area += es_vec_cross(run, at) / 2;
        segments += call->segment;
        at = es_vec_add(at, run);
    }
    closure.area = closure.chord_area + segments;
    closure.error = es_vec_sub(at, closing);
    closure.misclosure = es_vec_length(closure.error);
    closure.precision = closure.misclosure < LEAST_MISCLOSURE
                            ? (double) INFINITY
                            : closure.perimeter / closure.misclosure;
    return closure;
}

GArray *
es_closure_adjust(const GArray *calls, const EsClosure *closure)
{
    GArray *adjusted = g_array_sized_new(FALSE, FALSE, sizeof(EsCall), calls->len);

    for (guint i = 0; i < calls->len; i++) {
        EsCall call = g_array_index(calls, EsCall, i);

        if (call.distance > 0) {
            double share = call.distance / closure->distance;
            EsVec run = es_vec_step(es_call_run(&call), closure->error, -share);
            double scale = es_vec_length(run) / call.distance;

            call.azimuth = es_azimuth_from_vec(run);
            call.distance *= scale;
            call.length *= scale;
            call.radius *= scale;
            call.segment *= scale * scale;
        }
        g_array_append_val(adjusted, call);
    }
    return adjusted;
}
