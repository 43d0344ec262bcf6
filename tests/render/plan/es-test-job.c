#include "es-test-job.h"

static void
add_pi(EsAlignmentDesign *design, EsVec at, double radius, double spiral)
{
    EsPi pi = { NULL, at, radius, spiral, spiral };

    g_array_append_val(design->pis, pi);
}

static void
add_offset(EsAlignmentDesign *design, const char *name, double offset)
{
    EsNamedOffset named = { g_strdup(name), offset };

    g_array_append_val(design->offsets, named);
}

EsJob *
es_test_job_new(EsVec shift)
{
    static const EsVec corners[] = {
        { 4200, 5200 }, { 4200, 5350 }, { 4400, 5350 }, { 4400, 5200 }
    };
    EsJob *job = es_job_new(ES_UNIT_FOOT);
    EsAlignmentDesign *road = es_alignment_design_new("Main");
    EsParcelDesign *lot = es_parcel_design_new("Lot 1");

    add_pi(road, es_vec_add(shift, es_vec(4000, 5000)), 0, 0);
    add_pi(road, es_vec_add(shift, es_vec(5500, 5000)), 1000, 200);
    add_pi(road, es_vec_add(shift, es_vec(6700, 4100)), 0, 0);
    add_offset(road, "ROW", -50);
    road->start_station = 1000;
    es_job_put_alignment(job, road);

    for (guint i = 0; i < G_N_ELEMENTS(corners); i++) {
        EsSide side = { .corner.point = g_strdup_printf("%u", i + 1) };

        es_job_put_point(job, &(EsPoint){ side.corner.point, es_vec_add(shift, corners[i]), 100 + i,
                                          i % 2 == 0 ? "1/2\" IP" : "Fence" });
        g_array_append_val(lot->sides, side);
    }
    es_job_put_parcel(job, lot);
    return job;
}

EsJob *
es_test_highway_new(guint points)
{
    EsJob *job = es_job_new(ES_UNIT_US_FOOT);
    EsAlignmentDesign *road = es_alignment_design_new("Highway");
    g_autoptr(EsPointSet) set = es_point_set_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    EsVec at = { 2100000, 13700000 };

    for (guint i = 0; i < 252; i++) {
        add_pi(road, at, 2000, 200);
        at = es_vec_step(at, es_vec_from_heading(0.7 + 0.9 * sin(i / 14.0) + i % 2 * 0.5), 2200);
    }
    add_offset(road, "ROW LT", -100);
    add_offset(road, "ROW RT", 100);
    es_job_put_alignment(job, road);

    const EsChain *chain = es_alignment_get_chain(es_job_get_alignment(job, 0));
    for (guint i = 0; i < points; i++) {
        g_autofree char *name = g_strdup_printf("%u", i + 1);
        double distance = g_rand_double_range(random, 0, es_chain_get_length(chain));
        EsVec shot = es_chain_point(chain, distance, g_rand_double_range(random, -300, 300));

        es_point_set_put(set, &(EsPoint){ name, shot, g_rand_double_range(random, 800, 900),
                                          i % 10 == 0 ? "TREE" : "GS" });
    }
    es_job_set_points(job, set);
    return job;
}

void
es_test_job_add_calculation(EsJob *job, const char *name, const char *sheet, ...)
{
    g_autoptr(EsCalculation) calculation = es_calculation_new(sheet);
    va_list args;

    es_calculation_set_name(calculation, name);
    va_start(args, sheet);
    for (const char *key = va_arg(args, const char *); key != NULL;
         key = va_arg(args, const char *))
        es_calculation_set(calculation, key, va_arg(args, const char *));
    va_end(args);
    es_job_put_calculation(job, calculation);
}
