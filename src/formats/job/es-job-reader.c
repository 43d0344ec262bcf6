/* Reads a job in two passes. The first checks that the file is whole and of this version, which is
 * quick; the second builds the job. The order of keys never matters. */
#include "formats/job/es-job-file.h"
#include "formats/job/es-json-skim.h"
#include "formats/job/es-record-reader.h"

#include <glib/gi18n.h>
#include <string.h>

/* Points between two reports of progress. Anything else reports for each. */
#define STRIDE 4096
/* How far into a file that starts wrongly the format's name is looked for. */
#define HEAD_SIZE 1000
#define LONGEST_QUOTE 20

typedef enum {
    PART_FORMAT = ES_ITEM_LIST_COUNT,
    PART_VERSION,
    PART_UNIT,
    PART_TITLE,
    PART_COUNT,
} Part;

typedef struct {
    EsRecordReader records;
    const EsProgress *progress;
    const char *parts[PART_COUNT]; /* where the value of each of the file's own keys starts */
    GError *stray;                 /* about the first of its keys that is unknown or repeated */
    EsJob *job;
    EsPointSet *points;
} Reader;

/* Always FALSE. */
G_GNUC_PRINTF(3, 4)
static gboolean
refuse(Reader *self, EsFileError code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    self->records.error = g_error_new_valist(ES_FILE_ERROR, (int) code, format, arguments);
    va_end(arguments);
    return FALSE;
}

static gboolean
refuse_kind(Reader *self)
{
    return refuse(self, ES_FILE_ERROR_WRONG_KIND, _("“%s” is not an Easement job."),
                  self->records.name);
}

/* Quotes what stands at the fault, as far as that is plain text. */
static gboolean
refuse_malformed(EsRecordReader *records, const char *at)
{
    int length = 0;

    while (length < LONGEST_QUOTE && at + length < records->json.end && g_ascii_isprint(at[length]))
        length++;
    if (length == 0)
        return es_record_reader_fail(records, at, "%s", _("A character there is not JSON."));
    return es_record_reader_fail(records, at, _("It is not JSON where it reads “%.*s”."), length,
                                 at);
}

/* The limit of the list called `key` that is among `members` or within them; 0 for none. */
static guint
find_limit(const EsMember *members, const char *key)
{
    guint limit = 0;

    for (; members && members->key && limit == 0; members++)
        limit = g_str_equal(members->key, key) ? members->limit : find_limit(members->members, key);
    return limit;
}

static void
check_count_cb(EsJson key, guint depth, gsize count, gpointer data)
{
    EsRecordReader *records = &((Reader *) data)->records;
    EsJson unchecked = key;

    if (es_json_skip(&unchecked) != ES_JSON_SOUND)
        return;
    es_json_read_string(&key, records->text);
    for (guint i = 0; i < ES_ITEM_LIST_COUNT && !records->error; i++) {
        const EsItemList *list = &es_item_lists[i];
        const char *name = records->text->str;
        guint limit = depth > 2                      ? find_limit(list->members, name)
                      : g_str_equal(list->key, name) ? list->limit
                                                     : 0;

        if (limit > 0 && count > limit)
            es_record_reader_fail_limit(records, name, limit);
    }
}

static gboolean
check_whole(Reader *self)
{
    EsRecordReader *records = &self->records;
    EsJson json = records->json;
    char first = es_json_peek(&json);
    EsJsonState state;

    if (json.at == json.end)
        return refuse(self, ES_FILE_ERROR_EMPTY, _("“%s” is empty."), records->name);
    if (first != '{' &&
        g_strstr_len(json.at, MIN(json.end - json.at, HEAD_SIZE), "\"" ES_JOB_FORMAT "\""))
        return refuse_malformed(records, json.at);
    if (first != '{')
        return refuse_kind(self);
    state = es_json_skim(&json, &(EsJsonCounter){ ES_JOB_MAX_ENTRIES, check_count_cb, self });
    if (records->error)
        return FALSE;
    if (state == ES_JSON_SOUND)
        state = es_json_skip(&json);
    es_json_peek(&json);

    if (state == ES_JSON_CUT_OFF)
        return refuse(self, ES_FILE_ERROR_DAMAGED,
                      _("“%s” is cut off: it stops at line %u, before the end of the job."),
                      records->name, es_record_reader_get_line(records, json.at));
    if (state == ES_JSON_TOO_DEEP)
        return refuse(self, ES_FILE_ERROR_PAST_LIMIT,
                      _("“%s” is nested more than %d deep at line %u, as no job is."),
                      records->name, ES_JSON_MAX_DEPTH,
                      es_record_reader_get_line(records, json.at));
    if (state == ES_JSON_NOT_UTF8)
        return es_record_reader_fail(records, json.at, "%s",
                                     _("Its text is not UTF-8. Save the file again as UTF-8."));
    if (state != ES_JSON_SOUND)
        return refuse_malformed(records, json.at);
    return json.at == json.end ||
           es_record_reader_fail(records, json.at, "%s", _("More follows the end of the job."));
}

static void
find_parts(Reader *self)
{
    EsRecordReader *records = &self->records;
    EsMember keys[PART_COUNT + 1] = {
        [PART_FORMAT] = { "format" },
        [PART_VERSION] = { "version" },
        [PART_UNIT] = { "unit" },
        [PART_TITLE] = { "title" },
    };
    guint32 seen = 0;
    guint index;

    for (guint i = 0; i < ES_ITEM_LIST_COUNT; i++)
        keys[i].key = es_item_lists[i].key;
    es_json_enter(&records->json);
    for (guint count = 0; count < 100 && es_json_next(&records->json); count++) {
        /* A strange key is told of last, since another kind of file or version explains it. */
        if (es_record_reader_read_key(records, keys, &seen, &index))
            self->parts[index] = records->json.at;
        else if (!self->stray)
            self->stray = g_steal_pointer(&records->error);
        g_clear_error(&records->error);
        es_json_skip(&records->json);
    }
}

/* Goes to a part, and gives its first byte; 0 if the file does not have it. */
static char
go_to(Reader *self, guint part)
{
    if (!self->parts[part])
        return '\0';
    self->records.json.at = self->parts[part];
    return es_json_peek(&self->records.json);
}

static const char *
read_text_part(Reader *self, Part part)
{
    if (go_to(self, part) != '"')
        return "";
    es_json_read_string(&self->records.json, self->records.text);
    return self->records.text->str;
}

static gboolean
read_head(Reader *self)
{
    EsRecordReader *records = &self->records;
    double version = 0;
    EsUnit unit;

    if (strcmp(read_text_part(self, PART_FORMAT), ES_JOB_FORMAT) != 0)
        return refuse_kind(self);
    if (g_ascii_isdigit(go_to(self, PART_VERSION)))
        version = es_json_read_number(&records->json);
    if (version < 1 || version > G_MAXINT || version != floor(version))
        return es_record_reader_fail(records, records->json.at, _("“%s” should be a whole number."),
                                     "version");
    if (version > ES_JOB_VERSION)
        return refuse(self, ES_FILE_ERROR_NEWER,
                      _("“%s” was saved by a newer Easement, in format %d. This one reads up to "
                        "format %d. Update Easement to open it."),
                      records->name, (int) version, ES_JOB_VERSION);
    if (self->stray) {
        records->error = g_steal_pointer(&self->stray);
        return FALSE;
    }
    if (!es_unit_from_id(read_text_part(self, PART_UNIT), &unit))
        return es_record_reader_fail(records, records->json.at, "%s",
                                     _("“unit” should be ft, usft or m."));
    self->job = es_job_new(unit);
    return TRUE;
}

static gboolean
read_title(Reader *self)
{
    char *title[ES_TITLE_COUNT] = { NULL };
    gboolean done = !go_to(self, PART_TITLE) ||
                    es_record_reader_read(&self->records, "title", es_title_members, title);

    for (EsTitleField field = 0; field < ES_TITLE_COUNT; field++) {
        es_job_set_title(self->job, field, title[field]);
        g_free(title[field]);
    }
    return done;
}

/* Reads one item into `record`, whose name will be at `name`. */
static gboolean
read_record(Reader *self, EsItemKind kind, gpointer record, const char *const *name)
{
    const EsItemList *list = &es_item_lists[kind];
    const char *start = self->records.json.at;

    if (!es_record_reader_read(&self->records, list->key, list->members, record))
        return FALSE;
    if (kind == ES_ITEM_POINT ? es_point_set_lookup(self->points, *name) != NULL
                              : es_job_has(self->job, kind, *name))
        return es_record_reader_fail(&self->records, start,
                                     _("The name “%s” comes twice among the “%s”."), *name,
                                     list->key);
    return TRUE;
}

static gboolean
read_point(Reader *self)
{
    const char *start = self->records.json.at;
    EsPoint point = { NULL };
    gboolean done = read_record(self, ES_ITEM_POINT, &point, &point.name);
    g_autofree char *cause = done ? es_job_schema_check_point(&point) : NULL;

    if (cause)
        done = es_record_reader_fail(&self->records, start, "%s", cause);
    if (done)
        es_point_set_put(self->points, &point);
    g_free((char *) point.name);
    g_free((char *) point.description);
    g_free((char *) point.source);
    g_free((char *) point.result);
    return done;
}

static gboolean
read_alignment(Reader *self)
{
    g_autoptr(EsAlignmentDesign) design = es_alignment_design_new(NULL);

    if (!read_record(self, ES_ITEM_ALIGNMENT, design, (const char **) &design->name))
        return FALSE;
    es_job_put_alignment(self->job, g_steal_pointer(&design));
    return TRUE;
}

static gboolean
read_parcel(Reader *self)
{
    g_autoptr(EsParcelDesign) design = es_parcel_design_new(NULL);

    if (!read_record(self, ES_ITEM_PARCEL, design, (const char **) &design->name))
        return FALSE;
    es_job_put_parcel(self->job, g_steal_pointer(&design));
    return TRUE;
}

static gboolean
read_calculation(Reader *self)
{
    g_autoptr(EsCalculation) calculation = es_calculation_new(NULL);

    if (!read_record(self, ES_ITEM_CALCULATION, calculation, (const char **) &calculation->name))
        return FALSE;
    es_job_put_calculation(self->job, calculation);
    return TRUE;
}

static gboolean
read_items(Reader *self, EsItemKind kind, gboolean (*read_item)(Reader *self))
{
    const EsItemList *list = &es_item_lists[kind];
    EsRecordReader *records = &self->records;
    double size = (double) (records->json.end - records->start);

    if (!go_to(self, kind))
        return TRUE;
    if (!es_record_reader_expect(records, list->key, '['))
        return FALSE;
    es_json_enter(&records->json);
    for (guint count = 0; es_json_next(&records->json); count++) {
        double share = (double) (records->json.at - records->start) / size;

        if (count == list->limit)
            return es_record_reader_fail_limit(records, list->key, list->limit);
        if ((kind != ES_ITEM_POINT || count % STRIDE == 0) &&
            !es_progress_report(self->progress, share, &records->error))
            return FALSE;
        if (!read_item(self))
            return FALSE;
    }
    return TRUE;
}

static gboolean
read_job(Reader *self)
{
    if (!check_whole(self))
        return FALSE;
    find_parts(self);
    if (!read_head(self) || !read_title(self) || !read_items(self, ES_ITEM_POINT, read_point))
        return FALSE;
    es_job_set_points(self->job, self->points);
    return read_items(self, ES_ITEM_ALIGNMENT, read_alignment) &&
           read_items(self, ES_ITEM_PARCEL, read_parcel) &&
           read_items(self, ES_ITEM_CALCULATION, read_calculation) &&
           es_progress_report(self->progress, 1, &self->records.error);
}

/* An editor may have saved the file with a byte-order mark, or as UTF-16. */
static GBytes *
decode(GBytes *bytes)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    char *converted = NULL;

    if (size >= 3 && memcmp(data, "\xEF\xBB\xBF", 3) == 0)
        return g_bytes_new_from_bytes(bytes, 3, size - 3);
    if (size >= 2 && (memcmp(data, "\xFF\xFE", 2) == 0 || memcmp(data, "\xFE\xFF", 2) == 0))
        converted = g_convert(data, (gssize) size, "UTF-8", "UTF-16", NULL, &size, NULL);
    return converted ? g_bytes_new_take(converted, size) : g_bytes_ref(bytes);
}

EsJob *
es_job_file_parse(GBytes *bytes, const char *name, const EsProgress *progress, GError **error)
{
    g_autoptr(GBytes) decoded = decode(bytes);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(EsPointSet) points = es_point_set_new();
    gsize size = g_bytes_get_size(decoded);
    const char *data = size > 0 ? g_bytes_get_data(decoded, NULL) : "";
    Reader reader = { { name, data, { data, data + size }, text }, progress, .points = points };

    if (!read_job(&reader)) {
        g_propagate_error(error, reader.records.error);
        g_clear_pointer(&reader.job, es_job_unref);
    }
    g_clear_error(&reader.stray);
    return reader.job;
}

EsJob *
es_job_file_load(GFile *file, const EsProgress *progress, GError **error)
{
    g_autoptr(GBytes) bytes =
        es_file_read(file, ES_JOB_MAX_BYTES, es_progress_get_cancellable(progress), error);
    g_autofree char *name = es_file_display_name(file);

    return bytes ? es_job_file_parse(bytes, name, progress, error) : NULL;
}
