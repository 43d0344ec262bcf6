/* What is to be printed, taken at one moment so that another thread can make the book. */
#pragma once

#include "viewmodel/es-document.h"
#include "viewmodel/es-task.h"

typedef enum {
    ES_BOOK_OF_SHEET,
    ES_BOOK_OF_PLAN,
    ES_BOOK_OF_JOB,
} EsBookScope;

typedef struct {
    EsBookScope scope;
    char *title;
    EsJob *job;
    EsStyle style;
    EsWorksheet *worksheet; /* of a sheet only */
    EsBook *book;           /* empty until it is made */
    gboolean made;
} EsBookOrder;

/* `worksheet` is NULL unless the scope is a sheet. */
EsBookOrder *es_book_order_new(EsDocument *document, EsBookScope scope,
                               const EsWorksheet *worksheet);
EsBookOrder *es_book_order_ref(EsBookOrder *self);
void es_book_order_unref(EsBookOrder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsBookOrder, es_book_order_unref)

/* These two are a task's work. The first fills and paginates the book, and refuses one that would
 * have no pages; the second does that too if it has not been done. */
gboolean es_book_order_make(EsBookOrder *self, EsTask *task, GError **error);
gboolean es_book_order_write_pdf(EsBookOrder *self, GFile *file, EsTask *task, GError **error);
