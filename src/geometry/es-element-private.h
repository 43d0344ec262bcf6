/* Inside an element. Points here are measured from the element's start, along the ground's axes. */
#pragma once

#include "geometry/es-piece.h"
#include "geometry/es-solve.h"

/* The most that an element turns between two knots, in radians. */
#define ES_MAX_KNOT_TURN 0.5
/* Elements whose ends are nearer than this are one curve, with no way through between them. */
#define ES_MAX_BRIDGE 0.01

typedef struct {
    double s;
    double curvature;
    EsVec point;
    EsVec tangent;
} EsPlace;

struct EsElement {
    EsElementSpec spec;
    double pieces_per_unit;
    guint piece_count; /* all of one length; a line has none */
    guint knot_count;  /* at least the two ends */
    /* Between two knots the curvature keeps its sign and is monotone. */
    EsPlace *knots;
    EsLaw law;
    gatomicrefcount references;
    EsPiece pieces[];
};

/* The piece that holds an s inside a curved element, and the t on it. */
ES_INLINE const EsPiece *
es_element_find_piece(const EsElement *self, double s, double *t)
{
    double position = s * self->pieces_per_unit;
    int index = MIN((int) position, (int) self->piece_count - 1);

    *t = 2 * position - (2 * index + 1);
    return &self->pieces[index];
}

static inline gboolean
es_element_is_on_piece(const EsElement *self, double s)
{
    return self->piece_count > 0 && s > 0 && s < self->spec.length;
}

/* For an s that is on no piece: on a line, at an end, or on an end's tangent produced. */
static inline EsPlace
es_element_straight_place(const EsElement *self, double s)
{
    const EsPlace *end = &self->knots[s < self->spec.length ? 0 : self->knot_count - 1];

    return (EsPlace){ s, s == end->s ? end->curvature : 0,
                      es_vec_step(end->point, end->tangent, s - end->s), end->tangent };
}

ES_INLINE EsPlace
es_element_curved_place(const EsElement *self, double s)
{
    const EsLaw *law = &self->law;
    double t = 0;
    const EsPiece *piece = es_element_find_piece(self, s, &t);
    EsPair point = es_piece_point(piece, t);
    EsPair tangent = es_piece_velocity(piece, t) * (2 * self->pieces_per_unit);
    double curvature = law->kind <= ES_ELEMENT_CLOTHOID
                           ? law->start + law->change * (s / law->length)
                           : es_law_curvature(law, s);

    return (EsPlace){ s, curvature, { point[0], point[1] }, { tangent[0], tangent[1] } };
}

/* For any s. */
ES_INLINE EsPlace
es_element_place(const EsElement *self, double s)
{
    return es_element_is_on_piece(self, s) ? es_element_curved_place(self, s)
                                           : es_element_straight_place(self, s);
}

static inline EsVec
es_place_offset(const EsPlace *self, double offset)
{
    return es_vec_step(self->point, es_vec_right(self->tangent), offset);
}

/* The offset curve's length for each unit of s; negative past the center of curvature. */
static inline double
es_place_speed(const EsPlace *self, double offset)
{
    return 1 + offset * self->curvature;
}

/* How near two things about `point` must be to coincide: 1e-9, and four of its roundings. */
static inline double
es_tolerance_at(EsVec point)
{
    return 1e-9 + 4 * DBL_EPSILON * MAX(fabs(point.x), fabs(point.y));
}
