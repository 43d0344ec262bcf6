#include "es-fuzz.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(EsImport) import = es_fuzz_import(data, size, ES_FORMAT_LANDXML, NULL);

    if (import) {
        es_fuzz_write(import->job, ES_FORMAT_LANDXML);
        es_fuzz_write(import->job, ES_FORMAT_JOB);
        es_fuzz_write(import->job, ES_FORMAT_DXF);
    }
    return 0;
}
