/* Numbers, lengths, offsets, stations and coordinates. */
#include "notation/es-scan.h"

#include <glib/gi18n.h>
#include <math.h>

/* Beyond any map projection's coordinates, and a double still holds a millionth of the unit. */
#define MOST_LENGTH 1e9
/* Room for any area. */
#define MOST_NUMBER 1e15
#define MOST_REGION 9999

#define LEFT "left|lt.|lt|l"
#define RIGHT "right|rt.|rt|r"

/* A spelling comes before any other that it starts with. */
static const struct {
    const char *spellings;
    EsUnit unit;
    double factor;
    gboolean either_foot; /* in a job in feet, it is the job's own */
} suffixes[] = {
    { "usft|us ft|ftus|sft", ES_UNIT_US_FOOT, 1, FALSE },
    { "ift|intl ft", ES_UNIT_FOOT, 1, FALSE },
    { "feet|foot|ft.|ft|'", ES_UNIT_FOOT, 1, TRUE },
    { "chains|chain|ch", ES_UNIT_FOOT, 66, TRUE },
    { "km", ES_UNIT_METRE, 1000, FALSE },
    { "cm", ES_UNIT_METRE, 0.01, FALSE },
    { "mm", ES_UNIT_METRE, 0.001, FALSE },
    { "metres|meters|metre|meter|m", ES_UNIT_METRE, 1, FALSE },
};

static int
scan_exponent(EsScan *scan)
{
    const char *at = scan->at;

    if (at[0] != 'e' || !g_ascii_isdigit(at[at[1] == '-' || at[1] == '+' ? 2 : 1]))
        return 0;

    gint64 exponent = g_ascii_strtoll(at + 1, &scan->at, 10);

    return (int) CLAMP(exponent, -999, 999);
}

static gboolean
scan_number(EsScan *scan, double *number)
{
    double sign = es_scan_sign(scan);
    EsDigits digits;

    if (!es_scan_digits(scan, TRUE, &digits))
        return FALSE;
    *number = sign * es_digits_value(&digits, scan_exponent(scan)) + 0.0;
    return TRUE;
}

static gboolean
check_size(EsScan *scan, double value, double most)
{
    return fabs(value) <= most ||
           es_scan_refuse(scan, ES_PARSE_ERROR_RANGE,
                          _("This is too large. Type a value from -%1$.0f to %1$.0f."), most);
}

/* Brings `length` into `unit` from the unit that comes next, if one does. */
static gboolean
scan_suffix(EsScan *scan, EsUnit unit, double *length)
{
    for (guint i = 0; i < G_N_ELEMENTS(suffixes); i++) {
        if (es_scan_take(scan, suffixes[i].spellings)) {
            gboolean own = suffixes[i].either_foot && unit != ES_UNIT_METRE;

            *length =
                es_unit_convert(*length * suffixes[i].factor, own ? unit : suffixes[i].unit, unit);
            break;
        }
    }
    if (strchr(scan->at, '"') != NULL)
        return es_scan_refuse(scan, ES_PARSE_ERROR_SYNTAX,
                              _("Inches are not read. Type decimal feet, as 10.5 for 10'6\"."));
    return check_size(scan, *length, MOST_LENGTH);
}

static gboolean
scan_length(EsScan *scan, EsUnit unit, double *length)
{
    return scan_number(scan, length) && scan_suffix(scan, unit, length);
}

gboolean
es_parse_number(const char *text, EsTyping typing, double *number, GError **error)
{
    EsScan scan;
    double value = 0;

    if (!es_scan_start(&scan, text, typing, N_("Type a number, such as 12.5."), error) ||
        !scan_number(&scan, &value) || !es_scan_finish(&scan) ||
        !check_size(&scan, value, MOST_NUMBER))
        return FALSE;
    *number = value;
    return TRUE;
}

gboolean
es_parse_length(const char *text, EsTyping typing, EsUnit unit, double *length, GError **error)
{
    const char *hint = N_("Type a length, such as 200, 200 ft, 200 usft or 60.96 m.");
    EsScan scan;
    double value = 0;

    if (!es_scan_start(&scan, text, typing, hint, error) || !scan_length(&scan, unit, &value) ||
        !es_scan_finish(&scan))
        return FALSE;
    *length = value;
    return TRUE;
}

/* -1 for left, 1 for right and 0 for neither. */
static int
scan_side(EsScan *scan)
{
    if (es_scan_take(scan, LEFT))
        return -1;
    return es_scan_take(scan, RIGHT) ? 1 : 0;
}

gboolean
es_parse_offset(const char *text, EsTyping typing, EsUnit unit, double *offset, GError **error)
{
    const char *hint = N_("Type an offset, such as 50 RT, 50 LT or -50.");
    EsScan scan;
    double value = 0;

    if (!es_scan_start(&scan, text, typing, hint, error))
        return FALSE;

    int side = scan_side(&scan);

    es_scan_skip_space(&scan);

    gboolean has_sign = *scan.at == '-' || *scan.at == '+';

    if (!scan_length(&scan, unit, &value))
        return FALSE;
    if (side == 0)
        side = scan_side(&scan);
    if (!es_scan_finish(&scan))
        return FALSE;
    if (side != 0 && has_sign)
        return es_scan_refuse(&scan, ES_PARSE_ERROR_AMBIGUOUS,
                              _("An offset takes a sign or a side, not both. For the left, type "
                                "-50 or 50 LT."));
    *offset = (side < 0 ? -value : value) + 0.0;
    return TRUE;
}

/* The digits on both sides of the plus sign are joined as text, so no sum is rounded. */
static gboolean
scan_plus_station(EsScan *scan, double *value)
{
    double sign = es_scan_sign(scan);
    EsDigits full;
    EsDigits plus;

    if (!es_scan_digits(scan, FALSE, &full))
        return FALSE;
    if (full.has_mark || !es_scan_take(scan, "+"))
        return es_scan_refuse_rest(scan);
    if (!es_scan_digits(scan, FALSE, &plus))
        return FALSE;
    if (strlen(plus.whole) != 2 && strlen(plus.whole) != 3) {
        if (*scan->at == 'o')
            return es_scan_refuse_rest(scan);
        return es_scan_refuse(scan, ES_PARSE_ERROR_AMBIGUOUS,
                              _("A station has two digits after the plus sign for hundreds, as "
                                "12+05, or three for thousands, as 1+205."));
    }
    g_strlcat(full.whole, plus.whole, sizeof full.whole);
    g_strlcpy(full.fraction, plus.fraction, sizeof full.fraction);
    *value = sign * es_digits_value(&full, 0) + 0.0;
    return TRUE;
}

static gboolean
scan_region(EsScan *scan, guint *region)
{
    guint64 number = 0;

    if (!es_scan_take(scan, ":"))
        return es_scan_finish(scan);
    es_scan_skip_space(scan);
    if (!g_ascii_string_to_unsigned(scan->at, 10, 1, MOST_REGION, &number, NULL))
        return es_scan_refuse(scan, ES_PARSE_ERROR_RANGE,
                              _("A region is a whole number counted from 1, as in 46+50:2."));
    *region = (guint) number;
    return TRUE;
}

gboolean
es_parse_station(const char *text, EsTyping typing, EsUnit unit, EsStation *station, GError **error)
{
    const char *hint = N_("Type a station, such as 2180+84.70, 5+460.513 or 218084.7.");
    EsScan scan;
    EsStation read = { 0 };

    if (!es_scan_start(&scan, text, typing, hint, error))
        return FALSE;
    es_scan_take(&scan, "station|sta.|sta");
    es_scan_skip_space(&scan);

    gboolean has_plus = *scan.at != '\0' && strchr(scan.at + 1, '+') != NULL;

    if (!(has_plus ? scan_plus_station(&scan, &read.value) : scan_number(&scan, &read.value)) ||
        !scan_suffix(&scan, unit, &read.value) || !scan_region(&scan, &read.region))
        return FALSE;
    *station = read;
    return TRUE;
}

/* The space between two values, as against one before a unit or after a sign or a label. */
static char *
find_parting_space(char *text)
{
    for (char *space = strchr(text, ' '); space != NULL; space = strchr(space + 1, ' ')) {
        gboolean after_value = strpbrk(text, G_CSET_DIGITS) < space;

        if (after_value && strchr(G_CSET_DIGITS "+-.ne", space[1]) != NULL)
            return space;
    }
    return NULL;
}

/* The character between a point's two coordinates; NULL, with the error set, if it is not clear. */
static char *
find_parting(EsScan *scan)
{
    char *text = scan->folded;
    char *comma = strchr(text, ',');
    char *parting = strchr(text, ';');

    if (parting == NULL)
        parting = strstr(text, ", ");
    if (parting != NULL)
        return parting;

    char *space = strpbrk(text, G_CSET_DIGITS) != NULL ? find_parting_space(text) : NULL;
    gboolean one_comma = comma != NULL && strchr(comma + 1, ',') == NULL;

    /* 1000,2000 35 may be a point and its elevation. */
    if (space != NULL && (scan->typing.decimal_comma || !one_comma))
        return space;
    if (space == NULL && one_comma)
        return comma;
    if (comma == NULL)
        es_scan_refuse(scan, ES_PARSE_ERROR_SYNTAX, _("A point has two coordinates. %s"),
                       _(scan->hint));
    else
        es_scan_refuse(scan, ES_PARSE_ERROR_AMBIGUOUS,
                       _("It is not clear where the northing ends and the easting starts. Type "
                         "just those two, with a semicolon between them."));
    return NULL;
}

/* `label` receives n or e, if the coordinate has one. */
static gboolean
scan_coordinate(EsScan *scan, EsUnit unit, char *label, double *value)
{
    if (es_scan_take(scan, "n|e")) {
        *label = scan->at[-1];
        es_scan_take(scan, ":|=");
    }
    if (!scan_length(scan, unit, value))
        return FALSE;
    return es_scan_finish(scan);
}

gboolean
es_parse_coordinates(const char *text, EsTyping typing, EsUnit unit, double *northing,
                     double *easting, GError **error)
{
    const char *hint = N_("Type the northing and then the easting, such as 5000.25, 2000.75.");
    EsScan scan;
    char labels[3] = "--";
    double values[2] = { 0 };

    if (!es_scan_start(&scan, text, typing, hint, error))
        return FALSE;

    char *parting = find_parting(&scan);

    if (parting == NULL)
        return FALSE;
    *parting = '\0';
    if (!scan_coordinate(&scan, unit, &labels[0], &values[0]))
        return FALSE;
    scan.at = parting + 1;
    if (!scan_coordinate(&scan, unit, &labels[1], &values[1]))
        return FALSE;

    gboolean swapped = g_str_equal(labels, "en");

    if (!swapped && !g_str_equal(labels, "ne") && !g_str_equal(labels, "--"))
        return es_scan_refuse(&scan, ES_PARSE_ERROR_AMBIGUOUS,
                              _("Label one coordinate N and the other E, or label neither."));
    *northing = values[swapped ? 1 : 0];
    *easting = values[swapped ? 0 : 1];
    return TRUE;
}
