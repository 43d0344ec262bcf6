/* Undo and redo. Each step is a whole job, which shares with its neighbours all it did not change.
 *
 * Undoing gives back the very job that was current before, so a front end knows that there is
 * nothing to save by comparing pointers with the job that it saved.
 */
#pragma once

#include "model/es-job.h"

typedef struct EsHistory EsHistory;

/* References `job`, which is current and cannot be undone. */
EsHistory *es_history_new(const EsJob *job);
void es_history_free(EsHistory *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsHistory, es_history_free)

/* Borrowed until the next change. */
const EsJob *es_history_get_job(const EsHistory *self);

/* References `job` and makes it current, as a step named `label`; what could be redone is dropped.
 * Commits in a row with the same `gesture` (which may be NULL for none) join into one step. */
void es_history_commit(EsHistory *self, const EsJob *job, const char *label, const char *gesture);
/* The next commit starts a new step, whatever its gesture. Undo and redo end a gesture too. */
void es_history_end_gesture(EsHistory *self);
/* Drops the step of a gesture that has not ended, as Escape does in a drag. FALSE if none is open.
 */
gboolean es_history_cancel_gesture(EsHistory *self);

/* The label of the step that would be undone or redone, or NULL where there is none. */
const char *es_history_get_undo_label(const EsHistory *self);
const char *es_history_get_redo_label(const EsHistory *self);
/* FALSE where there is no such step. */
gboolean es_history_undo(EsHistory *self);
gboolean es_history_redo(EsHistory *self);
