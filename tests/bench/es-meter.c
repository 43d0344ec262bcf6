#include "es-meter.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

static double
read_clock(clockid_t clock)
{
    struct timespec time;

    clock_gettime(clock, &time);
    return (double) time.tv_sec * 1e3 + (double) time.tv_nsec / 1e6;
}

EsTime
es_meter_read_thread(void)
{
    return (EsTime){ read_clock(CLOCK_THREAD_CPUTIME_ID), read_clock(CLOCK_MONOTONIC) };
}

EsTime
es_meter_read_process(void)
{
    return (EsTime){ read_clock(CLOCK_PROCESS_CPUTIME_ID), read_clock(CLOCK_MONOTONIC) };
}

EsTime
es_time_sub(EsTime a, EsTime b)
{
    return (EsTime){ a.cpu - b.cpu, a.wall - b.wall };
}

static int
compare_cb(const void *a, const void *b)
{
    double difference = *(const double *) a - *(const double *) b;

    return (difference > 0) - (difference < 0);
}

EsTime
es_meter_rank(const EsTime *times, guint count, guint percent)
{
    g_autofree double *cpu = g_new(double, count);
    g_autofree double *wall = g_new(double, count);
    guint rank = (count * percent + 99) / 100;

    g_assert_cmpuint(rank, >, 0);
    for (guint i = 0; i < count; i++) {
        cpu[i] = times[i].cpu;
        wall[i] = times[i].wall;
    }
    qsort(cpu, count, sizeof *cpu, compare_cb);
    qsort(wall, count, sizeof *wall, compare_cb);
    return (EsTime){ cpu[rank - 1], wall[rank - 1] };
}

void
es_meter_print_heading(const char *heading)
{
    g_print("\n%s\n", heading);
}

static void
print_verdict(double value, double target)
{
    if (!isnan(target))
        g_print("   target at most %g: %s", target, value <= target ? "met" : "MISSED");
    g_print("\n");
}

void
es_meter_print_time(const char *name, EsTime time, double target)
{
    g_print("  %-46s %10.1f ms (wall %6.1f)", name, time.cpu, time.wall);
    print_verdict(time.cpu, target);
}

void
es_meter_print_megabytes(const char *name, double bytes, double target)
{
    g_print("  %-46s %10.1f MB", name, bytes / 1e6);
    print_verdict(bytes / 1e6, target);
}
