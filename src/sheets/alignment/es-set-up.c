#include "sheets/alignment/es-set-up.h"

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-spot.h"

/* Nearer than this, in either unit, an instrument has nothing to point at. */
#define SHORTEST_SIGHT 0.01
#define MOST_LABELS 24

void
es_set_up_clear(EsSetUp *self)
{
    g_clear_pointer(&self->stakes, g_array_unref);
}

const char *
es_set_up_key(EsWorksheet *sheet, guint number, const char *key)
{
    return number == 1 ? key : es_text(sheet, "%s%u", key, number);
}

static const char *
key_of(const EsSetUp *self, const char *key)
{
    return es_set_up_key(self->sheet, self->number, key);
}

static const char *
result_of(const EsSetUp *self, const char *key)
{
    return self->number == 1 ? key : es_text(self->sheet, "setup%u.%s", self->number, key);
}

static const EsGiven *
given_of(const EsSetUp *self, const char *key)
{
    return es_worksheet_lookup_given(self->sheet, key_of(self, key));
}

static const EsStakePoint *
stake_at(const EsSetUp *self, guint index)
{
    return &g_array_index(self->stakes, EsStakePoint, index);
}

static void
append_at_offset(const EsSetUp *self, EsStakePoint stake, const char *key)
{
    const EsChain *chain = es_alignment_get_chain(self->alignment);

    stake.id = es_text(self->sheet, "%s.%s", key, stake.id);
    stake.offset = es_given_value(self->sheet, key);
    stake.at = es_chain_point(chain, stake.distance, stake.offset);
    g_array_append_val(self->stakes, stake);
    if (stake.offset != 0 && g_strcmp0(stake.name, "PI") == 0)
        es_warn(self->sheet, _("%s is an angle point. Its offset is square to the line ahead."),
                es_station_text(self->sheet, self->alignment, stake.distance));
}

static gboolean
read_range(EsSetUp *self)
{
    EsWorksheet *sheet = self->sheet;
    gboolean both_sides = es_given_has(sheet, "second_offset");

    if (!es_stretch_read(&self->range, sheet, key_of(self, "from"), key_of(self, "to")) ||
        !es_stretch_allows_offset(&self->range, sheet, "offset") ||
        !es_stretch_allows_offset(&self->range, sheet, "second_offset"))
        return FALSE;

    g_autoptr(GArray) stations = es_stakes_along(sheet, &self->range);

    self->stakes = g_array_new(FALSE, FALSE, sizeof(EsStakePoint));
    for (guint i = 0; stations && i < stations->len; i++) {
        append_at_offset(self, g_array_index(stations, EsStakePoint, i), "offset");
        if (both_sides)
            append_at_offset(self, g_array_index(stations, EsStakePoint, i), "second_offset");
    }
    return stations != NULL;
}

gboolean
es_set_up_read(EsSetUp *self, EsWorksheet *sheet, guint number)
{
    static const char *const SIGHTS[] = { "backsight", "check" };

    *self = (EsSetUp){ sheet, number, es_given_alignment(sheet, "alignment") };
    self->at = given_of(self, "setup")->point;
    for (gsize i = 0; i < G_N_ELEMENTS(SIGHTS); i++) {
        const EsGiven *sight = given_of(self, SIGHTS[i]);

        if (sight && es_vec_distance(sight->point, self->at) < SHORTEST_SIGHT) {
            es_refuse(sheet, sight->key,
                      _("This is where the instrument stands. Give another point."));
            return FALSE;
        }
    }
    if (self->alignment)
        return read_range(self);
    self->stakes = es_stakes_named(sheet, key_of(self, "points"));
    return self->stakes != NULL;
}

static const char *
name_of(const EsSetUp *self, const EsGiven *given)
{
    return given->name ? given->name : es_cogo_show_point(self->sheet, given->point);
}

/* The inverse to a given point, whose azimuth gets the symbol `azimuth`. */
static void
show_sight(const EsSetUp *self, const EsGiven *target, const char *azimuth)
{
    EsWorksheet *sheet = self->sheet;

    es_cogo_differences(sheet, FALSE, given_of(self, "setup")->field->symbol,
                        target->field->symbol);
    es_step_known(sheet, "azimuth", azimuth, _("Azimuth"), ES_QUANTITY_ANGLE,
                  es_value(sheet, "ΔE") < 0 ? "atan2(ΔE; ΔN) + 360°" : "atan2(ΔE; ΔN)",
                  es_azimuth_from_vec(es_vec_sub(target->point, self->at)));
    es_step(sheet, "distance", "HD", _("Horizontal distance"), ES_QUANTITY_LENGTH, "√(ΔN² + ΔE²)");
}

typedef struct {
    double azimuth; /* NAN under the instrument */
    double angle;
    double distance;
} Shot;

static Shot
shoot(const EsSetUp *self, EsVec at)
{
    EsVec out = es_vec_sub(at, self->at);
    double azimuth = es_azimuth_from_vec(out);
    double back = es_azimuth_from_vec(es_vec_sub(given_of(self, "backsight")->point, self->at));

    if (es_vec_length(out) < SHORTEST_SIGHT)
        return (Shot){ NAN, NAN, es_vec_length(out) };
    return (Shot){ azimuth, es_azimuth_normalize(azimuth - back), es_vec_length(out) };
}

static void
tabulate(const EsSetUp *self)
{
    EsWorksheet *sheet = self->sheet;
    gboolean has_offsets =
        es_given_value(sheet, "offset") != 0 || es_given_has(sheet, "second_offset");
    EsTable *table = es_table(sheet, result_of(self, "rows"), _("Stakes"));

    es_column(table, "name", _("Point"), ES_QUANTITY_TEXT);
    if (self->alignment)
        es_column(table, "station", _("Station"), ES_QUANTITY_STATION);
    if (has_offsets)
        es_column(table, "offset", _("Offset"), ES_QUANTITY_OFFSET);
    es_column(table, "N", _("Northing"), ES_QUANTITY_LENGTH);
    es_column(table, "E", _("Easting"), ES_QUANTITY_LENGTH);
    es_column(table, "azimuth", _("Azimuth"), ES_QUANTITY_DIRECTION);
    es_column(table, "angle", _("Angle right"), ES_QUANTITY_ANGLE);
    es_column(table, "distance", _("Distance"), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < self->stakes->len; i++) {
        const EsStakePoint *stake = stake_at(self, i);
        Shot shot = shoot(self, stake->at);

        es_cell_text(table, stake->name, NAN);
        if (self->alignment)
            es_station_cell(sheet, table, self->alignment, stake->distance);
        if (has_offsets)
            es_cell(sheet, table, stake->offset);
        es_cell(sheet, table, stake->at.y);
        es_cell(sheet, table, stake->at.x);
        es_circle_cell(sheet, table, shot.azimuth);
        es_circle_cell(sheet, table, shot.angle);
        es_cell(sheet, table, shot.distance);
    }
}

static void
define_shot(EsWorksheet *sheet, const char *angle, const char *distance, Shot shot)
{
    es_define(sheet, angle, ES_QUANTITY_ANGLE, isnan(shot.angle) ? 0 : shot.angle);
    es_define(sheet, distance, ES_QUANTITY_LENGTH, shot.distance);
}

/* What a crew can tape: from the backsight to the last stake, and from the first to the last. */
static void
check_by_tape(const EsSetUp *self)
{
    EsWorksheet *sheet = self->sheet;
    EsVec last = stake_at(self, self->stakes->len - 1)->at;
    const EsVec starts[] = { given_of(self, "backsight")->point, stake_at(self, 0)->at };
    Shot end = shoot(self, last);

    define_shot(sheet, "a2", "d2", end);
    for (guint i = 0; i < MIN(self->stakes->len, 2); i++) {
        Shot start = shoot(self, starts[i]);

        define_shot(sheet, "a1", "d1", start);
        es_check(sheet,
                 es_text(sheet,
                         i == 0 ? _("Set-up %u: backsight to last stake, from the notes")
                                : _("Set-up %u: first stake to last, from the notes"),
                         self->number),
                 ES_QUANTITY_LENGTH, "√((d2 − d1)² + 4 × d1 × d2 × sin((a2 − a1) / 2)²)",
                 es_vec_distance(starts[i], last),
                 isnan(start.angle + end.angle) ? 2 * SHORTEST_SIGHT : ES_SPOT_TOLERANCE);
    }
}

static void
warn_of_short_backsight(const EsSetUp *self)
{
    double backsight = shoot(self, given_of(self, "backsight")->point).distance;
    double longest = 0;

    for (guint i = 0; i < self->stakes->len; i++)
        longest = MAX(longest, es_vec_distance(stake_at(self, i)->at, self->at));
    if (longest > 4 * backsight)
        es_warn(self->sheet,
                _("Set-up %u has a shot of %s from a backsight of only %s, so an error in pointing "
                  "grows on the way. Take a farther backsight."),
                self->number, es_shown_with_unit(self->sheet, ES_QUANTITY_LENGTH, longest),
                es_shown_with_unit(self->sheet, ES_QUANTITY_LENGTH, backsight));
}

void
es_set_up_show(const EsSetUp *self)
{
    EsWorksheet *sheet = self->sheet;
    const EsGiven *backsight = given_of(self, "backsight");
    const EsGiven *check = given_of(self, "check");

    es_section(sheet, result_of(self, "backsight"),
               es_text(sheet, _("Set-up %u: backsight and stakes"), self->number));
    es_note(sheet, _("Set up on %s, and set zero on %s. Angles are turned right from there."),
            name_of(self, given_of(self, "setup")), name_of(self, backsight));
    show_sight(self, backsight, "AzB");
    tabulate(self);

    es_section(sheet, result_of(self, "check"),
               es_text(sheet, _("Set-up %u: check shot"), self->number));
    if (check)
        es_note(sheet, _("Before moving the instrument, shoot %s."), name_of(self, check));
    else
        es_note(sheet, _("Before moving the instrument, shoot the backsight again."));
    if (self->number == 1)
        es_note_method(
            sheet,
            _("In the checks, d1 and a1 are the distance and angle right of one shot, and d2 "
              "and a2 those of another. The distance between the two can be taped."));
    show_sight(self, check ? check : backsight, "Az");
    es_step(sheet, "angle", "AR", _("Angle right"), ES_QUANTITY_ANGLE,
            es_value(sheet, "Az − AzB") < 0 ? "Az − AzB + 360°" : "Az − AzB");
    check_by_tape(self);
    warn_of_short_backsight(self);
}

static void
draw_sight(const EsSetUp *self, EsView *view, const char *key)
{
    const EsGiven *given = given_of(self, key);

    if (!given)
        return;
    es_mark_set_key(es_view_add_ray(view, ES_ROLE_GIVEN, self->at, given->point, NULL),
                    result_of(self, key));
    es_cogo_mark_given(self->sheet, view, given->key);
}

void
es_set_up_draw(const EsSetUp *self, EsView *view)
{
    EsWorksheet *sheet = self->sheet;
    guint count = self->stakes->len;

    for (guint i = 0; i < count; i++) {
        const EsStakePoint *stake = stake_at(self, i);
        const char *key = result_of(self, es_text(sheet, "rows.%u", i));
        gboolean is_end = self->alignment && (i == 0 || i == count - 1);
        const char *label = !self->alignment && count <= MOST_LABELS ? stake->name : NULL;
        EsMark *mark = NULL;

        es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, self->at, stake->at, NULL),
                        key);
        mark = es_view_add_point(view, ES_ROLE_ANSWER, stake->at,
                                 is_end ? es_station_text(sheet, self->alignment, stake->distance)
                                        : label);
        es_mark_set_key(mark, key);
        if (is_end)
            es_mark_set_handle(mark, key_of(self, i == 0 ? "from" : "to"));
    }
    draw_sight(self, view, "backsight");
    draw_sight(self, view, "check");
    es_cogo_mark_given(sheet, view, key_of(self, "setup"));
}
