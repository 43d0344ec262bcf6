#include "es-highway.h"

#define SEED 1
#define COURSE 0.6 /* the heading that the curves keep turning back to */
#define CORRIDOR 300

/* The curvature of the next curve. */
static double
choose_curve(GRand *rand, double heading)
{
    gboolean turns_left = heading - COURSE < g_rand_double_range(rand, -0.6, 0.6);

    return (turns_left ? 1 : -1) / g_rand_double_range(rand, 1000, 6000);
}

static void
shape_element(GRand *rand, guint index, double curvature, EsElementSpec *spec)
{
    static const struct {
        EsElementKind kind;
        double shortest;
        double longest;
        double share_at_start;
        double share_at_end;
    } pattern[] = {
        { ES_ELEMENT_LINE, 300, 2000, 0, 0 },
        { ES_ELEMENT_CLOTHOID, 150, 400, 0, 1 },
        { ES_ELEMENT_ARC, 200, 1200, 1, 1 },
        { ES_ELEMENT_CLOTHOID, 150, 400, 1, 0 },
    };
    guint i = index % G_N_ELEMENTS(pattern);

    spec->kind = pattern[i].kind;
    spec->length = g_rand_double_range(rand, pattern[i].shortest, pattern[i].longest);
    spec->curvature_start = pattern[i].share_at_start * curvature;
    spec->curvature_end = pattern[i].share_at_end * curvature;
}

EsChain *
es_highway_new(guint element_count)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(SEED);
    g_autoptr(GPtrArray) elements =
        g_ptr_array_new_full(element_count, (GDestroyNotify) es_element_unref);
    EsElementSpec spec = { .start = { 640000, 1250000 }, .heading = COURSE };
    double curvature = 0;

    for (guint i = 0; i < element_count; i++) {
        if (i % 4 == 0)
            curvature = choose_curve(rand, spec.heading);
        shape_element(rand, i, curvature, &spec);

        EsElement *element = es_element_new(&spec);

        g_ptr_array_add(elements, element);
        spec.start = es_element_point(element, spec.length, 0);
        spec.heading = es_element_heading(element, spec.length);
    }
    return es_chain_new((EsElement **) elements->pdata, element_count);
}

EsHighwayShot *
es_highway_survey(const EsChain *highway, gsize count)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(SEED);
    EsHighwayShot *shots = g_new(EsHighwayShot, count);

    for (gsize i = 0; i < count; i++) {
        shots[i].distance = g_rand_double_range(rand, 0, es_chain_get_length(highway));
        shots[i].offset = g_rand_double_range(rand, -CORRIDOR, CORRIDOR);
        shots[i].at = es_chain_point(highway, shots[i].distance, shots[i].offset);
    }
    return shots;
}
