#include "sheets/alignment/es-sideline.h"

#define SAME_PLACE 1e-7

static gboolean
is_line(const EsChain *chain, guint index)
{
    return es_element_get_spec(es_chain_get_element(chain, index))->kind == ES_ELEMENT_LINE;
}

gboolean
es_sideline_meets_at(const EsAlignment *alignment, guint index)
{
    const EsChain *chain = es_alignment_get_chain(alignment);

    if (index == 0 || index >= es_chain_get_count(chain) || !is_line(chain, index - 1) ||
        !is_line(chain, index))
        return FALSE;

    double kink = fabs(es_joint_at(alignment, index).kink);

    /* Where an alignment doubles back, the two lines are parallel. */
    return kink >= ES_LEAST_ANGLE_POINT && kink < 0.99 * G_PI;
}

/* How much each line loses at the joint `index`; negative where it is produced. */
static double
cut_back(const EsAlignment *alignment, guint index, double offset)
{
    if (offset == 0 || !es_sideline_meets_at(alignment, index))
        return 0;
    return offset * tan(es_joint_at(alignment, index).kink / 2);
}

void
es_sideline_init(EsSideline *self, const EsAlignment *alignment, double offset)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func((GDestroyNotify) es_element_unref);

    *self = (EsSideline){ alignment, offset, NULL, g_array_new(FALSE, FALSE, sizeof(double)) };
    for (guint i = 1; i < es_chain_get_count(chain); i++) {
        const EsElement *behind = es_chain_get_element(chain, i - 1);
        const EsElement *ahead = es_chain_get_element(chain, i);
        double end = es_element_get_spec(behind)->length;
        double added = -cut_back(alignment, i, offset);
        const double distances[] = { es_chain_get_start(chain, i), es_chain_get_start(chain, i) };

        if (added < SAME_PLACE || added > ES_MAX_LENGTH / 1000)
            continue;
        g_ptr_array_add(lines,
                        es_element_new_segment(es_element_point(behind, end, offset),
                                               es_element_point(behind, end + added, offset)));
        g_ptr_array_add(lines, es_element_new_segment(es_element_point(ahead, -added, offset),
                                                      es_element_point(ahead, 0, offset)));
        g_array_append_vals(self->distances, distances, 2);
    }
    if (lines->len > 0)
        self->produced = es_chain_new((EsElement *const *) lines->pdata, lines->len);
}

void
es_sideline_clear(EsSideline *self)
{
    g_clear_pointer(&self->produced, es_chain_free);
    g_clear_pointer(&self->distances, g_array_unref);
}

gboolean
es_sideline_place(const EsSideline *self, gboolean on_produced, double *distance)
{
    const EsChain *chain = es_alignment_get_chain(self->alignment);

    if (on_produced) {
        *distance =
            g_array_index(self->distances, double, es_chain_find(self->produced, *distance, NULL));
        return TRUE;
    }

    guint index = es_chain_find(chain, *distance, NULL);

    for (guint joint = index; joint <= index + 1; joint++) {
        double cut = cut_back(self->alignment, joint, self->offset);

        if (fabs(*distance - SAME_PLACE - es_chain_get_start(chain, joint)) < cut)
            return FALSE;
    }
    return TRUE;
}

GArray *
es_sideline_new_path(const EsStretch *stretch, double offset)
{
    const EsChain *chain = es_alignment_get_chain(stretch->alignment);
    GArray *path = es_path_new();

    for (guint i = es_chain_find(chain, stretch->from, NULL);
         i < es_chain_get_count(chain) && es_chain_get_start(chain, i) < stretch->to; i++) {
        EsSpan span = es_span_whole(es_chain_get_element(chain, i), offset);
        double from = stretch->from - es_chain_get_start(chain, i);
        double to = stretch->to - es_chain_get_start(chain, i);

        span.from = from >= 0 ? from : cut_back(stretch->alignment, i, offset);
        span.to = to <= span.to ? to : span.to - cut_back(stretch->alignment, i + 1, offset);
        if (span.to > span.from && is_line(chain, i))
            es_path_append_segment(path, es_span_start(&span), es_span_end(&span));
        else if (span.to > span.from)
            es_path_append(path, span);
    }
    return path;
}

void
es_sideline_draw(const EsStretch *stretch, EsWorksheet *sheet, EsView *view, double offset)
{
    g_autoptr(GArray) path = es_sideline_new_path(stretch, offset);

    if (offset != 0 && path->len > 0)
        es_view_add_path(view, ES_ROLE_OFFSET, path, es_shown(sheet, ES_QUANTITY_OFFSET, offset));
}
