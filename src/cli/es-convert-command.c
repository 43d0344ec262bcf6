/* easement-cli convert IN... OUT */

#include "cli/es-inputs.h"
#include "formats/exchange/es-export.h"
#include "formats/exchange/es-merge.h"
#include "sheets/links/es-links.h"

/* Of EsImport; NULL if one was refused. */
static GPtrArray *
read_inputs(const EsOptions *options)
{
    g_autoptr(GPtrArray) imports = g_ptr_array_new_with_free_func((GDestroyNotify) es_import_free);
    EsImportOptions how = es_inputs_get_options(options, options->unit);

    for (guint i = 0; i + 1 < options->count; i++) {
        EsImport *import = es_inputs_read(options->arguments[i], &how);

        if (!import)
            return NULL;
        g_ptr_array_add(imports, import);
    }
    return g_steal_pointer(&imports);
}

static EsUnit
choose_unit(const GPtrArray *imports, const EsOptions *options)
{
    for (guint i = 0; i < imports->len && !options->unit_given; i++) {
        const EsImport *import = imports->pdata[i];

        if (import->states_unit)
            return es_job_get_unit(import->job);
    }
    return options->unit;
}

static gboolean
rename_cb(gpointer links, EsJob *job, EsItemKind kind, const char *from, const char *to,
          GError **error)
{
    return es_links_rename(links, job, kind, from, to, error);
}

static EsJob *
merge_inputs(const GPtrArray *imports, const EsOptions *options)
{
    EsStyle style = es_style_default(choose_unit(imports, options));
    g_autoptr(EsJob) job = es_job_new(style.unit);

    for (guint i = 0; i < imports->len; i++) {
        EsImport *import = imports->pdata[i];
        g_autoptr(EsLinks) links = es_links_new(&style);
        g_autoptr(EsReport) report = es_report_new();
        g_autoptr(EsJob) before = g_steal_pointer(&job);

        if (!es_inputs_convert(import, options, style.unit))
            return NULL;
        job = es_merge(before, import->job, rename_cb, links, report, NULL, NULL);
        es_inputs_print_warnings(import->name, report);
    }
    return g_steal_pointer(&job);
}

/* FALSE, having said so, if it names something that the job does not have. */
static gboolean
select_items(const EsJob *job, char *const *names, EsSelection *selection)
{
    for (; *names; names++) {
        gboolean found = FALSE;

        for (EsItemKind kind = ES_ITEM_POINT; kind <= ES_ITEM_PARCEL; kind++) {
            if (es_job_has(job, kind, *names)) {
                es_selection_add(selection, kind, *names);
                found = TRUE;
            }
        }
        if (!found) {
            es_command_fail(ES_EXIT_REFUSED,
                            _("--only: there is no point, alignment or parcel “%s”."), *names);
            return FALSE;
        }
    }
    return TRUE;
}

EsExit
es_convert_command(const EsOptions *options)
{
    EsExportOptions how = { .columns = options->out_columns, .header = options->header };

    if (options->count < 2)
        return es_command_fail(ES_EXIT_USAGE, _("Usage: convert IN… OUT"));

    g_autoptr(GFile) file = g_file_new_for_path(options->arguments[options->count - 1]);
    g_autofree char *name = es_file_display_name(file);

    if (!es_format_from_file_name(name, &how.format))
        return es_command_fail(ES_EXIT_USAGE, _("“%s” must end in .easement, .xml, .csv or .dxf."),
                               name);

    g_autoptr(GPtrArray) imports = read_inputs(options);
    g_autoptr(EsJob) job = imports ? merge_inputs(imports, options) : NULL;
    g_autoptr(EsSelection) selection = es_selection_new();
    g_autoptr(EsReport) report = es_report_new();
    g_autoptr(GError) error = NULL;

    if (!job || (options->only && !select_items(job, options->only, selection)))
        return ES_EXIT_REFUSED;
    how.selection = options->only ? selection : NULL;
    how.columns = how.columns ? how.columns : options->columns;
    if (!es_export(job, file, &how, report, NULL, &error))
        return es_command_fail(ES_EXIT_REFUSED, "%s", error->message);
    es_inputs_print_warnings(name, report);
    return ES_EXIT_ANSWERED;
}
