#include "geometry/es-cubic-parabola.h"

#include "geometry/es-quadrature.h"
#include "geometry/es-solve.h"

/* A valid element's slope is at most 2, for which this many panels give its length to 1e-15. */
#define PANELS 4

typedef struct {
    const EsCubicParabola *parabola;
    double length;
} Goal;

static double
bend_at(const EsCubicParabola *self, double x)
{
    return self->flat + (self->sharp - self->flat) * (x / self->extent);
}

static double
slope_at(const EsCubicParabola *self, double x)
{
    return x * (self->flat + bend_at(self, x)) / 2;
}

static double
secant_cb(double x, gconstpointer data)
{
    double slope = slope_at(data, x);

    return sqrt(1 + slope * slope);
}

static double
length_to(const EsCubicParabola *self, double x)
{
    double length = 0;

    for (int i = 0; i < PANELS; i++)
        length += es_integrate(secant_cb, self, x * i / PANELS, x * (i + 1) / PANELS);
    return length;
}

static EsSlope
length_miss_cb(double x, gconstpointer data)
{
    const Goal *goal = data;

    return (EsSlope){ length_to(goal->parabola, x) - goal->length, secant_cb(x, goal->parabola) };
}

static double
x_at(const EsCubicParabola *self, double s)
{
    Goal goal = { self, self->reversed ? self->length - s : s };

    if (goal.length >= self->length)
        return self->extent;
    return es_solve_from(length_miss_cb, &goal, 0, goal.length, goal.length, NULL);
}

static EsSlope
extent_miss_cb(double extent, gconstpointer data)
{
    EsCubicParabola trial = *(const EsCubicParabola *) data;

    trial.extent = extent;
    return (EsSlope){ length_to(&trial, extent) - trial.length, NAN };
}

EsCubicParabola
es_cubic_parabola_from_spec(const EsElementSpec *spec)
{
    gboolean reversed = fabs(spec->curvature_start) > fabs(spec->curvature_end);
    EsCubicParabola self = {
        .length = spec->length,
        .flat = reversed ? spec->curvature_end : spec->curvature_start,
        .sharp = reversed ? spec->curvature_start : spec->curvature_end,
        .reversed = reversed,
    };

    self.extent = es_solve_from(extent_miss_cb, &self, 0, self.length, self.length, NULL);
    return self;
}

double
es_cubic_parabola_turn(const EsCubicParabola *self, double s)
{
    double turn = atan(slope_at(self, x_at(self, s)));

    return self->reversed ? atan(slope_at(self, self->extent)) - turn : turn;
}

double
es_cubic_parabola_curvature(const EsCubicParabola *self, double s)
{
    double x = x_at(self, s);
    double secant = secant_cb(x, self);

    return bend_at(self, x) / (secant * secant * secant);
}

/* With c = y‴, the curvature is stationary where the slope p solves 5c p² + 3 y″(0)² p = c. */
double
es_cubic_parabola_peak(const EsCubicParabola *self)
{
    double c = (self->sharp - self->flat) / self->extent;
    double square = self->flat * self->flat;
    double slope = 2 * c / (3 * square + sqrt(9 * square * square + 20 * c * c));
    double x = (copysign(sqrt(square + 2 * c * slope), c) - self->flat) / c;

    if (!(x > 0 && x < self->extent))
        return NAN;
    return self->reversed ? self->length - length_to(self, x) : length_to(self, x);
}
