#include "render/es-print-steps.h"

#include <glib/gi18n.h>
#include <string.h>

#define SIGN_GAP 3.0      /* on each side of an equals sign */
#define SAMPLED_STEPS 200 /* enough to choose a column's width by */

enum {
    NAME,
    SYMBOL,
    FORMULA_SIGN,
    FORMULA,
    NUMBERS_SIGN,
    NUMBERS,
    RESULT,
    FINDING,
    VERDICT,
    N_CELLS
};

static const EsText *
set(EsFlow *flow, const char *text, EsTextFlags flags, double width)
{
    return es_flow_set(flow, text, ES_FLOW_SIZE, flags, width);
}

static double
measure(EsFlow *flow, const char *text, EsTextFlags flags)
{
    return es_flow_measure(set(flow, text, flags, 0)).x;
}

static char *
format_result(const EsStep *step, const EsStyle *style)
{
    const char *unit = es_quantity_unit(step->quantity, style);

    return g_strconcat(step->text, *unit != '\0' ? " " : "", unit, NULL);
}

static double
get_sign_left(const EsStepColumns *columns)
{
    return ES_FLOW_INDENT + columns->name + ES_FLOW_GUTTER + columns->symbol + SIGN_GAP;
}

static double
get_sign_width(EsFlow *flow)
{
    return measure(flow, "=", ES_TEXT_PLAIN) + SIGN_GAP;
}

static double
get_working_width(EsFlow *flow, const EsStepColumns *columns)
{
    return es_flow_get_right(flow) - columns->result - ES_FLOW_GUTTER - get_sign_left(columns) -
           get_sign_width(flow);
}

static void
widen(EsStepColumns *columns, EsFlow *flow, const EsStep *step)
{
    g_autofree char *result = format_result(step, columns->style);
    double page = es_flow_get_width(flow);

    columns->symbol =
        CLAMP(measure(flow, step->symbol, ES_TEXT_SYMBOLS) + 1, columns->symbol, 0.15 * page);
    columns->result = CLAMP(measure(flow, result, ES_TEXT_BOLD) + 1, columns->result, 0.25 * page);
}

/* About how many lines the steps take. */
static double
count_lines(EsFlow *flow, const GPtrArray *steps, const EsStepColumns *columns)
{
    double width = get_working_width(flow, columns);
    double between = SIGN_GAP + get_sign_width(flow);
    double count = 0;

    for (guint i = 0; i < MIN(steps->len, SAMPLED_STEPS); i++) {
        const EsStep *step = steps->pdata[i];
        double formula = measure(flow, step->formula, ES_TEXT_SYMBOLS);
        double numbers = measure(flow, step->numbers, ES_TEXT_SYMBOLS);
        double working = formula + between + numbers <= width
                             ? 1
                             : ceil(formula / width) + ceil(numbers / width);

        count += fmax(ceil(measure(flow, step->name, ES_TEXT_PLAIN) / columns->name), working);
    }
    return count;
}

EsStepColumns
es_step_columns(EsFlow *flow, const EsWorksheet *worksheet)
{
    static const double name_shares[] = { 0.23, 0.26, 0.29, 0.32, 0.35 };
    g_autoptr(GPtrArray) steps = g_ptr_array_new();
    EsStepColumns columns = { &worksheet->style };
    EsStepColumns best = columns;
    double fewest = INFINITY;

    for (guint i = 0; i < worksheet->sections->len; i++)
        g_ptr_array_extend(steps, ((const EsSection *) worksheet->sections->pdata[i])->steps, NULL,
                           NULL);
    for (guint i = 0; i < worksheet->checks->len; i++)
        g_ptr_array_add(steps, ((const EsCheck *) worksheet->checks->pdata[i])->route);
    for (guint i = 0; i < steps->len && !es_flow_is_cancelled(flow); i++)
        widen(&columns, flow, steps->pdata[i]);
    for (guint i = 0; i < G_N_ELEMENTS(name_shares); i++) {
        double count;

        columns.name = name_shares[i] * es_flow_get_width(flow);
        count = count_lines(flow, steps, &columns);
        if (count < fewest) {
            fewest = count;
            best = columns;
        }
    }
    return best;
}

/* One that fits a line is set without a width, since it was measured so already. */
static const EsText *
set_formula(EsFlow *flow, const char *formula, double width)
{
    if (measure(flow, formula, ES_TEXT_SYMBOLS) <= width)
        return set(flow, formula, ES_TEXT_SYMBOLS, 0);
    return set(flow, formula, ES_TEXT_FORMULA, width);
}

/* Such as "by the trials below", which no equals sign should come before. */
static gboolean
is_only_words(const EsStep *step)
{
    static const char *const operators[] = { " + ", " − ", " × ", " / ", "√", "∫", "Σ" };

    for (guint i = 0; i < G_N_ELEMENTS(operators); i++) {
        if (strstr(step->formula, operators[i]) != NULL)
            return FALSE;
    }
    return step->numbers == NULL;
}

/* The numbers follow the formula on its line if both fit there, and else stand under it. Returns
 * the height of both. */
static double
set_working(EsFlow *flow, const EsStep *step, const EsStepColumns *columns, EsFlowCell *cells)
{
    const EsText *sign = set(flow, "=", ES_TEXT_PLAIN, 0);
    double left = get_sign_left(columns);
    double indent = get_sign_width(flow);
    double width = get_working_width(flow, columns);
    const EsText *formula;
    const EsText *numbers;
    EsVec size;

    if (step->formula == NULL)
        return 0;
    formula = is_only_words(step)
                  ? set(flow, step->formula, ES_TEXT_ITALIC | ES_TEXT_SYMBOLS, width)
                  : set_formula(flow, step->formula, width);
    size = es_flow_measure(formula);
    cells[FORMULA] = (EsFlowCell){ formula, left + indent };
    if (cells[SYMBOL].text != NULL && !is_only_words(step))
        cells[FORMULA_SIGN] = (EsFlowCell){ sign, left };
    if (step->numbers == NULL || g_str_equal(step->numbers, step->formula))
        return size.y;
    numbers = set_formula(flow, step->numbers, width);
    if (measure(flow, step->formula, ES_TEXT_SYMBOLS) + SIGN_GAP + indent +
            measure(flow, step->numbers, ES_TEXT_SYMBOLS) <=
        width) {
        left += size.x + SIGN_GAP + indent;
        size.y = 0;
    }
    cells[NUMBERS_SIGN] = (EsFlowCell){ sign, left, 0, size.y };
    cells[NUMBERS] = (EsFlowCell){ numbers, left + indent, 0, size.y };
    return size.y + es_flow_measure(numbers).y;
}

/* Returns the height of its working. */
static double
set_step(EsFlow *flow, const EsStep *step, const char *name, const EsStepColumns *columns,
         EsFlowCell *cells)
{
    g_autofree char *result = format_result(step, columns->style);
    EsTextFlags weight = step->key != NULL ? ES_TEXT_BOLD : ES_TEXT_PLAIN;

    cells[NAME] = (EsFlowCell){ set(flow, name, ES_TEXT_PLAIN, columns->name), ES_FLOW_INDENT };
    cells[SYMBOL] = (EsFlowCell){ set(flow, step->symbol, ES_TEXT_SYMBOLS, columns->symbol),
                                  get_sign_left(columns) - SIGN_GAP, 1 };
    cells[RESULT] =
        (EsFlowCell){ set(flow, result, weight, columns->result), es_flow_get_right(flow), 1 };
    return set_working(flow, step, columns, cells);
}

void
es_print_steps(EsFlow *flow, const GPtrArray *steps, const EsStepColumns *columns)
{
    for (guint i = 0; i < steps->len && !es_flow_is_cancelled(flow); i++) {
        const EsStep *step = steps->pdata[i];
        EsFlowCell cells[N_CELLS] = { 0 };
        EsRowStyle style = ES_ROW_RULED;

        /* Neither the first step nor the last is left alone on a page. */
        style.keep_with_next = i + 1 < steps->len && (i == 0 || i + 2 == steps->len);
        set_step(flow, step, step->name, columns, cells);
        es_flow_add_row(flow, cells, N_CELLS, style);
    }
}

void
es_print_check(EsFlow *flow, const EsCheck *check, const EsStepColumns *columns)
{
    g_autofree char *finding =
        g_strdup_printf(_("Should be %1$s. Misclosure %2$s; allowed %3$s."), check->expected,
                        check->misclosure_text, check->tolerance_text);
    const char *verdict = check->passed ? _("✓ Checks") : _("✗ FAILS");
    double left = get_sign_left(columns) + get_sign_width(flow);
    double right = es_flow_get_right(flow);
    double width = right - measure(flow, verdict, ES_TEXT_BOLD) - ES_FLOW_GUTTER - left;
    EsFlowCell cells[N_CELLS] = { 0 };
    double drop = set_step(flow, check->route, check->name, columns, cells);

    drop = fmax(drop, es_flow_measure(cells[RESULT].text).y) + 1;
    cells[FINDING] = (EsFlowCell){ set(flow, finding, ES_TEXT_PLAIN, width), left, 0, drop };
    cells[VERDICT] = (EsFlowCell){ set(flow, verdict, ES_TEXT_BOLD, 0), right, 1, drop };
    es_flow_add_row(flow, cells, N_CELLS, ES_ROW_RULED);
}
