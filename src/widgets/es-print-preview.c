#include "widgets/es-print-preview.h"

#include "widgets/es-output.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

/* Pixels to a point. */
static const double zooms[] = { 0.6, 0.8, 1, 1.333, 1.667, 2, 3 };
#define USUAL_ZOOM 3

struct _EsPrintPreview {
    AdwWindow parent_instance;

    AdwWindowTitle *title;
    GtkScrolledWindow *scroller;
    GtkDrawingArea *paper;

    EsBookOrder *order;
    EsVec size;
    int count;
    int page;
    int zoom;
};

G_DEFINE_FINAL_TYPE(EsPrintPreview, es_print_preview, ADW_TYPE_WINDOW)

static void
draw_cb(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    EsPrintPreview *self = data;

    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_scale(cr, zooms[self->zoom], zooms[self->zoom]);
    es_book_draw_page(self->order->book, (guint) self->page, cr);
}

static void
update(EsPrintPreview *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    g_autofree char *place = g_strdup_printf(_("Sheet %d of %d"), self->page + 1, self->count);

    adw_window_title_set_subtitle(self->title, place);
    es_widget_set_label(GTK_WIDGET(self->paper), place);
    gtk_drawing_area_set_content_width(self->paper, (int) (self->size.x * zooms[self->zoom]));
    gtk_drawing_area_set_content_height(self->paper, (int) (self->size.y * zooms[self->zoom]));
    gtk_widget_action_set_enabled(widget, "preview.previous", self->page > 0);
    gtk_widget_action_set_enabled(widget, "preview.next", self->page + 1 < self->count);
    gtk_widget_action_set_enabled(widget, "preview.smaller", self->zoom > 0);
    gtk_widget_action_set_enabled(widget, "preview.larger",
                                  self->zoom + 1 < (int) G_N_ELEMENTS(zooms));
    gtk_widget_queue_draw(GTK_WIDGET(self->paper));
}

static void
turn_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    EsPrintPreview *self = ES_PRINT_PREVIEW(widget);

    if (g_str_equal(action, "preview.first"))
        self->page = 0;
    else if (g_str_equal(action, "preview.last"))
        self->page = self->count - 1;
    else
        self->page += g_str_equal(action, "preview.next") ? 1 : -1;
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    update(self);
}

/* Scrolling on past the end of a page turns it. */
static void
overshot_cb(EsPrintPreview *self, GtkPositionType edge)
{
    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(self->scroller);

    if (edge == GTK_POS_BOTTOM && self->page + 1 < self->count) {
        turn_cb(GTK_WIDGET(self), "preview.next", NULL);
    } else if (edge == GTK_POS_TOP && self->page > 0) {
        turn_cb(GTK_WIDGET(self), "preview.previous", NULL);
        gtk_adjustment_set_value(scroll, gtk_adjustment_get_upper(scroll));
    }
}

static void
zoom_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    ES_PRINT_PREVIEW(widget)->zoom += g_str_equal(action, "preview.larger") ? 1 : -1;
    update(ES_PRINT_PREVIEW(widget));
}

/* The book goes back to the window under this one, so that one thread at a time has it. */
static void
send_cb(GtkWidget *widget, const char *action, GVariant *parameter)
{
    g_autoptr(EsBookOrder) order = es_book_order_ref(ES_PRINT_PREVIEW(widget)->order);
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(widget)));

    gtk_window_close(GTK_WINDOW(widget));
    if (g_str_equal(action, "preview.print"))
        es_output_print(parent, order);
    else
        es_output_save_pdf(parent, order);
}

static void
es_print_preview_finalize(GObject *object)
{
    g_clear_pointer(&ES_PRINT_PREVIEW(object)->order, es_book_order_unref);
    G_OBJECT_CLASS(es_print_preview_parent_class)->finalize(object);
}

static void
es_print_preview_class_init(EsPrintPreviewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_print_preview_finalize;
    gtk_widget_class_install_action(widget_class, "preview.first", NULL, turn_cb);
    gtk_widget_class_install_action(widget_class, "preview.previous", NULL, turn_cb);
    gtk_widget_class_install_action(widget_class, "preview.next", NULL, turn_cb);
    gtk_widget_class_install_action(widget_class, "preview.last", NULL, turn_cb);
    gtk_widget_class_install_action(widget_class, "preview.smaller", NULL, zoom_cb);
    gtk_widget_class_install_action(widget_class, "preview.larger", NULL, zoom_cb);
    gtk_widget_class_install_action(widget_class, "preview.print", NULL, send_cb);
    gtk_widget_class_install_action(widget_class, "preview.save", NULL, send_cb);

    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("es-print-preview.ui"));
    gtk_widget_class_bind_template_child(widget_class, EsPrintPreview, title);
    gtk_widget_class_bind_template_child(widget_class, EsPrintPreview, scroller);
    gtk_widget_class_bind_template_child(widget_class, EsPrintPreview, paper);
    gtk_widget_class_bind_template_callback(widget_class, overshot_cb);
}

static void
es_print_preview_init(EsPrintPreview *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->zoom = USUAL_ZOOM;
}

void
es_print_preview_present(GtkWindow *parent, EsBookOrder *order)
{
    EsPrintPreview *self =
        g_object_new(ES_TYPE_PRINT_PREVIEW, "transient-for", parent, "default-height",
                     gtk_widget_get_height(GTK_WIDGET(parent)), NULL);

    self->order = es_book_order_ref(order);
    self->size = es_paper_get_size(es_book_get_paper(order->book));
    self->count = (int) es_book_count_pages(order->book);
    adw_window_title_set_title(self->title, order->title);
    gtk_drawing_area_set_draw_func(self->paper, draw_cb, self, NULL);
    update(self);
    gtk_window_present(GTK_WINDOW(self));
}
