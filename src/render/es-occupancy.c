#include "render/es-occupancy.h"

#include "render/es-clip.h"

#include <string.h>

#define CELL 2.0
#define MAX_CELLS 4096 /* each way */

/* Of cells; `right` and `bottom` are one past the last. */
typedef struct {
    int left;
    int top;
    int right;
    int bottom;
} Range;

void
es_occupancy_init(EsOccupancy *self)
{
    self->ink = g_array_new(FALSE, TRUE, sizeof(guint8));
    self->sums = g_array_new(FALSE, FALSE, sizeof(guint32));
    self->taken = g_array_new(FALSE, TRUE, sizeof(guint8));
    es_occupancy_reset(self, (EsBox){ 0 });
}

void
es_occupancy_clear(EsOccupancy *self)
{
    g_array_unref(self->ink);
    g_array_unref(self->sums);
    g_array_unref(self->taken);
}

/* Counts cells in `distance`, from 0 to `most`; 0 for what is not a number. */
static int
count_cells(double distance, int most)
{
    return distance > 0 ? (int) MIN(distance / CELL, most) : 0;
}

void
es_occupancy_reset(EsOccupancy *self, EsBox frame)
{
    self->frame = frame;
    self->columns = count_cells(frame.max.x - frame.min.x, MAX_CELLS) + 1;
    self->rows = count_cells(frame.max.y - frame.min.y, MAX_CELLS) + 1;
    g_array_set_size(g_array_set_size(self->ink, 0), self->columns * self->rows);
    g_array_set_size(g_array_set_size(self->taken, 0), self->columns * self->rows);
    g_array_set_size(self->sums, 0);
}

static Range
get_range(const EsOccupancy *self, EsBox box)
{
    EsVec origin = self->frame.min;

    return (Range){ count_cells(box.min.x - origin.x, self->columns),
                    count_cells(box.min.y - origin.y, self->rows),
                    count_cells(box.max.x - origin.x + CELL, self->columns),
                    count_cells(box.max.y - origin.y + CELL, self->rows) };
}

static void
mark_box(const EsOccupancy *self, GArray *cells, EsBox box)
{
    Range range = get_range(self, box);

    if (range.right <= range.left)
        return;
    for (int row = range.top; row < range.bottom; row++)
        memset(cells->data + row * self->columns + range.left, 1, range.right - range.left);
}

static void
mark_segment(const EsOccupancy *self, GArray *cells, EsVec from, EsVec to)
{
    int steps;

    if (!es_clip_segment(self->frame, &from, &to))
        return;
    steps = count_cells(es_vec_distance(from, to), 2 * MAX_CELLS) + 1;
    for (int i = 0; i <= steps; i++) {
        EsVec at = es_vec_sub(es_vec_lerp(from, to, (double) i / steps), self->frame.min);

        cells->data[count_cells(at.y, self->rows - 1) * self->columns +
                    count_cells(at.x, self->columns - 1)] = 1;
    }
}

void
es_occupancy_ink_segment(EsOccupancy *self, EsVec from, EsVec to)
{
    mark_segment(self, self->ink, from, to);
    if (self->sums->len > 0)
        g_array_set_size(self->sums, 0);
}

void
es_occupancy_ink_box(EsOccupancy *self, EsBox box)
{
    mark_box(self, self->ink, box);
    if (self->sums->len > 0)
        g_array_set_size(self->sums, 0);
}

static void
sum_ink(EsOccupancy *self)
{
    int stride = self->columns + 1;
    guint32 *above;

    g_array_set_size(self->sums, stride * (self->rows + 1));
    above = &g_array_index(self->sums, guint32, 0);
    memset(above, 0, stride * sizeof *above);
    for (int row = 0; row < self->rows; row++, above += stride) {
        const guint8 *ink = &g_array_index(self->ink, guint8, row * self->columns);
        guint32 in_row = 0;

        above[stride] = 0;
        for (int column = 1; column < stride; column++) {
            in_row += ink[column - 1];
            above[stride + column] = above[column] + in_row;
        }
    }
}

double
es_occupancy_measure_ink(EsOccupancy *self, EsBox box)
{
    Range range = get_range(self, box);
    const guint32 *top;
    const guint32 *bottom;

    if (self->sums->len == 0)
        sum_ink(self);
    top = &g_array_index(self->sums, guint32, range.top * (self->columns + 1));
    bottom = &g_array_index(self->sums, guint32, range.bottom * (self->columns + 1));
    return CELL * (bottom[range.right] - bottom[range.left] - top[range.right] + top[range.left]);
}

void
es_occupancy_take_segment(EsOccupancy *self, EsVec from, EsVec to)
{
    mark_segment(self, self->taken, from, to);
}

void
es_occupancy_take_box(EsOccupancy *self, EsBox box)
{
    mark_box(self, self->taken, box);
}

gboolean
es_occupancy_is_free(const EsOccupancy *self, EsBox box)
{
    Range range = get_range(self, box);

    if (!es_box_contains(self->frame, box.min) || !es_box_contains(self->frame, box.max))
        return FALSE;
    for (int row = range.top; row < range.bottom; row++) {
        if (memchr(self->taken->data + row * self->columns + range.left, 1,
                   range.right - range.left) != NULL)
            return FALSE;
    }
    return TRUE;
}
