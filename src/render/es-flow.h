/* Pours rows of text and figures onto pages. Lengths are points, from the top left of the room
 * that a page has for them. */
#pragma once

#include "render/es-drawing.h"

#include <gio/gio.h>

/* Text stands this far inside the ends of rules and shades. */
#define ES_FLOW_INDENT 4.0
#define ES_FLOW_GUTTER 8.0 /* between columns */
#define ES_FLOW_SIZE 8.0   /* of ordinary text */

typedef struct {
    const EsText *text; /* may be NULL */
    double x;           /* of its left edge, its middle or its right edge, by `align` */
    double align;       /* 0, 0.5 or 1 */
    double drop;        /* from the top of the row's text */
} EsFlowCell;

typedef struct {
    double before; /* space, left out at the top of a page */
    double padding;
    double rule;  /* the width of a line below it, or 0 */
    double shade; /* the share of black behind it */
    double width; /* of the rule and the shade; 0 for the whole page */
    gboolean keep_with_next;
    gboolean repeats; /* it opens each further page, until es_flow_end_repeats() */
    gboolean running; /* it is not shown here, but opens each page until the next such row */
} EsRowStyle;

#define ES_ROW_RULED ((EsRowStyle){ .padding = 1.7, .rule = 0.25 })

/* What stands on one page. */
typedef struct EsLeaf EsLeaf;

void es_leaf_free(EsLeaf *self);
/* Of what it holds. */
double es_leaf_get_height(const EsLeaf *self);
void es_leaf_draw(const EsLeaf *self, cairo_t *cr);

typedef struct EsFlow EsFlow;

/* The first page has `first_height` of room and the others `height`. The leaves need `typesetter`,
 * unswept, for as long as they live. */
EsFlow *es_flow_new(EsTypesetter *typesetter, double width, double first_height, double height,
                    GCancellable *cancellable);
/* Frees `self`, and returns its pages, of EsLeaf; there is at least one. */
GPtrArray *es_flow_finish(EsFlow *self);

EsTypesetter *es_flow_get_typesetter(const EsFlow *self);
double es_flow_get_width(const EsFlow *self);
/* Gives a figure only this share of the height that suits it. */
void es_flow_set_figure_share(EsFlow *self, double share);
gboolean es_flow_is_cancelled(const EsFlow *self);
/* NULL for NULL or empty text. A `width` of 0 never wraps. */
const EsText *es_flow_set(EsFlow *self, const char *text, double size, EsTextFlags flags,
                          double width);

/* A row is never cut, unless it is too tall to be worth keeping whole. */
void es_flow_add_row(EsFlow *self, const EsFlowCell *cells, guint n_cells, EsRowStyle style);
void es_flow_end_repeats(EsFlow *self);
/* Takes `drawing`. It shrinks a little to fit the page; else it opens the next, and the rows that
 * follow fill this one. */
void es_flow_add_figure(EsFlow *self, EsDrawing *drawing);

/* Where text ends. */
static inline double
es_flow_get_right(const EsFlow *self)
{
    return es_flow_get_width(self) - ES_FLOW_INDENT;
}

/* 0 for NULL. */
static inline EsVec
es_flow_measure(const EsText *text)
{
    return text != NULL ? es_text_get_size(text) : es_vec(0, 0);
}
