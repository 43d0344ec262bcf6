/* Where a line on the ground meets a spiral or its offset. */

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-ground-spiral.h"
#include "sheets/alignment/es-target.h"
#include "sheets/alignment/es-trials.h"
#include "sheets/spiral/es-spiral-search.h"

/* Flatter than this, in radians, the line meets the tangent too far off for trials to start there.
 */
#define NEARLY_PARALLEL 1e-5

typedef struct {
    const EsSpiral *spiral;
    EsTarget line;
    double w;
    EsVec point; /* the line in the spiral's frame */
    EsVec direction;
    gboolean parallel;
} Problem;

/* Of EsCrossing, in the frame and in order of s. */
static GArray *
find_crossings(const Problem *self)
{
    const EsSpiral *spiral = self->spiral;
    GArray *crossings = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
    EsSpan span = es_spiral_span(spiral, spiral->is.shape.length, self->w);

    if (!spiral->adot) {
        if (!es_span_cross_line(&span, self->point, self->direction, crossings))
            es_warn(spiral->worksheet, _("The line runs along the curve for some way, where they "
                                         "have no one crossing."));
        return crossings;
    }

    g_autoptr(GArray) searches =
        es_spiral_search_line(spiral, self->w, self->point, self->direction);

    for (guint i = 0; i < searches->len; i++) {
        EsCrossing crossing = { .s = es_search_get_answer(&g_array_index(searches, EsSearch, i)) };

        g_array_append_val(crossings, crossing);
    }
    return crossings;
}

static double
miss_cb(double s, gconstpointer data)
{
    const Problem *self = data;
    EsVec apart = es_vec_sub(es_spiral_at(self->spiral, s, self->w).at, self->point);

    return self->parallel ? apart.y - apart.x * self->direction.y / self->direction.x
                          : apart.y * self->direction.x / self->direction.y - apart.x;
}

static void
show_line(const Problem *self)
{
    EsWorksheet *sheet = self->spiral->worksheet;
    gboolean right = es_spiral_bends_right(self->spiral);

    es_section(sheet, NULL, _("The line against the tangent"));
    es_cogo_differences(sheet, FALSE, "P0", "P");
    es_step(sheet, NULL, "xP", _("P, along the tangent"), ES_QUANTITY_LENGTH,
            "ΔN × cos(α) + ΔE × sin(α)");
    es_step(sheet, NULL, "yP", _("P, off the tangent toward the inside"), ES_QUANTITY_LENGTH,
            right ? "ΔE × cos(α) − ΔN × sin(α)" : "ΔN × sin(α) − ΔE × cos(α)");

    const char *angle = right ? "α − β" : "β − α";
    /* The line runs both ways, so half turns make no difference. */
    int halves = (int) floor(es_value(sheet, angle) / 180);

    if (halves != 0)
        angle = es_text(sheet, "%s %s %d°", angle, halves < 0 ? "+" : "−", 180 * abs(halves));
    es_step(sheet, NULL, "γ", _("Angle from the line to the tangent"), ES_QUANTITY_ANGLE, angle);
    if (self->parallel) {
        es_note_method(sheet,
                       _("The line is parallel with the tangent, so a trial’s miss is how far its "
                         "point lies inside the line."));
        return;
    }
    es_step(sheet, "M", "M", _("Where the line crosses the tangent"), ES_QUANTITY_LENGTH,
            "xP + yP × cot(γ)");
    es_note_method(
        sheet,
        _("A parallel line through a trial’s point X, Y crosses the tangent at M′ = X + Y cot "
          "γ. Each trial corrects s by (M − M′) sin γ / sin(γ + θ). The first trial is M, or a "
          "round length where M would lead to another crossing or to none."));
    if (self->w != 0)
        es_note_method(sheet,
                       _("On an offset, the correction is also divided by 1 − w / ρ, where ρ is "
                         "the spiral’s radius at s."));
}

static void
show_trials(const Problem *self, double answer)
{
    EsWorksheet *sheet = self->spiral->worksheet;
    double tangent = self->parallel ? (double) NAN : es_value(sheet, "M");
    EsTrialProblem problem = { miss_cb, self, self->spiral->is.shape.length, answer };
    EsTrials trials = es_trials_run(&problem, sheet, tangent);
    EsTable *table = es_table(sheet, NULL, _("Trials"));

    es_column(table, NULL, "s", ES_QUANTITY_LENGTH);
    es_column(table, NULL, "θ", ES_QUANTITY_ANGLE);
    es_column(table, NULL, "X", ES_QUANTITY_LENGTH);
    es_column(table, NULL, "Y", ES_QUANTITY_LENGTH);
    es_column(table, NULL, self->parallel ? _("Miss") : "M − M′", ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Correction"), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < trials.count; i++) {
        double s = trials.lengths[i];
        EsSpiralPoint point = es_spiral_at(self->spiral, s, self->w);

        es_cells(sheet, table,
                 (const double[]){ s, es_degrees(point.turn), point.at.x, point.at.y,
                                   miss_cb(s, self), es_trials_get_correction(&trials, i) });
    }
}

static EsVec
work(const Problem *self, const EsCrossing *crossing, guint index, EsView *view)
{
    const EsSpiral *spiral = self->spiral;
    EsWorksheet *sheet = spiral->worksheet;
    const char *key = es_text(sheet, "points.%u", index);
    const char *name = es_target_name_crossing(sheet, crossing, index);

    es_section(sheet, key, name);
    es_step_known(sheet, "s", "s", _("Length along the spiral"), ES_QUANTITY_LENGTH,
                  crossing->touch ? _("where the two run parallel") : _("by the trials below"),
                  crossing->s);
    if (!crossing->touch)
        show_trials(self, crossing->s);

    EsVec at = es_ground_spiral_show_point(spiral);
    const char *station = es_shown(sheet, ES_QUANTITY_STATION, es_value(sheet, "POS"));
    EsView *inset = es_target_add_inset(sheet, name, at, spiral->is.shape.length / 20);

    es_step(sheet, "distance", "d", _("Along the line from P"), ES_QUANTITY_LENGTH,
            "(N_Q − N_P) × cos(β) + (E_Q − E_P) × sin(β)");
    es_target_check(&self->line, sheet, crossing, name);
    es_target_warn_if_weak(&self->line, sheet, crossing, name,
                           es_azimuth_to_vec(es_value(sheet, "Az")));
    es_ground_spiral_draw_near(spiral, inset, crossing->s);
    es_target_draw(&self->line, sheet, inset, 1);
    es_mark_set_key(es_view_add_point(inset, ES_ROLE_ANSWER, at, station), key);
    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, at, station), key);
    return at;
}

static Problem
pose(const EsSpiral *spiral)
{
    Problem self = { spiral, es_target_read(spiral->worksheet), es_value(spiral->worksheet, "w") };
    EsVec along = es_azimuth_to_vec(spiral->is.azimuth);

    self.point = es_ground_spiral_find(spiral, self.line.point);
    self.direction =
        es_vec(es_vec_dot(self.line.direction, along),
               es_vec_cross(self.line.direction, along) * (es_spiral_bends_right(spiral) ? 1 : -1));
    self.parallel = fabs(self.direction.y) < NEARLY_PARALLEL;
    return self;
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };

    if (!es_ground_spiral_read(&spiral, sheet))
        return;

    Problem problem = pose(&spiral);
    g_autoptr(GArray) crossings = find_crossings(&problem);
    EsView *view = es_ground_spiral_draw(&spiral);

    es_list(sheet, "points");
    show_line(&problem);
    es_target_draw(&problem.line, sheet, view, spiral.is.shape.length / 4);
    es_answer(sheet, _("They do not meet"));
    for (guint i = 0; i < crossings->len; i++) {
        const EsCrossing *crossing =
            &g_array_index(crossings, EsCrossing, spiral.is.exit ? crossings->len - 1 - i : i);
        const char *place = es_ground_spiral_describe(&spiral, crossing->s);
        EsVec at = work(&problem, crossing, i, view);

        if (crossings->len == 1)
            es_answer(sheet,
                      crossing->touch ? _("They touch at %s: %s") : _("They cross at %s: %s"),
                      place, es_cogo_show_point(sheet, at));
        else if (i == 0)
            es_answer(sheet, _("They cross at %s"), place);
        else
            es_answer(sheet, _("%s, and at %s"), sheet->answer, place);
    }
    es_offer_points_as_a_set(sheet);
}

static void
prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    EsExample example;
    EsSpiralSource source;

    if (!es_ground_spiral_prepare(&example, job, calculation, decided, &source))
        return;

    EsVec along = es_azimuth_to_vec(source.azimuth);
    EsVec across = es_vec_scale(es_vec_right(along), source.exit ? -1 : 1);

    es_example_set_point(&example, "point",
                         es_vec_step(es_vec_step(source.start, along, source.shape.length / 2),
                                     across, 2 * example.width));
    es_example_set(
        &example, "direction", ES_QUANTITY_DIRECTION,
        round(es_azimuth_from_vec(es_vec_step(es_vec_scale(across, -1), along,
                                              source.shape.length / example.width / 20))));
}

static const EsField *const FIELDS[] = {
    ES_GROUND_SPIRAL_FIELDS,
    &es_field_spiral_offset,
    &(const EsField){ .key = "point",
                      .symbol = "P",
                      .label = N_("Line through"),
                      .kind = ES_FIELD_POINT,
                      .example = "4960,5150",
                      .metric_example = "4988,5045" },
    &(const EsField){ .key = "direction",
                      .symbol = "β",
                      .label = N_("Line’s direction"),
                      .hint = N_("The line runs both ways from its point"),
                      .kind = ES_FIELD_DIRECTION,
                      .example = "N12°30'W" },
    NULL,
};

const EsSheet es_spiral_crossing_sheet = {
    .id = "spiral-crossing",
    .title = N_("Spiral and a line on the ground"),
    .summary = N_("Where a line, by a point and a bearing, meets a spiral or its offset"),
    .keywords = N_("intersection;intersect;lot line;section line;bearing;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = prepare,
    .drag = es_target_drag,
};
