#include "es-test-jobs.h"
#include "model/es-model-error.h"
#include "sheets/links/es-links.h"

typedef struct {
    EsLinks *links;
    EsJob *job;
    GError *error;
} Fixture;

static void
settle(Fixture *self)
{
    es_links_settle(self->links, self->job, &self->error);
    g_assert_no_error(self->error);
}

static void
store(Fixture *self, const char *calculation, const char *name)
{
    g_free(es_links_store_point(self->links, self->job, calculation, "", name, NULL, &self->error));
    g_assert_no_error(self->error);
}

/* Point 12 → "North" → point 20 → the alignment → the parcel → "Area". "Beyond" goes on from 20 but
 * is listed first, and "Apart" has nothing to do with any of them. */
static void
set_up(Fixture *self, gconstpointer data)
{
    EsStyle style = es_style_default(ES_UNIT_FOOT);
    EsAlignmentDesign *design = es_alignment_design_new("Main");

    self->links = es_links_new(&style);
    self->job = es_job_new(ES_UNIT_FOOT);
    put_point(self->job, "12", 0, 0);
    put_point(self->job, "15", 0, 100);
    put_calculation(self->job, "Beyond", "forward", "from=20|direction=12..15|distance=12");
    put_calculation(self->job, "North", "forward", "from=12|direction=N0E|distance=12 .. 15");
    put_calculation(self->job, "Apart", "inverse", "from=0,0|to=12,15");
    store(self, "North", "20");
    store(self, "Beyond", "21");
    add_pi(design, 0, 0, 0, 0, 0);
    add_pi(design, 0, 0, 0, 0, 0)->point = g_strdup("20");
    es_job_put_alignment(self->job, design);
    put_parcel(self->job, "Lot", "Main @ 0+00 along\nMain @ 0+50\n0,-10");
    put_calculation(self->job, "Area", "parcel", "parcel=Lot");
    settle(self);
}

static void
tear_down(Fixture *self, gconstpointer data)
{
    es_links_free(self->links);
    es_job_unref(self->job);
    g_clear_error(&self->error);
}

static double
result(Fixture *self, const char *calculation, const char *key)
{
    g_autoptr(EsWorksheet) worksheet = es_links_solve(self->links, self->job, calculation);

    g_assert_false(worksheet->refused);
    return es_worksheet_lookup_result(worksheet, key)->value;
}

static void
test_all_follows(Fixture *self, gconstpointer data)
{
    g_autoptr(EsJob) before = es_job_copy(self->job);
    g_autoptr(EsWorksheet) apart = es_links_solve(self->links, self->job, "Apart");
    g_autoptr(EsWorksheet) again = NULL;

    g_assert_cmpfloat_with_epsilon(result(self, "Area", "area"), 250, 1e-9);
    put_point(self->job, "12", 0, 20);
    put_point(self->job, "15", 0, 35);
    settle(self);
    assert_at(point_of(self->job, "20")->at, 15, 20, 1e-9);
    assert_at(point_of(self->job, "21")->at, 15, 32, 1e-9);
    g_assert_cmpfloat_with_epsilon(
        es_chain_get_length(es_alignment_get_chain(es_job_get_alignment(self->job, 0))), 25, 1e-9);
    put_point(self->job, "12", 0, 80);
    put_point(self->job, "15", 0, 140);
    settle(self);
    g_assert_cmpfloat_with_epsilon(result(self, "Area", "area"), 150, 1e-9);
    again = es_links_solve(self->links, self->job, "Apart");
    g_assert_true(again == apart);

    /* As after an undo, with no settling. */
    es_job_unref(self->job);
    self->job = es_job_ref(before);
    g_assert_cmpfloat_with_epsilon(result(self, "Area", "area"), 250, 1e-9);
}

static void
test_settled_job_is_left_alone(Fixture *self, gconstpointer data)
{
    g_autoptr(EsJob) before = es_job_copy(self->job);

    settle(self);
    g_assert_true(es_job_shares_items(self->job, before));
}

static void
test_circles(Fixture *self, gconstpointer data)
{
    g_autoptr(EsJob) job = es_job_copy(self->job);
    EsPoint corner = *point_of(job, "20");

    put_calculation(self->job, "North", "forward", "from=21|direction=N0E|distance=1");
    g_assert_false(es_links_settle(self->links, self->job, &self->error));
    g_assert_error(self->error, ES_MODEL_ERROR, ES_MODEL_ERROR_CIRCULAR);
    assert_mentions(self->error->message, "calculation “Beyond” → point “20” → calculation “North” "
                                          "→ point “21” → calculation “Beyond”");
    g_clear_error(&self->error);

    corner.source = "Area";
    corner.result = "corners.1";
    es_job_put_point(job, &corner);
    g_assert_false(es_links_settle(self->links, job, &self->error));
    assert_mentions(self->error->message, "“Area” → parcel “Lot” → alignment “Main” → point “20”");
}

static guint
count_warnings(EsWorksheet *worksheet)
{
    guint count = worksheet->warnings->len;

    if (count > 0)
        assert_mentions((const char *) worksheet->warnings->pdata[0],
                        "point “20”, which is out of date");
    es_worksheet_unref(worksheet);
    return count;
}

static void
test_stale_points_warn(Fixture *self, gconstpointer data)
{
    g_autoptr(EsCalculation) draft = new_calculation(NULL, "inverse", "from=12|to=21");

    for (guint stale = 1, round = 0; round < 2; stale = 0, round++) {
        g_autofree char *cause = NULL;

        put_calculation(self->job, "North", "forward",
                        stale ? "from=12|direction=N0E" : "from=12|direction=N0E|distance=100");
        settle(self);
        cause = es_links_explain_stale(self->links, self->job, "20");
        g_assert_cmpuint(cause != NULL, ==, stale);
        assert_at(point_of(self->job, "20")->at, 100, 0, 1e-9);
        g_assert_cmpuint(count_warnings(es_links_solve(self->links, self->job, "Area")), ==, stale);
        g_assert_cmpuint(count_warnings(es_links_solve(self->links, self->job, "Beyond")), ==,
                         stale);
        g_assert_cmpuint(count_warnings(es_links_solve_draft(self->links, self->job, draft)), ==,
                         stale);
        g_assert_cmpuint(count_warnings(es_links_solve(self->links, self->job, "Apart")), ==, 0);
    }
}

static void
assert_field(const Fixture *self, const char *calculation, const char *key, const char *text)
{
    g_assert_cmpstr(es_calculation_get(es_job_lookup_calculation(self->job, calculation), key), ==,
                    text);
}

static void
rename_item(Fixture *self, EsItemKind kind, const char *from, const char *to)
{
    es_links_rename(self->links, self->job, kind, from, to, &self->error);
    g_assert_no_error(self->error);
    settle(self);
}

static void
test_rename(Fixture *self, gconstpointer data)
{
    put_calculation(self->job, "Loop", "traverse",
                    "from=12|calls=12..15 12\nN12E 15..12\nS12-12-12W 112");
    rename_item(self, ES_ITEM_POINT, "12", "IP");
    rename_item(self, ES_ITEM_PARCEL, "Lot", "Lot 7");
    rename_item(self, ES_ITEM_CALCULATION, "North", "Up");
    rename_item(self, ES_ITEM_ALIGNMENT, "Main", "Elm");
    assert_field(self, "Up", "from", "IP");
    assert_field(self, "Up", "distance", "IP .. 15");
    assert_field(self, "Beyond", "direction", "IP..15");
    assert_field(self, "Beyond", "distance", "12");
    assert_field(self, "Apart", "to", "12,15");
    assert_field(self, "Loop", "calls", "IP..15 12\nN12E 15..IP\nS12-12-12W 112");
    g_assert_cmpfloat_with_epsilon(result(self, "Area", "area"), 250, 1e-9);
    g_assert_null(es_links_explain_stale(self->links, self->job, "20"));

    g_assert_false(es_links_rename(self->links, self->job, ES_ITEM_POINT, "IP", "15", NULL));
    g_assert_false(
        es_links_rename(self->links, self->job, ES_ITEM_POINT, "IP", "a;b", &self->error));
    assert_mentions(self->error->message, "“Loop” would misread");
    assert_field(self, "Up", "from", "IP");
}

static void
test_spiral_sources(Fixture *self, gconstpointer data)
{
    es_job_put_alignment(self->job, new_road("Road"));
    put_calculation(self->job, "Curve", "spiral-curve", "delta=40|R=1000|Ls=12..15|TS=0");
    put_calculation(self->job, "Of curve", "chord-area", "spiral=Curve|W=50");
    put_calculation(self->job, "Of road", "chord-area", "spiral=Road:2|W=50");
    rename_item(self, ES_ITEM_ALIGNMENT, "Road", "US 60: east");
    rename_item(self, ES_ITEM_CALCULATION, "Curve", "C1");
    assert_field(self, "Of road", "spiral", "US 60: east:2");
    assert_field(self, "Of curve", "spiral", "C1");
    g_assert_false(
        es_links_rename(self->links, self->job, ES_ITEM_ALIGNMENT, "US 60: east", "C1", NULL));

    /* A flat spiral's chord area is close to Ls³ / 24R. */
    g_assert_cmpfloat_with_epsilon(result(self, "Of curve", "centerline.area"), 1e6 / 24000, 0.01);
    put_point(self->job, "15", 0, 50);
    settle(self);
    g_assert_cmpfloat_with_epsilon(result(self, "Of curve", "centerline.area"), 125000 / 24000.0,
                                   0.01);

    put_calculation(self->job, "C1", "spiral-offset", "spiral=Of curve|W=50");
    g_assert_false(es_links_settle(self->links, self->job, &self->error));
    g_assert_error(self->error, ES_MODEL_ERROR, ES_MODEL_ERROR_CIRCULAR);
}

static void
test_remove(Fixture *self, gconstpointer data)
{
    const struct {
        EsItemKind kind;
        const char *name;
        const char *users;
    } cases[] = {
        { ES_ITEM_POINT, "20", "by alignment “Main”, calculation “Beyond”." },
        { ES_ITEM_ALIGNMENT, "Main", "by parcel “Lot”." },
        { ES_ITEM_PARCEL, "Lot", "by calculation “Area”." },
        { ES_ITEM_CALCULATION, "Beyond", "by point “21”." },
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_false(
            es_links_remove(self->links, self->job, cases[i].kind, cases[i].name, &self->error));
        g_assert_error(self->error, ES_MODEL_ERROR, ES_MODEL_ERROR_IN_USE);
        assert_mentions(self->error->message, cases[i].users);
        g_clear_error(&self->error);
    }
    g_assert_true(es_links_remove(self->links, self->job, ES_ITEM_POINT, "21", NULL));
    g_assert_true(es_links_remove(self->links, self->job, ES_ITEM_CALCULATION, "Beyond", NULL));
    g_assert_null(es_links_solve(self->links, self->job, "Beyond"));
}

static void
test_store(Fixture *self, gconstpointer data)
{
    g_autofree char *name =
        es_links_store_point(self->links, self->job, "Area", "corners.1/3", NULL, "ROW", NULL);

    g_assert_cmpstr(name, ==, "22");
    assert_at(point_of(self->job, name)->at, 50, 0, 1e-9);
    g_assert_null(
        es_links_store_point(self->links, self->job, "Area", "corners.9", NULL, NULL, NULL));
    g_assert_null(es_links_store_point(self->links, self->job, "North", "", "12", NULL, NULL));
}

/* Changes the calculation "Run", and holds point 50 to a place and to being stale or not. */
static void
rerun(Fixture *self, const char *sheet, const char *entries, EsVec at, gboolean stale)
{
    g_autofree char *cause = NULL;

    put_calculation(self->job, "Run", sheet, entries);
    settle(self);
    cause = es_links_explain_stale(self->links, self->job, "50");
    g_assert_cmpint(cause != NULL, ==, stale);
    assert_at(point_of(self->job, "50")->at, at.y, at.x, 1e-9);
}

static void
store_run(Fixture *self, const char *sheet, const char *entries, const char *key)
{
    put_calculation(self->job, "Run", sheet, entries);
    g_free(es_links_store_point(self->links, self->job, "Run", key, "50", NULL, &self->error));
    g_assert_no_error(self->error);
}

#define NORTH_THEN "from=0,0|direction=N|distance=100|calls="

static void
test_ends_of_calls(Fixture *self, gconstpointer data)
{
    store_run(self, "forward", NORTH_THEN "E 50; S 30", "calls.2/3");
    rerun(self, "forward", NORTH_THEN "E 50; S 30; W 5", es_vec(50, 70), FALSE);
    rerun(self, "forward", NORTH_THEN "E 60; S 30; W 5", es_vec(60, 70), FALSE);
    /* A side in two parts leaves the corner where it was, a row further on. */
    rerun(self, "forward", NORTH_THEN "E 20; E 40; S 30; W 5", es_vec(60, 70), FALSE);
    rerun(self, "forward", NORTH_THEN "E 20; E 40; S 35; W 5", es_vec(60, 65), FALSE);
    rerun(self, "forward", NORTH_THEN "N 9; E 20; E 40; S 35; W 5", es_vec(60, 65), TRUE);
    rerun(self, "forward", NORTH_THEN "E 20; E 41; S 35; W 5", es_vec(61, 65), FALSE);
}

static void
test_traverse_corner(Fixture *self, gconstpointer data)
{
    store_run(self, "traverse", "calls=N 100; E 50; S 100; W 50", "adjusted.1/4");
    rerun(self, "traverse", "calls=N 40; N 60; E 50; S 100; W 50", es_vec(50, 100), FALSE);
    rerun(self, "traverse", "calls=W 5; N 40; N 70; E 55; S 110; W 50", es_vec(50, 100), TRUE);
}

static void
test_parcel_corner(Fixture *self, gconstpointer data)
{
    put_parcel(self->job, "Tract", "0,0\n10,0\n10,10\n0,10");
    store_run(self, "parcel", "parcel=Tract", "corners.2/4");
    put_parcel(self->job, "Tract", "0,0\n5,-5\n10,0\n10,10\n0,10");
    rerun(self, "parcel", "parcel=Tract", es_vec(10, 10), FALSE);
}

static void
put_road(Fixture *self, gboolean with_first_curve)
{
    EsAlignmentDesign *design = es_alignment_design_new("Road");

    if (with_first_curve)
        add_pi(design, -500, 0, 0, 0, 0);
    add_pi(design, 0, 0, with_first_curve ? 100 : 0, 0, 0);
    add_pi(design, 0, 500, 100, 0, 0);
    add_pi(design, 500, 500, 0, 0, 0);
    es_job_put_alignment(self->job, design);
}

static void
test_curve_points(Fixture *self, gconstpointer data)
{
    const struct {
        const char *key;
        EsVec at;
    } points[] = { { "PT1", { 500, 100 } }, { "curves.0.center", { 400, 100 } } };

    for (guint i = 0; i < G_N_ELEMENTS(points); i++) {
        put_road(self, FALSE);
        store_run(self, "alignment-report", "alignment=Road", points[i].key);
        put_road(self, TRUE);
        rerun(self, "alignment-report", "alignment=Road", points[i].at, FALSE);
        es_job_remove(self->job, ES_ITEM_POINT, "50");
    }
}

/* Each calculation waits on the one after it. */
static void
test_long_row(Fixture *self, gconstpointer data)
{
    for (guint i = 1000; i < 2510; i++) {
        g_autofree char *name = g_strdup_printf("%u", i);
        g_autofree char *fields = g_strdup_printf("from=%u|direction=0|distance=1", i + 1);

        put_calculation(self->job, name, "forward", fields);
        es_job_put_point(self->job, &(EsPoint){ name, { 0, 0 }, NAN, NULL, name, "" });
        if (i == 1099) {
            put_point(self->job, "1100", 0, 0);
            settle(self);
            assert_at(point_of(self->job, "1000")->at, 100, 0, 1e-9);
        }
    }
    g_assert_false(es_links_settle(self->links, self->job, &self->error));
    assert_mentions(self->error->message, "too long to follow");
}

static void
add(const char *path, void (*test)(Fixture *self, gconstpointer data))
{
    g_test_add(path, Fixture, NULL, set_up, test, tear_down);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add("/links/all-follows", test_all_follows);
    add("/links/settled", test_settled_job_is_left_alone);
    add("/links/circles", test_circles);
    add("/links/stale", test_stale_points_warn);
    add("/links/rename", test_rename);
    add("/links/spiral-sources", test_spiral_sources);
    add("/links/remove", test_remove);
    add("/links/store", test_store);
    add("/links/ends-of-calls", test_ends_of_calls);
    add("/links/traverse-corner", test_traverse_corner);
    add("/links/parcel-corner", test_parcel_corner);
    add("/links/curve-points", test_curve_points);
    add("/links/long-row", test_long_row);
    return g_test_run();
}
