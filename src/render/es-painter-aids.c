/* What a drawing is read by: the scale bar, the north arrow and the coordinates at the edge. */
#include "render/es-painter.h"

#include "geometry/es-round.h"
#include "notation/es-format.h"

#include <glib/gi18n.h>

#define INSET 9.0 /* from the frame's edge */
#define BAR_THICKNESS 3.5
#define TICK_LENGTH 6.0
#define TICK_SPACING 260.0 /* the most; a round step makes it up to 2.5 times less */
#define SMALL_FRAME 260.0

static const EsFont small = { 10, ES_TEXT_PLAIN, 0 };

/* With as many decimals as a multiple of the round `step` needs. */
static char *
format_round(double value, double step, const EsStyle *style)
{
    return es_format_number(value, (int) CLAMP(ceil(-log10(step) - 1e-6), 0, 9), style);
}

static char *
format_bar_length(double length, const EsStyle *style)
{
    g_autofree char *number = format_round(length, length, style);

    return g_strdup_printf("%s %s", number, es_unit_symbol(style->unit));
}

/* `bar` is filled and hollow by turns along `axis`, in parts that are round too. */
static void
draw_bar(EsPainter *self, EsBox bar, EsVec axis, double length)
{
    int parts = es_round_down(length * 0.9) > length * 0.45 ? 2 : 5;
    EsVec size = es_rectangle_size(bar);
    EsVec step = es_vec(axis.x * size.x / parts, axis.y * size.y / parts);

    es_painter_blank(self, es_box_grow(bar, 2));
    cairo_rectangle(self->cr, bar.min.x, bar.min.y, size.x, size.y);
    es_painter_stroke(self, (EsPen){ self->palette->faint, 0.7, ES_DASH_SOLID });
    for (int i = 0; i < parts; i += 2)
        cairo_rectangle(self->cr, bar.min.x + i * step.x, bar.min.y + i * step.y,
                        axis.x > 0 ? step.x : size.x, axis.y > 0 ? step.y : size.y);
    cairo_fill(self->cr);
}

void
es_painter_draw_scale_bar(EsPainter *self, const EsStyle *style)
{
    const EsCamera *camera = &self->camera;
    EsVec size = es_rectangle_size(camera->frame);
    EsVec corner = es_vec(camera->frame.min.x + INSET, camera->frame.max.y - INSET - BAR_THICKNESS);
    double length = es_round_down(CLAMP(size.x / 3.5, 30, 120) / camera->scale);
    double width = length * camera->scale;
    g_autofree char *text = format_bar_length(length, style);

    draw_bar(self, es_rectangle(corner.x, corner.y, width, BAR_THICKNESS), es_vec(1, 0), length);
    es_painter_draw_caption(self, text, small, es_vec(corner.x + width + 5, corner.y + 1.5),
                            es_vec(0, 0.5), self->palette->faint);
    if (camera->stretch != 1) {
        double rise = es_round_down(CLAMP(size.y / 5, 30, 50) / (camera->scale * camera->stretch));
        double height = rise * camera->scale * camera->stretch;
        g_autofree char *rise_text = format_bar_length(rise, style);
        EsBox bar = es_rectangle(corner.x, corner.y - 4 - height, BAR_THICKNESS, height);

        draw_bar(self, bar, es_vec(0, 1), rise);
        es_painter_draw_caption(self, rise_text, small, es_vec(bar.max.x + 4, corner.y - 5),
                                es_vec(0, 1), self->palette->faint);
    }
}

void
es_painter_draw_north_arrow(EsPainter *self)
{
    cairo_t *cr = self->cr;
    EsVec frame_size = es_rectangle_size(self->camera.frame);
    double size = fmin(frame_size.x, frame_size.y) < SMALL_FRAME ? 14 : 28;
    EsVec top = es_vec(self->camera.frame.max.x - INSET - size / 4, self->camera.frame.min.y + 4);
    /* Translators: north, over the north arrow. */
    EsBox letter = es_painter_draw_caption(self, C_("north arrow", "N"),
                                           (EsFont){ small.size, ES_TEXT_BOLD, 0 }, top,
                                           es_vec(0.5, 0), self->palette->text);
    double down = self->camera.mirrored ? -size : size;
    double tip = letter.max.y + (self->camera.mirrored ? size : 0);

    es_labels_reserve(self->labels, es_rectangle(top.x - size / 4, letter.max.y, size / 2, size));
    for (int side = -1; side <= 1; side += 2) {
        cairo_move_to(cr, top.x, tip);
        cairo_line_to(cr, top.x + side * size / 5, tip + down);
        cairo_line_to(cr, top.x, tip + 0.75 * down);
        cairo_close_path(cr);
        es_color_apply(side < 0 ? self->palette->text : self->palette->background, cr);
        cairo_fill_preserve(cr);
        es_painter_stroke(self, (EsPen){ self->palette->text, 0.8, ES_DASH_SOLID });
    }
}

/* A tick from `at` on the frame's edge, and its coordinate, unless something else is there. */
static void
draw_coordinate(EsPainter *self, const char *text, EsVec at, EsVec inward)
{
    EsTypesetter *typesetter = es_labels_get_typesetter(self->labels);
    EsVec size = es_text_get_size(es_typesetter_set(typesetter, text, small));
    EsVec tick[] = { at, es_vec_step(at, inward, TICK_LENGTH) };
    EsVec align = es_vec((1 - inward.x) / 2, (1 - inward.y) / 2);
    EsVec anchor = es_vec_step(tick[1], inward, 1);
    EsVec clearance = es_vec(inward.x != 0 ? 4 : 16, 4);
    EsBox box =
        es_rectangle(anchor.x - align.x * size.x, anchor.y - align.y * size.y, size.x, size.y);

    if (!es_labels_is_free(self->labels, (EsBox){ es_vec_sub(box.min, clearance),
                                                  es_vec_add(box.max, clearance) }))
        return;
    es_painter_trace_device(self, tick, 2);
    es_painter_stroke(self, (EsPen){ self->palette->faint, 0.8, ES_DASH_SOLID });
    es_painter_draw_caption(self, text, small, anchor, align, self->palette->faint);
}

static void
draw_edge(EsPainter *self, gboolean northings, const EsStyle *style)
{
    const EsCamera *camera = &self->camera;
    EsBox window = es_camera_get_window(camera, 0);
    double least = northings ? window.min.y : window.min.x;
    double most = northings ? window.max.y : window.max.x;
    double step = es_round_down(TICK_SPACING / (camera->scale * (northings ? camera->stretch : 1)));
    double first = ceil(least / step);
    int count = (int) fmin(floor(most / step) - first + 1, 100);

    for (int i = 0; i < count; i++) {
        double value = (first + i) * step;
        EsVec at = es_camera_to_device(camera, es_vec(value, value));
        g_autofree char *number = format_round(value, step, style);
        /* Translators: a northing and an easting, at the edge of a drawing. */
        g_autofree char *text = g_strdup_printf(northings ? _("N %s") : _("E %s"), number);

        if (northings)
            draw_coordinate(self, text, es_vec(camera->frame.max.x, at.y), es_vec(-1, 0));
        else
            draw_coordinate(self, text, es_vec(at.x, camera->frame.max.y), es_vec(0, -1));
    }
}

void
es_painter_draw_coordinates(EsPainter *self, const EsStyle *style)
{
    draw_edge(self, FALSE, style);
    draw_edge(self, TRUE, style);
}
