/* easement-cli sheets [SHEET] */

#include "cli/es-command.h"
#include "cli/es-worksheet-text.h"

#include <stdio.h>

#define KEY_WIDTH 20

static void
append_line(GString *out, const char *key, const char *text)
{
    g_string_append(out, "  ");
    es_text_append_padded(out, key, KEY_WIDTH);
    g_string_append_printf(out, " %s\n", text);
}

static void
append_list(GString *out)
{
    const char *group = NULL;

    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++) {
        const char *code = (*sheet)->code;
        g_autofree char *summary = code ? g_strdup_printf("%s (%s)", _((*sheet)->summary), code)
                                        : g_strdup(_((*sheet)->summary));

        if (g_strcmp0(group, (*sheet)->group) != 0)
            g_string_append_printf(out, "%s%s\n", group ? "\n" : "", _((*sheet)->group));
        group = (*sheet)->group;
        append_line(out, (*sheet)->id, summary);
    }
}

static void
append_field(GString *out, const EsSheet *sheet, const EsField *field, const EsCalculation *example)
{
    g_autoptr(GString) others = g_string_new(NULL);
    g_autoptr(GString) choices = g_string_new(NULL);
    const char *typed = es_calculation_get(example, field->key);

    for (const EsField *const *other = sheet->fields; field->one_of && *other; other++)
        if (*other != field && g_strcmp0((*other)->one_of, field->one_of) == 0)
            g_string_append_printf(others, others->len ? ", %s" : "%s", (*other)->key);
    for (const EsChoice *choice = field->choices; choice && choice->id; choice++)
        g_string_append_printf(choices, choices->len ? ", %s" : "%s", choice->id);

    const struct {
        const char *heading;
        const char *text;
    } remarks[] = {
        { _("one of"), choices->str },    { _("instead of"), others->str },
        { _("along with"), field->with }, { _("unless given"), field->fallback },
        { _("for example"), typed },
    };

    append_line(out, field->key, _(field->label));
    if (field->hint)
        append_line(out, "", _(field->hint));
    if (field->optional)
        append_line(out, "", _("May be left out"));
    for (gsize i = 0; i < G_N_ELEMENTS(remarks); i++) {
        if (remarks[i].text && *remarks[i].text) {
            g_autofree char *remark =
                g_strdup_printf("%s: %s", remarks[i].heading, remarks[i].text);

            append_line(out, "", remark);
        }
    }
}

/* The results are those of the worked example, with the first row standing for a table. */
static void
append_results(GString *out, const EsWorksheet *example)
{
    for (guint i = 0; i < example->sections->len; i++) {
        const EsSection *section = g_ptr_array_index(example->sections, i);

        for (guint j = 0; j < section->steps->len; j++) {
            const EsStep *step = g_ptr_array_index(section->steps, j);

            if (step->key)
                append_line(out, step->key, step->name);
        }
        for (guint j = 0; j < section->tables->len; j++) {
            const EsTable *table = g_ptr_array_index(section->tables, j);

            for (guint k = 0; table->key && k < table->columns->len; k++) {
                const EsColumn *column = &g_array_index(table->columns, EsColumn, k);
                g_autofree char *key = g_strjoin(".0.", table->key, column->key, NULL);

                if (column->key)
                    append_line(out, key, column->heading);
            }
        }
    }
}

static void
append_sheet(GString *out, const EsSheet *sheet, EsUnit unit)
{
    EsStyle style = es_style_default(unit);
    g_autoptr(EsJob) job = es_job_new(unit);
    g_autoptr(EsCalculation) example = es_sheet_new_example(sheet, job);
    g_autoptr(EsWorksheet) worksheet = es_sheet_solve(sheet, example, job, &style);

    g_string_append_printf(out, "%s: %s\n\n%s\n", _(sheet->title), _(sheet->summary), _("Fields"));
    for (const EsField *const *field = sheet->fields; *field; field++)
        append_field(out, sheet, *field, example);
    g_string_append_printf(out, "\n%s\n", _("Results"));
    append_results(out, worksheet);
}

EsExit
es_sheets_command(const EsOptions *options)
{
    g_autoptr(GString) out = g_string_new(NULL);

    if (options->count > 1)
        return es_command_fail(ES_EXIT_USAGE, _("Usage: sheets [SHEET]"));
    if (options->count == 0) {
        append_list(out);
    } else {
        const EsSheet *sheet = es_command_find_sheet(options->arguments[0]);

        if (!sheet)
            return ES_EXIT_USAGE;
        append_sheet(out, sheet, options->unit);
    }
    fputs(out->str, stdout);
    return ES_EXIT_ANSWERED;
}
