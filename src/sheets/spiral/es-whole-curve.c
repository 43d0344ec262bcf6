#include "sheets/spiral/es-whole-curve.h"

#include "geometry/es-degrees.h"

/* Spirals that meet with no arc between them may overrun by this much, in degrees, by rounding. */
#define OVERRUN 1e-7

static gboolean
read_deflection(const EsSpiral *spiral)
{
    EsWorksheet *sheet = spiral->worksheet;

    if (es_given_has(sheet, "delta"))
        return TRUE;
    if (isnan(spiral->is.delta)) {
        es_refuse(sheet, "delta",
                  _("A value is needed: that spiral is not part of a curve between two tangents."));
        return FALSE;
    }
    es_step_known(sheet, NULL, "Δt", _("Total deflection"), ES_QUANTITY_ANGLE,
                  es_text(sheet, _("from %s"), es_given_text(sheet, "spiral")), spiral->is.delta);
    return TRUE;
}

gboolean
es_whole_curve_show_arc(const EsWholeCurve *self)
{
    EsWorksheet *sheet = self->in->worksheet;
    gboolean equal = self->in == self->out;

    es_section(sheet, NULL, _("Main curve"));
    if (!read_deflection(self->in))
        return FALSE;

    double delta = es_value(sheet, "Δt");
    double spirals = es_value(sheet, equal ? "2 × Δs" : "Δs1 + Δs2");
    const char *least = es_shown(sheet, ES_QUANTITY_ANGLE, spirals);

    if (spirals >= 180)
        es_refuse(
            sheet, "delta",
            _("The spirals alone turn %s, and a curve with a PI turns less than 180°. Shorten "
              "them, or flatten the curve."),
            least);
    else if (delta >= 180 - OVERRUN)
        es_refuse(sheet, "delta", _("These tangents do not meet. Give from %s to less than 180°."),
                  least);
    else if (delta <= 0)
        es_refuse(sheet, "delta",
                  _("A deflection has no sign: the turn says which way. Give from %s to less than "
                    "180°."),
                  least);
    else if (delta < spirals - OVERRUN)
        es_refuse(
            sheet, "delta",
            _("The spirals alone turn %s. Give from that to less than 180°, or shorten them."),
            least);
    if (sheet->refused)
        return FALSE;

    es_step_known(sheet, "dm", "Δm", _("Main curve’s turn"), ES_QUANTITY_ANGLE,
                  equal ? "Δt − 2 × Δs" : "Δt − Δs1 − Δs2", MAX(delta - spirals, 0));
    es_step(sheet, "Lm", "Lm", _("Main curve’s length"), ES_QUANTITY_LENGTH, "π × R × Δm / 180°");
    if (es_given_has(sheet, "Dc")) {
        es_step(sheet, "Lm_chord", "Lc", _("Main curve’s length in 100 ft chords"),
                ES_QUANTITY_LENGTH, "100[ × ft] × Δm / Dc");
        es_note(sheet,
                _("Stations below count the true length Lm. A plan that is stationed in chords "
                  "counts Lc instead."));
    }
    return TRUE;
}

/* Returns the symbol of the station that was given or taken, having defined it. */
static const char *
find_known_station(const EsWholeCurve *self)
{
    EsWorksheet *sheet = self->in->worksheet;

    if (self->in->taken) {
        const char *symbol = self->named->is.exit ? "ST" : "TS";

        es_define(sheet, symbol, ES_QUANTITY_STATION, self->named->is.origin);
        return symbol;
    }
    if (es_given_has(sheet, "PI"))
        return "PI";
    return es_given_has(sheet, "ST") ? "ST" : "TS";
}

static void
show_station(EsWorksheet *sheet, const char *symbol, const char *name, const char *known,
             const char *formula)
{
    if (!g_str_equal(symbol, known))
        es_step(sheet, symbol, symbol, name, ES_QUANTITY_STATION, formula);
    else
        es_step_known(sheet, symbol, symbol, name, ES_QUANTITY_STATION, NULL,
                      es_value(sheet, symbol));
}

void
es_whole_curve_show_stations(const EsWholeCurve *self)
{
    EsWorksheet *sheet = self->in->worksheet;
    const char *known = find_known_station(self);
    const char *in = es_spiral_numbered(self->in, "Ls#");
    const char *out = es_spiral_numbered(self->out, "Ls#");

    es_section(sheet, NULL, _("Stations"));
    show_station(sheet, "TS", _("Tangent to spiral"), known,
                 g_str_equal(known, "PI") ? es_text(sheet, "PI − %s", self->back_tangent)
                                          : es_text(sheet, "ST − %s − Lm − %s", out, in));
    show_station(sheet, "SC", _("Spiral to curve"), known, es_text(sheet, "TS + %s", in));
    show_station(sheet, "CS", _("Curve to spiral"), known, "SC + Lm");
    show_station(sheet, "ST", _("Spiral to tangent"), known, es_text(sheet, "CS + %s", out));
    show_station(sheet, "PI", _("Point of intersection"), known,
                 es_text(sheet, "TS + %s", self->back_tangent));

    /* A clothoid is twice as long as the arc that it replaces. */
    if ((self->in->plain || !self->in->element) && (self->out->plain || !self->out->element))
        es_check(sheet, _("ST, from the simple curve’s length"), ES_QUANTITY_STATION,
                 es_text(sheet, "TS + π × R × Δt / 180° + (%s + %s) / 2", in, out),
                 es_value(sheet, "ST"), ES_SPIRAL_TOLERANCE);
    es_answer(sheet, "%s, %s, %s, %s", es_label(sheet, "TS"), es_label(sheet, "SC"),
              es_label(sheet, "CS"), es_label(sheet, "ST"));
}

/* Where a piece of the curve ends, and so where the next one starts. */
typedef struct {
    EsVec at;
    double heading;
} Joint;

static Joint
draw_piece(EsView *view, EsElementSpec spec, Joint from, const char *key, const char *label)
{
    spec.start = from.at;
    spec.heading = from.heading;
    if (spec.length <= 0 || !es_element_spec_is_valid(&spec))
        return from;

    g_autoptr(EsElement) element = es_element_new(&spec);
    EsRole role = spec.kind == ES_ELEMENT_ARC ? ES_ROLE_CENTERLINE : ES_ROLE_SPIRAL;

    es_mark_set_key(es_view_add_span(view, role, es_span_whole(element, 0), label), key);
    return (Joint){ es_element_point(element, spec.length, 0),
                    es_element_heading(element, spec.length) };
}

static void
draw_station(EsWorksheet *sheet, EsView *view, const char *symbol, EsVec at)
{
    es_mark_set_key(es_view_add_point(view, ES_ROLE_CENTERLINE, at, es_label(sheet, symbol)),
                    symbol);
}

static void
draw_spi(const EsSpiral *spiral, EsView *view, Joint tangent_point, double sense, EsVec curve_point)
{
    if (!spiral->element)
        return;

    double along = sense * es_value(spiral->worksheet, es_spiral_numbered(spiral, "U#"));
    EsVec spi = es_vec_step(tangent_point.at, es_vec_from_heading(tangent_point.heading), along);

    es_view_add_segment(view, ES_ROLE_CONSTRUCTION, spi, curve_point, NULL);
    es_view_add_point(view, ES_ROLE_CONSTRUCTION, spi, "SPI");
}

/* A radius point far outside the picture is drawn nearer, on broken radii, as a drafter would. */
static void
draw_radii(EsWorksheet *sheet, EsView *view, const Joint ends[2], double depth)
{
    double radius = es_value(sheet, "R");
    EsVec inward = es_vec_from_heading(ends[0].heading + G_PI_2);
    EsVec center = es_vec_step(ends[0].at, inward, radius);
    gboolean broken = center.y > depth;

    if (broken)
        center.y = depth;
    for (int i = 0; i < 2; i++) {
        EsVec normal = es_vec_from_heading(ends[i].heading + G_PI_2);
        double reach = broken ? (center.y - ends[i].at.y) / normal.y : radius;
        EsVec inner = es_vec_step(ends[i].at, normal, broken ? 0.75 * reach : reach);
        const char *label = i == 0 ? es_label(sheet, "R") : NULL;

        es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, ends[i].at, inner, label),
                        "R");
        if (broken)
            es_view_add_segment(view, ES_ROLE_CONSTRUCTION,
                                es_vec_step(center, normal, -0.4 * reach), center, NULL);
    }
    es_view_add_point(view, ES_ROLE_CONSTRUCTION, center, broken ? _("RP (drawn nearer)") : "RP");
}

static void
draw_tangents(const EsWholeCurve *self, EsView *view, Joint ts, Joint st)
{
    EsWorksheet *sheet = self->in->worksheet;
    double tangent = es_value(sheet, self->back_tangent);
    EsVec back = es_vec_from_heading(ts.heading);
    EsVec pi = es_vec_step(ts.at, back, tangent);
    EsVec produced = es_vec_step(pi, back, tangent / 3);

    es_view_add_segment(view, ES_ROLE_CENTERLINE, es_vec_step(ts.at, back, -tangent / 10), ts.at,
                        NULL);
    es_view_add_segment(view, ES_ROLE_CENTERLINE, st.at,
                        es_vec_step(st.at, es_vec_from_heading(st.heading), tangent / 10), NULL);
    es_view_add_segment(view, ES_ROLE_CONSTRUCTION, ts.at, produced, NULL);
    es_mark_set_key(
        es_view_add_segment(view, ES_ROLE_CONSTRUCTION, pi, st.at,
                            self->in == self->out ? NULL : es_label(sheet, self->ahead_tangent)),
        self->ahead_tangent);
    es_view_add_angle(view, pi, produced, st.at, es_label(sheet, "Δt"));
    es_spiral_dimension(self->in, view, NULL, self->back_tangent, self->back_tangent, ts.at, pi,
                        -1);

    draw_station(sheet, view, "PI", pi);
}

static EsElementSpec
spec_of(const EsSpiral *spiral, gboolean backwards)
{
    const EsSpiralShape *shape = &spiral->is.shape;
    double sharp = 1 / spiral->is.radius;

    return (EsElementSpec){ .kind = shape->kind,
                            .length = shape->length,
                            .curvature_start = backwards ? sharp : shape->curvature,
                            .curvature_end = backwards ? shape->curvature : sharp };
}

void
es_whole_curve_draw(const EsWholeCurve *self)
{
    EsWorksheet *sheet = self->in->worksheet;
    EsView *view = es_view(sheet, _("The whole curve"));
    gboolean equal = self->in == self->out;
    double half = es_radians(es_value(sheet, "Δt")) / 2;
    double curvature = 1 / self->in->is.radius;
    EsElementSpec arc = { .kind = ES_ELEMENT_ARC,
                          .length = es_value(sheet, "Lm"),
                          .curvature_start = curvature,
                          .curvature_end = curvature };
    Joint ts = { { 0, 0 }, -half };
    Joint sc = draw_piece(view, spec_of(self->in, FALSE), ts, equal ? "Ls" : "entrance", NULL);
    Joint cs = draw_piece(view, arc, sc, "Lm", es_label(sheet, "Lm"));
    Joint st = draw_piece(view, spec_of(self->out, TRUE), cs, equal ? "Ls" : "exit", NULL);
    double rise = es_value(sheet, self->back_tangent) * sin(half);

    view->mirrored = self->in->is.turn == ES_TURN_RIGHT;
    view->exaggerated = half < es_radians(8);
    draw_radii(sheet, view, (Joint[]){ sc, cs },
               MAX(st.at.y, 0) + MAX(0.8 * rise, st.at.x * MIN(half, 0.2)));
    if (rise < ES_MAX_LENGTH)
        draw_tangents(self, view, ts, st);
    draw_spi(self->in, view, ts, 1, sc.at);
    draw_spi(self->out, view, st, -1, cs.at);
    draw_station(sheet, view, "TS", ts.at);
    draw_station(sheet, view, "SC", sc.at);
    draw_station(sheet, view, "CS", cs.at);
    draw_station(sheet, view, "ST", st.at);
}

void
es_whole_curve_draw_spiral(const EsSpiral *spiral, const char *title, const char *prefix)
{
    if (!spiral->element)
        return;

    EsWorksheet *sheet = spiral->worksheet;
    EsView *view = es_spiral_view(spiral, title, TRUE);
    const char *t = es_spiral_numbered(spiral, "T#");
    const char *o = es_spiral_numbered(spiral, "O#");
    EsVec pc = es_vec(es_value(sheet, t), es_value(sheet, o));
    EsVec foot = es_vec(pc.x, 0);
    double radius = spiral->is.radius;
    double turn = es_spiral_at(spiral, spiral->is.shape.length, 0).turn;
    EsElementSpec produced = { ES_ELEMENT_ARC, pc, 0, radius * turn, 1 / radius, 1 / radius };
    g_autoptr(EsElement) circle = es_element_new(&produced);

    es_view_add_span(view, ES_ROLE_CONSTRUCTION, es_span_whole(circle, 0), NULL);
    es_spiral_draw_tangents(spiral, view, ES_SPIRAL_CENTERLINE, prefix, spiral->number, -2);
    es_spiral_dimension(spiral, view, prefix, "T", t, es_vec(0, 0), foot, -1);
    es_spiral_dimension(spiral, view, prefix, "O", o, foot, pc, 0);
    es_view_add_point(view, ES_ROLE_CONSTRUCTION, pc, "PC");
}
