#include "formats/exchange/points/es-header.h"

#include <string.h>

/* Besides the letters of es-columns.h. */
#define AXIS_X 'x'
#define AXIS_Y 'y'
#define GEOGRAPHIC 'g'

/* In "Point Description" or "Point Northing", the word that comes first here decides. */
static const struct {
    char letter;
    const char *words;
} vocabulary[] = {
    { GEOGRAPHIC, " lat latitude latitud lon long longitude longitud " },
    { 'D', " d desc descr description descripcion code codigo comment comments note notes remark "
           "remarks feature rawdescription fulldescription beschreibung " },
    { 'N', " n north northing northings norte nord hochwert " },
    { 'E', " e east easting eastings este est ost rechtswert " },
    { 'Z', " z h el elev elevation elevacion height ht level rl cota alt altitude hohe " },
    { AXIS_X, " x " },
    { AXIS_Y, " y " },
    { 'P', " p pt pnt point name id no num number nr pointname pointno pointnumber pointid ptno "
           "ptid punto nombre punkt punktnummer " },
};

static char
look_up(GStrv words)
{
    for (gsize i = 0; i < G_N_ELEMENTS(vocabulary); i++) {
        for (GStrv word = words; *word; word++) {
            g_autofree char *key = g_strconcat(" ", *word, " ", NULL);

            if (**word && strstr(vocabulary[i].words, key))
                return vocabulary[i].letter;
        }
    }
    return '-';
}

/* In lower case, without accents, and without a unit in brackets. */
static GStrv
split_words(const char *cell)
{
    g_autofree char *plain = g_utf8_normalize(cell, -1, G_NORMALIZE_NFKD);
    g_autoptr(GString) letters = g_string_new(NULL);

    for (const char *c = plain; c && *c && *c != '(' && *c != '['; c++) {
        if (g_ascii_isalnum(*c))
            g_string_append_c(letters, g_ascii_tolower(*c));
        else if ((guchar) *c < 0x80)
            g_string_append_c(letters, ' ');
    }
    return g_strsplit(g_strstrip(letters->str), " ", 4);
}

/* A column that has a word to itself comes before one that has it among others, so that
 * "Northing Error" gives way to "Northing". Each letter but D is given once. */
static void
assign_letters(EsHeader *self, const char *letters, const gboolean *alone, guint count)
{
    memset(self->columns, '-', count);
    for (int pass = TRUE; pass >= FALSE; pass--) {
        for (guint i = 0; i < count; i++) {
            if (alone[i] == pass && (letters[i] == 'D' || !strchr(self->columns, letters[i])))
                self->columns[i] = letters[i];
        }
    }
}

static void
settle_letters(EsHeader *self)
{
    self->by_axes = !strchr(self->columns, 'N') && !strchr(self->columns, 'E') &&
                    strchr(self->columns, AXIS_X) && strchr(self->columns, AXIS_Y);
    self->geographic = strchr(self->columns, GEOGRAPHIC) != NULL;
    /* A first column that is called something else is the names, if no other is. */
    if (self->columns[0] == '-' && !strchr(self->columns, 'P'))
        self->columns[0] = 'P';
    g_strdelimit(self->columns, (const char[]){ AXIS_X, '\0' }, self->by_axes ? 'E' : '-');
    g_strdelimit(self->columns, (const char[]){ AXIS_Y, '\0' }, self->by_axes ? 'N' : '-');
    g_strdelimit(self->columns, (const char[]){ GEOGRAPHIC, '\0' }, '-');
    for (gsize length = strlen(self->columns); length > 0 && self->columns[length - 1] == '-';)
        self->columns[--length] = '\0';
}

void
es_header_read(EsHeader *self, const EsRows *rows)
{
    char letters[ES_MAX_COLUMNS + 1];
    gboolean alone[ES_MAX_COLUMNS + 1];
    guint count = 0;

    *self = (EsHeader){ 0 };
    for (guint i = 0; i < rows->count; i++) {
        g_auto(GStrv) words = split_words(rows->cells[i]);
        char letter = look_up(words);

        /* Where spaces part the cells, "Point Number" and "Northing (ft)" are one column each. */
        if (rows->separator == ' ' &&
            (!words[0] || (count > 0 && letter != '-' && letter == letters[count - 1])))
            continue;
        self->known += letter != '-';
        alone[count] = g_strv_length(words) == 1;
        letters[count++] = letter;
    }
    self->count = count;
    assign_letters(self, letters, alone, count);
    settle_letters(self);
}

gboolean
es_header_is_whole(const EsHeader *self)
{
    return strchr(self->columns, 'N') && strchr(self->columns, 'E');
}
