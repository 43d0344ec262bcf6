#include "geometry/es-bow.h"
#include "geometry/es-chain-private.h"

/* The box on a bow's chord. The bow bulges to the side away from which it turns. The margin is for
 * an end that is passed over for a foot on the far side of a gap. */
static EsSlantedBox
box_of(const EsBow *bow)
{
    EsVec chord = es_bow_chord(bow);
    double length = es_vec_length(chord);
    EsVec axis = length > 1e-6 ? es_vec_scale(chord, 1 / length) : bow->from.tangent;
    EsVec middle = es_vec_step(es_bow_ground(bow, &bow->from), chord, 0.5);
    double bulge = copysign(es_bow_sag(bow), bow->from.curvature + bow->to.curvature) / 2;

    return (EsSlantedBox){ es_vec_step(middle, es_vec_right(axis), bulge), axis,
                           length / 2 + ES_MAX_BRIDGE, fabs(bulge) + ES_MAX_BRIDGE };
}

static void
add_links(EsChain *self, guint index, EsSlantedBox *boxes)
{
    EsElement *element = self->elements[index];
    EsSpan span = es_span_whole(element, 0);

    self->bounds = es_box_union(self->bounds, es_span_bounds(&span));
    for (guint knot = 0; knot + 1 < element->knot_count; knot++) {
        EsBow bow = { element, 0, element->knots[knot], element->knots[knot + 1] };

        boxes[self->link_count] = box_of(&bow);
        self->shortcuts[self->link_count] = es_shortcut_from_element(element, self->starts[index]);
        self->links[self->link_count++] = (EsLink){ index, knot };
    }
}

static void
build_index(EsChain *self)
{
    gsize room = 0;

    for (guint i = 0; i < self->count; i++)
        room += self->elements[i]->knot_count - 1;

    g_autofree EsSlantedBox *boxes = g_new(EsSlantedBox, room);

    self->links = g_new(EsLink, room);
    self->shortcuts = g_aligned_alloc(room, sizeof(EsShortcut), ES_CACHE_LINE);
    self->bounds = ES_BOX_EMPTY;
    for (guint i = 0; i < self->count; i++) {
        if (self->elements[i]->spec.length > 0)
            add_links(self, i, boxes);
    }
    if (self->link_count == 0)
        add_links(self, 0, boxes);
    es_box_tree_init(&self->tree, boxes, self->link_count, self->bounds);
}

EsChain *
es_chain_new(EsElement *const *elements, guint count)
{
    g_return_val_if_fail(count > 0, NULL);

    EsChain *self = g_new0(EsChain, 1);

    self->count = count;
    self->elements = g_new(EsElement *, count);
    self->starts = g_new(double, (gsize) count + 1);

    /* Kahan's sum, so that the ten-thousandth start is as exact as the first. */
    double lost = 0;

    self->starts[0] = 0;
    for (guint i = 0; i < count; i++) {
        double length = elements[i]->spec.length;
        double step = length > 0 ? MAX(length + lost, 0) : 0;

        self->elements[i] = es_element_ref(elements[i]);
        self->starts[i + 1] = self->starts[i] + step;
        lost += length - (self->starts[i + 1] - self->starts[i]);
    }
    build_index(self);
    return self;
}

void
es_chain_free(EsChain *self)
{
    for (guint i = 0; i < self->count; i++)
        es_element_unref(self->elements[i]);
    es_box_tree_clear(&self->tree);
    g_free(self->elements);
    g_free(self->starts);
    g_free(self->links);
    g_aligned_free(self->shortcuts);
    g_free(self);
}

guint
es_chain_get_count(const EsChain *self)
{
    return self->count;
}

EsElement *
es_chain_get_element(const EsChain *self, guint index)
{
    g_return_val_if_fail(index < self->count, NULL);

    return self->elements[index];
}

double
es_chain_get_start(const EsChain *self, guint index)
{
    g_return_val_if_fail(index <= self->count, NAN);

    return self->starts[index];
}

double
es_chain_get_length(const EsChain *self)
{
    return self->starts[self->count];
}

EsBox
es_chain_get_bounds(const EsChain *self)
{
    return self->bounds;
}

guint
es_chain_find(const EsChain *self, double distance, double *s)
{
    guint low = self->links[0].element;
    guint high = self->links[self->link_count - 1].element;

    while (low < high) {
        guint middle = high - (high - low) / 2;

        if (self->starts[middle] <= distance)
            low = middle;
        else
            high = middle - 1;
    }
    if (s != NULL) {
        *s = distance - self->starts[low];
        /* The rounding of the starts must not carry s past the element's end. */
        if (distance <= self->starts[low + 1])
            *s = MIN(*s, self->elements[low]->spec.length);
    }
    return low;
}

EsVec
es_chain_point(const EsChain *self, double distance, double offset)
{
    double s = 0;
    guint index = es_chain_find(self, distance, &s);

    return es_element_point(self->elements[index], s, offset);
}

double
es_chain_heading(const EsChain *self, double distance)
{
    double s = 0;
    guint index = es_chain_find(self, distance, &s);

    return es_element_heading(self->elements[index], s);
}

void
es_chain_append_path(const EsChain *self, double from, double to, double offset, GArray *path)
{
    double low = 0;
    double high = 0;
    guint first = es_chain_find(self, MIN(from, to), &low);
    guint last = es_chain_find(self, MAX(from, to), &high);

    for (guint i = 0; i <= last - first; i++) {
        guint index = from > to ? last - i : first + i;
        EsElement *element = self->elements[index];
        double start = index == first ? low : 0;
        double end = index == last ? high : element->spec.length;

        if (start == end && first != last)
            continue;
        es_path_append(
            path, (EsSpan){ element, from > to ? end : start, from > to ? start : end, offset });
    }
}

void
es_chain_select(const EsChain *self, EsBoxTest test, gconstpointer data, GArray *indices)
{
    guint first = indices->len;
    guint kept = first;

    es_box_tree_search(&self->tree, test, data, indices);
    for (guint i = first; i < indices->len; i++) {
        guint element = self->links[g_array_index(indices, guint, i)].element;

        if (kept == first || g_array_index(indices, guint, kept - 1) != element)
            g_array_index(indices, guint, kept++) = element;
    }
    g_array_set_size(indices, kept);
}

static gboolean
overlaps_cb(EsBox box, gconstpointer data)
{
    return es_box_overlaps(box, *(const EsBox *) data);
}

void
es_chain_search(const EsChain *self, EsBox box, GArray *indices)
{
    es_chain_select(self, overlaps_cb, &box, indices);
}
