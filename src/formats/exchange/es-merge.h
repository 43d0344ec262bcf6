/* Brings one job into another. All of this may run on any thread. */
#pragma once

#include "formats/exchange/es-report.h"
#include "formats/job/es-file.h"

/* Renames a thing in its users too. es_links_rename() is one, with its EsLinks as `data`. */
typedef gboolean (*EsRenameFunc)(gpointer data, EsJob *job, EsItemKind kind, const char *from,
                                 const char *to, GError **error);

/* A new job: `into`, and then all of `from`, converted to the unit of `into`.
 *
 * A point that is already there, the same in every way, is not added twice. Anything else whose
 * name is taken gets a new one, with a warning. Empty fields of the title block are filled. Without
 * `rename`, the fields of calculations do not follow a new name. NULL only when cancelled. */
EsJob *es_merge(const EsJob *into, const EsJob *from, EsRenameFunc rename, gpointer rename_data,
                EsReport *report, const EsProgress *progress, GError **error);
