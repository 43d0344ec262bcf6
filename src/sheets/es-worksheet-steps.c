/* Symbols, steps and checks: the part of filling a worksheet that runs formulas. */

#include "geometry/es-degrees.h"
#include "notation/es-format.h"
#include "sheets/es-formula.h"
#include "sheets/es-worksheet-private.h"

#include <string.h>

void
es_worksheet_set_symbol(EsWorksheet *self, const char *name, EsSymbol symbol)
{
    if (name)
        g_hash_table_insert(self->workings->symbols, g_strdup(name),
                            g_memdup2(&symbol, sizeof symbol));
}

void
es_define(EsWorksheet *self, const char *symbol, EsQuantity quantity, double value)
{
    const EsSymbol *old = symbol ? g_hash_table_lookup(self->workings->symbols, symbol) : NULL;

    /* A given that is stated again keeps the digits that were typed. */
    if (!old || old->quantity != quantity || old->value != value)
        es_worksheet_set_symbol(self, symbol, (EsSymbol){ quantity, value, 0 });
}

/* A calculator takes an azimuth and a signed offset, not a bearing and a side. */
static EsQuantity
as_operand(EsQuantity quantity)
{
    return quantity == ES_QUANTITY_STATION ? quantity : es_quantity_of_difference(quantity);
}

static gboolean
look_up_cb(const char *name, double *value, char **text, gconstpointer data)
{
    const EsWorksheet *self = data;
    const EsSymbol *symbol = g_hash_table_lookup(self->workings->symbols, name);

    if (!symbol)
        return FALSE;
    *value = symbol->value;
    if (text) {
        EsStyle style = es_style_finer(&self->style, symbol->extra_decimals);

        *text = es_quantity_format(as_operand(symbol->quantity), symbol->value, &style);
    }
    return TRUE;
}

/* Keeps the bracketed parts in a metric job, and drops them in any other. */
static char *
for_unit(const EsWorksheet *self, const char *formula)
{
    GString *kept = g_string_new(NULL);
    gboolean inside = FALSE;

    for (const char *c = formula; *c; c++) {
        if (*c == '[' || *c == ']')
            inside = *c == '[';
        else if (!inside || self->style.unit == ES_UNIT_METRE)
            g_string_append_c(kept, *c);
    }
    return g_string_free(kept, FALSE);
}

double
es_value(const EsWorksheet *self, const char *formula)
{
    g_autofree char *text = for_unit(self, formula);
    double value = NAN;

    if (!es_formula_evaluate(text, look_up_cb, self, '.', &value, NULL))
        g_critical("Not a formula of known symbols: %s", formula);
    return value;
}

const char *
es_label(EsWorksheet *self, const char *symbol)
{
    const EsSymbol *known = g_hash_table_lookup(self->workings->symbols, symbol);

    g_return_val_if_fail(known != NULL, symbol);
    return es_text(self, "%s %s", symbol, es_shown(self, known->quantity, known->value));
}

/* The step's value is `*known`, or else the formula's. */
static EsStep *
new_step(EsWorksheet *self, const char *name, EsQuantity quantity, const char *formula,
         const double *known)
{
    EsStep *step = g_new0(EsStep, 1);
    char mark = self->style.decimal_comma ? ',' : '.';

    step->name = g_strdup(name);
    step->quantity = quantity;
    step->formula = formula ? for_unit(self, formula) : NULL;
    if (formula &&
        es_formula_evaluate(step->formula, look_up_cb, self, mark, &step->value, &step->numbers))
        g_strdelimit(step->formula, ".", mark);
    else if (!known)
        g_critical("Not a formula of known symbols: %s", formula);

    if (known)
        step->value = *known;
    if (quantity == ES_QUANTITY_DIRECTION)
        step->value = es_azimuth_normalize(step->value);
    if (!isfinite(step->value) && !self->workings->unbounded)
        self->workings->unbounded = g_strdup(name);
    step->text = es_quantity_format(quantity, step->value, &self->style);
    return step;
}

static EsStep *
add_step(EsWorksheet *self, const char *key, const char *symbol, EsStep *step)
{
    g_assert(self->sections->len > 0);

    EsSection *section = g_ptr_array_index(self->sections, self->sections->len - 1);
    const char *prefix = self->workings->prefix;

    step->key = key && prefix ? g_strconcat(prefix, ".", key, NULL) : g_strdup(key);
    step->symbol = g_strdup(symbol);
    g_ptr_array_add(section->steps, step);
    es_define(self, symbol, step->quantity, step->value);
    return step;
}

double
es_step(EsWorksheet *self, const char *key, const char *symbol, const char *name,
        EsQuantity quantity, const char *formula)
{
    return add_step(self, key, symbol, new_step(self, name, quantity, formula, NULL))->value;
}

double
es_step_known(EsWorksheet *self, const char *key, const char *symbol, const char *name,
              EsQuantity quantity, const char *formula, double value)
{
    return add_step(self, key, symbol, new_step(self, name, quantity, formula, &value))->value;
}

static void
add_check(EsWorksheet *self, EsStep *route, double expected, double tolerance)
{
    EsCheck *check = g_new0(EsCheck, 1);
    EsQuantity difference = es_quantity_of_difference(route->quantity);
    EsStyle fine = self->style;

    /* A double keeps sixteen digits, and a long working loses a few of them. */
    tolerance = MAX(tolerance, 1e-12 * fabs(expected));
    for (int i = 0; i < 5 && es_quantity_resolution(difference, &fine) > 1.001 * tolerance; i++)
        fine = es_style_finer(&fine, 1);

    check->name = g_strdup(route->name);
    check->route = route;
    check->expected = es_quantity_format(route->quantity, expected, &self->style);
    check->misclosure = es_quantity_subtract(route->quantity, route->value, expected);
    check->misclosure_text = es_quantity_format_with_unit(difference, check->misclosure, &fine);
    check->tolerance_text = es_quantity_format_with_unit(difference, tolerance, &fine);
    check->passed = fabs(check->misclosure) <= tolerance;
    g_ptr_array_add(self->checks, check);
    if (!check->passed)
        es_warn(self, _("The check “%s” miscloses by %s, where %s is allowed."), check->name,
                check->misclosure_text, check->tolerance_text);
}

void
es_check(EsWorksheet *self, const char *name, EsQuantity quantity, const char *formula,
         double expected, double tolerance)
{
    add_check(self, new_step(self, name, quantity, formula, NULL), expected, tolerance);
}

void
es_check_known(EsWorksheet *self, const char *name, EsQuantity quantity, const char *route,
               double found, double expected, double tolerance)
{
    add_check(self, new_step(self, name, quantity, route, &found), expected, tolerance);
}
