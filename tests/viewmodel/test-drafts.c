#include "es-test-home.h"
#include "es-test-sheet.h"
#include "viewmodel/es-draft-keeper.h"
#include "viewmodel/es-file-stamp.h"

static guint
count_orphans(void)
{
    g_autoptr(GPtrArray) orphans = es_draft_list_orphans();

    return orphans->len;
}

static guint
count_drafts(void)
{
    g_autofree char *path = g_build_filename(g_get_user_state_dir(), "easement", "drafts", NULL);
    g_autoptr(GDir) dir = g_dir_open(path, 0, NULL);
    const char *name;
    guint count = 0;

    while (dir && (name = g_dir_read_name(dir)))
        count += name[0] != '.' && g_str_has_suffix(name, ".easement");
    return count;
}

static gboolean
has_failed(EsDraftKeeper *keeper)
{
    g_autofree char *failure = NULL;

    g_object_get(keeper, "failure", &failure, NULL);
    return failure != NULL;
}

static void
test_orphan_is_recovered(Desk *desk, gconstpointer data)
{
    g_autoptr(GFile) origin =
        g_file_new_build_filename(g_get_user_data_dir(), "Ramp.easement", NULL);
    EsDraftKeeper *keeper = es_draft_keeper_new(desk->document);
    g_autoptr(GPtrArray) orphans = NULL;
    g_autoptr(EsJob) job = NULL;

    es_document_mark_saved(desk->document, es_document_get_job(desk->document), origin);
    desk_type(desk, "Ls", "250");
    es_test_wait_until(count_drafts() == 1);
    g_assert_cmpuint(count_orphans(), ==, 0);
    es_test_finalize(keeper);
    es_test_wait_until(count_orphans() == 1);

    desk_tear_down(desk, NULL);
    desk_set_up(desk, NULL);
    keeper = es_draft_keeper_new(desk->document);
    orphans = es_draft_list_orphans();
    job = es_document_read_job(es_draft_get_file(orphans->pdata[0]), NULL, NULL);
    es_draft_keeper_recover(keeper, orphans->pdata[0], job);
    g_assert_cmpstr(es_calculation_get(es_job_get_calculation(job, 0), "Ls"), ==, "250");
    g_assert_true(g_file_equal(es_document_get_file(desk->document), origin));
    g_assert_true(es_document_get_modified(desk->document));
    g_assert_cmpuint(count_drafts(), ==, 1);

    es_document_mark_saved(desk->document, job, origin);
    g_assert_cmpuint(count_drafts(), ==, 0);
    es_test_finalize(keeper);
}

static void
test_steady_typing_is_drafted(Desk *desk, gconstpointer data)
{
    EsDraftKeeper *keeper = es_draft_keeper_new(desk->document);
    gint64 start = g_get_monotonic_time();

    for (int i = 0; count_drafts() == 0; i++) {
        es_open_sheet_set_text(desk->sheet, "Ls", i % 2 ? "250" : "260");
        es_test_turn_loop(start, "a draft");
    }
    es_document_undo(desk->document);
    g_assert_cmpuint(count_drafts(), ==, 0);
    es_test_finalize(keeper);
}

static void
test_failure_is_told(Desk *desk, gconstpointer data)
{
    g_autofree char *obstacle = g_build_filename(g_get_user_state_dir(), "easement", NULL);
    EsDraftKeeper *keeper = es_draft_keeper_new(desk->document);

    es_test_remove_folder(obstacle);
    g_assert_true(g_file_set_contents(obstacle, "", 0, NULL));
    desk_type(desk, "Ls", "250");
    es_test_wait_until(has_failed(keeper));
    es_document_undo(desk->document);
    g_assert_false(has_failed(keeper));
    es_test_finalize(keeper);
}

static void
test_changed_file_is_noticed(void)
{
    g_autofree char *path = g_build_filename(g_get_user_data_dir(), "Shared.easement", NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GDateTime) long_ago = g_date_time_new_from_unix_utc(1000000);
    g_autoptr(GDateTime) later = g_date_time_new_utc(2200, 1, 1, 0, 0, 0);

    g_mkdir_with_parents(g_get_user_data_dir(), 0700);
    g_assert_true(g_file_set_contents(path, "ours", -1, NULL));

    g_auto(EsFileStamp) stamp = es_file_stamp_take(file);
    g_auto(EsFileStamp) of_old_draft = es_file_stamp_take_as_of(file, long_ago);
    g_auto(EsFileStamp) of_new_draft = es_file_stamp_take_as_of(file, later);

    g_assert_false(es_file_stamp_has_changed(&stamp, file));
    g_assert_true(es_file_stamp_has_changed(&of_old_draft, file));
    g_assert_false(es_file_stamp_has_changed(&of_new_draft, file));

    g_assert_true(g_file_set_attribute_uint64(file, G_FILE_ATTRIBUTE_TIME_MODIFIED, 1000000,
                                              G_FILE_QUERY_INFO_NONE, NULL, NULL));
    g_assert_true(es_file_stamp_has_changed(&stamp, file));
    g_assert_true(g_file_delete(file, NULL, NULL));
    g_assert_false(es_file_stamp_has_changed(&stamp, file));
}

int
main(int argc, char **argv)
{
    es_test_make_home();
    g_test_init(&argc, &argv, NULL);
    add_desk_test("/drafts/orphan-is-recovered", test_orphan_is_recovered);
    add_desk_test("/drafts/steady-typing", test_steady_typing_is_drafted);
    add_desk_test("/drafts/failure-is-told", test_failure_is_told);
    g_test_add_func("/drafts/changed-file-is-noticed", test_changed_file_is_noticed);
    return es_test_run_at_home();
}
