#include "es-test-parcel.h"
#include "sheets/parcel/es-parcel-working.h"

static guint
count_marks(const EsWorksheet *worksheet, guint view, EsRole role)
{
    const GPtrArray *marks = ((const EsView *) worksheet->views->pdata[view])->marks;
    guint count = 0;

    for (guint i = 0; i < marks->len; i++)
        count += ((const EsMark *) marks->pdata[i])->role == role;
    return count;
}

/* A square of 200 with a half circle on one side, and a quarter circle's segment off another. */
static void
test_segments_added_and_taken(void)
{
    const char *const both_ways[] = {
        "0,0\n0,200 arc 100 left\n200,200\n200,0 arc 141.42135623731 right",
        "0,0 arc 141.42135623731 left\n200,0\n200,200 arc 100 right\n0,200",
    };
    const double area = 40000 + 5000 * G_PI - (5000 * G_PI - 10000);

    for (guint i = 0; i < G_N_ELEMENTS(both_ways); i++) {
        g_autoptr(EsWorksheet) sheet = solve("parcel", both_ways[i], "");
        const char *half = i == 0 ? "segments.0.area" : "segments.1.area";

        g_assert_cmpfloat_with_epsilon(result(sheet, "polygon"), 40000, 1e-9);
        g_assert_cmpfloat_with_epsilon(result(sheet, half), 5000 * G_PI, 1e-6);
        g_assert_cmpfloat_with_epsilon(result(sheet, "area"), area, 1e-6);
        g_assert_cmpfloat_with_epsilon(result(sheet, "acres"), area / 43560, 1e-9);
        g_assert_cmpstr(es_worksheet_lookup_result(sheet, "area")->formula, ==,
                        i == 0 ? "Ap + A1 − A2" : "Ap − A1 + A2");
        g_assert_cmpuint(count_marks(sheet, 0, ES_ROLE_SHADED), ==, 1);
        g_assert_cmpuint(count_marks(sheet, 0, ES_ROLE_SHADED_OUT), ==, 1);
    }
}

/* ADOT's SC-4: the true chord area 100 inside the spiral D 2°, Ls 200 is 111.92. */
static void
test_offset_spiral_segment(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsCalculation) calculation = new_calculation(NULL, "parcel", "parcel=Lot");
    EsAlignmentDesign *design = es_alignment_design_new("S");
    EsStyle style = es_style_default(ES_UNIT_FOOT);
    g_autoptr(EsWorksheet) sheet = NULL;

    add_leg(design, ES_ELEMENT_CLOTHOID, 200, INFINITY, 9000 / G_PI, ES_TURN_RIGHT);
    es_job_put_alignment(job, design);
    put_parcel(job, "Lot",
               "S @ 0 100 RT along\nS @ 2+00 100 RT\nS @ 2+00 100 LT along\nS @ 0 100 LT");
    sheet = es_sheet_solve(es_sheet_lookup("parcel"), calculation, job, &style);
    g_assert_cmpfloat_with_epsilon(result(sheet, "segments.0.area"), 111.92, 0.005);
    g_assert_cmpfloat_with_epsilon(result(sheet, "segments.1.area"), 120.85, 0.005);
    g_assert_cmpfloat_with_epsilon(result(sheet, "area"), 200 * 200, 1e-7);
    /* Too thin for the plan, so they are drawn again. */
    g_assert_true(((const EsView *) sheet->views->pdata[1])->exaggerated);
    g_assert_cmpuint(count_marks(sheet, 1, ES_ROLE_SHADED_OUT), ==, 1);
}

static void
test_hectares(void)
{
    g_autoptr(EsWorksheet) sheet =
        solve_in(ES_UNIT_METRE, "parcel", "1\n0,250\n100,250\n100,0", "");

    g_assert_cmpfloat_with_epsilon(result(sheet, "hectares"), 2.5, 1e-12);
    g_assert_cmpstr(sheet->answer, ==, "25000.00 square metres (2.5000 hectares)");
    g_assert_cmpuint(sheet->points->len, ==, 3);
}

static void
test_odd_shapes_check_on_every_sheet(void)
{
    const char *const sheets[] = { "parcel", "description", "map-check" };
    const char *const shapes[] = {
        TAKING,
        "0,0 element arc 0 314.1592653589793 50 left",
        "0,50 arc 50 right major\n50,0",
        "0,0 arc 60 left\n0,100 arc 200 right",
        "0,0 element bloss 90 100 inf 900000000 left\n0,100\n50,50",
        "13700000,2640000 arc 9000 left\n13700000,2652000\n13709000,2646000",
    };

    for (guint i = 0; i < G_N_ELEMENTS(sheets) * G_N_ELEMENTS(shapes); i++) {
        g_autoptr(EsWorksheet) sheet =
            solve(sheets[i % G_N_ELEMENTS(sheets)], shapes[i / G_N_ELEMENTS(sheets)], "");

        g_assert_false(sheet->refused);
    }
}

static void
test_refusal_shows_the_place(void)
{
    g_autoptr(EsWorksheet) crossed = solve("parcel", "0,0\n100,100\n100,0\n0,100", "");
    g_autoptr(EsWorksheet) open =
        solve("description", "0,0 element line 90 99.9\n0,100\n50,50", "");
    const GPtrArray *marks = ((const EsView *) crossed->views->pdata[0])->marks;
    const EsMark *last = marks->pdata[marks->len - 1];

    assert_mentions(es_worksheet_lookup_given(crossed, "parcel")->refusal, "crosses itself");
    g_assert_cmpint(last->role, ==, ES_ROLE_FAULT);
    assert_at(last->a, 50, 50, 1e-9);
    assert_mentions(es_worksheet_lookup_given(open, "parcel")->refusal, "gap of 0.10 ft");
    g_assert_cmpuint(count_marks(open, 1, ES_ROLE_FAULT), ==, 1);
}

static void
test_acres_follow_the_decimals(void)
{
    EsStyle style = es_style_default(ES_UNIT_FOOT);
    g_autofree char *words = NULL;

    style.area_decimals = 0;
    words = es_area_describe(10890, &style);
    g_assert_cmpstr(words, ==, "10890 square feet (0.25 acres)");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parcel-sheet/segments", test_segments_added_and_taken);
    g_test_add_func("/parcel-sheet/offset-spiral", test_offset_spiral_segment);
    g_test_add_func("/parcel-sheet/acres", test_acres_follow_the_decimals);
    g_test_add_func("/parcel-sheet/hectares", test_hectares);
    g_test_add_func("/parcel-sheet/odd-shapes", test_odd_shapes_check_on_every_sheet);
    g_test_add_func("/parcel-sheet/refusal", test_refusal_shows_the_place);
    return g_test_run();
}
