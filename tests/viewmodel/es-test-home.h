/* Temporary folders in place of the user's. G_TEST_OPTION_ISOLATE_DIRS would do, but it leaks. */
#pragma once

#include <ftw.h>
#include <glib.h>
#include <stdio.h>

#define ES_TEST_HOME "easement-test-"

/* Call it first. Settings stay in memory. */
static inline void
es_test_make_home(void)
{
    static const char *const names[] = { "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME",
                                         "XDG_CACHE_HOME", "XDG_RUNTIME_DIR" };
    g_autofree char *home = g_dir_make_tmp(ES_TEST_HOME "XXXXXX", NULL);

    g_assert_nonnull(home);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        g_setenv(names[i], home, TRUE);
    g_setenv("GSETTINGS_BACKEND", "memory", TRUE);
}

static inline int
es_test_remove_cb(const char *path, const struct stat *status, int flag, struct FTW *walk)
{
    return remove(path);
}

static inline void
es_test_remove_folder(const char *path)
{
    nftw(path, es_test_remove_cb, 8, FTW_DEPTH | FTW_PHYS);
}

/* g_test_run(), and then removes what es_test_make_home() made. */
static inline int
es_test_run_at_home(void)
{
    int status = g_test_run();
    g_autofree char *name = g_path_get_basename(g_get_user_state_dir());

    if (g_str_has_prefix(name, ES_TEST_HOME))
        es_test_remove_folder(g_get_user_state_dir());
    return status;
}
