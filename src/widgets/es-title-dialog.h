/* Edits the job's title block as it is typed. Who computed it is remembered for new jobs. */
#pragma once

#include "viewmodel/es-document.h"

#include <adwaita.h>

void es_title_dialog_present(GtkWindow *parent, EsDocument *document, EsPreferences *preferences);
