/* The open sheet: its form and results, beside its answer, figure and table. */
#pragma once

#include "viewmodel/es-open-sheet.h"

#include <adwaita.h>

#define ES_TYPE_SHEET_PAGE (es_sheet_page_get_type())
G_DECLARE_FINAL_TYPE(EsSheetPage, es_sheet_page, ES, SHEET_PAGE, AdwBin)

GtkWidget *es_sheet_page_new(EsOpenSheet *sheet, EsPreferences *preferences);

gboolean es_sheet_page_get_true_scale(EsSheetPage *self);
/* Gives the keyboard to the form. */
void es_sheet_page_take_focus(EsSheetPage *self);
