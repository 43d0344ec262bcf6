/* Reads XML as a stream, and keeps only the parts that are asked for. No entity is expanded, and
 * nothing is read but the stream. */
#pragma once

#include "formats/job/es-file.h"

typedef struct EsXmlNode EsXmlNode;

struct EsXmlNode {
    char *name; /* without its prefix */
    guint line;
    GStrv attributes; /* names and values by turns */
    char *text;       /* NULL where there is none but blanks */
    EsXmlNode *children;
    EsXmlNode *next;
};

/* With its children, but not its siblings. */
void es_xml_node_free(EsXmlNode *self);

/* `self` may be NULL. Each is borrowed, and NULL where there is none. */
const char *es_xml_node_get(const EsXmlNode *self, const char *attribute);
const EsXmlNode *es_xml_node_find(const EsXmlNode *self, const char *child);
gboolean es_xml_node_is(const EsXmlNode *self, const char *name);

typedef enum {
    ES_XML_SKIP,  /* the element and all within it */
    ES_XML_ENTER, /* only its children are of interest; within a kept element, a skip */
    ES_XML_KEEP,
} EsXmlChoice;

typedef struct {
    const char *root;
    /* Asked of each element below the root that is not within a skipped one. */
    EsXmlChoice (*choose)(const char *name, const char *parent, gpointer data);
    /* Given each outermost kept element. It may steal the node. */
    void (*take)(EsXmlNode **node, gpointer data);
    gpointer data;
    /* Where the scan's error goes. Once a callback sets it, the scan stops too. */
    GError **failure;
} EsXmlHandler;

/* `name` stands for the file in messages. The progress runs up to `share`. */
gboolean es_xml_scan(GInputStream *stream, guint64 size, const char *name,
                     const EsXmlHandler *handler, const EsProgress *progress, double share);

/* Call before any other use of libxml2, which does not start itself safely on a worker thread. */
void es_xml_start_library(void);

/* Counts the text `tag` without parsing, until there are over `most`, and goes back to the start.
 * It finds none in UTF-16, or in a stream that cannot go back. */
gboolean es_xml_count_ahead(GInputStream *stream, const char *tag, guint most, guint *count,
                            GCancellable *cancellable, GError **error);
