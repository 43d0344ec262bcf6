/* The walk through a job, sources first, that moves stored results and finds circles and stale
 * points. A calculation that has no stored result is not solved again until it is asked for. */
#include "model/es-model-error.h"
#include "sheets/links/es-links-private.h"

#include <glib/gi18n.h>

/* Of things that each wait for the next. Calculations made in order never wait on many. */
#define MOST_WAITING 3000
#define MOST_NAMED 12
#define SAME_PLACE 1e-6

enum {
    WAITING = 1,
    DONE,
};

typedef struct {
    EsLinks *links;
    EsJob *job;
    EsJob *start;                           /* the job as it was, which keeps the names below */
    GHashTable *stored;                     /* from a calculation's name to its points */
    GHashTable *states[ES_ITEM_KIND_COUNT]; /* from a name to WAITING or DONE */
    GArray *waiting;                        /* of EsUse, outermost first */
    GError *error;
} Walk;

static void
group_cb(const EsPoint *point, gpointer data)
{
    GHashTable *stored = data;
    GPtrArray *points = g_hash_table_lookup(stored, point->source);

    if (!points) {
        points = g_ptr_array_new();
        g_hash_table_insert(stored, (gpointer) point->source, points);
    }
    g_ptr_array_add(points, (gpointer) point);
}

static void
report_circle(Walk *self, const EsUse *again)
{
    const EsUse *waiting = (const EsUse *) (gpointer) self->waiting->data;
    g_autoptr(GString) circle = g_string_new(NULL);
    guint first = 0;

    if (self->error)
        return;
    while (waiting[first].kind != again->kind || !g_str_equal(waiting[first].name, again->name))
        first++;
    for (guint i = first; i <= self->waiting->len; i++) {
        const EsUse *use = i < self->waiting->len ? &waiting[i] : again;
        g_autofree char *label = es_item_describe(use->kind, use->name);

        if (i - first < MOST_NAMED || use == again)
            g_string_append_printf(circle, i > first ? " → %s" : "%s", label);
        else if (i - first == MOST_NAMED)
            g_string_append(circle, " → …");
    }
    g_set_error(&self->error, ES_MODEL_ERROR, ES_MODEL_ERROR_CIRCULAR,
                _("These depend on each other in a circle, each needing the next: %s."),
                circle->str);
}

static void
taint(Walk *self, EsItemKind kind, const char *name, const char *point)
{
    if (point && !g_hash_table_contains(self->links->tainted[kind], name))
        g_hash_table_insert(self->links->tainted[kind], g_strdup(name), g_strdup(point));
}

static void
mark_stale(Walk *self, const EsPoint *point, const EsWorksheet *worksheet)
{
    char *cause;

    if (!worksheet)
        cause = g_strdup_printf(_("Point “%s” is out of date: the job has no calculation “%s” that "
                                  "can be solved."),
                                point->name, point->source);
    else if (worksheet->refused)
        cause = g_strdup_printf(_("Point “%s” is out of date, because “%s” cannot be solved. %s"),
                                point->name, point->source,
                                es_worksheet_find_refused(worksheet)->refusal);
    else
        cause = g_strdup_printf(_("Point “%s” is out of date: “%s” no longer gives it."),
                                point->name, point->source);
    g_hash_table_insert(self->links->causes, g_strdup(point->name), cause);
    taint(self, ES_ITEM_POINT, point->name, point->name);
}

/* A point that was one of several loses its key when their number changes; see es_key_among(). If a
 * result still stands where the point does, it is the same point: that of its own number first. */
static const EsResultPoint *
find_unmoved(const EsPoint *point, const EsWorksheet *worksheet)
{
    gsize stem = strcspn(point->result, "/");
    const EsResultPoint *found = NULL;

    for (guint i = 0; i < worksheet->points->len; i++) {
        const EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, i);
        gboolean is_counted = point->result[stem] || strchr(result->key, '/');

        if (!is_counted || !(es_vec_distance(result->at, point->at) < SAME_PLACE))
            continue;
        if (strcspn(result->key, "/") == stem && strncmp(result->key, point->result, stem) == 0)
            return result;
        if (!found)
            found = result;
    }
    return found;
}

static void
move_points(Walk *self, const GPtrArray *points, const EsWorksheet *worksheet)
{
    g_autoptr(GHashTable) results = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(EsPointSet) moved = NULL;
    gboolean is_solved = worksheet && !worksheet->refused;

    for (guint i = 0; is_solved && i < worksheet->points->len; i++) {
        EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, i);

        g_hash_table_insert(results, result->key, result);
    }
    for (guint i = 0; i < points->len; i++) {
        EsPoint point = *(const EsPoint *) points->pdata[i];
        const EsResultPoint *result = NULL;

        if (is_solved && point.result) {
            result = g_hash_table_lookup(results, point.result);
            if (!result)
                result = find_unmoved(&point, worksheet);
        }
        if (!result || !es_place_is_sane(result->at)) {
            mark_stale(self, &point, worksheet);
        } else if (result->at.x != point.at.x || result->at.y != point.at.y ||
                   !g_str_equal(result->key, point.result)) {
            if (!moved)
                moved = es_point_set_copy(es_job_get_points(self->job));
            point.at = result->at;
            point.result = result->key;
            es_point_set_put(moved, &point);
        }
    }
    if (moved)
        es_job_set_points(self->job, moved);
}

static gboolean visit(Walk *self, const EsUse *item);

/* TRUE if any had not been visited before. */
static gboolean
visit_all(Walk *self, const EsUse *item, const GArray *sources)
{
    gboolean any = FALSE;

    for (guint i = 0; i < sources->len; i++) {
        const EsUse *source = &g_array_index(sources, EsUse, i);

        any |= visit(self, source);
        taint(self, item->kind, item->name,
              g_hash_table_lookup(self->links->tainted[source->kind], source->name));
    }
    return any;
}

static void
visit_calculation(Walk *self, const EsUse *item)
{
    const GPtrArray *points = g_hash_table_lookup(self->stored, item->name);
    const EsWorksheet *worksheet = es_links_get_known(self->links, self->job, item->name);
    gboolean is_fresh = FALSE;

    /* With its sources settled, a sheet may read further than it did, and so find more of them. */
    while (worksheet && (visit_all(self, item, worksheet->uses) || !is_fresh) && points) {
        worksheet = es_links_get_fresh(self->links, self->job, item->name);
        is_fresh = TRUE;
    }
    if (points)
        move_points(self, points, worksheet);
}

static gboolean
visit(Walk *self, const EsUse *item)
{
    GHashTable *states = self->states[item->kind];
    int state = GPOINTER_TO_INT(g_hash_table_lookup(states, item->name));

    if (state == WAITING)
        report_circle(self, item);
    if (state)
        return FALSE;
    if (self->waiting->len == MOST_WAITING) {
        if (!self->error)
            g_set_error(&self->error, ES_MODEL_ERROR, ES_MODEL_ERROR_CIRCULAR,
                        _("“%s” waits on a row of more than %d other things, which is too long to "
                          "follow."),
                        g_array_index(self->waiting, EsUse, 0).name, MOST_WAITING);
        return FALSE;
    }

    g_hash_table_insert(states, g_strdup(item->name), GINT_TO_POINTER(WAITING));
    g_array_append_val(self->waiting, *item);
    if (item->kind == ES_ITEM_CALCULATION) {
        visit_calculation(self, item);
    } else {
        g_autoptr(GArray) sources =
            es_links_list_sources(self->links, self->start, item->kind, item->name);

        visit_all(self, item, sources);
    }
    g_array_set_size(self->waiting, self->waiting->len - 1);
    g_hash_table_insert(states, g_strdup(item->name), GINT_TO_POINTER(DONE));
    return TRUE;
}

static void
visit_named(Walk *self, EsItemKind kind, const char *name)
{
    visit(self, &(EsUse){ kind, (char *) name });
}

static void
visit_stored_cb(const EsPoint *point, gpointer self)
{
    visit_named(self, ES_ITEM_POINT, point->name);
}

static void
visit_job(Walk *self)
{
    const EsJob *job = self->start;

    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++)
        visit_named(self, ES_ITEM_CALCULATION, es_job_get_calculation(job, i)->name);
    for (GList *names = g_hash_table_get_keys(self->stored); names;
         names = g_list_delete_link(names, names))
        visit_named(self, ES_ITEM_CALCULATION, names->data);
    if (g_hash_table_size(self->links->causes) == 0)
        return;

    /* A calculation that is not saved may use any of these. */
    es_point_set_foreach_stored(es_job_get_points(job), visit_stored_cb, self);
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++)
        visit_named(self, ES_ITEM_ALIGNMENT, es_job_get_name(job, ES_ITEM_ALIGNMENT, i));
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++)
        visit_named(self, ES_ITEM_PARCEL, es_job_get_name(job, ES_ITEM_PARCEL, i));
}

static gboolean
is_gone_cb(gpointer name, gpointer solved, gpointer job)
{
    return !es_job_has(job, ES_ITEM_CALCULATION, name);
}

gboolean
es_links_settle(EsLinks *self, EsJob *job, GError **error)
{
    g_autoptr(EsJob) start = es_job_copy(job);
    g_autoptr(GHashTable) stored =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_ptr_array_unref);
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(EsUse));
    Walk walk = { self, job, start, stored, .waiting = waiting };

    g_hash_table_foreach_remove(self->solved, is_gone_cb, job);
    g_hash_table_remove_all(self->causes);
    for (guint i = 0; i < ES_ITEM_KIND_COUNT; i++) {
        g_hash_table_remove_all(self->tainted[i]);
        walk.states[i] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    }
    es_point_set_foreach_stored(es_job_get_points(start), group_cb, stored);
    visit_job(&walk);
    for (guint i = 0; i < ES_ITEM_KIND_COUNT; i++)
        g_hash_table_unref(walk.states[i]);

    g_clear_pointer(&self->walked, es_job_unref);
    self->walked = es_job_copy(job);
    if (walk.error)
        g_propagate_error(error, walk.error);
    return walk.error == NULL;
}

void
es_links_survey(EsLinks *self, const EsJob *job)
{
    g_autoptr(EsJob) copy = NULL;

    if (self->walked && es_job_shares_items(self->walked, job))
        return;
    copy = es_job_copy(job);
    es_links_settle(self, copy, NULL);
    es_job_unref(self->walked);
    self->walked = es_job_copy(job);
}
