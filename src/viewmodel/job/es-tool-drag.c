/* Drag a PI or a point. A PI that follows a point moves that point. */
#include "viewmodel/job/es-point-edits.h"
#include "viewmodel/job/es-tool.h"

/* A survey point is dragged only once it is selected alone, lest a pan should move one unseen. */
static gboolean
find_selected_point(EsJobFocus *focus, EsVec at, double reach, EsHandle *handle)
{
    const GArray *selected = es_job_focus_get(focus)->points;

    if (selected->len != 1)
        return FALSE;
    handle->point = g_array_index(selected, guint, 0);
    handle->at =
        es_point_set_get(es_job_get_points(es_job_focus_get_job(focus)), handle->point)->at;
    return es_vec_distance(handle->at, at) < reach;
}

static gboolean
find_pi(EsJobFocus *focus, const GArray *pis, EsVec at, double reach, EsHandle *handle)
{
    for (guint i = 0; i < pis->len; i++) {
        const EsPi *pi = &g_array_index(pis, EsPi, i);

        if (es_vec_distance(pi->at, at) < reach) {
            reach = es_vec_distance(pi->at, at);
            *handle = (EsHandle){ i, ES_NO_PART, pi->at };
            if (pi->point != NULL)
                es_point_set_find(es_job_get_points(es_job_focus_get_job(focus)), pi->point,
                                  &handle->point);
        }
    }
    return handle->pi != ES_NO_PART;
}

gboolean
es_handle_find(EsJobFocus *focus, EsVec at, double scale, EsHandle *handle)
{
    const EsAlignment *alignment = es_job_focus_get_alignment(focus);
    double reach = ES_SNAP_REACH / scale;

    *handle = (EsHandle){ ES_NO_PART, ES_NO_PART };
    return alignment != NULL
               ? find_pi(focus, es_alignment_get_design(alignment)->pis, at, reach, handle)
               : find_selected_point(focus, at, reach, handle);
}

void
es_handle_limit_snap(const EsHandle *self, EsSnapQuery *query)
{
    if (self->point == ES_NO_PART) {
        query->kinds &= ES_SNAP_POINT;
        query->moving = "";
    } else {
        query->kinds &= ES_SNAP_POINT | ES_SNAP_KEY_POINT | ES_SNAP_ALIGNMENT;
        query->moving = es_point_set_get(es_job_get_points(query->job), self->point)->name;
    }
}

gboolean
es_handle_move(const EsHandle *self, EsJobFocus *focus, EsJob *job, const EsSnap *to,
               GError **error)
{
    if (self->point != ES_NO_PART) {
        EsPoint point =
            *es_point_set_get(es_job_get_points(es_job_focus_get_job(focus)), self->point);

        if (!es_point_check_movable(&point, error))
            return FALSE;
        point.at = to->at;
        es_job_put_point(job, &point);
        return TRUE;
    }

    EsAlignmentDesign *design = es_alignment_design_copy(
        es_alignment_get_design(es_job_lookup_alignment(job, es_job_focus_get(focus)->name)));
    EsPi *pi = &g_array_index(design->pis, EsPi, self->pi);

    g_free(pi->point);
    pi->point = to->kind == ES_SNAP_POINT ? g_strdup(to->point->name) : NULL;
    pi->at = to->at;
    es_job_put_alignment(job, design);
    return TRUE;
}
