/* An alignment's elements. */
#include "geometry/es-degrees.h"
#include "notation/es-format.h"
#include "notation/es-parse.h"
#include "viewmodel/job/es-part.h"

#include <glib/gi18n.h>

/* In the order of EsElementKind. */
static const char *const kinds[] = {
    N_("Line"),   N_("Arc"),     N_("Clothoid"),       N_("Bloss"), N_("Sinusoid"),
    N_("Cosine"), N_("Helmert"), N_("Cubic parabola"), NULL,
};

static const char *const starts[] = { N_("Where the last ends"), N_("At its own point"), NULL };

static GArray *
get_array(gpointer design)
{
    return ((EsAlignmentDesign *) design)->legs;
}

static EsLeg *
leg_of(const EsPart *part)
{
    return part->item;
}

static gboolean
is_arc(const EsPart *part)
{
    return leg_of(part)->kind == ES_ELEMENT_ARC;
}

static gboolean
is_spiral(const EsPart *part)
{
    return leg_of(part)->kind > ES_ELEMENT_ARC;
}

static gboolean
is_curved(const EsPart *part)
{
    return leg_of(part)->kind != ES_ELEMENT_LINE;
}

static gboolean
is_later(const EsPart *part)
{
    return part->index > 0;
}

static gboolean
is_anchored(const EsPart *part)
{
    return part->index == 0 || leg_of(part)->anchored;
}

static double
find_radius(const EsPart *part, const EsLeg *leg)
{
    double radius = MIN(fabs(leg->radius_start), fabs(leg->radius_end));

    return radius > 0 && isfinite(radius) ? radius : 10 * es_part_get_usual_length(part);
}

static guint
get_kind(const EsPart *part)
{
    return leg_of(part)->kind;
}

static void
choose_kind(EsPart *part, guint choice)
{
    EsLeg *leg = leg_of(part);
    double radius = find_radius(part, leg);

    if (choice > ES_ELEMENT_ARC && !is_spiral(part)) {
        leg->radius_start = INFINITY;
        leg->radius_end = radius;
    } else if (choice <= ES_ELEMENT_ARC) {
        leg->radius_start = leg->radius_end = choice == ES_ELEMENT_ARC ? radius : HUGE_VAL;
    }
    leg->kind = choice;
}

static char *
write_length(const EsPart *part)
{
    return es_part_write_size(part, leg_of(part)->length);
}

static gboolean
read_length(EsPart *part, const char *text, GError **error)
{
    return es_part_read_size(part, text, &leg_of(part)->length, error);
}

static char *
explain_length(const EsPart *part)
{
    guint first = 0;
    guint count = 0;

    if (!is_curved(part) || !es_alignment_find_part(part->alignment, part->index, &first, &count))
        return NULL;

    const EsElement *element = es_chain_get_element(es_alignment_get_chain(part->alignment), first);
    double turn =
        es_element_heading(element, leg_of(part)->length) - es_element_heading(element, 0);
    g_autofree char *angle = es_format_angle(es_degrees(fabs(turn)), part->style);
    return g_strconcat("Δ = ", angle, NULL);
}

static char *
write_radius_start(const EsPart *part)
{
    return es_part_write_size(part, leg_of(part)->radius_start);
}

static char *
write_radius_end(const EsPart *part)
{
    return es_part_write_size(part, leg_of(part)->radius_end);
}

static gboolean
read_radius(EsPart *part, const char *text, GError **error)
{
    EsLeg *leg = leg_of(part);

    if (!es_part_read_radius(part, text, &leg->radius_start, error))
        return FALSE;
    leg->radius_end = leg->radius_start;
    return TRUE;
}

/* Empty is straight, and a minus sign bends against the element's turn. */
static gboolean
read_spiral_radius(EsPart *part, const char *text, double *radius, GError **error)
{
    *radius = INFINITY;
    if (*text == '\0' || g_str_equal(text, "0") || g_str_equal(text, "∞") ||
        g_ascii_strcasecmp(text, "inf") == 0)
        return TRUE;
    if (!es_part_read_radius(part, text + (*text == '-'), radius, error))
        return FALSE;
    *radius *= *text == '-' ? -1 : 1;
    return TRUE;
}

static gboolean
read_radius_start(EsPart *part, const char *text, GError **error)
{
    return read_spiral_radius(part, text, &leg_of(part)->radius_start, error);
}

static gboolean
read_radius_end(EsPart *part, const char *text, GError **error)
{
    return read_spiral_radius(part, text, &leg_of(part)->radius_end, error);
}

static char *
explain_radius_start(const EsPart *part)
{
    return es_part_explain_radius(part, leg_of(part)->radius_start);
}

static char *
explain_radius_end(const EsPart *part)
{
    return es_part_explain_radius(part, leg_of(part)->radius_end);
}

static guint
get_turn(const EsPart *part)
{
    return leg_of(part)->turn;
}

static void
choose_turn(EsPart *part, guint choice)
{
    leg_of(part)->turn = choice;
}

static guint
get_anchored(const EsPart *part)
{
    return leg_of(part)->anchored != FALSE;
}

/* It is anchored where it now lies. */
static void
choose_anchored(EsPart *part, guint choice)
{
    EsLeg *leg = leg_of(part);
    guint first = 0;
    guint count = 0;

    leg->anchored = choice != 0;
    if (es_alignment_find_part(part->alignment, part->index, &first, &count)) {
        const EsElementSpec *spec = es_element_get_spec(
            es_chain_get_element(es_alignment_get_chain(part->alignment), first));

        leg->start = spec->start;
        leg->azimuth = es_azimuth_from_heading(spec->heading);
    }
}

static char *
write_start(const EsPart *part)
{
    return es_part_write_place(part, leg_of(part)->start);
}

static gboolean
read_start(EsPart *part, const char *text, GError **error)
{
    const char *point = NULL;

    return es_part_read_place(part, text, &leg_of(part)->start, &point, error);
}

static char *
write_direction(const EsPart *part)
{
    return es_format_direction(leg_of(part)->azimuth, part->style);
}

static gboolean
read_direction(EsPart *part, const char *text, GError **error)
{
    return es_parse_direction(text, part->typing, &leg_of(part)->azimuth, error);
}

static void
describe(const EsPart *part, char **title, char **detail)
{
    const EsLeg *leg = leg_of(part);
    g_autofree char *length = write_length(part);
    g_autofree char *start = write_radius_start(part);
    g_autofree char *end = write_radius_end(part);
    GString *text = g_string_new(NULL);

    *title = g_strdup_printf("%u  %s", part->index + 1, _(kinds[leg->kind]));
    g_string_printf(text, "L %s", *length ? length : "0");
    if (is_curved(part))
        g_string_append_printf(text, "   R %s", *start ? start : "∞");
    if (is_spiral(part))
        g_string_append_printf(text, " → %s", *end ? end : "∞");
    if (is_curved(part))
        g_string_append_printf(text, "   %s", _(es_turn_choices[leg->turn]));
    *detail = g_string_free(text, FALSE);
}

static gboolean
is_by_pis(const EsPart *part)
{
    const EsAlignmentDesign *design = part->design;

    return design->legs->len == 0 && design->pis->len > 0;
}

static EsPartOffer
offer(const EsPart *part)
{
    if (!is_by_pis(part))
        return (EsPartOffer){ { N_("Add _Line"), N_("_Arc"), N_("_Spiral") },
                              N_("Add lines, arcs and spirals in any order. Each goes on from the "
                                 "one before.") };
    if (es_alignment_get_faults(part->alignment)->len > 0)
        return (EsPartOffer){ .hint = N_("This alignment is laid out by PIs. Once it has no fault, "
                                         "it can be converted to elements.") };
    return (EsPartOffer){ { N_("_Convert to Elements") },
                          N_("This alignment is laid out by PIs. Converting keeps its shape and "
                             "gives up the PIs.") };
}

static void
convert(EsPart *part)
{
    EsAlignmentDesign *design = part->design;
    const EsChain *chain = es_alignment_get_chain(part->alignment);
    double heading = NAN;

    for (guint i = 0; i < es_chain_get_count(chain); i++) {
        const EsElement *element = es_chain_get_element(chain, i);
        const EsElementSpec *spec = es_element_get_spec(element);
        gboolean smooth = fabs(remainder(spec->heading - heading, 2 * G_PI)) < 1e-12;
        EsLeg leg = {
            .kind = spec->kind,
            .length = spec->length,
            .radius_start = spec->curvature_start != 0 ? 1 / fabs(spec->curvature_start) : HUGE_VAL,
            .radius_end = spec->curvature_end != 0 ? 1 / fabs(spec->curvature_end) : HUGE_VAL,
            .turn = spec->curvature_start + spec->curvature_end > 0 ? ES_TURN_LEFT : ES_TURN_RIGHT,
            .anchored = !smooth,
            .start = spec->start,
            .azimuth = es_azimuth_from_heading(spec->heading),
        };

        g_array_append_val(design->legs, leg);
        heading = es_element_heading(element, spec->length);
    }
    g_array_set_size(design->pis, 0);
    part->index = 0;
}

/* A new curve takes up the radius and the turn that the element before it ends with. */
static void
add(EsPart *part, guint adder)
{
    if (is_by_pis(part)) {
        convert(part);
        return;
    }

    GArray *legs = get_array(part->design);
    EsLeg last = part->index > 0 ? g_array_index(legs, EsLeg, part->index - 1)
                                 : (EsLeg){ .start = es_part_guess_origin(part), .azimuth = 90 };
    gboolean bent = last.kind != ES_ELEMENT_LINE && isfinite(last.radius_end);
    double radius = bent ? fabs(last.radius_end) : 10 * es_part_get_usual_length(part);
    EsLeg leg = { .kind = adder,
                  .length = (adder == ES_ELEMENT_CLOTHOID ? 2 : 5) * es_part_get_usual_length(part),
                  .radius_start = INFINITY,
                  .radius_end = INFINITY,
                  .turn = last.turn,
                  .anchored = legs->len == 0,
                  .start = last.start,
                  .azimuth = last.azimuth };

    if (bent && last.radius_end < 0)
        leg.turn = last.turn == ES_TURN_LEFT ? ES_TURN_RIGHT : ES_TURN_LEFT;
    if (adder == ES_ELEMENT_ARC || (adder == ES_ELEMENT_CLOTHOID && bent))
        leg.radius_start = radius;
    if (adder == ES_ELEMENT_ARC || (adder == ES_ELEMENT_CLOTHOID && !bent))
        leg.radius_end = radius;
    g_array_insert_val(legs, part->index, leg);
}

/* The alignment keeps its start, whichever element now comes first. */
static void
tidy(EsPart *part)
{
    GArray *legs = get_array(part->design);
    const GArray *old = es_alignment_get_design(part->alignment)->legs;
    EsLeg *first = (EsLeg *) legs->data;

    if (legs->len == 0 || old->len == 0 || first->anchored)
        return;
    first->anchored = TRUE;
    first->start = g_array_index(old, EsLeg, 0).start;
    first->azimuth = g_array_index(old, EsLeg, 0).azimuth;
    if (legs->len == old->len)
        first[1].anchored = FALSE;
}

static const EsPartField fields[] = {
    { "length", N_("Length"), NULL, NULL, write_length, read_length, explain_length },
    { "radius", N_("Radius"), NULL, is_arc, write_radius_start, read_radius, explain_radius_start },
    { "radius-start", N_("Radius at start"), N_("Straight"), is_spiral, write_radius_start,
      read_radius_start, explain_radius_start },
    { "radius-end", N_("Radius at end"), N_("Straight"), is_spiral, write_radius_end,
      read_radius_end, explain_radius_end },
    { "turn", N_("Turns"), NULL, is_curved, .choices = es_turn_choices, get_turn, choose_turn },
    { "kind", N_("Kind"), .choices = kinds, get_kind, choose_kind },
    { "anchored", N_("Starts"), NULL, is_later, .choices = starts, get_anchored, choose_anchored },
    { "start", N_("Start point"), NULL, is_anchored, write_start, read_start },
    { "direction", N_("Start direction"), NULL, is_anchored, write_direction, read_direction },
    { NULL },
};

const EsPartKind es_leg_parts = {
    .owner = ES_ITEM_ALIGNMENT,
    .title = N_("Elements"),
    .undo_label = N_("Edit Elements"),
    .fields = fields,
    .get_array = get_array,
    .on_plan = TRUE,
    .describe = describe,
    .offer = offer,
    .add = add,
    .tidy = tidy,
};
