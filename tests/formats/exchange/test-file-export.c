/* Long work can be stopped halfway, and then leaves the old file whole. */
#include "es-test-import.h"
#include "formats/exchange/es-export.h"

#include <glib/gstdio.h>

static void
cancel_halfway_cb(double share, gpointer cancellable)
{
    if (share > 0.3 && share < 0.9)
        g_cancellable_cancel(cancellable);
}

static EsJob *
make_job(void)
{
    g_autoptr(EsPointSet) points = es_point_set_new();
    EsJob *job = es_job_new(ES_UNIT_METRE);

    for (int i = 0; i < 9000; i++) {
        g_autofree char *name = g_strdup_printf("%d", i);

        es_point_set_put(points, &(EsPoint){ name, { i, i % 100 }, NAN });
    }
    es_job_set_points(job, points);
    return job;
}

static void
test_cancel(gconstpointer data)
{
    EsExportOptions options = { .format = GPOINTER_TO_INT(data) };
    g_autoptr(EsJob) job = make_job();
    g_autofree char *folder = g_dir_make_tmp("easement-XXXXXX", NULL);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "out", NULL);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    EsProgress progress = { cancellable, cancel_halfway_cb, cancellable };
    g_autoptr(GError) error = NULL;
    g_autofree char *contents = NULL;

    g_assert_true(g_file_set_contents(g_file_peek_path(file), "old", -1, NULL));
    g_assert_false(es_export(job, file, &options, NULL, &progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_true(g_file_get_contents(g_file_peek_path(file), &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, "old");

    if (options.format != ES_FORMAT_DXF) {
        g_clear_error(&error);
        g_cancellable_reset(cancellable);
        g_assert_true(es_export(job, file, &options, NULL, NULL, NULL));
        g_assert_null(es_import_read(file, &(EsImportOptions){ 0 }, &progress, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
    g_file_delete(file, NULL, NULL);
    g_assert_no_errno(g_rmdir(folder));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/export/cancel/landxml", GINT_TO_POINTER(ES_FORMAT_LANDXML), test_cancel);
    g_test_add_data_func("/export/cancel/points", GINT_TO_POINTER(ES_FORMAT_POINTS), test_cancel);
    g_test_add_data_func("/export/cancel/dxf", GINT_TO_POINTER(ES_FORMAT_DXF), test_cancel);
    return g_test_run();
}
