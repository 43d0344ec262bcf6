/* Where two lines cross, either of which may be a sideline at an offset. */

#include "geometry/es-degrees.h"
#include "sheets/cogo/es-intersection.h"

/* The sine of an angle that no plan could state: two ten-thousandths of a second. */
#define PARALLEL 1e-9

static const EsField P1 = {
    .key = "p1",
    .symbol = "P1",
    .label = N_("Point on line 1"),
    .kind = ES_FIELD_POINT,
    .example = "1000, 1000",
};
static const EsField DIRECTION1 = {
    .key = "direction1",
    .symbol = "Az1",
    .label = N_("Direction of line 1"),
    .kind = ES_FIELD_DIRECTION,
    .example = "N62-15-00E",
};
static const EsField OFFSET1 = {
    .key = "offset1",
    .symbol = "W1",
    .label = N_("Offset from line 1"),
    .hint = ES_COGO_OFFSET_HINT,
    .kind = ES_FIELD_OFFSET,
    .example = "33 RT",
    .metric_example = "20 RT",
    .fallback = "0",
};
static const EsField P2 = {
    .key = "p2",
    .symbol = "P2",
    .label = N_("Point on line 2"),
    .kind = ES_FIELD_POINT,
    .example = "900, 1400",
};
static const EsField DIRECTION2 = {
    .key = "direction2",
    .symbol = "Az2",
    .label = N_("Direction of line 2"),
    .kind = ES_FIELD_DIRECTION,
    .example = "N14-30-00W",
};
static const EsField OFFSET2 = {
    .key = "offset2",
    .symbol = "W2",
    .label = N_("Offset from line 2"),
    .hint = ES_COGO_OFFSET_HINT,
    .kind = ES_FIELD_OFFSET,
    .example = "25 LT",
    .metric_example = "15 LT",
    .fallback = "0",
};

/* A line, or its sideline where it has an offset. */
typedef struct {
    const char *point;
    EsVec at;
    EsVec along;
    const char *toward; /* the symbol of the azimuth from its point to the crossing */
} Line;

static Line
take_line(EsWorksheet *self, int number)
{
    Line line = { es_intersection_sideline(self, number) };

    line.at = es_cogo_point(self, line.point);
    line.toward = es_text(self, "Az%d", number);
    line.along = es_azimuth_to_vec(es_value(self, line.toward));
    return line;
}

static const char *
step_reverse(EsWorksheet *self, const char *azimuth, const char *name)
{
    const char *symbol = es_text(self, "%s′", azimuth);

    es_step(self, NULL, symbol, name, ES_QUANTITY_DIRECTION,
            es_text(self, es_value(self, azimuth) < 180 ? "%s + 180°" : "%s − 180°", azimuth));
    return symbol;
}

/* The angle between two azimuths, written so that it comes out from 0° to 180°. */
static double
step_angle(EsWorksheet *self, const char *key, const char *symbol, const char *corner,
           const char *a, const char *b)
{
    double difference = es_value(self, a) - es_value(self, b);
    const char *larger = difference < 0 ? b : a;
    const char *smaller = difference < 0 ? a : b;

    return es_step(
        self, key, symbol, es_text(self, _("Angle at %s"), corner), ES_QUANTITY_ANGLE,
        es_text(self, fabs(difference) <= 180 ? "%s − %s" : "360° − %s + %s", larger, smaller));
}

/* How far along `line` it meets `other`. */
static double
reach(const Line *line, const Line *other)
{
    return es_vec_cross(es_vec_sub(other->at, line->at), other->along) /
           es_vec_cross(line->along, other->along);
}

static void
solve_triangle(EsWorksheet *self, Line lines[2])
{
    es_section(self, NULL, _("Triangle, by the law of sines"));
    for (int i = 0; i < 2; i++) {
        if (reach(&lines[i], &lines[1 - i]) < -ES_COGO_TOLERANCE / 1000)
            lines[i].toward = step_reverse(
                self, lines[i].toward,
                es_text(self, _("Line %d reversed, since X is behind %s"), i + 1, lines[i].point));
    }

    const char *back = step_reverse(self, "Azb", _("Baseline reversed"));

    step_angle(self, "angle1", "α", lines[0].point, lines[0].toward, "Azb");
    step_angle(self, "angle2", "β", lines[1].point, lines[1].toward, back);
    es_intersection_judge_angle(
        self, step_angle(self, "angle", "γ", "X", lines[0].toward, lines[1].toward));
    es_step(self, "distance1", "d1", es_text(self, _("Distance from %s to X"), lines[0].point),
            ES_QUANTITY_LENGTH, "b × sin(β) / sin(γ)");
    es_step(self, "distance2", "d2", es_text(self, _("Distance from %s to X"), lines[1].point),
            ES_QUANTITY_LENGTH, "b × sin(α) / sin(γ)");
}

static void
draw_triangle(EsWorksheet *self, EsView *view, const Line lines[2], EsVec at)
{
    gboolean on_left =
        es_vec_cross(es_vec_sub(lines[1].at, lines[0].at), es_vec_sub(at, lines[0].at)) > 0;
    const Line *first = &lines[on_left ? 0 : 1];
    const Line *second = &lines[on_left ? 1 : 0];

    es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, lines[0].at, lines[1].at,
                                        es_label(self, "b")),
                    "baseline");
    es_mark_set_key(
        es_view_add_segment(view, ES_ROLE_ANSWER, lines[0].at, at, es_label(self, "d1")),
        "distance1");
    es_mark_set_key(
        es_view_add_segment(view, ES_ROLE_ANSWER, lines[1].at, at, es_label(self, "d2")),
        "distance2");
    if (es_value(self, "d1 × d2") > ES_COGO_TOLERANCE) {
        es_mark_set_key(es_view_add_angle(view, first->at, second->at, at, on_left ? "α" : "β"),
                        on_left ? "angle1" : "angle2");
        es_mark_set_key(es_view_add_angle(view, second->at, at, first->at, on_left ? "β" : "α"),
                        on_left ? "angle2" : "angle1");
        es_mark_set_key(es_view_add_angle(view, at, first->at, second->at, es_label(self, "γ")),
                        "angle");
    }
    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, at, "X"), "points.0");
}

static void
cross(EsWorksheet *self, EsView *view, Line lines[2])
{
    solve_triangle(self, lines);
    es_section(self, "points.0", _("Intersection"));

    EsVec at = es_cogo_forward(self, TRUE, "X", lines[0].point, "d1", lines[0].toward);

    es_offer_point(self, _("Intersection"), at);
    es_cogo_check_forward(self, "X", at, lines[1].point, "d2", lines[1].toward);
    es_answer(self, _("The lines meet at %s"), es_cogo_show_point(self, at));
    draw_triangle(self, view, lines, at);
}

static void
miss(EsWorksheet *self, EsView *view, const Line lines[2], gboolean parallel)
{
    es_section(self, NULL, _("No intersection"));

    double gap = es_step(self, "miss", "g",
                         es_text(self, _("Distance between the lines at %s"), lines[1].point),
                         ES_QUANTITY_LENGTH, "abs(b × sin(Azb − Az1))");
    EsVec foot = es_vec_step(lines[0].at, lines[0].along, es_value(self, "b × cos(Azb − Az1)"));

    if (!parallel)
        es_answer(self, _("The lines are so nearly parallel that they meet beyond any map."));
    else if (gap < ES_COGO_TOLERANCE)
        es_answer(self, _("The two are the same line, so they have no one point in common."));
    else
        es_answer(self, _("The lines are parallel, %s apart."),
                  es_shown_with_unit(self, ES_QUANTITY_LENGTH, gap));
    es_warn(self, "%s", self->answer);
    if (gap >= ES_COGO_TOLERANCE)
        es_mark_set_key(es_view_add_dimension(view, foot, lines[1].at, 0, es_label(self, "g")),
                        "miss");
}

static void
fill(EsWorksheet *self)
{
    Line lines[2];

    for (int i = 0; i < 2; i++)
        lines[i] = take_line(self, i + 1);

    double baseline = es_intersection_baseline(self, lines[0].point, lines[1].point);
    gboolean parallel = fabs(es_vec_cross(lines[0].along, lines[1].along)) < PARALLEL;
    EsView *view = es_cogo_plan(self);

    for (int i = 0; i < 2; i++)
        es_intersection_draw_line(self, view, i + 1, lines[i].at, baseline / 4);
    if (parallel || fabs(reach(&lines[0], &lines[1])) > ES_MAX_LENGTH / 10)
        miss(self, view, lines, parallel);
    else
        cross(self, view, lines);
    es_cogo_mark_given(self, view, "p1");
    es_cogo_mark_given(self, view, "p2");
    es_intersection_frame(view);
}

const EsSheet es_bearing_bearing_sheet = {
    .id = "bearing-bearing",
    .title = N_("Bearing-bearing intersection"),
    .summary = N_("Where two lines cross, or their sidelines"),
    .keywords = N_("line-line;direction;azimuth;sideline;block corner;offset"),
    .group = ES_COGO_GROUP,
    .fields =
        (const EsField *const[]){ &P1, &DIRECTION1, &OFFSET1, &P2, &DIRECTION2, &OFFSET2, NULL },
    .fill = fill,
};
