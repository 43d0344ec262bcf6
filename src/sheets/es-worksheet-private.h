/* What the files that make a worksheet share among themselves. */
#pragma once

#include "sheets/es-worksheet-fill.h"

typedef struct {
    EsQuantity quantity;
    double value;
    int extra_decimals; /* so that a given keeps the digits that were typed */
} EsSymbol;

struct EsWorkings {
    GHashTable *symbols; /* name → EsSymbol */
    GPtrArray *scratch;  /* of text */
    GPtrArray *pieces;   /* of EsGiven, from es_given_read() */
    char *prefix;        /* of the current section's keys */
    char *unbounded;     /* the name of the first step with no finite value */
};

EsWorksheet *es_worksheet_new(const EsSheet *sheet, const EsCalculation *calculation,
                              const EsJob *job, const EsStyle *style);
/* Reads the fields and fills the worksheet, with no comparison and no record figures. */
EsWorksheet *es_worksheet_work(const EsSheet *sheet, const EsCalculation *calculation,
                               const EsJob *job, const EsStyle *style);
/* Works the same sheet again, for a changed copy of its calculation. */
EsWorksheet *es_worksheet_rework(const EsWorksheet *self, const EsCalculation *calculation);

/* The given of this key, added if there is none. */
EsGiven *es_worksheet_ensure_given(EsWorksheet *self, const char *key);
void es_worksheet_set_symbol(EsWorksheet *self, const char *name, EsSymbol symbol);

/* Reads every field that is asked, and refuses those that are wrong, missing or unknown. */
void es_worksheet_read_fields(EsWorksheet *self);
/* Fills in `given` from `text`, by the kind and range of its field. */
gboolean es_given_parse(EsGiven *given, EsWorksheet *worksheet, const char *text, GError **error);
/* The symbol for a given that is a number; FALSE for any other. */
gboolean es_given_as_symbol(const EsGiven *given, const EsStyle *style, EsSymbol *symbol);

/* A short name for a result that tells it from the others; scratch text. */
const char *es_result_describe(EsWorksheet *self, const EsResult *result);
/* `other` is the same calculation by the other method. */
void es_worksheet_compare_methods(EsWorksheet *self, const EsWorksheet *other);
/* `other` may be NULL. */
void es_worksheet_hold_records(EsWorksheet *self, const EsWorksheet *other);

void es_given_free(EsGiven *self);
void es_step_free(EsStep *self);
EsSection *es_section_new(const char *title);
