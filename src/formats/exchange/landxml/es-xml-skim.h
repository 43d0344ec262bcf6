/* A look over XML at its tags alone, many times as quick as parsing it. It holds the file to the
 * limits, so that one which is past them is refused at once wherever that shows, and it finds the
 * stretches that need not be parsed at all. */
#pragma once

#include "formats/exchange/landxml/es-xml-handler.h"

/* Bytes from the start of the file. */
typedef struct {
    guint64 from;
    guint64 to;
    guint64 line_breaks;
} EsXmlGap;

typedef struct {
    GArray *gaps; /* of EsXmlGap, in order: the contents of the elements that are leapt */
    /* The skim ends early at what is not XML, and leaves the parser to say why. No byte past this
     * one has been held to the limits. */
    guint64 end;
    char line_break[2]; /* as the file writes one */
    gsize width;        /* of that, and of any ASCII character */
} EsXmlOutline;

void es_xml_outline_clear(EsXmlOutline *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsXmlOutline, es_xml_outline_clear)

/* Reads `stream` to its end and fills `outline`, which starts as zeros. The progress runs up to
 * `share`. */
gboolean es_xml_skim(GInputStream *stream, guint64 size, const EsXmlHandler *handler,
                     const EsProgress *progress, double share, EsXmlOutline *outline);
