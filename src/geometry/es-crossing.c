/* A span against a line or a circle. On a bow, the gap to a line is monotone but for one place
 * where the two are parallel, and the gap to a circle but for the feet of its center. */
#include "geometry/es-feet.h"
#include "geometry/es-hits.h"
#include "geometry/es-place-solve.h"

/* `point` is measured from the element's start. */
typedef struct {
    const EsBow *bow;
    EsVec point;
    EsVec direction;
    double radius;
} Figure;

typedef EsProbe (*ProbeFunc)(const Figure *figure, const EsPlace *place);

static inline EsVec
arm_to(const Figure *figure, const EsPlace *place)
{
    return es_vec_sub(es_place_offset(place, figure->bow->offset), figure->point);
}

static inline EsProbe
probe_curve(const Figure *figure, const EsPlace *place)
{
    return (EsProbe){
        .s = place->s,
        .at = es_bow_ground(figure->bow, place),
        .bend = place->curvature / es_place_speed(place, figure->bow->offset),
    };
}

ES_INLINE EsProbe
probe_line(const Figure *line, const EsPlace *place)
{
    EsProbe probe = probe_curve(line, place);
    EsVec arm = arm_to(line, place);

    probe.other = es_vec_dot(line->direction, arm);
    probe.gap = es_vec_cross(line->direction, arm);
    probe.skew = es_vec_cross(line->direction, place->tangent);
    return probe;
}

ES_INLINE EsSlope
line_gap_cb(const EsPlace *place, gconstpointer data)
{
    const Figure *line = data;
    EsProbe probe = probe_line(line, place);

    return (EsSlope){ probe.gap, probe.skew * es_place_speed(place, line->bow->offset) };
}

ES_INLINE EsProbe
probe_circle(const Figure *circle, const EsPlace *place)
{
    EsProbe probe = probe_curve(circle, place);
    EsVec arm = arm_to(circle, place);
    double distance = es_vec_length(arm);

    probe.other = es_vec_heading(arm);
    probe.gap = distance - circle->radius;
    probe.skew = distance > 0 ? es_vec_dot(arm, place->tangent) / distance : 0;
    probe.other_bend = copysign(1 / circle->radius, es_vec_cross(arm, place->tangent));
    return probe;
}

ES_INLINE EsSlope
circle_gap_cb(const EsPlace *place, gconstpointer data)
{
    const Figure *circle = data;
    EsProbe probe = probe_circle(circle, place);

    return (EsSlope){ probe.gap, probe.skew * es_place_speed(place, circle->bow->offset) };
}

ES_INLINE void
cross_step(EsHits *hits, const Figure *figure, ProbeFunc probe, EsPlaceFunc gap_cb,
           const EsPlace *from_place, const EsPlace *to_place)
{
    if (!es_hits_in_step(hits, probe(figure, from_place).gap, probe(figure, to_place).gap))
        return;

    EsProbe from = probe(figure, from_place);
    EsProbe to = probe(figure, to_place);

    if (es_signs_differ(from.gap, to.gap)) {
        /* The first guess is best from the flatter end. */
        gboolean is_flatter = fabs(from.skew) <= fabs(to.skew);
        EsPlace place =
            es_place_solve(figure->bow->element, gap_cb, figure, is_flatter ? from_place : to_place,
                           is_flatter ? to_place : from_place, &hits->capped);
        EsProbe root = probe(figure, &place);

        es_hits_add_step(hits, &from, &to, &root);
    } else {
        es_hits_add_step(hits, &from, &to, NULL);
    }
}

void
es_hits_cross_line(EsHits *self, const EsSpan *span, EsVec point, EsVec direction)
{
    Figure line = { .point = es_vec_sub(point, span->element->spec.start), .direction = direction };
    EsBowIter iter;
    EsPlace parallel;

    es_bow_iter_init(&iter, span);
    while ((line.bow = es_bow_iter_next(&iter)) != NULL) {
        const EsPlace *from = &line.bow->from;

        if (es_bow_find_parallel(line.bow, direction, &parallel, &self->capped)) {
            cross_step(self, &line, probe_line, line_gap_cb, from, &parallel);
            from = &parallel;
        }
        cross_step(self, &line, probe_line, line_gap_cb, from, &line.bow->to);
    }
}

void
es_hits_cross_circle(EsHits *self, const EsSpan *span, EsVec center, double radius)
{
    Figure circle = { .point = es_vec_sub(center, span->element->spec.start), .radius = radius };
    EsBowIter iter;

    es_bow_iter_init(&iter, span);
    while ((circle.bow = es_bow_iter_next(&iter)) != NULL) {
        const EsBow *bow = circle.bow;
        EsPlace stops[4] = { bow->from };
        guint feet = es_feet_find(bow->element, &bow->from, &bow->to, circle.point, &stops[1],
                                  &self->capped);

        stops[feet + 1] = bow->to;
        for (guint i = 0; i <= feet; i++)
            cross_step(self, &circle, probe_circle, circle_gap_cb, &stops[i], &stops[i + 1]);
    }
}

static EsSpan
forwards(const EsSpan *span)
{
    return (EsSpan){ span->element, MIN(span->from, span->to), MAX(span->from, span->to),
                     span->offset };
}

static double
span_reach(const EsSpan *span)
{
    return es_vec_reach(span->element->spec.start) + MAX(fabs(span->from), fabs(span->to)) +
           fabs(span->offset);
}

gboolean
es_span_cross_line(const EsSpan *span, EsVec point, EsVec direction, GArray *crossings)
{
    EsSpan curve = forwards(span);
    EsHits hits;

    es_hits_init(&hits, MAX(span_reach(span), es_vec_reach(point)));
    es_hits_cross_line(&hits, &curve, point, direction);
    return es_hits_finish(&hits, crossings);
}

gboolean
es_span_cross_span(const EsSpan *span, const EsSpan *other, GArray *crossings)
{
    EsSpan curve = forwards(span);
    EsSpan other_curve = forwards(other);
    EsHits hits;

    es_hits_init(&hits, MAX(span_reach(span), span_reach(other)));
    es_hits_cross_span(&hits, &curve, &other_curve);
    return es_hits_finish(&hits, crossings);
}
