/* Reading a file's text in a test. */
#pragma once

#include "formats/exchange/es-import.h"

/* Fails the test if it is refused. A `size` of −1 runs to the zero byte; `columns` may be NULL. */
EsImport *es_test_import(const char *text, gssize size, const char *columns);
/* Fails unless it is refused, with the file's name and `cause` in the message. */
void es_test_assert_refused(const char *text, gssize size, const char *cause);
/* Fails unless there is a warning for each of `parts`, which bars divide, and no other. */
void es_test_assert_warnings(const EsReport *report, const char *parts);
/* "name N E Z description" for each point, with bars between. The caller frees it. */
char *es_test_list_points(const EsJob *job);
