/* Edits that join into one undo step, and can be taken back as one: a drag, a run of clicks, or the
 * keystrokes in a field. Any other change of the job in the meantime ends it. */
#pragma once

#include "viewmodel/es-document.h"

/* Starts as { document }, which is borrowed; must be ended before it is dropped. */
typedef struct {
    EsDocument *document;
    EsJob *before;
    EsJob *last;
} EsGesture;

gboolean es_gesture_is_open(const EsGesture *self);
/* The job as it was before the gesture; borrowed. */
const EsJob *es_gesture_get_base(const EsGesture *self);

/* As es_document_commit(). */
gboolean es_gesture_apply(EsGesture *self, EsJob *job, const char *label, GError **error);
/* Each ends it, the one keeping its edits and the other not. */
void es_gesture_commit(EsGesture *self);
void es_gesture_revert(EsGesture *self);
