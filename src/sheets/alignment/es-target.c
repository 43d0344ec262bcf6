#include "sheets/alignment/es-target.h"

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-sideline.h"
#include "sheets/alignment/es-trials.h"

/* The widest gap that the kernel counts as part of the curve. */
#define BRIDGED_GAP 0.01
#define SAME_PLACE 1e-6

EsTarget
es_target_read(const EsWorksheet *sheet)
{
    if (es_given_has(sheet, "other"))
        return (EsTarget){ ES_TARGET_ALIGNMENT, .alignment = es_given_alignment(sheet, "other"),
                           .offset = es_given_value(sheet, "other_offset") };
    if (es_given_has(sheet, "center"))
        return (EsTarget){ ES_TARGET_CIRCLE, es_given_point(sheet, "center"),
                           .radius = es_given_value(sheet, "radius") };
    return (EsTarget){ ES_TARGET_LINE, es_given_point(sheet, "point"),
                       .direction = es_azimuth_to_vec(es_given_value(sheet, "direction")) };
}

/* Crosses one part of a sideline, its chain or what is produced, with one part of the target. */
static gboolean
cross_parts(const EsTarget *self, const EsSideline sides[2], const gboolean produced[2],
            GArray *crossings)
{
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(EsCrossing));
    const EsChain *chain =
        produced[0] ? sides[0].produced : es_alignment_get_chain(sides[0].alignment);
    double offset = produced[0] ? 0 : sides[0].offset;
    gboolean whole = FALSE;

    if (self->kind == ES_TARGET_LINE)
        whole = es_chain_cross_line(chain, offset, self->point, self->direction, found);
    else if (self->kind == ES_TARGET_CIRCLE)
        whole = es_chain_cross_circle(chain, offset, self->point, self->radius, found);
    else if (produced[1])
        whole = es_chain_cross_chain(chain, offset, sides[1].produced, 0, found);
    else
        whole = es_chain_cross_chain(chain, offset, es_alignment_get_chain(self->alignment),
                                     self->offset, found);
    for (guint i = 0; i < found->len; i++) {
        EsCrossing *crossing = &g_array_index(found, EsCrossing, i);

        if (es_sideline_place(&sides[0], produced[0], &crossing->s) &&
            (!self->alignment || es_sideline_place(&sides[1], produced[1], &crossing->other)))
            g_array_append_vals(crossings, crossing, 1);
    }
    return whole;
}

static int
compare_crossings(gconstpointer a, gconstpointer b)
{
    double first = ((const EsCrossing *) a)->s;
    double second = ((const EsCrossing *) b)->s;

    return (first > second) - (first < second);
}

/* Where a produced line starts, two parts both have the crossing. */
static void
drop_repeats(GArray *crossings)
{
    g_array_sort(crossings, compare_crossings);
    for (guint i = crossings->len; i-- > 1;) {
        const EsCrossing *last = &g_array_index(crossings, EsCrossing, i);

        for (guint back = 1; back <= i && last->s - (last - back)->s < SAME_PLACE; back++)
            if (es_vec_distance((last - back)->at, last->at) < SAME_PLACE) {
                g_array_remove_index(crossings, i);
                break;
            }
    }
}

gboolean
es_target_cross(const EsTarget *self, const EsAlignment *alignment, double offset,
                GArray *crossings)
{
    EsSideline sides[2] = { 0 };
    gboolean whole = TRUE;

    es_sideline_init(&sides[0], alignment, offset);
    if (self->alignment)
        es_sideline_init(&sides[1], self->alignment, self->offset);
    for (gboolean own = FALSE; own <= (sides[0].produced != NULL); own++)
        for (gboolean other = FALSE; other <= (sides[1].produced != NULL); other++)
            whole &= cross_parts(self, sides, (const gboolean[]){ own, other }, crossings);
    if (sides[0].produced || sides[1].produced)
        drop_repeats(crossings);
    es_sideline_clear(&sides[0]);
    es_sideline_clear(&sides[1]);
    return whole;
}

double
es_target_miss(const EsTarget *self, EsVec at)
{
    if (self->kind == ES_TARGET_LINE)
        return es_vec_cross(es_vec_sub(at, self->point), self->direction);
    if (self->kind == ES_TARGET_CIRCLE)
        return es_vec_distance(at, self->point) - self->radius;
    return es_chain_project(es_alignment_get_chain(self->alignment), at).offset - self->offset;
}

double
es_target_get_angle(const EsTarget *self, const EsCrossing *crossing, EsVec ahead)
{
    EsVec along = self->direction;

    if (self->kind == ES_TARGET_CIRCLE)
        along = es_vec_right(es_vec_sub(crossing->at, self->point));
    else if (self->kind == ES_TARGET_ALIGNMENT)
        along = es_spot_get_ahead(self->alignment, crossing->other, self->offset, crossing->at);
    return es_degrees(atan2(fabs(es_vec_cross(along, ahead)), fabs(es_vec_dot(along, ahead))));
}

/* Near a tangency these formulas lose digits that the kernel keeps, so the value is the kernel's.
 */
static void
show_length(const EsSpot *spot, const char *formula)
{
    es_step_known(spot->sheet, NULL, "l", _("Length along the centerline"), ES_QUANTITY_LENGTH,
                  formula, spot->l);
}

static void
show_on_tangent(const EsTarget *self, const EsSpot *spot)
{
    es_spot_show_in_frame(spot);
    if (self->kind == ES_TARGET_LINE)
        show_length(spot, "xP + (OS − yP) × cot(β − α)");
    else if (spot->l < es_value(spot->sheet, "xP"))
        show_length(spot, "xP − √(r² − (OS − yP)²)");
    else
        show_length(spot, "xP + √(r² − (OS − yP)²)");
}

/* The formula for the direction from the radius point to the crossing, which is `radial`. */
static const char *
show_radial(const EsTarget *self, EsWorksheet *sheet, EsVec radial)
{
    if (self->kind == ES_TARGET_LINE) {
        es_step(sheet, NULL, "h", _("The line, right of the radius point"), ES_QUANTITY_LENGTH,
                "ΔE × cos(β) − ΔN × sin(β)");
        return es_vec_dot(radial, self->direction) >= 0 ? "β + asin(h / Rw)"
                                                        : "β + 180° − asin(h / Rw)";
    }
    es_step(sheet, NULL, "d", _("Distance between the centers"), ES_QUANTITY_LENGTH,
            "√(ΔN² + ΔE²)");

    double between = es_step(sheet, NULL, "Azd", _("Direction between the centers"),
                             ES_QUANTITY_DIRECTION, "atan2(ΔE; ΔN)");

    return es_text(sheet, "Azd %s acos((Rw² + d² − r²) / (2 × Rw × d))",
                   es_vec_cross(radial, es_azimuth_to_vec(between)) >= 0 ? "+" : "−");
}

static void
show_on_arc(const EsTarget *self, const EsSpot *spot, EsVec at)
{
    EsWorksheet *sheet = spot->sheet;

    es_spot_show_radius_point(spot);
    es_spot_step(spot, NULL, "Rw", _("Radius of the offset arc"), ES_QUANTITY_LENGTH, "R ∓ OS");
    es_cogo_differences(sheet, FALSE, "RP", "P");

    EsVec radial = es_vec_sub(at, es_cogo_point(sheet, "RP"));
    const char *swept = spot->left ? "α + 90° − Azr" : "Azr − α + 90°";

    es_step_known(sheet, NULL, "Azr", _("Direction from the radius point to the crossing"),
                  ES_QUANTITY_DIRECTION, show_radial(self, sheet, radial),
                  es_azimuth_from_vec(radial));

    int turns =
        (int) round((es_degrees(spot->l / es_value(sheet, "R")) - es_value(sheet, swept)) / 360);
    const char *whole =
        turns ? es_text(sheet, " %s %d°", turns > 0 ? "+" : "−", 360 * abs(turns)) : "";

    show_length(spot, es_text(sheet, "R × (%s%s) × π / 180°", swept, whole));
}

static double
miss_cb(EsVec at, EsVec ahead, gconstpointer data)
{
    return es_target_miss(data, at);
}

/* From the one element that is crossed, produced: the nearest place on all of them may be a corner.
 */
static double
miss_other_cb(EsVec at, EsVec ahead, gconstpointer data)
{
    const EsSpan *other = data;

    return es_element_project(other->element, at).offset - other->offset;
}

static void
show_trials(const EsTarget *self, const EsSpot *spot, const EsCrossing *crossing)
{
    double offset = es_value(spot->sheet, "OS");

    if (self->kind == ES_TARGET_ALIGNMENT) {
        EsSpot crossed = es_spot_beside(spot->sheet, self->alignment, crossing->other, self->offset,
                                        crossing->at);
        EsSpan other = es_span_whole(crossed.element, self->offset);

        es_trials_show(spot, offset, NAN, miss_other_cb, &other);
    } else {
        es_trials_show(spot, offset, NAN, miss_cb, self);
    }
}

void
es_target_show_length(const EsTarget *self, const EsSpot *spot, const EsCrossing *crossing)
{
    static const char *const MISSES[] = {
        [ES_TARGET_LINE] = N_("A trial’s miss is how far its point lies right of the line."),
        [ES_TARGET_CIRCLE] = N_("A trial’s miss is how far its point lies outside the circle."),
        [ES_TARGET_ALIGNMENT] =
            N_("A trial’s miss is how far its point lies right of the other alignment’s offset."),
    };

    if (crossing->touch) {
        show_length(spot, _("where the two run parallel"));
    } else if (self->kind == ES_TARGET_ALIGNMENT && spot->produced) {
        show_length(spot, _("to where it meets the other alignment’s offset"));
    } else if (self->kind == ES_TARGET_ALIGNMENT || spot->kind > ES_SPOT_ARC) {
        es_note_method(spot->sheet, "%s", _(MISSES[self->kind]));
        show_trials(self, spot, crossing);
    } else if (spot->kind == ES_SPOT_TANGENT) {
        show_on_tangent(self, spot);
    } else {
        show_on_arc(self, spot, crossing->at);
    }
}

/* A crossing inside a file's small gap between two elements lies on neither of them. */
static double
get_tolerance(const EsAlignment *alignment, double distance, double offset)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    guint index = es_chain_find(chain, distance, NULL);
    double tolerance = ES_SPOT_TOLERANCE;

    for (guint i = index; i <= index + 1; i++) {
        EsJoint joint = es_joint_at(alignment, i);
        double gap = es_vec_length(joint.gap) + fabs(joint.kink * offset);

        if (fabs(joint.distance - distance) <= ES_SPOT_TOLERANCE && gap <= BRIDGED_GAP)
            tolerance += gap;
    }
    return tolerance;
}

static void
check_on_other(const EsTarget *self, EsWorksheet *sheet, const EsCrossing *crossing,
               const char *name, double tolerance)
{
    EsVec at = es_cogo_point(sheet, "Q");
    EsSpot spot =
        es_spot_beside(sheet, self->alignment, crossing->other, self->offset, crossing->at);
    const char *other = es_alignment_get_name(self->alignment);

    tolerance = MAX(tolerance, get_tolerance(self->alignment, crossing->other, self->offset));
    es_section(sheet, NULL, es_text(sheet, _("%s, again from %s"), name, other));
    es_spot_show_element(&spot);
    show_length(&spot, _("square from the crossing"));
    es_spot_show_station(&spot, NULL);
    es_spot_show_chord(&spot);
    es_spot_show_centerline(&spot, FALSE);
    es_check(sheet, es_text(sheet, _("%s: northing, from %s"), name, other), ES_QUANTITY_LENGTH,
             "N_C + OS2 × cos(Az + 90°)", at.y, tolerance);
    es_check(sheet, es_text(sheet, _("%s: easting, from %s"), name, other), ES_QUANTITY_LENGTH,
             "E_C + OS2 × sin(Az + 90°)", at.x, tolerance);
}

void
es_target_check(const EsTarget *self, EsWorksheet *sheet, const EsCrossing *crossing,
                const char *name)
{
    const EsAlignment *alignment = es_given_alignment(sheet, "alignment");
    double tolerance = alignment
                           ? get_tolerance(alignment, crossing->s, es_given_value(sheet, "offset"))
                           : ES_SPOT_TOLERANCE;

    if (self->kind == ES_TARGET_LINE)
        es_check(sheet, es_text(sheet, _("%s: distance off the line, by inversing from P"), name),
                 ES_QUANTITY_LENGTH, "(E_Q − E_P) × cos(β) − (N_Q − N_P) × sin(β)", 0, tolerance);
    else if (self->kind == ES_TARGET_CIRCLE)
        es_check(sheet, es_text(sheet, _("%s: distance from the circle’s center"), name),
                 ES_QUANTITY_LENGTH, "√((N_Q − N_P)² + (E_Q − E_P)²)", self->radius, tolerance);
    else
        check_on_other(self, sheet, crossing, name, tolerance);
}

void
es_target_draw(const EsTarget *self, EsWorksheet *sheet, EsView *view, double reach)
{
    gboolean is_line = self->kind == ES_TARGET_LINE;
    const char *key = is_line ? "direction" : "radius";
    EsVec handle = is_line ? es_vec_step(self->point, self->direction, reach)
                           : es_vec_step(self->point, es_azimuth_to_vec(135), self->radius);

    if (is_line)
        es_view_add_line(view, ES_ROLE_GIVEN, self->point, handle, NULL);
    else
        es_view_add_circle(view, ES_ROLE_GIVEN, self->point, self->radius);
    if (view->kind != ES_VIEW_MAIN)
        return;
    es_cogo_mark_given(sheet, view, is_line ? "point" : "center");
    es_mark_set_handle(es_mark_set_key(es_view_add_point(view, ES_ROLE_GIVEN, handle,
                                                         es_label(sheet, is_line ? "β" : "r")),
                                       key),
                       key);
}

void
es_target_drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    EsVec out = es_vec_sub(to, es_target_read(sheet).point);

    if (g_str_equal(handle, "radius"))
        es_set_value(sheet, calculation, handle, ES_QUANTITY_LENGTH, MAX(es_vec_length(out), 0.01));
    else if (es_vec_length(out) > 0)
        es_set_value(sheet, calculation, handle, ES_QUANTITY_DIRECTION, es_azimuth_from_vec(out));
}

const char *
es_target_name_crossing(EsWorksheet *sheet, const EsCrossing *crossing, guint index)
{
    return es_text(sheet, crossing->touch ? _("Tangency %u") : _("Crossing %u"), index + 1);
}

void
es_target_warn_if_weak(const EsTarget *self, EsWorksheet *sheet, const EsCrossing *crossing,
                       const char *name, EsVec ahead)
{
    double angle = es_target_get_angle(self, crossing, ahead);

    if (crossing->touch)
        es_warn(
            sheet,
            _("%s is weak: the least change in either figure makes two crossings of it, or none."),
            name);
    else if (angle < ES_WEAK_ANGLE)
        es_warn(
            sheet,
            _("%s is weak: its angle is only %s, so moving either figure by %s moves it by about "
              "%s."),
            name, es_shown(sheet, ES_QUANTITY_ANGLE, angle),
            es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, ES_WEAK_SHIFT),
            es_shown_with_unit(sheet, ES_QUANTITY_LENGTH,
                               ES_WEAK_SHIFT / es_sin_degrees(MAX(angle, 1e-9))));
}

EsView *
es_target_add_inset(EsWorksheet *sheet, const char *name, EsVec at, double reach)
{
    EsView *inset =
        es_inset(sheet, name, at, MIN(reach, sheet->style.unit == ES_UNIT_METRE ? 2 : 5));

    inset->ground = TRUE;
    return inset;
}
