#include "es-test-jobs.h"
#include "model/es-exact-number.h"

/* A line from point 1 to point 2, a strip beside it, and a lot that has nothing to do with it. */
static EsJob *
new_job(void)
{
    EsJob *job = es_job_new(ES_UNIT_FOOT);
    EsAlignmentDesign *design = es_alignment_design_new("Main");

    put_point(job, "1", 0, 0);
    put_point(job, "2", 0, 500);
    add_pi(design, 0, 0, 0, 0, 0)->point = g_strdup("1");
    add_pi(design, 0, 0, 0, 0, 0)->point = g_strdup("2");
    add_offset(design, "ROW", 30);
    es_job_put_alignment(job, design);
    put_parcel(job, "Strip", "1 along Main\nMain @ 1+00\nMain @ 1+00 ROW along\nMain @ 0+00 ROW");
    put_parcel(job, "Lot", "0,0\n0,10\n10,0");
    return job;
}

static void
test_things_follow_a_point(void)
{
    g_autoptr(EsJob) before = new_job();
    g_autoptr(EsJob) job = es_job_copy(before);

    g_assert_true(es_job_shares_items(job, before));
    put_point(job, "2", 500, 0);
    g_assert_false(es_job_shares_items(job, before));
    assert_at(es_parcel_get_vertex(es_job_get_parcel(job, 0), 2), 100, 30, 1e-9);
    assert_at(es_parcel_get_vertex(es_job_get_parcel(before, 0), 2), -30, 100, 1e-9);
    g_assert_true(es_job_get_parcel(job, 1) == es_job_get_parcel(before, 1));
    g_assert_true(point_of(job, "1") == point_of(before, "1"));
}

static void
test_parcel_follows_a_named_offset(void)
{
    g_autoptr(EsJob) job = new_job();
    EsAlignmentDesign *design =
        es_alignment_design_copy(es_alignment_get_design(es_job_get_alignment(job, 0)));

    g_array_index(design->offsets, EsNamedOffset, 0).offset = 45;
    es_job_put_alignment(job, design);
    g_assert_cmpfloat_with_epsilon(es_parcel_get_area(es_job_get_parcel(job, 0)), 4500, 1e-9);
}

static void
test_rename_and_remove(void)
{
    g_autoptr(EsJob) job = new_job();

    put_calculation(job, "Corner", "forward", "");
    es_job_put_point(job, &(EsPoint){ "3", { 0, 0 }, NAN, NULL, "Corner", "" });
    es_job_rename(job, ES_ITEM_POINT, point_of(job, "1")->name, "POB");
    es_job_rename(job, ES_ITEM_ALIGNMENT, "Main", "Elm Street");
    es_job_rename(job, ES_ITEM_PARCEL, "Strip", "Taking");
    es_job_rename(job, ES_ITEM_CALCULATION, "Corner", "Pin");
    put_point(job, "POB", 0, 100);
    g_assert_false(es_job_has(job, ES_ITEM_PARCEL, "Strip"));
    g_assert_cmpstr(es_parcel_get_name(es_job_get_parcel(job, 0)), ==, "Taking");
    assert_sound(es_parcel_get_faults(es_job_get_parcel(job, 0)));
    assert_at(es_parcel_get_vertex(es_job_get_parcel(job, 0), 1), 0, 200, 1e-9);
    g_assert_cmpstr(point_of(job, "3")->source, ==, "Pin");

    es_job_remove(job, ES_ITEM_CALCULATION, "Pin");
    g_assert_null(point_of(job, "3")->source);
    es_job_remove(job, ES_ITEM_ALIGNMENT, "Elm Street");
    assert_mentions(first_fault(es_parcel_get_faults(es_job_get_parcel(job, 0)))->message,
                    "no alignment named “Elm Street”");
    es_job_remove(job, ES_ITEM_PARCEL, "Taking");
    g_assert_true(es_job_lookup_parcel(job, "Lot") == es_job_get_parcel(job, 0));
}

static void
test_names(void)
{
    g_autoptr(EsJob) job = new_job();
    g_autofree char *name = es_job_free_name(job, ES_ITEM_PARCEL, "Lot");
    const char *const refused[] = { "", " ", "1", " 7", "7\n8", "7..8" };

    g_assert_cmpstr(name, ==, "Lot 2");
    g_assert_true(es_job_check_name(job, ES_ITEM_POINT, "Lot", NULL));
    for (guint i = 0; i < G_N_ELEMENTS(refused); i++)
        g_assert_false(es_job_check_name(job, ES_ITEM_POINT, refused[i], NULL));
}

static void
test_dragging_makes_few_elements(void)
{
    g_autoptr(EsJob) before = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsJob) job = NULL;
    EsAlignmentDesign *design = new_highway("Main", 52);
    guint made = 0;

    es_job_put_alignment(before, new_highway("Main", 52));
    job = es_job_copy(before);
    g_array_index(design->pis, EsPi, 20).at.y += 10;
    es_job_put_alignment(job, design);
    for (guint i = 0; i < 201; i++) {
        made += es_chain_get_element(es_alignment_get_chain(es_job_get_alignment(job, 0)), i) !=
                es_chain_get_element(es_alignment_get_chain(es_job_get_alignment(before, 0)), i);
    }
    /* Three curves and four tangents. */
    g_assert_cmpuint(made, ==, 13);
}

static void
test_exact_numbers(void)
{
    const char *const plain[] = {
        "0", "-0", "5000", "0.000001", "-12.05", "0.1", "13700000.1234", "1e-07",
        /* As Python's repr() spells them; the last two lie midway between two such spellings. */
        "3.141592653589793", "1.0000000000000002", "-9.999999999999998", "13700000.000000002",
        "999999999999999.9", "1000000000.5", "600000000000000.2", "600000000000000.8"
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < G_N_ELEMENTS(plain); i++) {
        es_exact_number_append(g_string_truncate(text, 0), g_ascii_strtod(plain[i], NULL));
        g_assert_cmpstr(text->str, ==, plain[i]);
    }
    for (int i = 0; i < 30000; i++) {
        double number = g_rand_double_range(random, -1, 1) * pow(10, i % 25 - 8);

        number = i % 2 ? number : round(number * 1e4) / 1e4;
        es_exact_number_append(g_string_truncate(text, 0), number);
        g_assert_cmpfloat(g_ascii_strtod(text->str, NULL), ==, number);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/job/follow-point", test_things_follow_a_point);
    g_test_add_func("/job/follow-offset", test_parcel_follows_a_named_offset);
    g_test_add_func("/job/rename-and-remove", test_rename_and_remove);
    g_test_add_func("/job/names", test_names);
    g_test_add_func("/job/dragging", test_dragging_makes_few_elements);
    g_test_add_func("/job/exact-numbers", test_exact_numbers);
    return g_test_run();
}
