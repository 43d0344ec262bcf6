/* Chains and projection, against dense sampling and against points set out from the curve. */
#include "es-test-shapes.h"

static double
distance_to_foot(const EsChain *chain, EsVec point, EsFoot foot)
{
    return es_vec_distance(point,
                           es_chain_point(chain, CLAMP(foot.s, 0, es_chain_get_length(chain)), 0));
}

/* The foot leads back to the point, and no sample of the curve is nearer. */
static void
assert_nearest(const EsChain *chain, const GArray *samples, EsVec point, EsFoot foot)
{
    double least = INFINITY;

    for (guint i = 0; i < samples->len; i++)
        least = MIN(least, es_vec_distance(point, g_array_index(samples, EsVec, i)));
    es_assert_same_point(es_chain_point(chain, foot.s, foot.offset), point, 1e-8);
    g_assert_cmpfloat(distance_to_foot(chain, point, foot), <=, least + 1e-8);
    g_assert_cmpint(foot.kind == ES_FOOT_BEFORE, ==, foot.s < 0);
    g_assert_cmpint(foot.kind == ES_FOOT_BEYOND, ==, foot.s > es_chain_get_length(chain) + 1e-9);
}

/* Half of the points lie near a center of curvature, where feet come in close pairs. */
static EsVec
hard_point(GRand *rand, const EsChain *chain)
{
    double distance = es_chain_get_length(chain) * es_test_between(rand, -0.1, 1.1);
    double s = 0;
    EsElement *element = es_chain_get_element(chain, es_chain_find(chain, distance, &s));
    double radius = 1 / es_element_curvature(element, s);

    if (g_rand_boolean(rand) && fabs(radius) < 1e4)
        return es_element_point(element, s, -radius * es_test_between(rand, 0.9, 1.1));
    return es_element_point(element, s, es_test_between(rand, -1000, 1000));
}

static void
test_nearest(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(12);

    for (int round = 0; round < es_test_rounds(120); round++) {
        guint count = round % 2 == 0 ? 1 : g_rand_int_range(rand, 2, round % 5 == 0 ? 300 : 20);
        g_autoptr(EsChain) chain = es_test_random_chain(rand, ES_TEST_FAR, count, G_PI);
        g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(EsVec));

        for (int i = 0; i <= 2000; i++) {
            EsVec sample = es_chain_point(chain, es_chain_get_length(chain) * i / 2000, 0);

            g_array_append_val(samples, sample);
        }
        for (int i = 0; i < 30; i++) {
            EsVec point = hard_point(rand, chain);

            assert_nearest(chain, samples, point, es_chain_project(chain, point));
            if (count == 1)
                assert_nearest(chain, samples, point,
                               es_element_project(es_chain_get_element(chain, 0), point));
        }
    }
}

/* The index must lose nothing that a visit to every element finds. */
static void
test_index(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(13);

    for (int round = 0; round < es_test_rounds(6); round++) {
        g_autoptr(EsChain) chain = es_test_random_chain(rand, ES_TEST_FAR, 300, 1 + round % 3);

        for (int i = 0; i < 100; i++) {
            double reach = es_test_magnitude(rand, 1, 1e6);
            EsVec point = es_vec_step(hard_point(rand, chain), es_vec_from_heading(i), reach);
            double least = INFINITY;

            for (guint j = 0; j < es_chain_get_count(chain); j++) {
                EsElement *element = es_chain_get_element(chain, j);
                double s = es_element_project(element, point).s;

                s = CLAMP(s, 0, es_element_get_spec(element)->length);
                least = MIN(least, es_vec_distance(point, es_element_point(element, s, 0)));
            }
            es_assert_near(distance_to_foot(chain, point, es_chain_project(chain, point)), least,
                           1e-8);
        }
    }
}

/* A hair from a joint, the joint is as near as the true foot to the last digit. */
static void
test_near_joints(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(14);

    for (int round = 0; round < es_test_rounds(2000); round++) {
        g_autoptr(EsChain) chain = es_test_random_chain(rand, ES_TEST_FAR, 3, 0.01);
        double hair = g_rand_int_range(rand, -1, 2) * es_test_magnitude(rand, 1e-10, 1e-2);
        double joint = es_chain_get_start(chain, g_rand_int_range(rand, 0, 4));
        double distance = CLAMP(joint + hair, 0, es_chain_get_length(chain));
        double offset = es_test_between(rand, -300, 300);
        EsFoot foot = es_chain_project(chain, es_chain_point(chain, distance, offset));

        g_assert_cmpint(foot.kind, ==, ES_FOOT_SQUARE);
        es_assert_near(foot.s, distance, 1e-8);
        es_assert_near(foot.offset, offset, 1e-8);
    }
}

/* Near the origin nothing is lost to rounding, and an error of method would show. */
static void
test_round_trip(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(16);

    for (int round = 0; round < es_test_rounds(1000); round++) {
        g_autoptr(EsChain) chain = es_test_random_chain(rand, es_vec(0, 0), 1, 0.5);
        const EsElementSpec *spec = es_element_get_spec(es_chain_get_element(chain, 0));
        double radius = 1 / MAX(fabs(spec->curvature_start), fabs(spec->curvature_end));

        for (int i = 0; i < 20; i++) {
            double distance = es_test_between(rand, 0, spec->length);
            double offset = MIN(radius, 2000) * es_test_between(rand, -0.8, 0.8);
            EsFoot foot = es_chain_project(chain, es_chain_point(chain, distance, offset));

            es_assert_near(foot.s, distance, 2e-10);
            es_assert_near(foot.offset, offset, 2e-10);
        }
    }
}

static void
assert_foot(const EsChain *chain, double x, double y, EsFoot expected)
{
    EsFoot foot = es_chain_project(chain, es_vec(x, y));

    g_assert_cmpint(foot.kind, ==, expected.kind);
    es_assert_near(foot.s, expected.s, 1e-12);
    es_assert_near(foot.offset, expected.offset, 1e-12);
}

/* East, then north from a kink, then north again after a wide gap. */
static EsChain *
new_broken_chain(void)
{
    const EsElementSpec specs[] = {
        { ES_ELEMENT_LINE, { 0, 0 }, 2, 0 },          { ES_ELEMENT_LINE, { 0, 0 }, 0, 100 },
        { ES_ELEMENT_ARC, { 100, 0 }, 3, 0, 1 },      { ES_ELEMENT_LINE, { 100, 0 }, G_PI_2, 50 },
        { ES_ELEMENT_LINE, { 150, 40 }, G_PI_2, 30 }, { ES_ELEMENT_LINE, { 150, 70 }, 0, 0 },
    };

    return es_test_chain_from_specs(specs, G_N_ELEMENTS(specs));
}

static void
test_ends_and_corners(void)
{
    g_autoptr(EsChain) chain = new_broken_chain();

    assert_foot(chain, -3, 4, (EsFoot){ ES_FOOT_BEFORE, -3, -4 });
    assert_foot(chain, 0, 4, (EsFoot){ ES_FOOT_SQUARE, 0, -4 });
    assert_foot(chain, 103, -4, (EsFoot){ ES_FOOT_CORNER, 100, 5 });
    assert_foot(chain, 98, 3, (EsFoot){ ES_FOOT_SQUARE, 103, -2 });
    assert_foot(chain, 97, 54, (EsFoot){ ES_FOOT_CORNER, 150, -5 });
    assert_foot(chain, 153, 36, (EsFoot){ ES_FOOT_CORNER, 150, 5 });
    assert_foot(chain, 151, 77, (EsFoot){ ES_FOOT_BEYOND, 187, 1 });
    g_assert_true(isnan(es_chain_project(chain, es_vec(NAN, 0)).s));
}

static void
test_find_and_paths(void)
{
    g_autoptr(EsChain) chain = new_broken_chain();
    g_autoptr(GArray) path = es_path_new();
    g_autoptr(GArray) indices = g_array_new(FALSE, FALSE, sizeof(guint));
    const guint inside[] = { 1, 3 };
    double s = NAN;

    g_assert_cmpuint(es_chain_find(chain, -2, &s), ==, 1);
    es_assert_near(s, -2, 0);
    g_assert_cmpuint(es_chain_find(chain, 100, &s), ==, 3);
    es_assert_near(s, 0, 0);
    g_assert_cmpuint(es_chain_find(chain, 180, &s), ==, 4);
    es_assert_near(s, 30, 0);
    es_assert_same_point(es_chain_get_bounds(chain).max, es_vec(150, 70), 1e-13);

    es_chain_append_path(chain, 150, 40, 2, path);
    g_assert_cmpuint(path->len, ==, 2);
    es_assert_same_point(es_span_start(&g_array_index(path, EsSpan, 0)), es_vec(102, 50), 1e-13);
    es_assert_same_point(es_span_end(&g_array_index(path, EsSpan, 1)), es_vec(40, -2), 1e-13);

    es_chain_search(chain, (EsBox){ { 90, -1 }, { 120, 60 } }, indices);
    g_assert_cmpmem(indices->data, indices->len * sizeof(guint), inside, sizeof inside);
}

static void
test_many(void)
{
    enum {
        COUNT = 10001
    };
    g_autoptr(GRand) rand = g_rand_new_with_seed(15);
    g_autoptr(EsChain) chain = es_test_random_chain(rand, ES_TEST_FAR, 50, 0.5);
    g_autofree EsVec *points = g_new(EsVec, COUNT);
    g_autofree EsFoot *feet = g_new0(EsFoot, COUNT);

    for (int i = 0; i < COUNT; i++)
        points[i] = hard_point(rand, chain);
    es_chain_project_many(chain, NULL, 0, NULL);
    es_chain_project_many(chain, points, COUNT, feet);
    for (int i = 0; i < COUNT; i++)
        assert_foot(chain, points[i].x, points[i].y, feet[i]);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/chain/nearest", test_nearest);
    g_test_add_func("/chain/index", test_index);
    g_test_add_func("/chain/near-joints", test_near_joints);
    g_test_add_func("/chain/round-trip", test_round_trip);
    g_test_add_func("/chain/ends-and-corners", test_ends_and_corners);
    g_test_add_func("/chain/find-and-paths", test_find_and_paths);
    g_test_add_func("/chain/many", test_many);
    return g_test_run();
}
