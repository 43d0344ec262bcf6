/* Edits the job's title block as it is typed. The names in it are remembered for new jobs. */
#pragma once

#include "viewmodel/es-document.h"

#include <adwaita.h>

void es_title_dialog_present(GtkWindow *parent, EsDocument *document, EsPreferences *preferences);
