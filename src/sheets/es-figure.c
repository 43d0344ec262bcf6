#include "sheets/es-figure.h"

#include <string.h>

static void
mark_free(gpointer data)
{
    EsMark *self = data;

    g_free(self->label);
    g_free(self->key);
    g_free(self->handle);
    g_clear_pointer(&self->path, g_array_unref);
    g_free(self);
}

EsView *
es_view_new(EsViewKind kind, const char *title)
{
    EsView *self = g_new0(EsView, 1);

    self->kind = kind;
    self->title = g_strdup(title);
    self->extent = ES_BOX_EMPTY;
    self->marks = g_ptr_array_new_with_free_func(mark_free);
    return self;
}

void
es_view_free(EsView *self)
{
    g_free(self->title);
    g_free(self->tag);
    g_ptr_array_unref(self->marks);
    g_free(self);
}

static EsBox
add_mark_bounds(EsBox box, const EsMark *mark)
{
    switch (mark->shape) {
    case ES_MARK_PATH:
        box = es_box_union(box, es_path_bounds(mark->path));
        break;
    case ES_MARK_RAY:
    case ES_MARK_DIMENSION:
        return es_box_add(es_box_add(box, mark->a), mark->b);
    case ES_MARK_POINT:
    case ES_MARK_ANGLE:
        return es_box_add(box, mark->a);
    case ES_MARK_LINE:
        break;
    }
    return box;
}

EsBox
es_view_get_extent(const EsView *self)
{
    EsBox box = self->extent;

    if (!es_box_is_empty(box))
        return box;
    for (guint i = 0; i < self->marks->len; i++)
        box = add_mark_bounds(box, g_ptr_array_index(self->marks, i));
    return box;
}

static EsMark *
add_mark(EsView *self, EsMarkShape shape, EsRole role, EsVec a, EsVec b, const char *label)
{
    EsMark *mark = g_new(EsMark, 1);

    *mark = (EsMark){ .shape = shape, .role = role, .a = a, .b = b, .label = g_strdup(label) };
    g_ptr_array_add(self->marks, mark);
    return mark;
}

static EsMark *
add_empty_path(EsView *self, EsRole role, const char *label)
{
    EsMark *mark = add_mark(self, ES_MARK_PATH, role, es_vec(0, 0), es_vec(0, 0), label);

    mark->path = es_path_new();
    return mark;
}

EsMark *
es_view_add_path(EsView *self, EsRole role, const GArray *path, const char *label)
{
    EsMark *mark = add_empty_path(self, role, label);

    for (guint i = 0; i < path->len; i++)
        es_path_append(mark->path, g_array_index(path, EsSpan, i));
    return mark;
}

EsMark *
es_view_add_span(EsView *self, EsRole role, EsSpan span, const char *label)
{
    EsMark *mark = add_empty_path(self, role, label);

    es_path_append(mark->path, span);
    return mark;
}

/* A construction can run off to where no element may be; that part is simply not drawn. */
static gboolean
is_within_reach(EsVec at, double margin)
{
    return MAX(fabs(at.x), fabs(at.y)) + margin < ES_MAX_LENGTH / 4 && !isnan(at.x + at.y);
}

EsMark *
es_view_add_segment(EsView *self, EsRole role, EsVec from, EsVec to, const char *label)
{
    EsMark *mark = add_empty_path(self, role, label);

    if (is_within_reach(from, 0) && is_within_reach(to, 0))
        es_path_append_segment(mark->path, from, to);
    return mark;
}

EsMark *
es_view_add_circle(EsView *self, EsRole role, EsVec center, double radius)
{
    EsMark *mark = add_empty_path(self, role, NULL);
    EsElementSpec shape = { ES_ELEMENT_ARC, center, 0, 2 * G_PI * radius, 1 / radius, 1 / radius };

    if (is_within_reach(center, radius) && es_element_spec_is_valid(&shape)) {
        g_autoptr(EsElement) circle = es_element_new_arc(center, radius, 0, 2 * G_PI);

        es_path_append(mark->path, es_span_whole(circle, 0));
    }
    return mark;
}

EsMark *
es_view_add_line(EsView *self, EsRole role, EsVec a, EsVec b, const char *label)
{
    return add_mark(self, ES_MARK_LINE, role, a, b, label);
}

EsMark *
es_view_add_ray(EsView *self, EsRole role, EsVec from, EsVec to, const char *label)
{
    return add_mark(self, ES_MARK_RAY, role, from, to, label);
}

EsMark *
es_view_add_point(EsView *self, EsRole role, EsVec at, const char *label)
{
    return add_mark(self, ES_MARK_POINT, role, at, at, label);
}

EsMark *
es_view_add_dimension(EsView *self, EsVec from, EsVec to, int tier, const char *label)
{
    EsMark *mark = add_mark(self, ES_MARK_DIMENSION, ES_ROLE_CONSTRUCTION, from, to, label);

    mark->tier = tier;
    return mark;
}

EsMark *
es_view_add_angle(EsView *self, EsVec at, EsVec from, EsVec to, const char *label)
{
    EsMark *mark = add_mark(self, ES_MARK_ANGLE, ES_ROLE_CONSTRUCTION, at, from, label);

    mark->c = to;
    return mark;
}

EsMark *
es_mark_set_key(EsMark *self, const char *key)
{
    g_free(self->key);
    self->key = g_strdup(key);
    return self;
}

EsMark *
es_mark_set_handle(EsMark *self, const char *handle)
{
    g_free(self->handle);
    self->handle = g_strdup(handle);
    return self;
}

gboolean
es_mark_is_lit_by(const EsMark *self, const char *key)
{
    if (!self->key || !key || !g_str_has_prefix(key, self->key))
        return FALSE;

    char next = key[strlen(self->key)];

    return next == '\0' || next == '.' || next == '/';
}
