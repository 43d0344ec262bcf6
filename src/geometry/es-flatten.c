/* A span as a polyline. Legs are halved only where they straddle the window's edge. */
#include "geometry/es-leg.h"

/* Coordinates resolve nothing finer, and it bounds the halving at about 30 levels. */
#define FINEST_TOLERANCE 1e-10
#define MAX_DEPTH 48
#define MAX_CHORDS_PER_LEG 32768

typedef struct {
    EsBox window;
    double tolerance;
    GArray *points;
    gboolean capped;
} Flattening;

static guint
count_chords(Flattening *self, const EsLeg *leg)
{
    double count = ceil(sqrt(es_leg_arc_sag(leg) / self->tolerance));

    if (count <= MAX_CHORDS_PER_LEG)
        return (guint) MAX(count, 1);
    self->capped = TRUE;
    return MAX_CHORDS_PER_LEG;
}

static void
append_chords(Flattening *self, const EsLeg *leg, guint count)
{
    double step = (leg->to.s - leg->from.s) / count;
    guint first = self->points->len;

    g_array_set_size(self->points, first + count);

    EsVec *points = &g_array_index(self->points, EsVec, first);

    for (guint i = 1; i < count; i++)
        points[i - 1] = es_element_point(leg->element, leg->from.s + step * i, leg->offset);
    points[count - 1] = es_leg_ground(leg, &leg->to);
}

static void
flatten_leg(Flattening *self, const EsLeg *leg, int depth)
{
    EsBox hull = es_leg_hull(leg);
    EsLeg first;
    EsLeg second;

    if (!es_box_overlaps(hull, self->window) || !(es_leg_sag(leg) > self->tolerance)) {
        append_chords(self, leg, 1);
    } else if (depth == MAX_DEPTH || (es_box_contains(self->window, hull.min) &&
                                      es_box_contains(self->window, hull.max))) {
        append_chords(self, leg, count_chords(self, leg));
    } else {
        es_leg_halve(leg, &first, &second);
        flatten_leg(self, &first, depth + 1);
        flatten_leg(self, &second, depth + 1);
    }
}

gboolean
es_span_flatten(const EsSpan *span, EsBox window, double tolerance, GArray *points)
{
    Flattening self = { window, fmax(tolerance, FINEST_TOLERANCE), points, FALSE };
    EsVec start = es_span_start(span);
    const EsLeg *leg = NULL;
    EsLegIter iter;

    g_array_append_val(points, start);
    es_leg_iter_init(&iter, span);
    while ((leg = es_leg_iter_next(&iter)) != NULL)
        flatten_leg(&self, leg, 0);
    return !self.capped && tolerance >= FINEST_TOLERANCE;
}
