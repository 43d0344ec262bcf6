#include "widgets/es-form-view.h"

#include "viewmodel/es-form.h"
#include "widgets/es-field-row.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

struct _EsFormView {
    AdwBin parent_instance;

    EsOpenSheet *sheet;
    const EsSheet *shown;
    GtkListBox *list;
    GHashTable *rows; /* from EsField to EsEntryRow */
};

G_DEFINE_FINAL_TYPE(EsFormView, es_form_view, ADW_TYPE_BIN)

static void
start_list(EsFormView *self, const EsSheet *sheet)
{
    self->shown = sheet;
    g_hash_table_remove_all(self->rows);
    self->list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->list), "boxed-list");
    es_widget_set_label(GTK_WIDGET(self->list), _("Given"));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->list));
}

static void
update(EsFormView *self)
{
    const EsWorksheet *worksheet = es_open_sheet_get_worksheet(self->sheet);
    int position = 0;

    if (worksheet->sheet != self->shown)
        start_list(self, worksheet->sheet);
    for (const EsField *const *field = self->shown->fields; *field; field++) {
        gboolean asked = es_sheet_asks(self->shown, *field, worksheet->calculation);
        EsEntryRow *row = g_hash_table_lookup(self->rows, *field);

        if (asked && !row) {
            row = es_field_row_new(self->sheet, *field);
            g_hash_table_insert(self->rows, (EsField *) *field, row);
            gtk_list_box_insert(self->list, GTK_WIDGET(row), position);
        }
        if (!row)
            continue;
        position++;
        gtk_widget_set_visible(GTK_WIDGET(row), asked);
        if (asked)
            es_field_row_update(row);
    }
}

static void
give_cb(GtkWidget *widget, const char *action, GVariant *key)
{
    EsFormView *self = ES_FORM_VIEW(widget);
    const EsField *field = es_sheet_lookup_field(self->shown, g_variant_get_string(key, NULL));

    es_open_sheet_choose_alternative(self->sheet, field);
    if (g_hash_table_contains(self->rows, field))
        gtk_widget_grab_focus(g_hash_table_lookup(self->rows, field));
}

/* Tab goes from value to value, or else figures typed from a plan would land in the wrong fields.
 * Shift+Tab stops at the buttons between them too. */
static gboolean
es_form_view_focus(GtkWidget *widget, GtkDirectionType direction)
{
    GtkWidgetClass *parent = GTK_WIDGET_CLASS(es_form_view_parent_class);
    GtkWidget *list = GTK_WIDGET(ES_FORM_VIEW(widget)->list);
    GtkWidget *from = gtk_widget_get_focus_child(list);
    gboolean was_typing = from && es_entry_row_is_editing(ES_ENTRY_ROW(from));
    gboolean moved = parent->focus(widget, direction);
    GtkWidget *to;

    if (direction != GTK_DIR_TAB_FORWARD)
        return moved;
    if (moved && was_typing && gtk_widget_get_focus_child(list) == from)
        moved = parent->focus(widget, direction);
    to = gtk_widget_get_focus_child(list);
    if (moved && to && to != from)
        gtk_widget_grab_focus(to);
    return moved;
}

static void
es_form_view_finalize(GObject *object)
{
    g_object_unref(ES_FORM_VIEW(object)->sheet);
    g_hash_table_unref(ES_FORM_VIEW(object)->rows);
    G_OBJECT_CLASS(es_form_view_parent_class)->finalize(object);
}

static void
es_form_view_class_init(EsFormViewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_form_view_finalize;
    GTK_WIDGET_CLASS(klass)->focus = es_form_view_focus;
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "form.give", "s", give_cb);
}

static void
es_form_view_init(EsFormView *self)
{
    self->rows = g_hash_table_new(NULL, NULL);
}

GtkWidget *
es_form_view_new(EsOpenSheet *sheet)
{
    EsFormView *self = g_object_new(ES_TYPE_FORM_VIEW, NULL);

    self->sheet = g_object_ref(sheet);
    g_signal_connect_object(sheet, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}

void
es_form_view_take_focus(EsFormView *self)
{
    GtkWidget *best = NULL;
    int best_rank = -1;

    for (const EsField *const *field = self->shown->fields; *field; field++) {
        GtkWidget *row = g_hash_table_lookup(self->rows, *field);
        EsFormValue value = es_form_get_value(self->sheet, (*field)->key);
        int rank = value.refusal ? 2 : *value.text != '\0';

        if (row && gtk_widget_get_visible(row) && rank > best_rank) {
            best = row;
            best_rank = rank;
        }
    }
    if (best)
        gtk_widget_grab_focus(best);
}
