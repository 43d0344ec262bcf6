/* The two methods side by side. */

#include "sheets/es-worksheet-private.h"

#include <string.h>

/* How far ADOT's result may stray before it is a warning: 0.01 ft, or 1 sq ft. */
static double
allowance(EsQuantity difference, EsUnit unit)
{
    double foot = unit == ES_UNIT_METRE ? es_unit_convert(1, ES_UNIT_FOOT, unit) : 1;

    if (difference == ES_QUANTITY_LENGTH)
        return 0.01 * foot;
    return difference == ES_QUANTITY_AREA ? foot * foot : (double) INFINITY;
}

const char *
es_result_describe(EsWorksheet *self, const EsResult *result)
{
    if (!result->step || !result->step->symbol)
        return result->step ? result->step->name : result->key;
    if (!strchr(result->key, '.') || !result->section->title)
        return result->step->symbol;
    return es_text(self, "%s: %s", result->section->title, result->step->symbol);
}

static guint
count_steps(const GArray *results)
{
    guint count = 0;

    for (guint i = 0; i < results->len; i++)
        count += g_array_index(results, EsResult, i).step != NULL;
    return count;
}

typedef struct {
    double excess; /* the difference over its allowance */
    const char *name;
    const char *difference;
} Worst;

static void
compare_result(EsWorksheet *self, const EsResult *result, double other, Worst *worst)
{
    gboolean is_adot = self->calculation->method == ES_METHOD_ADOT;
    double exact = is_adot ? other : result->value;
    double adot = is_adot ? result->value : other;
    double difference = es_quantity_subtract(result->quantity, adot, exact);
    EsQuantity measure = es_quantity_of_difference(result->quantity);
    EsStyle fine = es_style_finer(&self->style, 1);
    g_autofree char *shown = es_quantity_format_with_unit(measure, difference, &fine);
    const char *name = es_result_describe(self, result);
    double excess = fabs(difference) / allowance(measure, self->style.unit);

    es_cell_text(self->comparison, name, NAN);
    es_cell_text(self->comparison, es_shown(self, result->quantity, exact), exact);
    es_cell_text(self->comparison, es_shown(self, result->quantity, adot), adot);
    es_cell_text(self->comparison, shown, difference);
    if (excess > worst->excess)
        *worst = (Worst){ excess, name, es_shown_with_unit(self, measure, fabs(difference)) };
}

void
es_worksheet_compare_methods(EsWorksheet *self, const EsWorksheet *other)
{
    gboolean is_adot = self->calculation->method == ES_METHOD_ADOT;

    if (other->refused) {
        if (is_adot)
            es_warn(self, _("On the true spiral these values have no answer."));
        return;
    }

    g_autoptr(GArray) results = es_worksheet_list_results(self);
    g_autoptr(GArray) others = es_worksheet_list_results(other);
    Worst worst = { 1, NULL, NULL };

    self->comparison = es_table_new(NULL, _("The two methods"));
    es_column(self->comparison, "result", _("Result"), ES_QUANTITY_TEXT);
    es_column(self->comparison, "exact", _("Exact"), ES_QUANTITY_NUMBER);
    es_column(self->comparison, "adot", _("ADOT"), ES_QUANTITY_NUMBER);
    es_column(self->comparison, "difference", _("ADOT − exact"), ES_QUANTITY_NUMBER);
    for (guint i = 0; i < results->len; i++) {
        const EsResult *result = &g_array_index(results, EsResult, i);
        const EsStep *twin = result->step ? es_worksheet_lookup_result(other, result->key) : NULL;

        if (twin)
            compare_result(self, result, twin->value, &worst);
    }

    if (is_adot && count_steps(results) != count_steps(others))
        es_warn(self, _("The true spiral gives a different number of answers than the ADOT "
                        "formulas do. Compare the exact method."));
    if (is_adot && worst.name)
        es_warn(self, _("The ADOT formulas differ from the true spiral by as much as %s (%s)."),
                worst.difference, worst.name);
}
