/* An entry row for a point file's order of columns, with a menu of the usual ones. */
#pragma once

#include "widgets/es-entry-row.h"

/* A choice from the menu counts as "edited". */
EsEntryRow *es_columns_row_new(const char *columns);
/* `refusal` may be NULL. */
void es_columns_row_set_refusal(EsEntryRow *row, const char *refusal);
