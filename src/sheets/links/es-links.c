/* Worksheets, kept until something that they use changes. */
#include "sheets/es-worksheet-fill.h"
#include "sheets/links/es-links-private.h"

#include <string.h>

/* Of calculations that take their spiral one from another. A longer row is just solved again. */
#define MOST_DEPTH 8
#define MOST_WARNINGS 5

typedef struct {
    EsWorksheet *worksheet;
    GPtrArray *stale; /* the names of the stale points that it warns of */
} Solved;

static void
solved_free(gpointer data)
{
    Solved *solved = data;

    es_worksheet_unref(solved->worksheet);
    g_ptr_array_unref(solved->stale);
    g_free(solved);
}

EsLinks *
es_links_new(const EsStyle *style)
{
    EsLinks *self = g_new0(EsLinks, 1);

    self->style = *style;
    self->solved = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, solved_free);
    self->causes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (guint i = 0; i < ES_ITEM_KIND_COUNT; i++)
        self->tainted[i] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return self;
}

void
es_links_free(EsLinks *self)
{
    g_hash_table_unref(self->solved);
    g_clear_pointer(&self->walked, es_job_unref);
    g_hash_table_unref(self->causes);
    for (guint i = 0; i < ES_ITEM_KIND_COUNT; i++)
        g_hash_table_unref(self->tainted[i]);
    g_free(self);
}

void
es_links_set_style(EsLinks *self, const EsStyle *style)
{
    if (memcmp(&self->style, style, sizeof *style) == 0)
        return;
    self->style = *style;
    g_hash_table_remove_all(self->solved);
    g_clear_pointer(&self->walked, es_job_unref);
}

static void
add_source(GArray *sources, EsItemKind kind, const char *name)
{
    EsUse use = { kind, (char *) name };

    if (name)
        g_array_append_val(sources, use);
}

GArray *
es_links_list_sources(EsLinks *self, const EsJob *job, EsItemKind kind, const char *name)
{
    GArray *sources = g_array_new(FALSE, FALSE, sizeof(EsUse));

    if (!es_job_has(job, kind, name))
        return sources;
    if (kind == ES_ITEM_POINT) {
        add_source(sources, ES_ITEM_CALCULATION,
                   es_point_set_lookup(es_job_get_points(job), name)->source);
    } else if (kind == ES_ITEM_ALIGNMENT) {
        const GArray *pis = es_alignment_get_design(es_job_lookup_alignment(job, name))->pis;

        for (guint i = 0; i < pis->len; i++)
            add_source(sources, ES_ITEM_POINT, g_array_index(pis, EsPi, i).point);
    } else if (kind == ES_ITEM_PARCEL) {
        const GArray *sides = es_parcel_get_design(es_job_lookup_parcel(job, name))->sides;

        for (guint i = 0; i < sides->len; i++) {
            const EsSide *side = &g_array_index(sides, EsSide, i);

            add_source(sources, ES_ITEM_POINT, side->corner.point);
            add_source(sources, ES_ITEM_ALIGNMENT, side->corner.alignment);
            add_source(sources, ES_ITEM_ALIGNMENT, side->alignment);
        }
    } else {
        const EsWorksheet *worksheet = es_links_get_known(self, job, name);

        if (worksheet)
            g_array_append_vals(sources, worksheet->uses->data, worksheet->uses->len);
    }
    return sources;
}

/* What is the same pointer in two jobs is the same thing. A parcel that has been made again has
 * moved, though it was given as before. */
static gconstpointer
identify(const EsJob *job, const EsUse *use)
{
    return use->kind == ES_ITEM_PARCEL ? es_job_lookup_parcel(job, use->name)
                                       : es_job_get_given(job, use->kind, use->name);
}

static gboolean
are_unchanged(EsLinks *self, const GArray *uses, const EsJob *then, const EsJob *now, guint depth)
{
    for (guint i = 0; i < uses->len; i++) {
        const EsUse *use = &g_array_index(uses, EsUse, i);
        g_autoptr(GArray) sources = NULL;

        if (depth > MOST_DEPTH || identify(then, use) != identify(now, use))
            return FALSE;
        /* A sheet may read what a parcel or a calculation is made from, too. */
        if (use->kind == ES_ITEM_PARCEL || use->kind == ES_ITEM_CALCULATION)
            sources = es_links_list_sources(self, now, use->kind, use->name);
        if (sources && !are_unchanged(self, sources, then, now, depth + 1))
            return FALSE;
    }
    return TRUE;
}

static GPtrArray *
list_stale(const EsLinks *self, const EsWorksheet *worksheet)
{
    GPtrArray *stale = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < worksheet->uses->len && stale->len < MOST_WARNINGS; i++) {
        const EsUse *use = &g_array_index(worksheet->uses, EsUse, i);
        const char *point = g_hash_table_lookup(self->tainted[use->kind], use->name);

        if (point && !g_ptr_array_find_with_equal_func(stale, point, g_str_equal, NULL))
            g_ptr_array_add(stale, g_strdup(point));
    }
    return stale;
}

static Solved *
solve(const EsLinks *self, const EsJob *job, const EsCalculation *calculation)
{
    const EsSheet *sheet = es_sheet_lookup(calculation->sheet);
    /* The worksheet keeps its job, and the caller may be changing this one. */
    g_autoptr(EsJob) snapshot = es_job_copy(job);
    Solved *solved;

    if (!sheet)
        return NULL;
    solved = g_new(Solved, 1);
    solved->worksheet = es_sheet_solve(sheet, calculation, snapshot, &self->style);
    solved->stale = list_stale(self, solved->worksheet);
    for (guint i = 0; i < solved->stale->len; i++) {
        es_warn(solved->worksheet,
                _("These results rest on point “%s”, which is out of date: its calculation no "
                  "longer gives it, so it stands where it last was."),
                (const char *) solved->stale->pdata[i]);
    }
    return solved;
}

static const EsWorksheet *
solve_and_keep(EsLinks *self, const EsJob *job, const EsCalculation *calculation)
{
    Solved *solved = solve(self, job, calculation);

    if (!solved)
        return NULL;
    g_hash_table_insert(self->solved, g_strdup(calculation->name), solved);
    return solved->worksheet;
}

const EsWorksheet *
es_links_get_known(EsLinks *self, const EsJob *job, const char *name)
{
    const EsCalculation *calculation = es_job_lookup_calculation(job, name);
    const Solved *solved = g_hash_table_lookup(self->solved, name);

    if (!calculation)
        return NULL;
    if (solved && es_job_lookup_calculation(solved->worksheet->job, name) == calculation)
        return solved->worksheet;
    return solve_and_keep(self, job, calculation);
}

static gboolean
warns_rightly(const EsLinks *self, const Solved *solved)
{
    g_autoptr(GPtrArray) stale = list_stale(self, solved->worksheet);
    gboolean same = stale->len == solved->stale->len;

    for (guint i = 0; same && i < stale->len; i++)
        same = g_str_equal(stale->pdata[i], solved->stale->pdata[i]);
    return same;
}

const EsWorksheet *
es_links_get_fresh(EsLinks *self, const EsJob *job, const char *name)
{
    const EsWorksheet *known = es_links_get_known(self, job, name);

    if (!known || (es_job_get_unit(known->job) == es_job_get_unit(job) &&
                   are_unchanged(self, known->uses, known->job, job, 0) &&
                   warns_rightly(self, g_hash_table_lookup(self->solved, name))))
        return known;
    return solve_and_keep(self, job, es_job_lookup_calculation(job, name));
}

EsWorksheet *
es_links_solve(EsLinks *self, const EsJob *job, const char *name)
{
    const EsWorksheet *worksheet;

    es_links_survey(self, job);
    worksheet = es_links_get_fresh(self, job, name);
    return worksheet ? es_worksheet_ref(worksheet) : NULL;
}

EsWorksheet *
es_links_solve_draft(EsLinks *self, const EsJob *job, const EsCalculation *calculation)
{
    EsWorksheet *worksheet;
    Solved *solved;

    es_links_survey(self, job);
    solved = solve(self, job, calculation);
    if (!solved)
        return NULL;
    worksheet = es_worksheet_ref(solved->worksheet);
    solved_free(solved);
    return worksheet;
}

char *
es_links_explain_stale(EsLinks *self, const EsJob *job, const char *point)
{
    es_links_survey(self, job);
    return g_strdup(g_hash_table_lookup(self->causes, point));
}
