#include "es-test-import.h"

#include <glib/gstdio.h>

#define CLEAN "1,1000.25,-2000.5,10.125,1/2\" IP\nBM 2,1001.75,2002.5,11.5,café\n"
#define POINTS "1 1000.25 -2000.5 10.125 1/2\" IP|BM 2 1001.75 2002.5 11.5 café"

static void
assert_points(const char *text, gssize size, const char *columns, const char *points,
              const char *warnings)
{
    g_autoptr(EsImport) import = es_test_import(text, size, columns);
    g_autofree char *list = es_test_list_points(import->job);

    g_assert_cmpstr(list, ==, points);
    es_test_assert_warnings(import->report, warnings);
}

static void
test_same_as_clean(void)
{
    static const char *const files[] = {
        CLEAN,
        "\ufeffPoint,Northing,Easting,Elevation,Description\r\n" CLEAN "\x1a",
        "Elm Street, job 26\nDate,2026,12\n\nPt No.,North (ft),East (ft),Elev,Code\n,,,,\n" CLEAN,
        "Elm Street topo\n\n" CLEAN "\n   \n# checked\n",
        "P,N,E,Z,D\n,ft,ft,ft,\n" CLEAN "P,N,E,Z,D\n",
        "Desc,Easting,Sigma,Northing,Name,Z\n1/2\" IP,-2000.5,9,1000.25,1,10.125\n"
        "café,2002.5,9,1001.75,BM 2,11.5",
        "sep=;\n1;1000,25;-2000,5;10,125;1/2\" IP\rBM 2;1.001,75;2 002,5;11,5;café\r",
        "1\t1000.25\t-2000.5\t10.125\t1/2\" IP\nBM 2\t1001.75\t2002.5\t11.5\tcafé\t\n",
        "Survey 12 2026\n  1  1000.25 -2000.5\t10.125 1/2\" IP \nBM 2 1001.75 2002.5 11.5 café\n",
        "Point Number Northing (ft) Easting (ft) Elev Desc\n1 1000,25 -2000,5 10,125 1/2\" IP\n"
        "\"BM 2\" 1001,75 2002,5 11,5 café \"\"\n",
        "\"1\", \"1,000.25\" ,\"-2000.5\",\"10.125\",\"1/2\"\" IP\"\nBM 2, 1001.75, 2002.5, 11.5, "
        "café,",
        "1,1000.25,-2000.5,10.125,\"1/2\" IP\"\nBM 2,1001.75,2002.5,11.5,caf\xe9\n",
        ",1,1000.25,-2000.5,10.125,1/2\" IP\n,BM 2,1001.75,2002.5,11.5,café\n",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(files); i++)
        assert_points(files[i], -1, NULL, POINTS, NULL);
}

static void
test_utf16(void)
{
    static const char *const encodings[] = { "UTF-16LE", "UTF-16BE" };

    for (int i = 0; i < 4; i++) {
        gsize size;
        g_autofree char *text = g_convert(i < 2 ? CLEAN : "\ufeff" CLEAN, -1, encodings[i % 2],
                                          "UTF-8", NULL, &size, NULL);

        assert_points(text, (gssize) size, NULL, POINTS, NULL);
    }
}

static void
test_padding_of_zero_bytes(void)
{
    static const char text[] =
        "1,1000.25,-2000.5,10.125,1/2\" IP\0\nBM 2,1001.75,2002.5,11.5,café\n\0";

    assert_points(text, sizeof text, NULL, POINTS, NULL);
}

static void
test_untidy_rows(void)
{
    static const struct {
        const char *text;
        const char *columns;
        const char *points;
        const char *warnings;
    } cases[] = {
        { "A,2,3,4,\"x;5;6;7\"", NULL, "A 2 3 4 x;5;6;7" },
        { "1,2,3,4,x", "PENZD", "1 3 2 4 x" },
        { "2,3,x,y", "EN-D", "1 3 2 nan y" },
        { "1,2,3,4,IP, bent,old\n2,5,6,,\n3,7,8,EP\n", NULL,
          "1 2 3 4 IP, bent,old|2 5 6 nan -|3 7 8 nan EP" },
        { "1,2,3\n1,4,5\n1,6,7\n", NULL, "1 2 3 nan -|1_2 4 5 nan -|1_3 6 7 nan -",
          "Line 2: there is already|Line 3" },
        { "1,2,3\n,4,5\n", NULL, "1 2 3 nan -|unnamed 4 5 nan -", "Line 2: the point has no name" },
        { "1,1O0.5,3.5\n\n2,4,5\n3,6\n4,1e300,1\n5,nan,1\n", NULL, "2 4 5 nan -",
          "Line 1 was left out. The northing “1O0.5”|Line 4 was left out. It has no easting|"
          "Line 5 was left out. The coordinate 1e300 is too large|Line 6" },
        { "1,2,3,4x,a\n", NULL, "1 2 3 nan a", "“4x” is not an elevation" },
        { "1;2,5;3,5;4,5\n2;1.234;5,5;1,5\n", NULL, "1 2.5 3.5 4.5 -", "two ways" },
        { "A\t1.25\t2.25\t3.25\t\nB 7 4.25\t5.25\t6.25\t\nC\t1.25\t2.25\t3.25\t\n", NULL,
          "A 1.25 2.25 3.25 -|B 7 4.25 5.25 6.25 -|C 1.25 2.25 3.25 -", "Line 2: only a space" },
        { "1,1.25,2.25,3.25,a\n2,4.25,5.25", NULL, "1 1.25 2.25 3.25 a|2 4.25 5.25 nan -",
          "Line 2 is shorter" },
        { "1,1.25,2.25,3.25,a\n2,4,5\n", NULL, "1 1.25 2.25 3.25 a|2 4 5 nan -" },
        { "1,1.25,2.25\nEND", NULL, "1 1.25 2.25 nan -", "Line 2 was left out" },
        { "1,1.25,2.25\n# 2,4", NULL, "1 1.25 2.25 nan -" },
        { "1,2,3,4,\"A\n2,5,6,7,2\" IP\n", NULL, "1 2 3 4 \"A|2 5 6 7 2\" IP" },
        { "1,2,3,4,\"A\n2,5,6,7,2\"\n", NULL, "1 2 3 4 A\n2,5,6,7,2", "Lines 1 to 2 are one row" },
        { "1,2,3,4,\"a\nb\"\n2,x,6\n", NULL, "1 2 3 4 a\nb", "Line 3 was left out" },
        { "id,X,Y\n1,2,3\n", NULL, "1 3 2 nan -", "X was read as the easting" },
        { "100.5,200.5,3.5\n", NULL, "1 100.5 200.5 3.5 -", "no names" },
        { "1,100,25,200,75,3,5\n", NULL, "1 100 25 200 75,3,5", "decimal commas" },
        { "1,2,3\n2,4,5\nTotal,6,8\n", NULL, "1 2 3 nan -|2 4 5 nan -", "Line 3 was left out" },
        { "1,2,3,4,\xc1\xe5\xf0\xe5\n", NULL, "1 2 3 4 Áåðå", "another code page" },
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_points(cases[i].text, -1, cases[i].columns, cases[i].points, cases[i].warnings);
}

static void
test_refusals(void)
{
    static const char zip[] = "PK\3\4\24\0\6\0\10\0\0\0!\0";

    es_test_assert_refused("", 0, "empty");
    es_test_assert_refused("\ufeff \r\n", -1, "empty");
    es_test_assert_refused(zip, sizeof zip, "binary");
    es_test_assert_refused("Dear all,\nthe stakes are in.\n", -1, "not a job, LandXML or a point");
    es_test_assert_refused("  0\nSECTION\n  2\nHEADER\n", -1, "DXF");
    es_test_assert_refused("// job\n{\"format\": \"easement-job\"}", -1, "not JSON where it reads");
    es_test_assert_refused("P,N,E\n", -1, "no points");
    es_test_assert_refused("Name,Lat,Lon\n1,33.4,-112.1\n", -1, "latitude");
    es_test_assert_refused("Name,Northing,Elev\n1,33.4,12.1\n", -1, "line 1");
}

/* Wherever a number could have lost a digit, the file is refused. */
static void
test_cut_off(void)
{
    static const char *const rows[] = { "17,1000.250,-2000.125,10.50,",
                                        "17 1000.250 -2000.125 10.50 ",
                                        "17;1000,250;-2000,125;10,50;", "17,1000.250,-2000.125" };

    es_test_assert_refused("1,1.25,2.25,3.25,a\n2,4.25,5.", -1, "middle of line 2");
    es_test_assert_refused("1,1.25,2.25,3.25,a\r2,4.25", -1, "middle of line 2");
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        gboolean described = !g_ascii_isdigit(rows[i][strlen(rows[i]) - 1]);
        g_autoptr(EsImport) whole = NULL;
        gsize start = 0;

        for (int line = 1; line <= 2000; line++) {
            start = text->len;
            g_string_append_printf(text, "%d%s%s\r\n", line, rows[i],
                                   described ? "\"IP, bent\"" : "");
        }
        for (gsize size = start + 1; size < text->len - 2; size++) {
            /* With all its numbers and its last separator, a row only lacks a description. */
            if (size != start + 4 + strlen(rows[i]))
                es_test_assert_refused(text->str, (gssize) size, "middle of line 2000");
        }
        whole = es_test_import(text->str, (gssize) text->len - 2, NULL);
        es_test_assert_warnings(whole->report, NULL);
        g_assert_cmpuint(es_point_set_get_count(es_job_get_points(whole->job)), ==, 2000);
    }
}

static void
test_cut_among_uneven_numbers(void)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(EsImport) import = NULL;

    for (int line = 1; line <= 40; line++)
        g_string_append_printf(text, "%d,1000.5,%s\n", line, line % 2 ? "2000" : "2000.125");
    import = es_test_import(text->str, (gssize) text->len - 3, NULL);
    es_test_assert_warnings(import->report, "Line 40 is shorter");
}

static void
test_preview(void)
{
    g_autoptr(GString) text = g_string_new("Topo\nPoint,North,East\n");
    g_autofree char *folder = g_dir_make_tmp("easement-XXXXXX", NULL);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, "topo.txt", NULL);
    g_autoptr(EsImport) by_header = NULL;
    g_autoptr(EsImport) chosen = NULL;

    for (int i = 1; i <= 10000; i++)
        g_string_append_printf(text, "%d,10,20\n", i);
    g_assert_true(g_file_set_contents(g_file_peek_path(file), text->str, -1, NULL));
    by_header = es_import_preview(file, &(EsImportOptions){ 0 }, NULL);
    chosen = es_import_preview(file, &(EsImportOptions){ .columns = "PEN" }, NULL);
    g_file_delete(file, NULL, NULL);
    g_rmdir(folder);

    g_assert_true(by_header->has_header && by_header->format == ES_FORMAT_POINTS);
    g_assert_cmpstr(by_header->columns, ==, "PNE");
    g_assert_cmpuint(by_header->rows->len, <=, ES_PREVIEW_ROWS);
    g_assert_cmpstr(((GStrv) by_header->rows->pdata[0])[1], ==, "North");
    g_assert_cmpfloat(es_point_set_get(es_job_get_points(by_header->job), 0)->at.y, ==, 10);
    g_assert_cmpfloat(es_point_set_get(es_job_get_points(chosen->job), 0)->at.y, ==, 20);
}

static void
test_warnings_are_capped(void)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(EsImport) import = NULL;

    for (int i = 0; i < ES_REPORT_LIMIT + 8; i++)
        g_string_append(text, "A,1,2\n");
    import = es_test_import(text->str, -1, NULL);
    g_assert_cmpuint(es_job_count(import->job, ES_ITEM_POINT), ==, ES_REPORT_LIMIT + 8);
    g_assert_cmpuint(import->report->warnings->len, ==, ES_REPORT_LIMIT + 1);
    g_assert_cmpstr(import->report->warnings->pdata[ES_REPORT_LIMIT], ==,
                    "There are 7 more warnings.");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/point-files/same-as-clean", test_same_as_clean);
    g_test_add_func("/point-files/utf-16", test_utf16);
    g_test_add_func("/point-files/zero-bytes", test_padding_of_zero_bytes);
    g_test_add_func("/point-files/untidy-rows", test_untidy_rows);
    g_test_add_func("/point-files/refusals", test_refusals);
    g_test_add_func("/point-files/cut-off", test_cut_off);
    g_test_add_func("/point-files/uneven-cut", test_cut_among_uneven_numbers);
    g_test_add_func("/point-files/preview", test_preview);
    g_test_add_func("/point-files/warnings-are-capped", test_warnings_are_capped);
    return g_test_run();
}
