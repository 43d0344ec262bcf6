/* The real window with a large job open in it, and the timing of its frames. */
#pragma once

#include "es-meter.h"
#include "es-test-display.h"
#include "viewmodel/es-document.h"
#include "viewmodel/job/es-plan-pointer.h"

#define ES_STAGE_POINTS 100000
#define ES_STAGE_ALIGNMENT "Highway"
#define ES_STAGE_PI 125 /* in the middle of it */
#define ES_STAGE_FRAMES 100
#define ES_STAGE_FRAME_TARGET 16

typedef struct {
    GtkWindow *window;
    EsDocument *document;
    EsJob *job; /* as it is in `file` */
    GFile *file;
    gboolean painted;
} EsStage;

/* Does what the user's input does before frame number `frame`. */
typedef void (*EsStepFunc)(EsStage *stage, guint frame, gpointer data);

/* The window is still blank. */
EsStage *es_stage_new(void);
void es_stage_free(EsStage *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsStage, es_stage_free)

/* Opens the file as the user would, dropping any edits, and waits for its first frame. */
void es_stage_open(EsStage *self);
/* Waits for the window's work on other threads to end, and then for a frame. */
void es_stage_finish_tasks(EsStage *self);
void es_stage_show(EsStage *self, EsItemKind kind, const char *name);

/* Each is borrowed. The first two need the plan to be shown. */
EsPlanView *es_stage_get_view(EsStage *self);
EsPlanPointer *es_stage_get_pointer(EsStage *self);
const EsAlignment *es_stage_get_alignment(EsStage *self);
const EsPi *es_stage_get_pi(EsStage *self);
/* Zooms about the PI until the plan is `width` across, and returns where the PI is on it. */
EsVec es_stage_zoom_to(EsStage *self, double width);

/* All that the main thread does from the step to the end of the frame that follows, less the time
 * for which it is idle. */
EsTime es_stage_time_frame(EsStage *self, EsStepFunc step, guint frame, gpointer data);
/* Prints the 95th percentile of ES_STAGE_FRAMES such frames. */
void es_stage_time_frames(EsStage *self, const char *name, EsStepFunc step, gpointer data);
