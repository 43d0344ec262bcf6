#include "viewmodel/es-open-sheet.h"

#include "viewmodel/es-form.h"
#include "viewmodel/es-retyping.h"
#include "viewmodel/es-signal.h"

#include <glib/gi18n.h>

struct _EsOpenSheet {
    GObject parent_instance;

    EsDocument *document;
    const EsSheet *sheet;
    char *name;
    guint index;            /* in the job, by which a renamed calculation is known again */
    char *lost_name;        /* what it was called before undo or deletion took it from the job */
    EsCalculation *decided; /* of an example */

    EsWorksheet *worksheet;
    EsWorksheet *solved;
    char *rejected_key;
    char *rejection;
    gboolean hidden;
    gboolean behind; /* the job has changed since it was solved */
};

enum {
    SWITCHED,
    CHANGED,
    N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(EsOpenSheet, es_open_sheet, G_TYPE_OBJECT)

static void
set_string(char **place, const char *text)
{
    g_autofree char *old = *place;

    *place = g_strdup(text);
}

static EsWorksheet *
solve_example(EsOpenSheet *self)
{
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(self->document));
    const GArray *decided = self->decided ? self->decided->entries : NULL;
    EsEntry first = decided && decided->len ? g_array_index(decided, EsEntry, 0) : (EsEntry){ 0 };
    g_autoptr(EsCalculation) example =
        es_sheet_new_example_with(self->sheet, job, first.key, first.text);

    for (guint i = 1; decided && i < decided->len; i++)
        es_calculation_set(example, g_array_index(decided, EsEntry, i).key,
                           g_array_index(decided, EsEntry, i).text);
    return es_links_solve_draft(es_document_get_links(self->document), job, example);
}

static void
solve(EsOpenSheet *self)
{
    g_autoptr(EsWorksheet) old = self->worksheet;
    const EsJob *job = es_document_get_job(self->document);

    self->worksheet = self->name
                          ? es_links_solve(es_document_get_links(self->document), job, self->name)
                          : solve_example(self);
    if (!self->worksheet->refused) {
        g_clear_pointer(&self->solved, es_worksheet_unref);
        self->solved = es_worksheet_ref(self->worksheet);
    }
    for (guint i = 0; self->name && i < es_job_count(job, ES_ITEM_CALCULATION); i++)
        if (g_str_equal(es_job_get_calculation(job, i)->name, self->name))
            self->index = i;
    set_string(&self->rejected_key, NULL);
    self->behind = FALSE;
}

static void
switch_to(EsOpenSheet *self, const EsSheet *sheet, const char *name, const EsCalculation *decided)
{
    g_autoptr(EsCalculation) old = self->decided;

    self->sheet = sheet;
    self->decided = decided ? es_calculation_copy(decided) : NULL;
    set_string(&self->name, name);
    set_string(&self->lost_name, NULL);
    g_clear_pointer(&self->solved, es_worksheet_unref);
    es_document_end_gesture(self->document);
    solve(self);
    g_signal_emit(self, signals[SWITCHED], 0);
    g_signal_emit(self, signals[CHANGED], 0);
}

static gboolean
has_calculation(EsOpenSheet *self, const char *name)
{
    const EsCalculation *found =
        name ? es_job_lookup_calculation(es_document_get_job(self->document), name) : NULL;

    return found && g_str_equal(found->sheet, self->sheet->id);
}

/* The name of what stands in the calculation's place, if that is new to the job. */
static const char *
find_new_name(EsOpenSheet *self)
{
    const EsJob *job = es_document_get_job(self->document);
    const char *name = self->index < es_job_count(job, ES_ITEM_CALCULATION)
                           ? es_job_get_calculation(job, self->index)->name
                           : NULL;

    return has_calculation(self, name) &&
                   !es_job_has(self->worksheet->job, ES_ITEM_CALCULATION, name)
               ? name
               : NULL;
}

static gboolean
has_same_calculations(const EsJob *job, const EsJob *other)
{
    guint count = es_job_count(job, ES_ITEM_CALCULATION);
    gboolean same = count == es_job_count(other, ES_ITEM_CALCULATION);

    for (guint i = 0; same && i < count; i++)
        same = es_job_get_calculation(job, i) == es_job_get_calculation(other, i);
    return same;
}

static void
catch_up(EsOpenSheet *self)
{
    if (!self->behind)
        return;
    solve(self);
    g_signal_emit(self, signals[CHANGED], 0);
}

static void
document_changed_cb(EsOpenSheet *self)
{
    self->behind = TRUE;
    /* A renaming can be told only at the step that makes it. */
    if (self->hidden &&
        has_same_calculations(es_document_get_job(self->document), self->worksheet->job))
        return;
    if (self->name && !has_calculation(self, self->name)) {
        const char *renamed = find_new_name(self);

        set_string(&self->lost_name, renamed ? NULL : self->name);
        set_string(&self->name, renamed);
    } else if (!self->name && has_calculation(self, self->lost_name)) {
        self->name = g_steal_pointer(&self->lost_name);
    }
    catch_up(self);
}

static void
document_replaced_cb(EsOpenSheet *self)
{
    switch_to(self, es_sheet_list()[0], NULL, NULL);
}

static void
es_open_sheet_finalize(GObject *object)
{
    EsOpenSheet *self = ES_OPEN_SHEET(object);

    g_object_unref(self->document);
    g_clear_pointer(&self->decided, es_calculation_unref);
    g_clear_pointer(&self->worksheet, es_worksheet_unref);
    g_clear_pointer(&self->solved, es_worksheet_unref);
    g_free(self->name);
    g_free(self->lost_name);
    g_free(self->rejected_key);
    g_free(self->rejection);
    G_OBJECT_CLASS(es_open_sheet_parent_class)->finalize(object);
}

static void
es_open_sheet_class_init(EsOpenSheetClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_open_sheet_finalize;
    signals[SWITCHED] = es_signal_new("switched", klass);
    signals[CHANGED] = es_signal_new("changed", klass);
}

static void
es_open_sheet_init(EsOpenSheet *self)
{
}

EsOpenSheet *
es_open_sheet_new(EsDocument *document)
{
    EsOpenSheet *self = g_object_new(ES_TYPE_OPEN_SHEET, NULL);

    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(document_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "replaced", G_CALLBACK(document_replaced_cb), self,
                            G_CONNECT_SWAPPED);
    document_replaced_cb(self);
    return self;
}

void
es_open_sheet_show_example(EsOpenSheet *self, const EsSheet *sheet, const EsCalculation *decided)
{
    switch_to(self, sheet, NULL, decided);
}

gboolean
es_open_sheet_show_calculation(EsOpenSheet *self, const char *name)
{
    const EsCalculation *calculation =
        es_job_lookup_calculation(es_document_get_job(self->document), name);
    const EsSheet *sheet = calculation ? es_sheet_lookup(calculation->sheet) : NULL;

    if (sheet && g_strcmp0(name, self->name) != 0)
        switch_to(self, sheet, name, NULL);
    return sheet != NULL;
}

static gboolean
agrees_with(const EsCalculation *calculation, const EsCalculation *decided)
{
    for (guint i = 0; i < decided->entries->len; i++) {
        const EsEntry *entry = &g_array_index(decided->entries, EsEntry, i);

        if (g_strcmp0(es_calculation_get(calculation, entry->key), entry->text) != 0)
            return FALSE;
    }
    return g_str_equal(calculation->sheet, decided->sheet);
}

gboolean
es_open_sheet_show_kept(EsOpenSheet *self, const EsCalculation *decided)
{
    const EsJob *job = es_document_get_job(self->document);
    const EsSheet *sheet = es_sheet_lookup(decided->sheet);

    if (!sheet)
        return FALSE;
    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++)
        if (agrees_with(es_job_get_calculation(job, i), decided))
            return es_open_sheet_show_calculation(self, es_job_get_calculation(job, i)->name);
    es_open_sheet_show_example(self, sheet, decided);
    es_open_sheet_keep(self);
    return TRUE;
}

void
es_open_sheet_set_hidden(EsOpenSheet *self, gboolean hidden)
{
    self->hidden = hidden;
    if (!hidden)
        catch_up(self);
}

EsDocument *
es_open_sheet_get_document(EsOpenSheet *self)
{
    return self->document;
}

const char *
es_open_sheet_get_name(EsOpenSheet *self)
{
    return self->name;
}

const EsWorksheet *
es_open_sheet_get_worksheet(EsOpenSheet *self)
{
    return self->worksheet;
}

const EsWorksheet *
es_open_sheet_get_solved(EsOpenSheet *self)
{
    return self->solved;
}

const EsWorksheet *
es_open_sheet_get_figure(EsOpenSheet *self)
{
    return self->worksheet->views->len > 0 ? self->worksheet : self->solved;
}

const char *
es_open_sheet_get_rejection(EsOpenSheet *self, const char *key)
{
    return g_strcmp0(key, self->rejected_key) == 0 ? self->rejection : NULL;
}

gboolean
es_open_sheet_is_stale(EsOpenSheet *self)
{
    return self->worksheet->refused || self->rejected_key;
}

char *
es_open_sheet_summarize(EsOpenSheet *self)
{
    const EsWorksheet *worksheet = self->worksheet;
    const EsGiven *given = es_worksheet_find_refused(worksheet);

    if (self->rejected_key)
        return g_strdup(self->rejection);
    if (given)
        /* Translators: a field's name, and what is wrong with it. */
        return g_strdup_printf(_("%s: %s"), given->field ? _(given->field->label) : given->key,
                               given->refusal);
    return g_strdup(worksheet->answer ? worksheet->answer : _(self->sheet->summary));
}

/* One change to the calculation, and to the job that holds it. */
typedef struct {
    EsJob *job;
    EsCalculation *calculation;
} Edit;

static void
edit_clear(Edit *edit)
{
    es_job_unref(edit->job);
    es_calculation_unref(edit->calculation);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Edit, edit_clear)

static void
name_freely(Edit *edit, const char *wanted)
{
    g_autofree char *name = es_job_free_name(edit->job, ES_ITEM_CALCULATION, wanted);

    es_calculation_set_name(edit->calculation, name);
}

/* It may solve the sheet again, so borrow from the worksheet only afterwards. */
static Edit
begin_edit(EsOpenSheet *self)
{
    catch_up(self);

    /* An example's job has whatever the example needed. */
    Edit edit = {
        es_job_copy(self->name ? es_document_get_job(self->document) : self->worksheet->job),
        es_retype(self->worksheet, es_document_get_typing(self->document)),
    };

    if (!self->name)
        name_freely(&edit, _(self->sheet->title));
    return edit;
}

static gboolean
commit_job(EsOpenSheet *self, Edit *edit, const char *label, const char *key, GError **error)
{
    g_autofree char *old_name = g_steal_pointer(&self->name);
    g_autofree char *gesture = key ? g_strconcat("sheet ", key, NULL) : NULL;

    self->name = g_strdup(edit->calculation->name);
    if (es_document_commit(self->document, edit->job, label, gesture, error))
        return TRUE;
    set_string(&self->name, old_name);
    return FALSE;
}

/* `key` names the gesture, and the field to blame; it may be NULL. */
static void
commit(EsOpenSheet *self, Edit *edit, const char *label, const char *key)
{
    g_autoptr(GError) error = NULL;

    es_job_put_calculation(edit->job, edit->calculation);
    if (commit_job(self, edit, label, key, &error))
        return;
    set_string(&self->rejected_key, key ? key : "");
    set_string(&self->rejection, error->message);
    g_signal_emit(self, signals[CHANGED], 0);
}

void
es_open_sheet_set_text(EsOpenSheet *self, const char *key, const char *text)
{
    const EsField *field = es_sheet_lookup_field(self->sheet, key);
    g_autofree char *label = field ? g_strdup_printf(_("Change “%s”"), _(field->label))
                                   : g_strdup(_("Change a Record Figure"));
    g_auto(Edit) edit = begin_edit(self);

    es_calculation_set(edit.calculation, key, field || *text ? text : NULL);
    commit(self, &edit, label, key);
}

void
es_open_sheet_pick(EsOpenSheet *self, const EsField *field, const char *text)
{
    if (!self->name && *text && field->kind != ES_FIELD_OFFSET) {
        g_clear_pointer(&self->decided, es_calculation_unref);
        self->decided = es_calculation_new(self->sheet->id);
        es_calculation_set(self->decided, field->key, text);
        solve(self);
    }
    es_document_end_gesture(self->document);
    es_open_sheet_set_text(self, field->key, text);
    es_document_end_gesture(self->document);
}

void
es_open_sheet_choose_alternative(EsOpenSheet *self, const EsField *field)
{
    g_autofree char *label = g_strdup_printf(_("Give “%s”"), _(field->label));
    g_auto(Edit) edit = begin_edit(self);

    if (es_sheet_asks(self->sheet, field, edit.calculation))
        return;
    es_retype_alternative(self->worksheet, field, edit.calculation);
    commit(self, &edit, label, NULL);
}

void
es_open_sheet_set_method(EsOpenSheet *self, EsMethod method)
{
    g_auto(Edit) edit = begin_edit(self);

    if (edit.calculation->method == method)
        return;
    edit.calculation->method = method;
    commit(self, &edit, _("Change the Method"), NULL);
}

void
es_open_sheet_drag(EsOpenSheet *self, const char *handle, EsVec to)
{
    g_auto(Edit) edit = begin_edit(self);
    /* A drag that has gone where nothing can be solved must be able to come back. */
    const EsWorksheet *figure = es_open_sheet_get_figure(self);

    if (!figure)
        return;
    es_sheet_drag(figure, handle, to, edit.calculation, edit.job);
    commit(self, &edit, _("Drag a Point"), handle);
}

void
es_open_sheet_clear_records(EsOpenSheet *self)
{
    g_auto(Edit) edit = begin_edit(self);
    const GArray *entries = self->worksheet->calculation->entries;

    for (guint i = 0; i < entries->len; i++)
        if (g_str_has_prefix(g_array_index(entries, EsEntry, i).key, ES_RECORD_PREFIX))
            es_calculation_set(edit.calculation, g_array_index(entries, EsEntry, i).key, NULL);
    commit(self, &edit, _("Clear Record Figures"), NULL);
}

void
es_open_sheet_keep(EsOpenSheet *self)
{
    g_auto(Edit) edit = begin_edit(self);

    if (!self->name)
        commit(self, &edit, _("Keep the Calculation"), NULL);
}

void
es_open_sheet_duplicate(EsOpenSheet *self)
{
    g_auto(Edit) edit = begin_edit(self);

    name_freely(&edit, edit.calculation->name);
    commit(self, &edit, _("Duplicate the Calculation"), NULL);
}

gboolean
es_open_sheet_store(EsOpenSheet *self, const char *key, const char *name, GError **error)
{
    g_auto(Edit) edit = begin_edit(self);
    g_autoptr(GHashTable) stored = es_open_sheet_list_stored(self);
    const GArray *points = self->worksheet->points;

    if (es_open_sheet_is_stale(self)) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                            _("Mend the marked fields first."));
        return FALSE;
    }
    es_job_put_calculation(edit.job, edit.calculation);
    for (guint i = 0; i < points->len; i++) {
        const EsResultPoint *point = &g_array_index(points, EsResultPoint, i);
        g_autofree char *given = NULL;
        const char *description;

        if (key ? !g_str_equal(key, point->key) : g_hash_table_contains(stored, point->key))
            continue;
        /* That it was picked would say nothing of a point, in a list of them. */
        description = es_result_point_is_picked(point) ? edit.calculation->name : point->label;
        given = es_links_store_point(es_document_get_links(self->document), edit.job,
                                     edit.calculation->name, point->key, name, description, error);
        if (!given)
            return FALSE;
    }
    return commit_job(self, &edit, key ? _("Store a Point") : _("Store Points"), NULL, error);
}

typedef struct {
    const char *source;
    GHashTable *names;
} Stored;

static void
stored_point_cb(const EsPoint *point, gpointer data)
{
    const Stored *stored = data;

    if (g_strcmp0(point->source, stored->source) == 0)
        g_hash_table_insert(stored->names, (char *) point->result, (char *) point->name);
}

GHashTable *
es_open_sheet_list_stored(EsOpenSheet *self)
{
    Stored stored = { self->name, g_hash_table_new(g_str_hash, g_str_equal) };

    es_point_set_foreach_stored(es_job_get_points(es_document_get_job(self->document)),
                                stored_point_cb, &stored);
    return stored.names;
}
