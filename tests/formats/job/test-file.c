#include "es-test-fixture.h"

#include <glib/gstdio.h>
#include <linux/capability.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

/* A folder with one file in it, which says "old". */
typedef struct {
    char *folder;
    char *path;
    GFile *file;
    EsJob *job;
    GError *error;
} Fixture;

static void
set_up(Fixture *self, gconstpointer data)
{
    self->folder = g_dir_make_tmp(NULL, NULL);
    self->path = g_build_filename(self->folder, "a.easement", NULL);
    self->file = g_file_new_for_path(self->path);
    self->job = load_fixture();
    g_assert_true(g_file_set_contents(self->path, "old", -1, NULL));
}

/* Removing the folder shows that nothing was left behind in it. */
static void
tear_down(Fixture *self, gconstpointer data)
{
    g_assert_cmpint(g_unlink(self->path), ==, 0);
    g_assert_cmpint(g_rmdir(self->folder), ==, 0);
    g_free(self->folder);
    g_free(self->path);
    g_object_unref(self->file);
    es_job_unref(self->job);
    g_clear_error(&self->error);
}

static void
assert_contents(const Fixture *self, const char *expected)
{
    g_autoptr(GBytes) bytes = es_file_read(self->file, 100000, NULL, NULL);

    g_assert_cmpstr(g_bytes_get_data(bytes, NULL), ==, expected);
}

static void
assert_failed(const Fixture *self, const char *words)
{
    g_assert_nonnull(self->error);
    assert_mentions(self->error->message, "“a.easement”");
    assert_mentions(self->error->message, words);
    assert_contents(self, "old");
}

static void
test_full_disk(Fixture *self, gconstpointer data)
{
    struct rlimit before;

    g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &before), ==, 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 1000, before.rlim_max });
    es_job_file_save(self->job, self->file, NULL, &self->error);
    setrlimit(RLIMIT_FSIZE, &before);
    assert_failed(self, "no room for it on the disk");
}

/* Root may write anywhere, so the thread first gives up its own privileges. */
static gpointer
save_unprivileged_cb(gpointer data)
{
    Fixture *self = data;
    struct __user_cap_header_struct header = { _LINUX_CAPABILITY_VERSION_3, 0 };
    struct __user_cap_data_struct none[_LINUX_CAPABILITY_U32S_3] = { { 0 } };

    g_assert_cmpint(syscall(SYS_capset, &header, none), ==, 0);
    es_job_file_save(self->job, self->file, NULL, &self->error);
    return NULL;
}

static void
test_read_only_folder(Fixture *self, gconstpointer data)
{
    g_chmod(self->folder, 0500);
    g_thread_join(g_thread_new("save", save_unprivileged_cb, self));
    g_chmod(self->folder, 0700);
    assert_failed(self, "The folder is read-only");
}

static void
test_read_only_file(Fixture *self, gconstpointer data)
{
    g_chmod(self->path, 0444);
    g_assert_false(es_job_file_save(self->job, self->file, NULL, &self->error));
    assert_failed(self, "The file is read-only");
}

static gboolean
give_up_cb(GOutputStream *stream, gpointer data, GError **error)
{
    g_assert_true(g_output_stream_write_all(stream, "new", 3, NULL, NULL, NULL));
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, "Out of ink.");
    return FALSE;
}

static void
test_writer_fails(Fixture *self, gconstpointer data)
{
    g_assert_false(es_file_write(self->file, give_up_cb, NULL, NULL, &self->error));
    assert_failed(self, "Out of ink.");
}

static void
test_link_and_permissions(Fixture *self, gconstpointer data)
{
    g_autoptr(GFile) link = g_file_new_build_filename(self->folder, "link", NULL);
    g_autofree char *expected = read_fixture();
    GStatBuf status;

    g_chmod(self->path, 0640);
    g_assert_true(g_file_make_symbolic_link(link, "a.easement", NULL, NULL));
    g_assert_true(es_job_file_save(self->job, link, NULL, NULL));
    assert_contents(self, expected);
    g_stat(self->path, &status);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
    g_assert_true(g_file_test(g_file_peek_path(link), G_FILE_TEST_IS_SYMLINK));
    g_file_delete(link, NULL, NULL);
}

static void
assert_error_and_clear(Fixture *self, const char *words)
{
    g_assert_nonnull(self->error);
    assert_mentions(self->error->message, words);
    g_clear_error(&self->error);
}

static void
test_wrong_places(Fixture *self, gconstpointer data)
{
    g_autoptr(GFile) folder = g_file_new_for_path(self->folder);
    g_autoptr(GFile) nowhere = g_file_new_build_filename(self->folder, "no", "b.easement", NULL);
    g_autoptr(GFile) fifo = g_file_new_build_filename(self->folder, "fifo", NULL);

    mkfifo(g_file_peek_path(fifo), 0600);
    es_job_file_save(self->job, nowhere, NULL, &self->error);
    assert_error_and_clear(self, "The folder does not exist");
    es_job_file_save(self->job, folder, NULL, &self->error);
    assert_error_and_clear(self, "A folder has that name");
    es_job_file_save(self->job, fifo, NULL, &self->error);
    assert_error_and_clear(self, "not an ordinary file");
    es_job_file_load(nowhere, NULL, &self->error);
    assert_error_and_clear(self, "“b.easement” was not found");
    es_job_file_load(folder, NULL, &self->error);
    assert_error_and_clear(self, "is a folder");
    es_job_file_load(fifo, NULL, &self->error);
    assert_error_and_clear(self, "not an ordinary file");
    g_file_delete(fifo, NULL, NULL);

    g_assert_cmpint(truncate(self->path, 500000001), ==, 0);
    es_job_file_load(self->file, NULL, &self->error);
    assert_error_and_clear(self, "“a.easement” is too large");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/file/full-disk", Fixture, NULL, set_up, test_full_disk, tear_down);
    g_test_add("/file/read-only-folder", Fixture, NULL, set_up, test_read_only_folder, tear_down);
    g_test_add("/file/read-only-file", Fixture, NULL, set_up, test_read_only_file, tear_down);
    g_test_add("/file/writer-fails", Fixture, NULL, set_up, test_writer_fails, tear_down);
    g_test_add("/file/link", Fixture, NULL, set_up, test_link_and_permissions, tear_down);
    g_test_add("/file/wrong-places", Fixture, NULL, set_up, test_wrong_places, tear_down);
    return g_test_run();
}
