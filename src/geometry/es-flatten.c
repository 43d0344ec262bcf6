/* A span as a polyline. Bows are halved only where they straddle the window's edge. */
#include "geometry/es-bow.h"

/* Coordinates resolve nothing finer, and it bounds the halving at about 30 levels. */
#define FINEST_TOLERANCE 1e-10
#define MAX_DEPTH 48
#define MAX_CHORDS_PER_BOW 32768

typedef struct {
    EsBox window;
    double tolerance;
    GArray *points;
    gboolean capped;
} Flattening;

static guint
count_chords(Flattening *self, const EsBow *bow)
{
    double count = ceil(sqrt(es_bow_arc_sag(bow) / self->tolerance));

    if (count <= MAX_CHORDS_PER_BOW)
        return (guint) MAX(count, 1);
    self->capped = TRUE;
    return MAX_CHORDS_PER_BOW;
}

static void
append_chords(Flattening *self, const EsBow *bow, guint count)
{
    double step = (bow->to.s - bow->from.s) / count;
    guint first = self->points->len;

    g_array_set_size(self->points, first + count);

    EsVec *points = &g_array_index(self->points, EsVec, first);

    for (guint i = 1; i < count; i++)
        points[i - 1] = es_element_point(bow->element, bow->from.s + step * i, bow->offset);
    points[count - 1] = es_bow_ground(bow, &bow->to);
}

static void
flatten_bow(Flattening *self, const EsBow *bow, int depth)
{
    EsBox hull = es_bow_hull(bow);
    EsBow first;
    EsBow second;

    if (!es_box_overlaps(hull, self->window) || !(es_bow_sag(bow) > self->tolerance)) {
        append_chords(self, bow, 1);
    } else if (depth == MAX_DEPTH || (es_box_contains(self->window, hull.min) &&
                                      es_box_contains(self->window, hull.max))) {
        append_chords(self, bow, count_chords(self, bow));
    } else {
        es_bow_halve(bow, &first, &second);
        flatten_bow(self, &first, depth + 1);
        flatten_bow(self, &second, depth + 1);
    }
}

gboolean
es_span_flatten(const EsSpan *span, EsBox window, double tolerance, GArray *points)
{
    Flattening self = { window, fmax(tolerance, FINEST_TOLERANCE), points, FALSE };
    EsVec start = es_span_start(span);
    const EsBow *bow = NULL;
    EsBowIter iter;

    g_array_append_val(points, start);
    es_bow_iter_init(&iter, span);
    while ((bow = es_bow_iter_next(&iter)) != NULL)
        flatten_bow(&self, bow, 0);
    return !self.capped && tolerance >= FINEST_TOLERANCE;
}
