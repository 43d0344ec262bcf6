/* Parses XML as a stream, and keeps only the parts that are asked for. No entity is expanded, and
 * nothing is read but the stream. */
#pragma once

#include "formats/exchange/landxml/es-xml-skim.h"

/* `outline` is the skim's of the same file. The progress runs from `from` to `to`. */
gboolean es_xml_scan(GInputStream *stream, const EsXmlOutline *outline, const EsXmlHandler *handler,
                     const EsProgress *progress, double from, double to);

/* Call before any other use of libxml2, which does not start itself safely on a worker thread. */
void es_xml_start_library(void);
