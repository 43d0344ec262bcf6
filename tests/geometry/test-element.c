/* Elements, against quadrature in long double that knows only each kind's law of curvature. */
#include "es-test-shapes.h"
#include "geometry/es-degrees.h"

#define PI 3.14159265358979323846264338327950288L

typedef struct {
    long double x;
    long double y;
    long double heading;
} Pose;

/* Five-point Gauss–Legendre on [0, 1]. */
static const long double nodes[] = { 0.046910077030668003601L, 0.230765344947158454482L, 0.5L,
                                     0.769234655052841545518L, 0.953089922969331996399L };
static const long double weights[] = { 0.118463442528094543757L, 0.239314335249683234021L,
                                       0.284444444444444444444L, 0.239314335249683234021L,
                                       0.118463442528094543757L };

static long double
true_curvature(const EsElementSpec *spec, long double s)
{
    long double u = s / spec->length;
    long double share = u;

    if (spec->kind == ES_ELEMENT_LINE)
        return 0;
    if (spec->kind == ES_ELEMENT_ARC)
        share = 0;
    else if (spec->kind == ES_ELEMENT_BLOSS)
        share = 3 * u * u - 2 * u * u * u;
    else if (spec->kind == ES_ELEMENT_SINUSOID)
        share = u - sinl(2 * PI * u) / (2 * PI);
    else if (spec->kind == ES_ELEMENT_COSINE)
        share = sinl(PI * u / 2) * sinl(PI * u / 2);
    else if (spec->kind == ES_ELEMENT_HELMERT)
        share = u < 0.5L ? 2 * u * u : 4 * u - 2 * u * u - 1;
    return spec->curvature_start * (1 - share) + spec->curvature_end * share;
}

static long double
true_turn(const EsElementSpec *spec, long double from, long double length)
{
    long double turn = 0;

    for (guint i = 0; i < G_N_ELEMENTS(nodes); i++)
        turn += weights[i] * length * true_curvature(spec, from + nodes[i] * length);
    return turn;
}

static void
advance(Pose *pose, const EsElementSpec *spec, long double from, long double length)
{
    for (guint i = 0; i < G_N_ELEMENTS(nodes); i++) {
        long double heading = pose->heading + true_turn(spec, from, nodes[i] * length);

        pose->x += weights[i] * length * cosl(heading);
        pose->y += weights[i] * length * sinl(heading);
    }
    pose->heading += true_turn(spec, from, length);
}

static void
assert_pose(const EsElement *element, double s, const Pose *pose, double tolerance)
{
    EsVec tangent = { (double) cosl(pose->heading), (double) sinl(pose->heading) };
    EsVec point = { (double) pose->x, (double) pose->y };

    es_assert_same_point(es_element_point(element, s, 0), point, tolerance);
    es_assert_same_point(es_element_point(element, s, -1000),
                         es_vec(point.x - 1000 * tangent.y, point.y + 1000 * tangent.x), tolerance);
    es_assert_same_point(es_element_tangent(element, s), tangent, 1e-12);
    es_assert_near(es_element_heading(element, s), (double) pose->heading, 1e-12);
}

/* `steps` is even, so that none straddles the middle of a Helmert curve. */
static void
assert_follows_its_law(const EsElementSpec *spec, int steps, double tolerance)
{
    g_autoptr(EsElement) element = es_element_new(spec);
    Pose pose = { spec->start.x, spec->start.y, spec->heading };
    long double step = (long double) spec->length / steps;

    for (int i = 0; i <= steps; i++) {
        double s = (double) (step * i);

        assert_pose(element, s, &pose, tolerance);
        es_assert_near(es_element_curvature(element, s), (double) true_curvature(spec, s),
                       1e-12 / spec->length);
        advance(&pose, spec, step * i, step);
    }
}

/* A tenth of what is promised. */
static void
test_random(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (int round = 0; round < es_test_rounds(400); round++) {
        EsElementSpec spec = es_test_random_spec(rand, es_vec(0, 0), G_PI);

        if (spec.kind != ES_ELEMENT_CUBIC_PARABOLA)
            assert_follows_its_law(&spec, 62, 1e-10);
    }
}

static void
test_extremes(void)
{
    for (EsElementKind kind = ES_ELEMENT_ARC; kind <= ES_ELEMENT_HELMERT; kind++) {
        const EsElementSpec specs[] = {
            { kind, { 0, 0 }, 1, 1000, 0, 2 * G_PI / 1000 },
            { kind, { 0, 0 }, 1, 100000, 2 * G_PI / 100000, 0 },
            { kind, { 0, 0 }, 1, 200, 1 / 1000.0, 1 / 999.0 },
            { kind, { 0, 0 }, 1, 200, 1 / 1000.0, 1 / (1000 - 1e-9) },
            { kind, { 0, 0 }, 1, 5000, 1e-12, 1e-15 },
            { kind, { 0, 0 }, 1, 1e-6, 1e6, 0 },
        };

        for (guint i = 0; i < G_N_ELEMENTS(specs); i++)
            assert_follows_its_law(&specs[i], 126, 1e-9);
        assert_follows_its_law(&(EsElementSpec){ kind, { 0, 0 }, 1, 1000, -0.2, 0.2 }, 1998, 1e-9);
    }
}

/* Abramowitz and Stegun, table 7.7: C(1) and S(1). */
static void
test_fresnel(void)
{
    g_autoptr(EsElement) spiral =
        es_element_new(&(EsElementSpec){ ES_ELEMENT_CLOTHOID, { 0, 0 }, 0, 1, 0, G_PI });

    es_assert_same_point(es_element_point(spiral, 1, 0), es_vec(0.7798934, 0.4382591), 1e-7);
}

static long double
parabola_length(long double factor, long double x)
{
    long double length = 0;

    for (int panel = 0; panel < 64; panel++) {
        for (guint i = 0; i < G_N_ELEMENTS(nodes); i++) {
            long double at = x * (panel + nodes[i]) / 64;

            length += weights[i] * x / 64 * hypotl(1, 3 * factor * at * at);
        }
    }
    return length;
}

static void
assert_cubic_parabola(double radius, double extent)
{
    long double factor = 1 / (6.0L * radius * extent);
    double length = (double) parabola_length(factor, extent);
    g_autoptr(EsElement) entry = es_element_new(
        &(EsElementSpec){ ES_ELEMENT_CUBIC_PARABOLA, { 0, 0 }, 0, length, 0, 1 / radius });
    g_autoptr(EsElement) leaving = es_element_new(
        &(EsElementSpec){ ES_ELEMENT_CUBIC_PARABOLA, es_vec(extent, extent * extent / (6 * radius)),
                          atan(extent / (2 * radius)) + G_PI, length, -1 / radius, 0 });

    for (int i = 0; i <= 23; i++) {
        long double x = (long double) extent * i / 23;
        Pose pose = { x, factor * x * x * x, atanl(3 * factor * x * x) };
        double s = (double) parabola_length(factor, x);
        double curvature = (double) (6 * factor * x * powl(cosl(pose.heading), 3));

        assert_pose(entry, s, &pose, 1e-10);
        es_assert_near(es_element_curvature(entry, s), curvature, 1e-15);
        pose.heading += PI;
        assert_pose(leaving, length - s, &pose, 1e-10);
        es_assert_near(es_element_curvature(leaving, length - s), -curvature, 1e-15);
    }
}

static void
test_cubic_parabola(void)
{
    assert_cubic_parabola(1201.6, 240);
    assert_cubic_parabola(-300, 100);
    assert_cubic_parabola(200, 370);
}

static void
assert_matches_sample(const char *path, const EsElementSpec *spec)
{
    g_autoptr(EsElement) element = es_element_new(spec);
    g_autofree char *text = NULL;
    int rows = 0;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    for (char *at = g_strchomp(text); *at != '\0'; rows++) {
        double s = g_ascii_strtod(at, &at);
        double x = g_ascii_strtod(at, &at);
        double y = g_ascii_strtod(at, &at);

        es_assert_same_point(es_element_point(element, s, 0), es_vec(x, y), 1e-9);
        g_assert_cmpint(rows, <, 101);
    }
    g_assert_cmpint(rows, ==, 101);
}

/* The files are named Kind_length_radius_radius_step_unit. */
static void
test_samples(void)
{
    static const char *const names[] = { "Clothoid", "BlossCurve", "SineCurve", "CosineCurve",
                                         "HelmertCurve" };
    const char *shared = g_getenv("ES_SHARED");
    g_autofree char *folder =
        g_build_filename(shared != NULL ? shared : ".", "samples", "transitions", NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    const char *name = NULL;
    int checked = 0;

    if (dir == NULL) {
        g_test_skip("The sample files are absent");
        return;
    }
    while ((name = g_dir_read_name(dir)) != NULL) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_auto(GStrv) words = g_strsplit(name, "_", -1);

        for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
            if (!g_str_equal(words[0], names[i]))
                continue;

            EsElementSpec spec = { .kind = ES_ELEMENT_CLOTHOID + i,
                                   .length = g_ascii_strtod(words[1], NULL),
                                   .curvature_start = 1 / g_ascii_strtod(words[2], NULL),
                                   .curvature_end = 1 / g_ascii_strtod(words[3], NULL) };

            assert_matches_sample(path, &spec);
            checked++;
        }
    }
    g_assert_cmpint(checked, >=, 40);
}

static void
test_no_length(void)
{
    for (EsElementKind kind = ES_ELEMENT_LINE; kind <= ES_ELEMENT_CUBIC_PARABOLA; kind++) {
        g_autoptr(EsElement) element =
            es_element_new(&(EsElementSpec){ kind, { 3, 4 }, 0, 0, 0, 0.01 });

        es_assert_same_point(es_element_point(element, 0, 2), es_vec(3, 2), 0);
        es_assert_near(es_element_heading(element, 0), 0, 0);
        es_assert_near(es_element_curvature(element, 0), 0, 0);
        es_assert_near(es_element_project(element, es_vec(3, 9)).offset, -5, 0);
    }
}

static void
test_constructors(void)
{
    g_autoptr(EsElement) segment = es_element_new_segment(es_vec(1, 2), es_vec(4, 6));
    g_autoptr(EsElement) right = es_element_new_arc(es_vec(10, 20), 5, G_PI_2, -G_PI_2);
    g_autoptr(EsElement) dot = es_element_new_arc(es_vec(10, 20), 0, 1, 2);

    es_assert_same_point(es_element_point(segment, 5, 0), es_vec(4, 6), 0);
    es_assert_same_point(es_element_point(segment, 10, 5), es_vec(11, 7), 1e-14);
    es_assert_same_point(es_element_point(right, 0, 0), es_vec(10, 25), 1e-14);
    es_assert_same_point(es_element_point(right, 2, 5), es_vec(10, 20), 1e-13);
    es_assert_same_point(es_element_point(right, -3, 0), es_vec(7, 25), 1e-13);
    es_assert_same_point(es_element_point(right, 5 * G_PI_2 + 3, 0), es_vec(15, 17), 1e-13);
    es_assert_same_point(es_element_point(dot, 0, 0), es_vec(10, 20), 0);
}

static void
test_validity(void)
{
    const EsElementSpec invalid[] = {
        { ES_ELEMENT_LINE, { NAN, 0 }, 0, 1, 0, 0 },
        { ES_ELEMENT_LINE, { 0, 2e9 }, 0, 1, 0, 0 },
        { ES_ELEMENT_LINE, { 0, 0 }, INFINITY, 1, 0, 0 },
        { ES_ELEMENT_LINE, { 0, 0 }, 0, -1, 0, 0 },
        { ES_ELEMENT_LINE, { 0, 0 }, 0, NAN, 0, 0 },
        { ES_ELEMENT_ARC, { 0, 0 }, 0, 0, INFINITY, INFINITY },
        { ES_ELEMENT_ARC, { 0, 0 }, 0, 201, 1, 1 },
        { ES_ELEMENT_CLOTHOID, { 0, 0 }, 0, 1, 0, NAN },
        { ES_ELEMENT_CUBIC_PARABOLA, { 0, 0 }, 0, 3, 0, 1 },
    };

    for (guint i = 0; i < G_N_ELEMENTS(invalid); i++)
        g_assert_false(es_element_spec_is_valid(&invalid[i]));
    g_assert_true(
        es_element_spec_is_valid(&(EsElementSpec){ ES_ELEMENT_ARC, .length = 200, 1, 1 }));
}

static void
test_degrees(void)
{
    es_assert_same_point(es_azimuth_to_vec(90), es_vec(1, 0), 0);
    es_assert_same_point(es_azimuth_to_vec(-3420), es_vec(0, -1), 0);
    es_assert_near(es_sin_degrees(210), -0.5, 1e-15);
    es_assert_near(es_cos_degrees(300), 0.5, 1e-15);
    es_assert_near(es_azimuth_normalize(-1e-20), 0, 0);
    es_assert_near(es_azimuth_from_vec(es_vec(-1, 1)), 315, 1e-13);
    es_assert_near(es_azimuth_to_heading(180), -G_PI_2, 1e-15);
    es_assert_near(es_azimuth_from_heading(G_PI), 270, 1e-13);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/element/random", test_random);
    g_test_add_func("/element/extremes", test_extremes);
    g_test_add_func("/element/fresnel", test_fresnel);
    g_test_add_func("/element/cubic-parabola", test_cubic_parabola);
    g_test_add_func("/element/samples", test_samples);
    g_test_add_func("/element/no-length", test_no_length);
    g_test_add_func("/element/constructors", test_constructors);
    g_test_add_func("/element/validity", test_validity);
    g_test_add_func("/element/degrees", test_degrees);
    return g_test_run();
}
