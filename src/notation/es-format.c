/* A value is rounded once, to a whole count of its last shown digit, and that count is then split
 * into its fields. So a carry cannot be missed, and no printf is needed. */
#include "notation/es-format.h"

#include <float.h>
#include <math.h>

#define MOST_DECIMALS 15
#define MOST_SECOND_DECIMALS 6
/* Below this, a double holds a count and a few digits more. */
#define MOST_COUNT 1e14

typedef struct {
    char text[96];
    gsize length;
} Writer;

static guint64
power_of_ten(int exponent)
{
    guint64 power = 1;

    for (int i = 0; i < exponent; i++)
        power *= 10;
    return power;
}

/* Halves round away from zero. The nudge makes 1.005, which a double holds a hair low, a half. */
static gboolean
round_to_count(double value, double per_unit, guint64 *count)
{
    double scaled = fabs(value) * per_unit;

    if (!(scaled < MOST_COUNT))
        return FALSE;
    *count = (guint64) (scaled * (1 + 2 * DBL_EPSILON) + 0.5);
    return TRUE;
}

static void
put(Writer *writer, const char *text)
{
    while (*text != '\0')
        writer->text[writer->length++] = *text++;
}

static void
put_digits(Writer *writer, guint64 number, int width)
{
    char digits[24];
    int count = 0;

    do {
        digits[count++] = (char) ('0' + number % 10);
        number /= 10;
    } while (number > 0 || count < width);
    while (count > 0)
        writer->text[writer->length++] = digits[--count];
}

static void
put_decimal(Writer *writer, guint64 count, int width, int decimals, const EsStyle *style)
{
    guint64 one = power_of_ten(decimals);

    put_digits(writer, count / one, width);
    if (decimals > 0) {
        put(writer, style->decimal_comma ? "," : ".");
        put_digits(writer, count % one, decimals);
    }
}

static void
put_sign(Writer *writer, double value, guint64 count)
{
    if (value < 0 && count > 0)
        put(writer, "-");
}

static char *
finish(const Writer *writer)
{
    return g_strndup(writer->text, writer->length);
}

static char *
format_uncountable(double number, int decimals, const EsStyle *style)
{
    char text[DBL_MAX_10_EXP + MOST_DECIMALS + 8];
    char format[8];

    if (isnan(number))
        return g_strdup("—");
    if (isinf(number))
        return g_strdup(number < 0 ? "-∞" : "∞");
    g_snprintf(format, sizeof format, "%%.%df", decimals);
    g_ascii_formatd(text, sizeof text, format, number);
    return g_strdup(style->decimal_comma ? g_strdelimit(text, ".", ',') : text);
}

char *
es_format_number(double number, int decimals, const EsStyle *style)
{
    Writer writer = { 0 };
    guint64 count = 0;

    decimals = CLAMP(decimals, 0, MOST_DECIMALS);
    if (!round_to_count(number, (double) power_of_ten(decimals), &count))
        return format_uncountable(number, decimals, style);
    put_sign(&writer, number, count);
    put_decimal(&writer, count, 1, decimals, style);
    return finish(&writer);
}

char *
es_format_length(double length, const EsStyle *style)
{
    return es_format_number(length, style->decimals, style);
}

char *
es_format_area(double area, const EsStyle *style)
{
    return es_format_number(area, style->area_decimals, style);
}

char *
es_format_offset(double offset, const EsStyle *style)
{
    g_autofree char *size = es_format_number(fabs(offset), style->station_decimals, style);

    if (strpbrk(size, "123456789") == NULL)
        return g_steal_pointer(&size);
    return g_strconcat(size, offset < 0 ? " LT" : " RT", NULL);
}

static int
second_decimals(const EsStyle *style)
{
    return CLAMP(style->second_decimals, 0, MOST_SECOND_DECIMALS);
}

/* How many of the last shown digit make a right angle. */
static guint64
count_right_angle(const EsStyle *style)
{
    guint64 whole = style->angle_style == ES_ANGLE_STYLE_DMS       ? 90 * 3600
                    : style->angle_style == ES_ANGLE_STYLE_DEGREES ? 90 * 10000
                                                                   : 100 * 10000;

    return whole * power_of_ten(second_decimals(style));
}

static void
put_angle(Writer *writer, guint64 count, const EsStyle *style)
{
    int decimals = second_decimals(style);
    guint64 minute = 60 * power_of_ten(decimals);

    if (style->angle_style != ES_ANGLE_STYLE_DMS) {
        put_decimal(writer, count, 1, decimals + 4, style);
        put(writer, style->angle_style == ES_ANGLE_STYLE_GONS ? "g" : "°");
        return;
    }
    put_digits(writer, count / minute / 60, 1);
    put(writer, "°");
    put_digits(writer, count / minute % 60, 2);
    put(writer, "'");
    put_decimal(writer, count % minute, 2, decimals, style);
    put(writer, "\"");
}

char *
es_format_angle(double degrees, const EsStyle *style)
{
    Writer writer = { 0 };
    guint64 count = 0;

    if (!round_to_count(degrees, (double) count_right_angle(style) / 90, &count))
        return format_uncountable(degrees, 0, style);
    put_sign(&writer, degrees, count);
    put_angle(&writer, count, style);
    return finish(&writer);
}

/* Due east and west are reckoned from north, and due north and south toward the east. */
static void
put_bearing(Writer *writer, guint64 azimuth, const EsStyle *style)
{
    guint64 right = count_right_angle(style);
    gboolean west = azimuth > 2 * right;
    guint64 from_north = west ? 4 * right - azimuth : azimuth;
    gboolean south = from_north > right;

    put(writer, south ? "S " : "N ");
    put_angle(writer, south ? 2 * right - from_north : from_north, style);
    put(writer, west ? " W" : " E");
}

char *
es_format_direction(double azimuth, const EsStyle *style)
{
    guint64 right = count_right_angle(style);
    double turn = fmod(azimuth, 360);
    Writer writer = { 0 };
    guint64 count = 0;

    if (!round_to_count(turn < 0 ? turn + 360 : turn, (double) right / 90, &count))
        return format_uncountable(azimuth, 0, style);
    if (style->azimuths)
        put_angle(&writer, count % (4 * right), style);
    else
        put_bearing(&writer, count % (4 * right), style);
    return finish(&writer);
}

char *
es_format_station(EsStation station, const EsStyle *style)
{
    int decimals = CLAMP(style->station_decimals, 0, MOST_DECIMALS);
    int width = style->unit == ES_UNIT_METRE ? 3 : 2;
    guint64 full_station = power_of_ten(width + decimals);
    Writer writer = { 0 };
    guint64 count = 0;

    if (!round_to_count(station.value, (double) power_of_ten(decimals), &count))
        return format_uncountable(station.value, decimals, style);
    put_sign(&writer, station.value, count);
    put_digits(&writer, count / full_station, 1);
    put(&writer, "+");
    put_decimal(&writer, count % full_station, width, decimals, style);
    if (station.region != 0) {
        put(&writer, ":");
        put_digits(&writer, station.region, 1);
    }
    return finish(&writer);
}

char *
es_format_coordinates(double northing, double easting, const EsStyle *style)
{
    g_autofree char *north = es_format_length(northing, style);
    g_autofree char *east = es_format_length(easting, style);

    return g_strconcat(north, style->decimal_comma ? "; " : ", ", east, NULL);
}
