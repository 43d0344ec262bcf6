/* What the links remember, and the walk that brings it up to date. */
#pragma once

#include "sheets/links/es-links.h"

#define ES_ITEM_KIND_COUNT (ES_ITEM_CALCULATION + 1)

struct EsLinks {
    EsStyle style;
    GHashTable *solved; /* from a calculation's name to its last worksheet */

    /* These hold for the job of which `walked` is a copy. */
    EsJob *walked;
    GHashTable *causes; /* from a stale point's name to why it is stale */
    /* For each kind, from the name of what is or rests on a stale point, to that point's name. */
    GHashTable *tainted[ES_ITEM_KIND_COUNT];
};

/* A saved calculation's worksheet, borrowed; NULL for an unknown name or sheet. The first is one of
 * this very calculation, good for what it uses; the second is also up to date with the job. */
const EsWorksheet *es_links_get_known(EsLinks *self, const EsJob *job, const char *name);
const EsWorksheet *es_links_get_fresh(EsLinks *self, const EsJob *job, const char *name);

/* Walks a copy of `job`, unless the last walk holds for it. */
void es_links_survey(EsLinks *self, const EsJob *job);
