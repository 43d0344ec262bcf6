#include "widgets/es-sidebar.h"

#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

#define LINE "es-line"
#define SIDEBAR "es-sidebar"
/* A new row has its place only once a frame has been laid out. */
#define FRAMES_BEFORE_REVEAL 2

struct _EsSidebar {
    GtkWidget parent_instance;

    GtkEditable *search;
    GtkWidget *add_button;
    GMenuModel *add_menu;
    GtkListBox *contents;
    GtkListBox *sheets;

    EsOutline *outline;
    int marked_kind;
    char *marked_key;
    int frames_to_reveal;
};

G_DEFINE_FINAL_TYPE(EsSidebar, es_sidebar, GTK_TYPE_WIDGET)

static const EsLineText *
text_of(gpointer row)
{
    return es_line_get(g_object_get_data(row, LINE));
}

static const char *
icon_for(int kind)
{
    static const char *const icons[ES_OUTLINE_HINT + 1] = {
        [ES_ITEM_POINT] = "es-points-symbolic",
        [ES_ITEM_ALIGNMENT] = "es-alignment-symbolic",
        [ES_ITEM_PARCEL] = "es-parcel-symbolic",
        [ES_ITEM_CALCULATION] = "es-calculation-symbolic",
        [ES_OUTLINE_EXAMPLE] = "document-open-symbolic",
        [ES_OUTLINE_RECENT] = "document-open-recent-symbolic",
        [ES_OUTLINE_COMMAND] = "go-next-symbolic",
    };

    return icons[kind];
}

static void
mark_row(GtkListBoxRow *row)
{
    const EsSidebar *self = g_object_get_data(G_OBJECT(row), SIDEBAR);

    es_widget_set_class(GTK_WIDGET(row), "shown",
                        self->marked_key && text_of(row)->kind == self->marked_kind &&
                            g_strcmp0(text_of(row)->key, self->marked_key) == 0);
}

static void
update_row_cb(GtkListBoxRow *row)
{
    const EsLineText *text = text_of(row);
    GtkWidget *icon = gtk_widget_get_first_child(gtk_list_box_row_get_child(row));
    GtkLabel *title = GTK_LABEL(gtk_widget_get_next_sibling(icon));
    GtkLabel *value = GTK_LABEL(gtk_widget_get_next_sibling(GTK_WIDGET(title)));
    gboolean is_hint = text->kind == ES_OUTLINE_HINT;
    gboolean is_item = !is_hint && text->kind != ES_OUTLINE_HEADING;
    g_autofree char *spoken = g_strjoin(". ", text->title, text->fault, NULL);

    gtk_image_set_from_icon_name(GTK_IMAGE(icon),
                                 text->fault ? "dialog-warning-symbolic" : icon_for(text->kind));
    es_widget_set_class(icon, "error", text->fault != NULL);
    gtk_widget_set_visible(icon, icon_for(text->kind) != NULL);
    gtk_label_set_label(title, text->title);
    gtk_label_set_wrap(title, is_hint);
    /* Copies of a calculation differ only at the end of their names. */
    gtk_label_set_ellipsize(title, is_hint ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_MIDDLE);
    es_label_show(value, text->symbol ? text->symbol : text->value);
    es_list_row_set_passive(row, !is_item);
    gtk_widget_set_has_tooltip(GTK_WIDGET(row), text->detail != NULL);
    es_widget_set_class(GTK_WIDGET(row), "section", text->kind == ES_OUTLINE_HEADING);
    es_widget_set_class(GTK_WIDGET(row), "hint", is_hint);
    es_widget_set_label(GTK_WIDGET(row), spoken);
    mark_row(row);
}

/* Setting a tooltip's text would ask the X server where the pointer is, once for each row. */
static gboolean
row_tooltip_cb(GtkListBoxRow *row, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
    g_autofree char *text =
        g_strjoin("\n", text_of(row)->title, text_of(row)->detail, text_of(row)->fault, NULL);

    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static GtkWidget *
create_row_cb(gpointer line, gpointer self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8));
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    GtkWidget *value = gtk_label_new(NULL);

    gtk_widget_add_css_class(value, "aside");
    gtk_box_append(box, gtk_image_new());
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE,
                                     "max-width-chars", 28, NULL));
    gtk_box_append(box, value);
    g_object_set_data(G_OBJECT(row), SIDEBAR, self);
    g_object_set_data_full(G_OBJECT(row), LINE, g_object_ref(line), g_object_unref);
    g_signal_connect_object(line, "changed", G_CALLBACK(update_row_cb), row, G_CONNECT_SWAPPED);
    g_signal_connect(row, "query-tooltip", G_CALLBACK(row_tooltip_cb), NULL);
    update_row_cb(GTK_LIST_BOX_ROW(row));
    return row;
}

static void
row_activated_cb(EsSidebar *self, GtkListBoxRow *row)
{
    GtkWidget *widget = GTK_WIDGET(self);
    int kind = text_of(row)->kind;
    g_autofree char *key = g_strdup(text_of(row)->key);

    gtk_editable_set_text(self->search, "");
    if (kind < ES_OUTLINE_SHEET)
        gtk_widget_activate_action(widget, "win.open-item", "(us)", kind, key);
    else if (kind == ES_OUTLINE_COMMAND)
        gtk_widget_activate_action(widget, key, NULL);
    else
        gtk_widget_activate_action(
            widget, kind == ES_OUTLINE_SHEET ? "win.open-sheet" : "win.open-file", "s", key);
}

static void
search_changed_cb(EsSidebar *self)
{
    es_outline_search(self->outline, gtk_editable_get_text(self->search));
}

/* Opens the best sheet, or else the first thing in the job that is named so. */
static void
search_activate_cb(EsSidebar *self)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->sheets, 0);

    if (!row || !gtk_list_box_row_get_activatable(row))
        row = gtk_list_box_get_row_at_index(self->contents, 1);
    if (row && *gtk_editable_get_text(self->search))
        row_activated_cb(self, row);
}

static void
stop_search_cb(EsSidebar *self)
{
    gtk_editable_set_text(self->search, "");
}

/* Whether the row is an alignment, a parcel or a calculation. */
static gboolean
has_name(gpointer row)
{
    return row && text_of(row)->kind > ES_ITEM_POINT && text_of(row)->kind < ES_OUTLINE_SHEET;
}

static void
show_menu(EsSidebar *self, GtkWidget *row, double x, double y)
{
    const EsLineText *text = text_of(row);
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GVariant) item = g_variant_ref_sink(g_variant_new("(us)", text->kind, text->key));

    es_menu_append_plain(menu, _("Rename…"), "win.rename-item", item);
    if (text->kind == ES_ITEM_CALCULATION)
        es_menu_append_plain(menu, _("Duplicate"), "win.duplicate",
                             g_variant_new_string(text->key));
    es_menu_append_plain(menu, _("Delete"), "win.delete-item", item);
    es_widget_show_menu(GTK_WIDGET(self), G_MENU_MODEL(menu), x, y);
}

static void
menu_clicked_cb(EsSidebar *self, int presses, double x, double y)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_y(self->contents, (int) y);

    if (has_name(row) && gtk_widget_translate_coordinates(GTK_WIDGET(self->contents),
                                                          GTK_WIDGET(self), x, y, &x, &y))
        show_menu(self, GTK_WIDGET(row), x, y);
}

static gboolean
key_pressed_cb(EsSidebar *self, guint key, guint code, GdkModifierType state)
{
    GtkWidget *row = gtk_widget_get_focus_child(GTK_WIDGET(self->contents));
    double x;
    double y;

    if (!has_name(row))
        return GDK_EVENT_PROPAGATE;
    if (key == GDK_KEY_F2 || key == GDK_KEY_Delete)
        return gtk_widget_activate_action(row,
                                          key == GDK_KEY_F2 ? "win.rename-item" : "win.delete-item",
                                          "(us)", text_of(row)->kind, text_of(row)->key);
    if (!es_key_asks_for_menu(key, state) ||
        !gtk_widget_translate_coordinates(row, GTK_WIDGET(self), gtk_widget_get_width(row) / 2.0,
                                          gtk_widget_get_height(row), &x, &y))
        return GDK_EVENT_PROPAGATE;
    show_menu(self, row, x, y);
    return GDK_EVENT_STOP;
}

static void
es_sidebar_dispose(GObject *object)
{
    es_widget_unparent_children(GTK_WIDGET(object));
    g_clear_object(&ES_SIDEBAR(object)->outline);
    g_clear_pointer(&ES_SIDEBAR(object)->marked_key, g_free);
    G_OBJECT_CLASS(es_sidebar_parent_class)->dispose(object);
}

static void
es_sidebar_class_init(EsSidebarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = es_sidebar_dispose;

    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("es-sidebar.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsSidebar, search);
    gtk_widget_class_bind_template_child(widget_class, EsSidebar, add_button);
    gtk_widget_class_bind_template_child(widget_class, EsSidebar, add_menu);
    gtk_widget_class_bind_template_child(widget_class, EsSidebar, contents);
    gtk_widget_class_bind_template_child(widget_class, EsSidebar, sheets);
    gtk_widget_class_bind_template_callback(widget_class, row_activated_cb);
    gtk_widget_class_bind_template_callback(widget_class, search_changed_cb);
    gtk_widget_class_bind_template_callback(widget_class, search_activate_cb);
    gtk_widget_class_bind_template_callback(widget_class, stop_search_cb);
    gtk_widget_class_bind_template_callback(widget_class, menu_clicked_cb);
    gtk_widget_class_bind_template_callback(widget_class, key_pressed_cb);
}

static void
es_sidebar_init(EsSidebar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    es_menu_button_set_lazily(self->add_button, self->add_menu, _("Add to the Job"));
}

GtkWidget *
es_sidebar_new(EsOutline *outline)
{
    EsSidebar *self = g_object_new(ES_TYPE_SIDEBAR, NULL);

    self->outline = g_object_ref(outline);
    gtk_list_box_bind_model(self->contents, es_outline_get_contents(outline), create_row_cb, self,
                            NULL);
    gtk_list_box_bind_model(self->sheets, es_outline_get_sheets(outline), create_row_cb, self,
                            NULL);
    return GTK_WIDGET(self);
}

static void
for_each_row(EsSidebar *self, void (*func)(GtkListBoxRow *row))
{
    GtkListBoxRow *row;

    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->contents, i)); i++)
        func(row);
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->sheets, i)); i++)
        func(row);
}

static void
reveal_if_marked(GtkListBoxRow *row)
{
    GtkWidget *widget = GTK_WIDGET(row);
    GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
    graphene_rect_t bounds;

    if (gtk_widget_has_css_class(widget, "shown") &&
        gtk_widget_compute_bounds(widget, gtk_widget_get_parent(widget), &bounds))
        gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)),
                                  bounds.origin.y, bounds.origin.y + bounds.size.height);
}

static gboolean
reveal_cb(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    EsSidebar *self = ES_SIDEBAR(widget);

    if (--self->frames_to_reveal > 0)
        return G_SOURCE_CONTINUE;
    for_each_row(self, reveal_if_marked);
    return G_SOURCE_REMOVE;
}

void
es_sidebar_mark(EsSidebar *self, int kind, const char *key)
{
    if (kind == self->marked_kind && g_strcmp0(key, self->marked_key) == 0)
        return;
    g_free(self->marked_key);
    self->marked_key = g_strdup(key);
    self->marked_kind = kind;
    for_each_row(self, mark_row);
    if (self->frames_to_reveal == 0)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), reveal_cb, NULL, NULL);
    self->frames_to_reveal = FRAMES_BEFORE_REVEAL;
}

void
es_sidebar_take_focus(EsSidebar *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
}
