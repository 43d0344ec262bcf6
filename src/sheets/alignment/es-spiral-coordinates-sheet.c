/* The northing and easting of a point on a spiral or beside it. */

#include "sheets/alignment/es-ground-spiral.h"

static void
check(const EsSpiral *spiral, EsVec at)
{
    EsWorksheet *sheet = spiral->worksheet;
    const char *plus = es_spiral_bends_right(spiral) ? "+" : "−";

    es_check(sheet, _("Northing, by the chord and its deflection"), ES_QUANTITY_LENGTH,
             es_text(sheet, "N_P0 + c × cos(α %s δ) + OS × cos(Az + 90°)", plus), at.y,
             ES_SPIRAL_TOLERANCE);
    es_check(sheet, _("Easting, by the chord and its deflection"), ES_QUANTITY_LENGTH,
             es_text(sheet, "E_P0 + c × sin(α %s δ) + OS × sin(Az + 90°)", plus), at.x,
             ES_SPIRAL_TOLERANCE);
    if (spiral->adot)
        return;

    EsVec chord = es_element_sum_chord(spiral->element, 0, es_value(sheet, "s"),
                                       es_element_count_steps(spiral->element));

    es_check_known(sheet, _("The chord"), ES_QUANTITY_LENGTH,
                   _("summing short steps along the curve"), es_vec_length(chord),
                   es_value(sheet, "c"), ES_SPIRAL_TOLERANCE);
}

static void
draw(const EsSpiral *spiral, EsVec at)
{
    EsWorksheet *sheet = spiral->worksheet;
    EsView *view = es_ground_spiral_draw(spiral);
    EsVec foot = es_ground_spiral_place(spiral, es_vec(es_value(sheet, "x"), es_value(sheet, "y")));

    if (es_given_value(sheet, "offset") != 0)
        es_view_add_segment(view, ES_ROLE_ANSWER, foot, at, NULL);
    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, foot, es_label(sheet, "POS")),
                    "station");
    es_mark_answer(sheet, view, at);
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };

    if (!es_ground_spiral_read(&spiral, sheet) || !es_ground_spiral_allows_length(&spiral))
        return;
    es_section(sheet, NULL, _("The point"));

    EsVec at = es_ground_spiral_show_point(&spiral);

    check(&spiral, at);
    es_answer(sheet, "%s", es_cogo_show_point(sheet, at));
    draw(&spiral, at);
}

static void
drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    g_autoptr(EsWorksheet) scratch = es_worksheet_new_scratch(sheet);
    g_auto(EsSpiral) spiral = { 0 };

    if (!es_ground_spiral_read(&spiral, scratch))
        return;

    EsFoot foot = es_element_project(spiral.element, es_ground_spiral_find(&spiral, to));

    es_set_value(sheet, calculation, "s", ES_QUANTITY_LENGTH,
                 CLAMP(foot.s, 0, floor(spiral.is.shape.length * 100) / 100));
    es_set_value(sheet, calculation, "offset", ES_QUANTITY_OFFSET,
                 spiral.is.turn == ES_TURN_RIGHT ? -foot.offset : foot.offset);
}

static const EsField *const FIELDS[] = {
    ES_GROUND_SPIRAL_FIELDS,
    &es_field_spiral_along,
    &es_field_spiral_offset,
    NULL,
};

const EsSheet es_spiral_coordinates_sheet = {
    .id = "spiral-coordinates",
    .title = N_("Coordinates on a spiral"),
    .summary = N_("The northing and easting of a point on a spiral or beside it"),
    .keywords = N_("ground;state plane;POS;offset point;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_ground_spiral_prepare_length,
    .drag = drag,
};
