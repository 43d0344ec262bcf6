/* Select by a click or a box. */
#include "viewmodel/job/es-tool.h"

/* The leg that holds the place, or the PI nearest to it. */
static guint
find_part(const EsAlignment *alignment, const EsSnap *snap)
{
    const EsAlignmentDesign *design = es_alignment_get_design(alignment);
    double s = 0;
    guint element = es_chain_find(es_alignment_get_chain(alignment), snap->distance, &s);
    guint nearest = 0;

    for (guint i = 0; i < design->legs->len; i++) {
        guint first = 0;
        guint count = 0;

        if (es_alignment_find_part(alignment, i, &first, &count) && first == element)
            return i;
    }
    for (guint i = 1; i < design->pis->len; i++)
        if (es_vec_distance(g_array_index(design->pis, EsPi, i).at, snap->at) <
            es_vec_distance(g_array_index(design->pis, EsPi, nearest).at, snap->at))
            nearest = i;
    return nearest;
}

void
es_tool_select(EsJobFocus *focus, const EsSnap *snap, double scale, gboolean extend)
{
    const EsJob *job = es_job_focus_get_job(focus);
    const EsParcel *parcel = NULL;
    guint index = 0;

    if (snap->kind == ES_SNAP_POINT) {
        if (extend && es_point_set_find(es_job_get_points(job), snap->point->name, &index))
            es_job_focus_toggle_point(focus, index);
        else
            es_job_focus_set_item(focus, ES_ITEM_POINT, snap->point->name);
        return;
    }
    if (snap->alignment != NULL) {
        es_job_focus_set_item(focus, ES_ITEM_ALIGNMENT, es_alignment_get_name(snap->alignment));
        es_job_focus_set_part(focus, find_part(snap->alignment, snap));
        return;
    }

    parcel = es_snap_find_parcel(job, snap->at, scale);
    if (parcel != NULL)
        es_job_focus_set_item(focus, ES_ITEM_PARCEL, es_parcel_get_name(parcel));
    else if (es_job_focus_get(focus)->kind == ES_ITEM_POINT && !extend)
        es_job_focus_set_item(focus, ES_ITEM_POINT, NULL);
}

void
es_tool_select_box(EsJobFocus *focus, EsBox box)
{
    const EsPointSet *points = es_job_get_points(es_job_focus_get_job(focus));
    g_autoptr(GArray) indices = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < es_point_set_get_count(points); i++)
        if (es_box_contains(box, es_point_set_get(points, i)->at))
            g_array_append_val(indices, i);
    es_job_focus_set_points(focus, indices);
}
