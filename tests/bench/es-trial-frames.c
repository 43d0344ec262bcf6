/* Panning, zooming and dragging a PI, from the whole job down to one curve. */
#include "es-race.h"
#include "es-trials.h"

/* In logical pixels. */
#define SWAY 20
#define ZOOM_STEP 1.2

typedef struct {
    EsPlanView *view;
    EsPlanPointer *pointer;
    EsVec grip;
    EsVec at;
    double error; /* the farthest that the PI has been from the pointer, in pixels */
} Hand;

static void
sway_cb(EsStage *stage, guint frame, gpointer data)
{
    Hand *hand = data;

    hand->at = es_vec_step(hand->grip, es_vec_from_heading(frame / 5.0), SWAY);
    es_plan_pointer_move(hand->pointer, hand->at, ES_POINTER_PLAIN);
}

static void
zoom_cb(EsStage *stage, guint frame, gpointer data)
{
    Hand *hand = data;

    hand->at = hand->grip;
    es_plan_view_zoom(hand->view, hand->at,
                      frame < ES_STAGE_FRAMES / 2 ? ZOOM_STEP : 1 / ZOOM_STEP);
}

static EsVec
locate_pi(EsStage *stage, const Hand *hand)
{
    return es_camera_to_device(es_plan_view_get_camera(hand->view), es_stage_get_pi(stage)->at);
}

static void
note_error(EsStage *stage, Hand *hand)
{
    hand->error = MAX(hand->error, es_vec_distance(locate_pi(stage, hand), hand->at));
}

static void
time_drag(EsStage *stage, Hand *hand, const char *verb, const char *view, EsPointerFlags flags)
{
    g_autofree char *name = g_strdup_printf("%s, %s", verb, view);

    hand->grip = locate_pi(stage, hand);
    es_plan_pointer_press(hand->pointer, hand->grip, flags);
    es_stage_time_frames(stage, name, sway_cb, hand);
    /* The PI snaps to points while it is timed, but must now be just under the pointer. */
    es_plan_pointer_move(hand->pointer, hand->at, ES_POINTER_FREE);
    note_error(stage, hand);
    g_assert_true(es_document_get_modified(stage->document) == (flags != ES_POINTER_PAN));
    es_plan_pointer_revert(hand->pointer);
    es_plan_pointer_release(hand->pointer);
}

static void
time_view(EsStage *stage, Hand *hand, const char *view)
{
    time_drag(stage, hand, "Pan", view, ES_POINTER_PAN);
    time_drag(stage, hand, "Drag a PI", view, ES_POINTER_PLAIN);
}

void
es_trial_frames(EsStage *stage)
{
    static const double widths[] = { 100000, 20000, 3000, 500 };

    es_meter_print_heading("A frame of the plan, 95th percentile");
    es_stage_open(stage);

    Hand hand = { es_stage_get_view(stage), es_stage_get_pointer(stage) };

    time_drag(stage, &hand, "Pan", "whole job, beside the points table", ES_POINTER_PAN);
    es_stage_show(stage, ES_ITEM_ALIGNMENT, ES_STAGE_ALIGNMENT);
    hand.grip = locate_pi(stage, &hand);
    es_stage_time_frames(stage, "Zoom, whole job to 50 ft and back", zoom_cb, &hand);
    note_error(stage, &hand);
    time_view(stage, &hand, "whole job");
    for (guint i = 0; i < G_N_ELEMENTS(widths); i++) {
        g_autofree char *view = g_strdup_printf("%.0f ft in view", widths[i]);

        es_stage_zoom_to(stage, widths[i]);
        time_view(stage, &hand, view);
    }
    gtk_widget_activate_action(GTK_WIDGET(stage->window), "win.open-sheet", "s",
                               "alignment-report");
    es_stage_finish_tasks(stage);
    es_stage_show(stage, ES_ITEM_ALIGNMENT, ES_STAGE_ALIGNMENT);
    es_stage_zoom_to(stage, 3000);
    time_drag(stage, &hand, "Drag a PI", "after a look at its report", ES_POINTER_PLAIN);
    /* A dragged PI takes round coordinates, to a step of at most a pixel. */
    es_race_check("PI from the pointer, pixels", hand.error, G_SQRT2 / 2);
}
