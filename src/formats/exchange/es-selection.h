/* Some of a job's things, by name. */
#pragma once

#include "model/es-job.h"

typedef struct EsSelection EsSelection;

EsSelection *es_selection_new(void);
void es_selection_free(EsSelection *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsSelection, es_selection_free)

void es_selection_add(EsSelection *self, EsItemKind kind, const char *name);
/* A NULL selection has everything. */
gboolean es_selection_has(const EsSelection *self, EsItemKind kind, const char *name);
guint es_selection_count(const EsSelection *self, const EsJob *job, EsItemKind kind);

/* A new job of the selected points, alignments and parcels, and of those that they follow. */
EsJob *es_selection_extract(const EsSelection *self, const EsJob *job);
