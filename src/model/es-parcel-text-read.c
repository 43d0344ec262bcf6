#include "geometry/es-degrees.h"
#include "model/es-job.h"
#include "model/es-model-error.h"
#include "model/es-parcel-text-private.h"
#include "notation/es-parse.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    char *text;
    gboolean quoted;
} Word;

typedef struct {
    const EsJob *job;
    EsTyping typing;
    EsUnit unit;
    GArray *words; /* of Word */
    guint next;
} Line;

/* Always FALSE. */
static gboolean
fail(GError **error, const char *message)
{
    g_set_error_literal(error, ES_MODEL_ERROR, ES_MODEL_ERROR_SYNTAX, message);
    return FALSE;
}

static void
clear_word(gpointer word)
{
    g_free(((Word *) word)->text);
}

/* `at` is past the opening quote. Gives what follows the closing one, or NULL if there is none. */
static const char *
unquote(const char *at, GString *text)
{
    for (; *at && *at != '"'; at++) {
        gboolean is_escape = at[0] == '\\' && at[1];

        at += is_escape;
        g_string_append_c(text, is_escape && *at == 'n' ? '\n' : *at);
    }
    return *at ? at + 1 : NULL;
}

static gboolean
split(Line *self, const char *at, GError **error)
{
    while (*(at += strspn(at, " \t"))) {
        GString *text = g_string_new(NULL);
        gsize length = *at == '@' ? 1 : strcspn(at, " \t@");
        Word word = { .quoted = *at == '"' };

        if (word.quoted) {
            at = unquote(at + 1, text);
        } else {
            g_string_append_len(text, at, (gssize) length);
            at += length;
        }
        word.text = g_string_free(text, FALSE);
        g_array_append_val(self->words, word);
        if (!at)
            return fail(error, _("A name’s closing quote is missing."));
    }
    return TRUE;
}

static const Word *
word_at(const Line *self, guint index)
{
    return &g_array_index(self->words, Word, index);
}

/* The word's index among `ids`, or −1. */
static int
match(const Line *self, guint index, const char *const *ids)
{
    for (int i = 0; index < self->words->len && !word_at(self, index)->quoted && ids[i]; i++) {
        if (g_ascii_strcasecmp(word_at(self, index)->text, ids[i]) == 0)
            return i;
    }
    return -1;
}

/* The first word from `start` on that is one of `ids`, or the number of words. */
static guint
find(const Line *self, guint start, const char *const *ids)
{
    while (start < self->words->len && match(self, start, ids) < 0)
        start++;
    return MIN(start, self->words->len);
}

/* The words up to `end`, as one text. */
static char *
take(Line *self, guint end)
{
    GString *text = g_string_new(NULL);

    for (guint first = self->next; self->next < MIN(end, self->words->len); self->next++)
        g_string_append_printf(text, self->next > first ? " %s" : "%s",
                               word_at(self, self->next)->text);
    return g_string_free(text, FALSE);
}

static gboolean
take_length(Line *self, guint end, double *length, GError **error)
{
    g_autofree char *text = take(self, end);

    return es_parse_length(text, self->typing, self->unit, length, error);
}

static gboolean
read_station(Line *self, guint sign, guint end, EsCorner *corner, GError **error)
{
    g_autofree char *station = NULL;
    g_autofree char *offset = NULL;
    const EsAlignment *alignment;
    gboolean is_quoted;

    if (sign == 0 || sign + 1 >= end)
        return fail(error,
                    _("Give an alignment, a station and an offset, as in Main @ 12+50 30 RT."));
    corner->alignment = take(self, sign);
    self->next++;
    station = take(self, self->next + 1);
    if (!es_parse_station(station, self->typing, self->unit, &corner->station, error))
        return FALSE;
    if (self->next == end)
        return TRUE;

    is_quoted = word_at(self, self->next)->quoted;
    offset = take(self, end);
    alignment = es_job_lookup_alignment(self->job, corner->alignment);
    if ((alignment && es_alignment_find_offset(alignment, offset, &corner->offset)) || is_quoted) {
        corner->named_offset = g_steal_pointer(&offset);
        return TRUE;
    }
    return es_parse_offset(offset, self->typing, self->unit, &corner->offset, error);
}

static gboolean
read_corner(Line *self, guint end, EsCorner *corner, GError **error)
{
    guint sign = find(self, 0, (const char *const[]){ "@", NULL });
    g_autofree char *text = NULL;

    if (sign < end)
        return read_station(self, sign, end, corner, error);
    text = take(self, end);
    if (word_at(self, 0)->quoted || es_job_has(self->job, ES_ITEM_POINT, text) ||
        !strpbrk(text, ",; ") || g_unichar_isalpha(g_utf8_get_char(text))) {
        corner->point = g_steal_pointer(&text);
        return TRUE;
    }
    return es_parse_coordinates(text, self->typing, self->unit, &corner->at.y, &corner->at.x,
                                error);
}

static gboolean
read_arc(Line *self, EsSide *side, GError **error)
{
    guint turn = find(self, self->next, es_turn_ids);

    if (turn == self->next || turn == self->words->len)
        return fail(error, _("An arc needs its radius and its turn, as in: arc 300 right."));
    if (!take_length(self, turn, &side->radius, error))
        return FALSE;
    side->turn = (EsTurn) match(self, self->next++, es_turn_ids);
    side->major = match(self, self->next, (const char *const[]){ "major", NULL }) == 0;
    self->next += side->major;
    return side->radius > 0 || fail(error, _("An arc’s radius must be more than 0."));
}

static gboolean
read_along(Line *self, EsSide *side, GError **error)
{
    side->alignment =
        self->next < self->words->len ? take(self, G_MAXUINT) : g_strdup(side->corner.alignment);
    return side->alignment || fail(error, _("Name the alignment to run along, as in: along Main."));
}

static gboolean
take_curvature(Line *self, double *curvature, GError **error)
{
    double radius = INFINITY;

    if (match(self, self->next, (const char *const[]){ "inf", NULL }) == 0)
        self->next++;
    else if (!take_length(self, self->next + 1, &radius, error))
        return FALSE;
    *curvature = 1 / radius;
    return TRUE;
}

static gboolean
read_element(Line *self, EsSide *side, GError **error)
{
    const EsCorner *corner = &side->corner;
    const EsPoint *point =
        corner->point ? es_point_set_lookup(es_job_get_points(self->job), corner->point) : NULL;
    int kind = match(self, self->next++, es_element_kind_ids);
    guint radii = kind < 0 ? 0 : es_element_count_radii((EsElementKind) kind);
    int turn = radii > 0 ? match(self, self->next + 2 + radii, es_turn_ids) : ES_TURN_LEFT;
    g_autofree char *direction = take(self, self->next + 1);
    double curvatures[2] = { 0, 0 };
    double azimuth;
    double length;

    if (kind < 0 || turn < 0)
        return fail(error, _("An element needs its kind, direction, length, radii and turn, as in: "
                             "element clothoid N56-24-09E 350 inf 954.93 right."));
    if (corner->alignment || (corner->point && !point))
        return fail(error, _("An element must start at a point of the job, or at coordinates."));
    if (!es_parse_direction(direction, self->typing, &azimuth, error) ||
        !take_length(self, self->next + 1, &length, error))
        return FALSE;
    for (guint i = 0; i < radii; i++) {
        if (!take_curvature(self, &curvatures[i], error))
            return FALSE;
        curvatures[i] *= turn == ES_TURN_LEFT ? 1 : -1;
    }
    self->next += radii > 0;
    side->element = (EsElementSpec){ (EsElementKind) kind,
                                     point ? point->at : corner->at,
                                     es_azimuth_to_heading(azimuth),
                                     length,
                                     curvatures[0],
                                     curvatures[radii == 2] };
    return TRUE;
}

static gboolean
read_side(Line *self, const char *text, EsSide *side, GError **error)
{
    guint end;
    g_autofree char *rest = NULL;

    if (!split(self, text, error))
        return FALSE;
    end = find(self, 1, es_side_kind_ids);
    if (!read_corner(self, end, &side->corner, error))
        return FALSE;
    if (end == self->words->len)
        return TRUE;

    side->kind = (EsSideKind) match(self, self->next++, es_side_kind_ids);
    if ((side->kind == ES_SIDE_ARC && !read_arc(self, side, error)) ||
        (side->kind == ES_SIDE_ALONG && !read_along(self, side, error)) ||
        (side->kind == ES_SIDE_ELEMENT && !read_element(self, side, error)))
        return FALSE;
    rest = take(self, G_MAXUINT);
    if (*rest) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_SYNTAX,
                    _("“%s” is not expected at the end of the line."), rest);
    }
    return *rest == '\0';
}

/* From each line of the design's own text to its side. */
static GHashTable *
index_sides(const EsParcelDesign *design, EsTyping typing, EsUnit unit)
{
    GHashTable *sides = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < design->sides->len; i++) {
        EsSide *side = &g_array_index(design->sides, EsSide, i);

        g_hash_table_insert(sides, es_side_to_text(side, typing, unit), side);
    }
    return sides;
}

gboolean
es_parcel_text_read(EsParcelDesign *design, const char *text, EsTyping typing, const EsJob *job,
                    guint *line, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) lines = g_strsplit(valid, "\n", -1);
    g_autoptr(GHashTable) unchanged = index_sides(design, typing, es_job_get_unit(job));
    g_autoptr(EsParcelDesign) read = es_parcel_design_new(NULL);
    GArray *old = design->sides;

    for (guint i = 0; lines[i]; i++) {
        const EsSide *known = g_hash_table_lookup(unchanged, g_strstrip(lines[i]));
        g_autoptr(GArray) words = g_array_new(FALSE, FALSE, sizeof(Word));
        Line reader = { job, typing, es_job_get_unit(job), words };

        g_array_set_clear_func(words, clear_word);
        if (*lines[i] == '\0')
            continue;
        es_parcel_design_add_side(read, known ? known : &(EsSide){ .kind = ES_SIDE_LINE });
        if (!known &&
            !read_side(&reader, lines[i], &g_array_index(read->sides, EsSide, read->sides->len - 1),
                       error)) {
            g_prefix_error(error, _("Line %u: "), i + 1);
            if (line)
                *line = i;
            return FALSE;
        }
    }
    design->sides = read->sides;
    read->sides = old;
    return TRUE;
}
