#include "sheets/cogo/es-arc-elements.h"

#include <math.h>

static gboolean
exists(EsArcElement element, double delta)
{
    return delta < 180 || (element != ES_ARC_TANGENT && element != ES_ARC_EXTERNAL);
}

static void
assert_found_again(EsArc curve, EsArcGiven a, EsArcGiven b)
{
    EsArc found[2];
    guint count = es_arc_solve(a, b, found);
    gboolean among = FALSE;
    double least = 0;
    double most = 0;

    for (guint i = 0; i < count; i++)
        among |= fabs(found[i].delta / curve.delta - 1) < 1e-8 &&
                 fabs(found[i].radius / curve.radius - 1) < 1e-8;
    g_assert_true(among);
    es_arc_get_range(a, b.element, &least, &most);
    g_assert_true(least <= b.value && b.value <= most);
}

static void
test_every_pair(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);

    for (int i = 0; i < 60; i++) {
        double r = g_rand_double_range(random, 5, 20000);
        double half = g_rand_double_range(random, 0.01, 3.13);
        EsArc curve = { r, half * 360 / G_PI };
        const double values[] = { curve.delta,      r,
                                  2 * r * half,     2 * r * sin(half),
                                  r * tan(half),    r / cos(half) - r,
                                  r - r * cos(half) };

        for (EsArcElement a = 0; a < ES_ARC_ELEMENTS; a++) {
            for (EsArcElement b = 0; b < ES_ARC_ELEMENTS; b++) {
                if (a != b && exists(a, curve.delta) && exists(b, curve.delta))
                    assert_found_again(curve, (EsArcGiven){ a, values[a] },
                                       (EsArcGiven){ b, values[b] });
            }
        }
    }
}

static void
test_how_many_fit(void)
{
    static const struct {
        EsArcGiven a;
        EsArcGiven b;
        guint count;
    } cases[] = {
        { { ES_ARC_RADIUS, 50 }, { ES_ARC_CHORD, 99.999 }, 2 },
        { { ES_ARC_RADIUS, 50 }, { ES_ARC_CHORD, 100 }, 1 },
        { { ES_ARC_RADIUS, 50 }, { ES_ARC_CHORD, 100.001 }, 0 },
        { { ES_ARC_RADIUS, 50 }, { ES_ARC_LENGTH, 314.16 }, 0 },
        { { ES_ARC_LENGTH, 100 }, { ES_ARC_CHORD, 100 }, 0 },
        { { ES_ARC_LENGTH, 100 }, { ES_ARC_TANGENT, 50 }, 0 },
        { { ES_ARC_CHORD, 100 }, { ES_ARC_TANGENT, 50 }, 0 },
        { { ES_ARC_LENGTH, 100 }, { ES_ARC_MIDDLE_ORDINATE, 34 }, 2 },
        { { ES_ARC_TANGENT, 100 }, { ES_ARC_MIDDLE_ORDINATE, 30 }, 2 },
        { { ES_ARC_TANGENT, 100 }, { ES_ARC_MIDDLE_ORDINATE, 31 }, 0 },
        { { ES_ARC_DELTA, 180 }, { ES_ARC_TANGENT, 50 }, 0 },
        { { ES_ARC_DELTA, 360 }, { ES_ARC_RADIUS, 50 }, 0 },
    };
    EsArc found[2];

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpuint(es_arc_solve(cases[i].a, cases[i].b, found), ==, cases[i].count);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/arc-elements/every-pair", test_every_pair);
    g_test_add_func("/arc-elements/how-many-fit", test_how_many_fit);
    return g_test_run();
}
