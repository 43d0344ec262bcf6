/* Writes a job: one point, PI, leg, side or field a line, so that a diff shows what changed. */
#include "formats/job/es-job-file.h"
#include "formats/job/es-job-schema.h"
#include "formats/job/es-json.h"
#include "model/es-exact-number.h"

#include <glib/gi18n.h>

#define CHUNK (256 * 1024UL)

typedef struct {
    const EsJob *job;
    const EsProgress *progress;
    GOutputStream *stream; /* NULL to keep it all in `text` */
    GString *text;
    guint64 written;
    guint items_done;
    guint items;
    const char *too_long; /* the key of a list that is past its limit */
} Writer;

/* The depth of an object or array that is all on one line. */
#define INLINE G_MAXUINT

static void
break_line(Writer *self, guint depth)
{
    g_string_append_c(self->text, '\n');
    for (guint i = 0; i < depth; i++)
        g_string_append_len(self->text, "  ", 2);
}

static gboolean
is_just_opened(const Writer *self)
{
    char last = self->text->len > 0 ? self->text->str[self->text->len - 1] : '\0';

    return last == '{' || last == '[';
}

/* Starts the next member of the object or array that is at `depth`. */
static void
start_member(Writer *self, guint depth, const char *key)
{
    if (!is_just_opened(self))
        g_string_append(self->text, depth == INLINE ? ", " : ",");
    if (depth != INLINE)
        break_line(self, depth + 1);
    if (key) {
        es_json_append_string(self->text, key);
        g_string_append_len(self->text, ": ", 2);
    }
}

static void
close_with(Writer *self, guint depth, char closer)
{
    if (depth != INLINE && !is_just_opened(self))
        break_line(self, depth);
    g_string_append_c(self->text, closer);
}

/* JSON has no number for these, and a straight's radius is one. */
static void
write_number(Writer *self, double number)
{
    if (isfinite(number))
        es_exact_number_append(self->text, number);
    else
        es_json_append_string(self->text, isnan(number) ? "nan" : number > 0 ? "inf" : "-inf");
}

static gboolean
is_usual(const EsMember *member, gconstpointer value)
{
    switch (member->kind) {
    case ES_MEMBER_TEXT:
        return *(const char *const *) value == NULL;
    case ES_MEMBER_NUMBER:
        return isnan(member->usual) ? isnan(*(const double *) value)
                                    : *(const double *) value == member->usual;
    case ES_MEMBER_COUNT:
    case ES_MEMBER_FLAG:
    case ES_MEMBER_CHOICE:
        return *(const guint *) value == 0;
    case ES_MEMBER_LIST:
    case ES_MEMBER_ENTRIES:
        return (*(const GArray *const *) value)->len == 0;
    case ES_MEMBER_RECORD:
        break;
    }
    return TRUE;
}

static void write_record(Writer *self, const EsMember *members, gconstpointer record, guint depth);

static void
write_rows(Writer *self, const EsMember *member, GArray *rows, guint depth)
{
    gboolean is_list = member->kind == ES_MEMBER_LIST;

    if (rows->len > member->limit)
        self->too_long = member->key;
    g_string_append_c(self->text, is_list ? '[' : '{');
    for (guint i = 0; i < rows->len; i++) {
        gconstpointer row = rows->data + (gsize) i * g_array_get_element_size(rows);
        const EsEntry *entry = row;

        start_member(self, depth, is_list ? NULL : entry->key);
        if (is_list)
            write_record(self, member->members, row, INLINE);
        else
            es_json_append_string(self->text, entry->text);
    }
    close_with(self, depth, is_list ? ']' : '}');
}

static void
write_value(Writer *self, const EsMember *member, gconstpointer value, guint depth)
{
    switch (member->kind) {
    case ES_MEMBER_TEXT:
        es_json_append_string(self->text,
                              is_usual(member, value) ? "" : *(const char *const *) value);
        break;
    case ES_MEMBER_NUMBER:
        write_number(self, *(const double *) value);
        break;
    case ES_MEMBER_COUNT:
        write_number(self, *(const guint *) value);
        break;
    case ES_MEMBER_FLAG:
        g_string_append(self->text, *(const gboolean *) value ? "true" : "false");
        break;
    case ES_MEMBER_CHOICE:
        es_json_append_string(self->text, member->ids[*(const guint *) value]);
        break;
    case ES_MEMBER_RECORD:
        write_record(self, member->members, value, INLINE);
        break;
    case ES_MEMBER_LIST:
    case ES_MEMBER_ENTRIES:
        write_rows(self, member, *(GArray *const *) value, depth + 1);
        break;
    }
}

static void
write_record(Writer *self, const EsMember *members, gconstpointer record, guint depth)
{
    g_string_append_c(self->text, '{');
    for (const EsMember *member = members; member->key; member++) {
        gconstpointer value = (const char *) record + member->offset;

        if ((member->is_needed && member->is_needed(record)) || !is_usual(member, value)) {
            start_member(self, depth, member->key);
            write_value(self, member, value, depth);
        }
    }
    close_with(self, depth, '}');
}

static gconstpointer
get_record(const EsJob *job, EsItemKind kind, guint index)
{
    switch (kind) {
    case ES_ITEM_POINT:
        return es_point_set_get(es_job_get_points(job), index);
    case ES_ITEM_ALIGNMENT:
        return es_alignment_get_design(es_job_get_alignment(job, index));
    case ES_ITEM_PARCEL:
        return es_parcel_get_design(es_job_get_parcel(job, index));
    case ES_ITEM_CALCULATION:
        break;
    }
    return es_job_get_calculation(job, index);
}

/* Sends what there is so far. What could not be opened again is not saved. */
static gboolean
flush(Writer *self, GError **error)
{
    if (!self->stream)
        return TRUE;
    self->written += self->text->len;
    if (self->too_long) {
        g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_PAST_LIMIT,
                    _("The job has more “%s” than a job file can hold."), self->too_long);
        return FALSE;
    }
    if (self->written > ES_JOB_MAX_BYTES) {
        g_autofree char *most = g_format_size(ES_JOB_MAX_BYTES);

        g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_PAST_LIMIT,
                    _("The job is too large: a job file can be at most %s."), most);
        return FALSE;
    }
    if (!g_output_stream_write_all(self->stream, self->text->str, self->text->len, NULL,
                                   es_progress_get_cancellable(self->progress), error))
        return FALSE;
    g_string_truncate(self->text, 0);
    return es_progress_report(self->progress, (self->items_done + 1.0) / (self->items + 1.0),
                              error);
}

static gboolean
write_items(Writer *self, EsItemKind kind, GError **error)
{
    const EsItemList *list = &es_item_lists[kind];
    guint count = es_job_count(self->job, kind);

    if (count > list->limit)
        self->too_long = list->key;
    start_member(self, 0, list->key);
    g_string_append_c(self->text, '[');
    for (guint i = 0; i < count; i++) {
        gconstpointer record = get_record(self->job, kind, i);
        g_autofree char *cause =
            self->stream && kind == ES_ITEM_POINT ? es_job_schema_check_point(record) : NULL;

        if (cause) {
            g_set_error_literal(error, ES_FILE_ERROR, ES_FILE_ERROR_PAST_LIMIT, cause);
            return FALSE;
        }
        start_member(self, 1, NULL);
        write_record(self, list->members, record, kind == ES_ITEM_POINT ? INLINE : 2);
        self->items_done++;
        if (self->text->len >= CHUNK && !flush(self, error))
            return FALSE;
    }
    close_with(self, 1, ']');
    return TRUE;
}

static gboolean
write_job_cb(GOutputStream *stream, gpointer data, GError **error)
{
    Writer *self = data;
    const char *title[ES_TITLE_COUNT];

    self->stream = stream;
    for (EsTitleField field = 0; field < ES_TITLE_COUNT; field++)
        title[field] = es_job_get_title(self->job, field);
    for (EsItemKind kind = 0; kind < ES_ITEM_LIST_COUNT; kind++)
        self->items += es_job_count(self->job, kind);

    g_string_append_c(self->text, '{');
    start_member(self, 0, "format");
    es_json_append_string(self->text, ES_JOB_FORMAT);
    start_member(self, 0, "version");
    write_number(self, ES_JOB_VERSION);
    start_member(self, 0, "unit");
    es_json_append_string(self->text, es_unit_id(es_job_get_unit(self->job)));
    start_member(self, 0, "title");
    write_record(self, es_title_members, title, 1);
    for (EsItemKind kind = 0; kind < ES_ITEM_LIST_COUNT; kind++) {
        if (!write_items(self, kind, error))
            return FALSE;
    }
    close_with(self, 0, '}');
    g_string_append_c(self->text, '\n');
    return flush(self, error);
}

gboolean
es_job_file_save(const EsJob *job, GFile *file, const EsProgress *progress, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    Writer writer = { .job = job, .progress = progress, .text = text };

    return es_file_write(file, write_job_cb, &writer, es_progress_get_cancellable(progress), error);
}

GBytes *
es_job_file_to_bytes(const EsJob *job)
{
    Writer writer = { .job = job, .text = g_string_new(NULL) };

    write_job_cb(NULL, &writer, NULL);
    return g_string_free_to_bytes(writer.text);
}
