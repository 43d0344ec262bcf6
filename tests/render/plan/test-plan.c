#include "es-test-ground.h"
#include "render/plan/es-plan-page.h"
#include "render/plan/es-plan.h"

#define SIZE 640

typedef struct {
    EsPlan *plan;
    EsCamera camera;
    cairo_surface_t *surface;
} Scene;

static void
scene_clear(Scene *scene)
{
    es_plan_free(scene->plan);
    cairo_surface_destroy(scene->surface);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Scene, scene_clear)

static Scene
scene_new(const EsJob *job)
{
    EsStyle style = es_style_default(es_job_get_unit(job));
    g_autoptr(EsLinks) links = es_links_new(&style);
    g_autoptr(GPtrArray) worksheets = es_plan_list_worksheets(job, links);
    Scene scene = { es_plan_new(), es_camera(es_rectangle(0, 0, SIZE, SIZE)),
                    cairo_image_surface_create(CAIRO_FORMAT_RGB24, SIZE, SIZE) };

    es_plan_set_job(scene.plan, job, worksheets, &style);
    es_camera_fit(&scene.camera, es_plan_get_extent(scene.plan), 56);
    return scene;
}

static void
draw(Scene *scene, const EsPlanFocus *focus)
{
    cairo_t *cr = cairo_create(scene->surface);

    es_plan_draw(scene->plan, cr, &scene->camera, ES_THEME_LIGHT, focus);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_flush(scene->surface);
}

/* From 0 for the white background to 1 for black. */
static double
ink_at(const Scene *scene, int x, int y)
{
    const guint8 *row = cairo_image_surface_get_data(scene->surface) +
                        y * cairo_image_surface_get_stride(scene->surface);

    return 1 - row[4 * x + 1] / 255.0;
}

static gboolean
has_label(const Scene *scene, const char *text)
{
    const EsLabels *labels = es_plan_get_labels(scene->plan);

    for (guint i = 0; i < es_labels_count(labels); i++)
        if (strstr(es_labels_get(labels, i)->text, text) != NULL)
            return TRUE;
    return FALSE;
}

static void
assert_level_labels_apart(const Scene *scene)
{
    const EsLabels *labels = es_plan_get_labels(scene->plan);

    for (guint i = 0; i < es_labels_count(labels); i++) {
        for (guint j = 0; j < i; j++) {
            const EsPlacedLabel *a = es_labels_get(labels, i);
            const EsPlacedLabel *b = es_labels_get(labels, j);

            if (a->angle == 0 && b->angle == 0 &&
                es_box_overlaps(es_box_grow(a->box, -0.01), b->box))
                g_error("“%s” overlaps “%s”", a->text, b->text);
        }
    }
}

static void
test_contents(void)
{
    g_autoptr(EsJob) job = es_test_job_new(es_vec(0, 0));

    put_calculation(job, "Corner", "bearing-bearing",
                    "p1=1|direction1=180|p2=4600,4000|direction2=90");

    g_auto(Scene) scene = scene_new(job);
    draw(&scene, &(EsPlanFocus){ ES_ITEM_ALIGNMENT, "Main", 1 });

    /* By hand: Δ = atan(3/4), p = 1.6661 and k = 99.9667, so Ts = 1001.6661 / 3 + k = 433.8554. */
    g_assert_true(has_label(&scene, "TS 20+66.14"));
    g_assert_true(has_label(&scene, "SC 22+66.14"));
    g_assert_true(has_label(&scene, "PI 1"));
    g_assert_true(has_label(&scene, "Main"));
    g_assert_true(has_label(&scene, "ROW (50.00 LT)"));
    g_assert_true(has_label(&scene, "Corner"));
    assert_level_labels_apart(&scene);

    es_camera_fit(&scene.camera, es_plan_measure_item(job, ES_ITEM_PARCEL, "Lot 1"), 56);
    draw(&scene, NULL);
    g_assert_true(has_label(&scene, "Lot 1\n30000.00 sq ft"));
    g_assert_true(has_label(&scene, "3\n1/2\" IP"));
}

static void
test_fault(void)
{
    g_autoptr(EsJob) job = es_test_job_new(es_vec(0, 0));
    EsAlignmentDesign *design =
        es_alignment_design_copy(es_alignment_get_design(es_job_get_alignment(job, 0)));

    g_array_index(design->pis, EsPi, 1).radius = 5000;
    es_job_put_alignment(job, design);

    g_auto(Scene) scene = scene_new(job);
    draw(&scene, NULL);
    g_assert_true(has_label(&scene, "The curve at PI 1 runs"));
    g_assert_false(has_label(&scene, "TS "));
}

/* The tangent after the curve falls 3 in 4, and its ends are 50 million pixels off the screen. */
static void
test_far_zoom(void)
{
    EsVec shift = { 2100000, 13695000 };
    g_autoptr(EsJob) job = es_test_job_new(shift);
    g_auto(Scene) scene = scene_new(job);

    scene.camera.center = es_vec_add(shift, es_vec(6300, 4400));
    scene.camera.scale = SIZE / 0.01;
    draw(&scene, NULL);

    guint exact = 0;
    for (int x = 100; x < 540; x += 4) {
        double wanted = SIZE / 2.0 + 0.75 * (x + 0.5 - SIZE / 2.0);
        double weight = 0;
        double moment = 0;

        for (int y = (int) wanted - 4; y <= (int) wanted + 4; y++) {
            weight += ink_at(&scene, x, y);
            moment += ink_at(&scene, x, y) * (y + 0.5);
        }
        g_assert_cmpfloat(weight, >, 0.8);
        exact += fabs(moment / weight - wanted) < 0.25;
    }
    /* The others have a station tick in them. */
    g_assert_cmpuint(exact, >, 80);
}

static void
test_crowd(void)
{
    g_autoptr(EsJob) job = es_test_highway_new(20000);

    es_job_remove(job, ES_ITEM_ALIGNMENT, "Highway");

    g_auto(Scene) scene = scene_new(job);
    const EsPointSet *points = es_job_get_points(job);

    draw(&scene, NULL);
    g_assert_cmpuint(es_labels_count(es_plan_get_labels(scene.plan)), ==, 0);
    for (guint i = 0; i < es_point_set_get_count(points); i++) {
        EsVec at = es_camera_to_device(&scene.camera, es_point_set_get(points, i)->at);

        if (at.x < SIZE - 100 && at.y < SIZE - 70)
            g_assert_cmpfloat(ink_at(&scene, (int) at.x, (int) at.y), >, 0.3);
    }
    g_assert_cmpfloat(ink_at(&scene, 100, 100), ==, 0);
}

static void
test_every_zoom(void)
{
    g_autoptr(EsJob) job = es_test_highway_new(5000);
    g_auto(Scene) scene = scene_new(job);
    const EsAlignment *highway = es_job_get_alignment(job, 0);

    g_assert_cmpuint(es_chain_get_count(es_alignment_get_chain(highway)), ==, 1001);
    scene.camera.center = g_array_index(es_alignment_get_key_points(highway), EsKeyPoint, 501).at;
    for (int step = 0; step < 16; step++) {
        draw(&scene, &(EsPlanFocus){ ES_ITEM_ALIGNMENT, "Highway", ES_NO_PART });
        g_assert_true(has_label(&scene, "+"));
        assert_level_labels_apart(&scene);
        scene.camera.scale *= 3.2;
    }
}

static void
test_scales(void)
{
    g_assert_cmpfloat(es_plan_scale_choose(12 * 31, ES_UNIT_FOOT), ==, 12 * 40);
    g_assert_cmpfloat(es_plan_scale_choose(12 * 60, ES_UNIT_US_FOOT), ==, 12 * 60);
    g_assert_cmpfloat(es_plan_scale_choose(12 * 601, ES_UNIT_FOOT), ==, 12 * 1000);
    g_assert_cmpfloat(es_plan_scale_choose(0.001, ES_UNIT_FOOT), ==, 12);
    g_assert_cmpfloat(es_plan_scale_choose(201, ES_UNIT_METRE), ==, 250);
    g_assert_cmpfloat(es_plan_scale_choose(2600, ES_UNIT_METRE), ==, 5000);
}

/* 1,000 ft fits a Letter page at 1 inch = 200 ft and no larger, and must then measure 5 inches. */
static void
test_printed_scale(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    EsParcelDesign *strip = es_parcel_design_new("A");
    static const EsVec corners[] = { { 0, 0 }, { 0, 300 }, { 1000, 300 }, { 1000, 0 } };
    EsStyle style = es_style_default(ES_UNIT_FOOT);

    for (guint i = 0; i < G_N_ELEMENTS(corners); i++)
        g_array_append_val(strip->sides, ((EsSide){ .corner.at = corners[i] }));

    es_job_put_parcel(job, strip);

    g_autoptr(EsBook) book = es_book_new(job, ES_PAPER_LETTER);
    g_auto(Scene) page = { es_plan_new(),
                           .surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 612, 792) };
    cairo_t *cr = cairo_create(page.surface);
    int longest = 0;

    es_plan_page_add(book, job, NULL, &style);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    es_book_draw_page(book, 0, cr);
    cairo_destroy(cr);

    /* The longest level line in the middle of the page, clear of its border, in points. */
    for (int y = 200; y < 550; y++) {
        for (int x = 80, run = 0; x < 570; x++) {
            run = ink_at(&page, x, y) > 0.15 ? run + 1 : 0;
            longest = MAX(longest, run);
        }
    }
    g_assert_cmpfloat_with_epsilon(longest, 5 * 72, 2.5);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan/contents", test_contents);
    g_test_add_func("/plan/fault", test_fault);
    g_test_add_func("/plan/far-zoom", test_far_zoom);
    g_test_add_func("/plan/crowd", test_crowd);
    g_test_add_func("/plan/every-zoom", test_every_zoom);
    g_test_add_func("/plan/scales", test_scales);
    g_test_add_func("/plan/printed-scale", test_printed_scale);
    return g_test_run();
}
