/* What a reader of one kind of XML tells the skim and the scan, which go over a file in turn. */
#pragma once

#include "formats/exchange/landxml/es-xml-node.h"
#include "formats/job/es-file.h"

typedef enum {
    ES_XML_SKIP,  /* the element and all within it */
    ES_XML_LEAP,  /* the same, for one so large that its contents are best not even parsed */
    ES_XML_ENTER, /* only its children are of interest; within a kept element, a skip */
    ES_XML_KEEP,
    ES_XML_BORROW, /* kept, but only until it has been taken */
} EsXmlChoice;

typedef struct {
    const char *name; /* stands for the file in messages */
    const char *root;
    /* Asked, on both passes, of each element below the root that is not within a skipped one. */
    EsXmlChoice (*choose)(const char *name, const char *parent);
    /* Told of each of those once, during the skim. */
    void (*count)(const char *name, const char *parent, EsXmlChoice choice, gpointer data);
    /* Given each outermost kept element, during the scan. It may steal the node. */
    void (*take)(EsXmlNode **node, gpointer data);
    gpointer data;
    /* Where an error goes. Once a callback sets it, the pass stops too. */
    GError **failure;
} EsXmlHandler;

/* Sets the failure, with the file's name and the line, unless there is one already. */
void es_xml_handler_fail(const EsXmlHandler *self, EsFileError code, guint64 line,
                         const char *format, ...) G_GNUC_PRINTF(4, 5);
