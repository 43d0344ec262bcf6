#include "es-test-jobs.h"
#include "geometry/es-degrees.h"
#include "model/es-model-error.h"

/* 5+00 back = 40+00 ahead leaves a gap; 47+00 back = 46+00 ahead makes an overlap. */
static EsAlignment *
new_equated(void)
{
    EsAlignmentDesign *design = es_alignment_design_new("Main");

    add_leg(design, ES_ELEMENT_LINE, 2000.004, 0, 0, ES_TURN_RIGHT);
    add_equation(design, 1200, 4600);
    add_equation(design, 500, 4000);
    add_equation(design, 9000, 0);
    return es_alignment_new(design, ES_UNIT_FOOT);
}

static double
distance_at(const EsAlignment *alignment, double value, guint region)
{
    EsStyle style = es_style_default(ES_UNIT_FOOT);
    g_autoptr(GError) error = NULL;
    double distance = NAN;

    es_alignment_distance_at(alignment, (EsStation){ value, region }, &style, &distance, &error);
    g_assert_no_error(error);
    return distance;
}

static void
test_stations_to_distances(void)
{
    g_autoptr(EsAlignment) alignment = new_equated();
    const struct {
        EsStation station;
        double distance;
    } cases[] = {
        { { 4050, 0 }, 550 }, { { 4650, 2 }, 1150 }, { { 4650, 3 }, 1250 },
        { { 500, 0 }, 500 },  { { 4000, 0 }, 500 },  { { 5400.008, 0 }, 2000.004 },
        { { -0.004, 0 }, 0 },
    };

    g_assert_cmpuint(es_alignment_get_regions(alignment)->len, ==, 3);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        double distance = distance_at(alignment, cases[i].station.value, cases[i].station.region);

        g_assert_cmpfloat_with_epsilon(distance, cases[i].distance, 1e-9);
    }
    for (int distance = 0; distance <= 2000; distance += 25) {
        EsStation label = es_alignment_label_at(alignment, distance);

        g_assert_cmpint(label.region > 0, ==, distance >= 1100 && distance <= 1300);
        g_assert_cmpfloat_with_epsilon(distance_at(alignment, label.value, label.region), distance,
                                       1e-9);
    }
}

static void
test_refusals(void)
{
    g_autoptr(EsAlignment) alignment = new_equated();
    EsStyle style = es_style_default(ES_UNIT_FOOT);
    const struct {
        EsStation station;
        int code;
        const char *words;
    } cases[] = {
        { { 2000, 0 }, ES_MODEL_ERROR_STATION_IN_GAP, "5+00.00 back = 40+00.00 ahead" },
        { { 4650, 0 }, ES_MODEL_ERROR_STATION_AMBIGUOUS, "46+50.00:2 or 46+50.00:3" },
        { { 5400.02, 0 }, ES_MODEL_ERROR_STATION_OUTSIDE, "from 0+00.00 to 54+00.00" },
        { { 4050, 3 }, ES_MODEL_ERROR_STATION_OUTSIDE, "from 46+00.00 to 54+00.00" },
        { { 4050, 4 }, ES_MODEL_ERROR_STATION_OUTSIDE, "only 3 regions" },
        { { NAN, 0 }, ES_MODEL_ERROR_STATION_OUTSIDE, "no such station" },
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        double distance;

        g_assert_false(
            es_alignment_distance_at(alignment, cases[i].station, &style, &distance, &error));
        g_assert_error(error, ES_MODEL_ERROR, cases[i].code);
        assert_mentions(error->message, cases[i].words);
    }
}

static void
test_listing(void)
{
    g_autoptr(EsAlignment) alignment = new_equated();
    g_autoptr(GArray) stakes = g_array_new(FALSE, FALSE, sizeof(EsStake));
    g_autoptr(GString) text = g_string_new(NULL);

    g_assert_false(es_alignment_list_stations(alignment, 0, 2000, 1e-9, 100000, stakes));
    g_assert_false(es_alignment_list_stations(alignment, 0, 2000, 0, 100000, stakes));
    g_assert_false(es_alignment_list_stations(alignment, 400, 1400, 100, 10, stakes));
    g_assert_true(es_alignment_list_stations(alignment, 400, 1400, 100, 11, stakes));
    for (guint i = 0; i < stakes->len; i++) {
        const EsStake *stake = &g_array_index(stakes, EsStake, i);

        g_assert_cmpfloat_with_epsilon(stake->distance, 400 + 100 * i, 1e-9);
        g_string_append_printf(text, "%.0f:%u ", stake->station.value / 100, stake->station.region);
    }
    g_assert_cmpstr(text->str, ==, "4:0 40:0 41:0 42:0 43:0 44:0 45:0 46:2 46:3 47:3 48:0 ");
}

/* By the chord definition a 10° curve through 60° is six stations, whatever its true length. */
static void
test_chord_stationing(void)
{
    const double radius = 50 / es_sin_degrees(5);
    const double arc = radius * es_radians(60);
    EsAlignmentDesign *design = es_alignment_design_new("Rail");
    g_autoptr(EsAlignment) alignment = NULL;
    const EsChain *chain;

    design->chord_stationing = TRUE;
    design->start_station = 1000;
    add_leg(design, ES_ELEMENT_LINE, 100, 0, 0, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_ARC, arc, radius, radius, ES_TURN_RIGHT);
    add_leg(design, ES_ELEMENT_LINE, 100, 0, 0, ES_TURN_RIGHT);
    add_equation(design, 1750, 3000);
    alignment = es_alignment_new(design, ES_UNIT_FOOT);
    chain = es_alignment_get_chain(alignment);

    g_assert_cmpfloat_with_epsilon(es_alignment_station_at(alignment, 100 + arc).value, 1700, 1e-9);
    g_assert_cmpfloat_with_epsilon(distance_at(alignment, 3010, 0), 160 + arc, 1e-9);
    g_assert_cmpfloat_with_epsilon(
        es_vec_distance(es_chain_point(chain, distance_at(alignment, 1230, 0), 0),
                        es_chain_point(chain, distance_at(alignment, 1330, 0), 0)),
        100, 1e-9);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stations/to-distances", test_stations_to_distances);
    g_test_add_func("/stations/refusals", test_refusals);
    g_test_add_func("/stations/listing", test_listing);
    g_test_add_func("/stations/chord", test_chord_stationing);
    return g_test_run();
}
