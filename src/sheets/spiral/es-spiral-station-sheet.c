/* SC-7: a point's station and offset, from the tangent and from the spiral. */

#include "sheets/spiral/es-spiral-example.h"
#include "sheets/spiral/es-spiral-figure.h"
#include "sheets/spiral/es-spiral-search.h"

/* `inward`, a formula for a distance toward the inside, as an offset to the right. */
static const char *
to_the_right(const EsSpiral *spiral, const char *inward)
{
    return es_text(spiral->worksheet, spiral->is.turn == ES_TURN_RIGHT ? "%s" : "−%s", inward);
}

static void
show_from_tangent(const EsSpiral *spiral)
{
    EsWorksheet *sheet = spiral->worksheet;

    es_section(sheet, NULL, _("From the tangent"));
    es_step(sheet, "tangent_station", "POST", _("Station on the tangent produced"),
            ES_QUANTITY_STATION,
            es_text(sheet, spiral->is.exit ? "%s − X" : "%s + X", es_spiral_origin_name(spiral)));
    es_step(sheet, "tangent_offset", "OT", _("Offset from the tangent"), ES_QUANTITY_OFFSET,
            to_the_right(spiral, "Y"));
}

/* Far inside a sharp spiral several normals pass through a point; the shortest is its offset. */
static const EsSearch *
find_shortest(const GArray *searches, EsVec point)
{
    const EsSearch *shortest = NULL;
    double least = INFINITY;

    for (guint i = 0; i < searches->len; i++) {
        const EsSearch *search = &g_array_index(searches, EsSearch, i);
        double distance = es_vec_distance(search->trials[search->count - 1].point.at, point);

        if (distance < least) {
            shortest = search;
            least = distance;
        }
    }
    return shortest;
}

static void
show_from_spiral(const EsSpiral *spiral, const EsSearch *search)
{
    EsWorksheet *sheet = spiral->worksheet;

    es_note_method(
        sheet,
        _("The normal at a trial point x, y misses the point by (X − x) cos θ + (Y − y) sin θ. "
          "Each trial corrects Lsl by about that much."));
    es_step_known(sheet, "Lsl", "Lsl", _("Length along the spiral"), ES_QUANTITY_LENGTH,
                  _("by the trials below"), es_search_get_answer(search));
    es_spiral_show_point(spiral, "Lsl", FALSE);
    es_spiral_show_station(spiral);
    es_step(sheet, NULL, "w", _("Offset toward the inside"), ES_QUANTITY_LENGTH,
            "(Y − y) × cos(θ) − (X − x) × sin(θ)");
    es_step(sheet, "offset", "OS", _("Offset from the spiral"), ES_QUANTITY_OFFSET,
            to_the_right(spiral, "w"));
    es_search_show(search, sheet, "x", "y");
    es_check(sheet, _("X, back from the station and offset"), ES_QUANTITY_LENGTH, "x − w × sin(θ)",
             es_value(sheet, "X"), ES_SPIRAL_TOLERANCE);
    es_check(sheet, _("The offset, as a plain distance"), ES_QUANTITY_LENGTH,
             "√((X − x)² + (Y − y)²)", fabs(es_value(sheet, "w")), ES_SPIRAL_TOLERANCE);
    es_answer(sheet, _("%s, %s from the spiral; %s, %s from the tangent"),
              es_shown(sheet, ES_QUANTITY_STATION, es_value(sheet, "POS")),
              es_shown(sheet, ES_QUANTITY_OFFSET, es_value(sheet, "OS")),
              es_shown(sheet, ES_QUANTITY_STATION, es_value(sheet, "POST")),
              es_shown(sheet, ES_QUANTITY_OFFSET, es_value(sheet, "OT")));
}

static void
show_off_the_end(const EsSpiral *spiral, EsVec point)
{
    EsWorksheet *sheet = spiral->worksheet;
    const char *end = point.x < 0 ? es_spiral_origin_name(spiral) : es_spiral_end_name(spiral);
    const char *message = es_text(
        sheet, _("The point lies outside the spiral’s %s, so it has no station on the spiral."),
        end);

    es_note(sheet, "%s", message);
    es_warn(sheet, "%s", message);
    es_answer(sheet, _("%s, %s from the tangent"),
              es_shown(sheet, ES_QUANTITY_STATION, es_value(sheet, "POST")),
              es_shown(sheet, ES_QUANTITY_OFFSET, es_value(sheet, "OT")));
}

static void
draw_tie(EsWorksheet *sheet, EsView *view, EsRole role, const char *prefix, EsVec foot, EsVec point)
{
    gboolean on_spiral = role == ES_ROLE_ANSWER;
    const char *offset =
        es_shown(sheet, ES_QUANTITY_OFFSET, es_value(sheet, on_spiral ? "OS" : "OT"));

    es_mark_set_key(
        es_view_add_segment(view, role, foot, point, view->kind == ES_VIEW_MAIN ? offset : NULL),
        es_text(sheet, "%soffset", prefix));
    es_mark_set_key(
        es_view_add_point(view, role, foot, es_label(sheet, on_spiral ? "POS" : "POST")),
        es_text(sheet, "%sstation", prefix));
}

static void
draw(const EsSpiral *spiral, EsVec point, gboolean on_spiral)
{
    EsWorksheet *sheet = spiral->worksheet;
    EsView *view = es_spiral_view(spiral, _("The point and the spiral"), FALSE);
    EsVec square = es_vec(point.x, 0);

    es_view_add_segment(view, ES_ROLE_CONSTRUCTION, es_vec(0, 0), square, NULL);
    es_spiral_draw_centerline(spiral, view);
    draw_tie(sheet, view, ES_ROLE_CONSTRUCTION, "tangent_", square, point);
    if (on_spiral) {
        EsVec foot = es_vec(es_value(sheet, "x"), es_value(sheet, "y"));
        double reach = MAX(1.3 * es_vec_distance(foot, square), spiral->is.shape.length / 2000);
        EsView *inset = es_spiral_inset(spiral, _("The two feet"), foot, reach);
        EsView *detail = es_spiral_view(spiral, _("The foot on the spiral"), TRUE);

        draw_tie(sheet, view, ES_ROLE_ANSWER, "", foot, point);
        es_spiral_draw_near(spiral, inset, ES_SPIRAL_CENTERLINE, es_value(sheet, "Lsl"));
        draw_tie(sheet, inset, ES_ROLE_CONSTRUCTION, "tangent_", square, point);
        draw_tie(sheet, inset, ES_ROLE_ANSWER, "", foot, point);
        es_spiral_draw_centerline(spiral, detail);
        es_spiral_dimension(spiral, detail, NULL, "Lsl", "x", es_vec(0, 0), es_vec(foot.x, 0), -1);
        es_spiral_dimension(spiral, detail, NULL, "Lsl", "y", es_vec(foot.x, 0), foot, -1);
        es_mark_set_key(es_view_add_point(detail, ES_ROLE_ANSWER, foot, es_label(sheet, "Lsl")),
                        "Lsl");
    }
    es_mark_set_handle(
        es_view_add_point(view, ES_ROLE_GIVEN, point,
                          es_text(sheet, "%s\n%s", es_label(sheet, "X"), es_label(sheet, "Y"))),
        "point");
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };
    EsVec point = es_vec(es_given_value(sheet, "X"), es_given_value(sheet, "Y"));

    if (!es_spiral_read(&spiral, sheet))
        return;
    show_from_tangent(&spiral);

    g_autoptr(GArray) searches = es_spiral_search_normal(&spiral, point);
    const EsSearch *search = find_shortest(searches, point);

    es_section(sheet, NULL, _("From the spiral"));
    if (search)
        show_from_spiral(&spiral, search);
    else
        show_off_the_end(&spiral, point);
    if (searches->len > 1)
        es_warn(sheet,
                _("The point is so far inside that %u normals of the spiral pass through it. The "
                  "shortest is given."),
                searches->len);
    draw(&spiral, point, search != NULL);
}

static void
drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    es_set_value(sheet, calculation, "X", ES_QUANTITY_LENGTH, to.x);
    es_set_value(sheet, calculation, "Y", ES_QUANTITY_LENGTH, to.y);
}

static const EsField *const FIELDS[] = {
    ES_ONE_SPIRAL_FIELDS,
    &(const EsField){ .key = "X",
                      .label = N_("Point, along the tangent"),
                      .hint = N_("From the TS"),
                      .kind = ES_FIELD_LENGTH,
                      .example = "94.5",
                      .metric_example = "28.8" },
    &(const EsField){ .key = "Y",
                      .label = N_("Point, off the tangent"),
                      .hint = N_("Toward the inside of the curve; negative outside"),
                      .kind = ES_FIELD_LENGTH,
                      .example = "110.4",
                      .metric_example = "33.6" },
    NULL,
};

const EsSheet es_spiral_station_sheet = {
    .id = "spiral-station",
    .code = "SC-7",
    .title = N_("Station on a spiral"),
    .summary = N_("A point’s station and offset, from the tangent and from the spiral"),
    .keywords = N_("station and offset;POST;POS;perpendicular;tie;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_spiral_example_prepare,
    .drag = drag,
};
