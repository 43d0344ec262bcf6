/* The example jobs that ship. test_example_figures.py holds their figures to other arithmetic. */

#include "es-test-roads.h"
#include "formats/job/es-job-file.h"
#include "sheets/links/es-links.h"

static void
assert_solved(EsLinks *links, const EsJob *job, const char *name)
{
    g_autoptr(EsWorksheet) worksheet = es_links_solve(links, job, name);

    if (worksheet->refused || worksheet->checks->len == 0)
        g_error("“%s” is not solved and checked", name);
    /* A failed check and a stale point are warnings too. */
    if (worksheet->warnings->len > 0)
        g_error("%s: %s", name, (const char *) g_ptr_array_index(worksheet->warnings, 0));
}

static void
test_job(gconstpointer name)
{
    g_autoptr(GFile) file = g_file_new_build_filename(ES_EXAMPLES, name, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(EsJob) saved = es_job_file_load(file, NULL, &error);

    g_assert_no_error(error);

    EsStyle style = es_style_default(es_job_get_unit(saved));
    g_autoptr(EsLinks) links = es_links_new(&style);
    g_autoptr(EsJob) job = es_job_copy(saved);
    guint stored = 0;

    g_assert_true(es_links_settle(links, job, NULL));
    g_assert_cmpstr(es_job_get_title(job, ES_TITLE_COMPUTED_BY), ==, "");
    g_assert_cmpstr(es_job_get_title(job, ES_TITLE_CHECKED_BY), ==, "");
    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++)
        assert_solved(links, job, es_job_get_calculation(job, i)->name);
    for (guint i = 0; i < es_job_count(job, ES_ITEM_POINT); i++) {
        const EsPoint *point = es_point_set_get(es_job_get_points(job), i);
        EsVec before = es_point_set_get(es_job_get_points(saved), i)->at;
        g_autofree char *stale = es_links_explain_stale(links, job, point->name);

        g_assert_cmpstr(stale, ==, NULL);
        g_assert_cmpfloat(es_vec_distance(point->at, before), <, 1e-7);
        stored += point->source != NULL;
    }
    g_assert_cmpuint(stored, >=, 3);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/examples/highway", "highway.easement", test_job);
    g_test_add_data_func("/examples/cul-de-sac", "cul-de-sac.easement", test_job);
    g_test_add_data_func("/examples/taking", "taking.easement", test_job);
    return g_test_run();
}
