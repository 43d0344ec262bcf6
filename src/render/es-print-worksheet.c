#include "render/es-print-worksheet.h"

#include "notation/es-format.h"
#include "render/es-print-steps.h"
#include "render/es-print-table.h"

#include <glib/gi18n.h>
#include <string.h>

#define SYMBOL_SIZE 6.8
#define NAME_SHARE 0.25 /* of the page's width */
#define SYMBOL_COLUMNS 3

static void
add_paragraph(EsFlow *flow, const char *text, double size, EsTextFlags flags, EsRowStyle style)
{
    EsFlowCell cell = { es_flow_set(flow, text, size, flags,
                                    es_flow_get_right(flow) - ES_FLOW_INDENT),
                        ES_FLOW_INDENT };

    if (cell.text != NULL)
        es_flow_add_row(flow, &cell, 1, style);
}

/* It opens each further page too, since the steps of two sections may look just alike. */
static void
add_heading(EsFlow *flow, const char *title)
{
    EsRowStyle style = { .before = 8, .padding = 1.5, .rule = 0.8, .keep_with_next = TRUE };
    g_autofree char *continued = NULL;

    if (title == NULL || *title == '\0') {
        es_flow_add_row(flow, NULL, 0, (EsRowStyle){ .before = 6, .keep_with_next = TRUE });
        es_flow_add_row(flow, NULL, 0, (EsRowStyle){ .keep_with_next = TRUE, .running = TRUE });
        return;
    }
    continued = g_strdup_printf(_("%s (continued)"), title);
    add_paragraph(flow, title, 9, ES_TEXT_BOLD, style);
    style.running = TRUE;
    add_paragraph(flow, continued, 9, ES_TEXT_BOLD, style);
}

static void
add_note(EsFlow *flow, const char *note, gboolean more_follows)
{
    g_auto(GStrv) paragraphs = g_strsplit(note != NULL ? note : "", "\n", -1);

    for (guint i = 0; paragraphs[i] != NULL; i++)
        add_paragraph(flow, paragraphs[i], ES_FLOW_SIZE + 0.3, ES_TEXT_PLAIN,
                      (EsRowStyle){ .padding = 2, .keep_with_next = more_follows && i == 0 });
}

/* A name in the first column, and text beside it across the rest of the page. */
static void
add_labelled(EsFlow *flow, const char *name, EsTextFlags flags, const char *text, double share)
{
    double x = share * es_flow_get_width(flow);
    EsFlowCell cells[] = {
        { es_flow_set(flow, name, ES_FLOW_SIZE, flags, x - ES_FLOW_GUTTER), ES_FLOW_INDENT },
        { es_flow_set(flow, text, ES_FLOW_SIZE, ES_TEXT_PLAIN, es_flow_get_right(flow) - x), x },
    };

    es_flow_add_row(flow, cells, G_N_ELEMENTS(cells), ES_ROW_RULED);
}

/* NULL for a field that has no symbol. */
static char *
describe_symbol(const EsField *field)
{
    const char *symbol = es_field_get_symbol(field);

    if (field->kind == ES_FIELD_POINT)
        /* Translators: a point's symbol, and the order of its northing and easting. */
        return g_strdup_printf(_("%s (N, E)"), symbol);
    return g_strdup(symbol);
}

/* Sets a given in one half of the page. FALSE if it needs more room. */
static gboolean
set_given(EsFlow *flow, const EsGiven *given, gboolean right, EsFlowCell cells[3])
{
    const EsField *field = given->field;
    double half = (es_flow_get_width(flow) - 3 * ES_FLOW_GUTTER) / 2;
    double left = right ? es_flow_get_width(flow) - half : 0;
    g_autofree char *symbol = describe_symbol(field);
    const EsText *value = es_flow_set(flow, given->text, ES_FLOW_SIZE, ES_TEXT_BOLD, 0);
    const EsText *sign = es_flow_set(flow, symbol, ES_FLOW_SIZE, ES_TEXT_SYMBOLS, 0);
    double value_left = half - ES_FLOW_INDENT - es_flow_measure(value).x - ES_FLOW_GUTTER;
    double sign_right = fmin(0.62 * half, value_left);
    double name_width = sign_right - es_flow_measure(sign).x - ES_FLOW_GUTTER;

    if (name_width < 0.2 * half || strchr(given->text, '\n') != NULL)
        return FALSE;
    cells[0] =
        (EsFlowCell){ es_flow_set(flow, _(field->label), ES_FLOW_SIZE, ES_TEXT_PLAIN, name_width),
                      left + ES_FLOW_INDENT };
    cells[1] = (EsFlowCell){ sign, left + sign_right, 1 };
    cells[2] = (EsFlowCell){ value, left + half - ES_FLOW_INDENT, 1 };
    return TRUE;
}

/* Two to a row, but for those that are long. */
static void
add_givens(EsFlow *flow, const EsWorksheet *worksheet)
{
    EsFlowCell cells[6];
    guint n_cells = 0;
    gboolean headed = FALSE;

    for (guint i = 0; i < worksheet->givens->len; i++) {
        const EsGiven *given = worksheet->givens->pdata[i];
        gboolean fits;

        if (given->field == NULL || given->text == NULL || given->refusal != NULL)
            continue;
        if (!headed)
            add_heading(flow, _("Given"));
        headed = TRUE;
        fits = set_given(flow, given, n_cells > 0, cells + n_cells);
        n_cells += fits ? 3 : 0;
        if (n_cells == G_N_ELEMENTS(cells) || (!fits && n_cells > 0)) {
            es_flow_add_row(flow, cells, n_cells, ES_ROW_RULED);
            n_cells = 0;
        }
        if (!fits)
            add_labelled(flow, _(given->field->label), ES_TEXT_PLAIN, given->text, NAME_SHARE);
    }
    if (n_cells > 0)
        es_flow_add_row(flow, cells, n_cells, ES_ROW_RULED);
}

static void
add_refusals(EsFlow *flow, const EsWorksheet *worksheet)
{
    add_heading(flow, _("Not solved"));
    add_note(flow, _("This calculation has no results, because of what follows."), TRUE);
    for (guint i = 0; i < worksheet->givens->len; i++) {
        const EsGiven *given = worksheet->givens->pdata[i];
        const char *typed = es_calculation_get(worksheet->calculation, given->key);
        g_autofree char *text = NULL;

        if (given->refusal == NULL)
            continue;
        text = typed != NULL && *typed != '\0' ? g_strconcat(typed, "\n", given->refusal, NULL)
                                               : g_strdup(given->refusal);
        add_labelled(flow, given->field != NULL ? _(given->field->label) : given->key, ES_TEXT_BOLD,
                     text, NAME_SHARE);
    }
}

static void
add_outcome(EsFlow *flow, const EsWorksheet *worksheet)
{
    add_paragraph(flow, worksheet->answer, 9, ES_TEXT_BOLD,
                  (EsRowStyle){ .before = 7, .padding = 4, .shade = 0.09 });
    if (worksheet->warnings->len > 0)
        add_heading(flow, ngettext("Warning", "Warnings", worksheet->warnings->len));
    for (guint i = 0; i < worksheet->warnings->len; i++)
        add_labelled(flow, "⚠", ES_TEXT_BOLD, worksheet->warnings->pdata[i], 0.035);
}

static void
add_figure(EsFlow *flow, const EsWorksheet *worksheet, gboolean true_scale)
{
    EsDrawing *drawing;

    if (worksheet->views->len == 0)
        return;
    drawing = es_drawing_new_sharing(es_flow_get_typesetter(flow));
    es_drawing_set_theme(drawing, ES_THEME_PAPER);
    es_drawing_set_true_scale(drawing, true_scale);
    es_drawing_set_worksheet(drawing, worksheet);
    es_flow_add_figure(flow, drawing);
}

static void
add_section(EsFlow *flow, const EsSection *section, const EsStepColumns *columns)
{
    guint n_steps = section->steps->len;

    if (section->note == NULL && n_steps == 0 && section->tables->len == 0)
        return;
    add_heading(flow, section->title);
    add_note(flow, section->note, n_steps > 0);
    es_print_steps(flow, section->steps, columns);
    for (guint i = 0; i < section->tables->len; i++) {
        const EsTable *table = section->tables->pdata[i];
        gboolean named_above = n_steps == 0 && g_strcmp0(table->title, section->title) == 0;

        es_print_table(flow, table, named_above ? NULL : table->title, columns->style);
    }
}

static void
add_lone_table(EsFlow *flow, const EsTable *table, const EsStyle *style)
{
    if (table == NULL || es_table_count_rows(table) == 0)
        return;
    add_heading(flow, table->title);
    es_print_table_folded(flow, table, style);
}

/* They read down each column in turn. */
static void
add_symbols(EsFlow *flow, const EsWorksheet *worksheet)
{
    g_autoptr(GArray) symbols = es_worksheet_list_symbols(worksheet);
    guint n_rows = (symbols->len + SYMBOL_COLUMNS - 1) / SYMBOL_COLUMNS;
    double pitch = es_flow_get_width(flow) / SYMBOL_COLUMNS;
    EsTextFlags flags = ES_TEXT_BOLD | ES_TEXT_SYMBOLS;
    double indent = 0;

    if (n_rows > 0)
        add_heading(flow, _("Symbols"));
    for (guint i = 0; i < symbols->len; i++) {
        const char *symbol = g_array_index(symbols, EsDefinition, i).symbol;

        indent = fmax(indent, es_flow_measure(es_flow_set(flow, symbol, SYMBOL_SIZE, flags, 0)).x);
    }
    indent = fmin(indent + 5, pitch / 2);
    for (guint row = 0; row < n_rows; row++) {
        EsFlowCell cells[2 * SYMBOL_COLUMNS];
        guint n = 0;

        for (guint i = row, column = 0; i < symbols->len; i += n_rows, column++) {
            const EsDefinition *definition = &g_array_index(symbols, EsDefinition, i);
            double x = ES_FLOW_INDENT + column * pitch;

            cells[n++] =
                (EsFlowCell){ es_flow_set(flow, definition->symbol, SYMBOL_SIZE, flags, indent - 4),
                              x };
            cells[n++] = (EsFlowCell){ es_flow_set(flow, definition->meaning, SYMBOL_SIZE,
                                                   ES_TEXT_PLAIN, pitch - indent - ES_FLOW_GUTTER),
                                       x + indent };
        }
        es_flow_add_row(flow, cells, n,
                        (EsRowStyle){ .before = row == 0 ? 2 : 0,
                                      .padding = 0.4,
                                      .keep_with_next = row + 1 < n_rows });
    }
}

typedef struct {
    const EsWorksheet *worksheet;
    GString *lines;
} StoredPoints;

static void
list_stored_point_cb(const EsPoint *point, gpointer data)
{
    StoredPoints *self = data;
    const EsWorksheet *worksheet = self->worksheet;

    for (guint i = 0; i < worksheet->points->len; i++) {
        const EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, i);

        if (g_strcmp0(point->source, worksheet->calculation->name) == 0 &&
            g_strcmp0(point->result, result->key) == 0) {
            g_autofree char *place =
                es_format_coordinates(result->at.y, result->at.x, &worksheet->style);

            g_string_append_printf(self->lines, "%s%s: %s (%s)", self->lines->len ? "\n" : "",
                                   point->name, place, result->label);
        }
    }
}

/* Later sheets give these points by name, and a checker must be able to follow that. */
static void
add_stored_points(EsFlow *flow, const EsWorksheet *worksheet, const EsJob *job)
{
    g_autoptr(GString) lines = g_string_new(NULL);

    es_point_set_foreach_stored(es_job_get_points(job), list_stored_point_cb,
                                &(StoredPoints){ worksheet, lines });
    if (lines->len == 0)
        return;
    add_heading(flow, _("Stored in the job as points"));
    add_note(flow, lines->str, FALSE);
}

void
es_print_worksheet(EsFlow *flow, const EsWorksheet *worksheet, const EsJob *job,
                   gboolean true_scale)
{
    EsStepColumns columns;

    if (worksheet->refused) {
        add_refusals(flow, worksheet);
        add_givens(flow, worksheet);
        return;
    }
    add_givens(flow, worksheet);
    add_outcome(flow, worksheet);
    add_figure(flow, worksheet, true_scale);
    columns = es_step_columns(flow, worksheet);
    for (guint i = 0; i < worksheet->sections->len; i++)
        add_section(flow, worksheet->sections->pdata[i], &columns);
    add_stored_points(flow, worksheet, job);
    /* Whoever signs an approximation should see how far off it is; the true values stand alone. */
    if (worksheet->calculation->method != ES_METHOD_EXACT)
        add_lone_table(flow, worksheet->comparison, &worksheet->style);
    add_lone_table(flow, worksheet->records, &worksheet->style);
    if (worksheet->checks->len > 0)
        add_heading(flow, _("Checks, each by a second route"));
    for (guint i = 0; i < worksheet->checks->len; i++)
        es_print_check(flow, worksheet->checks->pdata[i], &columns);
    add_symbols(flow, worksheet);
}
