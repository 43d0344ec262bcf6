/* SC-4: the area between a spiral, or either offset curve, and its chord. */

#include "sheets/spiral/es-spiral-example.h"
#include "sheets/spiral/es-spiral-figure.h"

#define MOST_TRAPEZOIDS 20000
#define TRAPEZOIDS_SHOWN 10
#define AREA_TOLERANCE 1e-3

static void
show_exact_below(const EsSpiral *spiral, EsSpiralSide side)
{
    EsWorksheet *sheet = spiral->worksheet;
    const char *name = _("Area between the centerline and its tangent");
    EsSpan span = es_spiral_span(spiral, spiral->is.shape.length, 0);

    if (side != ES_SPIRAL_CENTERLINE) {
        es_step(sheet, NULL, "S", _("Strip between the two curves"), ES_QUANTITY_AREA,
                "w × (Ls + Lw) / 2");
        es_step(sheet, "below", "Bw", _("Area between the offset curve and its tangent"),
                ES_QUANTITY_AREA, "B + S − w × Xw − (X − Xw) × (Y + Yw + w) / 2");
    } else if (spiral->plain) {
        es_spiral_show_series(sheet, "below", "B", name, ES_QUANTITY_AREA, "Ls²", "θs",
                              es_spiral_area_term);
    } else {
        es_step_known(sheet, "below", "B", name, ES_QUANTITY_AREA, "∫ y dx",
                      es_value(sheet, "X × Y / 2") - es_span_chord_area(&span));
    }
}

static EsTable *
add_trapezoid_table(EsWorksheet *sheet, guint count)
{
    EsTable *table =
        es_table(sheet, NULL,
                 count > TRAPEZOIDS_SHOWN ? es_text(sheet, _("Some of the %u trapezoids"), count)
                                          : _("Trapezoids"));

    es_column(table, NULL, _("Number"), ES_QUANTITY_COUNT);
    es_column(table, NULL, "Lsl", ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Yb before"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, "Yb", ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Width"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Area"), ES_QUANTITY_AREA);
    es_column(table, NULL, _("Sum so far"), ES_QUANTITY_AREA);
    return table;
}

static void
show_adot_below(const EsSpiral *spiral, EsSpiralSide side, const char *title)
{
    EsWorksheet *sheet = spiral->worksheet;
    gboolean centerline = side == ES_SPIRAL_CENTERLINE;
    double w = es_spiral_side_offset(spiral, side);
    double length = spiral->is.shape.length;
    double step = es_given_value(sheet, "wd");
    double stretch = centerline ? 1 : es_value(sheet, "Lw / Ls");
    guint count = (guint) MAX(ceil(length / step - 1e-9), 1);
    guint every = (count + TRAPEZOIDS_SHOWN - 1) / TRAPEZOIDS_SHOWN;
    EsTable *table = add_trapezoid_table(sheet, count);
    double sum = 0;
    double beside = 0; /* the area between the same corners and the y axis */
    EsVec last = { 0, 0 };

    for (guint i = 1; i <= count; i++) {
        double l = MIN(i * step, length);
        double slope = (l - (i - 1) * step) * stretch;
        double height = es_spiral_at(spiral, l, w).at.y - w;
        double rise = height - last.y;
        double width = sqrt(MAX(slope * slope - rise * rise, 0));
        double area = width * (last.y + height) / 2;
        double cells[] = { i, l, last.y, height, width, area, sum + area };

        for (gsize j = 0; (i % every == 0 || i == count) && j < G_N_ELEMENTS(cells); j++)
            es_cell(sheet, table, cells[j]);
        sum += area;
        beside += rise * (last.x + width / 2);
        last = es_vec(last.x + width, height);
    }
    es_note_method(
        sheet, centerline ? _("A trapezoid’s width is √(wd² − ΔYb²), and its area that width times "
                              "its mean height Yb. The last one takes what length remains.")
                          : _("Here a trapezoid’s width is √((wd × Lw / Ls)² − ΔYb²)."));
    es_step_known(sheet, "below", centerline ? "B" : "Bw",
                  centerline ? _("Area between the centerline and its tangent")
                             : _("Area between the offset curve and its tangent"),
                  ES_QUANTITY_AREA, _("the sum of the trapezoids"), sum);
    es_check_known(sheet, es_text(sheet, _("%s: the sum"), title), ES_QUANTITY_AREA,
                   _("the whole rectangle, less strips along the tangent"),
                   last.x * last.y - beside, sum, AREA_TOLERANCE);
}

/* Chords leave out an area that falls with the square of their number, so two counts fix the whole.
 */
static double
area_by_chords(const EsSpiral *spiral, double w)
{
    enum {
        CHORDS = 512
    };
    double areas[2] = { 0, 0 };

    for (int coarse = 0; coarse <= 1; coarse++) {
        EsVec last = { 0, 0 };

        for (int i = 0; i <= CHORDS; i += 1 + coarse) {
            EsVec next = es_spiral_at(spiral, spiral->is.shape.length * i / CHORDS, w).at;

            next.y -= w;
            areas[coarse] += es_vec_cross(last, next) / 2;
            last = next;
        }
    }
    return (4 * areas[0] - areas[1]) / 3;
}

static void
draw_area(const EsSpiral *spiral, EsSpiralSide side, const char *title)
{
    EsWorksheet *sheet = spiral->worksheet;
    gboolean centerline = side == ES_SPIRAL_CENTERLINE;
    const char *prefix = es_spiral_side_key(side);
    EsView *view = es_spiral_view(spiral, title, TRUE);
    EsSpan span =
        es_spiral_span(spiral, spiral->is.shape.length, es_spiral_side_offset(spiral, side));
    EsVec start = es_span_start(&span);
    EsVec end = es_span_end(&span);
    EsVec foot = es_vec(end.x, start.y);
    g_autoptr(GArray) outline = es_path_new();

    es_path_append(outline, span);
    es_path_append_segment(outline, end, start);
    es_mark_set_key(
        es_view_add_path(view, ES_ROLE_SHADED, outline,
                         es_shown_with_unit(sheet, ES_QUANTITY_AREA, es_value(sheet, "K"))),
        es_text(sheet, "%s.area", prefix));
    es_view_add_segment(view, ES_ROLE_GIVEN, start, end, NULL);
    es_spiral_draw_side(spiral, view, side, spiral->is.shape.length);
    es_spiral_dimension(spiral, view, prefix, "X", centerline ? "X" : "Xw", start, foot, -1);
    es_spiral_dimension(spiral, view, prefix, "Y", centerline ? "Y" : "Yw", foot, end, -1);
    es_view_add_point(view, ES_ROLE_CENTERLINE, start, es_spiral_origin_name(spiral));
    es_view_add_point(view, ES_ROLE_CENTERLINE, end, es_spiral_end_name(spiral));
}

static const char *
show_side(const EsSpiral *spiral, EsSpiralSide side)
{
    EsWorksheet *sheet = spiral->worksheet;
    gboolean centerline = side == ES_SPIRAL_CENTERLINE;
    const char *title = es_spiral_side_title(spiral, side);
    double w = es_spiral_side_offset(spiral, side);

    es_section(sheet, es_spiral_side_key(side), title);
    if (centerline) {
        es_spiral_show_end(spiral);
    } else {
        es_spiral_show_side(spiral, side);
        es_spiral_show_offset_end(spiral);
    }
    es_step(sheet, "triangle", "Q", _("Triangle between the chord and the tangent"),
            ES_QUANTITY_AREA, centerline ? "X × Y / 2" : "Xw × Yw / 2");
    if (spiral->adot)
        show_adot_below(spiral, side, title);
    else
        show_exact_below(spiral, side);

    double area = es_step(sheet, "area", "K", _("Area between the curve and its chord"),
                          ES_QUANTITY_AREA, centerline ? "Q − B" : "Q − Bw");

    if (!spiral->adot)
        es_check_known(sheet, es_text(sheet, _("%s: K"), title), ES_QUANTITY_AREA,
                       _("by coordinates, over 256 and 512 chords, extrapolated"),
                       area_by_chords(spiral, w), area, MAX(AREA_TOLERANCE, 1e-8 * area));
    if (centerline || w != 0)
        draw_area(spiral, side, title);
    return es_shown_with_unit(sheet, ES_QUANTITY_AREA, area);
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };
    const char *areas[ES_SPIRAL_SIDES];

    if (!es_spiral_read(&spiral, sheet) || !es_spiral_allows_width(&spiral))
        return;
    if (spiral.adot && spiral.is.shape.length / es_given_value(sheet, "wd") > MOST_TRAPEZOIDS) {
        es_refuse(sheet, "wd", _("That makes more than %d trapezoids. Give at least %s."),
                  MOST_TRAPEZOIDS,
                  es_shown_with_unit(sheet, ES_QUANTITY_LENGTH,
                                     spiral.is.shape.length / MOST_TRAPEZOIDS));
        return;
    }
    for (EsSpiralSide side = 0; side < ES_SPIRAL_SIDES; side++)
        areas[side] = show_side(&spiral, side);
    es_answer(sheet, _("Centerline %s, inside %s, outside %s"), areas[0], areas[1], areas[2]);
}

static const EsField *const FIELDS[] = {
    ES_ONE_SPIRAL_FIELDS,
    &es_field_width,
    &(const EsField){ .key = "wd",
                      .label = N_("Trapezoid step"),
                      .hint = N_("Along the centerline; only the ADOT method uses it"),
                      .kind = ES_FIELD_LENGTH,
                      .range = ES_RANGE_POSITIVE,
                      .fallback = "1" },
    NULL,
};

const EsSheet es_chord_area_sheet = {
    .id = "chord-area",
    .code = "SC-4",
    .title = N_("Chord area"),
    .summary = N_("The area between a spiral, or an offset curve, and its chord"),
    .keywords = N_("segment;spiral area;trapezoids;offset;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_spiral_example_prepare,
};
