#include "es-test-home.h"
#include "es-test-sheet.h"
#include "sheets/export/es-worksheet-export.h"
#include "viewmodel/es-outline.h"
#include "viewmodel/es-results.h"
#include "viewmodel/es-table-model.h"

/* Borrowed from the list. */
static EsLine *
find_line(GListModel *lines, int kind, const char *key)
{
    for (guint i = 0; i < g_list_model_get_n_items(lines); i++) {
        g_autoptr(EsLine) line = g_list_model_get_item(lines, i);

        if (es_line_get(line)->kind == kind &&
            (!key || g_strcmp0(es_line_get(line)->key, key) == 0))
            return line;
    }
    return NULL;
}

static void
test_copy_all(Desk *desk, gconstpointer data)
{
    g_autoptr(EsResults) results = es_results_new(desk->sheet, G_MAXUINT);
    g_autofree char *text = NULL;

    /* Its length has no symbol. */
    desk_open(desk, "alignment-report");
    text = es_results_copy_all(results);
    g_assert_nonnull(strstr(text, "\n\tLength\t"));
    g_assert_null(strstr(text, "(null)"));
}

static void
test_outline_flags_trouble(Desk *desk, gconstpointer data)
{
    g_autoptr(EsPreferences) preferences = es_preferences_new(TRUE);
    EsOutline *outline = es_outline_new(desk->document, preferences);
    EsLine *line;

    desk_type(desk, "Ls", "-5");
    line = find_line(es_outline_get_contents(outline), ES_ITEM_CALCULATION, NULL);
    es_test_wait_until(es_line_get(line)->fault);
    desk_type(desk, "Ls", "200");
    es_test_wait_until(!es_line_get(line)->fault);
    es_test_finalize(outline);
}

/* A road due east, from a set-up 100 south of its start with the backsight due north. */
static void
test_stakeout_notes(Desk *desk, gconstpointer data)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    EsAlignmentDesign *design = es_alignment_design_new("Main");
    g_autoptr(GPtrArray) tables = NULL;
    g_autofree char *notes = NULL;

    g_array_append_vals(design->pis, (EsPi[]){ { .at = { 0, -5 } }, { .at = { 900, -5 } } }, 2);
    es_job_put_alignment(job, design);
    es_job_put_point(job, &(EsPoint){ "=1", { 0, -105 }, NAN });
    es_job_put_point(job, &(EsPoint){ "2", { 0, 200 }, NAN });
    es_document_replace(desk->document, job, NULL, NULL, TRUE);
    desk_open(desk, "stakeout");
    tables = es_worksheet_list_tables(es_open_sheet_get_solved(desk->sheet));
    g_assert_cmpuint(es_table_count_rows(tables->pdata[0]), ==, 10);
    notes = es_worksheet_table_to_notes(es_open_sheet_get_solved(desk->sheet), tables->pdata[0]);
    g_assert_nonnull(strstr(notes, "\nUnit,international feet"));
    g_assert_nonnull(strstr(notes, "Set up on =1, and set zero on 2."));
    g_assert_nonnull(strstr(notes, ",1+00.00,-5.0000,100.0000,\"45°00'00.00\"\"\","));
}

static void
test_method_is_told_with_the_formulas(Desk *desk, gconstpointer data)
{
    g_autoptr(EsResults) results = es_results_new(desk->sheet, G_MAXUINT);

    desk_open(desk, "bearing-bearing");
    g_assert_null(find_line(es_results_get_lines(results), ES_RESULT_NOTE, NULL));
    g_object_set(results, "show-work", TRUE, NULL);
    g_assert_nonnull(find_line(es_results_get_lines(results), ES_RESULT_NOTE, NULL));
}

static void
test_lines_say_what_they_are_given(void)
{
    static const char *const keys[] = { "a", "b", "c" };
    GListStore *store = g_list_store_new(ES_TYPE_LINE);

    for (int round = 0; round < 300; round++) {
        g_autoptr(GArray) texts = g_array_new(FALSE, FALSE, sizeof(EsLineText));

        for (int i = g_test_rand_int_range(0, 7); i > 0; i--)
            g_array_append_vals(texts, &(EsLineText){ .key = keys[g_test_rand_int_range(0, 3)] },
                                1);
        es_lines_update(store, texts);
        g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(store)), ==, texts->len);
        for (guint i = 0; i < texts->len; i++) {
            g_autoptr(EsLine) line = g_list_model_get_item(G_LIST_MODEL(store), i);

            g_assert_cmpstr(es_line_get(line)->key, ==, g_array_index(texts, EsLineText, i).key);
        }
    }
    es_test_finalize(store);
}

static void
test_results_keep_their_lines(Desk *desk, gconstpointer data)
{
    EsResults *results = es_results_new(desk->sheet, G_MAXUINT);
    GListModel *lines = es_results_get_lines(results);
    g_autoptr(EsLine) line = g_object_ref(find_line(lines, ES_RESULT_STEP, "ds"));
    g_autofree char *copied = NULL;

    desk_type(desk, "Ls", "300");
    g_assert_cmpstr(es_line_get(line)->value, ==, "3°00'00.00\"");
    g_assert_nonnull(strstr(es_line_get(line)->detail, "0.05235988")); /* 3° in radians */

    /* This brings a warning and a table in above it. */
    desk_type(desk, "record.ds", "4");
    g_assert_nonnull(find_line(lines, ES_RESULT_WARNING, NULL));
    g_assert_true(find_line(lines, ES_RESULT_STEP, "ds") == line);

    copied = es_results_copy_line(results, es_line_get(find_line(lines, ES_RESULT_STEP, "R")));
    g_assert_cmpstr(copied, ==, "2864.7890");
    es_results_set_limit(results, 5);
    g_assert_cmpuint(g_list_model_get_n_items(lines), ==, 6);
    g_assert_nonnull(find_line(lines, ES_RESULT_MORE, NULL));
    es_test_finalize(results);
}

static void
test_table_follows_the_sheet(Desk *desk, gconstpointer data)
{
    EsTableModel *model = es_table_model_new(desk->sheet);
    g_autoptr(GString) text = g_string_new(NULL);

    g_assert_null(es_table_model_get_table(model));
    es_table_model_show(model, ES_TABLE_COMPARISON);
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(model)), >, 5);
    desk_type(desk, "Ls", "300");
    es_table_append_text(es_table_model_get_table(model), text);
    g_assert_nonnull(strstr(text->str, "\t2183+84.70\t"));

    desk_open(desk, "inverse");
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(model)), ==, 0);
    es_test_finalize(model);
}

static void
test_search(Desk *desk, gconstpointer data)
{
    static const char *const cases[][2] = {
        { "offset", "spiral-offset" },
        { "SC-5", "spiral-line" },
        { "sc5", "spiral-line" },
        { " Inverse ", "inverse" },
        { "area chord", "chord-area" },
        { "<b>?", NULL },
        { "cross", "crossings" },
        { "station and offset", "station-offset" },
        { "spiral and a line", "spiral-crossing" },
        { "dxf", "win.export" },
    };
    EsPreferences *preferences = es_preferences_new(TRUE);
    EsOutline *outline = es_outline_new(desk->document, preferences);

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(EsLine) first = NULL;

        es_outline_search(outline, cases[i][0]);
        first = g_list_model_get_item(es_outline_get_sheets(outline), 0);
        g_assert_cmpstr(es_line_get(first)->key, ==, cases[i][1]);
    }
    es_outline_search(outline, "");
    es_open_sheet_keep(desk->sheet);
    g_assert_nonnull(find_line(es_outline_get_contents(outline), ES_ITEM_CALCULATION,
                               es_open_sheet_get_name(desk->sheet)));
    es_test_finalize(outline);
    es_test_finalize(preferences);
}

static void
test_preferences_outlast_the_program(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(GFile) there = g_file_new_for_path(g_get_tmp_dir());
    g_autoptr(GFile) gone = g_file_get_child(there, "no-such-job.easement");
    g_autoptr(EsJob) next = NULL;
    g_autoptr(GPtrArray) recent = NULL;
    EsPreferences *preferences;

    g_unsetenv("GSETTINGS_BACKEND");
    preferences = es_preferences_new(FALSE);
    es_job_set_title(job, ES_TITLE_PROJECT, "Ramp B");
    es_job_set_title(job, ES_TITLE_COMPUTED_BY, "Office");
    es_job_set_title(job, ES_TITLE_CHECKED_BY, "Checker");
    es_preferences_remember_author(preferences, job);
    g_settings_set_enum(es_preferences_get_settings(preferences), "unit", ES_UNIT_METRE);
    es_preferences_add_recent(preferences, there);
    es_preferences_add_recent(preferences, gone);
    es_preferences_add_recent(preferences, there);
    es_test_finalize(preferences);

    preferences = es_preferences_new(FALSE);
    next = es_preferences_new_job(preferences);
    recent = es_preferences_list_recent(preferences);
    g_assert_cmpint(es_job_get_unit(next), ==, ES_UNIT_METRE);
    g_assert_cmpstr(es_job_get_title(next, ES_TITLE_COMPUTED_BY), ==, "Office");
    g_assert_cmpstr(es_job_get_title(next, ES_TITLE_PROJECT), ==, "");
    g_assert_cmpstr(es_job_get_title(next, ES_TITLE_CHECKED_BY), ==, "");
    g_assert_cmpuint(recent->len, ==, 1);
    es_test_finalize(preferences);
}

int
main(int argc, char **argv)
{
    es_test_make_home();
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lines/update", test_lines_say_what_they_are_given);
    add_desk_test("/lists/copy-all", test_copy_all);
    add_desk_test("/results/keep-their-lines", test_results_keep_their_lines);
    add_desk_test("/table/follows-the-sheet", test_table_follows_the_sheet);
    add_desk_test("/outline/search", test_search);
    add_desk_test("/lists/stakeout-notes", test_stakeout_notes);
    add_desk_test("/lists/method", test_method_is_told_with_the_formulas);
    add_desk_test("/lists/trouble", test_outline_flags_trouble);
    g_test_add_func("/preferences/outlast-the-program", test_preferences_outlast_the_program);
    return es_test_run_at_home();
}
