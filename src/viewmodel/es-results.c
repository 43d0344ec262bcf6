#include "viewmodel/es-results.h"

#include "viewmodel/es-table-model.h"

#include <glib/gi18n.h>

/* With more, they are offered only all together. */
#define MOST_POINTS_LISTED 12

struct _EsResults {
    GObject parent_instance;

    EsOpenSheet *sheet;
    GListStore *lines;
    guint limit;
    gboolean show_work;
};

enum {
    PROP_0,
    PROP_SHOW_WORK,
};

G_DEFINE_FINAL_TYPE(EsResults, es_results, G_TYPE_OBJECT)

typedef struct {
    const EsWorksheet *worksheet;
    gboolean show_work;
    GArray *lines; /* of EsLineText */
    GPtrArray *scratch;
} Listing;

static const char *
keep(Listing *listing, char *text)
{
    g_ptr_array_add(listing->scratch, text);
    return text;
}

static void
add(Listing *listing, EsLineText line)
{
    g_array_append_val(listing->lines, line);
}

static const char *
with_unit(Listing *listing, const EsStep *step)
{
    const char *unit = es_quantity_unit(step->quantity, &listing->worksheet->style);

    return *unit ? keep(listing, g_strconcat(step->text, " ", unit, NULL)) : step->text;
}

static GString *
write_working(const EsStep *step)
{
    GString *working = g_string_new(NULL);

    if (step->numbers && step->symbol && *step->symbol)
        g_string_append_printf(working, "%s = ", step->symbol);
    if (step->formula)
        g_string_append(working, step->formula);
    if (step->numbers)
        g_string_append_printf(working, "\n= %s", step->numbers);
    return working;
}

static void
add_step(Listing *listing, const EsStep *step)
{
    if (step->key || listing->show_work)
        add(listing, (EsLineText){ ES_RESULT_STEP, step->key, step->symbol, step->name,
                                   with_unit(listing, step),
                                   keep(listing, g_string_free(write_working(step), FALSE)) });
}

static void
add_table(Listing *listing, const EsTable *table)
{
    guint rows = es_table_count_rows(table);

    add(listing,
        (EsLineText){
            .kind = ES_RESULT_TABLE,
            .key = keep(listing, es_table_identify(listing->worksheet, table)),
            .title = table->title ? table->title : _("Table"),
            .value = keep(listing, g_strdup_printf(ngettext("%u row", "%u rows", rows), rows)),
        });
}

static void
add_section(Listing *listing, const EsSection *section)
{
    guint start = listing->lines->len;
    const char *note = listing->show_work ? section->note : section->gist;
    gboolean is_prose = section->steps->len == 0 && section->tables->len == 0;

    if (note)
        add(listing,
            (EsLineText){ ES_RESULT_NOTE, is_prose ? ES_RESULT_PROSE : NULL, .title = note });
    for (guint i = 0; i < section->steps->len; i++)
        add_step(listing, section->steps->pdata[i]);
    for (guint i = 0; i < section->tables->len; i++)
        add_table(listing, section->tables->pdata[i]);
    if (listing->lines->len > start && section->title && *section->title)
        g_array_insert_vals(listing->lines, start,
                            &(EsLineText){ ES_RESULT_HEADING, .title = section->title }, 1);
}

static void
add_points(Listing *listing, GHashTable *stored)
{
    const GArray *points = listing->worksheet->points;
    guint left = 0;

    if (points->len > 0)
        add(listing, (EsLineText){ ES_RESULT_HEADING, .title = _("Points for the job") });
    for (guint i = 0; i < points->len; i++) {
        const EsResultPoint *point = &g_array_index(points, EsResultPoint, i);
        const char *name = g_hash_table_lookup(stored, point->key);

        left += name == NULL;
        if (points->len <= MOST_POINTS_LISTED)
            add(listing,
                (EsLineText){ ES_RESULT_POINT, point->key, .title = point->label, .value = name });
    }
    if (left > 1 || (left == 1 && points->len > MOST_POINTS_LISTED))
        add(listing,
            (EsLineText){ ES_RESULT_ALL_POINTS,
                          .title =
                              keep(listing, g_strdup_printf(ngettext("Store %u point",
                                                                     "Store all %u points", left),
                                                            left)) });
    else if (points->len > MOST_POINTS_LISTED)
        add(listing, (EsLineText){ ES_RESULT_NOTE, .title = _("All are stored in the job.") });
}

static void
add_check(Listing *listing, const EsCheck *check)
{
    GString *working = write_working(check->route);

    g_string_append_c(working, '\n');
    g_string_append_printf(working, _("That gives %s against %s. The tolerance is %s."),
                           check->route->text, check->expected, check->tolerance_text);
    add(listing, (EsLineText){ check->passed ? ES_RESULT_CHECK : ES_RESULT_FAILED_CHECK,
                               .title = check->name, .value = check->misclosure_text,
                               .detail = keep(listing, g_string_free(working, FALSE)) });
}

static void
add_worksheet(Listing *listing, GHashTable *stored)
{
    const EsWorksheet *worksheet = listing->worksheet;

    for (guint i = 0; i < worksheet->warnings->len; i++)
        add(listing, (EsLineText){ ES_RESULT_WARNING, .title = worksheet->warnings->pdata[i] });
    if (worksheet->records)
        add_table(listing, worksheet->records);
    for (guint i = 0; i < worksheet->sections->len; i++)
        add_section(listing, worksheet->sections->pdata[i]);
    add_points(listing, stored);
    if (worksheet->checks->len > 0)
        add(listing, (EsLineText){ ES_RESULT_HEADING, .title = _("Checks by a second route") });
    for (guint i = 0; i < worksheet->checks->len; i++)
        add_check(listing, worksheet->checks->pdata[i]);
}

static void
update(EsResults *self)
{
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(EsLineText));
    g_autoptr(GPtrArray) scratch = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) stored = es_open_sheet_list_stored(self->sheet);
    Listing listing = { es_open_sheet_get_solved(self->sheet), self->show_work, lines, scratch };

    if (listing.worksheet)
        add_worksheet(&listing, stored);
    else
        add(&listing, (EsLineText){ ES_RESULT_NOTE,
                                    .title = _("Mend the marked fields to see the results.") });
    if (lines->len > self->limit) {
        g_array_set_size(lines, self->limit);
        add(&listing, (EsLineText){ ES_RESULT_MORE, .title = _("Show the rest") });
    }
    es_lines_update(self->lines, lines);
}

static void
es_results_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, ES_RESULTS(object)->show_work);
}

static void
es_results_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    EsResults *self = ES_RESULTS(object);

    if (self->show_work == g_value_get_boolean(value))
        return;
    self->show_work = g_value_get_boolean(value);
    update(self);
    g_object_notify_by_pspec(object, spec);
}

static void
es_results_finalize(GObject *object)
{
    g_object_unref(ES_RESULTS(object)->sheet);
    g_object_unref(ES_RESULTS(object)->lines);
    G_OBJECT_CLASS(es_results_parent_class)->finalize(object);
}

static void
es_results_class_init(EsResultsClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);

    object_class->get_property = es_results_get_property;
    object_class->set_property = es_results_set_property;
    object_class->finalize = es_results_finalize;
    g_object_class_install_property(
        object_class, PROP_SHOW_WORK,
        g_param_spec_boolean("show-work", NULL, NULL, FALSE,
                             G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS));
}

static void
es_results_init(EsResults *self)
{
    self->lines = g_list_store_new(ES_TYPE_LINE);
}

EsResults *
es_results_new(EsOpenSheet *sheet, guint limit)
{
    EsResults *self = g_object_new(ES_TYPE_RESULTS, NULL);

    self->sheet = g_object_ref(sheet);
    g_signal_connect_object(sheet, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    es_results_set_limit(self, limit);
    return self;
}

void
es_results_set_limit(EsResults *self, guint limit)
{
    if (self->limit == limit)
        return;
    self->limit = limit;
    update(self);
}

gboolean
es_results_get_show_work(EsResults *self)
{
    return self->show_work;
}

GListModel *
es_results_get_lines(EsResults *self)
{
    return G_LIST_MODEL(self->lines);
}

char *
es_results_copy_line(EsResults *self, const EsLineText *line)
{
    const EsWorksheet *worksheet = es_open_sheet_get_solved(self->sheet);
    const EsStep *step = line->kind == ES_RESULT_STEP && line->key
                             ? es_worksheet_lookup_result(worksheet, line->key)
                             : NULL;

    if (step)
        return g_strdup(step->text);
    return g_strdup(line->detail ? line->value : line->title);
}

char *
es_results_copy_all(EsResults *self)
{
    const EsWorksheet *worksheet = es_open_sheet_get_solved(self->sheet);
    GString *text = g_string_new(NULL);

    for (guint i = 0; worksheet && i < worksheet->sections->len; i++) {
        const EsSection *section = worksheet->sections->pdata[i];

        if (section->title)
            g_string_append_printf(text, "%s\n", section->title);
        if (section->note)
            g_string_append_printf(text, "%s\n", section->note);
        for (guint j = 0; j < section->steps->len; j++) {
            const EsStep *step = section->steps->pdata[j];

            g_string_append_printf(text, "%s\t%s\t%s\t%s\n", step->symbol ? step->symbol : "",
                                   step->name, step->text,
                                   es_quantity_unit(step->quantity, &worksheet->style));
        }
        for (guint j = 0; j < section->tables->len; j++)
            es_table_append_text(section->tables->pdata[j], text);
    }
    return g_string_free(text, FALSE);
}
