/* format-1.easement has every key of format 1. It stands for users' files, so never change it. */
#pragma once

#include "es-test-jobs.h"
#include "formats/job/es-job-file.h"

static inline char *
read_fixture(void)
{
    char *text = NULL;

    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "formats", "job", "format-1.easement", NULL), &text, NULL,
        NULL));
    return text;
}

static inline EsJob *
parse(const char *data, gsize size, GError **error)
{
    /* A copy of just this size, so that reading past its end is caught. */
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);

    return es_job_file_parse(bytes, "a.easement", NULL, error);
}

static inline EsJob *
load_fixture(void)
{
    g_autofree char *text = read_fixture();
    g_autoptr(GError) error = NULL;
    EsJob *job = parse(text, strlen(text), &error);

    g_assert_no_error(error);
    return job;
}
