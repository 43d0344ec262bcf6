#include "sheets/parcel/es-deed.h"

#include "notation/es-parse.h"

#include <string.h>

#define MOST_DECIMALS 6

typedef enum {
    AS_LISTED,
    CLOCKWISE,
    COUNTERCLOCKWISE,
} Order;

const EsField es_deed_begin_field = {
    .key = "begin",
    .label = N_("Point of beginning"),
    .hint = N_("A corner as the figure names it; the first if left empty"),
    .kind = ES_FIELD_TEXT,
    .optional = TRUE,
};
const EsField es_deed_order_field = {
    .key = "order",
    .label = N_("Going round"),
    .kind = ES_FIELD_CHOICE,
    .fallback = "listed",
    .choices =
        (const EsChoice[]){
            [AS_LISTED] = { "listed", N_("As listed") },
            [CLOCKWISE] = { "clockwise", N_("Clockwise") },
            [COUNTERCLOCKWISE] = { "counterclockwise", N_("Counterclockwise") },
            { NULL },
        },
};
const EsField es_deed_decimals_field = {
    .key = "decimals",
    .label = N_("Decimals of a distance"),
    .hint = N_("2 in feet and 3 in metres if left empty"),
    .kind = ES_FIELD_COUNT,
    .range = ES_RANGE_NOT_NEGATIVE,
    .optional = TRUE,
};

static gboolean
find_beginning(EsWorksheet *worksheet, const EsParcel *parcel, guint *vertex)
{
    const char *key = es_deed_begin_field.key;
    g_autoptr(GArray) courses = NULL;
    g_autofree char *wanted = NULL;

    *vertex = 0;
    if (!es_given_has(worksheet, key))
        return TRUE;
    wanted = g_strstrip(g_strdup(es_given_text(worksheet, key)));
    courses = es_courses_new(parcel, 0, FALSE);
    for (; *vertex < courses->len; ++*vertex) {
        const EsCourseEnd *corner = &g_array_index(courses, EsCourse, *vertex).from;

        if (g_str_equal(es_course_end_label(worksheet, corner), wanted)) {
            if (corner->name)
                es_use(worksheet, ES_ITEM_POINT, wanted);
            return TRUE;
        }
    }
    /* Noted so that renaming the point finds it here. */
    if (es_job_has(worksheet->job, ES_ITEM_POINT, wanted))
        es_use(worksheet, ES_ITEM_POINT, wanted);
    es_courses_draw_corners(worksheet, es_courses_plan(worksheet, courses), courses);
    es_view_add_path(worksheet->views->pdata[0], ES_ROLE_GIVEN, es_parcel_get_path(parcel), NULL);
    es_refuse(worksheet, key, _("The parcel has no corner “%s”. Give one such as %s."), wanted,
              es_course_end_label(worksheet, &g_array_index(courses, EsCourse, 0).from));
    return FALSE;
}

gboolean
es_deed_read(EsDeed *self, EsWorksheet *worksheet)
{
    const char *decimals = es_deed_decimals_field.key;
    Order order = (Order) es_given_value(worksheet, es_deed_order_field.key);
    guint first;

    self->parcel = es_parcel_take(worksheet);
    if (!self->parcel || !find_beginning(worksheet, self->parcel, &first))
        return FALSE;
    if (es_given_value(worksheet, decimals) > MOST_DECIMALS) {
        es_refuse(worksheet, decimals, _("Give from 0 to %d decimals."), MOST_DECIMALS);
        return FALSE;
    }

    self->style = worksheet->style;
    self->style.second_decimals = 0;
    self->style.decimals = es_given_has(worksheet, decimals)
                               ? (int) es_given_value(worksheet, decimals)
                               : es_fault_style(worksheet->style.unit).decimals;
    self->style.station_decimals = self->style.decimals;
    self->courses = es_courses_new(self->parcel, first,
                                   order != AS_LISTED && (order == CLOCKWISE) !=
                                                             es_parcel_is_clockwise(self->parcel));
    return TRUE;
}

void
es_deed_clear(EsDeed *self)
{
    g_clear_pointer(&self->courses, g_array_unref);
}

const char *
es_deed_show(const EsDeed *self, EsWorksheet *worksheet, EsQuantity quantity, double value)
{
    g_autofree char *text = es_quantity_format(quantity, value, &self->style);

    return es_text(worksheet, "%s", text);
}

double
es_deed_round(const EsDeed *self, EsQuantity quantity, double value)
{
    g_autofree char *text = es_quantity_format(quantity, value, &self->style);
    const EsTyping typing = { .decimal_comma = self->style.decimal_comma };

    /* An infinite radius is printed as a word, is not read, and stays as it is. */
    if (quantity == ES_QUANTITY_DIRECTION)
        es_parse_direction(text, typing, &value, NULL);
    else if (quantity == ES_QUANTITY_ANGLE)
        es_parse_angle(text, typing, &value, NULL);
    else
        es_parse_number(text, typing, &value, NULL);
    return value;
}

static const char *
label_course(const EsDeed *self, EsWorksheet *worksheet, const EsCourse *course)
{
    const char *length = es_deed_show(self, worksheet, ES_QUANTITY_LENGTH, course->length);

    switch (course->kind) {
    case ES_COURSE_LINE:
        return es_text(worksheet, "%s\n%s",
                       es_deed_show(self, worksheet, ES_QUANTITY_DIRECTION, course->azimuth),
                       length);
    case ES_COURSE_ARC:
        return es_text(worksheet, "R %s\nL %s",
                       es_deed_show(self, worksheet, ES_QUANTITY_LENGTH, course->radius_in),
                       length);
    case ES_COURSE_SPIRAL:
        return es_text(worksheet, _("Spiral\nL %s"), length);
    case ES_COURSE_PARALLEL:
        break;
    }
    return es_text(worksheet, _("Offset curve\nL %s"), length);
}

EsView *
es_deed_draw(const EsDeed *self, EsWorksheet *worksheet, const char *key)
{
    EsView *view = es_courses_plan(worksheet, self->courses);

    for (guint i = 0; i < self->courses->len; i++) {
        const EsCourse *course = &g_array_index(self->courses, EsCourse, i);
        const char *corner = es_course_end_label(worksheet, &course->from);

        es_mark_set_key(es_view_add_span(view, ES_ROLE_ANSWER, course->span,
                                         label_course(self, worksheet, course)),
                        es_text(worksheet, "%s.%u", key, i));
        es_view_add_point(view, ES_ROLE_GIVEN, course->from.at,
                          i == 0 ? es_text(worksheet, _("%s (POB)"), corner) : corner);
    }
    return view;
}
