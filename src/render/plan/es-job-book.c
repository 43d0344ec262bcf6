#include "render/plan/es-job-book.h"

#include "render/plan/es-plan-page.h"
#include "render/plan/es-point-listing.h"

EsBook *
es_job_book_new(const EsJob *job, EsLinks *links, const EsStyle *style, EsPaper paper,
                GCancellable *cancellable, GError **error)
{
    g_autoptr(EsBook) book = es_book_new(job, paper);

    es_book_set_contents(book, TRUE);
    es_plan_page_add(book, job, links, style);
    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++) {
        g_autoptr(EsWorksheet) worksheet =
            es_links_solve(links, job, es_job_get_calculation(job, i)->name);

        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return NULL;
        if (worksheet != NULL)
            es_book_add_worksheet(book, worksheet);
    }
    es_point_listing_add(book, job, links, style);
    return g_steal_pointer(&book);
}
