/* A circular curve from any two elements, stationed and placed on the ground if that is asked. */

#include "sheets/cogo/es-arc-working.h"
#include "sheets/cogo/es-cogo-working.h"

#define ELEMENT(...) (&(const EsField){ .range = ES_RANGE_POSITIVE, .optional = TRUE, __VA_ARGS__ })

static const EsField ARC = {
    .key = "arc",
    .label = N_("Where two curves fit"),
    .hint = N_("As they do with a radius and a chord"),
    .kind = ES_FIELD_CHOICE,
    .fallback = "minor",
    .choices =
        (const EsChoice[]){
            { "minor", N_("Smaller angle") },
            { "major", N_("Larger angle") },
            { NULL },
        },
};
static const EsField PC = {
    .key = "PC",
    .label = N_("Station of the PC"),
    .kind = ES_FIELD_STATION,
    .optional = TRUE,
    .one_of = "station",
    .example = "10+88.40",
    .metric_example = "1+088.400",
};
static const EsField PI = {
    .key = "PI",
    .label = N_("Station of the PI"),
    .kind = ES_FIELD_STATION,
    .optional = TRUE,
    .one_of = "station",
};
static const EsField START = {
    .key = "start",
    .symbol = "PC",
    .label = N_("Point of curvature"),
    .hint = N_("Places the curve on the ground"),
    .kind = ES_FIELD_POINT,
    .optional = TRUE,
    .example = "5000, 5000",
};
static const EsField AZIMUTH = {
    .key = "azimuth",
    .symbol = "Az",
    .label = N_("Direction at the PC"),
    .kind = ES_FIELD_DIRECTION,
    .with = "start",
    .example = "N55-00-00E",
};
static const EsField TURN = {
    .key = "turn",
    .label = N_("Turn"),
    .kind = ES_FIELD_CHOICE,
    .fallback = "right",
    .choices =
        (const EsChoice[]){
            { "right", N_("Right") },
            { "left", N_("Left") },
            { NULL },
        },
};

static const EsField *const FIELDS[] = {
    ELEMENT(.key = "R", .label = N_("Radius"), .hint = N_("Give any two elements"),
            .kind = ES_FIELD_LENGTH, .one_of = "radius", .example = "300"),
    ELEMENT(.key = "D", .label = N_("Degree of curve, arc definition"), .kind = ES_FIELD_ANGLE,
            .one_of = "radius"),
    ELEMENT(.key = "Dc", .label = N_("Degree of curve, chord definition"), .kind = ES_FIELD_ANGLE,
            .one_of = "radius"),
    ELEMENT(.key = "delta", .symbol = "Δ", .label = N_("Central angle"), .kind = ES_FIELD_ANGLE),
    ELEMENT(.key = "L", .label = N_("Arc length"), .kind = ES_FIELD_LENGTH, .one_of = "length",
            .example = "368.58"),
    ELEMENT(.key = "L_chord", .symbol = "Lc", .label = N_("Length in chord stationing"),
            .kind = ES_FIELD_LENGTH, .one_of = "length"),
    ELEMENT(.key = "C", .label = N_("Long chord"), .kind = ES_FIELD_LENGTH),
    ELEMENT(.key = "T", .label = N_("Tangent"), .kind = ES_FIELD_LENGTH),
    ELEMENT(.key = "E", .label = N_("External"), .kind = ES_FIELD_LENGTH),
    ELEMENT(.key = "M", .label = N_("Middle ordinate"), .kind = ES_FIELD_LENGTH),
    &ARC,
    &TURN,
    &PC,
    &PI,
    &START,
    &AZIMUTH,
    NULL,
};

/* The key of the field that gives `element`, or NULL. */
static const char *
find_field(const EsWorksheet *self, EsArcElement element)
{
    if (element == ES_ARC_RADIUS && (es_given_has(self, "D") || es_given_has(self, "Dc")))
        return es_given_has(self, "D") ? "D" : "Dc";
    if (element == ES_ARC_LENGTH && es_given_has(self, "L_chord"))
        return "L_chord";
    return es_given_has(self, es_arc_get_key(element)) ? es_arc_get_key(element) : NULL;
}

static const char *
find_symbol(const EsWorksheet *self, EsArcElement element)
{
    return es_field_get_symbol(es_sheet_lookup_field(self->sheet, find_field(self, element)));
}

static void
step_radius_from_chord_definition(EsWorksheet *self)
{
    es_step(self, "R", "R", _("Radius"), ES_QUANTITY_LENGTH, "50[ × ft] / sin(Dc / 2)");
}

/* States a value that was given, and computes any other. */
static void
step_unless_known(EsWorksheet *self, const char *key, const char *symbol, EsQuantity quantity,
                  const char *formula)
{
    const char *name = _(es_sheet_lookup_field(self->sheet, key)->label);

    if (es_given_has(self, key))
        es_step_known(self, key, symbol, name, quantity, NULL, es_given_value(self, key));
    else
        es_step(self, key, symbol, name, quantity, formula);
}

/* FALSE for a circle too small to hold the chord. */
static gboolean
step_chord_definition(EsWorksheet *self)
{
    if (es_value(self, "R − 50[ × ft]") < 0)
        return FALSE;
    if (!es_worksheet_lookup_result(self, "Dc"))
        step_unless_known(self, "Dc", "Dc", ES_QUANTITY_ANGLE, "2 × asin(50[ × ft] / R)");
    return TRUE;
}

static gboolean
take_givens(EsWorksheet *self, EsArcGiven givens[2])
{
    guint count = 0;

    if (es_given_value(self, "Dc") > 180)
        es_refuse(self, "Dc", _("A chord subtends no more than 180°."));
    else if (es_given_has(self, "Dc"))
        step_radius_from_chord_definition(self);
    else if (es_given_has(self, "D"))
        es_step(self, "R", "R", _("Radius"), ES_QUANTITY_LENGTH, "18000°[ × ft] / (π × D)");

    for (EsArcElement element = 0; element < ES_ARC_ELEMENTS && !self->refused; element++) {
        const char *key = find_field(self, element);

        if (key && count == 2)
            es_refuse(self, key,
                      _("%s and %s already fix the curve. Clear one of the three, or enter this as "
                        "a record figure to have it checked."),
                      find_symbol(self, givens[0].element), find_symbol(self, givens[1].element));
        else if (key)
            givens[count++] =
                (EsArcGiven){ element, element == ES_ARC_RADIUS ? es_value(self, "R")
                                                                : es_given_value(self, key) };
    }
    if (count < 2 && !self->refused)
        es_refuse(self, find_field(self, ES_ARC_RADIUS) ? "delta" : "R",
                  _("A curve needs any two of: R (or D or Dc), Δ, L, C, T, E, M."));
    return !self->refused;
}

/* A length along chords is 100 Δ / Dc, so with an angle or a radius it gives the other. */
static gboolean
take_chord_length(EsWorksheet *self, EsArcGiven givens[2])
{
    if (givens[0].element == ES_ARC_DELTA && es_value(self, "100[ × ft] × Δ / Lc") <= 180) {
        es_step(self, "Dc", "Dc", _("Degree of curve, chord definition"), ES_QUANTITY_ANGLE,
                "100[ × ft] × Δ / Lc");
        step_radius_from_chord_definition(self);
    } else if (givens[0].element == ES_ARC_RADIUS && step_chord_definition(self)) {
        es_step(self, "delta", "Δ", _("Central angle"), ES_QUANTITY_ANGLE, "Lc × Dc / 100[ / ft]");
    } else {
        es_refuse(self, "L_chord",
                  _("A length in 100-ft chords goes with the central angle or the radius of a "
                    "curve whose radius is 50 ft or more."));
        return FALSE;
    }
    givens[0] = (EsArcGiven){ ES_ARC_DELTA, es_value(self, "Δ") };
    givens[1] = (EsArcGiven){ ES_ARC_RADIUS, es_value(self, "R") };
    return TRUE;
}

static gboolean
solve(EsWorksheet *self, const EsArcGiven givens[2], EsArc *arc)
{
    EsArc arcs[2];
    guint count = es_arc_solve(givens[0], givens[1], arcs);
    gboolean major = es_given_value(self, "arc") == 1;

    if (count == 0) {
        guint faulty = givens[0].element == ES_ARC_DELTA ? 0 : 1;
        const char *key = find_field(self, givens[faulty].element);

        es_refuse(self, key ? key : "L_chord", "%s",
                  es_arc_explain(self, givens[1 - faulty], givens[faulty]));
        return FALSE;
    }
    *arc = arcs[major ? count - 1 : 0];
    if (count == 2)
        es_note(self, _("A second curve has these two elements, with Δ = %s."),
                es_shown(self, ES_QUANTITY_ANGLE, arcs[major ? 0 : 1].delta));
    return TRUE;
}

static void
work_degree(EsWorksheet *self)
{
    es_section(self, NULL, _("Degree of curve, for 100 ft"));
    step_unless_known(self, "D", "D", ES_QUANTITY_ANGLE, "18000°[ × ft] / (π × R)");
    if (step_chord_definition(self))
        step_unless_known(self, "L_chord", "Lc", ES_QUANTITY_LENGTH, "100[ × ft] × Δ / Dc");
}

static void
work_stations(EsWorksheet *self, EsArc arc)
{
    gboolean by_chords = es_given_has(self, "Dc") || es_given_has(self, "L_chord");

    es_section(self, NULL, by_chords ? _("Stations, along 100-ft chords") : _("Stations"));
    step_unless_known(self, "PC", "PC", ES_QUANTITY_STATION, "PI − T");
    if (es_arc_has_pi(arc))
        step_unless_known(self, "PI", "PI", ES_QUANTITY_STATION, "PC + T");
    es_step(self, "PT", "PT", _("Station of the PT"), ES_QUANTITY_STATION,
            by_chords ? "PC + Lc" : "PC + L");
}

static void
work_points(EsWorksheet *self, EsArc arc, gboolean left)
{
    const char *toward = left ? "−" : "+";
    const char *away = left ? "+" : "−";

    es_section(self, "center", _("Radius point"));
    es_cogo_note_azimuths(self);
    es_offer_point(
        self, _("Radius point"),
        es_cogo_forward(self, TRUE, "RP", "PC", "R", es_text(self, "Az %s 90°", toward)));
    if (es_arc_has_pi(arc)) {
        es_section(self, "vertex", _("Point of intersection"));
        es_offer_point(self, _("PI"), es_cogo_forward(self, TRUE, "PI", "PC", "T", "Az"));
    }
    es_section(self, "end", _("Point of tangency"));
    es_step(self, "chord", "Azc", _("Direction of the chord"), ES_QUANTITY_DIRECTION,
            es_text(self, "Az %s Δ / 2", toward));
    es_step(self, "azimuth", "Azt", _("Direction at the PT"), ES_QUANTITY_DIRECTION,
            es_text(self, "Az %s Δ", toward));

    EsVec end = es_cogo_forward(self, TRUE, "PT", "PC", "C", "Azc");

    es_offer_point(self, _("PT"), end);
    es_cogo_check_forward(self, "PT", end, "RP", "R", es_text(self, "Azt %s 90°", away));
}

static void
fill(EsWorksheet *self)
{
    gboolean left = es_given_value(self, "turn") == ES_TURN_LEFT;
    EsArcGiven givens[2] = { 0 };
    EsArc arc;

    es_section(self, NULL, _("Elements"));
    if (!take_givens(self, givens) ||
        (es_given_has(self, "L_chord") && !take_chord_length(self, givens)) ||
        !solve(self, givens, &arc))
        return;
    if (es_given_has(self, "PI") && !es_arc_has_pi(arc)) {
        es_refuse(self, "PI", _("A curve of 180° or more has no PI. Give the station of the PC."));
        return;
    }
    es_arc_work(self, arc, givens[0], givens[1]);
    es_step(self, "segment", "A", _("Area between the arc and its chord"), ES_QUANTITY_AREA,
            "R² × (π × Δ / 180° − sin(Δ)) / 2");
    es_check(self, _("Long chord, from the middle ordinate"), ES_QUANTITY_LENGTH,
             "2 × √(M × (2 × R − M))", es_value(self, "C"), 100 * ES_COGO_TOLERANCE);
    es_check(self, _("Segment, as the sector less the triangle"), ES_QUANTITY_AREA,
             "(R × L − C × (R − M)) / 2", es_value(self, "A"),
             1e-4 + 1e-14 * es_value(self, "R × L"));
    work_degree(self);
    if (es_given_has(self, "PC") || es_given_has(self, "PI"))
        work_stations(self, arc);
    if (es_given_has(self, "start"))
        work_points(self, arc, left);
    es_answer(self, "%s, %s, %s, %s", es_label(self, "R"), es_label(self, "Δ"), es_label(self, "L"),
              es_label(self, "C"));
    es_arc_draw(self, arc, left ? -1 : 1);
}

const EsSheet es_circular_curve_sheet = {
    .id = "circular-curve",
    .title = N_("Circular curve"),
    .summary = N_("Every element of a simple curve, from any two"),
    .keywords = N_("curve solver;simple curve;arc;radius;chord;tangent;degree of curve;segment"),
    .group = ES_COGO_GROUP,
    .fields = FIELDS,
    .fill = fill,
};
