/* What the pointer does on the plan: it snaps, reads out, pans, selects, drags, and works a tool.
 *
 * Positions are the view's. A drag, or a tool's run of clicks, is one undo step.
 *
 * Signal "changed": the readout, the overlay, the cursor or the tool is another than before.
 * Signal "refused" (const char *message): an edit could not be made.
 */
#pragma once

#include "render/plan/es-plan-overlay.h"
#include "viewmodel/job/es-plan-view.h"
#include "viewmodel/job/es-tool.h"

#define ES_TYPE_PLAN_POINTER (es_plan_pointer_get_type())
G_DECLARE_FINAL_TYPE(EsPlanPointer, es_plan_pointer, ES, PLAN_POINTER, GObject)

typedef enum {
    ES_POINTER_PLAIN = 0,
    ES_POINTER_FREE = 1 << 0,   /* nothing snaps */
    ES_POINTER_EXTEND = 1 << 1, /* a click adds to the selection, and a drag selects by a box */
    ES_POINTER_PAN = 1 << 2,    /* a press does nothing but pan */
} EsPointerFlags;

EsPlanPointer *es_plan_pointer_new(EsPlanView *view);

void es_plan_pointer_press(EsPlanPointer *self, EsVec at, EsPointerFlags flags);
void es_plan_pointer_move(EsPlanPointer *self, EsVec at, EsPointerFlags flags);
void es_plan_pointer_release(EsPlanPointer *self);
void es_plan_pointer_leave(EsPlanPointer *self);

/* The tool that suits what is in focus, or NULL for an alignment by elements. */
const EsTool *es_plan_pointer_get_tool(EsPlanPointer *self);
gboolean es_plan_pointer_is_using_tool(EsPlanPointer *self);
void es_plan_pointer_start_tool(EsPlanPointer *self);
/* Each ends the drag or the tool, and returns FALSE if there was neither. */
gboolean es_plan_pointer_commit(EsPlanPointer *self);
gboolean es_plan_pointer_revert(EsPlanPointer *self);

/* NULL while the pointer is elsewhere. The caller frees it. */
char *es_plan_pointer_read_out(EsPlanPointer *self);
/* A CSS cursor name. */
const char *es_plan_pointer_get_cursor(EsPlanPointer *self);
/* What the user can do now, translated; static. */
const char *es_plan_pointer_get_hint(EsPlanPointer *self);
EsPlanOverlay es_plan_pointer_get_overlay(EsPlanPointer *self);
