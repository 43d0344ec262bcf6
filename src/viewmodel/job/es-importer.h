/* The course of one import: preview, reading on another thread, review, and one undo step.
 *
 * The job changes only in es_importer_accept().
 *
 * Signal "changed": the stage, or what it shows, is another than before.
 */
#pragma once

#include "formats/exchange/es-import.h"
#include "viewmodel/es-document.h"

#define ES_TYPE_IMPORTER (es_importer_get_type())
G_DECLARE_FINAL_TYPE(EsImporter, es_importer, ES, IMPORTER, GObject)

typedef enum {
    ES_IMPORT_PREVIEWING, /* of a point file only */
    ES_IMPORT_READING,
    ES_IMPORT_REVIEWING,
    ES_IMPORT_REFUSED,
} EsImportStage;

/* Any file but a point file is read at once. */
EsImporter *es_importer_new(EsDocument *document, GFile *file);

EsImportStage es_importer_get_stage(EsImporter *self);
/* Why the file was refused, or in the preview why the order of columns was; else NULL. */
const char *es_importer_get_refusal(EsImporter *self);

/* Borrowed until the next change. */
const EsImport *es_importer_get_preview(EsImporter *self);
/* What the rows in the preview come to; the caller frees it. */
char *es_importer_describe_preview(EsImporter *self);
void es_importer_set_columns(EsImporter *self, const char *columns);
/* A point file does not say; until told it is taken to be in the job's. */
void es_importer_set_unit(EsImporter *self, EsUnit unit);
/* From the preview on to reading, and from the review of a point file back again. */
void es_importer_read(EsImporter *self);
gboolean es_importer_can_go_back(EsImporter *self);
void es_importer_go_back(EsImporter *self);

/* From 0 to 1, while it reads. */
double es_importer_get_fraction(EsImporter *self);
void es_importer_cancel(EsImporter *self);

typedef struct {
    char *contents;    /* "120 points, 2 alignments" */
    char *unit;        /* what happens about the unit, or NULL if nothing does */
    gboolean converts; /* and `unit` tells the shift */
    gboolean empty;    /* there is nothing to import */
    EsReport *report;
} EsImportReview;

/* Borrowed until the next change. */
const EsImportReview *es_importer_get_review(EsImporter *self);
/* FALSE for a file that was read with nothing to tell but what it holds. */
gboolean es_importer_needs_review(EsImporter *self);
/* From the review. On failure the stage is ES_IMPORT_REFUSED. */
gboolean es_importer_accept(EsImporter *self);
