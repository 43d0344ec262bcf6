/* Solves sheets from one line of text, such as "inverse|from=0,0|to=3,4". */
#pragma once

#include "sheets/es-worksheet.h"

typedef struct {
    const char *input;
    const char *key;
    double value;
    double tolerance;
} EsTestResult;

/* `key` is the refused field's, or NULL for words of a warning. */
typedef struct {
    const char *input;
    const char *key;
    const char *says;
} EsTestMessage;

/* A part unit=m makes the job metric. */
EsWorksheet *es_test_solve_unchecked(const char *input);
/* Asserts too that every check passed. */
EsWorksheet *es_test_solve(const char *input);
/* Asserts that there is such a result. */
double es_test_get(const EsWorksheet *worksheet, const char *key);
/* The point that is offered for storing under `key`, or NULL. */
const EsVec *es_test_find_point(const EsWorksheet *worksheet, const char *key);

/* Asserts that each step's numbers, printed to many decimals, give its value. */
void es_test_steps_follow(const EsWorksheet *worksheet);

void es_test_results(const EsTestResult *cases, gsize count);
void es_test_messages(const EsTestMessage *cases, gsize count);
