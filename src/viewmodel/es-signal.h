#pragma once

#include <glib-object.h>

/* A signal with no arguments, on the type whose class is `klass`. */
static inline guint
es_signal_new(const char *name, gpointer klass)
{
    return g_signal_new(name, G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                        G_TYPE_NONE, 0);
}

/* The same with one argument. */
static inline guint
es_signal_new_with(const char *name, gpointer klass, GType argument)
{
    return g_signal_new(name, G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                        G_TYPE_NONE, 1, argument);
}
