/* Click an alignment's PIs, each after the one in focus. */
#include "viewmodel/job/es-part.h"
#include "viewmodel/job/es-tool.h"

#include <glib/gi18n.h>

static guint
find_next_index(EsJobFocus *focus, const EsAlignmentDesign *design)
{
    guint part = es_job_focus_get(focus)->part;

    return part != ES_NO_PART ? part + 1 : design->pis->len;
}

static guint
click(EsJobFocus *focus, EsJob *job, const EsSnap *snap)
{
    EsAlignmentDesign *design =
        es_alignment_design_copy(es_alignment_get_design(es_job_focus_get_alignment(focus)));
    guint index = find_next_index(focus, design);

    es_pis_insert(design, index, snap->at, snap->kind == ES_SNAP_POINT ? snap->point->name : NULL);
    es_job_put_alignment(job, design);
    return index;
}

static gboolean
find_anchor(EsJobFocus *focus, EsVec *anchor)
{
    const EsAlignmentDesign *design = es_alignment_get_design(es_job_focus_get_alignment(focus));

    if (design->pis->len > 0)
        *anchor = g_array_index(design->pis, EsPi, find_next_index(focus, design) - 1).at;
    return design->pis->len > 0;
}

const EsTool es_tool_pi = {
    .title = N_("Click _PIs"),
    .hint = N_("Click the start, each PI and the end. Enter keeps them; Escape takes them back."),
    .undo_label = N_("Add PIs"),
    .click = click,
    .find_anchor = find_anchor,
};
