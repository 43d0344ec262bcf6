/* Colours and pens: how each role is drawn. No role is told from another by colour alone. */
#pragma once

#include "sheets/es-figure.h"

#include <cairo.h>

typedef enum {
    ES_THEME_LIGHT,
    ES_THEME_DARK,
    ES_THEME_HIGH_CONTRAST,
    ES_THEME_HIGH_CONTRAST_DARK,
    ES_THEME_PAPER, /* black on white */
} EsTheme;

typedef struct {
    double red;
    double green;
    double blue;
} EsColor;

typedef enum {
    ES_DASH_SOLID,
    ES_DASH_SHORT,
    ES_DASH_LONG,
} EsDash;

typedef struct {
    EsColor color;
    double width; /* device units */
    EsDash dash;
} EsPen;

typedef struct {
    EsColor background;
    EsColor text;
    EsColor faint; /* captions, dimension lines and leaders; still legible as text */
    EsColor rule;  /* frames and grid ticks */
    EsColor lit;   /* what is pointed at or selected */
    EsColor roles[ES_ROLE_SHADED_OUT + 1];
    double weight; /* multiplies every pen's width */
    double tint;   /* the opacity of a shaded area under its hatching */
} EsPalette;

/* Static. */
const EsPalette *es_palette_get(EsTheme theme);
/* A lit pen is wider, and of the lit colour. */
EsPen es_palette_get_pen(const EsPalette *self, EsRole role, gboolean lit);

void es_color_apply(EsColor color, cairo_t *cr);
void es_pen_apply(EsPen pen, cairo_t *cr);
/* Adds a box of the device to the current path. */
void es_trace_rectangle(cairo_t *cr, EsBox box);
