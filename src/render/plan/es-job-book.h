/* A whole job as one book: the contents, the plan, every saved calculation, and the points. */
#pragma once

#include "render/es-book.h"
#include "sheets/links/es-links.h"

/* `job` must be settled. `links` are in `style`, and the calling thread's own. NULL only
 * when cancelled; `cancellable` may be NULL. */
EsBook *es_job_book_new(const EsJob *job, EsLinks *links, const EsStyle *style, EsPaper paper,
                        GCancellable *cancellable, GError **error);
