/* The area between a spiral and its tangent: by trapezoids, and true. */

#include "sheets/alignment/es-ground-spiral.h"
#include "sheets/spiral/es-spiral-figure.h"

#define MOST_TRAPEZOIDS 1000
/* More than these would draw as a solid block. */
#define MOST_DRAWN 50
/* Enough that, with Richardson's correction, only rounding is left. */
#define FINE_STEPS 2048

static EsVec
point_at(const EsSpiral *spiral, int index, int count)
{
    return es_spiral_at(spiral, es_given_value(spiral->worksheet, "s") * index / count, 0).at;
}

static double
sum_trapezoids(const EsSpiral *spiral, int count)
{
    EsVec last = { 0, 0 };
    double area = 0;

    for (int i = 1; i <= count; i++) {
        EsVec next = point_at(spiral, i, count);

        area += (next.x - last.x) * (next.y + last.y) / 2;
        last = next;
    }
    return area;
}

static double
sum_to_the_limit(const EsSpiral *spiral)
{
    return (4 * sum_trapezoids(spiral, FINE_STEPS) - sum_trapezoids(spiral, FINE_STEPS / 2)) / 3;
}

static void
show_trapezoids(const EsSpiral *spiral, int count)
{
    EsWorksheet *sheet = spiral->worksheet;
    double sum = 0;

    es_section(sheet, NULL, _("By trapezoids"));
    es_note_method(sheet,
                   _("Each row’s product is its x times the y of the row above, less its y times "
                     "the x of the row above."));

    EsTable *table = es_table(sheet, "rows", NULL);

    es_column(table, "s", "s", ES_QUANTITY_LENGTH);
    es_column(table, "x", "x", ES_QUANTITY_LENGTH);
    es_column(table, "y", "y", ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Product"), ES_QUANTITY_AREA);
    for (int i = 0; i <= count; i++) {
        EsVec at = point_at(spiral, i, count);
        double product = es_vec_cross(at, point_at(spiral, MAX(i - 1, 0), count));

        es_cells(sheet, table,
                 (const double[]){ es_given_value(sheet, "s") * i / count, at.x, at.y,
                                   i > 0 ? product : (double) NAN });
        sum += product;
    }
    es_step_known(sheet, NULL, "Σ", _("Sum of the products"), ES_QUANTITY_AREA, NULL, sum);
    es_check_known(sheet, _("The trapezoids"), ES_QUANTITY_AREA,
                   _("each one’s width times its mean height"), sum_trapezoids(spiral, count),
                   es_step(sheet, "trapezoids", "At", _("Area by trapezoids"), ES_QUANTITY_AREA,
                           "(Σ + x × y) / 2"),
                   1e-4);
}

static void
show_area(const EsSpiral *spiral)
{
    EsWorksheet *sheet = spiral->worksheet;
    EsSpan span = es_spiral_span(spiral, es_given_value(sheet, "s"), 0);
    const char *name = _("Area between the spiral and its tangent");

    es_section(sheet, NULL, spiral->adot ? _("With no end of trapezoids") : _("The true area"));
    if (spiral->adot) {
        es_step_known(sheet, "area", "A0", name, ES_QUANTITY_AREA, "∫ y dx",
                      sum_to_the_limit(spiral));
    } else {
        if (spiral->plain) {
            es_spiral_show_series(sheet, "area", "A0", name, ES_QUANTITY_AREA, "s²", "θr",
                                  es_spiral_area_term);
        } else {
            es_step_known(sheet, NULL, "Ac", _("Area between the spiral and its chord"),
                          ES_QUANTITY_AREA, "∫ (x dy − y dx) / 2", es_span_chord_area(&span));
            es_step(sheet, "area", "A0", name, ES_QUANTITY_AREA, "x × y / 2 − Ac");
        }
        es_check_known(sheet, _("The true area"), ES_QUANTITY_AREA,
                       _("ever more trapezoids, to their limit"), sum_to_the_limit(spiral),
                       es_value(sheet, "A0"), MAX(1e-4, 1e-10 * span.to * span.to));
    }
    es_step(sheet, "excess", "ΔA", _("What the trapezoids add"), ES_QUANTITY_AREA, "At − A0");
}

static void
draw(const EsSpiral *spiral, int count)
{
    EsWorksheet *sheet = spiral->worksheet;
    EsView *view = es_spiral_view(spiral, NULL, TRUE);
    EsSpan span = es_spiral_span(spiral, es_given_value(sheet, "s"), 0);
    EsVec end = es_span_end(&span);
    EsVec foot = es_vec(end.x, 0);
    g_autoptr(GArray) outline = es_path_new();

    es_path_append(outline, span);
    es_path_append_segment(outline, end, foot);
    es_path_append_segment(outline, foot, es_vec(0, 0));
    es_mark_set_key(
        es_view_add_path(view, ES_ROLE_SHADED, outline,
                         es_shown_with_unit(sheet, ES_QUANTITY_AREA, es_value(sheet, "A0"))),
        "area");
    for (int i = 1; i <= count && count <= MOST_DRAWN; i++) {
        EsVec at = point_at(spiral, i, count);
        g_autoptr(GArray) edges = es_path_new();

        es_path_append_segment(edges, point_at(spiral, i - 1, count), at);
        es_path_append_segment(edges, at, es_vec(at.x, 0));
        es_mark_set_key(es_view_add_path(view, ES_ROLE_CONSTRUCTION, edges, NULL), "trapezoids");
    }
    es_spiral_draw_centerline(spiral, view);
    es_spiral_dimension(spiral, view, NULL, "X", "x", es_vec(0, 0), foot, -1);
    es_spiral_dimension(spiral, view, NULL, "Y", "y", foot, end, -1);
    es_mark_set_handle(es_view_add_point(view, ES_ROLE_GIVEN, end, es_label(sheet, "s")), "s");
}

static gboolean
allows_givens(const EsSpiral *spiral)
{
    EsWorksheet *sheet = spiral->worksheet;

    if (es_given_value(sheet, "n") > MOST_TRAPEZOIDS)
        es_refuse(sheet, "n", _("Give from 1 to %d. The true area needs no trapezoids."),
                  MOST_TRAPEZOIDS);
    else if (es_ground_spiral_allows_length(spiral) &&
             es_spiral_at(spiral, es_given_value(sheet, "s"), 0).turn > G_PI / 2)
        es_warn(sheet, _("The spiral turns past 90° and comes back over its tangent. The area "
                         "under that part is taken away."));
    return !sheet->refused;
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };
    int count = (int) es_given_value(sheet, "n");

    if (!es_spiral_read(&spiral, sheet) || !allows_givens(&spiral))
        return;
    es_section(sheet, NULL, _("The point at s"));
    es_spiral_show_point(&spiral, "s", TRUE);
    show_trapezoids(&spiral, count);
    show_area(&spiral);
    es_answer(sheet, ngettext("%s; by %d trapezoid, %s", "%s; by %d trapezoids, %s", count),
              es_shown_with_unit(sheet, ES_QUANTITY_AREA, es_value(sheet, "A0")), count,
              es_shown_with_unit(sheet, ES_QUANTITY_AREA, es_value(sheet, "At")));
    draw(&spiral, count);
}

/* The view is stretched, so only the way along the tangent says where the pointer is. */
static void
drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    double length = es_worksheet_lookup_result(sheet, "Ls")->value;
    double s = es_given_value(sheet, "s") + to.x - es_worksheet_lookup_result(sheet, "X")->value;

    es_set_value(sheet, calculation, "s", ES_QUANTITY_LENGTH,
                 CLAMP(s, 0, floor(length * 100) / 100));
}

static const EsField *const FIELDS[] = {
    &es_field_spiral,
    ES_SPIRAL_SHAPE_FIELDS,
    &es_field_turn,
    &es_field_spiral_along,
    &(const EsField){ .key = "n",
                      .label = N_("Trapezoids"),
                      .hint = N_("At equal steps along the spiral"),
                      .kind = ES_FIELD_COUNT,
                      .range = ES_RANGE_POSITIVE,
                      .example = "10",
                      .fallback = "10" },
    NULL,
};

const EsSheet es_tangent_area_sheet = {
    .id = "tangent-area",
    .title = N_("Area from the tangent"),
    .summary = N_("The area between a spiral and its tangent, by trapezoids and true"),
    .keywords = N_("sliver;trapezoid;spiral area;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_ground_spiral_prepare_length,
    .drag = drag,
};
