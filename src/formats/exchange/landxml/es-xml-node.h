/* An element of XML that has been kept. */
#pragma once

#include <glib.h>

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
