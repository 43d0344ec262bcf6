#include "geometry/es-box-tree.h"

#include "geometry/es-machine.h"

#include <float.h>
#include <string.h>

#define FAN ES_BOX_TREE_FAN

/* Centers are from the tree's origin. A missing child's half length is minus infinity. */
struct EsBoxNode {
    float x[FAN];
    float y[FAN];
    float axis_x[FAN];
    float axis_y[FAN];
    float half_length[FAN];
    float half_width[FAN];
};

/* The bits of a squared distance, which sort as it does, with a child's number in the lowest. */
typedef guint32 Key;

/* Where a walk stands on one level. The children whose keys are below `floor` are done. */
typedef struct {
    Key keys[FAN];
    Key floor;
} Frame;

/* Half the extent of a box along a unit vector. */
static double
reach_along(const EsSlantedBox *box, EsVec direction)
{
    return box->half_length * fabs(es_vec_dot(box->axis, direction)) +
           box->half_width * fabs(es_vec_cross(box->axis, direction));
}

static EsSlantedBox
enclose(const EsSlantedBox *boxes, guint count)
{
    EsVec run = es_vec_sub(boxes[count - 1].center, boxes->center);
    double length = es_vec_length(run);
    EsVec axis = length > 1e-6 ? es_vec_scale(run, 1 / length) : boxes->axis;
    EsVec across = es_vec_right(axis);
    EsBox extent = ES_BOX_EMPTY;

    for (const EsSlantedBox *box = boxes; box < boxes + count; box++) {
        EsVec arm = es_vec_sub(box->center, boxes->center);
        EsVec center = { es_vec_dot(arm, axis), es_vec_dot(arm, across) };
        EsVec reach = { reach_along(box, axis), reach_along(box, across) };

        extent =
            es_box_union(extent, (EsBox){ es_vec_sub(center, reach), es_vec_add(center, reach) });
    }

    EsVec middle = es_vec_lerp(extent.min, extent.max, 0.5);

    return (EsSlantedBox){
        .center = es_vec_step(es_vec_step(boxes->center, axis, middle.x), across, middle.y),
        .axis = axis,
        .half_length = extent.max.x - middle.x,
        .half_width = extent.max.y - middle.y,
    };
}

static void
fill_node(EsBoxNode *node, const EsSlantedBox *boxes, guint count, EsVec origin, double padding)
{
    memset(node, 0, sizeof *node);
    for (guint i = 0; i < count; i++) {
        node->x[i] = (float) (boxes[i].center.x - origin.x);
        node->y[i] = (float) (boxes[i].center.y - origin.y);
        node->axis_x[i] = (float) boxes[i].axis.x;
        node->axis_y[i] = (float) boxes[i].axis.y;
        node->half_length[i] = (float) (boxes[i].half_length + padding);
        node->half_width[i] = (float) (boxes[i].half_width + padding);
    }
    for (guint i = count; i < FAN; i++)
        node->half_length[i] = -INFINITY;
}

void
es_box_tree_init(EsBoxTree *self, EsSlantedBox *boxes, guint count, EsBox bounds)
{
    /* Measuring a distance takes under eight roundings, each of half an epsilon of the diagonal at
     * most. The rest is for the doubles' own rounding, out to ES_MAX_LENGTH. */
    double padding = 4 * (double) FLT_EPSILON * es_vec_distance(bounds.min, bounds.max) + 1e-5;

    self->origin = es_vec_lerp(bounds.min, bounds.max, 0.5);
    self->level_count = 0;
    do {
        guint parents = (count + FAN - 1) / FAN;
        EsBoxNode *nodes = g_aligned_alloc(parents, sizeof *nodes, ES_CACHE_LINE);

        for (guint i = 0; i < parents; i++) {
            guint children = MIN(FAN, count - i * FAN);

            fill_node(&nodes[i], &boxes[i * FAN], children, self->origin, padding);
            boxes[i] = enclose(&boxes[i * FAN], children);
        }
        self->levels[self->level_count++] = nodes;
        count = parents;
    } while (count > 1);
}

void
es_box_tree_clear(EsBoxTree *self)
{
    while (self->level_count > 0)
        g_aligned_free(self->levels[--self->level_count]);
}

static EsBox
upright_box(const EsBoxTree *self, const EsBoxNode *node, guint i)
{
    EsSlantedBox box = {
        .center = es_vec_add(self->origin, es_vec((double) node->x[i], (double) node->y[i])),
        .axis = { (double) node->axis_x[i], (double) node->axis_y[i] },
        .half_length = (double) node->half_length[i],
        .half_width = (double) node->half_width[i],
    };
    EsVec reach = { reach_along(&box, es_vec(1, 0)), reach_along(&box, es_vec(0, 1)) };

    return (EsBox){ es_vec_sub(box.center, reach), es_vec_add(box.center, reach) };
}

static void
search_node(const EsBoxTree *self, guint level, guint index, EsBoxTest test, gconstpointer data,
            GArray *leaves)
{
    const EsBoxNode *node = &self->levels[level][index];

    for (guint child = 0; child < FAN && node->half_length[child] >= 0; child++) {
        guint below = index * FAN + child;

        if (!test(upright_box(self, node, child), data))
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

static inline Key
bits_of(float square)
{
    Key key = 0;

    memcpy(&key, &square, sizeof key);
    return key;
}

/* The loops over a node's children have no branches, and compile to a few vector instructions. */

static inline void
enter(Frame *frame, const EsBoxNode *node, float x, float y)
{
#pragma GCC unroll 1
    for (guint i = 0; i < FAN; i++) {
        float dx = x - node->x[i];
        float dy = y - node->y[i];
        float along = fabsf(dx * node->axis_x[i] + dy * node->axis_y[i]) - node->half_length[i];
        float across = fabsf(dy * node->axis_x[i] - dx * node->axis_y[i]) - node->half_width[i];

        /* Twice the distance outside the box, and 0 inside it. */
        along += fabsf(along);
        across += fabsf(across);
        frame->keys[i] = (bits_of(along * along + across * across) & ~(Key) (FAN - 1)) | i;
    }
    frame->floor = 0;
}

/* The least key not yet done, if that is under `limit`. Those that are done wrap round. */
static inline gboolean
take_nearest(Frame *frame, Key limit, guint *child)
{
    Key rise = G_MAXUINT32;

#pragma GCC unroll 1
    for (guint i = 0; i < FAN; i++)
        rise = MIN(rise, frame->keys[i] - frame->floor);
    if ((guint64) frame->floor + rise >= limit)
        return FALSE;
    *child = (frame->floor + rise) % FAN;
    frame->floor += rise + 1;
    return TRUE;
}

/* With room for the rounding of a distance far greater than the padding allows for. */
static inline Key
limit_for(double square)
{
    return MIN(bits_of((float) (square * 4.0001)) + FAN, bits_of(INFINITY));
}

ES_ALSO_FOR_AVX2 void
es_box_tree_visit_near(const EsBoxTree *self, EsVec point, EsLeafVisit visit, gpointer data)
{
    Frame frames[ES_BOX_TREE_MAX_LEVELS];
    float x = (float) (point.x - self->origin.x);
    float y = (float) (point.y - self->origin.y);
    Key limit = bits_of(INFINITY);
    guint level = self->level_count - 1;
    guint index = 0;
    guint child = 0;

    while (TRUE) {
        enter(&frames[level], &self->levels[level][index], x, y);

        /* Apart from the call below, so that on the way down the keys stay in a register. */
        gboolean found = take_nearest(&frames[level], limit, &child);

        while (!found || level == 0) {
            if (found)
                limit = limit_for(visit(index * FAN + child, data));
            else if (++level < self->level_count)
                index /= FAN;
            else
                return;
            found = take_nearest(&frames[level], limit, &child);
        }
        level--;
        index = index * FAN + child;
    }
}
