/* A file as it was when last read or written, to tell whether something else has written it since.
 *
 * Each function asks the disk, so it belongs on a working thread. */
#pragma once

#include <gio/gio.h>

/* Starts as { NULL }, which knows no file. */
typedef struct {
    GFile *file;
    gint64 modified; /* in microseconds from 1970; 0 where that cannot be told */
    guint64 size;
} EsFileStamp;

void es_file_stamp_clear(EsFileStamp *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsFileStamp, es_file_stamp_clear)

EsFileStamp es_file_stamp_take(GFile *file);
/* For a file that was last known at `time`, to the second: one that is later counts as changed. */
EsFileStamp es_file_stamp_take_as_of(GFile *file, GDateTime *time);
/* FALSE for another file than the stamp's, and for one that is gone, which has nothing to lose. */
gboolean es_file_stamp_has_changed(const EsFileStamp *self, GFile *file);
