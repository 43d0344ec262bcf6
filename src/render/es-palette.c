#include "render/es-palette.h"

#define RGB(hex)                                                                                   \
    {                                                                                              \
        ((hex) >> 16) / 255.0, ((hex) >> 8 & 0xff) / 255.0, ((hex) &0xff) / 255.0                  \
    }

/* Every colour of a role is used for text too, so each has a contrast of 4.5 to 1 or more. The
 * roles are in the order of EsRole. */
static const EsPalette palettes[] = {
    [ES_THEME_LIGHT] = {
        .background = RGB(0xffffff), .text = RGB(0x241f31), .faint = RGB(0x5e5c64),
        .rule = RGB(0xd0cfcc), .lit = RGB(0xa020c0), .weight = 1, .tint = 0.14,
        .roles = { RGB(0x241f31), RGB(0x1a5fb4), RGB(0x1b7a4b), RGB(0x6f6e75), RGB(0x865e3c),
                   RGB(0xc64600), RGB(0xc01c28), RGB(0x1c71d8), RGB(0xc01c28) },
    },
    [ES_THEME_DARK] = {
        .background = RGB(0x1e1e1e), .text = RGB(0xf6f5f4), .faint = RGB(0xb8b7b4),
        .rule = RGB(0x4a4950), .lit = RGB(0xf8e45c), .weight = 1, .tint = 0.2,
        .roles = { RGB(0xf6f5f4), RGB(0x78aeed), RGB(0x6fdc9b), RGB(0x9a9996), RGB(0xdcc0a0),
                   RGB(0xffa348), RGB(0xff7b63), RGB(0x78aeed), RGB(0xff7b63) },
    },
    [ES_THEME_HIGH_CONTRAST] = {
        .background = RGB(0xffffff), .text = RGB(0x000000), .faint = RGB(0x1c1c1c),
        .rule = RGB(0x555555), .lit = RGB(0x8000a0), .weight = 1.35, .tint = 0.12,
        .roles = { RGB(0x000000), RGB(0x003a99), RGB(0x00552a), RGB(0x3a3a3a), RGB(0x553311),
                   RGB(0x932f00), RGB(0xa00010), RGB(0x003a99), RGB(0xa00010) },
    },
    [ES_THEME_HIGH_CONTRAST_DARK] = {
        .background = RGB(0x000000), .text = RGB(0xffffff), .faint = RGB(0xeeeeee),
        .rule = RGB(0xaaaaaa), .lit = RGB(0xffff40), .weight = 1.35, .tint = 0.22,
        .roles = { RGB(0xffffff), RGB(0xa8d0ff), RGB(0x8ff0a4), RGB(0xcccccc), RGB(0xf0d8b8),
                   RGB(0xffbe6f), RGB(0xffa090), RGB(0xa8d0ff), RGB(0xffa090) },
    },
    [ES_THEME_PAPER] = { .background = RGB(0xffffff), .weight = 0.85, .tint = 0.05 },
};

static const EsPen pens[] = {
    [ES_ROLE_CENTERLINE] = { .width = 1.5 },
    [ES_ROLE_SPIRAL] = { .width = 2.8 },
    [ES_ROLE_OFFSET] = { .width = 1.5, .dash = ES_DASH_LONG },
    [ES_ROLE_CONSTRUCTION] = { .width = 0.8, .dash = ES_DASH_SHORT },
    [ES_ROLE_GIVEN] = { .width = 1.2 },
    [ES_ROLE_ANSWER] = { .width = 2.1 },
    [ES_ROLE_FAULT] = { .width = 2.4, .dash = ES_DASH_SHORT },
    [ES_ROLE_SHADED] = { .width = 0.7 },
    [ES_ROLE_SHADED_OUT] = { .width = 0.7 },
};

const EsPalette *
es_palette_get(EsTheme theme)
{
    return &palettes[theme];
}

EsPen
es_palette_get_pen(const EsPalette *self, EsRole role, gboolean lit)
{
    EsPen pen = pens[role];

    pen.color = lit ? self->lit : self->roles[role];
    pen.width = pen.width * self->weight + (lit ? 1.4 : 0);
    return pen;
}

void
es_color_apply(EsColor color, cairo_t *cr)
{
    cairo_set_source_rgb(cr, color.red, color.green, color.blue);
}

void
es_pen_apply(EsPen pen, cairo_t *cr)
{
    static const struct {
        int count;
        double lengths[2];
    } dashes[] = {
        [ES_DASH_SHORT] = { 2, { 5, 3.5 } },
        [ES_DASH_LONG] = { 2, { 14, 4 } },
    };

    es_color_apply(pen.color, cr);
    cairo_set_line_width(cr, pen.width);
    cairo_set_dash(cr, dashes[pen.dash].lengths, dashes[pen.dash].count, 0);
}

void
es_trace_rectangle(cairo_t *cr, EsBox box)
{
    cairo_rectangle(cr, box.min.x, box.min.y, box.max.x - box.min.x, box.max.y - box.min.y);
}
