/* An alignment's station ticks and key points, thinned to suit the zoom. */
#include "geometry/es-round.h"
#include "notation/es-format.h"
#include "render/plan/es-plan-frame.h"

#include <glib/gi18n.h>

/* In device units. */
#define LABEL_SPACING 90
#define LONG_TICK 5
#define SHORT_TICK 2.5
#define KEY_POINT_SPACING 7

#define MAX_TICKS 2000
/* The most key points in view whose labels may take a leader, and that get labels at all. */
#define MAX_LED 20
#define MAX_LABELLED 80
#define FINEST_INTERVAL 0.001

typedef struct {
    double every;  /* between ticks */
    int per_label; /* ticks */
    EsStyle style;
} Ruling;

void
es_plan_find_stretch(const EsPlanFrame *frame, const EsChain *chain, guint index, double *from,
                     double *to)
{
    double reach = es_vec_length(es_rectangle_size(frame->window));
    double start = es_chain_get_start(chain, index);
    double end = es_chain_get_start(chain, index + 1);

    *from = start;
    *to = end;
    if (end - start > 3 * reach) {
        EsFoot foot =
            es_element_project(es_chain_get_element(chain, index), frame->painter.camera.center);

        *from = CLAMP(start + foot.s - reach, start, end);
        *to = CLAMP(start + foot.s + reach, start, end);
    }
}

static Ruling
choose_ruling(const EsPlanFrame *frame)
{
    double labelled = MAX(es_round_down(2.2 * LABEL_SPACING / frame->scale), FINEST_INTERVAL);
    double exponent = floor(log10(labelled * 1.01));
    int digit = (int) lround(labelled / pow(10, exponent));
    Ruling ruling = { .per_label = digit == 1 ? 10 : digit, .style = frame->style };

    ruling.every = labelled / ruling.per_label;
    ruling.style.station_decimals = (int) MAX(0, -exponent);
    return ruling;
}

static gboolean
is_at_end(const EsPlanFrame *frame, const EsChain *chain, double distance)
{
    return MIN(distance, es_chain_get_length(chain) - distance) * frame->scale < 1;
}

static void
draw_tick(EsPlanFrame *frame, const EsChain *chain, const EsStake *stake, const Ruling *ruling)
{
    EsVec at = es_chain_point(chain, stake->distance, 0);

    if (!es_box_contains(frame->window, at))
        return;

    gboolean labelled = llround(stake->station.value / ruling->every) % ruling->per_label == 0;
    EsVec right = es_vec_right(es_vec_from_heading(es_chain_heading(chain, stake->distance)));
    double half = (labelled ? LONG_TICK : SHORT_TICK) / frame->scale;

    es_painter_trace_segment(&frame->painter, es_vec_step(at, right, -half),
                             es_vec_step(at, right, half));
    if (labelled && !is_at_end(frame, chain, stake->distance)) {
        g_autofree char *text = es_format_station(stake->station, &ruling->style);

        es_plan_frame_label(frame, ES_RANK_STATION,
                            (EsLabel){ .text = text,
                                       .color = frame->palette->faint,
                                       .at = es_vec_step(at, right, half),
                                       .side = right,
                                       .optional = TRUE });
    }
}

void
es_plan_draw_stations(EsPlanFrame *frame, const EsAlignment *alignment, const GArray *seen)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    g_autoptr(GArray) stakes = g_array_new(FALSE, FALSE, sizeof(EsStake));
    Ruling ruling = choose_ruling(frame);
    double from = 0;
    double to = 0;

    /* Stretches that meet are listed as one, so that a station at a joint comes once. */
    es_plan_find_stretch(frame, chain, g_array_index(seen, guint, 0), &from, &to);
    for (guint i = 1; i <= seen->len; i++) {
        double next_from = INFINITY;
        double next_to = INFINITY;

        if (i < seen->len)
            es_plan_find_stretch(frame, chain, g_array_index(seen, guint, i), &next_from, &next_to);
        if (next_from > to) {
            es_alignment_list_stations(alignment, from, to, ruling.every, MAX_TICKS, stakes);
            from = next_from;
        }
        to = next_to;
    }

    for (guint i = 0; i < MIN(stakes->len, MAX_TICKS); i++)
        draw_tick(frame, chain, &g_array_index(stakes, EsStake, i), &ruling);
    es_painter_stroke(&frame->painter,
                      (EsPen){ frame->palette->text, frame->palette->weight, ES_DASH_SOLID });
}

char *
es_plan_describe_key_point(const EsAlignment *alignment, const EsKeyPoint *key,
                           const EsStyle *style)
{
    const GArray *regions = es_alignment_get_regions(alignment);

    for (guint i = 1; g_str_equal(key->code, "EQ") && i < regions->len; i++) {
        const EsRegion *region = &g_array_index(regions, EsRegion, i);

        if (fabs(region->from - key->distance) < 1e-6) {
            g_autofree char *back = es_format_station((EsStation){ region[-1].last }, style);
            g_autofree char *ahead = es_format_station((EsStation){ region->first }, style);

            /* Translators: a station equation; BK is the back station and AH the one ahead. */
            return g_strdup_printf(_("%s BK = %s AH"), back, ahead);
        }
    }

    g_autofree char *station =
        es_format_station(es_alignment_label_at(alignment, key->distance), style);
    return g_strjoin(" ", key->code, station, NULL);
}

/* The ends and the equations always show; any other, once it stands apart from a neighbour. */
static gboolean
stands_out(const EsPlanFrame *frame, const GArray *keys, guint index)
{
    const EsKeyPoint *key = &g_array_index(keys, EsKeyPoint, index);

    return index == 0 || index == keys->len - 1 || g_str_equal(key->code, "EQ") ||
           (key[1].distance - key[-1].distance) * frame->scale > 2 * KEY_POINT_SPACING;
}

static void
label_key_point(EsPlanFrame *frame, const EsAlignment *alignment, const EsKeyPoint *key,
                gboolean optional)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    g_autofree char *text = es_plan_describe_key_point(alignment, key, &frame->style);
    double heading = es_chain_heading(chain, key->distance);
    gboolean at_end = is_at_end(frame, chain, key->distance);
    double reach = 10 / frame->scale;
    double turn =
        sin(es_chain_heading(chain, MIN(key->distance + reach, es_chain_get_length(chain))) -
            es_chain_heading(chain, MAX(key->distance - reach, 0)));

    /* By custom a curve's points are labelled toward its center, clear of its tangents. */
    es_plan_frame_label(frame, at_end ? ES_RANK_NAME : ES_RANK_KEY_POINT,
                        (EsLabel){ .text = text,
                                   .color = frame->palette->text,
                                   .at = key->at,
                                   .side = es_vec_scale(es_vec_right(es_vec_from_heading(heading)),
                                                        turn < 0 ? 1 : -1),
                                   .optional = optional });
}

void
es_plan_draw_key_points(EsPlanFrame *frame, const EsAlignment *alignment)
{
    const GArray *keys = es_alignment_get_key_points(alignment);
    g_autoptr(GPtrArray) shown = g_ptr_array_new();
    double size = es_chain_get_length(es_alignment_get_chain(alignment)) * frame->scale;

    for (guint i = 0; i < keys->len && size > 4 * KEY_POINT_SPACING; i++) {
        EsKeyPoint *key = &g_array_index(keys, EsKeyPoint, i);

        if (es_box_contains(frame->window, key->at) && stands_out(frame, keys, i)) {
            g_ptr_array_add(shown, key);
            g_array_append_val(frame->places, key->at);
        }
    }
    es_plan_frame_flush_symbols(frame, ES_SYMBOL_RING, 3, frame->palette->text);

    for (guint i = 0; shown->len <= MAX_LABELLED && i < shown->len; i++)
        label_key_point(frame, alignment, shown->pdata[i],
                        frame->labels[ES_RANK_KEY_POINT]->len + shown->len - i > MAX_LED ||
                            size < 30.0 * keys->len);
}
