#include "es-test-cogo.h"

/* From Jerry Mahun's open-access surveying library. */
#define MAHUN                                                                                      \
    "bearing-bearing|p1=1000,2000|direction1=253-26-15|p2=480.951,1811.082|direction2=314-33-26"
#define MAHUN_INVERSE "inverse|from=836.445,1450.051|to=463.846,2435.613"
#define SIDELINES                                                                                  \
    "bearing-bearing|p1=1000,1000|direction1=N62-15-00E|offset1=33|p2=900,1400|direction2=N14-30-" \
    "00W|offset2=-25"
#define BULB                                                                                       \
    "distance-distance|p1=2000,500|distance1=270|p2=2229.8133329356933,692.8362829059618|"         \
    "distance2=60"
#define LOT_LINE "bearing-distance|p1=2050,620|direction1=N20-00-00E|p2=2000,500|distance2=270"
#define CIRCLES "distance-distance|p1=0,0|p2=0,100|"
#define EASTWARD "bearing-distance|p1=0,0|direction1=90|"

static void
test_results(void)
{
    static const EsTestResult cases[] = {
        { MAHUN, "points.0.N", 836.445, 0.001 },
        { MAHUN, "points.0.E", 1450.051, 0.001 },
        { MAHUN_INVERSE, "distance", 1053.642, 0.001 },
        { MAHUN_INVERSE, "azimuth", 110.709469326 },
        { SIDELINES, "points.0.N", 1128.486555364 },
        { SIDELINES, "points.0.E", 1315.086851189 },
        { "bearing-bearing|p1=0,0|direction1=90|p2=0,50|direction2=0", "points.0.E", 50 },
        { "bearing-bearing|p1=7,9|direction1=10|p2=7,9|direction2=200", "points.0.E", 9 },
        { BULB, "points.0.N", 2234.938732080 },
        { BULB, "points.1.E", 708.264622708 },
        { BULB, "picked.E", 633.055598035 },
        { BULB "|pick=right", "picked.N", 2171.830867216 },
        { CIRCLES "distance1=30|distance2=70|pick=right", "picked.E", 30 },
        { CIRCLES "distance1=30|distance2=130", "points.0.E", -30 },
        { CIRCLES "distance1=130|distance2=30", "points.0.E", 130 },
        { CIRCLES "distance1=30|distance2=60", "miss", 10 },
        { LOT_LINE, "points.0.N", 1730.023180952 },
        { LOT_LINE "|pick=second", "picked.E", 676.247990479 },
        { EASTWARD "p2=0,100|distance2=30", "points.1.E", 130 },
        { EASTWARD "p2=0,0|distance2=30", "points.0.E", -30 },
        { EASTWARD "p2=30,100|distance2=30|pick=second", "picked.E", 100 },
        { EASTWARD "offset1=40 LT|p2=0,100|distance2=50", "points.0.E", 70 },
    };

    es_test_results(cases, G_N_ELEMENTS(cases));
}

static void
test_misses_and_weak_angles(void)
{
    static const EsTestMessage cases[] = {
        { "inverse|from=1,2|to=1,2", NULL, "no direction" },
        { "bearing-bearing|p1=0,0|direction1=45|p2=10,0|direction2=225", NULL, "7.0711 ft apart" },
        { "bearing-bearing|p1=0,0|direction1=45|p2=10,10|direction2=45", NULL, "same line" },
        { "bearing-bearing|p1=0,0|direction1=0|p2=0,900|direction2=0-00-00.01", NULL, "nearly" },
        { "bearing-bearing|p1=0,0|direction1=45|p2=10,0|direction2=227", NULL, "only 2°00'" },
        { CIRCLES "distance1=30|distance2=69.97", NULL, "0.0300 ft short of the baseline" },
        { CIRCLES "distance1=30|distance2=69.99999", NULL, "0.00001" },
        { CIRCLES "distance1=30|distance2=131", NULL, "inside the other, and falls 1.0000" },
        { CIRCLES "distance1=30|distance2=70", NULL, "only touch" },
        { CIRCLES "distance1=30|distance2=70.1", NULL, "weak" },
        { "distance-distance|p1=1,1|p2=1,1|distance1=5|distance2=5", NULL, "same circle" },
        { EASTWARD "p2=-30.02,100|distance2=30", NULL, "by 0.0200 ft. A distance of 30.0200" },
        { EASTWARD "p2=30.02001,100|distance2=30", NULL, "A distance of 30.0201" },
        { EASTWARD "p2=29.9,100|distance2=30", NULL, "weak" },
        { EASTWARD "p2=0,100|distance2=0", "distance2", "more than 0" },
    };
    g_autoptr(EsWorksheet) strong = es_test_solve(SIDELINES);

    es_test_messages(cases, G_N_ELEMENTS(cases));
    g_assert_cmpuint(strong->warnings->len, ==, 0);
}

/* Two figures through one place, at state-plane coordinates. */
typedef struct {
    EsVec at;
    EsVec points[2];
    double azimuths[2];
    double offsets[2];
    double radii[2];
} Scene;

static EsVec
toward(double azimuth)
{
    return es_vec(sin(azimuth * G_PI / 180), cos(azimuth * G_PI / 180));
}

static Scene
make_scene(GRand *random)
{
    Scene scene = { .at = es_vec(g_rand_double_range(random, -3e6, 3e6),
                                 g_rand_double_range(random, 0, 14e6)) };

    for (int i = 0; i < 2; i++) {
        scene.azimuths[i] = g_rand_double_range(random, 0, 360);
        scene.offsets[i] = g_rand_boolean(random) ? g_rand_double_range(random, -60, 60) : 0;

        EsVec along = toward(scene.azimuths[i]);
        EsVec foot = es_vec_step(scene.at, es_vec_right(along), -scene.offsets[i]);

        scene.points[i] = es_vec_step(foot, along, g_rand_double_range(random, -2000, 2000));
        scene.radii[i] = es_vec_distance(scene.points[i], scene.at);
    }
    return scene;
}

/* `shapes` has an l for a line or a c for a circle, for each figure. */
static EsWorksheet *
solve_scene(const Scene *scene, const char *sheet, const char *shapes)
{
    g_autoptr(GString) input = g_string_new(sheet);

    for (int i = 0; i < 2; i++) {
        g_string_append_printf(input, "|p%d=%.17g,%.17g", i + 1, scene->points[i].y,
                               scene->points[i].x);
        if (shapes[i] == 'c')
            g_string_append_printf(input, "|distance%d=%.17g", i + 1, scene->radii[i]);
        else
            g_string_append_printf(input, "|direction%d=%.17f|offset%d=%.17g", i + 1,
                                   scene->azimuths[i], i + 1, scene->offsets[i]);
    }
    return es_test_solve(input->str);
}

static EsVec
assert_on_both(const Scene *scene, const EsWorksheet *worksheet, const char *key,
               const char *shapes)
{
    const EsVec *at = es_test_find_point(worksheet, key);

    g_assert_nonnull(at);
    for (int i = 0; i < 2; i++) {
        EsVec arm = es_vec_sub(*at, scene->points[i]);

        if (shapes[i] == 'c')
            g_assert_cmpfloat_with_epsilon(es_vec_length(arm), scene->radii[i], 1e-8);
        else
            g_assert_cmpfloat_with_epsilon(es_vec_cross(arm, toward(scene->azimuths[i])),
                                           scene->offsets[i], 1e-8);
    }
    return *at;
}

/* The order of the answers is what makes a pick hold when the inputs move. */
static void
test_every_intersection_lies_on_both_figures(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);

    for (int i = 0; i < 200; i++) {
        Scene scene = make_scene(random);
        EsVec baseline = es_vec_sub(scene.points[1], scene.points[0]);
        g_autoptr(EsWorksheet) lines = solve_scene(&scene, "bearing-bearing", "ll");
        g_autoptr(EsWorksheet) mixed = solve_scene(&scene, "bearing-distance|pick=second", "lc");
        g_autoptr(EsWorksheet) circles = solve_scene(&scene, "distance-distance|pick=right", "cc");
        EsVec first = assert_on_both(&scene, mixed, "points.0", "lc");
        EsVec second = assert_on_both(&scene, mixed, "picked", "lc");
        EsVec left = assert_on_both(&scene, circles, "points.0", "cc");
        EsVec right = assert_on_both(&scene, circles, "picked", "cc");

        assert_on_both(&scene, lines, "points.0", "ll");
        g_assert_cmpfloat(es_vec_dot(es_vec_sub(second, first), toward(scene.azimuths[0])), >, 0);
        g_assert_cmpfloat(es_vec_cross(baseline, es_vec_sub(left, scene.points[0])), >, 0);
        g_assert_cmpfloat(es_vec_cross(baseline, es_vec_sub(right, scene.points[0])), <, 0);
    }
}

static const EsMark *
find_mark(const EsWorksheet *worksheet, const char *key)
{
    const EsView *view = g_ptr_array_index(worksheet->views, 0);

    for (guint i = 0; i < view->marks->len; i++) {
        const EsMark *mark = g_ptr_array_index(view->marks, i);

        if (mark->shape == ES_MARK_POINT && es_mark_is_lit_by(mark, key))
            return mark;
    }
    g_error("No point is drawn for %s", key);
}

static void
test_both_are_drawn_and_the_pick_follows_a_drag(void)
{
    g_autoptr(EsWorksheet) before = es_test_solve(CIRCLES "distance1=50|distance2=50.5|pick=right");
    g_autoptr(EsCalculation) calculation = es_calculation_copy(before->calculation);
    g_autoptr(EsJob) job = es_job_copy(before->job);

    es_calculation_set(calculation, "distance2", "50");
    es_sheet_drag(before, find_mark(before, "p2")->handle, es_vec(-60, 0), calculation, job);

    g_autoptr(EsWorksheet) after = es_sheet_solve(before->sheet, calculation, job, &before->style);

    g_assert_cmpfloat(es_test_get(before, "picked.N"), <, 0);
    g_assert_cmpfloat_with_epsilon(es_test_get(after, "picked.N"), 40, 1e-9);
    g_assert_cmpfloat_with_epsilon(find_mark(after, "points.0.N")->a.y, -40, 1e-9);
    g_assert_cmpint(find_mark(after, "points.0.N")->role, !=, ES_ROLE_ANSWER);
    g_assert_cmpint(find_mark(after, "points.1.N")->role, ==, ES_ROLE_ANSWER);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/intersections/results", test_results);
    g_test_add_func("/intersections/misses-and-weak-angles", test_misses_and_weak_angles);
    g_test_add_func("/intersections/on-both-figures", test_every_intersection_lies_on_both_figures);
    g_test_add_func("/intersections/pick", test_both_are_drawn_and_the_pick_follows_a_drag);
    return g_test_run();
}
