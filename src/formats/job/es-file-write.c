/* Atomic writing. g_file_replace() is not used for a local file: where it cannot make a file beside
 * the old one, and for a link, it empties the old one and writes in place. */
#include "formats/job/es-file.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixoutputstream.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define BUFFER_SIZE (256 * 1024UL)
#define MOST_LINKS 40

typedef struct {
    EsWriteFunc func;
    gpointer data;
    GCancellable *cancellable;
} Contents;

/* Always FALSE. */
static gboolean
fail(int number, GError **error)
{
    /* GIO has no code of its own for a quota, or for a limit on a file's size. */
    GIOErrorEnum code =
        number == EDQUOT || number == EFBIG ? G_IO_ERROR_NO_SPACE : g_io_error_from_errno(number);

    g_set_error_literal(error, G_IO_ERROR, code, g_strerror(number));
    return FALSE;
}

static gboolean
fill(GOutputStream *stream, const Contents *contents, GError **error)
{
    g_autoptr(GOutputStream) buffered = g_buffered_output_stream_new_sized(stream, BUFFER_SIZE);

    g_filter_output_stream_set_close_base_stream(G_FILTER_OUTPUT_STREAM(buffered), FALSE);
    return contents->func(buffered, contents->data, error) &&
           g_output_stream_close(buffered, contents->cancellable, error) &&
           !g_cancellable_set_error_if_cancelled(contents->cancellable, error);
}

/* The file that `path` stands for, which need not exist yet. */
static char *
follow_links(const char *path, GError **error)
{
    g_autofree char *current = g_strdup(path);

    for (guint i = 0; i < MOST_LINKS; i++) {
        g_autofree char *target = g_file_read_link(current, NULL);
        g_autofree char *folder = g_path_get_dirname(current);

        if (!target)
            return g_steal_pointer(&current);
        g_free(current);
        current =
            g_path_is_absolute(target) ? g_strdup(target) : g_build_filename(folder, target, NULL);
    }
    fail(ELOOP, error);
    return NULL;
}

static gboolean
may_replace(const char *path, const struct stat *old, GError **error)
{
    if (S_ISDIR(old->st_mode))
        return fail(EISDIR, error);
    if (!S_ISREG(old->st_mode)) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_REGULAR_FILE,
                            _("It is not an ordinary file."));
        return FALSE;
    }
    /* A rename would go through whatever the file's own permissions say. */
    if ((old->st_mode & 0222) == 0 || (g_access(path, W_OK) != 0 && errno == EACCES)) {
        g_set_error_literal(error, ES_FILE_ERROR, ES_FILE_ERROR_READ_ONLY,
                            _("The file is read-only. Save it under another name."));
        return FALSE;
    }
    return TRUE;
}

/* As far as the user may, and as the file system has owners and permissions at all. */
static void
inherit(int descriptor, const struct stat *old)
{
    mode_t mode = old->st_mode & 0777;

    /* What the old file's group could do is not granted to another group. */
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
        fchown(descriptor, (uid_t) -1, old->st_gid) != 0)
        mode = (mode & 0707) | (mode & 07) << 3;
    fchmod(descriptor, mode);
}

static gboolean
fill_descriptor(int descriptor, const Contents *contents, GError **error)
{
    g_autoptr(GOutputStream) stream = g_unix_output_stream_new(descriptor, FALSE);

    if (!fill(stream, contents, error))
        return FALSE;
    return fsync(descriptor) == 0 || errno == EINVAL || fail(errno, error);
}

/* Makes the rename last through a loss of power. Not every file system can. */
static void
sync_folder(const char *folder)
{
    int descriptor = g_open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);

    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

static gboolean
write_local(const char *path, const Contents *contents, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".easement-XXXXXX", NULL);
    struct stat old;
    gboolean exists = stat(path, &old) == 0;
    gboolean done;
    int descriptor;

    if (exists && !may_replace(path, &old, error))
        return FALSE;
    descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, exists ? 0600 : 0666);
    if (descriptor < 0)
        return fail(errno, error);
    if (exists)
        inherit(descriptor, &old);

    done = fill_descriptor(descriptor, contents, error);
    if (close(descriptor) != 0 && done)
        done = fail(errno, error);
    if (done && g_rename(temporary, path) != 0)
        done = fail(errno, error);
    if (done)
        sync_folder(folder);
    else
        g_unlink(temporary);
    return done;
}

/* For a place that has no path. Nothing is sent until all of it has been made. */
static gboolean
write_remote(GFile *file, const Contents *contents, GError **error)
{
    g_autoptr(GOutputStream) stream = g_memory_output_stream_new_resizable();
    GMemoryOutputStream *memory = G_MEMORY_OUTPUT_STREAM(stream);
    gsize size;

    if (!fill(stream, contents, error))
        return FALSE;
    size = g_memory_output_stream_get_data_size(memory);
    return g_file_replace_contents(file, size ? g_memory_output_stream_get_data(memory) : "", size,
                                   NULL, FALSE, G_FILE_CREATE_NONE, NULL, contents->cancellable,
                                   error);
}

static const char *
explain(const GError *cause)
{
    if (cause->domain != G_IO_ERROR)
        return cause->message;
    /* A stream reports these two as a plain failure. */
    if (cause->code == G_IO_ERROR_NO_SPACE || g_str_has_suffix(cause->message, g_strerror(EFBIG)) ||
        g_str_has_suffix(cause->message, g_strerror(EDQUOT)))
        return _(
            "There is no room for it on the disk. Free some space, or save it somewhere else.");
    switch (cause->code) {
    case G_IO_ERROR_PERMISSION_DENIED:
    case G_IO_ERROR_READ_ONLY:
        return _("The folder is read-only. Save it somewhere else.");
    case G_IO_ERROR_NOT_FOUND:
    case G_IO_ERROR_NOT_DIRECTORY:
        return _("The folder does not exist.");
    case G_IO_ERROR_IS_DIRECTORY:
        return _("A folder has that name.");
    default:
        return cause->message;
    }
}

gboolean
es_file_write(GFile *file, EsWriteFunc func, gpointer data, GCancellable *cancellable,
              GError **error)
{
    const Contents contents = { func, data, cancellable };
    const char *path = g_file_peek_path(file);
    g_autoptr(GError) cause = NULL;
    g_autofree char *target = path ? follow_links(path, &cause) : NULL;
    g_autofree char *name = es_file_display_name(file);

    if (path ? target && write_local(target, &contents, &cause)
             : write_remote(file, &contents, &cause))
        return TRUE;
    g_return_val_if_fail(cause != NULL, FALSE);
    g_set_error(error, cause->domain, cause->code, _("“%s” could not be written. %s"), name,
                explain(cause));
    return FALSE;
}

static gboolean
write_bytes_cb(GOutputStream *stream, gpointer bytes, GError **error)
{
    gsize size;
    gconstpointer data = g_bytes_get_data(bytes, &size);

    return size == 0 || g_output_stream_write_all(stream, data, size, NULL, NULL, error);
}

gboolean
es_file_write_bytes(GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error)
{
    return es_file_write(file, write_bytes_cb, bytes, cancellable, error);
}
