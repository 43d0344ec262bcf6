/* A radix tree over the slot's bits. A change copies one path, about 4 kB, and only the nodes on it
 * that are shared. */
#include "model/es-point-tree.h"

#include <string.h>

enum {
    BITS = 6,
    FAN = 1 << BITS,
    HEIGHT = 4, /* of the root above the leaves, which makes 2³⁰ slots */
    MOST_DIGITS = 15,
};

typedef struct {
    EsPoint point;
    gatomicrefcount refs;
    char text[]; /* the point's strings */
} Record;

struct EsPointTree {
    gatomicrefcount refs;
    EsPointSummary summary;
    union {
        EsPointTree *children[FAN];
        Record *records[FAN];
    };
    /* Only in a leaf: the records' places again, so that a search reads them in one sweep. */
    EsVec places[];
};

static const EsPointSummary nothing = {
    .bounds = { { INFINITY, INFINITY }, { -INFINITY, -INFINITY } },
};

static Record *
record_new(const EsPoint *point)
{
    EsPoint copy = *point;
    const char **texts[] = { &copy.name, &copy.description, &copy.source, &copy.result };
    gsize size = 0;
    Record *record;
    char *next;

    for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
        size += *texts[i] ? strlen(*texts[i]) + 1 : 0;
    record = g_malloc(sizeof(Record) + size);
    next = record->text;
    for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
        const char *text = *texts[i];

        if (text) {
            *texts[i] = next;
            next = g_stpcpy(next, text) + 1;
        }
    }
    record->point = copy;
    g_atomic_ref_count_init(&record->refs);
    return record;
}

static void
record_release(Record *record)
{
    if (record && g_atomic_ref_count_dec(&record->refs))
        g_free(record);
}

static guint64
number_of(const char *name)
{
    guint64 number = 0;

    for (guint i = 0; name[i]; i++) {
        if (i == MOST_DIGITS || !g_ascii_isdigit(name[i]))
            return 0;
        number = number * 10 + (guint64) (name[i] - '0');
    }
    return number;
}

static EsPointSummary
summarize(const EsPoint *point)
{
    return (EsPointSummary){
        1, point->source != NULL, number_of(point->name), { point->at, point->at }
    };
}

static void
accumulate(EsPointSummary *sum, EsPointSummary part)
{
    sum->count += part.count;
    sum->stored += part.stored;
    sum->highest = MAX(sum->highest, part.highest);
    sum->bounds = es_box_union(sum->bounds, part.bounds);
}

static void
summarize_again(EsPointTree *node, guint height)
{
    node->summary = nothing;
    for (guint i = 0; i < FAN; i++) {
        if (height > 0 && node->children[i])
            accumulate(&node->summary, node->children[i]->summary);
        else if (height == 0 && node->records[i])
            accumulate(&node->summary, summarize(&node->records[i]->point));
    }
}

static guint
branch_of(guint slot, guint height)
{
    return (slot >> (BITS * height)) % FAN;
}

static guint
count_under(const EsPointTree *node, guint height, guint branch)
{
    if (height == 0)
        return node->records[branch] != NULL;
    return node->children[branch] ? node->children[branch]->summary.count : 0;
}

EsPointTree *
es_point_tree_ref(EsPointTree *self)
{
    if (self)
        g_atomic_ref_count_inc(&self->refs);
    return self;
}

static void
release(EsPointTree *node, guint height)
{
    if (!node || !g_atomic_ref_count_dec(&node->refs))
        return;
    for (guint i = 0; i < FAN; i++) {
        if (height > 0)
            release(node->children[i], height - 1);
        else
            record_release(node->records[i]);
    }
    g_free(node);
}

void
es_point_tree_unref(EsPointTree *self)
{
    release(self, HEIGHT);
}

/* Makes the node at `place` one that nobody else holds. */
static EsPointTree *
own(EsPointTree **place, guint height)
{
    EsPointTree *old = *place;
    EsPointTree *node;

    if (old && g_atomic_ref_count_compare(&old->refs, 1))
        return old;

    node = g_malloc0(sizeof(EsPointTree) + (height == 0 ? FAN * sizeof(EsVec) : 0));
    g_atomic_ref_count_init(&node->refs);
    node->summary = *es_point_tree_get_summary(old);
    for (guint i = 0; old && i < FAN; i++) {
        if (height > 0) {
            node->children[i] = es_point_tree_ref(old->children[i]);
        } else if (old->records[i]) {
            node->records[i] = old->records[i];
            node->places[i] = old->places[i];
            g_atomic_ref_count_inc(&node->records[i]->refs);
        }
    }
    release(old, height);
    *place = node;
    return node;
}

void
es_point_tree_set(EsPointTree **self, guint slot, const EsPoint *point)
{
    /* First, since `point` may be borrowed from the record that it replaces. */
    Record *record = point ? record_new(point) : NULL;
    EsPointTree *path[HEIGHT + 1];
    guint branch = branch_of(slot, 0);
    Record *old;

    path[HEIGHT] = own(self, HEIGHT);
    for (guint height = HEIGHT; height > 0; height--)
        path[height - 1] = own(&path[height]->children[branch_of(slot, height)], height - 1);
    old = path[0]->records[branch];
    path[0]->records[branch] = record;
    if (record)
        path[0]->places[branch] = record->point.at;

    if (record && !old) {
        EsPointSummary added = summarize(&record->point);

        for (guint height = 0; height <= HEIGHT; height++)
            accumulate(&path[height]->summary, added);
        return;
    }
    record_release(old);
    for (guint height = 0; height <= HEIGHT; height++)
        summarize_again(path[height], height);
}

const EsPointSummary *
es_point_tree_get_summary(const EsPointTree *self)
{
    return self ? &self->summary : &nothing;
}

const EsPoint *
es_point_tree_get(const EsPointTree *self, guint slot)
{
    for (guint height = HEIGHT; height > 0; height--)
        self = self->children[branch_of(slot, height)];
    return &self->records[branch_of(slot, 0)]->point;
}

guint
es_point_tree_slot_of(const EsPointTree *self, guint index)
{
    guint slot = 0;

    for (guint height = HEIGHT;; height--) {
        guint branch = 0;

        if (self->summary.count == (guint) FAN << (BITS * height))
            return slot + index;
        while (index >= count_under(self, height, branch))
            index -= count_under(self, height, branch++);
        slot += branch << (BITS * height);
        if (height == 0)
            return slot;
        self = self->children[branch];
    }
}

guint
es_point_tree_index_of(const EsPointTree *self, guint slot)
{
    guint index = 0;

    for (guint height = HEIGHT;; height--) {
        for (guint i = 0; i < branch_of(slot, height); i++)
            index += count_under(self, height, i);
        if (height == 0)
            return index;
        self = self->children[branch_of(slot, height)];
    }
}

/* Points in no order make each test a toss-up, so the leaf is sifted without branches first. */
static void
visit_leaf(const EsPointTree *leaf, EsBox box, EsPointFunc func, gpointer data)
{
    guint8 inside[FAN];
    guint count = 0;

    for (guint i = 0; i < FAN; i++) {
        EsVec at = leaf->places[i];

        inside[count] = (guint8) i;
        count +=
            (at.x >= box.min.x) & (at.x <= box.max.x) & (at.y >= box.min.y) & (at.y <= box.max.y);
    }
    for (guint i = 0; i < count; i++)
        if (leaf->records[inside[i]])
            func(&leaf->records[inside[i]]->point, data);
}

static void
visit_in(const EsPointTree *node, guint height, const EsBox *box, EsPointFunc func, gpointer data)
{
    if (!node || !es_box_overlaps(node->summary.bounds, *box))
        return;
    if (height == 0)
        visit_leaf(node, *box, func, data);
    for (guint i = 0; height > 0 && i < FAN; i++)
        visit_in(node->children[i], height - 1, box, func, data);
}

void
es_point_tree_foreach_in(const EsPointTree *self, EsBox box, EsPointFunc func, gpointer data)
{
    visit_in(self, HEIGHT, &box, func, data);
}

static void
visit_stored(const EsPointTree *node, guint height, EsPointFunc func, gpointer data)
{
    if (!node || node->summary.stored == 0)
        return;
    for (guint i = 0; i < FAN; i++) {
        if (height > 0)
            visit_stored(node->children[i], height - 1, func, data);
        else if (node->records[i] && node->records[i]->point.source)
            func(&node->records[i]->point, data);
    }
}

void
es_point_tree_foreach_stored(const EsPointTree *self, EsPointFunc func, gpointer data)
{
    visit_stored(self, HEIGHT, func, data);
}
