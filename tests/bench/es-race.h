/* Timing that holds up on a busy machine: the runners take turns, each turn is several short laps,
 * laps are timed by the thread's own processor time, and each runner keeps its best. */
#pragma once

#include <glib.h>

#define ES_RACE_LAPS 10

typedef struct {
    /* `lap` counts from 0 in each turn. NULL for a runner that this build lacks. */
    void (*run)(gpointer data, int lap);
    gpointer data;
    gsize operations; /* in a lap */
    gboolean by_wall_clock;
    double ns; /* the result: for one operation, or NAN */
} EsRunner;

void es_race_run(EsRunner *runners, guint count, guint turns);

void es_race_print_time(const char *name, double ns);
/* Each prints a line and its verdict. A NAN was not measured, and is left out. */
void es_race_print_ratio(const char *name, double ratio, gboolean at_least, double target);
void es_race_check(const char *name, double error, double limit);
/* FALSE if any check failed. A missed target is no failure. */
gboolean es_race_answers_were_right(void);
