#include "sheets/cogo/es-call-text.h"

#include "notation/es-parse.h"
#include "sheets/cogo/es-arc-working.h"

#define MOST_CALLS 2000
#define MOST_CALL_BYTES 400
/* In feet: what rounding to hundredths can put between a curve's elements. */
#define ROUNDING 0.02

static const EsField DIRECTION = { .key = "direction", .kind = ES_FIELD_DIRECTION };
static const EsField LENGTH = { .key = "length",
                                .kind = ES_FIELD_LENGTH,
                                .range = ES_RANGE_POSITIVE };
static const EsField ANGLE = { .key = "angle", .kind = ES_FIELD_ANGLE, .range = ES_RANGE_POSITIVE };

static const struct {
    const char *name;
    EsArcElement element;
} ELEMENTS[] = {
    { "R", ES_ARC_RADIUS },    { "L", ES_ARC_LENGTH },   { "C", ES_ARC_CHORD },
    { "T", ES_ARC_TANGENT },   { "E", ES_ARC_EXTERNAL }, { "M", ES_ARC_MIDDLE_ORDINATE },
    { "delta", ES_ARC_DELTA }, { "Δ", ES_ARC_DELTA },
};

/* The chord's azimuth is the one typed, plus these in the direction of the turn. */
static const struct {
    const char *name;
    double degrees;
    double deltas;
} DIRECTIONS[] = { { "CB", 0, 0 }, { "TB", 0, 0.5 }, { "RB", -90, 0.5 } };

typedef struct {
    EsWorksheet *worksheet;
    const char *key;
    guint number;   /* of the call, from 1 */
    double tangent; /* where the last call left off, or NAN */
} Reader;

/* A curve, as far as it has been read. */
typedef struct {
    EsArcGiven givens[ES_ARC_ELEMENTS];
    const char *names[ES_ARC_ELEMENTS];
    guint count;
    int direction; /* in DIRECTIONS, or -1 */
    double azimuth;
} Curve;

static gboolean
refuse(const Reader *reader, const char *cause)
{
    es_refuse(reader->worksheet, reader->key, _("Call %u: %s"), reader->number, cause);
    return FALSE;
}

static gboolean
read_value(const Reader *reader, const EsField *field, const char *text, double *value)
{
    g_autoptr(GError) error = NULL;
    const EsGiven *given = es_given_read(reader->worksheet, field, text, &error);

    if (!given && g_error_matches(error, ES_PARSE_ERROR, ES_PARSE_ERROR_RANGE))
        return refuse(reader,
                      es_text(reader->worksheet, _("“%s” will not do. %s"), text, error->message));
    if (!given)
        return refuse(reader, error->message);
    *value = given->value;
    return TRUE;
}

/* A bearing with no distance. Not so an azimuth or a quadrant code: 90 50 is a whole call. */
static gboolean
is_bearing(const Reader *reader, const char *text)
{
    double azimuth = 0;

    return g_ascii_isalpha(*text) && g_ascii_toupper(*text) != 'Q' &&
           es_parse_direction(text, reader->worksheet->calculation->typing, &azimuth, NULL);
}

/* The distance is the last number, with its unit. */
static gboolean
read_line(const Reader *reader, const char *text, EsCall *call)
{
    g_auto(GStrv) parts =
        g_regex_split_simple("^(.*[^\\s,])(?:[\\s,]*\\s|(?<=\\D),)([-+−.]?\\d.*)$", text, 0, 0);
    gboolean parted = g_strv_length(parts) >= 3;
    double azimuth = reader->tangent;
    double distance = 0;

    if (!parted || is_bearing(reader, text))
        return refuse(reader, _("A call is a direction and then a distance, as N45-30-15E 120.50, "
                                "or a curve, as right R=300 L=368.58."));
    if (g_ascii_strcasecmp(parts[1], "ahead") != 0 &&
        !read_value(reader, &DIRECTION, parts[1], &azimuth))
        return FALSE;
    if (isnan(azimuth))
        return refuse(reader, _("There is no call before it to go on from. Give a direction."));
    if (!read_value(reader, &LENGTH, parts[2], &distance))
        return FALSE;
    *call = es_call_line(azimuth, distance);
    return TRUE;
}

static gboolean
read_element(const Reader *reader, guint index, const char *text, Curve *curve)
{
    EsArcGiven given = { ELEMENTS[index].element };

    for (guint i = 0; i < curve->count; i++) {
        if (curve->givens[i].element == given.element)
            return refuse(
                reader, es_text(reader->worksheet, _("%s is given twice."), ELEMENTS[index].name));
    }
    if (!read_value(reader, given.element == ES_ARC_DELTA ? &ANGLE : &LENGTH, text, &given.value))
        return FALSE;
    curve->names[curve->count] = ELEMENTS[index].name;
    curve->givens[curve->count++] = given;
    return TRUE;
}

static gboolean
read_pair(const Reader *reader, const char *name, const char *text, Curve *curve)
{
    for (guint i = 0; i < G_N_ELEMENTS(ELEMENTS); i++) {
        if (g_ascii_strcasecmp(name, ELEMENTS[i].name) == 0)
            return read_element(reader, i, text, curve);
    }
    for (int i = 0; i < (int) G_N_ELEMENTS(DIRECTIONS); i++) {
        if (g_ascii_strcasecmp(name, DIRECTIONS[i].name) != 0)
            continue;
        if (curve->direction >= 0)
            return refuse(reader, _("Give only one of CB, TB and RB."));
        curve->direction = i;
        return read_value(reader, &DIRECTION, text, &curve->azimuth);
    }
    return refuse(
        reader,
        es_text(reader->worksheet,
                _("A curve has no “%s”. It takes R, L, C, T, E, M and delta, and CB, TB or RB."),
                name));
}

/* A plat states more elements than a curve needs, and a slip often shows as their disagreement. */
static void
compare_spare_elements(const Reader *reader, const Curve *curve, EsArc arc)
{
    EsWorksheet *self = reader->worksheet;

    for (guint i = 2; i < curve->count; i++) {
        EsArcGiven given = curve->givens[i];
        gboolean is_angle = given.element == ES_ARC_DELTA;
        EsQuantity quantity = is_angle ? ES_QUANTITY_ANGLE : ES_QUANTITY_LENGTH;
        double computed = es_arc_get(arc, given.element);
        double off = fabs(given.value - computed) * (is_angle ? arc.radius * G_PI / 180 : 1);

        if (!(off <= es_unit_convert(ROUNDING, ES_UNIT_FOOT, self->style.unit)))
            es_warn(
                self, _("Call %u: %s is given as %s, but %s and %s, which are held, make it %s."),
                reader->number, curve->names[i], es_shown_with_unit(self, quantity, given.value),
                curve->names[0], curve->names[1], es_shown_with_unit(self, quantity, computed));
    }
}

static gboolean
solve_curve(const Reader *reader, const Curve *curve, double turn, gboolean major, EsCall *call)
{
    EsArc arcs[2];

    if (curve->count < 2)
        return refuse(reader, _("A curve needs two elements, as in right R=300 L=368.58."));
    if (curve->direction < 0 && isnan(reader->tangent))
        return refuse(reader, _("There is no call before it to be tangent to. Give its chord’s "
                                "direction, as CB=N45-30-15E."));

    guint count = es_arc_solve(curve->givens[0], curve->givens[1], arcs);

    if (count == 0)
        return refuse(reader,
                      es_arc_explain(reader->worksheet, curve->givens[0], curve->givens[1]));

    EsArc arc = arcs[major ? count - 1 : 0];
    double azimuth =
        curve->direction < 0
            ? reader->tangent + turn * arc.delta / 2
            : curve->azimuth + turn * (DIRECTIONS[curve->direction].degrees +
                                       DIRECTIONS[curve->direction].deltas * arc.delta);

    if (major && count == 1 && arc.delta < 180)
        return refuse(reader, _("These elements make a curve of under 180°. Leave out “major”."));
    compare_spare_elements(reader, curve, arc);
    *call = es_call_arc(azimuth, es_arc_get(arc, ES_ARC_CHORD), arc.radius, turn * arc.delta);
    return TRUE;
}

static gboolean
has_word(const char *text, const char *word)
{
    g_autofree char *pattern = g_strdup_printf("\\b%s\\b", word);

    return g_regex_match_simple(pattern, text, G_REGEX_CASELESS, 0);
}

static gboolean
read_curve(const Reader *reader, const char *text, EsCall *call)
{
    g_auto(GStrv) unworded =
        g_regex_split_simple("\\b(?:curve|arc|left|right|major)\\b,?", text, G_REGEX_CASELESS, 0);
    g_autofree char *pairs = g_strjoinv(" ", unworded);
    g_auto(GStrv) parts = g_regex_split_simple("[\\s,]*(\\pL+)\\s*=", g_strstrip(pairs), 0, 0);
    Curve curve = { .direction = -1 };

    if (has_word(text, "left") == has_word(text, "right"))
        return refuse(reader, _("A curve turns either left or right, as in right R=300 L=368.58."));
    if (parts[0] && *parts[0])
        return refuse(reader, _("Each element of a curve has its name and an equals sign, as in "
                                "right R=300 L=368.58."));
    for (guint i = 1; i < g_strv_length(parts); i += 2) {
        if (!read_pair(reader, parts[i], parts[i + 1] ? parts[i + 1] : "", &curve))
            return FALSE;
    }
    return solve_curve(reader, &curve, has_word(text, "left") ? -1 : 1, has_word(text, "major"),
                       call);
}

static gboolean
read_call(const Reader *reader, const char *text, EsCall *call)
{
    if (reader->number > MOST_CALLS)
        return refuse(reader, es_text(reader->worksheet, _("A sheet takes no more than %d calls."),
                                      MOST_CALLS));
    if (strlen(text) > MOST_CALL_BYTES)
        return refuse(reader, _("This is too long for one call. Type one call a line."));
    if (strchr(text, '=') || has_word(text, "(?:curve|left|right)"))
        return read_curve(reader, text, call);
    return read_line(reader, text, call);
}

gboolean
es_calls_read(EsWorksheet *self, const char *key, GArray *calls)
{
    g_autofree char *typed =
        g_utf8_make_valid(es_given_has(self, key) ? es_given_text(self, key) : "", -1);
    g_auto(GStrv) texts = g_regex_split_simple("(?:#.*|[;\\r\\n])\\s*", typed, 0, 0);
    Reader reader = { self, key };

    for (char **text = texts; *text; text++) {
        EsCall call;

        if (*g_strstrip(*text) == '\0')
            continue;
        reader.number = calls->len + 1;
        reader.tangent = calls->len > 0
                             ? es_call_end_azimuth(&g_array_index(calls, EsCall, calls->len - 1))
                             : (double) NAN;
        if (!read_call(&reader, *text, &call))
            return FALSE;
        g_array_append_val(calls, call);
    }
    return TRUE;
}
