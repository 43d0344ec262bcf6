#include "widgets/es-entry-row.h"

#include "viewmodel/es-signal.h"
#include "widgets/es-widgets.h"

/* More than a row can have of buttons and drop-downs between two fields. */
#define MOST_STOPS_BETWEEN_FIELDS 4
/* So many characters fit one line beside the entry. */
#define SHORT_READING 20
/* The usual entry, as the template has it, and one that holds a pair of state-plane coordinates. */
#define USUAL_CHARACTERS 17
#define USUAL_WIDTH 164
#define PAIR_WIDTH 240

struct _EsEntryRow {
    AdwPreferencesRow parent_instance;

    GtkGrid *grid;
    GtkBox *heading;
    GtkWidget *title;
    GtkLabel *reading;
    GtkBox *editor;
    GtkEntry *entry;
    GtkLabel *refusal;

    GtkWidget *input; /* the entry, or what replaced it */
    gboolean setting;
};

enum {
    EDITED,
    DONE,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(EsEntryRow, es_entry_row, ADW_TYPE_PREFERENCES_ROW)

static void
changed_cb(EsEntryRow *self)
{
    if (!self->setting)
        g_signal_emit(self, signals[EDITED], 0);
}

static void
leave_cb(EsEntryRow *self)
{
    g_signal_emit(self, signals[DONE], 0);
}

/* Tab stops at every button. Enter goes to the next row's value, or else where Tab would. */
static void
focus_next_field(EsEntryRow *self, GtkRoot *root)
{
    for (int stop = 0; stop < MOST_STOPS_BETWEEN_FIELDS; stop++) {
        GtkWidget *focus;
        GtkWidget *row;

        if (!gtk_widget_child_focus(GTK_WIDGET(root), GTK_DIR_TAB_FORWARD))
            return;
        focus = gtk_root_get_focus(root);
        row = focus ? gtk_widget_get_ancestor(focus, ES_TYPE_ENTRY_ROW) : NULL;
        if (row == GTK_WIDGET(self))
            continue;
        if (row)
            gtk_widget_grab_focus(row);
        return;
    }
}

static void
activate_cb(EsEntryRow *self)
{
    g_autoptr(EsEntryRow) kept = g_object_ref(self);

    g_signal_emit(kept, signals[DONE], 0);
    if (es_entry_row_is_editing(kept))
        focus_next_field(kept, gtk_widget_get_root(GTK_WIDGET(kept)));
}

static gboolean
es_entry_row_grab_focus(GtkWidget *widget)
{
    GtkWidget *input = ES_ENTRY_ROW(widget)->input;

    return gtk_widget_grab_focus(input) || gtk_widget_child_focus(input, GTK_DIR_TAB_FORWARD);
}

/* A list row takes the focus itself between its children; this one is only their frame. */
static gboolean
es_entry_row_focus(GtkWidget *widget, GtkDirectionType direction)
{
    return gtk_widget_child_focus(GTK_WIDGET(ES_ENTRY_ROW(widget)->grid), direction);
}

static void
es_entry_row_class_init(EsEntryRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    widget_class->grab_focus = es_entry_row_grab_focus;
    widget_class->focus = es_entry_row_focus;

    signals[EDITED] = es_signal_new("edited", klass);
    signals[DONE] = es_signal_new("done", klass);

    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("es-entry-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsEntryRow, grid);
    gtk_widget_class_bind_template_child(widget_class, EsEntryRow, heading);
    gtk_widget_class_bind_template_child(widget_class, EsEntryRow, title);
    gtk_widget_class_bind_template_child(widget_class, EsEntryRow, reading);
    gtk_widget_class_bind_template_child(widget_class, EsEntryRow, editor);
    gtk_widget_class_bind_template_child(widget_class, EsEntryRow, entry);
    gtk_widget_class_bind_template_child(widget_class, EsEntryRow, refusal);
    gtk_widget_class_bind_template_callback(widget_class, changed_cb);
    gtk_widget_class_bind_template_callback(widget_class, activate_cb);
    gtk_widget_class_bind_template_callback(widget_class, leave_cb);
}

static void
es_entry_row_init(EsEntryRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->input = GTK_WIDGET(self->entry);
    es_entry_row_set_outcome(self, NULL, NULL);
}

GtkWidget *
es_entry_row_new(const char *title)
{
    return g_object_new(ES_TYPE_ENTRY_ROW, "title", title, NULL);
}

const char *
es_entry_row_get_text(EsEntryRow *self)
{
    return gtk_editable_get_text(GTK_EDITABLE(self->entry));
}

void
es_entry_row_set_text(EsEntryRow *self, const char *text)
{
    if (g_str_equal(es_entry_row_get_text(self), text ? text : ""))
        return;
    self->setting = TRUE;
    gtk_editable_set_text(GTK_EDITABLE(self->entry), text ? text : "");
    if (es_entry_row_is_editing(self))
        gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
    self->setting = FALSE;
}

void
es_entry_row_set_placeholder(EsEntryRow *self, const char *text)
{
    if (g_strcmp0(gtk_entry_get_placeholder_text(self->entry), text) != 0)
        gtk_entry_set_placeholder_text(self->entry, text);
}

void
es_entry_row_set_outcome(EsEntryRow *self, const char *reading, const char *refusal)
{
    es_label_show(self->reading, reading);
    es_label_set_wrapping(self->reading, reading && g_utf8_strlen(reading, -1) > SHORT_READING);
    if (g_str_equal(gtk_label_get_label(self->refusal), refusal ? refusal : ""))
        return;
    es_label_show(self->refusal, refusal);
    es_widget_set_class(self->input, "error", refusal != NULL);
    gtk_accessible_update_state(
        GTK_ACCESSIBLE(self->input), GTK_ACCESSIBLE_STATE_INVALID,
        refusal ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
    gtk_accessible_update_relation(GTK_ACCESSIBLE(self->input),
                                   GTK_ACCESSIBLE_RELATION_DESCRIBED_BY,
                                   refusal ? self->refusal : self->reading, NULL, -1);
}

gboolean
es_entry_row_is_editing(EsEntryRow *self)
{
    GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;

    return focus && gtk_widget_is_ancestor(focus, GTK_WIDGET(self->entry));
}

void
es_entry_row_set_input_width(EsEntryRow *self, int pixels)
{
    gtk_widget_set_size_request(GTK_WIDGET(self->editor), pixels, -1);
}

void
es_entry_row_fit_pair(EsEntryRow *self)
{
    gboolean is_long = g_utf8_strlen(es_entry_row_get_text(self), -1) > USUAL_CHARACTERS;

    es_entry_row_set_input_width(self, is_long ? PAIR_WIDTH : USUAL_WIDTH);
}

void
es_entry_row_add_suffix(EsEntryRow *self, GtkWidget *widget)
{
    gtk_box_append(self->editor, widget);
}

void
es_entry_row_replace_title(EsEntryRow *self, GtkWidget *widget)
{
    gtk_widget_set_visible(self->title, FALSE);
    gtk_box_prepend(self->heading, widget);
}

void
es_entry_row_replace_entry(EsEntryRow *self, GtkWidget *widget, gboolean wide)
{
    self->input = widget;
    gtk_widget_set_visible(GTK_WIDGET(self->entry), FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self->editor), !wide);
    gtk_widget_set_hexpand(widget, TRUE);
    if (wide)
        gtk_grid_attach(self->grid, widget, 0, 1, 2, 1);
    else
        gtk_box_prepend(self->editor, widget);
}
