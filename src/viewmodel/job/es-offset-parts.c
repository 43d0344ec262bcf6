/* An alignment's named offsets. */
#include "notation/es-format.h"
#include "notation/es-parse.h"
#include "sheets/es-sheet.h"
#include "viewmodel/job/es-part.h"

#include <glib/gi18n.h>

static GArray *
get_array(gpointer design)
{
    return ((EsAlignmentDesign *) design)->offsets;
}

static gboolean
is_taken(const EsPart *part, const char *name)
{
    const GArray *offsets = get_array(part->design);

    for (guint i = 0; i < offsets->len; i++) {
        const EsNamedOffset *other = &g_array_index(offsets, EsNamedOffset, i);

        if (other != part->item && g_str_equal(other->name, name))
            return TRUE;
    }
    return FALSE;
}

static char *
write_name(const EsPart *part)
{
    return g_strdup(((EsNamedOffset *) part->item)->name);
}

static gboolean
read_name(EsPart *part, const char *text, GError **error)
{
    EsNamedOffset *named = part->item;
    double offset = 0;

    if (*text == '\0')
        return es_part_refuse(error, _("Give it a name, such as Right ROW."));
    if (is_taken(part, text))
        return es_part_refuse(error, _("Another offset of this alignment has that name."));
    if (es_parse_offset(text, part->typing, part->style->unit, &offset, NULL))
        return es_part_refuse(error, _("That reads as a distance. Start the name with a word."));
    g_free(named->name);
    named->name = g_strdup(text);
    return TRUE;
}

static char *
write_offset(const EsPart *part)
{
    return es_format_offset(((EsNamedOffset *) part->item)->offset, part->style);
}

static gboolean
read_offset(EsPart *part, const char *text, GError **error)
{
    return es_parse_offset(text, part->typing, part->style->unit,
                           &((EsNamedOffset *) part->item)->offset, error);
}

static char *
explain_offset(const EsPart *part)
{
    const EsChain *chain = es_alignment_get_chain(part->alignment);

    for (guint i = 0; chain != NULL && i < es_chain_get_count(chain); i++) {
        EsSpan span =
            es_span_whole(es_chain_get_element(chain, i), ((EsNamedOffset *) part->item)->offset);

        if (!es_span_is_regular(&span))
            return g_strdup(_("It reaches past the center of a curve, and folds over there"));
    }
    return NULL;
}

static void
describe(const EsPart *part, char **title, char **detail)
{
    *title = write_name(part);
    *detail = write_offset(part);
}

static EsPartOffer
offer(const EsPart *part)
{
    return (EsPartOffer){ { N_("_Add Offset") },
                          N_("Add a right of way or an edge of pavement. It is drawn on the plan, "
                             "and any sheet takes it by name.") };
}

/* They come in pairs, so a new one mirrors the last if that has no mate yet. */
static void
add(EsPart *part, guint adder)
{
    GArray *offsets = get_array(part->design);
    EsNamedOffset named = { .offset = es_part_get_usual_length(part) / 2 };

    if (offsets->len % 2 == 1)
        named.offset = -g_array_index(offsets, EsNamedOffset, offsets->len - 1).offset;
    /* Translators: the right of way on the left and on the right. */
    named.name = g_strdup(named.offset < 0 ? _("Left ROW") : _("Right ROW"));
    for (guint number = offsets->len + 1; is_taken(part, named.name); number++) {
        g_free(named.name);
        named.name = g_strdup_printf(_("Offset %u"), number);
    }
    g_array_insert_val(offsets, part->index, named);
}

/* A named offset that is renamed, or with no `to`, removed. */
typedef struct {
    const char *alignment;
    const char *from;
    const char *to;
    GPtrArray *users; /* of names, borrowed from the job as it was */
} Change;

static gboolean
entry_is(const EsCalculation *calculation, const char *key, const char *name)
{
    const char *text = key != NULL ? es_calculation_get(calculation, key) : NULL;
    g_autofree char *stripped = text != NULL ? g_strstrip(g_strdup(text)) : NULL;

    return g_strcmp0(stripped, name) == 0;
}

static void
follow_in_calculation(Change *change, const EsCalculation *calculation, EsJob *job)
{
    const EsSheet *sheet = es_sheet_lookup(calculation->sheet);
    g_autoptr(EsCalculation) copy = es_calculation_copy(calculation);
    gboolean uses = FALSE;

    for (guint i = 0; sheet != NULL && sheet->fields[i] != NULL; i++) {
        const EsField *field = sheet->fields[i];

        if (field->kind == ES_FIELD_OFFSET && entry_is(calculation, field->on, change->alignment) &&
            entry_is(calculation, field->key, change->from)) {
            es_calculation_set(copy, field->key, change->to);
            uses = TRUE;
        }
    }
    if (uses) {
        g_ptr_array_add(change->users, calculation->name);
        es_job_put_calculation(job, copy);
    }
}

static void
follow_in_parcel(Change *change, const EsParcelDesign *design, EsJob *job)
{
    g_autoptr(EsParcelDesign) copy = es_parcel_design_copy(design);
    gboolean uses = FALSE;

    for (guint i = 0; i < copy->sides->len; i++) {
        EsCorner *corner = &g_array_index(copy->sides, EsSide, i).corner;

        if (g_strcmp0(corner->alignment, change->alignment) == 0 &&
            g_strcmp0(corner->named_offset, change->from) == 0) {
            g_free(corner->named_offset);
            corner->named_offset = g_strdup(change->to);
            uses = TRUE;
        }
    }
    if (uses) {
        g_ptr_array_add(change->users, design->name);
        es_job_put_parcel(job, g_steal_pointer(&copy));
    }
}

static gboolean
follow(const EsPart *part, EsJob *job, GError **error)
{
    const GArray *before = es_alignment_get_design(part->alignment)->offsets;
    const GArray *after = get_array(part->design);
    g_autoptr(GPtrArray) users = g_ptr_array_new_null_terminated(0, NULL, TRUE);

    if (after->len > before->len)
        return TRUE;

    Change change = {
        es_alignment_get_name(part->alignment),
        g_array_index(before, EsNamedOffset, part->index).name,
        after->len == before->len ? g_array_index(after, EsNamedOffset, part->index).name : NULL,
        users,
    };
    if (g_strcmp0(change.from, change.to) == 0)
        return TRUE;
    for (guint i = 0; i < es_job_count(part->job, ES_ITEM_CALCULATION); i++)
        follow_in_calculation(&change, es_job_get_calculation(part->job, i), job);
    for (guint i = 0; i < es_job_count(part->job, ES_ITEM_PARCEL); i++)
        follow_in_parcel(&change, es_parcel_get_design(es_job_get_parcel(part->job, i)), job);
    if (change.to != NULL || users->len == 0)
        return TRUE;

    g_autofree char *names = g_strjoinv(", ", (char **) users->pdata);
    return es_part_refuse(error, _("The offset “%s” cannot be removed. It is used by: %s."),
                          change.from, names);
}

static const EsPartField fields[] = {
    { "name", N_("Name"), NULL, NULL, write_name, read_name },
    { "offset", N_("Offset"), N_("50 LT"), NULL, write_offset, read_offset, explain_offset },
    { NULL },
};

const EsPartKind es_offset_parts = {
    .owner = ES_ITEM_ALIGNMENT,
    .title = N_("Named Offsets"),
    .undo_label = N_("Edit Offsets"),
    .fields = fields,
    .get_array = get_array,
    .describe = describe,
    .offer = offer,
    .add = add,
    .follow = follow,
};
