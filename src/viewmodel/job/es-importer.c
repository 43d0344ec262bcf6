#include "viewmodel/job/es-importer.h"

#include "formats/exchange/es-merge.h"
#include "formats/exchange/es-unit-change.h"
#include "notation/es-format.h"
#include "viewmodel/es-signal.h"
#include "viewmodel/es-task.h"

#include <glib/gi18n.h>

/* Of the progress bar; merging has the rest. */
#define READING_SHARE 0.8

/* All that the working thread touches. */
typedef struct {
    GFile *file;
    EsImportOptions options;
    EsStyle style;
    EsJob *base;
    EsJob *merged;
    EsImportReview review;
} Work;

struct _EsImporter {
    GObject parent_instance;

    EsDocument *document;
    EsImportStage stage;
    char *refusal;
    char *columns;
    EsImport *preview;
    EsTask *task;
    Work work;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE(EsImporter, es_importer, G_TYPE_OBJECT)

static void
clear_results(Work *work)
{
    g_clear_pointer(&work->base, es_job_unref);
    g_clear_pointer(&work->merged, es_job_unref);
    g_clear_pointer(&work->review.contents, g_free);
    g_clear_pointer(&work->review.unit, g_free);
    g_clear_pointer(&work->review.report, es_report_free);
}

static void
enter(EsImporter *self, EsImportStage stage, const GError *error)
{
    self->stage = stage;
    g_free(self->refusal);
    self->refusal = error != NULL ? g_strdup(error->message) : NULL;
    g_signal_emit(self, changed_signal, 0);
}

static gboolean
is_empty(const EsJob *job)
{
    for (EsItemKind kind = ES_ITEM_POINT; kind <= ES_ITEM_CALCULATION; kind++)
        if (es_job_count(job, kind) > 0)
            return FALSE;
    return TRUE;
}

static gboolean
rename_cb(gpointer links, EsJob *job, EsItemKind kind, const char *from, const char *to,
          GError **error)
{
    return es_links_rename(links, job, kind, from, to, error);
}

static void
report_reading_cb(double share, gpointer task)
{
    es_task_report(READING_SHARE * share, task);
}

static void
report_merging_cb(double share, gpointer task)
{
    es_task_report(READING_SHARE + (1 - READING_SHARE) * share, task);
}

/* An empty job has no numbers to keep, so it takes the file's unit and nothing is converted. */
static void
settle_unit(Work *work, EsJob *into, const EsJob *from)
{
    EsUnit unit = es_job_get_unit(from);

    work->review.converts = unit != es_job_get_unit(into) && !is_empty(into);
    if (work->review.converts) {
        work->review.unit = es_unit_change_describe(from, es_job_get_unit(into));
    } else if (unit != es_job_get_unit(into)) {
        work->review.unit = g_strdup_printf(
            _("The job is empty, so it will take the file’s unit, %s."), es_unit_name(unit));
        es_job_set_unit(into, unit);
    }
}

static gboolean
read_cb(EsTask *task, gpointer data, GError **error)
{
    Work *work = data;
    EsProgress progress = { es_task_get_cancellable(task), report_reading_cb, task };
    g_autoptr(EsImport) import = es_import_read(work->file, &work->options, &progress, error);
    g_autoptr(EsJob) into = es_job_copy(work->base);
    g_autoptr(EsLinks) links = es_links_new(&work->style);

    if (import == NULL)
        return FALSE;

    settle_unit(work, into, import->job);
    work->review.contents = es_report_count_items(import->job);
    work->review.empty = is_empty(import->job);
    work->review.report = import->report;
    import->report = es_report_new();
    progress.func = report_merging_cb;
    work->merged =
        es_merge(into, import->job, rename_cb, links, work->review.report, &progress, error);
    return work->merged != NULL && es_links_settle(links, work->merged, error);
}

static void
read_finished_cb(GObject *task, GAsyncResult *result, gpointer data)
{
    g_autoptr(EsImporter) self = data;
    g_autoptr(GError) error = NULL;

    if (es_task_finish(ES_TASK(task), result, &error))
        g_cancellable_set_error_if_cancelled(es_task_get_cancellable(ES_TASK(task)), &error);
    enter(self, error == NULL ? ES_IMPORT_REVIEWING : ES_IMPORT_REFUSED, error);
}

void
es_importer_read(EsImporter *self)
{
    g_return_if_fail(self->stage != ES_IMPORT_READING);

    clear_results(&self->work);
    self->work.base = es_job_ref(es_document_get_job(self->document));
    self->work.style = *es_document_get_style(self->document);
    g_clear_object(&self->task);
    self->task = es_task_new();
    es_task_start(self->task, read_cb, &self->work, read_finished_cb, g_object_ref(self));
    enter(self, ES_IMPORT_READING, NULL);
}

static void
preview(EsImporter *self)
{
    g_autoptr(GError) error = NULL;

    g_clear_pointer(&self->preview, es_import_free);
    self->preview = es_import_preview(self->work.file, &self->work.options, &error);
    if (self->preview == NULL)
        enter(self, ES_IMPORT_REFUSED, error);
    else if (self->preview->format == ES_FORMAT_POINTS)
        enter(self, ES_IMPORT_PREVIEWING, NULL);
    else
        es_importer_read(self);
}

static void
es_importer_finalize(GObject *object)
{
    EsImporter *self = ES_IMPORTER(object);

    clear_results(&self->work);
    g_object_unref(self->work.file);
    g_object_unref(self->document);
    g_clear_object(&self->task);
    g_clear_pointer(&self->preview, es_import_free);
    g_free(self->refusal);
    g_free(self->columns);
    G_OBJECT_CLASS(es_importer_parent_class)->finalize(object);
}

static void
es_importer_class_init(EsImporterClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_importer_finalize;
    changed_signal = es_signal_new("changed", klass);
}

static void
es_importer_init(EsImporter *self)
{
}

EsImporter *
es_importer_new(EsDocument *document, GFile *file)
{
    EsImporter *self = g_object_new(ES_TYPE_IMPORTER, NULL);

    self->document = g_object_ref(document);
    self->work.file = g_object_ref(file);
    self->work.options.unit = es_job_get_unit(es_document_get_job(document));
    preview(self);
    return self;
}

EsImportStage
es_importer_get_stage(EsImporter *self)
{
    return self->stage;
}

const char *
es_importer_get_refusal(EsImporter *self)
{
    return self->refusal;
}

const EsImport *
es_importer_get_preview(EsImporter *self)
{
    return self->preview;
}

char *
es_importer_describe_preview(EsImporter *self)
{
    const EsPointSet *points = es_job_get_points(self->preview->job);
    const EsStyle *style = es_document_get_style(self->document);

    if (es_point_set_get_count(points) == 0)
        return g_strdup(_("In this order of columns, none of these rows is a point."));

    const EsPoint *first = es_point_set_get(points, 0);
    g_autofree char *northing = es_format_length(first->at.y, style);
    g_autofree char *easting = es_format_length(first->at.x, style);
    return g_strdup_printf(_("The first point is %s, at northing %s and easting %s."), first->name,
                           northing, easting);
}

void
es_importer_set_columns(EsImporter *self, const char *columns)
{
    g_autofree char *letters = g_strstrip(g_ascii_strup(columns, -1));
    g_autoptr(GError) error = NULL;

    g_return_if_fail(self->stage == ES_IMPORT_PREVIEWING);

    if (!es_columns_check(letters, &error)) {
        enter(self, ES_IMPORT_PREVIEWING, error);
        return;
    }
    g_free(self->columns);
    self->work.options.columns = self->columns = g_steal_pointer(&letters);
    preview(self);
}

void
es_importer_set_unit(EsImporter *self, EsUnit unit)
{
    g_return_if_fail(self->stage == ES_IMPORT_PREVIEWING);

    self->work.options.unit = unit;
}

gboolean
es_importer_can_go_back(EsImporter *self)
{
    return self->stage > ES_IMPORT_READING && self->preview != NULL &&
           self->preview->format == ES_FORMAT_POINTS;
}

void
es_importer_go_back(EsImporter *self)
{
    g_return_if_fail(es_importer_can_go_back(self));

    enter(self, ES_IMPORT_PREVIEWING, NULL);
}

double
es_importer_get_fraction(EsImporter *self)
{
    return self->task != NULL ? es_task_get_fraction(self->task) : 0;
}

void
es_importer_cancel(EsImporter *self)
{
    if (self->task != NULL)
        g_cancellable_cancel(es_task_get_cancellable(self->task));
}

const EsImportReview *
es_importer_get_review(EsImporter *self)
{
    return &self->work.review;
}

gboolean
es_importer_needs_review(EsImporter *self)
{
    const EsImportReview *review = &self->work.review;

    if (review->unit != NULL || review->report->warnings->len > 0)
        return TRUE;
    return self->preview->format != ES_FORMAT_POINTS &&
           (review->empty || review->report->notes->len > 0);
}

gboolean
es_importer_accept(EsImporter *self)
{
    g_autoptr(GError) error = NULL;

    g_return_val_if_fail(self->stage == ES_IMPORT_REVIEWING, FALSE);

    if (es_document_get_job(self->document) != self->work.base)
        g_set_error_literal(&error, G_IO_ERROR, G_IO_ERROR_FAILED,
                            _("The job changed while the file was read. Import it again."));
    else if (es_document_commit(self->document, self->work.merged, _("Import"), NULL, &error))
        return TRUE;
    enter(self, ES_IMPORT_REFUSED, error);
    return FALSE;
}
