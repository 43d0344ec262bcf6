#include "formats/exchange/landxml/es-landxml-source.h"

#include "formats/exchange/es-limits.h"
#include "notation/es-format.h"
#include "notation/es-parse.h"

#include <glib/gi18n.h>

/* The center of a very flat arc may lie farther off than any place on the ground. */
#define LARGEST_RADIUS (ES_MAX_LENGTH * ES_MAX_LENGTH)

int
es_source_read_numbers(const char *text, double *numbers, int most)
{
    int count = 0;

    for (char *end; text; text = end) {
        while (g_ascii_isspace(*text))
            text++;
        if (!*text)
            break;
        if (count == most)
            return -1;
        numbers[count++] = g_ascii_strtod(text, &end);
        if (end == text || (*end && !g_ascii_isspace(*end)) || memchr(text, 'x', end - text))
            return -1;
    }
    return count;
}

double
es_source_number(const EsXmlNode *node, const char *attribute)
{
    double number = NAN;

    return es_source_read_numbers(es_xml_node_get(node, attribute), &number, 1) == 1 ? number
                                                                                     : (double) NAN;
}

double
es_source_length(const EsSource *self, const EsXmlNode *node, const char *attribute)
{
    return es_source_number(node, attribute) * self->scale;
}

double
es_source_direction(const EsSource *self, const EsXmlNode *node, const char *attribute)
{
    const char *text = es_xml_node_get(node, attribute);
    double degrees = es_source_number(node, attribute) * self->angle_unit;

    if (text && isnan(self->angle_unit) &&
        !es_parse_angle(text, (EsTyping){ .dd_mmss = TRUE }, &degrees, NULL))
        return NAN;
    return degrees;
}

double
es_source_side(const EsXmlNode *node)
{
    const char *rotation = es_xml_node_get(node, "rot");

    if (rotation && g_ascii_strcasecmp(rotation, "ccw") == 0)
        return 1;
    return rotation && g_ascii_strcasecmp(rotation, "cw") == 0 ? -1 : 0;
}

gboolean
es_source_curvature(const EsSource *self, const EsXmlNode *node, const char *attribute,
                    double *curvature, GError **error)
{
    const char *text = es_xml_node_get(node, attribute);
    double radius = es_source_length(self, node, attribute);

    *curvature = 0;
    if (text && *text && isnan(radius))
        return es_source_refuse(error, node, _("The %s “%s” is not a number."), attribute, text);
    if (radius != 0 && fabs(radius) < LARGEST_RADIUS)
        *curvature = 1 / radius;
    return TRUE;
}

gboolean
es_source_look_up(const EsSource *self, const EsXmlNode *node, const char *name, EsVec *place,
                  GError **error)
{
    const EsPoint *point = es_point_set_lookup(es_job_get_points(self->job), name);

    if (!point)
        return es_source_refuse(error, node, _("The file has no point “%s”."), name);
    *place = point->at;
    return TRUE;
}

gboolean
es_source_place(const EsSource *self, const EsXmlNode *parent, const char *child, EsVec *place,
                GError **error)
{
    const EsXmlNode *node = es_xml_node_find(parent, child);
    g_autofree char *reference = es_source_text(NULL, node, "pntRef");
    double limit = g_str_equal(child, "Center") ? LARGEST_RADIUS : ES_MAX_LENGTH;
    double numbers[3] = { 0 };

    *place = es_vec(NAN, NAN);
    if (!node || !node->text)
        return !reference || es_source_look_up(self, node, reference, place, error);
    if (es_source_read_numbers(node->text, numbers, 3) < 2)
        return es_source_refuse(error, node, _("<%s> does not hold a northing and an easting."),
                                child);
    *place = es_vec(numbers[1] * self->scale, numbers[0] * self->scale);
    if (!(fabs(place->x) <= limit && fabs(place->y) <= limit))
        return es_source_refuse(
            error, node, _("<%s> has a coordinate that is not a number or is too large."), child);
    return TRUE;
}

char *
es_source_text(EsReport *report, const EsXmlNode *node, const char *attribute)
{
    g_autofree char *text = g_strdup(es_xml_node_get(node, attribute));

    if (!text || !*g_strstrip(text))
        return NULL;
    if (strlen(text) > ES_MAX_TEXT_BYTES) {
        *g_utf8_find_prev_char(text, text + ES_MAX_TEXT_BYTES + 1) = '\0';
        es_report_warn(report, _("Line %u: “%s” was cut to %d bytes."), node->line, attribute,
                       ES_MAX_TEXT_BYTES);
    }
    return g_steal_pointer(&text);
}

char *
es_source_name(const EsSource *self, const EsXmlNode *node, EsItemKind kind, const char *fallback)
{
    g_autofree char *given = es_source_text(self->report, node, "name");
    char *name = es_job_free_name(self->job, kind, given ? given : fallback);

    if (given && !g_str_equal(given, name))
        es_report_warn(self->report,
                       _("Line %u: there is already a “%s”, so this one is now “%s”."), node->line,
                       given, name);
    return name;
}

char *
es_source_show_length(const EsSource *self, double length)
{
    EsStyle style = es_style_default(es_job_get_unit(self->job));
    g_autofree char *number = es_format_number(length, 3, &style);

    return g_strdup_printf("%s %s", number, es_unit_symbol(style.unit));
}

char *
es_source_show_place(const EsSource *self, EsVec place)
{
    EsStyle style = es_fault_style(es_job_get_unit(self->job));
    g_autofree char *northing = es_format_length(place.y, &style);
    g_autofree char *easting = es_format_length(place.x, &style);

    /* Translators: a northing and an easting. */
    return g_strdup_printf(_("N %s, E %s"), northing, easting);
}

gboolean
es_source_refuse(GError **error, const EsXmlNode *node, const char *format, ...)
{
    g_autofree char *cause = NULL;
    va_list arguments;

    va_start(arguments, format);
    cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_DAMAGED, _("Line %u: %s"), node->line, cause);
    return FALSE;
}

gboolean
es_source_check_faults(const EsSource *self, const EsXmlNode *node, const GArray *faults,
                       GError **error)
{
    g_autofree char *place = NULL;
    const EsFault *fault;

    if (faults->len == 0)
        return TRUE;
    fault = &g_array_index(faults, EsFault, 0);
    place = es_source_show_place(self, fault->from);
    return es_source_refuse(error, node, _("%s The place is %s."), fault->message, place);
}
