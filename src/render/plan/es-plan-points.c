/* The job's points. Few get symbols and labels; a crowd is stamped straight into an image, which
 * takes a few nanoseconds a point where a cairo path takes microseconds. */
#include "render/plan/es-plan-frame.h"

/* The most points in view that get each. */
#define MAX_DESCRIBED 60
#define MAX_NAMED 400
#define MAX_SYMBOLS MAX_NAMED
#define MAX_SYMBOLS_ON_PAPER 10000
#define MAX_SELECTED_NAMED 8

#define PAPER_PIXELS 3 /* to a device unit: 346 to the inch */
#define DESCRIPTION_LENGTH 24

typedef struct {
    GArray *places;
    guint count;
    const EsPoint *first[MAX_NAMED];
} Crowd;

/* `places` must have room for all. */
static void
gather_cb(const EsPoint *point, gpointer data)
{
    Crowd *crowd = data;

    if (crowd->count < MAX_NAMED)
        crowd->first[crowd->count] = point;
    g_array_index(crowd->places, EsVec, crowd->count++) = point->at;
}

static int
count_pixels_per_unit(const EsPlanFrame *frame)
{
    double across = 1;
    double down = 1;

    if (frame->on_paper)
        return PAPER_PIXELS;
    cairo_surface_get_device_scale(cairo_get_target(frame->painter.cr), &across, &down);
    return (int) ceil(across);
}

static void
stamp_mask(cairo_surface_t *mask, const EsCamera *camera, const GArray *places, int side)
{
    int width = cairo_image_surface_get_width(mask) - side;
    int height = cairo_image_surface_get_height(mask) - side;
    int stride = cairo_image_surface_get_stride(mask);
    guint8 *pixels = cairo_image_surface_get_data(mask);

    for (guint i = 0; i < places->len; i++) {
        EsVec at = es_camera_to_device(camera, g_array_index(places, EsVec, i));
        double x = at.x - (side - 1) / 2.0;
        double y = at.y - (side - 1) / 2.0;

        if (!(x >= 0 && y >= 0 && x < width && y < height))
            continue;
        guint8 *corner = pixels + (int) y * stride + (int) x;
        for (int row = 0; row < side; row++)
            for (int column = 0; column < side; column++)
                corner[row * stride + column] = 0xff;
    }
    cairo_surface_mark_dirty(mask);
}

static void
stamp(EsPlanFrame *frame, EsColor color)
{
    cairo_t *cr = frame->painter.cr;
    EsBox room = frame->painter.camera.frame;
    int pixels = count_pixels_per_unit(frame);
    EsVec size = es_vec_scale(es_rectangle_size(room), pixels);
    cairo_surface_t *mask =
        cairo_image_surface_create(CAIRO_FORMAT_A8, (int) ceil(size.x), (int) ceil(size.y));
    EsCamera camera = frame->painter.camera;
    int side = 1 + (frame->places->len < 20000) + (frame->places->len < 1500);

    camera.frame = es_rectangle(0, 0, size.x, size.y);
    camera.scale *= pixels;
    if (cairo_surface_status(mask) == CAIRO_STATUS_SUCCESS)
        stamp_mask(mask, &camera, frame->places, side * pixels);
    g_array_set_size(frame->places, 0);

    cairo_surface_set_device_scale(mask, pixels, pixels);
    es_color_apply(color, cr);
    cairo_mask_surface(cr, mask, room.min.x, room.min.y);
    cairo_surface_destroy(mask);
}

static void
draw_crowd(EsPlanFrame *frame, const Crowd *crowd, EsSymbol symbol, double radius, EsColor color)
{
    g_array_set_size(frame->places, crowd->count);
    if (crowd->count > (frame->on_paper ? MAX_SYMBOLS_ON_PAPER : MAX_SYMBOLS))
        stamp(frame, color);
    else
        es_plan_frame_flush_symbols(frame, symbol, radius, color);
}

/* A crowd must not hide the lines that run through it. */
static EsColor
fade(const EsPalette *palette)
{
    EsColor ink = palette->faint;
    EsColor ground = palette->rule;

    return (EsColor){ (ink.red + ground.red) / 2, (ink.green + ground.green) / 2,
                      (ink.blue + ground.blue) / 2 };
}

static char *
describe(const EsPoint *point)
{
    if (point->description == NULL || *point->description == '\0')
        return g_strdup(point->name);

    gboolean cut = g_utf8_strlen(point->description, -1) > DESCRIPTION_LENGTH;
    g_autofree char *start = cut ? g_utf8_substring(point->description, 0, DESCRIPTION_LENGTH - 1)
                                 : g_strdup(point->description);

    return g_strconcat(point->name, "\n", g_strdelimit(start, "\r\n\t", ' '), cut ? "…" : "", NULL);
}

static gboolean
is_named_as_selected(const EsPlanFrame *frame, const EsPointSet *points, const EsPoint *point)
{
    const GArray *selected = frame->focus.points;

    for (guint i = 0; selected != NULL && selected->len <= MAX_SELECTED_NAMED && i < selected->len;
         i++)
        if (es_point_set_get(points, g_array_index(selected, guint, i)) == point)
            return TRUE;
    return FALSE;
}

void
es_plan_draw_points(EsPlanFrame *frame, const EsPointSet *points)
{
    Crowd crowd = { .places = frame->places };

    g_array_set_size(frame->places, es_point_set_get_count(points));
    es_point_set_foreach_in(points, frame->window, gather_cb, &crowd);
    draw_crowd(frame, &crowd, ES_SYMBOL_PLUS, crowd.count > MAX_DESCRIBED ? 2.5 : 3.5,
               crowd.count > MAX_SYMBOLS && !frame->on_paper ? fade(frame->palette)
                                                             : frame->palette->text);

    for (guint i = 0; crowd.count <= MAX_NAMED && i < crowd.count; i++) {
        const EsPoint *point = crowd.first[i];
        gboolean few = crowd.count <= MAX_DESCRIBED;
        g_autofree char *text = few ? describe(point) : NULL;

        /* Paper cannot be zoomed, so there a name goes on a leader rather than go missing. */
        if (!is_named_as_selected(frame, points, point))
            es_plan_frame_label(frame, few ? ES_RANK_RESULT : ES_RANK_POINT,
                                (EsLabel){ .text = text != NULL ? text : point->name,
                                           .color = frame->palette->text,
                                           .at = point->at,
                                           .side = { 1, 1 },
                                           .optional = !(few && frame->on_paper) });
    }
}

void
es_plan_draw_selected_points(EsPlanFrame *frame, const EsPointSet *points)
{
    const GArray *selected = frame->focus.points;
    Crowd crowd = { .places = frame->places };

    if (selected == NULL)
        return;

    g_array_set_size(frame->places, selected->len);
    for (guint i = 0; i < selected->len; i++) {
        const EsPoint *point = es_point_set_get(points, g_array_index(selected, guint, i));

        if (es_box_contains(frame->window, point->at))
            gather_cb(point, &crowd);
    }
    draw_crowd(frame, &crowd, ES_SYMBOL_TARGET, 6, frame->palette->lit);

    for (guint i = 0; selected->len <= MAX_SELECTED_NAMED && i < crowd.count; i++) {
        g_autofree char *text = describe(crowd.first[i]);

        es_plan_frame_label(frame, ES_RANK_FOCUS,
                            (EsLabel){ .text = text,
                                       .flags = ES_TEXT_BOLD,
                                       .color = frame->palette->lit,
                                       .at = crowd.first[i]->at,
                                       .side = { 1, 1 } });
    }
}
