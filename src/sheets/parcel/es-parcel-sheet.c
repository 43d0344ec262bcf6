/* A parcel's exact area: the coordinate method over its corners, then each curved side's segment.
 */
#include "sheets/cogo/es-closure-working.h"
#include "sheets/parcel/es-segments.h"

/* More segments than this are summed in words, since their formula would not fit a line. */
#define MOST_TERMS 8
#define SLICES 64

typedef struct {
    const EsParcel *parcel;
    const GArray *courses;
    double sense; /* 1 clockwise, −1 counter-clockwise */
} Figure;

static const EsCourse *
course_at(const Figure *figure, guint index)
{
    return &g_array_index(figure->courses, EsCourse, index);
}

static void
tabulate_sides(EsWorksheet *self, const Figure *figure)
{
    EsTable *table;
    guint curves = 0;

    es_section(self, NULL, _("Sides"));
    table = es_table(self, "sides", NULL);
    es_column(table, NULL, _("From"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("To"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Side"), ES_QUANTITY_TEXT);
    es_column(table, "azimuth", _("Direction"), ES_QUANTITY_DIRECTION);
    es_column(table, "chord", _("Line or chord"), ES_QUANTITY_LENGTH);
    es_column(table, "length", _("Length"), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < figure->courses->len; i++) {
        const EsCourse *course = course_at(figure, i);

        es_cell_text(table, es_course_end_label(self, &course->from), NAN);
        es_cell_text(table, es_course_end_label(self, &course->to), NAN);
        es_cell_text(table,
                     course->kind == ES_COURSE_LINE ? _("Line")
                                                    : es_segment_name(self, course, ++curves),
                     NAN);
        es_cell(self, table, course->azimuth);
        es_cell(self, table, course->chord);
        es_cell(self, table, course->length);
    }
}

static void
work_polygon(EsWorksheet *self, const Figure *figure)
{
    const char *product = figure->sense > 0 ? "n × e′ − n′ × e" : "e × n′ − e′ × n";
    EsVec origin = course_at(figure, 0)->from.at;
    EsTable *table;
    double sum = 0;

    es_section(self, NULL, _("The coordinate method"));
    es_note_method(self,
                   _("n and e are measured from the first corner, which keeps the products small; "
                     "n′ and e′ are those of the next corner."));
    table = es_table(self, "corners", NULL);
    es_column(table, NULL, _("Corner"), ES_QUANTITY_TEXT);
    es_column(table, "N", _("Northing"), ES_QUANTITY_LENGTH);
    es_column(table, "E", _("Easting"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, "n", ES_QUANTITY_LENGTH);
    es_column(table, NULL, "e", ES_QUANTITY_LENGTH);
    es_column(table, NULL, product, ES_QUANTITY_AREA);
    for (guint i = 0; i < figure->courses->len; i++) {
        const EsCourse *course = course_at(figure, i);
        const char *label = es_course_end_label(self, &course->from);
        EsVec from = es_vec_sub(course->from.at, origin);
        double term = figure->sense * es_vec_cross(es_vec_sub(course->to.at, origin), from);
        const double row[] = { course->from.at.y, course->from.at.x, from.y, from.x, term };

        es_cell_text(table, label, NAN);
        es_cells(self, table, row);
        if (!course->from.name)
            es_offer_point_as(
                self, es_key_among(self, es_text(self, "corners.%u", i), figure->courses->len),
                es_text(self, _("Corner %s"), label), course->from.at);
        sum += term;
    }
    es_section(self, NULL, _("The polygon of the corners"));
    es_step_known(self, NULL, "S", _("Double area"), ES_QUANTITY_AREA,
                  _("the sum of the table’s last column"), sum);
    es_step(self, "polygon", "Ap", _("Area of the polygon"), ES_QUANTITY_AREA, "S / 2");
}

/* Returns the area's formula. */
static const char *
work_segments(EsWorksheet *self, const Figure *figure)
{
    g_autoptr(GString) formula = g_string_new("Ap");
    double sums[2] = { 0, 0 };
    guint count = 0;

    es_list(self, "segments");
    for (guint i = 0; i < figure->courses->len; i++) {
        const EsCourse *course = course_at(figure, i);
        gboolean added = figure->sense * course->segment > 0;

        if (course->kind == ES_COURSE_LINE)
            continue;
        es_segment_work(self, course, ++count, added);
        sums[added] += fabs(course->segment);
        if (count <= MOST_TERMS)
            g_string_append_printf(formula, added ? " + A%u" : " − A%u", count);
    }
    es_section(self, NULL, _("Area"));
    if (count <= MOST_TERMS)
        return es_text(self, "%s", formula->str);
    es_step_known(self, NULL, "Aa", _("Segments added"), ES_QUANTITY_AREA, NULL, sums[TRUE]);
    es_step_known(self, NULL, "At", _("Segments taken away"), ES_QUANTITY_AREA, NULL, sums[FALSE]);
    return "Ap + Aa − At";
}

/* The area between a span's chord and that many shorter chords, positive where it turns right. */
static double
sum_slices(const EsSpan *span, guint count)
{
    EsVec start = es_span_start(span);
    EsVec last = { 0, 0 };
    double sum = 0;

    for (guint i = 1; i <= count; i++) {
        double s = span->from + (span->to - span->from) * i / count;
        EsVec next = es_vec_sub(es_element_point(span->element, s, span->offset), start);

        sum += es_vec_cross(next, last) / 2;
        last = next;
    }
    return sum;
}

/* Shares no formula with the working: each side is run by direction and distance, and each curve is
 * cut into chords, whose error falls with the square of their number and so can be taken out. */
static void
check_area(EsWorksheet *self, const Figure *figure, double area)
{
    g_autoptr(GArray) calls = g_array_new(FALSE, FALSE, sizeof(EsCall));

    for (guint i = 0; i < figure->courses->len; i++) {
        const EsCourse *course = course_at(figure, i);
        EsCall call = es_call_line(course->azimuth, course->chord);
        guint slices = SLICES * (1 + (guint) (fabs(course->delta) / 10));

        if (course->kind != ES_COURSE_LINE)
            call.segment =
                (4 * sum_slices(&course->span, 2 * slices) - sum_slices(&course->span, slices)) / 3;
        g_array_append_val(calls, call);
    }
    es_check_known(self, _("Area, from the sides"), ES_QUANTITY_AREA,
                   _("latitudes and departures, with each curve cut into ever shorter chords"),
                   fabs(es_closure_compute(calls, es_vec(0, 0)).area), area,
                   MAX(1e-3, 1e-9 * area));
}

static void
draw(EsWorksheet *self, const Figure *figure)
{
    EsView *view = es_courses_plan(self, figure->courses);

    es_segments_draw(self, view, figure->courses, figure->sense);
    for (guint i = 0; i < figure->courses->len; i++) {
        es_mark_set_key(es_view_add_span(view, ES_ROLE_ANSWER, course_at(figure, i)->span, NULL),
                        es_text(self, "sides.%u", i));
    }
    es_courses_draw_corners(self, view, figure->courses);
}

static void
fill(EsWorksheet *self)
{
    const EsParcel *parcel = es_parcel_take(self);
    g_autoptr(GArray) courses = parcel ? es_courses_new(parcel, 0, FALSE) : NULL;
    Figure figure = { parcel, courses };
    double area;

    if (!parcel)
        return;
    figure.sense = es_parcel_is_clockwise(parcel) ? 1 : -1;
    tabulate_sides(self, &figure);
    work_polygon(self, &figure);
    area = es_step_known(self, "area", "A", _("Area"), ES_QUANTITY_AREA,
                         work_segments(self, &figure), es_parcel_get_area(parcel));
    es_step_acres(self);
    es_step_known(self, "perimeter", "P", _("Perimeter"), ES_QUANTITY_LENGTH,
                  _("the sum of the sides’ lengths"), es_parcel_get_perimeter(parcel));
    es_answer(self, "%s", es_area_in_words(self, area));
    check_area(self, &figure, area);
    draw(self, &figure);
}

const EsSheet es_parcel_sheet = {
    .id = "parcel",
    .title = N_("Parcel area"),
    .summary = N_("The exact area and perimeter, with arcs and spirals as they are"),
    .keywords = N_("lot;tract;taking;acres;hectares;coordinate method;segment"),
    .group = ES_PARCEL_GROUP,
    .fields = (const EsField *const[]){ &es_parcel_field, NULL },
    .fill = fill,
    .prepare = es_parcel_prepare,
};
