/* A tree of boxes over a row of leaves. Neighbors in the row must be neighbors on the ground, as
 * the stretches of a chain are: the tree then needs no sorting, and is built in one pass. */
#pragma once

#include "geometry/es-vec.h"

#define ES_BOX_TREE_FAN 4
#define ES_BOX_TREE_MAX_LEVELS 16

typedef struct {
    double min_x[ES_BOX_TREE_FAN];
    double min_y[ES_BOX_TREE_FAN];
    double max_x[ES_BOX_TREE_FAN];
    double max_y[ES_BOX_TREE_FAN];
} EsBoxNode;

/* Child j of node i is node i × FAN + j of the level below, or at level 0 that leaf. */
typedef struct {
    EsBoxNode *nodes;
    guint level_count;
    guint level_starts[ES_BOX_TREE_MAX_LEVELS];
} EsBoxTree;

typedef gboolean (*EsBoxTest)(EsBox box, gconstpointer data);
/* Returns the square of the distance within which leaves are still of interest. */
typedef double (*EsLeafVisit)(guint leaf, gpointer data);

void es_box_tree_init(EsBoxTree *self, const EsBox *boxes, guint count);
void es_box_tree_clear(EsBoxTree *self);

/* Appends to `leaves` (of guint), in order, those whose box passes, and all boxes above it. */
void es_box_tree_search(const EsBoxTree *self, EsBoxTest test, gconstpointer data, GArray *leaves);
/* Visits the leaves near `point`, the nearer ones first. */
void es_box_tree_visit_near(const EsBoxTree *self, EsVec point, EsLeafVisit visit, gpointer data);
