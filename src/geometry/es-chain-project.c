/* Station and offset on a chain, for one point or for many. */
#include "geometry/es-chain-private.h"
#include "geometry/es-feet.h"

#include <stdatomic.h>

/* The points that a thread takes at a time: about as long a job as starting a thread. */
#define BATCH 2048
#define MAX_THREADS 64

typedef struct {
    const EsChain *chain;
    gboolean takes_shortcuts;
    EsNearest nearest;
} Query;

typedef struct {
    const EsChain *chain;
    const EsVec *points;
    EsFoot *feet;
    gsize count;
    atomic_size_t next;
} Bulk;

/* The joint at the start of a link that is the first of its element. */
static void
try_joint(EsNearest *nearest, const EsChain *chain, const EsLink *link)
{
    const EsElement *behind = chain->elements[link[-1].element];
    const EsElement *ahead = chain->elements[link->element];
    EsVec gap = es_vec_sub(es_vec_sub(ahead->spec.start, behind->spec.start),
                           behind->knots[behind->knot_count - 1].point);

    es_nearest_try_joint(nearest, behind, ahead, chain->starts[link->element],
                         es_vec_dot(gap, gap) <= ES_MAX_BRIDGE * ES_MAX_BRIDGE);
}

static void
try_link(EsNearest *nearest, const EsChain *chain, const EsLink *link)
{
    const EsElement *element = chain->elements[link->element];
    double base = chain->starts[link->element];

    if (!es_nearest_try_stretch(nearest, element, &element->knots[link->knot], base))
        return;
    if (link == chain->links)
        es_nearest_try_end(nearest, element, ES_FOOT_BEFORE, base);
    else if (link->knot == 0)
        try_joint(nearest, chain, link);
    if (link + 1 == chain->links + chain->link_count)
        es_nearest_try_end(nearest, element, ES_FOOT_BEYOND, base);
    else if (link[1].knot == 0)
        try_joint(nearest, chain, link + 1);
}

static double
visit_link_cb(guint leaf, gpointer data)
{
    Query *query = data;
    const EsChain *chain = query->chain;

    if (!query->takes_shortcuts || !es_shortcut_try(&chain->shortcuts[leaf], &query->nearest))
        try_link(&query->nearest, chain, &chain->links[leaf]);
    return MIN(query->nearest.square, query->nearest.end_square);
}

EsFoot
es_chain_project(const EsChain *self, EsVec point)
{
    Query query = { self, TRUE, es_nearest_start(point) };

    es_box_tree_visit_near(&self->tree, point, visit_link_cb, &query);
    /* The shortcuts pass over the ends of elements, one of which may be the answer. */
    if (query.nearest.end_square <= query.nearest.square) {
        query.takes_shortcuts = FALSE;
        es_box_tree_visit_near(&self->tree, point, visit_link_cb, &query);
    }
    return query.nearest.foot;
}

static gpointer
project_batches_cb(gpointer data)
{
    Bulk *bulk = data;
    gsize first = 0;

    while ((first = atomic_fetch_add(&bulk->next, BATCH)) < bulk->count) {
        for (gsize i = first; i < MIN(first + BATCH, bulk->count); i++)
            bulk->feet[i] = es_chain_project(bulk->chain, bulk->points[i]);
    }
    return NULL;
}

void
es_chain_project_many(const EsChain *self, const EsVec *points, gsize count, EsFoot *feet)
{
    Bulk bulk = { self, points, feet, count, 0 };
    gsize wanted = MIN(count / BATCH, MAX_THREADS);
    gsize cores = wanted > 1 ? g_get_num_processors() : 1;
    GThread *threads[MAX_THREADS] = { NULL };

    /* This thread works too, and does the share of any that cannot be started. */
    for (gsize i = 1; i < MIN(wanted, cores); i++)
        threads[i] = g_thread_try_new("es-project", project_batches_cb, &bulk, NULL);
    project_batches_cb(&bulk);
    for (gsize i = 1; i < MAX_THREADS; i++) {
        if (threads[i] != NULL)
            g_thread_join(threads[i]);
    }
}
