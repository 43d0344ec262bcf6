/* Point files, in and out. */
#pragma once

#include "formats/exchange/es-sink.h"

/* Fills `import`, whose name, job and report are set, from decoded text. A preview stops after
 * ES_PREVIEW_ROWS rows and refuses nothing. */
gboolean es_point_file_read(EsImport *import, GBytes *text, const EsImportOptions *options,
                            gboolean preview, const EsProgress *progress, GError **error);

void es_point_file_write(EsSink *sink);
