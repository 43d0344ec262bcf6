#include "es-test-fixture.h"
#include "model/es-history.h"

#include <glib/gstdio.h>

static char *
to_text(const EsJob *job)
{
    g_autoptr(GBytes) bytes = es_job_file_to_bytes(job);

    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void
assert_text(const EsJob *job, const char *expected)
{
    g_autofree char *text = to_text(job);

    g_assert_cmpstr(text, ==, expected);
}

static void
test_format_1_means_the_same(void)
{
    g_autoptr(EsJob) job = load_fixture();
    const EsAlignment *rail = es_job_lookup_alignment(job, "Rail");
    const EsCalculation *curve = es_job_lookup_calculation(job, "Record curve");
    const EsPi *pi =
        &g_array_index(es_alignment_get_design(es_job_get_alignment(job, 0))->pis, EsPi, 1);

    g_assert_cmpint(es_job_get_unit(job), ==, ES_UNIT_US_FOOT);
    g_assert_cmpstr(es_job_get_title(job, ES_TITLE_NUMBER), ==, "26-114");
    g_assert_cmpfloat(point_of(job, "NE corner")->at.y, ==, 13700000.123456787);
    g_assert_cmpstr(point_of(job, "NE corner")->description, ==, "two\nlines\t\\ \001 測");
    g_assert_true(isnan(point_of(job, "3")->elevation) && point_of(job, "2")->elevation == 0);
    g_assert_cmpstr(point_of(job, "3")->source, ==, "Corner");
    g_assert_true(pi->radius == 800 && pi->spiral_in == 200 && pi->spiral_out == 150);

    assert_sound(es_alignment_get_faults(rail));
    assert_at(es_chain_point(es_alignment_get_chain(rail), 100, 0), 3000, 5100, 1e-9);
    g_assert_cmpfloat(es_chain_point(es_alignment_get_chain(rail), 150, 0).y, >, 3000.4);
    for (guint i = 0; i < 8; i++) {
        const EsElementKind kinds[] = { ES_ELEMENT_LINE,     ES_ELEMENT_CLOTHOID,
                                        ES_ELEMENT_ARC,      ES_ELEMENT_BLOSS,
                                        ES_ELEMENT_SINUSOID, ES_ELEMENT_COSINE,
                                        ES_ELEMENT_HELMERT,  ES_ELEMENT_CUBIC_PARABOLA };

        g_assert_cmpint(g_array_index(es_alignment_get_design(rail)->legs, EsLeg, i).kind, ==,
                        kinds[i]);
    }
    g_assert_cmpfloat_with_epsilon(es_parcel_get_area(es_job_get_parcel(job, 0)), 325 * 50, 1e-8);
    g_assert_cmpfloat_with_epsilon(es_parcel_get_area(es_job_get_parcel(job, 1)), 2500 * G_PI,
                                   1e-8);
    g_assert_true(curve->method == ES_METHOD_ADOT && curve->typing.dd_mmss &&
                  curve->typing.decimal_comma);
    g_assert_cmpstr(es_calculation_get(curve, "record.Ts"), ==, "1044,51");
}

static void
test_format_1_is_written_as_read(void)
{
    g_autoptr(EsJob) job = load_fixture();
    g_autofree char *text = read_fixture();

    assert_text(job, text);
}

static void
test_as_an_editor_saves_it(void)
{
    g_autofree char *text = read_fixture();
    g_autoptr(GString) edited = g_string_new(text);
    const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE" };

    g_string_replace(edited, "\n", "\r\n", 0);
    g_string_replace(edited, "ñ", "\\u00F1", 0);
    g_string_replace(edited, "\"version\": 1,", "", 1);
    g_string_replace(edited, "]\r\n}", "], \"version\": 1.0e0}", 1);
    g_string_replace(edited, "\"source\"", "\"elevation\": null, \"source\"", 1);
    g_string_prepend(edited, "\xEF\xBB\xBF");
    for (guint i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize size;
        g_autofree char *data =
            g_convert(edited->str, -1, encodings[i], "UTF-8", NULL, &size, NULL);
        g_autoptr(EsJob) job = parse(data, size, NULL);

        assert_text(job, text);
    }
}

static const char *
pick(GRand *random, const char *prefix, char name[16])
{
    g_snprintf(name, 16, "%s%d", prefix, g_rand_int_range(random, 1, 5));
    return name;
}

static void
edit_at_random(EsJob *job, GRand *random)
{
    static const char *const prefixes[] = { "", "A", "L", "C" };
    EsItemKind kind = (EsItemKind) g_rand_int_range(random, 0, 4);
    int action = g_rand_int_range(random, 0, 6);
    double number = g_rand_double_range(random, -1000, 1000);
    char name[16];
    char other[16];

    pick(random, prefixes[kind], name);
    pick(random, prefixes[kind], other);
    if (action == 0) {
        es_job_remove(job, kind, name);
    } else if (action == 1 && es_job_has(job, kind, name) && !es_job_has(job, kind, other)) {
        es_job_rename(job, kind, name, other);
    } else if (action == 1) {
        es_job_set_title(job, ES_TITLE_PROJECT, name);
        es_job_set_unit(job, number > 0 ? ES_UNIT_METRE : ES_UNIT_FOOT);
    } else if (kind == ES_ITEM_POINT) {
        put_point(job, name, number, 1 / number);
    } else if (kind == ES_ITEM_ALIGNMENT) {
        EsAlignmentDesign *design = new_road(name);

        g_array_index(design->pis, EsPi, 0).point = g_strdup(pick(random, "", other));
        design->start_station = action == 2 ? (double) NAN : number / 10;
        es_job_put_alignment(job, design);
    } else if (kind == ES_ITEM_PARCEL) {
        put_parcel(job, name,
                   number > 0 ? "1\n2 arc 2000 left\n9,900" : "A1 @ 2+00 along\nA1 @ 9+00\n3");
    } else {
        put_calculation(job, name, "inverse", number > 0 ? "from=1|to=2" : "from=|to=\"\\");
    }
}

/* All that was given, and enough of what follows from it to tell one geometry from another. */
static char *
describe(const EsJob *job)
{
    g_autofree char *saved = to_text(job);
    GString *text = g_string_new(saved);

    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++)
        g_string_append_printf(
            text, " %a", es_chain_get_length(es_alignment_get_chain(es_job_get_alignment(job, i))));
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++)
        g_string_append_printf(text, " %a", es_parcel_get_area(es_job_get_parcel(job, i)));
    return g_string_free(text, FALSE);
}

static void
assert_described(const EsJob *job, const char *expected)
{
    g_autofree char *text = describe(job);

    g_assert_cmpstr(text, ==, expected);
}

static void
test_random_edits_undone(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    g_autoptr(EsJob) start = load_fixture();
    g_autoptr(EsHistory) history = es_history_new(start);
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func(g_free);

    g_ptr_array_add(states, describe(start));
    for (guint i = 0; i < 200; i++) {
        g_autoptr(EsJob) job = es_job_copy(es_history_get_job(history));
        g_autoptr(EsJob) reopened = NULL;
        g_autofree char *saved = NULL;

        edit_at_random(job, random);
        es_history_commit(history, job, "Edit", NULL);
        g_ptr_array_add(states, describe(job));
        saved = to_text(job);
        reopened = parse(saved, strlen(saved), NULL);
        assert_described(reopened, states->pdata[i + 1]);
    }
    for (guint i = states->len - 1; es_history_undo(history);)
        assert_described(es_history_get_job(history), states->pdata[--i]);
    g_assert_true(es_history_get_job(history) == start);
    for (guint i = 0; es_history_redo(history);)
        assert_described(es_history_get_job(history), states->pdata[++i]);
    assert_described(es_history_get_job(history), states->pdata[200]);
}

static void
cancel_cb(double share, gpointer cancellable)
{
    if (share > 0.3)
        g_cancellable_cancel(cancellable);
}

static void
test_large_job(void)
{
    const guint count = g_test_slow() ? 1000000 : g_test_perf() ? 100000 : 10000;
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "large.easement", NULL);
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsJob) loaded = NULL;
    g_autoptr(EsPointSet) points = es_point_set_new();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    const EsProgress progress = { cancellable, cancel_cb, cancellable };
    g_autoptr(GError) error = NULL;

    for (guint i = 0; i < count; i++) {
        g_autofree char *name = g_strdup_printf("%u", i);

        es_point_set_put(
            points, &(EsPoint){ name, { 640000 + i / 7.0, 13700000 - i / 3.0 }, i / 100.0, "EP" });
    }
    es_job_set_points(job, points);
    es_job_put_alignment(job, new_highway("Main", 252));

    g_assert_false(es_job_file_save(job, file, &progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_false(g_file_query_exists(file, NULL));
    g_test_timer_start();
    g_assert_true(es_job_file_save(job, file, NULL, NULL));
    g_test_message("saved %u points in %.2f s", count, g_test_timer_elapsed());
    g_test_timer_start();
    loaded = es_job_file_load(file, NULL, NULL);
    g_test_message("opened them in %.2f s", g_test_timer_elapsed());
    for (guint i = 0; i < count; i++)
        g_assert_cmpfloat(es_point_set_get(es_job_get_points(loaded), i)->at.y, ==,
                          13700000 - i / 3.0);

    g_clear_error(&error);
    g_cancellable_reset(cancellable);
    g_assert_null(es_job_file_load(file, &progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

    /* What could not be opened again is not saved. */
    put_point(job, "far", 1e300, 0);
    g_assert_false(es_job_file_save(job, file, NULL, NULL));
    g_assert_true(g_file_delete(file, NULL, NULL));
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/job-file/format-1/meaning", test_format_1_means_the_same);
    g_test_add_func("/job-file/format-1/written", test_format_1_is_written_as_read);
    g_test_add_func("/job-file/editor", test_as_an_editor_saves_it);
    g_test_add_func("/job-file/random-edits", test_random_edits_undone);
    g_test_add_func("/job-file/large", test_large_job);
    return g_test_run();
}
