#include "viewmodel/job/es-plan-pointer.h"

#include "render/es-clip.h"
#include "viewmodel/es-signal.h"
#include "viewmodel/job/es-gesture.h"

#include <glib/gi18n.h>

/* In device units: a press that strays no farther is a click. */
#define CLICK_SLACK 4

typedef enum {
    STATE_AWAY,
    STATE_HOVERING,
    STATE_PRESSED,
    STATE_PANNING,
    STATE_DRAGGING,
    STATE_BOXING,
} State;

struct _EsPlanPointer {
    GObject parent_instance;

    EsPlanView *view;
    EsJobFocus *focus; /* the view's */
    EsGesture gesture;
    gboolean using_tool;

    State state;
    EsPointerFlags flags;
    EsVec at;
    EsVec pressed_at;
    gboolean has_handle;
    EsHandle handle;
    EsVec grip; /* from the pointer to the handle, in the world, so that it does not jump */

    EsSnap snap;
    EsJob *snap_job; /* what `snap` borrows from; NULL once it must be found again */
};

enum {
    CHANGED,
    REFUSED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(EsPlanPointer, es_plan_pointer, G_TYPE_OBJECT)

static double
get_scale(EsPlanPointer *self)
{
    return es_plan_view_get_camera(self->view)->scale;
}

static EsVec
to_world(EsPlanPointer *self, EsVec at)
{
    return es_camera_to_world(es_plan_view_get_camera(self->view), at);
}

static gboolean
find_handle(EsPlanPointer *self, EsHandle *handle)
{
    return !self->using_tool && (self->flags & (ES_POINTER_PAN | ES_POINTER_EXTEND)) == 0 &&
           es_handle_find(self->focus, to_world(self, self->at), get_scale(self), handle);
}

static void
forget_snap(EsPlanPointer *self)
{
    g_clear_pointer(&self->snap_job, es_job_unref);
}

static void
set_state(EsPlanPointer *self, State state)
{
    self->state = state;
    forget_snap(self);
    es_job_focus_set_dragging(self->focus, state == STATE_DRAGGING);
}

static EsSnap
find_snap(EsPlanPointer *self)
{
    if (self->snap_job != NULL)
        return self->snap;

    EsVec at = to_world(self, self->at);
    EsSnapQuery query = {
        .job = es_job_focus_get_job(self->focus),
        .scale = get_scale(self),
        .kinds = self->flags & ES_POINTER_FREE || self->state == STATE_PANNING ? 0 : ES_SNAP_ANY,
    };

    if (self->state == STATE_DRAGGING) {
        es_handle_limit_snap(&self->handle, &query);
        at = es_vec_add(at, self->grip);
    } else {
        query.worksheets = es_plan_view_get_worksheets(self->view);
    }
    self->snap = es_snap_find(&query, at);
    self->snap_job = es_job_ref(query.job);
    return self->snap;
}

static void
drag(EsPlanPointer *self)
{
    g_autoptr(EsJob) job = es_job_copy(es_gesture_get_base(&self->gesture));
    g_autoptr(GError) error = NULL;
    EsSnap to = find_snap(self);

    if (es_handle_move(&self->handle, self->focus, job, &to, &error) &&
        es_gesture_apply(&self->gesture, job,
                         self->handle.pi != ES_NO_PART ? _("Move PI") : _("Move Point"), &error))
        return;
    es_plan_pointer_revert(self);
    g_signal_emit(self, signals[REFUSED], 0, error->message);
}

static void
use_tool(EsPlanPointer *self, const EsSnap *snap)
{
    const EsTool *tool = es_plan_pointer_get_tool(self);
    g_autoptr(EsJob) job = es_job_copy(es_job_focus_get_job(self->focus));
    g_autoptr(GError) error = NULL;
    guint part = tool->click(self->focus, job, snap);

    if (part == ES_TOOL_FINISHED)
        es_plan_pointer_commit(self);
    else if (es_gesture_apply(&self->gesture, job, _(tool->undo_label), &error))
        es_job_focus_set_part(self->focus, part);
    else
        g_signal_emit(self, signals[REFUSED], 0, error->message);
}

static void
click(EsPlanPointer *self)
{
    EsSnap snap = find_snap(self);

    if (self->flags & ES_POINTER_PAN)
        return;
    if (self->using_tool)
        use_tool(self, &snap);
    else if (!self->has_handle)
        es_tool_select(self->focus, &snap, get_scale(self), self->flags & ES_POINTER_EXTEND);
}

void
es_plan_pointer_press(EsPlanPointer *self, EsVec at, EsPointerFlags flags)
{
    es_plan_view_hold(self->view);
    set_state(self, STATE_PRESSED);
    self->flags = flags;
    self->at = self->pressed_at = at;
    self->has_handle = find_handle(self, &self->handle);
    if (self->has_handle) {
        self->grip = es_vec_sub(self->handle.at, to_world(self, at));
        es_job_focus_set_part(self->focus, self->handle.pi);
    }
}

void
es_plan_pointer_move(EsPlanPointer *self, EsVec at, EsPointerFlags flags)
{
    EsVec shift = es_vec_sub(at, self->at);

    if (self->state == STATE_PRESSED) {
        if (es_vec_distance(at, self->pressed_at) <= CLICK_SLACK)
            return;
        if (self->has_handle)
            set_state(self, STATE_DRAGGING);
        else
            set_state(self, self->flags == ES_POINTER_EXTEND && !self->using_tool ? STATE_BOXING
                                                                                  : STATE_PANNING);
    } else if (self->state == STATE_AWAY) {
        set_state(self, STATE_HOVERING);
    } else if (es_vec_length(shift) == 0 && flags == self->flags) {
        return;
    }

    self->at = at;
    self->flags = flags;
    forget_snap(self);
    if (self->state == STATE_PANNING)
        es_plan_view_pan(self->view, shift);
    else if (self->state == STATE_DRAGGING)
        drag(self);
    g_signal_emit(self, signals[CHANGED], 0);
}

void
es_plan_pointer_release(EsPlanPointer *self)
{
    State state = self->state;
    EsVec corner = to_world(self, self->pressed_at);

    set_state(self, STATE_HOVERING);
    if (state == STATE_PRESSED)
        click(self);
    else if (state == STATE_DRAGGING)
        es_gesture_commit(&self->gesture);
    else if (state == STATE_BOXING)
        es_tool_select_box(self->focus,
                           es_box_add((EsBox){ corner, corner }, to_world(self, self->at)));
    self->flags &= ~ES_POINTER_PAN;
    g_signal_emit(self, signals[CHANGED], 0);
}

void
es_plan_pointer_leave(EsPlanPointer *self)
{
    if (self->state != STATE_HOVERING)
        return;
    set_state(self, STATE_AWAY);
    g_signal_emit(self, signals[CHANGED], 0);
}

const EsTool *
es_plan_pointer_get_tool(EsPlanPointer *self)
{
    const EsAlignment *alignment = es_job_focus_get_alignment(self->focus);

    if (alignment != NULL)
        return es_alignment_get_design(alignment)->legs->len == 0 ? &es_tool_pi : NULL;
    return es_job_focus_get(self->focus)->kind == ES_ITEM_PARCEL ? &es_tool_corner : &es_tool_point;
}

gboolean
es_plan_pointer_is_using_tool(EsPlanPointer *self)
{
    return self->using_tool;
}

void
es_plan_pointer_start_tool(EsPlanPointer *self)
{
    es_plan_pointer_commit(self);
    self->using_tool = es_plan_pointer_get_tool(self) != NULL;
    g_signal_emit(self, signals[CHANGED], 0);
}

static gboolean
stop(EsPlanPointer *self, void (*end)(EsGesture *gesture))
{
    if (!self->using_tool && self->state <= STATE_HOVERING)
        return FALSE;
    self->using_tool = FALSE;
    set_state(self, MIN(self->state, STATE_HOVERING));
    end(&self->gesture);
    g_signal_emit(self, signals[CHANGED], 0);
    return TRUE;
}

gboolean
es_plan_pointer_commit(EsPlanPointer *self)
{
    return stop(self, es_gesture_commit);
}

gboolean
es_plan_pointer_revert(EsPlanPointer *self)
{
    return stop(self, es_gesture_revert);
}

char *
es_plan_pointer_read_out(EsPlanPointer *self)
{
    if (self->state == STATE_AWAY)
        return NULL;

    EsSnap snap = find_snap(self);
    return es_snap_describe(&snap, es_job_focus_get_job(self->focus),
                            es_job_focus_get_alignment(self->focus),
                            es_document_get_style(es_job_focus_get_document(self->focus)));
}

const char *
es_plan_pointer_get_cursor(EsPlanPointer *self)
{
    EsHandle handle;

    if (self->state == STATE_PANNING)
        return "grabbing";
    if (self->state == STATE_DRAGGING || (self->state != STATE_AWAY && find_handle(self, &handle)))
        return "move";
    return self->using_tool ? "crosshair" : "default";
}

const char *
es_plan_pointer_get_hint(EsPlanPointer *self)
{
    const EsTool *tool = es_plan_pointer_get_tool(self);

    if (self->using_tool && tool != NULL)
        return _(tool->hint);
    if (self->state == STATE_DRAGGING)
        return _("Escape takes the move back. Hold Ctrl not to snap.");
    if (tool == &es_tool_pi)
        return _("Drag a PI to move it.");
    if (es_job_focus_get(self->focus)->points->len == 1)
        return _("Drag the selected point to move it.");
    return _("Click to select, drag to pan, scroll to zoom.");
}

EsPlanOverlay
es_plan_pointer_get_overlay(EsPlanPointer *self)
{
    const EsCamera *camera = es_plan_view_get_camera(self->view);
    const EsTool *tool = self->using_tool ? es_plan_pointer_get_tool(self) : NULL;

    if (self->state == STATE_AWAY || self->state == STATE_PANNING)
        return (EsPlanOverlay){ ES_CATCH_NONE };
    if (self->state == STATE_BOXING)
        return (EsPlanOverlay){ .at = self->at, .has_box = TRUE, .from = self->pressed_at };

    EsSnap snap = find_snap(self);
    EsPlanOverlay overlay = { .at = es_camera_to_device(camera, snap.at) };

    if (snap.kind != ES_SNAP_FREE)
        overlay.caught = snap.kind == ES_SNAP_ALIGNMENT ? ES_CATCH_LINE : ES_CATCH_PLACE;

    if (tool != NULL && tool->find_anchor != NULL &&
        tool->find_anchor(self->focus, &overlay.from)) {
        EsVec to = overlay.at;

        overlay.from = es_camera_to_device(camera, overlay.from);
        overlay.has_band = es_clip_segment(camera->frame, &overlay.from, &to);
    }
    return overlay;
}

/* An undo in the middle of a drag may have taken away what is being dragged. */
static void
view_changed_cb(EsPlanPointer *self)
{
    gboolean interrupted = self->state == STATE_DRAGGING && !es_gesture_is_open(&self->gesture);

    if (interrupted || (self->using_tool && es_plan_pointer_get_tool(self) == NULL))
        stop(self, es_gesture_commit);
    self->has_handle =
        self->has_handle && (self->state != STATE_PRESSED || find_handle(self, &self->handle));
    /* A drag keeps the snap that it moved by. */
    if (self->state != STATE_DRAGGING)
        forget_snap(self);
    g_signal_emit(self, signals[CHANGED], 0);
}

static void
es_plan_pointer_finalize(GObject *object)
{
    EsPlanPointer *self = ES_PLAN_POINTER(object);

    es_gesture_commit(&self->gesture);
    forget_snap(self);
    g_object_unref(self->view);
    G_OBJECT_CLASS(es_plan_pointer_parent_class)->finalize(object);
}

static void
es_plan_pointer_class_init(EsPlanPointerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_plan_pointer_finalize;
    signals[CHANGED] = es_signal_new("changed", klass);
    signals[REFUSED] = es_signal_new_with("refused", klass, G_TYPE_STRING);
}

static void
es_plan_pointer_init(EsPlanPointer *self)
{
}

EsPlanPointer *
es_plan_pointer_new(EsPlanView *view)
{
    EsPlanPointer *self = g_object_new(ES_TYPE_PLAN_POINTER, NULL);

    self->view = g_object_ref(view);
    self->focus = es_plan_view_get_focus(view);
    self->gesture = (EsGesture){ es_job_focus_get_document(self->focus) };
    g_signal_connect_object(self->focus, "item-changed", G_CALLBACK(es_plan_pointer_commit), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(view, "changed", G_CALLBACK(view_changed_cb), self, G_CONNECT_SWAPPED);

    return self;
}
