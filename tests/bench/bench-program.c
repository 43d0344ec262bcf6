/* Times the program on a job of 100,000 points along a highway of 1,001 elements, in the real
 * window with the software renderer. It exits with 1 for a wrong answer, but not for a missed
 * target.
 *
 * usage: bench-program [PART...]
 */
#include "../viewmodel/es-test-home.h"
#include "es-race.h"
#include "es-trials.h"

static const struct {
    const char *name;
    void (*run)(EsStage *stage);
} staged[] = {
    { "frames", es_trial_frames }, { "typing", es_trial_typing }, { "sheets", es_trial_sheets },
    { "table", es_trial_table },   { "files", es_trial_files },   { "memory", es_trial_memory },
    { "book", es_trial_book },
};

static gboolean
is_wanted(char **parts, const char *name)
{
    return parts[0] == NULL || g_strv_contains((const char *const *) parts, name);
}

/* The kernel has a program of its own. */
static void
check_parts(char **parts)
{
    static const char *const known[] = { "kernel", "cli",   "start",  "frames", "typing", "sheets",
                                         "table",  "files", "memory", "book",   NULL };
    g_autofree char *list = g_strjoinv(", ", (char **) known);

    for (; *parts; parts++) {
        if (!g_strv_contains(known, *parts)) {
            g_printerr("There is no part \"%s\". The parts are %s.\n", *parts, list);
            exit(2);
        }
    }
}

int
main(int argc, char **argv)
{
    EsStage *stage = NULL;

    if (argc == 2 &&
        (g_str_equal(argv[1], ES_START_EMPTY) || g_str_equal(argv[1], ES_START_EASEMENT)))
        es_trial_start_once(argv[1]);

    check_parts(argv + 1);
    es_test_display_init(&argc, &argv);
    g_print("\nThe program's times are the processor's, with those on the wall beside them.\n");
    if (is_wanted(argv + 1, "cli"))
        es_trial_stationing(ES_CLI);
    if (is_wanted(argv + 1, "start"))
        es_trial_start();
    for (guint i = 0; i < G_N_ELEMENTS(staged); i++) {
        if (!is_wanted(argv + 1, staged[i].name))
            continue;
        stage = stage ? stage : es_stage_new();
        staged[i].run(stage);
    }
    g_clear_pointer(&stage, es_stage_free);
    es_test_remove_folder(g_get_user_state_dir());
    return es_race_answers_were_right() ? 0 : 1;
}
