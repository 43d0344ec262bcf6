/* Spirals taken from an alignment or another sheet, and handles dragged. The figures are those of
 * Crume's curve (D 2°, Ls 200 and 300) on the true clothoid, by numerical quadrature. */

#include "sheets/es-worksheet-fill.h"
#include "sheets/spiral/es-spiral-source.h"

#define RADIUS (9000 / G_PI)

static const char *const SPIRAL_SHEETS[] = {
    "spiral-curve", "spiral-offset",   "spiral-points",  "chord-area",
    "spiral-line",  "unequal-spirals", "spiral-station",
};

static void
add_leg(EsAlignmentDesign *design, EsElementKind kind, double length, double from, double to)
{
    EsLeg leg = { kind, length, from, to, ES_TURN_LEFT, design->legs->len == 0, { 5e5, 1e6 }, 70 };

    g_array_append_val(design->legs, leg);
}

/* Main:1 and Main:2 are the curve; Main:3 is a Bloss, and Main:4 lies between two radii. */
static EsJob *
new_job(void)
{
    EsJob *job = es_job_new(ES_UNIT_FOOT);
    EsAlignmentDesign *design = es_alignment_design_new("Main");

    design->start_station = 218084.70 - 500;
    add_leg(design, ES_ELEMENT_LINE, 500, INFINITY, INFINITY);
    add_leg(design, ES_ELEMENT_CLOTHOID, 200, INFINITY, RADIUS);
    add_leg(design, ES_ELEMENT_ARC, 1574.388888889, RADIUS, RADIUS);
    add_leg(design, ES_ELEMENT_CLOTHOID, 300, RADIUS, INFINITY);
    add_leg(design, ES_ELEMENT_BLOSS, 100, INFINITY, 300);
    add_leg(design, ES_ELEMENT_CLOTHOID, 100, 300, 1000);
    es_job_put_alignment(job, design);
    return job;
}

static EsWorksheet *
solve(const EsJob *job, const EsCalculation *calculation)
{
    EsStyle style = es_style_default(ES_UNIT_FOOT);

    return es_sheet_solve(es_sheet_lookup(calculation->sheet), calculation, job, &style);
}

static EsWorksheet *
open_spiral(EsJob *job, const char *sheet, const char *spiral)
{
    g_autoptr(EsCalculation) calculation =
        es_sheet_new_example_with(es_sheet_lookup(sheet), job, "spiral", spiral);

    return solve(job, calculation);
}

static void
assert_result(const EsWorksheet *worksheet, const char *key, double expected)
{
    g_assert_false(worksheet->refused);
    g_assert_cmpfloat_with_epsilon(es_worksheet_lookup_result(worksheet, key)->value, expected,
                                   1e-6);
}

static void
assert_spiral_refused(const EsWorksheet *worksheet, const char *words)
{
    g_assert_true(worksheet->refused);
    g_assert_nonnull(strstr(es_worksheet_lookup_given(worksheet, "spiral")->refusal, words));
}

static void
test_any_spiral_opens_in_every_sheet(void)
{
    g_autoptr(EsJob) job = new_job();
    g_auto(GStrv) names = es_spiral_source_list(job, NULL);

    g_assert_cmpuint(g_strv_length(names), ==, 4);
    for (char **name = names; *name; name++) {
        for (gsize i = 0; i < G_N_ELEMENTS(SPIRAL_SHEETS); i++) {
            g_autoptr(EsWorksheet) worksheet = open_spiral(job, SPIRAL_SHEETS[i], *name);

            g_test_message("%s in %s", *name, SPIRAL_SHEETS[i]);
            g_assert_false(worksheet->refused);
            g_assert_cmpuint(worksheet->checks->len, >, 0);
            for (guint j = 0; j < worksheet->checks->len; j++)
                g_assert_true(((const EsCheck *) g_ptr_array_index(worksheet->checks, j))->passed);
        }
    }
}

static void
test_either_spiral_gives_its_whole_curve(void)
{
    g_autoptr(EsJob) job = new_job();

    for (int exit = 0; exit <= 1; exit++) {
        g_autoptr(EsWorksheet) curve =
            open_spiral(job, "unequal-spirals", exit ? "Main:2" : "Main:1");

        assert_result(curve, "Ts1", 1045.737429458);
        assert_result(curve, "Ts2", 1093.521939361);
        assert_result(curve, "TS", 218084.70);
        assert_result(curve, "ST", 220159.088888889);
    }

    g_autoptr(EsWorksheet) equal = open_spiral(job, "spiral-curve", "Main:1");

    g_assert_nonnull(strstr(g_ptr_array_index(equal->warnings, 0), "SC-6"));
}

/* The end of buildingSMART's table for a Bloss of length 100 into a radius of 300. */
static void
test_bloss_is_not_taken_for_a_clothoid(void)
{
    g_autoptr(EsJob) job = new_job();
    g_autoptr(EsWorksheet) exact = open_spiral(job, "spiral-offset", "Main:3");
    g_autoptr(EsCalculation) calculation = es_calculation_copy(exact->calculation);

    assert_result(exact, "X", 99.74680641746);
    assert_result(exact, "Y", 4.98981104238);
    calculation->method = ES_METHOD_ADOT;

    g_autoptr(EsWorksheet) adot = solve(job, calculation);

    assert_spiral_refused(adot, "Bloss");
}

static void
save_example(EsJob *job, const char *sheet, const char *name, const char *spiral)
{
    g_autoptr(EsCalculation) calculation = es_sheet_new_example(es_sheet_lookup(sheet), job);

    es_calculation_set_name(calculation, name);
    es_calculation_set(calculation, "spiral", spiral);
    es_job_put_calculation(job, calculation);
}

static void
test_from_another_sheet(void)
{
    g_autoptr(EsJob) job = new_job();

    save_example(job, "unequal-spirals", "Curve 1", NULL);
    save_example(job, "spiral-offset", "Itself", "Itself");

    g_autoptr(EsWorksheet) exit = open_spiral(job, "spiral-points", "Curve 1:2");
    g_autoptr(EsWorksheet) circle = open_spiral(job, "spiral-points", "Itself");
    g_autoptr(EsWorksheet) third = open_spiral(job, "spiral-points", "Curve 1:3");
    g_autoptr(EsWorksheet) which = open_spiral(job, "spiral-points", "Main");

    assert_result(exit, "Ls", 300);
    assert_result(exit, "Lsl", 220159.088888889 - es_given_value(exit, "POS"));
    g_assert_cmpstr(g_array_index(exit->uses, EsUse, 0).name, ==, "Curve 1");
    assert_spiral_refused(circle, "no spiral of its own");
    assert_spiral_refused(third, "number 3");
    assert_spiral_refused(which, "Main:1 to Main:4");
}

static EsWorksheet *
drag(const char *sheet, const char *handle, EsVec to)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsWorksheet) before = open_spiral(job, sheet, NULL);
    g_autoptr(EsCalculation) calculation = es_calculation_copy(before->calculation);

    es_sheet_drag(before, handle, to, calculation, job);
    return solve(job, calculation);
}

static void
test_drag(void)
{
    g_autoptr(EsWorksheet) slid = drag("spiral-line", "Xt", es_vec(80.004, 30));
    g_autoptr(EsWorksheet) swung = drag("spiral-line", "angle", es_vec(140.25, -20));
    g_autoptr(EsWorksheet) moved = drag("spiral-station", "point", es_vec(125.4, -80.5));
    g_autoptr(EsWorksheet) stationed = drag("spiral-points", "POS", es_vec(162.906351, 101.285366));

    assert_result(slid, "Xt", 80);
    g_assert_cmpfloat_with_epsilon(es_given_value(swung, "angle"), 45, 1e-9);
    assert_result(moved, "Lsl", 124.309110902);
    assert_result(stationed, "Lsl", 165.3);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/spiral/any-spiral-opens-in-every-sheet",
                    test_any_spiral_opens_in_every_sheet);
    g_test_add_func("/spiral/either-spiral-gives-its-whole-curve",
                    test_either_spiral_gives_its_whole_curve);
    g_test_add_func("/spiral/bloss-is-not-taken-for-a-clothoid",
                    test_bloss_is_not_taken_for_a_clothoid);
    g_test_add_func("/spiral/from-another-sheet", test_from_another_sheet);
    g_test_add_func("/spiral/drag", test_drag);
    return g_test_run();
}
