/* Waiting for a condition, never for a time, so that a loaded machine only makes a test slower. */
#pragma once

#include <glib-object.h>

#define ES_TEST_PATIENCE_S 40

/* Runs the main loop until `condition` holds, and fails the test if it never does. */
#define es_test_wait_until(condition)                                                              \
    G_STMT_START                                                                                   \
    {                                                                                              \
        gint64 es_start = g_get_monotonic_time();                                                  \
        while (!(condition))                                                                       \
            es_test_turn_loop(es_start, G_STRLOC ": " #condition);                                 \
    }                                                                                              \
    G_STMT_END

static inline void
es_test_turn_loop(gint64 start, const char *awaited)
{
    if (g_get_monotonic_time() - start > ES_TEST_PATIENCE_S * G_USEC_PER_SEC)
        g_error("Gave up waiting at %s", awaited);
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(2000);
}

/* Drops a reference, and waits for the object to be finalized. */
static inline void
es_test_finalize(gpointer object)
{
    gpointer alive = object;

    g_object_add_weak_pointer(object, &alive);
    g_object_unref(object);
    es_test_wait_until(alive == NULL);
}
