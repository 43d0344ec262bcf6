#include "render/es-drawing.h"

#include "render/es-pane.h"
#include "render/es-view-layout.h"

#define HANDLE_REACH 12.0
#define ALIKE 2.0 /* stretches within this factor */

struct EsDrawing {
    EsScene scene;
    gboolean owns_typesetter;
    char *lit_key;
    char *lit_handle;
    EsVec size;
    /* Of EsPane, by view. It never shrinks, so a camera outlasts a worksheet that was refused. */
    GArray *panes;
    EsBox inset_room;
    int held;
};

static void
pane_clear(gpointer data)
{
    es_labels_free(((EsPane *) data)->labels);
}

EsDrawing *
es_drawing_new_sharing(EsTypesetter *typesetter)
{
    EsDrawing *self = g_new0(EsDrawing, 1);

    self->scene.typesetter = typesetter;
    self->scene.marks.symbols = g_hash_table_new(g_str_hash, g_str_equal);
    self->panes = g_array_new(FALSE, FALSE, sizeof(EsPane));
    g_array_set_clear_func(self->panes, pane_clear);
    self->held = -1;
    return self;
}

EsDrawing *
es_drawing_new(void)
{
    EsDrawing *self = es_drawing_new_sharing(es_typesetter_new());

    self->owns_typesetter = TRUE;
    return self;
}

void
es_drawing_free(EsDrawing *self)
{
    g_array_unref(self->panes);
    g_hash_table_unref(self->scene.marks.symbols);
    g_clear_pointer(&self->scene.worksheet, es_worksheet_unref);
    if (self->owns_typesetter)
        es_typesetter_free(self->scene.typesetter);
    g_free(self->lit_key);
    g_free(self->lit_handle);
    g_free(self);
}

static int
count_views(const EsDrawing *self)
{
    return self->scene.worksheet != NULL ? (int) self->scene.worksheet->views->len : 0;
}

static const EsView *
get_view(const EsDrawing *self, int index)
{
    return self->scene.worksheet->views->pdata[index];
}

static EsPane *
get_pane(const EsDrawing *self, int index)
{
    return &g_array_index(self->panes, EsPane, index);
}

static gboolean
is_shown(const EsDrawing *self, int index)
{
    return index >= 0 && index < count_views(self) &&
           !es_box_is_empty(get_pane(self, index)->cell) &&
           get_pane(self, index)->kind == get_view(self, index)->kind;
}

static void
add_panes(EsDrawing *self)
{
    while ((int) self->panes->len < count_views(self)) {
        EsPane pane = { .cell = ES_BOX_EMPTY,
                        .camera = es_camera(es_rectangle(0, 0, 1, 1)),
                        .labels = es_labels_new(self->scene.typesetter) };

        g_array_append_val(self->panes, pane);
    }
}

/* Views that are stretched about as much get the same factor, so that the eye can compare them. */
static void
match_stretches(EsDrawing *self)
{
    double least = INFINITY;

    for (int i = 0; i < count_views(self); i++) {
        if (get_pane(self, i)->camera.stretch > 1)
            least = fmin(least, get_pane(self, i)->camera.stretch);
    }
    for (int i = 0; i < count_views(self); i++) {
        EsPane *pane = get_pane(self, i);

        if (pane->camera.stretch > least && pane->camera.stretch <= ALIKE * least) {
            pane->stretch_limit = least;
            es_pane_place(pane, &self->scene, get_view(self, i), pane->cell);
            pane->stretch_limit = 0;
        }
    }
}

/* During a drag only the insets follow, in the room that they had when it began. */
static void
lay_out(EsDrawing *self)
{
    gboolean inset_held = self->held >= 0 && get_pane(self, self->held)->kind == ES_VIEW_INSET;
    g_autofree EsBox *cells = g_new0(EsBox, count_views(self));
    const GPtrArray *views;
    EsBox main_room;

    if (count_views(self) == 0)
        return;
    views = self->scene.worksheet->views;
    add_panes(self);
    if (self->held < 0) {
        es_view_layout_split(views, (EsBox){ { 0, 0 }, self->size }, &main_room, &self->inset_room);
        es_view_layout_tile(views, ES_VIEW_MAIN, main_room, cells);
    }
    es_view_layout_tile(views, ES_VIEW_INSET, self->inset_room, cells);
    for (int i = 0; i < count_views(self); i++) {
        EsPane *pane = get_pane(self, i);

        if (self->held < 0 || (get_view(self, i)->kind == ES_VIEW_INSET && i != self->held))
            es_pane_place(pane, &self->scene, get_view(self, i),
                          inset_held ? pane->cell : cells[i]);
    }
    if (self->held < 0)
        match_stretches(self);
}

static void
collect_symbols(GHashTable *symbols, const EsWorksheet *worksheet)
{
    g_autoptr(GArray) definitions = es_worksheet_list_symbols(worksheet);

    for (guint i = 0; i < definitions->len; i++)
        g_hash_table_add(symbols, (gpointer) g_array_index(definitions, EsDefinition, i).symbol);
}

void
es_drawing_set_worksheet(EsDrawing *self, const EsWorksheet *worksheet)
{
    g_autoptr(EsWorksheet) old = self->scene.worksheet;
    gboolean same_sheet = old != NULL && worksheet != NULL && old->sheet == worksheet->sheet;

    self->scene.worksheet = worksheet != NULL ? es_worksheet_ref(worksheet) : NULL;
    g_hash_table_remove_all(self->scene.marks.symbols);
    if (worksheet != NULL)
        collect_symbols(self->scene.marks.symbols, worksheet);
    if (!same_sheet)
        self->held = -1;
    /* An inset follows its crossing, wherever the user had taken it. */
    for (guint i = 0; i < self->panes->len; i++)
        get_pane(self, i)->moved &= same_sheet && get_pane(self, i)->kind == ES_VIEW_MAIN;
    lay_out(self);
}

void
es_drawing_set_size(EsDrawing *self, double width, double height)
{
    if (width == self->size.x && height == self->size.y)
        return;
    self->size = es_vec(width, height);
    lay_out(self);
}

void
es_drawing_set_theme(EsDrawing *self, EsTheme theme)
{
    if (theme == self->scene.theme)
        return;
    self->scene.theme = theme;
    lay_out(self);
}

static const char *
keep_text(char **kept, const char *text)
{
    char *copy = g_strdup(text);

    g_free(*kept);
    *kept = copy;
    return copy;
}

void
es_drawing_set_lit_key(EsDrawing *self, const char *key)
{
    self->scene.marks.lit_key = keep_text(&self->lit_key, key);
}

void
es_drawing_set_lit_handle(EsDrawing *self, const char *handle)
{
    self->scene.marks.lit_handle = keep_text(&self->lit_handle, handle);
}

void
es_drawing_set_true_scale(EsDrawing *self, gboolean true_scale)
{
    if (!true_scale == !self->scene.true_scale)
        return;
    self->scene.true_scale = true_scale;
    es_drawing_fit(self);
}

gboolean
es_drawing_can_exaggerate(const EsDrawing *self)
{
    for (int i = 0; i < count_views(self); i++) {
        if (get_view(self, i)->exaggerated && get_view(self, i)->kind == ES_VIEW_MAIN)
            return TRUE;
    }
    return FALSE;
}

void
es_drawing_hold(EsDrawing *self, int view)
{
    self->held = is_shown(self, view) ? view : -1;
    if (self->held < 0)
        lay_out(self);
}

double
es_drawing_suggest_height(const EsDrawing *self, double width)
{
    return count_views(self) > 0
               ? es_view_layout_suggest_height(self->scene.worksheet->views, width)
               : 0;
}

int
es_drawing_find_view(const EsDrawing *self, EsVec at)
{
    for (int i = 0; i < count_views(self); i++) {
        if (is_shown(self, i) && es_box_contains(get_pane(self, i)->cell, at))
            return i;
    }
    return -1;
}

const char *
es_drawing_find_handle(const EsDrawing *self, EsVec at, int *view, EsVec *position)
{
    int index = es_drawing_find_view(self, at);
    const EsMark *nearest = NULL;
    double reach = HANDLE_REACH;

    for (guint i = 0; index >= 0 && i < get_view(self, index)->marks->len; i++) {
        const EsMark *mark = get_view(self, index)->marks->pdata[i];
        double distance =
            es_vec_distance(at, es_camera_to_device(&get_pane(self, index)->camera, mark->a));

        if (mark->handle != NULL && distance <= reach) {
            nearest = mark;
            reach = distance;
        }
    }
    if (nearest == NULL)
        return NULL;
    if (view != NULL)
        *view = index;
    if (position != NULL)
        *position = nearest->a;
    return nearest->handle;
}

const EsCamera *
es_drawing_get_camera(const EsDrawing *self, int view)
{
    return is_shown(self, view) || (view >= 0 && view == self->held) ? &get_pane(self, view)->camera
                                                                     : NULL;
}

EsVec
es_drawing_to_world(const EsDrawing *self, int view, EsVec at)
{
    g_return_val_if_fail(view >= 0 && view < (int) self->panes->len, at);

    return es_camera_to_world(&get_pane(self, view)->camera, at);
}

/* The camera of pane `index` if `view` names it, now marked as the user's; else NULL. */
static EsCamera *
take_camera(EsDrawing *self, int index, int view)
{
    EsPane *pane = get_pane(self, index);

    if (!is_shown(self, index) || (view >= 0 ? index != view : pane->kind != ES_VIEW_MAIN))
        return NULL;
    pane->moved = TRUE;
    return &pane->camera;
}

void
es_drawing_pan(EsDrawing *self, int view, EsVec shift)
{
    for (int i = 0; i < count_views(self); i++) {
        EsCamera *camera = take_camera(self, i, view);

        if (camera != NULL)
            es_camera_pan(camera, shift);
    }
}

void
es_drawing_zoom(EsDrawing *self, int view, EsVec about, double factor)
{
    for (int i = 0; i < count_views(self); i++) {
        EsCamera *camera = take_camera(self, i, view);

        if (camera != NULL)
            es_camera_zoom(camera, view >= 0 ? about : es_rectangle_middle(camera->frame), factor);
    }
}

void
es_drawing_fit(EsDrawing *self)
{
    for (guint i = 0; i < self->panes->len; i++)
        get_pane(self, i)->moved = FALSE;
    lay_out(self);
}

/* Each cell draws its top and left edges, unless they are the drawing's own. */
static void
draw_rules(const EsDrawing *self, cairo_t *cr)
{
    for (int i = 0; i < count_views(self); i++) {
        EsBox cell = get_pane(self, i)->cell;

        if (is_shown(self, i) && cell.min.x > 0) {
            cairo_move_to(cr, cell.min.x + 0.5, cell.min.y);
            cairo_line_to(cr, cell.min.x + 0.5, cell.max.y);
        }
        if (is_shown(self, i) && cell.min.y > 0) {
            cairo_move_to(cr, cell.min.x, cell.min.y + 0.5);
            cairo_line_to(cr, cell.max.x, cell.min.y + 0.5);
        }
    }
    es_pen_apply((EsPen){ es_palette_get(self->scene.theme)->rule,
                          self->scene.theme == ES_THEME_PAPER ? 0.6 : 1, ES_DASH_SOLID },
                 cr);
    cairo_stroke(cr);
}

void
es_drawing_draw(EsDrawing *self, cairo_t *cr)
{
    if (self->owns_typesetter)
        es_typesetter_sweep(self->scene.typesetter);
    cairo_save(cr);
    cairo_rectangle(cr, 0, 0, self->size.x, self->size.y);
    cairo_clip(cr);
    es_color_apply(es_palette_get(self->scene.theme)->background, cr);
    cairo_paint(cr);
    for (int i = 0; i < count_views(self); i++) {
        if (is_shown(self, i))
            es_pane_draw(get_pane(self, i), &self->scene, get_view(self, i), cr);
    }
    draw_rules(self, cr);
    cairo_restore(cr);
}

const EsLabels *
es_drawing_get_labels(const EsDrawing *self, int view)
{
    return is_shown(self, view) ? get_pane(self, view)->labels : NULL;
}
