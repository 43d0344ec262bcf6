/* Points in numbered slots, which may be empty. A tree shares with its copies all that is not
 * changed; NULL is the empty one. */
#pragma once

#include "model/es-point-set.h"

typedef struct EsPointTree EsPointTree;

typedef struct {
    guint count;
    guint stored;    /* how many are stored results */
    guint64 highest; /* the greatest name that is a whole number, or 0 */
    EsBox bounds;
} EsPointSummary;

EsPointTree *es_point_tree_ref(EsPointTree *self);
void es_point_tree_unref(EsPointTree *self);

const EsPointSummary *es_point_tree_get_summary(const EsPointTree *self);
/* The slot must hold a point. */
const EsPoint *es_point_tree_get(const EsPointTree *self, guint slot);
/* Between a point's slot and its place among the points. */
guint es_point_tree_slot_of(const EsPointTree *self, guint index);
guint es_point_tree_index_of(const EsPointTree *self, guint slot);

/* Copies `point` into the slot; NULL empties it. Other holders keep what they had. */
void es_point_tree_set(EsPointTree **self, guint slot, const EsPoint *point);

void es_point_tree_foreach_in(const EsPointTree *self, EsBox box, EsPointFunc func, gpointer data);
void es_point_tree_foreach_stored(const EsPointTree *self, EsPointFunc func, gpointer data);
