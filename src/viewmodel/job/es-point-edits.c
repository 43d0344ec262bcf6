#include "viewmodel/job/es-point-edits.h"

#include "model/es-model-error.h"
#include "notation/es-format.h"
#include "notation/es-parse.h"

#include <glib/gi18n.h>

const char *
es_point_column_title(EsPointColumn column)
{
    static const char *const titles[] = { N_("Name"), N_("Northing"), N_("Easting"),
                                          N_("Elevation"), N_("Description") };

    return _(titles[column]);
}

char *
es_point_write_cell(const EsPoint *point, EsPointColumn column, const EsStyle *style)
{
    switch (column) {
    case ES_POINT_NAME:
        return g_strdup(point->name);
    case ES_POINT_NORTHING:
        return es_format_length(point->at.y, style);
    case ES_POINT_EASTING:
        return es_format_length(point->at.x, style);
    case ES_POINT_ELEVATION:
        return isnan(point->elevation)
                   ? g_strdup("")
                   : es_format_number(point->elevation, MIN(style->decimals, 3), style);
    default:
        return g_strdelimit(g_strdup(point->description != NULL ? point->description : ""),
                            "\r\n\t", ' ');
    }
}

static const EsPoint *
get_point(EsDocument *document, guint index)
{
    return es_point_set_get(es_job_get_points(es_document_get_job(document)), index);
}

char *
es_points_write(EsDocument *document, const GArray *indices)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < indices->len; i++) {
        const EsPoint *point = get_point(document, g_array_index(indices, guint, i));

        for (EsPointColumn column = 0; column < ES_POINT_COLUMN_COUNT; column++) {
            g_autofree char *cell =
                es_point_write_cell(point, column, es_document_get_style(document));
            gboolean words = column == ES_POINT_NAME || column == ES_POINT_DESCRIPTION;

            /* Pasted into a spreadsheet, these would start a formula. */
            if (words && *cell != '\0' && strchr("=+-@", *cell) != NULL)
                g_string_append_c(text, '\'');
            g_string_append(text, cell);
            g_string_append_c(text, column == ES_POINT_DESCRIPTION ? '\n' : '\t');
        }
    }
    return g_string_free(text, FALSE);
}

char *
es_point_explain(EsDocument *document, const EsPoint *point, gboolean *stale)
{
    char *why = NULL;

    if (point->source != NULL)
        why = es_links_explain_stale(es_document_get_links(document), es_document_get_job(document),
                                     point->name);
    *stale = why != NULL;
    if (why != NULL || point->source == NULL)
        return why;
    return g_strdup_printf(_("Point %s follows the calculation “%s”."), point->name, point->source);
}

gboolean
es_point_check_movable(const EsPoint *point, GError **error)
{
    if (point->source != NULL)
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_IN_USE,
                    _("Point %s follows the calculation “%s”. Change that, or detach the point."),
                    point->name, point->source);
    return point->source == NULL;
}

/* The point borrows `text`, which has no space at either end. */
static gboolean
read_cell(EsDocument *document, EsPoint *point, EsPointColumn column, const char *text,
          GError **error)
{
    EsTyping typing = es_document_get_typing(document);
    EsUnit unit = es_job_get_unit(es_document_get_job(document));

    switch (column) {
    case ES_POINT_NORTHING:
    case ES_POINT_EASTING:
        return es_point_check_movable(point, error) &&
               es_parse_length(text, typing, unit,
                               column == ES_POINT_NORTHING ? &point->at.y : &point->at.x, error);
    case ES_POINT_ELEVATION:
        point->elevation = NAN;
        return *text == '\0' || es_parse_length(text, typing, unit, &point->elevation, error);
    default:
        point->description = *text != '\0' ? text : NULL;
        return TRUE;
    }
}

gboolean
es_points_edit(EsDocument *document, guint index, EsPointColumn column, const char *text,
               GError **error)
{
    EsPoint point = *get_point(document, index);
    g_autofree char *shown = es_point_write_cell(&point, column, es_document_get_style(document));
    g_autofree char *typed = g_strstrip(g_strdup(text));
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(document));

    if (g_str_equal(shown, text) || g_str_equal(shown, typed))
        return TRUE;
    if (column == ES_POINT_NAME)
        return es_links_rename(es_document_get_links(document), job, ES_ITEM_POINT, point.name,
                               typed, error) &&
               es_document_commit(document, job, _("Rename Point"), NULL, error);

    if (!read_cell(document, &point, column, typed, error))
        return FALSE;
    es_job_put_point(job, &point);
    return es_document_commit(document, job, _("Edit Point"), NULL, error);
}

gboolean
es_points_add(EsDocument *document, const char *const *texts, EsPointColumn *wrong, GError **error)
{
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(document));
    g_autoptr(GPtrArray) typed = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *next = es_point_set_free_name(es_job_get_points(job), NULL);
    EsPoint point = { 0 };

    for (EsPointColumn column = 0; column < ES_POINT_COLUMN_COUNT; column++)
        g_ptr_array_add(typed, g_strstrip(g_strdup(texts[column])));

    *wrong = ES_POINT_NAME;
    point.name = *(char *) typed->pdata[ES_POINT_NAME] != '\0' ? typed->pdata[ES_POINT_NAME] : next;
    if (es_job_has(job, ES_ITEM_POINT, point.name)) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
                    _("There is already a point %s. The next free number is %s."), point.name,
                    next);
        return FALSE;
    }
    if (!es_job_check_name(job, ES_ITEM_POINT, point.name, error))
        return FALSE;
    for (EsPointColumn column = ES_POINT_NORTHING; column < ES_POINT_COLUMN_COUNT; column++) {
        if (!read_cell(document, &point, column, typed->pdata[column], error)) {
            *wrong = column;
            return FALSE;
        }
    }
    es_job_put_point(job, &point);
    return es_document_commit(document, job, _("Add Point"), NULL, error);
}

/* Taking points out one by one would shift the rest each time. */
static gboolean
delete_many(EsLinks *links, EsJob *job, const EsPointSet *points, const GArray *indices,
            GError **error)
{
    g_autofree guint8 *doomed = g_new0(guint8, es_point_set_get_count(points));
    g_autoptr(EsPointSet) rest = es_point_set_new();

    for (guint i = 0; i < indices->len; i++) {
        guint index = g_array_index(indices, guint, i);
        const char *name = es_point_set_get(points, index)->name;
        g_autoptr(GArray) users = es_links_list_users(links, job, ES_ITEM_POINT, name);

        if (users->len > 0 && !es_links_remove(links, job, ES_ITEM_POINT, name, error))
            return FALSE;
        doomed[index] = TRUE;
    }
    for (guint i = 0; i < es_point_set_get_count(points); i++)
        if (!doomed[i])
            es_point_set_put(rest, es_point_set_get(points, i));
    es_job_set_points(job, rest);
    return TRUE;
}

gboolean
es_points_delete(EsDocument *document, const GArray *indices, GError **error)
{
    const EsPointSet *points = es_job_get_points(es_document_get_job(document));
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(document));
    EsLinks *links = es_document_get_links(document);
    gboolean deleted =
        indices->len == 1
            ? es_links_remove(links, job, ES_ITEM_POINT,
                              es_point_set_get(points, g_array_index(indices, guint, 0))->name,
                              error)
            : delete_many(links, job, points, indices, error);

    return deleted &&
           es_document_commit(document, job,
                              ngettext("Delete Point", "Delete Points", indices->len), NULL, error);
}

gboolean
es_points_detach(EsDocument *document, const GArray *indices, GError **error)
{
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(document));
    guint count = 0;

    for (guint i = 0; i < indices->len; i++) {
        EsPoint point = *get_point(document, g_array_index(indices, guint, i));

        if (point.source != NULL) {
            point.source = point.result = NULL;
            es_job_put_point(job, &point);
            count++;
        }
    }
    return count == 0 ||
           es_document_commit(document, job, ngettext("Detach Point", "Detach Points", count), NULL,
                              error);
}
