#include "model/es-parcel.h"

static void
clear_side(gpointer data)
{
    EsSide *side = data;

    g_free(side->corner.point);
    g_free(side->corner.alignment);
    g_free(side->corner.named_offset);
    g_free(side->alignment);
}

EsParcelDesign *
es_parcel_design_new(const char *name)
{
    EsParcelDesign *self = g_new0(EsParcelDesign, 1);

    self->name = g_strdup(name);
    self->sides = g_array_new(FALSE, TRUE, sizeof(EsSide));
    g_array_set_clear_func(self->sides, clear_side);
    return self;
}

void
es_parcel_design_add_side(EsParcelDesign *self, const EsSide *side)
{
    EsSide copy = *side;

    copy.corner.point = g_strdup(side->corner.point);
    copy.corner.alignment = g_strdup(side->corner.alignment);
    copy.corner.named_offset = g_strdup(side->corner.named_offset);
    copy.alignment = g_strdup(side->alignment);
    g_array_append_val(self->sides, copy);
}

EsParcelDesign *
es_parcel_design_copy(const EsParcelDesign *self)
{
    EsParcelDesign *copy = es_parcel_design_new(self->name);

    copy->description = g_strdup(self->description);
    for (guint i = 0; i < self->sides->len; i++)
        es_parcel_design_add_side(copy, &g_array_index(self->sides, EsSide, i));
    return copy;
}

void
es_parcel_design_free(EsParcelDesign *self)
{
    g_free(self->name);
    g_free(self->description);
    g_array_unref(self->sides);
    g_free(self);
}

gboolean
es_parcel_design_names_point(const EsParcelDesign *self, const char *point)
{
    for (guint i = 0; i < self->sides->len; i++) {
        if (g_strcmp0(g_array_index(self->sides, EsSide, i).corner.point, point) == 0)
            return TRUE;
    }
    return FALSE;
}

gboolean
es_parcel_design_names_alignment(const EsParcelDesign *self, const char *alignment)
{
    for (guint i = 0; i < self->sides->len; i++) {
        const EsSide *side = &g_array_index(self->sides, EsSide, i);

        if (g_strcmp0(side->corner.alignment, alignment) == 0 ||
            g_strcmp0(side->alignment, alignment) == 0)
            return TRUE;
    }
    return FALSE;
}
