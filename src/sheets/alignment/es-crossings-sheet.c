/* Where an alignment or its offset meets a line, a circle or another alignment's offset. */

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-example.h"
#include "sheets/alignment/es-sideline.h"
#include "sheets/alignment/es-target.h"

/* Every crossing is listed, drawn and offered; only the first few are worked and magnified. */
#define MOST_WORKED 12
#define MOST_INSETS 6

typedef struct {
    EsWorksheet *sheet;
    const EsAlignment *alignment;
    const EsChain *chain;
    double offset;
    EsTarget target;
    GArray *found; /* of EsCrossing */
} Crossings;

static const EsCrossing *
crossing_at(const Crossings *self, guint index)
{
    return &g_array_index(self->found, EsCrossing, index);
}

static const char *
name_of(const Crossings *self, guint index)
{
    return es_target_name_crossing(self->sheet, crossing_at(self, index), index);
}

static EsVec
ahead_of(const Crossings *self, const EsCrossing *crossing)
{
    return es_spot_get_ahead(self->alignment, crossing->s, self->offset, crossing->at);
}

static void
tabulate(const Crossings *self)
{
    EsWorksheet *sheet = self->sheet;
    const EsTarget *target = &self->target;
    gboolean has_regions = es_alignment_get_regions(self->alignment)->len > 1;
    EsTable *table = es_table(sheet, "points", NULL);

    es_column(table, NULL, _("Point"), ES_QUANTITY_TEXT);
    es_column(table, "station", _("Station"), ES_QUANTITY_STATION);
    if (has_regions)
        es_column(table, "region", _("Region"), ES_QUANTITY_COUNT);
    es_column(table, "N", _("Northing"), ES_QUANTITY_LENGTH);
    es_column(table, "E", _("Easting"), ES_QUANTITY_LENGTH);
    es_column(table, "angle", _("Angle"), ES_QUANTITY_ANGLE);
    if (target->kind == ES_TARGET_LINE)
        es_column(table, "distance", _("From P"), ES_QUANTITY_LENGTH);
    else if (target->kind == ES_TARGET_CIRCLE)
        es_column(table, "azimuth", _("From P"), ES_QUANTITY_DIRECTION);
    else
        es_column(table, "other_station", es_alignment_get_name(target->alignment),
                  ES_QUANTITY_STATION);
    for (guint i = 0; i < self->found->len; i++) {
        const EsCrossing *crossing = crossing_at(self, i);

        es_cell_text(table, name_of(self, i), NAN);
        es_station_cell(sheet, table, self->alignment, crossing->s);
        if (has_regions)
            es_cell(sheet, table, es_alignment_station_at(self->alignment, crossing->s).region);
        es_cell(sheet, table, crossing->at.y);
        es_cell(sheet, table, crossing->at.x);
        es_cell(sheet, table, es_target_get_angle(target, crossing, ahead_of(self, crossing)));
        if (target->kind == ES_TARGET_LINE)
            es_cell(sheet, table, crossing->other);
        else if (target->kind == ES_TARGET_CIRCLE)
            es_cell(sheet, table, es_azimuth_from_heading(crossing->other));
        else
            es_station_cell(sheet, table, target->alignment, crossing->other);
        es_offer_point_as(sheet, es_text(sheet, "points.%u", i),
                          es_station_offset_text(sheet, self->alignment, crossing->s, self->offset),
                          crossing->at);
    }
    es_offer_points_as_a_set(sheet);
}

static void
work(const Crossings *self, guint index)
{
    EsWorksheet *sheet = self->sheet;
    const EsCrossing *crossing = crossing_at(self, index);
    const char *name = name_of(self, index);
    EsSpot spot = es_spot_beside(sheet, self->alignment, crossing->s, self->offset, crossing->at);

    es_section(sheet, NULL, name);
    if (index == 0)
        es_cogo_note_azimuths(sheet);
    es_spot_show_element(&spot);
    es_target_show_length(&self->target, &spot, crossing);
    es_spot_show_station(&spot, NULL);
    es_spot_show_chord(&spot);
    es_spot_show_centerline(&spot, FALSE);
    es_spot_show_offset_point(&spot, "OS", FALSE);
    es_target_check(&self->target, sheet, crossing, name);
    es_target_warn_if_weak(&self->target, sheet, crossing, name, ahead_of(self, crossing));
}

/* Of the kinks in the offset of `kinked` that `figure` passes. */
static void
warn_of_kinks(const Crossings *self, const EsTarget *kinked, const EsTarget *figure)
{
    const EsAlignment *alignment = kinked->alignment;
    guint count = es_chain_get_count(es_alignment_get_chain(alignment));

    for (guint i = 1; kinked->offset != 0 && i < count; i++) {
        EsJoint joint = es_joint_at(alignment, i);

        if (fabs(joint.kink) < ES_LEAST_ANGLE_POINT || es_sideline_meets_at(alignment, i))
            continue;

        EsVec corner = es_joint_get_corner(alignment, i, kinked->offset);
        const char *place = es_station_text(self->sheet, alignment, joint.distance);

        if (alignment != self->alignment)
            place = es_text(self->sheet, _("station %s of %s"), place,
                            es_alignment_get_name(alignment));
        if (fabs(es_target_miss(figure, corner)) < fabs(kinked->offset * tan(joint.kink / 2)))
            es_warn(self->sheet,
                    _("The other figure passes close to the kink at %s, where a curve is not "
                      "tangent. Each offset ends square to that point, so a crossing there may be "
                      "missed or doubled."),
                    place);
    }
}

static void
warn_of_all_kinks(const Crossings *self)
{
    const EsTarget own = { ES_TARGET_ALIGNMENT, .alignment = self->alignment,
                           .offset = self->offset };

    warn_of_kinks(self, &own, &self->target);
    if (self->target.kind == ES_TARGET_ALIGNMENT)
        warn_of_kinks(self, &self->target, &own);
}

static void
answer(const Crossings *self, gboolean whole)
{
    EsWorksheet *sheet = self->sheet;
    guint count = self->found->len;
    g_autoptr(GString) stations = g_string_new(NULL);

    for (guint i = 0; i < MIN(count, 3); i++)
        g_string_append_printf(stations, i ? "; %s" : "%s",
                               es_station_text(sheet, self->alignment, crossing_at(self, i)->s));
    if (count > 3)
        g_string_append(stations, "; …");
    if (count == 0)
        es_answer(sheet, "%s", whole ? _("They do not meet") : _("They run together"));
    else if (count == 1)
        es_answer(
            sheet,
            crossing_at(self, 0)->touch ? _("They touch at %s: %s") : _("They cross at %s: %s"),
            es_station_offset_text(sheet, self->alignment, crossing_at(self, 0)->s, self->offset),
            es_cogo_show_point(sheet, crossing_at(self, 0)->at));
    else
        es_answer(sheet, ngettext("They meet %u time, at %s", "They meet %u times, at %s", count),
                  count, stations->str);
}

/* The part of an alignment, or of the other one, that holds the crossings. */
static EsStretch
frame(const Crossings *self, gboolean other)
{
    const EsAlignment *alignment = other ? self->target.alignment : self->alignment;
    double least = self->sheet->style.unit == ES_UNIT_METRE ? 40 : 120;
    double widest = MAX(fabs(self->offset), fabs(self->target.offset));
    double from = INFINITY;
    double to = -INFINITY;

    if (self->found->len == 0)
        return es_stretch_whole(alignment);
    for (guint i = 0; i < self->found->len; i++) {
        double distance = other ? crossing_at(self, i)->other : crossing_at(self, i)->s;

        from = MIN(from, distance);
        to = MAX(to, distance);
    }
    return es_stretch_around(alignment, from, to, MAX(MAX(least, 4 * widest), (to - from) / 6));
}

static void
draw_inset(const Crossings *self, guint index, double size)
{
    EsWorksheet *sheet = self->sheet;
    const EsCrossing *crossing = crossing_at(self, index);
    EsView *inset = es_target_add_inset(sheet, name_of(self, index), crossing->at, size / 20);
    EsStretch near = es_stretch_around(self->alignment, crossing->s, crossing->s, size / 4);
    g_autoptr(GArray) path = es_sideline_new_path(&near, self->offset);

    es_view_add_path(inset, self->offset == 0 ? ES_ROLE_CENTERLINE : ES_ROLE_OFFSET, path, NULL);
    if (self->target.kind == ES_TARGET_ALIGNMENT) {
        EsStretch other =
            es_stretch_around(self->target.alignment, crossing->other, crossing->other, size / 4);
        g_autoptr(GArray) other_path = es_sideline_new_path(&other, self->target.offset);

        es_view_add_path(inset, ES_ROLE_GIVEN, other_path, NULL);
    } else {
        es_target_draw(&self->target, sheet, inset, size);
    }
    es_mark_set_key(es_view_add_point(inset, ES_ROLE_ANSWER, crossing->at,
                                      es_station_text(sheet, self->alignment, crossing->s)),
                    es_text(sheet, "points.%u", index));
}

static void
draw_other(const Crossings *self, EsView *view)
{
    EsStretch other = frame(self, TRUE);
    g_autoptr(GArray) path = es_sideline_new_path(&other, self->target.offset);
    g_autoptr(GArray) centerline = es_sideline_new_path(&other, 0);
    const char *name = es_alignment_get_name(other.alignment);

    if (self->target.offset != 0) {
        es_view_add_path(view, ES_ROLE_CONSTRUCTION, centerline, NULL);
        name = es_text(self->sheet, "%s %s", name,
                       es_shown(self->sheet, ES_QUANTITY_OFFSET, self->target.offset));
    }
    es_view_add_path(view, ES_ROLE_GIVEN, path, name);
}

static void
draw(const Crossings *self)
{
    EsWorksheet *sheet = self->sheet;
    EsView *view = es_cogo_plan(sheet);
    EsStretch stretch = frame(self, FALSE);
    double size = stretch.to - stretch.from;

    es_stretch_draw(&stretch, sheet, view);
    es_sideline_draw(&stretch, sheet, view, self->offset);
    if (self->target.kind == ES_TARGET_ALIGNMENT) {
        draw_other(self, view);
    } else {
        EsBox extent = es_view_get_extent(view);

        es_target_draw(&self->target, sheet, view, size / 5);
        /* A far point or a great circle would shrink the crossings to nothing. */
        if (self->found->len > 0 &&
            !es_box_contains(es_box_grow(extent, 2 * size - self->target.radius),
                             self->target.point))
            view->extent = extent;
    }
    for (guint i = 0; i < self->found->len; i++) {
        const EsCrossing *crossing = crossing_at(self, i);
        const char *key = es_text(sheet, "points.%u", i);
        const char *label =
            i < MOST_WORKED ? es_station_text(sheet, self->alignment, crossing->s) : NULL;

        if (self->offset != 0)
            es_view_add_segment(view, ES_ROLE_CONSTRUCTION,
                                es_chain_point(self->chain, crossing->s, 0), crossing->at, NULL);
        es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, crossing->at, label), key);
    }
    for (guint i = 0; i < MIN(self->found->len, MOST_INSETS); i++)
        draw_inset(self, i, size);
}

static gboolean
allows_offsets(const Crossings *self)
{
    EsStretch own = es_stretch_whole(self->alignment);

    if (!es_stretch_allows_offset(&own, self->sheet, "offset"))
        return FALSE;
    if (self->target.kind != ES_TARGET_ALIGNMENT)
        return TRUE;

    EsStretch other = es_stretch_whole(self->target.alignment);

    return es_stretch_allows_offset(&other, self->sheet, "other_offset");
}

static void
fill(EsWorksheet *sheet)
{
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
    const EsAlignment *alignment = es_given_alignment(sheet, "alignment");
    Crossings self = { sheet,
                       alignment,
                       es_alignment_get_chain(alignment),
                       es_given_value(sheet, "offset"),
                       es_target_read(sheet),
                       found };

    if (!allows_offsets(&self))
        return;

    gboolean whole = es_target_cross(&self.target, alignment, self.offset, found);

    es_section(sheet, NULL, _("Crossings"));
    if (!whole)
        es_warn(sheet, _("The two run together for some way, where they have no one crossing. Only "
                         "crossings elsewhere are listed."));
    if (found->len > 0) {
        tabulate(&self);
    } else {
        es_list(sheet, "points");
        es_note(sheet, _("There is no crossing from %s to %s."),
                es_station_text(sheet, alignment, 0),
                es_station_text(sheet, alignment, es_chain_get_length(self.chain)));
    }
    if (found->len > MOST_WORKED)
        es_note(sheet, _("The first %d are worked and checked below."), MOST_WORKED);
    for (guint i = 0; i < MIN(found->len, MOST_WORKED); i++)
        work(&self, i);
    warn_of_all_kinks(&self);
    answer(&self, whole);
    draw(&self);
}

static void
prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    EsExample example;

    if (!es_example_start(&example, job, calculation, decided))
        return;
    es_example_set(&example, "offset", ES_QUANTITY_OFFSET, example.width);
    if (es_calculation_get(calculation, "center"))
        es_example_set(&example, "radius", ES_QUANTITY_LENGTH, 2 * example.width);
    if (es_calculation_get(calculation, "center") || es_calculation_get(calculation, "other"))
        return;

    EsVec from =
        es_example_get_point(&example, example.distance - example.width, 3 * example.width);
    EsVec to = es_example_get_point(&example, example.distance, example.width);

    es_example_set_point(&example, "point", from);
    es_example_set(&example, "direction", ES_QUANTITY_DIRECTION,
                   round(es_azimuth_from_vec(es_vec_sub(to, from))));
}

static const EsField *const FIELDS[] = {
    &es_field_alignment,
    &es_field_alignment_offset,
    &(const EsField){ .key = "point",
                      .symbol = "P",
                      .label = N_("Line through"),
                      .kind = ES_FIELD_POINT,
                      .one_of = "against" },
    &(const EsField){ .key = "center",
                      .symbol = "P",
                      .label = N_("Circle about"),
                      .kind = ES_FIELD_POINT,
                      .one_of = "against" },
    &(const EsField){ .key = "other",
                      .label = N_("Other alignment"),
                      .kind = ES_FIELD_ALIGNMENT,
                      .one_of = "against" },
    &(const EsField){ .key = "direction",
                      .symbol = "β",
                      .label = N_("Line’s direction"),
                      .hint = N_("The line runs both ways from its point"),
                      .kind = ES_FIELD_DIRECTION,
                      .with = "point" },
    &(const EsField){ .key = "radius",
                      .symbol = "r",
                      .label = N_("Circle’s radius"),
                      .kind = ES_FIELD_LENGTH,
                      .range = ES_RANGE_POSITIVE,
                      .with = "center" },
    &(const EsField){ .key = "other_offset",
                      .symbol = "OS2",
                      .label = N_("Other alignment’s offset"),
                      .kind = ES_FIELD_OFFSET,
                      .fallback = "0",
                      .with = "other",
                      .on = "other" },
    NULL,
};

const EsSheet es_crossings_sheet = {
    .id = "crossings",
    .title = N_("Crossings"),
    .summary = N_("Where an alignment or its offset meets a line, a circle or another alignment"),
    .keywords = N_("intersection;intersect;right of way;lot line;sideline;"),
    .group = ES_ALIGNMENT_GROUP,
    .fields = FIELDS,
    .fill = fill,
    .prepare = prepare,
    .drag = es_target_drag,
};
