#include "formats/exchange/landxml/es-xml-window.h"

#include "formats/job/es-bytes.h"

#define STEP_BYTES (2 * ES_XML_WINDOW_REACH)

/* A character beyond Latin-1 becomes '@', which means nothing in XML. */
static gsize
narrow(const EsXmlWindow *self, char *text, gsize size)
{
    const guchar *low = (guchar *) text + (self->is_big_endian ? 1 : 0);
    const guchar *high = (guchar *) text + (self->is_big_endian ? 0 : 1);

    for (gsize i = 0; i < size / 2; i++)
        text[i] = (char) (high[2 * i] ? '@' : low[2 * i]);
    return size / 2;
}

/* The marks by which libxml2 knows UTF-16: a byte-order mark, or the declaration's "<?". */
static void
tell_width(EsXmlWindow *self, const char *text, gsize size)
{
    gboolean little =
        size >= 4 && (memcmp(text, "\xff\xfe", 2) == 0 || memcmp(text, "<\0?\0", 4) == 0);

    self->is_big_endian =
        size >= 4 && (memcmp(text, "\xfe\xff", 2) == 0 || memcmp(text, "\0<\0?", 4) == 0);
    self->width = little || self->is_big_endian ? 2 : 1;
}

void
es_xml_window_slide(EsXmlWindow *self)
{
    gsize left = (gsize) (self->end - self->at);
    double done = (double) (self->dropped * self->width) / (double) MAX(self->size, 1);
    char *fresh = self->buffer + left;
    gsize count = 0;

    g_return_if_fail(left <= ES_XML_WINDOW_REACH);

    es_xml_window_get_line(self);
    self->dropped = es_xml_window_tell(self);
    memmove(self->buffer, self->at, left);
    if (*self->failure || !es_progress_report(self->progress, self->share * done, self->failure) ||
        !g_input_stream_read_all(self->stream, fresh, STEP_BYTES, &count,
                                 es_progress_get_cancellable(self->progress), self->failure))
        count = 0;
    if (self->width == 0)
        tell_width(self, fresh, count);
    self->is_last = count < STEP_BYTES;
    self->at = self->counted = self->buffer;
    self->end = fresh + (self->width == 2 ? narrow(self, fresh, count) : count);
}

void
es_xml_window_init(EsXmlWindow *self, GInputStream *stream, guint64 size,
                   const EsProgress *progress, double share, GError **failure)
{
    *self = (EsXmlWindow){
        .stream = stream, .size = size, .progress = progress, .share = share, .failure = failure
    };
    self->buffer = g_malloc(ES_XML_WINDOW_REACH + STEP_BYTES);
    self->at = self->end = self->counted = self->buffer;
    es_xml_window_slide(self);
}

void
es_xml_window_clear(EsXmlWindow *self)
{
    g_free(self->buffer);
}

guint64
es_xml_window_get_line(EsXmlWindow *self)
{
    self->line_breaks += es_count_bytes(self->counted, (gsize) (self->at - self->counted), '\n');
    self->counted = self->at;
    return self->line_breaks + 1;
}

gboolean
es_xml_window_find(EsXmlWindow *self, const char *text)
{
    gsize length = strlen(text);

    for (;; es_xml_window_slide(self)) {
        gsize left = (gsize) (self->end - self->at);
        const char *found = memmem(self->at, left, text, length);

        if (found || self->is_last) {
            self->at = found ? found : self->end;
            return found != NULL;
        }
        self->at = self->end - MIN(left, length - 1);
    }
}
