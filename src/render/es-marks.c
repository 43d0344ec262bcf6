#include "render/es-marks-private.h"

#include <string.h>

#define POINT_RADIUS 3.4
#define FINE_WIDTH 1.7
#define RING_RADIUS 11.0
#define RING_POINTS 25
#define ROOM_FOR_A_LABEL 5000.0
#define FEW_LABELS 32
#define MANY_LABELS 80
/* With more marks, a point that would lie on the last one's symbol is left out. */
#define DENSE_MARKS 300

/* Where on a curve its label may stand, as shares of what shows of it. */
static const double curve_shares[N_ANCHORS] = {
    0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.14, 0.86
};

gboolean
es_marks_is_lit(const EsMarks *self, const EsMark *mark)
{
    return (self->options.lit_key != NULL && es_mark_is_lit_by(mark, self->options.lit_key)) ||
           (mark->handle != NULL && g_strcmp0(mark->handle, self->options.lit_handle) == 0);
}

static gboolean
is_shaded(const EsMark *mark)
{
    return mark->shape == ES_MARK_PATH &&
           (mark->role == ES_ROLE_SHADED || mark->role == ES_ROLE_SHADED_OUT);
}

static EsVec
to_device(const EsMarks *self, EsVec world)
{
    return es_camera_to_device(&self->painter->camera, world);
}

static EsPen
get_pen(const EsMarks *self, const EsMark *mark)
{
    EsPen pen = es_palette_get_pen(self->painter->palette, mark->role, es_marks_is_lit(self, mark));

    /* A crossing is checked by eye here, so it must not fall in a gap or under a wide line. */
    if (self->options.magnified && mark->role == ES_ROLE_OFFSET)
        pen.dash = ES_DASH_SOLID;
    if (self->options.magnified && !es_marks_is_lit(self, mark))
        pen.width = fmin(pen.width, FINE_WIDTH * self->painter->palette->weight);
    return pen;
}

Request *
es_marks_request_label(EsMarks *self, const EsMark *mark, Rank rank, EsVec at)
{
    const EsPalette *palette = self->painter->palette;
    Request request = { .rank = rank, .label = { .text = mark->label, .at = at } };
    gboolean plain = mark->role == ES_ROLE_CONSTRUCTION || is_shaded(mark);

    request.label.color = plain ? palette->text : palette->roles[mark->role];
    if (es_marks_is_lit(self, mark))
        request.label.color = palette->lit;
    if (mark->shape != ES_MARK_POINT)
        request.label.flags |= ES_TEXT_CENTERED;
    if (mark->label != NULL && strchr(mark->label, '_') != NULL) {
        g_autofree char *word = g_strndup(mark->label, strcspn(mark->label, " \n"));

        if (g_hash_table_contains(self->options.symbols, word))
            request.label.flags |= ES_TEXT_SYMBOLS;
    }
    g_array_append_val(self->requests, request);
    return &g_array_index(self->requests, Request, self->requests->len - 1);
}

static EsBox
get_label_room(const EsMarks *self)
{
    return es_box_grow(self->painter->camera.frame, -1);
}

/* The side of a line that faces away from the figure's middle, which is the outside of a lot. */
static EsVec
get_outer_side(const EsMarks *self, EsVec from, EsVec to)
{
    EsVec side = es_vec_right(es_vec_sub(to, from));
    double away = es_vec_dot(side, es_vec_sub(from, self->middle));

    if (fabs(away) < ES_TIER_HEIGHT * es_vec_length(side))
        away = -side.y;
    return es_vec_scale(side, away < 0 ? -1 : 1);
}

void
es_marks_request_along(EsMarks *self, const EsMark *mark, Rank rank, EsVec from, EsVec to,
                       EsVec side)
{
    Request *request;

    if (!es_clip_segment(get_label_room(self), &from, &to))
        return;
    request = es_marks_request_label(self, mark, rank, es_vec_lerp(from, to, 0.5));
    request->label.along = es_vec_scale(es_vec_sub(to, from), 0.5);
    request->label.aligned = TRUE;
    request->label.side = side;
    if (side.x == 0 && side.y == 0)
        request->label.side = get_outer_side(self, from, to);
}

/* Goes `distance` along what shows of a polyline, and returns how far it got. */
static double
walk_visible(const EsMarks *self, const GArray *points, double distance, EsVec *reached)
{
    double gone = 0;

    for (guint i = 1; i < points->len; i++) {
        EsVec from = g_array_index(points, EsVec, i - 1);
        EsVec to = g_array_index(points, EsVec, i);
        double length;

        if (!es_clip_segment(get_label_room(self), &from, &to))
            continue;
        length = es_vec_distance(from, to);
        if (length > 0 && gone + length >= distance) {
            *reached = es_vec_lerp(from, to, (distance - gone) / length);
            return distance;
        }
        gone += length;
        *reached = to;
    }
    return gone;
}

static void
request_beside_curve(EsMarks *self, const EsMark *mark, const GArray *points)
{
    EsVec end = es_vec(NAN, NAN);
    double length = walk_visible(self, points, INFINITY, &end);
    Request *request = es_marks_request_label(self, mark, RANK_LINE, end);

    for (guint i = 0; i < G_N_ELEMENTS(curve_shares); i++) {
        request->anchors[i] = end;
        walk_visible(self, points, curve_shares[i] * length, &request->anchors[i]);
    }
    request->label.at = request->anchors[0];
    request->label.n_others = G_N_ELEMENTS(curve_shares) - 1;
}

/* Between the first two places where the upright line through its centroid meets its outline. */
static void
request_inside(EsMarks *self, const EsMark *mark, GArray *polygon)
{
    EsBox box = ES_BOX_EMPTY;
    EsVec at;
    double top = INFINITY;
    double next = INFINITY;

    es_clip_polygon(get_label_room(self), polygon);
    for (guint i = 0; i < polygon->len; i++)
        box = es_box_add(box, g_array_index(polygon, EsVec, i));
    at = es_polygon_measure(polygon, NULL);
    if (!es_box_contains(box, at))
        at = es_rectangle_middle(box);
    for (guint i = 0; i < polygon->len; i++) {
        EsVec a = g_array_index(polygon, EsVec, i);
        EsVec b = g_array_index(polygon, EsVec, (i + 1) % polygon->len);

        if ((a.x < at.x) != (b.x < at.x)) {
            double level = es_vec_lerp(a, b, (at.x - a.x) / (b.x - a.x)).y;

            next = fmin(next, fmax(top, level));
            top = fmin(top, level);
        }
    }
    if (isfinite(next))
        at.y = (top + next) / 2;
    es_marks_request_label(self, mark, RANK_LINE, at)->label.centered = TRUE;
}

static void
draw_path(EsMarks *self, const EsMark *mark)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(EsVec));

    for (guint i = 0; i < mark->path->len; i++) {
        guint first = points->len;

        es_painter_flatten(self->painter, &g_array_index(mark->path, EsSpan, i), points);
        es_painter_trace_device(self->painter, &g_array_index(points, EsVec, first),
                                points->len - first);
    }
    es_painter_stroke(self->painter, get_pen(self, mark));
    if (mark->label == NULL || points->len < 2)
        return;
    if (is_shaded(mark))
        request_inside(self, mark, points);
    else if (points->len == 2)
        es_marks_request_along(self, mark, RANK_LINE, g_array_index(points, EsVec, 0),
                               g_array_index(points, EsVec, 1), es_vec(0, 0));
    else
        request_beside_curve(self, mark, points);
}

static void
draw_straight(EsMarks *self, const EsMark *mark)
{
    EsVec ends[] = { to_device(self, mark->a), to_device(self, mark->b) };
    EsPen pen = get_pen(self, mark);

    if (mark->shape == ES_MARK_LINE && !es_painter_clip_line(self->painter, mark->a, mark->b, ends))
        return;
    es_painter_trace_device(self->painter, ends, 2);
    es_painter_stroke(self->painter, pen);
    if (mark->shape == ES_MARK_RAY)
        es_painter_draw_arrowhead(self->painter, ends[1], es_vec_sub(ends[1], ends[0]), pen.color);
    es_marks_request_along(self, mark, RANK_LINE, ends[0], ends[1], es_vec(0, 0));
}

static void
draw_halo(EsMarks *self, EsVec at, EsColor color, double opacity)
{
    cairo_t *cr = self->painter->cr;

    cairo_arc(cr, at.x, at.y, RING_RADIUS - 1, 0, 2 * G_PI);
    cairo_set_source_rgba(cr, color.red, color.green, color.blue, opacity);
    cairo_fill(cr);
}

static void
draw_point(EsMarks *self, const EsMark *mark)
{
    EsVec at = to_device(self, mark->a);
    EsColor color = get_pen(self, mark).color;
    EsSymbol symbol = es_symbol_for_role(mark->role);
    gboolean draggable = mark->handle != NULL && self->options.handles;
    Rank rank = mark->role == ES_ROLE_CONSTRUCTION ? RANK_MINOR_POINT : RANK_POINT;

    if (!es_box_contains(es_box_grow(self->painter->camera.frame, RING_RADIUS), at))
        return;
    if (self->dense && !draggable && !es_marks_is_lit(self, mark) &&
        es_vec_distance(at, self->last_point) < 3 * POINT_RADIUS)
        return;
    self->last_point = at;
    if (es_marks_is_lit(self, mark) || draggable)
        draw_halo(self, at, color, es_marks_is_lit(self, mark) ? 0.35 : 0.2);
    if (self->options.magnified && symbol == ES_SYMBOL_TARGET)
        symbol = ES_SYMBOL_DOT;
    else if (symbol == ES_SYMBOL_DOT) /* a rim, so that it shows on a heavy line */
        es_painter_draw_symbols(self->painter, &mark->a, 1, symbol, 1.5 * POINT_RADIUS,
                                self->painter->palette->background);
    es_painter_draw_symbols(self->painter, &mark->a, 1, symbol, POINT_RADIUS, color);
    es_labels_note_point(self->painter->labels, at, POINT_RADIUS - 1);
    if (mark->role == ES_ROLE_ANSWER)
        rank = RANK_ANSWER;
    es_marks_request_label(self, mark, rank, at)->label.radius = draggable ? 4 : 0;
}

static void
draw_mark(EsMarks *self, const EsMark *mark)
{
    static void (*const draw[])(EsMarks *, const EsMark *) = {
        [ES_MARK_PATH] = draw_path,
        [ES_MARK_LINE] = draw_straight,
        [ES_MARK_RAY] = draw_straight,
        [ES_MARK_POINT] = draw_point,
        [ES_MARK_DIMENSION] = es_marks_draw_dimension,
        [ES_MARK_ANGLE] = es_marks_draw_angle,
    };

    draw[mark->shape](self, mark);
}

EsMarks *
es_marks_draw(EsPainter *painter, const EsView *view, const EsMarkOptions *options)
{
    EsMarks *self = g_new0(EsMarks, 1);

    self->painter = painter;
    self->options = *options;
    self->last_point = es_vec(INFINITY, INFINITY);
    self->dense = view->marks->len > DENSE_MARKS;
    self->middle = to_device(self, es_rectangle_middle(es_view_get_extent(view)));
    self->requests = g_array_new(FALSE, FALSE, sizeof(Request));
    self->arcs = g_array_new(FALSE, FALSE, sizeof(EsVec));
    /* Shading lies under all lines, and points over them. */
    for (guint i = 0; i < view->marks->len; i++) {
        const EsMark *mark = view->marks->pdata[i];

        if (is_shaded(mark))
            es_painter_shade(painter, mark->path, mark->role, es_marks_is_lit(self, mark));
    }
    for (int points = FALSE; points <= TRUE; points++) {
        for (guint i = 0; i < view->marks->len; i++) {
            const EsMark *mark = view->marks->pdata[i];

            if ((mark->shape == ES_MARK_POINT) == points)
                draw_mark(self, mark);
        }
    }
    return self;
}

void
es_marks_ring(EsMarks *self, EsVec at, const char *letter)
{
    const EsPalette *palette = self->painter->palette;
    EsVec center = to_device(self, at);
    Request request = { .rank = RANK_RING,
                        .label = {
                            .text = letter, .flags = ES_TEXT_BOLD, .color = palette->text } };
    EsVec ring[RING_POINTS];

    for (int i = 0; i < RING_POINTS; i++)
        ring[i] =
            es_vec_step(center, es_vec_from_heading(2 * G_PI * i / (RING_POINTS - 1)), RING_RADIUS);
    es_painter_trace_device(self->painter, ring, RING_POINTS);
    es_painter_stroke(self->painter,
                      (EsPen){ palette->text, 0.8 * palette->weight, ES_DASH_SOLID });
    request.label.at = center;
    request.label.radius = RING_RADIUS - 4;
    g_array_append_val(self->requests, request);
}

/* Past so many labels, leaders would be a thicket and slow to route. */
static gboolean
is_crowded(const EsMarks *self)
{
    EsBox frame = self->painter->camera.frame;
    EsVec size = es_rectangle_size(frame);
    guint count = 0;

    for (guint i = 0; i < self->requests->len; i++) {
        const EsLabel *label = &g_array_index(self->requests, Request, i).label;

        if (label->text != NULL && es_box_contains(frame, label->at))
            count += strchr(label->text, '\n') != NULL ? 2 : 1;
    }
    return count > CLAMP(size.x * size.y / ROOM_FOR_A_LABEL, FEW_LABELS, MANY_LABELS);
}

void
es_marks_finish(EsMarks *self)
{
    gboolean crowded = is_crowded(self);

    for (Rank rank = 0; rank < N_RANKS; rank++) {
        for (guint i = 0; i < self->requests->len; i++) {
            Request *request = &g_array_index(self->requests, Request, i);

            request->label.others = request->anchors + 1;
            request->label.optional = crowded;
            request->label.strict = crowded;
            if (request->rank == rank)
                es_labels_place(self->painter->labels, &request->label);
        }
    }
    g_array_unref(self->requests);
    g_array_unref(self->arcs);
    g_free(self);
}
