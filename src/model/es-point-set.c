#include "model/es-point-set.h"

#include "model/es-name-index.h"
#include "model/es-names.h"
#include "model/es-point-tree.h"

#include <string.h>

/* A point keeps its slot for life, so that removing one disturbs no other's entry in the index. */
struct EsPointSet {
    EsPointTree *tree;
    EsNameIndex *names;
    guint next_slot;
};

EsPointSet *
es_point_set_new(void)
{
    return g_atomic_rc_box_new0(EsPointSet);
}

EsPointSet *
es_point_set_copy(const EsPointSet *self)
{
    es_point_tree_ref(self->tree);
    es_name_index_ref(self->names);
    return g_atomic_rc_box_dup(sizeof(EsPointSet), (EsPointSet *) self);
}

EsPointSet *
es_point_set_ref(const EsPointSet *self)
{
    return g_atomic_rc_box_acquire((gpointer) self);
}

static void
clear(gpointer data)
{
    EsPointSet *self = data;

    es_point_tree_unref(self->tree);
    es_name_index_unref(self->names);
}

void
es_point_set_unref(EsPointSet *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

guint
es_point_set_get_count(const EsPointSet *self)
{
    return es_point_tree_get_summary(self->tree)->count;
}

EsBox
es_point_set_get_bounds(const EsPointSet *self)
{
    return es_point_tree_get_summary(self->tree)->bounds;
}

static gboolean
has_empty_slots(const EsPointSet *self)
{
    return es_point_set_get_count(self) < self->next_slot;
}

const EsPoint *
es_point_set_get(const EsPointSet *self, guint index)
{
    g_return_val_if_fail(index < es_point_set_get_count(self), NULL);

    return es_point_tree_get(
        self->tree, has_empty_slots(self) ? es_point_tree_slot_of(self->tree, index) : index);
}

/* `entry` receives the name's hash, and its slot if it has one. */
static const EsPoint *
locate(const EsPointSet *self, const char *name, EsNameEntry *entry)
{
    guint count;
    const EsNameEntry *near;

    entry->hash = es_name_hash(name);
    near = es_name_index_find(self->names, entry->hash, &count);
    for (guint i = 0; i < count; i++) {
        if (near[i].hash == entry->hash) {
            const EsPoint *point = es_point_tree_get(self->tree, near[i].slot);

            if (strcmp(point->name, name) == 0) {
                entry->slot = near[i].slot;
                return point;
            }
        }
    }
    return NULL;
}

const EsPoint *
es_point_set_lookup(const EsPointSet *self, const char *name)
{
    EsNameEntry entry;

    return locate(self, name, &entry);
}

gboolean
es_point_set_find(const EsPointSet *self, const char *name, guint *index)
{
    EsNameEntry entry;

    if (!locate(self, name, &entry))
        return FALSE;
    if (index)
        *index =
            has_empty_slots(self) ? es_point_tree_index_of(self->tree, entry.slot) : entry.slot;
    return TRUE;
}

void
es_point_set_put(EsPointSet *self, const EsPoint *point)
{
    EsNameEntry entry;

    g_return_if_fail(point->name != NULL);

    if (!locate(self, point->name, &entry)) {
        entry.slot = self->next_slot++;
        es_name_index_add(&self->names, entry);
    }
    es_point_tree_set(&self->tree, entry.slot, point);
}

void
es_point_set_rename(EsPointSet *self, const char *from, const char *to)
{
    EsNameEntry entry;
    const EsPoint *old = locate(self, from, &entry);
    EsPoint renamed;

    g_return_if_fail(old && !es_point_set_lookup(self, to));

    renamed = *old;
    renamed.name = to;
    es_name_index_remove(&self->names, entry);
    entry.hash = es_name_hash(to);
    es_name_index_add(&self->names, entry);
    es_point_tree_set(&self->tree, entry.slot, &renamed);
}

void
es_point_set_remove(EsPointSet *self, const char *name)
{
    EsNameEntry entry;

    if (!locate(self, name, &entry))
        return;
    es_name_index_remove(&self->names, entry);
    es_point_tree_set(&self->tree, entry.slot, NULL);
}

static gboolean
is_taken(gconstpointer self, const char *name)
{
    return es_point_set_lookup(self, name) != NULL;
}

char *
es_point_set_free_name(const EsPointSet *self, const char *wanted)
{
    g_autofree char *number = NULL;

    if (!wanted) {
        number = g_strdup_printf("%" G_GUINT64_FORMAT,
                                 es_point_tree_get_summary(self->tree)->highest + 1);
    }
    return es_name_make_free(wanted ? wanted : number, "_", is_taken, self);
}

void
es_point_set_foreach_in(const EsPointSet *self, EsBox box, EsPointFunc func, gpointer data)
{
    es_point_tree_foreach_in(self->tree, box, func, data);
}

void
es_point_set_foreach_stored(const EsPointSet *self, EsPointFunc func, gpointer data)
{
    es_point_tree_foreach_stored(self->tree, func, data);
}
