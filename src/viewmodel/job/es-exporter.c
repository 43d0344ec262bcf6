#include "viewmodel/job/es-exporter.h"

#include "viewmodel/es-signal.h"

#include <glib/gi18n.h>

struct _EsExporter {
    GObject parent_instance;

    EsJob *job;
    GArray *selected; /* of guint: the points that were */
    GArray *items;
    gboolean whole_job;
    EsFormat format;
    char *columns;
    gboolean header;
    char *refusal;

    GFile *file;
    EsReport *report;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE(EsExporter, es_exporter, G_TYPE_OBJECT)

static void
clear_item(gpointer data)
{
    EsExportItem *item = data;

    g_free(item->name);
    g_free(item->title);
}

static void
es_exporter_finalize(GObject *object)
{
    EsExporter *self = ES_EXPORTER(object);

    es_job_unref(self->job);
    g_array_unref(self->selected);
    g_array_unref(self->items);
    g_free(self->columns);
    g_free(self->refusal);
    g_clear_object(&self->file);
    g_clear_pointer(&self->report, es_report_free);
    G_OBJECT_CLASS(es_exporter_parent_class)->finalize(object);
}

static void
es_exporter_class_init(EsExporterClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_exporter_finalize;
    changed_signal = es_signal_new("changed", klass);
}

static void
es_exporter_init(EsExporter *self)
{
    self->selected = g_array_new(FALSE, FALSE, sizeof(guint));
    self->items = g_array_new(FALSE, FALSE, sizeof(EsExportItem));
    g_array_set_clear_func(self->items, clear_item);
    self->whole_job = TRUE;
    self->columns = g_strdup(ES_COLUMNS_DEFAULT);
}

static void
list_points(EsExporter *self)
{
    guint all = es_job_count(self->job, ES_ITEM_POINT);
    guint some = self->selected->len;

    if (some > 0) {
        EsExportItem item = {
            .title =
                g_strdup_printf(ngettext("%u selected point", "%u selected points", some), some),
            .ticked = TRUE,
        };

        g_array_append_val(self->items, item);
    }
    if (all > 0) {
        EsExportItem item = { .title = g_strdup_printf(_("All points (%u)"), all),
                              .all_points = TRUE };

        g_array_append_val(self->items, item);
    }
}

static void
list_item(EsExporter *self, EsItemKind kind, const char *name, const EsPlanFocus *focus)
{
    EsExportItem item = {
        .kind = kind,
        .name = g_strdup(name),
        .title = g_strdup_printf(kind == ES_ITEM_PARCEL ? _("Parcel %s") : _("Alignment %s"), name),
        .ticked = focus != NULL && focus->kind == kind && g_strcmp0(focus->name, name) == 0,
    };

    g_array_append_val(self->items, item);
}

EsExporter *
es_exporter_new(const EsJob *job, const EsPlanFocus *focus)
{
    EsExporter *self = g_object_new(ES_TYPE_EXPORTER, NULL);
    guint alignments = es_job_count(job, ES_ITEM_ALIGNMENT);
    guint parcels = es_job_count(job, ES_ITEM_PARCEL);

    self->job = es_job_ref(job);
    self->format = alignments + parcels > 0 ? ES_FORMAT_LANDXML : ES_FORMAT_POINTS;
    if (focus != NULL && focus->points != NULL)
        g_array_append_vals(self->selected, focus->points->data, focus->points->len);
    list_points(self);
    for (guint i = 0; i < alignments; i++)
        list_item(self, ES_ITEM_ALIGNMENT, es_job_get_name(job, ES_ITEM_ALIGNMENT, i), focus);
    for (guint i = 0; i < parcels; i++)
        list_item(self, ES_ITEM_PARCEL, es_job_get_name(job, ES_ITEM_PARCEL, i), focus);
    return self;
}

const GArray *
es_exporter_get_items(EsExporter *self)
{
    return self->items;
}

void
es_exporter_tick(EsExporter *self, guint index, gboolean ticked)
{
    g_array_index(self->items, EsExportItem, index).ticked = ticked;
    g_signal_emit(self, changed_signal, 0);
}

void
es_exporter_set_whole_job(EsExporter *self, gboolean whole_job)
{
    self->whole_job = whole_job;
    g_signal_emit(self, changed_signal, 0);
}

EsFormat
es_exporter_get_format(EsExporter *self)
{
    return self->format;
}

void
es_exporter_set_format(EsExporter *self, EsFormat format)
{
    self->format = format;
    g_signal_emit(self, changed_signal, 0);
}

void
es_exporter_set_columns(EsExporter *self, const char *columns, gboolean header)
{
    g_autoptr(GError) error = NULL;

    g_free(self->columns);
    g_free(self->refusal);
    self->columns = g_strstrip(g_ascii_strup(columns, -1));
    self->header = header;
    self->refusal = es_columns_check(self->columns, &error) ? NULL : g_strdup(error->message);
    g_signal_emit(self, changed_signal, 0);
}

const char *
es_exporter_get_refusal(EsExporter *self)
{
    return self->format == ES_FORMAT_POINTS ? self->refusal : NULL;
}

const char *
es_exporter_explain_lack(EsExporter *self)
{
    for (guint i = 0; i < self->items->len; i++) {
        const EsExportItem *item = &g_array_index(self->items, EsExportItem, i);

        if ((self->whole_job || item->ticked) &&
            (self->format != ES_FORMAT_POINTS || item->kind == ES_ITEM_POINT))
            return NULL;
    }
    if (self->items->len == 0)
        return _("The job has no points, alignments or parcels to export.");
    if (self->format == ES_FORMAT_POINTS && es_job_count(self->job, ES_ITEM_POINT) == 0)
        return _("The job has no points. Choose another format.");
    return self->format == ES_FORMAT_POINTS ? _("Tick the points to export.")
                                            : _("Tick what to export.");
}

gboolean
es_exporter_is_ready(EsExporter *self)
{
    return es_exporter_explain_lack(self) == NULL && es_exporter_get_refusal(self) == NULL;
}

void
es_exporter_set_file(EsExporter *self, GFile *file)
{
    g_set_object(&self->file, file);
}

static void
select_item(EsExporter *self, const EsExportItem *item, EsSelection *selection)
{
    const EsPointSet *points = es_job_get_points(self->job);
    guint count = item->all_points ? es_point_set_get_count(points) : self->selected->len;

    if (item->kind != ES_ITEM_POINT) {
        es_selection_add(selection, item->kind, item->name);
        return;
    }
    for (guint i = 0; i < count; i++) {
        guint index = item->all_points ? i : g_array_index(self->selected, guint, i);

        es_selection_add(selection, ES_ITEM_POINT, es_point_set_get(points, index)->name);
    }
}

gboolean
es_exporter_write(EsTask *task, gpointer data, GError **error)
{
    EsExporter *self = data;
    g_autoptr(EsSelection) selection = self->whole_job ? NULL : es_selection_new();
    EsExportOptions options = { self->format, selection,
                                self->format == ES_FORMAT_POINTS ? self->columns : NULL,
                                self->header };
    EsProgress progress = { es_task_get_cancellable(task), es_task_report, task };

    for (guint i = 0; selection != NULL && i < self->items->len; i++)
        if (g_array_index(self->items, EsExportItem, i).ticked)
            select_item(self, &g_array_index(self->items, EsExportItem, i), selection);
    g_clear_pointer(&self->report, es_report_free);
    self->report = es_report_new();
    return es_export(self->job, self->file, &options, self->report, &progress, error);
}

const EsReport *
es_exporter_get_report(EsExporter *self)
{
    return self->report;
}
