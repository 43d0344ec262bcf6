#include "formats/exchange/es-merge.h"

#include "formats/exchange/es-unit-change.h"
#include "model/es-names.h"

#include <glib/gi18n.h>

#define POINTS_BETWEEN_REPORTS 4096

typedef struct {
    EsJob *job;
    EsJob *incoming;
    EsItemKind kind; /* that is being renamed */
    EsRenameFunc rename;
    gpointer rename_data;
    EsReport *report;
} Merge;

static gboolean
is_taken_cb(gconstpointer data, const char *name)
{
    const Merge *self = data;

    return es_job_has(self->job, self->kind, name) || es_job_has(self->incoming, self->kind, name);
}

static char *
choose_name(Merge *self, EsItemKind kind, const char *taken)
{
    char *name;

    self->kind = kind;
    name = es_name_make_free(taken, kind == ES_ITEM_POINT ? "_" : " ", is_taken_cb, self);
    es_report_warn(self->report, _("The job already has “%s”, so the new one is named “%s”."),
                   taken, name);
    return name;
}

static void
rename_incoming(Merge *self, EsItemKind kind, const char *taken)
{
    g_autofree char *from = g_strdup(taken);
    g_autofree char *to = choose_name(self, kind, from);

    if (!self->rename || !self->rename(self->rename_data, self->incoming, kind, from, to, NULL))
        es_job_rename(self->incoming, kind, from, to);
}

static void
rename_clashes(Merge *self, EsItemKind kind)
{
    for (guint i = 0; i < es_job_count(self->incoming, kind); i++) {
        const char *name = es_job_get_name(self->incoming, kind, i);

        if (es_job_has(self->job, kind, name))
            rename_incoming(self, kind, name);
    }
}

static gboolean
is_same_point(const EsPoint *a, const EsPoint *b)
{
    return a->at.x == b->at.x && a->at.y == b->at.y &&
           (a->elevation == b->elevation || (isnan(a->elevation) && isnan(b->elevation))) &&
           g_strcmp0(a->description, b->description) == 0 && !a->source && !b->source;
}

static gboolean
clashes(const Merge *self, const EsPoint *point)
{
    const EsPoint *there = es_point_set_lookup(es_job_get_points(self->job), point->name);

    return there && !is_same_point(there, point);
}

static gboolean
may_use_points(const EsJob *job)
{
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const GArray *pis = es_alignment_get_design(es_job_get_alignment(job, i))->pis;

        for (guint j = 0; j < pis->len; j++) {
            if (g_array_index(pis, EsPi, j).point)
                return TRUE;
        }
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        const GArray *sides = es_parcel_get_design(es_job_get_parcel(job, i))->sides;

        for (guint j = 0; j < sides->len; j++) {
            if (g_array_index(sides, EsSide, j).corner.point)
                return TRUE;
        }
    }
    return es_job_count(job, ES_ITEM_CALCULATION) > 0;
}

/* Renaming a point in its users is slow, so it is done only in a job that may have any. */
static gboolean
add_points(Merge *self, const EsProgress *progress, GError **error)
{
    g_autoptr(EsPointSet) points = es_point_set_copy(es_job_get_points(self->job));
    guint count = es_job_count(self->incoming, ES_ITEM_POINT);
    gboolean used = may_use_points(self->incoming);
    guint repeated = 0;

    for (guint i = 0; i < count; i++) {
        EsPoint point = *es_point_set_get(es_job_get_points(self->incoming), i);
        g_autofree char *name = NULL;

        if (i % POINTS_BETWEEN_REPORTS == 0 &&
            !es_progress_report(progress, (double) i / count, error))
            return FALSE;
        if (!clashes(self, &point)) {
            repeated += es_job_has(self->job, ES_ITEM_POINT, point.name);
        } else if (used) {
            rename_incoming(self, ES_ITEM_POINT, point.name);
            point = *es_point_set_get(es_job_get_points(self->incoming), i);
        } else {
            name = choose_name(self, ES_ITEM_POINT, point.name);
            point.name = name;
        }
        es_point_set_put(points, &point);
    }
    if (repeated > 0)
        es_report_note(self->report,
                       ngettext("%u point is in the job already, and was not added again.",
                                "%u points are in the job already, and were not added again.",
                                repeated),
                       repeated);
    es_job_set_points(self->job, points);
    return TRUE;
}

static void
add_the_rest(EsJob *job, const EsJob *from)
{
    for (guint i = 0; i < es_job_count(from, ES_ITEM_ALIGNMENT); i++)
        es_job_put_alignment(
            job, es_alignment_design_copy(es_alignment_get_design(es_job_get_alignment(from, i))));
    for (guint i = 0; i < es_job_count(from, ES_ITEM_PARCEL); i++)
        es_job_put_parcel(job,
                          es_parcel_design_copy(es_parcel_get_design(es_job_get_parcel(from, i))));
    for (guint i = 0; i < es_job_count(from, ES_ITEM_CALCULATION); i++)
        es_job_put_calculation(job, es_job_get_calculation(from, i));
    for (EsTitleField field = 0; field < ES_TITLE_COUNT; field++) {
        if (!*es_job_get_title(job, field))
            es_job_set_title(job, field, es_job_get_title(from, field));
    }
}

EsJob *
es_merge(const EsJob *into, const EsJob *from, EsRenameFunc rename, gpointer rename_data,
         EsReport *report, const EsProgress *progress, GError **error)
{
    g_autoptr(EsJob) job = es_job_copy(into);
    g_autoptr(EsJob) incoming = es_unit_change_apply(from, es_job_get_unit(into), report);
    Merge self = { job, incoming, ES_ITEM_POINT, rename, rename_data, report };

    rename_clashes(&self, ES_ITEM_CALCULATION);
    rename_clashes(&self, ES_ITEM_ALIGNMENT);
    rename_clashes(&self, ES_ITEM_PARCEL);
    if (es_job_count(job, ES_ITEM_POINT) == 0)
        es_job_set_points(job, es_job_get_points(incoming));
    else if (!add_points(&self, progress, error))
        return NULL;
    add_the_rest(job, incoming);
    return es_progress_report(progress, 1, error) ? g_steal_pointer(&job) : NULL;
}
