/* The kernel's one root finder: Newton's method, kept inside a bracket. */
#pragma once

#include "geometry/es-machine.h"

#include <float.h>
#include <glib.h>
#include <math.h>

typedef struct {
    double value;
    double slope; /* NAN if it is not known: the bracket is then halved */
} EsSlope;

typedef EsSlope (*EsSolveFunc)(double x, gconstpointer data);

/* Halving alone ends in 52 steps, and Newton's steps are taken only while they shrink. */
#define ES_SOLVE_CAP 200

static inline gboolean
es_signs_differ(double a, double b)
{
    return copysign(1, a) * b < 0 && fabs(a) > 0;
}

/* The root between `below`, where the function is negative, and `above`, where it is positive;
 * they may be in either order. It ends with a bracket one rounding wide, or with a Newton step so
 * short that it leaves an error of under 1e-13 of the bracket. At the cap it sets `capped`, or
 * warns if that is NULL. */
ES_INLINE double
es_solve_from(EsSolveFunc func, gconstpointer data, double below, double above, double guess,
              gboolean *capped)
{
    double last = fabs(above - below);
    double before_last = last;
    const double width = last;
    const double grain = DBL_EPSILON * (fabs(below) + fabs(above));
    double x = guess;

    for (int i = 0; i < ES_SOLVE_CAP; i++) {
        EsSlope at = func(x, data);
        double step = at.value / at.slope;

        if (G_UNLIKELY(at.value == 0))
            return x;
        below = at.value < 0 ? x : below;
        above = at.value < 0 ? above : x;

        double next = x - step;
        gboolean inside = (next - below) * (next - above) <= 0;

        /* A step a thousandth of the last shows that the next would be a millionth of this. */
        if (fabs(step) <= MAX(MIN(1e-3 * last, 1e-7 * width), 1e-13 * width + grain))
            return inside ? next : x;
        if (!inside || fabs(step) > before_last / 2) {
            next = (below + above) / 2;
            if (fabs(above - below) <= grain)
                return next;
        }
        before_last = last;
        last = fabs(next - x);
        x = next;
    }
    if (capped != NULL)
        *capped = TRUE;
    else
        g_warning("A root was not found in %d steps", ES_SOLVE_CAP);
    return x;
}

/* The root of the parabola that has both values, and the slope at a. It is all but exact for the
 * heading of a clothoid, and for a gap beside a tangency, where a straight line is at its worst. */
static inline double
es_guess_root(double a, EsSlope at_a, double b, double at_b)
{
    double rise = isnan(at_a.slope) ? at_b - at_a.value : at_a.slope * (b - a);
    double bow = at_b - at_a.value - rise;
    double root = copysign(sqrt(rise * rise - 4 * bow * at_a.value), at_b);
    double share = -2 * at_a.value / (rise + root);

    return a + (b - a) * (share >= 0 && share <= 1 ? share : 0.5);
}

/* As es_solve_from, between two ends at which the function's values differ in sign. The slope at a
 * is only for the first guess. */
ES_INLINE double
es_solve(EsSolveFunc func, gconstpointer data, double a, EsSlope at_a, double b, double at_b,
         gboolean *capped)
{
    return es_solve_from(func, data, at_b > 0 ? a : b, at_b > 0 ? b : a,
                         es_guess_root(a, at_a, b, at_b), capped);
}
