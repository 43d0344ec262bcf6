#include "formats/job/es-record-reader.h"

#include "formats/job/es-bytes.h"

#include <glib/gi18n.h>
#include <string.h>

#define LONGEST_QUOTE 60

guint
es_record_reader_get_line(const EsRecordReader *self, const char *place)
{
    return (guint) es_count_bytes(self->start, (gsize) (place - self->start), '\n') + 1;
}

gboolean
es_record_reader_fail(EsRecordReader *self, const char *place, const char *format, ...)
{
    g_autofree char *cause = NULL;
    va_list arguments;

    va_start(arguments, format);
    cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(&self->error, ES_FILE_ERROR, ES_FILE_ERROR_DAMAGED,
                _("“%s” is damaged at line %u. %s"), self->name,
                es_record_reader_get_line(self, place), cause);
    return FALSE;
}

gboolean
es_record_reader_fail_limit(EsRecordReader *self, const char *key, guint limit)
{
    g_set_error(&self->error, ES_FILE_ERROR, ES_FILE_ERROR_PAST_LIMIT,
                _("“%s” has more “%s” than the %u that a job can hold."), self->name, key, limit);
    return FALSE;
}

/* The text that was last read, cut to a length that a message can show. */
static const char *
quote(EsRecordReader *self)
{
    if (g_utf8_strlen(self->text->str, 4L * (LONGEST_QUOTE + 1)) > LONGEST_QUOTE) {
        const char *end = g_utf8_offset_to_pointer(self->text->str, LONGEST_QUOTE);

        g_string_append(g_string_truncate(self->text, (gsize) (end - self->text->str)), "…");
    }
    return self->text->str;
}

gboolean
es_record_reader_expect(EsRecordReader *self, const char *key, char opener)
{
    if (es_json_peek(&self->json) == opener)
        return TRUE;
    return es_record_reader_fail(self, self->json.at,
                                 opener == '"'   ? _("“%s” should be text in quotes.")
                                 : opener == '[' ? _("“%s” should be a list in square brackets.")
                                                 : _("“%s” should have its values in braces."),
                                 key);
}

static gboolean
read_text(EsRecordReader *self, const char *key)
{
    if (!es_record_reader_expect(self, key, '"'))
        return FALSE;
    es_json_read_string(&self->json, self->text);
    return TRUE;
}

static gboolean
read_number(EsRecordReader *self, const char *key, double *number)
{
    static const char *const words[] = { "inf", "-inf", "nan", NULL };
    char first = es_json_peek(&self->json);

    if (first == '-' || g_ascii_isdigit(first)) {
        *number = es_json_read_number(&self->json);
        return isfinite(*number) ||
               es_record_reader_fail(self, self->json.at, _("“%s” is too large a number."), key);
    }
    if (first == '"' && read_text(self, key) && g_strv_contains(words, self->text->str)) {
        *number = g_ascii_strtod(self->text->str, NULL);
        return TRUE;
    }
    return es_record_reader_fail(self, self->json.at, _("“%s” should be a number, without quotes."),
                                 key);
}

static gboolean
read_count(EsRecordReader *self, const char *key, guint *count)
{
    double number = 0;

    if (!read_number(self, key, &number))
        return FALSE;
    if (!(number >= 0 && number <= G_MAXUINT && number == floor(number)))
        return es_record_reader_fail(self, self->json.at, _("“%s” should be a whole number."), key);
    *count = (guint) number;
    return TRUE;
}

static gboolean
read_flag(EsRecordReader *self, const char *key, gboolean *flag)
{
    char first = es_json_peek(&self->json);

    if (first != 't' && first != 'f')
        return es_record_reader_fail(self, self->json.at, _("“%s” should be true or false."), key);
    *flag = first == 't';
    es_json_skip(&self->json);
    return TRUE;
}

static gboolean
read_choice(EsRecordReader *self, const EsMember *member, guint *choice)
{
    g_autofree char *ids = NULL;

    if (!read_text(self, member->key))
        return FALSE;
    for (guint i = 0; member->ids[i]; i++) {
        if (strcmp(member->ids[i], self->text->str) == 0) {
            *choice = i;
            return TRUE;
        }
    }
    ids = g_strjoinv(", ", (char **) member->ids);
    return es_record_reader_fail(self, self->json.at, _("“%s” is “%s”, but should be one of: %s."),
                                 member->key, quote(self), ids);
}

static gboolean
read_list(EsRecordReader *self, const EsMember *member, GArray *rows)
{
    if (!es_record_reader_expect(self, member->key, '['))
        return FALSE;
    es_json_enter(&self->json);
    while (es_json_next(&self->json)) {
        gsize offset = (gsize) rows->len * g_array_get_element_size(rows);

        if (rows->len == member->limit)
            return es_record_reader_fail_limit(self, member->key, member->limit);
        /* A design's arrays clear their new rows. */
        g_array_set_size(rows, rows->len + 1);
        if (!es_record_reader_read(self, member->key, member->members, rows->data + offset))
            return FALSE;
    }
    return TRUE;
}

static gboolean
fail_twice(EsRecordReader *self)
{
    return es_record_reader_fail(self, self->json.at, _("“%s” is given twice."), quote(self));
}

static gboolean
read_entries(EsRecordReader *self, const EsMember *member, EsCalculation *calculation)
{
    if (!es_record_reader_expect(self, member->key, '{'))
        return FALSE;
    es_json_enter(&self->json);
    while (es_json_next(&self->json)) {
        g_autofree char *key = NULL;

        if (calculation->entries->len == member->limit)
            return es_record_reader_fail_limit(self, member->key, member->limit);
        es_json_read_key(&self->json, self->text);
        if (es_calculation_get(calculation, self->text->str))
            return fail_twice(self);
        key = g_strdup(self->text->str);
        if (!read_text(self, key))
            return FALSE;
        es_calculation_set(calculation, key, self->text->str);
    }
    return TRUE;
}

static gboolean
read_member(EsRecordReader *self, const EsMember *member, gpointer record)
{
    gpointer value = (char *) record + member->offset;

    switch (member->kind) {
    case ES_MEMBER_TEXT:
        if (!read_text(self, member->key))
            return FALSE;
        *(char **) value = g_strdup(self->text->str);
        return TRUE;
    case ES_MEMBER_NUMBER:
        return read_number(self, member->key, value);
    case ES_MEMBER_COUNT:
        return read_count(self, member->key, value);
    case ES_MEMBER_FLAG:
        return read_flag(self, member->key, value);
    case ES_MEMBER_CHOICE:
        return read_choice(self, member, value);
    case ES_MEMBER_RECORD:
        return es_record_reader_read(self, member->key, member->members, value);
    case ES_MEMBER_LIST:
        return read_list(self, member, *(GArray **) value);
    case ES_MEMBER_ENTRIES:
        break;
    }
    return read_entries(self, member, record);
}

gboolean
es_record_reader_read_key(EsRecordReader *self, const EsMember *members, guint32 *seen,
                          guint *index)
{
    guint i = 0;

    es_json_read_key(&self->json, self->text);
    while (members[i].key && strcmp(members[i].key, self->text->str) != 0)
        i++;
    *index = i;
    if (!members[i].key)
        return es_record_reader_fail(self, self->json.at, _("“%s” does not belong there."),
                                     quote(self));
    if (*seen & 1U << i)
        return fail_twice(self);
    *seen |= 1U << i;
    return TRUE;
}

gboolean
es_record_reader_read(EsRecordReader *self, const char *key, const EsMember *members,
                      gpointer record)
{
    const char *start = self->json.at;
    guint32 seen = 0;
    guint32 given = 0;
    guint i;

    if (!es_record_reader_expect(self, key, '{'))
        return FALSE;
    es_json_enter(&self->json);
    while (es_json_next(&self->json)) {
        if (!es_record_reader_read_key(self, members, &seen, &i))
            return FALSE;
        /* Scripts write null for what they do not have. */
        if (es_json_peek(&self->json) == 'n')
            es_json_skip(&self->json);
        else if (read_member(self, &members[i], record))
            given |= 1U << i;
        else
            return FALSE;
    }
    for (i = 0; members[i].key; i++) {
        if (given & 1U << i)
            continue;
        if (members[i].is_needed && members[i].is_needed(record))
            return es_record_reader_fail(self, start, _("“%s” is missing."), members[i].key);
        if (members[i].kind == ES_MEMBER_NUMBER)
            G_STRUCT_MEMBER(double, record, members[i].offset) = members[i].usual;
    }
    return TRUE;
}
