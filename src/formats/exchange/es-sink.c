#include "formats/exchange/es-sink.h"

#include <glib/gi18n.h>

#define BATCH_BYTES 65536

static gboolean
is_sound(EsSink *self, const char *name, const GArray *faults)
{
    if (faults->len > 0)
        es_report_warn(self->report, _("“%s” was left out, because it has a fault. %s"), name,
                       g_array_index(faults, EsFault, 0).message);
    return faults->len == 0;
}

void
es_sink_init(EsSink *self, const EsJob *job, const EsExportOptions *options, EsReport *report,
             const EsProgress *progress)
{
    *self = (EsSink){ .job = job,
                      .options = options,
                      .report = report,
                      .text = g_string_new(NULL),
                      .alignments = g_ptr_array_new(),
                      .parcels = g_ptr_array_new(),
                      .progress = progress };

    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignment *alignment = es_job_get_alignment(job, i);
        const char *name = es_alignment_get_name(alignment);

        if (es_selection_has(options->selection, ES_ITEM_ALIGNMENT, name) &&
            is_sound(self, name, es_alignment_get_faults(alignment)))
            g_ptr_array_add(self->alignments, (gpointer) alignment);
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        const EsParcel *parcel = es_job_get_parcel(job, i);
        const char *name = es_parcel_get_name(parcel);

        if (es_selection_has(options->selection, ES_ITEM_PARCEL, name) &&
            is_sound(self, name, es_parcel_get_faults(parcel)))
            g_ptr_array_add(self->parcels, (gpointer) parcel);
    }
}

void
es_sink_clear(EsSink *self)
{
    if (!self->job)
        return;
    g_string_free(self->text, TRUE);
    g_ptr_array_unref(self->alignments);
    g_ptr_array_unref(self->parcels);
    g_clear_error(&self->error);
}

guint
es_sink_count(const EsSink *self, EsItemKind kind)
{
    if (kind == ES_ITEM_ALIGNMENT)
        return self->alignments->len;
    if (kind == ES_ITEM_PARCEL)
        return self->parcels->len;
    return es_selection_count(self->options->selection, self->job, kind);
}

static void
flush(EsSink *self)
{
    guint all = es_sink_count(self, ES_ITEM_POINT) + self->alignments->len + self->parcels->len;

    if (!self->error &&
        es_progress_report(self->progress, (double) self->done / MAX(all, 1), &self->error))
        g_output_stream_write_all(self->stream, self->text->str, self->text->len, NULL,
                                  es_progress_get_cancellable(self->progress), &self->error);
    g_string_truncate(self->text, 0);
}

gboolean
es_sink_advance(EsSink *self)
{
    self->done++;
    if (self->text->len >= BATCH_BYTES)
        flush(self);
    return self->error == NULL;
}

gboolean
es_sink_finish(EsSink *self, GError **error)
{
    flush(self);
    if (!self->error)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&self->error));
    return FALSE;
}

void
es_sink_each_point(EsSink *self, EsSinkPointFunc func, gpointer data)
{
    const EsPointSet *points = es_job_get_points(self->job);

    for (guint i = 0; i < es_point_set_get_count(points) && !self->error; i++) {
        const EsPoint *point = es_point_set_get(points, i);

        if (es_selection_has(self->options->selection, ES_ITEM_POINT, point->name)) {
            func(self, point, data);
            es_sink_advance(self);
        }
    }
}

void
es_sink_warn_of_kind(EsSink *self, EsItemKind kind)
{
    g_autofree char *things = es_report_count_kind(kind, es_sink_count(self, kind));

    if (es_sink_count(self, kind) > 0)
        es_report_warn(self->report, _("Left out, because a %s file cannot hold them: %s."),
                       es_format_extension(self->options->format), things);
}

char *
es_sink_clean_text(EsSink *self, const char *text)
{
    GString *clean = g_string_sized_new(strlen(text));

    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        gboolean fits = c >= ' ' ? c != 0xfffe && c != 0xffff : c == '\t' || c == '\n' || c == '\r';

        g_string_append_unichar(clean, fits ? c : 0xfffd);
        if (!fits && !self->replaced) {
            es_report_warn(self->report, "%s",
                           _("Some text has control characters, which the file cannot hold. Each "
                             "was replaced by “\ufffd”."));
            self->replaced = TRUE;
        }
    }
    return g_string_free(clean, FALSE);
}
