#include "formats/exchange/landxml/es-xml-node.h"

void
es_xml_node_free(EsXmlNode *self)
{
    while (self->children) {
        EsXmlNode *child = self->children;

        self->children = child->next;
        es_xml_node_free(child);
    }
    g_free(self->name);
    g_strfreev(self->attributes);
    g_free(self->text);
    g_free(self);
}

const char *
es_xml_node_get(const EsXmlNode *self, const char *attribute)
{
    for (GStrv pair = self ? self->attributes : NULL; pair && *pair; pair += 2) {
        if (g_str_equal(pair[0], attribute))
            return pair[1];
    }
    return NULL;
}

gboolean
es_xml_node_is(const EsXmlNode *self, const char *name)
{
    return self && g_str_equal(self->name, name);
}

const EsXmlNode *
es_xml_node_find(const EsXmlNode *self, const char *child)
{
    const EsXmlNode *node = self ? self->children : NULL;

    while (node && !es_xml_node_is(node, child))
        node = node->next;
    return node;
}
