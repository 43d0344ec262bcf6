#include "model/es-alignment-private.h"
#include "model/es-layout.h"
#include "model/es-model-private.h"

#include <glib/gi18n.h>

static void
check_offsets(EsAlignment *self)
{
    EsVec start = es_chain_point(self->chain, 0, 0);

    for (guint i = 0; i < self->design->offsets->len; i++) {
        const EsNamedOffset *named = &g_array_index(self->design->offsets, EsNamedOffset, i);

        if (!es_length_is_sane(named->offset)) {
            es_faults_add(self->faults, 0, start, start,
                          _("The offset “%s” is too large to compute."), named->name);
        }
    }
}

EsAlignment *
es_alignment_new_like(EsAlignmentDesign *design, EsUnit unit, const EsAlignment *like)
{
    EsAlignment *self = g_atomic_rc_box_new0(EsAlignment);

    self->design = design;
    self->unit = unit;
    self->faults = es_faults_new();
    self->regions = g_array_new(FALSE, FALSE, sizeof(EsRegion));
    self->key_points = g_array_new(FALSE, FALSE, sizeof(EsKeyPoint));
    self->curves = g_array_new(FALSE, FALSE, sizeof(EsCurve));
    self->parts = g_array_new(FALSE, FALSE, sizeof(guint));
    self->chain =
        es_layout_chain(design, unit, like ? like->chain : NULL, self->faults, self->parts);
    if (self->chain) {
        check_offsets(self);
        es_alignment_make_regions(self);
        es_alignment_make_key_points(self);
        es_alignment_make_curves(self);
    }
    return self;
}

EsAlignment *
es_alignment_new(EsAlignmentDesign *design, EsUnit unit)
{
    return es_alignment_new_like(design, unit, NULL);
}

EsAlignment *
es_alignment_ref(const EsAlignment *self)
{
    return g_atomic_rc_box_acquire((gpointer) self);
}

static void
clear(gpointer data)
{
    EsAlignment *self = data;

    es_alignment_design_free(self->design);
    g_array_unref(self->faults);
    g_clear_pointer(&self->chain, es_chain_free);
    g_array_unref(self->parts);
    g_free(self->counted);
    g_array_unref(self->regions);
    g_array_unref(self->key_points);
    g_array_unref(self->curves);
}

void
es_alignment_unref(EsAlignment *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

const char *
es_alignment_get_name(const EsAlignment *self)
{
    return self->design->name;
}

const EsAlignmentDesign *
es_alignment_get_design(const EsAlignment *self)
{
    return self->design;
}

const GArray *
es_alignment_get_faults(const EsAlignment *self)
{
    return self->faults;
}

EsChain *
es_alignment_get_chain(const EsAlignment *self)
{
    return self->chain;
}

const GArray *
es_alignment_get_key_points(const EsAlignment *self)
{
    return self->key_points;
}

const GArray *
es_alignment_get_curves(const EsAlignment *self)
{
    return self->curves;
}

const GArray *
es_alignment_get_regions(const EsAlignment *self)
{
    return self->regions;
}

gboolean
es_alignment_find_part(const EsAlignment *self, guint index, guint *first, guint *count)
{
    *count = 0;
    for (guint i = self->parts->len; i-- > 0;) {
        if (g_array_index(self->parts, guint, i) == index) {
            *first = i;
            ++*count;
        }
    }
    return *count > 0;
}

gboolean
es_alignment_find_offset(const EsAlignment *self, const char *name, double *offset)
{
    for (guint i = 0; i < self->design->offsets->len; i++) {
        const EsNamedOffset *named = &g_array_index(self->design->offsets, EsNamedOffset, i);

        if (g_strcmp0(named->name, name) == 0) {
            *offset = named->offset;
            return TRUE;
        }
    }
    return FALSE;
}
