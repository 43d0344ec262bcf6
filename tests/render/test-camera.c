#include "geometry/es-round.h"
#include "render/es-camera.h"

static const EsVec state_plane = { 2150000.25, 13700000.75 };

static void
test_fit(void)
{
    EsCamera camera = es_camera(es_rectangle(100, 50, 440, 300));
    EsVec corner;

    es_camera_fit(&camera, es_rectangle(state_plane.x, state_plane.y, 200, 100), 20);
    g_assert_cmpfloat_with_epsilon(camera.scale, 2, 1e-12);
    corner = es_camera_to_device(&camera, state_plane);
    g_assert_cmpfloat_with_epsilon(corner.x, 120, 1e-6);
    g_assert_cmpfloat_with_epsilon(corner.y, 300, 1e-6);
    camera.mirrored = TRUE;
    g_assert_cmpfloat_with_epsilon(es_camera_to_device(&camera, state_plane).y, 100, 1e-6);
}

static void
test_fit_nothing(void)
{
    const EsBox extents[] = { ES_BOX_EMPTY, { state_plane, state_plane }, { { NAN }, { NAN } } };

    for (guint i = 0; i < G_N_ELEMENTS(extents); i++) {
        EsCamera camera = es_camera(es_rectangle(0, 0, i * 100, i * 100));

        es_camera_fit_stretched(&camera, extents[i], 20);
        g_assert_true(isfinite(camera.center.x + camera.center.y + camera.scale));
        g_assert_cmpfloat(camera.scale, >, 0);
        g_assert_cmpfloat(camera.stretch, ==, 1);
    }
}

/* A highway spiral is 200 long and 2.327 high; 600 by 300 would hold it at 43 times. */
static void
test_stretch(void)
{
    EsCamera camera = es_camera(es_rectangle(0, 0, 600, 300));

    es_camera_fit_stretched(&camera, es_rectangle(0, 0, 200, 2.327), 0);
    g_assert_cmpfloat(camera.stretch, ==, 40);
    es_camera_fit_stretched(&camera, es_rectangle(0, 0, 200, 150), 0);
    g_assert_cmpfloat(camera.stretch, ==, 1);
}

static void
test_zoom_and_pan(void)
{
    EsCamera camera = es_camera(es_rectangle(0, 0, 640, 480));
    EsVec pointer = es_vec(100, 400);
    EsVec under;

    camera.center = state_plane;
    camera.stretch = 5;
    under = es_camera_to_world(&camera, pointer);
    for (int i = 0; i < 200; i++)
        es_camera_zoom(&camera, pointer, 1.25);
    g_assert_cmpfloat(camera.scale, >, 640 / 0.01);
    g_assert_cmpfloat(es_vec_distance(es_camera_to_world(&camera, pointer), under), <, 1e-6);
    under = es_camera_to_world(&camera, pointer);
    es_camera_pan(&camera, es_vec(30, -20));
    g_assert_cmpfloat(es_vec_distance(es_camera_to_device(&camera, under), es_vec(130, 380)), <,
                      0.1);
}

static void
test_round_numbers(void)
{
    g_assert_cmpfloat_with_epsilon(es_round_down(499), 200, 1e-9);
    g_assert_cmpfloat_with_epsilon(es_round_down(1000), 1000, 1e-9);
    g_assert_cmpfloat_with_epsilon(es_round_down(0.07), 0.05, 1e-12);
    g_assert_cmpfloat_with_epsilon(es_round_down_finely(29), 25, 1e-9);
    g_assert_cmpfloat_with_epsilon(es_round_up_finely(81), 100, 1e-9);
    g_assert_cmpfloat_with_epsilon(es_round_up_finely(40), 40, 1e-9);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/camera/fit", test_fit);
    g_test_add_func("/camera/fit-nothing", test_fit_nothing);
    g_test_add_func("/camera/stretch", test_stretch);
    g_test_add_func("/camera/zoom-and-pan", test_zoom_and_pan);
    g_test_add_func("/camera/round-numbers", test_round_numbers);
    return g_test_run();
}
