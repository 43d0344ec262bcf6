/* The row of a form that edits one field of the open sheet. */
#pragma once

#include "viewmodel/es-open-sheet.h"
#include "widgets/es-entry-row.h"

EsEntryRow *es_field_row_new(EsOpenSheet *sheet, const EsField *field);
/* Shows the field's text, and how it was read. */
void es_field_row_update(EsEntryRow *row);
