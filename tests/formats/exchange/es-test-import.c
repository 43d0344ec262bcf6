#include "es-test-import.h"

static EsImport *
parse(const char *text, gssize size, const char *columns, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, size < 0 ? strlen(text) : (gsize) size);

    return es_import_parse(bytes, "crew", &(EsImportOptions){ .columns = columns }, NULL, error);
}

EsImport *
es_test_import(const char *text, gssize size, const char *columns)
{
    g_autoptr(GError) error = NULL;
    EsImport *import = parse(text, size, columns, &error);

    g_assert_no_error(error);
    return import;
}

static void
assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        g_error("“%s” is not in “%s”", part, text);
}

void
es_test_assert_refused(const char *text, gssize size, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(EsImport) import = parse(text, size, NULL, &error);

    g_assert_null(import);
    assert_contains(error->message, "“crew”");
    assert_contains(error->message, cause);
}

void
es_test_assert_warnings(const EsReport *report, const char *parts)
{
    g_auto(GStrv) expected = g_strsplit(parts ? parts : "", "|", -1);
    guint count = g_strv_length(expected);

    for (guint i = 0; i < report->warnings->len; i++)
        assert_contains(report->warnings->pdata[i], i < count ? expected[i] : "no more warnings");
    g_assert_cmpuint(report->warnings->len, ==, count);
}

char *
es_test_list_points(const EsJob *job)
{
    GString *list = g_string_new(NULL);

    for (guint i = 0; i < es_job_count(job, ES_ITEM_POINT); i++) {
        const EsPoint *point = es_point_set_get(es_job_get_points(job), i);

        g_string_append_printf(list, "%s%s %.12g %.12g %.12g %s", i > 0 ? "|" : "", point->name,
                               point->at.y, point->at.x, point->elevation,
                               point->description ? point->description : "-");
    }
    return g_string_free(list, FALSE);
}
