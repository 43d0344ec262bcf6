/* Reads one field's text, by its kind, in the worksheet's job. */

#include "geometry/es-degrees.h"
#include "notation/es-format.h"
#include "notation/es-parse.h"
#include "sheets/es-worksheet-private.h"

#include <string.h>

/* A length under this is a slip of the keyboard, and one that formulas would divide by. */
#define SMALLEST_LENGTH 1e-6
#define LARGEST_COUNT 1000000

G_GNUC_PRINTF(2, 3)
static gboolean
fail(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(ES_PARSE_ERROR, ES_PARSE_ERROR_RANGE, format, arguments));
    va_end(arguments);
    return FALSE;
}

static gboolean
parse_point(EsGiven *given, EsWorksheet *sheet, const char *text, GError **error)
{
    const EsPoint *point = es_point_set_lookup(es_job_get_points(sheet->job), text);
    g_autoptr(GError) cause = NULL;

    if (point) {
        given->point = point->at;
        given->name = point->name;
    } else if (es_parse_coordinates(text, sheet->calculation->typing, sheet->style.unit,
                                    &given->point.y, &given->point.x, &cause)) {
        return TRUE;
    }

    /* Also when it is missing: the calculation must be solved again when the point turns up. */
    es_use(sheet, ES_ITEM_POINT, text);
    if (point)
        return TRUE;
    if (strpbrk(text, ",; ") && !g_unichar_isalpha(g_utf8_get_char(text)))
        return fail(error, "%s", cause->message);
    return fail(error,
                _("The job has no point named “%s”. Give a point’s name, or northing,easting."),
                text);
}

static gboolean
parse_pair(EsGiven *given, EsWorksheet *sheet, const char *text, GError **error)
{
    g_auto(GStrv) names = g_strsplit(text, "..", 2);
    EsGiven ends[2] = { 0 };

    for (int i = 0; i < 2; i++) {
        if (!*g_strstrip(names[i]))
            return fail(error,
                        _("A pair needs a point on each side of the two dots, as in 12..15."));
        if (!parse_point(&ends[i], sheet, names[i], error))
            return FALSE;
    }

    EsVec line = es_vec_sub(ends[1].point, ends[0].point);

    if (given->field->kind == ES_FIELD_LENGTH)
        given->value = es_vec_length(line);
    else if (es_vec_length(line) >= SMALLEST_LENGTH)
        given->value = es_azimuth_from_vec(line);
    else
        return fail(error, _("%s and %s are at the same place, so they give no direction."),
                    names[0], names[1]);
    return TRUE;
}

static const EsAlignment *
alignment_of(const EsGiven *given, const EsWorksheet *sheet)
{
    return given->field->on ? es_given_alignment(sheet, given->field->on) : NULL;
}

static gboolean
parse_station(EsGiven *given, EsWorksheet *sheet, const char *text, GError **error)
{
    const EsAlignment *alignment = alignment_of(given, sheet);
    EsStation station = { 0 };

    if (!es_parse_station(text, sheet->calculation->typing, sheet->style.unit, &station, error))
        return FALSE;
    given->value = station.value;
    given->region = station.region;
    if (alignment)
        return es_alignment_distance_at(alignment, station, &sheet->style, &given->distance, error);
    if (station.region && !given->field->on)
        return fail(error, _("Only a station on an alignment has a region. Leave out “:%u”."),
                    station.region);
    return TRUE;
}

static gboolean
parse_offset(EsGiven *given, EsWorksheet *sheet, const char *text, GError **error)
{
    const EsAlignment *alignment = alignment_of(given, sheet);

    if (alignment && es_alignment_find_offset(alignment, text, &given->value)) {
        given->name = es_text(sheet, "%s", text);
        return TRUE;
    }
    return es_parse_offset(text, sheet->calculation->typing, sheet->style.unit, &given->value,
                           error);
}

static gboolean
parse_count(EsGiven *given, EsTyping typing, const char *text, GError **error)
{
    if (!es_parse_number(text, typing, &given->value, error))
        return FALSE;
    if (given->value != floor(given->value) || fabs(given->value) > LARGEST_COUNT)
        return fail(error, _("Give a whole number, no more than %d."), LARGEST_COUNT);
    return TRUE;
}

static gboolean
parse_choice(EsGiven *given, const char *text, GError **error)
{
    g_autoptr(GString) ids = g_string_new(NULL);

    for (int i = 0; given->field->choices[i].id; i++) {
        const EsChoice *choice = &given->field->choices[i];

        if (g_ascii_strcasecmp(text, choice->id) == 0) {
            given->value = i;
            given->text = g_strdup(_(choice->label));
            return TRUE;
        }
        g_string_append_printf(ids, i ? ", %s" : "%s", choice->id);
    }
    return fail(error, _("“%s” is not one of: %s."), text, ids->str);
}

static gboolean
parse_alignment(EsWorksheet *sheet, const char *name, GError **error)
{
    const EsAlignment *alignment = es_job_lookup_alignment(sheet->job, name);
    guint count = es_job_count(sheet->job, ES_ITEM_ALIGNMENT);

    es_use(sheet, ES_ITEM_ALIGNMENT, name);
    if (alignment) {
        const GArray *faults = es_alignment_get_faults(alignment);

        return faults->len == 0 || fail(error, _("The alignment “%s” must be mended first. %s"),
                                        name, g_array_index(faults, EsFault, 0).message);
    }
    if (count == 0)
        return fail(error, _("There is no alignment named “%s”: the job has no alignments."), name);

    g_autoptr(GString) names = g_string_new(NULL);

    for (guint i = 0; i < MIN(count, 8); i++)
        g_string_append_printf(names, i ? ", %s" : "%s",
                               es_job_get_name(sheet->job, ES_ITEM_ALIGNMENT, i));
    if (count > 8)
        g_string_append(names, ", …");
    return fail(error, _("There is no alignment named “%s”. The job has: %s."), name, names->str);
}

static gboolean
parse_parcel(EsWorksheet *sheet, const char *name, GError **error)
{
    es_use(sheet, ES_ITEM_PARCEL, name);
    return es_job_has(sheet->job, ES_ITEM_PARCEL, name) ||
           fail(error, _("The job has no parcel named “%s”."), name);
}

static gboolean
parse_by_kind(EsGiven *given, EsWorksheet *sheet, const char *text, GError **error)
{
    EsTyping typing = sheet->calculation->typing;

    switch (given->field->kind) {
    case ES_FIELD_LENGTH:
    case ES_FIELD_DIRECTION:
        if (strstr(text, "..")) {
            given->name = es_text(sheet, "%s", text);
            return parse_pair(given, sheet, text, error);
        }
        if (given->field->kind == ES_FIELD_LENGTH)
            return es_parse_length(text, typing, sheet->style.unit, &given->value, error);
        return es_parse_direction(text, typing, &given->value, error);
    case ES_FIELD_OFFSET:
        return parse_offset(given, sheet, text, error);
    case ES_FIELD_ANGLE:
        return es_parse_angle(text, typing, &given->value, error);
    case ES_FIELD_STATION:
        return parse_station(given, sheet, text, error);
    case ES_FIELD_COUNT:
        return parse_count(given, typing, text, error);
    case ES_FIELD_POINT:
        return parse_point(given, sheet, text, error);
    case ES_FIELD_CHOICE:
        return parse_choice(given, text, error);
    case ES_FIELD_ALIGNMENT:
        return parse_alignment(sheet, text, error);
    case ES_FIELD_PARCEL:
        return parse_parcel(sheet, text, error);
    case ES_FIELD_SPIRAL:
    case ES_FIELD_TEXT:
    case ES_FIELD_LINES:
        break;
    }
    return TRUE;
}

static gboolean
check_range(const EsGiven *given, GError **error)
{
    EsFieldRange range = given->field->range;

    if (range == ES_RANGE_POSITIVE && given->value <= 0)
        return fail(error, _("It must be more than 0."));
    if (range == ES_RANGE_NOT_NEGATIVE && given->value < 0)
        return fail(error, _("It must be 0 or more."));
    if (range != ES_RANGE_ANY && given->value > 0 && given->value < SMALLEST_LENGTH)
        return fail(error, _("It is too small to compute with: give at least a millionth."));
    if (MAX(fabs(given->value), MAX(fabs(given->point.x), fabs(given->point.y))) > ES_MAX_LENGTH)
        return fail(error, _("It is too large: give no more than a thousand million."));
    return TRUE;
}

/* The fewest extra decimals, up to two, that show all of `value`. */
static int
count_extra_decimals(EsQuantity quantity, double value, const EsStyle *style)
{
    for (int extra = 0; extra <= 2; extra++) {
        EsStyle finer = es_style_finer(style, extra);
        double digits = value / es_quantity_resolution(quantity, &finer);

        if (fabs(digits - round(digits)) < 1e-3)
            return extra;
    }
    return quantity == ES_QUANTITY_STATION || quantity == ES_QUANTITY_OFFSET ? 2 : 0;
}

gboolean
es_given_as_symbol(const EsGiven *given, const EsStyle *style, EsSymbol *symbol)
{
    static const EsQuantity QUANTITIES[] = {
        [ES_FIELD_LENGTH] = ES_QUANTITY_LENGTH,   [ES_FIELD_OFFSET] = ES_QUANTITY_OFFSET,
        [ES_FIELD_ANGLE] = ES_QUANTITY_ANGLE,     [ES_FIELD_DIRECTION] = ES_QUANTITY_DIRECTION,
        [ES_FIELD_STATION] = ES_QUANTITY_STATION, [ES_FIELD_COUNT] = ES_QUANTITY_COUNT,
    };

    if (given->field->kind >= G_N_ELEMENTS(QUANTITIES))
        return FALSE;
    symbol->quantity = QUANTITIES[given->field->kind];
    symbol->value = given->value;
    symbol->extra_decimals = count_extra_decimals(symbol->quantity, given->value, style);
    return TRUE;
}

static char *
describe(const EsGiven *given, const EsStyle *style, const char *typed)
{
    g_autofree char *value = NULL;
    EsSymbol symbol;

    if (given->field->kind == ES_FIELD_POINT) {
        value = es_format_coordinates(given->point.y, given->point.x, style);
    } else if (es_given_as_symbol(given, style, &symbol)) {
        EsStyle finer = es_style_finer(style, symbol.extra_decimals);

        value = given->region
                    ? es_format_station((EsStation){ given->value, given->region }, &finer)
                    : es_quantity_format_with_unit(symbol.quantity, given->value, &finer);
    } else {
        return g_strdup(typed);
    }
    return given->name ? g_strdup_printf("%s (%s)", value, given->name) : g_steal_pointer(&value);
}

gboolean
es_given_parse(EsGiven *given, EsWorksheet *worksheet, const char *text, GError **error)
{
    g_autofree char *typed = g_strstrip(g_utf8_make_valid(text, -1));

    if (!parse_by_kind(given, worksheet, typed, error) || !check_range(given, error))
        return FALSE;
    if (!given->text)
        given->text = describe(given, &worksheet->style, typed);
    return TRUE;
}
