/* What is valid but absurd must end, and curves that all but coincide must still be told apart. */
#include "es-test-shapes.h"

static double
wild(GRand *rand, double low, double high)
{
    int sign = g_rand_int_range(rand, -2, 3);

    return sign == 0 ? 0 : copysign(es_test_magnitude(rand, low, high), sign);
}

static EsElementSpec
wild_spec(GRand *rand, EsVec start)
{
    EsElementSpec spec = { .start = start };

    do {
        spec.kind = g_rand_int_range(rand, ES_ELEMENT_LINE, ES_ELEMENT_CUBIC_PARABOLA + 1);
        spec.heading = g_rand_boolean(rand) ? wild(rand, 1e-20, 1e3) : G_PI_2;
        spec.length = fabs(wild(rand, 1e-14, 1e9));
        spec.curvature_start = wild(rand, 1e-18, 1e6);
        spec.curvature_end = wild(rand, 1e-18, 1e6);
    } while (!es_element_spec_is_valid(&spec));
    return spec;
}

static void
assert_measurable(EsSpan span)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(EsVec));
    g_autoptr(GArray) path = es_path_new();
    EsBox box = es_span_bounds(&span);
    double size = es_vec_distance(box.min, box.max) + 1e-6;

    g_assert_true(isfinite(size));
    g_assert_true(isfinite(es_span_chord_area(&span)));
    g_assert_cmpfloat(es_span_length(&span), >=, size / 1.5 - 1e-5);
    g_assert_true(es_span_flatten(&span, box, size / 100, points));
    for (guint i = 0; i < points->len; i++)
        g_assert_true(es_box_contains(es_box_grow(box, 1e-5), g_array_index(points, EsVec, i)));
    es_span_fit_arcs(&span, size / 100, path);
    g_assert_true(isfinite(es_path_area(path)));
}

static void
test_wild(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(17);

    for (int round = 0; round < es_test_rounds(1500); round++) {
        EsVec start = { wild(rand, 1e-3, 1e8), wild(rand, 1e-3, 1e8) };
        EsElementSpec specs[] = { wild_spec(rand, start), wild_spec(rand, start) };
        g_autoptr(EsChain) chain = es_test_chain_from_specs(specs, 1);
        g_autoptr(EsChain) other = es_test_chain_from_specs(specs + 1, 1);
        g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
        double radius = 1 / specs->curvature_end;
        double offset = round % 3 == 0 && fabs(radius) < 1e8 ? -radius : wild(rand, 1e-6, 1e8);
        EsVec point = es_chain_point(chain, specs->length / 3, offset);
        EsFoot foot = es_chain_project(chain, point);

        assert_measurable(es_span_whole(es_chain_get_element(chain, 0), offset));
        g_assert_cmpfloat(fabs(foot.offset), <=, fabs(offset) + 1e-5);

        gboolean is_whole = es_chain_cross_line(chain, offset, point, es_vec(0.6, 0.8), crossings);

        g_assert_true(!is_whole || crossings->len > 0);
        es_chain_cross_circle(chain, offset, start, es_vec_distance(start, point), crossings);
        es_chain_cross_chain(chain, offset, other, offset, crossings);
        for (guint i = 0; i < crossings->len; i++) {
            const EsCrossing *crossing = &g_array_index(crossings, EsCrossing, i);

            es_assert_same_point(crossing->at, es_chain_point(chain, crossing->s, offset), 1e-4);
        }
    }
}

/* The changes of side, by projecting samples of one curve on the other. */
static guint
count_changes_of_side(const EsElement *element, const EsElement *other)
{
    double length = es_element_get_spec(element)->length;
    double last = 0;
    guint count = 0;

    for (int i = 0; i <= 1000; i++) {
        double side =
            es_element_project(other, es_element_point(element, length * i / 1000, 0)).offset;

        count += side * last < 0;
        last = side;
    }
    return count;
}

/* An alignment as built, beside the same one as designed: they weave within a fraction of an inch.
 */
static void
test_weaving(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(18);
    int rounds = es_test_rounds(100);
    guint found = 0;

    for (int round = 0; round < rounds; round++) {
        EsElementSpec spec = es_test_random_spec(rand, es_vec(0, 0), 1);
        g_autoptr(EsElement) element = es_element_new(&spec);
        g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
        double gap = es_test_magnitude(rand, 1e-5, 1e-2);
        double length = spec.length;

        spec.start = es_element_point(element, 0, gap * es_test_between(rand, 0.1, 0.3));
        spec.heading += gap / length * es_test_between(rand, 2, 5);
        spec.curvature_start -= gap / (length * length) * es_test_between(rand, 10, 30);
        spec.curvature_end += gap / (length * length) * es_test_between(rand, 10, 30);

        g_autoptr(EsElement) other = es_element_new(&spec);
        EsSpan span = { element, 0, length, 0 };
        EsSpan other_span = es_span_whole(other, 0);

        g_assert_true(es_span_cross_span(&span, &other_span, crossings));

        /* A dip to the other side of under 1e-9 is one tangency. */
        guint touches = 0;
        guint changes = count_changes_of_side(element, other);

        for (guint i = 0; i < crossings->len; i++)
            touches += g_array_index(crossings, EsCrossing, i).touch;
        g_assert_cmpuint(changes, >=, crossings->len - touches);
        g_assert_cmpuint(changes, <=, crossings->len + touches);
        found += crossings->len;
    }
    g_assert_cmpuint(found, >, rounds);
}

/* Curves that stay just outside the tolerance take the most halving. */
static void
test_barely_apart(void)
{
    g_autoptr(EsElement) spiral =
        es_element_new(&(EsElementSpec){ ES_ELEMENT_CLOTHOID, { 0, 0 }, 0, 1000, 0, 0.0005 });
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
    EsSpan span = es_span_whole(spiral, 0);
    EsSpan beside = es_span_whole(spiral, 2.1e-9);

    g_assert_true(es_span_cross_span(&span, &beside, crossings));
    g_assert_cmpuint(crossings->len, ==, 0);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hard-cases/wild", test_wild);
    g_test_add_func("/hard-cases/weaving", test_weaving);
    g_test_add_func("/hard-cases/barely-apart", test_barely_apart);
    return g_test_run();
}
