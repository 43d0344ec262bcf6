#include "widgets/job/es-point-cell.h"

#include "viewmodel/es-signal.h"
#include "widgets/es-list-view.h"
#include "widgets/es-widgets.h"

struct _EsPointCell {
    GtkBox parent_instance;

    EsDocument *document;
    EsPointList *list;
    EsPointColumn column;
    guint position;

    GtkInscription *text;
    /* Made when first needed: a table keeps a thousand cells. */
    GtkImage *mark;
    GtkWidget *entry;
    char *edited; /* the name of the point that the entry is for */
    gboolean leaving;
};

enum {
    PRESSED,
    TYPED,
    STOPPED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(EsPointCell, es_point_cell, GTK_TYPE_BOX)

static void
update_mark(EsPointCell *self, const EsPoint *point)
{
    gboolean stale = FALSE;
    g_autofree char *why = point != NULL ? es_point_explain(self->document, point, &stale) : NULL;

    if (why != NULL && self->mark == NULL) {
        self->mark = GTK_IMAGE(gtk_image_new());
        gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->mark));
    }
    if (self->mark == NULL ||
        g_strcmp0(gtk_widget_get_tooltip_text(GTK_WIDGET(self->mark)), why) == 0)
        return;

    GtkWidget *mark = GTK_WIDGET(self->mark);
    gtk_widget_set_visible(mark, why != NULL);
    gtk_widget_set_tooltip_text(mark, why);
    es_widget_set_label(mark, why != NULL ? why : "");
    es_widget_set_class(mark, "warning", stale);
    gtk_image_set_from_icon_name(self->mark,
                                 stale ? "dialog-warning-symbolic" : "insert-link-symbolic");
}

static void
update(EsPointCell *self)
{
    const EsPoint *point = es_point_list_get_point(self->list, self->position);
    g_autofree char *text =
        point != NULL
            ? es_point_write_cell(point, self->column, es_document_get_style(self->document))
            : NULL;

    gtk_inscription_set_text(self->text, text);
    if (self->column == ES_POINT_NAME) {
        update_mark(self, point);
        es_list_view_name_row(GTK_WIDGET(self), text != NULL ? text : "");
    }
    /* What was typed for one point must never go to another. */
    if (self->entry != NULL && (point == NULL || !g_str_equal(point->name, self->edited)))
        es_point_cell_stop_editing(self);
}

static void
list_changed_cb(EsPointCell *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self)) || self->entry != NULL)
        update(self);
}

static void
position_cb(EsPointCell *self, GParamSpec *pspec, GtkListItem *item)
{
    self->position = gtk_list_item_get_position(item);
    update(self);
}

static void
pressed_cb(EsPointCell *self)
{
    g_signal_emit(self, signals[PRESSED], 0);
}

static void
leave_cb(EsPointCell *self)
{
    self->leaving = TRUE;
    if (self->entry != NULL)
        g_signal_emit(self, signals[TYPED], 0, 0);
    self->leaving = FALSE;
}

static void
finish_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    if (ES_POINT_CELL(widget)->entry != NULL)
        g_signal_emit(widget, signals[TYPED], 0, 0);
}

static gboolean
key_cb(EsPointCell *self, guint key)
{
    if (key == GDK_KEY_Escape)
        es_point_cell_stop_editing(self);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_Tab)
        g_signal_emit(self, signals[TYPED], 0, 1);
    else if (key == GDK_KEY_ISO_Left_Tab)
        g_signal_emit(self, signals[TYPED], 0, -1);
    else
        return FALSE;
    return TRUE;
}

static void
es_point_cell_finalize(GObject *object)
{
    EsPointCell *self = ES_POINT_CELL(object);

    g_object_unref(self->document);
    g_object_unref(self->list);
    g_free(self->edited);
    G_OBJECT_CLASS(es_point_cell_parent_class)->finalize(object);
}

static void
es_point_cell_class_init(EsPointCellClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_point_cell_finalize;
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(klass), "cell.finish", NULL, finish_cb);
    signals[PRESSED] = es_signal_new("pressed", klass);
    signals[STOPPED] = es_signal_new("stopped", klass);
    signals[TYPED] = es_signal_new_with("typed", klass, G_TYPE_INT);
}

static void
es_point_cell_init(EsPointCell *self)
{
    GtkGesture *click = gtk_gesture_click_new();

    self->text = g_object_new(GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "text-overflow",
                              GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->text));
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(pressed_cb), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    g_signal_connect(self, "map", G_CALLBACK(update), NULL);
}

GtkWidget *
es_point_cell_new(EsDocument *document, EsPointList *list, EsPointColumn column, GtkListItem *item)
{
    EsPointCell *self = g_object_new(ES_TYPE_POINT_CELL, NULL);

    self->document = g_object_ref(document);
    self->list = g_object_ref(list);
    self->column = column;
    if (column != ES_POINT_NAME && column != ES_POINT_DESCRIPTION)
        gtk_inscription_set_xalign(self->text, 1);
    g_signal_connect_object(list, "changed", G_CALLBACK(list_changed_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(item, "notify::position", G_CALLBACK(position_cb), self,
                            G_CONNECT_SWAPPED);
    position_cb(self, NULL, item);
    return GTK_WIDGET(self);
}

EsPointColumn
es_point_cell_get_column(EsPointCell *self)
{
    return self->column;
}

guint
es_point_cell_get_position(EsPointCell *self)
{
    return self->position;
}

void
es_point_cell_start_editing(EsPointCell *self)
{
    const EsPoint *point = es_point_list_get_point(self->list, self->position);

    if (self->entry != NULL || point == NULL)
        return;

    g_autofree char *text =
        es_point_write_cell(point, self->column, es_document_get_style(self->document));
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *focus = gtk_event_controller_focus_new();

    g_free(self->edited);
    self->edited = g_strdup(point->name);
    self->entry = g_object_new(GTK_TYPE_ENTRY, "text", text, "hexpand", TRUE, "width-chars", 1,
                               "xalign", (double) gtk_inscription_get_xalign(self->text), NULL);
    gtk_widget_add_css_class(self->entry, "cell");
    es_widget_set_label(self->entry, es_point_column_title(self->column));
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_cb), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(leave_cb), self);
    gtk_widget_add_controller(self->entry, keys);
    gtk_widget_add_controller(self->entry, focus);

    gtk_widget_set_visible(GTK_WIDGET(self->text), FALSE);
    gtk_box_prepend(GTK_BOX(self), self->entry);
    gtk_widget_grab_focus(self->entry);
}

gboolean
es_point_cell_commit(EsPointCell *self, GError **error)
{
    g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry)));

    if (es_points_edit(self->document, es_point_list_get_index(self->list, self->position),
                       self->column, text, error))
        return TRUE;
    es_widget_set_class(self->entry, "error", TRUE);
    gtk_accessible_update_state(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                                GTK_ACCESSIBLE_INVALID_TRUE, -1);
    return FALSE;
}

static void
remove_entry_cb(gpointer data)
{
    g_autoptr(GtkWidget) entry = data;

    if (gtk_widget_get_parent(entry) != NULL)
        gtk_box_remove(GTK_BOX(gtk_widget_get_parent(entry)), entry);
}

void
es_point_cell_stop_editing(EsPointCell *self)
{
    GtkWidget *entry = g_steal_pointer(&self->entry);

    if (entry == NULL)
        return;
    /* The keyboard goes back to the row, unless it is already on its way elsewhere. */
    if (!self->leaving && gtk_widget_get_focus_child(GTK_WIDGET(self)) == entry)
        gtk_widget_grab_focus(gtk_widget_get_parent(gtk_widget_get_parent(GTK_WIDGET(self))));
    gtk_widget_set_child_visible(entry, FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self->text), TRUE);
    /* GTK may be in the middle of telling the entry that it has lost the keyboard. */
    g_idle_add_once(remove_entry_cb, g_object_ref(entry));
    g_signal_emit(self, signals[STOPPED], 0);
}
