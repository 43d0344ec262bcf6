#include "viewmodel/job/es-part.h"

#include "geometry/es-degrees.h"
#include "notation/es-format.h"
#include "notation/es-parse.h"
#include "render/es-camera.h"

#include <glib/gi18n.h>

#define ASSUMED_ORIGIN 5000
/* In feet: the arc or the chord that a degree of curve is the angle of. */
#define DEGREE_BASE 100.0

const char *const es_turn_choices[] = { N_("Right"), N_("Left"), NULL };

gboolean
es_part_refuse(GError **error, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    g_propagate_error(error,
                      g_error_new_valist(ES_PARSE_ERROR, ES_PARSE_ERROR_RANGE, format, args));
    va_end(args);
    return FALSE;
}

static char *
write_briefly(const EsPart *part, double length)
{
    char *text = es_format_length(length, part->style);
    char *mark = strpbrk(text, ".,");
    char *end = text + strlen(text);

    while (mark != NULL && end > mark && (end[-1] == '0' || end - 1 == mark))
        *--end = '\0';
    return text;
}

char *
es_part_write_size(const EsPart *part, double size)
{
    return size == 0 || isinf(size) ? g_strdup("") : write_briefly(part, size);
}

gboolean
es_part_read_size(const EsPart *part, const char *text, double *size, GError **error)
{
    if (!es_parse_length(text, part->typing, part->style->unit, size, error))
        return FALSE;
    return *size > 0 || es_part_refuse(error, _("It must be more than 0."));
}

gboolean
es_part_read_radius(const EsPart *part, const char *text, double *radius, GError **error)
{
    double degrees = 0;

    if (part->style->unit == ES_UNIT_METRE || g_ascii_toupper(*text) != 'D')
        return es_part_read_size(part, text, radius, error);

    gboolean by_chord = g_ascii_tolower(text[1]) == 'c';
    const char *angle = text + (by_chord ? 2 : 1);

    if (!es_parse_angle(angle + strspn(angle, " ="), part->typing, &degrees, error))
        return FALSE;
    if (degrees < 1e-5 || degrees > 180)
        return es_part_refuse(error, _("A degree of curve must be over 0° and at most 180°."));
    *radius = by_chord ? DEGREE_BASE / 2 / es_sin_degrees(degrees / 2)
                       : DEGREE_BASE / es_radians(degrees);
    return TRUE;
}

char *
es_part_explain_radius(const EsPart *part, double radius)
{
    gboolean by_chord =
        part->alignment != NULL && es_alignment_get_design(part->alignment)->chord_stationing;

    radius = fabs(radius);
    if (part->style->unit == ES_UNIT_METRE || radius < DEGREE_BASE / 2 || isinf(radius))
        return NULL;

    g_autofree char *angle = es_format_angle(
        es_degrees(by_chord ? 2 * asin(DEGREE_BASE / 2 / radius) : DEGREE_BASE / radius),
        part->style);
    return g_strconcat(by_chord ? "Dc = " : "D = ", angle, NULL);
}

char *
es_part_write_place(const EsPart *part, EsVec at)
{
    g_autofree char *northing = write_briefly(part, at.y);
    g_autofree char *easting = write_briefly(part, at.x);

    return g_strconcat(northing, part->style->decimal_comma ? "; " : ", ", easting, NULL);
}

char *
es_part_write_course(const EsPart *part, EsVec step)
{
    g_autofree char *direction = es_format_direction(es_azimuth_from_vec(step), part->style);
    g_autofree char *distance = es_format_length(es_vec_length(step), part->style);

    return g_strjoin("  ", direction, distance, NULL);
}

gboolean
es_part_read_place(const EsPart *part, const char *text, EsVec *at, const char **point,
                   GError **error)
{
    const EsPoint *named = es_point_set_lookup(es_job_get_points(part->job), text);

    *point = named != NULL ? named->name : NULL;
    if (named != NULL) {
        *at = named->at;
        return TRUE;
    }
    if (*text != '\0' && strpbrk(text, ",; ") == NULL)
        return es_part_refuse(
            error, _("There is no point %s. Give a point’s name, or a northing and an easting."),
            text);
    return es_parse_coordinates(text, part->typing, part->style->unit, &at->y, &at->x, error);
}

EsVec
es_part_guess_origin(const EsPart *part)
{
    EsBox box = es_point_set_get_bounds(es_job_get_points(part->job));

    for (guint i = 0; i < es_job_count(part->job, ES_ITEM_ALIGNMENT); i++) {
        const EsChain *chain = es_alignment_get_chain(es_job_get_alignment(part->job, i));

        if (chain != NULL)
            box = es_box_union(box, es_chain_get_bounds(chain));
    }
    if (es_box_is_empty(box))
        return es_vec(ASSUMED_ORIGIN, ASSUMED_ORIGIN);
    return es_vec(round(es_rectangle_middle(box).x), round(es_rectangle_middle(box).y));
}

double
es_part_get_usual_length(const EsPart *part)
{
    return part->style->unit == ES_UNIT_METRE ? 50 : 100;
}
