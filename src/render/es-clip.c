#include "render/es-clip.h"

enum {
    N_SIDES = 4
};

/* How far `point` is on the inner side of one of the box's sides. */
static double
get_depth(const EsBox *box, int side, EsVec point)
{
    switch (side) {
    case 0:
        return point.x - box->min.x;
    case 1:
        return box->max.x - point.x;
    case 2:
        return point.y - box->min.y;
    default:
        return box->max.y - point.y;
    }
}

/* Measured from the nearer end, since the other may be so far off that it has no digits here. */
static EsVec
cross_side(EsVec a, double depth_a, EsVec b, double depth_b)
{
    if (fabs(depth_a) <= fabs(depth_b))
        return es_vec_lerp(a, b, depth_a / (depth_a - depth_b));
    return es_vec_lerp(b, a, depth_b / (depth_b - depth_a));
}

gboolean
es_clip_segment(EsBox box, EsVec *from, EsVec *to)
{
    if (!isfinite(from->x + from->y + to->x + to->y))
        return FALSE;
    for (int side = 0; side < N_SIDES; side++) {
        double depth_from = get_depth(&box, side, *from);
        double depth_to = get_depth(&box, side, *to);

        if (depth_from < 0 && depth_to < 0)
            return FALSE;
        if (depth_from < 0 || depth_to < 0)
            *(depth_from < 0 ? from : to) = cross_side(*from, depth_from, *to, depth_to);
    }
    return TRUE;
}

/* Sutherland and Hodgman's method, a side at a time. */
void
es_clip_polygon(EsBox box, GArray *polygon)
{
    for (int side = 0; side < N_SIDES && polygon->len > 0; side++) {
        guint count = polygon->len;
        EsVec last = g_array_index(polygon, EsVec, count - 1);

        for (guint i = 0; i < count; i++) {
            EsVec next = g_array_index(polygon, EsVec, i);
            double depth_last = get_depth(&box, side, last);
            double depth_next = get_depth(&box, side, next);

            if ((depth_last < 0) != (depth_next < 0)) {
                EsVec crossing = cross_side(last, depth_last, next, depth_next);

                g_array_append_val(polygon, crossing);
            }
            if (depth_next >= 0)
                g_array_append_val(polygon, next);
            last = next;
        }
        g_array_remove_range(polygon, 0, count);
    }
}

EsVec
es_polygon_measure(const GArray *polygon, double *area)
{
    EsVec moment = { 0, 0 };
    double twice_area = 0;

    for (guint i = 0; i < polygon->len; i++) {
        EsVec a = g_array_index(polygon, EsVec, i);
        EsVec b = g_array_index(polygon, EsVec, (i + 1) % polygon->len);

        twice_area += es_vec_cross(a, b);
        moment = es_vec_step(moment, es_vec_add(a, b), es_vec_cross(a, b));
    }
    if (area != NULL)
        *area = fabs(twice_area) / 2;
    return es_vec_scale(moment, 1 / (3 * twice_area));
}
