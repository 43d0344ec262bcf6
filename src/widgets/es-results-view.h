/* The open sheet's warnings, results, tables, points and checks, as one list.
 *
 * Signal "pointed" (const char *key): the pointer or the keyboard is on that result, or on none.
 */
#pragma once

#include "viewmodel/es-results.h"
#include "viewmodel/es-table-model.h"

#include <adwaita.h>

#define ES_TYPE_RESULTS_VIEW (es_results_view_get_type())
G_DECLARE_FINAL_TYPE(EsResultsView, es_results_view, ES, RESULTS_VIEW, AdwBin)

GtkWidget *es_results_view_new(EsOpenSheet *sheet, EsTableModel *table);

/* Borrowed. */
EsResults *es_results_view_get_results(EsResultsView *self);
/* Goes to the sheet's points; where one is the answer, asks for the name to store it by. */
void es_results_view_offer_points(EsResultsView *self);
/* Gives the keyboard to the first result. */
void es_results_view_take_focus(EsResultsView *self);
