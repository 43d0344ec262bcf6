#include "geometry/es-bow.h"

#include "geometry/es-place-solve.h"

void
es_bow_iter_init(EsBowIter *iter, const EsSpan *span)
{
    const EsElement *element = span->element;
    int count = (int) element->knot_count;

    iter->bow.element = element;
    iter->bow.offset = span->offset;
    iter->bow.to = es_element_place(element, span->from);
    iter->end = span->to;
    iter->step = span->from > span->to ? -1 : 1;
    iter->knot = iter->step > 0 ? 0 : count - 1;
    iter->at_cusp = FALSE;
    iter->done = FALSE;
    while (iter->knot >= 0 && iter->knot < count &&
           (element->knots[iter->knot].s - span->from) * iter->step <= 0)
        iter->knot += iter->step;
}

/* Ends the bow at its cusp, if it has one. */
static gboolean
stop_at_cusp(EsBow *bow)
{
    if (!es_signs_differ(es_place_speed(&bow->from, bow->offset),
                         es_place_speed(&bow->to, bow->offset)))
        return FALSE;
    bow->to =
        es_element_place(bow->element, es_law_find_curvature(&bow->element->law, -1 / bow->offset,
                                                             bow->from.s, bow->to.s));
    return TRUE;
}

const EsBow *
es_bow_iter_next(EsBowIter *iter)
{
    EsBow *bow = &iter->bow;
    const EsElement *element = bow->element;

    if (iter->done)
        return NULL;

    gboolean to_knot = iter->knot >= 0 && iter->knot < (int) element->knot_count &&
                       (iter->end - element->knots[iter->knot].s) * iter->step > 0;

    bow->from = es_element_place(bow->element, bow->to.s);
    bow->to = to_knot ? element->knots[iter->knot] : es_element_place(bow->element, iter->end);
    if (MIN(bow->from.s, bow->to.s) < 0 || MAX(bow->from.s, bow->to.s) > element->spec.length)
        bow->from.curvature = bow->to.curvature = 0;

    iter->at_cusp = !iter->at_cusp && stop_at_cusp(bow);
    if (!iter->at_cusp) {
        iter->knot += iter->step;
        iter->done = !to_knot;
    }
    return bow;
}

double
es_bow_sense(const EsBow *self)
{
    return copysign(1, es_place_speed(&self->from, self->offset) +
                           es_place_speed(&self->to, self->offset));
}

void
es_bow_halve(const EsBow *self, EsBow *first, EsBow *second)
{
    *first = *second = *self;
    first->to = second->from = es_element_place(self->element, (self->from.s + self->to.s) / 2);
}

/* A curve of length l and curvature at most k stays within k l² / 8 of its chord. */
double
es_bow_arc_sag(const EsBow *self)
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
es_bow_sag(const EsBow *self)
{
    EsVec a = self->from.tangent;
    EsVec b = self->to.tangent;
    double triangle =
        es_vec_length(es_bow_chord(self)) / 2 * fabs(es_vec_cross(a, b)) / (1 + es_vec_dot(a, b));

    return MIN(triangle, es_bow_arc_sag(self));
}

EsBox
es_bow_hull(const EsBow *self)
{
    EsVec a = self->from.tangent;
    EsVec b = self->to.tangent;
    EsVec start = es_bow_ground(self, &self->from);
    EsBox box = es_box_add((EsBox){ start, start }, es_bow_ground(self, &self->to));

    /* A bow that is nowhere parallel to an axis stays in the box of its ends. */
    if (es_signs_differ(a.x, b.x) || es_signs_differ(a.y, b.y))
        return es_box_grow(box, es_bow_sag(self));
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
es_bow_find_parallel(const EsBow *self, EsVec direction, EsPlace *place, gboolean *capped)
{
    if (!es_signs_differ(skew_cb(&self->from, &direction).value,
                         skew_cb(&self->to, &direction).value))
        return FALSE;
    *place = es_place_solve(self->element, skew_cb, &direction, &self->from, &self->to, capped);
    return TRUE;
}
