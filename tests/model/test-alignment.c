#include "es-test-jobs.h"
#include "geometry/es-degrees.h"

static char *
list_codes(const EsAlignment *alignment)
{
    const GArray *points = es_alignment_get_key_points(alignment);
    GString *codes = g_string_new(NULL);

    for (guint i = 0; i < points->len; i++)
        g_string_append_printf(codes, i ? " %s" : "%s", g_array_index(points, EsKeyPoint, i).code);
    return g_string_free(codes, FALSE);
}

static void
assert_codes(const EsAlignment *alignment, const char *expected)
{
    g_autofree char *codes = list_codes(alignment);

    assert_sound(es_alignment_get_faults(alignment));
    g_assert_cmpstr(codes, ==, expected);
}

/* The layout places each element by formula; the kernel runs each to its end on its own. */
static void
assert_smooth(const EsAlignment *alignment)
{
    const EsChain *chain = es_alignment_get_chain(alignment);

    for (guint i = 1; i < es_chain_get_count(chain); i++) {
        const EsElement *back = es_chain_get_element(chain, i - 1);
        const EsElement *ahead = es_chain_get_element(chain, i);
        double length = es_element_get_spec(back)->length;
        EsVec start = es_element_point(ahead, 0, 1000);

        assert_at(es_element_point(back, length, 1000), start.y, start.x, 1e-7);
    }
}

/* ADOT's SC-1: Δ 36°29'16", D 2°, Ls 200. */
static void
test_published_curve(void)
{
    const double delta = 36 + 29 / 60.0 + 16 / 3600.0;
    EsAlignmentDesign *design = es_alignment_design_new("Main");
    g_autoptr(EsAlignment) alignment = NULL;
    const EsKeyPoint *points;
    const EsCurve *curve;

    add_pi(design, 0, 0, 0, 0, 0);
    add_pi(design, 2000, 0, 9000 / G_PI, 200, 200);
    add_pi(design, 2000 + 2000 * es_cos_degrees(delta), 2000 * es_sin_degrees(delta), 0, 0, 0);
    alignment = es_alignment_new(design, ES_UNIT_FOOT);

    assert_codes(alignment, "POB TS SC CS ST POE");
    points = &g_array_index(es_alignment_get_key_points(alignment), EsKeyPoint, 0);
    assert_at(points[1].at, 2000 - 1044.514666331, 0, 1e-7);
    g_assert_cmpfloat_with_epsilon(points[3].distance - points[2].distance, (delta - 4) * 50, 1e-8);
    curve = &g_array_index(es_alignment_get_curves(alignment), EsCurve, 0);
    g_assert_cmpuint(curve->count, ==, 3);
    g_assert_cmpint(curve->turn, ==, ES_TURN_RIGHT);
    g_assert_cmpfloat_with_epsilon(curve->delta, delta, 1e-10);
    assert_at(curve->pi, 2000, 0, 1e-8);
}

static void
test_random_pis_join_smoothly(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);

    for (guint round = 0; round < 200; round++) {
        EsAlignmentDesign *design = es_alignment_design_new("A");
        g_autoptr(EsAlignment) alignment = NULL;
        EsVec at = { 640000, 1250000 };
        double azimuth = g_rand_double_range(random, 0, 360);

        for (guint i = 0; i < 5; i++) {
            double turn = g_rand_double_range(random, 5, 160);
            double radius = g_rand_double_range(random, 50, 500);
            double most = radius * es_radians(turn);

            add_pi(design, at.y, at.x, radius,
                   g_rand_boolean(random) * g_rand_double(random) * most,
                   g_rand_boolean(random) * g_rand_double(random) * most);
            azimuth += g_rand_boolean(random) ? turn : -turn;
            at = es_vec_step(at, es_azimuth_to_vec(azimuth), 12000);
        }
        alignment = es_alignment_new(design, ES_UNIT_FOOT);
        assert_sound(es_alignment_get_faults(alignment));
        assert_smooth(alignment);
        g_assert_cmpuint(es_alignment_get_curves(alignment)->len, ==, 3);
        for (guint i = 0; i < 3; i++) {
            const EsCurve *curve = &g_array_index(es_alignment_get_curves(alignment), EsCurve, i);
            const EsPi *pi = &g_array_index(design->pis, EsPi, i + 1);
            guint first;
            guint count;

            assert_at(curve->pi, pi->at.y, pi->at.x, 1e-6);
            g_assert_cmpfloat(curve->spiral_in, ==, pi->spiral_in);
            g_assert_cmpfloat(curve->spiral_out, ==, pi->spiral_out);
            g_assert_true(es_alignment_find_part(alignment, i + 1, &first, &count));
            g_assert_true(first == curve->first && count == curve->count);
        }
    }
}

/* Two right angles, with 300 between their PIs. */
static EsAlignment *
new_jog(double radius, double spiral, double second_radius)
{
    EsAlignmentDesign *design = es_alignment_design_new("Jog");

    add_pi(design, 0, 0, 0, 0, 0);
    add_pi(design, 0, 1000, radius, spiral, spiral);
    add_pi(design, 300, 1000, second_radius, 0, 0);
    add_pi(design, 300, 2000, 0, 0, 0);
    return es_alignment_new(design, ES_UNIT_FOOT);
}

static void
test_collision(void)
{
    g_autoptr(EsAlignment) colliding = new_jog(200, 0, 150);
    g_autoptr(EsAlignment) meeting = new_jog(150, 0, 150);
    const EsFault *fault = first_fault(es_alignment_get_faults(colliding));

    g_assert_cmpstr(
        fault->message, ==,
        "The curves at PI 1 and PI 2 overlap by 50.00 ft. A radius of at most 150.00 ft "
        "would fit at PI 1. A radius of at most 100.00 ft would fit at PI 2.");
    assert_at(fault->from, 150, 1000, 1e-9);
    assert_at(fault->to, 200, 1000, 1e-9);
    g_assert_cmpuint(es_chain_get_count(es_alignment_get_chain(colliding)), ==, 4);
    assert_codes(meeting, "POB PC PRC PT POE");
}

static double
number_after(const char *message, const char *words)
{
    assert_mentions(message, words);
    return g_ascii_strtod(strstr(message, words) + strlen(words), NULL);
}

static gboolean
jog_fits(double radius, double spiral)
{
    g_autoptr(EsAlignment) jog = new_jog(radius, spiral, 100);

    return es_alignment_get_faults(jog)->len == 0;
}

static void
test_what_would_fit_does(void)
{
    g_autoptr(EsAlignment) colliding = new_jog(180, 100, 100);
    g_autoptr(EsAlignment) overturned = new_jog(50, 100, 100);
    const char *message = first_fault(es_alignment_get_faults(colliding))->message;
    double radius = number_after(message, "A radius of at most ");
    double spiral = number_after(message, "Spirals of at most ");

    g_assert_true(jog_fits(radius, 100) && !jog_fits(radius + 0.03, 100));
    g_assert_true(jog_fits(180, spiral) && !jog_fits(180, spiral + 0.03));

    message = first_fault(es_alignment_get_faults(overturned))->message;
    radius = number_after(message, "radius at least ");
    spiral = number_after(message, "at most ") / 2;
    g_assert_true(jog_fits(radius, 100) && !jog_fits(radius - 0.01, 100));
    g_assert_true(jog_fits(50, spiral) && !jog_fits(50, spiral + 0.01));
}

static void
test_legs_in_any_order(void)
{
    EsAlignmentDesign *design = es_alignment_design_new("Ramp");
    g_autoptr(EsAlignment) alignment = NULL;

    add_leg(design, ES_ELEMENT_CLOTHOID, 500, INFINITY, 300, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_ARC, 100, 300, 300, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_CLOTHOID, 80, 300, 600, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_ARC, 100, 600, 600, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_ARC, 100, 900, 900, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_LINE, 0, 0, 0, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_ARC, 100, 900, 900, ES_TURN_LEFT);
    add_leg(design, ES_ELEMENT_LINE, 100, 0, 0, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_BLOSS, 90, INFINITY, 400, ES_TURN_LEFT);
    add_leg(design, ES_ELEMENT_CLOTHOID, 90, 400, INFINITY, ES_TURN_LEFT);
    g_array_index(design->legs, EsLeg, 0).azimuth = 90;
    alignment = es_alignment_new(design, ES_UNIT_FOOT);

    assert_codes(alignment, "POB SC CS SC PCC PRC PT TS SS POE");
    assert_smooth(alignment);
    g_assert_cmpuint(es_alignment_get_curves(alignment)->len, ==, 5);
    /* The spiral of a deed call in the Traverse PC documentation. */
    assert_at(g_array_index(es_alignment_get_key_points(alignment), EsKeyPoint, 1).at,
              -132.149953640, 466.376383111, 1e-7);
}

static void
test_anchored_leg(void)
{
    EsAlignmentDesign *design = es_alignment_design_new("Kinked");
    const EsLeg anchored = { ES_ELEMENT_LINE, 50, .anchored = TRUE, { 1, 100 }, 90 };
    g_autoptr(EsAlignment) alignment = NULL;

    add_leg(design, ES_ELEMENT_LINE, 100, 0, 0, ES_TURN_RIGHT);
    g_array_append_val(design->legs, anchored);
    add_leg(design, ES_ELEMENT_LINE, 25, 0, 0, ES_TURN_RIGHT);
    alignment = es_alignment_new(design, ES_UNIT_FOOT);
    assert_codes(alignment, "POB PI POT POE");
    assert_at(es_chain_point(es_alignment_get_chain(alignment), 175, 0), 100, 76, 1e-12);
}

static void
assert_faulty(EsAlignmentDesign *design)
{
    g_autoptr(EsAlignment) alignment = es_alignment_new(design, ES_UNIT_FOOT);
    const EsFault *fault = first_fault(es_alignment_get_faults(alignment));
    const EsChain *chain = es_alignment_get_chain(alignment);

    g_assert_true(es_place_is_sane(fault->from) && es_place_is_sane(fault->to));
    g_assert_true(!chain || es_place_is_sane(es_chain_get_bounds(chain).max));
}

static void
test_absurd_values(void)
{
    const double values[] = { NAN, INFINITY, -INFINITY, 1e300, -1e300 };
    const gsize in_pi[] = { offsetof(EsPi, at.x), offsetof(EsPi, radius),
                            offsetof(EsPi, spiral_in) };
    EsAlignmentDesign *design;

    for (guint i = 0; i < G_N_ELEMENTS(values); i++) {
        for (guint j = 0; j < G_N_ELEMENTS(in_pi); j++) {
            design = new_road("A");
            G_STRUCT_MEMBER(double, &g_array_index(design->pis, EsPi, 1), in_pi[j]) = values[i];
            assert_faulty(design);
        }
        design = new_road("A");
        design->start_station = values[i];
        assert_faulty(design);
        design = new_road("A");
        add_equation(design, 100, values[i]);
        assert_faulty(design);
        design = es_alignment_design_new("A");
        add_leg(design, ES_ELEMENT_ARC, values[i], 100, 100, ES_TURN_LEFT);
        assert_faulty(design);
    }
    design = es_alignment_design_new("A");
    add_leg(design, ES_ELEMENT_CLOTHOID, 100, INFINITY, 1e-300, ES_TURN_LEFT);
    assert_faulty(design);
    design = es_alignment_design_new("A");
    add_leg(design, ES_ELEMENT_CLOTHOID, 100, INFINITY, 1, ES_TURN_LEFT);
    assert_faulty(design);
    design = new_road("A");
    g_array_index(design->pis, EsPi, 1) = (EsPi){ NULL, { 1000, 0 }, 1e-300 };
    assert_faulty(design);
    design = new_road("A");
    g_array_index(design->pis, EsPi, 2).at = es_vec(1000, 0);
    assert_faulty(design);
    design = new_road("A");
    g_array_index(design->pis, EsPi, 2).at = es_vec(500, 0);
    assert_faulty(design);
    assert_faulty(es_alignment_design_new("A"));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/alignment/published-curve", test_published_curve);
    g_test_add_func("/alignment/random-pis", test_random_pis_join_smoothly);
    g_test_add_func("/alignment/collision", test_collision);
    g_test_add_func("/alignment/what-would-fit", test_what_would_fit_does);
    g_test_add_func("/alignment/legs", test_legs_in_any_order);
    g_test_add_func("/alignment/anchored-leg", test_anchored_leg);
    g_test_add_func("/alignment/absurd-values", test_absurd_values);
    return g_test_run();
}
