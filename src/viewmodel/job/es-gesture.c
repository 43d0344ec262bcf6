#include "viewmodel/job/es-gesture.h"

#include <glib/gi18n.h>

gboolean
es_gesture_is_open(const EsGesture *self)
{
    return self->last == es_document_get_job(self->document);
}

const EsJob *
es_gesture_get_base(const EsGesture *self)
{
    return es_gesture_is_open(self) ? self->before : es_document_get_job(self->document);
}

gboolean
es_gesture_apply(EsGesture *self, EsJob *job, const char *label, GError **error)
{
    g_autofree char *name = g_strdup_printf("%p", (void *) self);

    if (!es_gesture_is_open(self)) {
        es_gesture_commit(self);
        self->before = es_job_ref(es_document_get_job(self->document));
    }

    /* Those who hear of the change must already find the gesture open. */
    g_autoptr(EsJob) previous = self->last;
    self->last = es_job_ref(job);
    if (es_document_commit(self->document, job, label, name, error))
        return TRUE;

    es_job_unref(self->last);
    self->last = g_steal_pointer(&previous);
    return FALSE;
}

void
es_gesture_commit(EsGesture *self)
{
    if (es_gesture_is_open(self))
        es_document_end_gesture(self->document);
    g_clear_pointer(&self->before, es_job_unref);
    g_clear_pointer(&self->last, es_job_unref);
}

void
es_gesture_revert(EsGesture *self)
{
    g_autoptr(EsJob) before = es_gesture_is_open(self) ? es_job_ref(self->before) : NULL;

    if (before != NULL) {
        es_document_cancel_gesture(self->document);
        /* Saving ends the document's gesture, and then only a new step can take it back. */
        if (es_document_get_job(self->document) != before) {
            g_autoptr(EsJob) copy = es_job_copy(before);

            es_document_commit(self->document, copy, _("Revert"), NULL, NULL);
        }
    }
    es_gesture_commit(self);
}
