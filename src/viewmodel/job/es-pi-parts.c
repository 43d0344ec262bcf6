/* An alignment's PIs. */
#include "geometry/es-degrees.h"
#include "geometry/es-round.h"
#include "notation/es-format.h"
#include "render/plan/es-plan.h"
#include "viewmodel/job/es-part.h"

#include <glib/gi18n.h>

/* How much of the shorter tangent a first radius takes, which leaves room for the next curve. */
#define TANGENT_SHARE 0.45

static GArray *
get_array(gpointer design)
{
    return ((EsAlignmentDesign *) design)->pis;
}

/* In radians, positive to the left. */
static double
measure_turn(const EsPi *pi)
{
    EsVec back = es_vec_sub(pi->at, pi[-1].at);
    EsVec ahead = es_vec_sub(pi[1].at, pi->at);

    return es_vec_angle_between(back, ahead);
}

static void
suggest_radius(EsPi *pi)
{
    double room = MIN(es_vec_distance(pi[-1].at, pi->at), es_vec_distance(pi->at, pi[1].at));
    double largest = TANGENT_SHARE * room / tan(MAX(fabs(measure_turn(pi)), 0.2) / 2);

    if (pi->radius == 0 && largest >= 1)
        pi->radius = es_round_down(largest);
}

void
es_pis_insert(EsAlignmentDesign *design, guint index, EsVec at, const char *point)
{
    EsPi pi = { .point = g_strdup(point), .at = at };

    g_array_insert_val(design->pis, index, pi);
    if (index >= 2 && index == design->pis->len - 1)
        suggest_radius(&g_array_index(design->pis, EsPi, index - 1));
    else if (index >= 1 && index < design->pis->len - 1)
        suggest_radius(&g_array_index(design->pis, EsPi, index));
}

static char *
write_place(const EsPart *part)
{
    const EsPi *pi = part->item;

    return pi->point != NULL ? g_strdup(pi->point) : es_part_write_place(part, pi->at);
}

static gboolean
read_place(EsPart *part, const char *text, GError **error)
{
    EsPi *pi = part->item;
    const char *point = NULL;

    if (!es_part_read_place(part, text, &pi->at, &point, error))
        return FALSE;
    g_free(pi->point);
    pi->point = g_strdup(point);
    return TRUE;
}

static char *
explain_place(const EsPart *part)
{
    const EsPi *pi = part->item;

    if (pi->point != NULL)
        return es_part_write_place(part, pi->at);
    return part->index > 0 ? es_part_write_course(part, es_vec_sub(pi->at, pi[-1].at)) : NULL;
}

/* The end has these too, so that a PI can be typed whole before the next is added. */
static gboolean
has_curve(const EsPart *part)
{
    return part->index > 0;
}

static gboolean
is_end(const EsPart *part)
{
    return part->index + 1 == get_array(part->design)->len;
}

static gboolean
means_none(const char *text)
{
    return *text == '\0' || g_str_equal(text, "0");
}

static char *
write_radius(const EsPart *part)
{
    return es_part_write_size(part, ((EsPi *) part->item)->radius);
}

static gboolean
read_radius(EsPart *part, const char *text, GError **error)
{
    EsPi *pi = part->item;

    pi->radius = 0;
    return means_none(text) || es_part_read_radius(part, text, &pi->radius, error);
}

static char *
explain_radius(const EsPart *part)
{
    return is_end(part) ? g_strdup(_("Used once another PI follows"))
                        : es_part_explain_radius(part, ((EsPi *) part->item)->radius);
}

static char *
write_spiral_in(const EsPart *part)
{
    return es_part_write_size(part, ((EsPi *) part->item)->spiral_in);
}

static gboolean
read_spiral_in(EsPart *part, const char *text, GError **error)
{
    EsPi *pi = part->item;
    gboolean equal = pi->spiral_in == pi->spiral_out;

    pi->spiral_in = 0;
    if (!means_none(text) && !es_part_read_size(part, text, &pi->spiral_in, error))
        return FALSE;
    if (equal)
        pi->spiral_out = pi->spiral_in;
    return TRUE;
}

static char *
write_spiral_out(const EsPart *part)
{
    const EsPi *pi = part->item;

    if (pi->spiral_out == pi->spiral_in)
        return g_strdup("");
    return pi->spiral_out == 0 ? g_strdup("0") : es_part_write_size(part, pi->spiral_out);
}

static gboolean
read_spiral_out(EsPart *part, const char *text, GError **error)
{
    EsPi *pi = part->item;

    pi->spiral_out = *text == '\0' ? pi->spiral_in : 0;
    return means_none(text) || es_part_read_size(part, text, &pi->spiral_out, error);
}

static char *
describe_curve(const EsPart *part)
{
    const EsPi *pi = part->item;
    double turn = measure_turn(pi);
    g_autofree char *delta = es_format_angle(es_degrees(fabs(turn)), part->style);
    g_autofree char *radius = es_part_write_size(part, pi->radius);
    g_autofree char *in = es_part_write_size(part, pi->spiral_in);
    g_autofree char *out = es_part_write_size(part, pi->spiral_out);
    GString *text = g_string_new(NULL);

    g_string_printf(text, turn > 0 ? _("Δ %s LT") : _("Δ %s RT"), delta);
    if (*radius != '\0')
        g_string_append_printf(text, "   R %s", radius);
    if (pi->spiral_in != pi->spiral_out)
        g_string_append_printf(text, "   Ls %s / %s", *in ? in : "0", *out ? out : "0");
    else if (*in != '\0')
        g_string_append_printf(text, "   Ls %s", in);
    return g_string_free(text, FALSE);
}

static void
describe(const EsPart *part, char **title, char **detail)
{
    const EsPi *pi = part->item;
    g_autofree char *place = pi->point != NULL ? g_strdup_printf(_("Point %s"), pi->point)
                                               : es_part_write_place(part, pi->at);
    g_autofree char *curve = part->index > 0 && !is_end(part) ? describe_curve(part) : NULL;

    *title = es_plan_name_pi(part->design, part->index);
    *detail = g_strjoin("\n", place, curve, NULL);
}

static EsPartOffer
offer(const EsPart *part)
{
    if (((EsAlignmentDesign *) part->design)->legs->len > 0)
        return (EsPartOffer){ .hint = N_("This alignment is laid out by elements, so it has no PIs "
                                         "to edit. Turn to Elements.") };
    return (EsPartOffer){ { N_("_Add PI") },
                          N_("Click the start, each PI and the end on the plan, or add each here "
                             "and type its coordinates or a point’s name.") };
}

/* Until its place is typed, it stands where it disturbs nothing. */
static void
add(EsPart *part, guint adder)
{
    GArray *pis = get_array(part->design);
    const EsPi *next = (const EsPi *) pis->data;
    guint index = part->index;
    EsPi pi = { .at = es_part_guess_origin(part) };

    if (index == 1 && pis->len == 1)
        pi.at = es_vec_add(next[0].at, es_vec(10 * es_part_get_usual_length(part), 0));
    else if (index > 0 && index < pis->len)
        pi.at = es_vec_lerp(next[index - 1].at, next[index].at, 0.5);
    else if (index > 0)
        pi.at = es_vec_lerp(next[index - 2].at, next[index - 1].at, 2);
    /* A road's curves are often alike. */
    if (index >= 2 && index == pis->len) {
        pi.radius = next[index - 1].radius;
        pi.spiral_in = next[index - 1].spiral_in;
        pi.spiral_out = next[index - 1].spiral_out;
    }
    g_array_insert_val(pis, index, pi);
}

static const EsPartField fields[] = {
    { "place", N_("Point, or northing and easting"), NULL, NULL, write_place, read_place,
      explain_place },
    { "radius", N_("Radius"), N_("No curve"), has_curve, write_radius, read_radius,
      explain_radius },
    { "spiral-in", N_("Spiral in"), N_("None"), has_curve, write_spiral_in, read_spiral_in },
    { "spiral-out", N_("Spiral out"), N_("Same as in"), has_curve, write_spiral_out,
      read_spiral_out },
    { NULL },
};

const EsPartKind es_pi_parts = {
    .owner = ES_ITEM_ALIGNMENT,
    .title = N_("PIs"),
    .undo_label = N_("Edit PIs"),
    .fields = fields,
    .get_array = get_array,
    .on_plan = TRUE,
    .describe = describe,
    .offer = offer,
    .add = add,
};
