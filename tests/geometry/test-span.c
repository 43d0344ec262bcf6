/* Measures, polylines and fitted arcs, against dense samples of the curve's points. */
#include "es-test-shapes.h"

static const EsBox everywhere = { { -INFINITY, -INFINITY }, { INFINITY, INFINITY } };

/* Forwards or backwards, at an offset that often passes a center of curvature, and now and then
 * running on past the element's ends. */
static EsSpan
random_span(GRand *rand, EsElement *element)
{
    double length = es_element_get_spec(element)->length;
    EsSpan span = { element };

    span.from = length * es_test_between(rand, -0.05, 1.05);
    span.to = length * es_test_between(rand, -0.05, 1.05);
    if (g_rand_int_range(rand, 0, 4) > 0)
        span.offset = length * es_test_between(rand, -1, 1);
    return span;
}

static EsVec
sample(const EsSpan *span, int index, int count)
{
    return es_element_point(span->element, span->from + (span->to - span->from) * index / count,
                            span->offset);
}

typedef struct {
    double length;
    double area;
    EsBox box;
} Measures;

static Measures
measure_polygon(const EsSpan *span, int count)
{
    EsVec first = sample(span, 0, count);
    EsVec last = first;
    Measures measures = { 0, 0, { first, first } };

    for (int i = 1; i <= count; i++) {
        EsVec point = sample(span, i, count);

        measures.length += es_vec_distance(last, point);
        measures.area += es_vec_cross(es_vec_sub(last, first), es_vec_sub(point, first)) / 2;
        measures.box = es_box_add(measures.box, point);
        last = point;
    }
    return measures;
}

static void
test_measures(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);

    for (int round = 0; round < es_test_rounds(150); round++) {
        g_autoptr(EsElement) element = es_test_random_element(rand, es_vec(0, 0), G_PI);
        EsSpan span = random_span(rand, element);
        double size = es_element_get_spec(element)->length;
        Measures fine = measure_polygon(&span, 4000);
        EsBox box = es_span_bounds(&span);

        /* A sample misses the tip of a fold by up to a step. */
        es_assert_near(es_span_length(&span), fine.length, 2e-3 * size);
        es_assert_same_point(box.min, fine.box.min, 2e-3 * size);
        es_assert_same_point(box.max, fine.box.max, 2e-3 * size);
        g_assert_true(es_box_contains(es_box_grow(box, 1e-10), fine.box.min));
        g_assert_true(es_box_contains(es_box_grow(box, 1e-10), fine.box.max));

        /* A smooth polygon's error falls as the square of its sides, and can be taken out. */
        span.from = CLAMP(span.from, 0, size);
        span.to = CLAMP(span.to, 0, size);
        fine = measure_polygon(&span, 4000);

        Measures coarse = measure_polygon(&span, 2000);

        es_assert_near(es_span_chord_area(&span), (4 * fine.area - coarse.area) / 3,
                       1e-10 * size * size);
        if (es_span_is_regular(&span))
            es_assert_near(es_span_length(&span), (4 * fine.length - coarse.length) / 3,
                           1e-10 * size);
    }
}

static void
test_regular(void)
{
    g_autoptr(EsElement) spiral = es_test_highway_spiral(es_vec(0, 0));
    g_autoptr(EsElement) arc = es_element_new_arc(es_vec(0, 0), 49, 0, -1);

    g_assert_true(es_span_is_regular(&(EsSpan){ spiral, 0, 200, -2864 }));
    g_assert_false(es_span_is_regular(&(EsSpan){ spiral, 0, 200, -2865 }));
    g_assert_true(es_span_is_regular(&(EsSpan){ spiral, 0, 100, -5700 }));
    g_assert_true(es_span_is_regular(&(EsSpan){ spiral, 0, 200, 1e6 }));
    g_assert_false(es_span_is_regular(&(EsSpan){ arc, 0, 49, 49 }));
}

/* This parabola's least radius comes before its end. */
static void
test_regular_at_peak(void)
{
    g_autoptr(EsElement) parabola =
        es_element_new(&(EsElementSpec){ ES_ELEMENT_CUBIC_PARABOLA, { 0, 0 }, 0, 400, 0, 0.005 });
    double peak = 0;

    for (int s = 0; s <= 400; s++)
        peak = MAX(peak, es_element_curvature(parabola, s));
    g_assert_cmpfloat(peak, >, 1.1 * es_element_curvature(parabola, 400));
    g_assert_true(es_span_is_regular(&(EsSpan){ parabola, 0, 400, -0.9999 / peak }));
    g_assert_false(es_span_is_regular(&(EsSpan){ parabola, 0, 400, -1.0001 / peak }));
}

static void
test_path_area(void)
{
    EsVec corner = ES_TEST_FAR;
    g_autoptr(EsElement) arc =
        es_element_new_arc(es_vec_add(corner, es_vec(300, 100)), 100, G_PI_2, -G_PI);
    g_autoptr(GArray) path = es_path_new();

    es_assert_near(es_path_area(path), 0, 0);
    es_path_append_segment(path, es_vec_add(corner, es_vec(0, 200)), corner);
    es_path_append(path, (EsSpan){ arc, 100 * G_PI, 0, 0 });
    es_assert_near(es_path_area(path), 300 * 200 + G_PI * 100 * 100 / 2, 1e-8);
}

static double
distance_to_segment(EsVec point, EsVec from, EsVec to)
{
    EsVec along = es_vec_sub(to, from);
    EsVec arm = es_vec_sub(point, from);
    double share = es_vec_dot(arm, along) / es_vec_dot(along, along);

    return es_vec_distance(arm, es_vec_scale(along, fmin(fmax(share, 0), 1)));
}

static double
distance_to_polyline(EsVec point, const GArray *points)
{
    double least = INFINITY;

    for (guint i = 1; i < points->len; i++)
        least = fmin(least, distance_to_segment(point, g_array_index(points, EsVec, i - 1),
                                                g_array_index(points, EsVec, i)));
    return least;
}

static void
test_flatten(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);

    for (int round = 0; round < es_test_rounds(100); round++) {
        g_autoptr(EsElement) element = es_test_random_element(rand, ES_TEST_FAR, G_PI);
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(EsVec));
        EsSpan span = random_span(rand, element);
        double tolerance = es_test_magnitude(rand, 0.003, 3);

        g_assert_true(es_span_flatten(&span, everywhere, tolerance, points));
        es_assert_same_point(g_array_index(points, EsVec, 0), es_span_start(&span), 1e-8);
        es_assert_same_point(g_array_index(points, EsVec, points->len - 1), es_span_end(&span),
                             1e-8);
        for (int i = 0; i <= 101; i++)
            g_assert_cmpfloat(distance_to_polyline(sample(&span, i, 101), points), <=, tolerance);
    }
}

/* A window 0.01 wide, drawn to a quarter of one of its 1,000 pixels. */
static void
test_flatten_zoomed(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);

    for (int round = 0; round < es_test_rounds(200); round++) {
        g_autoptr(EsElement) element = es_test_random_element(rand, ES_TEST_FAR, G_PI);
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(EsVec));
        EsSpan span = es_span_whole(element, es_test_between(rand, -100, 100));
        double s = span.to * es_test_between(rand, 0.01, 0.99);
        EsVec center = es_element_point(element, s, span.offset);
        EsBox window = es_box_grow((EsBox){ center, center }, 0.005);

        g_assert_true(es_span_flatten(&span, window, 2.5e-6, points));
        g_assert_cmpuint(points->len, <, 100);
        for (int i = -5; i <= 5; i++) {
            EsVec point = es_element_point(element, s + i * 0.001, span.offset);

            if (es_box_contains(window, point))
                g_assert_cmpfloat(distance_to_polyline(point, points), <=, 2.51e-6);
        }
    }
}

/* The window lies between the arc and its chord. */
static void
test_flatten_keeps_out(void)
{
    g_autoptr(EsElement) arc = es_element_new_arc(es_vec(0, 0), 1000, -0.2, 0.4);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(EsVec));
    EsSpan span = es_span_whole(arc, 0);

    es_span_flatten(&span, (EsBox){ { 975, -5 }, { 985, 5 } }, 1e-6, points);
    g_assert_cmpfloat(distance_to_polyline(es_vec(980, 0), points), >, 7.1);
    g_assert_cmpuint(points->len, <, 10);
}

static double
distance_to_path(EsVec point, const GArray *path)
{
    double least = INFINITY;

    for (guint i = 0; i < path->len; i++) {
        const EsSpan *span = &g_array_index(path, EsSpan, i);
        double s = es_element_project(span->element, point).s;

        least =
            MIN(least,
                es_vec_distance(point, es_element_point(span->element, CLAMP(s, 0, span->to), 0)));
    }
    return least;
}

static void
assert_arcs_join(const GArray *path, const EsSpan *source)
{
    EsVec end = es_span_start(source);

    for (guint i = 0; i < path->len; i++) {
        const EsSpan *span = &g_array_index(path, EsSpan, i);

        g_assert_cmpint(es_element_get_spec(span->element)->kind, <=, ES_ELEMENT_ARC);
        es_assert_same_point(es_span_start(span), end, 1e-8);
        end = es_span_end(span);
        if (i > 0 && es_span_is_regular(source))
            es_assert_same_point(es_element_tangent(span[-1].element, span[-1].to),
                                 es_element_tangent(span->element, 0), 1e-8);
    }
    es_assert_same_point(end, es_span_end(source), 1e-8);
}

static void
test_fit_arcs(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);

    for (int round = 0; round < es_test_rounds(100); round++) {
        g_autoptr(EsElement) element = es_test_random_element(rand, ES_TEST_FAR, G_PI);
        g_autoptr(GArray) path = es_path_new();
        EsSpan span = random_span(rand, element);
        double tolerance = es_test_magnitude(rand, 1e-4, 0.1);

        g_assert_true(es_span_fit_arcs(&span, tolerance, path));
        assert_arcs_join(path, &span);
        for (int i = 0; i <= 101; i++)
            g_assert_cmpfloat(distance_to_path(sample(&span, i, 101), path), <=, tolerance);
    }
}

static void
test_caps_are_reported(void)
{
    g_autoptr(EsElement) spiral = es_test_highway_spiral(es_vec(0, 0));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(EsVec));
    g_autoptr(GArray) path = es_path_new();
    EsSpan span = es_span_whole(spiral, 0);

    g_assert_false(es_span_flatten(&span, everywhere, 0, points));
    es_assert_same_point(g_array_index(points, EsVec, points->len - 1), es_span_end(&span), 0);
    g_assert_false(es_span_fit_arcs(&span, 0, path));
    assert_arcs_join(path, &span);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/span/measures", test_measures);
    g_test_add_func("/span/regular", test_regular);
    g_test_add_func("/span/regular-at-peak", test_regular_at_peak);
    g_test_add_func("/span/path-area", test_path_area);
    g_test_add_func("/span/flatten", test_flatten);
    g_test_add_func("/span/flatten-zoomed", test_flatten_zoomed);
    g_test_add_func("/span/flatten-keeps-out", test_flatten_keeps_out);
    g_test_add_func("/span/fit-arcs", test_fit_arcs);
    g_test_add_func("/span/caps-are-reported", test_caps_are_reported);
    return g_test_run();
}
