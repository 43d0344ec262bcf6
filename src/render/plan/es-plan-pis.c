/* An alignment's PIs: on every curve, with its tangents; and as handles on the one being edited. */
#include "render/plan/es-plan-frame.h"

#include <glib/gi18n.h>

/* In device units. */
#define SHORTEST_TANGENT 14
#define HANDLE_SPACING 10

#define MAX_LABELLED 40

void
es_plan_draw_tangents(EsPlanFrame *frame, const EsAlignment *alignment)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    const GArray *curves = es_alignment_get_curves(alignment);
    EsPen pen = es_palette_get_pen(frame->palette, ES_ROLE_CONSTRUCTION, FALSE);

    for (guint i = 0; chain != NULL && i < curves->len; i++) {
        const EsCurve *curve = &g_array_index(curves, EsCurve, i);
        EsVec start = es_element_get_spec(es_chain_get_element(chain, curve->first))->start;

        /* Near a half turn the PI lies so far off that its tangents would only confuse. */
        if (!curve->has_pi || curve->delta > 135 ||
            es_vec_distance(start, curve->pi) * frame->scale < SHORTEST_TANGENT)
            continue;

        EsSpan last =
            es_span_whole(es_chain_get_element(chain, curve->first + curve->count - 1), 0);
        es_painter_trace_segment(&frame->painter, start, curve->pi);
        es_painter_trace_segment(&frame->painter, curve->pi, es_span_end(&last));
        if (es_box_contains(frame->window, curve->pi))
            g_array_append_val(frame->places, curve->pi);
    }
    es_painter_stroke(&frame->painter, pen);
    es_plan_frame_flush_symbols(frame, ES_SYMBOL_TRIANGLE, 3.5, pen.color);
}

char *
es_plan_name_pi(const EsAlignmentDesign *design, guint index)
{
    if (index == 0)
        return g_strdup(_("Start"));
    if (index == design->pis->len - 1)
        return g_strdup(_("End"));
    return g_strdup_printf(_("PI %u"), index);
}

static void
label_handle(EsPlanFrame *frame, const EsAlignmentDesign *design, guint index)
{
    const EsPi *pi = &g_array_index(design->pis, EsPi, index);
    g_autofree char *name = es_plan_name_pi(design, index);
    EsVec outward = { 0, 0 };

    for (guint other = index > 0 ? index - 1 : 1; other <= index + 1 && other < design->pis->len;
         other += 2) {
        EsVec from = g_array_index(design->pis, EsPi, other).at;

        outward =
            es_vec_add(outward, es_vec_from_heading(es_vec_heading(es_vec_sub(pi->at, from))));
    }
    es_plan_frame_label(frame, ES_RANK_FOCUS,
                        (EsLabel){ .text = name,
                                   .flags = ES_TEXT_BOLD,
                                   .color = frame->palette->lit,
                                   .at = pi->at,
                                   .side = outward,
                                   .optional = index != frame->focus.part });
}

void
es_plan_draw_handles(EsPlanFrame *frame, const EsAlignment *alignment)
{
    const EsAlignmentDesign *design = es_alignment_get_design(alignment);
    const EsPi *pis = (const EsPi *) design->pis->data;
    gboolean sketch = es_alignment_get_faults(alignment)->len > 0;
    GArray *shown = frame->indices;
    EsVec last = { INFINITY, INFINITY };

    g_array_set_size(shown, 0);
    for (guint i = 0; i < design->pis->len; i++) {
        if (sketch && i > 0)
            es_painter_trace_segment(&frame->painter, pis[i - 1].at, pis[i].at);
        if (es_box_contains(frame->window, pis[i].at) &&
            (i == frame->focus.part ||
             es_vec_distance(pis[i].at, last) * frame->scale > HANDLE_SPACING)) {
            last = pis[i].at;
            g_array_append_val(shown, i);
            g_array_append_val(frame->places, last);
        }
    }
    es_painter_stroke(&frame->painter, es_plan_frame_get_hairline(frame));
    es_plan_frame_flush_symbols(frame, ES_SYMBOL_SQUARE, 4.5, frame->palette->lit);

    for (guint i = 0; i < shown->len; i++) {
        guint index = g_array_index(shown, guint, i);

        if (index == frame->focus.part)
            es_painter_draw_symbols(&frame->painter, &pis[index].at, 1, ES_SYMBOL_DOT, 3.5,
                                    frame->palette->lit);
        /* The ends of a sound alignment have their key points' labels. */
        if (index == frame->focus.part ||
            (shown->len <= MAX_LABELLED && (sketch || (index > 0 && index + 1 < design->pis->len))))
            label_handle(frame, design, index);
    }
}
