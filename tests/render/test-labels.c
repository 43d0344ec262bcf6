#include "es-test-picture.h"
#include "es-test-sheet.h"
#include "render/es-drawing.h"

static const EsBox frame = { { 0, 0 }, { 400, 300 } };

/* How far a label reaches from its middle in `direction`. */
static double
get_reach(const EsPlacedLabel *label, EsVec direction)
{
    EsVec size = es_rectangle_size(label->box);
    EsVec axis = es_vec_from_heading(label->angle);

    return (fabs(es_vec_dot(axis, direction)) * size.x +
            fabs(es_vec_cross(axis, direction)) * size.y) /
           2;
}

/* Two rectangles are apart if their shadows on one of their four axes are. */
static gboolean
are_apart(const EsPlacedLabel *a, const EsPlacedLabel *b)
{
    EsVec between = es_vec_sub(es_rectangle_middle(a->box), es_rectangle_middle(b->box));
    const double angles[] = { a->angle, a->angle + G_PI_2, b->angle, b->angle + G_PI_2 };

    for (guint i = 0; i < G_N_ELEMENTS(angles); i++) {
        EsVec axis = es_vec_from_heading(angles[i]);

        if (fabs(es_vec_dot(between, axis)) >= get_reach(a, axis) + get_reach(b, axis))
            return TRUE;
    }
    return FALSE;
}

static void
assert_legible(const EsLabels *labels, EsBox bounds)
{
    for (guint i = 0; i < es_labels_count(labels); i++) {
        const EsPlacedLabel *label = es_labels_get(labels, i);
        EsVec middle = es_rectangle_middle(label->box);
        EsVec reach = es_vec(get_reach(label, es_vec(1, 0)), get_reach(label, es_vec(0, 1)));

        g_assert_true(es_box_contains(es_box_grow(bounds, 0.01), es_vec_add(middle, reach)));
        g_assert_true(es_box_contains(es_box_grow(bounds, 0.01), es_vec_sub(middle, reach)));
        for (guint j = 0; j < i; j++) {
            if (!are_apart(label, es_labels_get(labels, j)))
                g_test_fail_printf("%s overlaps %s", label->text, es_labels_get(labels, j)->text);
        }
    }
}

static void
test_crowd(void)
{
    g_autoptr(EsTypesetter) typesetter = es_typesetter_new();
    g_autoptr(EsLabels) labels = es_labels_new(typesetter);

    es_labels_begin(labels, frame);
    for (int i = 0; i < 30; i++)
        g_assert_true(es_labels_place(labels, &(EsLabel){ "TS 2180+84.70", .at = { 390, 10 } }));
    assert_legible(labels, frame);
    g_assert_false(es_labels_get(labels, 0)->leader);
    g_assert_true(es_labels_get(labels, 29)->leader);
}

static void
test_avoids_lines(void)
{
    g_autoptr(EsTypesetter) typesetter = es_typesetter_new();
    g_autoptr(EsLabels) labels = es_labels_new(typesetter);
    EsBox box;

    /* Only the quarter below and to the left of the point is open. */
    es_labels_begin(labels, frame);
    es_labels_avoid_box(labels, es_rectangle(0, 0, 400, 150));
    es_labels_avoid_segment(labels, es_vec(200, 150), es_vec(200, 300));
    es_labels_avoid_segment(labels, es_vec(200, 150), es_vec(400, 220));
    g_assert_true(es_labels_place(labels, &(EsLabel){ "SC 2182+84.70", .at = { 200, 150 } }));
    box = es_labels_get(labels, 0)->box;
    g_assert_cmpfloat(box.max.x, <, 200);
    g_assert_cmpfloat(box.min.y, >, 150);
    g_assert_false(es_labels_get(labels, 0)->leader);
}

static void
test_aligned_reads_upright(void)
{
    g_autoptr(EsTypesetter) typesetter = es_typesetter_new();
    g_autoptr(EsLabels) labels = es_labels_new(typesetter);

    for (int degrees = 0; degrees < 360; degrees += 15) {
        EsVec along = es_vec_scale(es_vec_from_heading(degrees * G_PI / 180), 100);
        EsLabel label = { "N 45° E", .at = { 200, 150 }, .along = along, .aligned = TRUE };
        double angle;

        es_labels_begin(labels, frame);
        es_labels_avoid_segment(labels, es_vec_sub(label.at, along), es_vec_add(label.at, along));
        g_assert_true(es_labels_place(labels, &label));
        angle = es_labels_get(labels, 0)->angle;
        g_assert_cmpfloat_with_epsilon(es_vec_cross(es_vec_from_heading(angle), along), 0, 1e-9);
        g_assert_cmpfloat(angle, >, -G_PI_2 - 1e-9);
        g_assert_cmpfloat(angle, <, G_PI_2 - 1e-9);
    }
}

static void
test_optional(void)
{
    g_autoptr(EsTypesetter) typesetter = es_typesetter_new();
    g_autoptr(EsLabels) labels = es_labels_new(typesetter);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    es_labels_begin(labels, frame);
    for (int i = 0; i < 5000; i++) {
        g_autofree char *name = g_strdup_printf("%d", i);
        EsVec at = es_vec(g_rand_double(random) * 400, g_rand_double(random) * 300);

        es_labels_place(labels, &(EsLabel){ name, .at = at, .optional = TRUE });
    }
    assert_legible(labels, frame);
    g_assert_cmpuint(es_labels_count(labels), >, 100);
    for (guint i = 0; i < es_labels_count(labels); i++)
        g_assert_false(es_labels_get(labels, i)->leader);
}

/* Each course of a long traverse is too short for its bearing, which is left out. */
static void
test_long_traverse(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsWorksheet) worksheet = es_test_sheet_solve(job, "200");
    g_autoptr(EsTestPicture) cr = es_test_picture_new(1, 1);
    g_autoptr(EsDrawing) drawing = es_drawing_new();
    EsView *view = es_view(worksheet, NULL);
    const EsLabels *labels;

    for (int i = 0; i < 60; i++) {
        EsVec from = es_vec_from_heading(i * G_PI / 30);

        es_view_add_segment(view, ES_ROLE_ANSWER, from, es_vec_from_heading((i + 1) * G_PI / 30),
                            "N 45°00'00\" E\n100.00");
        es_view_add_point(view, ES_ROLE_ANSWER, from, "P");
    }
    es_drawing_set_size(drawing, 640, 680);
    es_drawing_set_worksheet(drawing, worksheet);
    es_drawing_draw(drawing, cr);
    labels = es_drawing_get_labels(drawing, 0);
    g_assert_cmpuint(es_labels_count(labels), ==, 60);
    assert_legible(labels, es_drawing_get_camera(drawing, 0)->frame);
}

static gboolean
has_label(const EsLabels *labels, const char *text)
{
    for (guint i = 0; i < es_labels_count(labels); i++) {
        if (g_str_equal(es_labels_get(labels, i)->text, text))
            return TRUE;
    }
    return FALSE;
}

/* A view that sets its own extent may leave marks outside it, but not points inside it. */
static void
assert_none_lost(const EsView *view, const EsLabels *labels)
{
    for (guint i = 0; i < view->marks->len; i++) {
        const EsMark *mark = view->marks->pdata[i];
        gboolean shows = mark->shape == ES_MARK_POINT
                             ? es_box_contains(es_view_get_extent(view), mark->a)
                             : es_box_is_empty(view->extent) && mark->shape != ES_MARK_LINE;

        if (shows && mark->label != NULL && *mark->label != '\0' && !has_label(labels, mark->label))
            g_test_fail_printf("%s is lost from %s", mark->label, view->title);
    }
}

static void
assert_example_legible(EsDrawing *drawing, const EsSheet *sheet)
{
    g_autoptr(EsTestPicture) cr = es_test_picture_new(1, 1);

    for (int paper = FALSE; paper <= TRUE; paper++) {
        g_autoptr(EsWorksheet) worksheet =
            es_test_sheet_example(sheet, paper ? ES_UNIT_METRE : ES_UNIT_FOOT, ES_METHOD_EXACT);

        es_drawing_set_worksheet(drawing, worksheet);
        es_drawing_set_theme(drawing, paper ? ES_THEME_PAPER : ES_THEME_LIGHT);
        es_drawing_set_size(drawing, paper ? 815 : 640, paper ? 560 : 680);
        es_drawing_draw(drawing, cr);
        for (int i = 0; i < (int) worksheet->views->len; i++) {
            const EsLabels *labels = es_drawing_get_labels(drawing, i);

            assert_legible(labels, es_drawing_get_camera(drawing, i)->frame);
            assert_none_lost(worksheet->views->pdata[i], labels);
        }
    }
}

static void
test_examples(void)
{
    g_autoptr(EsDrawing) drawing = es_drawing_new();

    for (const EsSheet *const *sheet = es_sheet_list(); *sheet != NULL; sheet++) {
        g_test_message("%s", (*sheet)->id);
        assert_example_legible(drawing, *sheet);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/labels/crowd", test_crowd);
    g_test_add_func("/labels/avoids-lines", test_avoids_lines);
    g_test_add_func("/labels/aligned-reads-upright", test_aligned_reads_upright);
    g_test_add_func("/labels/optional", test_optional);
    g_test_add_func("/labels/long-traverse", test_long_traverse);
    g_test_add_func("/labels/examples", test_examples);
    return g_test_run();
}
