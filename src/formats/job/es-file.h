/* What reading and writing any file has in common. All of it may run on any thread.
 *
 * Every error is a translated sentence that names the file and the cause. Being cancelled is
 * G_IO_ERROR_CANCELLED; a failure of the system keeps its G_IO_ERROR code.
 */
#pragma once

#include <gio/gio.h>

#define ES_FILE_ERROR (es_file_error_quark())
GQuark es_file_error_quark(void);

typedef enum {
    ES_FILE_ERROR_EMPTY,
    ES_FILE_ERROR_WRONG_KIND,
    ES_FILE_ERROR_DAMAGED, /* cut off too */
    ES_FILE_ERROR_PAST_LIMIT,
    ES_FILE_ERROR_NEWER,
    ES_FILE_ERROR_READ_ONLY,
} EsFileError;

/* Called on the working thread, with the share that is done, from 0 to 1. */
typedef void (*EsProgressFunc)(double share, gpointer data);

/* How long work is watched and stopped. Any member may be NULL, and so may a pointer to one. */
typedef struct {
    GCancellable *cancellable;
    EsProgressFunc func;
    gpointer data;
} EsProgress;

GCancellable *es_progress_get_cancellable(const EsProgress *self);
/* Tells of `share`. FALSE, with the error, once the work has been cancelled. */
gboolean es_progress_report(const EsProgress *self, double share, GError **error);

/* The file's name without its folder, as UTF-8 for a message. The caller frees it. */
char *es_file_display_name(GFile *file);

/* Opens an ordinary file, and refuses a folder, a pipe or a device, and one of over `limit` bytes.
 * `size` may be NULL. */
GInputStream *es_file_open(GFile *file, guint64 limit, guint64 *size, GCancellable *cancellable,
                           GError **error);
/* All of such a file. A zero byte follows the data and is not counted in it. */
GBytes *es_file_read(GFile *file, guint64 limit, GCancellable *cancellable, GError **error);

/* Writes the contents to `stream`, which is buffered, and leaves it open. Its error should give
 * the cause alone. */
typedef gboolean (*EsWriteFunc)(GOutputStream *stream, gpointer data, GError **error);

/* Replaces `file` all at once: the new contents go to a file beside it, reach the disk, and then
 * take its name. On failure the old file is whole and nothing is left behind. The file keeps its
 * permissions, a symbolic link is followed, and a read-only file is refused. */
gboolean es_file_write(GFile *file, EsWriteFunc func, gpointer data, GCancellable *cancellable,
                       GError **error);
gboolean es_file_write_bytes(GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error);
