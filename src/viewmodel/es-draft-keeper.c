#include "viewmodel/es-draft-keeper.h"

#define DELAY_MS 1000
#define RETRY_MS 4000

struct _EsDraftKeeper {
    GObject parent_instance;

    EsDocument *document;
    EsDraft *draft;
    char *failure;
    guint timer;
    gboolean writing;
    gboolean behind; /* there has been an edit since the writing began */
};

typedef struct {
    EsDraft *draft;
    EsJob *job;
    GFile *origin;
    char *title;
} Writing;

enum {
    PROP_0,
    PROP_FAILURE,
};

G_DEFINE_FINAL_TYPE(EsDraftKeeper, es_draft_keeper, G_TYPE_OBJECT)

static void schedule(EsDraftKeeper *self, guint delay);

static void
set_failure(EsDraftKeeper *self, const char *failure)
{
    if ((self->failure == NULL) == (failure == NULL))
        return;
    g_free(self->failure);
    self->failure = g_strdup(failure);
    g_object_notify(G_OBJECT(self), "failure");
}

static void
writing_free(gpointer data)
{
    Writing *writing = data;

    g_object_unref(writing->draft);
    es_job_unref(writing->job);
    g_clear_object(&writing->origin);
    g_free(writing->title);
    g_free(writing);
}

static void
write_cb(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Writing *writing = data;
    GError *error = NULL;

    if (es_draft_write(writing->draft, writing->job, writing->origin, writing->title, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void
written_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(EsDraftKeeper) self = data;
    const Writing *writing = g_task_get_task_data(G_TASK(result));
    g_autoptr(GError) error = NULL;

    self->writing = FALSE;
    g_task_propagate_boolean(G_TASK(result), &error);
    if (writing->draft == self->draft)
        set_failure(self, error ? error->message : NULL);
    if (self->failure)
        schedule(self, RETRY_MS);
    else if (self->behind)
        schedule(self, DELAY_MS);
}

static void
timeout_cb(gpointer data)
{
    EsDraftKeeper *self = data;
    GFile *origin = es_document_get_file(self->document);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, written_cb, g_object_ref(self));
    Writing *writing = g_new(Writing, 1);

    if (!self->draft)
        self->draft = es_draft_new();
    *writing = (Writing){
        g_object_ref(self->draft),
        es_job_ref(es_document_get_job(self->document)),
        origin ? g_object_ref(origin) : NULL,
        g_strdup(es_document_get_title(self->document)),
    };
    self->timer = 0;
    self->behind = FALSE;
    self->writing = TRUE;
    g_task_set_task_data(task, writing, writing_free);
    g_task_run_in_thread(task, write_cb);
}

/* A timer that is running is left to run, so that steady typing cannot put the draft off. */
static void
schedule(EsDraftKeeper *self, guint delay)
{
    self->behind = TRUE;
    if (!self->timer && !self->writing)
        self->timer = g_timeout_add_once(delay, timeout_cb, self);
}

static void
document_changed_cb(EsDraftKeeper *self)
{
    if (es_document_get_modified(self->document))
        schedule(self, DELAY_MS);
    else
        es_draft_keeper_discard(self);
}

static void
es_draft_keeper_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_string(value, ES_DRAFT_KEEPER(object)->failure);
}

static void
es_draft_keeper_finalize(GObject *object)
{
    EsDraftKeeper *self = ES_DRAFT_KEEPER(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_object_unref(self->document);
    g_clear_object(&self->draft);
    g_free(self->failure);
    G_OBJECT_CLASS(es_draft_keeper_parent_class)->finalize(object);
}

static void
es_draft_keeper_class_init(EsDraftKeeperClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);

    object_class->get_property = es_draft_keeper_get_property;
    object_class->finalize = es_draft_keeper_finalize;
    g_object_class_install_property(object_class, PROP_FAILURE,
                                    g_param_spec_string("failure", NULL, NULL, NULL,
                                                        G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));
}

static void
es_draft_keeper_init(EsDraftKeeper *self)
{
}

EsDraftKeeper *
es_draft_keeper_new(EsDocument *document)
{
    EsDraftKeeper *self = g_object_new(ES_TYPE_DRAFT_KEEPER, NULL);

    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(document_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "notify", G_CALLBACK(document_changed_cb), self,
                            G_CONNECT_SWAPPED);
    return self;
}

void
es_draft_keeper_recover(EsDraftKeeper *self, EsDraft *draft, const EsJob *job)
{
    es_draft_keeper_discard(self);
    es_document_replace(self->document, job, es_draft_get_origin(draft), es_draft_get_title(draft),
                        FALSE);
    self->draft = g_object_ref(draft);
}

void
es_draft_keeper_discard(EsDraftKeeper *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->behind = FALSE;
    if (self->draft)
        es_draft_discard(self->draft);
    g_clear_object(&self->draft);
    set_failure(self, NULL);
}
