#include "render/es-labels-private.h"

#define WORD_SPACE 4.0 /* more between two labels in a line, so that they do not read as one */

EsLabels *
es_labels_new(EsTypesetter *typesetter)
{
    EsLabels *self = g_new0(EsLabels, 1);

    self->typesetter = typesetter;
    self->placed = g_array_new(FALSE, FALSE, sizeof(Placed));
    self->points = g_array_new(FALSE, FALSE, sizeof(EsVec));
    self->strings = g_string_chunk_new(1024);
    es_occupancy_init(&self->occupancy);
    return self;
}

void
es_labels_free(EsLabels *self)
{
    es_occupancy_clear(&self->occupancy);
    g_string_chunk_free(self->strings);
    g_array_unref(self->placed);
    g_array_unref(self->points);
    g_free(self);
}

EsTypesetter *
es_labels_get_typesetter(const EsLabels *self)
{
    return self->typesetter;
}

void
es_labels_begin(EsLabels *self, EsBox frame)
{
    es_occupancy_reset(&self->occupancy, frame);
    self->hatched = ES_BOX_EMPTY;
    g_array_set_size(self->placed, 0);
    g_array_set_size(self->points, 0);
    g_string_chunk_clear(self->strings);
}

void
es_labels_avoid_segment(EsLabels *self, EsVec from, EsVec to)
{
    es_occupancy_ink_segment(&self->occupancy, from, to);
}

void
es_labels_avoid_box(EsLabels *self, EsBox box)
{
    es_occupancy_ink_box(&self->occupancy, box);
}

void
es_labels_note_hatching(EsLabels *self, EsBox box)
{
    self->hatched = es_box_union(self->hatched, box);
}

void
es_labels_reserve(EsLabels *self, EsBox box)
{
    es_occupancy_take_box(&self->occupancy, box);
}

void
es_labels_note_point(EsLabels *self, EsVec at, double radius)
{
    es_labels_reserve(self, es_box_grow((EsBox){ at, at }, radius));
    g_array_append_val(self->points, at);
}

gboolean
es_labels_is_free(const EsLabels *self, EsBox box)
{
    return es_occupancy_is_free(&self->occupancy, box);
}

static void
commit(EsLabels *self, const Placed *placed)
{
    const EsPlacedLabel *label = &placed->label;

    for (guint i = 0; i < es_labels_count_pieces(label); i++) {
        EsBox piece = es_labels_get_piece(label, i);
        EsVec space = es_vec(label->angle == 0 ? WORD_SPACE : 0, 0);

        es_occupancy_take_box(&self->occupancy, (EsBox){ es_vec_sub(piece.min, space),
                                                         es_vec_add(piece.max, space) });
    }
    if (label->leader)
        es_occupancy_take_segment(&self->occupancy, label->anchor,
                                  nearest_in(label->box, label->anchor));
    g_array_append_vals(self->placed, placed, 1);
}

gboolean
es_labels_place(EsLabels *self, const EsLabel *label)
{
    EsFont font = { label->size > 0 ? label->size : ES_LABEL_SIZE, label->flags, 0 };
    double widest = floor(0.7 * es_rectangle_size(self->occupancy.frame).x);
    Placed placed = { .color = label->color };
    EsText *text;

    if (label->text == NULL || *label->text == '\0' ||
        !es_box_contains(self->occupancy.frame, label->at) ||
        (label->optional && !es_labels_may_have_room(self, label, font.size)))
        return FALSE;
    text = es_typesetter_set(self->typesetter, label->text, font);
    if (es_text_get_size(text).x > widest) {
        font.width = widest;
        text = es_typesetter_set(self->typesetter, label->text, font);
    }
    if (!es_labels_search(self, label, es_text_get_size(text), &placed))
        return FALSE;
    placed.label.text = g_string_chunk_insert(self->strings, label->text);
    placed.text = text;
    commit(self, &placed);
    return TRUE;
}

static void
draw_leader(const EsPlacedLabel *label, cairo_t *cr, const EsPalette *palette)
{
    EsVec end = nearest_in(label->box, label->anchor);
    EsVec start = es_vec_lerp(label->anchor, end, 2.5 / es_vec_distance(label->anchor, end));

    es_pen_apply((EsPen){ palette->faint, 0.6 * palette->weight, ES_DASH_SOLID }, cr);
    cairo_move_to(cr, start.x, start.y);
    cairo_line_to(cr, end.x, end.y);
    cairo_stroke(cr);
}

static void
draw_placed(const Placed *placed, cairo_t *cr, const EsPalette *palette, gboolean mask)
{
    EsBox box = placed->label.box;
    EsVec size = es_rectangle_size(box);

    if (mask) {
        cairo_save(cr);
        cairo_translate(cr, box.min.x + size.x / 2, box.min.y + size.y / 2);
        cairo_rotate(cr, placed->label.angle);
        cairo_rectangle(cr, -size.x / 2, -size.y / 2, size.x, size.y);
        es_color_apply(palette->background, cr);
        cairo_fill(cr);
        cairo_restore(cr);
    }
    if (placed->label.angle != 0)
        es_text_draw_turned(placed->text, cr, es_rectangle_middle(box), placed->label.angle,
                            placed->color);
    else
        es_text_draw(placed->text, cr, es_vec(box.min.x + PADDING, box.min.y), placed->color);
}

void
es_labels_draw(const EsLabels *self, cairo_t *cr, const EsPalette *palette)
{
    for (guint i = 0; i < self->placed->len; i++) {
        if (es_labels_get(self, i)->leader)
            draw_leader(es_labels_get(self, i), cr, palette);
    }
    for (guint i = 0; i < self->placed->len; i++) {
        const Placed *placed = &g_array_index(self->placed, Placed, i);

        draw_placed(placed, cr, palette,
                    placed->masked || es_box_overlaps(self->hatched, placed->label.box));
    }
}

guint
es_labels_count(const EsLabels *self)
{
    return self->placed->len;
}

const EsPlacedLabel *
es_labels_get(const EsLabels *self, guint index)
{
    return &g_array_index(self->placed, Placed, index).label;
}
