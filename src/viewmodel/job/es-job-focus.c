#include "viewmodel/job/es-job-focus.h"

#include "viewmodel/es-signal.h"

#include <glib/gi18n.h>

#define REST_MS 250

struct _EsJobFocus {
    GObject parent_instance;

    EsDocument *document;
    EsJob *job; /* the one that `points` and `name` were last checked against */
    char *name;
    GArray *points;
    EsPlanFocus focus;
    gboolean dragging;
    guint rest_timer;
};

enum {
    ITEM_CHANGED,
    CHANGED,
    SETTLED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(EsJobFocus, es_job_focus, G_TYPE_OBJECT)

static GArray *
new_indices(void)
{
    return g_array_new(FALSE, FALSE, sizeof(guint));
}

static void
take_points(EsJobFocus *self, GArray *indices)
{
    g_clear_pointer(&self->points, g_array_unref);
    self->focus.points = self->points = indices;
}

/* Returns whether the item is another. */
static gboolean
store_item(EsJobFocus *self, EsItemKind kind, const char *name)
{
    if (self->focus.kind == kind && g_strcmp0(self->name, name) == 0)
        return FALSE;
    g_free(self->name);
    self->focus.kind = kind;
    self->focus.name = self->name = g_strdup(name);
    return TRUE;
}

static void
settle(gpointer data)
{
    EsJobFocus *self = data;

    self->rest_timer = 0;
    g_signal_emit(self, signals[SETTLED], 0);
}

static void
announce(EsJobFocus *self, gboolean item_changed)
{
    if (item_changed)
        g_signal_emit(self, signals[ITEM_CHANGED], 0);
    g_signal_emit(self, signals[CHANGED], 0);

    g_clear_handle_id(&self->rest_timer, g_source_remove);
    if (self->dragging)
        self->rest_timer = g_timeout_add_once(REST_MS, settle, self);
    else
        settle(self);
}

/* A renamed thing keeps its place in the job. */
static const char *
find_new_name(EsJobFocus *self, const EsJob *old)
{
    EsItemKind kind = self->focus.kind;
    guint count = es_job_count(old, kind);

    if (es_job_has(self->job, kind, self->name))
        return self->name;
    for (guint i = 0; i < count && count == es_job_count(self->job, kind); i++)
        if (g_str_equal(es_job_get_name(old, kind, i), self->name))
            return es_job_get_name(self->job, kind, i);
    return NULL;
}

static guint
count_parts(EsJobFocus *self)
{
    const EsAlignment *alignment = es_job_focus_get_alignment(self);
    const EsParcel *parcel = es_job_focus_get_parcel(self);

    if (alignment != NULL) {
        const EsAlignmentDesign *design = es_alignment_get_design(alignment);

        return design->legs->len > 0 ? design->legs->len : design->pis->len;
    }
    return parcel != NULL ? es_parcel_get_design(parcel)->sides->len : 0;
}

static void
document_changed_cb(EsJobFocus *self)
{
    g_autoptr(EsJob) old = self->job;
    gboolean item_changed = FALSE;

    self->job = es_job_ref(es_document_get_job(self->document));
    if (es_job_count(self->job, ES_ITEM_POINT) != es_job_count(old, ES_ITEM_POINT))
        take_points(self, new_indices());
    if (self->name != NULL) {
        const char *name = find_new_name(self, old);

        item_changed = store_item(self, name != NULL ? self->focus.kind : ES_ITEM_POINT, name);
    }
    /* With no parts this wraps round to ES_NO_PART. */
    if (self->focus.part != ES_NO_PART && self->focus.part >= count_parts(self))
        self->focus.part = count_parts(self) - 1;
    announce(self, item_changed);
}

static void
es_job_focus_finalize(GObject *object)
{
    EsJobFocus *self = ES_JOB_FOCUS(object);

    g_clear_handle_id(&self->rest_timer, g_source_remove);
    g_object_unref(self->document);
    es_job_unref(self->job);
    g_free(self->name);
    g_array_unref(self->points);
    G_OBJECT_CLASS(es_job_focus_parent_class)->finalize(object);
}

static void
es_job_focus_class_init(EsJobFocusClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_job_focus_finalize;
    signals[ITEM_CHANGED] = es_signal_new("item-changed", klass);
    signals[CHANGED] = es_signal_new("changed", klass);
    signals[SETTLED] = es_signal_new("settled", klass);
}

static void
es_job_focus_init(EsJobFocus *self)
{
    self->focus = (EsPlanFocus){ .kind = ES_ITEM_POINT, .part = ES_NO_PART };
    take_points(self, new_indices());
}

EsJobFocus *
es_job_focus_new(EsDocument *document)
{
    EsJobFocus *self = g_object_new(ES_TYPE_JOB_FOCUS, NULL);

    self->document = g_object_ref(document);
    self->job = es_job_ref(es_document_get_job(document));
    g_signal_connect_object(document, "changed", G_CALLBACK(document_changed_cb), self,
                            G_CONNECT_SWAPPED);
    return self;
}

EsDocument *
es_job_focus_get_document(EsJobFocus *self)
{
    return self->document;
}

const EsJob *
es_job_focus_get_job(EsJobFocus *self)
{
    return self->job;
}

const EsPlanFocus *
es_job_focus_get(EsJobFocus *self)
{
    return &self->focus;
}

const EsAlignment *
es_job_focus_get_alignment(EsJobFocus *self)
{
    return self->focus.kind == ES_ITEM_ALIGNMENT ? es_job_lookup_alignment(self->job, self->name)
                                                 : NULL;
}

const EsParcel *
es_job_focus_get_parcel(EsJobFocus *self)
{
    return self->focus.kind == ES_ITEM_PARCEL ? es_job_lookup_parcel(self->job, self->name) : NULL;
}

void
es_job_focus_set_item(EsJobFocus *self, EsItemKind kind, const char *name)
{
    g_autoptr(GArray) indices = new_indices();
    guint index = 0;

    if ((kind == ES_ITEM_ALIGNMENT || kind == ES_ITEM_PARCEL) && name != NULL &&
        es_job_has(self->job, kind, name)) {
        if (store_item(self, kind, name)) {
            self->focus.part = ES_NO_PART;
            take_points(self, g_steal_pointer(&indices));
            announce(self, TRUE);
        }
        return;
    }

    if (kind == ES_ITEM_POINT && name != NULL &&
        es_point_set_find(es_job_get_points(self->job), name, &index))
        g_array_append_val(indices, index);
    es_job_focus_set_points(self, indices);
}

void
es_job_focus_set_part(EsJobFocus *self, guint part)
{
    if (part >= count_parts(self))
        part = ES_NO_PART;
    if (part == self->focus.part)
        return;
    self->focus.part = part;
    announce(self, FALSE);
}

void
es_job_focus_set_points(EsJobFocus *self, GArray *indices)
{
    take_points(self, g_array_ref(indices));
    self->focus.part = ES_NO_PART;
    announce(self, store_item(self, ES_ITEM_POINT, NULL));
}

void
es_job_focus_toggle_point(EsJobFocus *self, guint index)
{
    g_autoptr(GArray) indices = new_indices();

    for (guint i = 0; i < self->points->len; i++)
        if (g_array_index(self->points, guint, i) != index)
            g_array_append_val(indices, g_array_index(self->points, guint, i));
    if (indices->len == self->points->len)
        g_array_append_val(indices, index);
    es_job_focus_set_points(self, indices);
}

void
es_job_focus_set_dragging(EsJobFocus *self, gboolean dragging)
{
    self->dragging = dragging;
    if (!dragging && self->rest_timer != 0) {
        g_source_remove(self->rest_timer);
        settle(self);
    }
}

void
es_job_focus_start_item(EsJobFocus *self, EsItemKind kind)
{
    g_autoptr(EsJob) job = es_job_copy(self->job);
    gboolean alignment = kind == ES_ITEM_ALIGNMENT;
    g_autofree char *name = es_job_free_name(job, kind, alignment ? _("Alignment") : _("Parcel"));

    g_return_if_fail(alignment || kind == ES_ITEM_PARCEL);

    if (alignment)
        es_job_put_alignment(job, es_alignment_design_new(name));
    else
        es_job_put_parcel(job, es_parcel_design_new(name));
    if (es_document_commit(self->document, job, alignment ? _("New Alignment") : _("New Parcel"),
                           NULL, NULL))
        es_job_focus_set_item(self, kind, name);
}
