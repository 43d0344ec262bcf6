#include "widgets/es-result-row.h"

#include "render/es-typography.h"
#include "viewmodel/es-form.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

/* A note as long as this, such as a description, is there to be copied. */
#define LONG_NOTE 300
#define EM 13 /* near enough, for how far a subscript drops */
/* In characters of the title; those of a value are a third wider. */
#define ROOM_IN_A_LINE 58
/* In characters. GTK measures wrapped text at its least width too, and at a letter to a line Pango
 * takes tens of milliseconds over a paragraph. */
#define LEAST_WIDTH 32
#define LEAST_WIDTH_BESIDE_A_VALUE 6

struct _EsResultRow {
    GtkListBoxRow parent_instance;

    GtkBox *box;
    GtkImage *icon;
    GtkLabel *symbol;
    GtkLabel *title;
    GtkLabel *value;
    GtkLabel *working;

    /* Most rows are never opened, so these are made on demand. */
    GtkWidget *tools;
    GtkEditable *record;
    GtkLabel *finding;

    EsOpenSheet *sheet;
    EsResults *results;
    EsLine *line;
    int kind;
    char *record_key;
    gboolean open;
    gboolean updating;
};

static const struct {
    const char *css_class;
    const char *icon;
} looks[] = {
    [ES_RESULT_HEADING] = { "section" },
    [ES_RESULT_NOTE] = { "note" },
    [ES_RESULT_WARNING] = { "caution", "dialog-warning-symbolic" },
    [ES_RESULT_STEP] = { "step" },
    [ES_RESULT_CHECK] = { "passed", "object-select-symbolic" },
    [ES_RESULT_FAILED_CHECK] = { "failed", "dialog-error-symbolic" },
    [ES_RESULT_TABLE] = { "offer", "view-grid-symbolic" },
    [ES_RESULT_POINT] = { "offer", "mark-location-symbolic" },
    [ES_RESULT_ALL_POINTS] = { "offer", "list-add-symbolic" },
    [ES_RESULT_MORE] = { "offer", "view-more-horizontal-symbolic" },
};

G_DEFINE_FINAL_TYPE(EsResultRow, es_result_row, GTK_TYPE_LIST_BOX_ROW)

static void
record_changed_cb(EsResultRow *self)
{
    g_autofree char *key = g_strdup(self->record_key);

    if (!self->updating)
        es_open_sheet_set_text(self->sheet, key, gtk_editable_get_text(self->record));
}

static void
record_activate_cb(EsResultRow *self)
{
    es_document_end_gesture(es_open_sheet_get_document(self->sheet));
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void
make_tools(EsResultRow *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(ES_RESOURCE("result-tools.ui"));

    self->tools = GTK_WIDGET(gtk_builder_get_object(builder, "tools"));
    self->record = GTK_EDITABLE(gtk_builder_get_object(builder, "record"));
    self->finding = GTK_LABEL(gtk_builder_get_object(builder, "finding"));
    g_signal_connect_swapped(self->record, "changed", G_CALLBACK(record_changed_cb), self);
    g_signal_connect_swapped(self->record, "activate", G_CALLBACK(record_activate_cb), self);
    gtk_box_append(self->box, self->tools);
}

static void
update_tools(EsResultRow *self)
{
    EsFormValue record =
        self->record_key ? es_form_get_value(self->sheet, self->record_key) : (EsFormValue){ "" };
    const EsLineText *text = es_line_get(self->line);
    gboolean is_long =
        g_strcmp0(text->key, ES_RESULT_PROSE) == 0 && strlen(text->title) > LONG_NOTE;
    gboolean wanted = self->open || is_long || record.refusal || (record.text && *record.text);

    if (wanted && !self->tools)
        make_tools(self);
    if (!self->tools)
        return;
    /* An entry that has just been emptied stays for as long as it has the keyboard. */
    gtk_widget_set_visible(self->tools, wanted || (gtk_widget_get_state_flags(self->tools) &
                                                   GTK_STATE_FLAG_FOCUS_WITHIN));
    gtk_widget_set_visible(GTK_WIDGET(self->record), self->record_key != NULL);
    self->updating = TRUE;
    if (record.text && !g_str_equal(record.text, gtk_editable_get_text(self->record)))
        gtk_editable_set_text(self->record, record.text);
    self->updating = FALSE;
    es_label_show(self->finding, record.refusal ? record.refusal : record.reading);
    es_widget_set_class(GTK_WIDGET(self->finding), "error", record.refusal != NULL);
    es_widget_set_class(GTK_WIDGET(self->record), "error", record.refusal != NULL);
}

static void
take_identity(EsResultRow *self, const EsLineText *text)
{
    g_autofree char *old_key = self->record_key;
    GtkWidget *widget = GTK_WIDGET(self);

    self->record_key = text->kind == ES_RESULT_STEP && text->key
                           ? g_strconcat(ES_RECORD_PREFIX, text->key, NULL)
                           : NULL;
    if (text->kind != self->kind || g_strcmp0(old_key, self->record_key) != 0)
        self->open = FALSE;
    es_widget_set_class(widget, "on-the-way", text->kind == ES_RESULT_STEP && !text->key);
    if (text->kind == self->kind)
        return;
    if (self->kind >= 0)
        gtk_widget_remove_css_class(widget, looks[self->kind].css_class);
    self->kind = text->kind;
    gtk_widget_add_css_class(widget, looks[self->kind].css_class);
    gtk_image_set_from_icon_name(self->icon, looks[self->kind].icon);
    gtk_widget_set_visible(GTK_WIDGET(self->icon), looks[self->kind].icon != NULL);
    /* A horizontal box has a wrapped label try many widths for its height, and a note is alone. */
    gtk_orientable_set_orientation(GTK_ORIENTABLE(gtk_widget_get_parent(GTK_WIDGET(self->title))),
                                   self->kind == ES_RESULT_NOTE ? GTK_ORIENTATION_VERTICAL
                                                                : GTK_ORIENTATION_HORIZONTAL);
    es_list_row_set_passive(GTK_LIST_BOX_ROW(self), self->kind == ES_RESULT_HEADING);
}

static char *
describe_value(const EsLineText *text)
{
    if (text->kind != ES_RESULT_POINT)
        return g_strdup(text->value);
    return text->value ? g_strdup_printf(_("Stored as %s"), text->value) : g_strdup(_("Store…"));
}

static gboolean
needs_more_lines(const EsLineText *text)
{
    glong room = ROOM_IN_A_LINE;

    if (text->value)
        room -= g_utf8_strlen(text->value, -1) * 4 / 3 + (text->symbol ? 8 : 4);
    return text->title && g_utf8_strlen(text->title, -1) > room;
}

/* With subscripts, as on paper. */
static void
show_formula(GtkLabel *label, const char *text)
{
    g_autoptr(PangoAttrList) attributes = text && strchr(text, '_') ? pango_attr_list_new() : NULL;
    g_autofree char *lowered =
        attributes ? es_typography_lower_subscripts(text, EM, attributes) : NULL;

    es_label_show(label, lowered ? lowered : text);
    if (attributes || gtk_label_get_attributes(label))
        gtk_label_set_attributes(label, attributes);
}

static void
update(EsResultRow *self)
{
    const EsLineText *text = es_line_get(self->line);
    g_autofree char *value = describe_value(text);
    g_autofree char *spoken = g_strjoin(" ", text->title ? text->title : "", value, NULL);

    take_identity(self, text);
    show_formula(self->symbol, text->symbol);
    gtk_label_set_label(self->title, text->title);
    es_label_set_wrapping(self->title, self->open || needs_more_lines(text));
    gtk_label_set_width_chars(self->title, value ? LEAST_WIDTH_BESIDE_A_VALUE : LEAST_WIDTH);
    es_label_show(self->value, value);
    show_formula(self->working,
                 self->open || es_results_get_show_work(self->results) ? text->detail : NULL);
    es_widget_set_label(GTK_WIDGET(self), spoken);
    update_tools(self);
}

static void
copy_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsResultRow *self = ES_RESULT_ROW(widget);
    g_autofree char *text = es_results_copy_line(self->results, es_line_get(self->line));

    if (es_open_sheet_is_stale(self->sheet))
        es_widget_toast(widget, _("Mend the marked fields first."));
    else
        es_widget_copy(widget, text);
}

static gboolean
es_result_row_query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
    EsResultRow *self = ES_RESULT_ROW(widget);
    const char *working = es_line_get(self->line)->detail;

    gtk_tooltip_set_text(tooltip, working);
    return working && *working && !gtk_widget_get_visible(GTK_WIDGET(self->working));
}

static void
es_result_row_finalize(GObject *object)
{
    EsResultRow *self = ES_RESULT_ROW(object);

    g_object_unref(self->sheet);
    g_object_unref(self->results);
    g_object_unref(self->line);
    g_free(self->record_key);
    G_OBJECT_CLASS(es_result_row_parent_class)->finalize(object);
}

static void
es_result_row_class_init(EsResultRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_result_row_finalize;
    widget_class->query_tooltip = es_result_row_query_tooltip;

    gtk_widget_class_install_action(widget_class, "result.copy", NULL, copy_cb);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "result.copy",
                                        NULL);
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("es-result-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsResultRow, box);
    gtk_widget_class_bind_template_child(widget_class, EsResultRow, icon);
    gtk_widget_class_bind_template_child(widget_class, EsResultRow, symbol);
    gtk_widget_class_bind_template_child(widget_class, EsResultRow, title);
    gtk_widget_class_bind_template_child(widget_class, EsResultRow, value);
    gtk_widget_class_bind_template_child(widget_class, EsResultRow, working);
}

static void
es_result_row_init(EsResultRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_label_set_width_chars(self->working, LEAST_WIDTH);
    self->kind = -1;
}

GtkWidget *
es_result_row_new(EsOpenSheet *sheet, EsResults *results, EsLine *line)
{
    EsResultRow *self = g_object_new(ES_TYPE_RESULT_ROW, NULL);

    self->sheet = g_object_ref(sheet);
    self->results = g_object_ref(results);
    self->line = g_object_ref(line);
    g_signal_connect_object(line, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(results, "notify", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(sheet, "changed", G_CALLBACK(update_tools), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    update(self);
    return GTK_WIDGET(self);
}

const EsLineText *
es_result_row_get_text(EsResultRow *self)
{
    return es_line_get(self->line);
}

void
es_result_row_toggle(EsResultRow *self)
{
    self->open = !self->open;
    update(self);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_STATE_EXPANDED, self->open,
                                -1);
}
