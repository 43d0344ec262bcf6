/* Import and export in real dialogs. */
#include "es-test-display.h"
#include "es-test-ground.h"
#include "widgets/es-entry-row.h"
#include "widgets/job/es-export-dialog.h"
#include "widgets/job/es-import-dialog.h"

typedef struct {
    EsJob *job;
    EsDocument *document;
    GtkWindow *window;
    GtkWindow *dialog; /* weak */
} Fixture;

static void
set_up(Fixture *f, gconstpointer data)
{
    f->job = es_test_job_new(es_vec(0, 0));
    f->document = es_document_new(f->job);
    f->window = es_test_show(gtk_label_new(NULL));
}

static void
tear_down(Fixture *f, gconstpointer data)
{
    es_test_wait_until(f->dialog == NULL);
    es_test_close(f->window);
    es_test_finalize(f->document);
    es_job_unref(f->job);
}

static void
import(Fixture *f, const char *name, const char *contents)
{
    g_autofree char *path = es_test_path(name);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    g_assert_true(g_file_set_contents(path, contents, -1, NULL));
    es_import_dialog_present(f->window, f->document, file);
    g_set_weak_pointer(&f->dialog, es_test_wait_for_dialog(f->window));
}

static gpointer
wait_for(Fixture *f, GType type, const char *text)
{
    es_test_wait_until(es_test_find(f->dialog, type, text) != NULL);
    es_test_wait_for_frame(GTK_WIDGET(f->dialog));
    return es_test_find(f->dialog, type, text);
}

static void
test_point_file(Fixture *f, gconstpointer data)
{
    import(f, "crew.csv", "10,4100.5,5300.25,99,IP\n11,41x0,5300,98,IP\n12,4120,5310,97,Hub\n");
    gtk_widget_grab_focus(wait_for(f, ES_TYPE_ENTRY_ROW, NULL));
    es_test_type("penzd");
    wait_for(f, GTK_TYPE_LABEL, "northing 5300.2500 and easting 4100.5000");
    es_test_picture(f->dialog, "import-preview");

    es_test_click(wait_for(f, GTK_TYPE_BUTTON, "Import"));
    wait_for(f, GTK_TYPE_LABEL, "ine 2");
    es_test_picture(f->dialog, "import-review");
    g_assert_true(es_document_get_job(f->document) == f->job);

    es_test_keys("Return");
    es_test_wait_until(f->dialog == NULL);
    g_assert_cmpfloat(
        es_point_set_lookup(es_job_get_points(es_document_get_job(f->document)), "12")->at.y, ==,
        5310);
    es_document_undo(f->document);
    g_assert_true(es_document_get_job(f->document) == f->job);
}

static void
test_other_unit(Fixture *f, gconstpointer data)
{
    import(f, "control.xml",
           "<LandXML><Units><Imperial linearUnit='USSurveyFoot'/></Units><CgPoints>"
           "<CgPoint name='CP'>13700000 2100000</CgPoint></CgPoints></LandXML>");
    /* The two feet differ by two parts in a million. */
    wait_for(f, GTK_TYPE_LABEL, "13700027.4");
    wait_for(f, GTK_TYPE_BUTTON, "Convert");
    es_test_picture(f->dialog, "import-unit");
    es_test_keys("Return");
    es_test_wait_until(f->dialog == NULL);
    g_assert_true(es_document_get_job(f->document) == f->job);
}

static void
test_nothing_to_review(Fixture *f, gconstpointer data)
{
    g_autofree char *path = es_test_path("clean.xml");
    g_autoptr(GFile) file = g_file_new_for_path(path);

    g_assert_true(
        g_file_set_contents(path,
                            "<LandXML><Units><Imperial linearUnit='foot'/></Units><CgPoints>"
                            "<CgPoint name='CP'>10 20</CgPoint></CgPoints></LandXML>",
                            -1, NULL));
    g_set_weak_pointer(&f->dialog,
                       GTK_WINDOW(es_import_dialog_present(f->window, f->document, file)));
    es_test_wait_until(es_job_has(es_document_get_job(f->document), ES_ITEM_POINT, "CP"));
}

static void
test_refusal(Fixture *f, gconstpointer data)
{
    import(f, "cut.xml", "<LandXML><CgPoints><CgPoint name='A'>1 2</CgPo");
    wait_for(f, GTK_TYPE_LABEL, "Nothing Was Imported");
    es_test_picture(f->dialog, "import-refused");
    es_test_keys("Escape");
    g_assert_true(es_document_get_job(f->document) == f->job);
}

static void
test_export(Fixture *f, gconstpointer data)
{
    g_autofree char *path = es_test_path("out.csv");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *written = NULL;

    es_export_dialog_present(GTK_WIDGET(f->window), f->job, "out", NULL);
    g_set_weak_pointer(&f->dialog, es_test_wait_for_dialog(f->window));
    adw_combo_row_set_selected(wait_for(f, ADW_TYPE_COMBO_ROW, "Format"), 2);
    adw_combo_row_set_selected(wait_for(f, ADW_TYPE_COMBO_ROW, "What"), 1);
    g_assert_false(gtk_widget_get_sensitive(wait_for(f, GTK_TYPE_BUTTON, "Export")));
    es_test_click(wait_for(f, GTK_TYPE_LABEL, "All points"));
    es_test_click(wait_for(f, GTK_TYPE_LABEL, "Alignment Main"));
    gtk_widget_grab_focus(wait_for(f, ES_TYPE_ENTRY_ROW, NULL));
    es_test_type("ENP");
    wait_for(f, GTK_TYPE_ENTRY, "ENP");
    es_test_picture(f->dialog, "export");

    es_export_dialog_write(ES_EXPORT_DIALOG(f->dialog), file);
    wait_for(f, GTK_TYPE_LABEL, "Warning");
    es_test_picture(f->dialog, "export-report");
    g_assert_true(g_file_get_contents(path, &written, NULL, NULL));
    g_assert_true(g_regex_match_simple("^\\W*4200\\.0+,5200\\.0+,1\\s", written, 0, 0));
    es_test_keys("Escape");
}

static void
test_export_of_a_sheet(Fixture *f, gconstpointer data)
{
    es_export_dialog_present_points(GTK_WIDGET(f->window), f->job, "out");
    g_set_weak_pointer(&f->dialog, es_test_wait_for_dialog(f->window));
    g_assert_true(wait_for(f, GTK_TYPE_BUTTON, "Export") == gtk_window_get_focus(f->dialog));
    g_assert_null(es_test_find(f->dialog, GTK_TYPE_LABEL, "whole job"));
    es_test_keys("Escape");
}

int
main(int argc, char **argv)
{
    es_test_display_init(&argc, &argv);
    g_test_add("/import/point-file", Fixture, NULL, set_up, test_point_file, tear_down);
    g_test_add("/import/other-unit", Fixture, NULL, set_up, test_other_unit, tear_down);
    g_test_add("/import/nothing-to-review", Fixture, NULL, set_up, test_nothing_to_review,
               tear_down);
    g_test_add("/import/refusal", Fixture, NULL, set_up, test_refusal, tear_down);
    g_test_add("/export/selection", Fixture, NULL, set_up, test_export, tear_down);
    g_test_add("/export/sheet", Fixture, NULL, set_up, test_export_of_a_sheet, tear_down);
    return es_test_display_run();
}
