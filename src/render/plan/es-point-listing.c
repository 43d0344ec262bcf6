#include "render/plan/es-point-listing.h"

#include "notation/es-format.h"
#include "sheets/es-worksheet-fill.h"

/* A topographic survey's points would fill hundreds of pages. */
#define MOST_LISTED_WHOLE 500

static GHashTable *
list_used(const EsJob *job, EsLinks *links)
{
    GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (EsItemKind kind = ES_ITEM_ALIGNMENT; kind <= ES_ITEM_CALCULATION; kind++) {
        for (guint i = 0; i < es_job_count(job, kind); i++) {
            g_autoptr(GArray) sources =
                es_links_list_sources(links, job, kind, es_job_get_name(job, kind, i));

            for (guint j = 0; j < sources->len; j++)
                if (g_array_index(sources, EsUse, j).kind == ES_ITEM_POINT)
                    g_hash_table_add(names, g_strdup(g_array_index(sources, EsUse, j).name));
        }
    }
    return names;
}

static void
add_length(EsTable *table, double length, const EsStyle *style)
{
    g_autofree char *text = isnan(length) ? NULL : es_format_length(length, style);

    es_cell_text(table, text ? text : "", length);
}

static void
add_row(EsTable *table, const EsPoint *point, gboolean is_stale, const EsStyle *style)
{
    g_autofree char *source = is_stale ? g_strdup_printf(_("%s (out of date)"), point->source)
                                       : g_strdup(point->source ? point->source : "");

    es_cell_text(table, point->name, NAN);
    add_length(table, point->at.y, style);
    add_length(table, point->at.x, style);
    add_length(table, point->elevation, style);
    es_cell_text(table, point->description ? point->description : "", NAN);
    es_cell_text(table, source, NAN);
}

void
es_point_listing_add(EsBook *book, const EsJob *job, EsLinks *links, const EsStyle *style)
{
    const EsPointSet *points = es_job_get_points(job);
    guint count = es_point_set_get_count(points);
    g_autoptr(GHashTable) used = count > MOST_LISTED_WHOLE ? list_used(job, links) : NULL;
    EsTable *table = es_table_new(NULL, used ? _("Points in use") : _("Points"));

    es_column(table, NULL, _("Name"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Northing"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Easting"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Elevation"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Description"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Computed in"), ES_QUANTITY_TEXT);
    for (guint i = 0; i < count; i++) {
        const EsPoint *point = es_point_set_get(points, i);
        g_autofree char *stale =
            point->source ? es_links_explain_stale(links, job, point->name) : NULL;

        if (!used || point->source || g_hash_table_contains(used, point->name))
            add_row(table, point, stale != NULL, style);
    }
    if (es_table_count_rows(table) > 0)
        es_book_add_table(book, table, style);
    else
        es_table_free(table);
}
