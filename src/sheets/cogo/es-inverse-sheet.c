/* The direction and distance from one point to another. */

#include "sheets/cogo/es-cogo-working.h"

static const EsField FROM = {
    .key = "from",
    .symbol = "P1",
    .label = N_("From point"),
    .kind = ES_FIELD_POINT,
    .example = "836.445, 1450.051",
};
static const EsField TO = {
    .key = "to",
    .symbol = "P2",
    .label = N_("To point"),
    .kind = ES_FIELD_POINT,
    .example = "463.846, 2435.613",
};

static void
draw(EsWorksheet *self, EsView *view, EsVec from, EsVec to)
{
    EsVec corner = es_vec(from.x, to.y);

    if (from.x != to.x && from.y != to.y) {
        es_mark_set_key(
            es_view_add_segment(view, ES_ROLE_CONSTRUCTION, from, corner, es_label(self, "ΔN")),
            "dN");
        es_mark_set_key(
            es_view_add_segment(view, ES_ROLE_CONSTRUCTION, corner, to, es_label(self, "ΔE")),
            "dE");
    }
    es_mark_set_key(es_view_add_ray(view, ES_ROLE_ANSWER, from, to,
                                    es_shown(self, ES_QUANTITY_DIRECTION, es_value(self, "Az"))),
                    "azimuth");
    es_mark_set_key(es_view_add_dimension(
                        view, from, to,
                        es_vec_cross(es_vec_sub(to, from), es_vec_sub(corner, from)) > 0 ? -2 : 2,
                        es_label(self, "d")),
                    "distance");
}

static void
fill(EsWorksheet *self)
{
    EsVec to = es_given_point(self, "to");
    EsView *view = es_cogo_plan(self);

    es_section(self, NULL, _("Inverse"));
    es_cogo_differences(self, TRUE, "P1", "P2");

    double distance =
        es_step(self, "distance", "d", _("Distance"), ES_QUANTITY_LENGTH, "√(ΔN² + ΔE²)");

    if (distance == 0) {
        es_answer(self, _("The two points are at the same place."));
        es_warn(self, _("There is no direction from a point to itself."));
    } else {
        double azimuth =
            es_step(self, "azimuth", "Az", _("Direction"), ES_QUANTITY_DIRECTION, "atan2(ΔE; ΔN)");

        es_cogo_note_azimuths(self);
        es_step(self, "back", "Az′", _("Direction back"), ES_QUANTITY_DIRECTION,
                azimuth < 180 ? "Az + 180°" : "Az − 180°");
        es_cogo_check_forward(self, "P2", to, "P1", "d", "Az");
        es_answer(self, _("%s for %s"), es_shown(self, ES_QUANTITY_DIRECTION, azimuth),
                  es_shown_with_unit(self, ES_QUANTITY_LENGTH, distance));
        draw(self, view, es_given_point(self, "from"), to);
    }
    es_cogo_mark_given(self, view, "from");
    es_cogo_mark_given(self, view, "to");
}

const EsSheet es_inverse_sheet = {
    .id = "inverse",
    .title = N_("Inverse"),
    .summary = N_("The direction and distance from one point to another"),
    .keywords = N_("join;bearing;azimuth;distance;between points"),
    .group = ES_COGO_GROUP,
    .fields = (const EsField *const[]){ &FROM, &TO, NULL },
    .fill = fill,
};
