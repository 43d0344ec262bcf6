#include "es-test-bench.h"
#include "viewmodel/job/es-point-list.h"

static void
add(Bench *b, const char *name, const char *description)
{
    EsPointColumn wrong;

    g_assert_true(es_points_add(b->document, (const char *[]){ name, "10", "20", "", description },
                                &wrong, NULL));
}

static void
assert_rows(EsPointList *list, const char *names)
{
    g_autoptr(GString) found = g_string_new(NULL);

    for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(list)); i++)
        g_string_append_printf(found, i > 0 ? " %s" : "%s", es_point_list_get_point(list, i)->name);
    g_assert_cmpstr(found->str, ==, names);
}

static void
test_sort_and_search(Bench *b, gconstpointer data)
{
    g_autoptr(EsPointList) list = es_point_list_new(b->focus);

    add(b, "CP10", "ÁRBOL");
    add(b, "cp9", "");
    add(b, "10", "fence corner");
    assert_rows(list, "1 2 3 4 CP10 cp9 10");

    es_point_list_set_sort(list, ES_POINT_NAME, FALSE);
    assert_rows(list, "1 2 3 4 10 cp9 CP10");
    es_point_list_set_search(list, " FENCE");
    assert_rows(list, "2 4 10");
    es_point_list_set_search(list, "árb");
    assert_rows(list, "CP10");
    es_point_list_set_search(list, "2-4");
    es_point_list_set_sort(list, ES_POINT_ELEVATION, TRUE);
    assert_rows(list, "4 3 2");

    es_job_focus_set_item(b->focus, ES_ITEM_POINT, "2");
    g_autoptr(GArray) positions = es_point_list_find_selected(list);
    g_assert_cmpuint(g_array_index(positions, guint, 0), ==, 2);

    undo_all(b);
    es_point_list_set_search(list, "");
    assert_rows(list, "4 3 2 1");
}

static void
test_edit(Bench *b, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    EsPointColumn wrong;

    g_assert_true(es_points_edit(b->document, 0, ES_POINT_NORTHING, "5200.123456", NULL));
    g_assert_true(es_points_edit(b->document, 0, ES_POINT_NORTHING, "5200.1235", NULL));
    g_assert_cmpfloat(point_of(job_of(b), "1")->at.y, ==, 5200.123456);
    g_assert_true(es_points_edit(b->document, 0, ES_POINT_ELEVATION, " ", NULL));
    g_assert_true(isnan(point_of(job_of(b), "1")->elevation));
    g_assert_true(es_points_edit(b->document, 0, ES_POINT_NAME, "SW", NULL));
    g_assert_cmpuint(es_parcel_get_faults(es_job_get_parcel(job_of(b), 0))->len, ==, 0);

    g_assert_false(es_points_edit(b->document, 0, ES_POINT_NAME, "2", NULL));
    g_assert_false(es_points_edit(b->document, 0, ES_POINT_EASTING, "1e300", NULL));
    g_assert_false(
        es_points_add(b->document, (const char *[]){ "2", "1", "1", "", "" }, &wrong, NULL));
    g_assert_false(
        es_points_add(b->document, (const char *[]){ "", "1", "", "", "" }, &wrong, &error));
    g_assert_cmpint(wrong, ==, ES_POINT_EASTING);
    /* A field would read it as the course from point 1 to point 2. */
    g_assert_false(
        es_points_add(b->document, (const char *[]){ "1..2", "1", "1", "", "" }, &wrong, NULL));
    g_assert_cmpint(wrong, ==, ES_POINT_NAME);
    g_assert_cmpuint(undo_all(b), ==, 3);
}

static void
test_delete_and_copy(Bench *b, gconstpointer data)
{
    g_autoptr(EsPointList) list = es_point_list_new(b->focus);
    const EsPlanFocus *focus = es_job_focus_get(b->focus);
    g_autoptr(GError) error = NULL;

    add(b, "", "=SUM(A1)");
    add(b, "", "");
    es_job_focus_toggle_point(b->focus, 4);
    g_autofree char *text = es_point_list_write(list);
    g_assert_cmpstr(text, ==, "5\t10.0000\t20.0000\t\t'=SUM(A1)\n");

    es_job_focus_toggle_point(b->focus, 5);
    es_job_focus_toggle_point(b->focus, 1);
    g_assert_false(es_points_delete(b->document, focus->points, &error));
    assert_mentions(error->message, "Lot 1");
    assert_rows(list, "1 2 3 4 5 6");

    es_job_focus_toggle_point(b->focus, 1);
    g_assert_true(es_points_delete(b->document, focus->points, NULL));
    assert_rows(list, "1 2 3 4");
    g_assert_cmpuint(focus->points->len, ==, 0);
}

static void
test_stored(Bench *b, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    gboolean stale = TRUE;

    add_corner(b, "X");
    g_autofree char *following = es_point_explain(b->document, point_of(job_of(b), "X"), &stale);
    assert_mentions(following, "Corner");
    g_assert_false(stale);
    g_assert_false(es_points_edit(b->document, 4, ES_POINT_NORTHING, "1", &error));
    assert_mentions(error->message, "detach");

    /* Parallel lines do not meet. */
    g_autoptr(EsJob) job = es_job_copy(job_of(b));
    g_autoptr(EsCalculation) calculation = es_calculation_copy(es_job_get_calculation(job, 0));
    es_calculation_set(calculation, "direction2", "0");
    es_job_put_calculation(job, calculation);
    g_assert_true(es_document_commit(b->document, job, "Edit", NULL, NULL));
    g_free(es_point_explain(b->document, point_of(job_of(b), "X"), &stale));
    g_assert_true(stale);

    es_job_focus_set_item(b->focus, ES_ITEM_POINT, "X");
    g_assert_true(es_points_detach(b->document, es_job_focus_get(b->focus)->points, NULL));
    g_assert_true(es_points_edit(b->document, 4, ES_POINT_NORTHING, "1", NULL));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    bench_add("/points/sort-and-search", test_sort_and_search);
    bench_add("/points/edit", test_edit);
    bench_add("/points/delete-and-copy", test_delete_and_copy);
    bench_add("/points/stored", test_stored);
    return g_test_run();
}
