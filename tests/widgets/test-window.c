/* The real window, driven by real keys and clicks. The curve is that of ADOT's sheet SC-1 (Crume,
 * 2011). With ES_PICTURES set, it also takes a picture of every sheet, light and dark. */

#include "es-test-window.h"
#include "formats/job/es-job-file.h"
#include "viewmodel/es-draft.h"
#include "viewmodel/es-handles.h"
#include "widgets/es-canvas.h"
#include "widgets/es-entry-row.h"
#include "widgets/es-print-preview.h"
#include "widgets/es-printing.h"
#include "widgets/es-result-row.h"
#include "widgets/es-sidebar.h"
#include "widgets/es-table-pane.h"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

#define LEAVE_A_DRAFT "--leave-a-draft"

static const char *program;

/* NULL until the job has a calculation. */
static const char *
typed(const char *key)
{
    const EsJob *job = es_document_get_job(get_document());

    return es_job_count(job, ES_ITEM_CALCULATION) > 0
               ? es_calculation_get(es_job_get_calculation(job, 0), key)
               : NULL;
}

static gboolean
can(const char *action)
{
    return g_action_group_get_action_enabled(G_ACTION_GROUP(window), action);
}

/* Answers the file chooser that is coming up, and returns the path once the file is written. */
static char *
save_as(const char *name)
{
    char *path = es_test_path(name);
    g_autofree char *keys = g_strconcat(path, "\n", NULL);

    es_test_wait_for_dialog(window);
    es_test_keys("ctrl+a");
    es_test_answer(window, keys);
    return path;
}

static void
assert_pdf_says(const char *path, const char *const *texts)
{
    const char *argv[] = { "pdftotext", path, "-", NULL };
    g_autofree char *text = NULL;

    g_assert_true(g_spawn_sync(NULL, (char **) argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &text,
                               NULL, NULL, NULL));
    for (; *texts; texts++)
        if (!strstr(text, *texts))
            g_error("%s does not say %s", path, *texts);
}

static void
assert_clipboard_says(const char *expected)
{
    g_auto(GValue) value = G_VALUE_INIT;

    find(GTK_TYPE_LABEL, "Copied");
    g_value_init(&value, G_TYPE_STRING);
    g_assert_true(gdk_content_provider_get_value(
        gdk_clipboard_get_content(gtk_widget_get_clipboard(GTK_WIDGET(window))), &value, NULL));
    g_assert_nonnull(strstr(g_value_get_string(&value), expected));
}

static void
test_curve_from_keys_to_pdf(void)
{
    g_autofree char *path = NULL;
    gpointer row;

    open_window();
    row = find(ES_TYPE_ENTRY_ROW, "Spiral length");
    es_test_type("20\n3\n150\n");
    find(GTK_TYPE_LABEL, "1909.8593");

    es_test_keys("alt+1");
    es_test_type("36-75");
    es_test_wait_until(g_strcmp0(typed("delta"), "36-75") == 0);
    g_assert_false(can("export-pdf"));
    es_test_picture(window, "refused");

    es_test_keys("ctrl+a");
    es_test_type("36d29'16\"\n2\n200\n2180+84.70");
    es_test_keys("ctrl+m");
    find(GTK_TYPE_LABEL, "1044.5146");
    find(GTK_TYPE_LABEL, "2201+09.09");
    g_assert_true(find(ES_TYPE_ENTRY_ROW, "Spiral length") == row);

    es_test_keys("ctrl+t");
    es_test_answer(window, "Ramp <b>&\n\n\n\n\n");
    es_test_keys("ctrl+e");
    path = save_as("curve.pdf");
    assert_pdf_says(path, (const char *[]){ "1044.5146", "2201+09.09", "Ramp <b>&", NULL });
    close_window();
}

static void
test_tab_goes_from_value_to_value(void)
{
    open_window();
    es_test_type("20\t3\t150\t10+00");
    es_test_wait_until(g_strcmp0(typed("TS"), "10+00") == 0);
    g_assert_cmpstr(typed("D"), ==, "3");
    g_assert_cmpstr(typed("Ls"), ==, "150");

    es_test_keys("shift+Tab");
    es_test_wait_until(GTK_IS_TOGGLE_BUTTON(gtk_window_get_focus(window)));
    close_window();
}

static gboolean
is_marked(const char *title)
{
    GtkWidget *label = es_test_find(find(ES_TYPE_SIDEBAR, NULL), GTK_TYPE_LABEL, title);

    return label &&
           gtk_widget_has_css_class(gtk_widget_get_ancestor(label, GTK_TYPE_LIST_BOX_ROW), "shown");
}

static void
test_mark_outlasts_a_search(void)
{
    open_window();
    es_test_keys("ctrl+f");
    es_test_type("spiral");
    find(GTK_TYPE_SEARCH_ENTRY, "spiral");
    es_test_keys("Escape");
    find(GTK_TYPE_LABEL, "Classical COGO");
    g_assert_true(is_marked("Spiral curve"));
    g_assert_false(is_marked("Spirals"));
    close_window();
}

static void
test_storing_keeps_the_place(void)
{
    GtkWidget *row;

    open_window();
    gtk_widget_activate_action(GTK_WIDGET(window), "win.open-sheet", "s", "circular-curve");
    gtk_widget_grab_focus(
        gtk_widget_get_ancestor(find(GTK_TYPE_LABEL, "Store all"), ES_TYPE_RESULT_ROW));
    es_test_keys("Return");
    row = gtk_widget_get_ancestor(find(GTK_TYPE_LABEL, "Stored as 3"), ES_TYPE_RESULT_ROW);
    es_test_wait_for_frame(GTK_WIDGET(window));
    g_assert_true(gtk_window_get_focus(window) == row);

    es_test_keys("ctrl+d");
    es_test_wait_until(es_entry_row_is_editing(find(ES_TYPE_ENTRY_ROW, "Radius")));
    close_window();
}

static void
test_sheet_asked_for_is_kept_once(void)
{
    static const char *const radii[] = { "400", "500", "400" };

    open_window();
    for (guint i = 0; i < G_N_ELEMENTS(radii); i++)
        gtk_widget_activate_action_variant(
            GTK_WIDGET(window), "win.open-sheet-with",
            g_variant_new_parsed("('circular-curve', {'R': %s})", radii[i]));
    g_assert_cmpuint(es_job_count(es_document_get_job(get_document()), ES_ITEM_CALCULATION), ==, 2);
    g_assert_cmpstr(es_entry_row_get_text(find(ES_TYPE_ENTRY_ROW, "Radius")), ==, "400");
    close_window();
}

static void
test_points_unit_and_undo(void)
{
    open_window();
    gtk_widget_activate_action(GTK_WIDGET(window), "win.open-plan", NULL);
    es_test_wait_for_frame(GTK_WIDGET(window));
    es_test_click(find(GTK_TYPE_TOGGLE_BUTTON, "Add"));
    es_test_wait_until(es_entry_row_is_editing(find(ES_TYPE_ENTRY_ROW, "Name")));
    es_test_type("7\n10\n20\n\nPin\n8\n30\n40\n\n\n");
    es_test_wait_until(es_job_has(es_document_get_job(get_document()), ES_ITEM_POINT, "8"));

    gtk_widget_activate_action(GTK_WIDGET(window), "win.unit", "s", "m");
    g_assert_nonnull(es_test_find(es_test_wait_for_dialog(window), GTK_TYPE_LABEL,
                                  "30.0000, 40.0000 becomes 9.1440, 12.1920"));
    es_test_answer(window, "\033");
    es_test_keys("ctrl+z");
    find(GTK_TYPE_LABEL, "Undone: Add Point");
    close_window();
}

static void
test_undo_goes_to_the_change(void)
{
    open_window();
    es_test_type("20\t3");
    es_test_keys("ctrl+f");
    es_test_type("new align\n");
    es_test_wait_until(is_marked("Alignment"));
    es_test_keys("ctrl+z ctrl+z");
    es_test_wait_until(is_marked("Spiral curve") && g_strcmp0(typed("D"), "3") != 0);
    es_test_keys("ctrl+y ctrl+y");
    es_test_wait_until(is_marked("Alignment"));
    close_window();
}

static void
test_typing_ends_the_clicking(void)
{
    GtkToggleButton *tool;

    open_window();
    gtk_widget_activate_action(GTK_WIDGET(window), "win.add-alignment", NULL);
    tool = find(GTK_TYPE_TOGGLE_BUTTON, "Click");
    g_assert_true(gtk_toggle_button_get_active(tool));
    es_test_wait_for_frame(GTK_WIDGET(window));
    es_test_click(find(GTK_TYPE_BUTTON, "Add PI"));
    es_test_wait_until(!gtk_toggle_button_get_active(tool));
    close_window();
}

static void
test_closing_keeps_a_cell(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);

    open_window();
    es_job_put_point(job, &(EsPoint){ "7", { 20, 10 }, NAN });
    es_document_replace(get_document(), job, NULL, NULL, TRUE);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.open-item", "(us)", ES_ITEM_POINT, "7");
    gtk_widget_activate_action(find(GTK_TYPE_INSCRIPTION, "10.0000"), "points.edit", NULL);
    es_test_type("123");
    find(GTK_TYPE_ENTRY, "123");
    es_test_keys("ctrl+w");
    g_assert_nonnull(
        es_test_find(es_test_wait_for_dialog(window), GTK_TYPE_LABEL, "Save Changes?"));
    es_test_answer(window, "\033");
    g_assert_cmpfloat(
        es_point_set_lookup(es_job_get_points(es_document_get_job(get_document())), "7")->at.y, ==,
        123);
    close_window();
}

static void
test_discarding_closes_cleanly(void)
{
    open_window();
    es_test_type("20");
    es_test_keys("ctrl+q");
    es_test_wait_for_dialog(window);
    es_test_keys("alt+d");
    es_test_wait_until(!gtk_application_get_windows(GTK_APPLICATION(application)));
    es_test_wait_until(g_list_model_get_n_items(gtk_window_get_toplevels()) == 0);
}

static void
test_store_button(void)
{
    const EsPoint *point;

    open_window();
    gtk_widget_activate_action(GTK_WIDGET(window), "win.open-sheet", "s", "distance-distance");
    es_test_wait_for_frame(GTK_WIDGET(window));
    es_test_click(find(GTK_TYPE_BUTTON, "Store the results"));
    es_test_answer(window, "NE\n");
    point = es_point_set_lookup(es_job_get_points(es_document_get_job(get_document())), "NE");
    g_assert_cmpstr(point->result, ==, "picked");
    g_assert_cmpstr(point->description, ==, point->source);
    close_window();
}

static void
test_table_by_keyboard(void)
{
    GtkWidget *cell;

    open_window();
    es_test_click(find(GTK_TYPE_TOGGLE_BUTTON, "Compare"));
    es_test_wait_until(
        (cell = es_test_find(find(ES_TYPE_TABLE_PANE, NULL), GTK_TYPE_INSCRIPTION, "133.3411")));
    gtk_widget_grab_focus(gtk_widget_get_parent(gtk_widget_get_parent(cell)));
    es_test_keys("shift+F10");
    find(GTK_TYPE_LABEL, "Copy Value");
    es_test_keys("Escape");
    es_test_wait_until(!es_test_find(window, GTK_TYPE_POPOVER, NULL));
    gtk_widget_activate_action(cell, "table.copy-cell", "u", 2);
    assert_clipboard_says("133.3");
    close_window();
}

static void
test_figure_export(void)
{
    static const char *const kinds[][3] = { { "svg", "figure.svg", "<?xml" },
                                            { "png", "figure.png", "\x89PNG" } };

    open_window();
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_autofree char *path = NULL;
        g_autofree char *contents = NULL;

        gtk_widget_activate_action(find(ES_TYPE_CANVAS, NULL), "sheet.export-figure", "s",
                                   kinds[i][0]);
        path = save_as(kinds[i][1]);
        g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
        g_assert_true(g_str_has_prefix(contents, kinds[i][2]));
    }
    close_window();
}

static void
test_results_by_keyboard(void)
{
    GtkWidget *row;

    open_window();
    row = gtk_widget_get_ancestor(find(GTK_TYPE_LABEL, "2864.7890 ft"), ES_TYPE_RESULT_ROW);
    gtk_widget_grab_focus(row);
    es_test_keys("ctrl+c");
    assert_clipboard_says("2864.7890");

    es_test_type("\n\t2864.93");
    es_test_wait_until(es_test_find(row, GTK_TYPE_LABEL, "chord definition"));
    g_assert_cmpstr(typed("record.R"), ==, "2864.93");
    es_test_picture(window, "record");

    es_test_keys("ctrl+z");
    es_test_wait_until(es_document_is_blank(get_document()));
    es_test_click(find(GTK_TYPE_TOGGLE_BUTTON, "Compare"));
    es_test_wait_until(
        es_test_find(find(ES_TYPE_TABLE_PANE, NULL), GTK_TYPE_INSCRIPTION, "133.3411"));
    es_test_picture(window, "compare");
    close_window();
}

static void
test_canvas(void)
{
    GtkWidget *canvas;
    const EsDrawing *drawing;
    EsVec at;
    EsVec to;
    double scale;

    open_window();
    es_test_keys("ctrl+k");
    es_test_type("SC-7\n");
    find(ES_TYPE_ENTRY_ROW, "along the tangent");
    es_test_wait_for_frame(GTK_WIDGET(window));
    canvas = find(ES_TYPE_CANVAS, NULL);
    drawing = es_canvas_get_drawing(ES_CANVAS(canvas));
    at = es_camera_to_device(es_drawing_get_camera(drawing, 0), es_vec(94.5, 110.4));
    to = es_camera_to_device(es_drawing_get_camera(drawing, 0), es_vec(140, 60));
    es_test_drag(canvas, at.x, at.y, to.x, to.y);
    es_test_wait_until(typed("X") && fabs(g_ascii_strtod(typed("X"), NULL) - 140) < 1.5);

    es_test_keys("space Right Right");
    es_test_wait_until(g_ascii_strtod(typed("X"), NULL) > 143);
    es_test_keys("Escape ctrl+z");
    es_test_wait_until(es_document_is_blank(get_document()));

    es_test_point_at(canvas, 200, 200);
    at = es_drawing_to_world(drawing, 0, es_vec(200, 200));
    scale = es_drawing_get_camera(drawing, 0)->scale;
    es_test_xdotool("click 4");
    es_test_wait_until(es_drawing_get_camera(drawing, 0)->scale > scale);
    g_assert_cmpfloat(es_vec_distance(at, es_drawing_to_world(drawing, 0, es_vec(200, 200))), <,
                      0.5);
    es_test_keys("0");
    es_test_wait_until(es_drawing_get_camera(drawing, 0)->scale == scale);
    close_window();
}

static gboolean
holds_a_job(const char *path)
{
    g_autofree char *text = NULL;

    es_test_wait_until(!es_task_is_running(GTK_WIDGET(window)));
    return g_file_get_contents(path, &text, NULL, NULL) && text[0] == '{';
}

static void
save_over_a_changed_file(const char *path)
{
    gpointer dialog;

    g_assert_true(g_file_set_contents(path, "another's work", -1, NULL));
    g_action_group_activate_action(G_ACTION_GROUP(window), "save", NULL);
    dialog = es_test_wait_for_dialog(window);
    g_assert_nonnull(es_test_find(dialog, GTK_TYPE_LABEL, "changed by another program"));
    g_assert_false(holds_a_job(path));
    adw_message_dialog_response(dialog, "replace");
    gtk_window_destroy(dialog);
    g_assert_true(holds_a_job(path));

    /* The window's own saves, even two at once, are no change to ask about. */
    g_action_group_activate_action(G_ACTION_GROUP(window), "save", NULL);
    es_document_set_title_field(get_document(), ES_TITLE_PROJECT, "Ramp");
    g_action_group_activate_action(G_ACTION_GROUP(window), "save", NULL);
    es_test_wait_until(!es_document_get_modified(get_document()));
}

static void
test_save_and_open(void)
{
    g_autofree char *path = NULL;
    g_autofree char *folder = es_test_path("gone/job.easement");
    g_autoptr(GFile) unwritable = g_file_new_for_path(folder);
    g_autoptr(GFile) file = NULL;

    open_window();
    es_test_type("40");
    es_test_keys("ctrl+s");
    path = save_as("job.easement");
    g_assert_false(es_document_get_modified(get_document()));

    /* A failed save leaves the window open and the work in it. */
    es_document_mark_saved(get_document(), es_document_get_job(get_document()), unwritable);
    es_test_type("1");
    es_test_keys("ctrl+w");
    es_test_answer(window, "\n");
    g_assert_nonnull(es_test_find(es_test_wait_for_dialog(window), GTK_TYPE_LABEL, "job.easement"));
    es_test_answer(window, "\n");
    g_assert_true(es_document_get_modified(get_document()));
    close_window();

    file = g_file_new_for_path(path);
    g_application_open(application, &file, 1, "");
    window = gtk_application_get_windows(GTK_APPLICATION(application))->data;
    es_test_wait_until(g_strcmp0(typed("delta"), "40") == 0);
    find(GTK_TYPE_LABEL, "40°00'00.00\"");
    save_over_a_changed_file(path);
    close_window();
}

static GFile *
write_job(const char *name)
{
    g_autofree char *path = es_test_path(name);
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    GFile *file = g_file_new_for_path(path);

    es_job_set_title(job, ES_TITLE_PROJECT, name);
    g_assert_true(es_job_file_save(job, file, NULL, NULL));
    return file;
}

static void
wait_for_tasks(void)
{
    es_test_wait_until(!es_task_is_running(GTK_WIDGET(window)));
}

/* The window takes keys in the moment before a task's dialog comes up. */
static void
test_errands_keep_to_their_files(void)
{
    g_autoptr(GFile) first = write_job("first.easement");
    g_autoptr(GFile) second = write_job("second.easement");

    open_window();
    es_window_open(ES_WINDOW(window), first);
    wait_for_tasks();
    es_window_open(ES_WINDOW(window), second);
    g_action_group_activate_action(G_ACTION_GROUP(window), "save", NULL);
    wait_for_tasks();
    g_assert_true(g_file_equal(es_document_get_file(get_document()), second));

    g_action_group_activate_action(G_ACTION_GROUP(window), "save", NULL);
    g_action_group_activate_action(G_ACTION_GROUP(window), "new", NULL);
    wait_for_tasks();
    g_assert_null(es_document_get_file(get_document()));

    es_window_open(ES_WINDOW(window), first);
    es_document_set_title_field(get_document(), ES_TITLE_NUMBER, "Typed meanwhile");
    g_assert_nonnull(
        es_test_find(es_test_wait_for_dialog(window), GTK_TYPE_LABEL, "Save Changes?"));
    es_test_keys("alt+d");
    es_test_wait_until(es_document_get_file(get_document()));
    g_assert_cmpstr(es_job_get_title(es_document_get_job(get_document()), ES_TITLE_PROJECT), ==,
                    "first.easement");
    close_window();
}

/* The other process of the next test: it edits an untitled job, and waits to be killed. */
static void
leave_a_draft(void)
{
    open_window();
    es_test_type("41-02-03");
    es_test_wait_until(g_strcmp0(typed("delta"), "41-02-03") == 0);
    es_test_wait_until(FALSE);
}

static gboolean
is_drafted(const char *folder)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    const char *name;

    while (dir && (name = g_dir_read_name(dir))) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *text = NULL;

        if (name[0] != '.' && g_file_get_contents(path, &text, NULL, NULL) &&
            strstr(text, "41-02-03"))
            return TRUE;
    }
    return FALSE;
}

static void
test_recovery_after_a_kill(void)
{
    g_autofree char *drafts = g_build_filename(g_get_user_state_dir(), "easement", "drafts", NULL);
    g_autoptr(GSubprocess) other =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, program, LEAVE_A_DRAFT, NULL);

    es_test_wait_until(is_drafted(drafts));
    g_subprocess_force_exit(other);
    g_assert_true(g_subprocess_wait(other, NULL, NULL));
    g_assert_cmpint(g_subprocess_get_term_sig(other), ==, SIGKILL);

    g_application_activate(application);
    window = gtk_application_get_windows(GTK_APPLICATION(application))->data;
    es_test_answer(window, "\n");
    find(GTK_TYPE_LABEL, "41°02'03.00\"");
    g_assert_true(es_document_get_modified(get_document()));
    close_window();
    g_assert_false(is_drafted(drafts));
}

static void
test_preview_and_print(void)
{
    g_autofree char *path = es_test_path("printed.pdf");
    g_autoptr(EsTask) task = es_task_new();
    g_autoptr(EsBookOrder) order = NULL;
    g_autoptr(GtkPrintOperation) operation = NULL;
    GtkWindow *preview;

    open_window();
    es_test_click(find(GTK_TYPE_BUTTON, "Keep"));
    es_test_wait_until(typed("delta"));
    es_test_keys("ctrl+shift+p");
    es_test_wait_until(es_test_find_dialog(window, ES_TYPE_PRINT_PREVIEW));
    preview = es_test_wait_for_dialog(window);
    es_test_picture(preview, "preview");
    es_test_keys("Page_Down");
    es_test_wait_until(es_test_find(preview, GTK_TYPE_LABEL, "Sheet 2 of"));
    es_test_close(preview);

    order = es_book_order_new(get_document(), ES_BOOK_OF_JOB, NULL);
    g_assert_true(es_book_order_make(order, task, NULL));
    operation = es_print_operation_new(order);
    g_object_set(operation, "export-filename", path, "show-progress", FALSE, NULL);
    g_assert_cmpint(
        gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL), ==,
        GTK_PRINT_OPERATION_RESULT_APPLY);
    assert_pdf_says(path, (const char *[]){ "Contents", "2864.7890", NULL });
    close_window();
}

static void
show_every_sheet(const char *theme)
{
    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++) {
        g_autofree char *name = g_strconcat((*sheet)->id, "-", theme, NULL);
        int width;
        int height;

        gtk_widget_activate_action(GTK_WIDGET(window), "win.open-sheet", "s", (*sheet)->id);
        es_test_wait_for_frame(GTK_WIDGET(window));
        es_test_picture(window, name);
        gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL,
                           NULL);
        gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_VERTICAL, 1366, &height, NULL, NULL,
                           NULL);
        g_assert_cmpint(width, <=, 1280);
        g_assert_cmpint(height, <=, 600);
        g_assert_cmpint(gtk_widget_get_width(find(ES_TYPE_CANVAS, NULL)), >, 1366 / 2);
    }
}

static void
test_every_sheet_fits(void)
{
    open_window();
    show_every_sheet("light");
    if (g_getenv("ES_PICTURES")) {
        adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                           ADW_COLOR_SCHEME_FORCE_DARK);
        show_every_sheet("dark");
    }
    close_window();
}

static void
test_every_template_loads(void)
{
    static const char *const dialogs[] = { "preferences", "shortcuts", "about" };

    open_window();
    for (guint i = 0; i < G_N_ELEMENTS(dialogs); i++) {
        GtkWindow *dialog;

        g_action_group_activate_action(G_ACTION_GROUP(application), dialogs[i], NULL);
        dialog = es_test_wait_for_dialog(window);
        es_test_picture(dialog, dialogs[i]);
        gtk_window_destroy(dialog);
    }
    es_test_present(window);
    es_test_keys("F10");
    find(GTK_TYPE_LABEL, "Keyboard Shortcuts");
    es_test_picture(window, "menu");
    es_test_keys("Escape");
    close_window();
}

/* GTK 4.8 leaks inside its file chooser, and when another program asks for the clipboard. So the
 * check that would come at the end is made before the tests that do those things. */
static void
test_no_leaks_so_far(void)
{
#ifdef __SANITIZE_ADDRESS__
    __lsan_do_leak_check();
#endif
    g_assert_null(gtk_application_get_windows(GTK_APPLICATION(application)));
}

int
main(int argc, char **argv)
{
    gboolean is_other = argc == 2 && g_str_equal(argv[1], LEAVE_A_DRAFT);
    int status;

    program = argv[0];
    if (!is_other)
        es_test_display_init(&argc, &argv);
    application = G_APPLICATION(es_application_new());
    g_assert_true(g_application_register(application, NULL, NULL));
    if (is_other)
        leave_a_draft();

    g_test_add_func("/window/tab-goes-from-value-to-value", test_tab_goes_from_value_to_value);
    g_test_add_func("/window/mark-outlasts-a-search", test_mark_outlasts_a_search);
    g_test_add_func("/window/storing-keeps-the-place", test_storing_keeps_the_place);
    g_test_add_func("/window/sheet-asked-for-is-kept-once", test_sheet_asked_for_is_kept_once);
    g_test_add_func("/window/points-unit-and-undo", test_points_unit_and_undo);
    g_test_add_func("/window/undo-goes-to-the-change", test_undo_goes_to_the_change);
    g_test_add_func("/window/typing-ends-the-clicking", test_typing_ends_the_clicking);
    g_test_add_func("/window/closing-keeps-a-cell", test_closing_keeps_a_cell);
    g_test_add_func("/window/discarding", test_discarding_closes_cleanly);
    g_test_add_func("/window/errands-keep-to-their-files", test_errands_keep_to_their_files);
    g_test_add_func("/window/store-button", test_store_button);
    g_test_add_func("/window/table-by-keyboard", test_table_by_keyboard);
    g_test_add_func("/window/results-by-keyboard", test_results_by_keyboard);
    g_test_add_func("/window/canvas", test_canvas);
    g_test_add_func("/window/preview-and-print", test_preview_and_print);
    g_test_add_func("/window/every-template-loads", test_every_template_loads);
    g_test_add_func("/window/every-sheet-fits", test_every_sheet_fits);
    g_test_add_func("/window/no-leaks-so-far", test_no_leaks_so_far);
    g_test_add_func("/window/curve-from-keys-to-pdf", test_curve_from_keys_to_pdf);
    g_test_add_func("/window/figure-export", test_figure_export);
    g_test_add_func("/window/save-and-open", test_save_and_open);
    g_test_add_func("/window/recovery-after-a-kill", test_recovery_after_a_kill);
    status = es_test_display_run();
    g_object_unref(application);
    return status;
}
