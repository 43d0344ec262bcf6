/* What the user is told after an import or an export, in translated sentences of plain text. */
#pragma once

#include "model/es-job.h"

/* The warnings stop at this many, and one more sentence counts the rest. */
#define ES_REPORT_LIMIT 200

typedef struct {
    GPtrArray *notes;    /* of text: what the program has no use for, such as surfaces */
    GPtrArray *warnings; /* of text: what was left out, changed or is in doubt, and why */
    guint warning_count; /* those past the limit too */
} EsReport;

EsReport *es_report_new(void);
void es_report_free(EsReport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsReport, es_report_free)

/* `self` may be NULL. */
void es_report_note(EsReport *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
void es_report_warn(EsReport *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* "120 points, 2 alignments, 1 parcel", or "nothing". The caller frees it. */
char *es_report_count_items(const EsJob *job);
/* "120 points". */
char *es_report_count_kind(EsItemKind kind, guint count);
