/* Named things that never change, in order and by name. A change leaves other holders of the shelf
 * with what they had. */
#pragma once

#include <glib.h>

typedef struct {
    gpointer (*ref)(gconstpointer item);
    GDestroyNotify unref;
    const char *(*get_name)(gconstpointer item);
} EsShelfKind;

typedef struct EsShelf EsShelf;

EsShelf *es_shelf_new(const EsShelfKind *kind);
EsShelf *es_shelf_ref(EsShelf *self);
void es_shelf_unref(EsShelf *self);

guint es_shelf_get_count(const EsShelf *self);
gconstpointer es_shelf_get(const EsShelf *self, guint index);
const char *es_shelf_get_name(const EsShelf *self, guint index);
gconstpointer es_shelf_lookup(const EsShelf *self, const char *name);

/* Takes `item`, and puts it in the place of the thing named `replaced`, or else at the end. */
void es_shelf_put(EsShelf **self, const char *replaced, gpointer item);
void es_shelf_remove(EsShelf **self, const char *name);
