#include "geometry/es-element-private.h"

#define MAX_CURVATURE 1e6
/* Limits on the length over the least radius. */
#define MAX_SWEEP 200
#define MAX_PARABOLA_SWEEP 2

/* The error allowed in a piece's unit tangent. That of its points is a tenth of this, times the
 * length: an error that swings to and fro integrates to little. */
#define FIT_TOLERANCE 1e-14
/* An arc of this many radians just fits one piece. */
#define PIECE_TURN 0.6
/* Four times what the sharpest valid element takes. */
#define MAX_PIECES 4096

static EsElementSpec
normalize(const EsElementSpec *given)
{
    EsElementSpec spec = *given;

    if (spec.kind == ES_ELEMENT_LINE)
        spec.curvature_start = 0;
    if (spec.kind == ES_ELEMENT_LINE || spec.kind == ES_ELEMENT_ARC)
        spec.curvature_end = spec.curvature_start;
    return spec;
}

static double
greatest_curvature(const EsElementSpec *spec)
{
    return MAX(fabs(spec->curvature_start), fabs(spec->curvature_end));
}

gboolean
es_element_spec_is_valid(const EsElementSpec *spec)
{
    EsElementSpec plain = normalize(spec);
    double limit = plain.kind == ES_ELEMENT_CUBIC_PARABOLA ? MAX_PARABOLA_SWEEP : MAX_SWEEP;

    /* Each comparison is false for a NAN. */
    return (guint) plain.kind <= ES_ELEMENT_CUBIC_PARABOLA &&
           fabs(plain.start.x) <= ES_MAX_LENGTH && fabs(plain.start.y) <= ES_MAX_LENGTH &&
           isfinite(plain.heading) && plain.length >= 0 && plain.length <= ES_MAX_LENGTH &&
           fabs(plain.curvature_start) <= MAX_CURVATURE &&
           fabs(plain.curvature_end) <= MAX_CURVATURE &&
           greatest_curvature(&plain) * plain.length <= limit;
}

/* The equal parts that keep each one's share of `sweep` within `limit`. */
static guint
count_parts(double sweep, double limit)
{
    return sweep > limit ? (guint) MIN(ceil(sweep / limit), MAX_PIECES) : 1;
}

static gboolean
fit_pieces(EsElement *self, EsVec direction)
{
    double length = self->spec.length;
    guint count = self->piece_count;
    /* A large turn is itself known only to its rounding. */
    double tolerance = FIT_TOLERANCE + 2 * DBL_EPSILON * greatest_curvature(&self->spec) * length;
    EsVec start = { 0, 0 };

    for (guint i = 0; i < count; i++) {
        double error = es_piece_fit(&self->pieces[i], &self->law, direction, length * i / count,
                                    length * (i + 1) / count, start);
        EsPair end = es_piece_point(&self->pieces[i], 1);

        if (error > tolerance && count < MAX_PIECES)
            return FALSE;
        g_warn_if_fail(!(error > tolerance));
        start = es_vec(end[0], end[1]);
    }
    return TRUE;
}

static void
place_knots(EsElement *self, EsVec direction)
{
    double length = self->spec.length;
    double ends[ES_LAW_MAX_BREAKS + 1];
    guint breaks = es_law_find_breaks(&self->law, ends);
    double from = 0;

    self->knots[0] = (EsPlace){ .tangent = direction };
    self->knot_count = 1;
    if (self->piece_count == 0) {
        self->knots[self->knot_count++] =
            (EsPlace){ length, 0, es_vec_scale(direction, length), direction };
        return;
    }

    self->knots[0].curvature = es_law_curvature(&self->law, 0);
    ends[breaks] = length;
    for (guint i = 0; i <= breaks; i++) {
        double to = ends[i];
        guint parts = count_parts(greatest_curvature(&self->spec) * (to - from), ES_MAX_KNOT_TURN);

        for (guint j = 1; j <= parts; j++)
            self->knots[self->knot_count++] =
                es_element_curved_place(self, j == parts ? to : from + (to - from) * j / parts);
        from = to;
    }
}

/* `direction` is the unit vector of the spec's heading. */
static EsElement *
build(const EsElementSpec *spec, EsVec direction)
{
    EsLaw law = es_law_from_spec(spec);
    double sweep = greatest_curvature(spec) * spec->length;
    guint pieces = law.kind == ES_ELEMENT_LINE ? 0 : count_parts(sweep, PIECE_TURN);
    /* Each break may add a part, and so may the rounding of the parts' shares. */
    guint knots = pieces == 0 ? 2 : count_parts(sweep, ES_MAX_KNOT_TURN) + ES_LAW_MAX_BREAKS + 2;
    EsElement *self = NULL;

    /* Helmert's law changes at the middle, which no piece may straddle. */
    if (law.kind == ES_ELEMENT_HELMERT)
        pieces *= 2;
    for (;; pieces *= 2) {
        self = g_malloc(sizeof *self + pieces * sizeof(EsPiece) + knots * sizeof(EsPlace));
        *self = (EsElement){
            .spec = *spec,
            .pieces_per_unit = pieces > 0 ? pieces / spec->length : 0,
            .piece_count = pieces,
            .knots = (EsPlace *) &self->pieces[pieces],
            .law = law,
        };
        if (fit_pieces(self, direction))
            break;
        g_free(self);
    }
    place_knots(self, direction);
    g_atomic_ref_count_init(&self->references);
    return self;
}

EsElement *
es_element_new(const EsElementSpec *spec)
{
    g_return_val_if_fail(es_element_spec_is_valid(spec), NULL);

    EsElementSpec plain = normalize(spec);

    return build(&plain, es_vec_from_heading(plain.heading));
}

EsElement *
es_element_new_segment(EsVec from, EsVec to)
{
    EsVec chord = es_vec_sub(to, from);
    double length = es_vec_length(chord);
    EsVec direction = length > 0 ? es_vec(chord.x / length, chord.y / length) : es_vec(1, 0);
    EsElementSpec spec = { ES_ELEMENT_LINE, from, es_vec_heading(direction), length, 0, 0 };
    EsElement *self = build(&spec, direction);

    self->knots[1].point = chord;
    return self;
}

EsElement *
es_element_new_arc(EsVec center, double radius, double from, double sweep)
{
    double side = sweep < 0 ? -1 : 1;
    EsVec radial = es_vec_from_heading(from);
    double curvature = side / radius;

    if (!(radius > 0) || !isfinite(curvature))
        return es_element_new_segment(center, center);

    EsElementSpec spec = {
        .kind = ES_ELEMENT_ARC,
        .start = es_vec_step(center, radial, radius),
        .heading = from + side * G_PI_2,
        .length = radius * MIN(fabs(sweep), MAX_SWEEP),
        .curvature_start = curvature,
        .curvature_end = curvature,
    };

    return build(&spec, es_vec_scale(es_vec_right(radial), -side));
}

EsElement *
es_element_ref(EsElement *self)
{
    g_atomic_ref_count_inc(&self->references);
    return self;
}

void
es_element_unref(EsElement *self)
{
    if (g_atomic_ref_count_dec(&self->references))
        g_free(self);
}

const EsElementSpec *
es_element_get_spec(const EsElement *self)
{
    return &self->spec;
}

EsVec
es_element_point(const EsElement *self, double s, double offset)
{
    double t = 0;

    if (!es_element_is_on_piece(self, s)) {
        EsPlace place = es_element_straight_place(self, s);

        return es_vec_add(self->spec.start, es_place_offset(&place, offset));
    }

    const EsPiece *piece = es_element_find_piece(self, s, &t);
    EsPair point = es_piece_point(piece, t);

    if (offset != 0) {
        EsPair along = es_piece_velocity(piece, t) * (2 * self->pieces_per_unit * offset);

        point += (EsPair){ along[1], -along[0] };
    }
    return es_vec(self->spec.start.x + point[0], self->spec.start.y + point[1]);
}

EsVec
es_element_tangent(const EsElement *self, double s)
{
    return es_element_place(self, s).tangent;
}

double
es_element_heading(const EsElement *self, double s)
{
    return self->spec.heading + es_law_turn(&self->law, CLAMP(s, 0, self->spec.length));
}

double
es_element_curvature(const EsElement *self, double s)
{
    return es_law_curvature(&self->law, CLAMP(s, 0, self->spec.length));
}
