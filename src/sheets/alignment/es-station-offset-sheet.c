/* From coordinates to a station and an offset. */

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-example.h"
#include "sheets/alignment/es-trials.h"

static double
miss_cb(EsVec at, EsVec ahead, gconstpointer data)
{
    return es_vec_dot(es_vec_sub(*(const EsVec *) data, at), ahead);
}

static void
show_on_arc(const EsSpot *spot)
{
    EsWorksheet *sheet = spot->sheet;
    const char *swept = "atan2(xP; R − yP)";
    int turns =
        (int) round((es_degrees(spot->l / es_value(sheet, "R")) - es_value(sheet, swept)) / 360);

    if (turns > 0)
        swept = es_text(sheet, "(%s + %d°)", swept, 360 * turns);
    /* At the radius point itself every radial passes through the point. */
    es_step_known(sheet, NULL, "l", _("Length along the centerline"), ES_QUANTITY_LENGTH,
                  es_text(sheet, "R × %s × π / 180°", swept), spot->l);
}

/* Returns the formula of the offset. */
static const char *
show_foot(const EsSpot *spot, EsVec point)
{
    EsWorksheet *sheet = spot->sheet;

    es_spot_show_in_frame(spot);
    if (spot->kind == ES_SPOT_TANGENT) {
        es_step(sheet, NULL, "l", _("Length along the centerline"), ES_QUANTITY_LENGTH, "xP");
        return "yP";
    }
    if (spot->kind == ES_SPOT_ARC) {
        show_on_arc(spot);
        return spot->left ? "√(xP² + (R − yP)²) − R" : "R − √(xP² + (R − yP)²)";
    }
    es_note_method(sheet,
                   _("A trial’s miss is how far P lies ahead of the normal at that length."));
    es_trials_show(spot, 0, es_value(sheet, "xP"), miss_cb, &point);
    es_spot_show_chord(spot);
    return spot->left != spot->backward ? "(xP − x) × sin(θ) − (yP − y) × cos(θ)"
                                        : "(yP − y) × cos(θ) − (xP − x) × sin(θ)";
}

static const char *
show_corner(const EsSpot *spot, const EsFoot *foot)
{
    EsWorksheet *sheet = spot->sheet;
    EsVec corner = es_element_point(spot->element, es_spot_get_s(spot, spot->l), 0);

    es_step_known(sheet, NULL, "l", _("Length along the centerline"), ES_QUANTITY_LENGTH,
                  _("to the corner"), spot->l);
    es_step_known(sheet, NULL, "N_C", _("Northing on the centerline"), ES_QUANTITY_LENGTH, NULL,
                  corner.y);
    es_step_known(sheet, NULL, "E_C", _("Easting on the centerline"), ES_QUANTITY_LENGTH, NULL,
                  corner.x);
    es_cogo_differences(sheet, FALSE, "C", "P");
    return foot->offset < 0 ? "−√(ΔN² + ΔE²)" : "√(ΔN² + ΔE²)";
}

static void
check_corner(const EsSpot *spot, const EsFoot *foot)
{
    EsJoint joint = es_joint_at(spot->alignment, spot->index);

    es_check_known(spot->sheet, _("The offset"), ES_QUANTITY_LENGTH,
                   _("as the least distance to the whole alignment"), foot->offset,
                   es_value(spot->sheet, "OS"), ES_SPOT_TOLERANCE + es_vec_length(joint.gap));
}

static void
answer(const EsSpot *spot, const EsFoot *foot)
{
    EsWorksheet *sheet = spot->sheet;
    const char *place = es_text(sheet, sheet->style.decimal_comma ? "%s; %s" : "%s, %s",
                                es_station_text(sheet, spot->alignment, foot->s),
                                es_shown(sheet, ES_QUANTITY_OFFSET, foot->offset));
    const char *past = es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, fabs(spot->l));

    if (foot->kind == ES_FOOT_BEFORE) {
        es_warn(sheet,
                _("The point lies %s before the start of the alignment. Its station and offset are "
                  "on the first tangent, produced."),
                past);
        es_answer(sheet, _("%s, before the start"), place);
    } else if (foot->kind == ES_FOOT_BEYOND) {
        es_warn(sheet,
                _("The point lies %s beyond the end of the alignment. Its station and offset are "
                  "on the last tangent, produced."),
                past);
        es_answer(sheet, _("%s, beyond the end"), place);
    } else if (foot->kind == ES_FOOT_CORNER) {
        es_warn(sheet, _("The point lies outside a corner of the alignment, square to neither "
                         "side. Its offset is its distance from the corner."));
        es_answer(sheet, _("%s, from a corner"), place);
    } else {
        es_answer(sheet, "%s", place);
    }
}

static void
fill(EsWorksheet *sheet)
{
    const EsAlignment *alignment = es_given_alignment(sheet, "alignment");
    const EsChain *chain = es_alignment_get_chain(alignment);
    EsVec point = es_given_point(sheet, "point");
    EsFoot foot = es_chain_project(chain, point);
    gboolean at_corner = foot.kind == ES_FOOT_CORNER;
    EsSpot spot = at_corner ? es_spot_at(sheet, alignment, foot.s)
                            : es_spot_beside(sheet, alignment, foot.s, foot.offset, point);

    es_section(sheet, NULL, _("The element"));
    es_spot_show_element(&spot);
    es_section(sheet, NULL, _("The foot of the point"));
    es_cogo_note_azimuths(sheet);

    const char *offset = at_corner ? show_corner(&spot, &foot) : show_foot(&spot, point);

    es_section(sheet, NULL, _("Station and offset"));
    es_spot_show_station(&spot, "station");
    es_step_known(sheet, "region", NULL, _("Region"), ES_QUANTITY_COUNT, NULL,
                  es_alignment_station_at(alignment, foot.s).region);
    es_step(sheet, "offset", "OS", _("Offset"), ES_QUANTITY_OFFSET, offset);
    if (at_corner)
        check_corner(&spot, &foot);
    else
        es_spot_check(&spot, "OS", point);
    es_offer_point_as(sheet, "foot", es_station_text(sheet, alignment, foot.s),
                      es_chain_point(chain, foot.s, 0));
    answer(&spot, &foot);
    es_cogo_mark_given(sheet, es_spot_draw(&spot, foot.offset, point), "point");
}

static void
prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    EsExample example;

    if (es_example_start(&example, job, calculation, decided)) {
        EsVec near = es_example_get_point(&example, example.distance, -example.width);
        double grain = example.width / 5;

        es_example_set_point(&example, "point",
                             es_vec(round(near.x / grain) * grain, round(near.y / grain) * grain));
    }
}

static const EsField *const FIELDS[] = {
    &es_field_alignment,
    &(const EsField){ .key = "point", .symbol = "P", .label = N_("Point"), .kind = ES_FIELD_POINT },
    NULL,
};

const EsSheet es_station_offset_sheet = {
    .id = "station-offset",
    .title = N_("Station and offset"),
    .summary = N_("A point’s station and offset from an alignment"),
    .keywords = N_("chainage;tie;perpendicular;project;"),
    .group = ES_ALIGNMENT_GROUP,
    .fields = FIELDS,
    .fill = fill,
    .prepare = prepare,
};
