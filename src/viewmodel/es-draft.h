/* A copy of unsaved work, kept apart from the user's own file.
 *
 * It is a job file in the user's state folder, with a note beside it that says where the job came
 * from. Whoever holds a draft holds a lock on the note; the system lets go of that when the process
 * dies, which is how the next start knows the draft for an orphan.
 */
#pragma once

#include "model/es-job.h"

#include <gio/gio.h>

#define ES_TYPE_DRAFT (es_draft_get_type())
G_DECLARE_FINAL_TYPE(EsDraft, es_draft, ES, DRAFT, GObject)

/* Nothing is on disk until it is written. */
EsDraft *es_draft_new(void);
/* Of EsDraft: those that no running program holds, the latest first. */
GPtrArray *es_draft_list_orphans(void);

/* Any thread may call it. `origin`, the job's own file, may be NULL. */
gboolean es_draft_write(EsDraft *self, const EsJob *job, GFile *origin, const char *title,
                        GError **error);
/* Stops any writing and removes it for good. Merely dropping a draft leaves it an orphan. */
void es_draft_discard(EsDraft *self);

/* Borrowed. */
GFile *es_draft_get_file(EsDraft *self);
/* What an orphan's note says, borrowed. The origin and the title may be NULL. */
GFile *es_draft_get_origin(EsDraft *self);
const char *es_draft_get_title(EsDraft *self);
GDateTime *es_draft_get_time(EsDraft *self);
