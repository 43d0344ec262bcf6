#include "sheets/es-worksheet-private.h"

void
es_given_free(EsGiven *self)
{
    g_free(self->key);
    g_free(self->text);
    g_free(self->refusal);
    g_free(self);
}

void
es_step_free(EsStep *self)
{
    g_free(self->key);
    g_free(self->symbol);
    g_free(self->name);
    g_free(self->formula);
    g_free(self->numbers);
    g_free(self->text);
    g_free(self);
}

static GArray *
new_array(guint element_size, GDestroyNotify clear)
{
    GArray *array = g_array_new(FALSE, FALSE, element_size);

    g_array_set_clear_func(array, clear);
    return array;
}

static void
column_clear(gpointer data)
{
    EsColumn *self = data;

    g_free(self->key);
    g_free(self->heading);
}

static void
cell_clear(gpointer data)
{
    g_free(((EsCell *) data)->text);
}

EsTable *
es_table_new(const char *key, const char *title)
{
    EsTable *self = g_new0(EsTable, 1);

    self->key = g_strdup(key);
    self->title = g_strdup(title);
    self->columns = new_array(sizeof(EsColumn), column_clear);
    self->cells = new_array(sizeof(EsCell), cell_clear);
    return self;
}

void
es_table_free(EsTable *self)
{
    g_free(self->key);
    g_free(self->title);
    g_array_unref(self->columns);
    g_array_unref(self->cells);
    g_free(self);
}

guint
es_table_count_rows(const EsTable *self)
{
    return self->columns->len ? self->cells->len / self->columns->len : 0;
}

const EsCell *
es_table_get_cell(const EsTable *self, guint row, guint column)
{
    return &g_array_index(self->cells, EsCell, row * self->columns->len + column);
}

EsSection *
es_section_new(const char *title)
{
    EsSection *self = g_new0(EsSection, 1);

    self->title = g_strdup(title);
    self->steps = g_ptr_array_new_with_free_func((GDestroyNotify) es_step_free);
    self->tables = g_ptr_array_new_with_free_func((GDestroyNotify) es_table_free);
    return self;
}

static void
section_free(gpointer data)
{
    EsSection *self = data;

    g_free(self->title);
    g_free(self->note);
    g_free(self->gist);
    g_ptr_array_unref(self->steps);
    g_ptr_array_unref(self->tables);
    g_free(self);
}

static void
check_free(gpointer data)
{
    EsCheck *self = data;

    g_free(self->name);
    es_step_free(self->route);
    g_free(self->expected);
    g_free(self->misclosure_text);
    g_free(self->tolerance_text);
    g_free(self);
}

static void
use_clear(gpointer data)
{
    g_free(((EsUse *) data)->name);
}

static void
result_point_clear(gpointer data)
{
    EsResultPoint *self = data;

    g_free(self->key);
    g_free(self->label);
}

EsWorksheet *
es_worksheet_new(const EsSheet *sheet, const EsCalculation *calculation, const EsJob *job,
                 const EsStyle *style)
{
    EsWorksheet *self = g_atomic_rc_box_new0(EsWorksheet);

    self->sheet = sheet;
    self->calculation = es_calculation_copy(calculation);
    self->job = es_job_ref(job);
    self->style = *style;
    self->style.unit = es_job_get_unit(job);

    self->givens = g_ptr_array_new_with_free_func((GDestroyNotify) es_given_free);
    self->uses = new_array(sizeof(EsUse), use_clear);
    self->sections = g_ptr_array_new_with_free_func(section_free);
    self->checks = g_ptr_array_new_with_free_func(check_free);
    self->warnings = g_ptr_array_new_with_free_func(g_free);
    self->views = g_ptr_array_new_with_free_func((GDestroyNotify) es_view_free);
    self->points = new_array(sizeof(EsResultPoint), result_point_clear);
    self->lists = g_ptr_array_new_with_free_func(g_free);

    self->workings = g_new0(EsWorkings, 1);
    self->workings->symbols = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    self->workings->scratch = g_ptr_array_new_with_free_func(g_free);
    self->workings->pieces = g_ptr_array_new_with_free_func((GDestroyNotify) es_given_free);
    return self;
}

static void
worksheet_clear(gpointer data)
{
    EsWorksheet *self = data;

    es_calculation_unref(self->calculation);
    es_job_unref(self->job);
    g_ptr_array_unref(self->givens);
    g_array_unref(self->uses);
    g_free(self->answer);
    g_ptr_array_unref(self->sections);
    g_ptr_array_unref(self->checks);
    g_ptr_array_unref(self->warnings);
    g_ptr_array_unref(self->views);
    g_array_unref(self->points);
    g_ptr_array_unref(self->lists);
    g_clear_pointer(&self->comparison, es_table_free);
    g_clear_pointer(&self->records, es_table_free);

    g_hash_table_unref(self->workings->symbols);
    g_ptr_array_unref(self->workings->scratch);
    g_ptr_array_unref(self->workings->pieces);
    g_free(self->workings->prefix);
    g_free(self->workings->unbounded);
    g_free(self->workings);
}

EsWorksheet *
es_worksheet_ref(const EsWorksheet *self)
{
    return g_atomic_rc_box_acquire((EsWorksheet *) self);
}

void
es_worksheet_unref(EsWorksheet *self)
{
    g_atomic_rc_box_release_full(self, worksheet_clear);
}

const EsGiven *
es_worksheet_lookup_given(const EsWorksheet *self, const char *key)
{
    for (guint i = 0; i < self->givens->len; i++) {
        const EsGiven *given = g_ptr_array_index(self->givens, i);

        if (g_str_equal(given->key, key))
            return given;
    }
    return NULL;
}

gboolean
es_worksheet_uses(const EsWorksheet *self, EsItemKind kind, const char *name)
{
    for (guint i = 0; i < self->uses->len; i++) {
        const EsUse *use = &g_array_index(self->uses, EsUse, i);

        if (use->kind == kind && g_str_equal(use->name, name))
            return TRUE;
    }
    return FALSE;
}

const EsGiven *
es_worksheet_find_refused(const EsWorksheet *self)
{
    for (guint i = 0; i < self->givens->len; i++) {
        const EsGiven *given = self->givens->pdata[i];

        if (given->refusal)
            return given;
    }
    return NULL;
}

const EsStep *
es_worksheet_lookup_result(const EsWorksheet *self, const char *key)
{
    for (guint i = 0; i < self->sections->len; i++) {
        const EsSection *section = g_ptr_array_index(self->sections, i);

        for (guint j = 0; j < section->steps->len; j++) {
            const EsStep *step = g_ptr_array_index(section->steps, j);

            if (g_strcmp0(step->key, key) == 0)
                return step;
        }
    }
    return NULL;
}

static void
result_clear(gpointer data)
{
    g_free(((EsResult *) data)->key);
}

static void
list_cells(const EsSection *section, const EsTable *table, GArray *results)
{
    for (guint row = 0; table->key && row < es_table_count_rows(table); row++) {
        for (guint i = 0; i < table->columns->len; i++) {
            const EsColumn *column = &g_array_index(table->columns, EsColumn, i);
            const EsCell *cell = es_table_get_cell(table, row, i);

            if (!column->key || (isnan(cell->value) && column->quantity != ES_QUANTITY_TEXT))
                continue;

            EsResult result = { g_strdup_printf("%s.%u.%s", table->key, row, column->key),
                                column->quantity,
                                cell->value,
                                cell->text,
                                section,
                                NULL };

            g_array_append_val(results, result);
        }
    }
}

GArray *
es_worksheet_list_results(const EsWorksheet *self)
{
    GArray *results = new_array(sizeof(EsResult), result_clear);

    for (guint i = 0; i < self->sections->len; i++) {
        const EsSection *section = g_ptr_array_index(self->sections, i);

        for (guint j = 0; j < section->steps->len; j++) {
            const EsStep *step = g_ptr_array_index(section->steps, j);
            EsResult result = { g_strdup(step->key), step->quantity, step->value,
                                step->text,          section,        step };

            if (result.key)
                g_array_append_val(results, result);
        }
        for (guint j = 0; j < section->tables->len; j++)
            list_cells(section, g_ptr_array_index(section->tables, j), results);
    }
    return results;
}

GPtrArray *
es_worksheet_list_tables(const EsWorksheet *self)
{
    GPtrArray *tables = g_ptr_array_new();

    for (guint i = 0; i < self->sections->len; i++)
        g_ptr_array_extend(tables, ((const EsSection *) self->sections->pdata[i])->tables, NULL,
                           NULL);
    return tables;
}

const char *
es_worksheet_get_title(const EsWorksheet *self)
{
    return self->calculation->name ? self->calculation->name : _(self->sheet->title);
}

const char *
es_worksheet_describe_method(const EsWorksheet *self)
{
    if (!self->sheet->has_methods)
        return NULL;
    if (self->calculation->method == ES_METHOD_ADOT)
        return _("ADOT (the approximations of record plans)");
    return _("Exact (the true spiral)");
}

static void
define_once(GArray *definitions, GHashTable *seen, const char *symbol, const char *meaning)
{
    EsDefinition definition = { symbol, meaning };

    if (symbol && *symbol && g_hash_table_add(seen, (gpointer) symbol))
        g_array_append_val(definitions, definition);
}

GArray *
es_worksheet_list_symbols(const EsWorksheet *self)
{
    GArray *definitions = g_array_new(FALSE, FALSE, sizeof(EsDefinition));
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < self->givens->len; i++) {
        const EsField *field = ((const EsGiven *) g_ptr_array_index(self->givens, i))->field;

        if (field)
            define_once(definitions, seen, es_field_get_symbol(field), _(field->label));
    }
    for (guint i = 0; i < self->sections->len; i++) {
        const EsSection *section = g_ptr_array_index(self->sections, i);

        for (guint j = 0; j < section->steps->len; j++) {
            const EsStep *step = g_ptr_array_index(section->steps, j);

            define_once(definitions, seen, step->symbol, step->name);
        }
    }
    return definitions;
}
