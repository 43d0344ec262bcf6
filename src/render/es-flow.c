#include "render/es-flow.h"

#define TALL_ROW 110.0 /* a taller one may be cut between its lines */
#define FIGURE_GAP 7.0
#define FIGURE_SHRINK 0.62
#define MAX_FIGURE_HEIGHT 470.0
#define HAIRLINE 0.3 /* a rule this fine is grey */

/* Some lines of a text, or with no text a filled box. */
typedef struct {
    const EsText *text;
    guint first_line;
    guint n_lines;
    EsBox box;
    double black;
} Item;

struct EsLeaf {
    GArray *items;
    EsDrawing *drawing; /* may be NULL */
    EsBox figure;
    double used;
};

typedef struct {
    GArray *items; /* measured from its own top */
    double height;
    EsRowStyle style;
} Row;

struct EsFlow {
    EsTypesetter *typesetter;
    GCancellable *cancellable;
    double width;
    double height; /* of pages after the first */
    double figure_share;
    GPtrArray *leaves;
    double y;
    double bottom;
    gboolean fresh;     /* a new page would have no more room than this one */
    GArray *waiting;    /* of Row: those that are kept with the next */
    GArray *running;    /* of Row: none or one */
    GArray *repeats;    /* of Row */
    EsDrawing *floated; /* waits for the next page */
};

void
es_leaf_free(EsLeaf *self)
{
    g_clear_pointer(&self->drawing, es_drawing_free);
    g_array_unref(self->items);
    g_free(self);
}

double
es_leaf_get_height(const EsLeaf *self)
{
    return self->used;
}

static void
draw_figure(const EsLeaf *self, cairo_t *cr)
{
    cairo_save(cr);
    cairo_translate(cr, self->figure.min.x, self->figure.min.y);
    cairo_scale(cr, ES_PAPER_SCALE, ES_PAPER_SCALE);
    es_drawing_draw(self->drawing, cr);
    cairo_restore(cr);
    es_trace_rectangle(cr, self->figure);
    es_pen_apply((EsPen){ .width = 0.5 }, cr);
    cairo_stroke(cr);
}

void
es_leaf_draw(const EsLeaf *self, cairo_t *cr)
{
    if (self->drawing != NULL)
        draw_figure(self, cr);
    for (guint i = 0; i < self->items->len; i++) {
        const Item *item = &g_array_index(self->items, Item, i);

        if (item->text == NULL) {
            cairo_set_source_rgb(cr, 1 - item->black, 1 - item->black, 1 - item->black);
            es_trace_rectangle(cr, item->box);
            cairo_fill(cr);
        }
    }
    /* The text in one run after the boxes makes a smaller PDF, and a quicker one. */
    cairo_set_source_rgb(cr, 0, 0, 0);
    for (guint i = 0; i < self->items->len; i++) {
        const Item *item = &g_array_index(self->items, Item, i);

        if (item->text != NULL)
            es_text_draw_lines(item->text, cr, item->box.min, item->first_line, item->n_lines);
    }
}

static void
row_clear(gpointer data)
{
    g_array_unref(((Row *) data)->items);
}

static GArray *
new_rows(void)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(Row));

    g_array_set_clear_func(rows, row_clear);
    return rows;
}

static EsLeaf *
get_leaf(const EsFlow *self)
{
    return self->leaves->pdata[self->leaves->len - 1];
}

static void
add_leaf(EsFlow *self, double height)
{
    EsLeaf *leaf = g_new0(EsLeaf, 1);

    leaf->items = g_array_new(FALSE, FALSE, sizeof(Item));
    g_ptr_array_add(self->leaves, leaf);
    self->y = 0;
    self->bottom = height;
}

EsFlow *
es_flow_new(EsTypesetter *typesetter, double width, double first_height, double height,
            GCancellable *cancellable)
{
    EsFlow *self = g_new0(EsFlow, 1);

    self->typesetter = typesetter;
    self->cancellable = cancellable;
    self->width = width;
    self->height = height;
    self->figure_share = 1;
    self->leaves = g_ptr_array_new_with_free_func((GDestroyNotify) es_leaf_free);
    self->waiting = new_rows();
    self->running = new_rows();
    self->repeats = new_rows();
    add_leaf(self, first_height);
    self->fresh = TRUE;
    return self;
}

EsTypesetter *
es_flow_get_typesetter(const EsFlow *self)
{
    return self->typesetter;
}

double
es_flow_get_width(const EsFlow *self)
{
    return self->width;
}

void
es_flow_set_figure_share(EsFlow *self, double share)
{
    self->figure_share = share;
}

gboolean
es_flow_is_cancelled(const EsFlow *self)
{
    return g_cancellable_is_cancelled(self->cancellable);
}

const EsText *
es_flow_set(EsFlow *self, const char *text, double size, EsTextFlags flags, double width)
{
    if (text == NULL || *text == '\0')
        return NULL;
    return es_typesetter_set(self->typesetter, text, (EsFont){ size, flags, width });
}

static void
put_row(EsFlow *self, const Row *row)
{
    if (self->y > 0)
        self->y += row->style.before;
    for (guint i = 0; i < row->items->len; i++) {
        Item item = g_array_index(row->items, Item, i);

        item.box.min.y += self->y;
        item.box.max.y += self->y;
        g_array_append_val(get_leaf(self)->items, item);
    }
    self->y += row->height;
    get_leaf(self)->used = self->y;
}

static double
get_figure_height(const EsFlow *self, const EsDrawing *drawing)
{
    double height = es_drawing_suggest_height(drawing, self->width / ES_PAPER_SCALE);

    return fmin(height * ES_PAPER_SCALE, MAX_FIGURE_HEIGHT);
}

static void
put_figure(EsFlow *self, EsDrawing *drawing)
{
    EsLeaf *leaf = get_leaf(self);
    double top = self->y > 0 ? self->y + FIGURE_GAP : 0;
    double height = fmin(self->figure_share * get_figure_height(self, drawing), self->bottom - top);

    leaf->drawing = drawing;
    leaf->figure = es_rectangle(0, top, self->width, height);
    es_drawing_set_size(drawing, self->width / ES_PAPER_SCALE, height / ES_PAPER_SCALE);
    self->y = leaf->used = top + height;
    self->fresh = FALSE;
}

static void
turn_page(EsFlow *self, double needed)
{
    add_leaf(self, self->height);
    if (self->floated != NULL) {
        put_figure(self, g_steal_pointer(&self->floated));
        if (self->y + needed + TALL_ROW / 2 > self->bottom && needed > 0)
            add_leaf(self, self->height);
        else
            self->y += FIGURE_GAP;
    }
    if (self->running->len > 0 && needed > 0)
        put_row(self, &g_array_index(self->running, Row, 0));
    for (guint i = 0; i < self->repeats->len; i++)
        put_row(self, &g_array_index(self->repeats, Row, i));
    self->fresh = TRUE;
}

static void
keep_row(GArray *rows, Row row)
{
    row.items = g_array_ref(row.items);
    g_array_append_val(rows, row);
}

static void
put_waiting(EsFlow *self)
{
    double needed = 0;

    for (guint i = 0; i < self->waiting->len; i++) {
        const Row *row = &g_array_index(self->waiting, Row, i);

        if (row->style.running)
            g_array_set_size(self->running, 0);
        else
            needed += row->style.before + row->height;
    }
    if (self->y + needed > self->bottom && !self->fresh)
        turn_page(self, needed);
    for (guint i = 0; i < self->waiting->len; i++) {
        const Row *row = &g_array_index(self->waiting, Row, i);

        if (row->style.running) {
            keep_row(g_array_set_size(self->running, 0), *row);
            continue;
        }
        /* Only rows that no page could hold together are parted here. */
        if (i > 0 && self->y + row->style.before + row->height > self->bottom)
            turn_page(self, row->height);
        put_row(self, row);
        self->fresh = FALSE;
        if (row->style.repeats)
            keep_row(self->repeats, *row);
    }
    g_array_set_size(self->waiting, 0);
}

static void
add_box(Row *row, double top, double width, double height, double black)
{
    Item item = { .box = es_rectangle(0, top, width, height), .black = black };

    g_array_append_val(row->items, item);
}

/* The lines of `cell` whose tops lie from `top` to short of `bottom`. Returns where they end. */
static double
add_lines(Row *row, const EsFlowCell *cell, double top, double bottom)
{
    EsVec size = es_text_get_size(cell->text);
    double n_lines = es_text_count_lines(cell->text);
    double pitch = size.y / n_lines;
    double first = CLAMP(ceil((top - cell->drop) / pitch - 0.01), 0, n_lines);
    double end = CLAMP(ceil((bottom - cell->drop) / pitch - 0.01), 0, n_lines);
    Item item = { cell->text, (guint) first, (guint) (end - first) };

    if (item.n_lines == 0)
        return 0;
    item.box.min = es_vec(cell->x - cell->align * size.x,
                          row->style.padding + cell->drop + first * pitch - top);
    g_array_append_val(row->items, item);
    return item.box.min.y + item.n_lines * pitch;
}

static void
add_slice(EsFlow *self, const EsFlowCell *cells, guint n_cells, EsRowStyle style, double top,
          double bottom)
{
    Row row = { g_array_new(FALSE, FALSE, sizeof(Item)), 0, style };
    double width = style.width > 0 ? style.width : self->width;

    for (guint i = 0; i < n_cells; i++) {
        if (cells[i].text != NULL)
            row.height = fmax(row.height, add_lines(&row, &cells[i], top, bottom));
    }
    row.height += style.padding;
    if (style.shade > 0)
        add_box(&row, 0, width, row.height, style.shade);
    if (style.rule > 0)
        add_box(&row, row.height - style.rule, width, style.rule, style.rule > HAIRLINE ? 1 : 0.35);
    g_array_append_val(self->waiting, row);
    if (!style.keep_with_next)
        put_waiting(self);
}

void
es_flow_add_row(EsFlow *self, const EsFlowCell *cells, guint n_cells, EsRowStyle style)
{
    double height = 0;
    double pitch = 0;
    guint n_slices;

    for (guint i = 0; i < n_cells; i++) {
        double size = es_flow_measure(cells[i].text).y;

        if (cells[i].text != NULL && cells[i].drop + size > height) {
            height = cells[i].drop + size;
            pitch = size / es_text_count_lines(cells[i].text);
        }
    }
    if (height <= TALL_ROW) {
        add_slice(self, cells, n_cells, style, 0, height);
        return;
    }
    n_slices = (guint) ceil(height / pitch - 0.01);
    for (guint i = 0; i < n_slices; i++) {
        gboolean last = i + 1 == n_slices;
        /* Neither its first line nor its last is left alone on a page. */
        EsRowStyle slice = { .before = i == 0 ? style.before + style.padding : 0,
                             .rule = last ? style.rule : 0,
                             .shade = style.shade,
                             .width = style.width,
                             .keep_with_next = i == 0 || i + 2 == n_slices };

        add_slice(self, cells, n_cells, slice, i * pitch, (i + 1) * pitch);
    }
}

void
es_flow_end_repeats(EsFlow *self)
{
    put_waiting(self);
    g_array_set_size(self->repeats, 0);
}

void
es_flow_add_figure(EsFlow *self, EsDrawing *drawing)
{
    put_waiting(self);
    if (self->bottom - self->y - FIGURE_GAP >= FIGURE_SHRINK * get_figure_height(self, drawing))
        put_figure(self, drawing);
    else
        self->floated = drawing;
}

GPtrArray *
es_flow_finish(EsFlow *self)
{
    GPtrArray *leaves = self->leaves;

    es_flow_end_repeats(self);
    if (self->floated != NULL)
        turn_page(self, 0);
    g_array_unref(self->waiting);
    g_array_unref(self->running);
    g_array_unref(self->repeats);
    g_free(self);
    return leaves;
}
