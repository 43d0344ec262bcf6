/* Draws geometry through a camera.
 *
 * cairo's coordinates are 24.8 fixed point and its dashes cost by their whole length, so all is
 * flattened and clipped in doubles first. Arguments are in the world unless they say otherwise.
 */
#pragma once

#include "notation/es-notation.h"
#include "render/es-camera.h"
#include "render/es-labels.h"

typedef struct {
    cairo_t *cr;
    EsCamera camera;
    const EsPalette *palette;
    EsLabels *labels; /* is told to avoid all that is drawn */
    GArray *points;   /* private */
} EsPainter;

typedef enum {
    ES_SYMBOL_RING,
    ES_SYMBOL_DOT,
    ES_SYMBOL_TARGET, /* a dot in a ring */
    ES_SYMBOL_SQUARE,
    ES_SYMBOL_TRIANGLE,
    ES_SYMBOL_PLUS,
    ES_SYMBOL_CROSS,
} EsSymbol;

/* Clips to the camera's frame, fills it with the background, and begins `labels`. */
void es_painter_begin(EsPainter *self, cairo_t *cr, const EsCamera *camera,
                      const EsPalette *palette, EsLabels *labels);
/* Draws the labels that were placed, and restores `cr`. */
void es_painter_end(EsPainter *self);

/* These add to the current path, so that many can be stroked at once. */
void es_painter_trace_span(EsPainter *self, const EsSpan *span);
void es_painter_trace_path(EsPainter *self, const GArray *path);
void es_painter_trace_segment(EsPainter *self, EsVec from, EsVec to);
/* Endless, through `a` and `b`. */
void es_painter_trace_line(EsPainter *self, EsVec a, EsVec b);
/* A polyline in device units. */
void es_painter_trace_device(EsPainter *self, const EsVec *points, guint n_points);
void es_painter_stroke(EsPainter *self, EsPen pen);

/* The inside of a closed path, with no outline. ES_ROLE_SHADED is tinted and hatched one way,
 * ES_ROLE_SHADED_OUT is cross-hatched, and any other role is only tinted. */
void es_painter_shade(EsPainter *self, const GArray *path, EsRole role, gboolean lit);

EsSymbol es_symbol_for_role(EsRole role);
/* `radius` is in device units; 3.5 suits a figure. Thousands are far quicker in one call. */
void es_painter_draw_symbols(EsPainter *self, const EsVec *points, guint n_points, EsSymbol symbol,
                             double radius, EsColor color);
/* A filled arrowhead with its tip at `tip`, pointing in `direction`, both on the device. */
void es_painter_draw_arrowhead(EsPainter *self, EsVec tip, EsVec direction, EsColor color);

/* These three reserve their room from the labels: draw them after the geometry and before any
 * label is placed. The bar stands at the bottom left, with a second one for y if it is stretched;
 * the arrow at the top right; northings along the right edge and eastings along the bottom. */
void es_painter_draw_scale_bar(EsPainter *self, const EsStyle *style);
void es_painter_draw_north_arrow(EsPainter *self);
void es_painter_draw_coordinates(EsPainter *self, const EsStyle *style);

/* Cuts a segment to `box`. FALSE if none of it is inside. */
gboolean es_clip_segment(EsBox box, EsVec *from, EsVec *to);
