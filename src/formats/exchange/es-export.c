#include "formats/exchange/es-export.h"

#include "formats/exchange/dxf/es-dxf.h"
#include "formats/exchange/landxml/es-landxml.h"
#include "formats/exchange/points/es-point-file.h"
#include "formats/job/es-job-file.h"

#include <glib/gi18n.h>

/* The first of each format is the one that is written. */
static const struct {
    const char *extension;
    EsFormat format;
} extensions[] = {
    { ES_JOB_FILE_EXTENSION, ES_FORMAT_JOB },
    { ".xml", ES_FORMAT_LANDXML },
    { ".csv", ES_FORMAT_POINTS },
    { ".dxf", ES_FORMAT_DXF },
    { ".txt", ES_FORMAT_POINTS },
    { ".asc", ES_FORMAT_POINTS },
    { ".pts", ES_FORMAT_POINTS },
};

const char *
es_format_extension(EsFormat format)
{
    for (gsize i = 0; i < G_N_ELEMENTS(extensions); i++) {
        if (extensions[i].format == format)
            return extensions[i].extension;
    }
    g_return_val_if_reached(NULL);
}

gboolean
es_format_from_file_name(const char *name, EsFormat *format)
{
    const char *dot = strrchr(name, '.');

    for (gsize i = 0; dot && i < G_N_ELEMENTS(extensions); i++) {
        if (g_ascii_strcasecmp(dot, extensions[i].extension) == 0) {
            *format = extensions[i].format;
            return TRUE;
        }
    }
    return FALSE;
}

static void
warn_of_title_block(const EsSink *sink)
{
    for (EsTitleField field = 0; field < ES_TITLE_COUNT && !sink->options->selection; field++) {
        gboolean written = field == ES_TITLE_PROJECT && sink->options->format == ES_FORMAT_LANDXML;

        if (!written && *es_job_get_title(sink->job, field)) {
            es_report_warn(sink->report, _("A %s file has no place for the title block."),
                           es_format_extension(sink->options->format));
            return;
        }
    }
}

static gboolean
write_cb(GOutputStream *stream, gpointer data, GError **error)
{
    EsSink *sink = data;

    sink->stream = stream;
    if (sink->options->format == ES_FORMAT_LANDXML)
        es_landxml_write(sink);
    else if (sink->options->format == ES_FORMAT_DXF)
        es_dxf_write(sink);
    else
        es_point_file_write(sink);
    es_sink_warn_of_kind(sink, ES_ITEM_CALCULATION);
    warn_of_title_block(sink);
    return es_sink_finish(sink, error);
}

static gboolean
save_job(const EsJob *job, GFile *file, const EsSelection *selection, EsReport *report,
         const EsProgress *progress, GError **error)
{
    g_autoptr(EsJob) part = selection ? es_selection_extract(selection, job) : es_job_ref(job);

    if (selection && es_selection_count(selection, job, ES_ITEM_CALCULATION) > 0)
        es_report_warn(
            report, "%s",
            _("The calculations were left out: they are saved only with the whole job."));
    return es_job_file_save(part, file, progress, error);
}

gboolean
es_export(const EsJob *job, GFile *file, const EsExportOptions *options, EsReport *report,
          const EsProgress *progress, GError **error)
{
    g_auto(EsSink) sink = { 0 };

    if (options->format == ES_FORMAT_JOB)
        return save_job(job, file, options->selection, report, progress, error);
    if (options->columns && !es_columns_check(options->columns, error))
        return FALSE;

    es_sink_init(&sink, job, options, report, progress);
    if (options->format == ES_FORMAT_POINTS && es_sink_count(&sink, ES_ITEM_POINT) == 0)
        es_report_warn(report, "%s", _("There are no points to write."));
    return es_file_write(file, write_cb, &sink, es_progress_get_cancellable(progress), error);
}
