/* A window that slides over an XML file, with a byte for each character of UTF-16 too. */
#pragma once

#include "formats/job/es-file.h"

typedef struct {
    const char *at; /* the reader's place, which it moves on by itself */
    const char *end;
    gboolean is_last; /* nothing follows `end` */
    gsize width;      /* of a character in the file: 2 for UTF-16, else 1 */
    gboolean is_big_endian;

    GInputStream *stream;
    guint64 size;
    const EsProgress *progress;
    double share;
    GError **failure;
    char *buffer;
    guint64 dropped;     /* characters before the buffer */
    const char *counted; /* up to which `line_breaks` goes */
    guint64 line_breaks;
} EsXmlWindow;

/* The most that es_xml_window_reach() can be asked for. */
#define ES_XML_WINDOW_REACH 262144

/* The progress runs up to `share`. A failure to read goes to `failure`, and ends the file. */
void es_xml_window_init(EsXmlWindow *self, GInputStream *stream, guint64 size,
                        const EsProgress *progress, double share, GError **failure);
void es_xml_window_clear(EsXmlWindow *self);

/* Drops what is before `at`, and reads on. Other pointers into the window go stale. */
void es_xml_window_slide(EsXmlWindow *self);

/* Makes `count` characters from `at` visible, or all that are left. */
static inline void
es_xml_window_reach(EsXmlWindow *self, gssize count)
{
    if (self->end - self->at < count && !self->is_last)
        es_xml_window_slide(self);
}

/* Characters before `at`. */
static inline guint64
es_xml_window_tell(const EsXmlWindow *self)
{
    return self->dropped + (guint64) (self->at - self->buffer);
}

/* The line of `at`, from 1. */
guint64 es_xml_window_get_line(EsXmlWindow *self);

/* Goes to where `text` next starts. FALSE, at the end of the file, if it does not. */
gboolean es_xml_window_find(EsXmlWindow *self, const char *text);
