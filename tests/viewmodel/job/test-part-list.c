#include "es-test-bench.h"
#include "viewmodel/job/es-item-summary.h"
#include "viewmodel/job/es-parcel-script.h"
#include "viewmodel/job/es-part-list.h"

/* Key by key, and then Enter. */
static void
type(EsPartList *list, const char *key, const char *text)
{
    for (gsize length = MIN(1, strlen(text)); length <= strlen(text); length++) {
        g_autofree char *start = g_strndup(text, length);

        es_part_list_type(list, key, start);
    }
    es_part_list_finish_typing(list);
}

static void
add(EsPartList *list, guint adder)
{
    g_assert_true(es_part_list_add(list, adder, NULL));
}

static void
assert_refused(EsPartList *list, const char *key, const char *text, const char *cause)
{
    type(list, key, text);

    g_auto(EsFieldState) state = es_part_list_get_field(list, key);
    g_assert_cmpstr(state.text, ==, text);
    assert_mentions(state.refusal, cause);
}

static EsPartList *
open_main(Bench *b, const EsPartKind *kind)
{
    es_job_focus_set_item(b->focus, ES_ITEM_ALIGNMENT, "Main");
    return es_part_list_new(b->focus, kind);
}

static EsVec
end_of(Bench *b)
{
    const EsChain *chain = es_alignment_get_chain(es_job_focus_get_alignment(b->focus));

    return es_chain_point(chain, es_chain_get_length(chain), 0);
}

static void
test_typed_pis(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = es_part_list_new(b->focus, &es_pi_parts);

    es_job_focus_start_item(b->focus, ES_ITEM_ALIGNMENT);
    add(list, 0);
    type(list, "place", "4");
    add(list, 0);
    type(list, "place", "7200, 4400");
    type(list, "radius", "D 4");
    type(list, "spiral-in", "250");
    add(list, 0);
    type(list, "place", "7200 6400");

    g_assert_cmpuint(es_alignment_get_faults(es_job_focus_get_alignment(b->focus))->len, ==, 0);
    g_assert_cmpstr(pi_of(b, 0)->point, ==, "4");
    g_assert_cmpfloat_with_epsilon(pi_of(b, 1)->radius, 5729.578 / 4, 0.001);
    g_assert_cmpfloat(pi_of(b, 1)->spiral_out, ==, 250);
    g_assert_cmpfloat(pi_of(b, 2)->spiral_in, ==, 250);

    g_auto(EsPartText) row = es_part_list_describe(list, 1);
    g_assert_cmpstr(row.title, ==, "PI 1");
    g_assert_cmpstr(row.detail, ==, "7200, 4400\nΔ 90°00'00.00\" RT   R 1432.3945   Ls 250");
    /* The new alignment, three PIs and five fields. */
    g_assert_cmpuint(undo_all(b), ==, 9);
    g_assert_cmpint(es_job_focus_get(b->focus)->kind, ==, ES_ITEM_POINT);
}

static void
test_unequal_spirals(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = open_main(b, &es_pi_parts);

    es_part_list_select(list, 1);
    type(list, "spiral-out", "30");
    /* On its way to 300 it equals the spiral out, which must not then follow it. */
    type(list, "spiral-in", "300");
    g_assert_cmpfloat(pi_of(b, 1)->spiral_out, ==, 30);

    g_autoptr(GArray) spirals = es_item_list_spirals(b->focus);
    g_autoptr(GPtrArray) sheets = es_item_list_spiral_sheets();
    g_assert_cmpuint(spirals->len, ==, 2);
    g_assert_cmpstr(g_array_index(spirals, EsSpiralChoice, 1).source, ==, "Main:2");
    g_assert_cmpuint(sheets->len, >=, 7);

    es_part_list_select(list, 0);
    g_autoptr(GArray) from_start = es_item_list_spirals(b->focus);
    g_assert_cmpuint(from_start->len, >=, 2);
    es_part_list_select(list, 1);

    type(list, "spiral-out", "0");
    g_assert_cmpfloat(pi_of(b, 1)->spiral_in, ==, 300);
    g_assert_cmpfloat(pi_of(b, 1)->spiral_out, ==, 0);
    type(list, "spiral-out", "");
    g_assert_cmpfloat(pi_of(b, 1)->spiral_out, ==, 300);
}

static void
test_refusals(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = open_main(b, &es_pi_parts);

    es_part_list_select(list, 1);
    assert_refused(list, "radius", "28x4", "28x4");
    assert_refused(list, "spiral-in", "-5", "more than 0");
    assert_refused(list, "place", "17", "no point 17");
    g_assert_cmpuint(undo_all(b), ==, 0);

    es_part_list_select(list, 2);
    g_auto(EsPartText) row = es_part_list_describe(list, 1);
    assert_mentions(row.fault, "Radius: ");

    es_part_list_select(list, 1);
    g_auto(EsFieldState) state = es_part_list_get_field(list, "radius");
    g_assert_cmpstr(state.text, ==, "28x4");

    /* With no spirals, T = R / 3 must be at most 1500. */
    type(list, "spiral-in", "");
    type(list, "radius", "6000");
    g_auto(EsPartText) faulty = es_part_list_describe(list, 1);
    g_assert_true(strstr(faulty.fault, "4500.00") || strstr(faulty.fault, "4499.99"));
}

static void
test_legs(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = es_part_list_new(b->focus, &es_leg_parts);

    es_job_focus_start_item(b->focus, ES_ITEM_ALIGNMENT);
    add(list, ES_ELEMENT_LINE);
    type(list, "length", "100");
    type(list, "start", "1000,2000");
    type(list, "direction", "0");
    add(list, ES_ELEMENT_ARC);
    type(list, "radius", "200");
    type(list, "length", "314.159265359");
    g_assert_cmpfloat(es_vec_distance(end_of(b), es_vec(2200, 1300)), <, 1e-6);

    g_assert_true(es_part_list_choose(list, "turn", ES_TURN_LEFT, NULL));
    g_assert_true(es_part_list_move(list, -1, NULL));
    g_assert_cmpuint(es_part_list_get_selected(list), ==, 0);
    g_assert_cmpfloat(es_vec_distance(end_of(b), es_vec(1700, 1200)), <, 1e-6);

    add(list, ES_ELEMENT_CLOTHOID);
    g_auto(EsPartText) row = es_part_list_describe(list, 1);
    g_assert_cmpstr(row.detail, ==, "L 200   R 200 → ∞   Left");

    g_assert_true(es_part_list_remove(list, NULL));
    es_part_list_select(list, 0);
    g_assert_true(es_part_list_remove(list, NULL));
    g_assert_cmpfloat(es_vec_distance(end_of(b), es_vec(2000, 1100)), <, 1e-6);
}

static void
test_arc_after_reversing_spiral(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = es_part_list_new(b->focus, &es_leg_parts);

    es_job_focus_start_item(b->focus, ES_ITEM_ALIGNMENT);
    add(list, ES_ELEMENT_CLOTHOID);
    type(list, "radius-start", "500");
    type(list, "radius-end", "-800");
    add(list, ES_ELEMENT_ARC);

    g_auto(EsPartText) row = es_part_list_describe(list, 1);
    g_assert_cmpstr(row.detail, ==, "L 500   R 800   Left");
}

static void
test_convert(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = open_main(b, &es_leg_parts);

    add(list, 0);
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(list)), ==, 5);
    g_assert_cmpuint(design_of(b)->pis->len, ==, 0);
    g_assert_cmpfloat(es_vec_distance(end_of(b), es_vec(6700, 4100)), <, 1e-8);
}

static void
test_stations(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) equations = open_main(b, &es_equation_parts);
    g_autoptr(EsPartList) stationing = open_main(b, &es_stationing_parts);

    add(equations, 0);
    type(equations, "back", "15+00");
    type(equations, "ahead", "18+00");
    add(equations, 0);
    type(equations, "back", "20+00");
    type(equations, "ahead", "19+50");
    assert_refused(equations, "back", "17+00", "between 18+00.00 and");

    g_auto(EsFieldState) ahead = es_part_list_get_field(equations, "ahead");
    g_assert_cmpstr(ahead.reading, ==, "An overlap of 50.00");
    g_assert_cmpfloat_with_epsilon(
        es_alignment_station_at(es_job_focus_get_alignment(b->focus), 800).value, 2050, 1e-9);

    type(stationing, "start", "-2+00");
    g_assert_true(es_part_list_choose(stationing, "counting", 1, NULL));
    g_assert_true(design_of(b)->chord_stationing);
    g_auto(EsPartText) row = es_part_list_describe(equations, 0);
    g_assert_cmpstr(row.detail, ==, "3+00.00 BK = 18+00.00 AH");
}

static void
test_offsets(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = open_main(b, &es_offset_parts);
    double offset = 0;

    add(list, 0);
    assert_refused(list, "name", "ROW", "has that name");
    assert_refused(list, "name", "30", "reads as a distance");
    type(list, "name", "Fence");
    type(list, "offset", "75 LT");
    g_assert_true(es_alignment_find_offset(es_job_focus_get_alignment(b->focus), "Fence", &offset));
    g_assert_cmpfloat(offset, ==, -75);
}

static void
test_offset_users(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = open_main(b, &es_offset_parts);
    g_autoptr(EsJob) job = es_job_copy(job_of(b));
    g_autoptr(GError) error = NULL;

    put_calculation(job, "Lot line", "crossings",
                    "alignment=Main|offset=ROW|point=4|direction=180");
    put_parcel(job, "Taking", "1\n4\nMain @ 13+00 ROW");
    g_assert_true(es_document_commit(b->document, job, "Save", NULL, NULL));

    type(list, "name", "New ROW");
    g_assert_cmpstr(es_calculation_get(es_job_get_calculation(job_of(b), 0), "offset"), ==,
                    "New ROW");
    g_assert_cmpfloat(es_parcel_get_area(es_job_lookup_parcel(job_of(b), "Taking")), ==, 15000);

    g_assert_false(es_part_list_remove(list, &error));
    assert_mentions(error->message, "Lot line, Taking");
    g_assert_cmpuint(undo_all(b), ==, 2);
    g_assert_true(es_part_list_remove(list, NULL));
}

static void
test_sides(Bench *b, gconstpointer data)
{
    g_autoptr(EsPartList) list = es_part_list_new(b->focus, &es_side_parts);
    gboolean sound = FALSE;

    es_job_focus_set_item(b->focus, ES_ITEM_PARCEL, "Lot 1");
    es_part_list_select(list, 0);
    type(list, "corner", "Main @ 12+00 ROW");
    es_part_list_select(list, 3);
    type(list, "corner", "Main @ 14+00 50 LT");
    g_assert_true(es_part_list_choose(list, "kind", ES_SIDE_ALONG, NULL));
    es_part_list_select(list, 1);
    g_assert_true(es_part_list_choose(list, "kind", ES_SIDE_ARC, NULL));
    type(list, "radius", "100");

    /* 200 × 300, and half a circle of radius 100. */
    g_autofree char *summary = es_item_summarize(b->focus, &sound);
    assert_mentions(summary, "75707.96");
    g_assert_true(sound);

    type(list, "radius", "90");
    g_auto(EsPartText) row = es_part_list_describe(list, 1);
    assert_mentions(row.fault, "100");
}

static void
test_imported_arc(Bench *b, gconstpointer data)
{
    g_autoptr(EsParcelScript) script = es_parcel_script_new(b->focus);
    g_autoptr(EsPartList) list = es_part_list_new(b->focus, &es_side_parts);

    /* Three quarters of a circle of radius 100, from its east to its south, and two radii. */
    es_job_focus_start_item(b->focus, ES_ITEM_PARCEL);
    es_parcel_script_type(script, "0,0\n0,100 element arc 0 471.238898038 100 left\n-100,0");
    es_parcel_script_finish_typing(script);
    es_part_list_select(list, 1);
    g_assert_true(es_part_list_choose(list, "kind", ES_SIDE_ARC, NULL));
    g_assert_cmpfloat_with_epsilon(es_parcel_get_area(es_job_focus_get_parcel(b->focus)),
                                   7500 * G_PI, 1e-4);
}

static void
test_script(Bench *b, gconstpointer data)
{
    g_autoptr(EsParcelScript) script = es_parcel_script_new(b->focus);
    guint line = 0;

    es_job_focus_set_item(b->focus, ES_ITEM_PARCEL, "Lot 1");
    es_parcel_script_type(script, "1\n2\n3");
    es_parcel_script_type(script, "1\n2\n3 arc");
    g_assert_nonnull(es_parcel_script_get_problem(script, &line));
    g_assert_cmpuint(line, ==, 2);
    g_assert_cmpfloat(es_parcel_get_area(es_job_focus_get_parcel(b->focus)), ==, 15000);

    es_parcel_script_type(script, "1\n\n2\n99");
    assert_mentions(es_parcel_script_get_problem(script, &line), "99");
    g_assert_cmpuint(line, ==, 3);

    g_assert_cmpuint(undo_all(b), ==, 1);
    g_autofree char *text = es_parcel_script_get_text(script);
    g_assert_cmpstr(text, ==, "1\n2\n3\n4\n");
}

static void
test_focus_follows(Bench *b, gconstpointer data)
{
    es_job_focus_set_item(b->focus, ES_ITEM_ALIGNMENT, "Main");
    g_assert_true(es_document_rename(b->document, ES_ITEM_ALIGNMENT, "Main", "SR 87", NULL));
    g_assert_cmpstr(es_job_focus_get(b->focus)->name, ==, "SR 87");
    es_document_undo(b->document);
    g_assert_cmpstr(es_job_focus_get(b->focus)->name, ==, "Main");
    g_assert_true(es_document_delete(b->document, ES_ITEM_ALIGNMENT, "Main", NULL));
    g_assert_null(es_job_focus_get(b->focus)->name);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    bench_add("/parts/typed-pis", test_typed_pis);
    bench_add("/parts/unequal-spirals", test_unequal_spirals);
    bench_add("/parts/refusals", test_refusals);
    bench_add("/parts/legs", test_legs);
    bench_add("/parts/arc-after-reversing-spiral", test_arc_after_reversing_spiral);
    bench_add("/parts/convert", test_convert);
    bench_add("/parts/stations", test_stations);
    bench_add("/parts/offsets", test_offsets);
    bench_add("/parts/offset-users", test_offset_users);
    bench_add("/parts/sides", test_sides);
    bench_add("/parts/imported-arc", test_imported_arc);
    bench_add("/parts/script", test_script);
    bench_add("/parts/focus-follows", test_focus_follows);
    return g_test_run();
}
