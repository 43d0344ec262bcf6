/* The plan on the screen. It passes the pointer and the keys on to its view-models. */
#pragma once

#include "viewmodel/job/es-plan-pointer.h"

#include <gtk/gtk.h>

#define ES_TYPE_PLAN_CANVAS (es_plan_canvas_get_type())
G_DECLARE_FINAL_TYPE(EsPlanCanvas, es_plan_canvas, ES, PLAN_CANVAS, GtkWidget)

/* By how much one key, button or notch of the wheel magnifies. */
#define ES_PLAN_ZOOM_STEP 1.4

GtkWidget *es_plan_canvas_new(EsPlanView *view, EsPlanPointer *pointer);
/* Both are borrowed. */
EsPlanView *es_plan_canvas_get_view(EsPlanCanvas *self);
EsPlanPointer *es_plan_canvas_get_pointer(EsPlanCanvas *self);
