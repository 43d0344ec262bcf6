#include "cli/es-worksheet-text.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define SYMBOL_WIDTH 6

static int
width_of(const char *text)
{
    return (int) g_utf8_strlen(text, -1);
}

void
es_text_append_padded(GString *out, const char *text, int width)
{
    int padding = MAX(abs(width) - width_of(text), 0);

    g_string_append_printf(out, "%*s%s%*s", width < 0 ? padding : 0, "", text,
                           width < 0 ? 0 : padding, "");
}

void
es_text_append_hanging(GString *out, const char *text, int indent)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    for (guint i = 0; lines[i]; i++)
        g_string_append_printf(out, "%s%*s%s", i > 0 ? "\n" : "", i > 0 ? indent : 0, "", lines[i]);
    g_string_append_c(out, '\n');
}

static void
append_givens(GString *out, const EsWorksheet *worksheet)
{
    g_string_append_printf(out, "\n%s\n", _("Given"));
    for (guint i = 0; i < worksheet->givens->len; i++) {
        const EsGiven *given = g_ptr_array_index(worksheet->givens, i);

        if (!given->field)
            continue;
        g_string_append(out, "  ");
        es_text_append_padded(out, given->field->symbol ? given->field->symbol : given->key,
                              SYMBOL_WIDTH);
        g_string_append_printf(out, " %s: ", _(given->field->label));
        es_text_append_hanging(out, given->text ? given->text : "",
                               SYMBOL_WIDTH + 5 + width_of(_(given->field->label)));
    }
}

static void
append_step(GString *out, const EsStep *step, const EsStyle *style)
{
    const char *unit = es_quantity_unit(step->quantity, style);

    g_string_append(out, "  ");
    es_text_append_padded(out, step->symbol ? step->symbol : "", SYMBOL_WIDTH);
    g_string_append_printf(out, " %s: %s%s%s\n", step->name, step->text, *unit ? " " : "", unit);
    if (step->numbers && !g_str_equal(step->numbers, step->formula))
        g_string_append_printf(out, "%*s%s = %s\n", SYMBOL_WIDTH + 5, "", step->formula,
                               step->numbers);
    else if (step->formula && !step->numbers)
        g_string_append_printf(out, "%*s%s\n", SYMBOL_WIDTH + 5, "", step->formula);
}

/* Row 0 is the headings. */
static const char *
text_at(const EsTable *table, guint row, guint column)
{
    return row ? es_table_get_cell(table, row - 1, column)->text
               : g_array_index(table->columns, EsColumn, column).heading;
}

static void
append_table(GString *out, const EsTable *table)
{
    guint rows = es_table_count_rows(table) + 1;
    g_autofree int *widths = g_new0(int, table->columns->len);

    for (guint row = 0; row < rows; row++)
        for (guint i = 0; i < table->columns->len; i++)
            widths[i] = MAX(widths[i], width_of(text_at(table, row, i)));
    if (table->title)
        g_string_append_printf(out, "\n  %s\n", table->title);
    for (guint row = 0; row < rows; row++) {
        for (guint i = 0; i < table->columns->len; i++) {
            gboolean words =
                g_array_index(table->columns, EsColumn, i).quantity == ES_QUANTITY_TEXT;
            gboolean last = i + 1 == table->columns->len;

            g_string_append(out, "  ");
            es_text_append_padded(out, text_at(table, row, i),
                                  words ? widths[i] * !last : -widths[i]);
        }
        g_string_append_c(out, '\n');
    }
}

static void
append_section(GString *out, const EsSection *section, const EsStyle *style)
{
    g_string_append_printf(out, "\n%s\n", section->title ? section->title : "");
    if (section->note)
        g_string_append_printf(out, "%s\n", section->note);
    for (guint i = 0; i < section->steps->len; i++)
        append_step(out, g_ptr_array_index(section->steps, i), style);
    for (guint i = 0; i < section->tables->len; i++)
        append_table(out, g_ptr_array_index(section->tables, i));
}

static void
append_checks(GString *out, const EsWorksheet *worksheet)
{
    if (worksheet->checks->len)
        g_string_append_printf(out, "\n%s\n", _("Checks"));
    for (guint i = 0; i < worksheet->checks->len; i++) {
        const EsCheck *check = g_ptr_array_index(worksheet->checks, i);

        append_step(out, check->route, &worksheet->style);
        g_string_append_printf(out, "%*s", SYMBOL_WIDTH + 5, "");
        g_string_append_printf(out,
                               check->passed
                                   ? _("closes on %s: off by %s, where %s is allowed\n")
                                   : _("FAILS to close on %s: off by %s, where %s is allowed\n"),
                               check->expected, check->misclosure_text, check->tolerance_text);
    }
}

char *
es_worksheet_to_text(const EsWorksheet *worksheet, gboolean compare)
{
    GString *out = g_string_new(es_worksheet_get_title(worksheet));
    const char *method = es_worksheet_describe_method(worksheet);

    if (worksheet->sheet->code)
        g_string_append_printf(out, " (%s)", worksheet->sheet->code);
    g_string_append_c(out, '\n');
    if (method)
        g_string_append_printf(out, _("Method: %s\n"), method);
    g_string_append_printf(out, _("Unit: %s\n"), es_unit_name(worksheet->style.unit));
    append_givens(out, worksheet);
    for (guint i = 0; i < worksheet->sections->len; i++)
        append_section(out, g_ptr_array_index(worksheet->sections, i), &worksheet->style);
    append_checks(out, worksheet);
    if (compare && worksheet->comparison)
        append_table(out, worksheet->comparison);
    if (worksheet->records)
        append_table(out, worksheet->records);
    if (worksheet->answer)
        g_string_append_printf(out, "\n%s\n", worksheet->answer);
    return g_string_free(out, FALSE);
}
