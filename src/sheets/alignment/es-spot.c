#include "sheets/alignment/es-spot.h"

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-transition-steps.h"
#include "sheets/es-worksheet-private.h"
#include "sheets/spiral/es-spiral-steps.h"

/* What rounding leaves of a spot that is at the origin. */
#define NO_LENGTH 1e-8

static const EsElementSpec *
spec_of(const EsSpot *self)
{
    return es_element_get_spec(self->element);
}

static EsSpotKind
kind_of(const EsElementSpec *spec)
{
    double sum = fabs(spec->curvature_start + spec->curvature_end);
    gboolean has_straight_end = spec->curvature_start == 0 || spec->curvature_end == 0;

    if (has_straight_end && sum == 0)
        return ES_SPOT_TANGENT;
    if (spec->kind == ES_ELEMENT_ARC)
        return ES_SPOT_ARC;
    /* The series is summed for a turn of up to 180°. */
    if (spec->kind == ES_ELEMENT_CLOTHOID && has_straight_end && spec->length * sum < 2 * G_PI)
        return ES_SPOT_SPIRAL;
    return ES_SPOT_TRANSITION;
}

EsSpot
es_spot_on(EsWorksheet *sheet, const EsAlignment *alignment, guint index, double distance)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    EsSpot self = { sheet, alignment, distance, index,
                    .element = es_chain_get_element(chain, index) };
    const EsElementSpec *spec = spec_of(&self);
    gboolean beyond = distance > es_chain_get_length(chain);
    double curvature = spec->curvature_start + spec->curvature_end;

    self.produced = distance < 0 || beyond;
    self.kind = self.produced ? ES_SPOT_TANGENT : kind_of(spec);
    self.backward = self.kind == ES_SPOT_SPIRAL && spec->curvature_end == 0;
    self.left = self.kind != ES_SPOT_TANGENT && (curvature > 0) != self.backward;
    self.origin = es_joint_at(alignment, index + (self.backward || beyond));
    self.end = es_joint_at(alignment, index + !(self.backward || beyond));
    self.l = self.backward ? self.origin.distance - distance : distance - self.origin.distance;
    if (fabs(self.l) < NO_LENGTH)
        self.l = 0;
    return self;
}

EsSpot
es_spot_at(EsWorksheet *sheet, const EsAlignment *alignment, double distance)
{
    guint index = es_chain_find(es_alignment_get_chain(alignment), distance, NULL);

    return es_spot_on(sheet, alignment, index, distance);
}

static EsVec
point_of(const EsSpot *self, double offset)
{
    return es_element_point(self->element, es_spot_get_s(self, self->l), offset);
}

/* Runs a tangent on from the joint that the spot is at, to beside `at`. */
static void
produce(EsSpot *self, gboolean forward, EsVec at)
{
    double end = forward ? spec_of(self)->length : 0;
    double run = es_vec_dot(es_vec_sub(at, es_element_point(self->element, end, 0)),
                            es_element_tangent(self->element, end));

    if (self->kind != ES_SPOT_TANGENT || (forward ? run : -run) < ES_SPOT_TOLERANCE)
        return;
    self->produced = TRUE;
    self->origin = es_joint_at(self->alignment, self->index + forward);
    self->end = es_joint_at(self->alignment, self->index + !forward);
    self->l = run;
}

EsSpot
es_spot_beside(EsWorksheet *sheet, const EsAlignment *alignment, double distance, double offset,
               EsVec at)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    guint before = es_chain_find(chain, distance - ES_SPOT_TOLERANCE, NULL);
    guint after = es_chain_find(chain, distance + ES_SPOT_TOLERANCE, NULL);
    EsSpot plain = es_spot_at(sheet, alignment, distance);

    if (before == after || es_vec_distance(point_of(&plain, offset), at) < ES_SPOT_TOLERANCE / 10)
        return plain;

    EsSpot behind = es_spot_on(sheet, alignment, before, distance);
    EsSpot ahead = es_spot_on(sheet, alignment, after, distance);

    produce(&behind, TRUE, at);
    produce(&ahead, FALSE, at);
    return es_vec_distance(point_of(&behind, offset), at) <
                   es_vec_distance(point_of(&ahead, offset), at)
               ? behind
               : ahead;
}

EsVec
es_spot_get_ahead(const EsAlignment *alignment, double distance, double offset, EsVec at)
{
    EsSpot spot = es_spot_beside(NULL, alignment, distance, offset, at);

    return es_element_tangent(spot.element, es_spot_get_s(&spot, spot.l));
}

/* All of a line that is produced past an angle point has that point's station. */
static gboolean
is_past_angle_point(const EsSpot *self)
{
    return self->produced && fabs(self->distance - self->origin.distance) < fabs(self->l) / 2;
}

double
es_spot_get_s(const EsSpot *self, double l)
{
    double origin = self->origin.distance > self->end.distance ? spec_of(self)->length : 0;

    return self->backward ? origin - l : origin + l;
}

const char *
es_spot_formula(const EsSpot *self, const char *pattern)
{
    g_autoptr(GString) formula = g_string_new(pattern);

    g_string_replace(formula, "@", self->origin.code, 0);
    g_string_replace(formula, "±", self->left ? "−" : "+", 0);
    g_string_replace(formula, "∓", self->left ? "+" : "−", 0);
    return es_text(self->sheet, "%s", formula->str);
}

double
es_spot_step(const EsSpot *self, const char *key, const char *symbol, const char *name,
             EsQuantity quantity, const char *pattern)
{
    return es_step(self->sheet, key, symbol, name, quantity, es_spot_formula(self, pattern));
}

/* Translators: in the names of these steps, @ stands for a key point’s code, such as TS. */
static void
state(const EsSpot *self, const char *symbol, const char *name, EsQuantity quantity, double value)
{
    es_step_known(self->sheet, NULL, es_spot_formula(self, symbol), es_spot_formula(self, name),
                  quantity, NULL, value);
}

static const char *
name_joint(const EsSpot *self, const EsJoint *joint)
{
    return es_text(self->sheet, "%s %s", joint->code,
                   es_station_text(self->sheet, self->alignment, joint->distance));
}

static void
describe_element(const EsSpot *self)
{
    EsWorksheet *sheet = self->sheet;
    gboolean left = self->left != self->backward;
    const char *origin = name_joint(self, &self->origin);
    const char *end = name_joint(self, &self->end);

    if (self->produced)
        es_note(sheet, _("On the tangent at %s, produced."), origin);
    else if (self->kind == ES_SPOT_TANGENT)
        es_note(sheet, _("On the tangent from %s to %s."), origin, end);
    else if (self->kind == ES_SPOT_ARC)
        es_note(sheet,
                left ? _("On the arc from %s to %s, which turns left.")
                     : _("On the arc from %s to %s, which turns right."),
                origin, end);
    else if (self->backward)
        es_note(sheet,
                left ? _("On the exit spiral from %s to %s, which turns left. It is worked back "
                         "from its straight end.")
                     : _("On the exit spiral from %s to %s, which turns right. It is worked back "
                         "from its straight end."),
                end, origin);
    else
        es_note(sheet,
                left ? _("On the spiral from %s to %s, which turns left.")
                     : _("On the spiral from %s to %s, which turns right."),
                origin, end);
}

static gboolean
counts_by_chords(const EsSpot *self)
{
    return self->kind == ES_SPOT_ARC && es_alignment_get_design(self->alignment)->chord_stationing;
}

/* The origin's station as the spot's own region counts it, with a length's decimals in formulas. */
static void
show_origin_station(const EsSpot *self)
{
    EsWorksheet *sheet = self->sheet;
    EsStation station = es_alignment_station_at(self->alignment, self->distance);
    double counted = is_past_angle_point(self) ? 0 : self->l;

    if (counts_by_chords(self)) {
        double degree = es_step(sheet, NULL, "Dc", _("Degree of curve, by chord"),
                                ES_QUANTITY_ANGLE, "2 × asin(50[ × ft] / R)");

        counted *= es_value(sheet, "100[ × ft] / R") / es_radians(degree);
    }

    double origin = station.value + (self->backward ? counted : -counted);

    if (es_alignment_station_at(self->alignment, self->origin.distance).region != station.region)
        es_note(sheet,
                _("A station equation lies between, so the station of the %s is counted here as "
                  "region %u would count it."),
                self->origin.code, station.region);
    state(self, "@", _("Station of the @"), ES_QUANTITY_STATION, origin);
    es_worksheet_set_symbol(
        sheet, self->origin.code,
        (EsSymbol){ ES_QUANTITY_STATION, origin,
                    MAX(sheet->style.decimals - sheet->style.station_decimals, 0) });
}

void
es_spot_show_element(const EsSpot *self)
{
    EsWorksheet *sheet = self->sheet;
    const EsElementSpec *spec = spec_of(self);
    double s = es_spot_get_s(self, 0);
    EsVec origin = es_element_point(self->element, s, 0);
    double azimuth = es_azimuth_from_heading(es_element_heading(self->element, s));

    describe_element(self);
    state(self, "N_@", _("Northing of the @"), ES_QUANTITY_LENGTH, origin.y);
    state(self, "E_@", _("Easting of the @"), ES_QUANTITY_LENGTH, origin.x);
    state(self, "α", self->backward ? _("Tangent at the @, looking back") : _("Tangent at the @"),
          ES_QUANTITY_DIRECTION, azimuth + (self->backward ? 180 : 0));
    if (self->kind == ES_SPOT_ARC || self->kind == ES_SPOT_SPIRAL)
        state(self, "R", _("Radius"), ES_QUANTITY_LENGTH,
              1 / MAX(fabs(spec->curvature_start), fabs(spec->curvature_end)));
    if (self->kind == ES_SPOT_SPIRAL || self->kind == ES_SPOT_TRANSITION)
        state(self, "Ls", _("Spiral length"), ES_QUANTITY_LENGTH, spec->length);
    if (self->kind == ES_SPOT_TRANSITION)
        es_transition_show_radii(sheet, self->element, self->left);
    show_origin_station(self);
}

void
es_spot_show_length(const EsSpot *self)
{
    const char *pattern = self->backward ? "@ − Sta" : "Sta − @";

    if (counts_by_chords(self))
        pattern = "(Sta − @) / (100[ × ft]) × Dc × π / 180° × R";
    /* An end's station as it is printed may lie a rounding past that end, and means the end. */
    es_step_known(self->sheet, NULL, "l", _("Length along the centerline"), ES_QUANTITY_LENGTH,
                  es_spot_formula(self, pattern), self->l);
}

void
es_spot_show_station(const EsSpot *self, const char *key)
{
    const char *pattern = self->backward ? "@ − l" : "@ + l";

    if (counts_by_chords(self))
        pattern = "@ + 100[ × ft] × l / R × 180° / π / Dc";
    es_spot_step(self, key, "Sta", _("Station"), ES_QUANTITY_STATION,
                 is_past_angle_point(self) ? "@" : pattern);
}

static void
show_series(const EsSpot *self)
{
    EsElementSpec spec = { .kind = ES_ELEMENT_CLOTHOID,
                           .length = spec_of(self)->length,
                           .curvature_end = 1 / es_value(self->sheet, "R") };
    g_auto(EsSpiral) spiral = {
        .worksheet = self->sheet, .number = "", .element = es_element_new(&spec), .plain = TRUE
    };

    es_spiral_show_point(&spiral, "l", FALSE);
}

void
es_spot_show_chord(const EsSpot *self)
{
    EsWorksheet *sheet = self->sheet;

    if (self->kind == ES_SPOT_SPIRAL) {
        show_series(self);
    } else if (self->kind == ES_SPOT_TRANSITION) {
        es_transition_show_point(sheet, self->element, self->left);
    } else if (self->kind == ES_SPOT_ARC) {
        es_step(sheet, NULL, "θ", _("Turn so far"), ES_QUANTITY_ANGLE, "l / R × 180° / π");
        es_step(sheet, NULL, "δ", _("Deflection to the centerline point"), ES_QUANTITY_ANGLE,
                "θ / 2");
        es_step(sheet, NULL, "c", _("Chord to the centerline point"), ES_QUANTITY_LENGTH,
                "2 × R × sin(δ)");
    }
}

void
es_spot_show_centerline(const EsSpot *self, gboolean keyed)
{
    static const struct {
        const char *north, *east, *ahead;
    } PATTERNS[] = {
        [ES_SPOT_TANGENT] = { "N_@ + l × cos(α)", "E_@ + l × sin(α)", "α" },
        [ES_SPOT_ARC] = { "N_@ + c × cos(α ± δ)", "E_@ + c × sin(α ± δ)", "α ± θ" },
        [ES_SPOT_SPIRAL] = { "N_@ + x × cos(α) ∓ y × sin(α)", "E_@ + x × sin(α) ± y × cos(α)",
                             "α ± θ" },
    };
    EsSpotKind kind = MIN(self->kind, ES_SPOT_SPIRAL);
    const char *ahead =
        es_spot_formula(self, self->backward ? "α ± θ + 180°" : PATTERNS[kind].ahead);

    es_spot_step(self, NULL, "N_C", _("Northing on the centerline"), ES_QUANTITY_LENGTH,
                 PATTERNS[kind].north);
    es_spot_step(self, NULL, "E_C", _("Easting on the centerline"), ES_QUANTITY_LENGTH,
                 PATTERNS[kind].east);
    es_step(self->sheet, keyed ? "azimuth" : NULL, "Az", _("Direction ahead"),
            ES_QUANTITY_DIRECTION, ahead);
}

EsVec
es_spot_show_offset_point(const EsSpot *self, const char *offset, gboolean keyed)
{
    EsWorksheet *sheet = self->sheet;

    es_step(sheet, keyed ? "N" : NULL, "N_Q", _("Northing"), ES_QUANTITY_LENGTH,
            es_text(sheet, "N_C + %s × cos(Az + 90°)", offset));
    es_step(sheet, keyed ? "E" : NULL, "E_Q", _("Easting"), ES_QUANTITY_LENGTH,
            es_text(sheet, "E_C + %s × sin(Az + 90°)", offset));
    return es_cogo_point(sheet, "Q");
}

void
es_spot_show_in_frame(const EsSpot *self)
{
    es_cogo_differences(self->sheet, FALSE, self->origin.code, "P");
    es_step(self->sheet, NULL, "xP", _("P, along the tangent"), ES_QUANTITY_LENGTH,
            "ΔN × cos(α) + ΔE × sin(α)");
    es_step(self->sheet, NULL, "yP",
            self->left ? _("P, left of the tangent") : _("P, right of the tangent"),
            ES_QUANTITY_LENGTH,
            self->left ? "ΔN × sin(α) − ΔE × cos(α)" : "ΔE × cos(α) − ΔN × sin(α)");
}

void
es_spot_show_radius_point(const EsSpot *self)
{
    es_cogo_forward(self->sheet, FALSE, "RP", self->origin.code, "R",
                    es_spot_formula(self, "α ± 90°"));
}

void
es_spot_check(const EsSpot *self, const char *offset, EsVec at)
{
    EsWorksheet *sheet = self->sheet;
    double s = es_spot_get_s(self, self->l);
    double end = self->end.distance > self->origin.distance ? spec_of(self)->length : 0;
    double on = CLAMP(s, 0, spec_of(self)->length);
    EsVec ahead = es_vec_from_heading(es_element_heading(self->element, s));
    EsVec found = es_vec_add(
        es_element_point(self->element, end, 0),
        es_element_sum_chord(self->element, end, on, es_element_count_steps(self->element)));
    const char *route = es_text(sheet,
                                self->kind == ES_SPOT_TANGENT
                                    ? _("along the centerline from the %s")
                                    : _("summing short steps along the curve from the %s"),
                                self->end.code);

    found = es_vec_step(es_vec_step(found, ahead, s - on), es_vec_right(ahead),
                        es_value(sheet, offset));
    es_check_known(sheet, _("Northing, from the element’s other end"), ES_QUANTITY_LENGTH, route,
                   found.y, at.y, ES_SPOT_TOLERANCE);
    es_check_known(sheet, _("Easting, from the element’s other end"), ES_QUANTITY_LENGTH, route,
                   found.x, at.x, ES_SPOT_TOLERANCE);
}

static EsStretch
get_surroundings(const EsSpot *self, double offset)
{
    double length = spec_of(self)->length;
    double from = MIN(self->origin.distance, self->distance);
    double to = MAX(self->origin.distance, self->distance);
    double margin = MAX(2 * fabs(offset), MIN(length, MAX(to - from, length / 10)) / 3);

    /* Far along a long element, a view that reached its origin would hide the offset. */
    if (offset != 0 && to - from > 30 * fabs(offset) && to - from > length / 5) {
        margin = MAX(10 * fabs(offset), length / 10);
        from = to = self->distance;
    }
    return es_stretch_around(self->alignment, from, to, margin);
}

EsView *
es_spot_draw(const EsSpot *self, double offset, EsVec at)
{
    EsWorksheet *sheet = self->sheet;
    EsView *view = es_cogo_plan(sheet);
    EsStretch stretch = get_surroundings(self, offset);
    EsVec foot = point_of(self, 0);
    const char *station = es_station_text(sheet, self->alignment, self->distance);

    es_stretch_draw(&stretch, sheet, view);
    if (self->produced)
        es_view_add_segment(view, ES_ROLE_CONSTRUCTION,
                            es_element_point(self->element, es_spot_get_s(self, 0), 0), foot, NULL);
    if (offset != 0)
        es_mark_set_key(es_view_add_segment(view, ES_ROLE_ANSWER, foot, at,
                                            es_shown(sheet, ES_QUANTITY_OFFSET, offset)),
                        "offset");
    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, foot, station), "station");
    return view;
}
