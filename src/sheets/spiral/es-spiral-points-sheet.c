/* SC-3: the point at a station of a spiral, and the points beside it on both offset curves. */

#include "geometry/es-crossing.h"
#include "sheets/spiral/es-spiral-example.h"
#include "sheets/spiral/es-spiral-figure.h"
#include "sheets/spiral/es-spiral-search.h"

static gboolean
show_length(const EsSpiral *spiral)
{
    EsWorksheet *sheet = spiral->worksheet;
    const char *formula =
        es_text(sheet, spiral->is.exit ? "%s − POS" : "POS − %s", es_spiral_origin_name(spiral));
    double length = spiral->is.shape.length;
    double l = es_value(sheet, formula);

    if (l < -1e-6 || l > length + 1e-6) {
        double far = es_spiral_station_at(spiral, length);

        es_refuse(sheet, "POS", _("That station is not on the spiral. Give one from %s to %s."),
                  es_shown(sheet, ES_QUANTITY_STATION, MIN(spiral->is.origin, far)),
                  es_shown(sheet, ES_QUANTITY_STATION, MAX(spiral->is.origin, far)));
        return FALSE;
    }
    es_step_known(sheet, "Lsl", "Lsl", _("Length along the spiral"), ES_QUANTITY_LENGTH, formula,
                  CLAMP(l, 0, length));
    return TRUE;
}

/* The point over its curve's own tangent, exaggerated. */
static void
draw_point(const EsSpiral *spiral, EsSpiralSide side, EsVec point, const char *const symbols[3])
{
    EsWorksheet *sheet = spiral->worksheet;
    const char *prefix = es_spiral_side_key(side);
    const char *title = es_spiral_side_title(spiral, side);
    gboolean centerline = side == ES_SPIRAL_CENTERLINE;
    EsView *view =
        es_spiral_view(spiral, centerline ? title : es_text(sheet, _("%s, method 2"), title), TRUE);
    EsVec start = es_vec(0, es_spiral_side_offset(spiral, side));
    EsVec foot = es_vec(point.x, start.y);
    double length = spiral->is.shape.length;

    es_spiral_draw_side(spiral, view, side,
                        CLAMP(1.25 * es_value(sheet, "Lsl"), length / 10, length));
    es_mark_set_key(
        es_view_add_segment(view, ES_ROLE_CONSTRUCTION, start, point, es_label(sheet, symbols[2])),
        es_text(sheet, "%s.C", prefix));
    es_spiral_dimension(spiral, view, prefix, "X", symbols[0], start, foot, -1);
    es_spiral_dimension(spiral, view, prefix, centerline ? "Y" : "Yb", symbols[1], foot, point, -1);
    es_view_add_point(view, ES_ROLE_CENTERLINE, start, es_spiral_origin_name(spiral));
    es_view_add_point(view, ES_ROLE_ANSWER, point, "POS");
}

static void
check_by_inverse(const EsSpiral *spiral, const char *title, EsVec point)
{
    EsWorksheet *sheet = spiral->worksheet;
    double l = es_value(sheet, "Lsl");
    g_autoptr(GArray) searches = es_spiral_search_normal(spiral, point);
    const EsSearch *search = es_search_find_nearest(searches, l);

    es_check_known(sheet, es_text(sheet, _("%s: Lsl, back from X and Y"), title),
                   ES_QUANTITY_LENGTH, _("by finding the normal through the point, as in SC-7"),
                   search ? es_search_get_answer(search) : -l, l, ES_SPIRAL_TOLERANCE);
}

static void
show_side(const EsSpiral *spiral, EsSpiralSide side, EsView *overview)
{
    EsWorksheet *sheet = spiral->worksheet;
    const char *key = es_spiral_side_key(side);
    const char *title = es_spiral_side_title(spiral, side);
    gboolean at_start = es_spiral_is_at_start(spiral, "Lsl");

    es_section(sheet, key, es_text(sheet, _("%s, method 1"), title));
    es_note(sheet, _("Measured from the centerline’s %s."), es_spiral_origin_name(spiral));

    double w = es_spiral_show_side(spiral, side);
    EsVec point = es_spiral_show_offset_point(spiral);

    check_by_inverse(spiral, title, point);

    es_section(sheet, key, es_text(sheet, _("%s, method 2"), title));
    es_note(sheet, _("Measured from the offset curve’s own start. X is the same."));
    es_step(sheet, "Yb", "Yb", _("Offset point, off its own tangent"), ES_QUANTITY_LENGTH, "Y − w");
    es_step(sheet, "C", "cw", _("Chord to the offset point"), ES_QUANTITY_LENGTH, "√(X² + Yb²)");
    es_step(sheet, "DEF", "δw", _("Deflection to the offset point"), ES_QUANTITY_ANGLE,
            at_start ? "0°" : "atan(Yb / X)");
    es_step(sheet, "Ls", "lw", _("Length along the offset curve"), ES_QUANTITY_LENGTH,
            at_start ? "Lsl" : (spiral->adot ? "cw × Lsl / c" : "Lsl − w × θr"));
    if (w == 0)
        return;

    es_view_add_segment(overview, ES_ROLE_ANSWER,
                        es_vec(es_value(sheet, "x"), es_value(sheet, "y")), point, NULL);
    es_mark_set_key(
        es_view_add_point(overview, ES_ROLE_ANSWER, point,
                          es_text(sheet, "%s\n%s", es_label(sheet, "X"), es_label(sheet, "Y"))),
        key);
    draw_point(spiral, side, point, (const char *[]){ "X", "Yb", "cw" });
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };

    if (!es_spiral_read(&spiral, sheet) || !es_spiral_allows_width(&spiral) ||
        !show_length(&spiral))
        return;
    es_section(sheet, "centerline", _("Centerline"));
    es_step(sheet, "Ls", "l", _("Length along the centerline"), ES_QUANTITY_LENGTH, "Lsl");
    es_spiral_show_point(&spiral, "Lsl", TRUE);

    EsVec point = es_vec(es_value(sheet, "x"), es_value(sheet, "y"));
    EsView *overview =
        es_spiral_view(&spiral, _("The three points, method 1"), es_given_value(sheet, "W") == 0);

    es_spiral_draw_all_sides(&spiral, overview);
    draw_point(&spiral, ES_SPIRAL_CENTERLINE, point, (const char *[]){ "x", "y", "c" });
    show_side(&spiral, ES_SPIRAL_INSIDE, overview);
    show_side(&spiral, ES_SPIRAL_OUTSIDE, overview);
    es_mark_set_handle(es_view_add_point(overview, ES_ROLE_GIVEN, point, es_label(sheet, "POS")),
                       "POS");
    es_answer(sheet, _("%s is %s along the tangent and %s off it."), es_label(sheet, "POS"),
              es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, point.x),
              es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, point.y));
}

static void
drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    g_auto(EsSpiral) spiral = { 0 };
    g_autoptr(EsWorksheet) scratch = es_worksheet_new_scratch(sheet);

    if (!es_spiral_read(&spiral, scratch))
        return;

    /* Kept short of the ends, which rounding the station could otherwise pass. */
    double margin = MIN(0.005, spiral.is.shape.length / 2);
    double l = es_element_project(spiral.element, to).s;

    l = CLAMP(l, margin, spiral.is.shape.length - margin);
    es_set_value(sheet, calculation, "POS", ES_QUANTITY_STATION, es_spiral_station_at(&spiral, l));
}

static const EsField *const FIELDS[] = {
    ES_ONE_SPIRAL_FIELDS,
    &(const EsField){ .key = "POS",
                      .label = N_("Point on spiral"),
                      .kind = ES_FIELD_STATION,
                      .example = "2182+00",
                      .metric_example = "5+500" },
    &es_field_width,
    NULL,
};

const EsSheet es_spiral_points_sheet = {
    .id = "spiral-points",
    .code = "SC-3",
    .title = N_("Points on a spiral"),
    .summary = N_("The point at a station, on the spiral and on both offset curves"),
    .keywords = N_("POS;point on spiral;deflection;chord;offset;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_spiral_example_prepare,
    .drag = drag,
};
