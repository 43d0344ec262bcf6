/* A span against a span, one pair of bows at a time.
 *
 * Two bows turn so little that both are graphs over the axis that bisects them. Along that axis the
 * gap between them rises with the difference of the sines of their slopes, and that difference
 * rises at the rate of the difference of their curvatures. Slopes and curvatures are monotone, so
 * the ends of an interval bound them; it is halved until they show the gap to be monotone, to turn
 * once, or to stay clear of zero.
 */
#include "geometry/es-hits.h"

/* For one pair of bows. The need grows as the cube root of the turn × the length ÷ the gap. */
#define MAX_HALVINGS 100000
#define MAX_DEPTH 60

typedef struct {
    const EsBow *bow;
    EsVec origin; /* the element's start, from the first element's */
    EsVec axis;
    double facing; /* 1 if the element's tangent points up the axis, or -1 */
    double sense;
} Graph;

typedef struct {
    double s;
    double y;
    double sine;
    double bend; /* positive when it curves upwards */
    EsVec at;
} Ordinate;

typedef struct {
    double x;
    Ordinate a;
    Ordinate b;
} Section;

typedef struct {
    EsHits *hits;
    Graph a;
    Graph b;
    guint halvings;
} Pair;

typedef struct {
    const Graph *graph;
    double x;
} Goal;

typedef struct {
    double low;
    double high;
} Range;

static EsVec
graph_point(const Graph *self, const EsPlace *place)
{
    return es_vec_add(self->origin, es_place_offset(place, self->bow->offset));
}

static double
graph_x(const Graph *self, const EsPlace *place)
{
    return es_vec_dot(self->axis, graph_point(self, place));
}

static EsSlope
x_miss_cb(double s, gconstpointer data)
{
    const Goal *goal = data;
    const Graph *graph = goal->graph;
    EsPlace place = es_element_place(graph->bow->element, s);

    return (EsSlope){ graph_x(graph, &place) - goal->x,
                      es_vec_dot(graph->axis, place.tangent) *
                          es_place_speed(&place, graph->bow->offset) };
}

/* An x outside the bow gets its nearer end. */
static Ordinate
graph_at(const Graph *self, double x, gboolean *capped)
{
    const EsBow *bow = self->bow;
    Goal goal = { self, x };
    double miss_from = graph_x(self, &bow->from) - x;
    double miss_to = graph_x(self, &bow->to) - x;
    EsPlace place = fabs(miss_from) <= fabs(miss_to) ? bow->from : bow->to;

    if (es_signs_differ(miss_from, miss_to))
        place = es_element_place(bow->element,
                                 es_solve(x_miss_cb, &goal, bow->from.s,
                                          (EsSlope){ miss_from, NAN }, bow->to.s, miss_to, capped));

    /* At a cusp the speed is zero, and its rounding may have either sign. */
    double speed = self->sense * MAX(fabs(es_place_speed(&place, bow->offset)), DBL_EPSILON);

    return (Ordinate){
        .s = place.s,
        .y = es_vec_cross(self->axis, graph_point(self, &place)),
        .sine = self->facing * es_vec_cross(self->axis, place.tangent),
        .bend = self->facing * place.curvature / speed,
        .at = es_bow_ground(bow, &place),
    };
}

static Section
section_at(const Pair *self, double x)
{
    return (Section){ x, graph_at(&self->a, x, &self->hits->capped),
                      graph_at(&self->b, x, &self->hits->capped) };
}

static double
gap_of(const Section *section)
{
    return section->a.y - section->b.y;
}

static double
skew_of(const Section *section)
{
    return section->a.sine - section->b.sine;
}

static double
slope_from_sine(double sine)
{
    return sine / sqrt(1 - sine * sine);
}

static EsSlope
sloped_gap_of(const Section *section)
{
    return (EsSlope){ gap_of(section),
                      slope_from_sine(section->a.sine) - slope_from_sine(section->b.sine) };
}

static EsSlope
gap_cb(double x, gconstpointer data)
{
    Section section = section_at(data, x);

    return sloped_gap_of(&section);
}

static EsSlope
skew_cb(double x, gconstpointer data)
{
    Section section = section_at(data, x);

    return (EsSlope){ skew_of(&section), section.a.bend - section.b.bend };
}

static EsProbe
probe_from_section(const Section *section)
{
    return (EsProbe){ section->a.s,     section->b.s,    section->a.at,  gap_of(section),
                      skew_of(section), section->a.bend, section->b.bend };
}

static void
cross_step(Pair *self, const Section *from_section, const Section *to_section)
{
    EsProbe from = probe_from_section(from_section);
    EsProbe to = probe_from_section(to_section);

    if (es_signs_differ(from.gap, to.gap)) {
        Section section =
            section_at(self, es_solve(gap_cb, self, from_section->x, sloped_gap_of(from_section),
                                      to_section->x, to.gap, &self->hits->capped));
        EsProbe root = probe_from_section(&section);

        es_hits_add_step(self->hits, &from, &to, &root);
    } else if (es_hits_in_step(self->hits, from.gap, to.gap)) {
        es_hits_add_step(self->hits, &from, &to, NULL);
    }
}

/* For an interval in which the two are parallel at most once. */
static void
cross_turning_once(Pair *self, const Section *from, const Section *to)
{
    if (es_signs_differ(skew_of(from), skew_of(to))) {
        Section parallel =
            section_at(self, es_solve(skew_cb, self, from->x, (EsSlope){ skew_of(from), NAN },
                                      to->x, skew_of(to), &self->hits->capped));

        cross_step(self, from, &parallel);
        cross_step(self, &parallel, to);
    } else {
        cross_step(self, from, to);
    }
}

/* The range of a - b, each of which is monotone between two values. */
static Range
difference_range(double a_from, double a_to, double b_from, double b_to)
{
    return (Range){ MIN(a_from, a_to) - MAX(b_from, b_to), MAX(a_from, a_to) - MIN(b_from, b_to) };
}

static gboolean
excludes_zero(Range range)
{
    return range.low > 0 || range.high < 0;
}

static double
magnitude(Range range)
{
    return MAX(fabs(range.low), fabs(range.high));
}

/* A bound on the slope of the gap, from one on the skew. */
static double
steepest_gap(const Section *from, const Section *to, double skew)
{
    double sine =
        MAX(MAX(fabs(from->a.sine), fabs(to->a.sine)), MAX(fabs(from->b.sine), fabs(to->b.sine)));
    double cosine = sqrt(1 - sine * sine);

    return skew / (cosine * cosine * cosine);
}

static void
cross_interval(Pair *self, const Section *from, const Section *to, int depth)
{
    double width = to->x - from->x;
    double tolerance = self->hits->tolerance;
    Range bend = difference_range(from->a.bend, to->a.bend, from->b.bend, to->b.bend);
    Range skew = difference_range(from->a.sine, to->a.sine, from->b.sine, to->b.sine);
    double mean_skew = (skew_of(from) + skew_of(to)) / 2;

    skew.low = MAX(skew.low, mean_skew - magnitude(bend) * width / 2);
    skew.high = MIN(skew.high, mean_skew + magnitude(bend) * width / 2);

    /* The gap is within this of the mean of its ends. */
    double swing = steepest_gap(from, to, magnitude(skew)) * width / 2;

    if (!(fabs(gap_of(from) + gap_of(to)) / 2 - swing <= 2 * tolerance))
        return;
    if (excludes_zero(skew) || excludes_zero(bend) || swing <= tolerance / 2) {
        cross_turning_once(self, from, to);
    } else if (depth == MAX_DEPTH || self->halvings >= MAX_HALVINGS) {
        self->hits->capped = TRUE;
    } else {
        Section middle = section_at(self, from->x + width / 2);

        self->halvings++;
        cross_interval(self, from, &middle, depth + 1);
        cross_interval(self, &middle, to, depth + 1);
    }
}

static EsVec
unit(EsVec a)
{
    return es_vec_scale(a, 1 / es_vec_length(a));
}

static Range
graph_extent(const Graph *self)
{
    return difference_range(graph_x(self, &self->bow->from), graph_x(self, &self->bow->to), 0, 0);
}

static void
cross_bows(EsHits *hits, const EsBow *a, const EsBow *b)
{
    EsVec along_a = unit(es_vec_add(a->from.tangent, a->to.tangent));
    EsVec along_b = unit(es_vec_add(b->from.tangent, b->to.tangent));
    double facing = copysign(1, es_vec_dot(along_a, along_b));
    EsVec axis = unit(es_vec_step(along_a, along_b, facing));
    EsVec origin = es_vec_sub(b->element->spec.start, a->element->spec.start);
    Pair pair = {
        .hits = hits,
        .a = { a, { 0, 0 }, axis, 1, es_bow_sense(a) },
        .b = { b, origin, axis, facing, es_bow_sense(b) },
    };
    Range extent_a = graph_extent(&pair.a);
    Range extent_b = graph_extent(&pair.b);
    double low = MAX(extent_a.low, extent_b.low);
    double high = MIN(extent_a.high, extent_b.high);

    if (low <= high + hits->tolerance) {
        Section from = section_at(&pair, low);
        Section to = section_at(&pair, MAX(low, high));

        cross_interval(&pair, &from, &to, 0);
    }
}

void
es_hits_cross_span(EsHits *self, const EsSpan *span, const EsSpan *other)
{
    const EsBow *a = NULL;
    const EsBow *b = NULL;
    EsBowIter iter;
    EsBowIter other_iter;

    es_bow_iter_init(&iter, span);
    while ((a = es_bow_iter_next(&iter)) != NULL) {
        EsBox hull = es_box_grow(es_bow_hull(a), 2 * self->tolerance);

        es_bow_iter_init(&other_iter, other);
        while ((b = es_bow_iter_next(&other_iter)) != NULL) {
            if (es_box_overlaps(hull, es_bow_hull(b)))
                cross_bows(self, a, b);
        }
    }
}
