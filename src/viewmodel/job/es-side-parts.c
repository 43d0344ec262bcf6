/* A parcel's corners, each with the side that leaves it. */
#include "geometry/es-degrees.h"
#include "model/es-parcel-text.h"
#include "notation/es-format.h"
#include "viewmodel/job/es-part.h"

#include <glib/gi18n.h>

/* In the order of EsSideKind. A side as a file gave it has none of these. */
static const char *const kinds[] = { N_("Line"), N_("Arc"), N_("Along an alignment"), NULL };
static const char *const sweeps[] = { N_("Up to 180°"), N_("Over 180°"), NULL };

static GArray *
get_array(gpointer design)
{
    return ((EsParcelDesign *) design)->sides;
}

static EsSide *
side_of(const EsPart *part)
{
    return part->item;
}

static gboolean
is_arc(const EsPart *part)
{
    return side_of(part)->kind == ES_SIDE_ARC;
}

static gboolean
is_along(const EsPart *part)
{
    return side_of(part)->kind == ES_SIDE_ALONG;
}

/* From this corner to the next; FALSE if either is not known. */
static gboolean
find_chord(const EsPart *part, EsVec *chord)
{
    EsVec from = { 0, 0 };
    EsVec to = { 0, 0 };
    guint next = (part->index + 1) % get_array(part->design)->len;
    gboolean found = es_parcel_get_corner(part->parcel, part->index, &from) &&
                     es_parcel_get_corner(part->parcel, next, &to);

    *chord = es_vec_sub(to, from);
    return found && es_vec_length(*chord) > 0;
}

static char *
write_corner(const EsPart *part)
{
    const EsCorner *corner = &side_of(part)->corner;

    if (corner->point != NULL)
        return g_strdup(corner->point);
    if (corner->alignment == NULL)
        return es_part_write_place(part, corner->at);

    g_autofree char *station = es_format_station(corner->station, part->style);
    g_autofree char *offset = es_format_offset(corner->offset, part->style);
    return g_strdup_printf("%s @ %s %s", corner->alignment, station,
                           corner->named_offset != NULL ? corner->named_offset : offset);
}

static gboolean
read_station_corner(EsPart *part, const char *text, EsCorner *corner, GError **error)
{
    g_autoptr(EsParcelDesign) line = es_parcel_design_new("");

    if (!es_parcel_text_read(line, text, part->typing, part->job, NULL, error))
        return FALSE;
    if (line->sides->len != 1)
        return es_part_refuse(error, _("Give one corner, such as Main @ 12+50 30 RT."));

    EsCorner *read = &g_array_index(line->sides, EsSide, 0).corner;
    *corner = *read;
    *read = (EsCorner){ 0 };
    return TRUE;
}

static gboolean
read_corner(EsPart *part, const char *text, GError **error)
{
    EsSide *side = side_of(part);
    EsCorner corner = { 0 };
    const char *point = NULL;

    if (strchr(text, '@') != NULL && !es_job_has(part->job, ES_ITEM_POINT, text)) {
        if (!read_station_corner(part, text, &corner, error))
            return FALSE;
    } else if (es_part_read_place(part, text, &corner.at, &point, error)) {
        corner.point = g_strdup(point);
    } else {
        return FALSE;
    }
    g_free(side->corner.point);
    g_free(side->corner.alignment);
    g_free(side->corner.named_offset);
    side->corner = corner;
    return TRUE;
}

static char *
explain_corner(const EsPart *part)
{
    const EsCorner *corner = &side_of(part)->corner;
    EsVec at;

    if (corner->point == NULL && corner->alignment == NULL)
        return g_strdup(_("Or a point, or Main @ 12+50 30 RT"));
    return es_parcel_get_corner(part->parcel, part->index, &at) ? es_part_write_place(part, at)
                                                                : NULL;
}

static guint
get_kind(const EsPart *part)
{
    return side_of(part)->kind;
}

/* An imported arc that is made editable stays the same arc. */
static void
adopt_arc(EsSide *side)
{
    double curvature = side->element.curvature_start;

    if (side->kind != ES_SIDE_ELEMENT || side->element.kind != ES_ELEMENT_ARC || curvature == 0)
        return;
    side->radius = 1 / fabs(curvature);
    side->turn = curvature > 0 ? ES_TURN_LEFT : ES_TURN_RIGHT;
    side->major = side->element.length > G_PI * side->radius;
}

static void
choose_kind(EsPart *part, guint choice)
{
    EsSide *side = side_of(part);
    EsVec chord;

    if (choice == ES_SIDE_ARC)
        adopt_arc(side);
    side->kind = choice;
    g_clear_pointer(&side->alignment, g_free);
    if (choice == ES_SIDE_ARC && side->radius <= 0)
        side->radius =
            find_chord(part, &chord) ? ceil(es_vec_length(chord)) : es_part_get_usual_length(part);
    if (choice != ES_SIDE_ALONG)
        return;
    if (side->corner.alignment != NULL)
        side->alignment = g_strdup(side->corner.alignment);
    else if (es_job_count(part->job, ES_ITEM_ALIGNMENT) > 0)
        side->alignment = g_strdup(es_job_get_name(part->job, ES_ITEM_ALIGNMENT, 0));
    else
        side->alignment = g_strdup(_("Alignment"));
}

static char *
write_radius(const EsPart *part)
{
    return es_part_write_size(part, side_of(part)->radius);
}

static gboolean
read_radius(EsPart *part, const char *text, GError **error)
{
    return es_part_read_radius(part, text, &side_of(part)->radius, error);
}

static guint
get_turn(const EsPart *part)
{
    return side_of(part)->turn;
}

static void
choose_turn(EsPart *part, guint choice)
{
    side_of(part)->turn = choice;
}

static guint
get_sweep(const EsPart *part)
{
    return side_of(part)->major != FALSE;
}

static void
choose_sweep(EsPart *part, guint choice)
{
    side_of(part)->major = choice != 0;
}

static char *
write_alignment(const EsPart *part)
{
    return g_strdup(side_of(part)->alignment != NULL ? side_of(part)->alignment : "");
}

static gboolean
read_alignment(EsPart *part, const char *text, GError **error)
{
    if (!es_job_has(part->job, ES_ITEM_ALIGNMENT, text))
        return es_part_refuse(error, _("There is no alignment “%s” in this job."), text);
    g_free(side_of(part)->alignment);
    side_of(part)->alignment = g_strdup(text);
    return TRUE;
}

static char *
describe_side(const EsPart *part)
{
    const EsSide *side = side_of(part);
    g_autofree char *radius = write_radius(part);
    g_autofree char *alignment = write_alignment(part);
    EsVec chord;

    if (is_arc(part))
        return g_strdup_printf(
            side->turn == ES_TURN_LEFT ? _("Arc left, R %s") : _("Arc right, R %s"), radius);
    if (is_along(part))
        return g_strdup_printf(_("Along %s"), alignment);
    if (side->kind == ES_SIDE_ELEMENT && side->element.kind != ES_ELEMENT_LINE)
        return g_strdup(side->element.kind == ES_ELEMENT_ARC ? _("Arc, as imported")
                                                             : _("Spiral, as imported"));
    return find_chord(part, &chord) ? es_part_write_course(part, chord) : g_strdup("");
}

static void
describe(const EsPart *part, char **title, char **detail)
{
    const char *point = side_of(part)->corner.point;

    *title = point != NULL ? g_strdup_printf(_("%u  Point %s"), part->index + 1, point)
                           : g_strdup_printf(_("%u  Corner"), part->index + 1);
    *detail = describe_side(part);
}

static EsPartOffer
offer(const EsPart *part)
{
    return (EsPartOffer){ { N_("_Add Corner") },
                          N_("Pick the corners in turn on the plan, add each here, or type them "
                             "all under Text. The last side closes on the first corner.") };
}

static void
add(EsPart *part, guint adder)
{
    GArray *sides = get_array(part->design);
    EsSide side = { .corner.at = es_part_guess_origin(part) };
    double step = es_part_get_usual_length(part);
    EsVec from;
    EsVec to;

    if (sides->len > 0 && es_parcel_get_corner(part->parcel, part->index - 1, &from) &&
        es_parcel_get_corner(part->parcel, part->index % sides->len, &to))
        side.corner.at =
            sides->len > 2 ? es_vec_lerp(from, to, 0.5)
                           : es_vec_add(from, sides->len == 1 ? es_vec(0, step) : es_vec(step, 0));
    g_array_insert_val(sides, part->index, side);
}

static const EsPartField fields[] = {
    { "corner", N_("Corner"), NULL, NULL, write_corner, read_corner, explain_corner },
    { "kind", N_("Side to the next corner"), .choices = kinds, get_kind, choose_kind },
    { "radius", N_("Radius"), NULL, is_arc, write_radius, read_radius },
    { "turn", N_("Turns"), NULL, is_arc, .choices = es_turn_choices, get_turn, choose_turn },
    { "sweep", N_("Sweeps"), NULL, is_arc, .choices = sweeps, get_sweep, choose_sweep },
    { "alignment", N_("Alignment"), NULL, is_along, write_alignment, read_alignment },
    { NULL },
};

const EsPartKind es_side_parts = {
    .owner = ES_ITEM_PARCEL,
    .title = N_("Sides"),
    .undo_label = N_("Edit Parcel"),
    .fields = fields,
    .get_array = get_array,
    .on_plan = TRUE,
    .describe = describe,
    .offer = offer,
    .add = add,
};
