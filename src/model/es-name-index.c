/* Three levels of branches over the hash's low bits, then a bucket: about 30 entries each at a
 * million names. A change copies one path, and only the nodes on it that are shared. */
#include "model/es-name-index.h"

#include <string.h>

enum {
    BITS = 5,
    FAN = 1 << BITS,
    LEVELS = 3,
};

struct EsNameIndex {
    gatomicrefcount refs;
    guint count; /* of a bucket's entries */
    guint room;
    union {
        EsNameIndex **children;
        EsNameEntry *entries;
    };
};

/* FNV-1a, then MurmurHash3's finish, which spreads consecutive numbers over the low bits. */
guint32
es_name_hash(const char *name)
{
    guint32 hash = 2166136261U;

    for (const char *at = name; *at; at++)
        hash = (hash ^ (guchar) *at) * 16777619U;
    hash = (hash ^ hash >> 16) * 0x85ebca6bU;
    hash = (hash ^ hash >> 13) * 0xc2b2ae35U;
    return hash ^ hash >> 16;
}

static guint
branch_of(guint32 hash, guint level)
{
    return (hash >> (BITS * level)) % FAN;
}

EsNameIndex *
es_name_index_ref(EsNameIndex *self)
{
    if (self)
        g_atomic_ref_count_inc(&self->refs);
    return self;
}

static void
release(EsNameIndex *node, guint level)
{
    if (!node || !g_atomic_ref_count_dec(&node->refs))
        return;
    for (guint i = 0; level < LEVELS && i < FAN; i++)
        release(node->children[i], level + 1);
    g_free(node->children);
    g_free(node);
}

void
es_name_index_unref(EsNameIndex *self)
{
    release(self, 0);
}

/* Makes the node at `place` one that nobody else holds. */
static EsNameIndex *
own(EsNameIndex **place, guint level)
{
    EsNameIndex *old = *place;
    EsNameIndex *node;

    if (old && g_atomic_ref_count_compare(&old->refs, 1))
        return old;

    node = g_new0(EsNameIndex, 1);
    g_atomic_ref_count_init(&node->refs);
    if (level < LEVELS) {
        node->children = g_new0(EsNameIndex *, FAN);
        for (guint i = 0; old && i < FAN; i++)
            node->children[i] = es_name_index_ref(old->children[i]);
    } else if (old) {
        node->count = node->room = old->count;
        node->entries = g_memdup2(old->entries, old->count * sizeof(EsNameEntry));
    }
    release(old, level);
    *place = node;
    return node;
}

static EsNameIndex *
own_bucket(EsNameIndex **place, guint32 hash)
{
    for (guint level = 0; level < LEVELS; level++)
        place = &own(place, level)->children[branch_of(hash, level)];
    return own(place, LEVELS);
}

const EsNameEntry *
es_name_index_find(const EsNameIndex *self, guint32 hash, guint *count)
{
    for (guint level = 0; self && level < LEVELS; level++)
        self = self->children[branch_of(hash, level)];
    *count = self ? self->count : 0;
    return self ? self->entries : NULL;
}

void
es_name_index_add(EsNameIndex **self, EsNameEntry entry)
{
    EsNameIndex *bucket = own_bucket(self, entry.hash);

    if (bucket->count == bucket->room) {
        bucket->room += bucket->room / 2 + 3;
        bucket->entries = g_renew(EsNameEntry, bucket->entries, bucket->room);
    }
    bucket->entries[bucket->count++] = entry;
}

void
es_name_index_remove(EsNameIndex **self, EsNameEntry entry)
{
    EsNameIndex *bucket = own_bucket(self, entry.hash);

    for (guint i = 0; i < bucket->count; i++) {
        if (bucket->entries[i].slot == entry.slot) {
            bucket->entries[i] = bucket->entries[--bucket->count];
            return;
        }
    }
}
