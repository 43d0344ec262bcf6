/* The lead of a place, divided by the cosine of its turn from a fixed direction, is stationary only
 * where the center of curvature is abreast of the point along that direction. Between two knots
 * the center moves one way, so that happens at most once, and parts at most two feet. */
#include "geometry/es-feet.h"

typedef struct {
    const EsElement *element;
    EsVec point;
    EsVec direction;
} Search;

ES_INLINE EsSlope
lead_cb(double s, gconstpointer data)
{
    const Search *search = data;
    EsPlace place = es_element_place(search->element, s);
    EsVec arm = es_vec_sub(place.point, search->point);

    return (EsSlope){ es_vec_dot(arm, place.tangent),
                      1 + place.curvature * es_vec_cross(place.tangent, arm) };
}

/* How far the center of curvature is to the left of the point, times the curvature. */
static inline double
center_side(const Search *search, const EsPlace *place)
{
    return es_vec_dot(search->direction, place->tangent) +
           place->curvature *
               es_vec_cross(search->direction, es_vec_sub(place->point, search->point));
}

static EsSlope
center_side_cb(double s, gconstpointer data)
{
    const Search *search = data;
    EsPlace place = es_element_place(search->element, s);

    return (EsSlope){ center_side(search, &place), NAN };
}

static EsPlace
foot_between(const Search *search, const EsPlace *from, const EsPlace *to, gboolean *capped)
{
    double s = es_solve(lead_cb, search, from->s, es_place_lead(from, search->point), to->s,
                        es_place_lead(to, search->point), capped);

    return es_element_place(search->element, s);
}

guint
es_feet_find(const EsElement *element, const EsPlace *from, const EsPlace *to, EsVec point,
             EsPlace feet[2], gboolean *capped)
{
    Search search = { element, point, from->tangent };
    double lead_from = es_place_lead(from, point);
    double lead_to = es_place_lead(to, point);
    guint count = 0;

    if (es_signs_differ(lead_from, lead_to)) {
        feet[0] = foot_between(&search, from, to, capped);
        return 1;
    }

    double side_from = center_side(&search, from);
    double side_to = center_side(&search, to);

    if (!es_signs_differ(side_from, side_to))
        return 0;

    EsPlace parting = es_element_place(
        element, es_solve(center_side_cb, &search, from->s, side_from, to->s, side_to, capped));
    double lead = es_place_lead(&parting, point);

    if (es_signs_differ(lead_from, lead))
        feet[count++] = foot_between(&search, from, &parting, capped);
    if (es_signs_differ(lead, lead_to))
        feet[count++] = foot_between(&search, &parting, to, capped);
    return count;
}

/* Takes `place` as a square foot if it is the nearest yet. */
static inline gboolean
offer(EsNearest *self, const EsPlace *place, EsVec point, double base)
{
    EsVec arm = es_vec_sub(point, place->point);
    double square = es_vec_dot(arm, arm);

    if (!(square < self->square))
        return FALSE;
    self->square = square;
    self->foot = (EsFoot){ ES_FOOT_SQUARE, base + place->s, es_vec_cross(arm, place->tangent) };
    return TRUE;
}

void
es_nearest_try_stretch(EsNearest *self, const EsElement *element, const EsPlace *from,
                       const EsPlace *to, double base)
{
    EsVec point = es_vec_sub(self->point, element->spec.start);
    EsPlace feet[2];
    guint count = es_feet_find(element, from, to, point, feet, NULL);

    for (guint i = 0; i < count; i++)
        offer(self, &feet[i], point, base);
    if (es_place_lead(from, point) == 0)
        offer(self, from, point, base);
    if (es_place_lead(to, point) == 0)
        offer(self, to, point, base);
}

void
es_nearest_try_end(EsNearest *self, const EsElement *element, EsFootKind kind, double base)
{
    const EsPlace *end = &element->knots[kind == ES_FOOT_BEFORE ? 0 : element->knot_count - 1];
    EsVec point = es_vec_sub(self->point, element->spec.start);
    double lead = es_place_lead(end, point);
    double outside = kind == ES_FOOT_BEFORE ? lead : -lead;

    if (outside > 0 && offer(self, end, point, base) && outside > es_tolerance_at(self->point)) {
        self->foot.kind = kind;
        self->foot.s -= lead;
    }
}

static void
offer_corner(EsNearest *self, const EsPlace *end, EsVec point, double distance, EsVec bisector)
{
    if (!offer(self, end, point, 0))
        return;
    self->foot.s = distance;
    if (fabs(es_place_lead(end, point)) > es_tolerance_at(self->point)) {
        self->foot.kind = ES_FOOT_CORNER;
        self->foot.offset =
            copysign(sqrt(self->square), es_vec_cross(es_vec_sub(point, end->point), bisector));
    }
}

void
es_nearest_try_joint(EsNearest *self, const EsElement *behind, const EsElement *ahead,
                     double distance, gboolean is_joined)
{
    const EsPlace *end = &behind->knots[behind->knot_count - 1];
    const EsPlace *start = &ahead->knots[0];
    EsVec from_behind = es_vec_sub(self->point, behind->spec.start);
    EsVec from_ahead = es_vec_sub(self->point, ahead->spec.start);
    gboolean is_beyond = es_place_lead(end, from_behind) < 0;
    gboolean is_before = es_place_lead(start, from_ahead) > 0;
    EsVec bisector = es_vec_add(end->tangent, start->tangent);

    if (is_before && (is_beyond || !is_joined))
        offer_corner(self, start, from_ahead, distance, is_joined ? bisector : start->tangent);
    if (is_beyond && !is_joined)
        offer_corner(self, end, from_behind, distance, end->tangent);
}

EsFoot
es_element_project(const EsElement *self, EsVec point)
{
    EsNearest nearest = es_nearest_start(point);

    for (guint i = 1; i < self->knot_count; i++)
        es_nearest_try_stretch(&nearest, self, &self->knots[i - 1], &self->knots[i], 0);
    es_nearest_try_end(&nearest, self, ES_FOOT_BEFORE, 0);
    es_nearest_try_end(&nearest, self, ES_FOOT_BEYOND, 0);
    return nearest.foot;
}
