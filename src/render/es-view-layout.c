#include "render/es-view-layout.h"

#include "render/es-camera.h"

#define MIN_INSET_WIDTH 155.0
#define INSET_SIZE 200.0
/* What a cell spends on its title, its margins and its dimensions. */
#define CELL_OVERHEAD 110.0
#define STRETCHED_ASPECT 3.4 /* width to height */
#define MAX_ASPECT 4.0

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

void
es_view_layout_tile(const GPtrArray *views, EsViewKind kind, EsBox room, EsBox *cells)
{
    EsVec size = es_rectangle_size(room);
    guint count = es_view_layout_count(views, kind);
    guint columns = choose_columns(views, kind, size);
    guint rows = divide_up(count, columns);
    /* A short row comes first, so that the first view, which matters most, is the widest. */
    guint in_row = count - (rows - 1) * columns;
    guint row = 0;
    guint column = 0;

    for (guint i = 0; i < views->len; i++) {
        if (((const EsView *) views->pdata[i])->kind != kind)
            continue;
        if (es_box_is_empty(room)) {
            cells[i] = ES_BOX_EMPTY;
            continue;
        }
        cells[i].min = es_vec(round(room.min.x + size.x * column / in_row),
                              round(room.min.y + size.y * row / rows));
        cells[i].max = es_vec(round(room.min.x + size.x * (column + 1) / in_row),
                              round(room.min.y + size.y * (row + 1) / rows));
        if (++column == in_row) {
            column = 0;
            in_row = columns;
            row++;
        }
    }
}

double
es_view_layout_suggest_height(const GPtrArray *views, double width)
{
    double height =
        INSET_SIZE * count_inset_rows(es_view_layout_count(views, ES_VIEW_INSET), width);

    for (guint i = 0; i < views->len; i++) {
        const EsView *view = views->pdata[i];

        if (view->kind == ES_VIEW_MAIN)
            height += fmin((width - CELL_OVERHEAD) / get_aspect(view) + CELL_OVERHEAD, 0.7 * width);
    }
    return height;
}
