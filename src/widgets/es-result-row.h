/* One line of the results, of whatever kind the line is at the moment.
 *
 * A step or a check opens to show its working, with a place for the plan's figure.
 */
#pragma once

#include "viewmodel/es-results.h"

#include <adwaita.h>

#define ES_TYPE_RESULT_ROW (es_result_row_get_type())
G_DECLARE_FINAL_TYPE(EsResultRow, es_result_row, ES, RESULT_ROW, GtkListBoxRow)

GtkWidget *es_result_row_new(EsOpenSheet *sheet, EsResults *results, EsLine *line);

/* Borrowed. */
const EsLineText *es_result_row_get_text(EsResultRow *self);
void es_result_row_toggle(EsResultRow *self);
