/* A job's points, in the order they were added, and by name.
 *
 * A copy costs next to nothing and shares all that is not then changed. Change only a set that
 * nobody else holds.
 */
#pragma once

#include "geometry/es-vec.h"

typedef struct {
    const char *name;
    EsVec at;
    double elevation;        /* NAN for none */
    const char *description; /* may be NULL */
    /* A stored result follows its calculation: that one's name, and the result's key, such as
     * "points.0" ("" where N and E are the keys). Both are NULL for a point that was given. */
    const char *source;
    const char *result;
} EsPoint;

typedef struct EsPointSet EsPointSet;

EsPointSet *es_point_set_new(void);
EsPointSet *es_point_set_copy(const EsPointSet *self);
EsPointSet *es_point_set_ref(const EsPointSet *self);
void es_point_set_unref(EsPointSet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsPointSet, es_point_set_unref)

guint es_point_set_get_count(const EsPointSet *self);
/* These are borrowed until the set changes. Lookup gives NULL for an unknown name. */
const EsPoint *es_point_set_get(const EsPointSet *self, guint index);
const EsPoint *es_point_set_lookup(const EsPointSet *self, const char *name);
gboolean es_point_set_find(const EsPointSet *self, const char *name, guint *index);
EsBox es_point_set_get_bounds(const EsPointSet *self);

/* Copies `point` over the one of its name, or to the end. */
void es_point_set_put(EsPointSet *self, const EsPoint *point);
/* `to` must be free. */
void es_point_set_rename(EsPointSet *self, const char *from, const char *to);
void es_point_set_remove(EsPointSet *self, const char *name);

/* `wanted` if it is free, else a free name like it; for NULL, the next free number. */
char *es_point_set_free_name(const EsPointSet *self, const char *wanted);

typedef void (*EsPointFunc)(const EsPoint *point, gpointer data);

/* Each visits without reading the points that cannot match. */
void es_point_set_foreach_in(const EsPointSet *self, EsBox box, EsPointFunc func, gpointer data);
void es_point_set_foreach_stored(const EsPointSet *self, EsPointFunc func, gpointer data);
