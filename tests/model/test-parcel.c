#include "es-test-jobs.h"
#include "geometry/es-degrees.h"

static EsJob *
new_job(void)
{
    EsJob *job = es_job_new(ES_UNIT_FOOT);
    EsAlignmentDesign *road = new_road("Main");
    EsAlignmentDesign *kinked = es_alignment_design_new("Kinked");

    add_offset(road, "ROW", 50);
    es_job_put_alignment(job, road);
    add_pi(kinked, 0, 0, 0, 0, 0);
    add_pi(kinked, 0, 100, 0, 0, 0);
    add_pi(kinked, 100, 100, 0, 0, 0);
    es_job_put_alignment(job, kinked);
    return job;
}

static double
area_of(const EsParcel *parcel)
{
    assert_sound(es_parcel_get_faults(parcel));
    return es_parcel_get_area(parcel);
}

static void
test_known_areas(void)
{
    g_autoptr(EsJob) job = new_job();
    const struct {
        const char *sides;
        double area;
    } cases[] = {
        { "0,0\n0,466.694\n466.694,466.694\n466.694,0\n0,0", 466.694 * 466.694 },
        { "0,0\n0,50\n0,100\n30,100", 1500 },
        { "0,50 arc 50 right major\n50,0", 7140.486225481 },
        { "0,0 arc 50 left\n0,100 arc 50 left", 2500 * G_PI },
        { "0,0 element arc 0 314.1592653589793 50 left", 2500 * G_PI },
        /* A square with one corner rounded, whose joints are tangent, and the corner that is cut
         * off, whose joints are cusps. */
        { "0,0\n0,100\n75,100 arc 25 left\n100,75\n100,0", 10000 - 625 * (1 - G_PI / 4) },
        { "75,100 arc 25 left\n100,75\n100,100", 625 * (1 - G_PI / 4) },
        { "0,0 element clothoid 57.295779513082 350 inf 954.93 "
          "right\n170.5239298036,305.0514120018",
          1867.187188268 },
        /* A strip is its width by its middle line, which is shorter by offset × turn. */
        { "Main @ 1+00 20 LT along\nMain @ 18+00 20 LT\nMain @ 18+00 ROW along\nMain @ 1+00 50 RT",
          70 * (1700 - 15 * G_PI / 6) },
        { "Kinked @ 0 10 LT along\nKinked @ 2+00 10 LT\nKinked @ 2+00 30 RT along\nKinked @ 0 30 "
          "RT",
          130 * 130 - 90 * 90 },
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        double area = area_of(put_parcel(job, "Lot", cases[i].sides));

        g_assert_cmpfloat_with_epsilon(area, cases[i].area, 1e-6);
    }
}

static void
test_faults(void)
{
    g_autoptr(EsJob) job = new_job();
    const struct {
        const char *sides;
        const char *words;
        EsVec place;
    } cases[] = {
        { "0,0\n100,100\n100,0\n0,100", "side 1 meets side 3 at N 50.00, E 50.00", { 50, 50 } },
        { "0,0\n0,100\n50,50\n100,100\n100,0\n50,50", "crosses itself", { 50, 50 } },
        { "0,0\n0,100\n0,60\n50,0", "crosses itself", { NAN } },
        { "0,0\n0,100\n30,100 arc 50 right\n30,0", "crosses itself", { NAN } },
        { "0,0 element arc 0 400 50 left\n49.4679,-57.2750", "crosses itself", { NAN } },
        { "0,0 element line 90 99.5\n0,100\n50,50", "side 1 leaves a gap of 0.50 ft", { 99.5, 0 } },
        { "0,0 arc 40 left\n0,100", "must be at least 50.00 ft", { 0, 0 } },
        { "0,0\n7,100\nmissing", "Corner 3: The job has no point named “missing”", { 100, 7 } },
        { "Main @ 1+00 20 LT along\nMain @ 3+00 25 LT\n90,0",
          "20.00 LT and 25.00 LT",
          { 100, 20 } },
        { "Main @ 1+00 900 RT along\nMain @ 18+00 900 RT", "as great as a radius", { NAN } },
        { "0,-50 along Main\n0,200\n90,0", "past an end", { -50, 0 } },
        { "Main @ 99+00\n0,0\n9,9", "is off “Main”", { NAN } },
        { "5,5\n5,100", "encloses no area", { 5, 5 } },
        { "", "encloses no area", { 0, 0 } },
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        const EsParcel *parcel = put_parcel(job, "Lot", cases[i].sides);
        const EsFault *fault;

        g_test_message("%s", cases[i].sides);
        fault = first_fault(es_parcel_get_faults(parcel));
        assert_mentions(fault->message, cases[i].words);
        if (!isnan(cases[i].place.x))
            assert_at(fault->from, cases[i].place.y, cases[i].place.x, 1e-9);
        g_assert_cmpfloat(es_parcel_get_area(parcel), ==, 0);
    }
}

/* Corners round a center at rising angles, joined by lines and by arcs too flat to collide. */
static GArray *
new_star(GRand *random)
{
    GArray *sides = g_array_new(FALSE, TRUE, sizeof(EsSide));
    int count = g_rand_int_range(random, 5, 10);

    for (int i = 0; i < count; i++) {
        EsVec ray = es_azimuth_to_vec((i + g_rand_double(random) / 3) * 360 / count);
        EsSide side = {
            .corner.at = es_vec_scale(ray, g_rand_double_range(random, 200, 300)),
            .kind = g_rand_boolean(random) ? ES_SIDE_ARC : ES_SIDE_LINE,
            .radius = g_rand_double_range(random, 700, 3000),
            .turn = g_rand_boolean(random) ? ES_TURN_LEFT : ES_TURN_RIGHT,
        };

        g_array_append_val(sides, side);
    }
    return sides;
}

/* The sides from `first` up to `end`, going round; unless that is all, closed by way of 0, 0. */
static double
area_of_sides(const EsJob *job, const GArray *sides, guint first, guint end)
{
    EsParcelDesign *design = es_parcel_design_new("Lot");
    g_autoptr(EsParcel) parcel = NULL;

    for (guint i = first; i < end; i++)
        es_parcel_design_add_side(design, &g_array_index(sides, EsSide, i % sides->len));
    if (end - first < sides->len) {
        EsCorner last = g_array_index(sides, EsSide, end % sides->len).corner;

        es_parcel_design_add_side(design, &(EsSide){ last });
        es_parcel_design_add_side(design, &(EsSide){ .corner.at = { 0, 0 } });
    }
    parcel = es_parcel_new(design, job);
    return area_of(parcel);
}

static EsVec
move(EsVec at, EsVec turn, EsVec shift)
{
    return es_vec_add(shift, es_vec(at.x * turn.x - at.y * turn.y, at.x * turn.y + at.y * turn.x));
}

static void
test_area_is_invariant(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(GRand) random = g_rand_new_with_seed(3);

    for (guint round = 0; round < 200; round++) {
        g_autoptr(GArray) sides = new_star(random);
        g_autoptr(GArray) moved = g_array_copy(sides);
        g_autoptr(GArray) reversed = g_array_copy(sides);
        EsVec turn = es_vec_from_heading(g_rand_double_range(random, 0, 7));
        guint count = sides->len;
        guint cut = (guint) g_rand_int_range(random, 1, (int) count);
        double area = area_of_sides(job, sides, 0, count);

        for (guint i = 0; i < count; i++) {
            EsSide *side = &g_array_index(moved, EsSide, i);
            EsSide *back = &g_array_index(reversed, EsSide, count - 1 - i);

            *back = *side;
            back->corner = g_array_index(sides, EsSide, (i + 1) % count).corner;
            back->turn = side->turn == ES_TURN_LEFT ? ES_TURN_RIGHT : ES_TURN_LEFT;
            side->corner.at = move(side->corner.at, turn, es_vec(2640000, 13700000));
        }
        g_assert_cmpfloat_with_epsilon(area_of_sides(job, moved, 0, count), area, 1e-5);
        g_assert_cmpfloat_with_epsilon(area_of_sides(job, reversed, 0, count), area, 1e-8);
        g_assert_cmpfloat_with_epsilon(area_of_sides(job, sides, cut, cut + count), area, 1e-8);
        g_assert_cmpfloat_with_epsilon(
            area_of_sides(job, sides, 0, cut) + area_of_sides(job, sides, cut, count), area, 1e-8);
    }
}

static double
strip_area(EsJob *job, double from, double to, double left, double right)
{
    g_autofree char *sides = g_strdup_printf(
        "Main @ %.3f %.3f along\nMain @ %.3f %.3f\nMain @ %.3f %.3f along\nMain @ %.3f %.3f", from,
        left, to, left, to, right, from, right);

    return area_of(put_parcel(job, "Strip", sides));
}

static void
test_area_along_spirals_is_invariant(void)
{
    g_autoptr(EsJob) job = new_job();
    g_autoptr(EsJob) moved = new_job();
    g_autoptr(GRand) random = g_rand_new_with_seed(4);

    for (guint round = 0; round < 60; round++) {
        EsAlignmentDesign *road = new_road("Main");
        EsVec turn = es_vec_from_heading(g_rand_double_range(random, 0, 7));
        double from = g_rand_double_range(random, 600, 900);
        double cut = g_rand_double_range(random, 901, 1150);
        double to = g_rand_double_range(random, 1151, 1400);
        double middle = g_rand_double_range(random, -59, 99);
        double area = strip_area(job, from, to, -60, 100);

        for (guint i = 0; i < road->pis->len; i++) {
            EsPi *pi = &g_array_index(road->pis, EsPi, i);

            pi->at = move(pi->at, turn, es_vec(2640000, 13700000));
        }
        es_job_put_alignment(moved, road);
        g_assert_cmpfloat_with_epsilon(strip_area(moved, from, to, -60, 100), area, 1e-5);
        g_assert_cmpfloat_with_epsilon(strip_area(job, to, from, -60, 100), area, 1e-7);
        g_assert_cmpfloat_with_epsilon(
            strip_area(job, from, cut, -60, 100) + strip_area(job, cut, to, -60, 100), area, 1e-7);
        g_assert_cmpfloat_with_epsilon(strip_area(job, from, to, -60, middle) +
                                           strip_area(job, from, to, middle, 100),
                                       area, 1e-7);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parcel/known-areas", test_known_areas);
    g_test_add_func("/parcel/faults", test_faults);
    g_test_add_func("/parcel/invariant", test_area_is_invariant);
    g_test_add_func("/parcel/invariant-along-spirals", test_area_along_spirals_is_invariant);
    return g_test_run();
}
