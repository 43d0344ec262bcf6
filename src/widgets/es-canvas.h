/* The open sheet's figure. It pans, zooms and has its handles dragged, by pointer or keyboard.
 *
 * Properties: "true-scale"; and, read-only, "can-exaggerate".
 */
#pragma once

#include "render/es-drawing.h"
#include "viewmodel/es-open-sheet.h"

#include <adwaita.h>

#define ES_TYPE_CANVAS (es_canvas_get_type())
G_DECLARE_FINAL_TYPE(EsCanvas, es_canvas, ES, CANVAS, GtkWidget)

GtkWidget *es_canvas_new(EsOpenSheet *sheet);

/* Lights what belongs to a result, or nothing for NULL. */
void es_canvas_light(EsCanvas *self, const char *key);
/* Magnifies about the middle by that many steps, which may be negative. */
void es_canvas_zoom(EsCanvas *self, double steps);
void es_canvas_fit(EsCanvas *self);
/* Borrowed. */
const EsDrawing *es_canvas_get_drawing(EsCanvas *self);
