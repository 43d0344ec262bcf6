/* The area between two offsets of an alignment, from station to station. */

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-example.h"
#include "sheets/cogo/es-closure-working.h"

/* Files hold tangents shorter than this, whose direction is only their rounding. */
#define SLIVER 0.01

typedef struct {
    EsWorksheet *sheet;
    EsStretch stretch;
    double left; /* the lesser offset */
    double right;
    GArray *spans; /* of the centerline, with none of no length */
    guint first;   /* the first span's element */

    /* What the elements and the joints between them come to. */
    double turn; /* radians, to the right; an angle point counts as 2 tan(Δ / 2) */
    double gaps;
    gboolean has_angle_point;
} Strip;

static void
gather_spans(Strip *self)
{
    const EsChain *chain = es_alignment_get_chain(self->stretch.alignment);

    self->first = es_chain_find(chain, self->stretch.from, NULL);
    for (guint i = self->first;
         i < es_chain_get_count(chain) && es_chain_get_start(chain, i) < self->stretch.to; i++) {
        double start = es_chain_get_start(chain, i);
        EsSpan span = es_span_whole(es_chain_get_element(chain, i), 0);

        span.from = MAX(self->stretch.from - start, 0);
        span.to = MIN(self->stretch.to - start, span.to);
        es_path_append(self->spans, span);
    }
}

static void
add_row(Strip *self, EsTable *table, const char *kind, double distance, double length, double turn)
{
    double on_left = length - self->left * turn;
    double on_right = length - self->right * turn;

    es_cell_text(table, kind, NAN);
    es_station_cell(self->sheet, table, self->stretch.alignment, distance);
    es_cells(self->sheet, table,
             (const double[]){ length, turn, on_left, on_right,
                               (self->right - self->left) * (on_left + on_right) / 2 });
    self->turn += turn;
}

static void
add_joint(Strip *self, EsTable *table, guint index)
{
    EsJoint joint = es_joint_at(self->stretch.alignment, index);
    double turn = 2 * tan(joint.kink / 2);

    self->gaps += es_vec_length(joint.gap);
    if (fabs(joint.kink) < ES_LEAST_ANGLE_POINT) {
        self->turn += turn;
        return;
    }
    self->has_angle_point = TRUE;
    add_row(self, table, _("Angle point"), joint.distance, 0, turn);
}

static void
tabulate(Strip *self)
{
    EsWorksheet *sheet = self->sheet;
    const EsChain *chain = es_alignment_get_chain(self->stretch.alignment);
    EsTable *table = es_table(sheet, "parts", NULL);

    es_column(table, NULL, _("Element"), ES_QUANTITY_TEXT);
    es_column(table, "station", _("From"), ES_QUANTITY_STATION);
    es_column(table, "length", _("Length"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Turn"), ES_QUANTITY_NUMBER);
    es_column(table, NULL, es_shown(sheet, ES_QUANTITY_OFFSET, self->left), ES_QUANTITY_LENGTH);
    es_column(table, NULL, es_shown(sheet, ES_QUANTITY_OFFSET, self->right), ES_QUANTITY_LENGTH);
    es_column(table, "area", _("Area"), ES_QUANTITY_AREA);
    for (guint i = 0; i < self->spans->len; i++) {
        const EsSpan *span = &g_array_index(self->spans, EsSpan, i);

        if (i > 0)
            add_joint(self, table, self->first + i);
        add_row(self, table, es_element_kind_label(es_element_get_spec(span->element)->kind),
                es_chain_get_start(chain, self->first + i) + span->from, span->to - span->from,
                es_element_heading(span->element, span->from) -
                    es_element_heading(span->element, span->to));
    }
}

/* Appends a sideline; at each joint, its two parts are produced or cut back to meet. */
static void
append_side(const Strip *self, double offset, gboolean backward, GArray *outline)
{
    for (guint n = 0; n < self->spans->len; n++) {
        guint i = backward ? self->spans->len - 1 - n : n;
        EsSpan span = g_array_index(self->spans, EsSpan, i);
        EsSpan run = { span.element, backward ? span.to : span.from, backward ? span.from : span.to,
                       offset };

        if (outline->len > 0) {
            EsVec last = es_span_end(&g_array_index(outline, EsSpan, outline->len - 1));
            EsVec corner = n == 0 ? last
                                  : es_joint_get_corner(self->stretch.alignment,
                                                        self->first + i + backward, offset);

            es_path_append_segment(outline, last, corner);
            es_path_append_segment(outline, corner, es_span_start(&run));
        }
        es_path_append(outline, run);
    }
}

/* Counter-clockwise, and closed. */
static GArray *
new_outline(const Strip *self)
{
    GArray *outline = es_path_new();

    append_side(self, self->right, FALSE, outline);
    append_side(self, self->left, TRUE, outline);
    es_path_append_segment(outline, es_span_end(&g_array_index(outline, EsSpan, outline->len - 1)),
                           es_span_start(&g_array_index(outline, EsSpan, 0)));
    return outline;
}

static EsVec
corner_at(const Strip *self, gboolean ahead, const char *offset)
{
    const EsSpan *span = &g_array_index(self->spans, EsSpan, ahead ? self->spans->len - 1 : 0);

    return es_element_point(span->element, ahead ? span->to : span->from,
                            es_given_value(self->sheet, offset));
}

/* Lists the four corners, offers them, and marks them with handles. */
static void
show_corners(const Strip *self, EsView *view)
{
    static const char *const HANDLES[] = { "from", "to", "offset2", "offset1" };
    EsWorksheet *sheet = self->sheet;

    es_section(sheet, NULL, _("Corners"));

    EsTable *table = es_table(sheet, "corners", NULL);

    es_column(table, "station", _("Station"), ES_QUANTITY_STATION);
    es_column(table, "offset", _("Offset"), ES_QUANTITY_OFFSET);
    es_column(table, "N", _("Northing"), ES_QUANTITY_LENGTH);
    es_column(table, "E", _("Easting"), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < 4; i++) {
        gboolean ahead = i == 1 || i == 2;
        const char *side = i < 2 ? "offset1" : "offset2";
        double distance = ahead ? self->stretch.to : self->stretch.from;
        double offset = es_given_value(sheet, side);
        EsVec at = corner_at(self, ahead, side);
        const char *key = es_text(sheet, "corners.%u", i);
        const char *label =
            es_station_offset_text(sheet, self->stretch.alignment, distance, offset);

        es_station_cell(sheet, table, self->stretch.alignment, distance);
        es_cells(sheet, table, (const double[]){ offset, at.y, at.x });
        es_offer_point_as(sheet, key, label, at);
        es_mark_set_handle(es_mark_set_key(es_view_add_point(view, ES_ROLE_GIVEN, at, label), key),
                           HANDLES[i]);
    }
}

static void
show_area(const Strip *self)
{
    EsWorksheet *sheet = self->sheet;

    es_section(sheet, NULL, _("Area"));
    es_step_known(sheet, "L", "L", _("Length of the centerline"), ES_QUANTITY_LENGTH,
                  _("from the table"), self->stretch.to - self->stretch.from);
    es_step_known(sheet, NULL, "Δr", _("Its turn to the right, in radians"), ES_QUANTITY_NUMBER,
                  _("from the table"), self->turn);
    es_step(sheet, "length1", "L1", _("Length at the first offset"), ES_QUANTITY_LENGTH,
            "L − OS1 × Δr");
    es_step(sheet, "length2", "L2", _("Length at the second offset"), ES_QUANTITY_LENGTH,
            "L − OS2 × Δr");
    es_step(sheet, "width", "W", _("Width"), ES_QUANTITY_LENGTH, "abs(OS2 − OS1)");
    es_step(sheet, "area", "A", _("Area"), ES_QUANTITY_AREA, "W × (L1 + L2) / 2");

    double acres = es_step_acres(sheet);

    es_answer(sheet, sheet->style.unit == ES_UNIT_METRE ? _("%s, or %s ha") : _("%s, or %s acres"),
              es_shown_with_unit(sheet, ES_QUANTITY_AREA, es_value(sheet, "A")),
              es_shown(sheet, ES_QUANTITY_LAND_AREA, acres));
}

static void
check(const Strip *self, const GArray *outline)
{
    EsWorksheet *sheet = self->sheet;
    double width = self->right - self->left;
    EsVec start = corner_at(self, FALSE, "offset1");
    double rounding = 1e-14 * es_vec_length(start) * (es_value(sheet, "L") + width);

    es_check_known(sheet, _("The area, around the boundary"), ES_QUANTITY_AREA,
                   _("the coordinate method over the corners, and each curved side’s segment"),
                   es_path_area(outline), es_value(sheet, "A"),
                   1e-3 + rounding + self->gaps * width);
    if (self->gaps * width > es_quantity_resolution(ES_QUANTITY_AREA, &sheet->style) * 100)
        es_warn(sheet,
                _("The alignment’s elements do not meet, by %s in all. The area leaves those gaps "
                  "out, and is uncertain by up to %s."),
                es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, self->gaps),
                es_shown_with_unit(sheet, ES_QUANTITY_AREA, self->gaps * width));
}

static double
cut_back(const Strip *self, guint joint, double offset)
{
    double kink = es_joint_at(self->stretch.alignment, joint).kink;

    return fabs(kink) < ES_LEAST_ANGLE_POINT ? 0 : offset * tan(kink / 2);
}

/* A sideline that is cut back at angle points must have that much length to lose. */
static gboolean
allows_corners(const Strip *self, const char *key)
{
    double offset = es_given_value(self->sheet, key);

    for (guint i = 0; i < self->spans->len; i++) {
        const EsSpan *span = &g_array_index(self->spans, EsSpan, i);
        guint index = self->first + i;
        double behind = i > 0 ? cut_back(self, index, offset) : 0;
        double ahead = i + 1 < self->spans->len ? cut_back(self, index + 1, offset) : 0;

        if (behind + ahead > span->to - span->from + SLIVER) {
            EsJoint joint = es_joint_at(self->stretch.alignment, index + (ahead > behind));

            es_refuse(self->sheet, key,
                      _("Inside the angle point at %s, the line at this offset has no length left. "
                        "Give less than %s."),
                      es_station_text(self->sheet, self->stretch.alignment, joint.distance),
                      es_shown(self->sheet, ES_QUANTITY_OFFSET,
                               offset * (span->to - span->from) / (behind + ahead)));
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean
read_strip(Strip *self)
{
    EsWorksheet *sheet = self->sheet;

    if (!es_stretch_read(&self->stretch, sheet, "from", "to"))
        return FALSE;
    if (self->stretch.to == self->stretch.from)
        es_refuse(sheet, "to", _("The strip has no length. Give a station ahead of the first."));
    if (self->left == self->right)
        es_refuse(sheet, "offset2", _("The strip has no width. Give two different offsets."));
    gather_spans(self);
    return !sheet->refused && es_stretch_allows_offset(&self->stretch, sheet, "offset1") &&
           es_stretch_allows_offset(&self->stretch, sheet, "offset2") &&
           allows_corners(self, "offset1") && allows_corners(self, "offset2");
}

static void
fill(EsWorksheet *sheet)
{
    g_autoptr(GArray) spans = es_path_new();
    double first = es_given_value(sheet, "offset1");
    double second = es_given_value(sheet, "offset2");
    Strip self = { sheet, .left = MIN(first, second), .right = MAX(first, second), .spans = spans };

    if (!read_strip(&self))
        return;
    es_section(sheet, NULL, _("Element by element"));
    es_note_method(sheet,
                   _("A turn is in radians, positive to the right. On any curve, the length at an "
                     "offset is the centerline’s less the offset times the turn, and the area is "
                     "the width times the mean of the two lengths."));
    tabulate(&self);
    if (self.has_angle_point)
        es_note(sheet, _("At an angle point the sidelines are produced or cut back to meet, which "
                         "counts as a turn of 2 tan(Δ / 2)."));
    show_area(&self);

    g_autoptr(GArray) outline = new_outline(&self);
    EsView *view = es_cogo_plan(sheet);
    EsStretch around = es_stretch_around(self.stretch.alignment, self.stretch.from, self.stretch.to,
                                         (self.stretch.to - self.stretch.from) / 8);

    check(&self, outline);
    es_mark_set_key(
        es_view_add_path(view, ES_ROLE_SHADED, outline,
                         es_shown_with_unit(sheet, ES_QUANTITY_AREA, es_value(sheet, "A"))),
        "area");
    es_view_add_path(view, ES_ROLE_ANSWER, outline, NULL);
    es_stretch_draw(&around, sheet, view);
    show_corners(&self, view);
}

static void
prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    EsExample example;

    if (!es_example_start(&example, job, calculation, decided))
        return;

    double length = example.curve.to - example.curve.from;

    es_example_set_station(&example, "from",
                           es_example_round_station(&example, example.curve.from + length / 10));
    es_example_set_station(&example, "to",
                           es_example_round_station(&example, example.curve.to - length / 10));
    es_example_set(&example, "offset1", ES_QUANTITY_OFFSET, -example.width);
    es_example_set(&example, "offset2", ES_QUANTITY_OFFSET, 1.5 * example.width);
}

/* Each corner moves its own station and its own offset. */
static void
drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    gboolean ahead = g_str_equal(handle, "to") || g_str_equal(handle, "offset2");

    es_station_drag(sheet, calculation, ahead ? "to" : "from",
                    g_str_has_prefix(handle, "offset") ? "offset2" : "offset1", to);
}

static const EsField *const FIELDS[] = {
    &es_field_alignment,
    &es_field_stretch_from,
    &es_field_stretch_to,
    &(const EsField){ .key = "offset1",
                      .symbol = "OS1",
                      .label = N_("First offset"),
                      .hint = ES_OFFSET_HINT,
                      .kind = ES_FIELD_OFFSET,
                      .fallback = "0",
                      .on = "alignment" },
    &(const EsField){ .key = "offset2",
                      .symbol = "OS2",
                      .label = N_("Second offset"),
                      .kind = ES_FIELD_OFFSET,
                      .fallback = "0",
                      .on = "alignment" },
    NULL,
};

const EsSheet es_strip_sheet = {
    .id = "strip",
    .title = N_("Strip area"),
    .summary = N_("The area between two offsets of an alignment, from station to station"),
    .keywords = N_("right of way;taking;easement;corridor;acreage;"),
    .group = ES_ALIGNMENT_GROUP,
    .fields = FIELDS,
    .fill = fill,
    .prepare = prepare,
    .drag = drag,
};
