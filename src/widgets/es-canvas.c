#include "widgets/es-canvas.h"

#include "viewmodel/es-handles.h"
#include "widgets/es-widgets.h"

#include <glib/gi18n.h>

#define ZOOM_STEP 1.25
/* A touchpad scrolls by pixels, and a wheel by steps. */
#define PIXELS_TO_A_STEP 25
#define KEY_PAN 40
#define KEY_NUDGE 8

struct _EsCanvas {
    GtkWidget parent_instance;

    EsOpenSheet *sheet;
    EsDrawing *drawing;
    gboolean true_scale;
    gboolean can_exaggerate;
    char *lit_key;
    EsVec pointer;
    double pinch;

    char *handle; /* that is pointed at, dragged, or chosen by keyboard */
    gboolean chosen;

    gboolean dragging;
    int view;
    EsVec grip; /* where the handle lay on the device when the drag began */
    EsVec moved;
};

enum {
    PROP_0,
    PROP_TRUE_SCALE,
    PROP_CAN_EXAGGERATE,
    N_PROPS
};

static GParamSpec *properties[N_PROPS];

G_DEFINE_FINAL_TYPE(EsCanvas, es_canvas, GTK_TYPE_WIDGET)

static void
redraw(EsCanvas *self)
{
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
set_handle(EsCanvas *self, const char *handle, gboolean chosen)
{
    self->chosen = handle && chosen;
    if (g_strcmp0(handle, self->handle) == 0)
        return;
    g_free(self->handle);
    self->handle = g_strdup(handle);
    es_drawing_set_lit_handle(self->drawing, handle);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), handle && !chosen ? "move" : NULL);
    redraw(self);
}

static void
end_move(EsCanvas *self)
{
    es_drawing_hold(self->drawing, -1);
    es_document_end_gesture(es_open_sheet_get_document(self->sheet));
    redraw(self);
}

static void
move_handle(EsCanvas *self, EsVec device)
{
    if (es_drawing_get_camera(self->drawing, self->view))
        es_open_sheet_drag(self->sheet, self->handle,
                           es_drawing_to_world(self->drawing, self->view, device));
}

static void
motion_cb(EsCanvas *self, double x, double y)
{
    gboolean moved = x != self->pointer.x || y != self->pointer.y;

    self->pointer = es_vec(x, y);
    if (moved && !self->dragging && !self->chosen)
        set_handle(self, es_drawing_find_handle(self->drawing, self->pointer, NULL, NULL), FALSE);
}

static void
drag_begin_cb(EsCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
    const char *handle = NULL;
    EsVec position;

    gtk_widget_grab_focus(GTK_WIDGET(self));
    end_move(self);
    self->view = es_drawing_find_view(self->drawing, es_vec(x, y));
    if (gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_PRIMARY)
        handle = es_drawing_find_handle(self->drawing, es_vec(x, y), &self->view, &position);
    set_handle(self, handle, FALSE);
    self->dragging = self->view >= 0;
    self->moved = es_vec(0, 0);
    if (handle) {
        self->grip =
            es_camera_to_device(es_drawing_get_camera(self->drawing, self->view), position);
        es_drawing_hold(self->drawing, self->view);
    }
}

static void
drag_update_cb(EsCanvas *self, double x, double y)
{
    EsVec shift = es_vec_sub(es_vec(x, y), self->moved);

    /* A click on a handle must not round what was typed. */
    if (!self->dragging || es_vec_length(shift) < 1)
        return;
    self->moved = es_vec(x, y);
    if (self->handle)
        move_handle(self, es_vec_add(self->grip, self->moved));
    else
        es_drawing_pan(self->drawing, self->view, shift);
    redraw(self);
}

static void
drag_end_cb(EsCanvas *self)
{
    self->dragging = FALSE;
    end_move(self);
}

static void
pressed_cb(EsCanvas *self, int presses)
{
    if (presses == 2 && !self->handle)
        es_canvas_fit(self);
}

static void
zoom_at(EsCanvas *self, EsVec at, double factor)
{
    int view = es_drawing_find_view(self->drawing, at);

    if (view >= 0 && !(self->dragging && self->handle))
        es_drawing_zoom(self->drawing, view, at, factor);
    redraw(self);
}

static gboolean
scroll_cb(EsCanvas *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
    gboolean by_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;

    zoom_at(self, self->pointer, pow(ZOOM_STEP, by_wheel ? -dy : -dy / PIXELS_TO_A_STEP));
    return GDK_EVENT_STOP;
}

static void
pinch_begin_cb(EsCanvas *self)
{
    self->pinch = 1;
}

static void
pinch_cb(EsCanvas *self, double scale, GtkGesture *gesture)
{
    EsVec center = self->pointer;

    gtk_gesture_get_bounding_box_center(gesture, &center.x, &center.y);
    zoom_at(self, center, scale / self->pinch);
    self->pinch = scale;
}

/* Moves the chosen handle, or else the view. */
static void
nudge(EsCanvas *self, EsVec direction, gboolean fine)
{
    const EsMark *mark = self->chosen ? es_handles_find(es_open_sheet_get_figure(self->sheet),
                                                        self->handle, &self->view)
                                      : NULL;

    if (mark) {
        EsVec at = es_camera_to_device(es_drawing_get_camera(self->drawing, self->view), mark->a);

        es_drawing_hold(self->drawing, self->view);
        move_handle(self, es_vec_step(at, direction, fine ? 1 : KEY_NUDGE));
    } else {
        es_drawing_pan(self->drawing, -1, es_vec_scale(direction, fine ? -1 : -KEY_PAN));
    }
    redraw(self);
}

static void
choose_next_handle(EsCanvas *self)
{
    const EsWorksheet *figure = es_open_sheet_get_figure(self->sheet);

    end_move(self);
    set_handle(self, es_handles_next(figure, self->chosen ? self->handle : NULL), TRUE);
    if (!es_handles_next(figure, NULL))
        es_widget_toast(GTK_WIDGET(self), _("This figure has no point that can be moved"));
}

static void
let_go_cb(EsCanvas *self)
{
    if (!self->chosen)
        return;
    end_move(self);
    set_handle(self, NULL, FALSE);
}

static void
escape(EsCanvas *self)
{
    if (self->handle)
        es_document_cancel_gesture(es_open_sheet_get_document(self->sheet));
    self->dragging = FALSE;
    let_go_cb(self);
}

static gboolean
key_pressed_cb(EsCanvas *self, guint key, guint code, GdkModifierType state)
{
    gboolean fine = (state & GDK_SHIFT_MASK) != 0;

    if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (key == GDK_KEY_Left || key == GDK_KEY_Right)
        nudge(self, es_vec(key == GDK_KEY_Left ? -1 : 1, 0), fine);
    else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
        nudge(self, es_vec(0, key == GDK_KEY_Up ? -1 : 1), fine);
    else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
        es_canvas_zoom(self, 1);
    else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
        es_canvas_zoom(self, -1);
    else if (key == GDK_KEY_0 || key == GDK_KEY_Home)
        es_canvas_fit(self);
    else if (key == GDK_KEY_t)
        g_object_set(self, "true-scale", !self->true_scale, NULL);
    else if (key == GDK_KEY_space)
        choose_next_handle(self);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        let_go_cb(self);
    else if (key == GDK_KEY_Escape)
        escape(self);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

static void
sheet_changed_cb(EsCanvas *self)
{
    const EsWorksheet *figure = es_open_sheet_get_figure(self->sheet);

    es_drawing_set_worksheet(self->drawing, figure);
    es_widget_set_class(GTK_WIDGET(self), "stale",
                        figure != es_open_sheet_get_worksheet(self->sheet));
    if (self->can_exaggerate != es_drawing_can_exaggerate(self->drawing)) {
        self->can_exaggerate = !self->can_exaggerate;
        g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_CAN_EXAGGERATE]);
    }
    redraw(self);
}

static void
sheet_switched_cb(EsCanvas *self)
{
    self->dragging = FALSE;
    set_handle(self, NULL, FALSE);
    es_drawing_hold(self->drawing, -1);
    es_canvas_fit(self);
    g_object_set(self, "true-scale", FALSE, NULL);
}

static void
es_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    es_drawing_set_size(ES_CANVAS(widget)->drawing, width, height);
}

static void
es_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    EsCanvas *self = ES_CANVAS(widget);
    cairo_t *cr = gtk_snapshot_append_cairo(
        snapshot, &GRAPHENE_RECT_INIT(0, 0, (float) gtk_widget_get_width(widget),
                                      (float) gtk_widget_get_height(widget)));

    es_drawing_set_theme(self->drawing, es_widgets_get_theme());
    es_drawing_draw(self->drawing, cr);
    cairo_destroy(cr);
}

static void
es_canvas_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    EsCanvas *self = ES_CANVAS(object);

    g_value_set_boolean(value, id == PROP_TRUE_SCALE ? self->true_scale : self->can_exaggerate);
}

static void
es_canvas_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    EsCanvas *self = ES_CANVAS(object);

    if (self->true_scale == g_value_get_boolean(value))
        return;
    self->true_scale = g_value_get_boolean(value);
    es_drawing_set_true_scale(self->drawing, self->true_scale);
    redraw(self);
    g_object_notify_by_pspec(object, spec);
}

static void
es_canvas_finalize(GObject *object)
{
    EsCanvas *self = ES_CANVAS(object);

    g_object_unref(self->sheet);
    es_drawing_free(self->drawing);
    g_free(self->handle);
    g_free(self->lit_key);
    G_OBJECT_CLASS(es_canvas_parent_class)->finalize(object);
}

static void
es_canvas_class_init(EsCanvasClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    object_class->get_property = es_canvas_get_property;
    object_class->set_property = es_canvas_set_property;
    object_class->finalize = es_canvas_finalize;
    widget_class->size_allocate = es_canvas_size_allocate;
    widget_class->snapshot = es_canvas_snapshot;

    properties[PROP_TRUE_SCALE] =
        g_param_spec_boolean("true-scale", NULL, NULL, FALSE,
                             G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS);
    properties[PROP_CAN_EXAGGERATE] = g_param_spec_boolean(
        "can-exaggerate", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
    g_object_class_install_properties(object_class, N_PROPS, properties);

    gtk_widget_class_set_css_name(widget_class, "canvas");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    gtk_widget_class_set_template_from_resource(widget_class, ES_RESOURCE("es-canvas.ui"));
    gtk_widget_class_bind_template_callback(widget_class, motion_cb);
    gtk_widget_class_bind_template_callback(widget_class, drag_begin_cb);
    gtk_widget_class_bind_template_callback(widget_class, drag_update_cb);
    gtk_widget_class_bind_template_callback(widget_class, drag_end_cb);
    gtk_widget_class_bind_template_callback(widget_class, pressed_cb);
    gtk_widget_class_bind_template_callback(widget_class, scroll_cb);
    gtk_widget_class_bind_template_callback(widget_class, pinch_begin_cb);
    gtk_widget_class_bind_template_callback(widget_class, pinch_cb);
    gtk_widget_class_bind_template_callback(widget_class, key_pressed_cb);
    gtk_widget_class_bind_template_callback(widget_class, let_go_cb);
}

static void
es_canvas_init(EsCanvas *self)
{
    self->drawing = es_drawing_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(adw_style_manager_get_default(), "notify", G_CALLBACK(redraw), self,
                            G_CONNECT_SWAPPED);
}

GtkWidget *
es_canvas_new(EsOpenSheet *sheet)
{
    EsCanvas *self = g_object_new(ES_TYPE_CANVAS, NULL);

    self->sheet = g_object_ref(sheet);
    g_signal_connect_object(sheet, "changed", G_CALLBACK(sheet_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(sheet, "switched", G_CALLBACK(sheet_switched_cb), self,
                            G_CONNECT_SWAPPED);
    sheet_changed_cb(self);
    return GTK_WIDGET(self);
}

void
es_canvas_light(EsCanvas *self, const char *key)
{
    if (g_strcmp0(key, self->lit_key) == 0)
        return;
    g_free(self->lit_key);
    self->lit_key = g_strdup(key);
    es_drawing_set_lit_key(self->drawing, key);
    redraw(self);
}

void
es_canvas_zoom(EsCanvas *self, double steps)
{
    es_drawing_zoom(self->drawing, -1, es_vec(0, 0), pow(ZOOM_STEP, steps));
    redraw(self);
}

void
es_canvas_fit(EsCanvas *self)
{
    es_drawing_fit(self->drawing);
    redraw(self);
}

const EsDrawing *
es_canvas_get_drawing(EsCanvas *self)
{
    return self->drawing;
}
