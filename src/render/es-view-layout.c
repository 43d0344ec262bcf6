#include "render/es-view-layout.h"

#include "render/es-marks.h"

#define MIN_INSET_WIDTH 155.0
#define INSET_SIZE 200.0
/* What a cell spends on its title, its margins and its dimensions. */
#define CELL_OVERHEAD 110.0
#define STRETCHED_ASPECT 3.4 /* width to height */
#define MAX_ASPECT 4.0
#define MAX_HEIGHT 0.6 /* that a view asks for, to its width */

guint
es_view_layout_count(const GPtrArray *views, EsViewKind kind)
{
    guint count = 0;

    for (guint i = 0; i < views->len; i++)
        count += ((const EsView *) views->pdata[i])->kind == kind;
    return count;
}

static guint
divide_up(guint count, guint parts)
{
    return (count + parts - 1) / parts;
}

/* How many rows of insets there are, when a row is `length` long. */
static guint
count_inset_rows(guint n_insets, double length)
{
    return divide_up(n_insets, (guint) fmax(length / MIN_INSET_WIDTH, 1));
}

static double
get_aspect(const EsView *view)
{
    EsVec size = es_rectangle_size(es_view_get_extent(view));

    if (view->kind == ES_VIEW_INSET || !(size.x + size.y > 0))
        return 1;
    if (view->exaggerated && size.x > size.y)
        return fmin(size.x / size.y, STRETCHED_ASPECT);
    return CLAMP(size.x / size.y, 1 / MAX_ASPECT, MAX_ASPECT);
}

/* The area of the smallest picture, when the views of `kind` share `size` in so many columns. */
static double
rate_columns(const GPtrArray *views, EsViewKind kind, EsVec size, guint columns)
{
    double overhead = kind == ES_VIEW_MAIN ? CELL_OVERHEAD : 0;
    double width = fmax(size.x / columns - overhead, 1);
    double height =
        fmax(size.y / divide_up(es_view_layout_count(views, kind), columns) - overhead, 1);
    double area = INFINITY;

    for (guint i = 0; i < views->len; i++) {
        const EsView *view = views->pdata[i];

        if (view->kind == kind) {
            double aspect = get_aspect(view);

            area = fmin(area, fmin(width * width / aspect, height * height * aspect));
        }
    }
    return area;
}

static guint
choose_columns(const GPtrArray *views, EsViewKind kind, EsVec size)
{
    guint best = 1;

    for (guint columns = 2; columns <= es_view_layout_count(views, kind); columns++) {
        if (rate_columns(views, kind, size, columns) > rate_columns(views, kind, size, best))
            best = columns;
    }
    return best;
}

static double
rate_main_room(const GPtrArray *views, EsVec size)
{
    return rate_columns(views, ES_VIEW_MAIN, size, choose_columns(views, ES_VIEW_MAIN, size));
}

/* How deep a strip of insets is along a side of `length`, out of `depth`. */
static double
get_strip_depth(guint n_insets, double length, double depth)
{
    guint rows = count_inset_rows(n_insets, length);

    return round(fmin(rows * INSET_SIZE, depth * (rows > 1 ? 0.46 : 0.32)));
}

void
es_view_layout_split(const GPtrArray *views, EsBox room, EsBox *main_room, EsBox *inset_room)
{
    guint n_insets = es_view_layout_count(views, ES_VIEW_INSET);
    EsVec size = es_rectangle_size(room);
    EsVec left = es_vec(size.x - get_strip_depth(n_insets, size.y, size.x), size.y);
    EsVec above = es_vec(size.x, size.y - get_strip_depth(n_insets, size.x, size.y));

    *main_room = room;
    *inset_room = room;
    if (n_insets == 0)
        *inset_room = ES_BOX_EMPTY;
    else if (n_insets == views->len)
        *main_room = ES_BOX_EMPTY;
    else if (size.x > size.y && rate_main_room(views, left) > rate_main_room(views, above))
        main_room->max.x = inset_room->min.x = room.min.x + left.x;
    else
        main_room->max.y = inset_room->min.y = room.min.y + above.y;
}

static double
get_wanted_height(const EsView *view, double width)
{
    double picture = fmax(width - CELL_OVERHEAD, 1) / get_aspect(view);
    int tiers = 0;

    for (guint i = 0; i < view->marks->len; i++)
        tiers = MAX(tiers, abs(((const EsMark *) view->marks->pdata[i])->tier));
    return fmin(picture + CELL_OVERHEAD + (tiers - 1) * ES_TIER_HEIGHT, MAX_HEIGHT * width);
}

/* Lays the cells out in rows from a top of 0, each as high as its views want. Returns the height.
 */
static double
stack_rows(const GPtrArray *views, EsViewKind kind, EsBox room, guint columns, EsBox *cells)
{
    double width = es_rectangle_size(room).x;
    /* A short row comes first, so that the first view, which matters most, is the widest. */
    guint in_row = (es_view_layout_count(views, kind) - 1) % columns + 1;
    guint column = 0;
    guint first = 0;
    double top = 0;
    double height = 0;

    for (guint i = 0; i < views->len; i++) {
        const EsView *view = views->pdata[i];

        if (view->kind != kind)
            continue;
        cells[i].min = es_vec(round(room.min.x + width * column / in_row), top);
        cells[i].max.x = round(room.min.x + width * (column + 1) / in_row);
        height = fmax(height,
                      kind == ES_VIEW_MAIN ? get_wanted_height(view, fmax(width / in_row, 1)) : 1);
        if (++column < in_row)
            continue;
        top += height;
        for (; first <= i; first++) {
            if (((const EsView *) views->pdata[first])->kind == kind)
                cells[first].max.y = top;
        }
        in_row = columns;
        column = 0;
        height = 0;
    }
    return top;
}

void
es_view_layout_tile(const GPtrArray *views, EsViewKind kind, EsBox room, EsBox *cells)
{
    EsVec size = es_rectangle_size(room);
    gboolean none = es_box_is_empty(room);
    double wanted =
        none ? 1 : stack_rows(views, kind, room, choose_columns(views, kind, size), cells);

    for (guint i = 0; i < views->len; i++) {
        if (((const EsView *) views->pdata[i])->kind != kind)
            continue;
        cells[i].min.y = round(room.min.y + cells[i].min.y * size.y / wanted);
        cells[i].max.y = round(room.min.y + cells[i].max.y * size.y / wanted);
        if (none)
            cells[i] = ES_BOX_EMPTY;
    }
}

double
es_view_layout_suggest_height(const GPtrArray *views, double width)
{
    guint n_insets = es_view_layout_count(views, ES_VIEW_INSET);
    double height = INSET_SIZE * count_inset_rows(n_insets, width);

    for (guint i = 0; i < views->len; i++) {
        const EsView *view = views->pdata[i];

        if (view->kind == ES_VIEW_MAIN)
            height += get_wanted_height(view, width);
    }
    return height;
}
