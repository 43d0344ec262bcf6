/* Crossings on a chain. The tree picks the elements worth solving; each is solved with the bridge
 * over the gap ahead of it, so that nothing slips between elements that do not quite meet. */
#include "geometry/es-chain-private.h"
#include "geometry/es-hits.h"

/* An element at an offset, and its bridge if it has one. */
typedef struct {
    guint count;
    EsSpan spans[2];
    EsRuler rulers[2];
} Parts;

/* A line, or a circle. `margin` is how far from its box an element's parts may lie. */
typedef struct {
    EsVec point;
    EsVec direction;
    double radius;
    double margin;
} Figure;

typedef void (*CrossFunc)(EsHits *hits, const EsSpan *span, const Figure *figure);

static Parts
parts_of(const EsChain *self, guint index, double offset, double tolerance)
{
    double joint = self->starts[index + 1];
    guint next = es_chain_find(self, joint, NULL);
    Parts parts = {
        .count = 1,
        .spans = { es_span_whole(self->elements[index], offset) },
        .rulers = { { self->starts[index], FALSE }, { joint, TRUE } },
    };
    EsVec end = es_span_end(&parts.spans[0]);
    EsVec start = es_element_point(self->elements[next], 0, offset);
    double gap = es_vec_distance(end, start);

    if (next > index && gap > tolerance / 2 && gap <= ES_MAX_BRIDGE)
        parts.spans[parts.count++] = es_span_whole(es_element_new_segment(end, start), 0);
    return parts;
}

static void
parts_clear(Parts *parts)
{
    if (parts->count > 1)
        es_element_unref(parts->spans[1].element);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Parts, parts_clear)

static double
margin_for(double offset)
{
    return fabs(offset) + 2 * ES_MAX_BRIDGE;
}

static double
chain_reach(const EsChain *self, double offset)
{
    double reach = MAX(es_vec_reach(self->bounds.min), es_vec_reach(self->bounds.max));

    /* Distances along the chain are rounded as coordinates are. */
    return MAX(reach + fabs(offset), es_chain_get_length(self));
}

static gboolean
cross_figure(const EsChain *self, double offset, const Figure *figure, EsBoxTest test,
             CrossFunc cross, GArray *crossings)
{
    g_autoptr(GArray) indices = g_array_new(FALSE, FALSE, sizeof(guint));
    EsHits hits;

    es_hits_init(&hits, MAX(chain_reach(self, offset), es_vec_reach(figure->point)));
    es_chain_select(self, test, figure, indices);
    for (guint i = 0; i < indices->len; i++) {
        g_auto(Parts) parts =
            parts_of(self, g_array_index(indices, guint, i), offset, hits.tolerance);

        for (guint j = 0; j < parts.count; j++) {
            hits.ruler = parts.rulers[j];
            cross(&hits, &parts.spans[j], figure);
        }
    }
    return es_hits_finish(&hits, crossings);
}

static gboolean
line_enters_cb(EsBox box, gconstpointer data)
{
    const Figure *line = data;
    EsVec half = es_vec_scale(es_vec_sub(box.max, box.min), 0.5);
    EsVec arm = es_vec_sub(es_vec_add(box.min, half), line->point);

    return fabs(es_vec_cross(line->direction, arm)) <=
           fabs(line->direction.x) * half.y + fabs(line->direction.y) * half.x + line->margin;
}

static void
cross_line_cb(EsHits *hits, const EsSpan *span, const Figure *line)
{
    es_hits_cross_line(hits, span, line->point, line->direction);
}

gboolean
es_chain_cross_line(const EsChain *self, double offset, EsVec point, EsVec direction,
                    GArray *crossings)
{
    Figure line = { .point = point, .direction = direction, .margin = margin_for(offset) };

    return cross_figure(self, offset, &line, line_enters_cb, cross_line_cb, crossings);
}

static gboolean
circle_enters_cb(EsBox box, gconstpointer data)
{
    const Figure *circle = data;
    EsVec below = es_vec_sub(box.min, circle->point);
    EsVec above = es_vec_sub(circle->point, box.max);
    EsVec nearest = { MAX(MAX(below.x, above.x), 0), MAX(MAX(below.y, above.y), 0) };
    EsVec farthest = { MIN(below.x, above.x), MIN(below.y, above.y) };

    return es_vec_length(nearest) <= circle->radius + circle->margin &&
           es_vec_length(farthest) >= circle->radius - circle->margin;
}

static void
cross_circle_cb(EsHits *hits, const EsSpan *span, const Figure *circle)
{
    es_hits_cross_circle(hits, span, circle->point, circle->radius);
}

gboolean
es_chain_cross_circle(const EsChain *self, double offset, EsVec center, double radius,
                      GArray *crossings)
{
    Figure circle = { .point = center, .radius = radius, .margin = margin_for(offset) };

    return cross_figure(self, offset, &circle, circle_enters_cb, cross_circle_cb, crossings);
}

static void
cross_parts(EsHits *hits, const Parts *parts, const Parts *other)
{
    for (guint i = 0; i < parts->count; i++) {
        for (guint j = 0; j < other->count; j++) {
            hits->ruler = parts->rulers[i];
            hits->other_ruler = other->rulers[j];
            es_hits_cross_span(hits, &parts->spans[i], &other->spans[j]);
        }
    }
}

gboolean
es_chain_cross_chain(const EsChain *self, double offset, const EsChain *other, double other_offset,
                     GArray *crossings)
{
    g_autoptr(GArray) indices = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(guint));
    double margin = margin_for(other_offset);
    EsHits hits;

    es_hits_init(&hits, MAX(chain_reach(self, offset), chain_reach(other, other_offset)));
    es_chain_search(self, es_box_grow(other->bounds, margin + margin_for(offset)), indices);
    for (guint i = 0; i < indices->len; i++) {
        g_auto(Parts) parts =
            parts_of(self, g_array_index(indices, guint, i), offset, hits.tolerance);

        g_array_set_size(others, 0);
        es_chain_search(other, es_box_grow(es_span_bounds(&parts.spans[0]), margin), others);
        for (guint j = 0; j < others->len; j++) {
            g_auto(Parts) other_parts =
                parts_of(other, g_array_index(others, guint, j), other_offset, hits.tolerance);

            cross_parts(&hits, &parts, &other_parts);
        }
    }
    return es_hits_finish(&hits, crossings);
}
