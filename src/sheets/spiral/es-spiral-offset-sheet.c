/* SC-2: the curves parallel to a spiral, inside and outside. */

#include "sheets/spiral/es-spiral-example.h"
#include "sheets/spiral/es-spiral-figure.h"

/* The table's offsets, as shares of W. */
static const double SHARES[] = { 1, 0.75, 0.5, 0.25, 0, -0.25, -0.5, -0.75, -1 };

static const struct {
    const char *key;
    const char *symbol;
    EsQuantity quantity;
} COLUMNS[] = {
    { "R", "Rw", ES_QUANTITY_LENGTH }, { "Ls", "Lw", ES_QUANTITY_LENGTH },
    { "C", "Cw", ES_QUANTITY_LENGTH }, { "DEF", "DEFw", ES_QUANTITY_ANGLE },
    { "X", "Xw", ES_QUANTITY_LENGTH }, { "Y", "Yw", ES_QUANTITY_LENGTH },
    { "U", "Uw", ES_QUANTITY_LENGTH }, { "V", "Vw", ES_QUANTITY_LENGTH },
};

static void
show_offset_curve(const EsSpiral *spiral)
{
    EsWorksheet *sheet = spiral->worksheet;

    es_spiral_show_offset_end(spiral);
    es_step(sheet, "hickerson", "Lh", _("Hickerson’s length"), ES_QUANTITY_LENGTH,
            "Ls − w × π × Δs / 180°");
    es_step(sheet, "DEF", "DEFw", _("Deflection to the offset curve’s end"), ES_QUANTITY_ANGLE,
            "atan(Yw / Xw)");
    es_step(sheet, "U", "Uw", _("Offset curve’s long tangent"), ES_QUANTITY_LENGTH,
            "Xw − Yw / tan(Δs)");
    es_step(sheet, "V", "Vw", _("Offset curve’s short tangent"), ES_QUANTITY_LENGTH,
            "Yw / sin(Δs)");
    es_step(sheet, "R", "Rw", _("Offset curve’s radius at its end"), ES_QUANTITY_LENGTH, "R − w");
    es_step(sheet, "D", "Dw", _("Degree of curve of that radius"), ES_QUANTITY_ANGLE, "D × R / Rw");
    es_step(sheet, "a", "aw", _("Mean rate of change of Dw"), ES_QUANTITY_NUMBER,
            "100[ × ft] × Dw / Lw");
}

static void
show_side(const EsSpiral *spiral, EsSpiralSide side)
{
    EsWorksheet *sheet = spiral->worksheet;
    const char *title = es_spiral_side_title(spiral, side);

    es_section(sheet, es_spiral_side_key(side), title);

    double w = es_spiral_show_side(spiral, side);

    show_offset_curve(spiral);
    es_check(sheet, es_text(sheet, _("%s: Uw, from the centerline’s long tangent"), title),
             ES_QUANTITY_LENGTH, "U − w × tan(Δs / 2)", es_value(sheet, "Uw"), ES_SPIRAL_TOLERANCE);
    if (w != 0 || side == ES_SPIRAL_INSIDE)
        es_spiral_draw_tangents(spiral,
                                es_spiral_view(spiral, w != 0 ? title : _("Centerline"), TRUE),
                                side, es_spiral_side_key(side), "w", -1);
}

/* Each row is worked by the very steps above, which are then taken back. */
static void
show_table(const EsSpiral *spiral, double width)
{
    EsWorksheet *sheet = spiral->worksheet;

    es_section(sheet, NULL, _("Several offsets"));

    EsTable *table = es_table(sheet, "offsets", NULL);

    es_column(table, "offset", _("Offset"), ES_QUANTITY_OFFSET);
    for (gsize i = 0; i < G_N_ELEMENTS(COLUMNS); i++)
        es_column(table, COLUMNS[i].key, COLUMNS[i].symbol, COLUMNS[i].quantity);
    for (gsize row = 0; row < G_N_ELEMENTS(SHARES); row++) {
        double w = SHARES[row] * width;

        es_define(sheet, "w", ES_QUANTITY_LENGTH, w);
        show_offset_curve(spiral);
        es_cell(sheet, table, spiral->is.turn == ES_TURN_RIGHT ? w : 0 - w);
        for (gsize i = 0; i < G_N_ELEMENTS(COLUMNS); i++)
            es_cell(sheet, table, es_value(sheet, COLUMNS[i].symbol));
    }
    es_drop_steps(sheet);
}

static void
draw_overview(const EsSpiral *spiral, double width)
{
    EsView *view = es_spiral_view(spiral, _("The three curves"), FALSE);

    es_spiral_draw_all_sides(spiral, view);
    es_spiral_dimension(spiral, view, NULL, "W", "W", es_vec(0, 0), es_vec(0, width), 1);
    es_spiral_dimension(spiral, view, NULL, "W", "W", es_vec(0, -width), es_vec(0, 0), 1);
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };
    double width = es_given_value(sheet, "W");

    if (!es_spiral_read(&spiral, sheet) || !es_spiral_allows_width(&spiral))
        return;
    es_section(sheet, NULL, _("Centerline"));
    es_spiral_show_end(&spiral);
    if (width > 0)
        draw_overview(&spiral, width);

    show_side(&spiral, ES_SPIRAL_INSIDE);
    es_note(sheet,
            _("A curve parallel to a spiral is not itself a spiral. It is measured from its own "
              "start, along and off its own tangent."));

    const char *inside = es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, es_value(sheet, "Lw"));

    show_side(&spiral, ES_SPIRAL_OUTSIDE);
    es_answer(sheet, _("The inside curve is %s long, and the outside curve %s."), inside,
              es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, es_value(sheet, "Lw")));
    show_table(&spiral, width > 0 ? width : MIN(spiral.is.shape.length, spiral.is.radius) / 2);
}

static const EsField *const FIELDS[] = { ES_ONE_SPIRAL_FIELDS, &es_field_width, NULL };

const EsSheet es_spiral_offset_sheet = {
    .id = "spiral-offset",
    .code = "SC-2",
    .title = N_("Offset spirals"),
    .summary = N_("The curves parallel to a spiral, inside and outside"),
    .keywords = N_("offset;parallel;right of way;ROW;Hickerson;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_spiral_example_prepare,
};
