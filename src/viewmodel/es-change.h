/* What one undo step changed, so that the window can show it. */
#pragma once

#include "model/es-job.h"

/* Whether the named alignment, parcel or calculation was added, removed or given otherwise. */
gboolean es_change_touches(const EsJob *before, const EsJob *after, EsItemKind kind,
                           const char *name);

/* The first thing of `after` that was added or given otherwise: a calculation, else an alignment or
 * a parcel, else the points, for which `name` is NULL. FALSE if there is none. */
gboolean es_change_find(const EsJob *before, const EsJob *after, EsItemKind *kind,
                        const char **name);
