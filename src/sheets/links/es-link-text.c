#include "sheets/links/es-link-text.h"

#include "model/es-names.h"

#include <string.h>

typedef struct {
    const EsWorksheet *worksheet;
    const EsJob *job;
    EsItemKind kind;
    const char *from;
    const char *to;
} Renaming;

static gboolean
is_in_word(const char *place)
{
    return g_unichar_isalnum(g_utf8_get_char_validated(place, -1)) || *place == '_';
}

/* Whether nothing but white space stands from `start` up to `end`. */
static gboolean
is_blank(const char *start, const char *end)
{
    return start + strspn(start, " \t\r\n") >= end;
}

static gboolean
is_in_pair(const char *text, const char *start, const char *end)
{
    return g_str_has_prefix(end, "..") || (start - text >= 2 && g_str_has_prefix(start - 2, ".."));
}

static char *
replace_part(const char *text, const char *start, const char *end, const char *by)
{
    return g_strdup_printf("%.*s%s%s", (int) (start - text), text, by, end);
}

/* Only its sheet knows whether the 12 in a field of several lines is a point or a distance. So the
 * sheet is asked: it is solved with a twin of the thing named in that place, and uses it or not. */
static gboolean
is_read_as_name(const Renaming *self, const EsEntry *entry, const char *start, const char *end)
{
    g_autoptr(EsJob) job = es_job_copy(self->job);
    g_autoptr(EsCalculation) trial = es_calculation_copy(self->worksheet->calculation);
    g_autofree char *twin = g_strdup_printf("twin%08x", g_random_int());
    g_autofree char *text = replace_part(entry->text, start, end, twin);
    g_autoptr(EsWorksheet) worksheet = NULL;

    if (self->kind == ES_ITEM_POINT) {
        EsPoint point = *es_point_set_lookup(es_job_get_points(job), self->from);

        point.name = twin;
        es_job_put_point(job, &point);
    } else if (self->kind == ES_ITEM_ALIGNMENT) {
        EsAlignmentDesign *design = es_alignment_design_copy(
            es_alignment_get_design(es_job_lookup_alignment(job, self->from)));

        es_text_replace(&design->name, twin);
        es_job_put_alignment(job, design);
    }
    es_calculation_set(trial, entry->key, text);
    worksheet = es_sheet_solve(self->worksheet->sheet, trial, job, &self->worksheet->style);
    return es_worksheet_uses(worksheet, self->kind, twin);
}

/* A name, with or without a spiral's number. Where an alignment and a calculation have one name, it
 * means the alignment. */
static gboolean
is_spiral_source(const Renaming *self, const char *text, const char *start, const char *end)
{
    g_autofree char *whole = g_strstrip(g_strdup(text));
    gboolean is_numbered = is_blank(text, start) && end == strrchr(text, ':') &&
                           !es_job_has(self->job, ES_ITEM_CALCULATION, whole);
    gboolean is_alignment = es_job_has(self->job, ES_ITEM_ALIGNMENT, self->from);

    return self->kind == (is_alignment ? ES_ITEM_ALIGNMENT : ES_ITEM_CALCULATION) &&
           (is_numbered || g_str_equal(whole, self->from));
}

/* Whether the name, which stands in the entry from `start` up to `end`, means the thing there. */
static gboolean
names_it(const Renaming *self, const EsField *field, const EsEntry *entry, const char *start,
         const char *end)
{
    const char *text = entry->text;
    const char *text_end = end + strlen(end);
    const char *dots = strstr(text, "..");
    gboolean is_whole = is_blank(text, start) && is_blank(end, text_end);

    switch (field->kind) {
    case ES_FIELD_POINT:
        return self->kind == ES_ITEM_POINT && is_whole;
    case ES_FIELD_ALIGNMENT:
        return self->kind == ES_ITEM_ALIGNMENT && is_whole;
    case ES_FIELD_PARCEL:
        return self->kind == ES_ITEM_PARCEL && is_whole;
    case ES_FIELD_LENGTH:
    case ES_FIELD_DIRECTION:
        return self->kind == ES_ITEM_POINT && dots &&
               (start < dots ? end <= dots && is_blank(text, start) && is_blank(end, dots)
                             : is_blank(dots + 2, start) && is_blank(end, text_end));
    case ES_FIELD_SPIRAL:
        return is_spiral_source(self, text, start, end);
    case ES_FIELD_TEXT:
    case ES_FIELD_LINES:
        if (is_in_word(end) || (start > text && is_in_word(g_utf8_find_prev_char(text, start))))
            return FALSE;
        /* A sheet that refuses stops reading, but a pair cannot be anything else. */
        if (self->worksheet->refused && self->kind == ES_ITEM_POINT && is_in_pair(text, start, end))
            return TRUE;
        return es_worksheet_uses(self->worksheet, self->kind, self->from) &&
               is_read_as_name(self, entry, start, end);
    default:
        return FALSE;
    }
}

/* NULL where the entry does not name it. */
static char *
rename_in_entry(const Renaming *self, const EsField *field, const EsEntry *entry)
{
    g_autoptr(GString) renamed = g_string_new(NULL);
    gsize length = strlen(self->from);
    const char *copied = entry->text;

    for (const char *at = entry->text; length > 0 && (at = strstr(at, self->from));) {
        if (names_it(self, field, entry, at, at + length)) {
            g_string_append_len(renamed, copied, at - copied);
            g_string_append(renamed, self->to);
            copied = at += length;
        } else {
            at++;
        }
    }
    return copied > entry->text ? g_strconcat(renamed->str, copied, NULL) : NULL;
}

EsCalculation *
es_link_text_rename(const EsWorksheet *worksheet, const EsJob *job, EsItemKind kind,
                    const char *from, const char *to)
{
    const Renaming renaming = { worksheet, job, kind, from, to };
    const GArray *entries = worksheet->calculation->entries;
    EsCalculation *copy = NULL;

    for (guint i = 0; i < entries->len; i++) {
        const EsEntry *entry = &g_array_index(entries, EsEntry, i);
        const EsField *field = es_sheet_lookup_field(worksheet->sheet, entry->key);
        g_autofree char *text = field ? rename_in_entry(&renaming, field, entry) : NULL;

        if (text && !copy)
            copy = es_calculation_copy(worksheet->calculation);
        if (text)
            es_calculation_set(copy, entry->key, text);
    }
    return copy;
}
