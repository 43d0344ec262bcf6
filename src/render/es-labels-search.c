/* Finds the place that costs a label least. */
#include "render/es-clip.h"
#include "render/es-labels-private.h"

/* A place's cost is in device units: what it is worth moving a label to be rid of each fault. */
#define INK_COST 4.0       /* for each unit of line that it covers */
#define COVERING_COST 10.0 /* for covering any */
#define LEADER_COST 10.0
#define LEADER_INK_COST 22.0 /* for each line that a leader crosses */
#define DOUBT_COST 30.0      /* for standing as near to another point as to its own */
#define CROSSING_COST 250.0  /* for a leader through another label */
#define SIDE_COST 5.0        /* twice this for the side opposite to the best */
#define SLIDE_COST 3.0       /* for each step down the list of anchors */

#define LEADER_GAP 11.0 /* any further, and it needs a leader */
#define ALIGNED_GAP 2.5
#define GRAZE 4.0 /* so little ink touches only a corner */
#define SCAN_STEP 4.0
#define NARROW_CHARACTER 0.42 /* ems */
#define LEVEL_ENOUGH 0.002    /* radians */

static const double gaps[] = { 6, 9, 16, 23, 32, 46, 64, 90, 125 };
static const double slides[] = { 0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9 };

#define S 0.38268343236508977 /* sin 22.5° */
#define C 0.92387953251128674
#define D (G_SQRT2 / 2)
/* The corners first, as on a map. An optional label tries only the first eight. */
static const EsVec directions[] = {
    { D, -D }, { -D, -D }, { D, D },  { -D, D },  { 1, 0 }, { -1, 0 }, { 0, -1 }, { 0, 1 },
    { C, -S }, { -C, -S }, { S, -C }, { -S, -C }, { C, S }, { -C, S }, { S, C },  { -S, C },
};
#undef S
#undef C
#undef D

/* The search for one label's place. */
typedef struct {
    EsLabels *labels;
    EsVec half; /* of its size */
    EsVec side; /* a unit vector, or 0, 0 */
    double radius;
    double leader_gap;
    double cost;
    EsPlacedLabel best;
    double ink;
} Search;

static EsBox
box_about(EsVec middle, EsVec half)
{
    return (EsBox){ es_vec_sub(middle, half), es_vec_add(middle, half) };
}

/* A box that stays `gap` beyond `at` in `direction`, with its near edge or corner toward it. */
static EsBox
box_beside(EsVec at, EsVec direction, double gap, EsVec half)
{
    EsVec shift =
        es_vec(CLAMP(1.6 * direction.x, -1, 1) * half.x, CLAMP(1.6 * direction.y, -1, 1) * half.y);
    double reach = fabs(direction.x) * half.x + fabs(direction.y) * half.y;

    shift = es_vec_step(shift, direction, gap + reach - es_vec_dot(shift, direction));
    return box_about(es_vec_add(at, shift), half);
}

guint
es_labels_count_pieces(const EsPlacedLabel *label)
{
    return label->angle == 0 ? 1 : (guint) ceil(es_rectangle_size(label->box).x / SCAN_STEP);
}

EsBox
es_labels_get_piece(const EsPlacedLabel *label, guint index)
{
    EsVec size = es_rectangle_size(label->box);
    EsVec axis = es_vec_from_heading(label->angle);
    double length = size.x / es_labels_count_pieces(label);
    EsVec middle =
        es_vec_step(es_rectangle_middle(label->box), axis, (index + 0.5) * length - size.x / 2);

    return box_about(middle, es_vec((fabs(axis.x) * length + fabs(axis.y) * size.y) / 2,
                                    (fabs(axis.y) * length + fabs(axis.x) * size.y) / 2));
}

static guint
count_crossings(const EsLabels *self, EsVec from, EsVec to)
{
    guint count = 0;

    for (guint i = 0; i < self->placed->len; i++) {
        const EsPlacedLabel *label = es_labels_get(self, i);

        for (guint piece = 0; piece < es_labels_count_pieces(label); piece++) {
            EsVec a = from;
            EsVec b = to;

            if (es_clip_segment(es_labels_get_piece(label, piece), &a, &b)) {
                count++;
                break;
            }
        }
    }
    return count;
}

/* A leader's first few steps are left out: they lie on the ink that it points at. */
static guint
count_lines_crossed(EsLabels *self, EsVec from, EsVec to)
{
    double length = es_vec_distance(from, to);
    gboolean was_on_ink = FALSE;
    guint count = 0;

    for (int step = 4; step * 2 < length; step++) {
        EsVec at = es_vec_lerp(from, to, step * 2 / length);
        gboolean on_ink =
            es_occupancy_measure_ink(&self->occupancy, es_box_grow((EsBox){ at, at }, 1)) > 0;

        count += on_ink && !was_on_ink;
        was_on_ink = on_ink;
    }
    return count;
}

static gboolean
is_in_doubt(const EsLabels *self, EsBox box, EsVec anchor)
{
    double reach = fmin(es_vec_distance(anchor, nearest_in(box, anchor)), LEADER_GAP) + 2;

    for (guint i = 0; i < self->points->len; i++) {
        EsVec point = g_array_index(self->points, EsVec, i);

        if (es_vec_distance(point, anchor) > 1 &&
            es_vec_distance(point, nearest_in(box, point)) < reach)
            return TRUE;
    }
    return FALSE;
}

static void
try_box(Search *search, EsBox box, EsVec anchor, double cost)
{
    EsOccupancy *occupancy = &search->labels->occupancy;
    EsVec nearest = nearest_in(box, anchor);
    double distance = fmax(es_vec_distance(anchor, nearest) - search->radius, 0);
    double ink = es_occupancy_measure_ink(occupancy, box);
    gboolean leader = distance > search->leader_gap;

    cost += distance + (leader ? LEADER_COST : 0) + (ink > 0 ? COVERING_COST + INK_COST * ink : 0);
    if (cost >= search->cost || !es_occupancy_is_free(occupancy, box))
        return;
    if (leader)
        cost += CROSSING_COST * count_crossings(search->labels, anchor, nearest) +
                LEADER_INK_COST * count_lines_crossed(search->labels, anchor, nearest);
    cost += DOUBT_COST * is_in_doubt(search->labels, box, anchor);
    if (cost >= search->cost)
        return;
    search->cost = cost;
    search->ink = ink;
    search->best = (EsPlacedLabel){ .box = box, .anchor = anchor, .leader = leader };
}

static void
try_around(Search *search, EsVec at, double cost, guint n_gaps, guint n_directions)
{
    gboolean sided = search->side.x != 0 || search->side.y != 0;

    if (!es_box_contains(search->labels->occupancy.frame, at))
        return;
    for (guint g = 0; g < n_gaps && cost + gaps[g] < search->cost; g++) {
        double gap = gaps[g] + search->radius;

        if (sided)
            try_box(search, box_beside(at, search->side, gap, search->half), at, cost);
        for (guint d = 0; d < n_directions; d++) {
            double turn = sided ? 1.2 - es_vec_dot(search->side, directions[d]) : 0.03 * d;

            try_box(search, box_beside(at, directions[d], gap, search->half), at,
                    cost + SIDE_COST * turn);
        }
    }
}

static void
try_level(Search *search, const EsLabel *label)
{
    guint n_gaps = label->optional ? 2 : G_N_ELEMENTS(gaps);
    guint n_directions = label->optional ? 8 : G_N_ELEMENTS(directions);
    guint n_slides = es_vec_length(label->along) > SCAN_STEP ? G_N_ELEMENTS(slides) : 1;

    if (label->centered)
        try_box(search, box_about(label->at, search->half), label->at, 0);
    for (guint i = 0; i < n_slides; i++)
        try_around(search, es_vec_step(label->at, label->along, slides[i]), SLIDE_COST * i, n_gaps,
                   n_directions);
    for (guint i = 0; i < label->n_others; i++)
        try_around(search, label->others[i], SLIDE_COST * (i + 1), n_gaps, n_directions);
}

static void
try_everywhere(Search *search, EsVec at)
{
    EsBox frame = search->labels->occupancy.frame;
    EsVec room = es_vec_step(es_rectangle_size(frame), search->half, -2);

    for (int row = 0; row * SCAN_STEP <= room.y; row++) {
        for (int column = 0; column * SCAN_STEP <= room.x; column++) {
            EsVec corner = es_vec_step(frame.min, es_vec(column, row), SCAN_STEP);

            try_box(search, (EsBox){ corner, es_vec_step(corner, search->half, 2) }, at, 0);
        }
    }
}

static gboolean
is_clear(EsLabels *self, const EsPlacedLabel *label)
{
    for (guint i = 0; i < es_labels_count_pieces(label); i++) {
        EsBox piece = es_labels_get_piece(label, i);

        /* The pieces of a slanting label stand out well past its letters. */
        if (!es_occupancy_is_free(&self->occupancy, piece) ||
            es_occupancy_measure_ink(&self->occupancy, es_box_grow(piece, -1.5)) > 0)
            return FALSE;
    }
    return TRUE;
}

static gboolean
try_aligned(Search *search, const EsLabel *label)
{
    double length = es_vec_length(label->along);
    double spare = length - search->half.x - PADDING;
    /* Text reads from the left, or from the bottom where it is about upright. */
    gboolean reversed = label->along.x < 0.02 * label->along.y;
    EsVec axis;
    EsVec normal;
    double angle;
    double clearance;

    if (spare < 0)
        return FALSE;
    axis = es_vec_scale(label->along, (reversed ? -1 : 1) / length);
    angle = fabs(axis.y) < LEVEL_ENOUGH ? 0 : es_vec_heading(axis);
    normal = es_vec_right(axis);
    if (es_vec_dot(normal, search->side) < 0)
        normal = es_vec_scale(normal, -1);
    clearance = search->half.y + ALIGNED_GAP + fabs(axis.x * axis.y) * search->half.y;
    for (int side = 1; side >= -1; side -= 2) {
        for (guint i = 0; i < G_N_ELEMENTS(slides); i++) {
            EsVec anchor = es_vec_step(label->at, axis, slides[i] * spare);
            EsBox box = box_about(es_vec_step(anchor, normal, side * clearance), search->half);

            search->best = (EsPlacedLabel){ .box = box, .angle = angle, .anchor = anchor };
            if (is_clear(search->labels, &search->best))
                return TRUE;
        }
    }
    return FALSE;
}

gboolean
es_labels_may_have_room(EsLabels *self, const EsLabel *label, double size)
{
    const char *line_end = strchrnul(label->text, '\n');
    double width = (double) g_utf8_strlen(label->text, line_end - label->text) * NARROW_CHARACTER;
    EsVec half = es_vec(width * size / 2, size / 2);

    if (label->n_others > 0 || label->centered || es_vec_length(label->along) > SCAN_STEP)
        return TRUE;
    for (guint d = 0; d < 8; d++) {
        EsBox box = box_beside(label->at, directions[d], gaps[1] + label->radius, half);

        if (es_occupancy_measure_ink(&self->occupancy, box) <= GRAZE &&
            es_occupancy_is_free(&self->occupancy, box))
            return TRUE;
    }
    return FALSE;
}

static gboolean
find_place(Search *search, const EsLabel *label)
{
    if (label->aligned && try_aligned(search, label))
        return TRUE;
    if (label->aligned && label->strict)
        return FALSE;
    try_level(search, label);
    if (label->optional)
        return isfinite(search->cost) && search->ink <= GRAZE && !search->best.leader;
    if (!isfinite(search->cost))
        try_everywhere(search, label->at);
    return isfinite(search->cost);
}

gboolean
es_labels_search(EsLabels *self, const EsLabel *label, EsVec size, Placed *placed)
{
    double side_length = es_vec_length(label->side);
    Search search = { .labels = self, .radius = label->radius, .cost = INFINITY };

    search.half = es_vec_step(es_vec(PADDING, 0), size, 0.5);
    /* Level beside a slanting line, it could as well be naming the next one. */
    search.leader_gap = label->aligned && !label->optional ? gaps[1] : LEADER_GAP;
    if (label->centered && !label->optional)
        search.leader_gap = 0;
    if (side_length > 0)
        search.side = es_vec_scale(label->side, 1 / side_length);
    if (!find_place(&search, label))
        return FALSE;
    placed->label = search.best;
    placed->masked = search.ink > GRAZE;
    return TRUE;
}
