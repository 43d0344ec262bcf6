/* A keystroke and an undo, in an alignment's editor and on a sheet, and typing beside a draft. */
#include "es-race.h"
#include "es-trials.h"
#include "formats/job/es-job-file.h"
#include "widgets/es-entry-row.h"

#define FIRST_RADIUS 1800
#define DRAFT_KEYSTROKES 30
/* So many milliseconds of another thread's during a keystroke mean that a draft is being written.
 */
#define WRITING 2

typedef struct {
    GtkWidget *row;
    guint radius; /* the last one typed */
} Field;

static Field
focus_field(EsStage *stage, const char *title)
{
    GtkWidget *row = es_test_find(stage->window, ES_TYPE_ENTRY_ROW, title);

    g_assert_nonnull(row);
    gtk_widget_grab_focus(row);
    return (Field){ row, FIRST_RADIUS };
}

/* Each is made a step of its own, so that there are as many to undo. */
static void
type_cb(EsStage *stage, guint frame, gpointer data)
{
    Field *field = data;
    g_autofree char *text = g_strdup_printf("%u", ++field->radius);

    es_entry_row_set_text(ES_ENTRY_ROW(field->row), text);
    g_signal_emit_by_name(field->row, "edited");
    g_signal_emit_by_name(field->row, "done");
}

static void
undo_cb(EsStage *stage, guint frame, gpointer data)
{
    gtk_widget_activate_action(GTK_WIDGET(stage->window), "win.undo", NULL);
}

static Field
open_pi(EsStage *stage)
{
    es_stage_open(stage);
    es_stage_show(stage, ES_ITEM_ALIGNMENT, ES_STAGE_ALIGNMENT);
    es_job_focus_set_part(es_plan_view_get_focus(es_stage_get_view(stage)), ES_STAGE_PI);
    es_stage_zoom_to(stage, 3000);
    es_stage_finish_tasks(stage);
    return focus_field(stage, "Radius");
}

/* The radius that was built, not the one that was given. */
static double
read_radius(const EsJob *job)
{
    const GArray *curves = es_alignment_get_curves(es_job_get_alignment(job, 0));

    return g_array_index(curves, EsCurve, ES_STAGE_PI - 1).radius;
}

static void
time_pi(EsStage *stage)
{
    Field field = open_pi(stage);
    double error;

    es_stage_time_frames(stage, "A keystroke in a PI's radius", type_cb, &field);
    error = fabs(read_radius(es_document_get_job(stage->document)) - field.radius);
    es_stage_time_frames(stage, "Undo it", undo_cb, NULL);
    error += fabs(read_radius(es_document_get_job(stage->document)) - read_radius(stage->job));
    es_race_check("Radius of the curve, ft", error, 1e-8);
}

/* Whether the window shows the length of the arc, R Δ − Ls, as the sheet was opened below. */
static gboolean
shows_arc(EsStage *stage, double radius)
{
    g_autofree char *length = g_strdup_printf("%.2f", floor((radius * G_PI / 6 - 200) * 100) / 100);

    /* The last digit may be rounded either way. */
    length[strlen(length) - 1] = '\0';
    return es_test_find(stage->window, GTK_TYPE_WIDGET, length) != NULL;
}

static void
time_sheet(EsStage *stage)
{
    g_autoptr(EsCalculation) curve = es_calculation_new("spiral-curve");
    g_autoptr(EsJob) job = NULL;

    es_stage_open(stage);
    job = es_job_copy(es_document_get_job(stage->document));
    es_calculation_set_name(curve, "Curve");
    es_calculation_set(curve, "delta", "30");
    es_calculation_set(curve, "R", G_STRINGIFY(FIRST_RADIUS));
    es_calculation_set(curve, "Ls", "200");
    es_calculation_set(curve, "PI", "100+00");
    es_job_put_calculation(job, curve);
    g_assert_true(es_document_commit(stage->document, job, "Add", NULL, NULL));
    es_stage_show(stage, ES_ITEM_CALCULATION, "Curve");

    Field field = focus_field(stage, "Radius");
    guint wrong = 0;

    es_stage_time_frames(stage, "A keystroke on the spiral curve sheet", type_cb, &field);
    wrong += !shows_arc(stage, field.radius);
    es_stage_time_frames(stage, "Undo it", undo_cb, NULL);
    wrong += !shows_arc(stage, FIRST_RADIUS);

    GtkToggleButton *formulas = es_test_find(stage->window, GTK_TYPE_TOGGLE_BUTTON, "Formulas");

    gtk_toggle_button_set_active(formulas, TRUE);
    es_stage_time_frames(stage, "A keystroke there with every formula shown", type_cb, &field);
    wrong += !shows_arc(stage, field.radius);
    gtk_toggle_button_set_active(formulas, FALSE);
    es_race_check("Wrong arc lengths shown", wrong, 0);
}

static gboolean
draft_has_radius(double radius)
{
    g_autofree char *path = es_test_path("easement/drafts");
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autoptr(GFile) file = g_file_new_build_filename(path, name, NULL);
        g_autoptr(EsJob) job = g_str_has_suffix(name, ES_JOB_FILE_EXTENSION)
                                   ? es_job_file_load(file, NULL, NULL)
                                   : NULL;

        if (job && es_job_count(job, ES_ITEM_POINT) == ES_STAGE_POINTS &&
            fabs(read_radius(job) - radius) < 1e-8)
            return TRUE;
    }
    return FALSE;
}

static double
read_other_threads(void)
{
    return es_meter_read_process().cpu - es_meter_read_thread().cpu;
}

static void
time_draft(EsStage *stage)
{
    Field field = open_pi(stage);
    EsTime times[DRAFT_KEYSTROKES];
    guint count = 0;

    for (guint frame = 0; count < DRAFT_KEYSTROKES; frame++) {
        double before = read_other_threads();

        /* A draft is written every second, so this is many drafts' worth. */
        g_assert_cmpuint(frame, <, 20 * ES_STAGE_FRAMES);
        field.radius = FIRST_RADIUS + frame % ES_STAGE_FRAMES;
        times[count] = es_stage_time_frame(stage, type_cb, frame, &field);
        count += read_other_threads() - before > WRITING;
    }
    es_meter_print_time("A keystroke while a draft is written", es_meter_rank(times, count, 95),
                        ES_STAGE_FRAME_TARGET);
    es_meter_print_time("The slowest of those", es_meter_rank(times, count, 100), NAN);
    es_test_wait_until(!g_main_context_pending(NULL) && draft_has_radius(field.radius));
}

void
es_trial_typing(EsStage *stage)
{
    es_meter_print_heading("From a keystroke to new results and drawing, 95th percentile");
    time_pi(stage);
    time_sheet(stage);
    time_draft(stage);
}
