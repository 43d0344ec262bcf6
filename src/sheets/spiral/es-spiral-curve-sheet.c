/* SC-1: a circular curve between two equal spirals. */

#include "sheets/spiral/es-spiral-example.h"
#include "sheets/spiral/es-whole-curve.h"

static void
check_tangent(const EsSpiral *spiral)
{
    EsWorksheet *sheet = spiral->worksheet;
    double tangent = es_value(sheet, "Ts");

    /* ADOT's O and T are approximations apart from its X and Y, so only the true spiral closes. */
    if (spiral->adot) {
        es_check(sheet, _("Ts, from the external"), ES_QUANTITY_LENGTH,
                 "(Es + R) × sin(Δt / 2) + T", tangent, ES_SPIRAL_TOLERANCE);
        es_check(sheet, _("U, from X and Y"), ES_QUANTITY_LENGTH, "X − Y / tan(Δs)",
                 es_value(sheet, "U"), ES_SPIRAL_TOLERANCE);
        return;
    }
    es_check(sheet, _("Ts, by a traverse through the SPIs"), ES_QUANTITY_LENGTH,
             "U + (V + R × tan(Δm / 2)) × cos(Δm / 2) / cos(Δt / 2)", tangent, ES_SPIRAL_TOLERANCE);
    if (spiral->plain)
        es_check_known(sheet, _("C, without the series"), ES_QUANTITY_LENGTH,
                       _("by integrating the curvature"),
                       es_vec_length(es_spiral_at(spiral, spiral->is.shape.length, 0).at),
                       es_value(sheet, "C"), ES_SPIRAL_TOLERANCE);
}

static void
warn_if_unequal(const EsSpiral *spiral)
{
    const EsSpiralSource *is = &spiral->is;

    if (spiral->taken && !isnan(is->delta) &&
        (fabs(is->partner.length - is->shape.length) > ES_SPIRAL_TOLERANCE ||
         is->partner.kind != is->shape.kind))
        es_warn(
            spiral->worksheet,
            _("The curve that this spiral belongs to does not have equal spirals, so this sheet "
              "is of another curve. Use Unequal spirals (SC-6) for that one."));
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };
    EsWholeCurve curve = { &spiral, &spiral, &spiral, "Ts", "Ts" };

    if (!es_spiral_read(&spiral, sheet))
        return;
    es_section(sheet, NULL, _("Each spiral"));
    es_spiral_show_end(&spiral);
    es_spiral_show_shift(&spiral);

    if (!es_whole_curve_show_arc(&curve))
        return;
    es_step(sheet, "Ts", "Ts", _("Total tangent"), ES_QUANTITY_LENGTH, "(R + O) × tan(Δt / 2) + T");
    es_step(sheet, "Es", "Es", _("External"), ES_QUANTITY_LENGTH, "(R + O) / cos(Δt / 2) − R");
    check_tangent(&spiral);
    es_whole_curve_show_stations(&curve);
    warn_if_unequal(&spiral);

    es_whole_curve_draw(&curve);
    es_whole_curve_draw_spiral(&spiral, _("Each spiral"), NULL);
}

static const EsField *const FIELDS[] = {
    &es_field_spiral, &es_field_deflection, ES_SPIRAL_SHAPE_FIELDS, ES_CURVE_PLACE_FIELDS, NULL,
};

const EsSheet es_spiral_curve_sheet = {
    .id = "spiral-curve",
    .code = "SC-1",
    .title = N_("Spiral curve"),
    .summary = N_("A circular curve between two equal spirals: its tangents and stations"),
    .keywords = N_("equal spirals;clothoid;transition;easement curve;curve data;SCS;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_spiral_example_prepare,
};
