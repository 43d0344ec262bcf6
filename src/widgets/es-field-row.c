#include "widgets/es-field-row.h"

#include "viewmodel/es-form.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

#define EDITOR "es-field-editor"
/* Choices whose labels have no more characters than this, all told, stand side by side. */
#define ROOM_FOR_TOGGLES 14
/* A longer label needs the whole width of the row. */
#define ROOM_FOR_CHOICE 14

typedef struct {
    EsOpenSheet *sheet;
    const EsField *field;
    EsEntryRow *row;
    GtkTextBuffer *lines;
    GtkWidget *toggles;
    GtkDropDown *drop_down;
    gboolean updating;
} Editor;

static void
editor_free(gpointer data)
{
    g_object_unref(((Editor *) data)->sheet);
    g_free(data);
}

static void
submit(Editor *editor, const char *text)
{
    if (!editor->updating)
        es_open_sheet_set_text(editor->sheet, editor->field->key, text);
}

static void
done_cb(Editor *editor)
{
    es_document_end_gesture(es_open_sheet_get_document(editor->sheet));
}

static void
edited_cb(Editor *editor)
{
    submit(editor, es_entry_row_get_text(editor->row));
}

static void
choose(Editor *editor, const char *text)
{
    if (editor->updating)
        return;
    done_cb(editor);
    submit(editor, text);
    done_cb(editor);
}

static char *
get_lines(Editor *editor)
{
    char *text;

    g_object_get(editor->lines, "text", &text, NULL);
    return text;
}

static void
lines_changed_cb(Editor *editor)
{
    g_autofree char *text = get_lines(editor);

    submit(editor, text);
}

static void
add_lines(Editor *editor, const char *title)
{
    GtkWidget *view = g_object_new(GTK_TYPE_TEXT_VIEW, "monospace", TRUE, "accepts-tab", FALSE,
                                   "top-margin", 6, "bottom-margin", 6, "left-margin", 8, NULL);
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", view, "has-frame", TRUE,
                                       "min-content-height", 132, "focusable", FALSE, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();

    editor->lines = gtk_text_view_get_buffer(GTK_TEXT_VIEW(view));
    gtk_text_buffer_set_enable_undo(editor->lines, FALSE);
    g_signal_connect_swapped(editor->lines, "changed", G_CALLBACK(lines_changed_cb), editor);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(done_cb), editor);
    gtk_widget_add_controller(view, focus);
    es_widget_set_label(view, title);
    es_entry_row_replace_entry(editor->row, scroller, TRUE);
}

static void
toggled_cb(GtkToggleButton *button, Editor *editor)
{
    if (gtk_toggle_button_get_active(button))
        choose(editor, gtk_widget_get_name(GTK_WIDGET(button)));
}

static void
add_toggles(Editor *editor, const char *title)
{
    editor->toggles = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
    gtk_widget_add_css_class(editor->toggles, "linked");
    es_widget_set_label(editor->toggles, title);
    for (const EsChoice *choice = editor->field->choices; choice->id; choice++) {
        GtkWidget *button =
            g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(choice->label), "name", choice->id,
                         "group", gtk_widget_get_first_child(editor->toggles), NULL);

        g_signal_connect(button, "toggled", G_CALLBACK(toggled_cb), editor);
        gtk_box_append(GTK_BOX(editor->toggles), button);
    }
    es_entry_row_replace_entry(editor->row, editor->toggles, FALSE);
}

static void
selected_cb(Editor *editor)
{
    guint selected = gtk_drop_down_get_selected(editor->drop_down);

    if (selected != GTK_INVALID_LIST_POSITION)
        choose(editor, editor->field->choices[selected].id);
}

static void
add_choices(Editor *editor, const char *title)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    glong total = 0;
    glong longest = 0;

    for (const EsChoice *choice = editor->field->choices; choice->id; choice++) {
        gtk_string_list_append(labels, _(choice->label));
        total += g_utf8_strlen(_(choice->label), -1);
        longest = MAX(longest, g_utf8_strlen(_(choice->label), -1));
    }
    if (total <= ROOM_FOR_TOGGLES) {
        add_toggles(editor, title);
        return;
    }
    editor->drop_down = g_object_new(GTK_TYPE_DROP_DOWN, "model", labels, NULL);
    es_widget_set_label(GTK_WIDGET(editor->drop_down), title);
    g_signal_connect_swapped(editor->drop_down, "notify::selected", G_CALLBACK(selected_cb),
                             editor);
    es_entry_row_replace_entry(editor->row, GTK_WIDGET(editor->drop_down),
                               longest > ROOM_FOR_CHOICE);
}

static void
pick_cb(GSimpleAction *action, GVariant *text, gpointer data)
{
    const Editor *editor = data;

    es_open_sheet_pick(editor->sheet, editor->field, g_variant_get_string(text, NULL));
}

static void
fill_picker_cb(GtkMenuButton *button, gpointer data)
{
    Editor *editor = data;
    g_auto(GStrv) picks = es_form_list_picks(editor->sheet, editor->field);
    g_autoptr(GMenu) menu = g_menu_new();

    if (editor->field->optional && *es_entry_row_get_text(editor->row))
        es_menu_append_plain(menu, _("None"), "field.pick", g_variant_new_string(""));
    for (char **pick = picks; *pick; pick++) {
        g_autofree char *title = es_form_title_pick(editor->sheet, editor->field, *pick);

        es_menu_append_plain(menu, title, "field.pick", g_variant_new_string(*pick));
    }
    if (!picks[0])
        g_menu_append(menu, es_form_describe_no_picks(editor->field), "field.none");
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static gboolean
pop_up_cb(GtkWidget *row, GVariant *arguments, gpointer button)
{
    gtk_menu_button_popup(button);
    return TRUE;
}

static void
open_by_key(Editor *editor, GtkWidget *button)
{
    GtkEventController *keys = gtk_shortcut_controller_new();

    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Down, GDK_ALT_MASK),
                         gtk_callback_action_new(pop_up_cb, button, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(editor->row), keys);
}

static void
add_picker(Editor *editor)
{
    static const GActionEntry entries[] = { { "pick", pick_cb, "s" } };
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    GtkWidget *button = gtk_menu_button_new();

    g_action_map_add_action_entries(G_ACTION_MAP(actions), entries, G_N_ELEMENTS(entries), editor);
    gtk_widget_insert_action_group(button, "field", G_ACTION_GROUP(actions));
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), fill_picker_cb, editor, NULL);
    es_widget_describe(button, _("Choose from the Job"));
    es_entry_row_add_suffix(editor->row, button);
    open_by_key(editor, button);
}

static void
fill_alternatives_cb(GtkMenuButton *button, gpointer data)
{
    const Editor *editor = data;
    g_autoptr(GPtrArray) fields =
        es_form_list_alternatives(es_open_sheet_get_worksheet(editor->sheet)->sheet, editor->field);
    g_autoptr(GMenu) menu = g_menu_new();

    for (guint i = 0; i < fields->len; i++) {
        const EsField *field = fields->pdata[i];
        g_autofree char *title = es_form_title_field(field);

        es_menu_append_plain(menu, title, "form.give", g_variant_new_string(field->key));
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void
add_alternatives(Editor *editor, const char *title)
{
    /* A menu button cannot wrap its child. Cutting the middle keeps the symbol at the end. */
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "ellipsize",
                                    PANGO_ELLIPSIZE_MIDDLE, "tooltip-text", title, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "child", label, "always-show-arrow",
                                     TRUE, "has-frame", FALSE, "halign", GTK_ALIGN_START, NULL);

    g_autofree char *spoken = g_strdup_printf(_("Give another value in place of “%s”"), title);

    gtk_widget_add_css_class(button, "alternatives");
    es_widget_set_label(button, spoken);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), fill_alternatives_cb, editor,
                                          NULL);
    es_entry_row_replace_title(editor->row, button);
    if (!es_form_has_picker(editor->field))
        open_by_key(editor, button);
}

EsEntryRow *
es_field_row_new(EsOpenSheet *sheet, const EsField *field)
{
    g_autofree char *title = es_form_title_field(field);
    EsEntryRow *row = ES_ENTRY_ROW(es_entry_row_new(title));
    Editor *editor = g_new(Editor, 1);

    *editor = (Editor){ g_object_ref(sheet), field, row };
    g_object_set_data_full(G_OBJECT(row), EDITOR, editor, editor_free);
    g_signal_connect_swapped(row, "edited", G_CALLBACK(edited_cb), editor);
    g_signal_connect_swapped(row, "done", G_CALLBACK(done_cb), editor);
    es_entry_row_set_placeholder(row, es_form_describe_empty(field));
    gtk_widget_set_tooltip_text(GTK_WIDGET(row), field->hint ? _(field->hint) : NULL);

    if (field->kind == ES_FIELD_CHOICE)
        add_choices(editor, title);
    else if (field->kind == ES_FIELD_LINES)
        add_lines(editor, title);
    else if (es_form_has_picker(field))
        add_picker(editor);
    if (field->one_of)
        add_alternatives(editor, title);
    return row;
}

static void
show_lines(Editor *editor, const char *text)
{
    g_autofree char *shown = get_lines(editor);

    if (!g_str_equal(shown, text))
        gtk_text_buffer_set_text(editor->lines, text, -1);
}

static void
show_toggle(Editor *editor, guint choice)
{
    guint index = 0;

    for (GtkWidget *button = gtk_widget_get_first_child(editor->toggles); button;
         button = gtk_widget_get_next_sibling(button))
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), index++ == choice);
}

void
es_field_row_update(EsEntryRow *row)
{
    Editor *editor = g_object_get_data(G_OBJECT(row), EDITOR);
    EsFormValue value = es_form_get_value(editor->sheet, editor->field->key);

    editor->updating = TRUE;
    if (editor->toggles)
        show_toggle(editor, value.choice);
    else if (editor->drop_down)
        gtk_drop_down_set_selected(editor->drop_down, value.choice);
    else if (editor->lines && value.text)
        show_lines(editor, value.text);
    else if (value.text)
        es_entry_row_set_text(row, value.text);
    editor->updating = FALSE;
    if (editor->field->kind == ES_FIELD_POINT)
        es_entry_row_fit_pair(row);
    es_entry_row_set_outcome(row, value.reading, value.refusal);
}
