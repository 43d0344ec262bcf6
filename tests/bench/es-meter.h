/* The clocks of the program's benchmark, and its table. Times are in milliseconds.
 *
 * Targets are judged by processor time, which other work on the machine changes little. The time on
 * the wall is printed beside it, and holds the waits for the disk and the X server too.
 */
#pragma once

#include <glib.h>

typedef struct {
    double cpu;
    double wall;
} EsTime;

/* The processor time of this thread alone, or of all of the process's. */
EsTime es_meter_read_thread(void);
EsTime es_meter_read_process(void);
EsTime es_time_sub(EsTime a, EsTime b);

/* By each clock apart, the least time that `percent` of `times` do not exceed. */
EsTime es_meter_rank(const EsTime *times, guint count, guint percent);

void es_meter_print_heading(const char *heading);
/* A `target` of NAN is none. */
void es_meter_print_time(const char *name, EsTime time, double target);
void es_meter_print_megabytes(const char *name, double bytes, double target);
