#include "geometry/es-shortcut.h"

/* Nearer an end than this, only the leads at the knots say which side of it a foot is on. */
#define MARGIN 1e-5
/* A clothoid's foot is its only one if no place on it is this share of the least radius away. */
#define MAX_REACH 0.9
/* Within that reach, the series' terms are lost in rounding before this. */
#define MAX_TERMS 48
/* After this many steps, the element is asked. */
#define MAX_STEPS 8
/* As a share of the length. */
#define LAST_STEP 1e-5

EsShortcut
es_shortcut_from_element(const EsElement *element, double base)
{
    const EsLaw *law = &element->law;
    /* An angle about the center tells apart only the places of half a turn. */
    gboolean has_shortcut = law->kind <= ES_ELEMENT_CLOTHOID && fabs(law->start) * law->length < 3;

    return (EsShortcut){
        .start = element->spec.start,
        .tangent = element->knots->tangent,
        .curvature = element->knots->curvature,
        .rate = law->kind == ES_ELEMENT_CLOTHOID ? law->change / law->length : 0,
        .length = has_shortcut ? law->length : 0,
        .base = base,
    };
}

/* Where the foot would be if the element went on, and the square of the distance to the element. */
typedef struct {
    double s;
    double offset;
    double square;
} Foot;

static inline Foot
foot_on_tangent(EsVec arm, EsVec tangent)
{
    double offset = es_vec_cross(arm, tangent);

    return (Foot){ es_vec_dot(arm, tangent), offset, offset * offset };
}

static Foot
foot_on_line(const EsShortcut *self, EsVec arm)
{
    Foot foot = foot_on_tangent(arm, self->tangent);
    double past = foot.s - CLAMP(foot.s, 0, self->length);

    foot.square += past * past;
    return foot;
}

static Foot
foot_on_arc(const EsShortcut *self, EsVec arm)
{
    Foot foot = foot_on_tangent(arm, self->tangent);
    double curvature = self->curvature;
    /* From the center, in radii. The offset's form loses no digits to a large radius. */
    EsVec radial = { 1 + curvature * foot.offset, curvature * foot.s };
    double radii = es_vec_length(radial);

    foot.s = (radial.x > 0 ? atan(radial.y / radial.x) : es_vec_heading(radial)) / curvature;
    foot.offset = (2 * foot.offset + curvature * es_vec_dot(arm, arm)) / (1 + radii);
    foot.square = foot.offset * foot.offset;
    if (foot.s < 0 || foot.s > self->length) {
        double chord = 2 * sin(curvature * (foot.s - self->length) / 2) / curvature;

        foot.square = MIN(es_vec_dot(arm, arm), foot.square + radii * chord * chord);
    }
    return foot;
}

/* Moves along a clothoid by Taylor's series. The tangent turns at the rate of the curvature, so
 * each term follows from the two before; the sum ends when two in a row are lost in rounding. */
static inline void
advance(EsPlace *place, double rate, double s)
{
    double step = s - place->s;
    EsPair turn = (EsPair){ -1, 1 } * (place->curvature * step);
    EsPair twist = (EsPair){ -1, 1 } * (rate * step * step);
    EsPair before = { 0, 0 };
    EsPair term = { place->tangent.x, place->tangent.y };
    EsPair tangent = term;
    EsPair chord = term;
    double share = 1;

    for (int k = 1; k < MAX_TERMS; k++) {
        EsPair swapped = { term[1], term[0] };

        term = swapped * (turn * share) + before * (twist * share);
        before = swapped;
        share = 1.0 / (k + 1);
        tangent += term;
        chord += term * share;

        EsPair squares = term * term + before * before;

        if (squares[0] + squares[1] < 1e-30)
            break;
    }
    place->s = s;
    place->curvature += rate * step;
    place->point = es_vec_step(place->point, es_vec(chord[0], chord[1]), step);
    place->tangent = es_vec(tangent[0], tangent[1]);
}

/* By Halley's method. Its s is NAN if there is no one foot to be had so. */
static Foot
foot_on_clothoid(const EsShortcut *self, EsVec arm)
{
    double sharpest = MAX(fabs(self->curvature), fabs(self->curvature + self->rate * self->length));
    EsPlace place = { 0, self->curvature, { 0, 0 }, self->tangent };
    int steps = sharpest * (es_vec_length(arm) + self->length) < MAX_REACH ? MAX_STEPS : 0;

    while (steps-- > 0) {
        Foot foot = foot_on_tangent(es_vec_sub(arm, place.point), place.tangent);
        double speed = es_place_speed(&place, foot.offset);
        double bow = self->rate * foot.offset - place.curvature * place.curvature * foot.s;
        double step = foot.s * speed / MAX(speed * speed + foot.s * bow / 2, speed * speed / 2);
        double next = CLAMP(place.s + step, 0, self->length);

        if (next == place.s)
            return (Foot){ place.s + step, foot.offset, foot.square + foot.s * foot.s };
        /* What so short a step leaves is of the order of its cube. */
        if (next == place.s + step && fabs(step) < LAST_STEP * self->length) {
            double offset = foot.offset + place.curvature * step * foot.s / 2;

            return (Foot){ next, offset, offset * offset };
        }
        advance(&place, self->rate, next);
    }
    return (Foot){ .s = NAN };
}

gboolean
es_shortcut_try(const EsShortcut *self, EsNearest *nearest)
{
    EsVec arm = es_vec_sub(nearest->point, self->start);
    Foot foot;

    if (self->length == 0)
        return FALSE;
    if (self->rate != 0)
        foot = foot_on_clothoid(self, arm);
    else if (self->curvature != 0)
        foot = foot_on_arc(self, arm);
    else
        foot = foot_on_line(self, arm);

    if (foot.s < -MARGIN || foot.s > self->length + MARGIN) {
        nearest->end_square = MIN(nearest->end_square, foot.square);
        return TRUE;
    }
    if (!(foot.s > MARGIN && foot.s < self->length - MARGIN))
        return FALSE;
    if (foot.square < nearest->square) {
        nearest->square = foot.square;
        nearest->foot = (EsFoot){ ES_FOOT_SQUARE, self->base + foot.s, foot.offset };
    }
    return TRUE;
}
