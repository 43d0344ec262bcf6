#include "es-test-import.h"
#include "formats/exchange/es-merge.h"
#include "formats/exchange/es-selection.h"
#include "formats/exchange/es-unit-change.h"

/* With a parcel "Lot" on its points 1, 2 and 3. */
static EsJob *
make_job(const char *points)
{
    g_autoptr(EsImport) import = es_test_import(points, -1, NULL);
    EsParcelDesign *design = es_parcel_design_new("Lot");

    for (char name[] = "1"; *name <= '3'; ++*name)
        es_parcel_design_add_side(design, &(EsSide){ .corner.point = name });
    es_job_put_parcel(import->job, design);
    return es_job_ref(import->job);
}

static void
test_clashes_lose_nothing(void)
{
    g_autoptr(EsJob) job = make_job("1,0,0\n2,0,30\n3,40,0\n");
    g_autoptr(EsJob) other = make_job("1,0,0\n2,0,60\n3,40,0\n2_2,9,9\n");
    g_autoptr(EsReport) report = es_report_new();
    g_autoptr(EsJob) merged = es_merge(job, other, NULL, NULL, report, NULL, NULL);
    g_autofree char *list = es_test_list_points(merged);

    g_assert_cmpstr(list, ==, "1 0 0 nan -|2 0 30 nan -|3 40 0 nan -|2_3 0 60 nan -|2_2 9 9 nan -");
    g_assert_cmpfloat_with_epsilon(es_parcel_get_area(es_job_lookup_parcel(merged, "Lot")), 600,
                                   1e-9);
    g_assert_cmpfloat_with_epsilon(es_parcel_get_area(es_job_lookup_parcel(merged, "Lot 2")), 1200,
                                   1e-9);
    es_test_assert_warnings(report, "“Lot 2”|“2_3”");
    g_assert_cmpuint(es_job_count(job, ES_ITEM_POINT), ==, 3);
    g_assert_true(es_job_has(other, ES_ITEM_POINT, "2"));
}

/* A US survey foot is 1200/3937 m, so 499,999 of them are 500,000 international feet. */
static void
test_the_other_foot(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsJob) other = make_job("1,0,0\n2,0,30\n3,4999990,0,499999\n");
    g_autoptr(EsJob) merged = NULL;
    g_autofree char *said = NULL;
    const EsPoint *point;

    es_job_set_unit(other, ES_UNIT_US_FOOT);
    said = es_unit_change_describe(other, ES_UNIT_FOOT);
    g_assert_nonnull(strstr(said, "by up to 10.0000"));
    g_assert_null(es_unit_change_describe(other, ES_UNIT_US_FOOT));

    merged = es_merge(job, other, NULL, NULL, NULL, NULL, NULL);
    point = es_point_set_lookup(es_job_get_points(merged), "3");
    g_assert_cmpfloat_with_epsilon(point->at.y, 5000000, 1e-8);
    g_assert_cmpfloat_with_epsilon(point->elevation, 500000, 1e-8);
}

static void
test_selection_brings_what_it_follows(void)
{
    g_autoptr(EsJob) job = make_job("1,0,0\n2,0,30\n3,40,0\n4,1,1\n5,2,2\n");
    g_autoptr(EsSelection) selection = es_selection_new();
    g_autoptr(EsJob) part = NULL;

    es_selection_add(selection, ES_ITEM_PARCEL, "Lot");
    es_selection_add(selection, ES_ITEM_POINT, "5");
    part = es_selection_extract(selection, job);
    g_assert_cmpuint(es_job_count(part, ES_ITEM_POINT), ==, 4);
    g_assert_false(es_job_has(part, ES_ITEM_POINT, "4"));
    g_assert_cmpfloat_with_epsilon(es_parcel_get_area(es_job_get_parcel(part, 0)), 600, 1e-9);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/merge/clashes-lose-nothing", test_clashes_lose_nothing);
    g_test_add_func("/merge/the-other-foot", test_the_other_foot);
    g_test_add_func("/merge/selection", test_selection_brings_what_it_follows);
    return g_test_run();
}
