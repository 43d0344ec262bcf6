/* Where a boundary meets itself. Spans are swept from west to east, and only those whose boxes
 * overlap are solved. */
#include "model/es-boundary.h"

#include "notation/es-format.h"

#include <glib/gi18n.h>

#define MOST_CROSSINGS 10
/* Of pairs solved. No real boundary comes near; a file made to take long does. */
#define MOST_PAIRS 200000

typedef struct {
    guint span;
    EsBox box;
    double from; /* along the boundary */
    double to;
} Piece;

typedef struct {
    EsBoundary *boundary;
    double tolerance;
    double perimeter;
    GArray *crossings;
} Sweep;

static int
compare_pieces(gconstpointer a, gconstpointer b)
{
    double first = ((const Piece *) a)->box.min.x;
    double second = ((const Piece *) b)->box.min.x;

    return (first > second) - (first < second);
}

static void
report(const Sweep *sweep, guint first, guint second, EsVec at)
{
    EsBoundary *boundary = sweep->boundary;
    guint one = g_array_index(boundary->vertices, EsVertex, first).side;
    guint other = g_array_index(boundary->vertices, EsVertex, second).side;
    EsStyle style = es_fault_style(boundary->unit);
    g_autofree char *northing = es_format_length(at.y, &style);
    g_autofree char *easting = es_format_length(at.x, &style);

    for (guint i = 0; i < boundary->faults->len; i++) {
        if (es_vec_distance(g_array_index(boundary->faults, EsFault, i).from, at) <
            sweep->tolerance)
            return;
    }
    if (one == other)
        es_faults_add(boundary->faults, one, at, at, _("Side %u crosses itself at N %s, E %s."),
                      one + 1, northing, easting);
    else
        es_faults_add(boundary->faults, other, at, at,
                      _("The boundary crosses itself: side %u meets side %u at N %s, E %s."),
                      one + 1, other + 1, northing, easting);
}

static gboolean
lies_on(const Sweep *sweep, const EsSpan *span, EsVec point)
{
    double s = es_element_project(span->element, point).s;

    s = CLAMP(s, MIN(span->from, span->to), MAX(span->from, span->to));
    return es_vec_distance(es_element_point(span->element, s, span->offset), point) <
           sweep->tolerance / 4;
}

/* For two spans on one line or curve: a place that they share, if they overlap. */
static gboolean
find_overlap(const Sweep *sweep, const EsSpan *a, const EsSpan *b, EsVec *at)
{
    const EsVec ends[] = { es_span_start(a), es_span_end(a), es_span_start(b), es_span_end(b) };

    for (guint i = 0; i < G_N_ELEMENTS(ends); i++) {
        *at = ends[i];
        if (lies_on(sweep, i < 2 ? b : a, ends[i]))
            return TRUE;
    }
    return FALSE;
}

/* Whether two spans that leave one corner lie on each other from there to their crossing. Sides
 * that meet at no angle do so when the corner is rounded, and the lens between them is nothing. */
static gboolean
is_cusp(const Sweep *sweep, const EsSpan *a, double a_end, const EsSpan *b, double b_end,
        const EsCrossing *crossing)
{
    EsVec on_a = es_element_point(a->element, (a_end + crossing->s) / 2, a->offset);
    EsVec on_b = es_element_point(b->element, (b_end + crossing->other) / 2, b->offset);

    return es_vec_distance(on_a, on_b) < sweep->tolerance;
}

/* Takes `length` off the end of a span that is at `end`. FALSE if nothing is left. */
static gboolean
trim(double *end, double other_end, double length)
{
    if (fabs(other_end - *end) <= length)
        return FALSE;
    *end += copysign(length, other_end - *end);
    return TRUE;
}

/* `first` comes before `second` in the boundary. */
static void
check_pair(const Sweep *sweep, const Piece *first, const Piece *second)
{
    EsSpan a = g_array_index(sweep->boundary->path, EsSpan, first->span);
    EsSpan b = g_array_index(sweep->boundary->path, EsSpan, second->span);
    double margin = 2 * sweep->tolerance;
    gboolean joined = second->from - first->to <= 2 * margin;
    gboolean closing = sweep->perimeter - second->to + first->from <= 2 * margin;
    EsVec at;

    /* Neighbours meet at their corner, and may overrun it by the tolerance. */
    if (joined && !(trim(&a.to, a.from, margin) && trim(&b.from, b.to, margin)))
        return;
    if (closing && !(trim(&a.from, a.to, margin) && trim(&b.to, b.from, margin)))
        return;

    g_array_set_size(sweep->crossings, 0);
    if (!es_span_cross_span(&a, &b, sweep->crossings)) {
        if (find_overlap(sweep, &a, &b, &at))
            report(sweep, first->span, second->span, at);
        return;
    }
    for (guint i = 0; i < sweep->crossings->len; i++) {
        const EsCrossing *crossing = &g_array_index(sweep->crossings, EsCrossing, i);

        if (!(joined && is_cusp(sweep, &a, a.to, &b, b.from, crossing)) &&
            !(closing && is_cusp(sweep, &a, a.from, &b, b.to, crossing)))
            report(sweep, first->span, second->span, crossing->at);
    }
}

static GArray *
list_pieces(Sweep *sweep)
{
    const GArray *path = sweep->boundary->path;
    GArray *pieces = g_array_sized_new(FALSE, FALSE, sizeof(Piece), path->len);

    for (guint i = 0; i < path->len; i++) {
        const EsSpan *span = &g_array_index(path, EsSpan, i);
        const EsElementSpec *spec = es_element_get_spec(span->element);
        Piece piece = { i, es_box_grow(es_span_bounds(span), sweep->tolerance), sweep->perimeter };

        sweep->perimeter += es_span_length(span);
        piece.to = sweep->perimeter;
        g_array_append_val(pieces, piece);
        if (spec->kind == ES_ELEMENT_ARC &&
            fabs(span->to - span->from) > 2 * G_PI / fabs(spec->curvature_start) + sweep->tolerance)
            report(sweep, i, i, es_span_start(span));
    }
    g_array_sort(pieces, compare_pieces);
    return pieces;
}

void
es_boundary_check_crossings(EsBoundary *self)
{
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
    Sweep sweep = { self, es_parcel_tolerance(self->unit), 0, crossings };
    g_autoptr(GArray) pieces = list_pieces(&sweep);
    guint pairs = 0;

    for (guint i = 0; i < pieces->len; i++) {
        const Piece *one = &g_array_index(pieces, Piece, i);

        for (guint j = i + 1; j < pieces->len; j++) {
            const Piece *other = &g_array_index(pieces, Piece, j);

            if (other->box.min.x > one->box.max.x)
                break;
            if (!es_box_overlaps(one->box, other->box))
                continue;
            if (self->faults->len >= MOST_CROSSINGS)
                return;
            if (++pairs > MOST_PAIRS) {
                es_faults_add(self->faults, 0, one->box.min, one->box.min, "%s",
                              _("The boundary is too intricate to check for crossings."));
                return;
            }
            check_pair(&sweep, one->span < other->span ? one : other,
                       one->span < other->span ? other : one);
        }
    }
}
