/* Reading sound JSON into structs, by the members of es-job-schema.h. */
#pragma once

#include "formats/job/es-file.h"
#include "formats/job/es-job-schema.h"
#include "formats/job/es-json.h"

typedef struct {
    const char *name; /* of the file */
    const char *start;
    EsJson json;
    GString *text; /* scratch */
    GError *error;
} EsRecordReader;

/* The line on which `place` is, from 1. */
guint es_record_reader_get_line(const EsRecordReader *self, const char *place);

/* Each of these returns FALSE when it has set the reader's error, which the first two always do. */

gboolean es_record_reader_fail(EsRecordReader *self, const char *place, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
gboolean es_record_reader_fail_limit(EsRecordReader *self, const char *key, guint limit);

/* Checks that the value of `key`, which comes next, starts with `opener`: a bracket or a quote. */
gboolean es_record_reader_expect(EsRecordReader *self, const char *key, char opener);
/* Reads the key of an object's next member, as its index among `members`. Refuses one that is
 * unknown or whose bit in `seen` is set, and sets that. */
gboolean es_record_reader_read_key(EsRecordReader *self, const EsMember *members, guint32 *seen,
                                   guint *index);
/* Reads an object, which is the value of `key` or one of its list. The caller frees the texts, also
 * after a failure. */
gboolean es_record_reader_read(EsRecordReader *self, const char *key, const EsMember *members,
                               gpointer record);
