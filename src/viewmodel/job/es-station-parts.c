/* An alignment's start station, its way of counting, and its station equations. */
#include "notation/es-format.h"
#include "notation/es-parse.h"
#include "viewmodel/job/es-part.h"

#include <glib/gi18n.h>

static const char *const countings[] = { N_("By true length"), N_("By 100-ft chords"), NULL };

static char *
write_station(const EsPart *part, double station)
{
    return es_format_station((EsStation){ station }, part->style);
}

static gboolean
read_station(const EsPart *part, const char *text, double *value, GError **error)
{
    EsStation station = { 0 };

    if (!es_parse_station(text, part->typing, part->style->unit, &station, error))
        return FALSE;
    *value = station.value;
    return TRUE;
}

static char *
write_start(const EsPart *part)
{
    return write_station(part, ((EsAlignmentDesign *) part->design)->start_station);
}

/* The equations stay where they are on the ground. */
static gboolean
read_start(EsPart *part, const char *text, GError **error)
{
    EsAlignmentDesign *design = part->design;
    double old = design->start_station;

    if (!read_station(part, text, &design->start_station, error))
        return FALSE;
    for (guint i = 0; i < design->equations->len; i++)
        g_array_index(design->equations, EsEquation, i).internal += design->start_station - old;
    return TRUE;
}

static guint
get_counting(const EsPart *part)
{
    return ((EsAlignmentDesign *) part->design)->chord_stationing != FALSE;
}

static void
choose_counting(EsPart *part, guint choice)
{
    ((EsAlignmentDesign *) part->design)->chord_stationing = choice != 0;
}

static const EsPartField stationing_fields[] = {
    { "start", N_("Start station"), NULL, NULL, write_start, read_start },
    { "counting", N_("Arcs are stationed"), .choices = countings, get_counting, choose_counting },
    { NULL },
};

const EsPartKind es_stationing_parts = {
    .owner = ES_ITEM_ALIGNMENT,
    .title = N_("Stationing"),
    .undo_label = N_("Edit Stationing"),
    .fields = stationing_fields,
};

static GArray *
get_array(gpointer design)
{
    return ((EsAlignmentDesign *) design)->equations;
}

/* The equation before the one at `index`; before the first, the start counts as one. */
static EsEquation
get_previous(const EsPart *part)
{
    const EsAlignmentDesign *design = part->design;

    return part->index > 0 ? g_array_index(design->equations, EsEquation, part->index - 1)
                           : (EsEquation){ design->start_station, design->start_station };
}

static double
to_back_station(const EsPart *part, double internal)
{
    EsEquation previous = get_previous(part);

    return previous.ahead + (internal - previous.internal);
}

/* The internal station of the end, or INFINITY while the alignment has none. */
static double
find_end(const EsPart *part)
{
    const GArray *regions = es_alignment_get_regions(part->alignment);
    double end = es_alignment_get_design(part->alignment)->start_station;

    for (guint i = 0; i < regions->len; i++)
        end += g_array_index(regions, EsRegion, i).last - g_array_index(regions, EsRegion, i).first;
    return es_alignment_get_chain(part->alignment) != NULL ? end : HUGE_VAL;
}

static double
find_limit(const EsPart *part, guint next)
{
    const GArray *equations = get_array(part->design);

    return next < equations->len ? g_array_index(equations, EsEquation, next).internal
                                 : find_end(part);
}

static char *
write_back(const EsPart *part)
{
    return write_station(part, to_back_station(part, ((EsEquation *) part->item)->internal));
}

static gboolean
read_back(EsPart *part, const char *text, GError **error)
{
    EsEquation previous = get_previous(part);
    double last = to_back_station(part, find_limit(part, part->index + 1));
    double back = 0;

    if (!read_station(part, text, &back, error))
        return FALSE;
    if (back <= previous.ahead || back >= last) {
        g_autofree char *from = write_station(part, previous.ahead);
        g_autofree char *to = isfinite(last) ? write_station(part, last) : NULL;

        return to != NULL ? es_part_refuse(error, _("The back station must lie between %s and %s."),
                                           from, to)
                          : es_part_refuse(error, _("The back station must lie past %s."), from);
    }
    ((EsEquation *) part->item)->internal = previous.internal + (back - previous.ahead);
    return TRUE;
}

static char *
explain_back(const EsPart *part)
{
    return ((EsEquation *) part->item)->internal > find_end(part)
               ? g_strdup(_("Beyond the end, so not in force"))
               : NULL;
}

static char *
write_ahead(const EsPart *part)
{
    return write_station(part, ((EsEquation *) part->item)->ahead);
}

static gboolean
read_ahead(EsPart *part, const char *text, GError **error)
{
    return read_station(part, text, &((EsEquation *) part->item)->ahead, error);
}

static char *
explain_ahead(const EsPart *part)
{
    const EsEquation *equation = part->item;
    double jump = equation->ahead - to_back_station(part, equation->internal);
    g_autofree char *size =
        es_format_number(fabs(jump), part->style->station_decimals, part->style);

    return jump == 0 ? NULL
                     : g_strdup_printf(jump > 0 ? _("A gap of %s") : _("An overlap of %s"), size);
}

static void
describe(const EsPart *part, char **title, char **detail)
{
    g_autofree char *back = write_back(part);
    g_autofree char *ahead = write_ahead(part);

    *title = g_strdup_printf(_("Region %u"), part->index + 2);
    *detail = g_strdup_printf(_("%s BK = %s AH"), back, ahead);
}

static EsPartOffer
offer(const EsPart *part)
{
    return (EsPartOffer){ { N_("_Add Equation") },
                          N_("Add a station equation where the stationing jumps ahead or back.") };
}

static void
add(EsPart *part, guint adder)
{
    double from = get_previous(part).internal;
    double to = find_limit(part, part->index);
    double step = isfinite(to) && to > from ? (to - from) / 2 : es_part_get_usual_length(part);
    EsEquation equation = { from + (step > 1 ? round(step) : step) };

    equation.ahead = to_back_station(part, equation.internal);
    g_array_insert_val(get_array(part->design), part->index, equation);
}

static const EsPartField equation_fields[] = {
    { "back", N_("Back station"), NULL, NULL, write_back, read_back, explain_back },
    { "ahead", N_("Ahead station"), NULL, NULL, write_ahead, read_ahead, explain_ahead },
    { NULL },
};

const EsPartKind es_equation_parts = {
    .owner = ES_ITEM_ALIGNMENT,
    .title = N_("Station Equations"),
    .undo_label = N_("Edit Station Equations"),
    .fields = equation_fields,
    .get_array = get_array,
    .describe = describe,
    .offer = offer,
    .add = add,
};
