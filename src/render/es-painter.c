#include "render/es-painter.h"

#define FLATNESS 0.1 /* device units */
/* Lines are cut this far outside the frame, so that the widest pen's end does not show. */
#define BLEED 8.0
#define HATCH_SPACING 7.0
#define BROAD_AREA 70.0 /* an area this thick on average gets every other line of hatching */
#define ARROW_LENGTH 8.0
#define ARROW_HALF_WIDTH 2.1

void
es_painter_begin(EsPainter *self, cairo_t *cr, const EsCamera *camera, const EsPalette *palette,
                 EsLabels *labels)
{
    *self = (EsPainter){ cr, *camera, palette, labels, g_array_new(FALSE, FALSE, sizeof(EsVec)) };
    es_labels_begin(labels, camera->frame);
    cairo_save(cr);
    cairo_new_path(cr);
    es_trace_rectangle(cr, camera->frame);
    cairo_clip(cr);
    es_color_apply(palette->background, cr);
    cairo_paint(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
}

void
es_painter_end(EsPainter *self)
{
    es_labels_draw(self->labels, self->cr, self->palette);
    cairo_restore(self->cr);
    g_clear_pointer(&self->points, g_array_unref);
}

void
es_painter_trace_device(EsPainter *self, const EsVec *points, guint n_points)
{
    EsBox bounds = es_box_grow(self->camera.frame, BLEED);
    EsVec pen = es_vec(INFINITY, INFINITY);

    /* A path's next span goes on from the last, so that its dashes do too. */
    if (cairo_has_current_point(self->cr))
        cairo_get_current_point(self->cr, &pen.x, &pen.y);
    for (guint i = 1; i < n_points; i++) {
        EsVec from = points[i - 1];
        EsVec to = points[i];

        if (!es_clip_segment(bounds, &from, &to))
            continue;
        if (fabs(from.x - pen.x) + fabs(from.y - pen.y) > FLATNESS)
            cairo_move_to(self->cr, from.x, from.y);
        cairo_line_to(self->cr, to.x, to.y);
        es_labels_avoid_segment(self->labels, from, to);
        pen = to;
    }
}

void
es_painter_flatten(EsPainter *self, const EsSpan *span, GArray *points)
{
    const EsCamera *camera = &self->camera;
    guint first = points->len;

    es_span_flatten(span, es_camera_get_window(camera, BLEED),
                    FLATNESS / (camera->scale * camera->stretch), points);
    for (guint i = first; i < points->len; i++) {
        EsVec *point = &g_array_index(points, EsVec, i);

        *point = es_camera_to_device(camera, *point);
    }
}

void
es_painter_trace_span(EsPainter *self, const EsSpan *span)
{
    g_array_set_size(self->points, 0);
    es_painter_flatten(self, span, self->points);
    es_painter_trace_device(self, (EsVec *) self->points->data, self->points->len);
}

void
es_painter_trace_path(EsPainter *self, const GArray *path)
{
    for (guint i = 0; i < path->len; i++)
        es_painter_trace_span(self, &g_array_index(path, EsSpan, i));
}

void
es_painter_trace_segment(EsPainter *self, EsVec from, EsVec to)
{
    EsVec ends[] = { es_camera_to_device(&self->camera, from),
                     es_camera_to_device(&self->camera, to) };

    es_painter_trace_device(self, ends, 2);
}

gboolean
es_painter_clip_line(const EsPainter *self, EsVec a, EsVec b, EsVec ends[2])
{
    EsBox frame = es_box_grow(self->camera.frame, BLEED);
    EsVec start = es_camera_to_device(&self->camera, a);
    EsVec run = es_vec_sub(es_camera_to_device(&self->camera, b), start);
    EsVec direction = es_vec_scale(run, 1 / es_vec_length(run));
    EsVec foot = es_vec_step(start, direction,
                             es_vec_dot(es_vec_sub(es_rectangle_middle(frame), start), direction));
    double reach = es_vec_length(es_rectangle_size(frame));

    ends[0] = es_vec_step(foot, direction, -reach);
    ends[1] = es_vec_step(foot, direction, reach);
    return es_clip_segment(frame, &ends[0], &ends[1]);
}

void
es_painter_stroke(EsPainter *self, EsPen pen)
{
    es_pen_apply(pen, self->cr);
    cairo_stroke(self->cr);
}

/* Lines at 45°, rising to the right if `slope` is 1, in step with the frame's own grid so that
 * neighbouring areas match. */
static void
trace_hatching(cairo_t *cr, EsBox box, double slope, double spacing)
{
    double height = box.max.y - box.min.y;
    double first = box.min.x + fmin(slope * box.min.y, slope * box.max.y);
    int count = (int) ((box.max.x - box.min.x + height) / spacing) + 2;

    first = floor(first / spacing) * spacing;
    for (int i = 0; i < count; i++) {
        cairo_move_to(cr, first + i * spacing - slope * box.min.y, box.min.y);
        cairo_rel_line_to(cr, -slope * height, height);
    }
}

void
es_painter_shade(EsPainter *self, const GArray *path, EsRole role, gboolean lit)
{
    cairo_t *cr = self->cr;
    EsColor color = lit ? self->palette->lit : self->palette->roles[role];
    EsBox box = ES_BOX_EMPTY;

    g_array_set_size(self->points, 0);
    for (guint i = 0; i < path->len; i++)
        es_painter_flatten(self, &g_array_index(path, EsSpan, i), self->points);
    es_clip_polygon(es_box_grow(self->camera.frame, BLEED), self->points);
    if (self->points->len < 3)
        return;

    cairo_save(cr);
    for (guint i = 0; i < self->points->len; i++) {
        EsVec point = g_array_index(self->points, EsVec, i);

        cairo_line_to(cr, point.x, point.y);
        box = es_box_add(box, point);
    }
    cairo_close_path(cr);
    cairo_set_source_rgba(cr, color.red, color.green, color.blue,
                          self->palette->tint * (lit ? 1.8 : 1));
    cairo_fill_preserve(cr);
    if (role == ES_ROLE_SHADED || role == ES_ROLE_SHADED_OUT) {
        double spacing = HATCH_SPACING;
        double area;

        es_polygon_measure(self->points, &area);
        if (area > BROAD_AREA * es_vec_length(es_rectangle_size(box)))
            spacing *= 2;
        cairo_clip(cr);
        trace_hatching(cr, box, 1, spacing);
        if (role == ES_ROLE_SHADED_OUT)
            trace_hatching(cr, box, -1, spacing);
        es_painter_stroke(self, (EsPen){ color, 0.45 * self->palette->weight, ES_DASH_SOLID });
        es_labels_note_hatching(self->labels, box);
    }
    cairo_new_path(cr);
    cairo_restore(cr);
}

EsSymbol
es_symbol_for_role(EsRole role)
{
    switch (role) {
    case ES_ROLE_CONSTRUCTION:
        return ES_SYMBOL_DOT;
    case ES_ROLE_GIVEN:
        return ES_SYMBOL_TRIANGLE;
    case ES_ROLE_ANSWER:
        return ES_SYMBOL_TARGET;
    case ES_ROLE_FAULT:
        return ES_SYMBOL_CROSS;
    default:
        return ES_SYMBOL_RING;
    }
}

static void
trace_circle(cairo_t *cr, EsVec at, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, at.x, at.y, radius, 0, 2 * G_PI);
    cairo_close_path(cr);
}

static void
trace_cross(cairo_t *cr, EsVec at, EsVec arm)
{
    cairo_move_to(cr, at.x - arm.x, at.y - arm.y);
    cairo_line_to(cr, at.x + arm.x, at.y + arm.y);
    cairo_move_to(cr, at.x + arm.y, at.y - arm.x);
    cairo_line_to(cr, at.x - arm.y, at.y + arm.x);
}

static void
trace_symbol(cairo_t *cr, EsVec at, EsSymbol symbol, double radius)
{
    switch (symbol) {
    case ES_SYMBOL_SQUARE:
        es_trace_rectangle(cr, es_box_grow((EsBox){ at, at }, 0.9 * radius));
        break;
    case ES_SYMBOL_TRIANGLE:
        cairo_move_to(cr, at.x, at.y - 1.4 * radius);
        cairo_line_to(cr, at.x + 1.2 * radius, at.y + 0.7 * radius);
        cairo_line_to(cr, at.x - 1.2 * radius, at.y + 0.7 * radius);
        cairo_close_path(cr);
        break;
    case ES_SYMBOL_PLUS:
        trace_cross(cr, at, es_vec(radius, 0));
        break;
    case ES_SYMBOL_CROSS:
        trace_cross(cr, at, es_vec(radius, radius));
        break;
    case ES_SYMBOL_TARGET:
        trace_circle(cr, at, 1.2 * radius);
        break;
    default:
        trace_circle(cr, at, symbol == ES_SYMBOL_DOT ? 0.6 * radius : radius);
        break;
    }
}

/* Returns the points that show, on the device. */
static const GArray *
project_visible(EsPainter *self, const EsVec *points, guint n_points, double radius)
{
    EsBox bounds = es_box_grow(self->camera.frame, 2 * radius);

    g_array_set_size(self->points, 0);
    for (guint i = 0; i < n_points; i++) {
        EsVec at = es_camera_to_device(&self->camera, points[i]);

        if (es_box_contains(bounds, at)) {
            g_array_append_val(self->points, at);
            es_labels_avoid_box(self->labels, es_box_grow((EsBox){ at, at }, radius));
        }
    }
    return self->points;
}

void
es_painter_draw_symbols(EsPainter *self, const EsVec *points, guint n_points, EsSymbol symbol,
                        double radius, EsColor color)
{
    const GArray *shown = project_visible(self, points, n_points, radius);
    cairo_t *cr = self->cr;

    for (guint i = 0; i < shown->len; i++)
        trace_symbol(cr, g_array_index(shown, EsVec, i), symbol, radius);
    if (symbol == ES_SYMBOL_DOT) {
        es_color_apply(color, cr);
        cairo_fill(cr);
        return;
    }
    if (symbol != ES_SYMBOL_PLUS && symbol != ES_SYMBOL_CROSS) {
        es_color_apply(self->palette->background, cr);
        cairo_fill_preserve(cr);
    }
    es_painter_stroke(self, (EsPen){ color, 1.2 * self->palette->weight, ES_DASH_SOLID });
    if (symbol != ES_SYMBOL_TARGET)
        return;
    for (guint i = 0; i < shown->len; i++)
        trace_circle(cr, g_array_index(shown, EsVec, i), 0.55 * radius);
    cairo_fill(cr);
}

void
es_painter_draw_arrowhead(EsPainter *self, EsVec tip, EsVec direction, EsColor color)
{
    double length = es_vec_length(direction);
    EsVec unit = es_vec_scale(direction, 1 / length);
    EsVec base = es_vec_step(tip, unit, -ARROW_LENGTH);
    EsVec wing = es_vec_scale(es_vec_right(unit), ARROW_HALF_WIDTH);

    if (!(length > 0) || !es_box_contains(es_box_grow(self->camera.frame, BLEED), tip))
        return;
    cairo_move_to(self->cr, tip.x, tip.y);
    cairo_line_to(self->cr, base.x + wing.x, base.y + wing.y);
    cairo_line_to(self->cr, base.x - wing.x, base.y - wing.y);
    cairo_close_path(self->cr);
    es_color_apply(color, self->cr);
    cairo_fill(self->cr);
    es_labels_avoid_segment(self->labels, tip, base);
}

void
es_painter_blank(EsPainter *self, EsBox box)
{
    es_trace_rectangle(self->cr, box);
    es_color_apply(self->palette->background, self->cr);
    cairo_fill(self->cr);
    es_labels_reserve(self->labels, box);
}

EsBox
es_painter_draw_caption(EsPainter *self, const char *text, EsFont font, EsVec at, EsVec align,
                        EsColor color)
{
    const EsText *set = es_typesetter_set(es_labels_get_typesetter(self->labels), text, font);
    EsVec size = es_text_get_size(set);
    EsBox box = es_rectangle(at.x - align.x * size.x, at.y - align.y * size.y, size.x, size.y);

    es_painter_blank(self, box);
    es_text_draw(set, self->cr, box.min, color);
    return box;
}
