#include "sheets/alignment/es-curve-data.h"

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-spot.h"

typedef struct {
    EsWorksheet *sheet;
    const EsAlignment *alignment;
    const EsChain *chain;
    const EsCurve *curve;
    const char *key;
    const char *title;
    double side; /* 1 for a left turn, −1 for a right */
    EsElement *first;
    EsElement *last;
    EsElement *arc; /* may be NULL */
} Curve;

static double
length_of(const EsElement *element)
{
    return es_element_get_spec(element)->length;
}

static void
state(const Curve *self, const char *symbol, const char *name, EsQuantity quantity, double value)
{
    es_step_known(self->sheet, symbol, symbol, name, quantity, NULL, value);
}

/* Spiral 1 leads in and 2 leads out. Each is measured from its outer end, so that p and k hold for
 * any kind of transition. */
static void
show_spiral(const Curve *self, int number)
{
    EsWorksheet *sheet = self->sheet;
    const EsElement *element = number == 1 ? self->first : self->last;
    const EsElementSpec *spec = es_element_get_spec(element);
    EsVec along = es_element_tangent(element, number == 1 ? 0 : spec->length);
    EsVec chord = es_vec_sub(es_element_point(element, spec->length, 0), spec->start);
    double outer = number == 1 ? spec->curvature_start : spec->curvature_end;
    double turn = es_element_heading(element, spec->length) - spec->heading;

    state(self, es_text(sheet, "Ls%d", number),
          es_text(sheet, number == 1 ? _("%s in") : _("%s out"), es_element_kind_label(spec->kind)),
          ES_QUANTITY_LENGTH, spec->length);
    if (outer != 0)
        state(self, es_text(sheet, "R%d", number), _("Spiral’s radius at its outer end"),
              ES_QUANTITY_LENGTH, self->side / outer);
    es_step_known(sheet, es_text(sheet, "ds%d", number), es_text(sheet, "Δs%d", number),
                  _("Spiral’s turn"), ES_QUANTITY_ANGLE, NULL, es_degrees(self->side * turn));
    state(self, es_text(sheet, "X%d", number), _("Spiral’s end, along the tangent"),
          ES_QUANTITY_LENGTH, es_vec_dot(along, chord));
    state(self, es_text(sheet, "Y%d", number), _("Spiral’s end, off the tangent"),
          ES_QUANTITY_LENGTH,
          (number == 1 ? self->side : -self->side) * es_vec_cross(along, chord));
    es_step(sheet, es_text(sheet, "p%d", number), es_text(sheet, "p%d", number),
            _("Radial offset of the circle"), ES_QUANTITY_LENGTH,
            es_text(sheet, "Y%d − R × (1 − cos(Δs%d))", number, number));
    es_step(sheet, es_text(sheet, "k%d", number), es_text(sheet, "k%d", number),
            _("Along the tangent to the projected PC"), ES_QUANTITY_LENGTH,
            es_text(sheet, "X%d − R × sin(Δs%d)", number, number));
}

static void
offer(const Curve *self, const char *symbol, const char *name, EsVec at)
{
    EsWorksheet *sheet = self->sheet;

    es_step_known(sheet, es_text(sheet, "%s.N", name), es_text(sheet, "N_%s", symbol),
                  es_text(sheet, _("Northing of the %s"), symbol), ES_QUANTITY_LENGTH, NULL, at.y);
    es_step_known(sheet, es_text(sheet, "%s.E", name), es_text(sheet, "E_%s", symbol),
                  es_text(sheet, _("Easting of the %s"), symbol), ES_QUANTITY_LENGTH, NULL, at.x);
    es_offer_point_as(sheet,
                      es_key_among(sheet, es_text(sheet, "%s.%s", self->key, name),
                                   es_alignment_get_curves(self->alignment)->len),
                      es_text(sheet, "%s, %s", symbol, self->title), at);
}

static void
show_arc(const Curve *self)
{
    EsWorksheet *sheet = self->sheet;
    const EsCurve *curve = self->curve;
    gboolean plain = curve->count == 1;

    es_step_known(sheet, "L", "L", _("Length of the arc"), ES_QUANTITY_LENGTH, NULL,
                  length_of(self->arc));
    if (!plain)
        es_step(sheet, "dm", "Δm", _("Turn of the arc"), ES_QUANTITY_ANGLE, "L / R × 180° / π");
    es_step(sheet, "C", "C", _("Chord of the arc"), ES_QUANTITY_LENGTH,
            es_text(sheet, curve->delta > 360 ? "2 × R × abs(sin(%s / 2))" : "2 × R × sin(%s / 2)",
                    plain ? "Δt" : "Δm"));
    if (plain && curve->has_pi)
        es_step(sheet, "E", "Ex", _("External"), ES_QUANTITY_LENGTH, "R / cos(Δt / 2) − R");
    offer(self, "RP", "center", es_element_point(self->arc, 0, -self->side * curve->radius));
}

/* How far a file's gaps and kinks inside the curve could move its PI along a tangent. */
static double
measure_slack(const Curve *self)
{
    const EsCurve *curve = self->curve;
    double length = es_chain_get_start(self->chain, curve->first + curve->count) -
                    es_chain_get_start(self->chain, curve->first);
    double reach = length + es_vec_distance(curve->pi, es_element_point(self->first, 0, 0));
    double slack = 1e-8;

    for (guint i = 1; i < curve->count; i++) {
        EsJoint joint = es_joint_at(self->alignment, curve->first + i);

        slack += es_vec_length(joint.gap) + 2 * reach * fabs(joint.kink);
    }
    return slack / fabs(es_sin_degrees(curve->delta));
}

static const char *
tangent_formula(const Curve *self, int number)
{
    const EsCurve *curve = self->curve;
    gboolean own = (number == 1 ? curve->spiral_in : curve->spiral_out) > 0;
    gboolean other = (number == 1 ? curve->spiral_out : curve->spiral_in) > 0;

    if (own && other)
        return es_text(self->sheet, "k%d + (R + p%d) × tan(Δt / 2) + (p%d − p%d) / sin(Δt)", number,
                       number, 3 - number, number);
    if (own)
        return es_text(self->sheet, "k%d + (R + p%d) × tan(Δt / 2) − p%d / sin(Δt)", number, number,
                       number);
    return other ? es_text(self->sheet, "R × tan(Δt / 2) + p%d / sin(Δt)", 3 - number)
                 : "R × tan(Δt / 2)";
}

/* Returns the tangent's length by coordinates, which is what the report gives. */
static double
show_tangent(const Curve *self, int number, const char *symbol, const char *name)
{
    EsWorksheet *sheet = self->sheet;
    const EsElement *element = number == 1 ? self->first : self->last;
    double s = number == 1 ? 0 : length_of(element);
    double length = es_vec_dot(es_vec_sub(self->curve->pi, es_element_point(element, s, 0)),
                               es_element_tangent(element, s)) *
                    (number == 1 ? 1 : -1);

    state(self, symbol, name, ES_QUANTITY_LENGTH, length);
    es_check(sheet, es_text(sheet, _("%s: %s, by formula"), self->title, symbol),
             ES_QUANTITY_LENGTH, tangent_formula(self, number), length,
             ES_SPOT_TOLERANCE + measure_slack(self));
    return length;
}

static void
show_pi(const Curve *self)
{
    gboolean plain = self->curve->count == 1 && self->arc;
    double start = es_chain_get_start(self->chain, self->curve->first);
    double back =
        show_tangent(self, 1, plain ? "T" : "T1", plain ? _("Tangent") : _("Back tangent"));

    if (!plain)
        show_tangent(self, 2, "T2", _("Tangent ahead"));
    es_step_known(self->sheet, "pi.station", "PI", _("Station of the PI, along the back tangent"),
                  ES_QUANTITY_STATION, NULL,
                  es_alignment_station_at(self->alignment, start).value + back);
    offer(self, "PI", "pi", self->curve->pi);
}

static void
show_radius(const Curve *self)
{
    EsWorksheet *sheet = self->sheet;

    state(self, "R", _("Radius"), ES_QUANTITY_LENGTH, self->curve->radius);
    if (self->arc && es_alignment_get_design(self->alignment)->chord_stationing)
        es_step(sheet, "Dc", "Dc", _("Degree of curve, by chord"), ES_QUANTITY_ANGLE,
                "2 × asin(50[ × ft] / R)");
    else if (sheet->style.unit != ES_UNIT_METRE)
        es_step(sheet, "D", "D", _("Degree of curve"), ES_QUANTITY_ANGLE, "18000 / (π × R)");
}

void
es_curve_data_show(EsWorksheet *sheet, const EsAlignment *alignment, guint index)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    const EsCurve *curve = &g_array_index(es_alignment_get_curves(alignment), EsCurve, index);
    EsJoint start = es_joint_at(alignment, curve->first);
    EsJoint end = es_joint_at(alignment, curve->first + curve->count);
    Curve self = { sheet,
                   alignment,
                   chain,
                   curve,
                   es_text(sheet, "curves.%u", index),
                   es_text(sheet, _("Curve %u"), index + 1),
                   curve->turn == ES_TURN_LEFT ? 1 : -1,
                   es_chain_get_element(chain, curve->first),
                   es_chain_get_element(chain, curve->first + curve->count - 1) };

    for (guint i = curve->first; i < curve->first + curve->count; i++)
        if (es_element_get_spec(es_chain_get_element(chain, i))->kind == ES_ELEMENT_ARC)
            self.arc = es_chain_get_element(chain, i);
    es_section(sheet, self.key, self.title);
    es_note(sheet,
            curve->turn == ES_TURN_LEFT ? _("To the left, from %s %s to %s %s.")
                                        : _("To the right, from %s %s to %s %s."),
            start.code, es_station_text(sheet, alignment, start.distance), end.code,
            es_station_text(sheet, alignment, end.distance));
    es_step_known(sheet, "delta", "Δt", _("Total deflection"), ES_QUANTITY_ANGLE, NULL,
                  curve->delta);
    show_radius(&self);
    if (curve->spiral_in > 0)
        show_spiral(&self, 1);
    if (self.arc)
        show_arc(&self);
    if (curve->spiral_out > 0)
        show_spiral(&self, 2);
    if (curve->has_pi)
        show_pi(&self);
}
