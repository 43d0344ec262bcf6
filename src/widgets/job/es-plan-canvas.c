#include "widgets/job/es-plan-canvas.h"

#include "widgets/es-widgets.h"

/* In logical pixels. */
#define KEY_PAN 60
#define SCROLL_PER_STEP 40 /* of a touchpad */

struct _EsPlanCanvas {
    GtkWidget parent_instance;

    EsPlanView *view;
    EsPlanPointer *pointer;
    GdkTexture *picture; /* NULL once it is out of date */
    EsVec at;
    double pinched;
};

G_DEFINE_FINAL_TYPE(EsPlanCanvas, es_plan_canvas, GTK_TYPE_WIDGET)

static void
invalidate(EsPlanCanvas *self)
{
    g_clear_object(&self->picture);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* A cairo node would be played again whenever anything over or near the plan changed. */
static GdkTexture *
paint(EsPlanCanvas *self)
{
    int scale = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    int width = gtk_widget_get_width(GTK_WIDGET(self)) * scale;
    int height = gtk_widget_get_height(GTK_WIDGET(self)) * scale;
    int stride = cairo_format_stride_for_width(CAIRO_FORMAT_ARGB32, width);
    guint8 *pixels = g_malloc_n(height, stride);
    g_autoptr(GBytes) bytes = g_bytes_new_take(pixels, (gsize) height * stride);
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_ARGB32, width, height, stride);

    cairo_surface_set_device_scale(surface, scale, scale);
    cairo_t *cr = cairo_create(surface);
    es_plan_view_draw(self->view, cr, es_widgets_get_theme());
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, bytes, stride);
}

static void
draw_overlay(EsPlanCanvas *self, GtkSnapshot *snapshot)
{
    EsPlanOverlay overlay = es_plan_pointer_get_overlay(self->pointer);
    EsBox box = es_plan_overlay_measure(&overlay);

    if (es_box_is_empty(box))
        return;

    EsVec size = es_rectangle_size(box);
    cairo_t *cr = gtk_snapshot_append_cairo(
        snapshot,
        &GRAPHENE_RECT_INIT((float) box.min.x, (float) box.min.y, (float) size.x, (float) size.y));
    es_plan_overlay_draw(&overlay, cr, es_widgets_get_theme());
    cairo_destroy(cr);
}

static void
es_plan_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    EsPlanCanvas *self = ES_PLAN_CANVAS(widget);
    int width = gtk_widget_get_width(widget);
    int height = gtk_widget_get_height(widget);

    if (width <= 0 || height <= 0)
        return;
    if (self->picture == NULL)
        self->picture = paint(self);
    gtk_snapshot_append_texture(snapshot, self->picture,
                                &GRAPHENE_RECT_INIT(0, 0, (float) width, (float) height));
    draw_overlay(self, snapshot);
}

static void
es_plan_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    EsPlanCanvas *self = ES_PLAN_CANVAS(widget);
    int scale = gtk_widget_get_scale_factor(widget);

    es_plan_view_set_size(self->view, width, height);
    if (self->picture != NULL && (gdk_texture_get_width(self->picture) != width * scale ||
                                  gdk_texture_get_height(self->picture) != height * scale))
        g_clear_object(&self->picture);
}

static EsPointerFlags
read_flags(gpointer controller)
{
    GdkModifierType state = gtk_event_controller_get_current_event_state(controller);

    return (state & GDK_CONTROL_MASK ? ES_POINTER_FREE : 0) |
           (state & GDK_SHIFT_MASK ? ES_POINTER_EXTEND : 0);
}

static void
motion_cb(EsPlanCanvas *self, double x, double y, GtkEventControllerMotion *controller)
{
    self->at = es_vec(x, y);
    es_plan_pointer_move(self->pointer, self->at, read_flags(controller));
}

static void
leave_cb(EsPlanCanvas *self)
{
    es_plan_pointer_leave(self->pointer);
}

static void
drag_begin_cb(EsPlanCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
    guint button = gtk_gesture_single_get_current_button(gesture);

    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (button == GDK_BUTTON_SECONDARY && es_plan_pointer_commit(self->pointer))
        return;
    es_plan_pointer_press(self->pointer, es_vec(x, y),
                          button == GDK_BUTTON_PRIMARY ? read_flags(gesture) : ES_POINTER_PAN);
}

/* A finger makes no motion events of its own. */
static void
drag_update_cb(EsPlanCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
    EsVec start;

    if (gtk_gesture_drag_get_start_point(gesture, &start.x, &start.y))
        es_plan_pointer_move(self->pointer, es_vec_add(start, es_vec(dx, dy)), read_flags(gesture));
}

static void
drag_end_cb(EsPlanCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
    drag_update_cb(self, dx, dy, gesture);
    es_plan_pointer_release(self->pointer);
}

static gboolean
scroll_cb(EsPlanCanvas *self, double dx, double dy, GtkEventControllerScroll *controller)
{
    gboolean notched = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;

    es_plan_view_zoom(self->view, self->at,
                      pow(ES_PLAN_ZOOM_STEP, notched ? -dy : -dy / SCROLL_PER_STEP));
    return TRUE;
}

static void
pinch_begin_cb(EsPlanCanvas *self)
{
    self->pinched = 1;
}

static void
pinch_cb(EsPlanCanvas *self, double scale, GtkGesture *gesture)
{
    EsVec about;

    if (scale > 0 && gtk_gesture_get_bounding_box_center(gesture, &about.x, &about.y)) {
        es_plan_view_zoom(self->view, about, scale / self->pinched);
        self->pinched = scale;
    }
}

static gboolean
pan_key_cb(GtkWidget *widget, GVariant *args, gpointer data)
{
    EsVec step;

    g_variant_get(args, "(dd)", &step.x, &step.y);
    es_plan_view_pan(ES_PLAN_CANVAS(widget)->view, es_vec_scale(step, KEY_PAN));
    return TRUE;
}

static gboolean
zoom_key_cb(GtkWidget *widget, GVariant *args, gpointer data)
{
    es_plan_view_zoom_middle(ES_PLAN_CANVAS(widget)->view,
                             pow(ES_PLAN_ZOOM_STEP, g_variant_get_int32(args)));
    return TRUE;
}

static gboolean
fit_key_cb(GtkWidget *widget, GVariant *args, gpointer data)
{
    (g_variant_get_boolean(args) ? es_plan_view_fit_job
                                 : es_plan_view_fit_focus)(ES_PLAN_CANVAS(widget)->view);
    return TRUE;
}

static gboolean
end_key_cb(GtkWidget *widget, GVariant *args, gpointer data)
{
    return (g_variant_get_boolean(args) ? es_plan_pointer_commit
                                        : es_plan_pointer_revert)(ES_PLAN_CANVAS(widget)->pointer);
}

static void
pointer_changed_cb(EsPlanCanvas *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GdkCursor *cursor = gtk_widget_get_cursor(widget);
    const char *wanted = es_plan_pointer_get_cursor(self->pointer);

    if (cursor == NULL || !g_str_equal(gdk_cursor_get_name(cursor), wanted))
        gtk_widget_set_cursor_from_name(widget, wanted);
    gtk_widget_queue_draw(widget);
}

static void
es_plan_canvas_finalize(GObject *object)
{
    EsPlanCanvas *self = ES_PLAN_CANVAS(object);

    g_clear_object(&self->picture);
    g_object_unref(self->pointer);
    g_object_unref(self->view);
    G_OBJECT_CLASS(es_plan_canvas_parent_class)->finalize(object);
}

static void
add_keys(GtkWidgetClass *klass)
{
    gtk_widget_class_add_binding(klass, GDK_KEY_Left, 0, pan_key_cb, "(dd)", 1.0, 0.0);
    gtk_widget_class_add_binding(klass, GDK_KEY_Right, 0, pan_key_cb, "(dd)", -1.0, 0.0);
    gtk_widget_class_add_binding(klass, GDK_KEY_Up, 0, pan_key_cb, "(dd)", 0.0, 1.0);
    gtk_widget_class_add_binding(klass, GDK_KEY_Down, 0, pan_key_cb, "(dd)", 0.0, -1.0);
    gtk_widget_class_add_binding(klass, GDK_KEY_plus, 0, zoom_key_cb, "i", 1);
    gtk_widget_class_add_binding(klass, GDK_KEY_equal, 0, zoom_key_cb, "i", 1);
    gtk_widget_class_add_binding(klass, GDK_KEY_KP_Add, 0, zoom_key_cb, "i", 1);
    gtk_widget_class_add_binding(klass, GDK_KEY_minus, 0, zoom_key_cb, "i", -1);
    gtk_widget_class_add_binding(klass, GDK_KEY_KP_Subtract, 0, zoom_key_cb, "i", -1);
    gtk_widget_class_add_binding(klass, GDK_KEY_0, 0, fit_key_cb, "b", TRUE);
    gtk_widget_class_add_binding(klass, GDK_KEY_Home, 0, fit_key_cb, "b", TRUE);
    gtk_widget_class_add_binding(klass, GDK_KEY_f, 0, fit_key_cb, "b", FALSE);
    gtk_widget_class_add_binding(klass, GDK_KEY_Return, 0, end_key_cb, "b", TRUE);
    gtk_widget_class_add_binding(klass, GDK_KEY_KP_Enter, 0, end_key_cb, "b", TRUE);
    gtk_widget_class_add_binding(klass, GDK_KEY_Escape, 0, end_key_cb, "b", FALSE);
}

static void
es_plan_canvas_class_init(EsPlanCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = es_plan_canvas_finalize;
    widget_class->snapshot = es_plan_canvas_snapshot;
    widget_class->size_allocate = es_plan_canvas_size_allocate;
    add_keys(widget_class);

    gtk_widget_class_set_css_name(widget_class, "canvas");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("job/es-plan-canvas.ui"));
    gtk_widget_class_bind_template_callback(widget_class, invalidate);
    gtk_widget_class_bind_template_callback(widget_class, motion_cb);
    gtk_widget_class_bind_template_callback(widget_class, leave_cb);
    gtk_widget_class_bind_template_callback(widget_class, drag_begin_cb);
    gtk_widget_class_bind_template_callback(widget_class, drag_update_cb);
    gtk_widget_class_bind_template_callback(widget_class, drag_end_cb);
    gtk_widget_class_bind_template_callback(widget_class, scroll_cb);
    gtk_widget_class_bind_template_callback(widget_class, pinch_begin_cb);
    gtk_widget_class_bind_template_callback(widget_class, pinch_cb);
}

static void
es_plan_canvas_init(EsPlanCanvas *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(adw_style_manager_get_default(), "notify", G_CALLBACK(invalidate), self,
                            G_CONNECT_SWAPPED);
}

GtkWidget *
es_plan_canvas_new(EsPlanView *view, EsPlanPointer *pointer)
{
    EsPlanCanvas *self = g_object_new(ES_TYPE_PLAN_CANVAS, NULL);

    self->view = g_object_ref(view);
    self->pointer = g_object_ref(pointer);
    g_signal_connect_object(view, "changed", G_CALLBACK(invalidate), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(pointer, "changed", G_CALLBACK(pointer_changed_cb), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

EsPlanView *
es_plan_canvas_get_view(EsPlanCanvas *self)
{
    return self->view;
}

EsPlanPointer *
es_plan_canvas_get_pointer(EsPlanCanvas *self)
{
    return self->pointer;
}
