/* easement-cli calc SHEET KEY=VALUE... */

#include "cli/es-command.h"
#include "cli/es-worksheet-json.h"
#include "cli/es-worksheet-text.h"
#include "formats/job/es-file.h"
#include "render/es-export.h"

#include <stdio.h>
#include <string.h>

static EsExit
read_entries(char *const *arguments, EsCalculation *calculation)
{
    for (; *arguments; arguments++) {
        g_autofree char *key = g_utf8_make_valid(*arguments, -1);
        char *text = strchr(key, '=');

        if (!text || text == key)
            return es_command_fail(ES_EXIT_USAGE, _("“%s” is not of the form KEY=VALUE."), key);
        *text++ = '\0';
        if (es_calculation_get(calculation, key))
            return es_command_fail(ES_EXIT_USAGE, _("%s is given twice."), key);
        es_calculation_set(calculation, key, text);
    }
    return ES_EXIT_ANSWERED;
}

static EsExit
report_refusals(const EsWorksheet *worksheet)
{
    for (guint i = 0; i < worksheet->givens->len; i++) {
        const EsGiven *given = g_ptr_array_index(worksheet->givens, i);

        if (given->refusal)
            es_command_fail(ES_EXIT_REFUSED, "%s: %s", given->key, given->refusal);
    }
    return ES_EXIT_REFUSED;
}

static void
print_worksheet(const EsWorksheet *worksheet, const EsOptions *options)
{
    if (options->json) {
        g_autoptr(JsonNode) root = es_worksheet_to_json(worksheet);

        es_command_print_json(root);
    } else {
        g_autofree char *text = es_worksheet_to_text(worksheet, options->method == ES_METHOD_ADOT);

        fputs(text, stdout);
    }
    for (guint i = 0; i < worksheet->warnings->len; i++)
        es_command_warn(g_ptr_array_index(worksheet->warnings, i));
}

/* Takes `bytes`, which is NULL where they could not be made. */
static gboolean
save(const char *path, GBytes *bytes, GError **error)
{
    g_autoptr(GBytes) contents = bytes;
    g_autoptr(GFile) file = g_file_new_for_path(path);

    return contents && es_file_write_bytes(file, contents, NULL, error);
}

static gboolean
write_files(const EsWorksheet *worksheet, const EsOptions *options, GError **error)
{
    if (options->pdf) {
        g_autoptr(EsBook) book = es_book_new(worksheet->job, options->paper);

        es_book_add_worksheet(book, worksheet);
        if (!save(options->pdf, es_export_pdf(book, NULL, NULL, NULL, error), error))
            return FALSE;
    }
    if (!options->figure)
        return TRUE;

    EsImageFormat format = g_str_has_suffix(options->figure, ".png") ? ES_IMAGE_PNG : ES_IMAGE_SVG;

    return save(options->figure, es_export_figure(worksheet, format, FALSE, error), error);
}

EsExit
es_calc_command(const EsOptions *options)
{
    if (options->count == 0)
        return es_command_fail(ES_EXIT_USAGE, _("Usage: calc SHEET KEY=VALUE…"));
    if (options->figure && !g_str_has_suffix(options->figure, ".png") &&
        !g_str_has_suffix(options->figure, ".svg"))
        return es_command_fail(ES_EXIT_USAGE, _("--figure: the name must end in .svg or .png."));

    const EsSheet *sheet = es_command_find_sheet(options->arguments[0]);

    if (!sheet)
        return ES_EXIT_USAGE;

    g_autoptr(EsCalculation) calculation = es_calculation_new(sheet->id);

    calculation->method = sheet->has_methods ? options->method : ES_METHOD_EXACT;
    calculation->typing = options->typing;
    if (read_entries(options->arguments + 1, calculation) != ES_EXIT_ANSWERED)
        return ES_EXIT_USAGE;

    g_autoptr(EsJob) job = es_job_new(options->unit);
    EsStyle style = es_style_default(es_job_get_unit(job));
    g_autoptr(EsWorksheet) worksheet = es_sheet_solve(sheet, calculation, job, &style);
    g_autoptr(GError) error = NULL;

    if (worksheet->refused)
        return report_refusals(worksheet);
    if (!write_files(worksheet, options, &error))
        return es_command_fail(ES_EXIT_REFUSED, "%s", error->message);
    print_worksheet(worksheet, options);
    return ES_EXIT_ANSWERED;
}
