/* Crossings, against dense sampling with bisection, and against figures built to meet. */
#include "es-test-shapes.h"

#define SAMPLES 3000
#define OTHER_SAMPLES 300

typedef enum {
    LINE,
    CIRCLE,
    SEGMENT_CHAIN,
    ARC_CHAIN,
    FORM_COUNT,
} Form;

/* A line or a circle. Each can also be given as a chain, which takes another route. */
typedef struct {
    Form form;
    EsVec point;
    EsVec direction;
    double radius;
} Figure;

static GArray *
new_crossings(void)
{
    return g_array_new(FALSE, FALSE, sizeof(EsCrossing));
}

static const EsCrossing *
nth(const GArray *crossings, guint index)
{
    g_assert_cmpuint(index, <, crossings->len);
    return &g_array_index(crossings, EsCrossing, index);
}

static gboolean
is_straight(Form form)
{
    return form == LINE || form == SEGMENT_CHAIN;
}

static gboolean
cross_figure(const EsChain *chain, double offset, const Figure *figure, GArray *crossings)
{
    if (figure->form == LINE)
        return es_chain_cross_line(chain, offset, figure->point, figure->direction, crossings);
    if (figure->form == CIRCLE)
        return es_chain_cross_circle(chain, offset, figure->point, figure->radius, crossings);

    g_autoptr(EsElement) element =
        figure->form == ARC_CHAIN
            ? es_element_new_arc(figure->point, figure->radius, 1, 2 * G_PI)
            : es_element_new_segment(es_vec_step(figure->point, figure->direction, -30000),
                                     es_vec_step(figure->point, figure->direction, 30000));
    g_autoptr(EsChain) other = es_chain_new(&element, 1);

    return es_chain_cross_chain(chain, offset, other, 0, crossings);
}

static double
gap_to(const Figure *figure, EsVec point)
{
    EsVec arm = es_vec_sub(point, figure->point);

    return is_straight(figure->form) ? es_vec_cross(figure->direction, arm)
                                     : es_vec_length(arm) - figure->radius;
}

/* A figure that passes through `point` along `direction`. */
static Figure
figure_through(Form form, EsVec point, EsVec direction, double radius)
{
    if (is_straight(form))
        return (Figure){ form, point, direction, 0 };
    return (Figure){ form, es_vec_step(point, es_vec_right(direction), radius), direction,
                     fabs(radius) };
}

static guint
count_near(const GArray *crossings, double s, double within)
{
    guint count = 0;

    for (guint i = 0; i < crossings->len; i++)
        count += fabs(nth(crossings, i)->s - s) <= within;
    return count;
}

static double
bisect(const EsChain *chain, double offset, const Figure *figure, double from, double to)
{
    gboolean side = gap_to(figure, es_chain_point(chain, from, offset)) > 0;

    for (int i = 0; i < 50; i++) {
        double middle = (from + to) / 2;

        if ((gap_to(figure, es_chain_point(chain, middle, offset)) > 0) == side)
            from = middle;
        else
            to = middle;
    }
    return from;
}

/* Each is on the curve, and apart from the last. */
static void
assert_on_chain(const GArray *crossings, const EsChain *chain, double offset)
{
    for (guint i = 0; i < crossings->len; i++) {
        const EsCrossing *crossing = nth(crossings, i);

        es_assert_same_point(crossing->at, es_chain_point(chain, crossing->s, offset), 2e-8);
        if (i > 0)
            g_assert_cmpfloat(crossing->s, >, crossing[-1].s + 1e-6);
    }
}

static guint
assert_finds_sampled(const EsChain *chain, double offset, const Figure *figure)
{
    g_autoptr(GArray) crossings = new_crossings();
    double step = es_chain_get_length(chain) / SAMPLES;
    gboolean side = gap_to(figure, es_chain_point(chain, 0, offset)) > 0;
    guint sampled = 0;

    g_assert_true(cross_figure(chain, offset, figure, crossings));
    assert_on_chain(crossings, chain, offset);
    for (guint i = 0; i < crossings->len; i++)
        es_assert_near(gap_to(figure, nth(crossings, i)->at), 0, 2e-8);
    for (int i = 1; i <= SAMPLES; i++) {
        if ((gap_to(figure, es_chain_point(chain, step * i, offset)) > 0) == side)
            continue;

        double root = bisect(chain, offset, figure, step * (i - 1), step * i);

        g_assert_cmpuint(count_near(crossings, root, 1e-3), >=, 1);
        side = !side;
        sampled++;
    }
    return sampled;
}

static void
test_random_figures(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(6);
    int rounds = es_test_rounds(400);
    guint found = 0;

    for (int round = 0; round < rounds; round++) {
        EsVec start = g_rand_boolean(rand) ? ES_TEST_FAR : es_vec(0, 0);
        g_autoptr(EsChain) chain = es_test_random_chain(rand, start, 4, G_PI);
        double length = es_chain_get_length(chain);
        double offset = g_rand_boolean(rand) ? 0 : es_test_between(rand, -400, 400);
        EsVec a = es_chain_point(chain, es_test_between(rand, 0, length), offset + 0.5);
        EsVec b = es_chain_point(chain, es_test_between(rand, 0, length), offset - 0.25);
        Figure figure = figure_through(round % FORM_COUNT, a, es_test_direction(a, b),
                                       es_test_magnitude(rand, 5, 5000));

        found += assert_finds_sampled(chain, offset, &figure);
    }
    g_assert_cmpuint(found, >, rounds);
}

/* A circle close to the circle of curvature cuts a spiral three times. */
static void
test_osculating(void)
{
    g_autoptr(EsElement) spiral =
        es_element_new(&(EsElementSpec){ ES_ELEMENT_CLOTHOID, { 0, 0 }, 0, 100, 0.002, 0.004 });
    g_autoptr(EsChain) chain = es_chain_new(&spiral, 1);
    EsVec direction = es_vec_from_heading(es_element_heading(spiral, 50) + 0.001);

    for (Form form = CIRCLE; form <= ARC_CHAIN; form += 2) {
        Figure circle =
            figure_through(form, es_element_point(spiral, 50, 0), direction, -1 / 0.003);

        g_assert_cmpuint(assert_finds_sampled(chain, 0, &circle), ==, 3);
    }
}

/* A place that is often a joint or an end, or a hair to one side of it. */
static double
awkward_distance(GRand *rand, const EsChain *chain)
{
    double length = es_chain_get_length(chain);
    int joint = g_rand_int_range(rand, 0, (int) es_chain_get_count(chain) + 1);
    double distance = es_chain_get_start(chain, joint);
    int choice = g_rand_int_range(rand, 0, 4);

    if (choice == 0)
        return es_test_between(rand, 0, length);
    if (choice > 1)
        distance += es_test_magnitude(rand, 1e-10, 1e-2) * (choice == 2 ? 1 : -1);
    return CLAMP(distance, 0, length);
}

static void
test_once_at_joints(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);

    for (int round = 0; round < es_test_rounds(2000); round++) {
        g_autoptr(EsChain) chain = es_test_random_chain(rand, ES_TEST_FAR, 3, 0.3);
        g_autoptr(GArray) crossings = new_crossings();
        double offset = es_test_between(rand, -15, 15);
        double s = awkward_distance(rand, chain);
        double heading = es_chain_heading(chain, s) + es_test_between(rand, 0.2, G_PI - 0.2);
        Figure figure = figure_through(round % FORM_COUNT, es_chain_point(chain, s, offset),
                                       es_vec_from_heading(heading), 50);

        g_assert_true(cross_figure(chain, offset, &figure, crossings));
        g_assert_cmpuint(count_near(crossings, s, 1e-7), ==, 1);
        g_assert_cmpuint(count_near(crossings, s, 0.1), ==, 1);
    }
}

static void
test_once_at_tangencies(void)
{
    static const EsElementKind kinds[] = { ES_ELEMENT_CLOTHOID, ES_ELEMENT_ARC, ES_ELEMENT_BLOSS };
    g_autoptr(GRand) rand = g_rand_new_with_seed(8);
    EsElementSpec specs[] = { { .length = 200, 1 / 3000.0, 1 / 900.0 },
                              { .length = 700, 1 / 900.0, 1 / 900.0 },
                              { .length = 150, 1 / 900.0, 1 / 2000.0 } };

    for (int round = 0; round < es_test_rounds(1000); round++) {
        EsVec start = g_rand_boolean(rand) ? ES_TEST_FAR : es_vec(0, 0);
        double heading = es_test_between(rand, -G_PI, G_PI);

        for (guint i = 0; i < G_N_ELEMENTS(specs); i++) {
            specs[i].kind = kinds[i];
            specs[i].start = start;
            specs[i].heading = heading;

            g_autoptr(EsElement) element = es_element_new(&specs[i]);

            start = es_element_point(element, specs[i].length, 0);
            heading = es_element_heading(element, specs[i].length);
        }

        g_autoptr(EsChain) chain = es_test_chain_from_specs(specs, G_N_ELEMENTS(specs));
        g_autoptr(GArray) crossings = new_crossings();
        double offset = es_test_between(rand, -100, 100);
        double s = awkward_distance(rand, chain);
        Figure figure = figure_through(round % FORM_COUNT, es_chain_point(chain, s, offset),
                                       es_vec_from_heading(es_chain_heading(chain, s)),
                                       g_rand_boolean(rand) ? 300 : -300);

        g_assert_true(cross_figure(chain, offset, &figure, crossings));
        g_assert_cmpuint(crossings->len, ==, 1);
        g_assert_true(nth(crossings, 0)->touch);
        es_assert_near(nth(crossings, 0)->s, s, 1e-6);
    }
}

/* A millionth to one side of a tangent there is no crossing, and to the other there are two. */
static void
test_grazing(void)
{
    g_autoptr(EsElement) spiral = es_test_highway_spiral(ES_TEST_FAR);
    g_autoptr(GArray) crossings = new_crossings();
    EsSpan span = es_span_whole(spiral, 50);
    EsVec tangent = es_element_tangent(spiral, 120);
    double half = sqrt(2e-6 * (2864.789 * 200 / 120));

    g_assert_true(
        es_span_cross_line(&span, es_element_point(spiral, 120, 50 + 1e-6), tangent, crossings));
    g_assert_cmpuint(crossings->len, ==, 0);
    g_assert_true(
        es_span_cross_line(&span, es_element_point(spiral, 120, 50 - 1e-6), tangent, crossings));
    g_assert_cmpuint(crossings->len, ==, 2);
    es_assert_near(nth(crossings, 0)->s, 120 - half, 1e-3);
    es_assert_near(nth(crossings, 1)->s, 120 + half, 1e-3);
    g_assert_false(nth(crossings, 0)->touch);
}

static void
test_other_measures(void)
{
    g_autoptr(EsElement) segment = es_element_new_segment(es_vec(-10, 3), es_vec(10, 3));
    g_autoptr(EsElement) ring = es_element_new_arc(es_vec(0, 0), 5, 0, 2 * G_PI);
    g_autoptr(GArray) crossings = new_crossings();
    g_autoptr(EsChain) chain = es_chain_new(&segment, 1);
    EsSpan backwards = { segment, 20, 0, 0 };
    EsSpan round = es_span_whole(ring, 0);

    es_chain_cross_circle(chain, 0, es_vec(0, 0), 5, crossings);
    es_span_cross_span(&backwards, &round, crossings);
    es_span_cross_line(&round, es_vec(-7, 0), es_vec(1, 0), crossings);
    g_assert_cmpuint(crossings->len, ==, 6);
    es_assert_near(nth(crossings, 0)->s, 6, 1e-12);
    es_assert_near(nth(crossings, 1)->other, atan(0.75), 1e-12);
    es_assert_near(nth(crossings, 3)->other, 5 * atan(0.75), 1e-12);
    es_assert_near(nth(crossings, 4)->other, 12, 1e-12);
    es_assert_near(nth(crossings, 5)->other, 2, 1e-12);
}

static GArray *
sample_chain(const EsChain *chain, double offset)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(EsVec));

    for (int i = 0; i <= OTHER_SAMPLES; i++) {
        EsVec point = es_chain_point(chain, es_chain_get_length(chain) * i / OTHER_SAMPLES, offset);

        g_array_append_val(points, point);
    }
    return points;
}

static gboolean
straddles(const EsVec *a, const EsVec *b)
{
    EsVec along = es_vec_sub(a[1], a[0]);

    return (es_vec_cross(along, es_vec_sub(b[0], a[0])) > 0) !=
           (es_vec_cross(along, es_vec_sub(b[1], a[0])) > 0);
}

/* Newton's method in both distances, from where two chords cross. NAN if it does not settle. */
static double
refine(const EsChain *a, double offset_a, double s, const EsChain *b, double offset_b, double t)
{
    for (int i = 0; i < 20; i++) {
        EsVec p = es_chain_point(a, s, offset_a);
        EsVec q = es_chain_point(b, t, offset_b);
        EsVec dp = es_vec_scale(es_vec_sub(es_chain_point(a, s + 1e-4, offset_a), p), 1e4);
        EsVec dq = es_vec_scale(es_vec_sub(es_chain_point(b, t + 1e-4, offset_b), q), 1e4);

        if (!(s >= 0 && s <= es_chain_get_length(a) && t >= 0 && t <= es_chain_get_length(b)))
            break;
        if (es_vec_distance(p, q) < 1e-8)
            return s;
        s += es_vec_cross(es_vec_sub(q, p), dq) / es_vec_cross(dp, dq);
        t += es_vec_cross(es_vec_sub(q, p), dp) / es_vec_cross(dp, dq);
    }
    return NAN;
}

static guint
assert_chains_cross(const EsChain *a, double offset_a, const EsChain *b, double offset_b)
{
    g_autoptr(GArray) crossings = new_crossings();
    g_autoptr(GArray) mirrored = new_crossings();
    g_autoptr(GArray) points_a = sample_chain(a, offset_a);
    g_autoptr(GArray) points_b = sample_chain(b, offset_b);
    guint sampled = 0;

    g_assert_true(es_chain_cross_chain(a, offset_a, b, offset_b, crossings));
    g_assert_true(es_chain_cross_chain(b, offset_b, a, offset_a, mirrored));
    g_assert_cmpuint(crossings->len, ==, mirrored->len);
    assert_on_chain(crossings, a, offset_a);
    for (guint i = 0; i < crossings->len; i++)
        es_assert_same_point(nth(crossings, i)->at,
                             es_chain_point(b, nth(crossings, i)->other, offset_b), 2e-8);
    for (int i = 0; i < OTHER_SAMPLES; i++) {
        for (int j = 0; j < OTHER_SAMPLES; j++) {
            const EsVec *p = &g_array_index(points_a, EsVec, i);
            const EsVec *q = &g_array_index(points_b, EsVec, j);

            if (!straddles(p, q) || !straddles(q, p))
                continue;

            double s = refine(a, offset_a, es_chain_get_length(a) * (i + 0.5) / OTHER_SAMPLES, b,
                              offset_b, es_chain_get_length(b) * (j + 0.5) / OTHER_SAMPLES);

            if (!isnan(s)) {
                g_assert_cmpuint(count_near(crossings, s, 1e-3), >=, 1);
                sampled++;
            }
        }
    }
    return sampled;
}

static void
test_random_chains(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(9);
    int rounds = es_test_rounds(60);
    guint found = 0;

    for (int round = 0; round < rounds; round++) {
        g_autoptr(EsChain) a = es_test_random_chain(rand, ES_TEST_FAR, 4, G_PI);
        EsVec middle = es_chain_point(a, es_chain_get_length(a) / 2, 5);
        g_autoptr(EsChain) b = es_test_random_chain(rand, middle, 4, G_PI);
        double offset = es_test_between(rand, -100, 100);

        found += assert_chains_cross(a, offset, b, es_test_between(rand, -100, 100));
    }
    g_assert_cmpuint(found, >, rounds / 2);
}

static void
test_running_together(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(10);

    for (int round = 0; round < es_test_rounds(20); round++) {
        g_autoptr(EsChain) chain = es_test_random_chain(rand, ES_TEST_FAR, 4, 0.2);
        g_autoptr(GArray) crossings = new_crossings();

        g_assert_false(es_chain_cross_chain(chain, 10, chain, 10, crossings));
        g_assert_true(es_chain_cross_chain(chain, 10, chain, 10.000001, crossings));
        g_assert_true(es_chain_cross_chain(chain, -10, chain, 10, crossings));
        g_assert_cmpuint(crossings->len, ==, 0);
    }
}

/* The line lies along the tangent and leaves it at the arc, which comes round to cut it. */
static void
test_along_a_tangent(void)
{
    const EsElementSpec specs[] = {
        { ES_ELEMENT_LINE, { 0, 0 }, 0, 100 },
        { ES_ELEMENT_ARC, { 100, 0 }, 0, 10 * G_PI, 0.1 },
        { ES_ELEMENT_ARC, { 100, 20 }, G_PI, 20 * G_PI, 0.025 },
    };
    g_autoptr(EsChain) chain = es_test_chain_from_specs(specs, G_N_ELEMENTS(specs));
    g_autoptr(GArray) crossings = new_crossings();

    g_assert_false(es_chain_cross_circle(chain, 2, es_vec(100, 10), 12, crossings));
    g_assert_cmpuint(crossings->len, ==, 0);

    /* It passes over the tangent, at a place that is its own station. */
    g_assert_false(es_chain_cross_line(chain, 0, es_vec(-5, 0), es_vec(1, 0), crossings));
    g_assert_cmpuint(crossings->len, ==, 1);
    es_assert_near(nth(crossings, 0)->at.x, 100 - sqrt(1200), 1e-10);
}

/* A spiral stays within the tolerance of its own tangent for a while, and yet only touches it. */
static void
test_spiral_on_its_tangent(void)
{
    for (EsElementKind kind = ES_ELEMENT_CLOTHOID; kind <= ES_ELEMENT_CUBIC_PARABOLA; kind++) {
        EsElementSpec spec = { kind, ES_TEST_FAR, 0.7, 900, 0, 1 / 20000.0 };
        g_autoptr(EsChain) chain = es_test_chain_from_specs(&spec, 1);

        for (Form form = LINE; form <= SEGMENT_CHAIN; form += 2) {
            g_autoptr(GArray) crossings = new_crossings();
            Figure line = { form, spec.start, es_vec_from_heading(0.7) };

            g_assert_true(cross_figure(chain, 0, &line, crossings));
            g_assert_cmpuint(crossings->len, ==, 1);
            g_assert_true(nth(crossings, 0)->touch);
        }
    }
}

/* Elements from real files miss each other a little, and either way. */
static void
test_gaps_and_overlaps(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(11);

    for (int round = 0; round < es_test_rounds(1000); round++) {
        double size = es_test_magnitude(rand, 1e-9, 0.005);
        EsVec miss = es_vec_scale(es_vec_from_heading(es_test_between(rand, -G_PI, G_PI)), size);
        EsVec joint = es_vec_add(ES_TEST_FAR, es_vec(100, 0));
        const EsElementSpec specs[] = {
            { ES_ELEMENT_LINE, ES_TEST_FAR, 0, 100 },
            { ES_ELEMENT_CLOTHOID, es_vec_add(joint, miss), 0, 100, 0, 0.001 },
        };
        g_autoptr(EsChain) chain = es_test_chain_from_specs(specs, G_N_ELEMENTS(specs));
        g_autoptr(GArray) crossings = new_crossings();
        EsVec point = es_vec_step(joint, miss, g_rand_int_range(rand, -1, 4) / 2.0);
        Figure figure = figure_through(round % FORM_COUNT, point,
                                       es_vec_from_heading(es_test_between(rand, 0.5, 2.6)), 20);

        g_assert_true(cross_figure(chain, 0, &figure, crossings));
        g_assert_cmpuint(count_near(crossings, 100, 1), ==, 1);
    }
}

/* The offset curve of an arc at its radius is a single point. */
static void
test_collapsed_offset(void)
{
    g_autoptr(EsElement) arc = es_element_new_arc(es_vec(0, 0), 64, 0, 3);
    g_autoptr(EsChain) chain = es_chain_new(&arc, 1);

    for (Form form = LINE; form < FORM_COUNT; form++) {
        g_autoptr(GArray) crossings = new_crossings();
        Figure past = figure_through(form, es_vec(0, 1), es_vec(1, 0), 10);
        Figure through = figure_through(form, es_vec(0, 0), es_vec(1, 0), 10);

        g_assert_true(cross_figure(chain, -64, &past, crossings));
        g_assert_cmpuint(crossings->len, ==, 0);
        g_assert_true(cross_figure(chain, -64, &through, crossings));
        g_assert_cmpuint(crossings->len, ==, 1);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/crossing/random-figures", test_random_figures);
    g_test_add_func("/crossing/osculating", test_osculating);
    g_test_add_func("/crossing/once-at-joints", test_once_at_joints);
    g_test_add_func("/crossing/once-at-tangencies", test_once_at_tangencies);
    g_test_add_func("/crossing/grazing", test_grazing);
    g_test_add_func("/crossing/other-measures", test_other_measures);
    g_test_add_func("/crossing/random-chains", test_random_chains);
    g_test_add_func("/crossing/running-together", test_running_together);
    g_test_add_func("/crossing/along-a-tangent", test_along_a_tangent);
    g_test_add_func("/crossing/spiral-on-its-tangent", test_spiral_on_its_tangent);
    g_test_add_func("/crossing/gaps-and-overlaps", test_gaps_and_overlaps);
    g_test_add_func("/crossing/collapsed-offset", test_collapsed_offset);
    return g_test_run();
}
