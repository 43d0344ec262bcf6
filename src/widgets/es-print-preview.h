/* A book's pages as they will print, from where they can be printed or saved as PDF. */
#pragma once

#include "viewmodel/es-book-order.h"

#include <adwaita.h>

#define ES_TYPE_PRINT_PREVIEW (es_print_preview_get_type())
G_DECLARE_FINAL_TYPE(EsPrintPreview, es_print_preview, ES, PRINT_PREVIEW, AdwWindow)

/* The order's book has been made. */
void es_print_preview_present(GtkWindow *parent, EsBookOrder *order);
