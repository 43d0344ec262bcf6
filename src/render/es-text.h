/* Text, laid out by Pango and kept for the next frame. It is never read as markup.
 *
 * Metrics are unhinted, so a layout is the same on a screen, a printer and a PDF. One thread at a
 * time may use a typesetter and its texts.
 */
#pragma once

#include "geometry/es-vec.h"
#include "render/es-palette.h"

typedef enum {
    ES_TEXT_PLAIN = 0,
    ES_TEXT_BOLD = 1 << 0,
    ES_TEXT_ITALIC = 1 << 1,
    ES_TEXT_CENTERED = 1 << 2, /* its lines, on one another */
    ES_TEXT_SYMBOLS = 1 << 3,  /* N_P1 gets a subscript; not for users' names */
    ES_TEXT_FORMULA = 1 << 4,  /* symbols too, and lines break before operators */
    ES_TEXT_RIGHT = 1 << 5,    /* its lines end together */
} EsTextFlags;

typedef struct {
    double size; /* the em, in device units */
    EsTextFlags flags;
    double width; /* at which lines wrap; 0 for never */
} EsFont;

/* The size of a figure's labels. */
#define ES_LABEL_SIZE 12.0

typedef struct EsTypesetter EsTypesetter;
typedef struct EsText EsText;

EsTypesetter *es_typesetter_new(void);
void es_typesetter_free(EsTypesetter *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsTypesetter, es_typesetter_free)

/* Borrowed until the next sweep. */
EsText *es_typesetter_set(EsTypesetter *self, const char *text, EsFont font);
/* Call between frames: once many texts are kept, it drops those not used since the last call. */
void es_typesetter_sweep(EsTypesetter *self);

EsVec es_text_get_size(const EsText *self);
/* From the top to the first line's baseline. */
double es_text_get_baseline(const EsText *self);
/* All of its lines are equally high. */
guint es_text_count_lines(const EsText *self);
/* With its top left corner at `at`. */
void es_text_draw(const EsText *self, cairo_t *cr, EsVec at, EsColor color);
/* About its middle, turned clockwise by `angle` radians. */
void es_text_draw_turned(EsText *self, cairo_t *cr, EsVec middle, double angle, EsColor color);
/* Only `count` lines, with the top left corner of line `first` at `at`. */
void es_text_draw_lines(const EsText *self, cairo_t *cr, EsVec at, guint first, guint count);
