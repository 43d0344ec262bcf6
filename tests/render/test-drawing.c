#include "es-test-picture.h"
#include "es-test-sheet.h"
#include "render/es-drawing.h"

#define WIDTH 640
#define HEIGHT 680

static const EsVec end = { 200, 2.327 };

static void
show_line(EsDrawing *drawing, EsVec to, guint n_insets)
{
    g_autoptr(EsWorksheet) worksheet = es_test_sheet_with_line(to, n_insets);

    es_drawing_set_worksheet(drawing, worksheet);
}

static EsDrawing *
new_drawing(guint n_insets)
{
    EsDrawing *drawing = es_drawing_new();

    es_drawing_set_size(drawing, WIDTH, HEIGHT);
    show_line(drawing, end, n_insets);
    return drawing;
}

static EsVec
locate(const EsDrawing *drawing, EsVec world)
{
    return es_camera_to_device(es_drawing_get_camera(drawing, 0), world);
}

static void
assert_frames_apart(const EsDrawing *drawing, int n_views)
{
    for (int i = 0; i < n_views; i++) {
        EsBox frame = es_drawing_get_camera(drawing, i)->frame;

        g_assert_cmpfloat(es_rectangle_size(frame).x, >=, 150);
        g_assert_cmpfloat(es_rectangle_size(frame).y, >=, 65);
        g_assert_true(es_box_contains(es_rectangle(0, 0, WIDTH, HEIGHT), frame.max));
        g_assert_cmpint(es_drawing_find_view(drawing, es_rectangle_middle(frame)), ==, i);
        for (int j = 0; j < i; j++)
            g_assert_false(es_box_overlaps(es_box_grow(frame, -0.5),
                                           es_drawing_get_camera(drawing, j)->frame));
    }
}

static void
test_layouts(void)
{
    g_autoptr(EsDrawing) drawing = new_drawing(0);

    for (int n_mains = 1; n_mains <= 4; n_mains++) {
        for (int n_insets = 0; n_insets <= 6; n_insets++) {
            g_autoptr(EsWorksheet) worksheet = es_test_sheet_with_line(end, n_insets);

            for (int i = 1; i < n_mains; i++)
                es_view_add_circle(es_view(worksheet, "More"), ES_ROLE_GIVEN, end, 10);
            es_drawing_set_worksheet(drawing, worksheet);
            assert_frames_apart(drawing, n_mains + n_insets);
        }
    }
}

static void
test_true_scale(void)
{
    g_autoptr(EsDrawing) drawing = new_drawing(1);

    g_assert_true(es_drawing_can_exaggerate(drawing));
    g_assert_cmpfloat(es_drawing_get_camera(drawing, 0)->stretch, >=, 20);
    g_assert_cmpfloat(es_drawing_get_camera(drawing, 1)->stretch, ==, 1);
    es_drawing_set_true_scale(drawing, TRUE);
    g_assert_cmpfloat(es_drawing_get_camera(drawing, 0)->stretch, ==, 1);
}

/* The 548 units between the margins are 4.76 in, so 200 ft need 42 ft to the inch, and get 50. */
static void
test_round_scale_on_paper(void)
{
    g_autoptr(EsDrawing) drawing = new_drawing(0);

    es_drawing_set_true_scale(drawing, TRUE);
    es_drawing_set_theme(drawing, ES_THEME_PAPER);
    g_assert_cmpfloat_with_epsilon(
        (locate(drawing, end).x - locate(drawing, es_vec(0, 0)).x) * ES_PAPER_SCALE, 4 * 72, 1e-6);
}

static void
test_camera_is_kept(void)
{
    g_autoptr(EsDrawing) drawing = new_drawing(0);
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsWorksheet) refused = es_test_sheet_solve(job, "2x");
    EsVec fitted = locate(drawing, end);
    EsVec moved;

    show_line(drawing, es_vec(400, 2), 0);
    g_assert_cmpfloat(locate(drawing, end).x, <, fitted.x - 100);
    es_drawing_zoom(drawing, 0, es_vec(100, 100), 2);
    es_drawing_pan(drawing, -1, es_vec(5, 5));
    moved = locate(drawing, end);
    es_drawing_set_worksheet(drawing, refused);
    g_assert_null(es_drawing_get_camera(drawing, 0));
    show_line(drawing, end, 0);
    g_assert_cmpfloat(es_vec_distance(locate(drawing, end), moved), <, 1e-9);
    es_drawing_fit(drawing);
    g_assert_cmpfloat(es_vec_distance(locate(drawing, end), fitted), <, 1e-9);
}

static void
test_drag(void)
{
    g_autoptr(EsDrawing) drawing = new_drawing(1);
    g_autoptr(EsTestPicture) cr = es_test_picture_new(1, 1);
    EsVec grip = locate(drawing, end);
    EsVec position;
    int view;

    g_assert_null(es_drawing_find_handle(drawing, es_vec(grip.x - 30, grip.y), NULL, NULL));
    g_assert_cmpstr(es_drawing_find_handle(drawing, es_vec(grip.x - 5, grip.y), &view, &position),
                    ==, "end");
    g_assert_cmpfloat(es_vec_distance(position, es_drawing_to_world(drawing, view, grip)), <, 1e-9);
    es_drawing_hold(drawing, view);
    for (guint n_insets = 0; n_insets <= 6; n_insets++) {
        show_line(drawing, es_vec(900, 70), n_insets);
        es_drawing_draw(drawing, cr);
        g_assert_cmpfloat(es_vec_distance(locate(drawing, end), grip), ==, 0);
    }
    es_drawing_hold(drawing, -1);
    g_assert_true(es_box_contains(es_drawing_get_camera(drawing, 0)->frame,
                                  locate(drawing, es_vec(900, 70))));
}

static guint
count_lit_pixels(EsDrawing *drawing, const char *key)
{
    g_autoptr(EsTestPicture) cr = es_test_picture_new(WIDTH, HEIGHT);
    EsColor lit = es_palette_get(ES_THEME_LIGHT)->lit;
    long color =
        lround(lit.red * 255) << 16 | lround(lit.green * 255) << 8 | lround(lit.blue * 255);
    guint count = 0;

    es_drawing_set_lit_key(drawing, key);
    es_drawing_draw(drawing, cr);
    for (int i = 0; i < WIDTH * HEIGHT; i += 3)
        count += es_test_picture_get_pixel(cr, i % WIDTH, i / WIDTH) == color;
    return count;
}

static void
test_lit_key(void)
{
    g_autoptr(EsDrawing) drawing = new_drawing(0);

    g_assert_cmpuint(count_lit_pixels(drawing, "length"), >, 50);
    g_assert_cmpuint(count_lit_pixels(drawing, "width"), ==, 0);
}

/* Left of a line that runs along x is toward y, which is up unless the view is mirrored. */
static void
test_dimension_side(void)
{
    g_autoptr(EsDrawing) drawing = new_drawing(0);
    g_autoptr(EsTestPicture) cr = es_test_picture_new(1, 1);

    for (int mirrored = FALSE; mirrored <= TRUE; mirrored++) {
        g_autoptr(EsWorksheet) worksheet = es_test_sheet_with_line(es_vec(200, 0), 0);
        const EsPlacedLabel *label;

        ((EsView *) worksheet->views->pdata[0])->mirrored = mirrored;
        es_drawing_set_worksheet(drawing, worksheet);
        es_drawing_draw(drawing, cr);
        label = es_labels_get(es_drawing_get_labels(drawing, 0), 0);
        g_assert_cmpstr(label->text, ==, "Length");
        g_assert_cmpint(label->box.min.y > locate(drawing, es_vec(0, 0)).y, ==, mirrored);
    }
}

static void
test_any_size(void)
{
    g_autoptr(EsDrawing) drawing = new_drawing(3);
    g_autoptr(EsTestPicture) cr = es_test_picture_new(1, 1);
    const EsVec sizes[] = { { 0, 0 }, { 1, 500 }, { 500, 1 }, { 30, 30 }, { 2500, 300 } };

    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++) {
        es_drawing_set_size(drawing, sizes[i].x, sizes[i].y);
        es_drawing_draw(drawing, cr);
        g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    }
    es_drawing_set_worksheet(drawing, NULL);
    es_drawing_draw(drawing, cr);
    g_assert_cmpint(es_drawing_find_view(drawing, es_vec(10, 10)), ==, -1);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drawing/layouts", test_layouts);
    g_test_add_func("/drawing/true-scale", test_true_scale);
    g_test_add_func("/drawing/round-scale-on-paper", test_round_scale_on_paper);
    g_test_add_func("/drawing/camera-is-kept", test_camera_is_kept);
    g_test_add_func("/drawing/drag", test_drag);
    g_test_add_func("/drawing/lit-key", test_lit_key);
    g_test_add_func("/drawing/dimension-side", test_dimension_side);
    g_test_add_func("/drawing/any-size", test_any_size);
    return g_test_run();
}
