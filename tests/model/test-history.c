#include "es-test-jobs.h"
#include "model/es-history.h"

#include <malloc.h>

static void
commit_point(EsHistory *history, double northing, const char *label, const char *gesture)
{
    g_autoptr(EsJob) job = es_job_copy(es_history_get_job(history));

    put_point(job, "1", northing, 0);
    es_history_commit(history, job, label, gesture);
}

static double
northing_of(const EsHistory *history)
{
    return point_of(es_history_get_job(history), "1")->at.y;
}

static void
test_gestures(void)
{
    g_autoptr(EsJob) start = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsHistory) history = es_history_new(start);

    g_assert_false(es_history_undo(history));
    commit_point(history, 1, "Add", NULL);
    commit_point(history, 2, "Move", "drag");
    commit_point(history, 3, "Move", "drag");
    es_history_end_gesture(history);
    commit_point(history, 4, "Move", "drag");
    commit_point(history, 5, "Type", "keys");
    g_assert_true(es_history_cancel_gesture(history));
    g_assert_false(es_history_cancel_gesture(history));
    g_assert_false(es_history_redo(history));
    g_assert_cmpfloat(northing_of(history), ==, 4);

    es_history_undo(history);
    g_assert_cmpfloat(northing_of(history), ==, 3);
    es_history_undo(history);
    g_assert_cmpfloat(northing_of(history), ==, 1);
    g_assert_cmpstr(es_history_get_undo_label(history), ==, "Add");
    g_assert_cmpstr(es_history_get_redo_label(history), ==, "Move");

    commit_point(history, 6, "Move", "drag");
    g_assert_null(es_history_get_redo_label(history));
    g_assert_true(es_history_undo(history) && es_history_undo(history));
    g_assert_true(es_history_get_job(history) == start);
}

static void
drag(EsHistory *history, guint step)
{
    g_autoptr(EsJob) job = es_job_copy(es_history_get_job(history));
    EsAlignmentDesign *design =
        es_alignment_design_copy(es_alignment_get_design(es_job_get_alignment(job, 0)));
    g_autofree char *name = g_strdup_printf("%u", step * 97 % 100000);

    g_array_index(design->pis, EsPi, 1 + step % 250).at.y += 1;
    es_job_put_alignment(job, design);
    put_point(job, name, step, step);
    es_history_commit(history, job, "Drag", NULL);
}

static double
length_of(const EsHistory *history)
{
    return es_chain_get_length(
        es_alignment_get_chain(es_job_get_alignment(es_history_get_job(history), 0)));
}

static gsize
bytes_in_use(void)
{
    struct mallinfo2 info = mallinfo2();

    return info.uordblks + info.hblkhd;
}

/* 1,000 edits of a job with 100,000 points and 1,000 elements may take 60 MB. */
static void
test_long_history_is_small(void)
{
    g_autoptr(EsJob) start = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsPointSet) points = es_point_set_new();
    g_autoptr(EsHistory) history = NULL;
    double lengths[1000];
    gsize before;

    if (bytes_in_use() == 0) {
        g_test_skip("This allocator does not say what is in use");
        return;
    }
    for (guint i = 0; i < 100000; i++) {
        g_autofree char *name = g_strdup_printf("%u", i);

        es_point_set_put(points, &(EsPoint){ name, { i, i } });
    }
    es_job_set_points(start, points);
    es_job_put_alignment(start, new_highway("Main", 252));
    history = es_history_new(start);
    before = bytes_in_use();

    g_test_timer_start();
    for (guint i = 0; i < G_N_ELEMENTS(lengths); i++) {
        lengths[i] = length_of(history);
        drag(history, i);
    }
    g_test_message("%.2f ms an edit, %zu MB", g_test_timer_elapsed(),
                   (bytes_in_use() - before) >> 20);
    g_assert_cmpuint(bytes_in_use(), <, before + 60000000);
    for (guint i = G_N_ELEMENTS(lengths); i-- > 0;) {
        es_history_undo(history);
        g_assert_cmpfloat(length_of(history), ==, lengths[i]);
    }
    g_assert_cmpuint(bytes_in_use(), <, before + 60000000);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/history/gestures", test_gestures);
    g_test_add_func("/history/small", test_long_history_is_small);
    return g_test_run();
}
