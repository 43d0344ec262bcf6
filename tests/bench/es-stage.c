#include "es-stage.h"

#include "es-test-ground.h"
#include "formats/job/es-job-file.h"
#include "widgets/es-application.h"
#include "widgets/es-task-runner.h"
#include "widgets/es-window.h"
#include "widgets/job/es-plan-canvas.h"

static double idle_ms;

static int
poll_cb(GPollFD *descriptors, guint count, int timeout)
{
    gint64 start = g_get_monotonic_time();
    int ready = g_poll(descriptors, count, timeout);

    idle_ms += (double) (g_get_monotonic_time() - start) / 1e3;
    return ready;
}

static void
painted_cb(EsStage *self)
{
    self->painted = TRUE;
}

EsStage *
es_stage_new(void)
{
    EsStage *self = g_new0(EsStage, 1);
    GApplication *application = G_APPLICATION(es_application_new());
    g_autofree char *path = es_test_path("survey" ES_JOB_FILE_EXTENSION);

    self->job = es_test_highway_new(ES_STAGE_POINTS);
    self->file = g_file_new_for_path(path);
    g_assert_true(es_job_file_save(self->job, self->file, NULL, NULL));

    g_main_context_set_poll_func(NULL, poll_cb);
    g_assert_true(g_application_register(application, NULL, NULL));
    g_application_activate(application);
    self->window = gtk_application_get_windows(GTK_APPLICATION(application))->data;
    self->document = es_window_get_document(ES_WINDOW(self->window));
    es_test_present(self->window);
    g_signal_connect_swapped(gtk_widget_get_frame_clock(GTK_WIDGET(self->window)), "after-paint",
                             G_CALLBACK(painted_cb), self);
    return self;
}

static void
drop_job(EsStage *self)
{
    g_autoptr(EsJob) blank = es_job_new(ES_UNIT_US_FOOT);

    es_document_replace(self->document, blank, NULL, NULL, TRUE);
}

void
es_stage_free(EsStage *self)
{
    g_autoptr(GtkApplication) application = gtk_window_get_application(self->window);

    drop_job(self);
    es_test_close(self->window);
    es_job_unref(self->job);
    g_object_unref(self->file);
    g_free(self);
}

void
es_stage_finish_tasks(EsStage *self)
{
    while (es_task_is_running(GTK_WIDGET(self->window)))
        g_main_context_iteration(NULL, TRUE);
    es_test_wait_for_frame(GTK_WIDGET(self->window));
}

void
es_stage_open(EsStage *self)
{
    if (es_document_get_modified(self->document))
        drop_job(self);
    es_window_open(ES_WINDOW(self->window), self->file);
    es_stage_finish_tasks(self);
}

void
es_stage_show(EsStage *self, EsItemKind kind, const char *name)
{
    gtk_widget_activate_action(GTK_WIDGET(self->window), "win.open-item", "(us)", kind, name);
    es_stage_finish_tasks(self);
}

static EsPlanCanvas *
find_canvas(EsStage *self)
{
    return es_test_find(self->window, ES_TYPE_PLAN_CANVAS, NULL);
}

EsPlanView *
es_stage_get_view(EsStage *self)
{
    return es_plan_canvas_get_view(find_canvas(self));
}

EsPlanPointer *
es_stage_get_pointer(EsStage *self)
{
    return es_plan_canvas_get_pointer(find_canvas(self));
}

const EsAlignment *
es_stage_get_alignment(EsStage *self)
{
    return es_job_lookup_alignment(es_document_get_job(self->document), ES_STAGE_ALIGNMENT);
}

const EsPi *
es_stage_get_pi(EsStage *self)
{
    return &g_array_index(es_alignment_get_design(es_stage_get_alignment(self))->pis, EsPi,
                          ES_STAGE_PI);
}

EsVec
es_stage_zoom_to(EsStage *self, double width)
{
    EsPlanView *view = es_stage_get_view(self);
    const EsCamera *camera = es_plan_view_get_camera(view);
    EsVec middle = es_rectangle_middle(camera->frame);

    es_plan_view_pan(view,
                     es_vec_sub(middle, es_camera_to_device(camera, es_stage_get_pi(self)->at)));
    es_plan_view_zoom(view, middle, es_rectangle_size(camera->frame).x / width / camera->scale);
    return middle;
}

static void
give_up_cb(gpointer data)
{
    g_error("A step was followed by no frame");
}

EsTime
es_stage_time_frame(EsStage *self, EsStepFunc step, guint frame, gpointer data)
{
    guint patience = g_timeout_add_once(ES_TEST_PATIENCE_S * 1000, give_up_cb, NULL);
    EsTime start = es_meter_read_thread();

    idle_ms = 0;
    step(self, frame, data);
    self->painted = FALSE;
    while (!self->painted)
        g_main_context_iteration(NULL, TRUE);
    start.wall += idle_ms;
    g_source_remove(patience);
    return es_time_sub(es_meter_read_thread(), start);
}

void
es_stage_time_frames(EsStage *self, const char *name, EsStepFunc step, gpointer data)
{
    EsTime times[ES_STAGE_FRAMES];

    es_test_wait_for_frame(GTK_WIDGET(self->window));
    for (guint frame = 0; frame < ES_STAGE_FRAMES; frame++)
        times[frame] = es_stage_time_frame(self, step, frame, data);
    es_meter_print_time(name, es_meter_rank(times, ES_STAGE_FRAMES, 95), ES_STAGE_FRAME_TARGET);
}
