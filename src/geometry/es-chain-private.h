/* Inside a chain. */
#pragma once

#include "geometry/es-box-tree.h"
#include "geometry/es-chain.h"
#include "geometry/es-shortcut.h"

/* A leaf of the tree: the stretch of an element that starts at one of its knots. An element of no
 * length has none, since its heading means nothing, unless the whole chain has no length. */
typedef struct {
    guint element;
    guint knot;
} EsLink;

struct EsChain {
    guint count;
    EsElement **elements;
    double *starts; /* count + 1 of them */
    EsBox bounds;
    guint link_count;
    EsLink *links;
    EsShortcut *shortcuts; /* one for each link */
    EsBoxTree tree;
};

/* Appends to `indices` (of guint), in order, the elements with a stretch whose box passes. */
void es_chain_select(const EsChain *self, EsBoxTest test, gconstpointer data, GArray *indices);
