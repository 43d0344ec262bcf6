/* What the writers of all formats share: the things to write, and the text on its way to the file.
 */
#pragma once

#include "formats/exchange/es-export.h"

typedef struct {
    const EsJob *job;
    const EsExportOptions *options;
    EsReport *report;
    GString *text;         /* append to this; it is emptied after each thing */
    GPtrArray *alignments; /* of EsAlignment: those that are selected and have no fault */
    GPtrArray *parcels;    /* of EsParcel, likewise */

    GOutputStream *stream;
    const EsProgress *progress;
    guint done;
    gboolean replaced;
    GError *error; /* once set, nothing more is written */
} EsSink;

void es_sink_init(EsSink *self, const EsJob *job, const EsExportOptions *options, EsReport *report,
                  const EsProgress *progress);
void es_sink_clear(EsSink *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsSink, es_sink_clear)

guint es_sink_count(const EsSink *self, EsItemKind kind);
/* Counts one thing as written. FALSE after a failure, or when cancelled. */
gboolean es_sink_advance(EsSink *self);
gboolean es_sink_finish(EsSink *self, GError **error);

typedef void (*EsSinkPointFunc)(EsSink *sink, const EsPoint *point, gpointer data);

/* Visits the selected points in order, and advances after each. */
void es_sink_each_point(EsSink *self, EsSinkPointFunc func, gpointer data);

/* Warns that the format cannot hold the selected things of a kind, if there are any. */
void es_sink_warn_of_kind(EsSink *self, EsItemKind kind);

/* `text` with U+FFFD for each character that neither XML nor DXF can hold, which gives one warning
 * for the file. Tabs and line breaks stay. The caller frees it. */
char *es_sink_clean_text(EsSink *self, const char *text);
