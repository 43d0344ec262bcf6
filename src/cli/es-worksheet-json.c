#include "cli/es-worksheet-json.h"

#include "cli/es-reply.h"

#include <stdlib.h>

static gboolean
is_index(const char *part)
{
    return g_ascii_isdigit(*part);
}

static JsonNode *
new_container(gboolean list)
{
    JsonNode *node = json_node_new(list ? JSON_NODE_ARRAY : JSON_NODE_OBJECT);

    if (list)
        json_node_take_array(node, json_array_new());
    else
        json_node_take_object(node, json_object_new());
    return node;
}

/* The child `part` of `parent`. If there is none it becomes `fresh`, which is taken either way. */
static JsonNode *
ensure_child(JsonNode *parent, const char *part, JsonNode *fresh)
{
    g_autoptr(JsonNode) unused = fresh;

    if (JSON_NODE_HOLDS_ARRAY(parent)) {
        JsonArray *list = json_node_get_array(parent);
        guint index = (guint) strtoul(part, NULL, 10);

        while (json_array_get_length(list) < index)
            json_array_add_element(list, new_container(FALSE));
        if (json_array_get_length(list) == index)
            json_array_add_element(list, g_steal_pointer(&unused));
        return json_array_get_element(list, index);
    }

    JsonObject *object = json_node_get_object(parent);

    if (!json_object_has_member(object, part))
        json_object_set_member(object, part, g_steal_pointer(&unused));
    return json_object_get_member(object, part);
}

/* Puts `leaf` at a dotted path such as points.0.N. */
static void
put(JsonNode *root, const char *path, JsonNode *leaf)
{
    g_auto(GStrv) parts = g_strsplit(path, ".", -1);

    for (char **part = parts; *part; part++)
        root = ensure_child(root, *part, part[1] ? new_container(is_index(part[1])) : leaf);
}

static JsonNode *
new_value(EsQuantity quantity, double value, const char *text)
{
    JsonNode *node = json_node_alloc();

    if (isnan(value))
        return json_node_init_string(node, text);
    if (quantity == ES_QUANTITY_COUNT)
        return json_node_init_int(node, (gint64) value);
    return json_node_init_double(node, value + 0.0);
}

static JsonNode *
new_results(const EsWorksheet *worksheet)
{
    JsonNode *root = new_container(FALSE);
    g_autoptr(GArray) results = es_worksheet_list_results(worksheet);

    for (guint i = 0; i < results->len; i++) {
        const EsResult *result = &g_array_index(results, EsResult, i);

        put(root, result->key, new_value(result->quantity, result->value, result->text));
    }
    for (guint i = 0; i < worksheet->lists->len; i++)
        put(root, g_ptr_array_index(worksheet->lists, i), new_container(TRUE));
    return root;
}

static JsonObject *
new_step(const EsStep *step)
{
    JsonObject *object = json_object_new();

    es_reply_set_text(object, "key", step->key);
    es_reply_set_text(object, "symbol", step->symbol);
    es_reply_set_text(object, "name", step->name);
    es_reply_set_text(object, "formula", step->formula);
    es_reply_set_text(object, "numbers", step->numbers);
    es_reply_set_text(object, "text", step->text);
    json_object_set_member(object, "value", new_value(step->quantity, step->value, step->text));
    return object;
}

/* Each row is an object by the columns' keys, or else a list. */
static JsonArray *
new_rows(const EsTable *table, gboolean by_key)
{
    JsonArray *rows = json_array_new();

    for (guint row = 0; table && row < es_table_count_rows(table); row++) {
        JsonNode *cells = new_container(!by_key);

        for (guint i = 0; i < table->columns->len; i++) {
            const EsColumn *column = &g_array_index(table->columns, EsColumn, i);
            const EsCell *cell = es_table_get_cell(table, row, i);
            JsonNode *value = new_value(column->quantity, cell->value, cell->text);

            if (by_key)
                json_object_set_member(json_node_get_object(cells), column->key, value);
            else
                json_array_add_element(json_node_get_array(cells), value);
        }
        json_array_add_element(rows, cells);
    }
    return rows;
}

static JsonObject *
new_table(const EsTable *table)
{
    JsonObject *object = json_object_new();
    JsonArray *headings = json_array_new();

    for (guint i = 0; i < table->columns->len; i++)
        json_array_add_string_element(headings, g_array_index(table->columns, EsColumn, i).heading);
    es_reply_set_text(object, "title", table->title);
    json_object_set_array_member(object, "columns", headings);
    json_object_set_array_member(object, "rows", new_rows(table, FALSE));
    return object;
}

static JsonObject *
new_section(const EsSection *section)
{
    JsonObject *object = json_object_new();
    JsonArray *steps = json_array_new();
    JsonArray *tables = json_array_new();

    for (guint i = 0; i < section->steps->len; i++)
        json_array_add_object_element(steps, new_step(g_ptr_array_index(section->steps, i)));
    for (guint i = 0; i < section->tables->len; i++)
        json_array_add_object_element(tables, new_table(g_ptr_array_index(section->tables, i)));
    es_reply_set_text(object, "title", section->title);
    es_reply_set_text(object, "note", section->note);
    json_object_set_array_member(object, "steps", steps);
    json_object_set_array_member(object, "tables", tables);
    return object;
}

static JsonObject *
new_check(const EsCheck *check)
{
    JsonObject *object = json_object_new();

    es_reply_set_text(object, "name", check->name);
    json_object_set_boolean_member(object, "passed", check->passed);
    json_object_set_double_member(object, "misclosure", check->misclosure);
    json_object_set_object_member(object, "route", new_step(check->route));
    return object;
}

JsonNode *
es_worksheet_to_json(const EsWorksheet *worksheet)
{
    JsonNode *root = new_container(FALSE);
    JsonObject *object = json_node_get_object(root);
    JsonArray *checks = json_array_new();
    JsonArray *sections = json_array_new();

    for (guint i = 0; i < worksheet->checks->len; i++)
        json_array_add_object_element(checks, new_check(g_ptr_array_index(worksheet->checks, i)));
    for (guint i = 0; i < worksheet->sections->len; i++)
        json_array_add_object_element(sections,
                                      new_section(g_ptr_array_index(worksheet->sections, i)));

    es_reply_set_text(object, "sheet", worksheet->sheet->id);
    es_reply_set_text(object, "method", es_method_id(worksheet->calculation->method));
    es_reply_set_text(object, "unit", es_unit_id(worksheet->style.unit));
    es_reply_set_text(object, "answer", worksheet->answer);
    json_object_set_member(object, "results", new_results(worksheet));
    json_object_set_array_member(object, "checks", checks);
    es_reply_add_texts(object, "warnings", worksheet->warnings);
    json_object_set_array_member(object, "comparison", new_rows(worksheet->comparison, TRUE));
    json_object_set_array_member(object, "records", new_rows(worksheet->records, TRUE));
    json_object_set_array_member(object, "working", sections);
    return root;
}
