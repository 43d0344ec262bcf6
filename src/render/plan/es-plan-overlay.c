#include "render/plan/es-plan-overlay.h"

#define RADIUS 8.0

EsBox
es_plan_overlay_measure(const EsPlanOverlay *self)
{
    EsBox box = { self->at, self->at };

    if (self->has_band || self->has_box)
        box = es_box_add(box, self->from);
    else if (self->caught == ES_CATCH_NONE)
        return ES_BOX_EMPTY;
    return es_box_grow(box, RADIUS + 3);
}

void
es_plan_overlay_draw(const EsPlanOverlay *self, cairo_t *cr, EsTheme theme)
{
    const EsPalette *palette = es_palette_get(theme);
    EsVec at = self->at;

    if (self->has_box) {
        cairo_rectangle(cr, at.x, at.y, self->from.x - at.x, self->from.y - at.y);
    } else if (self->has_band) {
        cairo_move_to(cr, self->from.x, self->from.y);
        cairo_line_to(cr, at.x, at.y);
    }
    es_pen_apply((EsPen){ palette->lit, palette->weight, ES_DASH_SHORT }, cr);
    cairo_stroke(cr);

    if (self->caught == ES_CATCH_PLACE) {
        cairo_arc(cr, at.x, at.y, RADIUS, 0, 2 * G_PI);
    } else if (self->caught == ES_CATCH_LINE) {
        cairo_move_to(cr, at.x - RADIUS, at.y);
        cairo_line_to(cr, at.x, at.y - RADIUS);
        cairo_line_to(cr, at.x + RADIUS, at.y);
        cairo_line_to(cr, at.x, at.y + RADIUS);
        cairo_close_path(cr);
    }
    es_pen_apply((EsPen){ palette->lit, 1.6 * palette->weight, ES_DASH_SOLID }, cr);
    cairo_stroke(cr);
}
