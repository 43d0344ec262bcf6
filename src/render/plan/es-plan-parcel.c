#include "notation/es-format.h"
#include "render/plan/es-plan-frame.h"

/* In device units: the least width in which a parcel shows each. */
#define ROOM_FOR_NAME 28
#define ROOM_FOR_AREA 90

#define MAX_NUMBERED_CORNERS 60

static int
compare_doubles_cb(gconstpointer a, gconstpointer b)
{
    double first = *(const double *) a;
    double second = *(const double *) b;

    return (first > second) - (first < second);
}

/* The middle of the widest stretch inside `outline` along the middle of `box`, and its width. A
 * centroid would lie outside a strip that bends. */
static double
find_inside(const GArray *outline, EsBox box, EsVec *inside)
{
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(double));
    double y = es_rectangle_middle(box).y;
    double widest = 0;

    for (guint i = 0; i < outline->len; i++) {
        EsVec a = g_array_index(outline, EsVec, i);
        EsVec b = g_array_index(outline, EsVec, (i + 1) % outline->len);

        if ((a.y < y) != (b.y < y)) {
            double x = a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);

            g_array_append_val(cuts, x);
        }
    }
    g_array_sort(cuts, compare_doubles_cb);
    for (guint i = 0; i + 1 < cuts->len; i += 2) {
        double from = MAX(g_array_index(cuts, double, i), box.min.x);
        double to = MIN(g_array_index(cuts, double, i + 1), box.max.x);

        if (to - from > widest) {
            widest = to - from;
            *inside = es_vec((from + to) / 2, y);
        }
    }
    return widest;
}

static void
label_parcel(EsPlanFrame *frame, const EsParcel *parcel, EsBox bounds, gboolean lit)
{
    const GArray *path = es_parcel_get_path(parcel);
    EsBox seen = {
        { MAX(bounds.min.x, frame->window.min.x), MAX(bounds.min.y, frame->window.min.y) },
        { MIN(bounds.max.x, frame->window.max.x), MIN(bounds.max.y, frame->window.max.y) },
    };
    EsVec inside = es_rectangle_middle(seen);

    if (!lit && es_rectangle_size(seen).x * frame->scale < ROOM_FOR_NAME)
        return;
    for (guint i = 0; i < path->len; i++)
        es_span_flatten(&g_array_index(path, EsSpan, i), frame->window, 2 / frame->scale,
                        frame->places);
    double room = find_inside(frame->places, seen, &inside) * frame->scale;
    g_array_set_size(frame->places, 0);
    if (room == 0)
        return;

    g_autoptr(GString) text = g_string_new(es_parcel_get_name(parcel));
    if (room >= ROOM_FOR_AREA && es_parcel_get_faults(parcel)->len == 0) {
        g_autofree char *area = es_format_area(es_parcel_get_area(parcel), &frame->style);

        g_string_append_printf(text, "\n%s %s", area, es_unit_area_symbol(frame->style.unit));
    }
    es_plan_frame_label(frame, lit ? ES_RANK_FOCUS : ES_RANK_RESULT,
                        (EsLabel){ .text = text->str,
                                   .flags = ES_TEXT_CENTERED | (lit ? ES_TEXT_BOLD : 0),
                                   .color = frame->palette->roles[ES_ROLE_SHADED],
                                   .at = inside,
                                   .centered = TRUE,
                                   .optional = !lit });
}

static void
draw_corners(EsPlanFrame *frame, const EsParcel *parcel)
{
    const GArray *path = es_parcel_get_path(parcel);
    guint count = es_parcel_get_design(parcel)->sides->len;
    EsVec at;

    for (guint i = 0; i < path->len; i++)
        if (es_parcel_get_side_of(parcel, i) == frame->focus.part)
            es_painter_trace_span(&frame->painter, &g_array_index(path, EsSpan, i));
    es_painter_stroke(&frame->painter, es_palette_get_pen(frame->palette, ES_ROLE_ANSWER, TRUE));

    for (guint i = 0; i < count; i++) {
        if (!es_parcel_get_corner(parcel, i, &at) || !es_box_contains(frame->window, at))
            continue;

        g_autofree char *number = g_strdup_printf("%u", i + 1);
        g_array_append_val(frame->places, at);
        if (frame->places->len <= MAX_NUMBERED_CORNERS)
            es_plan_frame_label(frame, ES_RANK_FOCUS,
                                (EsLabel){ .text = number,
                                           .flags = ES_TEXT_BOLD,
                                           .color = frame->palette->lit,
                                           .at = at,
                                           .optional = TRUE });
    }
    es_plan_frame_flush_symbols(frame, ES_SYMBOL_SQUARE, 3.5, frame->palette->lit);
}

void
es_plan_draw_parcel(EsPlanFrame *frame, const EsParcel *parcel)
{
    const GArray *path = es_parcel_get_path(parcel);
    const GArray *faults = es_parcel_get_faults(parcel);
    gboolean lit = es_plan_frame_has_focus(frame, ES_ITEM_PARCEL, es_parcel_get_name(parcel));
    EsBox bounds = es_path_bounds(path);

    if (!lit && !es_box_overlaps(bounds, frame->window))
        return;

    if (lit && faults->len == 0)
        es_painter_shade(&frame->painter, path, ES_ROLE_ANSWER, TRUE);
    es_painter_trace_path(&frame->painter, path);
    es_painter_stroke(&frame->painter,
                      (EsPen){ frame->palette->roles[ES_ROLE_SHADED],
                               (lit ? 2 : 1.3) * frame->palette->weight, ES_DASH_SOLID });
    if (lit)
        draw_corners(frame, parcel);
    if (es_box_overlaps(bounds, frame->window))
        label_parcel(frame, parcel, bounds, lit);
    /* One that is only begun is not yet wrong. */
    if (es_parcel_get_design(parcel)->sides->len > 2)
        es_plan_frame_draw_faults(frame, faults);
}
