/* Asks what of a job to export and in which format, then writes it and shows any warnings. */
#pragma once

#include "render/plan/es-plan.h"

#include <adwaita.h>

#define ES_TYPE_EXPORT_DIALOG (es_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(EsExportDialog, es_export_dialog, ES, EXPORT_DIALOG, AdwWindow)

/* Over the window that holds `parent`. `name` is the file's name to offer, with no suffix. `focus`,
 * which may be NULL, is what a selection starts from. The dialog destroys itself when done. */
EsExportDialog *es_export_dialog_present(GtkWidget *parent, const EsJob *job, const char *name,
                                         const EsPlanFocus *focus);
/* The same for a job that only carries a sheet's points, all of which are written. */
EsExportDialog *es_export_dialog_present_points(GtkWidget *parent, const EsJob *points,
                                                const char *name);
/* What choosing a file does. */
void es_export_dialog_write(EsExportDialog *self, GFile *file);
