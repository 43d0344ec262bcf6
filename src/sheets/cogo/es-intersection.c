#include "sheets/cogo/es-intersection.h"

#include "geometry/es-degrees.h"

#include <float.h>

const char *
es_intersection_sideline(EsWorksheet *self, int line)
{
    const char *point = es_text(self, "P%d", line);
    const char *moved = es_text(self, "Q%d", line);

    if (es_given_value(self, es_text(self, "offset%d", line)) == 0)
        return point;
    es_section(self, NULL, es_text(self, _("Square off %s to the sideline"), point));
    es_cogo_forward(self, FALSE, moved, point, es_text(self, "W%d", line),
                    es_text(self, "Az%d + 90°", line));
    return moved;
}

void
es_intersection_draw_line(EsWorksheet *self, EsView *view, int line, EsVec through, double size)
{
    const char *key = es_text(self, "direction%d", line);
    double azimuth = es_given_value(self, key);
    double offset = es_given_value(self, es_text(self, "offset%d", line));
    EsVec point = es_given_point(self, es_text(self, "p%d", line));
    EsVec along = es_azimuth_to_vec(azimuth);
    EsVec tip = es_vec_step(point, along, size > 0 ? size : 1);

    if (offset != 0) {
        es_view_add_line(view, ES_ROLE_CENTERLINE, point, tip, NULL);
        es_view_add_dimension(view, point, through, 0, es_shown(self, ES_QUANTITY_OFFSET, offset));
        es_view_add_point(view, ES_ROLE_CONSTRUCTION, through, es_text(self, "Q%d", line));
    }
    es_view_add_line(view, offset != 0 ? ES_ROLE_OFFSET : ES_ROLE_GIVEN, through,
                     es_vec_add(through, es_vec_sub(tip, point)), NULL);
    es_mark_set_key(es_view_add_ray(view, ES_ROLE_GIVEN, point, tip,
                                    es_shown(self, ES_QUANTITY_DIRECTION, azimuth)),
                    key);
}

double
es_intersection_baseline(EsWorksheet *self, const char *from, const char *to)
{
    es_list(self, "points");
    es_section(self, NULL, es_text(self, _("Baseline from %s to %s"), from, to));
    es_cogo_note_azimuths(self);
    es_cogo_differences(self, FALSE, from, to);

    double length = es_step(self, "baseline", "b", _("Length of the baseline"), ES_QUANTITY_LENGTH,
                            "√(ΔN² + ΔE²)");

    es_step(self, NULL, "Azb", _("Direction of the baseline"), ES_QUANTITY_DIRECTION,
            "atan2(ΔE; ΔN)");
    return length;
}

double
es_intersection_get_touch(const EsWorksheet *self, double radius)
{
    double size = es_vec_length(es_given_point(self, "p1")) +
                  es_vec_length(es_given_point(self, "p2")) + radius;

    return 1e-9 + 2 * DBL_EPSILON * size;
}

void
es_intersection_judge_angle(EsWorksheet *self, double angle)
{
    double acute = fabs(remainder(angle, 180));

    if (acute == 0)
        es_warn(self, _("The two only touch, so the point is weak: the least change in either "
                        "makes two points of it, or none."));
    else if (acute < ES_WEAK_ANGLE)
        es_warn(
            self,
            _("The crossing angle is only %s, so the point is weak: moving either figure "
              "by %s moves it by about %s."),
            es_shown(self, ES_QUANTITY_ANGLE, acute),
            es_shown_with_unit(self, ES_QUANTITY_LENGTH, ES_WEAK_SHIFT),
            es_shown_with_unit(self, ES_QUANTITY_LENGTH, ES_WEAK_SHIFT / es_sin_degrees(acute)));
}

void
es_intersection_pick(EsWorksheet *self, EsView *view, const EsIntersection *answers, guint count)
{
    const EsIntersection *picked = &answers[MIN((guint) es_given_value(self, "pick"), count - 1)];

    es_section(self, "picked", _("Picked point"));
    es_step_known(self, "N", "N", es_text(self, _("Northing, that of %s"), picked->symbol),
                  ES_QUANTITY_LENGTH, NULL, picked->at.y);
    es_step_known(self, "E", "E", es_text(self, _("Easting, that of %s"), picked->symbol),
                  ES_QUANTITY_LENGTH, NULL, picked->at.x);
    es_offer_point(self, _("Picked point"), picked->at);
    es_answer(self, "%s: %s", picked->title, es_cogo_show_point(self, picked->at));

    for (guint i = 0; i < count; i++) {
        const EsIntersection *answer = &answers[i];
        const char *key = es_text(self, "points.%u", i);
        const char *label = answer == picked && count > 1
                                ? es_text(self, _("%s, picked"), answer->symbol)
                                : answer->symbol;

        es_mark_set_key(es_view_add_point(view, answer == picked ? ES_ROLE_ANSWER : ES_ROLE_OFFSET,
                                          answer->at, label),
                        key);
        if (count > 1)
            es_offer_point_as(self, key, answer->title, answer->at);
    }
    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, picked->at, NULL), "picked");
}

const char *
es_intersection_show_gap(EsWorksheet *self, double gap)
{
    EsStyle style = self->style;

    while (es_quantity_resolution(ES_QUANTITY_LENGTH, &style) > MAX(gap, 1e-9))
        style.decimals++;

    g_autofree char *text = es_quantity_format_with_unit(ES_QUANTITY_LENGTH, gap, &style);

    return es_text(self, "%s", text);
}

EsView *
es_intersection_draw_miss(EsWorksheet *self, EsView *view, EsVec from, EsVec to)
{
    double gap = es_value(self, "g");
    const char *shown = es_intersection_show_gap(self, gap);
    const char *label = es_text(self, _("Misses by %s"), shown);

    es_mark_set_key(es_view_add_segment(view, ES_ROLE_FAULT, from, to, NULL), "miss");
    es_mark_set_key(es_view_add_point(view, ES_ROLE_FAULT, from, label), "miss");
    es_mark_set_key(es_view_add_point(view, ES_ROLE_FAULT, to, NULL), "miss");
    if (gap > es_value(self, "b") / 30 || gap < ES_COGO_TOLERANCE)
        return NULL;

    EsView *inset = es_inset(self, _("The gap"), es_vec_lerp(from, to, 0.5), 2 * gap);

    inset->ground = TRUE;
    es_mark_set_key(es_view_add_dimension(inset, from, to, 0, shown), "miss");
    return inset;
}

void
es_intersection_frame(EsView *view)
{
    EsBox box = ES_BOX_EMPTY;

    for (guint i = 0; i < view->marks->len; i++) {
        const EsMark *mark = g_ptr_array_index(view->marks, i);

        if (mark->shape == ES_MARK_POINT || mark->shape == ES_MARK_RAY)
            box = es_box_add(es_box_add(box, mark->a), mark->b);
    }
    view->extent = es_box_grow(box, MAX(es_vec_distance(box.min, box.max) / 12, 1e-3));
}
