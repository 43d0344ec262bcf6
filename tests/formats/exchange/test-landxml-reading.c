#include "es-test-import.h"

#define FEET "<Units><Imperial linearUnit='foot' areaUnit='squareFoot'/></Units>"
#define ROAD(elements, rest)                                                                       \
    "<Alignments><Alignment name='A' staStart='1000'><CoordGeom>" elements "</CoordGeom>" rest     \
    "</Alignment></Alignments>"
#define LINE(from, to) "<Line><Start>" from "</Start><End>" to "</End></Line>"
#define LEAD LINE("0 -100", "0 0")
#define LOT(elements)                                                                              \
    "<Parcels><Parcel name='L'><CoordGeom>" elements "</CoordGeom></Parcel></Parcels>"

/* The deed call of the Traverse PC documentation: R 300, Ls 500, to the right from due east. */
#define SPIRAL(attributes, places) "<Spiral " attributes "><Start>0 0</Start>" places "</Spiral>"
#define CALL "rot='cw' radiusEnd='300' length='500' "
#define CALL_END "<End>-132.149953640 466.376383111</End>"
#define CALL_PI "<PI>0 346.3</PI>"
/* A quarter circle to the left. */
#define CURVE(attributes, places) "<Curve " attributes "><Start>0 0</Start>" places "</Curve>"
#define ROUND "<Center>100 0</Center><End>100 100</End>"

static EsImport *
read_body(const char *body)
{
    g_autofree char *text = g_strconcat("<LandXML>", body, FEET, "</LandXML>", NULL);

    return es_test_import(text, -1, NULL);
}

static void
assert_end(const char *body, EsVec end, const char *warnings)
{
    g_autoptr(EsImport) import = read_body(body);
    const EsChain *chain;

    es_test_assert_warnings(import->report, warnings);
    chain = es_alignment_get_chain(es_job_get_alignment(import->job, 0));
    if (!(es_vec_distance(es_chain_point(chain, es_chain_get_length(chain), 0), end) < 1e-7))
        g_error("The end is wrong in %s", body);
}

static void
test_ways_to_give_a_spiral(void)
{
    static const char *const bodies[] = {
        ROAD(SPIRAL(CALL "radiusStart='INF' spiType='clothoid' dirStart='7'", CALL_PI CALL_END),
             ""),
        ROAD(SPIRAL(CALL "radiusStart='0'", CALL_END), ""),
        ROAD(SPIRAL(CALL, CALL_PI), ""),
        ROAD(LEAD "<Spiral " CALL "/>", ""),
        ROAD(LEAD SPIRAL(CALL, "<PI>-40 300</PI>" CALL_END), ""),
        ROAD(SPIRAL("radiusEnd='-300' constant='387.29833462074'", CALL_PI CALL_END), ""),
        ROAD(LEAD LINE("0 0", "0 0") "<Curve length='0' radius='9' rot='cw'/>" SPIRAL(CALL,
                                                                                      CALL_END),
             ""),
    };

    for (gsize i = 0; i < G_N_ELEMENTS(bodies); i++)
        assert_end(bodies[i], es_vec(466.376383111, -132.149953640), NULL);
}

static void
test_ways_to_give_a_curve(void)
{
    static const char *const bodies[] = {
        ROAD(CURVE("rot='ccw'", ROUND), ""),
        ROAD(CURVE("", ROUND), ""),
        ROAD(CURVE("rot='ccw' radius='100'", "<End>100 100</End>"), ""),
        ROAD(CURVE("rot='ccw'", "<PI>0 100</PI><End>100 100</End>"), ""),
        ROAD(LEAD "<Curve rot='ccw' radius='100' length='157.07963267949'/>", ""),
        ROAD(SPIRAL("rot='ccw' radiusStart='100' radiusEnd='100' length='157.07963267949'",
                    "<End>100 100</End>"),
             ""),
        ROAD("<Curve rot='ccw'><Start pntRef='s'/>" ROUND "</Curve>",
             "") "<CgPoints><CgPoint name='s'>0 0</CgPoint><CgPoint pntRef='s'/></CgPoints>",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(bodies); i++)
        assert_end(bodies[i], es_vec(100, 100), NULL);
}

/* y = x³ / (6 R X) with R 500 and X 100 ends at y = 10/3, and is 100.09986 long by its series. */
static void
test_cubic_parabola(void)
{
    assert_end(ROAD(SPIRAL("spiType='cubicParabola' rot='ccw' radiusEnd='500' length='100'",
                           "<PI>0 66.7</PI><End>3.33333333333 100</End>"),
                    ""),
               es_vec(100, 10.0 / 3), "differs by 0.100 ft");
    assert_end(ROAD(SPIRAL("spiType='cubic' rot='ccw' radiusEnd='500' length='100.0998615896'",
                           "<PI>0 66.7</PI>"),
                    ""),
               es_vec(100, 10.0 / 3), NULL);
}

static void
test_elements_that_do_not_meet(void)
{
    assert_end(ROAD(LEAD LINE("0.25 0", "0.25 50"), ""), es_vec(50, 0.25),
               "at station 11+00.00, line 1: There is a gap of 0.250 ft");
    assert_end(ROAD(LEAD LINE("0 0", "50 50"), ""), es_vec(50, 50), "kink of 45°00'00\"");
    assert_end(ROAD(SPIRAL(CALL, CALL_PI "<End>-132.149953640 466.876383111</End>"), ""),
               es_vec(466.376383111, -132.149953640),
               "15+00.00, line 1: The element misses the end that the file gives it by 0.500 ft");
    assert_end(ROAD(CURVE("rot='ccw' length='158.0796'", ROUND), ""), es_vec(100, 100),
               "differs by 1.000 ft");
}

static void
test_equations(void)
{
    g_autoptr(EsImport) import =
        read_body(ROAD(LEAD, "<StaEquation staInternal='1010' staBack='NaN' staAhead='2000'/>"
                             "<StaEquation staBack='2020' staAhead='3000'/>"
                             "<StaEquation staInternal='5000' staAhead='1'/>"));
    const EsAlignment *alignment = es_job_get_alignment(import->job, 0);

    es_test_assert_warnings(import->report, "lies off the alignment");
    g_assert_cmpfloat_with_epsilon(es_alignment_station_at(alignment, 15).value, 2005, 1e-9);
    g_assert_cmpfloat_with_epsilon(es_alignment_station_at(alignment, 100).value, 3070, 1e-9);
}

/* R 100 is Dc 60°, so a right angle counts as 150 ft. */
static void
test_chord_stationing(void)
{
    g_autoptr(EsImport) import =
        read_body(ROAD(CURVE("rot='ccw' crvType='chord' length='150'", ROUND), ""));

    es_test_assert_warnings(import->report, NULL);
    g_assert_cmpfloat_with_epsilon(
        es_alignment_station_at(es_job_get_alignment(import->job, 0), 50 * G_PI).value, 1150, 1e-9);
}

static void
test_left_out(void)
{
    static const char *const cases[][2] = {
        { ROAD(SPIRAL(CALL "spiType='radioid'", CALL_END), ""), "kind “radioid”" },
        { ROAD(LEAD "<Spline/>", ""), "<Spline>" },
        { ROAD(SPIRAL("rot='cw' radiusEnd='300' length='1e300'", CALL_END), ""), "length" },
        { ROAD(SPIRAL("rot='cw' radiusEnd='1e-300' length='5'", CALL_END), ""), "radius" },
        { ROAD(SPIRAL("rot='cw' radiusEnd='NaN' length='5'", CALL_END), ""), "not a number" },
        { ROAD(CURVE("rot='ccw' radius='1e-300' length='9'", ROUND), ""), "radius" },
        { ROAD(LINE("0 0", "INF 1"), ""), "too large" },
        { ROAD(LINE("0 0", "1,5 2"), ""), "northing and an easting" },
        { ROAD("<Line><Start pntRef='7'/></Line>", ""), "no point “7”" },
        { LOT(LINE("0 0", "0 9") LINE("0 9", "9 9")), "gap of 12.728 ft at N 9.00, E 9.00" },
        { LOT(LINE("0 0", "9 9") LINE("9 9", "0 9") LINE("0 9", "9 0") LINE("9 0", "0 0")),
          "N 4.50, E 4.50" },
        { "<CgPoints><CgPoint name='1'>NaN 2</CgPoint></CgPoints>", "“1” was left out" },
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(EsImport) import = read_body(cases[i][0]);
        g_autofree char *items = es_report_count_items(import->job);

        g_assert_cmpstr(items, ==, "nothing");
        es_test_assert_warnings(import->report, cases[i][1]);
    }
}

static void
test_points_and_units(void)
{
    g_autoptr(EsImport) import = es_test_import(
        "<x:LandXML xmlns:x='urn:x'><x:CgPoints><CgPoint name='1' code='c' desc='a&amp;#38;&lt;'>"
        "1000 2000 3000</CgPoint><CgPoints><CgPoint name='1' code='IP'>4000 5000</CgPoint>"
        "</CgPoints></x:CgPoints><Surfaces><Surface/></Surfaces>"
        "<Project name='C:\\Jobs\\Elm.dwg'/><Units><Metric "
        "linearUnit='millimeter'/></Units></x:LandXML>",
        -1, NULL);
    g_autofree char *list = es_test_list_points(import->job);

    g_assert_cmpint(es_job_get_unit(import->job), ==, ES_UNIT_METRE);
    g_assert_cmpstr(list, ==, "1 1 2 3 a&#38;<|1_2 4 5 nan IP");
    g_assert_cmpstr(es_job_get_title(import->job, ES_TITLE_PROJECT), ==, "Elm.dwg");
    es_test_assert_warnings(import->report, "already a point “1”");
    g_assert_nonnull(strstr(import->report->notes->pdata[1], "surfaces (1)"));
}

static void
test_refusals(void)
{
    es_test_assert_refused("<LandXML>\n<CgPoints>\n<CgPoint>1", -1, "line 3: The file is cut off");
    es_test_assert_refused("<LandXML><a></b></LandXML>", -1, "damaged");
    es_test_assert_refused("<?xml version='1.0'?><svg/>", -1, "not LandXML");
    es_test_assert_refused("<LandXML><Units><Metric linearUnit='rod'/></Units></LandXML>", -1,
                           "rod");
    es_test_assert_refused("<!DOCTYPE LandXML [<!ENTITY a 'b'>]><LandXML>&a;</LandXML>", -1,
                           "entities");
}

#define POINT(name) "<CgPoints><CgPoint name='" name "' desc='a>b/>'>1 2</CgPoint></CgPoints>"

static void
test_cut_off_anywhere(void)
{
    static const char text[] = "<LandXML><!-- a --><Surfaces><Surface a='>'><F>1 2 "
                               "3</F><![CDATA[x]]></Surface></Surfaces>" POINT("1") "</LandXML>";

    for (gssize size = 9; size < (gssize) strlen(text); size++)
        es_test_assert_refused(text, size, "cut off");
}

/* The padding moves the surface's end across the places where the file is taken in pieces. */
static void
assert_surface_is_leapt(gsize padding, const char *encoding)
{
    g_autofree char *blanks = g_strnfill(padding, ' ');
    g_autofree char *text = g_strconcat(
        "\ufeff<LandXML xmlns:x='urn:x'><Units><Metric "
        "linearUnit='meter'/></Units><Surfaces><Surface/><x:Surface>\n",
        blanks,
        "<x:SurfaceData desc='x:Surface 上!?'/>\n<!-- </x:Surface> --><?a </x:Surface>?>\n"
        "<![CDATA[</x:Surface>]]><not & xml></x:Surface></Surfaces>\n" POINT("1")
            POINT("1") "</LandXML>",
        NULL);
    gsize size;
    g_autofree char *encoded = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_autoptr(EsImport) import = es_test_import(encoded, (gssize) size, NULL);
    g_autofree char *list = es_test_list_points(import->job);

    g_assert_cmpstr(list, ==, "1 1 2 nan a>b/>|1_2 1 2 nan a>b/>");
    es_test_assert_warnings(import->report, "Line 5: there is already");
    g_assert_nonnull(strstr(import->report->notes->pdata[0], "surfaces (2)"));
}

static void
test_surfaces_are_leapt(void)
{
    for (gsize padding = 3960; padding < 4100; padding++)
        assert_surface_is_leapt(padding, "UTF-8");
    for (gsize padding = 524288 - 260; padding < 524288 - 90; padding += 5)
        assert_surface_is_leapt(padding, "UTF-8");
    assert_surface_is_leapt(600000, "UTF-16LE");
    assert_surface_is_leapt(600000, "UTF-16BE");
}

static void
test_unclosed_surface_hides_nothing(void)
{
    es_test_assert_refused("<LandXML><Surfaces><Surface></Surfaces>" POINT(
                               "1") "<Surfaces><Surface></Surface></Surfaces></LandXML>",
                           -1, "line 1");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/landxml/spiral", test_ways_to_give_a_spiral);
    g_test_add_func("/landxml/curve", test_ways_to_give_a_curve);
    g_test_add_func("/landxml/cubic-parabola", test_cubic_parabola);
    g_test_add_func("/landxml/elements-that-do-not-meet", test_elements_that_do_not_meet);
    g_test_add_func("/landxml/equations", test_equations);
    g_test_add_func("/landxml/chord-stationing", test_chord_stationing);
    g_test_add_func("/landxml/left-out", test_left_out);
    g_test_add_func("/landxml/points-and-units", test_points_and_units);
    g_test_add_func("/landxml/refusals", test_refusals);
    g_test_add_func("/landxml/cut-off", test_cut_off_anywhere);
    g_test_add_func("/landxml/surfaces", test_surfaces_are_leapt);
    g_test_add_func("/landxml/unclosed-surface", test_unclosed_surface_hides_nothing);
    return g_test_run();
}
