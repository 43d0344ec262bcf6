#include "model/es-shelf.h"

#include "model/es-name-index.h"

#include <string.h>

struct EsShelf {
    gatomicrefcount refs;
    const EsShelfKind *kind;
    GPtrArray *items;
    EsNameIndex *names; /* its slots are the items' indices */
};

EsShelf *
es_shelf_new(const EsShelfKind *kind)
{
    EsShelf *self = g_new0(EsShelf, 1);

    g_atomic_ref_count_init(&self->refs);
    self->kind = kind;
    self->items = g_ptr_array_new_with_free_func(kind->unref);
    return self;
}

EsShelf *
es_shelf_ref(EsShelf *self)
{
    g_atomic_ref_count_inc(&self->refs);
    return self;
}

void
es_shelf_unref(EsShelf *self)
{
    if (!g_atomic_ref_count_dec(&self->refs))
        return;
    g_ptr_array_unref(self->items);
    es_name_index_unref(self->names);
    g_free(self);
}

guint
es_shelf_get_count(const EsShelf *self)
{
    return self->items->len;
}

gconstpointer
es_shelf_get(const EsShelf *self, guint index)
{
    g_return_val_if_fail(index < self->items->len, NULL);

    return self->items->pdata[index];
}

static const char *
name_at(const EsShelf *self, guint index)
{
    return self->kind->get_name(self->items->pdata[index]);
}

static EsNameEntry
entry_at(const EsShelf *self, guint index)
{
    return (EsNameEntry){ es_name_hash(name_at(self, index)), index };
}

/* The number of items where there is no such name. */
static guint
find(const EsShelf *self, const char *name)
{
    guint count;
    const EsNameEntry *near = es_name_index_find(self->names, es_name_hash(name), &count);

    for (guint i = 0; i < count; i++) {
        if (strcmp(name_at(self, near[i].slot), name) == 0)
            return near[i].slot;
    }
    return self->items->len;
}

const char *
es_shelf_get_name(const EsShelf *self, guint index)
{
    return self->kind->get_name(es_shelf_get(self, index));
}

gconstpointer
es_shelf_lookup(const EsShelf *self, const char *name)
{
    guint index = find(self, name);

    return index < self->items->len ? self->items->pdata[index] : NULL;
}

/* Makes the shelf at `place` one that nobody else holds. */
static EsShelf *
own(EsShelf **place)
{
    EsShelf *old = *place;
    EsShelf *shelf;

    if (g_atomic_ref_count_compare(&old->refs, 1))
        return old;

    shelf = es_shelf_new(old->kind);
    shelf->names = es_name_index_ref(old->names);
    for (guint i = 0; i < old->items->len; i++)
        g_ptr_array_add(shelf->items, old->kind->ref(old->items->pdata[i]));
    es_shelf_unref(old);
    *place = shelf;
    return shelf;
}

void
es_shelf_put(EsShelf **self, const char *replaced, gpointer item)
{
    guint index = find(*self, replaced);
    gboolean renamed = strcmp(replaced, (*self)->kind->get_name(item)) != 0;
    EsShelf *shelf = own(self);
    gboolean added = index == shelf->items->len;

    if (added) {
        g_ptr_array_add(shelf->items, item);
    } else {
        if (renamed)
            es_name_index_remove(&shelf->names, entry_at(shelf, index));
        shelf->kind->unref(shelf->items->pdata[index]);
        shelf->items->pdata[index] = item;
    }
    if (added || renamed)
        es_name_index_add(&shelf->names, entry_at(shelf, index));
}

void
es_shelf_remove(EsShelf **self, const char *name)
{
    guint index = find(*self, name);
    EsShelf *shelf;

    if (index == (*self)->items->len)
        return;
    shelf = own(self);
    g_ptr_array_remove_index(shelf->items, index);
    g_clear_pointer(&shelf->names, es_name_index_unref);
    for (guint i = 0; i < shelf->items->len; i++)
        es_name_index_add(&shelf->names, entry_at(shelf, i));
}
