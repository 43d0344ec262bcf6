/* The marks that measure: dimension lines and the arcs of angles. */
#include "render/es-marks-private.h"

#define EXTENSION_GAP 4.0  /* from the point, and past the dimension line */
#define ARROWS_INSIDE 22.0 /* the shortest line that holds both its arrowheads */
#define ARROW_TAIL 14.0
#define ANGLE_RADIUS 30.0
#define MAX_ANGLE_RADIUS 110.0
#define ANGLE_ROW 16.0 /* between arcs about one vertex */
#define ARC_POINTS 25

static EsPen
get_fine_pen(const EsMarks *self, const EsMark *mark)
{
    const EsPalette *palette = self->painter->palette;
    EsColor color = mark->role == ES_ROLE_ANSWER ? palette->roles[mark->role] : palette->faint;

    if (es_marks_is_lit(self, mark))
        return (EsPen){ palette->lit, 1.8 * palette->weight, ES_DASH_SOLID };
    return (EsPen){ color, 0.7 * palette->weight, ES_DASH_SOLID };
}

typedef struct {
    EsVec feet[2];
    EsVec ends[2];
    EsVec direction;
    EsVec outward;
    double length;
} Dimension;

static Dimension
project_dimension(const EsMark *mark, const EsCamera *camera)
{
    Dimension it = { .feet = { es_camera_to_device(camera, mark->a),
                               es_camera_to_device(camera, mark->b) } };
    /* Flipping y on the way to the device swaps left and right. */
    double side = (camera->mirrored ? -1 : 1) * (mark->tier < 0 ? -1 : 1);

    it.length = es_vec_distance(it.feet[0], it.feet[1]);
    if (it.length > 0)
        it.direction = es_vec_scale(es_vec_sub(it.feet[1], it.feet[0]), 1 / it.length);
    it.outward = es_vec_scale(es_vec_right(it.direction), side);
    for (int i = 0; i < 2; i++)
        it.ends[i] = es_vec_step(it.feet[i], it.outward, abs(mark->tier) * ES_TIER_HEIGHT);
    return it;
}

EsBox
es_marks_bound_dimensions(const EsView *view, const EsCamera *camera)
{
    EsBox box = ES_BOX_EMPTY;

    for (guint i = 0; i < view->marks->len; i++) {
        const EsMark *mark = view->marks->pdata[i];
        Dimension it;

        if (mark->shape != ES_MARK_DIMENSION)
            continue;
        it = project_dimension(mark, camera);
        for (int end = 0; end < 2; end++)
            box = es_box_add(box, es_vec_step(it.ends[end], it.outward, ES_LABEL_SIZE));
    }
    return box;
}

void
es_marks_draw_dimension(EsMarks *self, const EsMark *mark)
{
    Dimension it = project_dimension(mark, &self->painter->camera);
    EsPen pen = get_fine_pen(self, mark);
    gboolean inside = it.length >= ARROWS_INSIDE;
    double tail = inside ? 0 : ARROW_TAIL;
    EsVec line[] = { es_vec_step(it.ends[0], it.direction, -tail),
                     es_vec_step(it.ends[1], it.direction, tail) };

    es_painter_trace_device(self->painter, line, 2);
    for (int i = 0; i < 2 && mark->tier != 0; i++) {
        EsVec extension[] = { es_vec_step(it.feet[i], it.outward, EXTENSION_GAP),
                              es_vec_step(it.ends[i], it.outward, EXTENSION_GAP) };

        es_painter_trace_device(self->painter, extension, 2);
    }
    es_painter_stroke(self->painter, pen);
    for (int i = 0; i < 2; i++)
        es_painter_draw_arrowhead(self->painter, it.ends[i],
                                  es_vec_scale(it.direction, (i == 1) == inside ? 1 : -1),
                                  pen.color);
    es_marks_request_along(self, mark, RANK_DIMENSION, it.ends[0], it.ends[1],
                           mark->tier != 0 ? it.outward : es_vec(0, 0));
}

/* Wide enough for a narrow angle to show, and outside any earlier arc about the same vertex. */
static double
choose_angle_radius(EsMarks *self, EsVec vertex, double sweep, double longest_ray)
{
    double radius = fmin(ARROWS_INSIDE * 1.2 / fabs(sweep), MAX_ANGLE_RADIUS);

    radius = fmax(fmin(radius, 0.7 * longest_ray), ANGLE_RADIUS);
    for (guint i = 0; i < self->arcs->len; i++) {
        if (es_vec_distance(g_array_index(self->arcs, EsVec, i), vertex) < 1)
            radius += ANGLE_ROW;
    }
    g_array_append_val(self->arcs, vertex);
    return radius;
}

void
es_marks_draw_angle(EsMarks *self, const EsMark *mark)
{
    const EsCamera *camera = &self->painter->camera;
    EsVec vertex = es_camera_to_device(camera, mark->a);
    EsVec rays[] = { es_vec_sub(es_camera_to_device(camera, mark->b), vertex),
                     es_vec_sub(es_camera_to_device(camera, mark->c), vertex) };
    double turn = camera->mirrored ? 1 : -1;
    double start = es_vec_heading(rays[0]);
    double sweep = turn * fmod(turn * (es_vec_heading(rays[1]) - start) + 4 * G_PI, 2 * G_PI);
    double radius = choose_angle_radius(self, vertex, sweep,
                                        fmax(es_vec_length(rays[0]), es_vec_length(rays[1])));
    EsPen pen = get_fine_pen(self, mark);
    EsVec arc[ARC_POINTS];
    Request *request;

    for (int i = 0; i < ARC_POINTS; i++)
        arc[i] =
            es_vec_step(vertex, es_vec_from_heading(start + sweep * i / (ARC_POINTS - 1)), radius);
    es_painter_trace_device(self->painter, arc, ARC_POINTS);
    for (int i = 0; i < 2; i++) {
        EsVec unit = es_vec_from_heading(start + i * sweep);
        EsVec leg[] = { es_vec_add(vertex, rays[i]),
                        es_vec_step(vertex, unit, radius + EXTENSION_GAP) };

        if (es_vec_length(rays[i]) < radius)
            es_painter_trace_device(self->painter, leg, 2);
    }
    es_painter_stroke(self->painter, pen);
    if (fabs(sweep) * radius >= ARROWS_INSIDE) {
        /* Along the chord that an arrowhead spans, so that it sits on the arc. */
        double lean = turn * (G_PI / 2 - 4 / radius);

        es_painter_draw_arrowhead(self->painter, arc[0], es_vec_from_heading(start - lean),
                                  pen.color);
        es_painter_draw_arrowhead(self->painter, arc[ARC_POINTS - 1],
                                  es_vec_from_heading(start + sweep + lean), pen.color);
    }
    request = es_marks_request_label(self, mark, RANK_ANGLE, arc[ARC_POINTS / 2]);
    request->label.side = es_vec_sub(arc[ARC_POINTS / 2], vertex);
}
