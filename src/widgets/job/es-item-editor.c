#include "widgets/job/es-item-editor.h"

#include "viewmodel/job/es-item-summary.h"
#include "widgets/es-widgets.h"
#include "widgets/job/es-parcel-text-editor.h"
#include "widgets/job/es-part-editor.h"
#include "widgets/job/es-part-form.h"

#include <glib/gi18n.h>

struct _EsItemEditor {
    GtkBox parent_instance;

    GtkInscription *name;
    GtkInscription *summary;
    GtkStack *pages;
    GtkWidget *alignment_sheets;
    GtkWidget *parcel_sheets;
    GtkWidget *spirals;

    EsJobFocus *focus;
    EsItemKind kind;
};

G_DEFINE_FINAL_TYPE(EsItemEditor, es_item_editor, GTK_TYPE_BOX)

static gboolean
is_in_focus(EsItemEditor *self)
{
    return es_job_focus_get(self->focus)->kind == self->kind;
}

static void
update(EsItemEditor *self)
{
    gboolean sound = FALSE;

    if (!is_in_focus(self))
        return;

    g_autofree char *summary = es_item_summarize(self->focus, &sound);
    g_autoptr(GArray) spirals = es_item_list_spirals(self->focus);

    gtk_inscription_set_text(self->name, es_job_focus_get(self->focus)->name);
    gtk_inscription_set_text(self->summary, summary);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "item.open-sheet", sound);
    gtk_widget_set_sensitive(self->spirals, spirals->len > 0);
}

static void
item_changed_cb(EsItemEditor *self)
{
    const EsAlignment *alignment = es_job_focus_get_alignment(self->focus);

    if (is_in_focus(self) && alignment != NULL)
        gtk_stack_set_visible_child_name(
            self->pages, es_alignment_get_design(alignment)->legs->len > 0 ? "legs" : "pis");
}

static GMenuModel *
list_sheets(const EsSpiralChoice *spiral)
{
    g_autoptr(GPtrArray) sheets = es_item_list_spiral_sheets();
    GMenu *menu = g_menu_new();

    for (guint i = 0; i < sheets->len; i++) {
        const EsSheet *sheet = sheets->pdata[i];
        g_autofree char *label = sheet->code != NULL
                                     ? g_strjoin("  ", sheet->code, _(sheet->title), NULL)
                                     : g_strdup(_(sheet->title));
        g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);

        g_menu_item_set_action_and_target(item, "win.open-spiral", "(ss)", sheet->id,
                                          spiral->source);
        g_menu_append_item(menu, item);
    }
    return G_MENU_MODEL(menu);
}

static void
fill_spirals_cb(GtkMenuButton *button, gpointer data)
{
    g_autoptr(GArray) spirals = es_item_list_spirals(ES_ITEM_EDITOR(data)->focus);
    g_autoptr(GMenu) menu = g_menu_new();

    for (guint i = 0; i < spirals->len; i++) {
        const EsSpiralChoice *spiral = &g_array_index(spirals, EsSpiralChoice, i);
        g_autoptr(GMenuModel) sheets = list_sheets(spiral);

        (spirals->len > 1 ? g_menu_append_submenu : g_menu_append_section)(menu, spiral->title,
                                                                           sheets);
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void
open_sheet_cb(GtkWidget *widget, const char *action, GVariant *sheet)
{
    EsItemEditor *self = ES_ITEM_EDITOR(widget);

    gtk_widget_activate_action_variant(
        widget, "win.open-sheet-with",
        g_variant_new_parsed("(%s, {%s: %s})", g_variant_get_string(sheet, NULL),
                             self->kind == ES_ITEM_PARCEL ? "parcel" : "alignment",
                             es_job_focus_get(self->focus)->name));
}

static void
ask_window_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsItemEditor *self = ES_ITEM_EDITOR(widget);

    gtk_widget_activate_action(
        widget, g_str_equal(action, "item.rename") ? "win.rename-item" : "win.delete-item", "(us)",
        self->kind, es_job_focus_get(self->focus)->name);
}

static void
es_item_editor_finalize(GObject *object)
{
    g_object_unref(ES_ITEM_EDITOR(object)->focus);
    G_OBJECT_CLASS(es_item_editor_parent_class)->finalize(object);
}

static void
es_item_editor_class_init(EsItemEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_item_editor_finalize;
    gtk_widget_class_install_action(widget_class, "item.open-sheet", "s", open_sheet_cb);
    gtk_widget_class_install_action(widget_class, "item.rename", NULL, ask_window_cb);
    gtk_widget_class_install_action(widget_class, "item.delete", NULL, ask_window_cb);

    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-item-editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsItemEditor, name);
    gtk_widget_class_bind_template_child(widget_class, EsItemEditor, summary);
    gtk_widget_class_bind_template_child(widget_class, EsItemEditor, pages);
    gtk_widget_class_bind_template_child(widget_class, EsItemEditor, alignment_sheets);
    gtk_widget_class_bind_template_child(widget_class, EsItemEditor, parcel_sheets);
    gtk_widget_class_bind_template_child(widget_class, EsItemEditor, spirals);
}

static void
es_item_editor_init(EsItemEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(self->spirals), fill_spirals_cb, self,
                                          NULL);
}

static GtkWidget *
new_stations_page(EsJobFocus *focus)
{
    g_autoptr(EsPartList) stationing = es_part_list_new(focus, &es_stationing_parts);
    GtkWidget *page = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);

    gtk_box_append(GTK_BOX(page), es_part_form_new(stationing));
    gtk_box_append(GTK_BOX(page), es_part_editor_new(focus, &es_equation_parts));
    return page;
}

static void
add_pages(EsItemEditor *self)
{
    EsJobFocus *focus = self->focus;
    GtkStack *pages = self->pages;

    if (self->kind == ES_ITEM_PARCEL) {
        gtk_stack_add_titled(pages, es_part_editor_new(focus, &es_side_parts), "sides", _("Sides"));
        gtk_stack_add_titled(pages, es_parcel_text_editor_new(focus), "text", _("Text"));
        return;
    }
    gtk_stack_add_titled(pages, es_part_editor_new(focus, &es_pi_parts), "pis", _("PIs"));
    gtk_stack_add_titled(pages, es_part_editor_new(focus, &es_leg_parts), "legs", _("Elements"));
    gtk_stack_add_titled(pages, new_stations_page(focus), "stations", _("Stations"));
    gtk_stack_add_titled(pages, es_part_editor_new(focus, &es_offset_parts), "offsets",
                         _("Offsets"));
}

GtkWidget *
es_item_editor_new(EsJobFocus *focus, EsItemKind kind)
{
    EsItemEditor *self = g_object_new(ES_TYPE_ITEM_EDITOR, NULL);

    self->focus = g_object_ref(focus);
    self->kind = kind;
    add_pages(self);
    gtk_widget_set_visible(kind == ES_ITEM_PARCEL ? self->parcel_sheets : self->alignment_sheets,
                           TRUE);
    g_signal_connect_object(focus, "item-changed", G_CALLBACK(item_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(focus, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    item_changed_cb(self);
    update(self);
    return GTK_WIDGET(self);
}
