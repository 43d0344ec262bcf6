#include "es-race.h"

#include <math.h>
#include <time.h>

static gboolean any_wrong;

static double
now(const EsRunner *runner)
{
    struct timespec time;

    clock_gettime(runner->by_wall_clock ? CLOCK_MONOTONIC : CLOCK_THREAD_CPUTIME_ID, &time);
    return (double) time.tv_sec * 1e9 + (double) time.tv_nsec;
}

static void
take_turn(EsRunner *runner)
{
    for (int lap = 0; lap < ES_RACE_LAPS; lap++) {
        double start = now(runner);

        runner->run(runner->data, lap);
        runner->ns = fmin(runner->ns, (now(runner) - start) / (double) runner->operations);
    }
}

void
es_race_run(EsRunner *runners, guint count, guint turns)
{
    for (guint i = 0; i < count; i++)
        runners[i].ns = NAN;
    for (guint turn = 0; turn < turns * count; turn++) {
        if (runners[turn % count].run != NULL)
            take_turn(&runners[turn % count]);
    }
}

void
es_race_print_time(const char *name, double ns)
{
    if (!isnan(ns))
        g_print("  %-46s %10.1f ns %14.0f a second\n", name, ns, 1e9 / ns);
}

void
es_race_print_ratio(const char *name, double ratio, gboolean at_least, double target)
{
    if (!isnan(ratio))
        g_print("  %-46s %10.2f x    target %s %g: %s\n", name, ratio,
                at_least ? "at least" : "at most", target,
                (at_least ? ratio >= target : ratio <= target) ? "met" : "MISSED");
}

void
es_race_check(const char *name, double error, double limit)
{
    gboolean right = error <= limit;

    any_wrong |= !right;
    g_print("  %-46s %10.2g      limit %g: %s\n", name, error, limit, right ? "right" : "WRONG");
}

gboolean
es_race_answers_were_right(void)
{
    return !any_wrong;
}
