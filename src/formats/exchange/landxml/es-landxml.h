/* LandXML, in and out. */
#pragma once

#include "formats/exchange/es-sink.h"

/* Fills `import`, whose name and report are set, and whose job has the unit to fall back on. The
 * file is gone over twice, and not every stream can go back, so it is given as two. */
gboolean es_landxml_read(EsImport *import, GInputStream *to_skim, GInputStream *to_scan,
                         guint64 size, const EsProgress *progress, GError **error);

void es_landxml_write(EsSink *sink);
