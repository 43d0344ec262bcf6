/* Reads a job, LandXML or point file into a job of its own; es-merge.h adds that to another.
 *
 * All of this may run on any thread. Errors are those of formats/job/es-file.h.
 */
#pragma once

#include "formats/exchange/es-columns.h"
#include "formats/exchange/es-report.h"
#include "formats/job/es-file.h"

typedef enum {
    ES_FORMAT_JOB,
    ES_FORMAT_LANDXML,
    ES_FORMAT_POINTS,
    ES_FORMAT_DXF, /* written only */
} EsFormat;

typedef struct {
    EsUnit unit;          /* of a file that does not state its own */
    const char *columns;  /* of a point file; NULL to go by its header, or else PNEZD */
    gboolean header_wins; /* `columns` is only for a file that has no header */
    /* Where set, a point file's points go to this in order, with the names that they have there,
     * and not into the job. */
    EsPointFunc each_point;
    gpointer each_point_data;
} EsImportOptions;

#define ES_PREVIEW_ROWS 50

typedef struct {
    char *name; /* the file's, without its folder */
    EsFormat format;
    EsJob *job;           /* in the file's unit; stored results have yet to be settled */
    gboolean states_unit; /* FALSE where the unit was taken from the options */
    EsReport *report;

    /* Of a point file only. */
    char *columns; /* the order that was used */
    gboolean has_header;
    const char *encoding; /* "UTF-8", "UTF-16" or "Windows-1252" */
    GPtrArray *rows;      /* of GStrv: the cells of the header and of the first rows */
} EsImport;

void es_import_free(EsImport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsImport, es_import_free)

/* The format is told from the contents. A point file with no point in it is refused. */
EsImport *es_import_read(GFile *file, const EsImportOptions *options, const EsProgress *progress,
                         GError **error);

/* The same from memory; `name` stands for the file in messages. */
EsImport *es_import_parse(GBytes *bytes, const char *name, const EsImportOptions *options,
                          const EsProgress *progress, GError **error);

/* Quick enough for the main thread, whatever the file's size. It gives the name and the format;
 * for a point file it also reads the first ES_PREVIEW_ROWS rows, and does not refuse an order of
 * columns that gives no point. For other formats the job is empty. */
EsImport *es_import_preview(GFile *file, const EsImportOptions *options, GError **error);
