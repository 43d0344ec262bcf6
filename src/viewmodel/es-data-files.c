#include "viewmodel/es-data-files.h"

#include "config.h"
#include "formats/job/es-job-file.h"

#include <glib/gi18n.h>

/* How far below the top of the build folder a program or a test can be. */
#define DEEPEST_PROGRAM 4

char *
es_data_find_uninstalled(void)
{
    g_autofree char *path = g_file_read_link("/proc/self/exe", NULL);

    for (int level = 0; path && strrchr(path, '/') && level < DEEPEST_PROGRAM; level++) {
        g_autofree char *schemas = NULL;

        *strrchr(path, '/') = '\0';
        schemas = g_strconcat(path, "/data/gschemas.compiled", NULL);
        if (g_file_test(schemas, G_FILE_TEST_EXISTS))
            return g_path_get_dirname(schemas);
    }
    return NULL;
}

static GFile *
find_examples(void)
{
    g_autofree char *uninstalled = es_data_find_uninstalled();

    return g_file_new_build_filename(uninstalled ? uninstalled : ES_DATA_DIR, "examples", NULL);
}

static int
compare_files_cb(gconstpointer a, gconstpointer b)
{
    return strcmp(g_file_peek_path(*(GFile *const *) a), g_file_peek_path(*(GFile *const *) b));
}

GPtrArray *
es_data_list_examples(void)
{
    g_autoptr(GFile) folder = find_examples();
    g_autoptr(GDir) dir = g_dir_open(g_file_peek_path(folder), 0, NULL);
    GPtrArray *files = g_ptr_array_new_with_free_func(g_object_unref);
    const char *name;

    while (dir && (name = g_dir_read_name(dir)))
        if (g_str_has_suffix(name, ES_JOB_FILE_EXTENSION))
            g_ptr_array_add(files, g_file_get_child(folder, name));
    g_ptr_array_sort(files, compare_files_cb);
    return files;
}

gboolean
es_data_is_example(GFile *file)
{
    g_autoptr(GFile) folder = find_examples();

    return g_file_has_parent(file, folder);
}

char *
es_data_name_example(GFile *file)
{
    static const char *const names[][2] = {
        { "cul-de-sac", N_("Cul de sac") },
        { "highway", N_("Highway") },
        /* Translators: land that is taken for a road's right of way. */
        { "taking", N_("Taking") },
    };
    g_autofree char *stem = es_file_stem(file);

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        if (g_str_equal(stem, names[i][0]))
            return g_strdup(_(names[i][1]));
    return g_steal_pointer(&stem);
}

char *
es_file_stem(GFile *file)
{
    char *name = es_file_display_name(file);
    char *dot = strrchr(name, '.');

    if (dot && dot != name)
        *dot = '\0';
    return name;
}

gboolean
es_file_has_format(GFile *file, EsFormat format)
{
    g_autofree char *name = es_file_display_name(file);
    g_autoptr(EsImport) preview = NULL;

    if (g_str_has_suffix(name, ES_JOB_FILE_EXTENSION))
        return format == ES_FORMAT_JOB;
    preview = es_import_preview(file, &(EsImportOptions){ 0 }, NULL);
    return preview && preview->format == format;
}
