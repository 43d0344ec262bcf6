/* Click points into the job. */
#include "viewmodel/job/es-tool.h"

#include <glib/gi18n.h>

static guint
click(EsJobFocus *focus, EsJob *job, const EsSnap *snap)
{
    EsDocument *document = es_job_focus_get_document(focus);
    g_autofree char *name = es_point_set_free_name(es_job_get_points(job), NULL);
    g_autofree char *description = NULL;

    if (snap->kind == ES_SNAP_RESULT) {
        g_free(es_links_store_point(es_document_get_links(document), job,
                                    snap->worksheet->calculation->name, snap->result->key, name,
                                    NULL, NULL));
        return ES_NO_PART;
    }
    if (snap->kind == ES_SNAP_KEY_POINT && snap->offset == 0)
        description =
            es_plan_describe_key_point(snap->alignment, snap->key, es_document_get_style(document));
    es_job_put_point(job, &(EsPoint){ name, snap->at, NAN, description });
    return ES_NO_PART;
}

const EsTool es_tool_point = {
    .title = N_("Click _Points"),
    .hint = N_("Click each point. Enter keeps them; Escape takes them back."),
    .undo_label = N_("Add Points"),
    .click = click,
};
