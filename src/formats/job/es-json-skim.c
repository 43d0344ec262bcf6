#include "formats/job/es-json-skim.h"

#include <string.h>

#define EACH_BYTE G_GUINT64_CONSTANT(0x0101010101010101)

typedef guchar Block __attribute__((vector_size(16)));
typedef guint64 Words __attribute__((vector_size(16)));

typedef struct {
    const char *opener;
    char closer;
    gsize children; /* objects and arrays */
    gsize quotes;   /* that stand in it, and not in its children */
} Level;

typedef struct {
    EsJson *json;
    const EsJsonCounter *counter;
    const char *start;
    Level levels[ES_JSON_MAX_DEPTH + 1];
    guint depth;
    const char *escaped; /* the byte after the last backslash that counted */
    EsJsonState state;
} Skim;

static gboolean
is_in_text(const Skim *self)
{
    return self->levels[self->depth].quotes % 2 == 1;
}

static void
tell_of_count(const Skim *self, const Level *level)
{
    gsize count = level->closer == ']' ? level->children : level->quotes / 4;
    const char *key = level->opener;

    if (count <= self->counter->many)
        return;
    for (int i = 0; i < 2 && key; i++)
        key = memrchr(self->start, '"', (gsize) (key - self->start));
    if (key)
        self->counter->func((EsJson){ key, level->opener }, self->depth, count,
                            self->counter->data);
}

/* Takes a bracket, a backslash or a line break. FALSE where there is no more to learn. */
static gboolean
take_mark(Skim *self, const char *at)
{
    Level *level = &self->levels[self->depth];

    if (*at == '|' || at == self->escaped)
        return TRUE;
    if (*at == '\\') {
        self->escaped = at + 1;
        level->quotes -= self->escaped < self->json->end && at[1] == '"';
        return TRUE;
    }
    if (*at == '\n' || is_in_text(self))
        return *at != '\n' || !is_in_text(self);
    if (*at == '{' || *at == '[') {
        if (self->depth == ES_JSON_MAX_DEPTH) {
            self->json->at = at;
            self->state = ES_JSON_TOO_DEEP;
            return FALSE;
        }
        level->children++;
        self->levels[++self->depth] = (Level){ at, *at == '[' ? ']' : '}' };
        return TRUE;
    }
    if (*at != level->closer)
        return FALSE;
    tell_of_count(self, level);
    return --self->depth > 0;
}

static gsize
count_flags(guint64 flags)
{
    return flags * EACH_BYTE >> 56;
}

/* `marks` and `quotes` have 1 in each such byte of eight, with the first byte lowest. */
static gboolean
take_word(Skim *self, guint64 marks, guint64 quotes, const char *at)
{
    for (; marks; marks &= marks - 1) {
        guint64 before = ~marks & (marks - 1);

        self->levels[self->depth].quotes += count_flags(quotes & before);
        quotes &= ~before;
        if (!take_mark(self, at + __builtin_ctzll(marks) / 8))
            return FALSE;
    }
    self->levels[self->depth].quotes += count_flags(quotes);
    return TRUE;
}

static inline gboolean
take_block(Skim *self, Block block, const char *at)
{
    /* With this bit set, the four brackets and the backslash are the bytes from '{' to '}'. */
    Words marks = (Words) (((block | 0x20) - '{' < 3) | (block == '\n')) & EACH_BYTE;
    Words quotes = (Words) (block == '"') & EACH_BYTE;

    if ((marks[0] | marks[1]) == 0) {
        self->levels[self->depth].quotes += count_flags(quotes[0] + quotes[1]);
        return TRUE;
    }
    return take_word(self, GUINT64_FROM_LE(marks[0]), GUINT64_FROM_LE(quotes[0]), at) &&
           take_word(self, GUINT64_FROM_LE(marks[1]), GUINT64_FROM_LE(quotes[1]), at + 8);
}

EsJsonState
es_json_skim(EsJson *self, const EsJsonCounter *counter)
{
    Skim skim = { self, counter, self->at, .state = ES_JSON_SOUND };
    const char *at = self->at;
    const char *last = self->end - 1;
    Block block;

    for (; self->end - at >= (gssize) sizeof block; at += sizeof block) {
        memcpy(&block, at, sizeof block);
        if (!take_block(&skim, block, at))
            return skim.state;
    }
    block = (Block){ 0 };
    memcpy(&block, at, (gsize) (self->end - at));
    if (!take_block(&skim, block, at))
        return skim.state;

    /* A file on one line that has lost a quote ends as it should, but seems to do so in a text. */
    while (g_ascii_isspace(*last))
        last--;
    if (is_in_text(&skim) && *last == '}')
        return ES_JSON_SOUND;
    self->at = self->end;
    return ES_JSON_CUT_OFF;
}
