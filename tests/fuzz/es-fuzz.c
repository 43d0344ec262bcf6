#include "es-fuzz.h"

#include "formats/exchange/dxf/es-dxf.h"
#include "formats/exchange/landxml/es-landxml.h"
#include "formats/exchange/points/es-point-file.h"
#include "formats/job/es-job-file.h"

void
es_fuzz_start(void)
{
    g_log_set_always_fatal(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
}

void
es_fuzz_check_text(const char *text)
{
    g_assert_true(text && g_utf8_validate(text, -1, NULL));
}

static void
check_job(const EsJob *job)
{
    for (guint i = 0; i < es_job_count(job, ES_ITEM_POINT); i++) {
        const EsPoint *point = es_point_set_get(es_job_get_points(job), i);

        es_fuzz_check_text(point->name);
        es_fuzz_check_text(point->description ? point->description : "");
        g_assert_true(es_place_is_sane(point->at) && !isinf(point->elevation));
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsChain *chain = es_alignment_get_chain(es_job_get_alignment(job, i));
        EsBox box = chain ? es_chain_get_bounds(chain) : (EsBox){ 0 };

        g_assert_true(isfinite(box.min.x + box.min.y + box.max.x + box.max.y));
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        const EsParcel *parcel = es_job_get_parcel(job, i);

        g_assert_true(es_parcel_get_faults(parcel)->len > 0 ||
                      isfinite(es_parcel_get_area(parcel)));
    }
}

EsImport *
es_fuzz_import(const uint8_t *data, size_t size, EsFormat format, const char *columns)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(EsImport) import = NULL;

    es_fuzz_start();
    import =
        es_import_parse(bytes, "input", &(EsImportOptions){ .columns = columns }, NULL, &error);
    if (!import) {
        es_fuzz_check_text(error->message);
        g_assert_nonnull(strstr(error->message, "input"));
        return NULL;
    }
    g_assert_no_error(error);
    for (guint i = 0; i < import->report->warnings->len; i++)
        es_fuzz_check_text(import->report->warnings->pdata[i]);
    check_job(import->job);
    return import->format == format ? g_steal_pointer(&import) : NULL;
}

static GBytes *
write_to_memory(const EsJob *job, EsFormat format)
{
    g_autoptr(GOutputStream) stream = g_memory_output_stream_new_resizable();
    EsExportOptions options = { .format = format, .header = TRUE };
    g_auto(EsSink) sink = { 0 };

    es_sink_init(&sink, job, &options, NULL, NULL);
    sink.stream = stream;
    (format == ES_FORMAT_LANDXML ? es_landxml_write
     : format == ES_FORMAT_DXF   ? es_dxf_write
                                 : es_point_file_write)(&sink);
    g_assert_true(es_sink_finish(&sink, NULL) && g_output_stream_close(stream, NULL, NULL));
    return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(stream));
}

static void
check_same_points(const EsJob *job, const EsJob *again, EsFormat format)
{
    g_assert_cmpuint(es_job_count(again, ES_ITEM_POINT), ==, es_job_count(job, ES_ITEM_POINT));
    for (guint i = 0; i < es_job_count(job, ES_ITEM_POINT); i++) {
        const EsPoint *before = es_point_set_get(es_job_get_points(job), i);
        const EsPoint *after = es_point_set_get(es_job_get_points(again), i);

        g_assert_cmpfloat(es_vec_distance(before->at, after->at), <, 1e-6);
        if (format != ES_FORMAT_LANDXML) {
            g_assert_cmpstr(after->name, ==, before->name);
            g_assert_cmpstr(after->description, ==, before->description);
        }
    }
}

void
es_fuzz_write(const EsJob *job, EsFormat format)
{
    g_autoptr(GBytes) bytes =
        format == ES_FORMAT_JOB ? es_job_file_to_bytes(job) : write_to_memory(job, format);
    g_autoptr(GError) error = NULL;
    g_autoptr(EsImport) again = NULL;

    if (format == ES_FORMAT_DXF) {
        g_assert_true(
            g_utf8_validate_len(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL));
        return;
    }
    again = es_import_parse(bytes, "output", &(EsImportOptions){ 0 }, NULL, &error);
    /* A name that is mostly control characters makes the file look binary. */
    if (format == ES_FORMAT_POINTS && error && strstr(error->message, "binary"))
        return;
    g_assert_no_error(error);
    check_same_points(job, again->job, format);
}
