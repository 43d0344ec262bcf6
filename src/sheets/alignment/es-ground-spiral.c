#include "sheets/alignment/es-ground-spiral.h"

#include "geometry/es-degrees.h"
#include "sheets/es-worksheet-private.h"

const EsField es_field_spiral_start = {
    .key = "start",
    .symbol = "P0",
    .label = N_("Spiral’s start"),
    .hint = N_("The TS, or an exit spiral’s ST. An alignment’s spiral knows its own"),
    .kind = ES_FIELD_POINT,
    .example = "5000,5000",
    .supplied_by = "spiral",
};

const EsField es_field_spiral_azimuth = {
    .key = "azimuth",
    .symbol = "α",
    .label = N_("Direction of the tangent"),
    .hint = N_("From the spiral’s start into the curve"),
    .kind = ES_FIELD_DIRECTION,
    .example = "N56°24'09\"E",
    .supplied_by = "spiral",
};

const EsField es_field_spiral_offset = {
    .key = "offset",
    .symbol = "OS",
    .label = N_("Offset"),
    .hint = N_("Right is positive, looking up-station"),
    .kind = ES_FIELD_OFFSET,
    .example = "50",
    .metric_example = "15",
    .fallback = "0",
};

const EsField es_field_spiral_along = {
    .key = "s",
    .label = N_("Length along the spiral"),
    .hint = N_("On the centerline, from the spiral’s flatter end"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_NOT_NEGATIVE,
    .example = "150",
    .metric_example = "45",
};

static void
show_own_place(const EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;
    const char *source = es_given_text(sheet, "spiral");
    const char *whence = es_text(sheet, _("from %s"), source);

    if (es_given_has(sheet, "start") || es_given_has(sheet, "azimuth"))
        es_warn(sheet,
                _("“%s” has its own place on the ground, so the start and direction that are typed "
                  "here are not used. Clear them."),
                source);
    es_step_known(sheet, NULL, "N_P0", _("Northing of the spiral’s flatter end"),
                  ES_QUANTITY_LENGTH, whence, self->is.start.y);
    es_step_known(sheet, NULL, "E_P0", _("Easting of the spiral’s flatter end"), ES_QUANTITY_LENGTH,
                  whence, self->is.start.x);
    es_step_known(sheet, NULL, "α", _("Tangent there, into the curve"), ES_QUANTITY_DIRECTION,
                  whence, self->is.azimuth);
}

static gboolean
take_typed_place(EsSpiral *self)
{
    static const char *const KEYS[] = { "start", "azimuth" };
    EsWorksheet *sheet = self->worksheet;

    for (gsize i = 0; i < G_N_ELEMENTS(KEYS); i++)
        if (!es_given_has(sheet, KEYS[i]))
            es_refuse(sheet, KEYS[i], _("A value is needed: “%s” has no place on the ground."),
                      es_given_text(sheet, "spiral"));
    self->is.start = es_given_point(sheet, "start");
    self->is.azimuth = es_given_value(sheet, "azimuth");
    return !sheet->refused;
}

gboolean
es_ground_spiral_read(EsSpiral *self, EsWorksheet *sheet)
{
    if (!es_spiral_read(self, sheet))
        return FALSE;

    gboolean right = self->is.turn == ES_TURN_RIGHT;

    es_section(sheet, NULL, _("On the ground"));
    es_cogo_note_azimuths(sheet);
    if (self->is.on_ground)
        show_own_place(self);
    else if (!take_typed_place(self))
        return FALSE;
    if (es_step(sheet, NULL, "w", _("Offset toward the inside"), ES_QUANTITY_LENGTH,
                right ? "OS" : "−OS") < self->is.radius)
        return TRUE;
    es_refuse(sheet, "offset",
              _("This offset reaches a curve’s radius point, where it folds over. Give less "
                "than %s, or any offset on the other side."),
              es_shown(sheet, ES_QUANTITY_OFFSET, right ? self->is.radius : -self->is.radius));
    return FALSE;
}

gboolean
es_ground_spiral_allows_length(const EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;
    /* The length, typed as it is printed, may be a rounding more. */
    double slack = es_quantity_resolution(ES_QUANTITY_LENGTH, &sheet->style) / 2;

    if (es_given_value(sheet, "s") <= self->is.shape.length + slack)
        return TRUE;
    es_refuse(sheet, "s", _("This is past the spiral’s end. Give from 0 to %s."),
              es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, self->is.shape.length));
    return FALSE;
}

static double
side_of(const EsSpiral *self)
{
    return es_spiral_bends_right(self) ? 1 : -1;
}

EsVec
es_ground_spiral_place(const EsSpiral *self, EsVec in_frame)
{
    EsVec along = es_azimuth_to_vec(self->is.azimuth);

    return es_vec_step(es_vec_step(self->is.start, along, in_frame.x), es_vec_right(along),
                       side_of(self) * in_frame.y);
}

EsVec
es_ground_spiral_find(const EsSpiral *self, EsVec on_ground)
{
    EsVec along = es_azimuth_to_vec(self->is.azimuth);
    EsVec apart = es_vec_sub(on_ground, self->is.start);

    return es_vec(es_vec_dot(apart, along), side_of(self) * es_vec_cross(apart, along));
}

EsElement *
es_ground_spiral_new_element(const EsSpiral *self)
{
    EsElementSpec spec = *es_element_get_spec(self->element);

    spec.start = self->is.start;
    spec.heading = es_azimuth_to_heading(self->is.azimuth);
    spec.curvature_start *= -side_of(self);
    spec.curvature_end *= -side_of(self);
    return es_element_new(&spec);
}

EsVec
es_ground_spiral_show_point(const EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;
    const char *plus = es_spiral_bends_right(self) ? "+" : "−";
    const char *minus = es_spiral_bends_right(self) ? "−" : "+";

    es_step(sheet, "station", "POS", _("Station on the spiral"), ES_QUANTITY_STATION,
            es_text(sheet, self->is.exit ? "%s − s" : "%s + s",
                    self->taken     ? es_spiral_origin_name(self)
                    : self->is.exit ? "ST"
                                    : "TS"));
    es_spiral_show_point(self, "s", FALSE);
    es_spiral_show_offset_point(self);
    es_step(sheet, "N", "N_Q", _("Northing"), ES_QUANTITY_LENGTH,
            es_text(sheet, "N_P0 + X × cos(α) %s Y × sin(α)", minus));
    es_step(sheet, "E", "E_Q", _("Easting"), ES_QUANTITY_LENGTH,
            es_text(sheet, "E_P0 + X × sin(α) %s Y × cos(α)", plus));
    es_step(sheet, "azimuth", "Az", _("Direction ahead"), ES_QUANTITY_DIRECTION,
            es_text(sheet, self->is.exit ? "α %s θ + 180°" : "α %s θ", plus));
    es_offer_point(sheet, es_ground_spiral_describe(self, es_value(sheet, "s")),
                   es_cogo_point(sheet, "Q"));
    return es_cogo_point(sheet, "Q");
}

static const char *
station_at(const EsSpiral *self, double s)
{
    return es_shown(self->worksheet, ES_QUANTITY_STATION, es_spiral_station_at(self, s));
}

const char *
es_ground_spiral_describe(const EsSpiral *self, double s)
{
    EsWorksheet *sheet = self->worksheet;

    return es_join_offset(sheet, station_at(self, s), es_given_value(sheet, "offset"));
}

EsView *
es_ground_spiral_draw(const EsSpiral *self)
{
    EsWorksheet *sheet = self->worksheet;
    EsView *view = es_cogo_plan(sheet);
    g_autoptr(EsElement) element = es_ground_spiral_new_element(self);
    double length = self->is.shape.length;
    double offset = side_of(self) * es_value(sheet, "w");
    EsMark *start = NULL;

    es_view_add_segment(view, ES_ROLE_CONSTRUCTION, self->is.start,
                        es_ground_spiral_place(self, es_vec(length, 0)), NULL);
    es_view_add_span(view, ES_ROLE_SPIRAL, es_span_whole(element, 0), NULL);
    if (offset != 0)
        es_view_add_span(view, ES_ROLE_OFFSET, es_span_whole(element, offset),
                         es_shown(sheet, ES_QUANTITY_OFFSET, es_given_value(sheet, "offset")));
    es_view_add_point(view, ES_ROLE_CENTERLINE, es_element_point(element, length, 0),
                      es_text(sheet, "%s %s", es_spiral_end_name(self), station_at(self, length)));
    start = es_view_add_point(
        view, self->is.on_ground ? ES_ROLE_CENTERLINE : ES_ROLE_GIVEN, self->is.start,
        es_text(sheet, "%s %s", es_spiral_origin_name(self), station_at(self, 0)));
    if (!self->is.on_ground)
        es_mark_set_handle(es_mark_set_key(start, "start"), "start");
    return view;
}

/* By chords, since an inset is magnified enough to part ADOT's curve from the true one. */
void
es_ground_spiral_draw_near(const EsSpiral *self, EsView *inset, double s)
{
    enum {
        CHORDS = 32
    };
    double w = es_value(self->worksheet, "w");
    double reach = 4 * (inset->extent.max.x - inset->extent.min.x);
    double from = MAX(s - reach, 0);
    double step = (MIN(s + reach, self->is.shape.length) - from) / CHORDS;
    g_autoptr(GArray) path = es_path_new();

    for (int i = 0; i < CHORDS; i++)
        es_path_append_segment(
            path, es_ground_spiral_place(self, es_spiral_at(self, from + i * step, w).at),
            es_ground_spiral_place(self, es_spiral_at(self, from + (i + 1) * step, w).at));
    es_view_add_path(inset, w == 0 ? ES_ROLE_SPIRAL : ES_ROLE_OFFSET, path, NULL);
}

gboolean
es_ground_spiral_prepare(EsExample *example, EsJob *job, EsCalculation *calculation,
                         const char *decided, EsSpiralSource *source)
{
    const char *name = es_calculation_get(calculation, "spiral");

    es_example_start_bare(example, job, calculation, decided);

    g_autoptr(EsWorksheet) sheet =
        es_worksheet_new(es_sheet_lookup(calculation->sheet), calculation, job, &example->style);

    if (!name || !es_spiral_source_find(sheet, name, source, NULL))
        return FALSE;

    double grain = es_round_length(source->shape.length / 10);

    example->width = MIN(example->width, es_round_length(source->radius / 4));
    example->distance = round(0.75 * source->shape.length / grain) * grain;
    if (es_calculation_get(calculation, "s"))
        es_example_set(example, "s", ES_QUANTITY_LENGTH, example->distance);
    if (!es_calculation_get(calculation, "start"))
        return TRUE;
    es_example_set(example, "offset", ES_QUANTITY_OFFSET, example->width);
    if (source->on_ground) {
        es_calculation_set(calculation, "start", NULL);
        es_calculation_set(calculation, "azimuth", NULL);
    } else {
        source->start = es_vec(5000, 5000);
        source->azimuth = 60;
        es_example_set_point(example, "start", source->start);
        es_example_set(example, "azimuth", ES_QUANTITY_DIRECTION, source->azimuth);
    }
    return TRUE;
}

void
es_ground_spiral_prepare_length(EsJob *job, EsCalculation *calculation, const char *decided)
{
    EsExample example;
    EsSpiralSource source;

    es_ground_spiral_prepare(&example, job, calculation, decided, &source);
}
