#include "widgets/es-results-view.h"

#include "viewmodel/es-signal.h"
#include "widgets/es-dialogs.h"
#include "widgets/es-result-row.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

/* The first frame waits only for the rows that it has room for. */
#define FIRST_ROWS 12
/* More would not follow the keystrokes, so they wait until they are asked for. */
#define USUAL_ROWS 120

struct _EsResultsView {
    AdwBin parent_instance;

    EsOpenSheet *sheet;
    EsTableModel *table;
    EsResults *results;
    GtkListBox *list;
    char *storing; /* the key of the point whose name is being asked for */
    guint filler;
};

static guint pointed_signal;

G_DEFINE_FINAL_TYPE(EsResultsView, es_results_view, ADW_TYPE_BIN)

static void
point_at(EsResultsView *self, gpointer row)
{
    const EsLineText *text = row ? es_result_row_get_text(row) : NULL;

    g_signal_emit(self, pointed_signal, 0,
                  text && text->kind != ES_RESULT_TABLE ? text->key : NULL);
}

static void
motion_cb(EsResultsView *self, double x, double y)
{
    point_at(self, gtk_list_box_get_row_at_y(self->list, (int) y));
}

static void
point_at_focus_cb(EsResultsView *self)
{
    point_at(self, gtk_widget_get_focus_child(GTK_WIDGET(self->list)));
}

static void
row_focused_cb(EsResultsView *self, GParamSpec *spec, GtkWidget *row)
{
    point_at(self, gtk_widget_has_focus(row) ? row : NULL);
}

static GtkWidget *
create_row_cb(gpointer line, gpointer data)
{
    EsResultsView *self = data;
    GtkWidget *row = es_result_row_new(self->sheet, self->results, line);

    g_signal_connect_object(row, "notify::has-focus", G_CALLBACK(row_focused_cb), self,
                            G_CONNECT_SWAPPED);
    return row;
}

static gboolean
store_cb(const char *name, gpointer data, GError **error)
{
    EsResultsView *self = data;

    if (!es_open_sheet_store(self->sheet, self->storing, name, error))
        return FALSE;
    es_widget_toast(GTK_WIDGET(self), _("Stored as point %s"), name);
    return TRUE;
}

static void
ask_to_store(EsResultsView *self, const EsLineText *text)
{
    const EsJob *job = es_open_sheet_get_name(self->sheet)
                           ? es_document_get_job(es_open_sheet_get_document(self->sheet))
                           : es_open_sheet_get_worksheet(self->sheet)->job;
    g_autofree char *name = es_point_set_free_name(es_job_get_points(job), NULL);

    g_free(self->storing);
    self->storing = g_strdup(text->key);
    es_dialog_ask_text(GTK_WIDGET(self), _("Store as a Point"),
                       _("Name the point. It will follow this calculation."), _("_Store"), name,
                       store_cb, self, NULL);
}

static void
store_all(EsResultsView *self, GtkWidget *row)
{
    g_autoptr(GError) error = NULL;

    /* The row is about to go, and GTK would then scroll away from the new points' names. */
    do
        row = gtk_widget_get_prev_sibling(row);
    while (row && !gtk_widget_grab_focus(row));
    if (es_open_sheet_store(self->sheet, NULL, NULL, &error))
        es_widget_toast(GTK_WIDGET(self), _("The points are stored in the job"));
    else
        es_dialog_tell(GTK_WIDGET(self), _("Could Not Store the Points"), error->message);
}

static void
row_activated_cb(EsResultsView *self, EsResultRow *row)
{
    const EsLineText *text = es_result_row_get_text(row);
    GtkWidget *widget = GTK_WIDGET(self);

    if (text->kind == ES_RESULT_TABLE)
        es_table_model_show(self->table,
                            es_table_model_is_showing(self->table, text->key) ? NULL : text->key);
    else if (text->kind == ES_RESULT_MORE)
        es_results_set_limit(self->results, G_MAXUINT);
    else if (text->kind == ES_RESULT_ALL_POINTS)
        store_all(self, GTK_WIDGET(row));
    else if (text->kind != ES_RESULT_POINT)
        es_result_row_toggle(row);
    else if (text->value)
        gtk_widget_activate_action(widget, "win.open-item", "(us)", ES_ITEM_POINT, text->value);
    else if (es_open_sheet_is_stale(self->sheet))
        es_widget_toast(widget, _("Mend the marked fields first."));
    else
        ask_to_store(self, text);
}

static void
sheet_changed_cb(EsResultsView *self)
{
    es_widget_set_class(GTK_WIDGET(self->list), "stale",
                        es_open_sheet_is_stale(self->sheet) &&
                            es_open_sheet_get_solved(self->sheet));
}

static void
fill_cb(EsResultsView *self)
{
    g_clear_handle_id(&self->filler, g_source_remove);
    es_results_set_limit(self->results, USUAL_ROWS);
}

static gboolean
first_frame_cb(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    ES_RESULTS_VIEW(widget)->filler = g_idle_add_once((GSourceOnceFunc) fill_cb, widget);
    return G_SOURCE_REMOVE;
}

static void
es_results_view_finalize(GObject *object)
{
    EsResultsView *self = ES_RESULTS_VIEW(object);

    g_clear_handle_id(&self->filler, g_source_remove);
    g_object_unref(self->sheet);
    g_object_unref(self->table);
    g_object_unref(self->results);
    g_free(self->storing);
    G_OBJECT_CLASS(es_results_view_parent_class)->finalize(object);
}

static void
es_results_view_class_init(EsResultsViewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_results_view_finalize;
    pointed_signal = es_signal_new_with("pointed", klass, G_TYPE_STRING);
}

static void
es_results_view_init(EsResultsView *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);

    self->list = GTK_LIST_BOX(list);
    gtk_widget_add_css_class(list, "results");
    es_widget_set_label(list, _("Results"));
    g_signal_connect_swapped(list, "row-activated", G_CALLBACK(row_activated_cb), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(motion_cb), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(point_at_focus_cb), self);
    gtk_widget_add_controller(list, motion);
    adw_bin_set_child(ADW_BIN(self), list);
    gtk_widget_add_tick_callback(GTK_WIDGET(self), first_frame_cb, NULL, NULL);
}

GtkWidget *
es_results_view_new(EsOpenSheet *sheet, EsTableModel *table)
{
    EsResultsView *self = g_object_new(ES_TYPE_RESULTS_VIEW, NULL);

    self->sheet = g_object_ref(sheet);
    self->table = g_object_ref(table);
    self->results = es_results_new(sheet, FIRST_ROWS);
    gtk_list_box_bind_model(self->list, es_results_get_lines(self->results), create_row_cb, self,
                            NULL);
    g_signal_connect_object(sheet, "changed", G_CALLBACK(sheet_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(sheet, "switched", G_CALLBACK(fill_cb), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

EsResults *
es_results_view_get_results(EsResultsView *self)
{
    return self->results;
}

void
es_results_view_offer_points(EsResultsView *self)
{
    const GArray *points = es_open_sheet_get_worksheet(self->sheet)->points;
    GtkWidget *first = NULL;
    GtkWidget *last = NULL;

    es_results_set_limit(self->results, G_MAXUINT);
    for (GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(self->list)); row;
         row = gtk_widget_get_next_sibling(row)) {
        int kind = es_result_row_get_text(ES_RESULT_ROW(row))->kind;

        if (kind == ES_RESULT_POINT || kind == ES_RESULT_ALL_POINTS) {
            first = first ? first : row;
            last = row;
        }
    }
    if (!first) {
        es_widget_toast(GTK_WIDGET(self), _("All are stored in the job."));
        return;
    }
    /* The view follows the keyboard, so going by the last row brings them all into it. */
    gtk_widget_grab_focus(last);
    gtk_widget_grab_focus(first);
    gtk_window_set_focus_visible(GTK_WINDOW(gtk_widget_get_root(first)), TRUE);
    if (!es_result_row_get_text(ES_RESULT_ROW(first))->value &&
        (points->len == 1 || es_result_point_is_picked(&g_array_index(points, EsResultPoint, 0))))
        ask_to_store(self, es_result_row_get_text(ES_RESULT_ROW(first)));
}

void
es_results_view_take_focus(EsResultsView *self)
{
    GtkListBoxRow *row;

    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->list, i)); i++)
        if (gtk_widget_grab_focus(GTK_WIDGET(row)))
            return;
}
