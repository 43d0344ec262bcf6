/* Pick a parcel's corners, each after the one in focus. Between two corners on one centerline or
 * named offset, the side follows that line. */
#include "viewmodel/job/es-tool.h"

#include <glib/gi18n.h>

/* Far below what can be surveyed, and far above the rounding of a computed crossing. */
#define ON_LINE 1e-6

/* NULL where the alignment names no such offset. */
static const char *
find_offset_name(const EsAlignment *alignment, double offset)
{
    const GArray *offsets = es_alignment_get_design(alignment)->offsets;

    for (guint i = 0; i < offsets->len; i++)
        if (fabs(g_array_index(offsets, EsNamedOffset, i).offset - offset) < ON_LINE)
            return g_array_index(offsets, EsNamedOffset, i).name;
    return NULL;
}

static EsCorner
make_corner(EsJobFocus *focus, EsJob *job, const EsSnap *snap)
{
    EsCorner corner = { .at = snap->at };

    if (snap->kind == ES_SNAP_POINT) {
        corner.point = g_strdup(snap->point->name);
    } else if (snap->kind == ES_SNAP_RESULT) {
        /* Only as a stored point can a corner follow a calculation. */
        corner.point = es_links_store_point(es_document_get_links(es_job_focus_get_document(focus)),
                                            job, snap->worksheet->calculation->name,
                                            snap->result->key, NULL, NULL, NULL);
    } else if (snap->kind == ES_SNAP_CORNER) {
        corner = *snap->corner;
        corner.point = g_strdup(corner.point);
        corner.alignment = g_strdup(corner.alignment);
        corner.named_offset = g_strdup(corner.named_offset);
    } else if (snap->alignment != NULL) {
        corner.alignment = g_strdup(es_alignment_get_name(snap->alignment));
        corner.station = es_alignment_label_at(snap->alignment, snap->distance);
        corner.offset = snap->offset;
        corner.named_offset = g_strdup(find_offset_name(snap->alignment, snap->offset));
    }
    return corner;
}

static gboolean
share_a_line(const EsAlignment *alignment, EsVec from, EsVec to)
{
    const EsChain *chain = es_alignment_get_chain(alignment);

    if (es_alignment_get_faults(alignment)->len > 0)
        return FALSE;

    EsFoot first = es_chain_project(chain, from);
    EsFoot second = es_chain_project(chain, to);
    return MIN(first.s, second.s) > -ON_LINE &&
           MAX(first.s, second.s) < es_chain_get_length(chain) + ON_LINE &&
           fabs(first.offset - second.offset) < ON_LINE &&
           (fabs(first.offset) < ON_LINE || find_offset_name(alignment, first.offset) != NULL);
}

static void
choose_side(const EsJob *job, EsSide *side, EsVec from, EsVec to)
{
    side->kind = ES_SIDE_LINE;
    g_clear_pointer(&side->alignment, g_free);
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignment *alignment = es_job_get_alignment(job, i);

        if (share_a_line(alignment, from, to)) {
            side->kind = ES_SIDE_ALONG;
            side->alignment = g_strdup(es_alignment_get_name(alignment));
            return;
        }
    }
}

static guint
count_sides(const EsParcel *parcel)
{
    return es_parcel_get_design(parcel)->sides->len;
}

static guint
find_next_index(EsJobFocus *focus)
{
    guint part = es_job_focus_get(focus)->part;

    return part != ES_NO_PART ? part + 1 : count_sides(es_job_focus_get_parcel(focus));
}

static gboolean
find_anchor(EsJobFocus *focus, EsVec *anchor)
{
    guint index = find_next_index(focus);

    return index > 0 && es_parcel_get_corner(es_job_focus_get_parcel(focus), index - 1, anchor);
}

static guint
click(EsJobFocus *focus, EsJob *job, const EsSnap *snap)
{
    const EsParcel *parcel = es_job_focus_get_parcel(focus);
    guint count = count_sides(parcel);
    guint index = find_next_index(focus);
    EsVec other;

    /* A click on the first corner is how a boundary is closed by habit; it is closed already. */
    for (guint i = 0; i < count; i++)
        if (es_parcel_get_corner(parcel, i, &other) && es_vec_distance(other, snap->at) < ON_LINE)
            return ES_TOOL_FINISHED;

    EsParcelDesign *design = es_parcel_design_copy(es_parcel_get_design(parcel));
    EsSide side = { .corner = make_corner(focus, job, snap) };

    if (count > 1 && es_parcel_get_corner(parcel, index % count, &other))
        choose_side(job, &side, snap->at, other);
    if (find_anchor(focus, &other) &&
        g_array_index(design->sides, EsSide, index - 1).kind != ES_SIDE_ARC)
        choose_side(job, &g_array_index(design->sides, EsSide, index - 1), other, snap->at);
    g_array_insert_val(design->sides, index, side);
    es_job_put_parcel(job, design);
    return index;
}

const EsTool es_tool_corner = {
    .title = N_("_Pick Corners"),
    .hint = N_("Click each corner in turn. Enter keeps them; Escape takes them back."),
    .undo_label = N_("Add Corners"),
    .click = click,
    .find_anchor = find_anchor,
};
