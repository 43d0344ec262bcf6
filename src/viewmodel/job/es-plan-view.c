#include "viewmodel/job/es-plan-view.h"

#include "viewmodel/es-signal.h"

/* In device units: the room for labels around what is fitted. */
#define MARGIN 72

/* What an empty job shows: ground to click a first alignment on, by the usual assumed origin. */
#define BLANK_MIDDLE 5000
#define BLANK_REACH 1500
/* How much ground is shown around a lone point. */
#define POINT_REACH 50

typedef enum {
    FOLLOW_NOTHING,
    FOLLOW_JOB,
    FOLLOW_FOCUS,
} Follow;

struct _EsPlanView {
    GObject parent_instance;

    EsJobFocus *focus;
    EsPlan *plan;
    EsCamera camera;
    Follow follow;

    /* Left until they are needed, so that a hidden plan costs an edit nothing. */
    GPtrArray *worksheets; /* NULL once the job has changed */
    gboolean needs_fit;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE(EsPlanView, es_plan_view, G_TYPE_OBJECT)

const GPtrArray *
es_plan_view_get_worksheets(EsPlanView *self)
{
    EsDocument *document = es_job_focus_get_document(self->focus);
    const EsJob *job = es_job_focus_get_job(self->focus);

    if (self->worksheets == NULL) {
        self->worksheets = es_plan_list_worksheets(job, es_document_get_links(document));
        es_plan_set_job(self->plan, job, self->worksheets, es_document_get_style(document));
    }
    return self->worksheets;
}

static EsBox
measure_focus(EsPlanView *self)
{
    const EsPlanFocus *focus = es_job_focus_get(self->focus);
    const EsJob *job = es_job_focus_get_job(self->focus);
    EsBox box = ES_BOX_EMPTY;

    if (focus->name != NULL)
        return es_plan_measure_item(job, focus->kind, focus->name);
    for (guint i = 0; i < focus->points->len; i++)
        box = es_box_add(
            box,
            es_point_set_get(es_job_get_points(job), g_array_index(focus->points, guint, i))->at);
    return box;
}

const EsCamera *
es_plan_view_get_camera(EsPlanView *self)
{
    if (!self->needs_fit)
        return &self->camera;

    EsBox box = self->follow == FOLLOW_FOCUS ? measure_focus(self) : ES_BOX_EMPTY;
    EsVec blank = { BLANK_MIDDLE, BLANK_MIDDLE };

    if (es_box_is_empty(box)) {
        es_plan_view_get_worksheets(self);
        box = es_plan_get_extent(self->plan);
    }
    if (es_box_is_empty(box))
        box = es_box_grow((EsBox){ blank, blank }, BLANK_REACH);
    else if (es_vec_distance(box.min, box.max) == 0)
        box = es_box_grow(box, POINT_REACH);
    es_camera_fit(&self->camera, box, MARGIN);
    self->needs_fit = FALSE;
    return &self->camera;
}

/* Where the selected PI, leg, corner or lone point lies. */
static gboolean
locate_selection(EsPlanView *self, EsVec *at)
{
    const EsPlanFocus *focus = es_job_focus_get(self->focus);
    const EsAlignment *alignment = es_job_focus_get_alignment(self->focus);
    const EsParcel *parcel = es_job_focus_get_parcel(self->focus);
    guint first = 0;
    guint count = 0;

    if (focus->points->len == 1) {
        *at = measure_focus(self).min;
        return TRUE;
    }
    if (focus->part == ES_NO_PART)
        return FALSE;
    if (parcel != NULL)
        return es_parcel_get_corner(parcel, focus->part, at);
    if (es_alignment_get_design(alignment)->legs->len == 0) {
        *at = g_array_index(es_alignment_get_design(alignment)->pis, EsPi, focus->part).at;
        return TRUE;
    }
    if (!es_alignment_find_part(alignment, focus->part, &first, &count))
        return FALSE;
    *at =
        es_element_get_spec(es_chain_get_element(es_alignment_get_chain(alignment), first))->start;
    return TRUE;
}

void
es_plan_view_reveal(EsPlanView *self)
{
    EsVec at;

    if (self->follow != FOLLOW_NOTHING || !locate_selection(self, &at) ||
        es_box_contains(es_camera_get_window(&self->camera, 0), at))
        return;
    self->camera.center = at;
    g_signal_emit(self, changed_signal, 0);
}

static void
focus_changed_cb(EsPlanView *self)
{
    g_clear_pointer(&self->worksheets, g_ptr_array_unref);
    self->needs_fit = self->follow != FOLLOW_NOTHING;
    g_signal_emit(self, changed_signal, 0);
}

static void
es_plan_view_finalize(GObject *object)
{
    EsPlanView *self = ES_PLAN_VIEW(object);

    g_object_unref(self->focus);
    es_plan_free(self->plan);
    g_clear_pointer(&self->worksheets, g_ptr_array_unref);
    G_OBJECT_CLASS(es_plan_view_parent_class)->finalize(object);
}

static void
es_plan_view_class_init(EsPlanViewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_plan_view_finalize;
    changed_signal = es_signal_new("changed", klass);
}

static void
es_plan_view_init(EsPlanView *self)
{
    self->plan = es_plan_new();
    self->camera = es_camera(es_rectangle(0, 0, 640, 640));
    self->follow = FOLLOW_JOB;
    self->needs_fit = TRUE;
}

EsPlanView *
es_plan_view_new(EsJobFocus *focus)
{
    EsPlanView *self = g_object_new(ES_TYPE_PLAN_VIEW, NULL);

    self->focus = g_object_ref(focus);
    g_signal_connect_object(focus, "changed", G_CALLBACK(focus_changed_cb), self,
                            G_CONNECT_SWAPPED);
    return self;
}

EsJobFocus *
es_plan_view_get_focus(EsPlanView *self)
{
    return self->focus;
}

void
es_plan_view_set_size(EsPlanView *self, double width, double height)
{
    self->camera.frame = es_rectangle(0, 0, MAX(width, 1), MAX(height, 1));
    self->needs_fit = self->needs_fit || self->follow != FOLLOW_NOTHING;
}

void
es_plan_view_hold(EsPlanView *self)
{
    es_plan_view_get_camera(self);
    self->follow = FOLLOW_NOTHING;
}

void
es_plan_view_pan(EsPlanView *self, EsVec shift)
{
    es_plan_view_hold(self);
    es_camera_pan(&self->camera, shift);
    g_signal_emit(self, changed_signal, 0);
}

void
es_plan_view_zoom(EsPlanView *self, EsVec about, double factor)
{
    es_plan_view_hold(self);
    es_camera_zoom(&self->camera, about, factor);
    g_signal_emit(self, changed_signal, 0);
}

void
es_plan_view_zoom_middle(EsPlanView *self, double factor)
{
    es_plan_view_zoom(self, es_rectangle_middle(self->camera.frame), factor);
}

static void
fit(EsPlanView *self, Follow follow)
{
    self->follow = follow;
    self->needs_fit = TRUE;
    g_signal_emit(self, changed_signal, 0);
}

void
es_plan_view_fit_job(EsPlanView *self)
{
    fit(self, FOLLOW_JOB);
}

void
es_plan_view_fit_focus(EsPlanView *self)
{
    fit(self, FOLLOW_FOCUS);
    /* The next row that is selected should not throw the view about. */
    if (es_job_focus_get(self->focus)->points->len > 0)
        es_plan_view_hold(self);
}

void
es_plan_view_draw(EsPlanView *self, cairo_t *cr, EsTheme theme)
{
    es_plan_view_get_worksheets(self);
    es_plan_draw(self->plan, cr, es_plan_view_get_camera(self), theme,
                 es_job_focus_get(self->focus));
}
