#include "render/es-title-block.h"

#include "config.h"
#include "render/es-camera.h"

#include <glib/gi18n.h>

#define MARGIN 36.0
#define SEAL_SIZE 126.0 /* 1¾ in */
#define FIELD_HEIGHT 25.0
#define LOW_FIELD_HEIGHT 21.0
#define PADDING 4.0
#define CAPTION_SIZE 5.4
#define MIN_SIZE 5.0

static const EsColor black = { 0, 0, 0 };
static const EsColor grey = { 0.3, 0.3, 0.3 };

typedef struct {
    cairo_t *cr;
    EsTypesetter *typesetter;
} Drafter;

typedef struct {
    const char *caption;
    const char *text;
    double share; /* of the row's width */
    EsTextFlags flags;
} Field;

static EsBox
get_border(EsVec paper)
{
    return es_box_grow((EsBox){ { 0, 0 }, paper }, -MARGIN);
}

EsBox
es_title_block_get_room(EsVec paper, gboolean continued)
{
    EsBox room = get_border(paper);

    room.min.y += continued ? 2 * LOW_FIELD_HEIGHT : SEAL_SIZE;
    return room;
}

static void
outline(const Drafter *self, EsBox box, double width)
{
    es_trace_rectangle(self->cr, box);
    es_pen_apply((EsPen){ .width = width }, self->cr);
    cairo_stroke(self->cr);
}

static const EsText *
set_cut(const Drafter *self, const char *text, glong length, EsFont font)
{
    g_autofree char *start = g_utf8_substring(text, 0, length);
    g_autofree char *cut = g_strconcat(start, "…", NULL);

    return es_typesetter_set(self->typesetter, cut, font);
}

/* Sets `text` smaller until it fits `box`, and at the last cuts it short. Returns its height. */
static double
draw_fitted(const Drafter *self, const char *text, EsFont font, EsBox box, EsColor color)
{
    EsVec room = es_rectangle_size(box);
    g_autofree char *line = g_strdelimit(g_utf8_make_valid(text, -1), "\r\n\t", ' ');
    const EsText *set;

    font.width = room.x;
    set = es_typesetter_set(self->typesetter, line, font);
    while (es_text_get_size(set).y > room.y && font.size > MIN_SIZE) {
        font.size = fmax(ceil(font.size) - 1, MIN_SIZE);
        set = es_typesetter_set(self->typesetter, line, font);
    }
    for (glong length = g_utf8_strlen(line, -1); es_text_get_size(set).y > room.y && length > 0;) {
        length = length * 9 / 10;
        set = set_cut(self, line, length, font);
    }
    es_text_draw(set, self->cr, box.min, color);
    return es_text_get_size(set).y;
}

static void
draw_field(const Drafter *self, const Field *field, EsBox box)
{
    gboolean low = es_rectangle_size(box).y < FIELD_HEIGHT;
    EsBox inside = { { box.min.x + PADDING, box.min.y + 1.5 }, { box.max.x - 2, box.max.y } };
    EsBox caption = { inside.min, { inside.max.x, inside.min.y + 7 } };

    outline(self, box, 0.5);
    draw_fitted(self, field->caption, (EsFont){ CAPTION_SIZE }, caption, grey);
    inside.min.y += low ? 7 : 8.5;
    if (field->text != NULL && *field->text != '\0')
        draw_fitted(self, field->text, (EsFont){ low ? 8 : 9, field->flags }, inside, black);
}

/* Fields of no share are left out. Returns the box of the row under it. */
static EsBox
draw_row(const Drafter *self, const Field *fields, guint n_fields, EsBox row)
{
    EsVec size = es_rectangle_size(row);
    double total = 0;
    double x = row.min.x;

    for (guint i = 0; i < n_fields; i++)
        total += fields[i].share;
    for (guint i = 0; i < n_fields; i++) {
        double width = size.x * fields[i].share / total;

        if (width > 0)
            draw_field(self, &fields[i], es_rectangle(x, row.min.y, width, size.y));
        x += width;
    }
    return es_rectangle(row.min.x, row.max.y, size.x, size.y);
}

static void
draw_heading(const Drafter *self, const EsTitleBlock *block, EsBox box)
{
    EsBox room = es_box_grow(box, -PADDING);

    room.min.x += 2;
    room.min.y += 2;
    room.min.y += 2 + draw_fitted(self, block->title, (EsFont){ 15, ES_TEXT_BOLD },
                                  (EsBox){ room.min, { room.max.x, room.min.y + 20 } }, black);
    if (block->subtitle != NULL)
        draw_fitted(self, block->subtitle, (EsFont){ 8 }, room, black);
}

static char *
capitalize(const char *text)
{
    const char *rest = g_utf8_next_char(text);
    g_autofree char *initial = g_utf8_strup(text, rest - text);

    return g_strconcat(initial, rest, NULL);
}

static void
draw_fields(const Drafter *self, const EsTitleBlock *block, EsBox border)
{
    double width = es_rectangle_size(border).x;
    g_autofree char *sheet = g_strdup_printf(_("%1$u of %2$u"), block->number, block->count);
    g_autofree char *unit = capitalize(es_unit_name(es_job_get_unit(block->job)));
    const Field calculation[] = {
        { _("CONTINUED"), block->title, block->continued ? 5 : 0, ES_TEXT_BOLD },
        { _("METHOD"), block->method, block->method != NULL ? 4.4 : 0 },
        { _("UNIT"), unit, 3 },
    };
    const Field job[] = {
        { _("PROJECT"), es_job_get_title(block->job, ES_TITLE_PROJECT), 4.4 },
        { _("NUMBER"), es_job_get_title(block->job, ES_TITLE_NUMBER), 1.5 },
        { _("DATE"), es_job_get_title(block->job, ES_TITLE_DATE), 1.5 },
        { _("COMPUTED BY"), es_job_get_title(block->job, ES_TITLE_COMPUTED_BY), 2.2 },
        { _("CHECKED BY"), es_job_get_title(block->job, ES_TITLE_CHECKED_BY), 2.2 },
        { _("SHEET"), sheet, 1.5, ES_TEXT_BOLD },
    };
    EsBox row = es_rectangle(border.min.x, border.min.y, width, LOW_FIELD_HEIGHT);

    if (block->continued) {
        row = draw_row(self, calculation, G_N_ELEMENTS(calculation), row);
        draw_row(self, job, G_N_ELEMENTS(job), row);
        return;
    }
    row = es_rectangle(border.min.x, border.min.y + SEAL_SIZE - 3 * FIELD_HEIGHT, width - SEAL_SIZE,
                       FIELD_HEIGHT);
    draw_heading(self, block, (EsBox){ border.min, { row.max.x, row.min.y } });
    draw_field(self, &(Field){ _("SEAL") },
               es_rectangle(row.max.x, border.min.y, SEAL_SIZE, SEAL_SIZE));
    row = draw_row(self, job, 3, row);
    row = draw_row(self, calculation, G_N_ELEMENTS(calculation), row);
    draw_row(self, job + 3, 3, row);
}

void
es_title_block_draw(const EsTitleBlock *self, cairo_t *cr, EsVec paper, EsTypesetter *typesetter)
{
    Drafter drafter = { cr, typesetter };
    EsBox border = get_border(paper);
    const EsText *maker = es_typesetter_set(typesetter, "Easement " ES_VERSION, (EsFont){ 6 });
    double maker_left = border.max.x - es_text_get_size(maker).x;

    draw_fields(&drafter, self, border);
    outline(&drafter, es_title_block_get_room(paper, self->continued), 0.9);
    outline(&drafter, border, 1.3);
    if (self->footnote != NULL)
        draw_fitted(&drafter, self->footnote, (EsFont){ 6 },
                    (EsBox){ { border.min.x, border.max.y + 3 },
                             { maker_left - 2 * PADDING, border.max.y + 12 } },
                    grey);
    es_text_draw(maker, cr, es_vec(maker_left, border.max.y + 3), grey);
}
