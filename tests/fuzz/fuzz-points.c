#include "es-fuzz.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const orders[] = { NULL, "DE-NZP", "NE" };

    for (gsize i = 0; i < G_N_ELEMENTS(orders); i++) {
        g_autoptr(EsImport) import = es_fuzz_import(data, size, ES_FORMAT_POINTS, orders[i]);

        if (import && i == 0) {
            es_fuzz_write(import->job, ES_FORMAT_POINTS);
            es_fuzz_write(import->job, ES_FORMAT_JOB);
        }
    }
    return 0;
}
