#include "sheets/spiral/es-spiral-figure.h"

EsView *
es_spiral_view(const EsSpiral *self, const char *title, gboolean exaggerated)
{
    EsView *view = es_view(self->worksheet, title);

    view->mirrored = es_spiral_bends_right(self);
    view->exaggerated = exaggerated;
    return view;
}

EsView *
es_spiral_inset(const EsSpiral *self, const char *title, EsVec center, double reach)
{
    EsView *inset = es_inset(self->worksheet, title, center, reach);

    inset->mirrored = es_spiral_bends_right(self);
    return inset;
}

static EsRole
role_of(EsSpiralSide side)
{
    return side == ES_SPIRAL_CENTERLINE ? ES_ROLE_SPIRAL : ES_ROLE_OFFSET;
}

static void
draw_curve(const EsSpiral *self, EsView *view, EsSpiralSide side, double l, const char *label)
{
    EsSpan span = es_spiral_span(self, l, es_spiral_side_offset(self, side));

    es_mark_set_key(es_view_add_span(view, role_of(side), span, label),
                    es_text(self->worksheet, "%s.Ls", es_spiral_side_key(side)));
}

void
es_spiral_draw_side(const EsSpiral *self, EsView *view, EsSpiralSide side, double l)
{
    double w = es_spiral_side_offset(self, side);
    EsSpan span = es_spiral_span(self, l, w);

    es_view_add_segment(view, ES_ROLE_CONSTRUCTION, es_vec(0, w),
                        es_vec(es_span_bounds(&span).max.x, w), NULL);
    draw_curve(self, view, side, l, NULL);
}

void
es_spiral_draw_centerline(const EsSpiral *self, EsView *view)
{
    es_spiral_draw_side(self, view, ES_SPIRAL_CENTERLINE, self->is.shape.length);
    es_view_add_point(view, ES_ROLE_CENTERLINE, es_vec(0, 0), es_spiral_origin_name(self));
    es_view_add_point(view, ES_ROLE_CENTERLINE, es_spiral_at(self, self->is.shape.length, 0).at,
                      es_spiral_end_name(self));
}

void
es_spiral_draw_all_sides(const EsSpiral *self, EsView *view)
{
    double length = self->is.shape.length;
    double width = es_spiral_side_offset(self, ES_SPIRAL_INSIDE);

    if (width > 0) {
        for (int end = 0; end <= 1; end++)
            es_view_add_segment(view, ES_ROLE_CONSTRUCTION,
                                es_spiral_at(self, end * length, -width).at,
                                es_spiral_at(self, end * length, width).at, NULL);
        draw_curve(self, view, ES_SPIRAL_INSIDE, length, _("Inside"));
        draw_curve(self, view, ES_SPIRAL_OUTSIDE, length, _("Outside"));
    }
    es_spiral_draw_centerline(self, view);
}

/* An inset is magnified enough to show how ADOT's curve parts from the true one. */
static void
append_adot_curve(const EsSpiral *self, double w, double from, double to, GArray *path)
{
    enum {
        CHORDS = 64
    };
    EsVec last = es_spiral_at(self, from, w).at;

    for (int i = 1; i <= CHORDS; i++) {
        EsVec next = es_spiral_at(self, from + (to - from) * i / CHORDS, w).at;

        es_path_append_segment(path, last, next);
        last = next;
    }
}

void
es_spiral_draw_near(const EsSpiral *self, EsView *inset, EsSpiralSide side, double l)
{
    double w = es_spiral_side_offset(self, side);
    double length = self->is.shape.length;
    double reach = (inset->extent.max.x - inset->extent.min.x) / 2;
    g_autoptr(GArray) path = es_path_new();

    if (self->adot)
        append_adot_curve(self, w, MAX(l - 8 * reach, 0), MIN(l + 8 * reach, length), path);
    else
        es_path_append(path, es_spiral_span(self, length, w));
    es_view_add_segment(inset, ES_ROLE_CONSTRUCTION, es_vec(0, w), es_vec(length + fabs(w), w),
                        NULL);
    es_view_add_path(inset, role_of(side), path, NULL);
}

void
es_spiral_dimension(const EsSpiral *self, EsView *view, const char *prefix, const char *key,
                    const char *symbol, EsVec from, EsVec to, int tier)
{
    EsWorksheet *sheet = self->worksheet;

    if (es_vec_distance(from, to) > 0)
        es_mark_set_key(es_view_add_dimension(view, from, to, tier, es_label(sheet, symbol)),
                        prefix ? es_text(sheet, "%s.%s", prefix, key) : key);
}

void
es_spiral_draw_tangents(const EsSpiral *self, EsView *view, EsSpiralSide side, const char *prefix,
                        const char *suffix, int tier)
{
    EsWorksheet *sheet = self->worksheet;
    double w = es_spiral_side_offset(self, side);
    EsVec start = es_vec(0, w);
    EsVec end = es_spiral_at(self, self->is.shape.length, w).at;
    EsVec foot = es_vec(end.x, w);
    EsVec spi = es_vec(es_value(sheet, es_text(sheet, "U%s", suffix)), w);
    const struct {
        const char *key;
        EsVec from, to;
        int tier; /* 0 for a line that is labelled and not dimensioned */
    } parts[] = {
        { "C", start, end, 0 },         { "V", spi, end, 0 },   { "U", start, spi, tier },
        { "X", start, foot, tier - 1 }, { "Y", foot, end, -1 },
    };

    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        const char *key = parts[i].key;
        const char *symbol = es_text(sheet, "%s%s", key, suffix);

        if (parts[i].tier)
            es_spiral_dimension(self, view, prefix, key, symbol, parts[i].from, parts[i].to,
                                parts[i].tier);
        else
            es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, parts[i].from,
                                                parts[i].to, es_label(sheet, symbol)),
                            prefix ? es_text(sheet, "%s.%s", prefix, key) : key);
    }
    es_spiral_draw_side(self, view, side, self->is.shape.length);
    es_view_add_point(view, ES_ROLE_CENTERLINE, start, es_spiral_origin_name(self));
    es_view_add_point(view, ES_ROLE_CONSTRUCTION, spi, "SPI");
    es_view_add_point(view, ES_ROLE_CENTERLINE, end, es_spiral_end_name(self));
}
