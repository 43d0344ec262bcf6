#include "formats/exchange/landxml/es-xml-scan.h"

#include "formats/exchange/es-limits.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#define CHUNK_BYTES 32768

/* An open element that is not skipped. */
typedef struct {
    const char *name; /* libxml2 keeps it until the parser is freed */
    EsXmlNode *node;  /* NULL unless it is kept */
    EsXmlNode *last_child;
} Level;

typedef struct {
    const EsXmlHandler *handler;
    xmlParserCtxtPtr parser;
    Level levels[ES_MAX_LANDXML_DEPTH];
    guint open;  /* how many levels are in use */
    guint depth; /* with the skipped elements too */
    GString *text;
} Scan;

static gboolean
has_failed(const Scan *self)
{
    return *self->handler->failure != NULL;
}

static void
fail(Scan *self, EsFileError code, const char *cause)
{
    es_xml_handler_fail(self->handler, code, (guint64) xmlSAX2GetLineNumber(self->parser), "%s",
                        cause);
}

/* Unless it is told to expand entities, libxml2 leaves an ampersand in a value as "&#38;". */
static char *
copy_value(const xmlChar *start, const xmlChar *end)
{
    char *value = g_malloc(end - start + 1);
    char *to = value;

    for (const xmlChar *c = start; c < end; c++) {
        *to++ = (char) *c;
        if (end - c >= 5 && memcmp(c, "&#38;", 5) == 0)
            c += 4;
    }
    *to = '\0';
    return value;
}

/* Each of `attributes` is five pointers: name, prefix, namespace, value and the value's end. */
static EsXmlNode *
make_node(Scan *self, const char *name, int count, const xmlChar **attributes)
{
    EsXmlNode *node = g_new0(EsXmlNode, 1);

    node->name = g_strdup(name);
    node->line = (guint) xmlSAX2GetLineNumber(self->parser);
    node->attributes = count > 0 ? g_new0(char *, 2 * count + 1) : NULL;
    for (int i = 0; i < count; i++, attributes += 5) {
        node->attributes[2 * i] = g_strdup((const char *) attributes[0]);
        node->attributes[2 * i + 1] = copy_value(attributes[3], attributes[4]);
    }
    return node;
}

static EsXmlChoice
choose(Scan *self, const char *name)
{
    if (has_failed(self) || self->depth > MIN(self->open + 1, ES_MAX_LANDXML_DEPTH))
        return ES_XML_SKIP;
    return self->open == 0 ? ES_XML_ENTER
                           : self->handler->choose(name, self->levels[self->open - 1].name);
}

static void
start_cb(void *data, const xmlChar *local_name, const xmlChar *prefix, const xmlChar *uri,
         int namespace_count, const xmlChar **namespaces, int count, int defaulted,
         const xmlChar **attributes)
{
    Scan *self = data;
    Level level = { .name = (const char *) local_name };
    Level *parent = self->open > 0 ? &self->levels[self->open - 1] : NULL;
    EsXmlChoice choice;

    self->depth++;
    choice = choose(self, level.name);
    if (choice == ES_XML_SKIP || choice == ES_XML_LEAP ||
        (choice == ES_XML_ENTER && parent && parent->node))
        return;
    if (choice != ES_XML_ENTER && parent) {
        level.node = make_node(self, level.name, count, attributes);
        if (parent->node) {
            *(parent->last_child ? &parent->last_child->next : &parent->node->children) =
                level.node;
            parent->last_child = level.node;
        }
    }
    self->levels[self->open++] = level;
    g_string_truncate(self->text, 0);
}

static void
end_cb(void *data, const xmlChar *local_name, const xmlChar *prefix, const xmlChar *uri)
{
    Scan *self = data;
    EsXmlNode *node;

    if (self->depth-- != self->open)
        return;
    node = self->levels[--self->open].node;
    if (!node)
        return;
    if (*g_strstrip(self->text->str))
        node->text = g_strdup(self->text->str);
    g_string_truncate(self->text, 0);
    if (self->levels[self->open - 1].node)
        return;

    if (!has_failed(self))
        self->handler->take(&node, self->handler->data);
    g_clear_pointer(&node, es_xml_node_free);
}

static void
characters_cb(void *data, const xmlChar *text, int length)
{
    Scan *self = data;

    if (self->open > 0 && self->depth == self->open && self->levels[self->open - 1].node)
        g_string_append_len(self->text, (const char *) text, length);
}

static void
refuse_definitions(Scan *self)
{
    fail(self, ES_FILE_ERROR_WRONG_KIND,
         _("The file uses XML entities or other definitions of its own, which are never "
           "expanded. LandXML needs none."));
    xmlStopParser(self->parser);
}

static void
entity_cb(void *data, const xmlChar *name, int type, const xmlChar *public_id,
          const xmlChar *system_id, xmlChar *content)
{
    refuse_definitions(data);
}

static void
attribute_definition_cb(void *data, const xmlChar *element, const xmlChar *name, int type,
                        int presence, const xmlChar *fallback, xmlEnumerationPtr values)
{
    xmlFreeEnumeration(values);
    refuse_definitions(data);
}

static void
error_cb(void *data, const xmlError *error)
{
    Scan *self = data;
    g_autofree char *message = NULL;
    g_autofree char *cause = NULL;

    if (error->level != XML_ERR_FATAL && error->code != XML_WAR_UNDECLARED_ENTITY &&
        error->code != XML_ERR_NO_MEMORY)
        return;
    message = g_strdup(error->message ? error->message : "");
    message[strcspn(message, "\n")] = '\0';
    cause = g_strdup_printf(_("The XML is damaged: %s"), message);
    fail(self, ES_FILE_ERROR_DAMAGED, cause);
}

/* No bytes at all end the file. */
static void
parse(Scan *self, const char *bytes, gsize count)
{
    if (xmlParseChunk(self->parser, bytes, (int) count, count == 0) != XML_ERR_OK &&
        !self->parser->wellFormed)
        fail(self, ES_FILE_ERROR_DAMAGED, _("The XML is damaged."));
}

/* The parser gets only the line breaks, by which it tells the lines that follow. */
static void
pass_gap(Scan *self, GInputStream *stream, const EsXmlGap *gap, const EsXmlOutline *outline,
         char *buffer)
{
    guint64 bytes = gap->line_breaks * outline->width;

    for (gsize i = 0; i < MIN(bytes, CHUNK_BYTES); i++)
        buffer[i] = outline->line_break[i % outline->width];
    for (; bytes > 0 && !has_failed(self); bytes -= MIN(bytes, CHUNK_BYTES))
        parse(self, buffer, MIN(bytes, CHUNK_BYTES));
    for (gssize left = (gssize) (gap->to - gap->from), skipped = 1;
         left > 0 && skipped > 0 && !has_failed(self); left -= skipped)
        skipped = g_input_stream_skip(stream, (gsize) left, NULL, self->handler->failure);
}

static void
feed(Scan *self, GInputStream *stream, const EsXmlOutline *outline, const EsProgress *progress,
     double from, double to)
{
    g_autofree char *buffer = g_malloc(CHUNK_BYTES);
    GError **failure = self->handler->failure;
    const EsXmlGap *gaps = (const EsXmlGap *) outline->gaps->data;
    guint64 done = 0;
    gsize count = 1;

    for (guint next = 0; count > 0 && !has_failed(self); done += count) {
        guint64 stop = next < outline->gaps->len ? gaps[next].from : G_MAXUINT64;
        double share = (double) done / (double) MAX(outline->end, 1);

        if (done == stop) {
            pass_gap(self, stream, &gaps[next], outline, buffer);
            count = gaps[next++].to - done;
        } else if (done > outline->end + 2 * ES_MAX_LANDXML_TAG_BYTES) {
            fail(self, ES_FILE_ERROR_DAMAGED, _("The XML is damaged."));
        } else if (es_progress_report(progress, from + (to - from) * share, failure) &&
                   g_input_stream_read_all(stream, buffer, MIN(CHUNK_BYTES, stop - done), &count,
                                           es_progress_get_cancellable(progress), failure)) {
            parse(self, buffer, count);
        }
    }
    if (self->depth > 0)
        fail(self, ES_FILE_ERROR_DAMAGED, _("The file is cut off."));
}

static gpointer
start_library_cb(gpointer data)
{
    xmlInitParser();
    return NULL;
}

void
es_xml_start_library(void)
{
    static GOnce once = G_ONCE_INIT;

    g_once(&once, start_library_cb, NULL);
}

gboolean
es_xml_scan(GInputStream *stream, const EsXmlOutline *outline, const EsXmlHandler *handler,
            const EsProgress *progress, double from, double to)
{
    /* With no callback for them, neither entities nor external subsets are ever loaded. The cast
     * is for the const that libxml2 2.12 added. */
    xmlSAXHandler callbacks = { .initialized = XML_SAX2_MAGIC,
                                .startElementNs = start_cb,
                                .endElementNs = end_cb,
                                .characters = characters_cb,
                                .ignorableWhitespace = characters_cb,
                                .cdataBlock = characters_cb,
                                .entityDecl = entity_cb,
                                .attributeDecl = attribute_definition_cb,
                                .serror = (xmlStructuredErrorFunc) error_cb };
    g_autoptr(GString) text = g_string_new(NULL);
    Scan self = { .handler = handler, .text = text };

    es_xml_start_library();
    self.parser = xmlCreatePushParserCtxt(&callbacks, &self, NULL, 0, NULL);
    xmlCtxtUseOptions(self.parser, XML_PARSE_NONET);
    /* Errors of encoding go to the thread's handler, and would else be printed. */
    xmlSetStructuredErrorFunc(&self, callbacks.serror);
    feed(&self, stream, outline, progress, from, to);
    xmlSetStructuredErrorFunc(NULL, NULL);

    for (guint i = 0; i < self.open; i++) {
        if (self.levels[i].node) {
            es_xml_node_free(self.levels[i].node);
            break;
        }
    }
    /* Even for SAX, libxml2 makes a document to hold the entities that it meets. */
    xmlFreeDoc(self.parser->myDoc);
    xmlFreeParserCtxt(self.parser);
    return !has_failed(&self);
}
