/* The kernel's speed on one thread, beside libm's sincos and GEOS. Every answer that is timed is
 * then checked, and the exit status is 1 if one is wrong. */
#include "es-chords.h"
#include "es-highway.h"
#include "es-race.h"

#define POINTS 16384
/* Each lap of a turn has its own share of these, so that none is answered from a warm cache. */
#define SHOTS 100000
#define GEOS_SHOTS 5000
#define LINES 4000
#define ELEMENTS 1000

#ifdef HAVE_GEOS
#define WITH_GEOS(lap) lap
#else
#define WITH_GEOS(lap) NULL
#endif

static const EsElementSpec highway_spiral = {
    ES_ELEMENT_CLOTHOID, { 640000, 1250000 }, 0.3, 200, 0, 1 / 2864.789,
};
static const EsElementSpec partial_spiral = {
    ES_ELEMENT_CLOTHOID, { 640000, 1250000 }, 0.3, 200, 1 / 1000.0, 1 / 999.0,
};

typedef struct {
    EsElement *element;
    double offset;
    double s[POINTS];
    EsVec answers[POINTS];
} Setting;

typedef struct {
    EsChain *highway;
    EsChords *chords;
    EsHighwayShot *shots;
    EsVec points[SHOTS];
    EsFoot feet[SHOTS];
    EsFoot chord_feet[GEOS_SHOTS];
} Survey;

typedef struct {
    EsVec point;
    EsVec direction;
    guint count; /* the crossings that it was built to have, and their s */
    double s[2];
} Line;

typedef struct {
    EsSpan span;
    EsChords *chords;
    Line lines[LINES];
    GArray *crossings;
    guint ends[LINES]; /* of each line's crossings */
    int chord_counts[LINES];
} Cutting;

/* As fmax, but a NAN is the worst error of all. */
static double
worse(double worst, double error)
{
    return isnan(error) ? (double) INFINITY : fmax(worst, fabs(error));
}

/* Where a lap's share of `count` items starts. */
static int
first_of(int count, int lap)
{
    return count / ES_RACE_LAPS * lap;
}

static void
sincos_lap(gpointer data, int lap)
{
    Setting *setting = data;

    /* Angles under π/4 need no reduction, which is sincos at its fastest. */
    for (int i = 0; i < POINTS; i++)
        sincos(setting->s[i] * (G_PI_4 / 200), &setting->answers[i].y, &setting->answers[i].x);
}

static void
point_lap(gpointer data, int lap)
{
    Setting *setting = data;

    for (int i = 0; i < POINTS; i++)
        setting->answers[i] = es_element_point(setting->element, setting->s[i], setting->offset);
}

/* Against Simpson's rule on the clothoid's heading. */
static double
point_error(const Setting *setting)
{
    const EsElementSpec *spec = es_element_get_spec(setting->element);
    double rate = (spec->curvature_end - spec->curvature_start) / spec->length;
    const int steps = 128;
    double worst = 0;

    for (int i = 0; i < POINTS; i++) {
        EsVec sum = { 0, 0 };
        EsVec tangent = { 0, 0 };

        for (int j = 0; j <= steps; j++) {
            double s = setting->s[i] * j / steps;
            double weight = j == 0 || j == steps ? 1 : 2 + 2 * (j % 2);

            tangent =
                es_vec_from_heading(spec->heading + s * (spec->curvature_start + rate * s / 2));
            sum = es_vec_step(sum, tangent, weight * setting->s[i] / (3 * steps));
        }
        sum = es_vec_step(sum, es_vec_right(tangent), setting->offset);
        worst = worse(worst, es_vec_distance(es_vec_sub(setting->answers[i], spec->start), sum));
    }
    return worst;
}

static void
bench_points(void)
{
    static const char *const names[] = { "sincos", "R 2864.789, Ls 200", "Between R 1000 and 999",
                                         "R 2864.789, Ls 200, at an offset" };
    g_autoptr(EsElement) full = es_element_new(&highway_spiral);
    g_autoptr(EsElement) partial = es_element_new(&partial_spiral);
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autofree Setting *settings = g_new0(Setting, G_N_ELEMENTS(names));
    EsRunner runners[G_N_ELEMENTS(names)];
    double worst = 0;

    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        settings[i].element = i == 2 ? partial : full;
        settings[i].offset = i == 3 ? 50 : 0;
        for (int j = 0; j < POINTS; j++)
            settings[i].s[j] = g_rand_double_range(rand, 0, 200);
        runners[i] = (EsRunner){ i == 0 ? sincos_lap : point_lap, &settings[i], POINTS };
    }
    es_race_run(runners, G_N_ELEMENTS(runners), 20);

    g_print("A point on a spiral\n");
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        es_race_print_time(names[i], runners[i].ns);
    es_race_print_ratio("Time over that of sincos", runners[1].ns / runners[0].ns, FALSE, 1);
    es_race_print_ratio("The same, between R 1000 and 999", runners[2].ns / runners[0].ns, FALSE,
                        1);
    for (guint i = 1; i < G_N_ELEMENTS(names); i++)
        worst = worse(worst, point_error(&settings[i]));
    es_race_check("Worst error, ft", worst, 1e-9);
}

static Survey *
survey_new(guint element_count)
{
    Survey *self = g_new0(Survey, 1);

    self->highway = es_highway_new(element_count);
    self->shots = es_highway_survey(self->highway, SHOTS);
    for (int i = 0; i < SHOTS; i++)
        self->points[i] = self->shots[i].at;
    return self;
}

static void
survey_free(Survey *self)
{
    es_chain_free(self->highway);
    g_free(self->shots);
    g_free(self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Survey, survey_free)

static void
project_lap(gpointer data, int lap)
{
    Survey *survey = data;

    for (int i = first_of(SHOTS, lap); i < first_of(SHOTS, lap + 1); i++)
        survey->feet[i] = es_chain_project(survey->highway, survey->points[i]);
}

static void
bulk_lap(gpointer data, int lap)
{
    Survey *survey = data;

    es_chain_project_many(survey->highway, survey->points, SHOTS, survey->feet);
}

static double
foot_error(const Survey *survey, const EsFoot *feet, int count)
{
    double worst = 0;

    for (int i = 0; i < count; i++) {
        worst = worse(worst, feet[i].s - survey->shots[i].distance);
        worst = worse(worst, feet[i].offset - survey->shots[i].offset);
    }
    return worst;
}

static void
cross_lap(gpointer data, int lap)
{
    Cutting *cutting = data;

    g_array_set_size(cutting->crossings, 0);
    for (int i = 0; i < LINES; i++) {
        const Line *line = &cutting->lines[i];

        es_span_cross_line(&cutting->span, line->point, line->direction, cutting->crossings);
        cutting->ends[i] = cutting->crossings->len;
    }
}

#ifdef HAVE_GEOS
static void
chord_project_lap(gpointer data, int lap)
{
    Survey *survey = data;

    for (int i = first_of(GEOS_SHOTS, lap); i < first_of(GEOS_SHOTS, lap + 1); i++)
        survey->chord_feet[i] = es_chords_project(survey->chords, survey->points[i]);
}

static void
chord_cross_lap(gpointer data, int lap)
{
    Cutting *cutting = data;

    for (int i = first_of(LINES, lap); i < first_of(LINES, lap + 1); i++) {
        const Line *line = &cutting->lines[i];

        cutting->chord_counts[i] = es_chords_count_crossings(
            cutting->chords, es_vec_step(line->point, line->direction, -300),
            es_vec_step(line->point, line->direction, 300));
    }
}
#endif

static void
bench_stations(void)
{
    g_autoptr(Survey) survey = survey_new(ELEMENTS);
    g_autoptr(Survey) tenfold = survey_new(10 * ELEMENTS);
    g_autoptr(Survey) bulk = survey_new(ELEMENTS);
#ifdef HAVE_GEOS
    g_autoptr(EsChords) chords = es_chords_new(survey->highway);

    survey->chords = chords;
#endif
    EsRunner runners[] = {
        { WITH_GEOS(chord_project_lap), survey, GEOS_SHOTS / ES_RACE_LAPS },
        { project_lap, survey, SHOTS / ES_RACE_LAPS },
        { project_lap, tenfold, SHOTS / ES_RACE_LAPS },
        { bulk_lap, bulk, SHOTS, .by_wall_clock = TRUE },
    };

    es_race_run(runners, G_N_ELEMENTS(runners), 12);
    g_print("\nStation and offset\n");
    es_race_print_time("GEOS, 1,000 elements", runners[0].ns);
    es_race_print_time("1,000 elements", runners[1].ns);
    es_race_print_time("10,000 elements", runners[2].ns);
    es_race_print_time("1,000 elements, on all cores, by the clock", runners[3].ns);
    es_race_print_ratio("Rate over that of GEOS", runners[0].ns / runners[1].ns, TRUE, 6);
    es_race_print_ratio("Time with ten times the elements", runners[2].ns / runners[1].ns, FALSE,
                        1.5);
    es_race_check("Worst error, ft", foot_error(survey, survey->feet, SHOTS), 1e-8);
    es_race_check("The same, 10,000 elements", foot_error(tenfold, tenfold->feet, SHOTS), 1e-8);
    es_race_check("The same, on all cores", foot_error(bulk, bulk->feet, SHOTS), 1e-8);
    if (survey->chords != NULL)
        es_race_check("The same, GEOS", foot_error(survey, survey->chord_feet, GEOS_SHOTS), 1);
}

/* One line in three runs through two points of the spiral; the others cut it once. */
static Line
random_line(GRand *rand, const EsElement *spiral)
{
    Line line = { .count = g_rand_int_range(rand, 0, 3) == 0 ? 2 : 1 };

    line.s[0] = g_rand_double_range(rand, 1, line.count == 2 ? 150 : 199);
    line.point = es_element_point(spiral, line.s[0], 0);
    line.direction =
        es_vec_from_heading(highway_spiral.heading + g_rand_double_range(rand, 0.1, 3));
    if (line.count == 2) {
        line.s[1] = g_rand_double_range(rand, line.s[0] + 40, 199);
        line.direction = es_vec_sub(es_element_point(spiral, line.s[1], 0), line.point);
        line.direction = es_vec_scale(line.direction, 1 / es_vec_length(line.direction));
    }
    return line;
}

/* A line through two rounded points is so nearly parallel that its crossings move along it. */
static void
check_crossings(const Cutting *cutting)
{
    double worst = 0;
    guint miscounted = 0;
    guint chords_miscounted = 0;
    guint first = 0;

    for (int i = 0; i < LINES; first = cutting->ends[i++]) {
        const Line *line = &cutting->lines[i];

        chords_miscounted += cutting->chord_counts[i] != (int) line->count;
        if (cutting->ends[i] - first != line->count) {
            miscounted++;
            continue;
        }
        for (guint j = 0; j < line->count; j++)
            worst = worse(worst,
                          g_array_index(cutting->crossings, EsCrossing, first + j).s - line->s[j]);
    }
    es_race_check("Lines with a crossing too few or too many", miscounted, 0);
    if (cutting->chords != NULL)
        es_race_check("The same, GEOS", chords_miscounted, LINES / 100.0);
    es_race_check("Worst error along the spiral, ft", worst, 1e-6);
}

static void
bench_crossings(void)
{
    g_autoptr(EsElement) spiral = es_element_new(&highway_spiral);
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autofree Cutting *cutting = g_new0(Cutting, 1);
#ifdef HAVE_GEOS
    g_autoptr(EsChain) chain = es_chain_new(&spiral, 1);
    g_autoptr(EsChords) chords = es_chords_new(chain);

    cutting->chords = chords;
#endif
    EsRunner runners[] = {
        { WITH_GEOS(chord_cross_lap), cutting, LINES / ES_RACE_LAPS },
        { cross_lap, cutting, LINES },
    };

    cutting->span = es_span_whole(spiral, 0);
    cutting->crossings = crossings;
    for (int i = 0; i < LINES; i++)
        cutting->lines[i] = random_line(rand, spiral);
    es_race_run(runners, G_N_ELEMENTS(runners), 8);

    g_print("\nA line against a spiral\n");
    es_race_print_time("GEOS", runners[0].ns);
    es_race_print_time("R 2864.789, Ls 200", runners[1].ns);
    es_race_print_ratio("Rate over that of GEOS", runners[0].ns / runners[1].ns, TRUE, 25);
    check_crossings(cutting);
}

static void
build_lap(gpointer data, int lap)
{
    es_chain_free(es_highway_new(ELEMENTS));
}

static void
bench_building(void)
{
    EsRunner runner = { build_lap, NULL, ELEMENTS };

    es_race_run(&runner, 1, 5);
    g_print("\nBuilding the highway, with its index\n");
    es_race_print_time("An element", runner.ns);
}

int
main(void)
{
#ifdef HAVE_GEOS
    g_print("The baselines are libm and GEOS %s.\n\n", es_chords_get_version());
#else
    g_print("Built without GEOS, so the targets that rest on it are left out.\n\n");
#endif
    bench_points();
    bench_stations();
    bench_crossings();
    bench_building();
    return es_race_answers_were_right() ? 0 : 1;
}
