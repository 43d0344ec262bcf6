/* Paths, and the measures of a span. */
#include "geometry/es-bow.h"
#include "geometry/es-quadrature.h"

typedef struct {
    const EsBow *bow;
    EsVec pole;
} Sweep;

EsSpan
es_span_whole(EsElement *element, double offset)
{
    return (EsSpan){ element, 0, element->spec.length, offset };
}

static void
clear_span_cb(gpointer data)
{
    es_element_unref(((EsSpan *) data)->element);
}

GArray *
es_path_new(void)
{
    GArray *path = g_array_new(FALSE, FALSE, sizeof(EsSpan));

    g_array_set_clear_func(path, clear_span_cb);
    return path;
}

void
es_path_append(GArray *path, EsSpan span)
{
    es_element_ref(span.element);
    g_array_append_val(path, span);
}

void
es_path_append_segment(GArray *path, EsVec from, EsVec to)
{
    g_autoptr(EsElement) segment = es_element_new_segment(from, to);

    es_path_append(path, es_span_whole(segment, 0));
}

EsVec
es_span_start(const EsSpan *span)
{
    return es_element_point(span->element, span->from, span->offset);
}

EsVec
es_span_end(const EsSpan *span)
{
    return es_element_point(span->element, span->to, span->offset);
}

gboolean
es_span_is_regular(const EsSpan *span)
{
    /* An offset of exactly the radius may miss the center by the rounding of 1 / R. */
    const double least_speed = 4 * DBL_EPSILON;
    const EsBow *bow = NULL;
    EsBowIter iter;

    es_bow_iter_init(&iter, span);
    while ((bow = es_bow_iter_next(&iter)) != NULL) {
        if (es_place_speed(&bow->from, span->offset) <= least_speed ||
            es_place_speed(&bow->to, span->offset) <= least_speed)
            return FALSE;
    }
    return TRUE;
}

double
es_span_length(const EsSpan *span)
{
    const EsBow *bow = NULL;
    EsBowIter iter;
    double length = 0;

    if (span->offset == 0)
        return fabs(span->to - span->from);
    es_bow_iter_init(&iter, span);
    while ((bow = es_bow_iter_next(&iter)) != NULL) {
        const EsElement *element = span->element;
        double end = element->spec.length;
        double turn = es_law_turn(&element->law, CLAMP(bow->to.s, 0, end)) -
                      es_law_turn(&element->law, CLAMP(bow->from.s, 0, end));

        length += fabs(bow->to.s - bow->from.s + span->offset * turn);
    }
    return length;
}

EsBox
es_span_bounds(const EsSpan *span)
{
    static const EsVec axes[] = { { 1, 0 }, { 0, 1 } };
    EsBox box = es_box_add(ES_BOX_EMPTY, es_span_start(span));
    const EsBow *bow = NULL;
    EsBowIter iter;
    EsPlace extreme;

    es_bow_iter_init(&iter, span);
    while ((bow = es_bow_iter_next(&iter)) != NULL) {
        box = es_box_add(box, es_bow_ground(bow, &bow->to));
        for (guint i = 0; i < G_N_ELEMENTS(axes); i++) {
            if (es_bow_find_parallel(bow, axes[i], &extreme, NULL))
                box = es_box_add(box, es_bow_ground(bow, &extreme));
        }
    }
    return box;
}

EsBox
es_path_bounds(const GArray *path)
{
    EsBox box = ES_BOX_EMPTY;

    for (guint i = 0; i < path->len; i++)
        box = es_box_union(box, es_span_bounds(&g_array_index(path, EsSpan, i)));
    return box;
}

/* The rate at which the line from the pole to the offset curve sweeps area. */
static double
swept_cb(double s, gconstpointer data)
{
    const Sweep *sweep = data;
    double offset = sweep->bow->offset;
    EsPlace place = es_element_place(sweep->bow->element, s);
    EsVec arm = es_vec_sub(es_place_offset(&place, offset), sweep->pole);

    return es_vec_cross(arm, place.tangent) * es_place_speed(&place, offset) / 2;
}

/* Piece by piece, since on each the integrand is all but a polynomial of low degree. */
static double
swept_area(const Sweep *sweep)
{
    const EsBow *bow = sweep->bow;
    const EsElement *element = bow->element;
    double from = MIN(bow->from.s, bow->to.s);
    double to = MAX(bow->from.s, bow->to.s);
    double area = 0;

    for (guint i = 1; i < element->piece_count; i++) {
        double border = i / element->pieces_per_unit;

        if (border > from && border < to) {
            area += es_integrate(swept_cb, sweep, from, border);
            from = border;
        }
    }
    area += es_integrate(swept_cb, sweep, from, to);
    return bow->from.s <= bow->to.s ? area : -area;
}

double
es_span_chord_area(const EsSpan *span)
{
    EsBowIter iter;
    Sweep sweep;
    double area = 0;

    if (span->element->piece_count == 0)
        return 0;
    es_bow_iter_init(&iter, span);
    sweep.bow = es_bow_iter_next(&iter);
    sweep.pole = es_place_offset(&sweep.bow->from, span->offset);
    for (; sweep.bow != NULL; sweep.bow = es_bow_iter_next(&iter))
        area += swept_area(&sweep);
    return area;
}

/* A point of a span from a nearby origin, without the rounding of large coordinates. */
static EsVec
point_from(const EsSpan *span, double s, EsVec origin)
{
    EsPlace place = es_element_place(span->element, s);

    return es_vec_add(es_vec_sub(span->element->spec.start, origin),
                      es_place_offset(&place, span->offset));
}

double
es_path_area(const GArray *path)
{
    if (path->len == 0)
        return 0;

    const EsSpan *spans = &g_array_index(path, EsSpan, 0);
    const EsSpan *last = &spans[path->len - 1];
    EsVec origin = es_span_start(spans);
    EsVec previous = point_from(last, last->to, origin);
    double area = 0;

    for (const EsSpan *span = spans; span <= last; span++) {
        EsVec start = point_from(span, span->from, origin);
        EsVec end = point_from(span, span->to, origin);

        area += (es_vec_cross(previous, start) + es_vec_cross(start, end)) / 2;
        area += es_span_chord_area(span);
        previous = end;
    }
    return area;
}
