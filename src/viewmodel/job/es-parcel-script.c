#include "viewmodel/job/es-parcel-script.h"

#include "model/es-parcel-text.h"
#include "viewmodel/es-signal.h"
#include "viewmodel/job/es-gesture.h"

#include <glib/gi18n.h>

struct _EsParcelScript {
    GObject parent_instance;

    EsJobFocus *focus;
    EsGesture gesture;
    gboolean typing;
    char *typed;   /* NULL where the sides are written out afresh */
    char *written; /* the sides that `typed` stands for */
    char *refusal;
    guint line;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE(EsParcelScript, es_parcel_script, G_TYPE_OBJECT)

static char *
write_sides(EsParcelScript *self)
{
    const EsParcel *parcel = es_job_focus_get_parcel(self->focus);

    if (parcel == NULL)
        return g_strdup("");
    return es_parcel_text_write(es_parcel_get_design(parcel),
                                es_document_get_typing(es_job_focus_get_document(self->focus)),
                                es_job_get_unit(es_job_focus_get_job(self->focus)));
}

static void
forget(EsParcelScript *self)
{
    g_clear_pointer(&self->typed, g_free);
    g_clear_pointer(&self->written, g_free);
    g_clear_pointer(&self->refusal, g_free);
}

static void
focus_changed_cb(EsParcelScript *self)
{
    if (self->typing)
        return;

    g_autofree char *written = self->typed != NULL ? write_sides(self) : NULL;
    if (g_strcmp0(written, self->written) != 0)
        forget(self);
    g_signal_emit(self, changed_signal, 0);
}

static void
es_parcel_script_finalize(GObject *object)
{
    EsParcelScript *self = ES_PARCEL_SCRIPT(object);

    es_gesture_commit(&self->gesture);
    forget(self);
    g_object_unref(self->focus);
    G_OBJECT_CLASS(es_parcel_script_parent_class)->finalize(object);
}

static void
es_parcel_script_class_init(EsParcelScriptClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_parcel_script_finalize;
    changed_signal = es_signal_new("changed", klass);
}

static void
es_parcel_script_init(EsParcelScript *self)
{
}

EsParcelScript *
es_parcel_script_new(EsJobFocus *focus)
{
    EsParcelScript *self = g_object_new(ES_TYPE_PARCEL_SCRIPT, NULL);

    self->focus = g_object_ref(focus);
    self->gesture = (EsGesture){ es_job_focus_get_document(focus) };
    g_signal_connect_object(focus, "item-changed", G_CALLBACK(forget), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(focus, "settled", G_CALLBACK(focus_changed_cb), self,
                            G_CONNECT_SWAPPED);
    return self;
}

char *
es_parcel_script_get_text(EsParcelScript *self)
{
    return self->typed != NULL ? g_strdup(self->typed) : write_sides(self);
}

/* Blank lines hold no side. */
static guint
find_line(const char *text, guint side)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    for (guint line = 0; lines[line] != NULL; line++)
        if (*g_strstrip(lines[line]) != '\0' && side-- == 0)
            return line;
    return 0;
}

const char *
es_parcel_script_get_problem(EsParcelScript *self, guint *line)
{
    const EsParcel *parcel = es_job_focus_get_parcel(self->focus);

    *line = self->line;
    if (self->refusal != NULL || parcel == NULL || es_parcel_get_faults(parcel)->len == 0 ||
        es_parcel_get_design(parcel)->sides->len == 0)
        return self->refusal;

    const EsFault *fault = &g_array_index(es_parcel_get_faults(parcel), EsFault, 0);
    *line = self->typed != NULL ? find_line(self->typed, fault->index) : fault->index;
    return fault->message;
}

void
es_parcel_script_type(EsParcelScript *self, const char *text)
{
    const EsParcel *parcel = es_job_focus_get_parcel(self->focus);

    g_return_if_fail(parcel != NULL);

    g_autoptr(EsJob) job = es_job_copy(es_job_focus_get_job(self->focus));
    g_autoptr(EsParcelDesign) design = es_parcel_design_copy(es_parcel_get_design(parcel));
    g_autoptr(GError) error = NULL;

    forget(self);
    self->line = 0;
    self->typing = TRUE;
    if (es_parcel_text_read(design, text, es_document_get_typing(self->gesture.document), job,
                            &self->line, &error)) {
        es_job_put_parcel(job, g_steal_pointer(&design));
        es_gesture_apply(&self->gesture, job, _("Edit Parcel"), &error);
    }
    self->typing = FALSE;

    self->typed = g_strdup(text);
    self->written = write_sides(self);
    self->refusal = error != NULL ? g_strdup(error->message) : NULL;
    g_signal_emit(self, changed_signal, 0);
}

void
es_parcel_script_finish_typing(EsParcelScript *self)
{
    es_gesture_commit(&self->gesture);
}
