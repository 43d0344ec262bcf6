#include "es-test-bench.h"
#include "viewmodel/job/es-exporter.h"
#include "viewmodel/job/es-importer.h"

#define METRIC                                                                                     \
    "<LandXML><Units><Metric linearUnit='meter'/></Units><CgPoints>"                               \
    "<CgPoint name='CP'>3048 304.8</CgPoint></CgPoints></LandXML>"

static void
remove_cb(gpointer data)
{
    g_autoptr(GFile) file = data;
    g_autoptr(GFile) folder = g_file_get_parent(file);

    g_file_delete(file, NULL, NULL);
    g_file_delete(folder, NULL, NULL);
}

static GFile *
new_file(const char *name, const char *contents)
{
    g_autofree char *folder = g_dir_make_tmp("easement-test-XXXXXX", NULL);
    GFile *file = g_file_new_build_filename(folder, name, NULL);

    g_test_queue_destroy(remove_cb, g_object_ref(file));
    g_assert_true(g_file_set_contents(g_file_peek_path(file), contents, -1, NULL));
    return file;
}

static EsImporter *
start(EsDocument *document, const char *name, const char *contents)
{
    g_autoptr(GFile) file = new_file(name, contents);

    return es_importer_new(document, file);
}

static EsImportStage
wait_for(EsImporter *importer)
{
    es_test_wait_until(es_importer_get_stage(importer) != ES_IMPORT_READING);
    return es_importer_get_stage(importer);
}

static void
test_point_file(Bench *b, gconstpointer data)
{
    g_autoptr(EsImporter) importer =
        start(b->document, "a.csv", "10,100,200,5,IP\n11,300,400,6,IP\n");

    es_importer_set_columns(importer, "PNZD");
    g_assert_nonnull(es_importer_get_refusal(importer));
    es_importer_set_columns(importer, "penzd");
    g_assert_null(es_importer_get_refusal(importer));
    es_importer_read(importer);
    g_assert_cmpint(wait_for(importer), ==, ES_IMPORT_REVIEWING);
    g_assert_false(es_importer_needs_review(importer));

    es_importer_go_back(importer);
    es_importer_set_unit(importer, ES_UNIT_METRE);
    es_importer_read(importer);
    wait_for(importer);
    g_assert_true(es_importer_needs_review(importer));
    g_assert_true(job_of(b) == b->start);

    g_assert_true(es_importer_accept(importer));
    g_assert_cmpfloat_with_epsilon(point_of(job_of(b), "11")->at.y, 400 / 0.3048, 1e-9);
    g_assert_cmpuint(undo_all(b), ==, 1);
}

static void
test_units(Bench *b, gconstpointer data)
{
    g_autoptr(EsJob) empty = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsDocument) blank = es_document_new(empty);
    g_autoptr(EsImporter) converting = start(b->document, "a.xml", METRIC);
    g_autoptr(EsImporter) adopting = start(blank, "b.xml", METRIC);

    wait_for(converting);
    g_assert_true(es_importer_get_review(converting)->converts);
    g_assert_true(es_importer_accept(converting));
    g_assert_cmpfloat_with_epsilon(point_of(job_of(b), "CP")->at.y, 10000, 1e-9);

    wait_for(adopting);
    g_assert_false(es_importer_get_review(adopting)->converts);
    g_assert_true(es_importer_accept(adopting));
    g_assert_cmpint(es_document_get_style(blank)->unit, ==, ES_UNIT_METRE);
    g_assert_cmpfloat(es_point_set_get(es_job_get_points(es_document_get_job(blank)), 0)->at.y, ==,
                      3048);
}

static void
test_nothing_changes(Bench *b, gconstpointer data)
{
    g_autoptr(EsImporter) empty = start(b->document, "empty.csv", "");
    g_autoptr(EsImporter) cancelled = start(b->document, "a.xml", METRIC);
    g_autoptr(EsImporter) overtaken = start(b->document, "b.xml", METRIC);

    es_importer_cancel(cancelled);
    g_assert_cmpint(wait_for(cancelled), ==, ES_IMPORT_REFUSED);
    g_assert_cmpint(wait_for(empty), ==, ES_IMPORT_REFUSED);
    assert_mentions(es_importer_get_refusal(empty), "empty.csv");

    wait_for(overtaken);
    add_corner(b, NULL);
    g_assert_false(es_importer_accept(overtaken));
    g_assert_cmpuint(undo_all(b), ==, 1);
}

static void
test_export_selection(Bench *b, gconstpointer data)
{
    g_autoptr(GFile) file = new_file("out.xml", "");
    g_autoptr(EsTask) task = es_task_new();

    es_job_focus_set_item(b->focus, ES_ITEM_POINT, "3");

    g_autoptr(EsExporter) exporter = es_exporter_new(job_of(b), es_job_focus_get(b->focus));
    es_exporter_set_whole_job(exporter, FALSE);
    es_exporter_tick(exporter, 2, TRUE);
    es_exporter_set_file(exporter, file);
    g_assert_true(es_exporter_write(task, exporter, NULL));

    g_autoptr(EsImport) back = es_import_read(file, &(EsImportOptions){ ES_UNIT_FOOT }, NULL, NULL);
    g_assert_cmpuint(es_job_count(back->job, ES_ITEM_POINT), ==, 1);
    g_assert_true(es_job_has(back->job, ES_ITEM_POINT, "3"));
    g_assert_true(es_job_has(back->job, ES_ITEM_ALIGNMENT, "Main"));
    g_assert_cmpuint(es_job_count(back->job, ES_ITEM_PARCEL), ==, 0);

    es_exporter_set_format(exporter, ES_FORMAT_POINTS);
    es_exporter_tick(exporter, 0, FALSE);
    g_assert_false(es_exporter_is_ready(exporter));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    bench_add("/importer/point-file", test_point_file);
    bench_add("/importer/units", test_units);
    bench_add("/importer/nothing-changes", test_nothing_changes);
    bench_add("/exporter/selection", test_export_selection);
    return g_test_run();
}
