#include "formats/exchange/es-import.h"

#include "formats/exchange/es-encoding.h"
#include "formats/exchange/es-limits.h"
#include "formats/exchange/landxml/es-landxml.h"
#include "formats/exchange/points/es-point-file.h"
#include "formats/job/es-job-file.h"
#include "formats/job/es-job-schema.h"

#include <glib/gi18n.h>

#define HEAD_BYTES 65536

void
es_import_free(EsImport *self)
{
    g_free(self->name);
    es_job_unref(self->job);
    es_report_free(self->report);
    g_free(self->columns);
    g_ptr_array_unref(self->rows);
    g_free(self);
}

static gboolean
refuse(GError **error, EsFileError code, char *message)
{
    g_set_error_literal(error, ES_FILE_ERROR, (int) code, message);
    g_free(message);
    return FALSE;
}

static gboolean
tell_format(EsImport *self, GBytes *head, GError **error)
{
    g_autoptr(GBytes) text = es_encoding_decode(head, &self->encoding);
    gsize size = g_bytes_get_size(text);
    g_autofree char *copy = g_strndup(size > 0 ? g_bytes_get_data(text, NULL) : "", size);
    const char *start = copy + strspn(copy, " \t\r\n");
    gboolean all_zeros = size == 0 && g_bytes_get_size(head) > 3;

    if (es_encoding_is_binary(text) || all_zeros || g_str_has_prefix(start, "%PDF"))
        return refuse(error, ES_FILE_ERROR_WRONG_KIND,
                      g_strdup_printf(_("“%s” is a binary file, not a job, LandXML or a point "
                                        "file. Save a spreadsheet as CSV first."),
                                      self->name));
    if (!*start && g_bytes_get_size(head) < HEAD_BYTES)
        return refuse(error, ES_FILE_ERROR_EMPTY, g_strdup_printf(_("“%s” is empty."), self->name));
    if (g_regex_match_simple("^0\\s+SECTION\\s", start, 0, 0))
        return refuse(error, ES_FILE_ERROR_WRONG_KIND,
                      g_strdup_printf(_("“%s” is a DXF drawing, which cannot be read. Export "
                                        "LandXML or a point file from CAD."),
                                      self->name));

    /* A point's name may start with a bracket too, as in "<b>". */
    if (g_regex_match_simple("^<([?!]|[\\w:]*LandXML|[^,;\\t\\r\\n]*([\\r\\n]|$))", start, 0, 0))
        self->format = ES_FORMAT_LANDXML;
    else if (g_regex_match_simple("^(\\{\\s*(\"|}|$)|\\[\\s*[[{\\]])", start, 0, 0) ||
             strstr(start, "\"format\": \"" ES_JOB_FORMAT "\""))
        self->format = ES_FORMAT_JOB;
    else
        self->format = ES_FORMAT_POINTS;
    return TRUE;
}

static EsImport *
begin(GBytes *head, const char *name, const EsImportOptions *options, GError **error)
{
    g_autoptr(EsImport) self = g_new0(EsImport, 1);

    self->name = g_strdup(name);
    self->job = es_job_new(options->unit);
    self->report = es_report_new();
    self->rows = g_ptr_array_new_with_free_func((GDestroyNotify) g_strfreev);
    if (options->columns && !es_columns_check(options->columns, error))
        return NULL;
    return tell_format(self, head, error) ? g_steal_pointer(&self) : NULL;
}

static GBytes *
read_head(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GInputStream) stream =
        es_file_open(file, ES_MAX_LANDXML_BYTES, NULL, cancellable, error);
    g_autofree char *data = g_malloc(HEAD_BYTES);
    gsize size;

    if (!stream || !g_input_stream_read_all(stream, data, HEAD_BYTES, &size, cancellable, error))
        return NULL;
    return g_bytes_new(data, size);
}

static gboolean
take_job(EsImport *self, EsJob *job)
{
    if (!job)
        return FALSE;
    es_job_unref(self->job);
    self->job = job;
    self->states_unit = TRUE;
    return TRUE;
}

static gboolean
read_points(EsImport *self, GBytes *bytes, const EsImportOptions *options, gboolean preview,
            const EsProgress *progress, GError **error)
{
    g_autoptr(GBytes) text = es_encoding_decode(bytes, &self->encoding);

    return es_point_file_read(self, text, options, preview, progress, error);
}

static gboolean
read_file(EsImport *self, GFile *file, const EsImportOptions *options, const EsProgress *progress,
          GError **error)
{
    GCancellable *cancellable = es_progress_get_cancellable(progress);
    g_autoptr(GInputStream) stream = NULL;
    g_autoptr(GInputStream) again = NULL;
    g_autoptr(GBytes) bytes = NULL;
    guint64 size;

    switch (self->format) {
    case ES_FORMAT_JOB:
        return take_job(self, es_job_file_load(file, progress, error));
    case ES_FORMAT_LANDXML:
        stream = es_file_open(file, ES_MAX_LANDXML_BYTES, &size, cancellable, error);
        again = stream ? es_file_open(file, ES_MAX_LANDXML_BYTES, NULL, cancellable, error) : NULL;
        return again && es_landxml_read(self, stream, again, size, progress, error);
    default:
        bytes = es_file_read(file, ES_MAX_POINT_FILE_BYTES, cancellable, error);
        return bytes && read_points(self, bytes, options, FALSE, progress, error);
    }
}

EsImport *
es_import_read(GFile *file, const EsImportOptions *options, const EsProgress *progress,
               GError **error)
{
    g_autofree char *name = es_file_display_name(file);
    g_autoptr(GBytes) head = read_head(file, es_progress_get_cancellable(progress), error);
    g_autoptr(EsImport) self = head ? begin(head, name, options, error) : NULL;

    return self && read_file(self, file, options, progress, error) ? g_steal_pointer(&self) : NULL;
}

static gboolean
read_bytes(EsImport *self, GBytes *bytes, const EsImportOptions *options,
           const EsProgress *progress, GError **error)
{
    g_autoptr(GInputStream) stream = NULL;
    g_autoptr(GInputStream) again = NULL;

    switch (self->format) {
    case ES_FORMAT_JOB:
        return take_job(self, es_job_file_parse(bytes, self->name, progress, error));
    case ES_FORMAT_LANDXML:
        stream = g_memory_input_stream_new_from_bytes(bytes);
        again = g_memory_input_stream_new_from_bytes(bytes);
        return es_landxml_read(self, stream, again, g_bytes_get_size(bytes), progress, error);
    default:
        return read_points(self, bytes, options, FALSE, progress, error);
    }
}

EsImport *
es_import_parse(GBytes *bytes, const char *name, const EsImportOptions *options,
                const EsProgress *progress, GError **error)
{
    g_autoptr(GBytes) head =
        g_bytes_new_from_bytes(bytes, 0, MIN(g_bytes_get_size(bytes), HEAD_BYTES));
    g_autoptr(EsImport) self = begin(head, name, options, error);

    return self && read_bytes(self, bytes, options, progress, error) ? g_steal_pointer(&self)
                                                                     : NULL;
}

/* Up to the last line end, so that no row and no character is cut in two. */
static GBytes *
keep_whole_lines(GBytes *head)
{
    gsize size;
    const char *data = g_bytes_get_data(head, &size);
    const char *last = size == HEAD_BYTES ? memrchr(data, '\n', size) : NULL;

    return g_bytes_new_from_bytes(head, 0, last ? (gsize) (last - data) + 1 : size);
}

EsImport *
es_import_preview(GFile *file, const EsImportOptions *options, GError **error)
{
    g_autofree char *name = es_file_display_name(file);
    g_autoptr(GBytes) head = read_head(file, NULL, error);
    g_autoptr(EsImport) self = head ? begin(head, name, options, error) : NULL;

    if (self && self->format == ES_FORMAT_POINTS) {
        g_autoptr(GBytes) lines = keep_whole_lines(head);

        if (!read_points(self, lines, options, TRUE, NULL, error))
            return NULL;
    }
    return g_steal_pointer(&self);
}
