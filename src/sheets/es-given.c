/* Which fields a calculation must give, and what a sheet may ask of those it gave. */

#include "sheets/es-worksheet-private.h"

#include <string.h>

static gboolean
is_filled(const EsCalculation *calculation, const char *key)
{
    const char *text = key ? es_calculation_get(calculation, key) : NULL;

    return text && text[strspn(text, " \t\r\n")];
}

static gboolean
are_alternatives(const EsField *a, const EsField *b)
{
    return a->one_of && g_strcmp0(a->one_of, b->one_of) == 0;
}

/* The first alternative that is filled in, else the first that is there but empty, else the first.
 */
static const EsField *
chosen_alternative(const EsSheet *sheet, const EsField *field, const EsCalculation *calculation)
{
    const EsField *chosen = field;
    int best = -1;

    for (const EsField *const *other = sheet->fields; *other; other++) {
        int rank = is_filled(calculation, (*other)->key) +
                   (es_calculation_get(calculation, (*other)->key) != NULL);

        if (are_alternatives(field, *other) && rank > best) {
            chosen = *other;
            best = rank;
        }
    }
    return chosen;
}

gboolean
es_sheet_asks(const EsSheet *self, const EsField *field, const EsCalculation *calculation)
{
    if (is_filled(calculation, field->unless))
        return FALSE;
    if (field->with) {
        const EsField *lead = es_sheet_lookup_field(self, field->with);
        gboolean left_out = lead->optional && !lead->one_of && !is_filled(calculation, lead->key);

        if (left_out || !es_sheet_asks(self, lead, calculation))
            return FALSE;
    }
    return chosen_alternative(self, field, calculation) == field;
}

EsGiven *
es_worksheet_ensure_given(EsWorksheet *self, const char *key)
{
    EsGiven *given = (EsGiven *) es_worksheet_lookup_given(self, key);

    if (!given) {
        given = g_new0(EsGiven, 1);
        given->field = es_sheet_lookup_field(self->sheet, key);
        given->key = g_strdup(key);
        g_ptr_array_add(self->givens, given);
    }
    return given;
}

/* The keys of `field`'s alternatives, or of all fields when it is NULL. */
static const char *
list_keys(EsWorksheet *self, const EsField *field)
{
    g_autoptr(GString) keys = g_string_new(NULL);

    for (const EsField *const *other = self->sheet->fields; *other; other++)
        if (!field || are_alternatives(field, *other))
            g_string_append_printf(keys, keys->len ? ", %s" : "%s", (*other)->key);
    return es_text(self, "%s", keys->str);
}

static void
define_symbols(EsWorksheet *self, const EsGiven *given)
{
    const char *name = given->field->symbol ? given->field->symbol : given->key;
    EsSymbol symbol;

    if (es_given_as_symbol(given, &self->style, &symbol)) {
        es_worksheet_set_symbol(self, name, symbol);
    } else if (given->field->kind == ES_FIELD_POINT) {
        es_define(self, es_text(self, "N_%s", name), ES_QUANTITY_LENGTH, given->point.y);
        es_define(self, es_text(self, "E_%s", name), ES_QUANTITY_LENGTH, given->point.x);
    }
}

static void
read_field(EsWorksheet *self, const EsField *field)
{
    gboolean filled = is_filled(self->calculation, field->key);
    const char *text = filled ? es_calculation_get(self->calculation, field->key) : field->fallback;
    g_autoptr(GError) error = NULL;

    if (!text) {
        if (field->optional || is_filled(self->calculation, field->supplied_by))
            return;
        if (field->one_of)
            es_refuse(self, field->key, _("A value is needed for one of: %s."),
                      list_keys(self, field));
        else
            es_refuse(self, field->key, _("A value is needed."));
        return;
    }

    EsGiven *given = es_worksheet_ensure_given(self, field->key);

    given->fallback = !filled;
    if (es_given_parse(given, self, text, &error))
        define_symbols(self, given);
    else
        es_refuse(self, field->key, "%s", error->message);
}

/* A form keeps the text of a field that it hides; only two alternatives at once are a conflict. */
static void
refuse_conflict(EsWorksheet *self, const EsField *field)
{
    const EsField *chosen = chosen_alternative(self->sheet, field, self->calculation);

    if (is_filled(self->calculation, field->key) &&
        es_sheet_asks(self->sheet, chosen, self->calculation))
        es_refuse(self, field->key, _("%s is given too. Give only one of: %s."), chosen->key,
                  list_keys(self, field));
}

static void
refuse_unknown_keys(EsWorksheet *self)
{
    for (guint i = 0; i < self->calculation->entries->len; i++) {
        const char *key = g_array_index(self->calculation->entries, EsEntry, i).key;

        if (!es_sheet_lookup_field(self->sheet, key) && !g_str_has_prefix(key, ES_RECORD_PREFIX))
            es_refuse(self, key, _("This sheet has no such field. It has: %s."),
                      list_keys(self, NULL));
    }
}

void
es_worksheet_read_fields(EsWorksheet *self)
{
    EsSymbol foot = { ES_QUANTITY_LENGTH, es_unit_convert(1, ES_UNIT_FOOT, ES_UNIT_METRE),
                      MAX(4 - self->style.decimals, 0) };

    es_worksheet_set_symbol(self, "ft", foot);
    for (const EsField *const *field = self->sheet->fields; *field; field++) {
        if (es_sheet_asks(self->sheet, *field, self->calculation))
            read_field(self, *field);
        else
            refuse_conflict(self, *field);
    }
    refuse_unknown_keys(self);
}

const EsGiven *
es_given_read(EsWorksheet *self, const EsField *field, const char *text, GError **error)
{
    EsGiven *given = g_new0(EsGiven, 1);

    given->field = field;
    g_ptr_array_add(self->workings->pieces, given);
    return es_given_parse(given, self, text, error) ? given : NULL;
}

static const EsGiven *
given_or_blank(const EsWorksheet *self, const char *key)
{
    static const EsGiven BLANK = { 0 };
    const EsGiven *given = es_worksheet_lookup_given(self, key);

    return given && given->text ? given : &BLANK;
}

gboolean
es_given_has(const EsWorksheet *self, const char *key)
{
    return given_or_blank(self, key)->text != NULL;
}

double
es_given_value(const EsWorksheet *self, const char *key)
{
    return given_or_blank(self, key)->value;
}

double
es_given_distance(const EsWorksheet *self, const char *key)
{
    return given_or_blank(self, key)->distance;
}

EsVec
es_given_point(const EsWorksheet *self, const char *key)
{
    return given_or_blank(self, key)->point;
}

const char *
es_given_text(const EsWorksheet *self, const char *key)
{
    const EsGiven *given = given_or_blank(self, key);

    if (!given->text)
        return NULL;
    return given->fallback ? given->field->fallback : es_calculation_get(self->calculation, key);
}

const EsAlignment *
es_given_alignment(const EsWorksheet *self, const char *key)
{
    const char *name = given_or_blank(self, key)->text;

    return name ? es_job_lookup_alignment(self->job, name) : NULL;
}

const EsParcel *
es_given_parcel(const EsWorksheet *self, const char *key)
{
    const char *name = given_or_blank(self, key)->text;

    return name ? es_job_lookup_parcel(self->job, name) : NULL;
}
