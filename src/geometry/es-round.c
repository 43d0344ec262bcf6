#include "geometry/es-round.h"

#include <glib.h>
#include <math.h>

/* Keeps a limit that is round but for its last digits from falling to the next step. */
#define ROUNDING_SLACK (1 + 1e-9)

static const double coarse_steps[] = { 1, 2, 5 };
static const double fine_steps[] = { 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10 };

static double
get_decade(double value)
{
    return pow(10, floor(log10(value)));
}

static double
round_down_among(double limit, const double *steps, guint n_steps)
{
    double decade = get_decade(limit * ROUNDING_SLACK);
    guint i = n_steps - 1;

    while (i > 0 && steps[i] * decade > limit * ROUNDING_SLACK)
        i--;
    return steps[i] * decade;
}

double
es_round_down(double limit)
{
    return round_down_among(limit, coarse_steps, G_N_ELEMENTS(coarse_steps));
}

double
es_round_down_finely(double limit)
{
    return round_down_among(limit, fine_steps, G_N_ELEMENTS(fine_steps));
}

double
es_round_up_finely(double limit)
{
    double decade = get_decade(limit);
    guint i = 0;

    while (i + 1 < G_N_ELEMENTS(fine_steps) && fine_steps[i] * decade * ROUNDING_SLACK < limit)
        i++;
    return fine_steps[i] * decade;
}
