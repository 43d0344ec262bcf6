/* A parcel's metes-and-bounds description. */
#include "geometry/es-degrees.h"
#include "notation/es-format.h"
#include "sheets/cogo/es-closure-working.h"
#include "sheets/parcel/es-deed-calls.h"

/* A kink of under a second does not show in directions that are printed to the second. */
#define TANGENT (1 / 3600.0)

static const EsField COMMENCE = {
    .key = "commence",
    .symbol = "POC",
    .label = N_("Point of commencement"),
    .hint = N_("A monument to tie the point of beginning to"),
    .kind = ES_FIELD_POINT,
    .optional = TRUE,
};

typedef struct {
    EsWorksheet *sheet;
    const EsDeed *deed;
} Scribe;

static const char *
distance(const Scribe *self, double length)
{
    return es_text(self->sheet,
                   self->sheet->style.unit == ES_UNIT_METRE ? _("%s metres") : _("%s feet"),
                   es_deed_show(self->deed, self->sheet, ES_QUANTITY_LENGTH, length));
}

static const char *
direction(const Scribe *self, double azimuth)
{
    const char *text =
        es_deed_show(self->deed, self->sheet, ES_QUANTITY_DIRECTION, es_azimuth_normalize(azimuth));

    return self->deed->style.azimuths ? es_text(self->sheet, _("azimuth %s"), text) : text;
}

static const char *
name_point(const Scribe *self, const char *name)
{
    const EsPoint *point = es_point_set_lookup(es_job_get_points(self->sheet->job), name);

    if (point->description && *point->description)
        return es_text(self->sheet, _("point %s (%s)"), name, point->description);
    return es_text(self->sheet, _("point %s"), name);
}

static const char *
beside(const Scribe *self, double offset, const char *what)
{
    return es_text(self->sheet, offset < 0 ? _("%s left of %s") : _("%s right of %s"),
                   distance(self, fabs(offset)), what);
}

/* Where the place `s` of a course is against the alignment that it runs along. At an angle point
 * a course is a line of its own, with no offset, so this is measured and not read from the span. */
static EsFoot
find_foot(const Scribe *self, const EsCourse *course, double s)
{
    const EsAlignment *alignment = es_job_lookup_alignment(self->sheet->job, course->alignment);
    EsFoot foot = es_chain_project(es_alignment_get_chain(alignment),
                                   es_element_point(course->span.element, s, 0));

    foot.offset += course->span.offset;
    return foot;
}

static gboolean
is_on_centerline(const Scribe *self, double offset)
{
    return es_deed_round(self->deed, ES_QUANTITY_LENGTH, offset) == 0;
}

/* NULL where the course is not square off an alignment there. */
static const char *
station_place(const Scribe *self, const EsCourse *course, double s)
{
    const EsAlignment *alignment;
    g_autofree char *station = NULL;
    const char *place;
    EsFoot foot;

    if (!course->alignment)
        return NULL;
    foot = find_foot(self, course, s);
    if (foot.kind == ES_FOOT_CORNER)
        return NULL;
    alignment = es_job_lookup_alignment(self->sheet->job, course->alignment);
    station = es_format_station(es_alignment_label_at(alignment, foot.s), &self->deed->style);
    place = es_text(self->sheet, _("station %s of %s"), station, course->alignment);
    return is_on_centerline(self, foot.offset) ? es_text(self->sheet, _("at %s"), place)
                                               : beside(self, foot.offset, place);
}

/* The corner between two courses. */
static const char *
name_corner(const Scribe *self, const EsCourse *back, const EsCourse *ahead)
{
    const char *name = back->to.name ? name_point(self, back->to.name) : NULL;
    const char *place = station_place(self, back, back->span.to);

    if (!place)
        place = station_place(self, ahead, ahead->span.from);
    if (name)
        return place ? es_text(self->sheet, "%s, %s", name, place) : name;
    return place ? es_text(self->sheet, _("a point %s"), place) : _("a point");
}

static gboolean
is_tangent(const EsCourse *back, const EsCourse *course)
{
    return fabs(remainder(course->azimuth_in - back->azimuth_out, 360)) < TANGENT;
}

/* `back` is NULL at the point of beginning, where nothing fixes a curve but its radial bearing. */
static const char *
name_curve(const Scribe *self, const EsCourse *back, const EsCourse *course)
{
    const char *way = course->delta > 0 ? _("to the right") : _("to the left");
    const char *radial = direction(self, course->azimuth_in + copysign(90, course->delta));
    gboolean is_spiral = course->kind == ES_COURSE_SPIRAL;
    gboolean follows = back && is_tangent(back, course);

    if (!follows && course->kind == ES_COURSE_ARC)
        return es_text(self->sheet,
                       _("a non-tangent curve %s, whose radius point bears %s from its beginning"),
                       way, radial);
    if (!follows)
        return es_text(
            self->sheet,
            is_spiral
                ? _("a non-tangent spiral %s, whose inward radial line at its beginning bears %s")
                : _("a non-tangent curve %s, whose inward radial line at its beginning bears %s"),
            way, radial);
    if (course->kind == ES_COURSE_ARC && back->kind == ES_COURSE_ARC &&
        back->delta * course->delta > 0 &&
        g_str_equal(distance(self, back->radius_in), distance(self, course->radius_in)))
        return es_text(self->sheet, _("the same curve %s"), way);
    if (course->kind == ES_COURSE_ARC && back->kind == ES_COURSE_ARC)
        return es_text(self->sheet,
                       back->delta * course->delta > 0 ? _("a compound curve %s")
                                                       : _("a reverse curve %s"),
                       way);
    return es_text(self->sheet, is_spiral ? _("a tangent spiral %s") : _("a tangent curve %s"),
                   way);
}

static const char *
name_radius(const Scribe *self, double radius)
{
    return isinf(radius) ? _("infinity") : distance(self, radius);
}

static const char *
describe_spiral(const Scribe *self, const EsCourse *course)
{
    const char *kind = es_course_describe_spiral(course);
    const char *whole = distance(self, es_element_get_spec(course->span.element)->length);
    const char *part = distance(self, fabs(course->span.to - course->span.from));
    const char *from = name_radius(self, course->radius_in);
    const char *to = name_radius(self, course->radius_out);

    if (g_str_equal(part, whole))
        return es_text(self->sheet, _("a %s %s long, whose radius goes from %s to %s"), kind, whole,
                       from, to);
    return es_text(self->sheet, _("%s of a %s %s long, over which its radius goes from %s to %s"),
                   part, kind, whole, from, to);
}

/* All between "thence" and "to". */
static const char *
describe_run(const Scribe *self, const EsCourse *back, const EsCourse *course)
{
    const char *length = distance(self, course->length);
    const char *bearing = direction(self, course->azimuth);
    const char *chord = distance(self, course->chord);

    switch (course->kind) {
    case ES_COURSE_LINE:
        return es_text(self->sheet,
                       back && back->kind != ES_COURSE_LINE && !is_tangent(back, course)
                           ? _("along a non-tangent line, %s, a distance of %s")
                           : _("%s, a distance of %s"),
                       bearing, length);
    case ES_COURSE_ARC:
        return es_text(
            self->sheet,
            _("along %s, having a radius of %s, through a central angle of %s, an arc length of "
              "%s, with a chord of %s, %s"),
            name_curve(self, back, course), name_radius(self, course->radius_in),
            es_deed_show(self->deed, self->sheet, ES_QUANTITY_ANGLE, fabs(course->delta)), length,
            bearing, chord);
    case ES_COURSE_SPIRAL:
        return es_text(self->sheet, _("along %s, being %s, with a chord of %s, %s"),
                       name_curve(self, back, course), describe_spiral(self, course), bearing,
                       chord);
    case ES_COURSE_PARALLEL:
        break;
    }
    return es_text(
        self->sheet,
        _("along %s, being parallel with and %s (%s), a length of %s, with its own chord of %s, "
          "%s"),
        name_curve(self, back, course),
        beside(self, course->span.offset,
               es_text(self->sheet, _("the centerline spiral of %s"), course->alignment)),
        describe_spiral(self, course), length, bearing, chord);
}

static const char *
word_call(const Scribe *self, const EsCourse *back, const EsCourse *course, const char *end)
{
    const char *run = describe_run(self, back, course);
    const char *centerline;
    double offset;

    if (!course->alignment || course->kind == ES_COURSE_PARALLEL)
        return es_text(self->sheet, _("thence %s, to %s;"), run, end);
    centerline = es_text(self->sheet, _("the centerline of %s"), course->alignment);
    offset = find_foot(self, course, (course->span.from + course->span.to) / 2).offset;
    if (is_on_centerline(self, offset))
        return es_text(self->sheet, _("thence, following %s, %s, to %s;"), centerline, run, end);
    return es_text(self->sheet, _("thence, parallel with and %s, %s, to %s;"),
                   beside(self, offset, centerline), run, end);
}

static const char *
with_coordinates(const Scribe *self, const char *name, EsVec at)
{
    return es_text(self->sheet, _("%s, having a northing of %s and an easting of %s"), name,
                   distance(self, at.y), distance(self, at.x));
}

static void
write_beginning(const Scribe *self, const EsCourse *last, const EsCourse *first)
{
    const EsGiven *monument = es_worksheet_lookup_given(self->sheet, COMMENCE.key);
    const char *corner = name_corner(self, last, first);
    EsVec tie = monument ? es_vec_sub(first->from.at, monument->point) : es_vec(0, 0);

    if (es_deed_round(self->deed, ES_QUANTITY_LENGTH, es_vec_length(tie)) == 0 || !monument) {
        es_note(self->sheet, _("Beginning at %s;"), with_coordinates(self, corner, first->from.at));
        return;
    }
    es_note(self->sheet, _("Commencing at %s;"),
            with_coordinates(self, monument->name ? name_point(self, monument->name) : _("a point"),
                             monument->point));
    es_note(self->sheet, _("thence %s, a distance of %s, to %s;"),
            direction(self, es_azimuth_from_vec(tie)), distance(self, es_vec_length(tie)),
            g_str_equal(corner, _("a point"))
                ? _("the point of beginning")
                : es_text(self->sheet, _("the point of beginning, which is %s"), corner));
}

static void
write_description(const Scribe *self)
{
    const EsCourse *courses = &g_array_index(self->deed->courses, EsCourse, 0);
    const EsParcelDesign *design = es_parcel_get_design(self->deed->parcel);
    guint count = self->deed->courses->len;
    g_autoptr(GString) calls = g_string_new(NULL);
    gboolean has_stations = FALSE;

    es_section(self->sheet, NULL, es_text(self->sheet, _("Description of %s"), design->name));
    if (design->description && *design->description)
        es_note(self->sheet, "%s", design->description);
    write_beginning(self, &courses[count - 1], &courses[0]);
    for (guint i = 0; i < count; i++) {
        g_string_append_printf(calls, i > 0 ? "\n%s" : "%s",
                               word_call(self, i > 0 ? &courses[i - 1] : NULL, &courses[i],
                                         i + 1 < count
                                             ? name_corner(self, &courses[i], &courses[i + 1])
                                             : _("the point of beginning")));
        has_stations |= courses[i].alignment != NULL;
    }
    /* All at once, since each note copies those before it. */
    es_note(self->sheet, "%s", calls->str);
    es_note(self->sheet, _("containing %s, more or less."),
            es_area_in_words(self->sheet, es_parcel_get_area(self->deed->parcel)));
    es_note(self->sheet,
            _("Distances are in %s, and directions are from the north of the coordinates."),
            es_unit_name(self->sheet->style.unit));
    if (has_stations)
        es_note(self->sheet, _("Left and right of a centerline are as seen looking up-station."));
}

static void
fill(EsWorksheet *self)
{
    g_auto(EsDeed) deed = { NULL };
    g_autoptr(GArray) calls = NULL;
    EsView *view;

    if (!es_deed_read(&deed, self))
        return;
    write_description(&(Scribe){ self, &deed });
    es_section(self, NULL, _("Area"));
    es_step_known(self, "area", "A", _("Exact area"), ES_QUANTITY_AREA, NULL,
                  es_parcel_get_area(deed.parcel));
    es_step_acres(self);
    es_answer(self,
              ngettext("%u call, containing %s", "%u calls, containing %s", deed.courses->len),
              deed.courses->len, es_area_in_words(self, es_parcel_get_area(deed.parcel)));

    calls = es_deed_list_calls(&deed);
    es_deed_check_closure(&deed, self, calls);
    view = es_deed_draw(&deed, self, "calls");
    if (es_given_has(self, COMMENCE.key)) {
        EsVec monument = es_given_point(self, COMMENCE.key);

        es_view_add_segment(view, ES_ROLE_CONSTRUCTION, monument,
                            g_array_index(deed.courses, EsCourse, 0).from.at, NULL);
        es_mark_set_handle(es_view_add_point(view, ES_ROLE_GIVEN, monument, _("POC")),
                           COMMENCE.key);
    }
}

const EsSheet es_description_sheet = {
    .id = "description",
    .title = N_("Description"),
    .summary = N_("A parcel’s metes and bounds, to copy or print"),
    .keywords = N_("legal description;metes and bounds;deed;calls;thence"),
    .group = ES_PARCEL_GROUP,
    .fields =
        (const EsField *const[]){ &es_parcel_field, &es_deed_begin_field, &es_deed_order_field,
                                  &COMMENCE, &es_deed_decimals_field, NULL },
    .fill = fill,
    .prepare = es_parcel_prepare,
};
