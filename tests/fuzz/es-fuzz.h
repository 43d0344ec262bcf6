/* What the fuzz targets share. A target aborts where a promise is broken. */
#pragma once

#include "formats/exchange/es-export.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Makes warnings and criticals fatal. */
void es_fuzz_start(void);
void es_fuzz_check_text(const char *text);
/* Reads the input as a file, and checks the refusal, or the job and its report. NULL if it is
 * refused or is not of `format`. */
EsImport *es_fuzz_import(const uint8_t *data, size_t size, EsFormat format, const char *columns);
/* Writes the job in `format`, and checks what reading that gives. */
void es_fuzz_write(const EsJob *job, EsFormat format);
