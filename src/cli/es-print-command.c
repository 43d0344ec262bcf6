/* easement-cli print JOB OUT.pdf */

#include "cli/es-inputs.h"
#include "render/es-export.h"
#include "render/plan/es-job-book.h"
#include "sheets/links/es-links.h"

static gboolean
is_pdf_name(const char *path)
{
    const char *dot = strrchr(path, '.');

    return dot && g_ascii_strcasecmp(dot, ".pdf") == 0;
}

static void
warn_of_unsolved(const EsJob *job, EsLinks *links)
{
    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++) {
        const char *name = es_job_get_calculation(job, i)->name;
        g_autoptr(EsWorksheet) worksheet = es_links_solve(links, job, name);
        g_autofree char *warning =
            g_strdup_printf(_("“%s” cannot be solved, so it has no results."), name);

        if (!worksheet || worksheet->refused)
            es_command_warn(warning);
    }
}

EsExit
es_print_command(const EsOptions *options)
{
    if (options->count != 2 || !is_pdf_name(options->arguments[1]))
        return es_command_fail(ES_EXIT_USAGE, _("Usage: print JOB OUT.pdf"));

    g_autoptr(EsImport) import = es_inputs_load(options->arguments[0], options);

    if (!import)
        return ES_EXIT_REFUSED;

    EsStyle style = es_style_default(es_job_get_unit(import->job));
    g_autoptr(GError) error = NULL;
    g_autoptr(EsLinks) links = es_links_new(&style);
    g_autoptr(EsBook) book =
        es_job_book_new(import->job, links, &style, options->paper, NULL, &error);

    if (!book || !es_command_save(options->arguments[1],
                                  es_export_pdf(book, NULL, NULL, NULL, &error), &error))
        return es_command_fail(ES_EXIT_REFUSED, "%s", error->message);
    warn_of_unsolved(import->job, links);
    return ES_EXIT_ANSWERED;
}
