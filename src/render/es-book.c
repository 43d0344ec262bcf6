#include "render/es-book.h"

#include "render/es-print-table.h"
#include "render/es-print-worksheet.h"
#include "render/es-title-block.h"

#include <glib/gi18n.h>

#define PADDING 7.0 /* between the border and what flows inside it */
#define CONTENTS_SIZE 9.5
#define SHORT_PAGE 190.0 /* a last page that holds less is worth a smaller figure */
#define FEW_PAGES 5

typedef struct {
    char *title;
    char *subtitle;
    /* The contents have none of these three, and any other part has one. */
    EsWorksheet *worksheet;
    EsTable *table;
    EsPageFunc draw;
    gpointer data;
    GDestroyNotify destroy;
    EsStyle style;     /* of the table */
    GPtrArray *leaves; /* NULL for a page that is drawn, and until it is paginated */
    guint first_page;
} Part;

struct EsBook {
    EsJob *job;
    EsPaper paper;
    gboolean has_contents; /* then that is the first part */
    gboolean true_scale;
    GPtrArray *parts;
    EsTypesetter *typesetter;
    guint n_pages;
    gboolean paginated;
};

static const char *const paper_ids[] = { [ES_PAPER_LETTER] = "letter", [ES_PAPER_A4] = "a4" };

gboolean
es_paper_from_id(const char *id, EsPaper *paper)
{
    for (guint i = 0; i < G_N_ELEMENTS(paper_ids); i++) {
        if (g_ascii_strcasecmp(id, paper_ids[i]) == 0) {
            *paper = (EsPaper) i;
            return TRUE;
        }
    }
    return FALSE;
}

EsVec
es_paper_get_size(EsPaper paper)
{
    return paper == ES_PAPER_A4 ? es_vec_scale(es_vec(210, 297), 72 / 25.4)
                                : es_vec_scale(es_vec(8.5, 11), 72);
}

static void
part_free(gpointer data)
{
    Part *part = data;

    if (part->destroy != NULL)
        part->destroy(part->data);
    g_clear_pointer(&part->leaves, g_ptr_array_unref);
    g_clear_pointer(&part->worksheet, es_worksheet_unref);
    g_clear_pointer(&part->table, es_table_free);
    g_free(part->title);
    g_free(part->subtitle);
    g_free(part);
}

EsBook *
es_book_new(const EsJob *job, EsPaper paper)
{
    EsBook *self = g_atomic_rc_box_new0(EsBook);

    self->job = es_job_ref(job);
    self->paper = paper;
    self->parts = g_ptr_array_new_with_free_func(part_free);
    self->typesetter = es_typesetter_new();
    return self;
}

static void
book_clear(gpointer data)
{
    EsBook *self = data;

    g_ptr_array_unref(self->parts);
    es_typesetter_free(self->typesetter);
    es_job_unref(self->job);
}

void
es_book_unref(EsBook *self)
{
    g_atomic_rc_box_release_full(self, book_clear);
}

EsPaper
es_book_get_paper(const EsBook *self)
{
    return self->paper;
}

const EsJob *
es_book_get_job(const EsBook *self)
{
    return self->job;
}

static Part *
get_part(const EsBook *self, guint index)
{
    return self->parts->pdata[index];
}

static Part *
insert_part(EsBook *self, int index, const char *title)
{
    Part *part = g_new0(Part, 1);

    part->title = g_strdup(title);
    g_ptr_array_insert(self->parts, index, part);
    self->paginated = FALSE;
    return part;
}

void
es_book_set_contents(EsBook *self, gboolean contents)
{
    if (contents && !self->has_contents)
        insert_part(self, 0, _("Contents"));
    if (!contents && self->has_contents)
        g_ptr_array_remove_index(self->parts, 0);
    self->has_contents = contents;
    self->paginated = FALSE;
}

void
es_book_set_true_scale(EsBook *self, gboolean true_scale)
{
    self->true_scale = true_scale;
    self->paginated = FALSE;
}

static char *
name_sheet(const EsSheet *sheet)
{
    return sheet->code != NULL ? g_strdup_printf("%s · %s", sheet->code, _(sheet->title))
                               : g_strdup(_(sheet->title));
}

void
es_book_add_worksheet(EsBook *self, const EsWorksheet *worksheet)
{
    const EsSheet *sheet = worksheet->sheet;
    const char *title = es_worksheet_get_title(worksheet);
    gboolean named = !g_str_equal(title, _(sheet->title));
    g_autofree char *kind = name_sheet(sheet);
    Part *part = insert_part(self, -1, named ? title : kind);

    part->worksheet = es_worksheet_ref(worksheet);
    if (named || sheet->summary != NULL)
        part->subtitle = g_strdup(named ? kind : _(sheet->summary));
}

void
es_book_add_table(EsBook *self, EsTable *table, const EsStyle *style)
{
    Part *part = insert_part(self, -1, table->title);

    part->table = table;
    part->style = *style;
}

void
es_book_add_page(EsBook *self, const char *title, EsPageFunc draw, gpointer data,
                 GDestroyNotify destroy)
{
    Part *part = insert_part(self, -1, title);

    part->draw = draw;
    part->data = data;
    part->destroy = destroy;
}

static EsBox
get_room(const EsBook *self, gboolean continued)
{
    return es_title_block_get_room(es_paper_get_size(self->paper), continued);
}

/* What the contents say of a part beside its title. The caller frees it. */
static char *
describe_part(const Part *part)
{
    g_autofree char *kind = part->worksheet != NULL ? name_sheet(part->worksheet->sheet) : NULL;

    if (kind != NULL && part->worksheet->refused)
        return g_strdup(_("Not solved"));
    return g_strcmp0(kind, part->title) != 0 ? g_steal_pointer(&kind) : NULL;
}

static void
add_contents_row(EsFlow *flow, const char *title, const char *kind, const char *number,
                 gboolean heading)
{
    double width = es_flow_get_width(flow);
    EsTextFlags flags = heading ? ES_TEXT_BOLD : ES_TEXT_PLAIN;
    EsFlowCell cells[] = {
        { es_flow_set(flow, title, CONTENTS_SIZE, flags, 0.46 * width), ES_FLOW_INDENT },
        { es_flow_set(flow, kind, CONTENTS_SIZE, flags, 0.41 * width), 0.49 * width },
        { es_flow_set(flow, number, CONTENTS_SIZE, flags, 0), width - ES_FLOW_INDENT, 1 },
    };

    es_flow_add_row(flow, cells, G_N_ELEMENTS(cells),
                    (EsRowStyle){ .padding = 3, .rule = heading ? 0.8 : 0.25, .repeats = heading });
}

static void
print_contents(const EsBook *self, EsFlow *flow)
{
    add_contents_row(flow, _("Title"), NULL, _("Sheet"), TRUE);
    for (guint i = 1; i < self->parts->len; i++) {
        g_autofree char *kind = describe_part(get_part(self, i));
        g_autofree char *number = g_strdup_printf("%u", get_part(self, i)->first_page + 1);

        add_contents_row(flow, get_part(self, i)->title, kind, number, FALSE);
    }
}

static GPtrArray *
pour_part(EsBook *self, const Part *part, double figure_share, GCancellable *cancellable)
{
    EsVec first = es_rectangle_size(es_box_grow(get_room(self, FALSE), -PADDING));
    EsVec later = es_rectangle_size(es_box_grow(get_room(self, TRUE), -PADDING));
    EsFlow *flow = es_flow_new(self->typesetter, first.x, first.y, later.y, cancellable);

    es_flow_set_figure_share(flow, figure_share);
    if (part->worksheet != NULL)
        es_print_worksheet(flow, part->worksheet, self->job, self->true_scale);
    else if (part->table != NULL)
        es_print_table(flow, part->table, NULL, &part->style);
    else
        print_contents(self, flow);
    return es_flow_finish(flow);
}

static gboolean
ends_short(const GPtrArray *leaves)
{
    return leaves->len > 1 && leaves->len <= FEW_PAGES &&
           es_leaf_get_height(leaves->pdata[leaves->len - 1]) < SHORT_PAGE;
}

static void
paginate_part(EsBook *self, Part *part, GCancellable *cancellable)
{
    static const double smaller[] = { 0.85, 0.72, 0.6 };

    g_clear_pointer(&part->leaves, g_ptr_array_unref);
    part->leaves = pour_part(self, part, 1, cancellable);
    for (guint i = 0; i < G_N_ELEMENTS(smaller) && ends_short(part->leaves); i++) {
        g_autoptr(GPtrArray) leaves = pour_part(self, part, smaller[i], cancellable);

        if (leaves->len < part->leaves->len) {
            g_ptr_array_unref(part->leaves);
            part->leaves = g_steal_pointer(&leaves);
        }
    }
}

gboolean
es_book_paginate(EsBook *self, GCancellable *cancellable, EsBookProgressFunc progress,
                 gpointer data, GError **error)
{
    if (self->paginated)
        return TRUE;
    self->n_pages = 0;
    for (guint i = 0; i < self->parts->len; i++) {
        Part *part = get_part(self, i);

        if (part->draw == NULL)
            paginate_part(self, part, cancellable);
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return FALSE;
        part->first_page = self->n_pages;
        self->n_pages += part->draw != NULL ? 1 : part->leaves->len;
        if (progress != NULL)
            progress((i + 1.0) / self->parts->len, data);
    }
    /* Now with the right numbers, which take no more room. */
    if (self->has_contents)
        paginate_part(self, get_part(self, 0), NULL);
    self->paginated = TRUE;
    return TRUE;
}

guint
es_book_count_pages(EsBook *self)
{
    es_book_paginate(self, NULL, NULL, NULL, NULL);
    return self->n_pages;
}

guint
es_book_count_parts(const EsBook *self)
{
    return self->parts->len;
}

const char *
es_book_get_part(EsBook *self, guint index, guint *first_page)
{
    es_book_paginate(self, NULL, NULL, NULL, NULL);
    *first_page = get_part(self, index)->first_page;
    return get_part(self, index)->title;
}

static void
draw_body(const Part *part, guint leaf, EsBox room, cairo_t *cr)
{
    cairo_save(cr);
    es_trace_rectangle(cr, room);
    cairo_clip(cr);
    cairo_translate(cr, room.min.x, room.min.y);
    if (part->draw != NULL) {
        cairo_scale(cr, ES_PAPER_SCALE, ES_PAPER_SCALE);
        part->draw(cr, es_vec_scale(es_rectangle_size(room), 1 / ES_PAPER_SCALE), part->data);
    } else {
        cairo_translate(cr, PADDING, PADDING);
        es_leaf_draw(part->leaves->pdata[leaf], cr);
    }
    cairo_restore(cr);
}

void
es_book_draw_page(EsBook *self, guint page, cairo_t *cr)
{
    EsTitleBlock block = { self->job, .number = page + 1, .count = es_book_count_pages(self) };
    guint index = self->parts->len - 1;
    const Part *part;

    g_return_if_fail(page < block.count);

    while (get_part(self, index)->first_page > page)
        index--;
    part = get_part(self, index);
    block.title = part->title;
    block.subtitle = part->subtitle;
    block.continued = page > part->first_page;
    if (part->worksheet != NULL) {
        block.method = es_worksheet_describe_method(part->worksheet);
        block.footnote = _("Numbers are computed at full precision and shown rounded, so a step "
                           "redone from them may differ in its last digits.");
    }
    cairo_save(cr);
    cairo_new_path(cr);
    draw_body(part, page - part->first_page, get_room(self, block.continued), cr);
    es_title_block_draw(&block, cr, es_paper_get_size(self->paper), self->typesetter);
    cairo_restore(cr);
}
