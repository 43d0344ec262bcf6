/* A sheet: its fields, declared once, and one function that fills a worksheet. */
#pragma once

#include "model/es-job.h"

typedef struct EsWorksheet EsWorksheet;

typedef enum {
    ES_FIELD_LENGTH, /* also a pair of points, 12..15 */
    ES_FIELD_OFFSET, /* positive right; also a named offset of the alignment in `on` */
    ES_FIELD_ANGLE,
    ES_FIELD_DIRECTION, /* also a pair of points */
    ES_FIELD_STATION,   /* on the alignment in `on`, if there is one */
    ES_FIELD_COUNT,
    ES_FIELD_POINT, /* northing,easting or a name */
    ES_FIELD_CHOICE,
    ES_FIELD_ALIGNMENT,
    ES_FIELD_PARCEL,
    ES_FIELD_SPIRAL, /* a saved spiral sheet's name, or an alignment's nth spiral, as Main:2 */
    ES_FIELD_TEXT,   /* one line, which the sheet reads */
    ES_FIELD_LINES,  /* several lines, which the sheet reads */
} EsFieldKind;

typedef enum {
    ES_RANGE_ANY,
    ES_RANGE_POSITIVE,
    ES_RANGE_NOT_NEGATIVE,
} EsFieldRange;

typedef struct {
    const char *id;
    const char *label;
} EsChoice;

/* Labels and hints are marked with N_() and translated where they are shown. */
typedef struct {
    const char *key;
    const char *symbol; /* its name in formulas; NULL for the key */
    const char *label;
    const char *hint; /* may be NULL */
    EsFieldKind kind;
    EsFieldRange range;
    const char *example;        /* NULL leaves it out of the worked example */
    const char *metric_example; /* NULL for the same */
    const char *fallback;       /* the text that stands in when it is left empty */
    gboolean optional;          /* may be left empty with no fallback */
    const char *one_of;         /* fields with the same tag are alternatives, as D and R are */
    const char *with;           /* asked only along with the field of this key */
    const char *unless;         /* not asked when the field of this key is filled in */
    const char *supplied_by;    /* may be left empty when the field of this key is filled in */
    const char *on;             /* the key of an earlier alignment field */
    const EsChoice *choices;    /* ends in { NULL } */
} EsField;

typedef struct {
    const char *id;
    const char *code; /* "SC-1", or NULL */
    const char *title;
    const char *summary;
    const char *keywords; /* what users call it, parted by semicolons */
    const char *group;    /* its heading in the list of sheets */
    gboolean has_methods;
    const EsField *const *fields; /* ends in NULL */

    /* Called only when every field has been read. See es-worksheet-fill.h. */
    void (*fill)(EsWorksheet *worksheet);
    /* Optional: fits the worked example to `job`, or adds to `job` what the example needs. The
     * field of the key `decided`, unless that is NULL, must stay as it is. */
    void (*prepare)(EsJob *job, EsCalculation *calculation, const char *decided);
    /* Optional: sets the fields of `calculation` that move a handle to `to`. A handle that is
     * named after a point field needs none. */
    void (*drag)(const EsWorksheet *worksheet, const char *handle, EsVec to,
                 EsCalculation *calculation);
} EsSheet;

/* Every sheet, in the order shown, ending in NULL. */
const EsSheet *const *es_sheet_list(void);
const EsSheet *es_sheet_lookup(const char *id);
const EsField *es_sheet_lookup_field(const EsSheet *self, const char *key);

/* The symbol to print for a field; NULL where it has none, or only a word such as "every". */
const char *es_field_get_symbol(const EsField *self);

/* Whether a form should show `field`: it is the chosen alternative, and `with` and `unless` hold.
 */
gboolean es_sheet_asks(const EsSheet *self, const EsField *field, const EsCalculation *calculation);

/* The worked example. `job` is a copy that may be changed, and is the job to solve it in. */
EsCalculation *es_sheet_new_example(const EsSheet *self, EsJob *job);
/* The same, made to suit one field that is already decided, such as spiral = Main:2. */
EsCalculation *es_sheet_new_example_with(const EsSheet *self, EsJob *job, const char *key,
                                         const char *text);

/* Never fails: a worksheet says what it refused. The style's unit is taken from the job. */
EsWorksheet *es_sheet_solve(const EsSheet *self, const EsCalculation *calculation, const EsJob *job,
                            const EsStyle *style);

/* Moves a handle of `worksheet`'s figure to `to`, in its view's coordinates, by changing copies of
 * its calculation and its job: a point given by name moves in the job. */
void es_sheet_drag(const EsWorksheet *worksheet, const char *handle, EsVec to,
                   EsCalculation *calculation, EsJob *job);
