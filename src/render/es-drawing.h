/* A worksheet's figure laid out in a rectangle, with a camera for each view.
 *
 * Positions are device units from the rectangle's top left corner. A view is its index in the
 * worksheet's views, or -1 for none. A drawing belongs to the thread that made it.
 */
#pragma once

#include "render/es-camera.h"
#include "render/es-labels.h"
#include "sheets/es-worksheet.h"

typedef struct EsDrawing EsDrawing;

EsDrawing *es_drawing_new(void);
/* `typesetter` must outlive it. */
EsDrawing *es_drawing_new_sharing(EsTypesetter *typesetter);
void es_drawing_free(EsDrawing *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsDrawing, es_drawing_free)

/* Keeps a reference; NULL shows nothing. A view stays fitted until the user pans or zooms it, and
 * then keeps its camera for as long as the worksheets are of the same sheet. */
void es_drawing_set_worksheet(EsDrawing *self, const EsWorksheet *worksheet);
void es_drawing_set_size(EsDrawing *self, double width, double height);
/* On paper, true-scale views are fitted at a round scale, which they state. */
void es_drawing_set_theme(EsDrawing *self, EsTheme theme);
/* The result that is pointed at, or NULL. */
void es_drawing_set_lit_key(EsDrawing *self, const char *key);
/* The handle under the pointer, or NULL. */
void es_drawing_set_lit_handle(EsDrawing *self, const char *handle);
void es_drawing_set_true_scale(EsDrawing *self, gboolean true_scale);
/* Whether the true-scale switch changes anything. */
gboolean es_drawing_can_exaggerate(const EsDrawing *self);

/* From the start of a drag in `view` to its end, with -1: no main view, nor this one, moves or
 * changes size, whatever the worksheets in between hold. */
void es_drawing_hold(EsDrawing *self, int view);

/* The height that suits the worksheet's views at this width. */
double es_drawing_suggest_height(const EsDrawing *self, double width);

int es_drawing_find_view(const EsDrawing *self, EsVec at);
/* The nearest handle within reach, borrowed from the worksheet, or NULL. Unless they are NULL,
 * `view` receives its view and `position` where it lies in that view's coordinates. */
const char *es_drawing_find_handle(const EsDrawing *self, EsVec at, int *view, EsVec *position);
/* Borrowed; NULL if there is no such view. */
const EsCamera *es_drawing_get_camera(const EsDrawing *self, int view);
/* In the coordinates of `view`, which must exist. */
EsVec es_drawing_to_world(const EsDrawing *self, int view, EsVec at);

/* A view of -1 means every main view, each zoomed about its own middle, as for the keyboard. */
void es_drawing_pan(EsDrawing *self, int view, EsVec shift);
void es_drawing_zoom(EsDrawing *self, int view, EsVec about, double factor);
/* Fits every view again. */
void es_drawing_fit(EsDrawing *self);

/* Paints the whole rectangle, background included. */
void es_drawing_draw(EsDrawing *self, cairo_t *cr);
/* The labels of `view` as last drawn; borrowed. */
const EsLabels *es_drawing_get_labels(const EsDrawing *self, int view);
