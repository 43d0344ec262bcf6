#include "render/plan/es-plan-frame.h"

/* Symbols and ticks whose centers lie this far outside the frame still reach into it. */
#define SYMBOL_MARGIN 10

struct EsPlan {
    EsJob *job;
    GPtrArray *worksheets;
    EsTypesetter *typesetter;
    EsLabels *labels;
    EsPlanFrame frame;
};

EsPlan *
es_plan_new(void)
{
    EsPlan *self = g_new0(EsPlan, 1);

    self->typesetter = es_typesetter_new();
    self->labels = es_labels_new(self->typesetter);
    es_plan_frame_init(&self->frame);
    return self;
}

void
es_plan_free(EsPlan *self)
{
    g_clear_pointer(&self->job, es_job_unref);
    g_clear_pointer(&self->worksheets, g_ptr_array_unref);
    es_labels_free(self->labels);
    es_typesetter_free(self->typesetter);
    es_plan_frame_clear(&self->frame);
    g_free(self);
}

void
es_plan_set_job(EsPlan *self, const EsJob *job, GPtrArray *worksheets, const EsStyle *style)
{
    g_autoptr(EsJob) old_job = self->job;
    g_autoptr(GPtrArray) old_worksheets = self->worksheets;

    self->job = es_job_ref(job);
    self->worksheets = worksheets != NULL ? g_ptr_array_ref(worksheets) : g_ptr_array_new();
    self->frame.style = *style;
    self->frame.style.unit = es_job_get_unit(job);
}

double
es_plan_find_widest_offset(const EsAlignment *alignment)
{
    const GArray *offsets = es_alignment_get_design(alignment)->offsets;
    double widest = 0;

    for (guint i = 0; i < offsets->len; i++)
        widest = MAX(widest, fabs(g_array_index(offsets, EsNamedOffset, i).offset));
    return widest;
}

static EsBox
measure_alignment(const EsAlignment *alignment)
{
    const EsAlignmentDesign *design = es_alignment_get_design(alignment);
    const EsChain *chain = es_alignment_get_chain(alignment);
    EsBox box = chain != NULL ? es_chain_get_bounds(chain) : ES_BOX_EMPTY;

    box = es_box_grow(box, es_plan_find_widest_offset(alignment));
    for (guint i = 0; i < design->pis->len; i++)
        box = es_box_add(box, g_array_index(design->pis, EsPi, i).at);
    return box;
}

EsBox
es_plan_measure_item(const EsJob *job, EsItemKind kind, const char *name)
{
    if (!es_job_has(job, kind, name))
        return ES_BOX_EMPTY;

    switch (kind) {
    case ES_ITEM_POINT:
        return es_box_add(ES_BOX_EMPTY, es_point_set_lookup(es_job_get_points(job), name)->at);
    case ES_ITEM_ALIGNMENT:
        return measure_alignment(es_job_lookup_alignment(job, name));
    case ES_ITEM_PARCEL:
        return es_path_bounds(es_parcel_get_path(es_job_lookup_parcel(job, name)));
    default:
        return ES_BOX_EMPTY;
    }
}

EsBox
es_plan_get_extent(const EsPlan *self)
{
    EsBox box = es_point_set_get_bounds(es_job_get_points(self->job));

    for (guint i = 0; i < es_job_count(self->job, ES_ITEM_ALIGNMENT); i++)
        box = es_box_union(box, measure_alignment(es_job_get_alignment(self->job, i)));
    for (guint i = 0; i < es_job_count(self->job, ES_ITEM_PARCEL); i++)
        box =
            es_box_union(box, es_path_bounds(es_parcel_get_path(es_job_get_parcel(self->job, i))));
    if (!es_box_is_empty(box))
        return box;

    for (guint i = 0; i < self->worksheets->len; i++) {
        const EsWorksheet *worksheet = self->worksheets->pdata[i];

        for (guint p = 0; p < worksheet->points->len; p++)
            box = es_box_add(box, g_array_index(worksheet->points, EsResultPoint, p).at);
    }
    return box;
}

static void
draw_job(EsPlan *self)
{
    EsPlanFrame *frame = &self->frame;

    for (guint i = 0; i < self->worksheets->len; i++)
        es_plan_draw_workings(frame, self->worksheets->pdata[i]);
    for (guint i = 0; i < es_job_count(self->job, ES_ITEM_PARCEL); i++)
        es_plan_draw_parcel(frame, es_job_get_parcel(self->job, i));
    es_plan_draw_points(frame, es_job_get_points(self->job));
    for (guint i = 0; i < es_job_count(self->job, ES_ITEM_ALIGNMENT); i++)
        es_plan_draw_alignment(frame, es_job_get_alignment(self->job, i));
    for (guint i = 0; i < self->worksheets->len; i++)
        es_plan_draw_results(frame, self->worksheets->pdata[i], es_job_get_points(self->job));
    es_plan_draw_selected_points(frame, es_job_get_points(self->job));
}

void
es_plan_draw(EsPlan *self, cairo_t *cr, const EsCamera *camera, EsTheme theme,
             const EsPlanFocus *focus)
{
    EsPlanFrame *frame = &self->frame;

    frame->palette = es_palette_get(theme);
    frame->on_paper = theme == ES_THEME_PAPER;
    frame->scale = camera->scale;
    frame->window = es_camera_get_window(camera, SYMBOL_MARGIN);
    frame->focus = focus != NULL ? *focus : (EsPlanFocus){ .part = ES_NO_PART };
    g_string_chunk_clear(frame->texts);
    es_typesetter_sweep(self->typesetter);

    es_painter_begin(&frame->painter, cr, camera, frame->palette, self->labels);
    draw_job(self);
    es_painter_draw_scale_bar(&frame->painter, &frame->style);
    es_painter_draw_north_arrow(&frame->painter);
    es_painter_draw_coordinates(&frame->painter, &frame->style);
    es_plan_frame_place_labels(frame);
    es_painter_end(&frame->painter);
}

const EsLabels *
es_plan_get_labels(const EsPlan *self)
{
    return self->labels;
}
