#include "sheets/spiral/es-spiral.h"

#include "geometry/es-degrees.h"

/* ADOT's sheets limit their formulas to this turn, in degrees. */
#define ADOT_TURN_LIMIT 16
#define LARGEST_RADIUS 1e8

void
es_spiral_clear(EsSpiral *self)
{
    g_clear_pointer(&self->element, es_element_unref);
}

const char *
es_spiral_numbered(const EsSpiral *self, const char *text)
{
    g_autoptr(GString) numbered = g_string_new(text);

    g_string_replace(numbered, "#", self->number, 0);
    return es_text(self->worksheet, "%s", numbered->str);
}

/* The step for a value that was typed, or taken from elsewhere. */
static double
state_length(const EsSpiral *self, const char *key, const char *symbol, const char *name,
             double value)
{
    EsWorksheet *sheet = self->worksheet;
    const char *whence =
        self->taken ? es_text(sheet, _("from %s"), es_given_text(sheet, "spiral")) : NULL;

    return es_step_known(sheet, key, symbol, name, ES_QUANTITY_LENGTH, whence, value);
}

static gboolean
take_source(EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;
    g_autoptr(GError) error = NULL;

    if (!es_spiral_source_find(sheet, es_given_text(sheet, "spiral"), &self->is, &error)) {
        es_refuse(sheet, "spiral", "%s", error->message);
        return FALSE;
    }
    if (self->is.restationed)
        es_warn(sheet, _("The alignment has a station equation or chord stationing on this curve. "
                         "Stations here count true lengths, and may differ from the alignment’s."));
    return TRUE;
}

static void
take_typed_place(EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;

    self->is.turn = (EsTurn) es_given_value(sheet, "turn");
    self->is.exit = es_given_has(sheet, "ST") && !es_given_has(sheet, "delta");
    self->is.origin = es_given_value(sheet, self->is.exit ? "ST" : "TS");
    self->is.delta = NAN;
    self->is.shape.kind = self->is.partner.kind = ES_ELEMENT_CLOTHOID;
}

static void
show_radius(EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;
    const char *formula = "50[ × ft] / sin(Dc / 2)";

    if (es_given_has(sheet, "D"))
        formula = self->adot ? "5729.57795[ × ft] / D" : "18000[ × ft] / (π × D)";
    if (self->taken)
        state_length(self, "R", "R", _("Radius"), self->is.radius);
    else if (es_given_has(sheet, "R"))
        self->is.radius = state_length(self, "R", "R", _("Radius"), es_given_value(sheet, "R"));
    else
        self->is.radius = es_step(sheet, "R", "R", _("Radius"), ES_QUANTITY_LENGTH, formula);
}

gboolean
es_spiral_read_curvature(EsSpiral *self, EsWorksheet *worksheet)
{
    *self = (EsSpiral){ .worksheet = worksheet, .number = "" };
    self->adot = worksheet->sheet->has_methods && worksheet->calculation->method == ES_METHOD_ADOT;
    self->taken = es_given_has(worksheet, "spiral");
    if (!self->taken)
        take_typed_place(self);
    else if (!take_source(self))
        return FALSE;
    if (es_given_value(worksheet, "Dc") > 180) {
        es_refuse(worksheet, "Dc", _("A chord spans no more than 180°. Give a smaller angle."));
        return FALSE;
    }

    es_section(worksheet, NULL, _("Curvature"));
    show_radius(self);
    if (self->is.radius > LARGEST_RADIUS) {
        const char *key = es_given_has(worksheet, "D") ? "D" : "R";

        es_refuse(worksheet, es_given_has(worksheet, "Dc") ? "Dc" : key,
                  _("This curve is as good as straight. Its radius must be no more than %s."),
                  es_shown_with_unit(worksheet, ES_QUANTITY_LENGTH, LARGEST_RADIUS));
        return FALSE;
    }
    if (es_given_has(worksheet, "D"))
        es_step_known(worksheet, "D", "D", _("Degree of curve"), ES_QUANTITY_ANGLE, NULL,
                      es_given_value(worksheet, "D"));
    else
        es_step(worksheet, "D", "D", _("Degree of curve, per 100 ft of arc"), ES_QUANTITY_ANGLE,
                self->adot ? "5729.57795[ × ft] / R" : "18000[ × ft] / (π × R)");
    return TRUE;
}

static const char *
describe_shape(const EsSpiralShape *shape)
{
    switch (shape->kind) {
    case ES_ELEMENT_BLOSS:
        return _("This is a Bloss transition.");
    case ES_ELEMENT_SINUSOID:
        return _("This is a sinusoid transition.");
    case ES_ELEMENT_COSINE:
        return _("This is a cosine transition.");
    case ES_ELEMENT_HELMERT:
        return _("This is a Helmert transition.");
    case ES_ELEMENT_CUBIC_PARABOLA:
        return _("This is a cubic parabola.");
    default:
        return _("This is a clothoid between two radii.");
    }
}

/* `key` is the field that gave the length. */
static gboolean
build_element(EsSpiral *self, const char *key)
{
    EsWorksheet *sheet = self->worksheet;
    const EsSpiralShape *shape = &self->is.shape;
    double radius = self->is.radius;
    EsElementSpec spec = { shape->kind, { 0, 0 }, 0, shape->length, shape->curvature, 1 / radius };
    double turn = es_degrees(shape->length * (shape->curvature + 1 / radius) / 2);

    if (turn >= 180 - 1e-9) {
        gboolean by_parameter = *key == 'A';

        es_refuse(sheet, key,
                  _("The spiral would turn 180° or more. On this radius, give less than %s."),
                  es_shown_with_unit(sheet, ES_QUANTITY_LENGTH,
                                     radius * (by_parameter ? sqrt(2 * G_PI) : 2 * G_PI)));
        return FALSE;
    }
    if (!es_element_spec_is_valid(&spec) || shape->length < 1e-6) {
        es_refuse(sheet, key,
                  _("This spiral is too small to compute with. Check it and its radius."));
        return FALSE;
    }
    if (self->adot && turn > ADOT_TURN_LIMIT + 1e-6)
        es_warn(sheet,
                _("The spiral turns %s. The ADOT formulas are meant for no more than 16°; use the "
                  "exact method unless you are retracing a plan."),
                es_shown(sheet, ES_QUANTITY_ANGLE, turn));
    self->element = es_element_new(&spec);
    return TRUE;
}

static gboolean
show_unusual_shape(EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;

    if (self->adot) {
        es_refuse(sheet, "spiral", "%s %s", describe_shape(&self->is.shape),
                  _("The ADOT formulas are only for a clothoid that starts straight: use the exact "
                    "method."));
        return FALSE;
    }
    es_note(sheet, "%s %s", describe_shape(&self->is.shape),
            _("Its turn and coordinates are integrated from its curvature, from its flatter end."));
    if (self->is.shape.curvature > 0)
        state_length(self, "R0", "R0", _("Radius at the flatter end"),
                     1 / self->is.shape.curvature);
    return TRUE;
}

gboolean
es_spiral_read_length(EsSpiral *self, const char *number)
{
    EsWorksheet *sheet = self->worksheet;
    EsSpiralShape *shape = &self->is.shape;

    self->number = number;

    const char *length = es_spiral_numbered(self, "Ls#");
    const char *parameter = es_spiral_numbered(self, "A#");
    gboolean by_parameter = es_given_has(sheet, parameter);

    if (by_parameter)
        shape->length = es_step(sheet, "Ls", length, _("Spiral length"), ES_QUANTITY_LENGTH,
                                es_spiral_numbered(self, "A#² / R"));
    else
        shape->length = state_length(self, "Ls", length, _("Spiral length"),
                                     self->taken ? shape->length : es_given_value(sheet, length));
    if (shape->length == 0)
        return TRUE;
    if (!build_element(self, by_parameter ? parameter : length))
        return FALSE;

    self->plain = shape->kind == ES_ELEMENT_CLOTHOID && shape->curvature == 0;
    if (!self->plain)
        return show_unusual_shape(self);
    es_step(sheet, "A", parameter, _("Spiral parameter"), ES_QUANTITY_LENGTH,
            es_spiral_numbered(self, "√(R × Ls#)"));
    self->rate = es_step(sheet, "a", es_spiral_numbered(self, "a#"),
                         _("Rate of change of D, in degrees per 100 ft"), ES_QUANTITY_NUMBER,
                         es_spiral_numbered(self, "100[ × ft] × D / Ls#"));
    return TRUE;
}

gboolean
es_spiral_read(EsSpiral *self, EsWorksheet *worksheet)
{
    if (!es_spiral_read_curvature(self, worksheet) || !es_spiral_read_length(self, ""))
        return FALSE;
    if (self->taken && es_sheet_lookup_field(worksheet->sheet, "TS") &&
        !es_sheet_lookup_field(worksheet->sheet, "PI"))
        es_step_known(worksheet, NULL, es_spiral_origin_name(self),
                      _("Station of the spiral’s flatter end"), ES_QUANTITY_STATION,
                      es_text(worksheet, _("from %s"), es_given_text(worksheet, "spiral")),
                      self->is.origin);
    return TRUE;
}

gboolean
es_spiral_allows_width(const EsSpiral *self)
{
    if (es_given_value(self->worksheet, "W") < self->is.radius)
        return TRUE;
    es_refuse(self->worksheet, "W",
              _("The inside curve would reach the radius point. Give from 0 to less than %s."),
              es_shown_with_unit(self->worksheet, ES_QUANTITY_LENGTH, self->is.radius));
    return FALSE;
}

/* The formulas that es-spiral-steps.c prints, for where there are too many points to show. */
static EsSpiralPoint
adot_point(const EsSpiral *self, double l)
{
    EsUnit unit = self->worksheet->style.unit;
    double foot = unit == ES_UNIT_METRE ? es_unit_convert(1, ES_UNIT_FOOT, unit) : 1;
    double feet = l / foot;
    double deflection = es_radians(self->rate * feet * feet / 60000);
    double chord = l - 0.00034 * self->rate * self->rate * pow(feet / 100, 5) * foot;

    return (EsSpiralPoint){ es_vec_scale(es_vec_from_heading(deflection), chord), 3 * deflection };
}

EsSpiralPoint
es_spiral_at(const EsSpiral *self, double l, double w)
{
    if (!self->adot)
        return (EsSpiralPoint){ es_element_point(self->element, l, -w),
                                es_element_heading(self->element, l) };

    EsSpiralPoint point = adot_point(self, l);

    point.at = es_vec_step(point.at, es_vec_right(es_vec_from_heading(point.turn)), -w);
    return point;
}

EsSpan
es_spiral_span(const EsSpiral *self, double l, double w)
{
    return (EsSpan){ self->element, 0, l, -w };
}

double
es_spiral_station_at(const EsSpiral *self, double l)
{
    return self->is.origin + (self->is.exit ? -l : l);
}

gboolean
es_spiral_bends_right(const EsSpiral *self)
{
    return (self->is.turn == ES_TURN_RIGHT) != self->is.exit;
}

const char *
es_spiral_origin_name(const EsSpiral *self)
{
    if (self->is.shape.curvature > 0)
        return self->is.exit ? "SC" : "CS";
    return self->is.exit ? "ST" : "TS";
}

const char *
es_spiral_end_name(const EsSpiral *self)
{
    return self->is.exit ? "CS" : "SC";
}
