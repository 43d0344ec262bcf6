#include "viewmodel/es-file-stamp.h"

void
es_file_stamp_clear(EsFileStamp *self)
{
    g_clear_object(&self->file);
}

EsFileStamp
es_file_stamp_take(GFile *file)
{
    g_autoptr(GFileInfo) info = g_file_query_info(file, "time::*," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                                                  G_FILE_QUERY_INFO_NONE, NULL, NULL);
    g_autoptr(GDateTime) time = info ? g_file_info_get_modification_date_time(info) : NULL;
    EsFileStamp stamp = { g_object_ref(file) };

    if (time) {
        stamp.modified =
            g_date_time_to_unix(time) * G_USEC_PER_SEC + g_date_time_get_microsecond(time);
        stamp.size = g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_STANDARD_SIZE);
    }
    return stamp;
}

EsFileStamp
es_file_stamp_take_as_of(GFile *file, GDateTime *time)
{
    EsFileStamp stamp = es_file_stamp_take(file);

    if (stamp.modified / G_USEC_PER_SEC > g_date_time_to_unix(time))
        stamp.modified = 0;
    return stamp;
}

gboolean
es_file_stamp_has_changed(const EsFileStamp *self, GFile *file)
{
    g_auto(EsFileStamp) now = es_file_stamp_take(file);

    return self->file && g_file_equal(self->file, file) && now.modified != 0 &&
           (now.modified != self->modified || now.size != self->size);
}
