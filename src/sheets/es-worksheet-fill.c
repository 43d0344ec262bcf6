/* Messages, sections, tables and views: the part of filling a worksheet that only records. */

#include "sheets/es-worksheet-private.h"

#define FORMATTED(text, format)                                                                    \
    G_STMT_START                                                                                   \
    {                                                                                              \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        (text) = g_strdup_vprintf(format, arguments);                                              \
        va_end(arguments);                                                                         \
    }                                                                                              \
    G_STMT_END

void
es_use(EsWorksheet *self, EsItemKind kind, const char *name)
{
    if (!es_worksheet_uses(self, kind, name))
        g_array_append_vals(self->uses, &(EsUse){ kind, g_strdup(name) }, 1);
}

void
es_refuse(EsWorksheet *self, const char *key, const char *format, ...)
{
    const EsField *field = es_sheet_lookup_field(self->sheet, key);

    /* A field that is not asked cannot be marked; the one that stands in for it is. */
    if (field && field->unless && es_given_has(self, field->unless))
        key = field->unless;

    EsGiven *given = es_worksheet_ensure_given(self, key);

    self->refused = TRUE;
    if (!given->refusal)
        FORMATTED(given->refusal, format);
}

void
es_warn(EsWorksheet *self, const char *format, ...)
{
    g_autofree char *warning = NULL;

    FORMATTED(warning, format);
    if (!g_ptr_array_find_with_equal_func(self->warnings, warning, g_str_equal, NULL))
        g_ptr_array_add(self->warnings, g_steal_pointer(&warning));
}

void
es_answer(EsWorksheet *self, const char *format, ...)
{
    g_autofree char *before = self->answer;

    FORMATTED(self->answer, format);
}

static const char *
keep(EsWorksheet *self, char *text)
{
    g_ptr_array_add(self->workings->scratch, text);
    return text;
}

const char *
es_text(EsWorksheet *self, const char *format, ...)
{
    char *text = NULL;

    FORMATTED(text, format);
    return keep(self, text);
}

const char *
es_shown(EsWorksheet *self, EsQuantity quantity, double value)
{
    return keep(self, es_quantity_format(quantity, value, &self->style));
}

const char *
es_shown_with_unit(EsWorksheet *self, EsQuantity quantity, double value)
{
    return keep(self, es_quantity_format_with_unit(quantity, value, &self->style));
}

void
es_section(EsWorksheet *self, const char *prefix, const char *title)
{
    g_free(self->workings->prefix);
    self->workings->prefix = g_strdup(prefix);
    g_ptr_array_add(self->sections, es_section_new(title));
}

static EsSection *
current_section(const EsWorksheet *self)
{
    g_assert(self->sections->len > 0);
    return g_ptr_array_index(self->sections, self->sections->len - 1);
}

static void
add_paragraph(char **text, const char *paragraph)
{
    g_autofree char *before = *text;

    *text = before ? g_strconcat(before, "\n", paragraph, NULL) : g_strdup(paragraph);
}

void
es_note(EsWorksheet *self, const char *format, ...)
{
    g_autofree char *paragraph = NULL;

    FORMATTED(paragraph, format);
    add_paragraph(&current_section(self)->note, paragraph);
    add_paragraph(&current_section(self)->gist, paragraph);
}

void
es_note_method(EsWorksheet *self, const char *format, ...)
{
    g_autofree char *paragraph = NULL;

    FORMATTED(paragraph, format);
    add_paragraph(&current_section(self)->note, paragraph);
}

void
es_drop_steps(EsWorksheet *self)
{
    g_ptr_array_set_size(current_section(self)->steps, 0);
}

void
es_list(EsWorksheet *self, const char *key)
{
    g_ptr_array_add(self->lists, g_strdup(key));
}

void
es_offer_point_as(EsWorksheet *self, const char *key, const char *label, EsVec at)
{
    g_array_append_vals(self->points, &(EsResultPoint){ g_strdup(key), g_strdup(label), at }, 1);
}

void
es_offer_point(EsWorksheet *self, const char *label, EsVec at)
{
    es_offer_point_as(self, self->workings->prefix ? self->workings->prefix : "", label, at);
}

const char *
es_key_among(EsWorksheet *self, const char *key, guint count)
{
    return count > 1 ? es_text(self, "%s/%u", key, count) : key;
}

void
es_offer_points_as_a_set(EsWorksheet *self)
{
    for (guint i = 0; i < self->points->len; i++) {
        EsResultPoint *point = &g_array_index(self->points, EsResultPoint, i);
        g_autofree char *key = point->key;

        point->key = g_strdup(es_key_among(self, key, self->points->len));
    }
}

EsTable *
es_table(EsWorksheet *self, const char *key, const char *title)
{
    EsTable *table = es_table_new(key, title);

    g_ptr_array_add(current_section(self)->tables, table);
    if (key)
        es_list(self, key);
    return table;
}

void
es_column(EsTable *table, const char *key, const char *heading, EsQuantity quantity)
{
    g_array_append_vals(table->columns, &(EsColumn){ g_strdup(key), g_strdup(heading), quantity },
                        1);
}

void
es_cell(EsWorksheet *self, EsTable *table, double value)
{
    guint column = table->cells->len % table->columns->len;
    EsQuantity quantity = g_array_index(table->columns, EsColumn, column).quantity;
    EsCell cell = { isfinite(value) ? value : (double) NAN,
                    es_quantity_format(quantity, value, &self->style) };

    g_array_append_val(table->cells, cell);
}

void
es_cells(EsWorksheet *self, EsTable *table, const double *values)
{
    guint count = table->columns->len - table->cells->len % table->columns->len;

    for (guint i = 0; i < count; i++)
        es_cell(self, table, values[i]);
}

void
es_cell_text(EsTable *table, const char *text, double value)
{
    g_array_append_vals(table->cells, &(EsCell){ value, g_strdup(text ? text : "") }, 1);
}

EsView *
es_view(EsWorksheet *self, const char *title)
{
    EsView *view = es_view_new(ES_VIEW_MAIN, title);

    g_ptr_array_add(self->views, view);
    return view;
}

EsView *
es_inset(EsWorksheet *self, const char *title, EsVec center, double reach)
{
    EsView *inset = es_view_new(ES_VIEW_INSET, title);
    guint before = 0;

    for (guint i = 0; i < self->views->len; i++)
        before += ((const EsView *) g_ptr_array_index(self->views, i))->kind == ES_VIEW_INSET;
    inset->tag =
        before < 26 ? g_strdup_printf("%c", 'A' + before) : g_strdup_printf("%u", before + 1);
    inset->extent = es_box_grow((EsBox){ center, center }, reach);
    g_ptr_array_add(self->views, inset);
    return inset;
}
