/* LandXML, in and out. */
#pragma once

#include "formats/exchange/es-sink.h"

/* Fills `import`, whose name and report are set, and whose job has the unit to fall back on. */
gboolean es_landxml_read(EsImport *import, GInputStream *stream, guint64 size,
                         const EsProgress *progress, GError **error);

void es_landxml_write(EsSink *sink);
