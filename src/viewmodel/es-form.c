#include "viewmodel/es-form.h"

#include "sheets/spiral/es-spiral-source.h"

#include <glib/gi18n.h>

/* A longer hint is left to the tooltip, unless it tells how to write a list. */
#define LONGEST_HINT_SHOWN 36

static const char *
choose_reading(const EsField *field, const EsGiven *given, const char *typed)
{
    const char *hint = field && field->hint ? _(field->hint) : NULL;

    if (hint && field->kind < ES_FIELD_TEXT && g_utf8_strlen(hint, -1) > LONGEST_HINT_SHOWN)
        hint = NULL;
    if (field && (field->kind == ES_FIELD_CHOICE || field->kind == ES_FIELD_LINES))
        return hint;
    if (!given || !given->text)
        return given && given->refusal ? NULL : hint;
    /* A name is read as itself. */
    if (field && field->kind > ES_FIELD_CHOICE && g_str_equal(given->text, typed))
        return hint;
    return given->text;
}

EsFormValue
es_form_get_value(EsOpenSheet *sheet, const char *key)
{
    const EsWorksheet *worksheet = es_open_sheet_get_worksheet(sheet);
    const EsField *field = es_sheet_lookup_field(worksheet->sheet, key);
    const EsGiven *given = es_worksheet_lookup_given(worksheet, key);
    const char *typed = es_calculation_get(worksheet->calculation, key);
    EsFormValue value = { .refusal = es_open_sheet_get_rejection(sheet, key), .choice = G_MAXUINT };

    if (value.refusal)
        return value;
    value.text = typed ? typed : "";
    value.refusal = given ? given->refusal : NULL;
    value.reading = choose_reading(field, given, value.text);
    if (field && field->kind == ES_FIELD_CHOICE && given && given->text)
        value.choice = (guint) given->value;
    return value;
}

static gboolean
has_word(const char *text, const char *word)
{
    g_auto(GStrv) words = g_strsplit_set(text, " ,()", -1);

    return g_strv_contains((const char *const *) words, word);
}

char *
es_form_title_field(const EsField *field)
{
    const char *label = _(field->label);
    const char *symbol = field->symbol ? field->symbol : field->key;

    /* A key in small letters is a word, which the label already says. */
    if (field->kind >= ES_FIELD_CHOICE || has_word(label, symbol) ||
        (!field->symbol && strlen(symbol) > 1 && g_ascii_islower(*symbol)))
        return g_strdup(label);
    /* Translators: a field's name and its symbol, as in "Radius, R". */
    return g_strdup_printf(C_("field", "%s, %s"), label, symbol);
}

const char *
es_form_describe_empty(const EsField *field)
{
    if (field->fallback)
        return field->fallback;
    if (field->optional)
        return _("Optional");
    return field->kind == ES_FIELD_POINT ? _("Name, or N, E") : NULL;
}

GPtrArray *
es_form_list_alternatives(const EsSheet *sheet, const EsField *field)
{
    GPtrArray *fields = g_ptr_array_new();

    for (const EsField *const *other = sheet->fields; field->one_of && *other; other++)
        if (g_strcmp0((*other)->one_of, field->one_of) == 0)
            g_ptr_array_add(fields, (EsField *) *other);
    return fields;
}

gboolean
es_form_has_picker(const EsField *field)
{
    return field->kind == ES_FIELD_ALIGNMENT || field->kind == ES_FIELD_PARCEL ||
           field->kind == ES_FIELD_SPIRAL || (field->kind == ES_FIELD_OFFSET && field->on);
}

static void
add_offsets(GStrvBuilder *picks, const EsJob *job, const char *name)
{
    const EsAlignment *alignment = name ? es_job_lookup_alignment(job, name) : NULL;
    const GArray *offsets = alignment ? es_alignment_get_design(alignment)->offsets : NULL;

    for (guint i = 0; offsets && i < offsets->len; i++)
        g_strv_builder_add(picks, g_array_index(offsets, EsNamedOffset, i).name);
}

GStrv
es_form_list_picks(EsOpenSheet *sheet, const EsField *field)
{
    const EsWorksheet *worksheet = es_open_sheet_get_worksheet(sheet);
    const char *name = es_open_sheet_get_name(sheet);
    const EsJob *job =
        name ? es_document_get_job(es_open_sheet_get_document(sheet)) : worksheet->job;
    g_autoptr(GStrvBuilder) picks = g_strv_builder_new();

    if (field->kind == ES_FIELD_SPIRAL)
        return es_spiral_source_list(job, name);
    if (field->kind == ES_FIELD_OFFSET)
        add_offsets(picks, job, es_calculation_get(worksheet->calculation, field->on));
    else if (field->kind == ES_FIELD_PARCEL)
        for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++)
            g_strv_builder_add(picks, es_job_get_name(job, ES_ITEM_PARCEL, i));
    else
        for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++)
            g_strv_builder_add(picks, es_job_get_name(job, ES_ITEM_ALIGNMENT, i));
    return g_strv_builder_end(picks);
}

char *
es_form_title_pick(EsOpenSheet *sheet, const EsField *field, const char *pick)
{
    EsDocument *document = es_open_sheet_get_document(sheet);

    return field->kind == ES_FIELD_SPIRAL
               ? es_spiral_source_describe(es_document_get_job(document), pick,
                                           es_document_get_style(document))
               : g_strdup(pick);
}

const char *
es_form_describe_no_picks(const EsField *field)
{
    switch (field->kind) {
    case ES_FIELD_SPIRAL:
        return _("Keep a spiral sheet or add an alignment, and its spirals appear here");
    case ES_FIELD_OFFSET:
        return _("Name an offset in the alignment’s editor, and it appears here");
    case ES_FIELD_PARCEL:
        return _("Add a parcel to the job, and it appears here");
    default:
        return _("Add an alignment to the job, and it appears here");
    }
}

gboolean
es_form_has_records(EsOpenSheet *sheet)
{
    const GArray *entries = es_open_sheet_get_worksheet(sheet)->calculation->entries;

    for (guint i = 0; i < entries->len; i++)
        if (g_str_has_prefix(g_array_index(entries, EsEntry, i).key, ES_RECORD_PREFIX))
            return TRUE;
    return FALSE;
}
