/* Brings a LandXML or point file into the job, as one undo step. */
#pragma once

#include "viewmodel/es-document.h"

#include <adwaita.h>

#define ES_TYPE_IMPORT_DIALOG (es_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(EsImportDialog, es_import_dialog, ES, IMPORT_DIALOG, AdwWindow)

/* Reads `file` off the main thread and shows what it holds, or why it is refused. The job changes
 * only when the user agrees; then the dialog emits "imported". It destroys itself when done. */
EsImportDialog *es_import_dialog_present(GtkWindow *parent, EsDocument *document, GFile *file);
