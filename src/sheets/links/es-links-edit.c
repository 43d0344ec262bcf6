/* The edits that must know what uses what: storing a result, renaming and deleting. */
#include "model/es-model-error.h"
#include "sheets/links/es-link-text.h"
#include "sheets/links/es-links-private.h"

#include <glib/gi18n.h>

#define MOST_NAMED 8

static gboolean
check_known(const EsJob *job, EsItemKind kind, const char *name, GError **error)
{
    g_autofree char *label = es_item_describe(kind, name);

    if (es_job_has(job, kind, name))
        return TRUE;
    g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME, _("The job has no %s."), label);
    return FALSE;
}

char *
es_links_store_point(EsLinks *self, EsJob *job, const char *calculation, const char *key,
                     const char *name, const char *description, GError **error)
{
    g_autofree char *chosen = name ? g_strdup(name) : es_job_free_name(job, ES_ITEM_POINT, NULL);
    const EsWorksheet *worksheet;

    if (!check_known(job, ES_ITEM_CALCULATION, calculation, error) ||
        !es_job_check_name(job, ES_ITEM_POINT, chosen, error))
        return NULL;
    worksheet = es_links_get_fresh(self, job, calculation);
    for (guint i = 0; worksheet && !worksheet->refused && i < worksheet->points->len; i++) {
        const EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, i);

        if (g_str_equal(result->key, key) && es_place_is_sane(result->at)) {
            es_job_put_point(job,
                             &(EsPoint){ chosen, result->at, NAN, description, calculation, key });
            return g_steal_pointer(&chosen);
        }
    }
    g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME, _("“%s” gives no such point to store."),
                calculation);
    return NULL;
}

typedef struct {
    GArray *users;
    const char *name;
} Search;

static void
clear_use(gpointer use)
{
    g_free(((EsUse *) use)->name);
}

static void
add_user(GArray *users, EsItemKind kind, const char *name)
{
    EsUse use = { kind, g_strdup(name) };

    g_array_append_val(users, use);
}

static void
add_result_cb(const EsPoint *point, gpointer data)
{
    const Search *search = data;

    if (g_str_equal(point->source, search->name))
        add_user(search->users, ES_ITEM_POINT, point->name);
}

GArray *
es_links_list_users(EsLinks *self, const EsJob *job, EsItemKind kind, const char *name)
{
    GArray *users = g_array_new(FALSE, FALSE, sizeof(EsUse));

    g_array_set_clear_func(users, clear_use);
    if (kind == ES_ITEM_CALCULATION)
        es_point_set_foreach_stored(es_job_get_points(job), add_result_cb,
                                    &(Search){ users, name });
    for (guint i = 0; kind == ES_ITEM_POINT && i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignmentDesign *design = es_alignment_get_design(es_job_get_alignment(job, i));

        if (es_alignment_design_follows(design, name))
            add_user(users, ES_ITEM_ALIGNMENT, design->name);
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        const EsParcelDesign *design = es_parcel_get_design(es_job_get_parcel(job, i));

        if ((kind == ES_ITEM_POINT && es_parcel_design_names_point(design, name)) ||
            (kind == ES_ITEM_ALIGNMENT && es_parcel_design_names_alignment(design, name)))
            add_user(users, ES_ITEM_PARCEL, design->name);
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++) {
        const char *user = es_job_get_calculation(job, i)->name;
        const EsWorksheet *worksheet = es_links_get_known(self, job, user);

        /* One that refused may read further now. */
        if (worksheet && worksheet->refused)
            worksheet = es_links_get_fresh(self, job, user);
        if (worksheet && es_worksheet_uses(worksheet, kind, name) &&
            !(kind == ES_ITEM_CALCULATION && g_str_equal(user, name)))
            add_user(users, ES_ITEM_CALCULATION, user);
    }
    return users;
}

gboolean
es_links_remove(EsLinks *self, EsJob *job, EsItemKind kind, const char *name, GError **error)
{
    g_autoptr(GArray) users = es_links_list_users(self, job, kind, name);
    g_autoptr(GString) list = g_string_new(NULL);
    g_autofree char *named = NULL;

    if (!check_known(job, kind, name, error))
        return FALSE;
    if (users->len == 0) {
        es_job_remove(job, kind, name);
        return TRUE;
    }
    for (guint i = 0; i < MIN(users->len, MOST_NAMED); i++) {
        const EsUse *user = &g_array_index(users, EsUse, i);
        g_autofree char *label = es_item_describe(user->kind, user->name);

        g_string_append_printf(list, i > 0 ? ", %s" : "%s", label);
    }
    if (users->len > MOST_NAMED) {
        guint more = users->len - MOST_NAMED;

        named =
            g_strdup_printf(ngettext("%s and %u more", "%s and %u more", more), list->str, more);
    }
    g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_IN_USE,
                _("“%s” cannot be deleted, because it is used by %s."), name,
                named ? named : list->str);
    return FALSE;
}

/* Whether a calculation that worked still rests on the same things. It may not if the new name has
 * a space, in a field where spaces part one thing from the next, or if it is also another kind of
 * thing's name, in a field that takes either. */
static gboolean
survives(const EsWorksheet *before, const EsCalculation *rewritten, const EsJob *renamed,
         const EsUse *from, const char *to)
{
    g_autoptr(EsWorksheet) after = NULL;
    gboolean same = TRUE;

    if (before->refused || !(es_worksheet_uses(before, from->kind, from->name) ||
                             es_worksheet_uses(before, ES_ITEM_CALCULATION, to)))
        return TRUE;
    after = es_sheet_solve(before->sheet, rewritten, renamed, &before->style);
    for (guint i = 0; same && i < before->uses->len; i++) {
        const EsUse *use = &g_array_index(before->uses, EsUse, i);
        gboolean is_renamed = use->kind == from->kind && g_str_equal(use->name, from->name);

        same = es_worksheet_uses(after, use->kind, is_renamed ? to : use->name);
    }
    return same && !after->refused;
}

static void
apply(EsJob *job, const GPtrArray *rewritten, EsItemKind kind, const char *from, const char *to)
{
    for (guint i = 0; i < rewritten->len; i++)
        es_job_put_calculation(job, rewritten->pdata[i]);
    es_job_rename(job, kind, from, to);
}

gboolean
es_links_rename(EsLinks *self, EsJob *job, EsItemKind kind, const char *from, const char *to,
                GError **error)
{
    /* It keeps `from`, which may be borrowed from the job. */
    g_autoptr(EsJob) before = es_job_copy(job);
    g_autoptr(EsJob) trial = es_job_copy(job);
    g_autoptr(GPtrArray) rewritten =
        g_ptr_array_new_with_free_func((GDestroyNotify) es_calculation_unref);
    guint count = es_job_count(job, ES_ITEM_CALCULATION);

    if (!check_known(job, kind, from, error))
        return FALSE;
    if (g_strcmp0(from, to) == 0)
        return TRUE;
    if (!es_job_check_name(job, kind, to, error))
        return FALSE;

    for (guint i = 0; i < count; i++) {
        const EsWorksheet *worksheet =
            es_links_get_fresh(self, before, es_job_get_calculation(before, i)->name);
        EsCalculation *copy =
            worksheet ? es_link_text_rename(worksheet, before, kind, from, to) : NULL;

        if (copy)
            g_ptr_array_add(rewritten, copy);
    }
    apply(trial, rewritten, kind, from, to);
    for (guint i = 0; i < count; i++) {
        const char *user = es_job_get_calculation(before, i)->name;
        const EsWorksheet *worksheet = es_links_get_known(self, before, user);

        if (worksheet && !survives(worksheet, es_job_get_calculation(trial, i), trial,
                                   &(EsUse){ kind, (char *) from }, to)) {
            g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
                        _("The calculation “%s” would misread the name “%s”. Choose one that "
                          "nothing else has, without spaces or punctuation."),
                        user, to);
            return FALSE;
        }
    }
    apply(job, rewritten, kind, from, to);
    return TRUE;
}
