#include "es-test-bench.h"
#include "viewmodel/job/es-plan-pointer.h"

typedef struct {
    EsPlanView *view;
    EsPlanPointer *pointer;
} Hand;

static void
hand_clear(Hand *hand)
{
    es_test_finalize(hand->pointer);
    es_test_finalize(hand->view);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Hand, hand_clear)

/* A little over 2 ft to a pixel. */
static Hand
hand_new(Bench *b)
{
    Hand hand = { es_plan_view_new(b->focus) };

    hand.pointer = es_plan_pointer_new(hand.view);
    es_plan_view_set_size(hand.view, 1300, 800);
    es_plan_view_hold(hand.view);
    return hand;
}

static EsVec
at(Hand *hand, double easting, double northing)
{
    return es_camera_to_device(es_plan_view_get_camera(hand->view), es_vec(easting, northing));
}

static void
click(Hand *hand, double easting, double northing)
{
    es_plan_pointer_press(hand->pointer, at(hand, easting, northing), 0);
    es_plan_pointer_release(hand->pointer);
}

/* Leaves the button down. */
static void
drag(Hand *hand, EsVec from, EsVec to, EsPointerFlags flags)
{
    es_plan_pointer_press(hand->pointer, from, flags);
    for (int step = 1; step <= 4; step++)
        es_plan_pointer_move(hand->pointer, es_vec_lerp(from, to, step / 4.0), flags);
}

static void
assert_reads(Hand *hand, double easting, double northing, EsPointerFlags flags, const char *part)
{
    es_plan_pointer_move(hand->pointer, at(hand, easting, northing), flags);

    g_autofree char *text = es_plan_pointer_read_out(hand->pointer);
    assert_mentions(text, part);
}

static void
test_readout(Bench *b, gconstpointer data)
{
    add_corner(b, NULL);

    g_auto(Hand) hand = hand_new(b);
    assert_reads(&hand, 4700.2, 4879.9, 0,
                 "N 4880.0000  E 4700.0000  ·  Main  17+00.00  120.00 RT");
    assert_reads(&hand, 4405, 5195, 0, "Main  14+00.00  200.00 LT  ·  Point 4");
    assert_reads(&hand, 4405, 5195, ES_POINTER_FREE, "N 5195.0000  E 4405.0000");
    assert_reads(&hand, 4700, 5046, 0, "17+00.00  50.00 LT");
    /* The TS is Ts = 433.8554 back from the PI. */
    assert_reads(&hand, 5060, 5053, 0,
                 "N 5050.0000  E 5066.1446  ·  Main  20+66.14  50.00 LT  ·  TS");
    assert_reads(&hand, 4205, 4605, 0, "N 4600.0000  E 4200.0000");

    es_job_focus_set_item(b->focus, ES_ITEM_ALIGNMENT, "Main");
    assert_reads(&hand, 3900, 5000, 0, "Before the start of Main");
    es_plan_pointer_leave(hand.pointer);
    g_assert_null(es_plan_pointer_read_out(hand.pointer));
}

static void
test_select(Bench *b, gconstpointer data)
{
    g_auto(Hand) hand = hand_new(b);
    const EsPlanFocus *focus = es_job_focus_get(b->focus);

    click(&hand, 4300, 5270);
    g_assert_cmpstr(focus->name, ==, "Lot 1");
    click(&hand, 5000, 5000);
    g_assert_cmpstr(focus->name, ==, "Main");
    g_assert_cmpuint(focus->part, ==, 1);
    click(&hand, 4400, 5350);
    g_assert_cmpuint(g_array_index(focus->points, guint, 0), ==, 2);

    drag(&hand, at(&hand, 4100, 5400), at(&hand, 4500, 5300), ES_POINTER_EXTEND);
    es_plan_pointer_release(hand.pointer);
    g_assert_cmpuint(focus->points->len, ==, 2);
    click(&hand, 6000, 5400);
    g_assert_cmpuint(focus->points->len, ==, 0);
    g_assert_cmpuint(undo_all(b), ==, 0);
}

static void
test_drag_point(Bench *b, gconstpointer data)
{
    add_corner(b, "X");

    g_auto(Hand) hand = hand_new(b);
    /* Until it is selected, a drag from a point only pans. */
    drag(&hand, at(&hand, 4200, 5200), at(&hand, 4100, 5200), 0);
    es_plan_pointer_release(hand.pointer);
    g_assert_cmpfloat(point_of(job_of(b), "1")->at.x, ==, 4200);

    click(&hand, 4200, 5200);
    drag(&hand, at(&hand, 4203, 5200), at(&hand, 4103, 5200), 0);
    es_plan_pointer_release(hand.pointer);
    g_assert_cmpfloat(point_of(job_of(b), "1")->at.x, ==, 4100);
    g_assert_cmpfloat_with_epsilon(point_of(job_of(b), "X")->at.x, 4100, 1e-9);
    g_assert_cmpfloat(es_parcel_get_area(es_job_get_parcel(job_of(b), 0)), ==, 250 * 150);

    click(&hand, 4100, 4600);
    drag(&hand, at(&hand, 4100, 4600), at(&hand, 4500, 4500), 0);
    es_plan_pointer_release(hand.pointer);
    g_assert_cmpuint(undo_all(b), ==, 2);
}

static void
test_drag_pi(Bench *b, gconstpointer data)
{
    g_auto(Hand) hand = hand_new(b);

    es_job_focus_set_item(b->focus, ES_ITEM_ALIGNMENT, "Main");
    drag(&hand, at(&hand, 5500, 5000), at(&hand, 5600, 5200), 0);
    g_assert_cmpfloat(pi_of(b, 1)->at.y, ==, 5200);
    g_assert_true(es_plan_pointer_revert(hand.pointer));
    g_assert_true(job_of(b) == b->start);
    g_assert_null(es_document_get_redo_label(b->document));

    drag(&hand, at(&hand, 4000, 5000), at(&hand, 4403, 5197), 0);
    es_plan_pointer_release(hand.pointer);
    g_assert_cmpstr(pi_of(b, 0)->point, ==, "4");

    /* An undo in the middle of a drag ends it. */
    drag(&hand, at(&hand, 6700, 4100), at(&hand, 6600, 4000), 0);
    es_document_undo(b->document);
    es_plan_pointer_move(hand.pointer, at(&hand, 6500, 4000), 0);
    g_assert_cmpfloat(pi_of(b, 2)->at.x, ==, 6700);
    g_assert_cmpuint(undo_all(b), ==, 1);
}

static void
test_click_pis(Bench *b, gconstpointer data)
{
    g_auto(Hand) hand = hand_new(b);

    es_job_focus_start_item(b->focus, ES_ITEM_ALIGNMENT);
    es_plan_pointer_start_tool(hand.pointer);
    click(&hand, 4500, 4200);
    g_assert_true(es_plan_pointer_revert(hand.pointer));
    g_assert_cmpuint(design_of(b)->pis->len, ==, 0);

    es_plan_pointer_start_tool(hand.pointer);
    click(&hand, 4500, 4200);
    click(&hand, 4500, 4700);
    click(&hand, 5200, 4700);
    click(&hand, 5400, 4200);
    g_assert_true(es_plan_pointer_commit(hand.pointer));
    g_assert_cmpfloat(pi_of(b, 1)->radius, ==, 200);
    g_assert_cmpuint(es_alignment_get_curves(es_job_focus_get_alignment(b->focus))->len, ==, 2);
    g_assert_cmpuint(es_alignment_get_faults(es_job_focus_get_alignment(b->focus))->len, ==, 0);
    g_assert_cmpuint(undo_all(b), ==, 2);
}

/* The strip between the centerline and the right of way, from the start to the end. */
static void
test_pick_strip(Bench *b, gconstpointer data)
{
    g_auto(Hand) hand = hand_new(b);

    es_job_focus_start_item(b->focus, ES_ITEM_PARCEL);
    es_plan_pointer_start_tool(hand.pointer);
    click(&hand, 4000, 5000);
    click(&hand, 4000, 5050);
    click(&hand, 6730, 4140);
    click(&hand, 6700, 4100);
    click(&hand, 4000, 5000);
    g_assert_false(es_plan_pointer_is_using_tool(hand.pointer));

    /* The width times the length of its middle line, which is longer by 25 Δ. */
    double delta = atan(0.75);
    double length = 3000 - 2 * 433.8554 + 200 + 1000 * delta;
    g_assert_cmpfloat_with_epsilon(es_parcel_get_area(es_job_focus_get_parcel(b->focus)),
                                   50 * (length + 25 * delta), 0.01);
}

static void
test_click_points(Bench *b, gconstpointer data)
{
    add_corner(b, NULL);

    g_auto(Hand) hand = hand_new(b);
    es_plan_pointer_start_tool(hand.pointer);
    click(&hand, 4203, 4603);
    click(&hand, 5063, 5003);
    g_assert_cmpstr(point_of(job_of(b), "5")->source, ==, "Corner");
    g_assert_cmpstr(point_of(job_of(b), "6")->description, ==, "TS 20+66.14");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    bench_add("/pointer/readout", test_readout);
    bench_add("/pointer/select", test_select);
    bench_add("/pointer/drag-point", test_drag_point);
    bench_add("/pointer/drag-pi", test_drag_pi);
    bench_add("/pointer/click-pis", test_click_pis);
    bench_add("/pointer/pick-strip", test_pick_strip);
    bench_add("/pointer/click-points", test_click_points);
    return g_test_run();
}
