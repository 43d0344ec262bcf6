#include "render/es-pane.h"

#include "geometry/es-round.h"
#include "notation/es-format.h"

#include <glib/gi18n.h>

#define TITLE_PADDING 5.0
#define MARGIN_X 46.0 /* around a fitted picture, for its labels */
#define MARGIN_Y 21.0
#define FOOT 11.0 /* more below it, for the scale bar */

static const EsFont note_font = { 11, ES_TEXT_PLAIN, 0 };

/* NULL for a view with no title. */
static const EsText *
set_title(const EsScene *scene, const EsView *view, EsBox cell)
{
    gboolean inset = view->kind == ES_VIEW_INSET;
    EsFont font = { inset ? 11 : 12, ES_TEXT_BOLD,
                    fmax(es_rectangle_size(cell).x - 4 * TITLE_PADDING, 1) };
    const char *title = view->title != NULL ? view->title : "";
    g_autofree char *text =
        view->tag != NULL ? g_strdup_printf("%s · %s", view->tag, title) : g_strdup(title);

    return *text != '\0' ? es_typesetter_set(scene->typesetter, text, font) : NULL;
}

/* The scale on paper as it is stated: feet to the inch, or the ratio of a metric job. */
static double
get_stated_scale(const EsScene *scene, const EsCamera *camera)
{
    double per_inch = ES_PAPER_INCH / camera->scale;

    return scene->worksheet->style.unit == ES_UNIT_METRE ? per_inch / 0.0254 : per_inch;
}

static void
fit_within(EsPane *self, const EsScene *scene, const EsView *view, EsBox extent, EsBox room)
{
    EsCamera *camera = &self->camera;
    EsBox frame = camera->frame;

    camera->frame = room;
    camera->stretch = 1;
    if (view->exaggerated && view->kind == ES_VIEW_MAIN && !scene->true_scale)
        es_camera_fit_stretched(camera, extent, 0);
    if (self->stretch_limit > 0)
        camera->stretch = fmin(camera->stretch, self->stretch_limit);
    es_camera_fit(camera, extent, 0);
    if (scene->theme == ES_THEME_PAPER && camera->stretch == 1) {
        double stated = get_stated_scale(scene, camera);

        camera->scale *= stated / es_round_up_finely(stated);
    }
    es_camera_reframe(camera, frame);
}

/* Moves in the two sides of a range, but leaves it a third of its length. */
static void
narrow(double *least, double *most, double before, double after)
{
    double share = fmin((*most - *least) * 2 / 3 / (before + after), 1);

    *least += before * share;
    *most -= after * share;
}

static void
fit(EsPane *self, const EsScene *scene, const EsView *view)
{
    const EsCamera *camera = &self->camera;
    EsBox extent = es_view_get_extent(view);
    EsBox room = camera->frame;
    EsBox picture;
    EsBox dimensions;

    fit_within(self, scene, view, extent, room);
    if (view->kind == ES_VIEW_INSET || es_box_is_empty(extent))
        return;
    /* Dimension lines stand off by device units, so their room is known only after a first fit. */
    picture = es_box_add(ES_BOX_EMPTY, es_camera_to_device(camera, extent.min));
    picture = es_box_add(picture, es_camera_to_device(camera, extent.max));
    dimensions = es_marks_bound_dimensions(view, camera);
    narrow(&room.min.x, &room.max.x, CLAMP(picture.min.x - dimensions.min.x + 18, MARGIN_X, 140),
           CLAMP(dimensions.max.x - picture.max.x + 18, MARGIN_X, 140) + (view->ground ? 24 : 0));
    narrow(&room.min.y, &room.max.y, CLAMP(picture.min.y - dimensions.min.y + 8, MARGIN_Y, 140),
           CLAMP(dimensions.max.y - picture.max.y + 8, MARGIN_Y, 140) + FOOT);
    fit_within(self, scene, view, extent, room);
}

void
es_pane_place(EsPane *self, const EsScene *scene, const EsView *view, EsBox cell)
{
    const EsText *title;
    EsBox frame = cell;

    self->moved &= self->kind == view->kind && self->camera.mirrored == view->mirrored;
    self->kind = view->kind;
    self->cell = cell;
    if (es_box_is_empty(cell))
        return;
    title = set_title(scene, view, cell);
    if (title != NULL)
        frame.min.y = fmin(ceil(cell.min.y + es_text_get_size(title).y + 1.5 * TITLE_PADDING),
                           es_rectangle_middle(cell).y);
    self->camera.frame = frame;
    self->camera.mirrored = view->mirrored;
    if (!self->moved)
        fit(self, scene, view);
}

/* To two figures, which is all that a round scale has. */
static char *
format_scale(double value, const EsStyle *style)
{
    int decimals = 0;

    while (decimals < 9 && fabs(remainder(value * pow(10, decimals), 1)) > 1e-6 * value)
        decimals++;
    return es_format_number(value, decimals, style);
}

/* NULL where the scale bar says it all. */
static char *
describe_scale(const EsPane *self, const EsScene *scene, const EsView *view)
{
    const EsStyle *style = &scene->worksheet->style;
    g_autofree char *number = NULL;

    if (self->camera.stretch != 1) {
        number = format_scale(self->camera.stretch, style);
        /* Translators: distances off the tangent are drawn this many times too large. */
        return g_strdup_printf(_("Offsets exaggerated %s ×"), number);
    }
    if (scene->theme != ES_THEME_PAPER)
        return view->exaggerated || view->kind == ES_VIEW_INSET ? g_strdup(_("True scale")) : NULL;
    number = format_scale(get_stated_scale(scene, &self->camera), style);
    return g_strdup_printf(style->unit == ES_UNIT_METRE ? _("Scale 1:%s") : _("1 in = %s ft"),
                           number);
}

/* Returns whether the note had room beside the title. */
static gboolean
draw_title(const EsPane *self, const EsScene *scene, const EsView *view, const char *note,
           cairo_t *cr)
{
    const EsPalette *palette = es_palette_get(scene->theme);
    const EsText *title = set_title(scene, view, self->cell);
    EsVec at = es_vec_add(self->cell.min, es_vec(2 * TITLE_PADDING, TITLE_PADDING));
    const EsText *aside;
    double left;

    if (title == NULL)
        return FALSE;
    es_text_draw(title, cr, at, palette->text);
    if (note == NULL || view->kind == ES_VIEW_INSET)
        return FALSE;
    aside = es_typesetter_set(scene->typesetter, note, note_font);
    left = self->cell.max.x - 2 * TITLE_PADDING - es_text_get_size(aside).x;
    if (left < at.x + es_text_get_size(title).x + 3 * TITLE_PADDING)
        return FALSE;
    es_text_draw(aside, cr,
                 es_vec(left, at.y + es_text_get_baseline(title) - es_text_get_baseline(aside)),
                 palette->text);
    return TRUE;
}

static double
find_nearest_point(const EsView *view, EsVec at)
{
    double nearest = INFINITY;

    for (guint i = 0; i < view->marks->len; i++) {
        const EsMark *mark = view->marks->pdata[i];

        if (mark->shape == ES_MARK_POINT)
            nearest = fmin(nearest, es_vec_distance(mark->a, at));
    }
    return nearest;
}

/* Not if another main view has the inset's point and this one lacks it: the ring would be empty. */
static gboolean
shows_place_of(const GPtrArray *views, const EsView *view, const EsView *inset)
{
    EsBox extent = es_view_get_extent(inset);
    EsVec center = es_rectangle_middle(extent);
    double slack = es_rectangle_size(extent).x / 10;
    double own = find_nearest_point(view, center);

    for (guint i = 0; i < views->len; i++) {
        const EsView *other = views->pdata[i];

        if (other->kind == ES_VIEW_MAIN && other->ground == inset->ground &&
            find_nearest_point(other, center) + slack < own)
            return FALSE;
    }
    return view->ground == inset->ground;
}

static void
ring_insets(EsMarks *marks, const EsScene *scene, const EsView *view)
{
    const GPtrArray *views = scene->worksheet->views;

    for (guint i = 0; i < views->len; i++) {
        const EsView *inset = views->pdata[i];

        if (inset->kind == ES_VIEW_INSET && shows_place_of(views, view, inset))
            es_marks_ring(marks, es_rectangle_middle(es_view_get_extent(inset)), inset->tag);
    }
}

void
es_pane_draw(EsPane *self, const EsScene *scene, const EsView *view, cairo_t *cr)
{
    const EsStyle *style = &scene->worksheet->style;
    const EsPalette *palette = es_palette_get(scene->theme);
    g_autofree char *note = describe_scale(self, scene, view);
    gboolean noted = draw_title(self, scene, view, note, cr);
    gboolean inset = view->kind == ES_VIEW_INSET;
    EsBox frame = self->camera.frame;
    EsMarkOptions options = scene->marks;
    EsPainter painter;
    EsMarks *marks;

    options.magnified = inset;
    options.handles = scene->theme != ES_THEME_PAPER;
    es_painter_begin(&painter, cr, &self->camera, palette, self->labels);
    marks = es_marks_draw(&painter, view, &options);
    if (!inset)
        ring_insets(marks, scene, view);
    if (note != NULL && !noted)
        es_painter_draw_caption(&painter, note, inset ? (EsFont){ 10 } : note_font,
                                es_vec(frame.min.x + 2 * TITLE_PADDING,
                                       fmax(frame.min.y, self->cell.min.y + TITLE_PADDING)),
                                es_vec(0, 0), inset ? palette->faint : palette->text);
    es_painter_draw_scale_bar(&painter, style);
    if (view->ground)
        es_painter_draw_north_arrow(&painter);
    if (view->ground && !inset)
        es_painter_draw_coordinates(&painter, style);
    es_marks_finish(marks);
    es_painter_end(&painter);
}
