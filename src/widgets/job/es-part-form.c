#include "widgets/job/es-part-form.h"

#include "widgets/es-entry-row.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

/* Of the entries: room for a pair of state-plane coordinates. */
#define INPUT_WIDTH 220

typedef struct {
    EsPartForm *form;
    const EsPartField *field;
    EsEntryRow *row;
    GtkDropDown *choice; /* NULL for a typed field */
} Input;

struct _EsPartForm {
    AdwBin parent_instance;

    EsPartList *list;
    GPtrArray *inputs;
    gboolean updating;
    gboolean edited; /* since the last field was done */
};

G_DEFINE_FINAL_TYPE(EsPartForm, es_part_form, ADW_TYPE_BIN)

static void
update(EsPartForm *self)
{
    gboolean any = es_part_list_get_selected(self->list) != ES_NO_PART;

    self->updating = TRUE;
    gtk_widget_set_visible(GTK_WIDGET(self), any);
    for (guint i = 0; any && i < self->inputs->len; i++) {
        const Input *input = self->inputs->pdata[i];
        g_auto(EsFieldState) state = es_part_list_get_field(self->list, input->field->key);

        gtk_widget_set_visible(GTK_WIDGET(input->row), state.shown);
        if (input->choice == NULL) {
            es_entry_row_set_text(input->row, state.text);
            es_entry_row_set_outcome(input->row, state.reading, state.refusal);
        } else {
            gtk_drop_down_set_selected(input->choice, state.choice);
        }
    }
    self->updating = FALSE;
}

static void
edited_cb(const Input *input)
{
    input->form->edited = TRUE;
    es_part_list_type(input->form->list, input->field->key, es_entry_row_get_text(input->row));
}

static void
done_cb(EsPartForm *self)
{
    if (self->updating)
        return;
    es_part_list_finish_typing(self->list);
    if (self->edited)
        gtk_widget_activate_action(GTK_WIDGET(self), "job.reveal", NULL);
    self->edited = FALSE;
}

static void
chosen_cb(const Input *input)
{
    EsPartForm *self = input->form;
    g_autoptr(GError) error = NULL;

    if (self->updating || es_part_list_choose(self->list, input->field->key,
                                              gtk_drop_down_get_selected(input->choice), &error))
        return;
    es_widget_toast(GTK_WIDGET(self), "%s", error->message);
    update(self);
}

static GtkDropDown *
new_choice(const EsPartField *field)
{
    GtkStringList *labels = gtk_string_list_new(NULL);

    for (const char *const *label = field->choices; *label != NULL; label++)
        gtk_string_list_append(labels, _(*label));

    GtkWidget *choice = gtk_drop_down_new(G_LIST_MODEL(labels), NULL);
    es_widget_set_label(choice, _(field->label));
    return GTK_DROP_DOWN(choice);
}

static GtkWidget *
add_input(EsPartForm *self, const EsPartField *field)
{
    Input *input = g_new(Input, 1);

    *input = (Input){ self, field, ES_ENTRY_ROW(es_entry_row_new(_(field->label))) };
    g_ptr_array_add(self->inputs, input);
    es_entry_row_set_input_width(input->row, INPUT_WIDTH);
    if (field->placeholder != NULL)
        es_entry_row_set_placeholder(input->row, _(field->placeholder));
    if (field->choices != NULL) {
        input->choice = new_choice(field);
        es_entry_row_replace_entry(input->row, GTK_WIDGET(input->choice), FALSE);
        g_signal_connect_swapped(input->choice, "notify::selected", G_CALLBACK(chosen_cb), input);
    }
    g_signal_connect_swapped(input->row, "edited", G_CALLBACK(edited_cb), input);
    g_signal_connect_object(input->row, "done", G_CALLBACK(done_cb), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(input->row);
}

static void
es_part_form_finalize(GObject *object)
{
    EsPartForm *self = ES_PART_FORM(object);

    g_ptr_array_unref(self->inputs);
    g_object_unref(self->list);
    G_OBJECT_CLASS(es_part_form_parent_class)->finalize(object);
}

static void
es_part_form_class_init(EsPartFormClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_part_form_finalize;
}

static void
es_part_form_init(EsPartForm *self)
{
    self->inputs = g_ptr_array_new_with_free_func(g_free);
}

GtkWidget *
es_part_form_new(EsPartList *list)
{
    EsPartForm *self = g_object_new(ES_TYPE_PART_FORM, NULL);
    GtkWidget *rows = gtk_list_box_new();

    self->list = g_object_ref(list);
    gtk_list_box_set_selection_mode(GTK_LIST_BOX(rows), GTK_SELECTION_NONE);
    gtk_widget_add_css_class(rows, "boxed-list");
    gtk_widget_set_valign(rows, GTK_ALIGN_START);
    for (const EsPartField *field = es_part_list_get_kind(list)->fields; field->key != NULL;
         field++)
        gtk_list_box_append(GTK_LIST_BOX(rows), add_input(self, field));
    adw_bin_set_child(ADW_BIN(self), rows);
    g_signal_connect_object(list, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    return GTK_WIDGET(self);
}

void
es_part_form_start_typing(EsPartForm *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(((Input *) self->inputs->pdata[0])->row));
}
