/* Solving sheets on the alignments of roads.easement. */
#pragma once

#include "sheets/es-worksheet.h"

const EsJob *es_test_get_roads(void);

/* `input` is a sheet's id and its entries, parted by bars: "locate|alignment=Main|station=1+00".
 * The entry method=adot sets the method. */
EsCalculation *es_test_new_calculation(const char *input);
/* Fails the test if a check does. */
EsWorksheet *es_test_solve_in(const EsJob *job, const EsCalculation *calculation);
G_GNUC_PRINTF(1, 2) EsWorksheet *es_test_solve(const char *format, ...);

/* Fails the test if there is no such result. */
double es_test_get(const EsWorksheet *worksheet, const char *key);
guint es_test_count(const EsWorksheet *worksheet, const char *list);

/* `expected` holds pairs such as "N=12.5 E=7", where "points.#" is the length of a list. */
typedef struct {
    const char *input;
    const char *expected;
    double tolerance;
} EsTestCase;

void es_test_assert_results(const EsWorksheet *worksheet, const char *expected, double tolerance);
void es_test_cases(const EsTestCase *cases, gsize count);

/* The refusal of the field `key`, or with no key some warning, holds `says`. */
typedef struct {
    const char *input;
    const char *key;
    const char *says;
} EsTestMessage;

void es_test_messages(const EsTestMessage *cases, gsize count);
