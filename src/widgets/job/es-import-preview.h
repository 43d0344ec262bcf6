/* A point file's first rows, with the choice of its order of columns and of its unit. */
#pragma once

#include "viewmodel/job/es-importer.h"

#include <gtk/gtk.h>

#define ES_TYPE_IMPORT_PREVIEW (es_import_preview_get_type())
G_DECLARE_FINAL_TYPE(EsImportPreview, es_import_preview, ES, IMPORT_PREVIEW, GtkBox)

/* `importer` must be at its preview. */
GtkWidget *es_import_preview_new(EsImporter *importer, EsUnit unit);
