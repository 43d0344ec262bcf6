#include "es-test-ground.h"

EsJob *
es_test_job_new(EsVec shift)
{
    static const EsVec corners[] = {
        { 4200, 5200 }, { 4200, 5350 }, { 4400, 5350 }, { 4400, 5200 }
    };
    EsJob *job = es_job_new(ES_UNIT_FOOT);
    EsAlignmentDesign *road = es_alignment_design_new("Main");
    EsParcelDesign *lot = es_parcel_design_new("Lot 1");

    add_pi(road, shift.y + 5000, shift.x + 4000, 0, 0, 0);
    add_pi(road, shift.y + 5000, shift.x + 5500, 1000, 200, 200);
    add_pi(road, shift.y + 4100, shift.x + 6700, 0, 0, 0);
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
        add_pi(road, at.y, at.x, 2000, 200, 200);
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
