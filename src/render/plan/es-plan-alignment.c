/* An alignment's centerline and named offsets. */
#include "notation/es-format.h"
#include "render/plan/es-plan-frame.h"

/* In device units. */
#define FLATNESS 0.15
#define LABEL_REACH 60     /* how far either way a name may lie along its line */
#define SHORTEST_STROKE 3  /* vertices closer than this are passed over, where elements are tiny */
#define TINY_ELEMENT 6     /* on average; below it spirals are not told from the rest */
#define NEAREST_OFFSET 3   /* any closer, it would only thicken the centerline */
#define ROOM_FOR_OFFSET 12 /* to be named */

typedef enum {
    TRACE_ALL,
    TRACE_SPIRALS,
    TRACE_OTHERS,
} Trace;

static gboolean
is_spiral(const EsElement *element)
{
    return es_element_get_spec(element)->kind > ES_ELEMENT_ARC;
}

static void
flush_polyline(EsPlanFrame *frame, guint count, double spacing)
{
    EsVec *points = (EsVec *) frame->places->data;
    guint kept = 0;

    for (guint i = 0; i < count; i++) {
        EsVec at = es_camera_to_device(&frame->painter.camera, points[i]);

        if (kept == 0 || i == count - 1 || es_vec_distance(at, points[kept - 1]) > spacing)
            points[kept++] = at;
    }
    if (kept > 1)
        es_painter_trace_device(&frame->painter, points, kept);
    g_array_remove_range(frame->places, 0, count);
}

/* Elements that meet make one polyline, so that dashes run on and cairo joins them cheaply. */
static void
trace_elements(EsPlanFrame *frame, const EsChain *chain, const GArray *seen, double offset,
               Trace which, double spacing)
{
    GArray *places = frame->places;

    for (guint i = 0; i < seen->len; i++) {
        EsSpan span =
            es_span_whole(es_chain_get_element(chain, g_array_index(seen, guint, i)), offset);
        guint joint = places->len;

        if (which != TRACE_ALL && is_spiral(span.element) != (which == TRACE_SPIRALS))
            continue;
        es_span_flatten(&span, frame->window, FLATNESS / frame->scale, places);
        if (joint > 0 && es_vec_distance(g_array_index(places, EsVec, joint - 1),
                                         g_array_index(places, EsVec, joint)) > 1 / frame->scale)
            flush_polyline(frame, joint, spacing);
    }
    flush_polyline(frame, places->len, spacing);
}

/* A place in view on the alignment at `offset`, about `share` of the way through what is seen. */
static gboolean
find_label_place(const EsPlanFrame *frame, const EsChain *chain, const GArray *seen, double offset,
                 double share, EsLabel *label)
{
    EsBox inner = es_camera_get_window(&frame->painter.camera, -30);
    double from = 0;
    double to = 0;
    double unused = 0;

    es_plan_find_stretch(frame, chain, g_array_index(seen, guint, 0), &from, &unused);
    es_plan_find_stretch(frame, chain, g_array_index(seen, guint, seen->len - 1), &unused, &to);
    for (int step = 0; step < 40; step++) {
        double distance = from + (to - from) * fmod(share + step * 0.025, 1);

        label->at = es_chain_point(chain, distance, offset);
        if (es_box_contains(inner, label->at)) {
            EsVec ahead = es_vec_from_heading(es_chain_heading(chain, distance));

            label->side = es_vec_scale(es_vec_right(ahead), offset > 0 ? 1 : -1);
            label->along = es_vec_scale(ahead, LABEL_REACH / frame->scale);
            label->aligned = TRUE;
            return TRUE;
        }
    }
    return FALSE;
}

static void
draw_offsets(EsPlanFrame *frame, const EsAlignment *alignment, const GArray *seen, double spacing)
{
    const GArray *offsets = es_alignment_get_design(alignment)->offsets;
    const EsChain *chain = es_alignment_get_chain(alignment);
    EsPen pen = es_palette_get_pen(frame->palette, ES_ROLE_OFFSET, FALSE);

    for (guint i = 0; i < offsets->len; i++) {
        const EsNamedOffset *named = &g_array_index(offsets, EsNamedOffset, i);
        double apart = fabs(named->offset) * frame->scale;
        EsLabel label = { .color = pen.color, .optional = TRUE };

        if (apart >= NEAREST_OFFSET)
            trace_elements(frame, chain, seen, named->offset, TRACE_ALL, spacing);
        if (apart >= NEAREST_OFFSET &&
            find_label_place(frame, chain, seen, named->offset, 0.8 + 0.03 * i, &label)) {
            g_autofree char *offset = es_format_offset(named->offset, &frame->style);
            g_autofree char *text = g_strdup_printf("%s (%s)", named->name, offset);

            label.text = text;
            label.optional = apart < ROOM_FOR_OFFSET;
            es_plan_frame_label(frame, ES_RANK_RESULT, label);
        }
    }
    pen.width *= 0.75;
    es_painter_stroke(&frame->painter, pen);
}

static void
draw_centerline(EsPlanFrame *frame, const EsChain *chain, const GArray *seen, double spacing,
                double weight)
{
    EsPen pen = es_palette_get_pen(frame->palette, ES_ROLE_CENTERLINE, FALSE);
    EsPen spiral = es_palette_get_pen(frame->palette, ES_ROLE_SPIRAL, FALSE);

    pen.width *= weight;
    spiral.width *= weight;
    trace_elements(frame, chain, seen, 0, spacing > 0 ? TRACE_ALL : TRACE_OTHERS, spacing);
    es_painter_stroke(&frame->painter, pen);
    if (spacing == 0) {
        trace_elements(frame, chain, seen, 0, TRACE_SPIRALS, 0);
        es_painter_stroke(&frame->painter, spiral);
    }
}

static void
draw_lit_leg(EsPlanFrame *frame, const EsAlignment *alignment)
{
    guint element = 0;
    guint count = 0;

    if (es_alignment_get_design(alignment)->legs->len == 0 || frame->focus.part == ES_NO_PART ||
        !es_alignment_find_part(alignment, frame->focus.part, &element, &count))
        return;

    EsSpan span =
        es_span_whole(es_chain_get_element(es_alignment_get_chain(alignment), element), 0);
    es_painter_trace_span(&frame->painter, &span);
    es_painter_stroke(&frame->painter, es_palette_get_pen(frame->palette, ES_ROLE_SPIRAL, TRUE));
}

static void
draw_chain(EsPlanFrame *frame, const EsAlignment *alignment, gboolean lit)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    double element_size = es_chain_get_length(chain) / es_chain_get_count(chain) * frame->scale;
    double spacing = element_size < TINY_ELEMENT ? SHORTEST_STROKE : 0;
    gboolean sound = es_alignment_get_faults(alignment)->len == 0;
    GArray *seen = frame->indices;
    EsLabel name = { .text = es_alignment_get_name(alignment),
                     .flags = ES_TEXT_BOLD,
                     .size = ES_LABEL_SIZE,
                     .color = lit ? frame->palette->lit : frame->palette->text,
                     .optional = !lit && es_chain_get_length(chain) * frame->scale < 150 };

    g_array_set_size(seen, 0);
    es_chain_search(chain, es_box_grow(frame->window, es_plan_find_widest_offset(alignment)), seen);
    if (seen->len == 0)
        return;

    draw_offsets(frame, alignment, seen, spacing);
    draw_centerline(frame, chain, seen, spacing, lit ? 1 : 0.8);
    if (lit)
        draw_lit_leg(frame, alignment);
    /* The stations of an alignment with a fault would be those of a sketch. */
    if (sound) {
        es_plan_draw_stations(frame, alignment, seen);
        es_plan_draw_key_points(frame, alignment);
    }
    if (find_label_place(frame, chain, seen, 0, 0.1, &name))
        es_plan_frame_label(frame, ES_RANK_NAME, name);
}

void
es_plan_draw_alignment(EsPlanFrame *frame, const EsAlignment *alignment)
{
    gboolean lit =
        es_plan_frame_has_focus(frame, ES_ITEM_ALIGNMENT, es_alignment_get_name(alignment));

    es_plan_draw_tangents(frame, alignment);
    if (es_alignment_get_chain(alignment) != NULL) {
        draw_chain(frame, alignment, lit);
        es_plan_frame_draw_faults(frame, es_alignment_get_faults(alignment));
    }
    if (lit)
        es_plan_draw_handles(frame, alignment);
}
