#include "model/es-pi-curve.h"

/* π³⁰ / 30! is 3e-18. */
#define MOST_TERMS 32
#define HALVINGS 44

/* x + iy = l Σ (iθ)ⁿ / (n! (2n + 1)). Only the end is wanted, many times over, which this gives in
 * a small part of the time that making an element takes. */
EsVec
es_pi_curve_spiral_end(double radius, double length)
{
    double turn = length / (2 * radius);
    EsVec power = { length, 0 };
    EsVec sum = power;

    for (int n = 1; n < MOST_TERMS && fabs(power.x + power.y) > 1e-18 * length; n++) {
        power = es_vec_scale(es_vec(-power.y, power.x), turn / n);
        sum = es_vec_step(sum, power, 1.0 / (2 * n + 1));
    }
    return sum;
}

double
es_pi_curve_arc_length(const EsPiCurve *self)
{
    return self->radius * self->delta - (self->spiral_in + self->spiral_out) / 2;
}

/* Where a spiral moves the arc's PC to: k along the tangent, and p in from it. */
static EsVec
shift(double radius, double length)
{
    double turn = length / (2 * radius);
    double half = sin(turn / 2);

    return es_vec_sub(es_pi_curve_spiral_end(radius, length),
                      es_vec(radius * sin(turn), 2 * radius * half * half));
}

EsReach
es_pi_curve_reach(const EsPiCurve *self)
{
    EsVec in = shift(self->radius, self->spiral_in);
    EsVec out = shift(self->radius, self->spiral_out);
    double slope = tan(self->delta / 2);
    double skew = in.y == out.y ? 0 : (out.y - in.y) / sin(self->delta);

    return (EsReach){ in.x + (self->radius + in.y) * slope + skew,
                      out.x + (self->radius + out.y) * slope - skew };
}

static gboolean
fits(EsPiCurve curve, EsReach room)
{
    EsReach reach = es_pi_curve_reach(&curve);

    return reach.back <= room.back && reach.ahead <= room.ahead;
}

static EsPiCurve
blend(EsPiCurve from, EsPiCurve to, double share)
{
    from.radius += (to.radius - from.radius) * share;
    from.spiral_in += (to.spiral_in - from.spiral_in) * share;
    from.spiral_out += (to.spiral_out - from.spiral_out) * share;
    return from;
}

/* How far one can go from `small`, which fits, toward `large`. */
static double
search(EsPiCurve small, EsPiCurve large, EsReach room)
{
    double good = 0;
    double bad = 1;

    for (int i = 0; i < HALVINGS; i++) {
        double middle = (good + bad) / 2;

        if (fits(blend(small, large, middle), room))
            good = middle;
        else
            bad = middle;
    }
    return good;
}

double
es_pi_curve_fit_radius(const EsPiCurve *self, EsReach room)
{
    EsPiCurve tightest = *self;

    tightest.radius = (self->spiral_in + self->spiral_out) / (2 * self->delta);
    if (tightest.radius == 0)
        return MAX(0, MIN(room.back, room.ahead) / tan(self->delta / 2));
    if (!fits(tightest, room))
        return 0;
    return blend(tightest, *self, search(tightest, *self, room)).radius;
}

double
es_pi_curve_fit_spirals(const EsPiCurve *self, EsReach room)
{
    EsPiCurve plain = { self->delta, self->radius, 0, 0 };

    return fits(plain, room) ? search(plain, *self, room) : 0;
}
