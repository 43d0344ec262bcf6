#include "cli/es-inputs.h"

#include "formats/exchange/es-unit-change.h"
#include "sheets/links/es-links.h"

EsImportOptions
es_inputs_get_options(const EsOptions *options, EsUnit unit)
{
    return (EsImportOptions){ .unit = unit, .columns = options->columns, .header_wins = TRUE };
}

void
es_inputs_print_warnings(const char *name, const EsReport *report)
{
    for (guint i = 0; i < report->warnings->len; i++) {
        g_autofree char *text =
            g_strdup_printf("%s: %s", name, (const char *) report->warnings->pdata[i]);

        es_command_warn(text);
    }
}

typedef struct {
    EsImport *import;
    EsLinks *links;
} Settled;

static void
warn_if_stale_cb(const EsPoint *point, gpointer data)
{
    const Settled *settled = data;
    g_autofree char *cause =
        es_links_explain_stale(settled->links, settled->import->job, point->name);

    if (cause)
        es_report_warn(settled->import->report, "%s", cause);
}

static gboolean
settle(EsImport *import, GError **error)
{
    EsStyle style = es_style_default(es_job_get_unit(import->job));
    g_autoptr(EsLinks) links = es_links_new(&style);

    if (!es_links_settle(links, import->job, error)) {
        g_prefix_error(error, "%s: ", import->name);
        return FALSE;
    }
    es_point_set_foreach_stored(es_job_get_points(import->job), warn_if_stale_cb,
                                &(Settled){ import, links });
    return TRUE;
}

EsImport *
es_inputs_read(const char *path, const EsImportOptions *options)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(EsImport) import = es_import_read(file, options, NULL, &error);

    if (!import || (import->format == ES_FORMAT_JOB && !settle(import, &error))) {
        es_command_fail(ES_EXIT_REFUSED, "%s", error->message);
        return NULL;
    }
    es_inputs_print_warnings(import->name, import->report);
    return g_steal_pointer(&import);
}

gboolean
es_inputs_convert(EsImport *import, const EsOptions *options, EsUnit unit)
{
    g_autoptr(EsReport) report = NULL;
    g_autoptr(EsJob) given = NULL;
    g_autofree char *shift = NULL;

    if (!import->states_unit)
        es_job_set_unit(import->job, unit);
    if (es_job_get_unit(import->job) == unit)
        return TRUE;

    shift = es_unit_change_describe(import->job, unit);
    if (!options->unit_given) {
        es_command_fail(ES_EXIT_REFUSED, _("%s: %s To convert it, give --unit %s."), import->name,
                        shift, es_unit_id(unit));
        return FALSE;
    }
    report = es_report_new();
    es_report_warn(report, "%s", shift);
    given = import->job;
    import->job = es_unit_change_apply(given, unit, report);
    es_inputs_add_warnings(import, report);
    return TRUE;
}

EsImport *
es_inputs_load(const char *path, const EsOptions *options)
{
    EsImportOptions how = es_inputs_get_options(options, options->unit);
    g_autoptr(EsImport) import = es_inputs_read(path, &how);

    if (import && options->unit_given && !es_inputs_convert(import, options, options->unit))
        return NULL;
    return g_steal_pointer(&import);
}

void
es_inputs_add_warnings(EsImport *import, const EsReport *report)
{
    es_inputs_print_warnings(import->name, report);
    for (guint i = 0; i < report->warnings->len; i++)
        g_ptr_array_add(import->report->warnings, g_strdup(report->warnings->pdata[i]));
}
