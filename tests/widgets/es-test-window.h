/* The program's own window, for a test whose main() sets `application`. */
#pragma once

#include "es-test-display.h"
#include "widgets/es-application.h"
#include "widgets/es-task-runner.h"
#include "widgets/es-window.h"

static GApplication *application;
static GtkWindow *window;

static inline void
open_window(void)
{
    g_application_activate(application);
    window = gtk_application_get_windows(GTK_APPLICATION(application))->data;
    es_test_present(window);
}

static inline EsDocument *
get_document(void)
{
    return es_window_get_document(ES_WINDOW(window));
}

static inline void
close_window(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    EsDocument *document = g_object_ref(get_document());

    es_test_wait_until(!es_task_is_running(GTK_WIDGET(window)));
    es_document_replace(document, job, NULL, NULL, TRUE);
    es_test_close(window);
    es_test_finalize(document);
}

static inline gpointer
find(GType type, const char *text)
{
    es_test_wait_until(es_test_find(window, type, text));
    return es_test_find(window, type, text);
}
