#include "model/es-model-private.h"

static void
clear_pi(gpointer pi)
{
    g_free(((EsPi *) pi)->point);
}

static void
clear_offset(gpointer offset)
{
    g_free(((EsNamedOffset *) offset)->name);
}

static GArray *
array_new(guint size, GDestroyNotify clear_member)
{
    GArray *array = g_array_new(FALSE, TRUE, size);

    g_array_set_clear_func(array, clear_member);
    return array;
}

EsAlignmentDesign *
es_alignment_design_new(const char *name)
{
    EsAlignmentDesign *self = g_atomic_rc_box_new0(EsAlignmentDesign);

    self->name = g_strdup(name);
    self->pis = array_new(sizeof(EsPi), clear_pi);
    self->legs = array_new(sizeof(EsLeg), NULL);
    self->equations = array_new(sizeof(EsEquation), NULL);
    self->offsets = array_new(sizeof(EsNamedOffset), clear_offset);
    return self;
}

EsAlignmentDesign *
es_alignment_design_copy(const EsAlignmentDesign *self)
{
    EsAlignmentDesign *copy = es_alignment_design_new(self->name);

    copy->description = g_strdup(self->description);
    copy->start_station = self->start_station;
    copy->chord_stationing = self->chord_stationing;
    g_array_append_vals(copy->pis, self->pis->data, self->pis->len);
    g_array_append_vals(copy->legs, self->legs->data, self->legs->len);
    g_array_append_vals(copy->equations, self->equations->data, self->equations->len);
    g_array_append_vals(copy->offsets, self->offsets->data, self->offsets->len);
    for (guint i = 0; i < copy->pis->len; i++) {
        EsPi *pi = &g_array_index(copy->pis, EsPi, i);

        pi->point = g_strdup(pi->point);
    }
    for (guint i = 0; i < copy->offsets->len; i++) {
        EsNamedOffset *offset = &g_array_index(copy->offsets, EsNamedOffset, i);

        offset->name = g_strdup(offset->name);
    }
    return copy;
}

EsAlignmentDesign *
es_alignment_design_ref(const EsAlignmentDesign *self)
{
    return g_atomic_rc_box_acquire((gpointer) self);
}

static void
clear(gpointer data)
{
    EsAlignmentDesign *self = data;

    g_free(self->name);
    g_free(self->description);
    g_array_unref(self->pis);
    g_array_unref(self->legs);
    g_array_unref(self->equations);
    g_array_unref(self->offsets);
}

void
es_alignment_design_free(EsAlignmentDesign *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

gboolean
es_alignment_design_follows(const EsAlignmentDesign *self, const char *point)
{
    for (guint i = 0; i < self->pis->len; i++) {
        if (g_strcmp0(g_array_index(self->pis, EsPi, i).point, point) == 0)
            return TRUE;
    }
    return FALSE;
}
