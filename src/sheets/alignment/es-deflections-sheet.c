/* Deflection-and-chord notes for a curve: each spiral from its straight end, the arc from its
 * start. */

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-example.h"
#include "sheets/alignment/es-spot.h"
#include "sheets/alignment/es-stakes.h"

#define MOST_LABELS 12

/* One element, staked from the origin of `end`, which is the spot at its far end. */
typedef struct {
    EsSpot end;
    const char *key;
    EsVec instrument;
    double heading; /* of the tangent there, into the curve */
    GArray *stakes;
} Run;

/* The stakes in the order that they are set: 0 is under the instrument. */
static const EsStakePoint *
stake_at(const Run *self, guint index)
{
    return &g_array_index(self->stakes, EsStakePoint,
                          self->end.backward ? self->stakes->len - 1 - index : index);
}

static double
length_to(const Run *self, const EsStakePoint *stake)
{
    return MIN(fabs(stake->distance - self->end.origin.distance), self->end.l);
}

/* On this element, even where a file's next one starts elsewhere. */
static EsVec
place_of(const Run *self, const EsStakePoint *stake)
{
    return es_element_point(self->end.element, es_spot_get_s(&self->end, length_to(self, stake)),
                            0);
}

static EsVec
to_frame(const Run *self, EsVec at)
{
    EsVec along = es_vec_from_heading(self->heading);
    EsVec out = es_vec_sub(at, self->instrument);

    return es_vec(es_vec_dot(along, out), es_vec_cross(along, out) * (self->end.left ? 1 : -1));
}

/* Toward the inside of the curve; from −90° to 270°. */
static double
deflection_to(const Run *self, EsVec at)
{
    double angle = es_degrees(es_vec_heading(to_frame(self, at)));

    return angle < -90 ? angle + 360 : angle;
}

static void
tabulate(const Run *self)
{
    EsWorksheet *sheet = self->end.sheet;
    EsTable *table = es_table(sheet, es_text(sheet, "%s.rows", self->key), _("Stakes"));

    es_column(table, "name", _("Point"), ES_QUANTITY_TEXT);
    es_column(table, "station", _("Station"), ES_QUANTITY_STATION);
    es_column(table, "length", "l", ES_QUANTITY_LENGTH);
    es_column(table, "deflection", self->end.left ? _("Deflection left") : _("Deflection right"),
              ES_QUANTITY_ANGLE);
    es_column(table, "angle", _("Circle reads"), ES_QUANTITY_ANGLE);
    es_column(table, "chord", _("Long chord"), ES_QUANTITY_LENGTH);
    es_column(table, "short_chord", _("From the last"), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < self->stakes->len; i++) {
        const EsStakePoint *stake = stake_at(self, i);
        EsVec at = place_of(self, stake);
        double deflection = i > 0 ? deflection_to(self, at) : 0;

        es_cell_text(table, stake->name, NAN);
        es_station_cell(sheet, table, self->end.alignment, stake->distance);
        es_cell(sheet, table, length_to(self, stake));
        es_cell(sheet, table, deflection);
        es_circle_cell(sheet, table,
                       es_azimuth_normalize(self->end.left ? -deflection : deflection));
        es_cell(sheet, table, es_vec_distance(at, self->instrument));
        es_cell(sheet, table,
                i > 0 ? es_vec_distance(at, place_of(self, stake_at(self, i - 1))) : (double) NAN);
    }
}

/* The last row by the formulas, against the table, which is had by inversing coordinates. */
static void
show_last_row(const Run *self, const char *title)
{
    EsWorksheet *sheet = self->end.sheet;
    EsVec end = es_element_point(self->end.element, es_spot_get_s(&self->end, self->end.l), 0);

    es_step_known(sheet, "L", "l", es_text(sheet, _("Length to the %s"), self->end.end.code),
                  ES_QUANTITY_LENGTH, NULL, self->end.l);
    es_spot_show_chord(&self->end);
    es_step(sheet, "back_deflection", "δb",
            es_text(sheet, _("At the %s, from that chord to the tangent"), self->end.end.code),
            ES_QUANTITY_ANGLE, "θ − δ");
    es_check_known(sheet, es_text(sheet, _("%s: last chord"), title), ES_QUANTITY_LENGTH,
                   _("inversing between the coordinates of its ends"),
                   es_vec_distance(end, self->instrument), es_value(sheet, "c"), ES_SPOT_TOLERANCE);
    es_check_known(sheet, es_text(sheet, _("%s: last deflection"), title), ES_QUANTITY_ANGLE,
                   _("inversing between the coordinates of its ends"), deflection_to(self, end),
                   es_value(sheet, "δ"), MAX(0.01 / 3600, es_degrees(1e-7 / self->end.l)));
}

/* The element in its frame: from the instrument along x, bending toward y. */
static EsElement *
new_frame_element(const Run *self)
{
    EsElementSpec spec = *es_element_get_spec(self->end.element);
    double sign = self->end.left != self->end.backward ? 1 : -1;
    double start = self->end.backward ? spec.curvature_end : spec.curvature_start;
    double end = self->end.backward ? spec.curvature_start : spec.curvature_end;

    return es_element_new(
        &(EsElementSpec){ spec.kind, { 0, 0 }, 0, spec.length, sign * start, sign * end });
}

/* At true scale a highway curve's chords lie on each other, so each set-up has a stretched view. */
static void
draw_run(const Run *self, const char *title, EsView *plan)
{
    EsWorksheet *sheet = self->end.sheet;
    EsView *view = es_view(sheet, title);
    g_autoptr(EsElement) element = new_frame_element(self);
    EsSpan span = es_span_whole(element, 0);
    EsVec origin = { 0, 0 };
    guint last = self->stakes->len - 1;

    view->mirrored = !self->end.left;
    view->exaggerated = es_value(sheet, "θ") < 30;
    es_view_add_ray(view, ES_ROLE_GIVEN, origin, es_vec(es_span_bounds(&span).max.x, 0), _("Zero"));
    es_view_add_span(view, self->end.kind == ES_SPOT_ARC ? ES_ROLE_CENTERLINE : ES_ROLE_SPIRAL,
                     span, NULL);
    es_view_add_point(view, ES_ROLE_CENTERLINE, origin, self->end.origin.code);
    for (guint i = 1; i <= last; i++) {
        const EsStakePoint *stake = stake_at(self, i);
        const char *key = es_text(sheet, "%s.rows.%u", self->key, i);
        EsVec at = to_frame(self, place_of(self, stake));
        const char *label = last <= MOST_LABELS
                                ? es_station_text(sheet, self->end.alignment, stake->distance)
                                : NULL;

        es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, origin, at, NULL), key);
        es_mark_set_key(
            es_view_add_point(view, ES_ROLE_ANSWER, at, i == last ? self->end.end.code : label),
            key);
        es_mark_set_key(es_view_add_point(plan, ES_ROLE_CONSTRUCTION, stake->at, NULL), key);
    }
}

/* Returns how many stakes it sets, or 0 when it has refused. */
static guint
show_element(EsWorksheet *sheet, const EsAlignment *alignment, const EsCurve *curve, guint index,
             EsView *view)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    EsStretch stretch = { alignment, es_chain_get_start(chain, index),
                          es_chain_get_start(chain, index + 1) };
    EsSpot start = es_spot_on(sheet, alignment, index, stretch.from);
    Run run = { start.backward ? start : es_spot_on(sheet, alignment, index, stretch.to) };
    double origin = es_spot_get_s(&run.end, 0);
    gboolean is_arc = start.kind == ES_SPOT_ARC;
    gboolean is_in = index == curve->first && curve->spiral_in > 0;

    if (is_arc && run.end.l * fabs(es_element_curvature(start.element, 0)) >= 2 * G_PI) {
        es_refuse(sheet, "curve", _("This arc goes round a whole circle. Use radial stakeout."));
        return 0;
    }

    g_autoptr(GArray) stakes = es_stakes_along(sheet, &stretch);
    const char *title = es_text(sheet, is_arc ? _("Arc, from the %s") : _("Spiral, from the %s"),
                                start.origin.code);

    if (!stakes)
        return 0;
    run.key = is_arc ? "arc" : is_in ? "in" : "out";
    run.stakes = stakes;
    run.instrument = es_element_point(start.element, origin, 0);
    run.heading = es_element_heading(start.element, origin) + (start.backward ? G_PI : 0);
    es_section(sheet, run.key, title);
    es_spot_show_element(&run.end);
    es_note(sheet,
            _("Set up on the %s, with zero along the tangent, into the curve. Every row is worked "
              "like the last, below."),
            start.origin.code);
    if (is_arc && curve->spiral_in > 0)
        es_note(sheet, start.left ? _("To find that tangent, set the spiral’s δb on the circle, "
                                      "sight the spiral’s start, and plunge.")
                                  : _("To find that tangent, set 360° less the spiral’s δb on the "
                                      "circle, sight the spiral’s start, and plunge."));
    show_last_row(&run, title);
    tabulate(&run);
    draw_run(&run, title, view);
    return stakes->len;
}

static void
fill(EsWorksheet *sheet)
{
    const EsAlignment *alignment = es_given_alignment(sheet, "alignment");
    const EsChain *chain = es_alignment_get_chain(alignment);
    const GArray *curves = es_alignment_get_curves(alignment);
    guint number = (guint) es_given_value(sheet, "curve");
    guint stakes = 1;

    if (curves->len == 0) {
        es_refuse(sheet, "alignment", _("“%s” has no curve."), es_alignment_get_name(alignment));
        return;
    }
    if (number > curves->len) {
        es_refuse(sheet, "curve",
                  ngettext("“%s” has only %u curve.", "“%s” has curves from 1 to %u.", curves->len),
                  es_alignment_get_name(alignment), curves->len);
        return;
    }

    const EsCurve *curve = &g_array_index(curves, EsCurve, number - 1);
    double from = es_chain_get_start(chain, curve->first);
    double to = es_chain_get_start(chain, curve->first + curve->count);
    EsStretch around = es_stretch_around(alignment, from, to, (to - from) / 12);
    EsView *view = es_cogo_plan(sheet);

    es_stretch_draw(&around, sheet, view);
    for (guint i = 0; i < curve->count && !sheet->refused; i++)
        stakes += show_element(sheet, alignment, curve, curve->first + i, view) - 1;
    es_answer(sheet, ngettext("%u stake from %s to %s", "%u stakes from %s to %s", stakes), stakes,
              es_station_text(sheet, alignment, from), es_station_text(sheet, alignment, to));
}

static void
prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    EsExample example;

    if (!es_example_start(&example, job, calculation, decided))
        return;
    if (example.number == 0 && g_strcmp0(decided, "alignment") != 0) {
        es_calculation_set(calculation, "alignment",
                           es_alignment_get_name(es_example_add_alignment(job)));
        es_example_start(&example, job, calculation, decided);
    }
    es_example_set(&example, "curve", ES_QUANTITY_COUNT, MAX(example.number, 1));
    es_example_set(&example, "every", ES_QUANTITY_LENGTH,
                   es_round_length((example.curve.to - example.curve.from) / 12));
}

static const EsField *const FIELDS[] = {
    &es_field_alignment,
    &(const EsField){ .key = "curve",
                      .symbol = "No",
                      .label = N_("Curve number"),
                      .hint = N_("Counted from the start, as in the alignment report"),
                      .kind = ES_FIELD_COUNT,
                      .range = ES_RANGE_POSITIVE,
                      .fallback = "1" },
    &es_field_every,
    NULL,
};

const EsSheet es_deflections_sheet = {
    .id = "deflections",
    .title = N_("Deflections and chords"),
    .summary = N_("Notes for staking a spiral from its TS and an arc from its start"),
    .keywords = N_("curve notes;staking;setting out;deflection angle;transit;"),
    .group = ES_STAKEOUT_GROUP,
    .fields = FIELDS,
    .fill = fill,
    .prepare = prepare,
};
