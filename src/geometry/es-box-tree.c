#include "geometry/es-box-tree.h"

#define FAN ES_BOX_TREE_FAN

static EsBox
child_box(const EsBoxNode *node, guint child)
{
    return (EsBox){ { node->min_x[child], node->min_y[child] },
                    { node->max_x[child], node->max_y[child] } };
}

static EsBox
node_box(const EsBoxNode *node)
{
    EsBox box = ES_BOX_EMPTY;

    for (guint child = 0; child < FAN; child++)
        box = es_box_union(box, child_box(node, child));
    return box;
}

static EsBoxNode *
node_at(const EsBoxTree *self, guint level, guint index)
{
    return &self->nodes[self->level_starts[level] + index];
}

static guint
count_parents(guint count)
{
    return (count + FAN - 1) / FAN;
}

void
es_box_tree_init(EsBoxTree *self, const EsBox *boxes, guint count)
{
    guint total = 0;
    guint width = count;

    self->level_count = 0;
    do {
        width = count_parents(width);
        self->level_starts[self->level_count++] = total;
        total += width;
    } while (width > 1);
    self->nodes = g_new0(EsBoxNode, total);

    for (guint level = 0; level < self->level_count; level++, count = count_parents(count)) {
        for (guint i = 0; i < count_parents(count) * FAN; i++) {
            EsBoxNode *node = node_at(self, level, i / FAN);
            EsBox box = ES_BOX_EMPTY;

            if (i < count)
                box = level == 0 ? boxes[i] : node_box(node_at(self, level - 1, i));
            node->min_x[i % FAN] = box.min.x;
            node->min_y[i % FAN] = box.min.y;
            node->max_x[i % FAN] = box.max.x;
            node->max_y[i % FAN] = box.max.y;
        }
    }
}

void
es_box_tree_clear(EsBoxTree *self)
{
    g_clear_pointer(&self->nodes, g_free);
}

static void
search_node(const EsBoxTree *self, guint level, guint index, EsBoxTest test, gconstpointer data,
            GArray *leaves)
{
    for (guint child = 0; child < FAN; child++) {
        EsBox box = child_box(node_at(self, level, index), child);
        guint below = index * FAN + child;

        if (es_box_is_empty(box) || !test(box, data))
            continue;
        if (level == 0)
            g_array_append_val(leaves, below);
        else
            search_node(self, level - 1, below, test, data, leaves);
    }
}

void
es_box_tree_search(const EsBoxTree *self, EsBoxTest test, gconstpointer data, GArray *leaves)
{
    search_node(self, self->level_count - 1, 0, test, data, leaves);
}

static double
visit_node(const EsBoxTree *self, guint level, guint index, EsVec point, double limit,
           EsLeafVisit visit, gpointer data)
{
    const EsBoxNode *node = node_at(self, level, index);
    double squares[FAN];

    for (guint i = 0; i < FAN; i++) {
        double x = MAX(MAX(node->min_x[i] - point.x, point.x - node->max_x[i]), 0);
        double y = MAX(MAX(node->min_y[i] - point.y, point.y - node->max_y[i]), 0);

        squares[i] = x * x + y * y;
    }
    for (;;) {
        guint nearest = 0;

        for (guint i = 1; i < FAN; i++)
            nearest = squares[i] < squares[nearest] ? i : nearest;
        if (!(squares[nearest] < limit))
            return limit;
        squares[nearest] = INFINITY;
        limit = level == 0
                    ? visit(index * FAN + nearest, data)
                    : visit_node(self, level - 1, index * FAN + nearest, point, limit, visit, data);
    }
}

void
es_box_tree_visit_near(const EsBoxTree *self, EsVec point, EsLeafVisit visit, gpointer data)
{
    if (isfinite(point.x) && isfinite(point.y))
        visit_node(self, self->level_count - 1, 0, point, INFINITY, visit, data);
}
