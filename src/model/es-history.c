#include "model/es-history.h"

#include "model/es-model-private.h"
#include "model/es-names.h"

typedef struct {
    EsJob *job;
    char *label; /* of the edit that made it */
} Step;

struct EsHistory {
    GArray *steps; /* of Step, oldest first */
    guint current;
    char *gesture; /* of the current step, while more may join it */
};

static Step *
step_at(const EsHistory *self, guint index)
{
    return &g_array_index(self->steps, Step, index);
}

static void
clear_step(gpointer data)
{
    Step *step = data;

    es_job_unref(step->job);
    g_free(step->label);
}

EsHistory *
es_history_new(const EsJob *job)
{
    EsHistory *self = g_new0(EsHistory, 1);
    Step first = { es_job_ref(job), NULL };

    self->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(self->steps, clear_step);
    g_array_append_val(self->steps, first);
    return self;
}

void
es_history_free(EsHistory *self)
{
    g_array_unref(self->steps);
    g_free(self->gesture);
    g_free(self);
}

const EsJob *
es_history_get_job(const EsHistory *self)
{
    return step_at(self, self->current)->job;
}

/* All steps are tried each time, since one that was in use elsewhere may no longer be. The current
 * step's neighbours stay awake: the front end may still be showing one of them. */
static void
put_others_to_sleep(EsHistory *self)
{
    for (guint i = 0; i < self->steps->len; i++) {
        if (i + 1 < self->current || i > self->current + 1)
            es_job_sleep(step_at(self, i)->job);
    }
}

void
es_history_commit(EsHistory *self, const EsJob *job, const char *label, const char *gesture)
{
    Step step = { es_job_ref(job), g_strdup(label ? label : "") };

    if (!gesture || g_strcmp0(gesture, self->gesture) != 0)
        self->current++;
    g_array_set_size(self->steps, self->current);
    g_array_append_val(self->steps, step);
    es_text_replace(&self->gesture, gesture);
    put_others_to_sleep(self);
}

void
es_history_end_gesture(EsHistory *self)
{
    g_clear_pointer(&self->gesture, g_free);
}

gboolean
es_history_cancel_gesture(EsHistory *self)
{
    if (!self->gesture)
        return FALSE;
    es_history_undo(self);
    g_array_set_size(self->steps, self->current + 1);
    return TRUE;
}

const char *
es_history_get_undo_label(const EsHistory *self)
{
    return step_at(self, self->current)->label;
}

const char *
es_history_get_redo_label(const EsHistory *self)
{
    return self->current + 1 < self->steps->len ? step_at(self, self->current + 1)->label : NULL;
}

static void
go_to(EsHistory *self, guint index)
{
    es_job_wake(step_at(self, index)->job, es_history_get_job(self));
    self->current = index;
    es_history_end_gesture(self);
    put_others_to_sleep(self);
}

gboolean
es_history_undo(EsHistory *self)
{
    if (!es_history_get_undo_label(self))
        return FALSE;
    go_to(self, self->current - 1);
    return TRUE;
}

gboolean
es_history_redo(EsHistory *self)
{
    if (!es_history_get_redo_label(self))
        return FALSE;
    go_to(self, self->current + 1);
    return TRUE;
}
