/* The warnings and notes of an import or an export. */
#pragma once

#include "formats/exchange/es-report.h"

#include <gtk/gtk.h>

/* It keeps nothing of `report`, and is empty if that is. */
GtkWidget *es_report_view_new(const EsReport *report);
