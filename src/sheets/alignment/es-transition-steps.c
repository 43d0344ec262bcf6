#include "sheets/alignment/es-transition-steps.h"

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-stretch.h"

/* Nobody would add up a longer table. */
#define MOST_STEPS 32

void
es_transition_show_radii(EsWorksheet *sheet, const EsElement *element, gboolean left)
{
    const EsElementSpec *spec = es_element_get_spec(element);
    double sign = left ? 1 : -1;

    es_note_method(
        sheet,
        _("%s: its turn θ follows from its law of curvature, and x and y are the sums of "
          "cos θ and sin θ along it, by Simpson’s rule."),
        spec->kind == ES_ELEMENT_CLOTHOID && spec->curvature_start * spec->curvature_end != 0
            ? _("Spiral between two radii")
            : es_element_kind_label(spec->kind));
    if (spec->curvature_start != 0)
        es_step_known(sheet, NULL, "R1", _("Radius at the spiral’s start"), ES_QUANTITY_LENGTH,
                      NULL, sign / spec->curvature_start);
    if (spec->curvature_end != 0)
        es_step_known(sheet, NULL, "R2", _("Radius at the spiral’s end"), ES_QUANTITY_LENGTH, NULL,
                      sign / spec->curvature_end);
}

/* The integral, up to u, of the share of the change in curvature that has been made. */
static const char *
describe_law(EsElementKind kind, double u)
{
    switch (kind) {
    case ES_ELEMENT_BLOSS:
        return "(u³ − u⁴ / 2)";
    case ES_ELEMENT_SINUSOID:
        return "(u² / 2 − (1 − cos(360° × u)) / (4 × π²))";
    case ES_ELEMENT_COSINE:
        return "(u / 2 − sin(180° × u) / (2 × π))";
    case ES_ELEMENT_HELMERT:
        return u <= 0.5 ? "2 × u³ / 3" : "(u − 1 / 2 + 2 × (1 − u)³ / 3)";
    default:
        return "u² / 2";
    }
}

static void
show_turn(EsWorksheet *sheet, const EsElementSpec *spec, double turn)
{
    const char *name = _("Turn so far, in radians");

    if (spec->kind == ES_ELEMENT_CUBIC_PARABOLA) {
        es_step_known(sheet, NULL, "θr", name, ES_QUANTITY_NUMBER,
                      _("from the parabola’s slope at that length"), turn);
    } else {
        double u = es_step(sheet, NULL, "u", _("Share of the spiral’s length"), ES_QUANTITY_NUMBER,
                           "l / Ls");
        const char *scale = "l / R1 + (Ls / R2 − Ls / R1)";

        if (spec->curvature_start == 0)
            scale = "Ls / R2";
        else if (spec->curvature_end == 0)
            scale = "l / R1 − Ls / R1";
        es_step(sheet, NULL, "θr", name, ES_QUANTITY_NUMBER,
                es_text(sheet, "%s × %s", scale, describe_law(spec->kind, u)));
    }
    es_step(sheet, NULL, "θ", _("Turn so far"), ES_QUANTITY_ANGLE, "θr × 180° / π");
}

/* The fewest steps that give the shown digits, or 0. */
static int
count_steps(const EsWorksheet *sheet, const EsElement *element, double l, EsVec chord)
{
    double unseen = es_quantity_resolution(ES_QUANTITY_LENGTH, &sheet->style) / 4;

    for (int count = 2; count <= MOST_STEPS; count += 2)
        if (es_vec_distance(es_element_sum_chord(element, 0, l, count), chord) < unseen)
            return count;
    return 0;
}

static void
tabulate_sums(EsWorksheet *sheet, const EsElement *element, double sign, double l, int count)
{
    EsTable *table = es_table(sheet, NULL, _("Simpson’s rule"));
    EsVec sum = { 0, 0 };

    es_column(table, NULL, _("Length"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, "θ", ES_QUANTITY_ANGLE);
    es_column(table, NULL, _("Weight"), ES_QUANTITY_COUNT);
    es_column(table, NULL, _("Weight × cos θ"), ES_QUANTITY_NUMBER);
    es_column(table, NULL, _("Weight × sin θ"), ES_QUANTITY_NUMBER);
    for (int i = 0; i <= count; i++) {
        double s = l * i / count;
        double turn = sign * (es_element_heading(element, s) - es_element_heading(element, 0));
        double weight = i % count == 0 ? 1 : 2 + 2 * (i % 2);
        EsVec term = es_vec_scale(es_vec_from_heading(turn), weight);
        const double cells[] = { s, es_degrees(turn), weight, term.x, term.y };

        es_cells(sheet, table, cells);
        sum = es_vec_add(sum, term);
    }
    es_step_known(sheet, NULL, "n", _("Steps in the table"), ES_QUANTITY_COUNT, NULL, count);
    es_step_known(sheet, NULL, "Σcos", _("Sum of the weighted cosines"), ES_QUANTITY_NUMBER, NULL,
                  sum.x);
    es_step_known(sheet, NULL, "Σsin", _("Sum of the weighted sines"), ES_QUANTITY_NUMBER, NULL,
                  sum.y);
}

void
es_transition_show_point(EsWorksheet *sheet, const EsElement *element, gboolean left)
{
    const EsElementSpec *spec = es_element_get_spec(element);
    double sign = left ? 1 : -1;
    double l = es_value(sheet, "l");
    EsVec along = es_vec_from_heading(spec->heading);
    EsVec chord = es_vec_sub(es_element_point(element, l, 0), spec->start);
    int count = count_steps(sheet, element, l, chord);

    show_turn(sheet, spec, sign * (es_element_heading(element, l) - spec->heading));
    if (count > 0)
        tabulate_sums(sheet, element, sign, l, count);
    es_step_known(sheet, NULL, "x", _("Centerline point, along the tangent"), ES_QUANTITY_LENGTH,
                  count ? "l × Σcos / (3 × n)" : "∫ cos θ dl", es_vec_dot(along, chord));
    es_step_known(sheet, NULL, "y", _("Centerline point, off the tangent"), ES_QUANTITY_LENGTH,
                  count ? "l × Σsin / (3 × n)" : "∫ sin θ dl", sign * es_vec_cross(along, chord));
    es_step(sheet, NULL, "c", _("Chord to the centerline point"), ES_QUANTITY_LENGTH, "√(x² + y²)");
    es_step(sheet, NULL, "δ", _("Deflection to the centerline point"), ES_QUANTITY_ANGLE,
            "atan2(y; x)");
}
