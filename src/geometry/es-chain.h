/* A chain: elements end to end, each anchored at its own start, with a spatial index.
 *
 * `distance` runs along the chain from 0. Chains never change and may be shared between threads.
 */
#pragma once

#include "geometry/es-crossing.h"

typedef struct EsChain EsChain;

/* Takes a reference on each of the `count` elements; there must be at least one. */
EsChain *es_chain_new(EsElement *const *elements, guint count);
void es_chain_free(EsChain *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsChain, es_chain_free)

guint es_chain_get_count(const EsChain *self);
EsElement *es_chain_get_element(const EsChain *self, guint index);
/* The distance at which an element starts; for index = count, the chain's length. */
double es_chain_get_start(const EsChain *self, guint index);
double es_chain_get_length(const EsChain *self);
EsBox es_chain_get_bounds(const EsChain *self);

/* The element that holds `distance` (at a joint, the one ahead), and, unless `s` is NULL, the s on
 * it. Elements of no length hold nothing. Outside the chain, s is outside its first or last. */
guint es_chain_find(const EsChain *self, double distance, double *s);
EsVec es_chain_point(const EsChain *self, double distance, double offset);
double es_chain_heading(const EsChain *self, double distance);

/* Appends the spans between two distances to `path`; they run backwards when from > to. */
void es_chain_append_path(const EsChain *self, double from, double to, double offset, GArray *path);
/* Appends to `indices` (of guint), in order, the elements that may enter `box`. */
void es_chain_search(const EsChain *self, EsBox box, GArray *indices);

/* The nearest place on the chain; the foot's s is a distance. It is NAN for a point that is
 * not a number, or is more than 1e18 away. */
EsFoot es_chain_project(const EsChain *self, EsVec point);
/* The same for `count` points, on all cores. */
void es_chain_project_many(const EsChain *self, const EsVec *points, gsize count, EsFoot *feet);

/* As in es-crossing.h. A crossing at the joint of two elements is given once, also where they
 * miss each other by up to 0.01. Wider gaps, such as an offset leaves outside a kink, stay open. */
gboolean es_chain_cross_line(const EsChain *self, double offset, EsVec point, EsVec direction,
                             GArray *crossings);
gboolean es_chain_cross_circle(const EsChain *self, double offset, EsVec center, double radius,
                               GArray *crossings);
gboolean es_chain_cross_chain(const EsChain *self, double offset, const EsChain *other,
                              double other_offset, GArray *crossings);
