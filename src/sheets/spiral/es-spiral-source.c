#include "sheets/spiral/es-spiral-source.h"

#include "geometry/es-degrees.h"
#include "model/es-model-error.h"
#include "notation/es-format.h"
#include "sheets/es-worksheet-private.h"

#include <string.h>

static const EsElementSpec *
spec_at(const EsChain *chain, int index)
{
    if (index < 0 || (guint) index >= es_chain_get_count(chain))
        return NULL;
    return es_element_get_spec(es_chain_get_element(chain, (guint) index));
}

static gboolean
is_spiral(const EsElementSpec *spec)
{
    return spec && spec->kind != ES_ELEMENT_LINE && spec->kind != ES_ELEMENT_ARC;
}

/* Gives the number of spirals, and in `index` the element that is the one numbered `number`. */
static guint
count_spirals(const EsAlignment *alignment, guint number, int *index)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    guint count = 0;

    for (int i = 0; chain && spec_at(chain, i); i++)
        if (is_spiral(spec_at(chain, i)) && ++count == number)
            *index = i;
    return count;
}

static double
turn_of(const EsChain *chain, int index)
{
    const EsElement *element = es_chain_get_element(chain, (guint) index);

    return fabs(es_element_heading(element, es_element_get_spec(element)->length) -
                es_element_heading(element, 0));
}

/* Files round their radii. */
static gboolean
same_curvature(double a, double b)
{
    return fabs(a - b) <= 1e-6 * fabs(a);
}

/* Walks on from the spiral's sharper end, over an arc and then a spiral back to straight, as far as
 * they are there. Returns the last element of that curve. */
static int
follow_curve(const EsChain *chain, int index, double sharp, EsSpiralSource *source)
{
    int step = source->exit ? -1 : 1;
    double turn = turn_of(chain, index);
    const EsElementSpec *next = spec_at(chain, index + step);

    while (next && next->kind == ES_ELEMENT_ARC && same_curvature(sharp, next->curvature_start)) {
        index += step;
        turn += turn_of(chain, index);
        next = spec_at(chain, index + step);
    }
    if (is_spiral(next) && (source->exit ? next->curvature_start : next->curvature_end) == 0 &&
        same_curvature(sharp, next->curvature_start + next->curvature_end)) {
        index += step;
        turn += turn_of(chain, index);
        source->partner = (EsSpiralShape){ next->kind, next->length, 0 };
    }
    if (source->shape.curvature == 0 && turn < G_PI)
        source->delta = es_degrees(turn);
    return index;
}

static gboolean
is_restationed(const EsAlignment *alignment, int first, int last)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    double from = es_chain_get_start(chain, (guint) MIN(first, last));
    double to = es_chain_get_start(chain, (guint) MAX(first, last) + 1);
    double stationed = es_alignment_station_at(alignment, to).value -
                       es_alignment_station_at(alignment, from).value;

    return fabs(stationed - (to - from)) > 1e-4;
}

static gboolean
take_from_alignment(const EsAlignment *alignment, guint number, EsSpiralSource *source,
                    GError **error)
{
    const char *name = es_alignment_get_name(alignment);
    const EsChain *chain = es_alignment_get_chain(alignment);
    int index = -1;
    guint count = count_spirals(alignment, MAX(number, 1), &index);

    if (count == 0) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
                    _("The alignment “%s” has no spiral."), name);
        return FALSE;
    }
    if (index < 0 || (number == 0 && count > 1)) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
                    _("Say which spiral, from %s:1 to %s:%u."), name, name, count);
        return FALSE;
    }

    const EsElement *element = es_chain_get_element(chain, (guint) index);
    const EsElementSpec *spec = es_element_get_spec(element);
    gboolean exit = fabs(spec->curvature_start) > fabs(spec->curvature_end);
    double sharp = exit ? spec->curvature_start : spec->curvature_end;
    double flat = exit ? spec->curvature_end : spec->curvature_start;
    double s = exit ? spec->length : 0;

    if (sharp == 0 || sharp * flat < 0) {
        g_set_error_literal(
            error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
            _("This spiral has no inside: it is straight, or bends both ways. Split "
              "it where it is straight."));
        return FALSE;
    }
    source->shape = (EsSpiralShape){ spec->kind, spec->length, fabs(flat) };
    source->radius = 1 / fabs(sharp);
    source->turn = sharp > 0 ? ES_TURN_LEFT : ES_TURN_RIGHT;
    source->exit = exit;
    source->origin =
        es_alignment_station_at(alignment, es_chain_get_start(chain, (guint) index)).value + s;
    source->on_ground = TRUE;
    source->start = es_element_point(element, s, 0);
    source->azimuth = es_azimuth_from_heading(es_element_heading(element, s) + (exit ? G_PI : 0));
    source->restationed =
        is_restationed(alignment, index, follow_curve(chain, index, sharp, source));
    return TRUE;
}

static gboolean
is_whole_curve(const EsSheet *sheet)
{
    return es_sheet_lookup_field(sheet, "delta") != NULL;
}

static EsSpiralShape
clothoid(const EsWorksheet *solved, const char *length)
{
    return (EsSpiralShape){ ES_ELEMENT_CLOTHOID, es_value(solved, length), 0 };
}

static void
read_solved(const EsWorksheet *solved, guint number, EsSpiralSource *source)
{
    source->radius = es_value(solved, "R");
    source->turn = (EsTurn) es_given_value(solved, "turn");
    if (is_whole_curve(solved->sheet)) {
        gboolean equal = es_sheet_lookup_field(solved->sheet, "Ls") != NULL;
        EsSpiralShape in = clothoid(solved, equal ? "Ls" : "Ls1");
        EsSpiralShape out = clothoid(solved, equal ? "Ls" : "Ls2");

        source->exit = number == 2;
        source->shape = source->exit ? out : in;
        source->partner = source->exit ? in : out;
        source->origin = es_value(solved, source->exit ? "ST" : "TS");
        source->delta = es_value(solved, "Δt");
    } else {
        source->exit = es_given_has(solved, "ST");
        source->shape = clothoid(solved, "Ls");
        source->origin = es_given_value(solved, source->exit ? "ST" : "TS");
        source->on_ground = es_given_has(solved, "start");
        source->start = es_given_point(solved, "start");
        source->azimuth = es_given_value(solved, "azimuth");
    }
}

static const EsSheet *
spiral_sheet_of(const EsCalculation *calculation)
{
    const EsSheet *sheet = es_sheet_lookup(calculation->sheet);

    return sheet && es_sheet_lookup_field(sheet, "spiral") ? sheet : NULL;
}

static gboolean
has_own_spiral(const EsCalculation *calculation)
{
    const char *source = es_calculation_get(calculation, "spiral");

    return spiral_sheet_of(calculation) && (!source || !source[strspn(source, " \t\r\n")]);
}

/* Only from a sheet where the spiral is typed, so that no chain of sources can form a circle. */
static gboolean
take_from_calculation(EsWorksheet *worksheet, const EsCalculation *saved, guint number,
                      EsSpiralSource *source, GError **error)
{
    const EsSheet *sheet = spiral_sheet_of(saved);

    if (!has_own_spiral(saved)) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
                    _("“%s” has no spiral of its own. Name the sheet where the spiral is typed."),
                    saved->name);
        return FALSE;
    }

    g_autoptr(EsCalculation) calculation = es_calculation_copy(saved);

    calculation->method = worksheet->calculation->method;

    g_autoptr(EsWorksheet) solved =
        es_worksheet_work(sheet, calculation, worksheet->job, &worksheet->style);

    for (guint i = 0; i < solved->uses->len; i++)
        es_use(worksheet, g_array_index(solved->uses, EsUse, i).kind,
               g_array_index(solved->uses, EsUse, i).name);
    if (solved->refused) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
                    _("“%s” is not solved. Mend that sheet first."), saved->name);
        return FALSE;
    }
    read_solved(solved, number, source);
    if (source->shape.length == 0 || number > (is_whole_curve(sheet) ? 2 : 1)) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME, _("“%s” has no spiral number %u."),
                    saved->name, MAX(number, 1));
        return FALSE;
    }
    return TRUE;
}

/* Takes ":2" off the end of `name`; 0 where it has no such end. */
static guint
cut_number(char *name)
{
    char *colon = strrchr(name, ':');
    guint64 number = 0;

    if (!colon || !g_ascii_string_to_unsigned(colon + 1, 10, 1, G_MAXINT, &number, NULL))
        return 0;
    *colon = '\0';
    return (guint) number;
}

gboolean
es_spiral_source_find(EsWorksheet *worksheet, const char *name, EsSpiralSource *source,
                      GError **error)
{
    static const EsField ALIGNMENT = { .key = "spiral", .kind = ES_FIELD_ALIGNMENT };
    const EsJob *job = worksheet->job;
    g_autofree char *owner = g_strstrip(g_strdup(name));
    guint number = es_job_has(job, ES_ITEM_CALCULATION, owner) ? 0 : cut_number(owner);
    const EsAlignment *alignment = es_job_lookup_alignment(job, owner);
    const EsCalculation *calculation = es_job_lookup_calculation(job, owner);

    *source = (EsSpiralSource){ .delta = NAN };
    if (alignment)
        return es_given_read(worksheet, &ALIGNMENT, owner, error) &&
               take_from_alignment(alignment, number, source, error);

    es_use(worksheet, ES_ITEM_CALCULATION, owner);
    if (calculation)
        return take_from_calculation(worksheet, calculation, number, source, error);

    es_use(worksheet, ES_ITEM_ALIGNMENT, owner);
    g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
                _("The job has no alignment or saved sheet named “%s”."), owner);
    return FALSE;
}

static void
add_numbered(GStrvBuilder *names, const char *owner, guint count)
{
    for (guint number = 1; number <= count; number++) {
        g_autofree char *name = g_strdup_printf("%s:%u", owner, number);

        g_strv_builder_add(names, name);
    }
}

GStrv
es_spiral_source_list(const EsJob *job, const char *except)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++) {
        const EsCalculation *calculation = es_job_get_calculation(job, i);

        if (!has_own_spiral(calculation) || g_strcmp0(calculation->name, except) == 0)
            continue;
        if (is_whole_curve(spiral_sheet_of(calculation)))
            add_numbered(names, calculation->name, 2);
        else
            g_strv_builder_add(names, calculation->name);
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignment *alignment = es_job_get_alignment(job, i);
        int unused = 0;

        add_numbered(names, es_alignment_get_name(alignment), count_spirals(alignment, 0, &unused));
    }
    return g_strv_builder_end(names);
}

char *
es_spiral_source_describe(const EsJob *job, const char *name, const EsStyle *style)
{
    g_autofree char *owner = g_strdup(name);
    guint number = es_job_has(job, ES_ITEM_CALCULATION, owner) ? 0 : cut_number(owner);
    const EsAlignment *alignment = es_job_lookup_alignment(job, owner);
    g_autofree char *from = NULL;
    g_autofree char *to = NULL;
    int index = -1;

    if (alignment && es_alignment_get_faults(alignment)->len == 0)
        count_spirals(alignment, number, &index);
    if (index < 0)
        return g_strdup(name);

    const EsChain *chain = es_alignment_get_chain(alignment);

    from = es_format_station(es_alignment_label_at(alignment, es_chain_get_start(chain, index)),
                             style);
    to = es_format_station(es_alignment_label_at(alignment, es_chain_get_start(chain, index + 1)),
                           style);
    /* Translators: a spiral's name, and the stations of its ends. */
    return g_strdup_printf(_("%s, from %s to %s"), name, from, to);
}
