#include "formats/job/es-file.h"

#include "formats/job/es-bytes.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(es - file - error - quark, es_file_error)

GCancellable *
es_progress_get_cancellable(const EsProgress *self)
{
    return self ? self->cancellable : NULL;
}

gboolean
es_progress_report(const EsProgress *self, double share, GError **error)
{
    if (self && self->func)
        self->func(CLAMP(share, 0, 1), self->data);
    return !g_cancellable_set_error_if_cancelled(es_progress_get_cancellable(self), error);
}

char *
es_file_display_name(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);

    return name ? g_filename_display_name(name) : g_file_get_parse_name(file);
}

/* Takes `cause`, which is the system's. */
static void
refuse_reading(GFile *file, GError *cause, GError **error)
{
    g_autofree char *name = es_file_display_name(file);

    if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        g_set_error(error, cause->domain, cause->code, _("“%s” was not found."), name);
    else if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED))
        g_set_error(error, cause->domain, cause->code,
                    _("You do not have permission to read “%s”."), name);
    else
        g_set_error(error, cause->domain, cause->code, _("“%s” could not be read: %s"), name,
                    cause->message);
    g_error_free(cause);
}

static void
refuse_size(GFile *file, guint64 limit, GError **error)
{
    g_autofree char *name = es_file_display_name(file);
    g_autofree char *most = g_format_size(limit);

    g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_PAST_LIMIT,
                _("“%s” is too large: a file of its kind can be at most %s."), name, most);
}

GInputStream *
es_file_open(GFile *file, guint64 limit, guint64 *size, GCancellable *cancellable, GError **error)
{
    GError *cause = NULL;
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, G_FILE_ATTRIBUTE_STANDARD_TYPE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                          G_FILE_QUERY_INFO_NONE, cancellable, &cause);
    GFileInputStream *stream = NULL;

    if (info) {
        GFileType type = g_file_info_get_file_type(info);
        guint64 length = g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_STANDARD_SIZE);
        g_autofree char *name = es_file_display_name(file);

        if (type != G_FILE_TYPE_REGULAR) {
            g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_WRONG_KIND,
                        type == G_FILE_TYPE_DIRECTORY ? _("“%s” is a folder, not a file.")
                                                      : _("“%s” is not an ordinary file."),
                        name);
            return NULL;
        }
        if (length > limit) {
            refuse_size(file, limit, error);
            return NULL;
        }
        if (size)
            *size = length;
        stream = g_file_read(file, cancellable, &cause);
    }
    if (!stream)
        refuse_reading(file, cause, error);
    return G_INPUT_STREAM(stream);
}

GBytes *
es_file_read(GFile *file, guint64 limit, GCancellable *cancellable, GError **error)
{
    guint64 room = 0;
    g_autoptr(GInputStream) stream = es_file_open(file, limit, &room, cancellable, error);
    g_autofree char *data = NULL;
    GError *cause = NULL;
    gsize length = 0;

    if (!stream)
        return NULL;
    /* One byte more than it should have tells whether the file has grown meanwhile. */
    for (room++;; room = MIN(2 * room, limit) + 1) {
        char *larger = length <= limit ? g_try_realloc(data, room) : NULL;
        gsize count;

        if (!larger) {
            refuse_size(file, MIN(limit, room), error);
            return NULL;
        }
        data = larger;
        es_prepare_to_fill(data, room);
        if (!g_input_stream_read_all(stream, data + length, room - length, &count, cancellable,
                                     &cause)) {
            refuse_reading(file, cause, error);
            return NULL;
        }
        length += count;
        if (length < room)
            break;
    }
    data[length] = '\0';
    return g_bytes_new_take(g_steal_pointer(&data), length);
}
