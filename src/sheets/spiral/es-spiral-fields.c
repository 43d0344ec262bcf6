#include "sheets/spiral/es-spiral-fields.h"

const EsField es_field_spiral = {
    .key = "spiral",
    .label = N_("Spiral taken from"),
    .hint = N_("A saved spiral sheet, or an alignment and the spiral’s number, as in Main:2"),
    .kind = ES_FIELD_SPIRAL,
    .optional = TRUE,
};

const EsField es_field_degree = {
    .key = "D",
    .label = N_("Degree of curve"),
    .hint = N_("Arc definition: the angle of 100 ft of arc"),
    .kind = ES_FIELD_ANGLE,
    .range = ES_RANGE_POSITIVE,
    .example = "2°",
    .metric_example = "",
    .one_of = "curvature",
    .unless = "spiral",
};

const EsField es_field_radius = {
    .key = "R",
    .label = N_("Radius"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_POSITIVE,
    .metric_example = "900",
    .one_of = "curvature",
    .unless = "spiral",
};

const EsField es_field_chord_degree = {
    .key = "Dc",
    .label = N_("Degree of curve, by chord"),
    .hint = N_("Chord definition: the angle of a 100 ft chord"),
    .kind = ES_FIELD_ANGLE,
    .range = ES_RANGE_POSITIVE,
    .one_of = "curvature",
    .unless = "spiral",
};

const EsField es_field_spiral_length = {
    .key = "Ls",
    .label = N_("Spiral length"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_POSITIVE,
    .example = "200",
    .metric_example = "60",
    .one_of = "length",
    .unless = "spiral",
};

const EsField es_field_spiral_parameter = {
    .key = "A",
    .label = N_("Spiral parameter"),
    .hint = N_("The square root of R × Ls"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_POSITIVE,
    .one_of = "length",
    .unless = "spiral",
};

static const EsChoice TURNS[] = {
    [ES_TURN_RIGHT] = { "right", N_("Right") },
    [ES_TURN_LEFT] = { "left", N_("Left") },
    { NULL },
};

const EsField es_field_turn = {
    .key = "turn",
    .label = N_("Turn"),
    .hint = N_("Looking up-station"),
    .kind = ES_FIELD_CHOICE,
    .choices = TURNS,
    .fallback = "right",
    .unless = "spiral",
};

#define PLACE .kind = ES_FIELD_STATION, .one_of = "place", .unless = "spiral"
#define TS_PLACE                                                                                   \
    PLACE, .key = "TS", .label = N_("Tangent to spiral"), .example = "2180+84.70",                 \
           .metric_example = "5+460.500"

const EsField es_field_spiral_ts = { TS_PLACE, .fallback = "0" };

const EsField es_field_spiral_st = {
    PLACE,
    .key = "ST",
    .label = N_("Spiral to tangent"),
    .hint = N_("For an exit spiral, which is measured back from its ST"),
};

const EsField es_field_curve_ts = { TS_PLACE };
const EsField es_field_curve_pi = { PLACE, .key = "PI", .label = N_("Point of intersection") };
const EsField es_field_curve_st = { PLACE, .key = "ST", .label = N_("Spiral to tangent") };

const EsField es_field_deflection = {
    .key = "delta",
    .symbol = "Δt",
    .label = N_("Total deflection"),
    .hint = N_("The angle between the two tangents"),
    .kind = ES_FIELD_ANGLE,
    .example = "36°29'16\"",
    .supplied_by = "spiral",
};

const EsField es_field_width = {
    .key = "W",
    .label = N_("Offset on each side"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_NOT_NEGATIVE,
    .example = "100",
    .metric_example = "30",
    .fallback = "0",
};
