#include "viewmodel/es-retyping.h"

#include "geometry/es-degrees.h"
#include "notation/es-format.h"

/* Enough that no result moves in its fourth decimal. */
#define EXTRA_DECIMALS 3

/* 2864.7800000 → 2864.78, 2°00'00.00000" → 2°00'00", 2180+84.0000 → 2180+84. */
static char *
trim_zeros(const char *text, gboolean decimal_comma)
{
    g_autoptr(GRegex) zeros = g_regex_new(decimal_comma ? "(?:,|(,\\d*[1-9]))0*(?!\\d)"
                                                        : "(?:\\.|(\\.\\d*[1-9]))0*(?!\\d)",
                                          0, 0, NULL);

    return g_regex_replace(zeros, text, -1, 0, "\\1", 0, NULL);
}

/* NULL for a kind of field that is not a number. */
static char *
spell(const EsWorksheet *worksheet, EsTyping typing, const EsGiven *value)
{
    EsStyle usual = es_style_default(worksheet->style.unit);
    EsStyle style = es_style_finer(&usual, EXTRA_DECIMALS);
    g_autofree char *text = NULL;

    style.decimal_comma = typing.decimal_comma;
    style.azimuths = worksheet->style.azimuths;
    style.angle_style = worksheet->style.angle_style;
    style.station_decimals = style.decimals;
    switch (value->field->kind) {
    case ES_FIELD_LENGTH:
    case ES_FIELD_OFFSET:
        text = es_format_length(value->value, &style);
        break;
    case ES_FIELD_ANGLE:
        text = es_format_angle(value->value, &style);
        break;
    case ES_FIELD_DIRECTION:
        text = es_format_direction(value->value, &style);
        break;
    case ES_FIELD_STATION:
        text = es_format_station((EsStation){ value->value, value->region }, &style);
        break;
    case ES_FIELD_POINT:
        text = es_format_coordinates(value->point.y, value->point.x, &style);
        break;
    default:
        return NULL;
    }
    return trim_zeros(text, typing.decimal_comma);
}

static gboolean
reads_the_same(const EsGiven *given, const EsWorksheet *other)
{
    const EsGiven *again = es_worksheet_lookup_given(other, given->key);

    if (!given->text)
        return TRUE;
    return again && again->text && fabs(again->value - given->value) < 1e-6 &&
           es_vec_distance(again->point, given->point) < 1e-6;
}

/* Text that the sheet reads itself shows its meaning only in the results. */
static gboolean
has_free_text(const EsWorksheet *worksheet)
{
    for (guint i = 0; i < worksheet->givens->len; i++) {
        const EsField *field = ((const EsGiven *) worksheet->givens->pdata[i])->field;

        if (!field || field->kind == ES_FIELD_TEXT || field->kind == ES_FIELD_LINES)
            return TRUE;
    }
    return FALSE;
}

static gboolean
gives_the_same(const EsWorksheet *worksheet, const EsWorksheet *other)
{
    g_autoptr(GArray) results = NULL;
    g_autoptr(GArray) others = NULL;

    for (guint i = 0; i < worksheet->givens->len; i++)
        if (!reads_the_same(worksheet->givens->pdata[i], other))
            return FALSE;
    if (worksheet->refused || other->refused)
        return worksheet->refused && !has_free_text(worksheet);

    results = es_worksheet_list_results(worksheet);
    others = es_worksheet_list_results(other);
    for (guint i = 0; i < MIN(results->len, others->len); i++)
        if (!g_str_equal(g_array_index(results, EsResult, i).text,
                         g_array_index(others, EsResult, i).text))
            return FALSE;
    return results->len == others->len;
}

static EsWorksheet *
solve_copy(const EsWorksheet *like, const EsCalculation *calculation)
{
    g_autoptr(EsCalculation) copy = es_calculation_copy(calculation);

    return es_sheet_solve(like->sheet, copy, like->job, &like->style);
}

EsCalculation *
es_retype(const EsWorksheet *worksheet, EsTyping typing)
{
    g_autoptr(EsCalculation) retyped = es_calculation_copy(worksheet->calculation);
    g_autoptr(EsWorksheet) as_typed = NULL;
    g_autoptr(EsWorksheet) as_retyped = NULL;

    if (retyped->typing.dd_mmss == typing.dd_mmss &&
        retyped->typing.decimal_comma == typing.decimal_comma)
        return g_steal_pointer(&retyped);

    retyped->typing = typing;
    as_typed = solve_copy(worksheet, retyped);
    for (guint i = 0; i < worksheet->givens->len; i++) {
        const EsGiven *given = worksheet->givens->pdata[i];
        g_autofree char *text = NULL;

        if (given->field && !given->name && !reads_the_same(given, as_typed))
            text = spell(worksheet, typing, given);
        if (text)
            es_calculation_set(retyped, given->key, text);
    }
    as_retyped = solve_copy(worksheet, retyped);
    return gives_the_same(worksheet, as_retyped) ? g_steal_pointer(&retyped)
                                                 : es_calculation_copy(worksheet->calculation);
}

/* The step that states `field`, by its key or else by its symbol. */
static const EsStep *
find_step(const EsWorksheet *worksheet, const EsField *field)
{
    const EsStep *result = es_worksheet_lookup_result(worksheet, field->key);

    for (guint i = 0; !result && field->symbol && i < worksheet->sections->len; i++) {
        const GPtrArray *steps = ((const EsSection *) worksheet->sections->pdata[i])->steps;

        for (guint j = 0; !result && j < steps->len; j++)
            if (g_strcmp0(((const EsStep *) steps->pdata[j])->symbol, field->symbol) == 0)
                result = steps->pdata[j];
    }
    return result;
}

/* A spiral sheet has no step for Dc unless that is given. NAN for a radius that has none. */
static double
find_chord_degree(const EsWorksheet *worksheet)
{
    const EsGiven *radius = es_worksheet_lookup_given(worksheet, "R");

    return radius && radius->text
               ? 2 * es_degrees(asin(es_unit_half_chord(worksheet->style.unit) / radius->value))
               : (double) NAN;
}

static char *
carry_over(const EsWorksheet *worksheet, const EsField *field, EsTyping typing)
{
    const EsStep *step = find_step(worksheet, field);
    double value = step                            ? step->value
                   : g_str_equal(field->key, "Dc") ? find_chord_degree(worksheet)
                                                   : (double) NAN;

    if (worksheet->refused || isnan(value) || field->kind == ES_FIELD_POINT)
        return NULL;
    return spell(worksheet, typing, &(EsGiven){ .field = field, .value = value });
}

/* A plan says 2° by either definition of the degree of curve, so that text stays as it is. */
static const char *
find_other_degree(const EsField *field, const EsCalculation *calculation)
{
    if (g_str_equal(field->key, "D"))
        return es_calculation_get(calculation, "Dc");
    return g_str_equal(field->key, "Dc") ? es_calculation_get(calculation, "D") : NULL;
}

void
es_retype_alternative(const EsWorksheet *worksheet, const EsField *field,
                      EsCalculation *calculation)
{
    const char *degree = find_other_degree(field, calculation);
    g_autofree char *text =
        degree ? g_strdup(degree) : carry_over(worksheet, field, calculation->typing);

    for (const EsField *const *other = worksheet->sheet->fields; *other; other++) {
        const char *key = (*other)->key;

        if (g_strcmp0((*other)->one_of, field->one_of) == 0) {
            es_calculation_set(calculation, key, NULL);
        } else if (g_strcmp0((*other)->with, field->key) == 0) {
            g_autofree char *companion = carry_over(worksheet, *other, calculation->typing);

            if (companion)
                es_calculation_set(calculation, key, companion);
        }
    }
    es_calculation_set(calculation, field->key, text ? text : "");
}
