/* A whole job as one book: the contents, the plan, every saved calculation, and the points. */
#pragma once

#include "render/es-book.h"

/* `job` must be settled. It solves the calculations by itself, so any thread may call it. NULL only
 * when cancelled; `cancellable` may be NULL. */
EsBook *es_job_book_new(const EsJob *job, const EsStyle *style, EsPaper paper,
                        GCancellable *cancellable, GError **error);
