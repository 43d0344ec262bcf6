#include "viewmodel/es-draft.h"

#include "formats/job/es-job-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define NOTE_SUFFIX ".note"
#define GROUP "Draft"

struct _EsDraft {
    GObject parent_instance;

    GFile *file;
    char *note_path;
    GFile *origin;
    char *title;
    GDateTime *time;

    GCancellable *discarded;
    GMutex writing; /* guards the files and the two below */
    int note;       /* open and locked, or -1 */
    char *note_text;
};

G_DEFINE_FINAL_TYPE(EsDraft, es_draft, G_TYPE_OBJECT)

static void
es_draft_finalize(GObject *object)
{
    EsDraft *self = ES_DRAFT(object);

    if (self->note >= 0)
        g_close(self->note, NULL);
    g_mutex_clear(&self->writing);
    g_object_unref(self->discarded);
    g_object_unref(self->file);
    g_clear_object(&self->origin);
    g_clear_pointer(&self->time, g_date_time_unref);
    g_free(self->note_path);
    g_free(self->note_text);
    g_free(self->title);
    G_OBJECT_CLASS(es_draft_parent_class)->finalize(object);
}

static void
es_draft_class_init(EsDraftClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_draft_finalize;
}

static void
es_draft_init(EsDraft *self)
{
    self->note = -1;
    self->discarded = g_cancellable_new();
    g_mutex_init(&self->writing);
}

static char *
find_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "easement", "drafts", NULL);
}

static EsDraft *
new_named(const char *name)
{
    EsDraft *self = g_object_new(ES_TYPE_DRAFT, NULL);
    g_autofree char *folder = find_folder();

    self->file = g_file_new_build_filename(folder, name, NULL);
    self->note_path = g_strconcat(g_file_peek_path(self->file), NOTE_SUFFIX, NULL);
    return self;
}

EsDraft *
es_draft_new(void)
{
    g_autofree char *id = g_uuid_string_random();
    g_autofree char *name = g_strconcat(id, ES_JOB_FILE_EXTENSION, NULL);

    return new_named(name);
}

/* FALSE, with errno set, if the note cannot be opened or another holds it. */
static gboolean
lock_note(EsDraft *self)
{
    if (self->note < 0)
        self->note = g_open(self->note_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    /* A file system with no locks is no reason to go without drafts. */
    return self->note >= 0 && (flock(self->note, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK);
}

static gboolean
read_note(EsDraft *self)
{
    g_autoptr(GKeyFile) note = g_key_file_new();
    g_autofree char *uri = NULL;
    GStatBuf status;

    if (!lock_note(self) || g_stat(g_file_peek_path(self->file), &status) != 0)
        return FALSE;
    self->time = g_date_time_new_from_unix_local(status.st_mtime);
    if (g_key_file_load_from_file(note, self->note_path, G_KEY_FILE_NONE, NULL)) {
        uri = g_key_file_get_string(note, GROUP, "Origin", NULL);
        self->origin = uri ? g_file_new_for_uri(uri) : NULL;
        self->title = g_key_file_get_string(note, GROUP, "Title", NULL);
    }
    return self->time != NULL;
}

static int
latest_first_cb(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare((*(EsDraft *const *) b)->time, (*(EsDraft *const *) a)->time);
}

GPtrArray *
es_draft_list_orphans(void)
{
    g_autofree char *folder = find_folder();
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    GPtrArray *orphans = g_ptr_array_new_with_free_func(g_object_unref);
    const char *name;

    while (dir && (name = g_dir_read_name(dir))) {
        g_autoptr(EsDraft) draft = NULL;

        if (name[0] == '.' || !g_str_has_suffix(name, ES_JOB_FILE_EXTENSION))
            continue;
        draft = new_named(name);
        if (read_note(draft))
            g_ptr_array_add(orphans, g_steal_pointer(&draft));
    }
    g_ptr_array_sort(orphans, latest_first_cb);
    return orphans;
}

/* In place, since replacing the note would lose its lock. */
static gboolean
write_note(EsDraft *self, GFile *origin, const char *title)
{
    g_autoptr(GKeyFile) note = g_key_file_new();
    g_autofree char *uri = origin ? g_file_get_uri(origin) : NULL;
    g_autofree char *text = NULL;
    gsize length;

    g_key_file_set_string(note, GROUP, "Title", title);
    if (uri)
        g_key_file_set_string(note, GROUP, "Origin", uri);
    text = g_key_file_to_data(note, &length, NULL);
    if (g_strcmp0(text, self->note_text) == 0)
        return TRUE;
    if (pwrite(self->note, text, length, 0) < 0 || ftruncate(self->note, (off_t) length) != 0)
        return FALSE;
    g_free(self->note_text);
    self->note_text = g_steal_pointer(&text);
    return TRUE;
}

gboolean
es_draft_write(EsDraft *self, const EsJob *job, GFile *origin, const char *title, GError **error)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->writing);
    g_autofree char *folder = g_path_get_dirname(self->note_path);

    if (g_cancellable_set_error_if_cancelled(self->discarded, error))
        return FALSE;
    if (g_mkdir_with_parents(folder, 0700) != 0 || !lock_note(self) ||
        !write_note(self, origin, title)) {
        int code = errno;
        g_autofree char *name = g_filename_display_name(folder);

        g_set_error(error, G_IO_ERROR, g_io_error_from_errno(code),
                    _("Nothing can be written in %s: %s."), name, g_strerror(code));
        return FALSE;
    }
    return es_job_file_save(job, self->file, &(EsProgress){ self->discarded }, error);
}

void
es_draft_discard(EsDraft *self)
{
    g_cancellable_cancel(self->discarded);
    g_mutex_lock(&self->writing);
    g_file_delete(self->file, NULL, NULL);
    g_unlink(self->note_path);
    g_mutex_unlock(&self->writing);
}

GFile *
es_draft_get_file(EsDraft *self)
{
    return self->file;
}

GFile *
es_draft_get_origin(EsDraft *self)
{
    return self->origin;
}

const char *
es_draft_get_title(EsDraft *self)
{
    return self->title;
}

GDateTime *
es_draft_get_time(EsDraft *self)
{
    return self->time;
}
