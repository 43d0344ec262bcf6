/* A worksheet: all that a solved sheet has to say, already translated and formatted.
 *
 * The form, the canvas, the page, the text and the JSON are views of it, and only read it.
 */
#pragma once

#include "sheets/es-figure.h"
#include "sheets/es-quantity.h"
#include "sheets/es-sheet.h"

/* Before a result's key, the key of a plan's figure for it. */
#define ES_RECORD_PREFIX "record."

/* How one field's text was read, or why it was refused. */
typedef struct {
    const EsField *field; /* NULL for a record figure or a key that the sheet does not have */
    char *key;
    char *text;        /* as read, with its unit; NULL if it could not be */
    char *refusal;     /* the cause and what would do, or NULL */
    gboolean fallback; /* it was left empty */
    double value;      /* a number, or the index of a choice */
    guint region;      /* of a station */
    double distance;   /* of a station along its alignment */
    EsVec point;
    const char *name; /* a point's name in the job, or NULL */
} EsGiven;

typedef struct {
    char *key; /* its dotted path in the results, or NULL for a step on the way */
    char *symbol;
    char *name;
    char *formula; /* NULL for a value that is only stated */
    char *numbers; /* the formula with the numbers in; NULL where it is not arithmetic */
    EsQuantity quantity;
    double value;
    char *text; /* the value as shown, without its unit */
} EsStep;

typedef struct {
    char *key; /* its name in the results, or NULL */
    char *heading;
    EsQuantity quantity;
} EsColumn;

typedef struct {
    double value; /* NAN for text or an empty cell */
    char *text;
} EsCell;

typedef struct {
    char *key; /* the list that its rows make in the results, or NULL */
    char *title;
    GArray *columns; /* of EsColumn */
    GArray *cells;   /* of EsCell, row by row */
} EsTable;

/* Shown in this order: title, note, steps, tables. */
typedef struct {
    char *title;
    char *note; /* prose, or NULL; may be long, as a description is */
    char *gist; /* the note without what only explains the working, or NULL */
    GPtrArray *steps;
    GPtrArray *tables;
} EsSection;

/* The same number by a second route. */
typedef struct {
    char *name;
    EsStep *route;  /* the second route, as a step */
    char *expected; /* the first route's value, as shown */
    double misclosure;
    char *misclosure_text; /* with its unit */
    char *tolerance_text;
    gboolean passed;
} EsCheck;

/* A point among the results, which can be stored in the job. */
typedef struct {
    char *key; /* "points.0" for the results points.0.N and points.0.E */
    char *label;
    EsVec at;
} EsResultPoint;

/* Whether it is the one that the user picked from the others, which it repeats. */
static inline gboolean
es_result_point_is_picked(const EsResultPoint *self)
{
    return g_str_equal(self->key, "picked");
}

/* Something of the job that the worksheet was computed from. */
typedef struct {
    EsItemKind kind;
    char *name;
} EsUse;

typedef struct EsWorkings EsWorkings;

struct EsWorksheet {
    const EsSheet *sheet;
    EsCalculation *calculation;
    EsJob *job;
    EsStyle style;

    GPtrArray *givens; /* of EsGiven, in the order of the fields */
    GArray *uses;      /* of EsUse */
    /* When refused, some given has a refusal, and of all below only the views may be shown, which
     * are then empty or show where the fault lies. */
    gboolean refused;

    char *answer;        /* the outcome in one line, or NULL */
    GPtrArray *sections; /* of EsSection */
    GPtrArray *checks;   /* of EsCheck */
    GPtrArray *warnings; /* of text */
    GPtrArray *views;    /* of EsView */
    GArray *points;      /* of EsResultPoint */
    GPtrArray *lists;    /* of text: the keys of results that are lists, even if empty */
    EsTable *comparison; /* the two methods side by side with their difference, or NULL */
    EsTable *records;    /* record figures against the results, or NULL */

    EsWorkings *workings; /* private */
};

EsWorksheet *es_worksheet_ref(const EsWorksheet *self);
void es_worksheet_unref(EsWorksheet *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsWorksheet, es_worksheet_unref)

gboolean es_worksheet_uses(const EsWorksheet *self, EsItemKind kind, const char *name);

/* Each is borrowed, and NULL where there is none. */
const EsGiven *es_worksheet_lookup_given(const EsWorksheet *self, const char *key);
const EsGiven *es_worksheet_find_refused(const EsWorksheet *self);
const EsStep *es_worksheet_lookup_result(const EsWorksheet *self, const char *key);

typedef struct {
    char *key; /* its whole dotted path */
    EsQuantity quantity;
    double value;             /* NAN for text */
    const char *text;         /* as shown */
    const EsSection *section; /* where it stands */
    const EsStep *step;       /* NULL for a table's cell */
} EsResult;

/* Of EsResult: each step and each filled cell that has a key, in order. It borrows from `self`. */
GArray *es_worksheet_list_results(const EsWorksheet *self);

/* The calculation's name, else the sheet's title; borrowed. */
const char *es_worksheet_get_title(const EsWorksheet *self);
/* The method in words, or NULL for a sheet that has only one. */
const char *es_worksheet_describe_method(const EsWorksheet *self);

typedef struct {
    const char *symbol;
    const char *meaning;
} EsDefinition;

/* Of EsDefinition: each symbol once, in order of first use. Its strings are borrowed. */
GArray *es_worksheet_list_symbols(const EsWorksheet *self);

/* The sections' tables, in order. It borrows from `self`. */
GPtrArray *es_worksheet_list_tables(const EsWorksheet *self);

EsTable *es_table_new(const char *key, const char *title);
void es_table_free(EsTable *self);
guint es_table_count_rows(const EsTable *self);
const EsCell *es_table_get_cell(const EsTable *self, guint row, guint column);
