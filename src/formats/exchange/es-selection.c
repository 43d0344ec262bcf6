#include "formats/exchange/es-selection.h"

#define KIND_COUNT (ES_ITEM_CALCULATION + 1)

struct EsSelection {
    GHashTable *names[KIND_COUNT];
};

EsSelection *
es_selection_new(void)
{
    EsSelection *self = g_new(EsSelection, 1);

    for (int kind = 0; kind < KIND_COUNT; kind++)
        self->names[kind] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return self;
}

void
es_selection_free(EsSelection *self)
{
    for (int kind = 0; kind < KIND_COUNT; kind++)
        g_hash_table_unref(self->names[kind]);
    g_free(self);
}

void
es_selection_add(EsSelection *self, EsItemKind kind, const char *name)
{
    g_hash_table_add(self->names[kind], g_strdup(name));
}

gboolean
es_selection_has(const EsSelection *self, EsItemKind kind, const char *name)
{
    return !self || g_hash_table_contains(self->names[kind], name);
}

guint
es_selection_count(const EsSelection *self, const EsJob *job, EsItemKind kind)
{
    return self ? g_hash_table_size(self->names[kind]) : es_job_count(job, kind);
}

static void
add_if_named(EsSelection *self, EsItemKind kind, const char *name)
{
    if (name)
        es_selection_add(self, kind, name);
}

static gboolean
is_in_either(const EsSelection *a, const EsSelection *b, EsItemKind kind, const char *name)
{
    return es_selection_has(a, kind, name) || es_selection_has(b, kind, name);
}

static EsSelection *
list_followed(const EsSelection *self, const EsJob *job)
{
    EsSelection *followed = es_selection_new();

    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        const EsParcelDesign *design = es_parcel_get_design(es_job_get_parcel(job, i));

        if (!es_selection_has(self, ES_ITEM_PARCEL, design->name))
            continue;
        for (guint j = 0; j < design->sides->len; j++) {
            const EsSide *side = &g_array_index(design->sides, EsSide, j);

            add_if_named(followed, ES_ITEM_POINT, side->corner.point);
            add_if_named(followed, ES_ITEM_ALIGNMENT, side->corner.alignment);
            add_if_named(followed, ES_ITEM_ALIGNMENT, side->alignment);
        }
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignmentDesign *design = es_alignment_get_design(es_job_get_alignment(job, i));

        if (!is_in_either(self, followed, ES_ITEM_ALIGNMENT, design->name))
            continue;
        for (guint j = 0; j < design->pis->len; j++)
            add_if_named(followed, ES_ITEM_POINT, g_array_index(design->pis, EsPi, j).point);
    }
    return followed;
}

EsJob *
es_selection_extract(const EsSelection *self, const EsJob *job)
{
    g_autoptr(EsSelection) followed = list_followed(self, job);
    g_autoptr(EsPointSet) points = es_point_set_new();
    EsJob *part = es_job_new(es_job_get_unit(job));

    for (EsTitleField field = 0; field < ES_TITLE_COUNT; field++)
        es_job_set_title(part, field, es_job_get_title(job, field));
    for (guint i = 0; i < es_job_count(job, ES_ITEM_POINT); i++) {
        const EsPoint *point = es_point_set_get(es_job_get_points(job), i);

        if (is_in_either(self, followed, ES_ITEM_POINT, point->name))
            es_point_set_put(
                points, &(EsPoint){ point->name, point->at, point->elevation, point->description });
    }
    es_job_set_points(part, points);
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignmentDesign *design = es_alignment_get_design(es_job_get_alignment(job, i));

        if (is_in_either(self, followed, ES_ITEM_ALIGNMENT, design->name))
            es_job_put_alignment(part, es_alignment_design_copy(design));
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        const EsParcelDesign *design = es_parcel_get_design(es_job_get_parcel(job, i));

        if (es_selection_has(self, ES_ITEM_PARCEL, design->name))
            es_job_put_parcel(part, es_parcel_design_copy(design));
    }
    return part;
}
