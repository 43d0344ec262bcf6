/* From a name's hash to the slots that may hold it. An index shares with its copies all that is not
 * changed; NULL is the empty one. */
#pragma once

#include <glib.h>

typedef struct EsNameIndex EsNameIndex;

typedef struct {
    guint32 hash;
    guint32 slot;
} EsNameEntry;

guint32 es_name_hash(const char *name);

EsNameIndex *es_name_index_ref(EsNameIndex *self);
void es_name_index_unref(EsNameIndex *self);

/* A few entries, among which are all that have `hash`. */
const EsNameEntry *es_name_index_find(const EsNameIndex *self, guint32 hash, guint *count);

/* Each leaves other holders of the index with what they had. */
void es_name_index_add(EsNameIndex **self, EsNameEntry entry);
void es_name_index_remove(EsNameIndex **self, EsNameEntry entry);
