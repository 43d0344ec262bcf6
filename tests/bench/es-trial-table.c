/* Sorting, selecting and searching the table of points. These have no targets. */
#include "es-race.h"
#include "es-trials.h"
#include "widgets/job/es-job-page.h"

static void
sort_cb(EsStage *stage, guint frame, gpointer table)
{
    gtk_widget_activate_action(table, "points.sort", "u", 1);
}

static void
select_all_cb(EsStage *stage, guint frame, gpointer rows)
{
    gtk_selection_model_select_all(rows);
}

static void
search_cb(EsStage *stage, guint frame, gpointer entry)
{
    gtk_editable_set_text(entry, "tree");
    g_signal_emit_by_name(entry, "search-changed");
}

static const GArray *
get_selected(EsStage *stage)
{
    return es_job_focus_get(es_plan_view_get_focus(es_stage_get_view(stage)))->points;
}

void
es_trial_table(EsStage *stage)
{
    es_meter_print_heading("The table of points, to the next frame, once");
    es_stage_open(stage);

    const EsPointSet *points = es_job_get_points(stage->job);
    GtkWidget *page = es_test_find(stage->window, ES_TYPE_JOB_PAGE, NULL);
    GtkColumnView *table = es_test_find(page, GTK_TYPE_COLUMN_VIEW, NULL);
    GtkSelectionModel *rows = gtk_column_view_get_model(table);
    GtkWidget *entry = es_test_find(page, GTK_TYPE_SEARCH_ENTRY, NULL);
    guint wrong = 0;

    es_meter_print_time("Sort by northing", es_stage_time_frame(stage, sort_cb, 0, table), NAN);
    gtk_selection_model_select_item(rows, 0, TRUE);
    wrong += es_point_set_get(points, g_array_index(get_selected(stage), guint, 0))->at.y !=
             es_point_set_get_bounds(points).min.y;

    es_meter_print_time("Select all", es_stage_time_frame(stage, select_all_cb, 0, rows), NAN);
    wrong += get_selected(stage)->len != ES_STAGE_POINTS;
    gtk_selection_model_unselect_all(rows);

    /* Every tenth point is a tree. */
    es_meter_print_time("Search", es_stage_time_frame(stage, search_cb, 0, entry), NAN);
    wrong += g_list_model_get_n_items(G_LIST_MODEL(rows)) != ES_STAGE_POINTS / 10;
    es_race_check("Wrong rows", wrong, 0);
}
