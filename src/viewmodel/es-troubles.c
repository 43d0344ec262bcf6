#include "viewmodel/es-troubles.h"

#include "viewmodel/es-signal.h"

#define PAUSE_MILLISECONDS 400

struct _EsTroubles {
    GObject parent_instance;

    EsDocument *document;
    GHashTable *refusals; /* from a calculation's name */
    guint next;           /* the calculation to solve */
    guint source;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE(EsTroubles, es_troubles, G_TYPE_OBJECT)

static void
look_at(EsTroubles *self, const EsJob *job, const char *name)
{
    g_autoptr(EsWorksheet) worksheet =
        es_links_solve(es_document_get_links(self->document), job, name);
    const EsGiven *refused = worksheet ? es_worksheet_find_refused(worksheet) : NULL;
    const char *refusal = refused ? refused->refusal : NULL;

    if (g_strcmp0(refusal, g_hash_table_lookup(self->refusals, name)) == 0)
        return;
    g_hash_table_insert(self->refusals, g_strdup(name), g_strdup(refusal));
    g_signal_emit(self, changed_signal, 0);
}

static gboolean
solve_next_cb(gpointer data)
{
    EsTroubles *self = data;
    const EsJob *job = es_document_get_job(self->document);

    if (self->next >= es_job_count(job, ES_ITEM_CALCULATION)) {
        self->source = 0;
        return G_SOURCE_REMOVE;
    }
    look_at(self, job, es_job_get_name(job, ES_ITEM_CALCULATION, self->next++));
    return G_SOURCE_CONTINUE;
}

static void
paused_cb(gpointer data)
{
    EsTroubles *self = data;

    self->next = 0;
    self->source = g_idle_add_full(G_PRIORITY_LOW, solve_next_cb, self, NULL);
}

static gboolean
is_gone_cb(gpointer name, gpointer refusal, gpointer job)
{
    return !es_job_has(job, ES_ITEM_CALCULATION, name);
}

static void
document_changed_cb(EsTroubles *self)
{
    g_hash_table_foreach_remove(self->refusals, is_gone_cb,
                                (gpointer) es_document_get_job(self->document));
    g_clear_handle_id(&self->source, g_source_remove);
    self->source = g_timeout_add_once(PAUSE_MILLISECONDS, paused_cb, self);
}

static void
es_troubles_finalize(GObject *object)
{
    EsTroubles *self = ES_TROUBLES(object);

    g_clear_handle_id(&self->source, g_source_remove);
    g_object_unref(self->document);
    g_hash_table_unref(self->refusals);
    G_OBJECT_CLASS(es_troubles_parent_class)->finalize(object);
}

static void
es_troubles_class_init(EsTroublesClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_troubles_finalize;
    changed_signal = es_signal_new("changed", klass);
}

static void
es_troubles_init(EsTroubles *self)
{
    self->refusals = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

EsTroubles *
es_troubles_new(EsDocument *document)
{
    EsTroubles *self = g_object_new(ES_TYPE_TROUBLES, NULL);

    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(document_changed_cb), self,
                            G_CONNECT_SWAPPED);
    document_changed_cb(self);
    return self;
}

const char *
es_troubles_get(EsTroubles *self, EsItemKind kind, const char *name)
{
    const EsJob *job = es_document_get_job(self->document);
    const GArray *faults;

    if (kind == ES_ITEM_CALCULATION)
        return g_hash_table_lookup(self->refusals, name);
    faults = kind == ES_ITEM_PARCEL ? es_parcel_get_faults(es_job_lookup_parcel(job, name))
                                    : es_alignment_get_faults(es_job_lookup_alignment(job, name));
    return faults->len > 0 ? g_array_index(faults, EsFault, 0).message : NULL;
}
