/* easement-cli calc SHEET KEY=VALUE... */

#include "cli/es-inputs.h"
#include "cli/es-worksheet-json.h"
#include "cli/es-worksheet-text.h"
#include "formats/exchange/es-export.h"
#include "render/es-export.h"
#include "sheets/export/es-worksheet-export.h"
#include "sheets/links/es-links.h"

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

static gboolean
write_tables(const EsWorksheet *worksheet, const char *path, GError **error)
{
    char *csv = es_worksheet_tables_to_csv(worksheet);

    if (csv)
        return es_command_save(path, g_bytes_new_take(csv, strlen(csv)), error);
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("--csv: this sheet has no table."));
    return FALSE;
}

static gboolean
write_points(const EsWorksheet *worksheet, const EsOptions *options, GError **error)
{
    g_autoptr(EsJob) job = es_worksheet_collect_points(worksheet);
    g_autoptr(GFile) file = g_file_new_for_path(options->points);
    g_autoptr(EsReport) report = es_report_new();
    EsExportOptions how = { ES_FORMAT_POINTS, NULL, options->out_columns, options->header };

    es_format_from_file_name(options->points, &how.format);
    how.columns = how.columns ? how.columns : options->columns;
    if (!es_export(job, file, &how, report, NULL, error))
        return FALSE;
    es_inputs_print_warnings("--points", report);
    return TRUE;
}

static gboolean
write_files(const EsWorksheet *worksheet, const EsOptions *options, GError **error)
{
    if (options->csv && !write_tables(worksheet, options->csv, error))
        return FALSE;
    if (options->points && !write_points(worksheet, options, error))
        return FALSE;
    if (options->pdf) {
        g_autoptr(EsBook) book = es_book_new(worksheet->job, options->paper);

        es_book_add_worksheet(book, worksheet);
        if (!es_command_save(options->pdf, es_export_pdf(book, NULL, NULL, NULL, error), error))
            return FALSE;
    }
    if (!options->figure)
        return TRUE;

    EsImageFormat format = g_str_has_suffix(options->figure, ".png") ? ES_IMAGE_PNG : ES_IMAGE_SVG;

    return es_command_save(options->figure, es_export_figure(worksheet, format, FALSE, error),
                           error);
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

    g_autoptr(EsImport) import = options->job ? es_inputs_load(options->job, options) : NULL;

    if (options->job && !import)
        return ES_EXIT_REFUSED;

    g_autoptr(EsJob) job = import ? es_job_ref(import->job) : es_job_new(options->unit);
    EsStyle style = es_style_default(es_job_get_unit(job));
    g_autoptr(EsLinks) links = es_links_new(&style);
    g_autoptr(EsWorksheet) worksheet = es_links_solve_draft(links, job, calculation);
    g_autoptr(GError) error = NULL;

    if (worksheet->refused)
        return report_refusals(worksheet);
    if (!write_files(worksheet, options, &error))
        return es_command_fail(ES_EXIT_REFUSED, "%s", error->message);
    print_worksheet(worksheet, options);
    return ES_EXIT_ANSWERED;
}
