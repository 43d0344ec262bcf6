#include "viewmodel/es-line.h"

#include "viewmodel/es-signal.h"

struct _EsLine {
    GObject parent_instance;

    EsLineText text;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE(EsLine, es_line, G_TYPE_OBJECT)

static gboolean
replace(const char **place, const char *text)
{
    if (g_strcmp0(*place, text) == 0)
        return FALSE;
    g_free((char *) *place);
    *place = g_strdup(text);
    return TRUE;
}

static gboolean
assign(EsLineText *to, const EsLineText *from)
{
    gboolean changed = to->kind != from->kind;

    to->kind = from->kind;
    changed |= replace(&to->key, from->key);
    changed |= replace(&to->symbol, from->symbol);
    changed |= replace(&to->title, from->title);
    changed |= replace(&to->value, from->value);
    changed |= replace(&to->detail, from->detail);
    changed |= replace(&to->fault, from->fault);
    return changed;
}

static void
es_line_finalize(GObject *object)
{
    assign(&ES_LINE(object)->text, &(EsLineText){ 0 });
    G_OBJECT_CLASS(es_line_parent_class)->finalize(object);
}

static void
es_line_class_init(EsLineClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_line_finalize;
    changed_signal = es_signal_new("changed", klass);
}

static void
es_line_init(EsLine *self)
{
}

const EsLineText *
es_line_get(EsLine *self)
{
    return &self->text;
}

static gboolean
is_same_line(GListStore *store, guint position, const EsLineText *text)
{
    g_autoptr(EsLine) line = g_list_model_get_item(G_LIST_MODEL(store), position);

    return line->text.kind == text->kind && g_strcmp0(line->text.key, text->key) == 0;
}

void
es_lines_update(GListStore *store, const GArray *texts)
{
    const EsLineText *wanted = (const EsLineText *) (gconstpointer) texts->data;
    guint count = g_list_model_get_n_items(G_LIST_MODEL(store));
    guint kept = MIN(count, texts->len);
    guint head = 0;
    guint split = kept;
    g_autoptr(GPtrArray) added = g_ptr_array_new_with_free_func(g_object_unref);

    /* Lines come and go at `split`, just before the longest tail that has not changed. */
    while (head < kept && is_same_line(store, head, &wanted[head]))
        head++;
    while (split > head &&
           is_same_line(store, count - kept + split - 1, &wanted[texts->len - kept + split - 1]))
        split--;

    for (guint i = split; i < split + texts->len - kept; i++) {
        EsLine *line = g_object_new(ES_TYPE_LINE, NULL);

        assign(&line->text, &wanted[i]);
        g_ptr_array_add(added, line);
    }
    if (count != texts->len)
        g_list_store_splice(store, split, count - kept, added->pdata, added->len);
    for (guint i = 0; i < texts->len; i++) {
        g_autoptr(EsLine) line = g_list_model_get_item(G_LIST_MODEL(store), i);

        if (assign(&line->text, &wanted[i]))
            g_signal_emit(line, changed_signal, 0);
    }
}
