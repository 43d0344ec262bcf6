/* Worksheets for the renderer's tests, filled by the test itself. */
#pragma once

#include "sheets/es-worksheet-fill.h"

/* A solved worksheet with the one given, Ls = `length`, and nothing else; the test fills it. */
EsWorksheet *es_test_sheet_solve(const EsJob *job, const char *length);
/* A worksheet in feet with a main view and `n_insets` insets. The main view has a line from the
 * origin to `end`, which is the handle "end", and its dimension, of the key "length". */
EsWorksheet *es_test_sheet_with_line(EsVec end, guint n_insets);
/* The worked example of one of the program's sheets. */
EsWorksheet *es_test_sheet_example(const EsSheet *sheet, EsUnit unit, EsMethod method);
