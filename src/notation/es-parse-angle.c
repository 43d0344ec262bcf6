/* Angles, bearings and azimuths. */
#include "notation/es-scan.h"

#include <glib/gi18n.h>
#include <math.h>

/* A degree of curve passes 360° on a small enough radius. */
#define MOST_DEGREES 1e6

enum {
    DEGREES,
    MINUTES,
    SECONDS,
    PLACES
};

static const char *const place_marks[PLACES] = {
    "degrees|degree|deg|d",
    "minutes|minute|min|m|'",
    "seconds|second|sec|s|\"",
};

/* `first` is the largest place that was typed, which alone may reach 60. */
static gboolean
join_places(EsScan *scan, const double places[PLACES], int first, const char *advice,
            double *degrees)
{
    if (first < MINUTES && places[MINUTES] >= 60)
        return es_scan_refuse(scan, ES_PARSE_ERROR_RANGE,
                              _("Minutes run from 0 to under 60, and this has %.10g.%s"),
                              places[MINUTES], advice);
    if (first < SECONDS && places[SECONDS] >= 60)
        return es_scan_refuse(scan, ES_PARSE_ERROR_RANGE,
                              _("Seconds run from 0 to under 60, and this has %.10g.%s"),
                              places[SECONDS], advice);
    *degrees = places[DEGREES] + (places[MINUTES] * 60 + places[SECONDS]) / 3600;
    return TRUE;
}

/* The digits are split as text: as a double, 2.3 is 2.2999…, or 2°29'99.99…". */
static gboolean
read_dd_mmss(EsScan *scan, const EsDigits *digits, double *degrees)
{
    g_autofree char *padded = g_strconcat(digits->fraction, "0000", NULL);
    g_autofree char *advice = g_strconcat(
        " ", _("Angles are being read as DD.MMSS; for decimal degrees, end with d."), NULL);
    EsDigits seconds = { .whole = { padded[2], padded[3] } };

    g_strlcpy(seconds.fraction, padded + 4, sizeof seconds.fraction);

    double places[PLACES] = {
        g_ascii_strtod(digits->whole, NULL),
        10 * g_ascii_digit_value(padded[0]) + g_ascii_digit_value(padded[1]),
        es_digits_value(&seconds, 0),
    };

    return join_places(scan, places, DEGREES, advice, degrees);
}

/* The place that the next mark names, or `unmarked`. A letter marks minutes or seconds only after
 * a larger place, since 30m is a length and 30s may be half of a bearing. */
static int
scan_place_mark(EsScan *scan, int unmarked)
{
    for (int place = unmarked; place < PLACES; place++) {
        const char *marks = place_marks[place];

        if (unmarked == DEGREES && place != DEGREES)
            marks = strrchr(marks, '|') + 1;
        if (es_scan_take(scan, marks))
            return place;
    }
    return unmarked;
}

static gboolean
has_next_place(EsScan *scan)
{
    if (es_scan_take(scan, "-|:"))
        return TRUE;
    return g_ascii_isdigit(scan->at[*scan->at == ' ']);
}

/* Degrees, minutes and seconds, of which the first number has been read into `digits`. */
static gboolean
scan_places(EsScan *scan, EsDigits *digits, double *degrees)
{
    double places[PLACES] = { 0 };
    int first = scan_place_mark(scan, DEGREES);
    int place = first;

    places[place] = es_digits_value(digits, 0);
    while (place < SECONDS && has_next_place(scan)) {
        if (digits->has_mark)
            return es_scan_refuse(scan, ES_PARSE_ERROR_SYNTAX,
                                  _("Only the last part of an angle may have decimals, as in "
                                    "36-29-16.5."));
        if (!es_scan_digits(scan, FALSE, digits))
            return FALSE;
        place = scan_place_mark(scan, place + 1);
        places[place] = es_digits_value(digits, 0);
    }
    return join_places(scan, places, first, "", degrees);
}

static gboolean
scan_unsigned_angle(EsScan *scan, double *degrees)
{
    EsDigits digits;

    if (!es_scan_digits(scan, FALSE, &digits))
        return FALSE;
    if (es_scan_take(scan, "gons|gon|grads|grad|g")) {
        *degrees = es_digits_value(&digits, 0) * 9 / 10;
        return TRUE;
    }

    const char *after_number = scan->at;

    if (!scan_places(scan, &digits, degrees))
        return FALSE;
    if (scan->typing.dd_mmss && scan->at == after_number)
        return read_dd_mmss(scan, &digits, degrees);
    return TRUE;
}

gboolean
es_parse_angle(const char *text, EsTyping typing, double *degrees, GError **error)
{
    const char *hint = N_("Type an angle, such as 36-29-16, 36°29'16\", 36.4878d or 40.542g.");
    EsScan scan;
    double size = 0;

    if (!es_scan_start(&scan, text, typing, hint, error))
        return FALSE;

    double sign = es_scan_sign(&scan);

    if (!scan_unsigned_angle(&scan, &size) || !es_scan_finish(&scan))
        return FALSE;
    if (size > MOST_DEGREES)
        return es_scan_refuse(&scan, ES_PARSE_ERROR_RANGE, _("This is too large for an angle. %s"),
                              _(hint));
    *degrees = sign * size + 0.0;
    return TRUE;
}

/* Each returns the azimuth of the compass point that comes next, or -1. */

static int
scan_north_or_south(EsScan *scan)
{
    if (es_scan_take(scan, "north|n"))
        return 0;
    return es_scan_take(scan, "south|s") ? 180 : -1;
}

static int
scan_east_or_west(EsScan *scan)
{
    if (es_scan_take(scan, "east|e"))
        return 90;
    return es_scan_take(scan, "west|w") ? 270 : -1;
}

/* Q1 or 1/ before an angle, for quadrants counted clockwise from the north-east. Returns 0 where
 * there is no code, and -1 for a code that names no quadrant. */
static int
scan_quadrant_code(EsScan *scan)
{
    char *start = scan->at;
    gboolean lettered = es_scan_take(scan, "q");

    if (es_scan_take(scan, "1|2|3|4")) {
        int quadrant = g_ascii_digit_value(scan->at[-1]);

        if (es_scan_take(scan, lettered ? "/|:|-" : "/") || lettered)
            return quadrant;
    }
    scan->at = start;
    return lettered || strchr(start, '/') != NULL ? -1 : 0;
}

/* The angle of a bearing from `meridian` toward `side`, which follows the angle if it is -1. */
static gboolean
scan_bearing(EsScan *scan, int meridian, int side, double *azimuth)
{
    double angle = 0;

    if (!scan_unsigned_angle(scan, &angle))
        return FALSE;
    if (side < 0) {
        side = scan_east_or_west(scan);
        es_scan_take(scan, ".");
    }
    if (!es_scan_finish(scan))
        return FALSE;
    if (side < 0)
        return es_scan_refuse(scan, ES_PARSE_ERROR_SYNTAX,
                              _("A bearing ends in E or W, as in N45-30-15E."));
    if (angle > 90)
        return es_scan_refuse(scan, ES_PARSE_ERROR_RANGE,
                              _("A bearing’s angle runs from 0° to 90°. For an azimuth, type the "
                                "angle alone."));
    if (meridian == 0)
        *azimuth = side == 90 ? angle : 360 - angle;
    else
        *azimuth = side == 90 ? 180 - angle : 180 + angle;
    return TRUE;
}

static gboolean
scan_azimuth(EsScan *scan, double *azimuth)
{
    es_scan_take(scan, "azimuth|az");

    double sign = es_scan_sign(scan);
    const char *start = scan->at;

    if (!scan_unsigned_angle(scan, azimuth) || !es_scan_finish(scan))
        return FALSE;
    /* After marked minutes, or at the end of a word such as “degrees”, it is no compass point. */
    if (g_str_has_suffix(start, "s") && !strpbrk(start, "m'gc"))
        return es_scan_refuse(scan, ES_PARSE_ERROR_SYNTAX,
                              _("The S could mean south or seconds. Type a bearing as S45-30E, or "
                                "an azimuth as 45-00-30."));
    if (sign * *azimuth < 0 || *azimuth > 360)
        return es_scan_refuse(scan, ES_PARSE_ERROR_RANGE,
                              _("An azimuth runs from 0° to 360°, clockwise from north."));
    return TRUE;
}

static gboolean
scan_direction(EsScan *scan, double *azimuth)
{
    int quadrant = scan_quadrant_code(scan);

    if (quadrant < 0)
        return es_scan_refuse(scan, ES_PARSE_ERROR_RANGE,
                              _("The quadrant codes are 1 NE, 2 SE, 3 SW and 4 NW. Type one as "
                                "Q3 45-30-15 or 3/45-30-15."));
    if (quadrant > 0)
        return scan_bearing(scan, quadrant == 2 || quadrant == 3 ? 180 : 0, quadrant < 3 ? 90 : 270,
                            azimuth);

    gboolean due = es_scan_take(scan, "due");
    int meridian = scan_north_or_south(scan);
    int side = scan_east_or_west(scan);

    if (meridian < 0 && side < 0 && !due)
        return scan_azimuth(scan, azimuth);
    if ((meridian < 0) != (side < 0) && *scan->at == '\0') {
        *azimuth = MAX(meridian, side);
        return TRUE;
    }
    if (meridian < 0 || due)
        return es_scan_refuse_rest(scan);
    /* Deeds write N. 45° E. */
    es_scan_take(scan, ". ");
    return scan_bearing(scan, meridian, side, azimuth);
}

gboolean
es_parse_direction(const char *text, EsTyping typing, double *azimuth, GError **error)
{
    const char *hint = N_("Type a bearing, such as S45-30-15W or Q3 45-30-15, or an azimuth, such "
                          "as 225-30-15.");
    EsScan scan;
    double value = 0;

    if (!es_scan_start(&scan, text, typing, hint, error) || !scan_direction(&scan, &value))
        return FALSE;
    *azimuth = fmod(value, 360);
    return TRUE;
}
