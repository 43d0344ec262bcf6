#include "viewmodel/job/es-part-list.h"

#include "viewmodel/job/es-gesture.h"

#include <glib/gi18n.h>

/* Text that stands in a field in place of its value, for as long as that value is `value`. */
typedef struct {
    guint index;
    const EsPartField *field;
    char *text;
    char *refusal;
    char *value; /* as the field writes it; NULL while the job is being changed */
} Typed;

struct _EsPartList {
    EsRowList parent_instance;

    EsJobFocus *focus;
    const EsPartKind *kind;
    guint selected; /* of a kind that is not on the plan */
    EsGesture gesture;
    GArray *typed; /* of Typed; the last is the latest */
};

G_DEFINE_FINAL_TYPE(EsPartList, es_part_list, ES_TYPE_ROW_LIST)

static void
clear_typed(gpointer data)
{
    Typed *typed = data;

    g_free(typed->text);
    g_free(typed->refusal);
    g_free(typed->value);
}

static guint
count_parts(EsPartList *self, const EsPart *part)
{
    if (part->design == NULL)
        return 0;
    return self->kind->get_array != NULL ? self->kind->get_array(part->design)->len : 1;
}

static void
point_at(EsPartList *self, EsPart *part, guint index)
{
    part->index = index;
    part->item = NULL;
    if (index < count_parts(self, part)) {
        GArray *array = self->kind->get_array != NULL ? self->kind->get_array(part->design) : NULL;

        part->item =
            array != NULL ? array->data + index * g_array_get_element_size(array) : part->design;
    }
}

/* It has no design while something else is in focus, and no item for an index past the end. */
static EsPart
find_part(EsPartList *self, const EsJob *job, guint index)
{
    const EsPlanFocus *focus = es_job_focus_get(self->focus);
    EsDocument *document = es_job_focus_get_document(self->focus);
    EsPart part = { job, es_document_get_style(document), es_document_get_typing(document) };

    if (focus->kind == self->kind->owner && focus->kind == ES_ITEM_ALIGNMENT) {
        part.alignment = es_job_lookup_alignment(job, focus->name);
        part.design = (gpointer) es_alignment_get_design(part.alignment);
    } else if (focus->kind == self->kind->owner) {
        part.parcel = es_job_lookup_parcel(job, focus->name);
        part.design = (gpointer) es_parcel_get_design(part.parcel);
    }
    point_at(self, &part, index);
    return part;
}

static EsPart
get_part(EsPartList *self, guint index)
{
    return find_part(self, es_job_focus_get_job(self->focus), index);
}

/* Gives `part` a design of its own, for apply() or drop(). */
static void
detach(EsPartList *self, EsPart *part)
{
    part->design = part->alignment != NULL ? (gpointer) es_alignment_design_copy(part->design)
                                           : (gpointer) es_parcel_design_copy(part->design);
    point_at(self, part, part->index);
}

static void
drop(EsPart *part)
{
    if (part->alignment != NULL)
        es_alignment_design_free(part->design);
    else
        es_parcel_design_free(part->design);
}

static gboolean
apply(EsPartList *self, EsPart *part, GError **error)
{
    g_autoptr(EsJob) job = es_job_copy(part->job);

    if (self->kind->follow != NULL && !self->kind->follow(part, job, error)) {
        drop(part);
        return FALSE;
    }
    if (part->alignment != NULL)
        es_job_put_alignment(job, part->design);
    else
        es_job_put_parcel(job, part->design);
    return es_gesture_apply(&self->gesture, job, _(self->kind->undo_label), error);
}

static void
update(EsPartList *self)
{
    EsPart part = get_part(self, 0);

    es_row_list_update(ES_ROW_LIST(self), count_parts(self, &part));
}

static void
item_changed_cb(EsPartList *self)
{
    es_gesture_commit(&self->gesture);
    g_array_set_size(self->typed, 0);
    self->selected = 0;
}

static void
es_part_list_finalize(GObject *object)
{
    EsPartList *self = ES_PART_LIST(object);

    es_gesture_commit(&self->gesture);
    g_array_unref(self->typed);
    g_object_unref(self->focus);
    G_OBJECT_CLASS(es_part_list_parent_class)->finalize(object);
}

static void
es_part_list_class_init(EsPartListClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_part_list_finalize;
}

static void
es_part_list_init(EsPartList *self)
{
    self->typed = g_array_new(FALSE, FALSE, sizeof(Typed));
    g_array_set_clear_func(self->typed, clear_typed);
}

EsPartList *
es_part_list_new(EsJobFocus *focus, const EsPartKind *kind)
{
    EsPartList *self = g_object_new(ES_TYPE_PART_LIST, NULL);

    self->focus = g_object_ref(focus);
    self->kind = kind;
    self->gesture = (EsGesture){ es_job_focus_get_document(focus) };
    g_signal_connect_object(focus, "item-changed", G_CALLBACK(item_changed_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(focus, "settled", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    return self;
}

const EsPartKind *
es_part_list_get_kind(EsPartList *self)
{
    return self->kind;
}

static gboolean
is_in_force(const Typed *typed, const EsPart *part)
{
    if (typed->index != part->index)
        return FALSE;

    g_autofree char *value = typed->field->write(part);
    return typed->value == NULL || g_str_equal(typed->value, value);
}

static char *
list_faults(EsPartList *self, const EsPart *part)
{
    const GArray *faults = part->alignment != NULL ? es_alignment_get_faults(part->alignment)
                                                   : es_parcel_get_faults(part->parcel);
    GString *text = g_string_new(NULL);

    for (guint i = 0; self->kind->on_plan && i < faults->len; i++)
        if (g_array_index(faults, EsFault, i).index == part->index)
            g_string_append_printf(text, "%s\n", g_array_index(faults, EsFault, i).message);
    /* The form shows those of the selected part. */
    for (guint i = 0; part->index != es_part_list_get_selected(self) && i < self->typed->len; i++) {
        const Typed *typed = &g_array_index(self->typed, Typed, i);

        if (typed->refusal != NULL && is_in_force(typed, part))
            g_string_append_printf(text, "%s: %s\n", _(typed->field->label), typed->refusal);
    }
    g_strchomp(text->str);
    return g_string_free(text, text->len == 0);
}

EsPartText
es_part_list_describe(EsPartList *self, guint index)
{
    EsPart part = get_part(self, index);
    EsPartText row = { NULL };

    if (part.item != NULL) {
        self->kind->describe(&part, &row.title, &row.detail);
        row.fault = list_faults(self, &part);
    }
    return row;
}

void
es_part_text_clear(EsPartText *self)
{
    g_clear_pointer(&self->title, g_free);
    g_clear_pointer(&self->detail, g_free);
    g_clear_pointer(&self->fault, g_free);
}

guint
es_part_list_get_selected(EsPartList *self)
{
    EsPart part = get_part(self, 0);
    guint count = count_parts(self, &part);

    if (count == 0)
        return ES_NO_PART;
    return self->kind->on_plan ? es_job_focus_get(self->focus)->part
                               : MIN(self->selected, count - 1);
}

void
es_part_list_select(EsPartList *self, guint index)
{
    if (index == es_part_list_get_selected(self))
        return;
    es_part_list_finish_typing(self);
    self->selected = index;
    if (self->kind->on_plan)
        es_job_focus_set_part(self->focus, index);
    else
        update(self);
}

EsPartOffer
es_part_list_get_offer(EsPartList *self)
{
    EsPart part = get_part(self, ES_NO_PART);

    return part.design != NULL ? self->kind->offer(&part) : (EsPartOffer){ .hint = NULL };
}

/* The selected part, in a design of its own, for an edit that is a step by itself. */
static EsPart
begin_step(EsPartList *self)
{
    es_part_list_finish_typing(self);

    EsPart part = get_part(self, es_part_list_get_selected(self));
    detach(self, &part);
    return part;
}

static gboolean
finish_step(EsPartList *self, EsPart *part, GError **error)
{
    gboolean applied = apply(self, part, error);

    es_gesture_commit(&self->gesture);
    return applied;
}

static gboolean
finish_reordering(EsPartList *self, EsPart *part, GError **error)
{
    guint count = count_parts(self, part);

    if (self->kind->tidy != NULL)
        self->kind->tidy(part);
    g_array_set_size(self->typed, 0);
    if (!finish_step(self, part, error))
        return FALSE;
    es_part_list_select(self, MIN(part->index, count - 1));
    return TRUE;
}

gboolean
es_part_list_add(EsPartList *self, guint adder, GError **error)
{
    EsPart part = begin_step(self);

    part.index = part.item != NULL ? part.index + 1 : count_parts(self, &part);
    part.item = NULL;
    self->kind->add(&part, adder);
    return finish_reordering(self, &part, error);
}

gboolean
es_part_list_remove(EsPartList *self, GError **error)
{
    g_return_val_if_fail(es_part_list_get_selected(self) != ES_NO_PART, FALSE);

    EsPart part = begin_step(self);
    g_array_remove_index(self->kind->get_array(part.design), part.index);
    return finish_reordering(self, &part, error);
}

gboolean
es_part_list_can_move(EsPartList *self, int step)
{
    guint selected = es_part_list_get_selected(self);

    return self->kind->on_plan && selected != ES_NO_PART &&
           get_part(self, selected + step).item != NULL;
}

gboolean
es_part_list_move(EsPartList *self, int step, GError **error)
{
    g_return_val_if_fail(es_part_list_can_move(self, step), FALSE);

    EsPart part = begin_step(self);
    GArray *array = self->kind->get_array(part.design);
    guint size = g_array_get_element_size(array);
    char *from = array->data + part.index * size;
    char *to = array->data + (part.index + step) * size;
    g_autofree char *moved = g_memdup2(from, size);

    memcpy(from, to, size);
    memcpy(to, moved, size);
    part.index += step;
    return finish_reordering(self, &part, error);
}

static const EsPartField *
lookup_field(EsPartList *self, const char *key)
{
    const EsPartField *field = self->kind->fields;

    while (!g_str_equal(field->key, key))
        field++;
    return field;
}

EsFieldState
es_part_list_get_field(EsPartList *self, const char *key)
{
    const EsPartField *field = lookup_field(self, key);
    EsPart part = get_part(self, es_part_list_get_selected(self));
    EsFieldState state = { part.item != NULL && (field->applies == NULL || field->applies(&part)) };

    if (!state.shown)
        return state;
    if (field->choices != NULL) {
        state.choice = field->get_choice(&part);
        return state;
    }

    for (guint i = 0; i < self->typed->len && state.text == NULL; i++) {
        const Typed *typed = &g_array_index(self->typed, Typed, i);

        if (typed->field == field && is_in_force(typed, &part)) {
            state.text = g_strdup(typed->text);
            state.refusal = g_strdup(typed->refusal);
        }
    }
    if (state.text == NULL)
        state.text = field->write(&part);
    if (field->explain != NULL && state.refusal == NULL)
        state.reading = field->explain(&part);
    return state;
}

void
es_field_state_clear(EsFieldState *self)
{
    g_clear_pointer(&self->text, g_free);
    g_clear_pointer(&self->reading, g_free);
    g_clear_pointer(&self->refusal, g_free);
}

static Typed *
get_latest(EsPartList *self)
{
    return &g_array_index(self->typed, Typed, self->typed->len - 1);
}

static void
remember(EsPartList *self, const EsPartField *field, guint index, const char *text)
{
    Typed typed = { index, field, g_strdup(text) };

    if (self->typed->len > 0 &&
        (get_latest(self)->field != field || get_latest(self)->index != index))
        es_gesture_commit(&self->gesture);
    for (guint i = self->typed->len; i-- > 0;) {
        const Typed *old = &g_array_index(self->typed, Typed, i);

        if (old->refusal == NULL || (old->field == field && old->index == index))
            g_array_remove_index(self->typed, i);
    }
    g_array_append_val(self->typed, typed);
}

void
es_part_list_type(EsPartList *self, const char *key, const char *text)
{
    const EsPartField *field = lookup_field(self, key);
    guint index = es_part_list_get_selected(self);
    g_autofree char *stripped = g_strstrip(g_strdup(text));
    g_autoptr(GError) error = NULL;

    g_return_if_fail(index != ES_NO_PART);

    remember(self, field, index, text);
    /* Each keystroke starts from the same job, so that nothing half typed leaves a trace. */
    EsPart part = find_part(self, es_gesture_get_base(&self->gesture), index);
    detach(self, &part);
    if (field->read(&part, stripped, &error))
        apply(self, &part, &error);
    else
        drop(&part);
    if (error != NULL)
        es_gesture_revert(&self->gesture);

    part = get_part(self, index);
    get_latest(self)->refusal = error != NULL ? g_strdup(error->message) : NULL;
    get_latest(self)->value = field->write(&part);
    update(self);
}

void
es_part_list_finish_typing(EsPartList *self)
{
    es_gesture_commit(&self->gesture);
    if (self->typed->len > 0 && get_latest(self)->refusal == NULL &&
        get_latest(self)->value != NULL) {
        g_array_set_size(self->typed, self->typed->len - 1);
        update(self);
    }
}

gboolean
es_part_list_choose(EsPartList *self, const char *key, guint choice, GError **error)
{
    g_return_val_if_fail(es_part_list_get_selected(self) != ES_NO_PART, FALSE);

    EsPart part = begin_step(self);
    lookup_field(self, key)->choose(&part, choice);
    return finish_step(self, &part, error);
}
