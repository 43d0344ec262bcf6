/* The kernel's one root finder: Newton's method, kept inside a bracket. */
#pragma once

#include <float.h>
#include <glib.h>
#include <math.h>

/* For the few functions of the inner loops, whose callbacks and vectors must not cost a call. */
#define ES_INLINE static inline __attribute__((always_inline))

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
    return (a < 0 && b > 0) || (a > 0 && b < 0);
}

/* The root between `below`, where the function is negative, and `above`, where it is positive;
 * they may be in either order. It ends with a Newton step of under 1e-10 of the bracket, which
 * leaves an error of about its square, or with a bracket one rounding wide. At the cap it sets
 * `capped`, if that is not NULL. */
ES_INLINE double
es_solve_from(EsSolveFunc func, gconstpointer data, double below, double above, double guess,
              gboolean *capped)
{
    double last = fabs(above - below);
    double before_last = last;
    const double close = 1e-10 * last;
    const double grain = DBL_EPSILON * (fabs(below) + fabs(above));
    double x = guess;

    for (int i = 0; i < ES_SOLVE_CAP; i++) {
        EsSlope at = func(x, data);
        double step = at.value / at.slope;

        if (at.value == 0)
            return x;
        below = at.value < 0 ? x : below;
        above = at.value < 0 ? above : x;

        double next = x - step;
        gboolean inside = (next - below) * (next - above) <= 0;

        if (fabs(step) <= close + grain)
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
    return x;
}

/* The same, from two ends at which the function's values differ in sign. */
ES_INLINE double
es_solve(EsSolveFunc func, gconstpointer data, double a, double at_a, double b, double at_b,
         gboolean *capped)
{
    double guess = a + (b - a) * (at_a / (at_a - at_b));

    return es_solve_from(func, data, at_a < at_b ? a : b, at_a < at_b ? b : a, guess, capped);
}
