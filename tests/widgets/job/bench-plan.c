/* Times frames of the real job page, with the software renderer, on a highway of 1,001 elements.
 * A frame runs from the input to the end of painting. usage: bench-plan [POINTS] */
#include "es-test-display.h"
#include "es-test-ground.h"
#include "widgets/es-entry-row.h"
#include "widgets/job/es-job-page.h"
#include "widgets/job/es-plan-canvas.h"

#define FRAMES 100

typedef struct {
    GtkWidget *canvas;
    GtkWidget *widget; /* that a step works on */
    EsPlanView *view;
    EsPlanPointer *pointer;
    EsVec grip;
    double began;
    double painting;
} Bench;

/* The thread's own time, so that other programs on the machine do not count. */
static double
now_ms(void)
{
    struct timespec time;

    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static void
before_paint_cb(Bench *bench)
{
    bench->began = now_ms();
}

static void
after_paint_cb(Bench *bench)
{
    bench->painting += now_ms() - bench->began;
}

static int
compare_cb(const void *a, const void *b)
{
    return (*(const double *) a > *(const double *) b) -
           (*(const double *) a < *(const double *) b);
}

static void
measure(Bench *bench, const char *name, void (*step)(Bench *bench, int frame))
{
    double times[FRAMES];

    es_test_wait_for_frame(bench->canvas);
    for (int frame = 0; frame < FRAMES; frame++) {
        double start = now_ms();

        step(bench, frame);
        times[frame] = now_ms() - start;
        bench->painting = 0;
        es_test_wait_until(bench->painting > 0);
        times[frame] += bench->painting;
    }
    qsort(times, FRAMES, sizeof *times, compare_cb);
    g_print("%-34s median %5.1f ms   95th percentile %5.1f ms\n", name, times[FRAMES / 2],
            times[FRAMES * 95 / 100]);
}

static void
sway(Bench *bench, int frame)
{
    es_plan_pointer_move(bench->pointer,
                         es_vec_step(bench->grip, es_vec_from_heading(frame / 5.0), 20), 0);
}

static void
zoom(Bench *bench, int frame)
{
    es_plan_view_zoom(bench->view, bench->grip, frame < FRAMES / 2 ? 1.2 : 1 / 1.2);
}

static void
type_radius(Bench *bench, int frame)
{
    g_autofree char *text = g_strdup_printf("%d", 1900 + frame);

    es_entry_row_set_text(ES_ENTRY_ROW(bench->widget), text);
    g_signal_emit_by_name(bench->widget, "edited");
    g_signal_emit_by_name(bench->widget, "done");
}

static void
undo(Bench *bench, int frame)
{
    es_document_undo(es_job_focus_get_document(es_plan_view_get_focus(bench->view)));
}

static void
report_once(Bench *bench, const char *name, double start)
{
    es_test_wait_for_frame(bench->canvas);
    g_print("%-34s %12.1f ms\n", name, now_ms() - start);
}

static void
measure_table(Bench *bench, GtkWidget *page)
{
    GtkWidget *view = es_test_find(page, GTK_TYPE_COLUMN_VIEW, NULL);
    GtkSelectionModel *rows = gtk_column_view_get_model(GTK_COLUMN_VIEW(view));
    GtkEditable *search = es_test_find(page, GTK_TYPE_SEARCH_ENTRY, NULL);
    double start = now_ms();

    gtk_widget_activate_action(view, "points.sort", "u", 1);
    report_once(bench, "Sort by northing", start);
    start = now_ms();
    gtk_selection_model_select_all(rows);
    report_once(bench, "Select all", start);
    gtk_selection_model_unselect_all(rows);
    start = now_ms();
    gtk_editable_set_text(search, "tree");
    g_signal_emit_by_name(search, "search-changed");
    report_once(bench, "Search", start);
}

static void
measure_drag(Bench *bench, const char *name, EsPointerFlags flags)
{
    es_plan_pointer_press(bench->pointer, bench->grip, flags);
    measure(bench, name, sway);
    es_plan_pointer_move(bench->pointer, bench->grip, 0);
    es_plan_pointer_revert(bench->pointer);
}

static void
measure_all(Bench *bench, EsJobPage *page, EsVec pi)
{
    static const double widths[] = { 100000, 20000, 3000, 500 };

    bench->grip = es_camera_to_device(es_plan_view_get_camera(bench->view), pi);
    measure_drag(bench, "Pan, whole job, beside the points", ES_POINTER_PAN);
    measure_table(bench, GTK_WIDGET(page));
    es_job_page_show(page, ES_ITEM_ALIGNMENT, "Highway");
    es_test_wait_for_frame(bench->canvas);
    bench->grip = es_camera_to_device(es_plan_view_get_camera(bench->view), pi);
    measure(bench, "Zoom, whole job to 50 ft and back", zoom);
    measure_drag(bench, "Drag a PI, whole job", 0);

    for (guint i = 0; i < G_N_ELEMENTS(widths); i++) {
        g_autofree char *pan = g_strdup_printf("Pan, %.0f ft in view", widths[i]);
        g_autofree char *drag = g_strdup_printf("Drag a PI, %.0f ft in view", widths[i]);

        es_plan_view_zoom(bench->view, bench->grip,
                          gtk_widget_get_width(bench->canvas) / widths[i] /
                              es_plan_view_get_camera(bench->view)->scale);
        measure_drag(bench, pan, ES_POINTER_PAN);
        measure_drag(bench, drag, 0);
    }
    bench->widget = es_test_find(page, ES_TYPE_ENTRY_ROW, "Radius");
    measure(bench, "A keystroke in a radius", type_radius);
    measure(bench, "Undo", undo);
}

int
main(int argc, char **argv)
{
    es_test_display_init(&argc, &argv);

    g_autoptr(EsJob) job =
        es_test_highway_new(argc > 1 ? g_ascii_strtoull(argv[1], NULL, 10) : 100000);
    const GArray *pis = es_alignment_get_design(es_job_get_alignment(job, 0))->pis;
    g_autoptr(EsDocument) document = es_document_new(job);
    GtkWidget *page = es_job_page_new(document);
    GtkWindow *window = es_test_show(page);
    Bench bench = { es_test_find(page, ES_TYPE_PLAN_CANVAS, NULL) };
    GdkFrameClock *clock = gtk_widget_get_frame_clock(page);

    bench.view = es_plan_canvas_get_view(ES_PLAN_CANVAS(bench.canvas));
    bench.pointer = es_plan_canvas_get_pointer(ES_PLAN_CANVAS(bench.canvas));
    g_signal_connect_swapped(clock, "before-paint", G_CALLBACK(before_paint_cb), &bench);
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(after_paint_cb), &bench);

    measure_all(&bench, ES_JOB_PAGE(page), g_array_index(pis, EsPi, 125).at);
    es_test_close(window);
    return es_test_display_run();
}
