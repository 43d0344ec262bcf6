#include "viewmodel/es-table-model.h"

#include "viewmodel/es-signal.h"

#define RECORDS "records"

struct _EsTableModel {
    GObject parent_instance;

    EsOpenSheet *sheet;
    char *id;
    EsWorksheet *worksheet; /* which owns `table` */
    const EsTable *table;
    GPtrArray *places; /* a GObject for each row that has been asked for, or NULL */
};

static guint changed_signal;

static void list_model_init(GListModelInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(EsTableModel, es_table_model, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init))

static GType
get_item_type(GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint
get_n_items(GListModel *model)
{
    return ES_TABLE_MODEL(model)->places->len;
}

static gpointer
get_item(GListModel *model, guint position)
{
    GPtrArray *places = ES_TABLE_MODEL(model)->places;

    if (position >= places->len)
        return NULL;
    if (!places->pdata[position])
        places->pdata[position] = g_object_new(G_TYPE_OBJECT, NULL);
    return g_object_ref(places->pdata[position]);
}

static void
list_model_init(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

char *
es_table_identify(const EsWorksheet *worksheet, const EsTable *table)
{
    g_autoptr(GPtrArray) tables = es_worksheet_list_tables(worksheet);
    guint index;

    if (!g_ptr_array_find(tables, table, &index))
        return g_strdup(table == worksheet->records ? RECORDS : ES_TABLE_COMPARISON);
    return g_strdup_printf("%u", index);
}

const char *
es_table_get_title(const EsWorksheet *worksheet, const EsTable *table)
{
    if (table->title && *table->title)
        return table->title;
    for (guint i = 0; i < worksheet->sections->len; i++) {
        const EsSection *section = worksheet->sections->pdata[i];

        if (section->title && g_ptr_array_find(section->tables, table, NULL))
            return section->title;
    }
    return es_worksheet_get_title(worksheet);
}

static const EsTable *
find_table(const EsWorksheet *worksheet, const char *id)
{
    g_autoptr(GPtrArray) tables = es_worksheet_list_tables(worksheet);
    guint64 index = g_ascii_strtoull(id, NULL, 10);

    if (g_str_equal(id, RECORDS))
        return worksheet->records;
    if (g_str_equal(id, ES_TABLE_COMPARISON))
        return worksheet->comparison;
    return index < tables->len ? tables->pdata[index] : NULL;
}

static void
update(EsTableModel *self)
{
    const EsWorksheet *solved = es_open_sheet_get_solved(self->sheet);
    g_autoptr(EsWorksheet) old = self->worksheet;
    guint before = self->places->len;
    guint rows;

    self->worksheet = solved && self->id ? es_worksheet_ref(solved) : NULL;
    self->table = self->worksheet ? find_table(solved, self->id) : NULL;
    rows = self->table ? es_table_count_rows(self->table) : 0;
    g_ptr_array_set_size(self->places, (int) rows);
    if (rows != before)
        g_list_model_items_changed(G_LIST_MODEL(self), MIN(rows, before),
                                   before - MIN(rows, before), rows - MIN(rows, before));
    g_signal_emit(self, changed_signal, 0);
}

/* The table that holds most of the results, if one does. */
static const EsTable *
find_main_table(const EsWorksheet *worksheet)
{
    g_autoptr(GPtrArray) tables = es_worksheet_list_tables(worksheet);
    g_autoptr(GArray) results = es_worksheet_list_results(worksheet);
    guint steps = 0;

    for (guint i = 0; i < results->len; i++)
        steps += g_array_index(results, EsResult, i).step != NULL;
    for (guint i = 0; i < tables->len; i++) {
        const EsTable *table = tables->pdata[i];

        if (table->key && table->cells->len > 3 * steps)
            return table;
    }
    return NULL;
}

static void
switched_cb(EsTableModel *self)
{
    const EsWorksheet *solved = es_open_sheet_get_solved(self->sheet);
    const EsTable *table = solved ? find_main_table(solved) : NULL;

    g_free(self->id);
    self->id = table ? es_table_identify(solved, table) : NULL;
}

static void
es_table_model_finalize(GObject *object)
{
    EsTableModel *self = ES_TABLE_MODEL(object);

    g_object_unref(self->sheet);
    g_clear_pointer(&self->worksheet, es_worksheet_unref);
    g_ptr_array_unref(self->places);
    g_free(self->id);
    G_OBJECT_CLASS(es_table_model_parent_class)->finalize(object);
}

static void
es_table_model_class_init(EsTableModelClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_table_model_finalize;
    changed_signal = es_signal_new("changed", klass);
}

static void
free_place_cb(gpointer place)
{
    if (place)
        g_object_unref(place);
}

static void
es_table_model_init(EsTableModel *self)
{
    self->places = g_ptr_array_new_with_free_func(free_place_cb);
}

EsTableModel *
es_table_model_new(EsOpenSheet *sheet)
{
    EsTableModel *self = g_object_new(ES_TYPE_TABLE_MODEL, NULL);

    self->sheet = g_object_ref(sheet);
    g_signal_connect_object(sheet, "switched", G_CALLBACK(switched_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(sheet, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    switched_cb(self);
    update(self);
    return self;
}

void
es_table_model_show(EsTableModel *self, const char *id)
{
    g_autofree char *old = self->id;

    self->id = g_strdup(id);
    update(self);
}

gboolean
es_table_model_is_showing(EsTableModel *self, const char *id)
{
    return self->table && g_strcmp0(self->id, id) == 0;
}

const EsWorksheet *
es_table_model_get_worksheet(EsTableModel *self)
{
    return self->worksheet;
}

const EsTable *
es_table_model_get_table(EsTableModel *self)
{
    return self->table;
}

const char *
es_table_model_get_text(EsTableModel *self, guint row, guint column)
{
    const char *text = row < self->places->len && column < self->table->columns->len
                           ? es_table_get_cell(self->table, row, column)->text
                           : NULL;

    return text ? text : "";
}

guint
es_table_model_measure(EsTableModel *self, guint column)
{
    glong widest = 0;

    for (guint row = 0; row < self->places->len; row++)
        widest = MAX(widest, g_utf8_strlen(es_table_model_get_text(self, row, column), -1));
    return (guint) widest;
}

char *
es_table_model_get_key(EsTableModel *self, guint row, guint column)
{
    const EsColumn *heading;

    if (!*es_table_model_get_text(self, row, column) || !self->table->key)
        return NULL;
    heading = &g_array_index(self->table->columns, EsColumn, column);
    if (!heading->key || heading->quantity == ES_QUANTITY_TEXT)
        return NULL;
    return g_strdup_printf("%s.%u.%s", self->table->key, row, heading->key);
}

static void
append_cell(GString *text, const char *cell, gboolean is_number, gboolean last)
{
    g_autofree char *flat = g_strdelimit(g_strdup(cell ? cell : ""), "\t\r\n", ' ');

    /* A spreadsheet would run such text as a formula. */
    if (!is_number && *flat && strchr("=+-@", *flat))
        g_string_append_c(text, '\'');
    g_string_append(text, flat);
    g_string_append_c(text, last ? '\n' : '\t');
}

void
es_table_append_row(const EsTable *table, guint row, GString *text)
{
    for (guint i = 0; i < table->columns->len; i++) {
        const EsCell *cell = es_table_get_cell(table, row, i);

        append_cell(text, cell->text, !isnan(cell->value), i + 1 == table->columns->len);
    }
}

void
es_table_append_text(const EsTable *table, GString *text)
{
    for (guint i = 0; i < table->columns->len; i++)
        append_cell(text, g_array_index(table->columns, EsColumn, i).heading, FALSE,
                    i + 1 == table->columns->len);
    for (guint row = 0; row < es_table_count_rows(table); row++)
        es_table_append_row(table, row, text);
}
