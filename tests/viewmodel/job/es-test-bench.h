/* The small test job, open in a document with a focus. */
#pragma once

#include "../es-test-wait.h"
#include "es-test-ground.h"
#include "viewmodel/job/es-job-focus.h"

typedef struct {
    EsJob *start;
    EsDocument *document;
    EsJobFocus *focus;
} Bench;

static inline void
bench_set_up(Bench *b, gconstpointer data)
{
    b->start = es_test_job_new(es_vec(0, 0));
    b->document = es_document_new(b->start);
    b->focus = es_job_focus_new(b->document);
}

static inline void
bench_tear_down(Bench *b, gconstpointer data)
{
    es_test_finalize(b->focus);
    es_test_finalize(b->document);
    es_job_unref(b->start);
}

static inline void
bench_add(const char *path, void (*test)(Bench *b, gconstpointer data))
{
    g_test_add(path, Bench, NULL, bench_set_up, test, bench_tear_down);
}

static inline const EsJob *
job_of(Bench *b)
{
    return es_document_get_job(b->document);
}

static inline const EsAlignmentDesign *
design_of(Bench *b)
{
    return es_alignment_get_design(es_job_focus_get_alignment(b->focus));
}

static inline const EsPi *
pi_of(Bench *b, guint index)
{
    g_assert_cmpuint(index, <, design_of(b)->pis->len);
    return &g_array_index(design_of(b)->pis, EsPi, index);
}

/* Undoes all, and says how many steps that took. */
static inline guint
undo_all(Bench *b)
{
    guint steps = 0;

    for (; es_document_get_undo_label(b->document) != NULL; steps++)
        es_document_undo(b->document);
    g_assert_true(job_of(b) == b->start);
    return steps;
}

/* Saves the calculation Corner, at N 4600, E 4200 due south of point 1; `name` stores its point. */
static inline void
add_corner(Bench *b, const char *name)
{
    g_autoptr(EsJob) job = es_job_copy(job_of(b));

    put_calculation(job, "Corner", "bearing-bearing",
                    "p1=1|direction1=180|p2=4600,4000|direction2=90");
    if (name != NULL) {
        EsLinks *links = es_document_get_links(b->document);
        g_autoptr(EsWorksheet) worksheet = es_links_solve(links, job, "Corner");

        g_free(es_links_store_point(links, job, "Corner",
                                    g_array_index(worksheet->points, EsResultPoint, 0).key, name,
                                    NULL, NULL));
    }
    g_assert_true(es_document_commit(b->document, job, "Save", NULL, NULL));
}
