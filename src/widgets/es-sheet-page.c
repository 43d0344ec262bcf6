#include "widgets/es-sheet-page.h"

#include "viewmodel/es-form.h"
#include "widgets/es-canvas.h"
#include "widgets/es-form-view.h"
#include "widgets/es-output.h"
#include "widgets/es-results-view.h"
#include "widgets/es-table-pane.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

struct _EsSheetPage {
    AdwBin parent_instance;

    GtkLabel *title;
    GtkLabel *subtitle;
    GtkWidget *keep;
    GtkWidget *store;
    GtkWidget *menu_button;
    GMenuModel *menu;
    GtkScrolledWindow *scroller;
    AdwBin *form_slot;
    AdwBin *results_slot;
    GtkWidget *methods;
    GtkToggleButton *exact;
    GtkToggleButton *adot;
    GtkToggleButton *compare;
    GtkToggleButton *show_work;
    GtkLabel *answer;
    GtkWidget *warnings;
    GtkPaned *figure_paned;
    GtkWidget *true_scale;

    EsOpenSheet *sheet;
    EsTableModel *table;
    EsCanvas *canvas;
    EsResultsView *results;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(EsSheetPage, es_sheet_page, ADW_TYPE_BIN)

static void
update_heading(EsSheetPage *self, const EsWorksheet *worksheet)
{
    const EsSheet *sheet = worksheet->sheet;
    gboolean kept = es_open_sheet_get_name(self->sheet) != NULL;
    const char *title = es_worksheet_get_title(worksheet);
    const char *about =
        g_str_has_prefix(title, _(sheet->title)) ? _("In the job") : _(sheet->title);
    g_autofree char *subtitle = NULL;

    if (!kept)
        about = _("Worked example");
    subtitle = sheet->code ? g_strjoin(" · ", sheet->code, about, NULL) : g_strdup(about);
    gtk_label_set_label(self->title, title);
    gtk_label_set_label(self->subtitle, subtitle);
    gtk_widget_set_visible(self->keep, !kept);
}

static void
update_answer(EsSheetPage *self, const EsWorksheet *worksheet)
{
    g_autofree char *summary = es_open_sheet_summarize(self->sheet);
    gboolean stale = es_open_sheet_is_stale(self->sheet);

    gtk_label_set_label(self->answer, summary);
    es_widget_set_class(GTK_WIDGET(self->answer), "error", stale);
    gtk_widget_set_visible(self->warnings, !stale && worksheet->warnings->len > 0);
}

static void
update_actions(EsSheetPage *self, const EsWorksheet *worksheet)
{
    GtkWidget *widget = GTK_WIDGET(self);
    gboolean kept = es_open_sheet_get_name(self->sheet) != NULL;
    gboolean solved = !es_open_sheet_is_stale(self->sheet);

    gtk_widget_action_set_enabled(widget, "sheet.rename", kept);
    gtk_widget_action_set_enabled(widget, "sheet.duplicate", kept);
    gtk_widget_action_set_enabled(widget, "sheet.delete", kept);
    gtk_widget_action_set_enabled(widget, "sheet.copy", solved);
    gtk_widget_action_set_enabled(widget, "sheet.clear-records", es_form_has_records(self->sheet));
    gtk_widget_action_set_enabled(widget, "sheet.export-figure",
                                  solved && worksheet->views->len > 0);
    gtk_widget_set_visible(self->store, solved && worksheet->points->len > 0);
    gtk_widget_action_set_enabled(widget, "sheet.export-points",
                                  solved && worksheet->points->len > 0);
}

static void
update(EsSheetPage *self)
{
    const EsWorksheet *worksheet = es_open_sheet_get_worksheet(self->sheet);

    update_heading(self, worksheet);
    update_answer(self, worksheet);
    update_actions(self, worksheet);
    self->updating = TRUE;
    gtk_widget_set_visible(self->methods, worksheet->sheet->has_methods);
    gtk_toggle_button_set_active(
        worksheet->calculation->method == ES_METHOD_ADOT ? self->adot : self->exact, TRUE);
    self->updating = FALSE;
}

static void
switched_cb(EsSheetPage *self)
{
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->title),
                                _(es_open_sheet_get_worksheet(self->sheet)->sheet->summary));
}

static void
table_changed_cb(EsSheetPage *self)
{
    if (es_table_model_get_table(self->table) && !gtk_paned_get_end_child(self->figure_paned)) {
        GtkWidget *pane = es_table_pane_new(self->sheet, self->table);

        g_signal_connect_object(pane, "pointed", G_CALLBACK(es_canvas_light), self->canvas,
                                G_CONNECT_SWAPPED);
        gtk_paned_set_end_child(self->figure_paned, pane);
    }
    self->updating = TRUE;
    gtk_toggle_button_set_active(self->compare,
                                 es_table_model_is_showing(self->table, ES_TABLE_COMPARISON));
    self->updating = FALSE;
}

static void
method_toggled_cb(EsSheetPage *self, GtkToggleButton *button)
{
    if (!self->updating && gtk_toggle_button_get_active(button))
        es_open_sheet_set_method(self->sheet,
                                 button == self->adot ? ES_METHOD_ADOT : ES_METHOD_EXACT);
}

static void
compare_toggled_cb(EsSheetPage *self)
{
    gboolean wanted = gtk_toggle_button_get_active(self->compare);

    if (self->updating)
        return;
    es_table_model_show(self->table, wanted ? ES_TABLE_COMPARISON : NULL);
    if (wanted && !es_table_model_get_table(self->table))
        es_widget_toast(GTK_WIDGET(self), _("The two methods do not both solve these values"));
}

static gboolean
answer_tooltip_cb(GtkLabel *answer, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, gtk_label_get_label(answer));
    return pango_layout_is_ellipsized(gtk_label_get_layout(answer));
}

static void
name_item(EsSheetPage *self, const char *action)
{
    gtk_widget_activate_action(GTK_WIDGET(self), action, "(us)", ES_ITEM_CALCULATION,
                               es_open_sheet_get_name(self->sheet));
}

static void
duplicate(EsSheetPage *self)
{
    es_open_sheet_duplicate(self->sheet);
    es_sheet_page_take_focus(self);
}

static void
calculation_action_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsSheetPage *self = ES_SHEET_PAGE(widget);

    if (g_str_equal(action, "sheet.keep"))
        es_open_sheet_keep(self->sheet);
    else if (g_str_equal(action, "sheet.duplicate"))
        duplicate(self);
    else if (g_str_equal(action, "sheet.clear-records"))
        es_open_sheet_clear_records(self->sheet);
    else
        name_item(self,
                  g_str_equal(action, "sheet.rename") ? "win.rename-item" : "win.delete-item");
}

static void
copy_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    g_autofree char *text =
        es_results_copy_all(es_results_view_get_results(ES_SHEET_PAGE(widget)->results));

    es_widget_copy(widget, text);
}

static void
export_figure_cb(GtkWidget *widget, const char *action, GVariant *suffix)
{
    EsSheetPage *self = ES_SHEET_PAGE(widget);
    gboolean is_png = g_str_equal(g_variant_get_string(suffix, NULL), "png");

    es_output_save_figure(widget, es_open_sheet_get_worksheet(self->sheet),
                          is_png ? ES_IMAGE_PNG : ES_IMAGE_SVG, es_sheet_page_get_true_scale(self));
}

static void
export_points_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    es_output_save_points(widget, es_open_sheet_get_worksheet(ES_SHEET_PAGE(widget)->sheet));
}

static void
store_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    es_results_view_offer_points(ES_SHEET_PAGE(widget)->results);
}

static void
zoom_cb(GtkWidget *widget, const char *action, GVariant *steps)
{
    if (g_variant_get_int32(steps) == 0)
        es_canvas_fit(ES_SHEET_PAGE(widget)->canvas);
    else
        es_canvas_zoom(ES_SHEET_PAGE(widget)->canvas, g_variant_get_int32(steps));
}

static void
go_to_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsSheetPage *self = ES_SHEET_PAGE(widget);
    const char *part = g_variant_get_string(parameter, NULL);

    if (g_str_equal(part, "form"))
        es_sheet_page_take_focus(self);
    else if (g_str_equal(part, "results"))
        es_results_view_take_focus(self->results);
    else
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void
switch_method_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsSheetPage *self = ES_SHEET_PAGE(widget);

    if (gtk_widget_get_visible(self->methods))
        gtk_toggle_button_set_active(
            gtk_toggle_button_get_active(self->adot) ? self->exact : self->adot, TRUE);
}

static void
es_sheet_page_finalize(GObject *object)
{
    g_object_unref(ES_SHEET_PAGE(object)->sheet);
    g_object_unref(ES_SHEET_PAGE(object)->table);
    G_OBJECT_CLASS(es_sheet_page_parent_class)->finalize(object);
}

static void
install_actions(GtkWidgetClass *klass)
{
    gtk_widget_class_install_action(klass, "sheet.keep", NULL, calculation_action_cb);
    gtk_widget_class_install_action(klass, "sheet.rename", NULL, calculation_action_cb);
    gtk_widget_class_install_action(klass, "sheet.duplicate", NULL, calculation_action_cb);
    gtk_widget_class_install_action(klass, "sheet.delete", NULL, calculation_action_cb);
    gtk_widget_class_install_action(klass, "sheet.clear-records", NULL, calculation_action_cb);
    gtk_widget_class_install_action(klass, "sheet.copy", NULL, copy_cb);
    gtk_widget_class_install_action(klass, "sheet.export-figure", "s", export_figure_cb);
    gtk_widget_class_install_action(klass, "sheet.export-points", NULL, export_points_cb);
    gtk_widget_class_install_action(klass, "sheet.store", NULL, store_cb);
    gtk_widget_class_install_action(klass, "sheet.zoom", "i", zoom_cb);
    gtk_widget_class_install_action(klass, "sheet.go-to", "s", go_to_cb);
    gtk_widget_class_install_action(klass, "sheet.switch-method", NULL, switch_method_cb);
}

static void
es_sheet_page_class_init(EsSheetPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_sheet_page_finalize;
    install_actions(widget_class);

    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("es-sheet-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, title);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, subtitle);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, keep);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, store);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, menu_button);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, menu);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, scroller);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, form_slot);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, results_slot);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, methods);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, exact);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, adot);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, compare);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, show_work);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, answer);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, warnings);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, figure_paned);
    gtk_widget_class_bind_template_child(widget_class, EsSheetPage, true_scale);
    gtk_widget_class_bind_template_callback(widget_class, method_toggled_cb);
    gtk_widget_class_bind_template_callback(widget_class, compare_toggled_cb);
    gtk_widget_class_bind_template_callback(widget_class, answer_tooltip_cb);
}

static void
es_sheet_page_init(EsSheetPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    es_menu_button_set_lazily(self->menu_button, self->menu, _("Sheet Menu"));
}

GtkWidget *
es_sheet_page_new(EsOpenSheet *sheet, EsPreferences *preferences)
{
    EsSheetPage *self = g_object_new(ES_TYPE_SHEET_PAGE, NULL);
    GBindingFlags both_ways = G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE;

    self->sheet = g_object_ref(sheet);
    self->table = es_table_model_new(sheet);
    self->canvas = ES_CANVAS(es_canvas_new(sheet));
    self->results = ES_RESULTS_VIEW(es_results_view_new(sheet, self->table));
    adw_bin_set_child(self->form_slot, es_form_view_new(sheet));
    adw_bin_set_child(self->results_slot, GTK_WIDGET(self->results));
    gtk_paned_set_start_child(self->figure_paned, GTK_WIDGET(self->canvas));

    g_object_bind_property(self->canvas, "true-scale", self->true_scale, "active", both_ways);
    g_object_bind_property(self->canvas, "can-exaggerate", self->true_scale, "visible",
                           G_BINDING_SYNC_CREATE);
    g_settings_bind(es_preferences_get_settings(preferences), "window-formulas", self->show_work,
                    "active", G_SETTINGS_BIND_DEFAULT);
    g_object_bind_property(self->show_work, "active", es_results_view_get_results(self->results),
                           "show-work", G_BINDING_SYNC_CREATE);
    g_signal_connect_object(self->results, "pointed", G_CALLBACK(es_canvas_light), self->canvas,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->table, "changed", G_CALLBACK(table_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(sheet, "switched", G_CALLBACK(switched_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(sheet, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    switched_cb(self);
    update(self);
    table_changed_cb(self);
    return GTK_WIDGET(self);
}

gboolean
es_sheet_page_get_true_scale(EsSheetPage *self)
{
    return gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->true_scale));
}

void
es_sheet_page_take_focus(EsSheetPage *self)
{
    es_form_view_take_focus(ES_FORM_VIEW(adw_bin_get_child(self->form_slot)));
}
