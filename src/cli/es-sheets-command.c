/* easement-cli sheets [SHEET] */

#include "cli/es-command.h"
#include "cli/es-reply.h"
#include "cli/es-worksheet-text.h"

#include <stdio.h>

#define KEY_WIDTH 20

static void
append_line(GString *out, const char *key, const char *text)
{
    g_string_append(out, "  ");
    es_text_append_padded(out, key, KEY_WIDTH);
    g_string_append_c(out, ' ');
    es_text_append_hanging(out, text, KEY_WIDTH + 5);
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

typedef void (*ResultFunc)(gpointer data, const char *key, const char *name);

/* The results are those of the worked example, with the first row standing for a table. */
static void
visit_results(const EsWorksheet *example, ResultFunc visit, gpointer data)
{
    for (guint i = 0; i < example->sections->len; i++) {
        const EsSection *section = g_ptr_array_index(example->sections, i);

        for (guint j = 0; j < section->steps->len; j++) {
            const EsStep *step = g_ptr_array_index(section->steps, j);

            if (step->key)
                visit(data, step->key, step->name);
        }
        for (guint j = 0; j < section->tables->len; j++) {
            const EsTable *table = g_ptr_array_index(section->tables, j);

            for (guint k = 0; table->key && k < table->columns->len; k++) {
                const EsColumn *column = &g_array_index(table->columns, EsColumn, k);
                g_autofree char *key = g_strjoin(".0.", table->key, column->key, NULL);

                if (column->key)
                    visit(data, key, column->heading);
            }
        }
    }
}

static void
append_result_cb(gpointer out, const char *key, const char *name)
{
    append_line(out, key, name);
}

static void
append_sheet(GString *out, const EsWorksheet *example)
{
    const EsSheet *sheet = example->sheet;

    g_string_append_printf(out, "%s: %s\n\n%s\n", _(sheet->title), _(sheet->summary), _("Fields"));
    for (const EsField *const *field = sheet->fields; *field; field++)
        append_field(out, sheet, *field, example->calculation);
    g_string_append_printf(out, "\n%s\n", _("Results"));
    visit_results(example, append_result_cb, out);
}

static void
print_text(const EsWorksheet *example)
{
    g_autoptr(GString) out = g_string_new(NULL);

    if (example)
        append_sheet(out, example);
    else
        append_list(out);
    fputs(out->str, stdout);
}

static void
describe_sheet(JsonObject *object, const EsSheet *sheet)
{
    es_reply_set_text(object, "code", sheet->code);
    es_reply_set_text(object, "title", sheet->title);
    es_reply_set_text(object, "summary", sheet->summary);
    es_reply_set_text(object, "group", sheet->group);
}

static void
add_field(JsonArray *fields, const EsField *field, const EsCalculation *example)
{
    JsonObject *object = es_reply_add_object(fields, "key", field->key);
    JsonArray *choices = field->choices ? es_reply_add_list(object, "choices") : NULL;

    for (const EsChoice *choice = field->choices; choice && choice->id; choice++)
        json_array_add_string_element(choices, choice->id);
    es_reply_set_text(object, "label", field->label);
    es_reply_set_text(object, "hint", field->hint);
    json_object_set_boolean_member(object, "optional", field->optional);
    es_reply_set_text(object, "one_of", field->one_of);
    es_reply_set_text(object, "with", field->with);
    es_reply_set_text(object, "default", field->fallback);
    es_reply_set_text(object, "example", es_calculation_get(example, field->key));
}

static void
add_result_cb(gpointer results, const char *key, const char *name)
{
    es_reply_set_text(es_reply_add_object(results, "key", key), "name", name);
}

static void
print_json(const EsWorksheet *example)
{
    g_autoptr(JsonObject) object = json_object_new();
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
    JsonArray *list;

    if (example) {
        es_reply_set_text(object, "id", example->sheet->id);
        describe_sheet(object, example->sheet);
        list = es_reply_add_list(object, "fields");
        for (const EsField *const *field = example->sheet->fields; *field; field++)
            add_field(list, *field, example->calculation);
        visit_results(example, add_result_cb, es_reply_add_list(object, "results"));
    } else {
        list = es_reply_add_list(object, "sheets");
        for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++)
            describe_sheet(es_reply_add_object(list, "id", (*sheet)->id), *sheet);
    }
    es_command_print_json(root);
}

static EsWorksheet *
solve_example(const EsSheet *sheet, EsUnit unit)
{
    EsStyle style = es_style_default(unit);
    g_autoptr(EsJob) job = es_job_new(unit);
    g_autoptr(EsCalculation) example = es_sheet_new_example(sheet, job);

    return es_sheet_solve(sheet, example, job, &style);
}

EsExit
es_sheets_command(const EsOptions *options)
{
    g_autoptr(EsWorksheet) example = NULL; /* NULL for the list of all sheets */

    if (options->count > 1)
        return es_command_fail(ES_EXIT_USAGE, _("Usage: sheets [SHEET]"));
    if (options->count == 1) {
        const EsSheet *sheet = es_command_find_sheet(options->arguments[0]);

        if (!sheet)
            return ES_EXIT_USAGE;
        example = solve_example(sheet, options->unit);
    }
    if (options->json)
        print_json(example);
    else
        print_text(example);
    return ES_EXIT_ANSWERED;
}
