#include "notation/es-format.h"
#include "sheets/es-sheet-entries.h"
#include "sheets/es-worksheet-private.h"

#include <string.h>

#define DECLARE(sheet) extern const EsSheet sheet;
#define ADDRESS(sheet) &(sheet),

ES_SHEETS(DECLARE)

const EsSheet *const *
es_sheet_list(void)
{
    static const EsSheet *const SHEETS[] = { ES_SHEETS(ADDRESS) NULL };

    return SHEETS;
}

const EsSheet *
es_sheet_lookup(const char *id)
{
    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++)
        if (g_str_equal((*sheet)->id, id))
            return *sheet;
    return NULL;
}

const EsField *
es_sheet_lookup_field(const EsSheet *self, const char *key)
{
    for (const EsField *const *field = self->fields; *field; field++)
        if (g_str_equal((*field)->key, key))
            return *field;
    return NULL;
}

const char *
es_field_get_symbol(const EsField *self)
{
    gsize length = strlen(self->key);
    gboolean is_word = length > 1 && strspn(self->key, G_CSET_a_2_z) == length;

    if (self->kind > ES_FIELD_POINT)
        return NULL;
    if (self->symbol)
        return self->symbol;
    return is_word && self->kind != ES_FIELD_POINT ? NULL : self->key;
}

EsCalculation *
es_sheet_new_example_with(const EsSheet *self, EsJob *job, const char *key, const char *text)
{
    EsCalculation *calculation = es_calculation_new(self->id);
    gboolean metric = es_job_get_unit(job) == ES_UNIT_METRE;

    for (const EsField *const *each = self->fields; *each; each++) {
        const EsField *field = *each;
        const char *example =
            metric && field->metric_example ? field->metric_example : field->example;

        if (example && *example)
            es_calculation_set(calculation, field->key, example);
    }
    if (key)
        es_calculation_set(calculation, key, text);
    if (self->prepare)
        self->prepare(job, calculation, key);
    return calculation;
}

EsCalculation *
es_sheet_new_example(const EsSheet *self, EsJob *job)
{
    return es_sheet_new_example_with(self, job, NULL, NULL);
}

/* The last guard: what a sheet did not foresee still never reaches a page or the canvas. */
static void
refuse_unbounded(EsWorksheet *self)
{
    g_assert(self->givens->len > 0);

    const EsGiven *first = g_ptr_array_index(self->givens, 0);

    g_ptr_array_set_size(self->views, 0);
    es_refuse(self, first->key, _("With these values, “%s” has no finite value."),
              self->workings->unbounded);
}

EsWorksheet *
es_worksheet_work(const EsSheet *sheet, const EsCalculation *calculation, const EsJob *job,
                  const EsStyle *style)
{
    EsWorksheet *self = es_worksheet_new(sheet, calculation, job, style);

    es_worksheet_read_fields(self);
    if (!self->refused)
        sheet->fill(self);
    if (!self->refused && self->workings->unbounded)
        refuse_unbounded(self);
    return self;
}

EsWorksheet *
es_worksheet_new_scratch(const EsWorksheet *self)
{
    EsWorksheet *scratch =
        es_worksheet_new(self->sheet, self->calculation, self->job, &self->style);

    es_worksheet_read_fields(scratch);
    return scratch;
}

EsWorksheet *
es_worksheet_rework(const EsWorksheet *self, const EsCalculation *calculation)
{
    return es_worksheet_work(self->sheet, calculation, self->job, &self->style);
}

EsWorksheet *
es_sheet_solve(const EsSheet *self, const EsCalculation *calculation, const EsJob *job,
               const EsStyle *style)
{
    EsWorksheet *worksheet = es_worksheet_work(self, calculation, job, style);
    g_autoptr(EsWorksheet) other = NULL;

    if (worksheet->refused)
        return worksheet;
    if (self->has_methods) {
        g_autoptr(EsCalculation) changed = es_calculation_copy(calculation);

        changed->method = calculation->method == ES_METHOD_EXACT ? ES_METHOD_ADOT : ES_METHOD_EXACT;
        other = es_worksheet_rework(worksheet, changed);
        es_worksheet_compare_methods(worksheet, other);
    }
    es_worksheet_hold_records(worksheet, other);
    return worksheet;
}

static EsStyle
typing_style(const EsWorksheet *self)
{
    EsStyle style = es_style_default(self->style.unit);

    style.decimal_comma = self->calculation->typing.decimal_comma;
    style.azimuths = self->style.azimuths;
    style.decimals = style.station_decimals;
    style.second_decimals = 0;
    return style;
}

void
es_sheet_drag(const EsWorksheet *worksheet, const char *handle, EsVec to,
              EsCalculation *calculation, EsJob *job)
{
    const EsGiven *given = es_worksheet_lookup_given(worksheet, handle);

    if (!given || !given->field || given->field->kind != ES_FIELD_POINT) {
        if (worksheet->sheet->drag)
            worksheet->sheet->drag(worksheet, handle, to, calculation);
        return;
    }

    EsStyle style = typing_style(worksheet);
    const EsPoint *named =
        given->name ? es_point_set_lookup(es_job_get_points(job), given->name) : NULL;

    if (!named) {
        g_autofree char *text = es_format_coordinates(to.y, to.x, &style);

        es_calculation_set(calculation, handle, text);
    } else if (!named->source) { /* a stored result goes where its calculation puts it */
        double grid = pow(10, style.decimals);
        EsPoint moved = *named;

        moved.at = es_vec(round(to.x * grid) / grid, round(to.y * grid) / grid);
        es_job_put_point(job, &moved);
    }
}

void
es_set_value(const EsWorksheet *self, EsCalculation *calculation, const char *key,
             EsQuantity quantity, double value)
{
    EsStyle style = typing_style(self);
    g_autofree char *text = es_quantity_format(quantity, value, &style);

    es_calculation_set(calculation, key, text);
}
