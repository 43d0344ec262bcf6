#include "es-fuzz.h"
#include "sheets/links/es-links.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(EsImport) import = es_fuzz_import(data, size, ES_FORMAT_JOB, NULL);
    g_autoptr(EsLinks) links = NULL;
    EsStyle style;

    if (!import)
        return 0;
    style = es_style_default(es_job_get_unit(import->job));
    links = es_links_new(&style);
    if (es_links_settle(links, import->job, NULL)) {
        es_fuzz_write(import->job, ES_FORMAT_JOB);
        es_fuzz_write(import->job, ES_FORMAT_LANDXML);
    }
    return 0;
}
