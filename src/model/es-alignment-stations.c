/* From a distance along the chain to a station, and back.
 *
 * Between the two stands the count: the distance, less what chord stationing takes off the arcs.
 * Within a region, stations and counts differ by a constant.
 */
#include "model/es-alignment-private.h"
#include "model/es-model-error.h"
#include "notation/es-format.h"

#include <glib/gi18n.h>

/* Two distances that differ by less are one place. */
#define SAME_PLACE 1e-6

static const EsRegion *
region_at(const EsAlignment *self, guint index)
{
    return &g_array_index(self->regions, EsRegion, index);
}

/* 100 Δ / Dc for each unit of true length, where sin(Dc / 2) = 50 ft / R. */
static double
count_rate(EsAlignment *self, guint index)
{
    const EsElementSpec *spec = es_element_get_spec(es_chain_get_element(self->chain, index));
    double half_chord = es_unit_half_chord(self->unit);
    double sine = half_chord * fabs(spec->curvature_start);

    if (spec->kind != ES_ELEMENT_ARC || sine == 0)
        return 1;
    if (sine > 1) {
        g_autofree char *least = es_fault_length(half_chord, self->unit);

        es_faults_add(self->faults, 0, spec->start, spec->start,
                      _("Chord stationing needs every arc to have a radius of at least %s."),
                      least);
        return 1;
    }
    return sine / asin(sine);
}

static void
count_by_chords(EsAlignment *self)
{
    guint count = es_chain_get_count(self->chain);

    self->counted = g_new0(double, count + 1);
    for (guint i = 0; i < count; i++) {
        double length = es_element_get_spec(es_chain_get_element(self->chain, i))->length;

        self->counted[i + 1] = self->counted[i] + length * count_rate(self, i);
    }
}

static double
rate_of(const EsAlignment *self, guint index)
{
    double length = es_element_get_spec(es_chain_get_element(self->chain, index))->length;
    double counted = self->counted[index + 1] - self->counted[index];

    return counted > 0 ? counted / length : 1;
}

static double
count_at(const EsAlignment *self, double distance)
{
    double beyond = distance - es_chain_get_length(self->chain);
    double s;
    guint index;

    if (!self->counted || !(distance > 0))
        return distance;
    if (beyond >= 0)
        return self->counted[es_chain_get_count(self->chain)] + beyond;
    index = es_chain_find(self->chain, distance, &s);
    return self->counted[index] + s * rate_of(self, index);
}

static double
distance_of_count(const EsAlignment *self, double count)
{
    guint low = 0;
    guint high = es_chain_get_count(self->chain);

    if (!self->counted)
        return count;
    while (high - low > 1) {
        guint middle = (low + high) / 2;

        if (self->counted[middle] <= count)
            low = middle;
        else
            high = middle;
    }
    return es_chain_get_start(self->chain, low) + (count - self->counted[low]) / rate_of(self, low);
}

static int
compare_equations(gconstpointer a, gconstpointer b)
{
    double first = ((const EsEquation *) a)->internal;
    double second = ((const EsEquation *) b)->internal;

    return (first > second) - (first < second);
}

/* NULL, with a fault, where the stationing cannot be used. */
static GArray *
sort_equations(EsAlignment *self)
{
    GArray *equations = self->design->equations;
    gboolean sane = es_length_is_sane(self->design->start_station);
    EsVec start = es_chain_point(self->chain, 0, 0);

    for (guint i = 0; i < equations->len; i++) {
        const EsEquation *equation = &g_array_index(equations, EsEquation, i);

        sane = sane && es_length_is_sane(equation->internal) && es_length_is_sane(equation->ahead);
    }
    if (!sane || !es_length_is_sane(es_chain_get_length(self->chain))) {
        es_faults_add(self->faults, 0, start, start, "%s",
                      _("The alignment’s stations are too large to compute."));
        return NULL;
    }
    if (equations->len > ES_MAX_EQUATIONS) {
        es_faults_add(self->faults, 0, start, start,
                      _("An alignment can have at most %d station equations."), ES_MAX_EQUATIONS);
        return NULL;
    }
    equations = g_array_copy(equations);
    g_array_sort(equations, compare_equations);
    return equations;
}

/* An equation before the start sets the first station, and one beyond the end waits until the
 * alignment reaches it. */
void
es_alignment_make_regions(EsAlignment *self)
{
    g_autoptr(GArray) equations = sort_equations(self);
    double length = es_chain_get_length(self->chain);
    EsRegion region = { .first = equations ? self->design->start_station : 0 };
    double region_count = 0;
    double whole_count;

    if (self->design->chord_stationing)
        count_by_chords(self);
    whole_count = count_at(self, length);

    for (guint i = 0; equations && i < equations->len; i++) {
        const EsEquation *equation = &g_array_index(equations, EsEquation, i);
        double count = equation->internal - self->design->start_station;

        if (count < -SAME_PLACE) {
            region.first = equation->ahead - count;
        } else if (count <= whole_count + SAME_PLACE) {
            count = CLAMP(count, 0, whole_count);
            region.to = MIN(distance_of_count(self, count), length);
            region.last = region.first + (count - region_count);
            g_array_append_val(self->regions, region);
            region = (EsRegion){ .from = region.to, .first = equation->ahead };
            region_count = count;
        }
    }
    region.to = length;
    region.last = region.first + (whole_count - region_count);
    g_array_append_val(self->regions, region);
}

static double
station_in(const EsAlignment *self, const EsRegion *region, double distance)
{
    return region->first + (count_at(self, distance) - count_at(self, region->from));
}

static double
distance_in(const EsAlignment *self, const EsRegion *region, double station)
{
    double distance =
        distance_of_count(self, count_at(self, region->from) + (station - region->first));

    return CLAMP(distance, region->from, region->to);
}

static gboolean
holds(const EsRegion *region, double station, double slack)
{
    return station >= region->first - slack && station <= region->last + slack;
}

EsStation
es_alignment_station_at(const EsAlignment *self, double distance)
{
    guint low = 0;
    guint high = self->regions->len;

    if (!self->chain)
        return (EsStation){ distance, 1 };
    while (high - low > 1) {
        guint middle = (low + high) / 2;

        if (region_at(self, middle)->from <= distance + SAME_PLACE)
            low = middle;
        else
            high = middle;
    }
    return (EsStation){ station_in(self, region_at(self, low), distance), low + 1 };
}

/* Drops the region of the station at `distance`, unless another place has that station too. */
static EsStation
shorten(const EsAlignment *self, EsStation station, double distance)
{
    /* The station is read back as it was shown, which is rounded. */
    double slack = es_fault_resolution(self->unit) / 2;

    for (guint i = 0; i < self->regions->len; i++) {
        const EsRegion *region = region_at(self, i);

        if (i + 1 != station.region && holds(region, station.value, slack) &&
            fabs(distance_in(self, region, station.value) - distance) > slack)
            return station;
    }
    return (EsStation){ station.value, 0 };
}

EsStation
es_alignment_label_at(const EsAlignment *self, double distance)
{
    return shorten(self, es_alignment_station_at(self, distance), distance);
}

static char *
show(double value, guint region, const EsStyle *style)
{
    return es_format_station((EsStation){ value, region }, style);
}

static void
refuse_ambiguous(double station, guint first, guint second, const EsStyle *style, GError **error)
{
    g_autofree char *plain = show(station, 0, style);
    g_autofree char *one = show(station, first, style);
    g_autofree char *other = show(station, second, style);

    g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_STATION_AMBIGUOUS,
                _("Station %s comes more than once, because of a station equation. Give its region "
                  "too, as %s or %s."),
                plain, one, other);
}

static gboolean
refuse_gap(const EsAlignment *self, double station, const EsStyle *style, GError **error)
{
    for (guint i = 1; i < self->regions->len; i++) {
        if (station > region_at(self, i - 1)->last && station < region_at(self, i)->first) {
            g_autofree char *asked = show(station, 0, style);
            g_autofree char *back = show(region_at(self, i - 1)->last, 0, style);
            g_autofree char *ahead = show(region_at(self, i)->first, 0, style);

            g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_STATION_IN_GAP,
                        _("There is no station %s: it is in the gap of the equation %s back = %s "
                          "ahead."),
                        asked, back, ahead);
            return TRUE;
        }
    }
    return FALSE;
}

static void
refuse_outside(const EsAlignment *self, EsStation station, const EsStyle *style, GError **error)
{
    guint count = self->regions->len;
    guint named = station.region <= count ? station.region : 0;
    g_autofree char *asked = show(station.value, 0, style);
    g_autofree char *first = show(region_at(self, named ? named - 1 : 0)->first, 0, style);
    g_autofree char *last = show(region_at(self, (named ? named : count) - 1)->last, 0, style);
    const char *name = self->design->name;

    if (station.region > count) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_STATION_OUTSIDE,
                    ngettext("“%s” has no region %u: it has only %u region.",
                             "“%s” has no region %u: it has only %u regions.", count),
                    name, station.region, count);
    } else if (named) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_STATION_OUTSIDE,
                    _("Station %s is not in region %u of “%s”, which runs from %s to %s."), asked,
                    named, name, first, last);
    } else if (!refuse_gap(self, station.value, style, error)) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_STATION_OUTSIDE,
                    _("Station %s is off “%s”, which runs from %s to %s."), asked, name, first,
                    last);
    }
}

/* How many places have the station, counting up to two, whose regions go to `found`. */
static guint
find_places(const EsAlignment *self, EsStation station, double slack, guint found[2],
            double *distance)
{
    guint count = 0;

    for (guint i = 0; i < self->regions->len && count < 2; i++) {
        const EsRegion *region = region_at(self, i);
        double here;

        if ((station.region && station.region != i + 1) || !holds(region, station.value, slack))
            continue;
        here = distance_in(self, region, station.value);
        if (count == 0)
            *distance = here;
        if (count == 0 || fabs(here - *distance) > 2 * slack)
            found[count++] = i + 1;
    }
    return count;
}

gboolean
es_alignment_distance_at(const EsAlignment *self, EsStation station, const EsStyle *style,
                         double *distance, GError **error)
{
    guint found[2] = { 0, 0 };
    double place = 0;
    guint count;

    if (!self->chain || !es_length_is_sane(station.value)) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_STATION_OUTSIDE,
                    _("“%s” has no such station."), self->design->name);
        return FALSE;
    }
    count = find_places(self, station, SAME_PLACE, found, &place);
    /* An end's station, typed as it is printed, may be a little past that end. */
    if (count == 0)
        count = find_places(self, station, es_fault_resolution(self->unit) / 2 + SAME_PLACE, found,
                            &place);

    if (count == 0)
        refuse_outside(self, station, style, error);
    else if (count > 1)
        refuse_ambiguous(station.value, found[0], found[1], style, error);
    else
        *distance = place;
    return count == 1;
}

/* How many multiples of `every` the region has between two distances, and the first one's number.
 */
static double
count_multiples(const EsAlignment *self, const EsRegion *region, double from, double to,
                double every, double *first)
{
    double slack = MIN(SAME_PLACE, every / 4);

    from = MAX(from, region->from);
    to = MIN(to, region->to);
    *first = ceil((station_in(self, region, from) - slack) / every);
    if (from > to + SAME_PLACE)
        return 0;
    return floor((station_in(self, region, to) + slack) / every) - *first + 1;
}

gboolean
es_alignment_list_stations(const EsAlignment *self, double from, double to, double every,
                           guint limit, GArray *stakes)
{
    guint before = stakes->len;

    for (guint i = 0; i < self->regions->len; i++) {
        const EsRegion *region = region_at(self, i);
        double first;
        double count = count_multiples(self, region, MIN(from, to), MAX(from, to), every, &first);

        if (!(every > 0 && count <= limit + 1.0))
            count = INFINITY;
        for (guint n = 0; isfinite(count) && n < count; n++) {
            double value = (first + n) * every + 0.0;
            EsStake stake = { .distance = distance_in(self, region, value) };

            stake.station = shorten(self, (EsStation){ value, i + 1 }, stake.distance);
            /* An equation's back and ahead stations are one place, which goes by the one ahead. */
            if (n == 0 && stakes->len > before &&
                stake.distance - g_array_index(stakes, EsStake, stakes->len - 1).distance <
                    SAME_PLACE)
                g_array_set_size(stakes, stakes->len - 1);
            g_array_append_val(stakes, stake);
        }
        if (!isfinite(count) || stakes->len - before > limit) {
            g_array_set_size(stakes, before);
            return FALSE;
        }
    }
    return TRUE;
}
