/* Every length of a curve is its radius times a function of its angle, so the ratio of two lengths
 * fixes the angle. Each ratio rises or falls throughout, or on each side of one known peak. */
#include "sheets/cogo/es-arc-elements.h"

#include "geometry/es-degrees.h"
#include "geometry/es-element.h"

/* Nearer than this to 0° or to its upper limit, an angle makes no curve. */
#define LEAST_DELTA 1e-7
/* A ratio this near its peak is at it: a chord typed as twice the radius is a half circle. */
#define PEAK_TOLERANCE 1e-15
/* Enough to halve 360° down to the last bit of LEAST_DELTA. */
#define HALVINGS 90

double
es_arc_get(EsArc self, EsArcElement element)
{
    double sine = es_sin_degrees(self.delta / 2);
    double cosine = es_cos_degrees(self.delta / 2);
    /* 1 − cos, with no digits lost on a flat curve. */
    double versine = 2 * pow(es_sin_degrees(self.delta / 4), 2);

    switch (element) {
    case ES_ARC_DELTA:
        return self.delta;
    case ES_ARC_RADIUS:
        return self.radius;
    case ES_ARC_LENGTH:
        return self.radius * es_radians(self.delta);
    case ES_ARC_CHORD:
        return 2 * self.radius * sine;
    case ES_ARC_TANGENT:
        return self.radius * sine / cosine;
    case ES_ARC_EXTERNAL:
        return self.radius * versine / cosine;
    default:
        return self.radius * versine;
    }
}

gboolean
es_arc_has_pi(EsArc self)
{
    return self.delta <= 180 - LEAST_DELTA;
}

static gboolean
is_pair(EsArcElement a, EsArcElement b, EsArcElement one, EsArcElement other)
{
    return (a == one && b == other) || (a == other && b == one);
}

static double
most_delta(EsArcElement a, EsArcElement b)
{
    gboolean needs_pi =
        a == ES_ARC_TANGENT || a == ES_ARC_EXTERNAL || b == ES_ARC_TANGENT || b == ES_ARC_EXTERNAL;

    return (needs_pi ? 180 : 360) - LEAST_DELTA;
}

/* Where the ratio of two lengths turns back; the largest angle where it never does. */
static double
peak_delta(EsArcElement a, EsArcElement b)
{
    if (is_pair(a, b, ES_ARC_RADIUS, ES_ARC_CHORD))
        return 180;
    /* The root of tan(Δ / 4) = Δ / 2, in radians. */
    if (is_pair(a, b, ES_ARC_LENGTH, ES_ARC_MIDDLE_ORDINATE))
        return es_degrees(2 * 2.3311223704144226);
    if (is_pair(a, b, ES_ARC_TANGENT, ES_ARC_MIDDLE_ORDINATE))
        return es_degrees(2 * acos((sqrt(5) - 1) / 2));
    return most_delta(a, b);
}

static EsArc
with_delta(EsArcGiven length, double delta)
{
    return (EsArc){ length.value / es_arc_get((EsArc){ 1, delta }, length.element), delta };
}

/* By how much the curve of this angle that has `a` overshoots `b`, as a share of `b`. */
static double
excess(EsArcGiven a, EsArcGiven b, double delta)
{
    return es_arc_get(with_delta(a, delta), b.element) / b.value - 1;
}

static gboolean
bisect(EsArcGiven a, EsArcGiven b, double low, double high, EsArc *curve)
{
    double at_low = excess(a, b, low);

    if (!(at_low * excess(a, b, high) < 0))
        return FALSE;
    for (int i = 0; i < HALVINGS; i++) {
        double middle = (low + high) / 2;

        if (excess(a, b, middle) * at_low >= 0)
            low = middle;
        else
            high = middle;
    }
    *curve = with_delta(a, low);
    return curve->radius <= ES_MAX_LENGTH;
}

guint
es_arc_solve(EsArcGiven a, EsArcGiven b, EsArc curves[2])
{
    EsArcGiven first = a.element < b.element ? a : b;
    EsArcGiven second = a.element < b.element ? b : a;
    double most = most_delta(a.element, b.element);
    double peak = peak_delta(a.element, b.element);
    guint count = 0;

    if (first.element == ES_ARC_DELTA) {
        curves[0] = with_delta(second, first.value);
        return first.value >= LEAST_DELTA && first.value <= most &&
               curves[0].radius <= ES_MAX_LENGTH;
    }
    if (peak < most && fabs(excess(first, second, peak)) < PEAK_TOLERANCE) {
        curves[0] = with_delta(first, peak);
        return 1;
    }
    count += bisect(first, second, LEAST_DELTA, peak, &curves[count]);
    count += bisect(first, second, peak, most, &curves[count]);
    return count;
}

void
es_arc_get_range(EsArcGiven given, EsArcElement element, double *least, double *most)
{
    double limit = most_delta(given.element, element);
    const double deltas[] = { LEAST_DELTA, peak_delta(given.element, element), limit };

    *least = 0;
    if (element == ES_ARC_DELTA) {
        *most = round(limit);
    } else if (given.element == ES_ARC_DELTA) {
        *most = given.value <= limit ? (double) INFINITY : 0;
    } else {
        *least = INFINITY;
        *most = 0;
        for (guint i = 0; i < G_N_ELEMENTS(deltas); i++) {
            double value = es_arc_get(with_delta(given, deltas[i]), element);

            *least = MIN(*least, value);
            *most = MAX(*most, value);
        }
        if (*most > given.value * 1e6)
            *most = INFINITY;
    }
}
