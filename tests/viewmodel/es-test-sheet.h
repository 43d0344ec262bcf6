/* A blank document in feet, with its open sheet on the spiral curve's worked example. */
#pragma once

#include "es-test-wait.h"
#include "viewmodel/es-open-sheet.h"

typedef struct {
    EsDocument *document;
    EsOpenSheet *sheet;
} Desk;

#define add_desk_test(path, func) g_test_add(path, Desk, NULL, desk_set_up, func, desk_tear_down)

static inline void
desk_set_up(Desk *desk, gconstpointer data)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);

    desk->document = es_document_new(job);
    desk->sheet = es_open_sheet_new(desk->document);
}

static inline void
desk_tear_down(Desk *desk, gconstpointer data)
{
    es_test_finalize(desk->sheet);
    es_test_finalize(desk->document);
}

static inline void
desk_open(const Desk *desk, const char *id)
{
    es_open_sheet_show_example(desk->sheet, es_sheet_lookup(id), NULL);
}

static inline void
desk_type(const Desk *desk, const char *key, const char *text)
{
    es_open_sheet_set_text(desk->sheet, key, text);
    es_document_end_gesture(desk->document);
}

static inline guint
desk_count(const Desk *desk, EsItemKind kind)
{
    return es_job_count(es_document_get_job(desk->document), kind);
}

static inline double
desk_result(const Desk *desk, const char *key)
{
    const EsStep *step = es_worksheet_lookup_result(es_open_sheet_get_solved(desk->sheet), key);

    g_assert_nonnull(step);
    return step->value;
}
