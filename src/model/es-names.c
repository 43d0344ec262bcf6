#include "model/es-names.h"

typedef struct {
    const char *stem;
    const char *separator;
    EsTakenFunc taken;
    gconstpointer holder;
} Search;

static char *
numbered(const Search *search, guint64 number)
{
    return g_strdup_printf("%s%s%" G_GUINT64_FORMAT, search->stem, search->separator, number);
}

static gboolean
is_taken(const Search *search, guint64 number)
{
    g_autofree char *name = numbered(search, number);

    return search->taken(search->holder, name);
}

char *
es_name_make_free(const char *wanted, const char *separator, EsTakenFunc taken,
                  gconstpointer holder)
{
    const Search search = { wanted, separator, taken, holder };
    guint64 used = 1;
    guint64 unused = 2;

    if (!taken(holder, wanted))
        return g_strdup(wanted);

    /* Doubling and halving, since a file may give one name to every point in it. */
    while (unused < G_MAXUINT64 / 2 && is_taken(&search, unused)) {
        used = unused;
        unused *= 2;
    }
    while (unused - used > 1) {
        guint64 middle = used + (unused - used) / 2;

        if (is_taken(&search, middle))
            used = middle;
        else
            unused = middle;
    }
    return numbered(&search, unused);
}

void
es_text_replace(char **place, const char *text)
{
    char *copy = g_strdup(text);

    g_free(*place);
    *place = copy;
}
