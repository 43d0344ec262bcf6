/* Where two circles cross. The answers are named by their side of the baseline, so a pick holds. */

#include "geometry/es-degrees.h"
#include "sheets/cogo/es-intersection.h"

static const EsField P1 = {
    .key = "p1",
    .symbol = "P1",
    .label = N_("First center"),
    .kind = ES_FIELD_POINT,
    .example = "2000, 500",
};
static const EsField DISTANCE1 = {
    .key = "distance1",
    .symbol = "r1",
    .label = N_("Distance from the first"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_POSITIVE,
    .example = "270",
};
static const EsField P2 = {
    .key = "p2",
    .symbol = "P2",
    .label = N_("Second center"),
    .kind = ES_FIELD_POINT,
    .example = "2060, 790",
};
static const EsField DISTANCE2 = {
    .key = "distance2",
    .symbol = "r2",
    .label = N_("Distance from the second"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_POSITIVE,
    .example = "120",
};
static const EsField PICK = {
    .key = "pick",
    .label = N_("Pick"),
    .hint = N_("Looking from the first center to the second"),
    .kind = ES_FIELD_CHOICE,
    .fallback = "left",
    .choices =
        (const EsChoice[]){
            { "left", N_("Left point") },
            { "right", N_("Right point") },
            { NULL },
        },
};

static const struct {
    const char *symbol;
    const char *title;
    const char *from_first;
    const char *from_second;
} ANSWERS[] = {
    { "X1", N_("Left point"), "Azb − α", "Azb + 180° + β" },
    { "X2", N_("Right point"), "Azb + α", "Azb + 180° − β" },
};

/* The law of cosines' angle, by the half-angle formula, which loses no digits in a sliver. */
static double
angle_between(double a, double b, double opposite, gboolean flat)
{
    double across = MAX((opposite - (a - b)) * (opposite + (a - b)), 0);
    double along = MAX((a + b + opposite) * (a + b - opposite), 0);
    double angle = es_degrees(2 * atan2(sqrt(across), sqrt(along)));

    return flat ? 180 * round(angle / 180) : angle;
}

static EsIntersection
work_answer(EsWorksheet *self, guint index, gboolean touch)
{
    EsIntersection answer = { ANSWERS[index].symbol,
                              touch ? _("Point of tangency") : _(ANSWERS[index].title) };
    const char *first = es_text(self, "Az1%s", answer.symbol);
    const char *second = es_text(self, "Az2%s", answer.symbol);

    es_section(self, es_text(self, "points.%u", index), answer.title);
    es_step(self, "azimuth1", first, es_text(self, _("Direction from P1 to %s"), answer.symbol),
            ES_QUANTITY_DIRECTION, ANSWERS[index].from_first);
    answer.at = es_cogo_forward(self, TRUE, answer.symbol, "P1", "r1", first);
    es_step(self, "azimuth2", second, es_text(self, _("Direction from P2 to %s"), answer.symbol),
            ES_QUANTITY_DIRECTION, ANSWERS[index].from_second);
    es_cogo_check_forward(self, answer.symbol, answer.at, "P2", "r2", second);
    return answer;
}

static void
draw_triangle(EsWorksheet *self, EsView *view, EsVec at, guint index)
{
    EsVec first = es_given_point(self, "p1");
    EsVec second = es_given_point(self, "p2");
    gboolean labelled = index == 0;

    es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, first, at,
                                        labelled ? es_label(self, "r1") : NULL),
                    es_text(self, "points.%u.azimuth1", index));
    es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, second, at,
                                        labelled ? es_label(self, "r2") : NULL),
                    es_text(self, "points.%u.azimuth2", index));
    if (labelled && es_value(self, "sin(α)") > 0) {
        es_mark_set_key(es_view_add_angle(view, first, second, at, "α"), "angle1");
        es_mark_set_key(es_view_add_angle(view, second, at, first, "β"), "angle2");
        es_mark_set_key(es_view_add_angle(view, at, first, second, "γ"), "angle");
    }
}

static void
cross(EsWorksheet *self, EsView *view, gboolean touch)
{
    double b = es_value(self, "b");
    double r1 = es_value(self, "r1");
    double r2 = es_value(self, "r2");
    guint count = touch ? 1 : 2;
    EsIntersection answers[2];

    es_section(self, NULL, _("Triangle, by the law of cosines"));
    es_step_known(self, "angle1", "α", _("Angle at P1"), ES_QUANTITY_ANGLE,
                  "acos((b² + r1² − r2²) / (2 × b × r1))", angle_between(b, r1, r2, touch));
    es_step_known(self, "angle2", "β", _("Angle at P2"), ES_QUANTITY_ANGLE,
                  "acos((b² + r2² − r1²) / (2 × b × r2))", angle_between(b, r2, r1, touch));
    es_intersection_judge_angle(
        self, es_step(self, "angle", "γ", _("Crossing angle"), ES_QUANTITY_ANGLE, "180° − α − β"));
    for (guint i = 0; i < count; i++) {
        answers[i] = work_answer(self, i, touch);
        draw_triangle(self, view, answers[i].at, i);
    }
    es_intersection_pick(self, view, answers, count);
}

static void
draw_circles(EsWorksheet *self, EsView *view)
{
    es_mark_set_key(
        es_view_add_circle(view, ES_ROLE_GIVEN, es_given_point(self, "p1"), es_value(self, "r1")),
        "distance1");
    es_mark_set_key(
        es_view_add_circle(view, ES_ROLE_GIVEN, es_given_point(self, "p2"), es_value(self, "r2")),
        "distance2");
}

static void
miss(EsWorksheet *self, EsView *view, gboolean apart)
{
    double r1 = es_value(self, "r1");
    double r2 = es_value(self, "r2");
    EsVec along = es_azimuth_to_vec(es_value(self, "Azb"));
    /* Each circle comes nearest on the baseline produced, ahead of its center or behind it. */
    EsVec first = es_vec_step(es_given_point(self, "p1"), along, apart || r1 > r2 ? r1 : -r1);
    EsVec second = es_vec_step(es_given_point(self, "p2"), along, !apart && r1 > r2 ? r2 : -r2);

    es_section(self, NULL, _("No intersection"));

    const char *gap = es_intersection_show_gap(
        self, es_step(self, "miss", "g", _("Gap between the circles"), ES_QUANTITY_LENGTH,
                      apart ? "b − r1 − r2" : "abs(r1 − r2) − b"));
    EsView *inset = es_intersection_draw_miss(self, view, first, second);

    es_answer(self, _("They do not meet: the circles miss by %s."), gap);
    es_warn(self,
            apart ? _("The two distances together fall %s short of the baseline.")
                  : _("One circle lies inside the other, and falls %s short of it."),
            gap);
    if (inset)
        draw_circles(self, inset);
}

static void
fill(EsWorksheet *self)
{
    double baseline = es_intersection_baseline(self, "P1", "P2");
    double touch = es_intersection_get_touch(self, es_value(self, "r1 + r2"));
    double outside = es_value(self, "b − r1 − r2");
    double inside = es_value(self, "abs(r1 − r2) − b");
    EsView *view = es_cogo_plan(self);

    draw_circles(self, view);
    es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, es_given_point(self, "p1"),
                                        es_given_point(self, "p2"), es_label(self, "b")),
                    "baseline");
    if (MAX(outside, inside) > touch) {
        miss(self, view, outside > inside);
    } else if (baseline <= 2 * touch) {
        es_answer(self, _("The two are the same circle, so they have no one point in common."));
        es_warn(self, "%s", self->answer);
    } else {
        cross(self, view, MAX(outside, inside) >= -touch);
    }
    es_cogo_mark_given(self, view, "p1");
    es_cogo_mark_given(self, view, "p2");
    if (baseline > 2 * touch)
        es_intersection_frame(view);
}

const EsSheet es_distance_distance_sheet = {
    .id = "distance-distance",
    .title = N_("Distance-distance intersection"),
    .summary = N_("Where two circles cross"),
    .keywords = N_("arc-arc;circle-circle;swing ties;trilateration;cul-de-sac"),
    .group = ES_COGO_GROUP,
    .fields = (const EsField *const[]){ &P1, &DISTANCE1, &P2, &DISTANCE2, &PICK, NULL },
    .fill = fill,
};
