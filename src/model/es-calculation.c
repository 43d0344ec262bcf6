#include "model/es-calculation.h"

#include "model/es-ids.h"
#include "model/es-names.h"

#include <string.h>

const char *
es_method_id(EsMethod method)
{
    return es_method_ids[method];
}

gboolean
es_method_from_id(const char *id, EsMethod *method)
{
    for (guint i = 0; es_method_ids[i]; i++) {
        if (g_strcmp0(id, es_method_ids[i]) == 0) {
            *method = (EsMethod) i;
            return TRUE;
        }
    }
    return FALSE;
}

static void
clear_entry(gpointer data)
{
    EsEntry *entry = data;

    g_free(entry->key);
    g_free(entry->text);
}

static void
append(EsCalculation *self, const char *key, const char *text)
{
    EsEntry entry = { g_strdup(key), g_strdup(text) };

    g_array_append_val(self->entries, entry);
}

EsCalculation *
es_calculation_new(const char *sheet)
{
    EsCalculation *self = g_atomic_rc_box_new0(EsCalculation);

    self->sheet = g_strdup(sheet);
    self->entries = g_array_new(FALSE, FALSE, sizeof(EsEntry));
    g_array_set_clear_func(self->entries, clear_entry);
    return self;
}

EsCalculation *
es_calculation_copy(const EsCalculation *self)
{
    EsCalculation *copy = es_calculation_new(self->sheet);

    copy->name = g_strdup(self->name);
    copy->method = self->method;
    copy->typing = self->typing;
    for (guint i = 0; i < self->entries->len; i++) {
        const EsEntry *entry = &g_array_index(self->entries, EsEntry, i);

        append(copy, entry->key, entry->text);
    }
    return copy;
}

EsCalculation *
es_calculation_ref(const EsCalculation *self)
{
    return g_atomic_rc_box_acquire((gpointer) self);
}

static void
clear(gpointer data)
{
    EsCalculation *self = data;

    g_free(self->name);
    g_free(self->sheet);
    g_array_unref(self->entries);
}

void
es_calculation_unref(EsCalculation *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

void
es_calculation_set_name(EsCalculation *self, const char *name)
{
    es_text_replace(&self->name, name);
}

/* The number of entries where there is no such key. */
static guint
find(const EsCalculation *self, const char *key)
{
    guint i = 0;

    while (i < self->entries->len && strcmp(g_array_index(self->entries, EsEntry, i).key, key) != 0)
        i++;
    return i;
}

const char *
es_calculation_get(const EsCalculation *self, const char *key)
{
    guint i = find(self, key);

    return i < self->entries->len ? g_array_index(self->entries, EsEntry, i).text : NULL;
}

void
es_calculation_set(EsCalculation *self, const char *key, const char *text)
{
    guint i = find(self, key);

    if (i < self->entries->len && text)
        es_text_replace(&g_array_index(self->entries, EsEntry, i).text, text);
    else if (i < self->entries->len)
        g_array_remove_index(self->entries, i);
    else if (text)
        append(self, key, text);
}
