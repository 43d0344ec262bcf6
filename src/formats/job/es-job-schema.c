#include "formats/job/es-job-schema.h"

#include "model/es-ids.h"

#include <glib/gi18n.h>

/* Well above what can be built, so that a design that has too many is still saved, with its fault.
 */
#define MOST_ROWS 1000000

#define TEXT(key, type, member) key, ES_MEMBER_TEXT, offsetof(type, member)
#define NUMBER(key, type, member) key, ES_MEMBER_NUMBER, offsetof(type, member)
#define FLAG(key, type, member) key, ES_MEMBER_FLAG, offsetof(type, member)
#define CHOICE(key, type, member) key, ES_MEMBER_CHOICE, offsetof(type, member)
#define LIST(key, type, member) key, ES_MEMBER_LIST, offsetof(type, member), .limit = MOST_ROWS

static gboolean
always(gconstpointer record)
{
    return TRUE;
}

static gboolean
leg_is_curved(gconstpointer leg)
{
    return ((const EsLeg *) leg)->kind != ES_ELEMENT_LINE;
}

static gboolean
leg_is_spiral(gconstpointer leg)
{
    return leg_is_curved(leg) && ((const EsLeg *) leg)->kind != ES_ELEMENT_ARC;
}

static gboolean
leg_is_anchored(gconstpointer leg)
{
    return ((const EsLeg *) leg)->anchored;
}

static gboolean
corner_is_stationed(gconstpointer side)
{
    return ((const EsSide *) side)->corner.alignment != NULL;
}

static gboolean
corner_is_typed(gconstpointer side)
{
    return !corner_is_stationed(side) && !((const EsSide *) side)->corner.point;
}

static gboolean
side_is_arc(gconstpointer side)
{
    return ((const EsSide *) side)->kind == ES_SIDE_ARC;
}

static gboolean
side_is_element(gconstpointer side)
{
    return ((const EsSide *) side)->kind == ES_SIDE_ELEMENT;
}

static gboolean
element_is_curved(gconstpointer spec)
{
    return ((const EsElementSpec *) spec)->kind != ES_ELEMENT_LINE;
}

const EsMember es_title_members[] = {
    { "project", ES_MEMBER_TEXT, ES_TITLE_PROJECT * sizeof(char *) },
    { "number", ES_MEMBER_TEXT, ES_TITLE_NUMBER * sizeof(char *) },
    { "date", ES_MEMBER_TEXT, ES_TITLE_DATE * sizeof(char *) },
    { "computed-by", ES_MEMBER_TEXT, ES_TITLE_COMPUTED_BY * sizeof(char *) },
    { "checked-by", ES_MEMBER_TEXT, ES_TITLE_CHECKED_BY * sizeof(char *) },
    { NULL },
};
G_STATIC_ASSERT(G_N_ELEMENTS(es_title_members) == ES_TITLE_COUNT + 1);

static const EsMember point_members[] = {
    { TEXT("name", EsPoint, name), always },
    { NUMBER("N", EsPoint, at.y), always },
    { NUMBER("E", EsPoint, at.x), always },
    { NUMBER("elevation", EsPoint, elevation), .usual = NAN },
    { TEXT("description", EsPoint, description) },
    { TEXT("source", EsPoint, source) },
    { TEXT("result", EsPoint, result) },
    { NULL },
};

static const EsMember pi_members[] = {
    { TEXT("point", EsPi, point) },
    { NUMBER("N", EsPi, at.y), always },
    { NUMBER("E", EsPi, at.x), always },
    { NUMBER("radius", EsPi, radius) },
    { NUMBER("spiral-in", EsPi, spiral_in) },
    { NUMBER("spiral-out", EsPi, spiral_out) },
    { NULL },
};

static const EsMember leg_members[] = {
    { CHOICE("kind", EsLeg, kind), always, .ids = es_element_kind_ids },
    { NUMBER("length", EsLeg, length), always },
    { NUMBER("radius-start", EsLeg, radius_start), leg_is_curved, .usual = INFINITY },
    { NUMBER("radius-end", EsLeg, radius_end), leg_is_spiral, .usual = INFINITY },
    { CHOICE("turn", EsLeg, turn), leg_is_curved, .ids = es_turn_ids },
    { FLAG("anchored", EsLeg, anchored) },
    { NUMBER("N", EsLeg, start.y), leg_is_anchored },
    { NUMBER("E", EsLeg, start.x), leg_is_anchored },
    { NUMBER("azimuth", EsLeg, azimuth), leg_is_anchored },
    { NULL },
};

static const EsMember equation_members[] = {
    { NUMBER("internal", EsEquation, internal), always },
    { NUMBER("ahead", EsEquation, ahead), always },
    { NULL },
};

static const EsMember offset_members[] = {
    { TEXT("name", EsNamedOffset, name), always },
    { NUMBER("offset", EsNamedOffset, offset), always },
    { NULL },
};

static const EsMember alignment_members[] = {
    { TEXT("name", EsAlignmentDesign, name), always },
    { TEXT("description", EsAlignmentDesign, description) },
    { NUMBER("start-station", EsAlignmentDesign, start_station), always },
    { FLAG("chord-stationing", EsAlignmentDesign, chord_stationing) },
    { LIST("pis", EsAlignmentDesign, pis), .members = pi_members },
    { LIST("legs", EsAlignmentDesign, legs), .members = leg_members },
    { LIST("equations", EsAlignmentDesign, equations), .members = equation_members },
    { LIST("offsets", EsAlignmentDesign, offsets), .members = offset_members },
    { NULL },
};

static const EsMember element_members[] = {
    { CHOICE("kind", EsElementSpec, kind), always, .ids = es_element_kind_ids },
    { NUMBER("N", EsElementSpec, start.y), always },
    { NUMBER("E", EsElementSpec, start.x), always },
    { NUMBER("heading", EsElementSpec, heading), always },
    { NUMBER("length", EsElementSpec, length), always },
    { NUMBER("curvature-start", EsElementSpec, curvature_start), element_is_curved },
    { NUMBER("curvature-end", EsElementSpec, curvature_end), element_is_curved },
    { NULL },
};

static const EsMember side_members[] = {
    { TEXT("point", EsSide, corner.point) },
    { TEXT("alignment", EsSide, corner.alignment) },
    { NUMBER("station", EsSide, corner.station.value), corner_is_stationed },
    { "region", ES_MEMBER_COUNT, offsetof(EsSide, corner.station.region) },
    { NUMBER("offset", EsSide, corner.offset), corner_is_stationed },
    { TEXT("named-offset", EsSide, corner.named_offset) },
    { NUMBER("N", EsSide, corner.at.y), corner_is_typed },
    { NUMBER("E", EsSide, corner.at.x), corner_is_typed },
    { CHOICE("kind", EsSide, kind), always, .ids = es_side_kind_ids },
    { NUMBER("radius", EsSide, radius), side_is_arc },
    { CHOICE("turn", EsSide, turn), side_is_arc, .ids = es_turn_ids },
    { FLAG("major", EsSide, major) },
    { TEXT("along", EsSide, alignment) },
    { "element", ES_MEMBER_RECORD, offsetof(EsSide, element), side_is_element,
      .members = element_members },
    { NULL },
};

static const EsMember parcel_members[] = {
    { TEXT("name", EsParcelDesign, name), always },
    { TEXT("description", EsParcelDesign, description) },
    { LIST("sides", EsParcelDesign, sides), .is_needed = always, .members = side_members },
    { NULL },
};

static const EsMember calculation_members[] = {
    { TEXT("name", EsCalculation, name), always },
    { TEXT("sheet", EsCalculation, sheet), always },
    { CHOICE("method", EsCalculation, method), always, .ids = es_method_ids },
    { FLAG("dd-mmss", EsCalculation, typing.dd_mmss) },
    { FLAG("decimal-comma", EsCalculation, typing.decimal_comma) },
    { "fields", ES_MEMBER_ENTRIES, offsetof(EsCalculation, entries), always,
      .limit = ES_JOB_MAX_ENTRIES },
    { NULL },
};

const EsItemList es_item_lists[ES_ITEM_LIST_COUNT] = {
    [ES_ITEM_POINT] = { "points", point_members, 4000000 },
    [ES_ITEM_ALIGNMENT] = { "alignments", alignment_members, 20000 },
    [ES_ITEM_PARCEL] = { "parcels", parcel_members, 200000 },
    [ES_ITEM_CALCULATION] = { "calculations", calculation_members, 20000 },
};

char *
es_job_schema_check_point(const EsPoint *point)
{
    if (!es_place_is_sane(point->at) ||
        !(isnan(point->elevation) || es_length_is_sane(point->elevation)))
        return g_strdup_printf(_("Point “%s” is too far away to compute with."), point->name);
    if (point->source && !point->result)
        return g_strdup_printf(_("Point “%s” names a calculation but none of its results."),
                               point->name);
    return NULL;
}
