#include "viewmodel/job/es-snap.h"

#include "notation/es-format.h"

#include <glib/gi18n.h>

/* Among more points than this within reach, nobody can mean one of them. */
#define CROWD 12
#define FINEST_STEP 1e-4

typedef struct {
    const EsSnapQuery *query;
    EsVec at;
    double reach;
    EsSnap best;
    double nearest;
    guint count;
} Search;

static void
offer(Search *search, EsSnap snap)
{
    double distance = es_vec_distance(snap.at, search->at);

    if (distance < search->nearest) {
        search->best = snap;
        search->nearest = distance;
    }
}

static void
offer_point_cb(const EsPoint *point, gpointer data)
{
    Search *search = data;
    const char *moving = search->query->moving;

    search->count++;
    if (moving == NULL || (point->source == NULL && !g_str_equal(point->name, moving)))
        offer(search, (EsSnap){ ES_SNAP_POINT, point->at, .point = point });
}

static void
find_point(Search *search)
{
    es_point_set_foreach_in(es_job_get_points(search->query->job),
                            es_box_grow((EsBox){ search->at, search->at }, search->reach),
                            offer_point_cb, search);
    if (search->count > CROWD) {
        search->best.kind = ES_SNAP_FREE;
        search->nearest = search->reach;
    }
}

static void
find_result(Search *search)
{
    const GPtrArray *worksheets = search->query->worksheets;

    for (guint i = 0; worksheets != NULL && i < worksheets->len; i++) {
        const EsWorksheet *worksheet = worksheets->pdata[i];

        for (guint p = 0; p < worksheet->points->len; p++) {
            const EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, p);

            if (es_plan_shows_result(worksheet, result))
                offer(search, (EsSnap){ ES_SNAP_RESULT, result->at, .worksheet = worksheet,
                                        .result = result });
        }
    }
}

static void
find_corner(Search *search)
{
    for (guint i = 0; i < es_job_count(search->query->job, ES_ITEM_PARCEL); i++) {
        const EsParcel *parcel = es_job_get_parcel(search->query->job, i);
        const GArray *sides = es_parcel_get_design(parcel)->sides;
        EsVec at;

        for (guint side = 0; side < sides->len; side++)
            if (es_parcel_get_corner(parcel, side, &at))
                offer(search, (EsSnap){ ES_SNAP_CORNER, at,
                                        .corner = &g_array_index(sides, EsSide, side).corner });
    }
}

static double
round_to_scale(double value, double scale)
{
    double step = MAX(pow(10, floor(log10(1 / scale))), FINEST_STEP);

    /* Dividing by a whole number gives the double nearest to the decimal. */
    return step < 1 ? round(value * round(1 / step)) / round(1 / step) : round(value / step) * step;
}

static gboolean
is_sound(const EsAlignment *alignment)
{
    return es_alignment_get_faults(alignment)->len == 0;
}

static gboolean
follows(const EsAlignment *alignment, const char *point)
{
    const GArray *pis = es_alignment_get_design(alignment)->pis;

    for (guint i = 0; point != NULL && i < pis->len; i++)
        if (g_strcmp0(g_array_index(pis, EsPi, i).point, point) == 0)
            return TRUE;
    return FALSE;
}

static void
offer_key_points(Search *search, const EsAlignment *alignment, EsFoot foot, double offset)
{
    const GArray *keys = es_alignment_get_key_points(alignment);

    for (guint i = 0; i < keys->len; i++) {
        const EsKeyPoint *key = &g_array_index(keys, EsKeyPoint, i);

        if (fabs(key->distance - foot.s) < 2 * search->reach)
            offer(search, (EsSnap){ ES_SNAP_KEY_POINT,
                                    es_chain_point(es_alignment_get_chain(alignment), key->distance,
                                                   offset),
                                    .alignment = alignment, .key = key, .distance = key->distance,
                                    .offset = offset });
    }
}

static void
offer_foot(Search *search, const EsAlignment *alignment, EsFoot foot, double offset)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    double distance = CLAMP(foot.s, 0, es_chain_get_length(chain));
    EsStation station = es_alignment_station_at(alignment, distance);
    EsStyle style = es_style_default(es_job_get_unit(search->query->job));
    double rounded = 0;

    station.value = round_to_scale(station.value, search->query->scale);
    if (es_alignment_distance_at(alignment, station, &style, &rounded, NULL))
        distance = rounded;
    offer(search, (EsSnap){ ES_SNAP_ALIGNMENT, es_chain_point(chain, distance, offset),
                            .alignment = alignment, .distance = distance, .offset = offset });
}

typedef void (*OfferFunc)(Search *search, const EsAlignment *alignment, EsFoot foot, double offset);

static void
search_alignments(Search *search, OfferFunc func)
{
    for (guint i = 0; i < es_job_count(search->query->job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignment *alignment = es_job_get_alignment(search->query->job, i);
        const GArray *offsets = es_alignment_get_design(alignment)->offsets;

        if (!is_sound(alignment) || follows(alignment, search->query->moving))
            continue;

        EsFoot foot = es_chain_project(es_alignment_get_chain(alignment), search->at);
        for (guint n = 0; n <= offsets->len; n++) {
            double offset = n > 0 ? g_array_index(offsets, EsNamedOffset, n - 1).offset : 0;

            /* An offset too near the centerline to be drawn is not there to be caught. */
            if (fabs(foot.offset - offset) < search->reach &&
                (n == 0 || fabs(offset) > search->reach / 3))
                func(search, alignment, foot, offset);
        }
    }
}

static void
find_key_point(Search *search)
{
    search_alignments(search, offer_key_points);
}

static void
find_alignment(Search *search)
{
    search_alignments(search, offer_foot);
}

EsSnap
es_snap_find(const EsSnapQuery *query, EsVec at)
{
    static void (*const finders[])(Search *) = { find_point, find_result, find_corner,
                                                 find_key_point, find_alignment };
    double reach = ES_SNAP_REACH / query->scale;
    Search search = { query, at, reach, .nearest = reach };

    for (guint i = 0; i < G_N_ELEMENTS(finders); i++) {
        if ((query->kinds & (1U << i)) != 0)
            finders[i](&search);
        if (search.best.kind != ES_SNAP_FREE)
            return search.best;
    }
    return (EsSnap){ ES_SNAP_FREE,
                     { round_to_scale(CLAMP(at.x, -ES_MAX_LENGTH, ES_MAX_LENGTH), query->scale),
                       round_to_scale(CLAMP(at.y, -ES_MAX_LENGTH, ES_MAX_LENGTH), query->scale) } };
}

static gboolean
is_inside(const GArray *path, EsVec at, double scale)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(EsVec));
    EsBox near = es_box_grow((EsBox){ at, at }, ES_SNAP_REACH / scale);
    gboolean inside = FALSE;

    for (guint i = 0; i < path->len; i++)
        es_span_flatten(&g_array_index(path, EsSpan, i), near, 0.5 / scale, outline);
    for (guint i = 0; i < outline->len; i++) {
        EsVec a = es_vec_sub(g_array_index(outline, EsVec, i), at);
        EsVec b = es_vec_sub(g_array_index(outline, EsVec, (i + 1) % outline->len), at);

        if ((a.y < 0) != (b.y < 0) && (es_vec_cross(a, b) > 0) == (a.y < 0))
            inside = !inside;
    }
    return inside;
}

const EsParcel *
es_snap_find_parcel(const EsJob *job, EsVec at, double scale)
{
    const EsParcel *found = NULL;

    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        const EsParcel *parcel = es_job_get_parcel(job, i);

        if (es_parcel_get_faults(parcel)->len == 0 &&
            (found == NULL || es_parcel_get_area(parcel) < es_parcel_get_area(found)) &&
            is_inside(es_parcel_get_path(parcel), at, scale))
            found = parcel;
    }
    return found;
}

static const EsAlignment *
find_nearest_alignment(const EsJob *job, EsVec at)
{
    const EsAlignment *found = NULL;
    double nearest = INFINITY;

    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignment *alignment = es_job_get_alignment(job, i);

        if (!is_sound(alignment))
            continue;

        EsFoot foot = es_chain_project(es_alignment_get_chain(alignment), at);
        if (foot.kind == ES_FOOT_SQUARE && fabs(foot.offset) < nearest) {
            found = alignment;
            nearest = fabs(foot.offset);
        }
    }
    return found;
}

static char *
describe_station(const EsSnap *self, const EsAlignment *alignment, const EsStyle *style)
{
    const char *name = es_alignment_get_name(alignment);
    EsFoot foot = self->alignment != NULL
                      ? (EsFoot){ ES_FOOT_SQUARE, self->distance, self->offset }
                      : es_chain_project(es_alignment_get_chain(alignment), self->at);

    if (foot.kind == ES_FOOT_BEFORE)
        return g_strdup_printf(_("Before the start of %s"), name);
    if (foot.kind == ES_FOOT_BEYOND)
        return g_strdup_printf(_("Beyond the end of %s"), name);

    g_autofree char *station = es_format_station(es_alignment_label_at(alignment, foot.s), style);
    g_autofree char *offset = es_format_offset(foot.offset, style);
    return g_strjoin("  ", name, station, offset, NULL);
}

static char *
describe_catch(const EsSnap *self)
{
    switch (self->kind) {
    case ES_SNAP_POINT:
        return g_strdup_printf(_("Point %s"), self->point->name);
    case ES_SNAP_RESULT:
        return g_strjoin(": ", es_worksheet_get_title(self->worksheet), self->result->label, NULL);
    case ES_SNAP_CORNER:
        return g_strdup(_("Corner"));
    case ES_SNAP_KEY_POINT:
        return g_strdup(self->key->code);
    default:
        return NULL;
    }
}

char *
es_snap_describe(const EsSnap *self, const EsJob *job, const EsAlignment *preferred,
                 const EsStyle *style)
{
    const EsAlignment *alignment = self->alignment != NULL ? self->alignment
                                   : preferred != NULL && is_sound(preferred)
                                       ? preferred
                                       : find_nearest_alignment(job, self->at);
    g_autofree char *northing = es_format_length(self->at.y, style);
    g_autofree char *easting = es_format_length(self->at.x, style);
    g_autofree char *station = alignment != NULL ? describe_station(self, alignment, style) : NULL;
    g_autofree char *caught = describe_catch(self);
    GString *text = g_string_new(NULL);

    g_string_printf(text, _("N %s  E %s"), northing, easting);
    if (station != NULL)
        g_string_append_printf(text, "  ·  %s", station);
    if (caught != NULL)
        g_string_append_printf(text, "  ·  %s", caught);
    return g_string_free(text, FALSE);
}
