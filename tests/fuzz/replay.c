/* Gives a fuzz target each of its kept inputs, as a test that needs no libFuzzer. */
#include "es-fuzz.h"

static void
replay(gconstpointer path)
{
    g_autofree char *contents = NULL;
    g_autofree uint8_t *exact = NULL;
    gsize size;

    g_assert_true(g_file_get_contents(path, &contents, &size, NULL));
    /* With no zero byte after it, so that reading past the end is seen. */
    exact = g_memdup2(contents, size);
    LLVMFuzzerTestOneInput(exact, size);
}

int
main(int argc, char **argv)
{
    g_autoptr(GDir) dir = NULL;
    g_autofree char *folder = NULL;
    const char *name;

    g_test_init(&argc, &argv, NULL);
    folder = g_test_build_filename(G_TEST_DIST, "fuzz", "inputs", TARGET, NULL);
    dir = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(dir);
    while ((name = g_dir_read_name(dir)) != NULL) {
        g_autofree char *test = g_strconcat("/fuzz/" TARGET "/", name, NULL);

        g_test_add_data_func_full(test, g_build_filename(folder, name, NULL), replay, g_free);
    }
    return g_test_run();
}
