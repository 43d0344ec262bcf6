#include "formats/exchange/landxml/es-xml-skim.h"

#include "formats/exchange/es-limits.h"
#include "formats/exchange/landxml/es-xml-window.h"
#include "formats/job/es-bytes.h"

#include <glib/gi18n.h>

/* Longer than any name that a handler knows, with its prefix. */
#define NAME_BYTES 64
/* A tag that is shorter cannot have too many attributes. */
#define SHORT_TAG_BYTES (4 * ES_MAX_LANDXML_ATTRIBUTES)
/* Past this many, elements are skipped and not leapt, so that the list stays small. */
#define MOST_GAPS 100000
/* About what a kept element takes in memory besides its text, and an attribute besides its own. */
#define NODE_BYTES 100
#define ATTRIBUTE_BYTES 32

G_STATIC_ASSERT(ES_MAX_LANDXML_TAG_BYTES < ES_XML_WINDOW_REACH);

/* An open element that is not skipped. */
typedef struct {
    char name[NAME_BYTES];
    EsXmlChoice choice;
} Level;

typedef struct {
    const EsXmlHandler *handler;
    EsXmlOutline *outline;
    EsXmlWindow window;
    Level levels[ES_MAX_LANDXML_DEPTH + 1];
    guint open;  /* how many levels are in use */
    guint depth; /* with the skipped elements too */
    guint tags;
    guint64 text; /* bytes since the last tag of a kept element */
    guint64 kept;
    char leapt[NAME_BYTES]; /* the name of the element that is being leapt, or empty */
    EsXmlGap gap;           /* its start, and the line there */
} Skim;

void
es_xml_outline_clear(EsXmlOutline *self)
{
    g_clear_pointer(&self->gaps, g_array_unref);
}

#define REFUSE(self, code, ...)                                                                    \
    (es_xml_handler_fail((self)->handler, code, es_xml_window_get_line(&(self)->window),           \
                         __VA_ARGS__),                                                             \
     FALSE)

static gboolean
refuse_cut(Skim *self)
{
    return REFUSE(self, ES_FILE_ERROR_DAMAGED, "%s", _("The file is cut off."));
}

static gboolean
refuse_long_tag(Skim *self)
{
    return REFUSE(self, ES_FILE_ERROR_PAST_LIMIT, _("A tag or a comment is longer than %d bytes."),
                  ES_MAX_LANDXML_TAG_BYTES);
}

static gboolean
is_in_kept(const Skim *self)
{
    EsXmlChoice choice = self->open > 0 ? self->levels[self->open - 1].choice : ES_XML_SKIP;

    return choice == ES_XML_KEEP || choice == ES_XML_BORROW;
}

static gboolean
count_kept(Skim *self, guint64 bytes)
{
    self->kept += self->levels[self->open - 1].choice == ES_XML_KEEP ? bytes : 0;
    return self->kept <= ES_MAX_LANDXML_KEPT_BYTES ||
           REFUSE(self, ES_FILE_ERROR_PAST_LIMIT,
                  _("The alignments and parcels take more than %u MB, the most that can be read."),
                  (guint) (ES_MAX_LANDXML_KEPT_BYTES / 1000000));
}

/* Counts the text from `from` up to the window's place. */
static gboolean
count_text(Skim *self, guint64 from)
{
    guint64 bytes = es_xml_window_tell(&self->window) - from;

    if (self->depth != self->open || !is_in_kept(self))
        return TRUE;
    self->text += bytes;
    return self->text <= ES_MAX_LANDXML_TEXT_BYTES
               ? count_kept(self, bytes)
               : REFUSE(self, ES_FILE_ERROR_PAST_LIMIT,
                        _("An element has more than %d bytes of text."), ES_MAX_LANDXML_TEXT_BYTES);
}

static gboolean
ends_name(char c)
{
    return (guchar) c <= ' ' || c == '/' || c == '>';
}

/* Copies the name that starts at `at`, and returns it without its prefix. */
static const char *
copy_name(const char *at, const char *end, char name[NAME_BYTES])
{
    const char *local = name;
    gsize length = 0;

    for (; at < end && !ends_name(*at) && length + 1 < NAME_BYTES; at++) {
        name[length++] = *at;
        local = *at == ':' ? name + length : local;
    }
    name[length] = '\0';
    return local;
}

static void
begin_leap(Skim *self, const char *name)
{
    if (self->outline->gaps->len == MOST_GAPS)
        return;
    g_strlcpy(self->leapt, name, NAME_BYTES);
    self->gap = (EsXmlGap){ es_xml_window_tell(&self->window) * self->window.width, 0,
                            es_xml_window_get_line(&self->window) };
}

static void
end_leap(Skim *self)
{
    self->gap.to = es_xml_window_tell(&self->window) * self->window.width;
    self->gap.line_breaks = es_xml_window_get_line(&self->window) - self->gap.line_breaks;
    if (self->gap.to > self->gap.from)
        g_array_append_val(self->outline->gaps, self->gap);
    self->leapt[0] = '\0';
}

static EsXmlChoice
choose(Skim *self, const char *name)
{
    const char *parent = self->levels[self->open - 1].name;
    EsXmlChoice choice = self->handler->choose(name, parent);

    self->handler->count(name, parent, choice, self->handler->data);
    return choice == ES_XML_ENTER && is_in_kept(self) ? ES_XML_SKIP : choice;
}

static void
close_element(Skim *self)
{
    if (self->depth-- == self->open) {
        self->open--;
        self->text = 0;
    }
}

/* The window stands just after the tag, which starts at `tag`. */
static gboolean
open_element(Skim *self, const char *tag)
{
    gsize length = (gsize) (self->window.at - tag);
    gboolean is_empty = self->window.at[-2] == '/';
    char full_name[NAME_BYTES];
    const char *name = "";
    EsXmlChoice choice = ES_XML_SKIP;

    if (++self->depth > ES_MAX_LANDXML_DEPTH)
        return REFUSE(self, ES_FILE_ERROR_PAST_LIMIT, _("Elements are nested more than %d deep."),
                      ES_MAX_LANDXML_DEPTH);
    if (self->depth == self->open + 1) {
        name = copy_name(tag + 1, self->window.at, full_name);
        if (self->open == 0 && !g_str_equal(name, self->handler->root))
            return REFUSE(self, ES_FILE_ERROR_WRONG_KIND,
                          _("This is XML, but not %s: it starts with <%.40s>."),
                          self->handler->root, name);
        choice = self->open == 0 ? ES_XML_ENTER : choose(self, name);
    }
    if (choice == ES_XML_LEAP && !is_empty)
        begin_leap(self, full_name);
    if (choice != ES_XML_SKIP && choice != ES_XML_LEAP) {
        self->levels[self->open].choice = choice;
        g_strlcpy(self->levels[self->open++].name, name, NAME_BYTES);
        self->text = 0;
    }
    if (choice == ES_XML_KEEP &&
        !count_kept(self, NODE_BYTES + length + ATTRIBUTE_BYTES * es_count_bytes(tag, length, '=')))
        return FALSE;
    if (is_empty)
        close_element(self);
    return TRUE;
}

/* Goes through a tag by its quotes, up to a '>', a '[' or `stop`. Counts the quoted values. */
static const char *
walk_tag(const char *at, const char *stop, guint *values)
{
    for (; at < stop && *at != '>' && *at != '['; at++) {
        if (*at != '"' && *at != '\'')
            continue;
        ++*values;
        at = memchr(at + 1, *at, (gsize) (stop - at - 1));
        if (!at)
            return stop;
    }
    return at;
}

/* Goes past the tag or the declaration at which the window stands. */
static gboolean
pass_tag(Skim *self)
{
    EsXmlWindow *window = &self->window;
    const char *at = window->at + 1;
    const char *limit = window->at + MIN(window->end - window->at, ES_MAX_LANDXML_TAG_BYTES);
    const char *next = memchr(at, '<', (gsize) (limit - at));
    const char *stop = next ? next : limit;
    const char *close = memchr(at, '>', (gsize) (stop - at));
    guint values = 0;

    /* No tag has a '<' in it, so a lone '>' before the next one is its end. */
    if (!next || !close || close - at > SHORT_TAG_BYTES ||
        memchr(close + 1, '>', (gsize) (stop - close - 1)))
        close = walk_tag(at, stop, &values);
    if (close == stop)
        return !next && (limit == window->end ? refuse_cut(self) : refuse_long_tag(self));
    if (values > ES_MAX_LANDXML_ATTRIBUTES)
        return REFUSE(self, ES_FILE_ERROR_PAST_LIMIT, _("A tag has more than %d attributes."),
                      ES_MAX_LANDXML_ATTRIBUTES);
    window->at = close + 1;
    return TRUE;
}

static gboolean
starts_with(const EsXmlWindow *window, const char *text)
{
    gsize length = strlen(text);

    return window->end - window->at >= (gssize) length && memcmp(window->at, text, length) == 0;
}

static gboolean
pass_between(Skim *self, const char *opener, const char *closer)
{
    self->window.at += strlen(opener);
    if (!es_xml_window_find(&self->window, closer))
        return refuse_cut(self);
    self->window.at += strlen(closer);
    return TRUE;
}

/* What starts with "<!" or "<?". */
static gboolean
pass_other_markup(Skim *self)
{
    guint64 from = es_xml_window_tell(&self->window);
    gboolean is_comment = starts_with(&self->window, "<!--");

    if (starts_with(&self->window, "<![CDATA["))
        return pass_between(self, "<![CDATA[", "]]>") && count_text(self, from);
    if (!is_comment && self->window.at[1] == '!')
        return !starts_with(&self->window, "<!ENTITY") && pass_tag(self);
    return pass_between(self, is_comment ? "<!--" : "<?", is_comment ? "-->" : "?>") &&
           (es_xml_window_tell(&self->window) - from <= ES_MAX_LANDXML_TAG_BYTES ||
            refuse_long_tag(self));
}

static gboolean
count_tag(Skim *self)
{
    return ++self->tags <= ES_MAX_LANDXML_TAGS ||
           REFUSE(self, ES_FILE_ERROR_PAST_LIMIT,
                  _("There are more than %d tags outside the surfaces and cross sections."),
                  ES_MAX_LANDXML_TAGS);
}

/* The window stands at a '<'. */
static gboolean
pass_markup(Skim *self)
{
    const char *tag;

    es_xml_window_reach(&self->window, ES_MAX_LANDXML_TAG_BYTES + 1);
    tag = self->window.at;
    if (self->window.end - tag < 2)
        return refuse_cut(self);
    if (!count_tag(self))
        return FALSE;
    if (tag[1] == '!' || tag[1] == '?')
        return pass_other_markup(self);
    if (*self->leapt)
        end_leap(self);
    if (!pass_tag(self))
        return FALSE;
    if (tag[1] != '/')
        return open_element(self, tag);
    if (self->depth == 0)
        return FALSE;
    close_element(self);
    return TRUE;
}

/* The '<' of the first comment or the like that starts from `at` to `stop`, or else `stop`. */
static const char *
find_other_markup(const char *at, const char *stop)
{
    for (const char *mark = "!?"; *mark && at < stop; mark++) {
        const char *first = memchr(at + 1, *mark, (gsize) (stop - at));
        const char pair[] = { '<', *mark };

        first = first ? memmem(first - 1, (gsize) (stop - first + 2), pair, sizeof pair) : NULL;
        stop = first ? first : stop;
    }
    return stop;
}

/* The '<' of the first tag called `name` that starts from `at` to `stop`, or else `stop`. The name
 * and the character after it are visible beyond `stop`. */
static const char *
find_named_tag(const char *at, const char *stop, const char *name)
{
    gsize length = strlen(name);

    for (const char *from = at + 1; from <= stop + 1; from += length) {
        from = memmem(from, (gsize) (stop + 1 + length - from), name, length);
        if (!from)
            break;

        const char *tag = from - (from[-1] == '/' && from - at >= 2 ? 2 : 1);

        if (*tag == '<' && ends_name(from[length]))
            return MIN(tag, stop);
    }
    return stop;
}

/* Goes to the next tag that has the name of the leapt element, or to a comment or the like, which
 * could hide one. */
static gboolean
leap(Skim *self)
{
    /* Short strides, since what is found may be near. */
    static const gssize STRIDE = 4096;
    EsXmlWindow *window = &self->window;
    gssize margin = (gssize) strlen(self->leapt) + 2;

    for (;;) {
        const char *stop;
        const char *found;

        es_xml_window_reach(window, STRIDE + margin);
        if (window->end - window->at <= margin) {
            window->at = window->end;
            return FALSE;
        }
        stop = window->at + MIN(STRIDE, window->end - window->at - margin);
        found = find_named_tag(window->at, find_other_markup(window->at, stop), self->leapt);
        window->at = found;
        if (found < stop)
            return TRUE;
    }
}

static gboolean
go_to_markup(Skim *self)
{
    EsXmlWindow *window = &self->window;
    const char *next =
        *self->leapt ? NULL : memchr(window->at, '<', (gsize) (window->end - window->at));
    guint64 from = es_xml_window_tell(window);

    window->at = next ? next : window->at;
    if (next || (*self->leapt ? leap(self) : es_xml_window_find(window, "<")))
        return count_text(self, from);
    return self->depth > 0 && refuse_cut(self);
}

gboolean
es_xml_skim(GInputStream *stream, guint64 size, const EsXmlHandler *handler,
            const EsProgress *progress, double share, EsXmlOutline *outline)
{
    Skim self = { handler, outline };

    outline->gaps = g_array_new(FALSE, FALSE, sizeof(EsXmlGap));
    es_xml_window_init(&self.window, stream, size, progress, share, handler->failure);
    while (!*handler->failure && go_to_markup(&self) && pass_markup(&self))
        continue;
    outline->width = self.window.width;
    outline->end = es_xml_window_tell(&self.window) * outline->width;
    outline->line_break[self.window.is_big_endian ? 1 : 0] = '\n';
    es_xml_window_clear(&self.window);
    return *handler->failure == NULL;
}
