/* Writes a job, or some of it, for other programs.
 *
 * All of this may run on any thread, is atomic, and has the errors of formats/job/es-file.h.
 */
#pragma once

#include "formats/exchange/es-import.h"
#include "formats/exchange/es-selection.h"

typedef struct {
    EsFormat format;
    const EsSelection *selection; /* NULL for the whole job */
    const char *columns;          /* of a point file; NULL for PNEZD */
    gboolean header;              /* a point file starts with its columns' names */
} EsExportOptions;

/* ".easement", ".xml", ".csv" or ".dxf". */
const char *es_format_extension(EsFormat format);
/* By the extension, in either case; ".txt", ".asc" and ".pts" are point files too. */
gboolean es_format_from_file_name(const char *name, EsFormat *format);

/* What the format cannot hold is named in a warning. `report` may be NULL. */
gboolean es_export(const EsJob *job, GFile *file, const EsExportOptions *options, EsReport *report,
                   const EsProgress *progress, GError **error);
