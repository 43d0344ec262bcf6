#include "sheets/alignment/es-stakes.h"

const EsField es_field_every = {
    .key = "every",
    .symbol = "ΔSta",
    .label = N_("Stake every"),
    .hint = N_("Each station that is a multiple of this; curve points are always staked"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_POSITIVE,
    .with = "alignment",
};

static const char *
identify_station(EsWorksheet *sheet, const EsAlignment *alignment, double distance)
{
    EsStation station = es_alignment_station_at(alignment, distance);

    return es_text(sheet, "%u_%" G_GINT64_FORMAT, station.region,
                   (gint64) round(station.value * 10000));
}

/* Two stakes whose stations would print alike are one, which goes by its key point. */
static void
add(EsWorksheet *sheet, GArray *stakes, EsStakePoint stake)
{
    double same = es_quantity_resolution(ES_QUANTITY_STATION, &sheet->style) / 2;
    EsStakePoint *last = stakes->len ? &g_array_index(stakes, EsStakePoint, stakes->len - 1) : NULL;

    if (!last || stake.distance - last->distance > same)
        g_array_append_val(stakes, stake);
    else if (stake.name && last->name)
        last->name = es_text(sheet, "%s, %s", last->name, stake.name);
    else if (stake.name)
        *last = stake;
}

static int
compare_stakes(gconstpointer a, gconstpointer b)
{
    double first = ((const EsStakePoint *) a)->distance;
    double second = ((const EsStakePoint *) b)->distance;

    return (first > second) - (first < second);
}

GArray *
es_stakes_of_key_points(EsWorksheet *sheet, const EsAlignment *alignment)
{
    const GArray *points = es_alignment_get_key_points(alignment);
    g_autoptr(GHashTable) counts = g_hash_table_new(g_str_hash, g_str_equal);
    GArray *stakes = g_array_new(FALSE, FALSE, sizeof(EsStakePoint));

    for (guint i = 0; i < points->len; i++) {
        const EsKeyPoint *point = &g_array_index(points, EsKeyPoint, i);
        guint number = GPOINTER_TO_UINT(g_hash_table_lookup(counts, point->code)) + 1;
        EsStakePoint stake = { point->code, es_text(sheet, "%s%u", point->code, number),
                               point->distance, .at = point->at };

        g_hash_table_insert(counts, (gpointer) point->code, GUINT_TO_POINTER(number));
        g_array_append_val(stakes, stake);
    }
    for (guint i = 0; i < stakes->len; i++) {
        EsStakePoint *stake = &g_array_index(stakes, EsStakePoint, i);

        stake->id = es_key_among(sheet, stake->id,
                                 GPOINTER_TO_UINT(g_hash_table_lookup(counts, stake->name)));
    }
    return stakes;
}

static void
append_key_points(EsWorksheet *sheet, const EsStretch *stretch, GArray *stakes)
{
    g_autoptr(GArray) points = es_stakes_of_key_points(sheet, stretch->alignment);
    double slack = es_quantity_resolution(ES_QUANTITY_STATION, &sheet->style) / 2;

    for (guint i = 0; i < points->len; i++) {
        const EsStakePoint *point = &g_array_index(points, EsStakePoint, i);

        if (point->distance >= stretch->from - slack && point->distance <= stretch->to + slack)
            g_array_append_vals(stakes, point, 1);
    }
}

GArray *
es_stakes_along(EsWorksheet *sheet, const EsStretch *stretch)
{
    const EsAlignment *alignment = stretch->alignment;
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(EsStake));
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(EsStakePoint));

    if (!es_alignment_list_stations(alignment, stretch->from, stretch->to,
                                    es_given_value(sheet, "every"), ES_MOST_STAKES, stations)) {
        guint room = ES_MOST_STAKES - es_alignment_get_regions(alignment)->len;

        es_refuse(sheet, "every",
                  _("That would be more than %d stakes. Give %s or more, or a shorter range."),
                  ES_MOST_STAKES,
                  es_shown_with_unit(sheet, ES_QUANTITY_LENGTH,
                                     ceil((stretch->to - stretch->from) / room * 100) / 100));
        return NULL;
    }
    g_array_append_vals(stations, &(EsStake){ .distance = stretch->from }, 1);
    g_array_append_vals(stations, &(EsStake){ .distance = stretch->to }, 1);
    for (guint i = 0; i < stations->len; i++) {
        double distance = g_array_index(stations, EsStake, i).distance;
        EsStakePoint stake = { NULL, identify_station(sheet, alignment, distance), distance };

        g_array_append_val(all, stake);
    }
    append_key_points(sheet, stretch, all);
    g_array_sort(all, compare_stakes);

    GArray *stakes = g_array_new(FALSE, FALSE, sizeof(EsStakePoint));

    for (guint i = 0; i < all->len; i++) {
        EsStakePoint stake = g_array_index(all, EsStakePoint, i);

        stake.at = es_chain_point(es_alignment_get_chain(alignment), stake.distance, 0);
        add(sheet, stakes, stake);
    }
    return stakes;
}

static void
add_named(EsWorksheet *sheet, const char *key, const char *name, GArray *stakes)
{
    const EsPoint *point = es_point_set_lookup(es_job_get_points(sheet->job), name);

    es_use(sheet, ES_ITEM_POINT, name);
    if (!point)
        es_refuse(sheet, key,
                  _("The job has no point named “%s”. Part the names with commas or new lines."),
                  name);
    else if (stakes->len >= ES_MOST_STAKES)
        es_refuse(sheet, key, _("Give no more than %d points for a set-up."), ES_MOST_STAKES);
    else
        g_array_append_vals(stakes, &(EsStakePoint){ .name = point->name, .at = point->at }, 1);
}

static gboolean
read_run(const char *text, guint64 *first, guint64 *last)
{
    g_auto(GStrv) ends = g_strsplit(text, "-", 2);

    return ends[1] &&
           g_ascii_string_to_unsigned(g_strstrip(ends[0]), 10, 0, G_MAXUINT, first, NULL) &&
           g_ascii_string_to_unsigned(g_strstrip(ends[1]), 10, *first, *first + ES_MOST_STAKES - 1,
                                      last, NULL);
}

/* A run must have its two ends; between them, it takes the numbers that the job has. */
static void
add_run(EsWorksheet *sheet, const char *key, guint64 first, guint64 last, GArray *stakes)
{
    for (guint64 number = first; number <= last; number++) {
        const char *name = es_text(sheet, "%" G_GUINT64_FORMAT, number);

        if (number == first || number == last || es_job_has(sheet->job, ES_ITEM_POINT, name))
            add_named(sheet, key, name, stakes);
        else
            es_use(sheet, ES_ITEM_POINT, name);
    }
}

GArray *
es_stakes_named(EsWorksheet *sheet, const char *key)
{
    g_auto(GStrv) names = g_strsplit_set(es_given_text(sheet, key), ",;\n", -1);
    g_autoptr(GArray) stakes = g_array_new(FALSE, FALSE, sizeof(EsStakePoint));

    for (char **name = names; *name && !sheet->refused; name++) {
        guint64 first = 0;
        guint64 last = 0;

        if (!*g_strstrip(*name))
            continue;
        if (!es_job_has(sheet->job, ES_ITEM_POINT, *name) && read_run(*name, &first, &last))
            add_run(sheet, key, first, last, stakes);
        else
            add_named(sheet, key, *name, stakes);
    }
    if (stakes->len == 0)
        es_refuse(sheet, key, _("Name at least one point."));
    return sheet->refused ? NULL : g_steal_pointer(&stakes);
}

const char *
es_stake_describe(const EsStakePoint *self, EsWorksheet *sheet, const EsAlignment *alignment)
{
    if (!alignment)
        return self->name;

    const char *place = es_station_offset_text(sheet, alignment, self->distance, self->offset);

    return self->name ? es_text(sheet, "%s %s", self->name, place) : place;
}
