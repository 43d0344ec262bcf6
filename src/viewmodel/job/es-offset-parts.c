/* An alignment's named offsets. */
#include "notation/es-format.h"
#include "notation/es-parse.h"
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
};
