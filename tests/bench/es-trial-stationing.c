/* easement-cli station-offset, from a point file to a file. */
#include "es-highway.h"
#include "es-race.h"
#include "es-test-ground.h"
#include "es-trials.h"
#include "formats/job/es-job-file.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>

#define RUNS 5

typedef struct {
    const char *cli;
    const EsChain *highway;
    char *job;
    char *points;
    char *output;
    double peak; /* bytes */
    double error;
} Survey;

static void
write_points(const Survey *survey, guint count)
{
    g_autofree EsHighwayShot *shots = es_highway_survey(survey->highway, count);
    FILE *file = fopen(survey->points, "we");

    g_assert_nonnull(file);
    for (guint i = 0; i < count; i++)
        fprintf(file, "%u,%.6f,%.6f,%.2f,GS\n", i + 1, shots[i].at.y, shots[i].at.x,
                800 + i % 1000 / 10.0);
    g_assert_true(fclose(file) == 0);
}

/* The greatest difference from the station and offset that each point was set out by. */
static double
measure_error(const Survey *survey, guint count)
{
    g_autofree EsHighwayShot *shots = es_highway_survey(survey->highway, count);
    FILE *file = fopen(survey->output, "re");
    char line[256];
    double error = 0;
    guint row = 0;

    g_assert_nonnull(file);
    g_assert_nonnull(fgets(line, sizeof line, file));
    for (; row < count && fgets(line, sizeof line, file); row++) {
        double columns[5]; /* name, northing, easting, station, offset */
        char *rest = line;

        for (guint i = 0; i < G_N_ELEMENTS(columns); i++)
            columns[i] = g_ascii_strtod(rest + (*rest == ','), &rest);
        g_assert_true(columns[0] == row + 1);
        error = MAX(error, hypot(columns[3] - shots[row].distance, columns[4] - shots[row].offset));
    }
    fclose(file);
    return row == count ? error : INFINITY;
}

static double
to_ms(struct timeval time)
{
    return (double) time.tv_sec * 1e3 + (double) time.tv_usec / 1e3;
}

static EsTime
run_once(Survey *survey)
{
    const char *argv[] = { survey->cli,        "station-offset", survey->job, "--alignment",
                           ES_STAGE_ALIGNMENT, survey->points,   NULL };
    int output = open(survey->output, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    double start = es_meter_read_process().wall;
    struct rusage usage;
    GPid child;
    int status;

    g_assert_true(g_spawn_async_with_fds(NULL, (char **) argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD,
                                         NULL, NULL, &child, -1, output, -1, NULL));
    g_assert_true(wait4(child, &status, 0, &usage) == child);
    g_assert_cmpint(status, ==, 0);
    close(output);
    survey->peak = MAX(survey->peak, (double) usage.ru_maxrss * 1024);
    return (EsTime){ to_ms(usage.ru_utime) + to_ms(usage.ru_stime),
                     es_meter_read_process().wall - start };
}

static EsTime
time_survey(Survey *survey, guint count)
{
    EsTime times[RUNS];

    write_points(survey, count);
    for (guint run = 0; run < RUNS; run++)
        times[run] = run_once(survey);
    survey->error = MAX(survey->error, measure_error(survey, count));
    return es_meter_rank(times, RUNS, 50);
}

void
es_trial_stationing(const char *cli)
{
    g_autoptr(EsJob) job = es_test_highway_new(0);
    g_autofree char *path = es_test_path("highway" ES_JOB_FILE_EXTENSION);
    g_autofree char *points = es_test_path("points.csv");
    g_autofree char *output = es_test_path("stations.csv");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    Survey survey = { cli, es_alignment_get_chain(es_job_get_alignment(job, 0)), path, points,
                      output };

    es_meter_print_heading("easement-cli station-offset, file to file, median");
    g_assert_true(es_job_file_save(job, file, NULL, NULL));

    EsTime small = time_survey(&survey, ES_STAGE_POINTS);
    EsTime large = time_survey(&survey, 10 * ES_STAGE_POINTS);

    es_meter_print_time("100,000 points", small, 250);
    es_meter_print_time("1,000,000 points", large, NAN);
    es_race_print_ratio("1,000,000 / 100,000", large.cpu / small.cpu, FALSE, 12);
    es_meter_print_megabytes("Peak memory", survey.peak, 300);
    /* Both files have six decimals. */
    es_race_check("Worst station and offset, ft", survey.error, 2e-6);
}
