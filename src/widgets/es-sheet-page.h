/* The open sheet: its form and results, beside its answer, figure and table. */
#pragma once

#include "viewmodel/es-open-sheet.h"

#include <adwaita.h>

#define ES_TYPE_SHEET_PAGE (es_sheet_page_get_type())
G_DECLARE_FINAL_TYPE(EsSheetPage, es_sheet_page, ES, SHEET_PAGE, AdwBin)

/* Grabbing the focus gives it to the form. */
GtkWidget *es_sheet_page_new(EsOpenSheet *sheet, EsPreferences *preferences);

gboolean es_sheet_page_get_true_scale(EsSheetPage *self);
