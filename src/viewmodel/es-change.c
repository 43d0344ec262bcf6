#include "viewmodel/es-change.h"

gboolean
es_change_touches(const EsJob *before, const EsJob *after, EsItemKind kind, const char *name)
{
    return es_job_get_given(before, kind, name) != es_job_get_given(after, kind, name);
}

gboolean
es_change_find(const EsJob *before, const EsJob *after, EsItemKind *kind, const char **name)
{
    static const EsItemKind kinds[] = { ES_ITEM_CALCULATION, ES_ITEM_ALIGNMENT, ES_ITEM_PARCEL };

    for (gsize k = 0; k < G_N_ELEMENTS(kinds); k++) {
        *kind = kinds[k];
        for (guint i = 0; i < es_job_count(after, *kind); i++) {
            *name = es_job_get_name(after, *kind, i);
            if (es_change_touches(before, after, *kind, *name))
                return TRUE;
        }
    }
    *kind = ES_ITEM_POINT;
    *name = NULL;
    return es_job_get_points(before) != es_job_get_points(after);
}
