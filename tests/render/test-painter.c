#include "es-test-picture.h"
#include "render/es-painter.h"

#define SIZE 200
#define ZOOM 20000.0 /* so that the frame shows 0.01 of the unit */

static const EsVec state_plane = { 2150000.25, 13700000.75 };
static const EsPen pen = { .width = 2 };

typedef struct {
    cairo_t *cr;
    EsTypesetter *typesetter;
    EsLabels *labels;
    EsPainter painter;
} Fixture;

static void
set_up(Fixture *self, gconstpointer data)
{
    EsCamera camera = es_camera(es_rectangle(0, 0, SIZE, SIZE));

    camera.center = state_plane;
    camera.scale = ZOOM;
    self->cr = es_test_picture_new(SIZE, SIZE);
    self->typesetter = es_typesetter_new();
    self->labels = es_labels_new(self->typesetter);
    es_painter_begin(&self->painter, self->cr, &camera, es_palette_get(ES_THEME_PAPER),
                     self->labels);
}

static void
tear_down(Fixture *self, gconstpointer data)
{
    es_painter_end(&self->painter);
    g_assert_cmpint(cairo_status(self->cr), ==, CAIRO_STATUS_SUCCESS);
    es_labels_free(self->labels);
    es_typesetter_free(self->typesetter);
    cairo_destroy(self->cr);
}

/* In every column, the middle of the ink lies on a line through the center that rises 3 in 4. */
static void
assert_slope(Fixture *self)
{
    es_painter_stroke(&self->painter, pen);
    for (int x = 0; x < SIZE; x += 9) {
        double ink = 0;
        double moment = 0;

        for (int y = 0; y < SIZE; y++) {
            ink += es_test_picture_get_darkness(self->cr, x, y);
            moment += es_test_picture_get_darkness(self->cr, x, y) * (y + 0.5);
        }
        g_assert_cmpfloat_with_epsilon(moment / ink, SIZE / 2.0 - 0.75 * (x + 0.5 - SIZE / 2.0),
                                       0.2);
    }
}

static void
test_far_segment(Fixture *self, gconstpointer data)
{
    es_painter_trace_segment(&self->painter, es_vec_step(state_plane, es_vec(4, 3), -1000),
                             es_vec_step(state_plane, es_vec(4, 3), 3000));
    assert_slope(self);
}

static void
test_far_line(Fixture *self, gconstpointer data)
{
    EsVec ends[2];

    g_assert_true(es_painter_clip_line(&self->painter, es_vec_step(state_plane, es_vec(4, 3), 1000),
                                       es_vec_step(state_plane, es_vec(4, 3), 1100), ends));
    es_painter_trace_device(&self->painter, ends, 2);
    assert_slope(self);
}

/* The circle of radius 5000 that touches that same line at the center, and lies above it. */
static GArray *
make_circle(void)
{
    GArray *path = es_path_new();
    g_autoptr(EsElement) circle =
        es_element_new_arc(es_vec_add(state_plane, es_vec(-3000, 4000)), 5000, 0, 2 * G_PI);

    es_path_append(path, es_span_whole(circle, 0));
    return path;
}

static void
test_far_arc(Fixture *self, gconstpointer data)
{
    g_autoptr(GArray) path = make_circle();

    es_painter_trace_path(&self->painter, path);
    assert_slope(self);
}

static double
measure_corner(Fixture *self, int left, int top)
{
    double ink = 0;

    for (int i = 0; i < 70 * 70; i++)
        ink += es_test_picture_get_darkness(self->cr, left + i % 70, top + i / 70);
    return ink / (70 * 70);
}

static void
test_shading(Fixture *self, gconstpointer data)
{
    g_autoptr(GArray) path = make_circle();
    double added;

    es_painter_shade(&self->painter, path, ES_ROLE_SHADED, FALSE);
    added = measure_corner(self, 0, 0);
    g_assert_cmpfloat(added, >, es_palette_get(ES_THEME_PAPER)->tint + 0.02);
    g_assert_cmpfloat(measure_corner(self, SIZE - 70, SIZE - 70), ==, 0);
    es_painter_blank(&self->painter, es_rectangle(0, 0, SIZE, SIZE));
    es_painter_shade(&self->painter, path, ES_ROLE_SHADED_OUT, FALSE);
    g_assert_cmpfloat(measure_corner(self, 0, 0), >, added + 0.02);
}

static void
test_not_finite(Fixture *self, gconstpointer data)
{
    const EsVec nowhere[] = { { NAN, NAN }, { INFINITY, 0 }, { 1e300, -1e300 } };

    for (guint i = 0; i < 2; i++)
        es_painter_trace_segment(&self->painter, state_plane, nowhere[i]);
    g_assert_false(es_painter_clip_line(&self->painter, state_plane, state_plane, (EsVec[2]){ 0 }));
    g_assert_false(cairo_has_current_point(self->cr));
    es_painter_draw_symbols(&self->painter, nowhere, 3, ES_SYMBOL_RING, 3, pen.color);
    g_assert_cmpfloat(measure_corner(self, 0, 0), ==, 0);
}

/* The run of ink from a pixel of a bar's edge, in one direction. */
static int
measure_run(Fixture *self, int x, int y, int step_x, int step_y)
{
    int run = 0;

    while (es_test_picture_get_darkness(self->cr, x + run * step_x, y + run * step_y) > 0.1)
        run++;
    return run;
}

/* 0.002 across is 40 units, and 0.0005 up, at three times the scale, is 30. */
static void
test_scale_bars(Fixture *self, gconstpointer data)
{
    EsStyle style = es_style_default(ES_UNIT_FOOT);

    self->painter.camera.stretch = 3;
    es_painter_draw_scale_bar(&self->painter, &style);
    g_assert_cmpfloat_with_epsilon(measure_run(self, 9, 187, 1, 0), 40, 1.5);
    g_assert_cmpfloat_with_epsilon(measure_run(self, 9, 183, 0, -1), 30, 1.5);
}

static double
get_luminance(EsColor color)
{
    const double channels[] = { color.red, color.green, color.blue };
    const double weights[] = { 0.2126, 0.7152, 0.0722 };
    double sum = 0;

    for (int i = 0; i < 3; i++)
        sum += weights[i] * (channels[i] <= 0.04045 ? channels[i] / 12.92
                                                    : pow((channels[i] + 0.055) / 1.055, 2.4));
    return sum;
}

/* By WCAG 2's measure, at its levels AA and, for high contrast, AAA. */
static void
test_contrast(void)
{
    for (EsTheme theme = 0; theme <= ES_THEME_PAPER; theme++) {
        const EsPalette *palette = es_palette_get(theme);
        const EsColor others[] = { palette->text, palette->faint, palette->lit };
        guint n_roles = G_N_ELEMENTS(palette->roles);
        double ground = get_luminance(palette->background) + 0.05;

        for (guint i = 0; i < n_roles + G_N_ELEMENTS(others); i++) {
            double ink =
                get_luminance(i < n_roles ? palette->roles[i] : others[i - n_roles]) + 0.05;

            g_assert_cmpfloat(fmax(ink / ground, ground / ink), >=,
                              theme <= ES_THEME_DARK ? 4.5 : 7);
        }
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/painter/far-segment", Fixture, NULL, set_up, test_far_segment, tear_down);
    g_test_add("/painter/far-line", Fixture, NULL, set_up, test_far_line, tear_down);
    g_test_add("/painter/far-arc", Fixture, NULL, set_up, test_far_arc, tear_down);
    g_test_add("/painter/shading", Fixture, NULL, set_up, test_shading, tear_down);
    g_test_add("/painter/not-finite", Fixture, NULL, set_up, test_not_finite, tear_down);
    g_test_add("/painter/scale-bars", Fixture, NULL, set_up, test_scale_bars, tear_down);
    g_test_add_func("/painter/contrast", test_contrast);
    return g_test_run();
}
