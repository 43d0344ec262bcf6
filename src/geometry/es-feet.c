/* The lead of a place, divided by the cosine of its turn from a fixed direction, is stationary only
 * where the center of curvature is abreast of the point along that direction. Between two knots
 * the center moves one way, so that happens at most once, and parts at most two feet. */
#include "geometry/es-feet.h"

#include "geometry/es-place-solve.h"

typedef struct {
    EsVec point;
    EsVec direction;
} Sighting;

ES_INLINE EsSlope
lead_cb(const EsPlace *place, gconstpointer data)
{
    EsVec arm = es_vec_sub(place->point, *(const EsVec *) data);

    return (EsSlope){ es_vec_dot(arm, place->tangent),
                      1 + place->curvature * es_vec_cross(place->tangent, arm) };
}

/* How far the center of curvature is to the left of the point, times the curvature. */
ES_INLINE EsSlope
center_side_cb(const EsPlace *place, gconstpointer data)
{
    const Sighting *sighting = data;
    EsVec arm = es_vec_sub(place->point, sighting->point);

    return (EsSlope){ es_vec_dot(sighting->direction, place->tangent) +
                          place->curvature * es_vec_cross(sighting->direction, arm),
                      NAN };
}

/* For a stretch whose ends have no foot between them by their signs alone. */
static guint
find_pair(const EsElement *element, const EsPlace *from, const EsPlace *to, EsVec point,
          EsPlace feet[2], gboolean *capped)
{
    Sighting sighting = { point, from->tangent };
    guint count = 0;

    if (!es_signs_differ(center_side_cb(from, &sighting).value,
                         center_side_cb(to, &sighting).value))
        return 0;

    EsPlace stops[] = { *from, es_place_solve(element, center_side_cb, &sighting, from, to, capped),
                        *to };

    for (const EsPlace *stop = stops; stop < stops + 2; stop++) {
        if (es_signs_differ(es_place_lead(stop, point), es_place_lead(stop + 1, point)))
            feet[count++] = es_place_solve(element, lead_cb, &point, stop, stop + 1, capped);
    }
    return count;
}

guint
es_feet_find(const EsElement *element, const EsPlace *from, const EsPlace *to, EsVec point,
             EsPlace feet[2], gboolean *capped)
{
    if (!es_signs_differ(es_place_lead(from, point), es_place_lead(to, point)))
        return find_pair(element, from, to, point, feet, capped);
    feet[0] = es_place_solve(element, lead_cb, &point, from, to, capped);
    return 1;
}

static inline double
square_to(const EsPlace *place, EsVec point)
{
    EsVec arm = es_vec_sub(point, place->point);

    return es_vec_dot(arm, arm);
}

/* Takes `place` as a square foot if it is the nearest yet. */
static inline gboolean
offer(EsNearest *self, const EsPlace *place, EsVec point, double base)
{
    EsVec arm = es_vec_sub(point, place->point);
    double square = square_to(place, point);

    if (!(square < self->square))
        return FALSE;
    self->square = square;
    self->foot = (EsFoot){ ES_FOOT_SQUARE, base + place->s, es_vec_cross(arm, place->tangent) };
    return TRUE;
}

gboolean
es_nearest_try_stretch(EsNearest *self, const EsElement *element, const EsPlace *from, double base)
{
    const EsPlace *to = from + 1;
    EsVec point = es_vec_sub(self->point, element->spec.start);
    double lead_from = es_place_lead(from, point);
    double lead_to = es_place_lead(to, point);
    EsPlace feet[2];

    if (lead_from < 0 && lead_to > 0) {
        EsPlace foot = es_place_solve(element, lead_cb, &point, from, to, NULL);

        offer(self, &foot, point, base);
        return FALSE;
    }

    /* If the distance rises from the start and falls to the end, the one foot is the farthest. */
    guint count =
        lead_from > 0 && lead_to < 0 ? 0 : find_pair(element, from, to, point, feet, NULL);

    for (guint i = 0; i < count; i++)
        offer(self, &feet[i], point, base);
    if (lead_from == 0)
        offer(self, from, point, base);
    if (lead_to == 0)
        offer(self, to, point, base);

    double end_square = MIN(square_to(from, point), square_to(to, point));

    self->end_square = MIN(self->end_square, end_square);
    return end_square < self->square;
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
        es_nearest_try_stretch(&nearest, self, &self->knots[i - 1], 0);
    es_nearest_try_end(&nearest, self, ES_FOOT_BEFORE, 0);
    es_nearest_try_end(&nearest, self, ES_FOOT_BEYOND, 0);
    return nearest.foot;
}
