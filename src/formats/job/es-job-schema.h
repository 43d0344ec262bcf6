/* Format 1 of the job file, declared once for the reader and the writer.
 *
 * A file that has been written must open for ever: change no key and no id here. A reader refuses a
 * key that it does not know, so anything added needs the next version number.
 */
#pragma once

#include "model/es-job.h"

#define ES_JOB_FORMAT "easement-job"
#define ES_JOB_VERSION 1

#define ES_JOB_MAX_BYTES ((guint64) 300 * 1000 * 1000)
#define ES_JOB_MAX_ENTRIES 1000 /* in one calculation */

typedef enum {
    ES_MEMBER_TEXT,    /* char *, NULL unless given */
    ES_MEMBER_NUMBER,  /* double, `usual` unless given */
    ES_MEMBER_COUNT,   /* guint */
    ES_MEMBER_FLAG,    /* gboolean */
    ES_MEMBER_CHOICE,  /* an enum, whose values index `ids` */
    ES_MEMBER_RECORD,  /* a struct of `members` */
    ES_MEMBER_LIST,    /* a GArray * of such structs, of at most `limit` */
    ES_MEMBER_ENTRIES, /* the entries of the EsCalculation that has this member */
} EsMemberKind;

/* A member of a struct, and its key in the file. An array of these ends in one with no key. */
typedef struct EsMember EsMember;
struct EsMember {
    const char *key;
    EsMemberKind kind;
    gsize offset;
    /* Whether `record` cannot do without it. If not, it is written only when it is not as usual. */
    gboolean (*is_needed)(gconstpointer record);
    double usual;
    const char *const *ids; /* ends in NULL */
    const EsMember *members;
    guint limit;
};

/* The file's list of one kind of item, whose members are those of an EsPoint, an EsAlignmentDesign,
 * an EsParcelDesign or an EsCalculation. */
typedef struct {
    const char *key;
    const EsMember *members;
    guint limit;
} EsItemList;

/* Indexed by EsItemKind, which is also the order in which they can be built. */
#define ES_ITEM_LIST_COUNT 4
extern const EsItemList es_item_lists[ES_ITEM_LIST_COUNT];

/* The members of an array of ES_TITLE_COUNT texts. */
extern const EsMember es_title_members[];

/* Why a point cannot be in a file, as a sentence that the caller frees; NULL if it can. */
char *es_job_schema_check_point(const EsPoint *point);
