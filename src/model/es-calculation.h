/* A calculation: which sheet, by which method, and the text typed in each field.
 *
 * Change only one that no job holds yet.
 */
#pragma once

#include "notation/es-notation.h"

typedef enum {
    ES_METHOD_EXACT,
    ES_METHOD_ADOT,
} EsMethod;

/* "exact" or "adot". */
const char *es_method_id(EsMethod method);
gboolean es_method_from_id(const char *id, EsMethod *method);

typedef struct {
    char *key;
    char *text;
} EsEntry;

typedef struct {
    char *name; /* NULL outside a job */
    char *sheet;
    EsMethod method;
    EsTyping typing;
    GArray *entries; /* of EsEntry, in the order they were first set */
} EsCalculation;

EsCalculation *es_calculation_new(const char *sheet);
EsCalculation *es_calculation_copy(const EsCalculation *self);
EsCalculation *es_calculation_ref(const EsCalculation *self);
void es_calculation_unref(EsCalculation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsCalculation, es_calculation_unref)

void es_calculation_set_name(EsCalculation *self, const char *name);
/* NULL where there is no such entry. */
const char *es_calculation_get(const EsCalculation *self, const char *key);
/* NULL removes the entry. An empty text keeps it, which is how an alternative stays chosen. */
void es_calculation_set(EsCalculation *self, const char *key, const char *text);
