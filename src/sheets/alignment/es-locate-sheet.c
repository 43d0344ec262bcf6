/* From a station and an offset to coordinates. */

#include "sheets/alignment/es-example.h"
#include "sheets/alignment/es-spot.h"

static void
fill(EsWorksheet *sheet)
{
    const EsAlignment *alignment = es_given_alignment(sheet, "alignment");
    double distance = es_given_distance(sheet, "station");
    double offset = es_given_value(sheet, "offset");
    EsSpot spot = es_spot_at(sheet, alignment, distance);
    EsJoint behind = es_joint_at(alignment, spot.index);

    if (!es_stretch_allows_offset(&(EsStretch){ alignment, distance, distance }, sheet, "offset"))
        return;
    if (offset != 0 && fabs(behind.kink) >= ES_LEAST_ANGLE_POINT &&
        distance - behind.distance < es_quantity_resolution(ES_QUANTITY_STATION, &sheet->style))
        es_warn(sheet,
                _("This station is an angle point. The offset is square to the line ahead."));

    es_section(sheet, NULL, _("The element"));
    es_spot_show_element(&spot);
    es_section(sheet, NULL, _("Along the centerline"));
    es_cogo_note_azimuths(sheet);
    es_spot_show_length(&spot);
    es_spot_show_chord(&spot);
    es_spot_show_centerline(&spot, TRUE);
    es_section(sheet, NULL, _("The point"));

    EsVec at = es_spot_show_offset_point(&spot, "OS", TRUE);

    es_offer_point(sheet, es_station_offset_text(sheet, alignment, distance, offset), at);
    es_spot_check(&spot, "OS", at);
    es_answer(sheet, "%s", es_cogo_show_point(sheet, at));
    es_mark_answer(sheet, es_spot_draw(&spot, offset, at), at);
}

static void
prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    EsExample example;

    if (!es_example_start(&example, job, calculation, decided))
        return;
    es_example_set_station(&example, "station", example.distance);
    es_example_set(&example, "offset", ES_QUANTITY_OFFSET, example.width);
}

static void
drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    es_station_drag(sheet, calculation, "station", "offset", to);
}

static const EsField *const FIELDS[] = {
    &es_field_alignment,
    &(const EsField){ .key = "station",
                      .symbol = "Sta",
                      .label = N_("Station"),
                      .hint = N_("Where an equation repeats it, add its region, as in 46+50:2"),
                      .kind = ES_FIELD_STATION,
                      .on = "alignment" },
    &es_field_alignment_offset,
    NULL,
};

const EsSheet es_locate_sheet = {
    .id = "locate",
    .title = N_("Point by station and offset"),
    .summary = N_("The coordinates at a station and offset of an alignment"),
    .keywords = N_("locate;chainage;coordinates;set point;"),
    .group = ES_ALIGNMENT_GROUP,
    .fields = FIELDS,
    .fill = fill,
    .prepare = prepare,
    .drag = drag,
};
