/* Record figures: what a plan says, held against what was computed. */

#include "notation/es-parse.h"
#include "sheets/es-worksheet-private.h"

#include <string.h>

typedef struct {
    const char *key; /* the result's */
    EsQuantity quantity;
    double value;
    double rounding; /* the difference that rounding explains */
} Record;

static gboolean
parse_figure(const EsWorksheet *self, EsQuantity quantity, const char *text, double *value,
             GError **error)
{
    EsTyping typing = self->calculation->typing;
    EsStation station = { 0 };

    switch (quantity) {
    case ES_QUANTITY_LENGTH:
        return es_parse_length(text, typing, self->style.unit, value, error);
    case ES_QUANTITY_OFFSET:
        return es_parse_offset(text, typing, self->style.unit, value, error);
    case ES_QUANTITY_ANGLE:
        return es_parse_angle(text, typing, value, error);
    case ES_QUANTITY_DIRECTION:
        return es_parse_direction(text, typing, value, error);
    case ES_QUANTITY_STATION:
        if (!es_parse_station(text, typing, self->style.unit, &station, error))
            return FALSE;
        *value = station.value;
        return TRUE;
    default:
        return es_parse_number(text, typing, value, error);
    }
}

/* What one in the last typed digit is worth, whatever the spelling: the text is read again with
 * that digit changed. */
static double
last_digit_worth(const EsWorksheet *self, const Record *record, const char *text)
{
    g_autofree char *changed = record->quantity == ES_QUANTITY_STATION
                                   ? g_strndup(text, strcspn(text, ":"))
                                   : g_strdup(text);
    char *digit = NULL;
    double value = 0;

    for (char *c = changed; *c; c++)
        if (g_ascii_isdigit(*c))
            digit = c;
    if (digit)
        *digit = (char) (*digit == '0' ? '1' : *digit - 1);
    if (digit && parse_figure(self, record->quantity, changed, &value, NULL))
        return fabs(es_quantity_subtract(record->quantity, value, record->value));
    return record->quantity == ES_QUANTITY_DIRECTION ? 1.0 / 3600 : 0; /* past N 90°00'00" E */
}

static gboolean
agrees(const Record *record, double value)
{
    return fabs(es_quantity_subtract(record->quantity, record->value, value)) <=
           record->rounding * (1 + 1e-6);
}

static const EsResult *
find_result(const GArray *results, const char *key)
{
    for (guint i = 0; i < results->len; i++)
        if (g_str_equal(g_array_index(results, EsResult, i).key, key))
            return &g_array_index(results, EsResult, i);
    return NULL;
}

static gboolean
agrees_with(const Record *record, const EsWorksheet *worksheet, const char *key)
{
    if (!worksheet || worksheet->refused)
        return FALSE;

    g_autoptr(GArray) results = es_worksheet_list_results(worksheet);
    const EsResult *result = find_result(results, key);

    return result && agrees(record, result->value);
}

/* With the degree of curve read by the other definition, or the length counted in chords. */
static gboolean
agrees_by_other_definition(const EsWorksheet *self, const Record *record, const char *from,
                           const char *to)
{
    if (!es_given_has(self, from) || !es_sheet_lookup_field(self->sheet, to))
        return FALSE;

    g_autoptr(EsCalculation) changed = es_calculation_copy(self->calculation);

    es_calculation_set(changed, to, es_given_text(self, from));
    es_calculation_set(changed, from, NULL);

    g_autoptr(EsWorksheet) other = es_worksheet_rework(self, changed);

    return agrees_with(record, other, record->key);
}

static gboolean
agrees_in_other_foot(const EsWorksheet *self, const Record *record, double computed)
{
    EsUnit unit = self->style.unit;
    double ratio = es_unit_convert(1, unit, unit == ES_UNIT_FOOT ? ES_UNIT_US_FOOT : ES_UNIT_FOOT);

    if (unit == ES_UNIT_METRE)
        return FALSE;
    if (record->quantity == ES_QUANTITY_AREA)
        return agrees(record, computed * ratio * ratio);
    return es_quantity_of_difference(record->quantity) == ES_QUANTITY_LENGTH &&
           agrees(record, computed * ratio);
}

static const char *
explain(EsWorksheet *self, const EsWorksheet *other, const Record *record, double computed)
{
    if (agrees_with(record, other, record->key))
        return self->calculation->method == ES_METHOD_EXACT
                   ? _("The ADOT formulas would explain it.")
                   : _("The exact method would explain it.");
    if (agrees_by_other_definition(self, record, "D", "Dc") ||
        agrees_with(record, self, es_text(self, "%s_chord", record->key)))
        return _("The chord definition would explain it.");
    if (agrees_by_other_definition(self, record, "Dc", "D"))
        return _("The arc definition would explain it.");
    if (agrees_in_other_foot(self, record, computed))
        return self->style.unit == ES_UNIT_FOOT ? _("The US survey foot would explain it.")
                                                : _("The international foot would explain it.");
    return _("Rounding does not explain it.");
}

static EsTable *
new_records_table(void)
{
    EsTable *table = es_table_new(NULL, _("Record figures"));

    es_column(table, "result", _("Result"), ES_QUANTITY_TEXT);
    es_column(table, "record", _("Record"), ES_QUANTITY_NUMBER);
    es_column(table, "computed", _("Computed"), ES_QUANTITY_NUMBER);
    es_column(table, "difference", _("Record − computed"), ES_QUANTITY_NUMBER);
    es_column(table, "finding", _("Finding"), ES_QUANTITY_TEXT);
    return table;
}

static void
hold_record(EsWorksheet *self, const EsWorksheet *other, const EsResult *result,
            const EsEntry *entry)
{
    Record record = { result->key, result->quantity, 0, 0 };
    g_autoptr(GError) error = NULL;

    if (!parse_figure(self, record.quantity, entry->text, &record.value, &error)) {
        es_refuse(self, entry->key, "%s", error->message);
        return;
    }
    /* A plan's station is the sum of a rounded station and a rounded length. */
    record.rounding = last_digit_worth(self, &record, entry->text) *
                      (record.quantity == ES_QUANTITY_STATION ? 1 : 0.5);

    EsQuantity measure = es_quantity_of_difference(record.quantity);
    double difference = es_quantity_subtract(record.quantity, record.value, result->value);
    const char *name = es_result_describe(self, result);
    const char *finding = _("Agrees within rounding.");

    if (!agrees(&record, result->value)) {
        finding = explain(self, other, &record, result->value);
        es_warn(self, _("The record figure for %s, %s, differs from the computed %s by %s. %s"),
                name, entry->text, result->text,
                es_shown_with_unit(self, measure, fabs(difference)), finding);
    }

    EsGiven *given = es_worksheet_ensure_given(self, entry->key);

    given->value = record.value;
    given->text =
        g_strdup_printf(_("Off by %s. %s"), es_shown_with_unit(self, measure, difference), finding);
    if (!self->records)
        self->records = new_records_table();
    es_cell_text(self->records, name, NAN);
    es_cell_text(self->records, entry->text, record.value);
    es_cell_text(self->records, result->text, result->value);
    es_cell_text(self->records, es_shown_with_unit(self, measure, difference), difference);
    es_cell_text(self->records, finding, NAN);
}

void
es_worksheet_hold_records(EsWorksheet *self, const EsWorksheet *other)
{
    g_autoptr(GArray) results = NULL;

    for (guint i = 0; i < self->calculation->entries->len; i++) {
        const EsEntry *entry = &g_array_index(self->calculation->entries, EsEntry, i);

        if (!g_str_has_prefix(entry->key, ES_RECORD_PREFIX) || !*entry->text)
            continue;
        if (!results)
            results = es_worksheet_list_results(self);

        const char *key = entry->key + strlen(ES_RECORD_PREFIX);
        const EsResult *result = find_result(results, key);

        /* Not a refusal: a crossing can vanish while its line is dragged, and come back. */
        if (!result || result->quantity == ES_QUANTITY_TEXT)
            es_warn(self, _("%s is not checked: this sheet has no result “%s”."), entry->key, key);
        else
            hold_record(self, other, result, entry);
    }
}
