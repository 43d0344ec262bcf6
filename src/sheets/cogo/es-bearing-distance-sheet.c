/* Where a line crosses a circle. The answers come in order along the line, so a pick holds. */

#include "geometry/es-degrees.h"
#include "sheets/cogo/es-intersection.h"

static const EsField P1 = {
    .key = "p1",
    .symbol = "P1",
    .label = N_("Point on the line"),
    .kind = ES_FIELD_POINT,
    .example = "1650, 520",
};
static const EsField DIRECTION = {
    .key = "direction1",
    .symbol = "Az1",
    .label = N_("Direction of the line"),
    .kind = ES_FIELD_DIRECTION,
    .example = "N30-00-00E",
};
static const EsField OFFSET = {
    .key = "offset1",
    .symbol = "W1",
    .label = N_("Offset from the line"),
    .hint = ES_COGO_OFFSET_HINT,
    .kind = ES_FIELD_OFFSET,
    .fallback = "0",
};
static const EsField P2 = {
    .key = "p2",
    .symbol = "P2",
    .label = N_("Center of the circle"),
    .kind = ES_FIELD_POINT,
    .example = "2000, 500",
};
static const EsField DISTANCE = {
    .key = "distance2",
    .symbol = "r",
    .label = N_("Distance from the center"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_POSITIVE,
    .example = "270",
};
static const EsField PICK = {
    .key = "pick",
    .label = N_("Pick"),
    .hint = N_("In the order that the line’s direction meets them"),
    .kind = ES_FIELD_CHOICE,
    .example = "second",
    .fallback = "first",
    .choices =
        (const EsChoice[]){
            { "first", N_("First point") },
            { "second", N_("Second point") },
            { NULL },
        },
};

static const struct {
    const char *symbol;
    const char *title;
    const char *along;
    const char *radial;
} ANSWERS[] = {
    { "X1", N_("First point"), "b × cos(α) − r × cos(γ)", "Az1 + 180° + γ" },
    { "X2", N_("Second point"), "b × cos(α) + r × cos(γ)", "Az1 − γ" },
};

static EsIntersection
work_answer(EsWorksheet *self, const char *from, guint index, gboolean touch)
{
    EsIntersection answer = { ANSWERS[index].symbol,
                              touch ? _("Point of tangency") : _(ANSWERS[index].title) };
    const char *along = es_text(self, "d%u", index + 1);
    const char *radial = es_text(self, "Azr%u", index + 1);

    es_section(self, es_text(self, "points.%u", index), answer.title);
    es_step(self, "distance", along,
            es_text(self, _("Distance from %s to %s, negative behind"), from, answer.symbol),
            ES_QUANTITY_LENGTH, ANSWERS[index].along);
    answer.at = es_cogo_forward(self, TRUE, answer.symbol, from, along, "Az1");
    es_step(self, "radial", radial, es_text(self, _("Direction from P2 to %s"), answer.symbol),
            ES_QUANTITY_DIRECTION, ANSWERS[index].radial);
    es_cogo_check_forward(self, answer.symbol, answer.at, "P2", "r", radial);
    return answer;
}

static void
draw_angles(EsWorksheet *self, EsView *view, EsVec through, EsVec far)
{
    EsVec center = es_given_point(self, "p2");
    EsVec along = es_azimuth_to_vec(es_value(self, "Az1"));
    EsVec ahead = es_vec_add(through, along);
    EsVec behind = es_vec_sub(far, along);
    double side = es_value(self, "h");

    if (fabs(side) < ES_COGO_TOLERANCE)
        return;
    es_view_add_angle(view, through, side > 0 ? center : ahead, side > 0 ? ahead : center, "α");
    es_view_add_angle(view, far, side > 0 ? behind : center, side > 0 ? center : behind, "γ");
}

static void
cross(EsWorksheet *self, EsView *view, const char *from, gboolean touch)
{
    double ratio = es_value(self, "h / r");
    double angle = es_step_known(self, NULL, "γ", _("Angle between the line and the radius"),
                                 ES_QUANTITY_ANGLE, "asin(b × sin(α) / r)",
                                 touch ? copysign(90, ratio) : es_degrees(asin(ratio)));
    guint count = touch ? 1 : 2;
    EsIntersection answers[2];

    es_intersection_judge_angle(self,
                                es_step(self, "angle", "θ", _("Crossing angle"), ES_QUANTITY_ANGLE,
                                        angle < 0 ? "90° + γ" : "90° − γ"));
    for (guint i = 0; i < count; i++) {
        answers[i] = work_answer(self, from, i, touch);
        es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, es_given_point(self, "p2"),
                                            answers[i].at, es_label(self, "r")),
                        es_text(self, "points.%u.radial", i));
    }
    draw_angles(self, view, es_cogo_point(self, from), answers[count - 1].at);
    es_intersection_pick(self, view, answers, count);
}

static void
miss(EsWorksheet *self, EsView *view, EsVec through)
{
    EsVec center = es_given_point(self, "p2");
    EsVec along = es_azimuth_to_vec(es_value(self, "Az1"));
    double radius = es_value(self, "r");
    double gap = es_step(self, "miss", "g", _("Gap between the line and the circle"),
                         ES_QUANTITY_LENGTH, "abs(h) − r");
    double digit = es_quantity_resolution(ES_QUANTITY_LENGTH, &self->style);
    /* Rounded up, so that the distance as it is shown does reach. */
    double enough = digit * ceil((radius + gap - es_intersection_get_touch(self, radius)) / digit);
    EsVec foot = es_vec_step(through, along, es_value(self, "b × cos(α)"));
    EsView *inset = es_intersection_draw_miss(self, view, foot,
                                              es_vec_lerp(center, foot, radius / (radius + gap)));

    es_answer(self, _("They do not meet: the line misses the circle by %s."),
              es_intersection_show_gap(self, gap));
    es_warn(self, _("The line misses the circle by %s. A distance of %s would reach it."),
            es_intersection_show_gap(self, gap),
            es_shown_with_unit(self, ES_QUANTITY_LENGTH, enough));
    if (inset) {
        es_view_add_line(inset, ES_ROLE_GIVEN, foot, es_vec_add(foot, along), NULL);
        es_view_add_circle(inset, ES_ROLE_GIVEN, center, radius);
    }
}

static void
fill(EsWorksheet *self)
{
    const char *from = es_intersection_sideline(self, 1);
    double baseline = es_intersection_baseline(self, from, "P2");
    double radius = es_value(self, "r");
    EsVec through = es_cogo_point(self, from);
    EsVec center = es_given_point(self, "p2");
    EsView *view = es_cogo_plan(self);

    es_intersection_draw_line(self, view, 1, through, MAX(baseline, radius) / 4);
    es_mark_set_key(es_view_add_circle(view, ES_ROLE_GIVEN, center, radius), "distance2");
    es_mark_set_key(
        es_view_add_segment(view, ES_ROLE_CONSTRUCTION, through, center, es_label(self, "b")),
        "baseline");

    es_section(self, NULL, _("Triangle, by the law of sines"));
    es_step(self, NULL, "α", _("Angle from the line to the baseline, right positive"),
            ES_QUANTITY_ANGLE,
            es_value(self, "Azb − Az1") > 180    ? "Azb − Az1 − 360°"
            : es_value(self, "Azb − Az1") < -180 ? "Azb − Az1 + 360°"
                                                 : "Azb − Az1");

    double gap = fabs(es_step(self, NULL, "h", _("Offset of the center from the line"),
                              ES_QUANTITY_LENGTH, "b × sin(α)")) -
                 radius;
    double touch = es_intersection_get_touch(self, radius);

    if (gap > touch)
        miss(self, view, through);
    else
        cross(self, view, from, gap >= -touch);
    es_cogo_mark_given(self, view, "p1");
    es_cogo_mark_given(self, view, "p2");
    es_intersection_frame(view);
}

const EsSheet es_bearing_distance_sheet = {
    .id = "bearing-distance",
    .title = N_("Bearing-distance intersection"),
    .summary = N_("Where a line crosses a circle"),
    .keywords = N_("line-arc;line-circle;direction;radius;lot line"),
    .group = ES_COGO_GROUP,
    .fields = (const EsField *const[]){ &P1, &DIRECTION, &OFFSET, &P2, &DISTANCE, &PICK, NULL },
    .fill = fill,
};
