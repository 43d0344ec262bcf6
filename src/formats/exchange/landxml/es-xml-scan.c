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
    const char *name;
    xmlParserCtxtPtr parser;
    Level levels[ES_MAX_LANDXML_DEPTH];
    guint open;  /* how many levels are in use */
    guint depth; /* with the skipped elements too */
    GString *text;
    gsize kept;        /* bytes, in all the nodes that are alive */
    gsize kept_before; /* before the outermost one that is open */
    gsize undigested;  /* bytes given to the parser since it last made anything of them */
    gboolean at_end;
} Scan;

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

static gboolean
has_failed(const Scan *self)
{
    return *self->handler->failure != NULL;
}

/* Takes `cause`. Only the first failure counts. */
static void
fail(Scan *self, EsFileError code, char *cause)
{
    g_autofree char *valid = g_utf8_make_valid(cause, -1);

    if (!has_failed(self))
        g_set_error(self->handler->failure, ES_FILE_ERROR, (int) code, _("“%s”, line %d: %s"),
                    self->name, xmlSAX2GetLineNumber(self->parser), valid);
    g_free(cause);
}

static void
count_kept(Scan *self, gsize bytes)
{
    self->kept += bytes;
    if (self->kept > ES_MAX_LANDXML_KEPT_BYTES)
        fail(self, ES_FILE_ERROR_PAST_LIMIT,
             g_strdup_printf(_("The alignments and parcels take more than %u MB, the most that can "
                               "be read."),
                             (guint) (ES_MAX_LANDXML_KEPT_BYTES / 1000000)));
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
    count_kept(self, 2 * sizeof *node + strlen(name));
    for (int i = 0; i < count; i++, attributes += 5) {
        node->attributes[2 * i] = g_strdup((const char *) attributes[0]);
        node->attributes[2 * i + 1] = copy_value(attributes[3], attributes[4]);
        count_kept(self, 32 + strlen(node->attributes[2 * i]) + (attributes[4] - attributes[3]));
    }
    return node;
}

static EsXmlChoice
choose(Scan *self, const char *name)
{
    if (self->depth > ES_MAX_LANDXML_DEPTH) {
        fail(self, ES_FILE_ERROR_PAST_LIMIT,
             g_strdup_printf(_("Elements are nested more than %d deep."), ES_MAX_LANDXML_DEPTH));
        return ES_XML_SKIP;
    }
    if (has_failed(self) || self->depth > self->open + 1)
        return ES_XML_SKIP;
    if (self->open > 0)
        return self->handler->choose(name, self->levels[self->open - 1].name, self->handler->data);
    if (!g_str_equal(name, self->handler->root))
        fail(self, ES_FILE_ERROR_WRONG_KIND,
             g_strdup_printf(_("This is XML, but not %s: it starts with <%.40s>."),
                             self->handler->root, name));
    return ES_XML_ENTER;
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

    self->undigested = 0;
    self->depth++;
    choice = choose(self, level.name);
    if (choice == ES_XML_SKIP || (choice == ES_XML_ENTER && parent && parent->node))
        return;
    if (choice == ES_XML_KEEP && parent) {
        if (!parent->node)
            self->kept_before = self->kept;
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

    self->undigested = 0;
    if (self->depth-- != self->open)
        return;
    node = self->levels[--self->open].node;
    if (!node)
        return;
    if (*g_strstrip(self->text->str)) {
        node->text = g_strdup(self->text->str);
        count_kept(self, strlen(node->text));
    }
    g_string_truncate(self->text, 0);
    if (self->levels[self->open - 1].node)
        return;

    if (!has_failed(self))
        self->handler->take(&node, self->handler->data);
    if (node) {
        es_xml_node_free(node);
        self->kept = self->kept_before;
    }
}

static void
characters_cb(void *data, const xmlChar *text, int length)
{
    Scan *self = data;

    self->undigested = 0;
    if (self->open == 0 || self->depth != self->open || !self->levels[self->open - 1].node)
        return;
    g_string_append_len(self->text, (const char *) text, length);
    if (self->text->len > ES_MAX_LANDXML_TEXT_BYTES)
        fail(self, ES_FILE_ERROR_PAST_LIMIT,
             g_strdup_printf(_("An element has more than %d bytes of text."),
                             ES_MAX_LANDXML_TEXT_BYTES));
}

static void
comment_cb(void *data, const xmlChar *text)
{
    ((Scan *) data)->undigested = 0;
}

static void
refuse_definitions(Scan *self)
{
    fail(self, ES_FILE_ERROR_WRONG_KIND,
         g_strdup(_("The file uses XML entities or other definitions of its own, which are never "
                    "expanded. LandXML needs none.")));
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

    if (error->level != XML_ERR_FATAL && error->code != XML_WAR_UNDECLARED_ENTITY &&
        error->code != XML_ERR_NO_MEMORY)
        return;
    message = g_strdup(error->message ? error->message : "");
    message[strcspn(message, "\n")] = '\0';
    fail(self, ES_FILE_ERROR_DAMAGED,
         self->at_end && self->depth > 0 ? g_strdup(_("The file is cut off."))
                                         : g_strdup_printf(_("The XML is damaged: %s"), message));
}

/* Looking at the end first saves reading gigabytes to learn that a copy did not finish. */
static void
check_ending(Scan *self, GInputStream *stream, guint64 size, char *buffer)
{
    gsize count = 0;
    gsize length = 0;

    if (size < 32 * CHUNK_BYTES || !G_IS_SEEKABLE(stream) ||
        !g_seekable_seek(G_SEEKABLE(stream), -CHUNK_BYTES, G_SEEK_END, NULL, NULL))
        return;
    if (!g_input_stream_read_all(stream, buffer, CHUNK_BYTES, &count, NULL,
                                 self->handler->failure) ||
        !g_seekable_seek(G_SEEKABLE(stream), 0, G_SEEK_SET, NULL, self->handler->failure))
        return;
    /* Without its zero bytes, UTF-16 is ASCII enough. */
    for (gsize i = 0; i < count; i++) {
        if (buffer[i])
            buffer[length++] = buffer[i];
    }
    if (!g_strstr_len(buffer, (gssize) length, self->handler->root))
        g_set_error(self->handler->failure, ES_FILE_ERROR, ES_FILE_ERROR_DAMAGED,
                    _("“%s” is cut off, or is not %s: it does not end with </%s>."), self->name,
                    self->handler->root, self->handler->root);
}

static void
feed(Scan *self, GInputStream *stream, guint64 size, const EsProgress *progress, double share)
{
    g_autofree char *buffer = g_malloc(CHUNK_BYTES);
    GError **failure = self->handler->failure;
    guint64 done = 0;
    gsize count;

    check_ending(self, stream, size, buffer);
    while (!has_failed(self) && !self->at_end &&
           es_progress_report(progress, share * (double) done / (double) MAX(size, 1), failure) &&
           g_input_stream_read_all(stream, buffer, CHUNK_BYTES, &count,
                                   es_progress_get_cancellable(progress), failure)) {
        done += count;
        self->at_end = count == 0;
        self->undigested += count;
        if (self->undigested > ES_MAX_LANDXML_TAG_BYTES + CHUNK_BYTES)
            fail(self, ES_FILE_ERROR_PAST_LIMIT,
                 g_strdup_printf(_("A tag or a comment is longer than %d bytes."),
                                 ES_MAX_LANDXML_TAG_BYTES));
        else if (xmlParseChunk(self->parser, buffer, (int) count, self->at_end) != XML_ERR_OK &&
                 !self->parser->wellFormed)
            fail(self, ES_FILE_ERROR_DAMAGED, g_strdup(_("The XML is damaged.")));
    }
    if (self->depth > 0)
        fail(self, ES_FILE_ERROR_DAMAGED, g_strdup(_("The file is cut off.")));
}

gboolean
es_xml_count_ahead(GInputStream *stream, const char *tag, guint most, guint *count,
                   GCancellable *cancellable, GError **error)
{
    gsize length = strlen(tag);
    g_autofree char *buffer = g_malloc0(length + CHUNK_BYTES);
    gsize read = CHUNK_BYTES;

    *count = 0;
    if (!G_IS_SEEKABLE(stream) || !g_seekable_can_seek(G_SEEKABLE(stream)))
        return TRUE;
    while (read == CHUNK_BYTES && *count <= most) {
        if (!g_input_stream_read_all(stream, buffer + length, CHUNK_BYTES, &read, cancellable,
                                     error))
            return FALSE;

        /* The buffer starts with the last chunk's end, one byte short of a whole tag. */
        const char *end = buffer + length + read;

        for (const char *at = buffer + 1; (at = memmem(at, end - at, tag, length)); at += length)
            ++*count;
        memmove(buffer, end - length, length);
    }
    return g_seekable_seek(G_SEEKABLE(stream), 0, G_SEEK_SET, cancellable, error);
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
es_xml_scan(GInputStream *stream, guint64 size, const char *name, const EsXmlHandler *handler,
            const EsProgress *progress, double share)
{
    /* With no callback for them, neither entities nor external subsets are ever loaded. The cast
     * is for the const that libxml2 2.12 added. */
    xmlSAXHandler callbacks = { .initialized = XML_SAX2_MAGIC,
                                .startElementNs = start_cb,
                                .endElementNs = end_cb,
                                .characters = characters_cb,
                                .ignorableWhitespace = characters_cb,
                                .cdataBlock = characters_cb,
                                .comment = comment_cb,
                                .entityDecl = entity_cb,
                                .attributeDecl = attribute_definition_cb,
                                .serror = (xmlStructuredErrorFunc) error_cb };
    g_autoptr(GString) text = g_string_new(NULL);
    Scan self = { .handler = handler, .name = name, .text = text };

    es_xml_start_library();
    self.parser = xmlCreatePushParserCtxt(&callbacks, &self, NULL, 0, NULL);
    xmlCtxtUseOptions(self.parser, XML_PARSE_NONET);
    /* Errors of encoding go to the thread's handler, and would else be printed. */
    xmlSetStructuredErrorFunc(&self, callbacks.serror);
    feed(&self, stream, size, progress, share);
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
