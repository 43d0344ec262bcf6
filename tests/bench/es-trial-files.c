/* Opening and saving the job, and making a book of it. */
#include "es-race.h"
#include "es-trials.h"
#include "formats/job/es-job-file.h"
#include "viewmodel/es-book-order.h"

#define RUNS 3
#define PAGES 100

static guint
count_differences(const EsJob *job, const EsJob *expected)
{
    const EsPointSet *points = es_job_get_points(job);
    guint wrong = es_chain_get_length(es_alignment_get_chain(es_job_get_alignment(job, 0))) !=
                  es_chain_get_length(es_alignment_get_chain(es_job_get_alignment(expected, 0)));

    for (guint i = 0; i < ES_STAGE_POINTS; i++) {
        const EsPoint *point = es_point_set_get(es_job_get_points(expected), i);
        const EsPoint *found = es_point_set_lookup(points, point->name);

        wrong += !found || es_vec_distance(found->at, point->at) != 0 ||
                 found->elevation != point->elevation;
    }
    return wrong;
}

void
es_trial_files(EsStage *stage)
{
    EsTime opening[RUNS];
    EsTime saving[RUNS];
    guint wrong = 0;

    es_meter_print_heading("The job's file, to the next frame, median");
    for (guint run = 0; run < RUNS; run++) {
        EsTime start = es_meter_read_process();

        es_stage_open(stage);
        opening[run] = es_time_sub(es_meter_read_process(), start);
        /* After the first run, this is what the window saved. */
        wrong += count_differences(es_document_get_job(stage->document), stage->job);

        es_document_set_title_field(stage->document, ES_TITLE_NUMBER, run % 2 ? "1" : "2");
        start = es_meter_read_process();
        gtk_widget_activate_action(GTK_WIDGET(stage->window), "win.save", NULL);
        es_stage_finish_tasks(stage);
        saving[run] = es_time_sub(es_meter_read_process(), start);
        wrong += es_document_get_modified(stage->document);
    }
    es_meter_print_time("Open", es_meter_rank(opening, RUNS, 50), 1000);
    es_meter_print_time("Save", es_meter_rank(saving, RUNS, 50), 1000);
    es_race_check("Things changed by saving and opening", wrong, 0);
}

/* Adds the sheet of the highway's curve at `pi`, or of a point's station, by turns. */
static void
add_calculation(EsJob *job, guint pi)
{
    g_autoptr(EsCalculation) sheet = es_calculation_new(pi % 2 ? "spiral-curve" : "station-offset");
    g_autofree char *name = g_strdup_printf("Sheet %u.", pi);
    g_autofree char *spiral = g_strdup_printf(ES_STAGE_ALIGNMENT ":%u", pi);
    g_autofree char *point = g_strdup_printf("%u", pi);

    es_calculation_set_name(sheet, name);
    if (pi % 2) {
        es_calculation_set(sheet, "spiral", spiral);
    } else {
        es_calculation_set(sheet, "alignment", ES_STAGE_ALIGNMENT);
        es_calculation_set(sheet, "point", point);
    }
    es_job_put_calculation(job, sheet);
}

static guint
write_book(const EsJob *job, const char *path, EsTime *time)
{
    g_autoptr(EsDocument) document = es_document_new(job);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(EsTask) task = es_task_new();
    EsTime start = es_meter_read_process();
    g_autoptr(EsBookOrder) order = es_book_order_new(document, ES_BOOK_OF_JOB, NULL);

    g_assert_true(es_book_order_write_pdf(order, file, task, NULL));
    *time = es_time_sub(es_meter_read_process(), start);
    return es_book_count_pages(order->book);
}

/* Poppler reads it back, and ends each page with a form feed. */
static guint
count_faults_in_book(const EsJob *job, const char *path, guint pages)
{
    const char *argv[] = { "pdftotext", path, "-", NULL };
    EsStyle style = es_style_default(es_job_get_unit(job));
    g_autoptr(EsLinks) links = es_links_new(&style);
    g_autofree char *text = NULL;
    g_auto(GStrv) read = NULL;
    guint wrong;

    g_assert_true(g_spawn_sync(NULL, (char **) argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &text,
                               NULL, NULL, NULL));
    read = g_strsplit(text, "\f", -1);
    wrong = g_strv_length(read) != pages + 1;
    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++) {
        const char *name = es_job_get_calculation(job, i)->name;
        g_autoptr(EsWorksheet) worksheet = es_links_solve(links, job, name);

        wrong += worksheet->refused || !strstr(text, name);
    }
    return wrong;
}

void
es_trial_book(EsStage *stage)
{
    g_autoptr(EsJob) job = es_job_copy(stage->job);
    g_autofree char *path = es_test_path("book.pdf");
    g_autofree char *name = NULL;
    EsTime times[RUNS];
    guint sheets = 0;
    guint pages = 0;

    es_meter_print_heading("The job as a book: solved, paginated and written as PDF, median");
    while (pages < PAGES) {
        guint wanted = pages == 0 ? PAGES / 4 : sheets * PAGES / pages + 1;

        while (sheets < wanted)
            add_calculation(job, ++sheets);
        pages = write_book(job, path, &times[0]);
    }
    for (guint run = 1; run < RUNS; run++)
        write_book(job, path, &times[run]);
    name = g_strdup_printf("%u pages: the plan and %u sheets", pages, sheets);
    es_meter_print_time(name, es_meter_rank(times, RUNS, 50), 2000);
    es_race_check("Pages or sheets missing", count_faults_in_book(job, path, pages), 0);
}
