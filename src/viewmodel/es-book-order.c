#include "viewmodel/es-book-order.h"

#include "formats/job/es-file.h"
#include "render/es-export.h"
#include "render/plan/es-job-book.h"
#include "render/plan/es-plan-page.h"

#include <glib/gi18n.h>

EsBookOrder *
es_book_order_new(EsDocument *document, EsBookScope scope, const EsWorksheet *worksheet)
{
    EsBookOrder *self = g_atomic_rc_box_new0(EsBookOrder);

    self->scope = scope;
    self->title =
        g_strdup(worksheet ? es_worksheet_get_title(worksheet) : es_document_get_title(document));
    self->job = es_job_ref(es_document_get_job(document));
    self->style = *es_document_get_style(document);
    self->worksheet = worksheet ? es_worksheet_ref(worksheet) : NULL;
    self->book = es_book_new(self->job, es_document_get_paper(document));
    return self;
}

EsBookOrder *
es_book_order_ref(EsBookOrder *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void
clear(gpointer data)
{
    EsBookOrder *self = data;

    g_free(self->title);
    es_job_unref(self->job);
    g_clear_pointer(&self->worksheet, es_worksheet_unref);
    es_book_unref(self->book);
}

void
es_book_order_unref(EsBookOrder *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

static gboolean
fill(EsBookOrder *self, EsTask *task, GError **error)
{
    /* The document's links belong to the main thread. */
    g_autoptr(EsLinks) links = es_links_new(&self->style);

    if (self->scope == ES_BOOK_OF_SHEET) {
        es_book_add_worksheet(self->book, self->worksheet);
    } else if (self->scope == ES_BOOK_OF_PLAN) {
        es_plan_page_add(self->book, self->job, links, &self->style);
    } else {
        EsBook *whole =
            es_job_book_new(self->job, links, &self->style, es_book_get_paper(self->book),
                            es_task_get_cancellable(task), error);

        if (!whole)
            return FALSE;
        es_book_unref(self->book);
        self->book = whole;
    }
    return TRUE;
}

gboolean
es_book_order_make(EsBookOrder *self, EsTask *task, GError **error)
{
    if (self->made)
        return TRUE;
    if (!fill(self, task, error) ||
        !es_book_paginate(self->book, es_task_get_cancellable(task), es_task_report, task, error))
        return FALSE;
    self->made = es_book_count_pages(self->book) > 0;
    if (!self->made)
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                            _("There is nothing to print yet. Add points, an alignment or a "
                              "calculation to the job."));
    return self->made;
}

gboolean
es_book_order_write_pdf(EsBookOrder *self, GFile *file, EsTask *task, GError **error)
{
    GCancellable *cancellable = es_task_get_cancellable(task);
    g_autoptr(GBytes) bytes = NULL;

    if (es_book_order_make(self, task, error))
        bytes = es_export_pdf(self->book, cancellable, es_task_report, task, error);
    return bytes && es_file_write_bytes(file, bytes, cancellable, error);
}
