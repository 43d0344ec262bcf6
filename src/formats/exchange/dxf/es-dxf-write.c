/* What goes into the drawing, and where its labels stand. */
#include "formats/exchange/dxf/es-dxf-file.h"
#include "formats/exchange/dxf/es-dxf.h"
#include "formats/exchange/es-plain-path.h"
#include "geometry/es-round.h"
#include "notation/es-format.h"

#include <glib/gi18n.h>

/* Half of the 0.001 that is promised. */
#define FIT_TOLERANCE 0.0005
#define MOST_STATIONS 100000

typedef struct {
    EsDxf dxf;
    EsSink *sink;
    EsStyle style;
    double height;       /* of text */
    double point_height; /* smaller where the points are close together */
} Drawing;

static EsBox
measure_points(const EsSink *sink)
{
    const EsPointSet *points = es_job_get_points(sink->job);
    EsBox box = ES_BOX_EMPTY;

    for (guint i = 0; i < es_point_set_get_count(points); i++) {
        const EsPoint *point = es_point_set_get(points, i);

        if (es_selection_has(sink->options->selection, ES_ITEM_POINT, point->name))
            box = es_box_add(box, point->at);
    }
    return box;
}

static double
diagonal(EsBox box)
{
    return es_box_is_empty(box) ? 0 : es_vec_distance(box.min, box.max);
}

/* Text is sized for a plot of the whole, but no larger than on a plan at 100 ft to the inch. */
static EsBox
choose_sizes(Drawing *self)
{
    const EsSink *sink = self->sink;
    double largest = self->style.unit == ES_UNIT_METRE ? 2 : 10;
    EsBox points = measure_points(sink);
    EsBox all = points;
    double spacing = diagonal(points) / sqrt(MAX(es_sink_count(sink, ES_ITEM_POINT), 1));

    for (guint i = 0; i < sink->alignments->len; i++)
        all = es_box_union(all,
                           es_chain_get_bounds(es_alignment_get_chain(sink->alignments->pdata[i])));
    for (guint i = 0; i < sink->parcels->len; i++)
        all = es_box_union(all, es_path_bounds(es_parcel_get_path(sink->parcels->pdata[i])));

    self->height = diagonal(all) > 0 ? es_round_down(CLAMP(diagonal(all) / 150, 0.01, largest)) : 1;
    self->point_height =
        spacing > 0 ? es_round_down(CLAMP(spacing / 25, 0.001, self->height)) : self->height;
    return es_box_grow(es_box_is_empty(all) ? (EsBox){ 0 } : all, 20 * self->height);
}

static void
draw_point_cb(EsSink *sink, const EsPoint *point, gpointer data)
{
    Drawing *self = data;
    double height = self->point_height;
    g_autofree char *elevation =
        isnan(point->elevation) ? NULL : es_format_length(point->elevation, &self->style);
    const char *const lines[] = { point->name, elevation, point->description };
    EsVec at = es_vec_add(point->at, es_vec(height, 1.4 * height));

    es_dxf_add_point(&self->dxf, ES_DXF_POINTS, point->at, point->elevation);
    for (guint i = 0; i < G_N_ELEMENTS(lines); i++) {
        es_dxf_add_label(&self->dxf, &(EsDxfLabel){ ES_DXF_POINT_NAMES + i, at, height }, lines[i]);
        at.y -= lines[i] ? 1.4 * height : 0;
    }
}

/* Text that runs away from `at` along `direction`, the right way up. */
static void
label_outward(Drawing *self, EsDxfLayer layer, EsVec at, EsVec direction, const char *text)
{
    gboolean turned = direction.x < 0;
    EsDxfLabel label = { layer, es_vec_step(at, direction, self->height / 2), self->height,
                         es_vec_heading(es_vec_scale(direction, turned ? -1 : 1)),
                         turned ? ES_DXF_RIGHT : ES_DXF_LEFT };

    es_dxf_add_label(&self->dxf, &label, text);
}

static void
draw_stations(Drawing *self, const EsAlignment *alignment)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    g_autoptr(GArray) stakes = g_array_new(FALSE, FALSE, sizeof(EsStake));
    EsStyle whole = self->style;
    double every = self->style.unit == ES_UNIT_METRE ? 20 : 100;

    whole.station_decimals = 0;
    if (!es_alignment_list_stations(alignment, 0, es_chain_get_length(chain), every, MOST_STATIONS,
                                    stakes))
        es_report_warn(self->sink->report, _("“%s” is too long for its stations to be marked."),
                       es_alignment_get_name(alignment));
    for (guint i = 0; i < stakes->len; i++) {
        const EsStake *stake = &g_array_index(stakes, EsStake, i);
        g_autofree char *text = es_format_station(stake->station, &whole);
        EsVec at = es_chain_point(chain, stake->distance, 0);
        EsVec right = es_vec_right(es_vec_from_heading(es_chain_heading(chain, stake->distance)));
        EsVec tip = es_vec_step(at, right, self->height / 2);

        es_dxf_add_line(&self->dxf, ES_DXF_STATIONS, es_vec_step(at, right, -self->height / 2),
                        tip);
        label_outward(self, ES_DXF_STATIONS, tip, right, text);
    }
}

/* `equations` counts those that have been described. */
static char *
describe_key_point(const Drawing *self, const EsAlignment *alignment, const EsKeyPoint *key,
                   guint *equations)
{
    const GArray *regions = es_alignment_get_regions(alignment);
    g_autofree char *station =
        es_format_station(es_alignment_label_at(alignment, key->distance), &self->style);
    g_autofree char *back = NULL;

    if (!g_str_equal(key->code, "EQ") || *equations + 1 >= regions->len)
        return g_strdup_printf("%s %s", key->code, station);
    back = es_format_station((EsStation){ g_array_index(regions, EsRegion, (*equations)++).last },
                             &self->style);
    return g_strdup_printf("EQ %s back = %s ahead", back, station);
}

/* On the left, where the stations are not. A label that would lie on the last moves along. */
static void
draw_key_points(Drawing *self, const EsAlignment *alignment)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    const GArray *keys = es_alignment_get_key_points(alignment);
    double clear = -INFINITY;
    guint equations = 0;

    for (guint i = 0; i < keys->len; i++) {
        const EsKeyPoint *key = &g_array_index(keys, EsKeyPoint, i);
        g_autofree char *text = describe_key_point(self, alignment, key, &equations);
        double distance = fmax(key->distance, clear);
        EsVec ahead = es_vec_from_heading(es_chain_heading(chain, distance));
        EsVec tip = es_chain_point(chain, distance, -3 * self->height);

        es_dxf_add_line(&self->dxf, ES_DXF_KEY_POINTS, key->at, tip);
        label_outward(self, ES_DXF_KEY_POINTS, tip, es_vec_scale(es_vec_right(ahead), -1), text);
        clear = distance + 1.5 * self->height;
    }
}

/* The line itself, or a named offset from it, with its name running back from its start. */
static void
draw_line(Drawing *self, const EsAlignment *alignment, const EsNamedOffset *named)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    const char *name = named ? named->name : es_alignment_get_name(alignment);
    double offset = named ? named->offset : 0;
    gboolean folded = FALSE;

    for (guint i = 0; i < es_chain_get_count(chain); i++) {
        EsSpan span = es_span_whole(es_chain_get_element(chain, i), offset);
        g_autoptr(GArray) path = es_path_new();

        if (es_span_is_regular(&span))
            es_plain_path_append_arcs(path, &span, FIT_TOLERANCE, name, self->sink->report);
        else
            folded = TRUE;
        es_dxf_add_path(&self->dxf, named ? ES_DXF_OFFSETS : ES_DXF_ALIGNMENTS, path, FALSE);
    }
    if (folded)
        es_report_warn(self->sink->report,
                       _("The offset “%s” of “%s” was left out where it is as great as a radius."),
                       name, es_alignment_get_name(alignment));
    label_outward(self, ES_DXF_ALIGNMENT_NAMES, es_chain_point(chain, -self->height, offset),
                  es_vec_from_heading(es_chain_heading(chain, 0) + G_PI), name);
}

static void
draw_alignment(Drawing *self, const EsAlignment *alignment)
{
    const GArray *offsets = es_alignment_get_design(alignment)->offsets;

    draw_line(self, alignment, NULL);
    for (guint i = 0; i < offsets->len; i++)
        draw_line(self, alignment, &g_array_index(offsets, EsNamedOffset, i));
    draw_stations(self, alignment);
    draw_key_points(self, alignment);
}

static int
compare_crossings(gconstpointer a, gconstpointer b)
{
    double first = ((const EsCrossing *) a)->at.x;
    double second = ((const EsCrossing *) b)->at.x;

    return (first > second) - (first < second);
}

/* The middle of the widest stretch inside, on a level line near the middle. The line is set a
 * little off, so as not to pass through a corner of a regular figure. */
static EsVec
find_inside(const GArray *path)
{
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
    EsBox box = es_path_bounds(path);
    EsVec middle = es_vec_lerp(box.min, box.max, 0.500123);
    double widest = 0;

    for (guint i = 0; i < path->len; i++)
        es_span_cross_line(&g_array_index(path, EsSpan, i), middle, es_vec(1, 0), crossings);
    g_array_sort(crossings, compare_crossings);
    for (guint i = 1; i < crossings->len; i += 2) {
        double from = g_array_index(crossings, EsCrossing, i - 1).at.x;
        double to = g_array_index(crossings, EsCrossing, i).at.x;

        if (to - from > widest)
            middle.x = (from + to) / 2;
        widest = fmax(widest, to - from);
    }
    return middle;
}

static void
draw_parcel(Drawing *self, const EsParcel *parcel)
{
    const GArray *boundary = es_parcel_get_path(parcel);
    const char *name = es_parcel_get_name(parcel);
    g_autoptr(GArray) path = es_path_new();
    g_autofree char *number = es_format_area(es_parcel_get_area(parcel), &self->style);
    g_autofree char *area =
        g_strdup_printf("%s %s", number, self->style.unit == ES_UNIT_METRE ? "m²" : "sq ft");
    double height =
        es_round_down(CLAMP(sqrt(es_parcel_get_area(parcel)) / 15, 0.001, self->height));
    EsDxfLabel label = { ES_DXF_PARCEL_NAMES, find_inside(boundary), height, 0, ES_DXF_CENTER };

    for (guint i = 0; i < boundary->len; i++)
        es_plain_path_append_arcs(path, &g_array_index(boundary, EsSpan, i), FIT_TOLERANCE, name,
                                  self->sink->report);
    es_dxf_add_path(&self->dxf, ES_DXF_PARCELS, path, TRUE);
    label.at.y += 0.8 * height;
    es_dxf_add_label(&self->dxf, &label, name);
    label.at.y -= 1.6 * height;
    es_dxf_add_label(&self->dxf, &label, area);
}

void
es_dxf_write(EsSink *sink)
{
    Drawing self = { { sink }, sink, es_fault_style(es_job_get_unit(sink->job)) };
    EsBox extent;

    self.style.decimal_comma = FALSE;
    extent = choose_sizes(&self);
    es_dxf_begin(&self.dxf, extent, self.point_height);
    es_sink_each_point(sink, draw_point_cb, &self);
    for (guint i = 0; i < sink->alignments->len && es_sink_advance(sink); i++)
        draw_alignment(&self, sink->alignments->pdata[i]);
    for (guint i = 0; i < sink->parcels->len && es_sink_advance(sink); i++)
        draw_parcel(&self, sink->parcels->pdata[i]);
    es_dxf_end(&self.dxf);
}
