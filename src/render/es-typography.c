#include "render/es-typography.h"

#include <string.h>

#define SUBSCRIPT_SCALE 0.76
#define SUBSCRIPT_DROP 0.16 /* of the em */
#define NO_OPERATOR G_MAXINT
/* Pango's time grows as the cube of a text's length when it has many bound ranges. */
#define MAX_BOUND_BYTES 600

static void
add_attribute(PangoAttrList *attributes, PangoAttribute *attribute, gsize start, gsize end)
{
    attribute->start_index = (guint) start;
    attribute->end_index = (guint) end;
    pango_attr_list_insert(attributes, attribute);
}

static gboolean
is_alphanumeric(const char *text)
{
    gunichar c = g_utf8_get_char(text);

    /* Raised digits are powers, and no part of a symbol. */
    return g_unichar_isalpha(c) || g_unichar_isdigit(c);
}

static gboolean
starts_subscript(const char *text, const char *at)
{
    return *at == '_' && at > text && at[-1] != ' ' && is_alphanumeric(at + 1);
}

char *
es_typography_lower_subscripts(const char *text, double size, PangoAttrList *attributes)
{
    GString *out = g_string_new(NULL);
    const char *at = text;

    while (*at != '\0') {
        gsize start = out->len;

        if (!starts_subscript(text, at)) {
            g_string_append_c(out, *at++);
            continue;
        }
        for (at++; is_alphanumeric(at) || starts_subscript(text, at); at = g_utf8_next_char(at))
            g_string_append_unichar(out, *at == '_' ? ',' : g_utf8_get_char(at));
        add_attribute(attributes, pango_attr_scale_new(SUBSCRIPT_SCALE), start, out->len);
        add_attribute(attributes,
                      pango_attr_rise_new(-pango_units_from_double(size * SUBSCRIPT_DROP)), start,
                      out->len);
    }
    return g_string_free(out, FALSE);
}

/* How tightly the text is bound at `at`, which follows a space. */
static int
rank_break(const char *at, int depth)
{
    if (at[-2] == ';' || g_str_has_prefix(at, "= "))
        return 3 * depth;
    if (g_str_has_prefix(at, "+ ") || g_str_has_prefix(at, "− "))
        return 3 * depth + 1;
    if (g_str_has_prefix(at, "× ") || g_str_has_prefix(at, "/ "))
        return 3 * depth + 2;
    return NO_OPERATOR;
}

/* The first of the weakest breaks strictly inside the range, or 0. */
static gsize
find_weakest_break(const char *formula, gsize start, gsize end)
{
    int weakest = NO_OPERATOR;
    int depth = 0;
    gsize found = 0;

    for (gsize i = start; i < end; i++) {
        if (i >= start + 2 && formula[i - 1] == ' ' && rank_break(formula + i, depth) < weakest) {
            weakest = rank_break(formula + i, depth);
            found = i;
        }
        depth += (formula[i] == '(') - (formula[i] == ')');
    }
    return found;
}

static void
bind_range(const char *formula, gsize start, gsize end, guint limit, PangoAttrList *attributes)
{
    while (g_utf8_strlen(formula + start, (gssize) (end - start)) > limit) {
        gsize split = find_weakest_break(formula, start, end);

        if (split == 0)
            return;
        bind_range(formula, start, split, limit, attributes);
        start = split;
    }
    /* Without its last space, or Pango would join it to the next term. */
    add_attribute(attributes, pango_attr_allow_breaks_new(FALSE), start,
                  end - (end > start && formula[end - 1] == ' '));
}

void
es_typography_bind_terms(const char *formula, guint limit, PangoAttrList *attributes)
{
    if (strlen(formula) <= MAX_BOUND_BYTES)
        bind_range(formula, 0, strlen(formula), limit, attributes);
}

/* Whether the space at `at` follows the N or S that opens a bearing. */
static gboolean
opens_bearing(const char *text, const char *at)
{
    return at > text && g_ascii_isupper(at[-1]) && (at - 1 == text || !g_ascii_isalnum(at[-2])) &&
           g_ascii_isdigit(at[1]);
}

/* Whether it lies between a number and such as E, LT or ft. */
static gboolean
closes_number(const char *text, const char *at)
{
    gboolean after_number = at > text && (g_ascii_isdigit(at[-1]) || at[-1] == '"');

    return after_number && g_ascii_isalpha(at[1]) &&
           (!is_alphanumeric(at + 2) || (g_ascii_isalpha(at[2]) && !is_alphanumeric(at + 3)));
}

char *
es_typography_bind_numbers(const char *text)
{
    GString *out = g_string_new(NULL);

    for (const char *at = text; *at != '\0'; at++) {
        if (*at == ' ' && (opens_bearing(text, at) || closes_number(text, at)))
            g_string_append(out, "\u00a0");
        else
            g_string_append_c(out, *at);
    }
    return g_string_free(out, FALSE);
}
