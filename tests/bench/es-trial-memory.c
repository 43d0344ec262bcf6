/* What 1,000 steps of undo hold. */
#include "es-race.h"
#include "es-trials.h"

#include <malloc.h>

#define EDITS 1000
#define EDITS_A_FRAME 50

/* The heap in use. The resident size would not grow while memory freed earlier was used again. */
static double
read_heap(void)
{
    struct mallinfo2 heap = mallinfo2();

    return (double) (heap.uordblks + heap.hblkhd);
}

static void
move_point(EsJob *job, guint edit)
{
    EsPoint point = *es_point_set_get(es_job_get_points(job), edit * 7919 % ES_STAGE_POINTS);

    point.at.x += 1;
    es_job_put_point(job, &point);
}

static void
move_pi(EsJob *job, guint edit)
{
    EsAlignmentDesign *design =
        es_alignment_design_copy(es_alignment_get_design(es_job_get_alignment(job, 0)));

    g_array_index(design->pis, EsPi, edit * 101 % design->pis->len).at.x += 1;
    es_job_put_alignment(job, design);
}

/* Returns whether undoing them all, and no fewer, gives back the job as it was opened. */
static gboolean
measure(EsStage *stage, const char *name, EsItemKind kind, void (*edit)(EsJob *job, guint edit))
{
    double before;
    guint undone = 0;

    es_stage_open(stage);
    es_stage_show(stage, kind, kind == ES_ITEM_ALIGNMENT ? ES_STAGE_ALIGNMENT : "");
    before = read_heap();
    for (guint i = 1; i <= EDITS; i++) {
        g_autoptr(EsJob) job = es_job_copy(es_document_get_job(stage->document));

        edit(job, i);
        g_assert_true(es_document_commit(stage->document, job, name, NULL, NULL));
        if (i % EDITS_A_FRAME == 0)
            es_stage_finish_tasks(stage);
    }
    es_meter_print_megabytes(name, read_heap() - before, 60);

    for (; es_document_get_undo_label(stage->document); undone++)
        es_document_undo(stage->document);
    return undone == EDITS && !es_document_get_modified(stage->document);
}

void
es_trial_memory(EsStage *stage)
{
    guint wrong = 0;

    es_meter_print_heading("More memory after 1,000 edits, with undo kept");
    wrong += !measure(stage, "Each moves a point", ES_ITEM_POINT, move_point);
    wrong += !measure(stage, "Each moves a PI", ES_ITEM_ALIGNMENT, move_pi);
    es_race_check("Histories that do not undo to the start", wrong, 0);
}
