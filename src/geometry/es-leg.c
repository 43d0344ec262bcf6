#include "geometry/es-leg.h"

#include "geometry/es-place-solve.h"

void
es_leg_iter_init(EsLegIter *iter, const EsSpan *span)
{
    const EsElement *element = span->element;
    int count = (int) element->knot_count;

    iter->leg.element = element;
    iter->leg.offset = span->offset;
    iter->leg.to = es_element_place(element, span->from);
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
    leg->to =
        es_element_place(leg->element, es_law_find_curvature(&leg->element->law, -1 / leg->offset,
                                                             leg->from.s, leg->to.s));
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

    leg->from = es_element_place(leg->element, leg->to.s);
    leg->to = to_knot ? element->knots[iter->knot] : es_element_place(leg->element, iter->end);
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
    first->to = second->from = es_element_place(self->element, (self->from.s + self->to.s) / 2);
}

/* A curve of length l and curvature at most k stays within k l² / 8 of its chord. */
double
es_leg_arc_sag(const EsLeg *self)
{
    double length = self->to.s - self->from.s;
    double curvature = MAX(fabs(self->from.curvature), fabs(self->to.curvature));
    double speed = MAX(fabs(es_place_speed(&self->from, self->offset)),
                       fabs(es_place_speed(&self->to, self->offset)));

    return curvature * speed * length * length / 8;
}

/* The triangle on a chord is highest when its two sides are equal: half the chord, times the
 * tangent of half the turn. An arc rises only half as high, and its own bound is then the less. */
double
es_leg_sag(const EsLeg *self)
{
    EsVec a = self->from.tangent;
    EsVec b = self->to.tangent;
    double triangle =
        es_vec_length(es_leg_chord(self)) / 2 * fabs(es_vec_cross(a, b)) / (1 + es_vec_dot(a, b));

    return MIN(triangle, es_leg_arc_sag(self));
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
skew_cb(const EsPlace *place, gconstpointer data)
{
    const EsVec *direction = data;

    return (EsSlope){ es_vec_cross(*direction, place->tangent),
                      place->curvature * es_vec_dot(*direction, place->tangent) };
}

gboolean
es_leg_find_parallel(const EsLeg *self, EsVec direction, EsPlace *place, gboolean *capped)
{
    if (!es_signs_differ(skew_cb(&self->from, &direction).value,
                         skew_cb(&self->to, &direction).value))
        return FALSE;
    *place = es_place_solve(self->element, skew_cb, &direction, &self->from, &self->to, capped);
    return TRUE;
}
