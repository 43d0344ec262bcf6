/* A tree of slanted boxes over a row of leaves. Neighbors in the row must be neighbors on the
 * ground, as the stretches of a chain are: the tree then needs no sorting, and is built in one
 * pass.
 *
 * The tree only rules leaves out, so it keeps floats, padded by more than their rounding. They are
 * half the memory, and a node's children are measured all at once.
 */
#pragma once

#include "geometry/es-vec.h"

#define ES_BOX_TREE_FAN 8
#define ES_BOX_TREE_MAX_LEVELS 11

/* A box that lies along the unit vector `axis`. */
typedef struct {
    EsVec center;
    EsVec axis;
    double half_length;
    double half_width;
} EsSlantedBox;

typedef struct EsBoxNode EsBoxNode;

/* Child j of node i is node i × FAN + j of the level below, or at level 0 that leaf. */
typedef struct {
    EsVec origin;
    guint level_count;
    EsBoxNode *levels[ES_BOX_TREE_MAX_LEVELS];
} EsBoxTree;

/* `bounds` holds all that is in the leaves. `boxes` is overwritten. */
void es_box_tree_init(EsBoxTree *self, EsSlantedBox *boxes, guint count, EsBox bounds);
void es_box_tree_clear(EsBoxTree *self);

typedef gboolean (*EsBoxTest)(EsBox box, gconstpointer data);

/* Appends to `leaves` (of guint), in order, those whose upright box passes, as do all above it. */
void es_box_tree_search(const EsBoxTree *self, EsBoxTest test, gconstpointer data, GArray *leaves);

/* Returns the square of the distance within which leaves are still of interest. */
typedef double (*EsLeafVisit)(guint leaf, gpointer data);

/* Visits the leaves near `point`, the nearer ones first. */
void es_box_tree_visit_near(const EsBoxTree *self, EsVec point, EsLeafVisit visit, gpointer data);
