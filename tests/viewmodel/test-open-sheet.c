/* The curve's figures are those of ADOT's sheet SC-1 (Crume, 2011). */

#include "es-test-home.h"
#include "es-test-sheet.h"
#include "sheets/alignment/es-example.h"
#include "viewmodel/es-form.h"
#include "viewmodel/es-handles.h"

static const char *
typed(const Desk *desk, const char *key)
{
    return es_form_get_value(desk->sheet, key).text;
}

static void
give(const Desk *desk, const char *key)
{
    const EsSheet *sheet = es_open_sheet_get_worksheet(desk->sheet)->sheet;

    es_open_sheet_choose_alternative(desk->sheet, es_sheet_lookup_field(sheet, key));
}

static void
test_examples_leave_the_job_alone(Desk *desk, gconstpointer data)
{
    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++) {
        desk_open(desk, (*sheet)->id);
        g_assert_false(es_open_sheet_is_stale(desk->sheet));
        g_assert_true(es_document_is_blank(desk->document));
    }
}

static void
test_first_edit_keeps_it(Desk *desk, gconstpointer data)
{
    es_open_sheet_set_text(desk->sheet, "Ls", "3");
    es_open_sheet_set_text(desk->sheet, "Ls", "30");
    es_open_sheet_set_text(desk->sheet, "Ls", "300");
    g_assert_cmpuint(desk_count(desk, ES_ITEM_CALCULATION), ==, 1);
    g_assert_cmpfloat_with_epsilon(desk_result(desk, "ds"), 3, 1e-9);

    es_document_undo(desk->document);
    g_assert_true(es_document_is_blank(desk->document));
    g_assert_null(es_open_sheet_get_name(desk->sheet));
    g_assert_cmpstr(typed(desk, "Ls"), ==, "200");

    es_document_redo(desk->document);
    g_assert_nonnull(es_open_sheet_get_name(desk->sheet));
    g_assert_cmpstr(typed(desk, "Ls"), ==, "300");
}

static void
test_wrong_text_stays_and_results_go_stale(Desk *desk, gconstpointer data)
{
    g_autoptr(GError) error = NULL;

    desk_type(desk, "delta", "36-75-00");
    g_assert_true(es_open_sheet_is_stale(desk->sheet));
    g_assert_cmpstr(typed(desk, "delta"), ==, "36-75-00");
    g_assert_nonnull(es_form_get_value(desk->sheet, "delta").refusal);
    g_assert_null(es_form_get_value(desk->sheet, "Ls").refusal);
    g_assert_cmpfloat_with_epsilon(desk_result(desk, "R"), 2864.78898, 5e-5);
    g_assert_false(es_open_sheet_store(desk->sheet, NULL, NULL, &error));

    desk_type(desk, "delta", "36-29-16");
    g_assert_false(es_open_sheet_is_stale(desk->sheet));
    g_assert_cmpstr(es_form_get_value(desk->sheet, "delta").reading, ==, "36°29'16.00\"");
}

static void
test_alternatives_carry_the_value(Desk *desk, gconstpointer data)
{
    static const char *const keys[] = { "R", "A", "PI", "D", "Ls", "TS" };

    es_open_sheet_set_method(desk->sheet, ES_METHOD_ADOT);
    for (guint i = 0; i < G_N_ELEMENTS(keys); i++) {
        give(desk, keys[i]);
        g_assert_false(es_open_sheet_is_stale(desk->sheet));
        g_assert_cmpfloat_with_epsilon(desk_result(desk, "Ts"), 1044.51462, 5e-5);
        g_assert_cmpfloat_with_epsilon(desk_result(desk, "SC"), 218284.70, 5e-5);
    }
    g_assert_cmpstr(typed(desk, "R"), ==, "");
    g_assert_cmpstr(typed(desk, "D"), ==, "2°00'00\"");
    g_assert_cmpstr(typed(desk, "Ls"), ==, "200");
    g_assert_cmpstr(typed(desk, "TS"), ==, "2180+84.7");

    /* A 2° curve by chords has a radius of 50 / sin 1°. */
    give(desk, "R");
    desk_type(desk, "R", "2864.934425");
    give(desk, "Dc");
    g_assert_true(g_str_has_prefix(typed(desk, "Dc"), "2°00'00"));

    /* The radius of a 2° curve by the chord definition, as in any railroad table. */
    give(desk, "Dc");
    g_assert_cmpfloat_with_epsilon(desk_result(desk, "R"), 2864.93, 0.005);
}

static void
test_typing_changes_no_meaning(Desk *desk, gconstpointer data)
{
    g_autoptr(EsPreferences) preferences = es_preferences_new(TRUE);
    GSettings *settings = es_preferences_get_settings(preferences);

    es_document_set_preferences(desk->document, preferences);
    desk_type(desk, "delta", "36.5");
    g_settings_set_boolean(settings, "dd-mmss", TRUE);
    desk_type(desk, "D", "1.3000");
    g_assert_cmpfloat_with_epsilon(desk_result(desk, "ds"), 1.5, 1e-9);
    g_assert_cmpfloat_with_epsilon(desk_result(desk, "dm"), 36.5 - 3, 1e-9);

    g_settings_set_int(settings, "decimals", 2);
    es_test_wait_until(g_str_equal(es_form_get_value(desk->sheet, "Ls").reading, "200.00 ft"));
    g_settings_reset(settings, "dd-mmss");
    g_settings_reset(settings, "decimals");
}

static void
test_follows_a_rename(Desk *desk, gconstpointer data)
{
    g_autofree char *first = NULL;

    es_open_sheet_keep(desk->sheet);
    first = g_strdup(es_open_sheet_get_name(desk->sheet));
    es_open_sheet_duplicate(desk->sheet);
    g_assert_cmpuint(desk_count(desk, ES_ITEM_CALCULATION), ==, 2);
    g_assert_cmpstr(es_open_sheet_get_name(desk->sheet), !=, first);

    g_assert_true(es_open_sheet_show_calculation(desk->sheet, first));
    g_assert_true(es_document_rename(desk->document, ES_ITEM_CALCULATION, first, "Ramp", NULL));
    g_assert_cmpstr(es_open_sheet_get_name(desk->sheet), ==, "Ramp");
    es_document_undo(desk->document);
    g_assert_cmpstr(es_open_sheet_get_name(desk->sheet), ==, first);

    g_assert_true(es_document_delete(desk->document, ES_ITEM_CALCULATION, first, NULL));
    g_assert_null(es_open_sheet_get_name(desk->sheet));
}

static void
test_spiral_from_another_sheet(Desk *desk, gconstpointer data)
{
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) picks = NULL;

    desk_type(desk, "D", "4");
    desk_open(desk, "spiral-offset");
    picks = es_form_list_picks(desk->sheet,
                               es_sheet_lookup_field(es_sheet_lookup("spiral-offset"), "spiral"));
    desk_type(desk, "spiral", picks[0]);
    desk_type(desk, "W", "100");
    g_assert_cmpfloat_with_epsilon(desk_result(desk, "inside.R"), 18000 / G_PI / 4 - 100, 1e-6);

    g_assert_false(es_document_delete(desk->document, ES_ITEM_CALCULATION, "Spiral curve", &error));
    g_assert_nonnull(strstr(error->message, es_open_sheet_get_name(desk->sheet)));
}

static void
test_stored_point_follows(Desk *desk, gconstpointer data)
{
    g_autofree char *key = NULL;
    g_autoptr(GError) error = NULL;
    const EsPoint *point;

    desk_open(desk, "forward");
    key = g_strdup(
        g_array_index(es_open_sheet_get_solved(desk->sheet)->points, EsResultPoint, 0).key);
    g_assert_true(es_open_sheet_store(desk->sheet, key, "Pin", NULL));
    g_assert_false(es_open_sheet_store(desk->sheet, key, "Pin", &error));
    desk_type(desk, "from", "1000, 2000");
    desk_type(desk, "direction", "N90E");
    desk_type(desk, "distance", "25");
    point = es_point_set_lookup(es_job_get_points(es_document_get_job(desk->document)), "Pin");
    g_assert_cmpfloat_with_epsilon(es_vec_distance(point->at, es_vec(2025, 1000)), 0, 1e-9);

    /* A calculation cannot start from its own result; the text stays and says so. */
    desk_type(desk, "from", "Pin");
    g_assert_true(es_open_sheet_is_stale(desk->sheet));
    g_assert_nonnull(es_form_get_value(desk->sheet, "from").refusal);
    desk_type(desk, "from", "0, 0");
    g_assert_true(es_open_sheet_store(desk->sheet, NULL, NULL, NULL));
    g_assert_cmpuint(desk_count(desk, ES_ITEM_POINT), ==,
                     es_open_sheet_get_solved(desk->sheet)->points->len);
}

static void
test_drag_is_one_step(Desk *desk, gconstpointer data)
{
    g_autofree char *handle = NULL;

    desk_open(desk, "spiral-station");
    handle = g_strdup(es_handles_next(es_open_sheet_get_figure(desk->sheet), NULL));
    g_assert_null(es_handles_next(es_open_sheet_get_figure(desk->sheet), handle));
    es_open_sheet_drag(desk->sheet, handle, es_vec(100, 50));
    es_open_sheet_drag(desk->sheet, handle, es_vec(120, 60));
    g_assert_cmpstr(typed(desk, "X"), ==, "120.00");
    es_document_cancel_gesture(desk->document);
    g_assert_true(es_document_is_blank(desk->document));
}

static void
test_record_figures(Desk *desk, gconstpointer data)
{
    desk_type(desk, "record.Ts", "1044.91");
    g_assert_nonnull(es_open_sheet_get_solved(desk->sheet)->records);
    g_assert_nonnull(strstr(es_form_get_value(desk->sheet, "record.Ts").reading, "0.39"));
    desk_type(desk, "record.Ts", "10x");
    g_assert_nonnull(es_form_get_value(desk->sheet, "record.Ts").refusal);
    es_open_sheet_clear_records(desk->sheet);
    g_assert_false(es_form_has_records(desk->sheet));
    g_assert_false(es_open_sheet_is_stale(desk->sheet));
}

static void
put_point(const Desk *desk, const char *name, EsVec at)
{
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(desk->document));

    es_job_put_point(job, &(EsPoint){ name, at, NAN });
    g_assert_true(es_document_commit(desk->document, job, "Point", NULL, NULL));
}

static void
test_hidden_sheet_catches_up(Desk *desk, gconstpointer data)
{
    g_autofree char *name = NULL;

    es_open_sheet_set_hidden(desk->sheet, TRUE);
    desk_open(desk, "inverse");
    put_point(desk, "A", es_vec(3, 4));
    desk_type(desk, "from", "0,0");
    desk_type(desk, "to", "A");
    put_point(desk, "A", es_vec(6, 8));
    g_assert_cmpfloat(desk_result(desk, "distance"), ==, 5);
    es_open_sheet_set_hidden(desk->sheet, FALSE);
    g_assert_cmpfloat(desk_result(desk, "distance"), ==, 10);

    es_open_sheet_set_hidden(desk->sheet, TRUE);
    name = g_strdup(es_open_sheet_get_name(desk->sheet));
    g_assert_true(es_document_rename(desk->document, ES_ITEM_CALCULATION, name, "Tie", NULL));
    g_assert_cmpstr(es_open_sheet_get_name(desk->sheet), ==, "Tie");
}

static void
test_example_suits_a_pick(Desk *desk, gconstpointer data)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    const EsField *field = es_sheet_lookup_field(es_sheet_lookup("spiral-crossing"), "spiral");
    g_autofree char *title = NULL;

    es_example_add_alignment(job);
    es_document_replace(desk->document, job, NULL, NULL, TRUE);
    desk_open(desk, "spiral-crossing");
    title = es_form_title_pick(desk->sheet, field, "Example:1");
    g_assert_true(g_regex_match_simple("^Example:1, from 13\\+(.....) to 15\\+\\1$", title, 0, 0));
    es_open_sheet_pick(desk->sheet, field, "Example:1");
    g_assert_cmpstr(typed(desk, "start"), ==, "");
    g_assert_cmpuint(es_open_sheet_get_solved(desk->sheet)->warnings->len, ==, 0);
    g_assert_cmpuint(es_open_sheet_get_solved(desk->sheet)->points->len, ==, 1);
}

int
main(int argc, char **argv)
{
    es_test_make_home();
    g_test_init(&argc, &argv, NULL);
    add_desk_test("/open-sheet/examples-leave-the-job-alone", test_examples_leave_the_job_alone);
    add_desk_test("/open-sheet/first-edit-keeps-it", test_first_edit_keeps_it);
    add_desk_test("/open-sheet/wrong-text", test_wrong_text_stays_and_results_go_stale);
    add_desk_test("/open-sheet/alternatives", test_alternatives_carry_the_value);
    add_desk_test("/open-sheet/typing", test_typing_changes_no_meaning);
    add_desk_test("/open-sheet/rename", test_follows_a_rename);
    add_desk_test("/open-sheet/spiral-source", test_spiral_from_another_sheet);
    add_desk_test("/open-sheet/stored-point", test_stored_point_follows);
    add_desk_test("/open-sheet/pick", test_example_suits_a_pick);
    add_desk_test("/open-sheet/drag", test_drag_is_one_step);
    add_desk_test("/open-sheet/record-figures", test_record_figures);
    add_desk_test("/open-sheet/hidden", test_hidden_sheet_catches_up);
    return es_test_run_at_home();
}
