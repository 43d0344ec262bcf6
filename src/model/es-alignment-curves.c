/* An alignment's key points and curves, read from its elements. */
#include "geometry/es-degrees.h"
#include "model/es-alignment-private.h"

/* A tenth of a second of arc: less than this between two lines is no angle point. */
#define NO_ANGLE 5e-7

typedef enum {
    TANGENT,
    CIRCLE,
    SPIRAL,
} Shape;

static const EsElementSpec *
spec_at(const EsAlignment *self, guint index)
{
    return es_element_get_spec(es_chain_get_element(self->chain, index));
}

static Shape
shape_of(const EsElementSpec *spec)
{
    if (spec->kind == ES_ELEMENT_LINE)
        return TANGENT;
    return spec->kind == ES_ELEMENT_ARC ? CIRCLE : SPIRAL;
}

static const char *
name_joint(const EsElementSpec *back, const EsElementSpec *ahead)
{
    static const char *const codes[3][3] = {
        [TANGENT] = { "PI", "PC", "TS" },
        [CIRCLE] = { "PT", "PCC", "CS" },
        [SPIRAL] = { "ST", "SC", "SS" },
    };
    Shape from = shape_of(back);
    Shape to = shape_of(ahead);

    if (from == TANGENT && to == TANGENT &&
        fabs(remainder(ahead->heading - back->heading, 2 * G_PI)) < NO_ANGLE)
        return "POT";
    if (from == CIRCLE && to == CIRCLE && back->curvature_end * ahead->curvature_start < 0)
        return "PRC";
    /* A spiral's straight end is a TS or an ST, even where the tangent there has no length. */
    if (from == CIRCLE && to == SPIRAL && ahead->curvature_start == 0)
        return "TS";
    if (from == SPIRAL && to == CIRCLE && back->curvature_end == 0)
        return "ST";
    return codes[from][to];
}

static void
add_key_point(EsAlignment *self, const char *code, double distance, EsVec at)
{
    EsKeyPoint point = { code, distance, at };

    g_array_append_val(self->key_points, point);
}

/* Adds those from the region `next` on that start by `distance`, and returns the next after. */
static guint
add_equations(EsAlignment *self, guint next, double distance)
{
    for (; next < self->regions->len; next++) {
        double from = g_array_index(self->regions, EsRegion, next).from;

        if (from > distance)
            break;
        add_key_point(self, "EQ", from, es_chain_point(self->chain, from, 0));
    }
    return next;
}

void
es_alignment_make_key_points(EsAlignment *self)
{
    double length = es_chain_get_length(self->chain);
    guint region = 1;

    add_key_point(self, "POB", 0, spec_at(self, 0)->start);
    for (guint i = 1; i < es_chain_get_count(self->chain); i++) {
        const EsElementSpec *spec = spec_at(self, i);
        double distance = es_chain_get_start(self->chain, i);

        region = add_equations(self, region, distance);
        add_key_point(self, name_joint(spec_at(self, i - 1), spec), distance, spec->start);
    }
    add_equations(self, region, length);
    add_key_point(self, "POE", length, es_chain_point(self->chain, length, 0));
}

/* The element at `index`, if it has that shape and starts by bending as `curvature` does. */
static const EsElementSpec *
goes_on(const EsAlignment *self, guint index, Shape shape, double curvature)
{
    const EsElementSpec *spec =
        index < es_chain_get_count(self->chain) ? spec_at(self, index) : NULL;

    return spec && shape_of(spec) == shape && spec->curvature_start * curvature > 0 ? spec : NULL;
}

/* Takes a spiral in, an arc and a spiral out, of which any two may be missing. */
static EsCurve
gather_curve(const EsAlignment *self, guint first)
{
    const EsElementSpec *spec = spec_at(self, first);
    EsCurve curve = { .first = first };
    double curvature = spec->curvature_start;

    if (shape_of(spec) == SPIRAL && (fabs(spec->curvature_end) >= fabs(curvature) ||
                                     goes_on(self, first + 1, CIRCLE, spec->curvature_end))) {
        curve.spiral_in = spec->length;
        curvature = spec->curvature_end;
        curve.count++;
    }
    spec = goes_on(self, first + curve.count, CIRCLE, curvature);
    if (spec) {
        curvature = spec->curvature_start;
        curve.count++;
    }
    spec = goes_on(self, first + curve.count, SPIRAL, curvature);
    if (spec) {
        curve.spiral_out = spec->length;
        curve.count++;
    }
    curve.count = MAX(curve.count, 1);
    curve.radius = 1 / fabs(curvature);
    return curve;
}

static void
measure_curve(const EsAlignment *self, EsCurve *curve)
{
    const EsElementSpec *first = spec_at(self, curve->first);
    const EsElement *last = es_chain_get_element(self->chain, curve->first + curve->count - 1);
    double last_length = es_element_get_spec(last)->length;
    EsVec back = es_vec_from_heading(first->heading);
    EsVec ahead = es_element_tangent(last, last_length);
    EsVec chord = es_vec_sub(es_element_point(last, last_length, 0), first->start);
    double turn = 0;

    for (guint i = curve->first; i < curve->first + curve->count; i++) {
        const EsElement *element = es_chain_get_element(self->chain, i);

        turn +=
            es_element_heading(element, spec_at(self, i)->length) - es_element_heading(element, 0);
    }
    curve->turn = turn > 0 ? ES_TURN_LEFT : ES_TURN_RIGHT;
    curve->delta = es_degrees(fabs(turn));
    curve->has_pi = fabs(turn) > NO_ANGLE && fabs(turn) < G_PI - NO_ANGLE;
    if (curve->has_pi) {
        curve->pi =
            es_vec_step(first->start, back, es_vec_cross(chord, ahead) / es_vec_cross(back, ahead));
        curve->has_pi = es_place_is_sane(curve->pi);
    }
}

void
es_alignment_make_curves(EsAlignment *self)
{
    for (guint i = 0; i < es_chain_get_count(self->chain);) {
        const EsElementSpec *spec = spec_at(self, i);
        EsCurve curve;

        if (spec->curvature_start == 0 && spec->curvature_end == 0) {
            i++;
            continue;
        }
        curve = gather_curve(self, i);
        measure_curve(self, &curve);
        g_array_append_val(self->curves, curve);
        i += curve.count;
    }
}
