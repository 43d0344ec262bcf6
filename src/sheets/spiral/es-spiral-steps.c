#include "sheets/spiral/es-spiral-steps.h"

/* At a turn of 180°, the 20th term of any of the series is under 1e-28. */
#define SERIES_TERMS 20

static long double
factorial(int n)
{
    long double product = 1;

    for (int i = 2; i <= n; i++)
        product *= i;
    return product;
}

static void
append_term(GString *formula, const char *angle, int power, long double divisor)
{
    static const char *const RAISED[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
    gboolean whole = fabsl(divisor - roundl(divisor)) < 1e-9L;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    if (power == 0) {
        g_string_append(formula, "1");
        return;
    }
    g_string_append_printf(formula, "%s%s%s / ", angle, power > 9 ? RAISED[power / 10] : "",
                           power > 1 ? RAISED[power % 10] : "");
    if (whole || divisor > 1e9L)
        g_string_append_printf(formula, "%.0Lf", divisor);
    else
        g_string_append(formula, g_ascii_formatd(digits, sizeof digits, "%.10g", (double) divisor));
}

double
es_spiral_show_series(EsWorksheet *sheet, const char *key, const char *symbol, const char *name,
                      EsQuantity quantity, const char *factor, const char *angle, EsTermFunc term)
{
    long double scale = (long double) es_value(sheet, factor);
    long double theta = (long double) es_value(sheet, angle);
    long double unseen = (long double) es_quantity_resolution(quantity, &sheet->style) / 100;
    long double sum = 0;
    g_autoptr(GString) formula = g_string_new(NULL);

    g_string_printf(formula, "%s × (", factor);
    for (int n = 0; n < SERIES_TERMS; n++) {
        int power = 0;
        long double divisor = 1;

        term(n, &power, &divisor);

        long double size = scale * powl(theta, power) / divisor;

        sum += n % 2 ? -size : size;
        if (n == 0 || size >= unseen) {
            if (n > 0)
                g_string_append(formula, n % 2 ? " − " : " + ");
            append_term(formula, angle, power, divisor);
        }
    }
    g_string_append_c(formula, ')');
    return es_step_known(sheet, key, symbol, name, quantity, formula->str, (double) sum);
}

static void
x_term_cb(int n, int *power, long double *divisor)
{
    *power = 2 * n;
    *divisor = (2 * *power + 1) * factorial(*power);
}

static void
y_term_cb(int n, int *power, long double *divisor)
{
    *power = 2 * n + 1;
    *divisor = (2 * *power + 1) * factorial(*power);
}

/* The series of y / l, times that of cos θ, integrated. */
void
es_spiral_area_term(int n, int *power, long double *divisor)
{
    long double sum = 0;

    for (int i = 0; i <= n; i++)
        sum += 1 / ((4 * i + 3) * factorial(2 * i + 1) * factorial(2 * (n - i)));
    *power = 2 * n + 1;
    *divisor = (4 * n + 4) / sum;
}

typedef struct {
    const char *key;
    const char *symbol;
    const char *name;
} Term;

/* A point on the spiral is worked in the same way at its end and on the way, under other names. */
typedef struct {
    const char *length;
    gboolean is_end;
    Term radians, turn, x, y, chord, deflection;
} PointTerms;

static void
show(const EsSpiral *self, const Term *term, EsQuantity quantity, const char *formula)
{
    es_step(self->worksheet, term->key, term->symbol, term->name, quantity, formula);
}

static void
show_adot_point(const EsSpiral *self, const PointTerms *terms)
{
    EsWorksheet *sheet = self->worksheet;
    const char *l = terms->length;
    const char *chord = terms->chord.symbol;
    const char *deflection = terms->deflection.symbol;

    show(self, &terms->deflection, ES_QUANTITY_ANGLE,
         es_text(sheet, "a%s × %s²[ / ft²] / 60000", self->number, l));
    show(self, &terms->turn, ES_QUANTITY_ANGLE, es_text(sheet, "3 × %s", deflection));
    show(self, &terms->chord, ES_QUANTITY_LENGTH,
         es_text(sheet, "%s − 0.00034[ × ft] × a%s² × (%s[ / ft] / 100)⁵", l, self->number, l));
    show(self, &terms->x, ES_QUANTITY_LENGTH, es_text(sheet, "%s × cos(%s)", chord, deflection));
    show(self, &terms->y, ES_QUANTITY_LENGTH, es_text(sheet, "%s × sin(%s)", chord, deflection));
}

static void
show_coordinate(const EsSpiral *self, const PointTerms *terms, const Term *term, EsTermFunc series,
                const char *integral, double integrated)
{
    if (self->plain)
        es_spiral_show_series(self->worksheet, term->key, term->symbol, term->name,
                              ES_QUANTITY_LENGTH, terms->length, terms->radians.symbol, series);
    else
        es_step_known(self->worksheet, term->key, term->symbol, term->name, ES_QUANTITY_LENGTH,
                      integral, integrated);
}

gboolean
es_spiral_is_at_start(const EsSpiral *self, const char *length)
{
    return es_value(self->worksheet, length) <
           MIN(es_quantity_resolution(ES_QUANTITY_LENGTH, &self->worksheet->style), 1e-4);
}

static void
show_exact_point(const EsSpiral *self, const PointTerms *terms)
{
    EsWorksheet *sheet = self->worksheet;
    const char *l = terms->length;
    const char *x = terms->x.symbol;
    const char *y = terms->y.symbol;
    EsSpiralPoint point = es_spiral_at(self, es_value(sheet, l), 0);
    const char *radians = terms->is_end ? es_text(sheet, "%s / (2 × R)", l)
                                        : es_text(sheet, "%s² / (2 × R × Ls%s)", l, self->number);

    es_step_known(sheet, NULL, terms->radians.symbol, terms->radians.name, ES_QUANTITY_NUMBER,
                  self->plain ? radians : "∫ κ dl", point.turn);
    show(self, &terms->turn, ES_QUANTITY_ANGLE,
         es_text(sheet, "%s × 180° / π", terms->radians.symbol));
    show_coordinate(self, terms, &terms->x, x_term_cb, "∫ cos θ dl", point.at.x);
    show_coordinate(self, terms, &terms->y, y_term_cb, "∫ sin θ dl", point.at.y);
    show(self, &terms->chord, ES_QUANTITY_LENGTH, es_text(sheet, "√(%s² + %s²)", x, y));
    show(self, &terms->deflection, ES_QUANTITY_ANGLE,
         es_spiral_is_at_start(self, l) ? "0°" : es_text(sheet, "atan(%s / %s)", y, x));
}

static void
show_point(const EsSpiral *self, const PointTerms *terms)
{
    if (self->adot)
        show_adot_point(self, terms);
    else
        show_exact_point(self, terms);
}

static void
show_numbered(const EsSpiral *self, const char *key, const char *name, const char *adot,
              const char *exact)
{
    const char *formula = self->adot ? adot : exact;

    es_step(self->worksheet, key, es_text(self->worksheet, "%s%s", key, self->number), name,
            ES_QUANTITY_LENGTH, self->element ? es_spiral_numbered(self, formula) : "0");
}

void
es_spiral_show_end(const EsSpiral *self)
{
    PointTerms terms = {
        .length = es_spiral_numbered(self, "Ls#"),
        .is_end = TRUE,
        .radians = { NULL, es_spiral_numbered(self, "θs#"), _("Spiral’s turn, in radians") },
        .turn = { "ds", es_spiral_numbered(self, "Δs#"), _("Spiral’s turn") },
        .x = { "X", es_spiral_numbered(self, "X#"), _("Spiral’s end, along the tangent") },
        .y = { "Y", es_spiral_numbered(self, "Y#"), _("Spiral’s end, off the tangent") },
        .chord = { "C", es_spiral_numbered(self, "C#"), _("Spiral’s chord") },
        .deflection = { "DEF", es_spiral_numbered(self, "DEF#"),
                        _("Deflection to the spiral’s end") },
    };

    if (self->element) {
        show_point(self, &terms);
    } else {
        show(self, &terms.turn, ES_QUANTITY_ANGLE, "0°");
        show(self, &terms.x, ES_QUANTITY_LENGTH, "0");
        show(self, &terms.y, ES_QUANTITY_LENGTH, "0");
        show(self, &terms.chord, ES_QUANTITY_LENGTH, "0");
        show(self, &terms.deflection, ES_QUANTITY_ANGLE, "0°");
    }
    show_numbered(self, "U", _("Long tangent"), "C# × sin(2 × Δs# / 3) / sin(Δs#)",
                  "X# − Y# / tan(Δs#)");
    show_numbered(self, "V", _("Short tangent"), "C# × sin(Δs# / 3) / sin(Δs#)", "Y# / sin(Δs#)");
}

void
es_spiral_show_shift(const EsSpiral *self)
{
    show_numbered(self, "O", _("Radial offset of the circle (p)"),
                  "0.0727[ × ft] × a# × (Ls#[ / ft] / 100)³", "Y# − R × (1 − cos(Δs#))");
    show_numbered(self, "T", _("Along the tangent to the projected PC (k)"),
                  "Ls# / 2 − 0.000127[ × ft] × a#² × (Ls#[ / ft] / 100)⁵", "X# − R × sin(Δs#)");
}

void
es_spiral_show_point(const EsSpiral *self, const char *length, gboolean as_results)
{
    PointTerms terms = {
        .length = length,
        .radians = { NULL, "θr", _("Turn so far, in radians") },
        .turn = { as_results ? "theta" : NULL, "θ", _("Turn so far") },
        .x = { as_results ? "X" : NULL, "x", _("Centerline point, along the tangent") },
        .y = { as_results ? "Y" : NULL, "y", _("Centerline point, off the tangent") },
        .chord = { as_results ? "C" : NULL, "c", _("Chord to the centerline point") },
        .deflection = { as_results ? "DEF" : NULL, "δ", _("Deflection to the centerline point") },
    };

    show_point(self, &terms);
}

double
es_spiral_show_station(const EsSpiral *self)
{
    return es_step(self->worksheet, "station", "POS", _("Station on the spiral"),
                   ES_QUANTITY_STATION,
                   es_text(self->worksheet, self->is.exit ? "%s − Lsl" : "%s + Lsl",
                           es_spiral_origin_name(self)));
}

const char *
es_spiral_side_key(EsSpiralSide side)
{
    static const char *const KEYS[] = { "centerline", "inside", "outside" };

    return KEYS[side];
}

const char *
es_spiral_side_title(const EsSpiral *self, EsSpiralSide side)
{
    gboolean right = self->is.turn == ES_TURN_RIGHT;

    if (side == ES_SPIRAL_INSIDE)
        return right ? _("Inside curve (RT)") : _("Inside curve (LT)");
    if (side == ES_SPIRAL_OUTSIDE)
        return right ? _("Outside curve (LT)") : _("Outside curve (RT)");
    return _("Centerline");
}

double
es_spiral_side_offset(const EsSpiral *self, EsSpiralSide side)
{
    double width = es_given_value(self->worksheet, "W");

    if (side == ES_SPIRAL_CENTERLINE)
        return 0;
    return side == ES_SPIRAL_INSIDE ? width : -width;
}

double
es_spiral_show_side(const EsSpiral *self, EsSpiralSide side)
{
    static const char *const FORMULAS[] = { "0", "W", "−W" };

    return es_step(self->worksheet, NULL, "w", _("Offset toward the inside"), ES_QUANTITY_LENGTH,
                   FORMULAS[side]);
}

EsVec
es_spiral_show_offset_point(const EsSpiral *self)
{
    double x = es_step(self->worksheet, "X", "X", _("Offset point, along the tangent"),
                       ES_QUANTITY_LENGTH, "x − w × sin(θ)");
    double y = es_step(self->worksheet, "Y", "Y", _("Offset point, off the centerline’s tangent"),
                       ES_QUANTITY_LENGTH, "y + w × cos(θ)");

    return es_vec(x, y);
}

void
es_spiral_show_offset_end(const EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;

    es_step(sheet, "X", "Xw", _("Offset curve’s end, along its tangent"), ES_QUANTITY_LENGTH,
            "X − w × sin(Δs)");
    es_step(sheet, "Y", "Yw", _("Offset curve’s end, off its tangent"), ES_QUANTITY_LENGTH,
            "Y − w + w × cos(Δs)");
    es_step(sheet, "C", "Cw", _("Offset curve’s chord"), ES_QUANTITY_LENGTH, "√(Xw² + Yw²)");
    es_step(sheet, "Ls", "Lw", _("Offset curve’s length"), ES_QUANTITY_LENGTH,
            self->adot ? "Cw × Ls / C" : "Ls − w × θs");
}
