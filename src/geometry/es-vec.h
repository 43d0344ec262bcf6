/* Points, vectors and boxes in the plane.
 *
 * On the ground x is the easting and y the northing. A heading is in radians, counter-clockwise
 * from +x; an azimuth is in degrees, clockwise from north.
 */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
    double x;
    double y;
} EsVec;

/* Empty when min.x > max.x. */
typedef struct {
    EsVec min;
    EsVec max;
} EsBox;

#define ES_BOX_EMPTY ((EsBox){ { INFINITY, INFINITY }, { -INFINITY, -INFINITY } })

static inline EsVec
es_vec(double x, double y)
{
    return (EsVec){ x, y };
}

static inline EsVec
es_vec_add(EsVec a, EsVec b)
{
    return (EsVec){ a.x + b.x, a.y + b.y };
}

static inline EsVec
es_vec_sub(EsVec a, EsVec b)
{
    return (EsVec){ a.x - b.x, a.y - b.y };
}

static inline EsVec
es_vec_scale(EsVec a, double factor)
{
    return (EsVec){ a.x * factor, a.y * factor };
}

/* from + distance × direction. */
static inline EsVec
es_vec_step(EsVec from, EsVec direction, double distance)
{
    return (EsVec){ from.x + direction.x * distance, from.y + direction.y * distance };
}

static inline EsVec
es_vec_lerp(EsVec a, EsVec b, double share)
{
    return es_vec_step(a, es_vec_sub(b, a), share);
}

/* A quarter turn clockwise: the side of positive offsets. */
static inline EsVec
es_vec_right(EsVec a)
{
    return (EsVec){ a.y, -a.x };
}

static inline double
es_vec_dot(EsVec a, EsVec b)
{
    return a.x * b.x + a.y * b.y;
}

/* Positive when b points to the left of a. */
static inline double
es_vec_cross(EsVec a, EsVec b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double
es_vec_length(EsVec a)
{
    return sqrt(es_vec_dot(a, a));
}

static inline double
es_vec_distance(EsVec a, EsVec b)
{
    return es_vec_length(es_vec_sub(a, b));
}

static inline EsVec
es_vec_from_heading(double heading)
{
    return (EsVec){ cos(heading), sin(heading) };
}

static inline double
es_vec_heading(EsVec a)
{
    return atan2(a.y, a.x);
}

/* From −π to π, counter-clockwise. */
static inline double
es_vec_angle_between(EsVec from, EsVec to)
{
    return atan2(es_vec_cross(from, to), es_vec_dot(from, to));
}

static inline gboolean
es_box_is_empty(EsBox box)
{
    return box.min.x > box.max.x;
}

static inline EsBox
es_box_union(EsBox a, EsBox b)
{
    return (EsBox){ { MIN(a.min.x, b.min.x), MIN(a.min.y, b.min.y) },
                    { MAX(a.max.x, b.max.x), MAX(a.max.y, b.max.y) } };
}

static inline EsBox
es_box_add(EsBox box, EsVec point)
{
    return es_box_union(box, (EsBox){ point, point });
}

static inline EsBox
es_box_grow(EsBox box, double margin)
{
    return (EsBox){ { box.min.x - margin, box.min.y - margin },
                    { box.max.x + margin, box.max.y + margin } };
}

static inline gboolean
es_box_overlaps(EsBox a, EsBox b)
{
    return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline gboolean
es_box_contains(EsBox box, EsVec point)
{
    return es_box_overlaps(box, (EsBox){ point, point });
}
