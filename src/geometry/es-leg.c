#include "geometry/es-leg.h"

typedef struct {
    const EsLeg *leg;
    EsVec direction;
} Parallel;

void
es_leg_iter_init(EsLegIter *iter, const EsSpan *span)
{
    const EsElement *element = span->element;
    int count = (int) element->knot_count;

    iter->leg.element = element;
    iter->leg.offset = span->offset;
    iter->leg.to = es_leg_place(&iter->leg, span->from);
    iter->end = span->to;
    iter->step = span->from > span->to ? -1 : 1;
    iter->knot = iter->step > 0 ? 0 : count - 1;
    iter->at_cusp = FALSE;
    iter->done = FALSE;
    while (iter->knot >= 0 && iter->knot < count &&
           (element->knots[iter->knot].s - span->from) * iter->step <= 0)
        iter->knot += iter->step;
}

/* Ends the leg at its cusp, if it has one. */
static gboolean
stop_at_cusp(EsLeg *leg)
{
    if (!es_signs_differ(es_place_speed(&leg->from, leg->offset),
                         es_place_speed(&leg->to, leg->offset)))
        return FALSE;
    leg->to = es_leg_place(
        leg, es_law_find_curvature(&leg->element->law, -1 / leg->offset, leg->from.s, leg->to.s));
    return TRUE;
}

const EsLeg *
es_leg_iter_next(EsLegIter *iter)
{
    EsLeg *leg = &iter->leg;
    const EsElement *element = leg->element;

    if (iter->done)
        return NULL;

    gboolean to_knot = iter->knot >= 0 && iter->knot < (int) element->knot_count &&
                       (iter->end - element->knots[iter->knot].s) * iter->step > 0;

    leg->from = es_leg_place(leg, leg->to.s);
    leg->to = to_knot ? element->knots[iter->knot] : es_leg_place(leg, iter->end);
    if (MIN(leg->from.s, leg->to.s) < 0 || MAX(leg->from.s, leg->to.s) > element->spec.length)
        leg->from.curvature = leg->to.curvature = 0;

    iter->at_cusp = !iter->at_cusp && stop_at_cusp(leg);
    if (!iter->at_cusp) {
        iter->knot += iter->step;
        iter->done = !to_knot;
    }
    return leg;
}

double
es_leg_sense(const EsLeg *self)
{
    return copysign(1, es_place_speed(&self->from, self->offset) +
                           es_place_speed(&self->to, self->offset));
}

void
es_leg_halve(const EsLeg *self, EsLeg *first, EsLeg *second)
{
    *first = *second = *self;
    first->to = second->from = es_leg_place(self, (self->from.s + self->to.s) / 2);
}

/* The triangle on a chord is highest when its two sides are equal: half the chord, times the
 * tangent of half the turn. */
double
es_leg_sag(const EsLeg *self)
{
    EsVec a = self->from.tangent;
    EsVec b = self->to.tangent;

    return es_vec_length(es_leg_chord(self)) / 2 * fabs(es_vec_cross(a, b)) /
           (1 + es_vec_dot(a, b));
}

EsBox
es_leg_hull(const EsLeg *self)
{
    EsVec a = self->from.tangent;
    EsVec b = self->to.tangent;
    EsVec start = es_leg_ground(self, &self->from);
    EsBox box = es_box_add((EsBox){ start, start }, es_leg_ground(self, &self->to));

    /* A leg that is nowhere parallel to an axis stays in the box of its ends. */
    if (es_signs_differ(a.x, b.x) || es_signs_differ(a.y, b.y))
        return es_box_grow(box, es_leg_sag(self));
    return box;
}

ES_INLINE EsSlope
skew_cb(double s, gconstpointer data)
{
    const Parallel *parallel = data;
    EsPlace place = es_element_place(parallel->leg->element, s);

    return (EsSlope){ es_vec_cross(parallel->direction, place.tangent),
                      place.curvature * es_vec_dot(parallel->direction, place.tangent) };
}

gboolean
es_leg_find_parallel(const EsLeg *self, EsVec direction, EsPlace *place, gboolean *capped)
{
    Parallel parallel = { self, direction };
    double at_from = es_vec_cross(direction, self->from.tangent);
    double at_to = es_vec_cross(direction, self->to.tangent);

    if (!es_signs_differ(at_from, at_to))
        return FALSE;
    *place = es_leg_place(
        self, es_solve(skew_cb, &parallel, self->from.s, at_from, self->to.s, at_to, capped));
    return TRUE;
}
