#include "geometry/es-law.h"

#include "geometry/es-solve.h"

/* Even at the least radius, so short an element leaves its tangent by under 1e-18. */
#define NEGLIGIBLE_LENGTH 1e-12

typedef struct {
    const EsLaw *law;
    double curvature;
} Goal;

/* The share of the change of curvature that is made at the share u of the length. */
static double
ramp(EsElementKind kind, double u)
{
    switch (kind) {
    case ES_ELEMENT_BLOSS:
        return u * u * (3 - 2 * u);
    case ES_ELEMENT_SINUSOID:
        return u - sin(2 * G_PI * (u - round(u))) / (2 * G_PI);
    case ES_ELEMENT_COSINE:
        return (1 - cos(G_PI * u)) / 2;
    case ES_ELEMENT_HELMERT:
        return u <= 0.5 ? 2 * u * u : 1 - 2 * (1 - u) * (1 - u);
    default:
        return u;
    }
}

static double
ramp_integral(EsElementKind kind, double u)
{
    double rest = 1 - u;

    switch (kind) {
    case ES_ELEMENT_BLOSS:
        return u * u * u * (1 - u / 2);
    case ES_ELEMENT_SINUSOID:
        return u * u / 2 - (1 - cos(2 * G_PI * u)) / (4 * G_PI * G_PI);
    case ES_ELEMENT_COSINE:
        return (u - sin(G_PI * u) / G_PI) / 2;
    case ES_ELEMENT_HELMERT:
        return u <= 0.5 ? 2 * u * u * u / 3 : u - 0.5 + 2 * rest * rest * rest / 3;
    default:
        return u * u / 2;
    }
}

EsLaw
es_law_from_spec(const EsElementSpec *spec)
{
    EsLaw self = { .kind = spec->kind, .length = spec->length };

    if (spec->kind == ES_ELEMENT_LINE)
        return self;
    self.start = spec->curvature_start;
    if (spec->kind != ES_ELEMENT_ARC)
        self.change = spec->curvature_end - spec->curvature_start;

    if (spec->length < NEGLIGIBLE_LENGTH || (self.change == 0 && self.start == 0))
        self.kind = ES_ELEMENT_LINE;
    else if (self.change == 0)
        self.kind = ES_ELEMENT_ARC;
    else if (self.kind == ES_ELEMENT_CUBIC_PARABOLA)
        self.parabola = es_cubic_parabola_from_spec(spec);
    return self;
}

double
es_law_turn(const EsLaw *self, double s)
{
    if (self->kind == ES_ELEMENT_LINE || self->kind == ES_ELEMENT_ARC)
        return self->start * s;
    if (self->kind == ES_ELEMENT_CUBIC_PARABOLA)
        return es_cubic_parabola_turn(&self->parabola, s);
    return self->start * s +
           self->change * self->length * ramp_integral(self->kind, s / self->length);
}

double
es_law_curvature(const EsLaw *self, double s)
{
    if (self->kind == ES_ELEMENT_LINE || self->kind == ES_ELEMENT_ARC)
        return self->start;
    if (self->kind == ES_ELEMENT_CUBIC_PARABOLA)
        return es_cubic_parabola_curvature(&self->parabola, s);
    return self->start + self->change * ramp(self->kind, s / self->length);
}

static EsSlope
curvature_miss_cb(double s, gconstpointer data)
{
    const Goal *goal = data;
    const EsLaw *law = goal->law;

    return (EsSlope){ es_law_curvature(law, s) - goal->curvature,
                      law->kind == ES_ELEMENT_CLOTHOID ? law->change / law->length : (double) NAN };
}

double
es_law_find_curvature(const EsLaw *self, double curvature, double from, double to)
{
    Goal goal = { self, curvature };
    EsSlope miss_from = curvature_miss_cb(from, &goal);
    double miss_to = curvature_miss_cb(to, &goal).value;

    if (!es_signs_differ(miss_from.value, miss_to))
        return fabs(miss_from.value) < fabs(miss_to) ? from : to;
    return es_solve(curvature_miss_cb, &goal, from, miss_from, to, miss_to, NULL);
}

guint
es_law_find_breaks(const EsLaw *self, double breaks[ES_LAW_MAX_BREAKS])
{
    double inflection = NAN;
    double peak = NAN;
    guint count = 0;

    if (self->kind != ES_ELEMENT_LINE && es_signs_differ(self->start, self->start + self->change))
        inflection = es_law_find_curvature(self, 0, 0, self->length);
    if (self->kind == ES_ELEMENT_CUBIC_PARABOLA)
        peak = es_cubic_parabola_peak(&self->parabola);

    /* fmin and fmax pass over a NAN. */
    if (!isnan(inflection) || !isnan(peak))
        breaks[count++] = fmin(inflection, peak);
    if (!isnan(inflection) && !isnan(peak))
        breaks[count++] = fmax(inflection, peak);
    return count;
}
