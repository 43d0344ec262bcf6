/* SC-5: where a line crosses a spiral and its two offset curves. */

#include "geometry/es-crossing.h"
#include "geometry/es-degrees.h"
#include "sheets/spiral/es-spiral-example.h"
#include "sheets/spiral/es-spiral-figure.h"
#include "sheets/spiral/es-spiral-search.h"

/* Where the line crosses each side's tangent: symbols, and keys of fields and results. */
static const char *const TANGENT_CROSSINGS[ES_SPIRAL_SIDES] = { "Xt", "Xti", "Xto" };

typedef struct {
    const EsSpiral *spiral;
    EsVec point;     /* on the centerline's tangent */
    EsVec direction; /* toward the inside */
    EsView *overview;
    EsView *detail; /* the centerline alone, exaggerated; may be NULL */
} Line;

static void
show_tangent_crossings(EsWorksheet *sheet)
{
    const char *names[] = { _("Line at the centerline’s tangent"), _("Line at the inside tangent"),
                            _("Line at the outside tangent") };
    const char *formulas[] = { es_given_has(sheet, "Xti") ? "Xti + W × cot(α)" : "Xto − W × cot(α)",
                               "Xt − W × cot(α)", "Xt + W × cot(α)" };

    for (int side = 0; side < ES_SPIRAL_SIDES; side++) {
        const char *symbol = TANGENT_CROSSINGS[side];

        if (es_given_has(sheet, symbol))
            es_step_known(sheet, symbol, symbol, names[side], ES_QUANTITY_LENGTH, NULL,
                          es_given_value(sheet, symbol));
        else
            es_step(sheet, symbol, symbol, names[side], ES_QUANTITY_LENGTH, formulas[side]);
    }
}

static void
draw_line(const Line *line, EsView *view)
{
    es_view_add_line(view, ES_ROLE_GIVEN, line->point, es_vec_add(line->point, line->direction),
                     NULL);
}

static void
draw_crossing(const Line *line, EsSpiralSide side, const char *key, const char *title, EsVec at)
{
    const EsSpiral *spiral = line->spiral;
    EsWorksheet *sheet = spiral->worksheet;
    double w = es_spiral_side_offset(spiral, side);
    EsVec foot = es_vec(at.x, w);
    /* Wide enough for the tangent, to judge the crossing against, unless that is far off. */
    double reach =
        CLAMP(1.6 * (at.y - w), spiral->is.shape.length / 2000, spiral->is.shape.length / 40);
    EsView *inset = es_spiral_inset(spiral, title, at, reach);
    EsView *views[] = { line->overview, side == ES_SPIRAL_CENTERLINE ? line->detail : NULL, inset };

    es_spiral_draw_near(spiral, inset, side, es_value(sheet, "Lsl"));
    draw_line(line, inset);
    if (at.y - w < reach)
        es_spiral_dimension(spiral, inset, key, "Y", side == ES_SPIRAL_CENTERLINE ? "y" : "Yb",
                            foot, at, line->direction.x < 0 ? 1 : -1);
    for (gsize i = 0; i < G_N_ELEMENTS(views); i++)
        if (views[i])
            es_mark_set_key(es_view_add_point(views[i], ES_ROLE_ANSWER, at,
                                              es_label(sheet, views[i] == inset ? "Lsl" : "POS")),
                            key);
}

/* `search` is NULL where the line only touches, and trials have no two sides to close in from. */
static void
show_crossing(const Line *line, EsSpiralSide side, const char *key, const char *title, double l,
              const EsSearch *search)
{
    const EsSpiral *spiral = line->spiral;
    EsWorksheet *sheet = spiral->worksheet;
    gboolean centerline = side == ES_SPIRAL_CENTERLINE;
    const char *x = centerline ? "x" : "X";
    const char *y = centerline ? "y" : "Y";
    const char *height = centerline ? "y" : "Yb";

    es_section(sheet, key, title);
    es_step_known(sheet, "Lsl", "Lsl", _("Length along the spiral"), ES_QUANTITY_LENGTH,
                  search ? _("by the trials below") : _("where the line touches"), l);
    es_spiral_show_station(spiral);
    es_spiral_show_point(spiral, "Lsl", centerline);
    if (!centerline) {
        es_spiral_show_side(spiral, side);
        es_spiral_show_offset_point(spiral);
        es_step(sheet, "Yb", "Yb", _("Offset point, off its own tangent"), ES_QUANTITY_LENGTH,
                "Y − w");
    }
    es_step(sheet, "Xdiff", "Xdiff", _("From the crossing to the line, along the tangent"),
            ES_QUANTITY_LENGTH, es_text(sheet, "%s − %s", TANGENT_CROSSINGS[side], x));
    if (es_value(sheet, height) > es_quantity_resolution(ES_QUANTITY_LENGTH, &sheet->style))
        es_step(sheet, NULL, "α′", _("Check angle, which should be α"), ES_QUANTITY_ANGLE,
                es_text(sheet, "90° − atan(Xdiff / %s)", height));
    if (search)
        es_search_show(search, sheet, x, y);
    es_check(sheet, es_text(sheet, _("%s: distance from the line"), title), ES_QUANTITY_LENGTH,
             es_text(sheet, "(%s − Xt) × sin(α) + %s × cos(α)", x, y), 0, ES_SPIRAL_TOLERANCE);
    if (centerline || es_given_value(sheet, "W") > 0)
        draw_crossing(line, side, key, title, es_vec(es_value(sheet, x), es_value(sheet, y)));
}

/* The lengths of the crossings: the kernel's on the true spiral, and the trials' on ADOT's. */
static GArray *
find_lengths(const Line *line, double w, const GArray *searches)
{
    const EsSpiral *spiral = line->spiral;
    GArray *lengths = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
    EsSpan span = es_spiral_span(spiral, spiral->is.shape.length, w);

    if (!spiral->adot && !es_span_cross_line(&span, line->point, line->direction, crossings))
        es_warn(spiral->worksheet,
                _("The line runs along the curve, so no one crossing can be named."));
    for (guint i = 0; i < crossings->len; i++)
        g_array_append_val(lengths, g_array_index(crossings, EsCrossing, i).s);
    for (guint i = 0; spiral->adot && i < searches->len; i++) {
        double l = es_search_get_answer(&g_array_index(searches, EsSearch, i));

        g_array_append_val(lengths, l);
    }
    return lengths;
}

/* Returns what was found, in a few words. */
static const char *
show_side(const Line *line, EsSpiralSide side)
{
    const EsSpiral *spiral = line->spiral;
    EsWorksheet *sheet = spiral->worksheet;
    const char *list = es_spiral_side_key(side);
    const char *title = es_spiral_side_title(spiral, side);
    double w = es_spiral_side_offset(spiral, side);
    g_autoptr(GArray) searches = es_spiral_search_line(spiral, w, line->point, line->direction);
    g_autoptr(GArray) lengths = find_lengths(line, w, searches);
    const char *found = NULL;

    es_list(sheet, list);
    for (guint i = 0; i < lengths->len; i++) {
        /* In order of station, which on an exit spiral is against the order of length. */
        double l = g_array_index(lengths, double, spiral->is.exit ? lengths->len - 1 - i : i);

        show_crossing(line, side, es_text(sheet, "%s.%u", list, i),
                      lengths->len > 1 ? es_text(sheet, _("%s, crossing %u"), title, i + 1) : title,
                      l, es_search_find_nearest(searches, l));

        const char *station = es_shown(sheet, ES_QUANTITY_STATION, es_value(sheet, "POS"));

        found = found ? es_text(sheet, _("%s and %s"), found, station) : station;
    }
    if (found)
        return found;
    es_section(sheet, NULL, title);
    es_note(sheet, _("The line does not cross this curve between the %s and the %s."),
            es_spiral_origin_name(spiral), es_spiral_end_name(spiral));
    return _("no crossing");
}

/* One handle slides the line along the tangent, and the other swings it. */
static void
draw_handles(const Line *line, double width)
{
    EsWorksheet *sheet = line->spiral->worksheet;
    double length = line->spiral->is.shape.length;
    double room = width > 0 ? width / 2 : es_spiral_at(line->spiral, length, 0).at.y;
    EsVec swing =
        es_vec_step(line->point, line->direction, MIN(room / line->direction.y, length / 2));

    es_view_add_segment(line->overview, ES_ROLE_CONSTRUCTION, es_vec(0, 0), line->point, NULL);
    es_view_add_angle(line->overview, line->point, swing,
                      es_vec_step(line->point, es_vec(-1, 0), length), es_label(sheet, "α"));
    es_mark_set_handle(es_view_add_point(line->overview, ES_ROLE_GIVEN, swing, NULL), "angle");
    es_mark_set_handle(es_mark_set_key(es_view_add_point(line->overview, ES_ROLE_GIVEN, line->point,
                                                         es_label(sheet, "Xt")),
                                       "Xt"),
                       "Xt");
}

static void
start_figure(Line *line, double width)
{
    const EsSpiral *spiral = line->spiral;

    line->overview = es_spiral_view(spiral, _("The line and the curves"), width == 0);
    es_spiral_draw_all_sides(spiral, line->overview);
    draw_line(line, line->overview);
    draw_handles(line, width);
    if (width == 0)
        return;

    line->detail = es_spiral_view(spiral, _("Centerline"), TRUE);
    es_spiral_draw_centerline(spiral, line->detail);
    draw_line(line, line->detail);
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(EsSpiral) spiral = { 0 };
    double angle = es_given_value(sheet, "angle");
    double width = es_given_value(sheet, "W");
    const char *found[ES_SPIRAL_SIDES];

    if (angle < 1e-6 || angle > 180 - 1e-6)
        es_refuse(sheet, "angle",
                  _("The line must cross the tangent. Give more than 0° and less than 180°."));
    if (!es_spiral_read(&spiral, sheet) || !es_spiral_allows_width(&spiral) || sheet->refused)
        return;
    es_section(sheet, NULL, _("The line"));
    es_note_method(sheet,
                   _("A trial point X, Y misses the line by (X − Xt) sin α + Y cos α. Each trial "
                     "corrects Lsl by that miss over its rate of change, about sin(α + θ)."));
    show_tangent_crossings(sheet);

    Line line = { &spiral, es_vec(es_value(sheet, "Xt"), 0),
                  es_vec(-es_cos_degrees(angle), es_sin_degrees(angle)) };

    start_figure(&line, width);
    for (EsSpiralSide side = 0; side < ES_SPIRAL_SIDES; side++)
        found[side] = show_side(&line, side);
    if (width > 0)
        es_answer(sheet, _("Centerline: %s. Inside: %s. Outside: %s."), found[0], found[1],
                  found[2]);
    else
        es_answer(sheet, _("Centerline: %s."), found[0]);
}

static void
drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    double xt = es_value(sheet, "Xt");

    if (g_str_equal(handle, "angle")) {
        double angle = fmod(es_degrees(atan2(to.y, xt - to.x)) + 180, 180);

        es_set_value(sheet, calculation, "angle", ES_QUANTITY_ANGLE, CLAMP(angle, 0.001, 179.999));
    }
    /* Swinging turns the line about Xt, so from here on it is given there. */
    if (g_str_equal(handle, "Xt") || !es_given_has(sheet, "Xt")) {
        es_calculation_set(calculation, "Xti", NULL);
        es_calculation_set(calculation, "Xto", NULL);
        es_set_value(sheet, calculation, "Xt", ES_QUANTITY_LENGTH,
                     g_str_equal(handle, "Xt") ? to.x : xt);
    }
}

#define ALONG                                                                                      \
    .kind = ES_FIELD_LENGTH, .one_of = "line", .hint = N_("Along the tangent, from the TS")

static const EsField *const FIELDS[] = {
    ES_ONE_SPIRAL_FIELDS,
    &(const EsField){ .key = "angle",
                      .symbol = "α",
                      .label = N_("Line’s angle with the tangent"),
                      .hint = N_("Under 90°, it leans back toward the TS on the inside"),
                      .kind = ES_FIELD_ANGLE,
                      .example = "66°20'20\"" },
    &(const EsField){ ALONG, .key = "Xt", .label = N_("Line at the tangent"), .example = "120.25",
                      .metric_example = "36.5" },
    &(const EsField){ ALONG, .key = "Xti", .label = N_("Line at the inside tangent") },
    &(const EsField){ ALONG, .key = "Xto", .label = N_("Line at the outside tangent") },
    &es_field_width,
    NULL,
};

const EsSheet es_spiral_line_sheet = {
    .id = "spiral-line",
    .code = "SC-5",
    .title = N_("Line and spiral"),
    .summary = N_("Where a line crosses a spiral and its offset curves"),
    .keywords = N_("intersection;crossing;lot line;section line;right of way;"),
    .group = ES_SPIRAL_GROUP,
    .has_methods = TRUE,
    .fields = FIELDS,
    .fill = fill,
    .prepare = es_spiral_example_prepare,
    .drag = drag,
};
