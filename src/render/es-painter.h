/* Draws geometry through a camera.
 *
 * cairo's coordinates are 24.8 fixed point and its dashes cost by their whole length, so all is
 * flattened and clipped in doubles first. Arguments are in the world unless they say otherwise.
 */
#pragma once

#include "notation/es-notation.h"
#include "render/es-camera.h"
#include "render/es-clip.h"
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

/* Appends the span to `points` (of EsVec) as a polyline on the device, true inside the frame. */
void es_painter_flatten(EsPainter *self, const EsSpan *span, GArray *points);
/* The ends on the device of what shows of an endless line. FALSE if none does. */
gboolean es_painter_clip_line(const EsPainter *self, EsVec a, EsVec b, EsVec ends[2]);

/* These add to the current path, so that many can be stroked at once. */
void es_painter_trace_span(EsPainter *self, const EsSpan *span);
void es_painter_trace_path(EsPainter *self, const GArray *path);
void es_painter_trace_segment(EsPainter *self, EsVec from, EsVec to);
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

/* Paints the background over a box of the device, and keeps labels off it. */
void es_painter_blank(EsPainter *self, EsBox box);
/* Draws text that no label may cover. `align` says which point of it lies at the device point `at`:
 * 0, 0 is its top left corner and 1, 1 its bottom right. Returns its box. */
EsBox es_painter_draw_caption(EsPainter *self, const char *text, EsFont font, EsVec at, EsVec align,
                              EsColor color);

/* These three reserve their room from the labels: draw them after the geometry and before any
 * label is placed. The bar stands at the bottom left, with a second one for y if it is stretched;
 * the arrow at the top right; northings along the right edge and eastings along the bottom. */
void es_painter_draw_scale_bar(EsPainter *self, const EsStyle *style);
void es_painter_draw_north_arrow(EsPainter *self);
void es_painter_draw_coordinates(EsPainter *self, const EsStyle *style);
