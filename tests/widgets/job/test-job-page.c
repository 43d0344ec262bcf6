/* The job page in a real window, by real keys and clicks. */
#include "es-test-display.h"
#include "es-test-ground.h"
#include "widgets/es-entry-row.h"
#include "widgets/job/es-job-page.h"
#include "widgets/job/es-plan-canvas.h"
#include "widgets/job/es-point-cell.h"

typedef struct {
    EsDocument *document;
    EsJobPage *page;
    GtkWindow *window;
    GtkWidget *canvas;
    GVariant *asked; /* of the window, last */
} Fixture;

static void
asked_cb(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    Fixture *f = data;

    g_clear_pointer(&f->asked, g_variant_unref);
    f->asked = g_variant_ref(parameter);
}

static void
set_up(Fixture *f, gconstpointer data)
{
    static const GActionEntry entries[] = { { "open-sheet-with", asked_cb, "(sa{ss})" },
                                            { "open-spiral", asked_cb, "(ss)" } };
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_autoptr(EsJob) job = es_test_job_new(es_vec(0, 0));

    f->document = es_document_new(job);
    f->page = ES_JOB_PAGE(es_job_page_new(f->document));
    /* The room that the sidebar and the header bar leave. */
    g_object_set(f->page, "margin-start", 246, "margin-top", 48, NULL);
    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), f);
    gtk_widget_insert_action_group(GTK_WIDGET(f->page), "win", G_ACTION_GROUP(actions));
    f->window = es_test_show(GTK_WIDGET(f->page));
    f->canvas = es_test_find(f->page, ES_TYPE_PLAN_CANVAS, NULL);
}

static void
tear_down(Fixture *f, gconstpointer data)
{
    es_test_close(f->window);
    es_test_finalize(f->document);
    g_clear_pointer(&f->asked, g_variant_unref);
}

static const EsJob *
job_of(Fixture *f)
{
    return es_document_get_job(f->document);
}

static const EsCamera *
camera_of(Fixture *f)
{
    return es_plan_view_get_camera(es_plan_canvas_get_view(ES_PLAN_CANVAS(f->canvas)));
}

static const GArray *
pis_of(Fixture *f, const char *name)
{
    return es_alignment_get_design(es_job_lookup_alignment(job_of(f), name))->pis;
}

static void
show(Fixture *f, EsItemKind kind, const char *name)
{
    es_job_page_show(f->page, kind, name);
    es_test_wait_for_frame(f->canvas);
}

static void
click_ground(Fixture *f, double easting, double northing)
{
    EsVec at = es_camera_to_device(camera_of(f), es_vec(easting, northing));

    es_test_click_at(f->canvas, at.x, at.y);
}

static gpointer
wait_for(Fixture *f, GType type, const char *text)
{
    es_test_wait_until(es_test_find(f->page, type, text) != NULL);
    es_test_wait_for_frame(f->canvas);
    return es_test_find(f->page, type, text);
}

static void
store_crossing(Fixture *f)
{
    g_autoptr(EsJob) job = es_job_copy(job_of(f));
    g_autoptr(GError) error = NULL;

    put_calculation(job, "Lot line", "crossings",
                    "alignment=Main|offset=ROW|point=4|direction=180");
    g_free(es_links_store_point(es_document_get_links(f->document), job, "Lot line", "points.0",
                                "X", NULL, &error));
    g_assert_no_error(error);
    g_assert_true(es_document_commit(f->document, job, "Store", NULL, NULL));
}

static gboolean
is_dragging(Fixture *f)
{
    return strstr(es_plan_pointer_get_hint(es_plan_canvas_get_pointer(ES_PLAN_CANVAS(f->canvas))),
                  "Escape") != NULL;
}

static void
test_drag_pi(Fixture *f, gconstpointer data)
{
    store_crossing(f);
    show(f, ES_ITEM_ALIGNMENT, "Main");
    g_assert_cmpfloat_with_epsilon(point_of(job_of(f), "X")->at.y, 5050, 1e-8);

    const EsJob *before = job_of(f);
    EsVec from = es_camera_to_device(camera_of(f), es_vec(5500, 5000));
    double wanted = 5000 + 60 / camera_of(f)->scale;

    es_test_drag(f->canvas, from.x, from.y, from.x, from.y - 60);
    es_test_wait_until(fabs(g_array_index(pis_of(f, "Main"), EsPi, 1).at.y - wanted) < 8 &&
                       !is_dragging(f));
    es_test_picture(f->window, "dragged");

    /* The lot line is E 4400, and the right of way is 50 ft square off the tangent from the start.
     */
    EsVec run = es_vec_sub(g_array_index(pis_of(f, "Main"), EsPi, 1).at, es_vec(4000, 5000));
    g_assert_cmpfloat_with_epsilon(point_of(job_of(f), "X")->at.x, 4400, 1e-8);
    g_assert_cmpfloat_with_epsilon(point_of(job_of(f), "X")->at.y,
                                   5000 + (400 * run.y + 50 * hypot(run.x, run.y)) / run.x, 1e-8);

    es_document_undo(f->document);
    g_assert_true(job_of(f) == before);

    es_test_point_at(f->canvas, from.x, from.y);
    es_test_xdotool("mousedown 1 mousemove_relative 30 30");
    es_test_wait_until(job_of(f) != before);
    es_test_keys("Escape");
    es_test_wait_until(job_of(f) == before);
    es_test_xdotool("mouseup 1");
}

static void
test_navigate(Fixture *f, gconstpointer data)
{
    double fitted = camera_of(f)->scale;
    EsVec under = es_camera_to_world(camera_of(f), es_vec(200, 150));

    es_test_point_at(f->canvas, 200, 150);
    es_test_xdotool("click 4");
    es_test_wait_until(camera_of(f)->scale > fitted);
    g_assert_cmpfloat(es_vec_distance(es_camera_to_device(camera_of(f), under), es_vec(200, 150)),
                      <, 0.01);

    double east = camera_of(f)->center.x;
    gtk_widget_grab_focus(f->canvas);
    es_test_keys("Right");
    es_test_wait_until(camera_of(f)->center.x > east);
    es_test_keys("Home");
    es_test_wait_until(camera_of(f)->scale == fitted);
}

static void
test_type_curve(Fixture *f, gconstpointer data)
{
    const char *name = NULL;

    click_ground(f, 5300, 4990);
    es_test_wait_until(es_job_page_get_shown(f->page, &name) == ES_ITEM_ALIGNMENT);
    gtk_widget_grab_focus(wait_for(f, ES_TYPE_ENTRY_ROW, "Radius"));
    es_test_type("9000");
    wait_for(f, GTK_TYPE_LABEL, "would fit at PI 1");
    es_test_picture(f->window, "fault");

    es_test_keys("ctrl+a");
    es_test_type("1500\n15o\n");
    es_test_wait_until(g_array_index(pis_of(f, "Main"), EsPi, 1).radius == 1500);
    EsEntryRow *spiral = wait_for(f, ES_TYPE_ENTRY_ROW, "Spiral in");
    es_test_wait_until(g_str_equal(es_entry_row_get_text(spiral), "15o") &&
                       !es_entry_row_is_editing(spiral));
    g_assert_true(gtk_widget_has_css_class(es_test_find(spiral, GTK_TYPE_ENTRY, NULL), "error"));
    g_assert_cmpfloat(g_array_index(pis_of(f, "Main"), EsPi, 1).spiral_in, ==, 200);
    es_test_picture(f->window, "refused");

    es_test_click(wait_for(f, GTK_TYPE_BUTTON, "Report"));
    es_test_wait_until(f->asked != NULL);
    g_autofree char *asked = g_variant_print(f->asked, FALSE);
    g_assert_cmpstr(asked, ==, "('alignment-report', {'alignment': 'Main'})");

    es_test_click(wait_for(f, GTK_TYPE_MENU_BUTTON, "spiral"));
    es_test_wait_until(es_test_find(f->page, GTK_TYPE_LABEL, "Spiral 2 (Out)") != NULL);
    es_test_keys("Escape");
}

static void
test_click_alignment(Fixture *f, gconstpointer data)
{
    es_job_page_start(f->page, ES_ITEM_ALIGNMENT);
    es_test_wait_for_frame(f->canvas);
    es_test_picture(f->window, "new-alignment");
    click_ground(f, 4400, 5200);
    click_ground(f, 5200, 5700);
    click_ground(f, 6400, 5200);
    es_test_wait_until(pis_of(f, "Alignment")->len == 3);
    es_test_picture(f->window, "clicked");
    es_test_keys("Return");
    es_test_wait_until(!is_dragging(f));
    g_assert_cmpstr(g_array_index(pis_of(f, "Alignment"), EsPi, 0).point, ==, "4");

    for (const char *const *page = (const char *[]){ "Stations", "Offsets", "Elements", NULL };
         *page; page++) {
        es_test_click(wait_for(f, GTK_TYPE_LABEL, *page));
        es_test_click(wait_for(f, GTK_TYPE_BUTTON,
                               **page == 'S'   ? "Equation"
                               : **page == 'O' ? "Add Offset"
                                               : "Convert"));
        es_test_wait_for_frame(f->canvas);
        es_test_picture(f->window, *page);
    }
    es_test_wait_until(pis_of(f, "Alignment")->len == 0);
}

static void
test_parcel(Fixture *f, gconstpointer data)
{
    es_job_page_start(f->page, ES_ITEM_PARCEL);
    es_test_wait_for_frame(f->canvas);
    click_ground(f, 4400, 5350);
    click_ground(f, 6000, 5350);
    click_ground(f, 6130, 4590);
    click_ground(f, 4600, 5050);
    es_test_wait_until(
        es_parcel_get_design(es_job_lookup_parcel(job_of(f), "Parcel"))->sides->len == 4);
    es_test_keys("Return");
    es_test_picture(f->window, "parcel");

    es_test_click(wait_for(f, GTK_TYPE_LABEL, "Text"));
    gtk_widget_grab_focus(wait_for(f, GTK_TYPE_TEXT_VIEW, NULL));
    es_test_keys("ctrl+a");
    es_test_type("1\n2\n3\n4 arc");
    wait_for(f, GTK_TYPE_LABEL, "ine 4");
    es_test_picture(f->window, "parcel-text");
    es_test_type(" 100 right");
    es_test_wait_until(fabs(es_parcel_get_area(es_job_lookup_parcel(job_of(f), "Parcel")) -
                            (200 * 150 + G_PI * 100 * 100 / 2)) < 1e-6);
}

static void
test_points(Fixture *f, gconstpointer data)
{
    store_crossing(f);
    es_test_click(wait_for(f, ES_TYPE_POINT_CELL, NULL));
    es_test_keys("F2");
    wait_for(f, GTK_TYPE_ENTRY, NULL);
    es_test_type("NW\n52x0\n");
    GtkWidget *entry = wait_for(f, GTK_TYPE_ENTRY, "52x0");
    es_test_wait_until(gtk_widget_has_css_class(entry, "error"));
    es_test_picture(f->window, "points");
    g_assert_cmpfloat(point_of(job_of(f), "NW")->at.y, ==, 5200);

    es_test_keys("ctrl+a");
    es_test_type("5210\n");
    es_test_wait_until(point_of(job_of(f), "NW")->at.y == 5210);
    es_test_keys("Escape Delete");
    GtkWindow *dialog = es_test_wait_for_dialog(f->window);
    g_assert_nonnull(es_test_find(dialog, GTK_TYPE_LABEL, "Lot 1"));
    gtk_window_destroy(dialog);
    es_test_present(f->window);

    es_test_click(wait_for(f, GTK_TYPE_TOGGLE_BUTTON, "Type In Points"));
    wait_for(f, ES_TYPE_ENTRY_ROW, "Northing");
    es_test_type("\n4800\n4900\n\nPK nail\n\n");
    es_test_wait_until(point_of(job_of(f), "5") != NULL);
    g_assert_cmpstr(point_of(job_of(f), "5")->description, ==, "PK nail");

    es_test_click(wait_for(f, GTK_TYPE_LABEL, "Northing"));
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       ADW_COLOR_SCHEME_FORCE_DARK);
    es_test_picture(f->window, "points-dark");
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);
}

int
main(int argc, char **argv)
{
    es_test_display_init(&argc, &argv);
    g_test_add("/job-page/navigate", Fixture, NULL, set_up, test_navigate, tear_down);
    g_test_add("/job-page/type-curve", Fixture, NULL, set_up, test_type_curve, tear_down);
    g_test_add("/job-page/click-alignment", Fixture, NULL, set_up, test_click_alignment, tear_down);
    g_test_add("/job-page/parcel", Fixture, NULL, set_up, test_parcel, tear_down);
    g_test_add("/job-page/points", Fixture, NULL, set_up, test_points, tear_down);
    g_test_add("/job-page/drag-pi", Fixture, NULL, set_up, test_drag_pi, tear_down);
    return es_test_display_run();
}
