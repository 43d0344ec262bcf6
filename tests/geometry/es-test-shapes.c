#include "es-test-shapes.h"

int
es_test_rounds(int usual)
{
    return g_test_thorough() ? 100 * usual : usual;
}

double
es_test_between(GRand *rand, double low, double high)
{
    return g_rand_double_range(rand, low, high);
}

double
es_test_magnitude(GRand *rand, double low, double high)
{
    return exp(g_rand_double_range(rand, log(low), log(high)));
}

EsElementSpec
es_test_random_spec(GRand *rand, EsVec start, double turn)
{
    EsElementSpec spec = { .start = start };

    spec.kind = g_rand_int_range(rand, ES_ELEMENT_LINE, ES_ELEMENT_CUBIC_PARABOLA + 1);
    spec.heading = es_test_between(rand, -G_PI, G_PI);
    spec.length = es_test_magnitude(rand, 20, 2000);
    if (spec.kind == ES_ELEMENT_CUBIC_PARABOLA)
        turn = MIN(turn, 0.99);

    double sharp = 2 * es_test_magnitude(rand, turn / 30, turn) / spec.length;
    double shares[] = { 0, 0, 0.999, 1, es_test_between(rand, -1, 1), -1 };
    double share = shares[g_rand_int_range(rand, 0, G_N_ELEMENTS(shares))];
    gboolean sharpens = g_rand_boolean(rand);

    sharp *= g_rand_boolean(rand) ? 1 : -1;
    spec.curvature_start = sharpens ? sharp * share : sharp;
    spec.curvature_end = sharpens ? sharp : sharp * share;
    return spec;
}

EsElement *
es_test_random_element(GRand *rand, EsVec start, double turn)
{
    EsElementSpec spec = es_test_random_spec(rand, start, turn);

    return es_element_new(&spec);
}

EsChain *
es_test_chain_from_specs(const EsElementSpec *specs, guint count)
{
    g_autoptr(GPtrArray) elements =
        g_ptr_array_new_with_free_func((GDestroyNotify) es_element_unref);

    for (guint i = 0; i < count; i++)
        g_ptr_array_add(elements, es_element_new(&specs[i]));
    return es_chain_new((EsElement **) elements->pdata, count);
}

EsChain *
es_test_random_chain(GRand *rand, EsVec start, guint count, double turn)
{
    g_autofree EsElementSpec *specs = g_new(EsElementSpec, count);
    double heading = es_test_between(rand, -G_PI, G_PI);

    for (guint i = 0; i < count; i++) {
        specs[i] = es_test_random_spec(rand, start, turn);
        if (i > 0 && g_rand_int_range(rand, 0, 10) == 0) {
            specs[i].length = 0;
            continue;
        }
        specs[i].heading = heading;

        g_autoptr(EsElement) element = es_element_new(&specs[i]);

        start = es_element_point(element, specs[i].length, 0);
        heading = es_element_heading(element, specs[i].length);
    }
    return es_test_chain_from_specs(specs, count);
}

EsElement *
es_test_highway_spiral(EsVec start)
{
    return es_element_new(&(EsElementSpec){ ES_ELEMENT_CLOTHOID, start, 0, 200, 0, 1 / 2864.789 });
}

EsVec
es_test_direction(EsVec from, EsVec to)
{
    return es_vec_scale(es_vec_sub(to, from), 1 / es_vec_distance(from, to));
}
