/* SC-6: a circular curve between two spirals of different lengths, either of which may be 0. */

#include "sheets/spiral/es-spiral-example.h"
#include "sheets/spiral/es-whole-curve.h"

/* Makes `in` and `out` of the one spiral that has been read into `in`. */
static void
split_pair(EsSpiral *in, EsSpiral *out)
{
    EsSpiral *other = in->is.exit ? in : out;

    *out = *in;
    other->is.shape = other->is.partner;
    in->is.exit = FALSE;
    out->is.exit = TRUE;
}

static gboolean
show_spiral(EsSpiral *spiral, const char *prefix, const char *title, const char *number)
{
    es_section(spiral->worksheet, prefix, title);
    if (!es_spiral_read_length(spiral, number))
        return FALSE;
    es_spiral_show_end(spiral);
    es_spiral_show_shift(spiral);
    return TRUE;
}

static void
show_tangents(EsWorksheet *sheet)
{
    es_step(sheet, "Tm", "Tm", _("Main curve’s tangent"), ES_QUANTITY_LENGTH, "R × tan(Δm / 2)");

    es_section(sheet, NULL, _("Tangents"));
    es_note_method(
        sheet, _("A traverse from the first SPI, through the main curve’s PI, to the second SPI, "
                 "measured along and off the back tangent."));
    es_step(sheet, "Xa", "Xa", _("First leg, along"), ES_QUANTITY_LENGTH, "(V1 + Tm) × cos(Δs1)");
    es_step(sheet, "Ya", "Ya", _("First leg, off"), ES_QUANTITY_LENGTH, "(V1 + Tm) × sin(Δs1)");
    es_step(sheet, "Xb", "Xb", _("Second leg, along"), ES_QUANTITY_LENGTH,
            "(V2 + Tm) × cos(Δs1 + Δm)");
    es_step(sheet, "Yb", "Yb", _("Second leg, off"), ES_QUANTITY_LENGTH,
            "(V2 + Tm) × sin(Δs1 + Δm)");
    es_step(sheet, "Xc", "Xc", _("From the PI to the second SPI, along"), ES_QUANTITY_LENGTH,
            "(Ya + Yb) × cos(Δt) / sin(Δt)");
    es_step(sheet, "Ts1", "Ts1", _("Back tangent, TS to PI"), ES_QUANTITY_LENGTH,
            "Xa + Xb − Xc + U1");
    es_step(sheet, "Ts2", "Ts2", _("Ahead tangent, PI to ST"), ES_QUANTITY_LENGTH,
            "√(Xc² + (Ya + Yb)²) + U2");
}

static void
check_tangents(const EsSpiral *spiral)
{
    EsWorksheet *sheet = spiral->worksheet;

    es_check(sheet, _("Ts1, by the same traverse from the ahead tangent"), ES_QUANTITY_LENGTH,
             "U1 + ((V2 + Tm) × sin(Δs2) + (V1 + Tm) × sin(Δs2 + Δm)) / sin(Δt)",
             es_value(sheet, "Ts1"), ES_SPIRAL_TOLERANCE);
    if (!spiral->adot)
        es_check(sheet, _("Ts2, from the shifted circle"), ES_QUANTITY_LENGTH,
                 "T2 + (R + O2) × tan(Δt / 2) + (O1 − O2) / sin(Δt)", es_value(sheet, "Ts2"),
                 ES_SPIRAL_TOLERANCE);
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) in = { 0 };
    g_auto(EsSpiral) out = { 0 };

    if (!es_spiral_read_curvature(&in, sheet))
        return;

    EsWholeCurve curve = { &in, &out, in.is.exit ? &out : &in, "Ts1", "Ts2" };

    split_pair(&in, &out);
    if (!show_spiral(&in, "entrance", _("Entrance spiral"), "1") ||
        !show_spiral(&out, "exit", _("Exit spiral"), "2") || !es_whole_curve_show_arc(&curve))
        return;
    show_tangents(sheet);
    check_tangents(&in);
    es_whole_curve_show_stations(&curve);

    es_whole_curve_draw(&curve);
    es_whole_curve_draw_spiral(&in, _("Entrance spiral"), "entrance");
    es_whole_curve_draw_spiral(&out, _("Exit spiral, looking back from the ST"), "exit");
}

#define SPIRAL_SIZE .kind = ES_FIELD_LENGTH, .range = ES_RANGE_NOT_NEGATIVE, .unless = "spiral"

static const EsField *const FIELDS[] = {
    &es_field_spiral,
    &es_field_deflection,
    ES_CURVATURE_FIELDS,
    &(const EsField){ SPIRAL_SIZE, .key = "Ls1", .label = N_("Entrance spiral’s length"),
                      .hint = N_("0 for none"), .one_of = "entrance", .example = "200",
                      .metric_example = "60" },
    &(const EsField){ SPIRAL_SIZE, .key = "A1", .label = N_("Entrance spiral’s parameter"),
                      .one_of = "entrance" },
    &(const EsField){ SPIRAL_SIZE, .key = "Ls2", .label = N_("Exit spiral’s length"),
                      .hint = N_("0 for none"), .one_of = "exit", .example = "300",
                      .metric_example = "90" },
    &(const EsField){ SPIRAL_SIZE, .key = "A2", .label = N_("Exit spiral’s parameter"),
                      .one_of = "exit" },
    ES_CURVE_PLACE_FIELDS,
    NULL,
};

const EsSheet es_unequal_spirals_sheet = {
    .id = "unequal-spirals",
    .code = "SC-6",
    .title = N_("Unequal spirals"),
    .summary = N_("A circular curve between spirals of different lengths"),
    .keywords = N_("asymmetric;one spiral;clothoid;curve data;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_spiral_example_prepare,
};
