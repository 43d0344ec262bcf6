#include "model/es-layout.h"

#include <glib/gi18n.h>

static guint
hash_spec(gconstpointer data)
{
    const EsElementSpec *spec = data;
    gint64 mixed = (gint64) (spec->start.x * 1e3) * 31 + (gint64) (spec->start.y * 1e3) +
                   (gint64) (spec->length * 1e6);

    return (guint) (mixed ^ mixed >> 32);
}

static gboolean
specs_are_equal(gconstpointer first, gconstpointer second)
{
    const EsElementSpec *a = first;
    const EsElementSpec *b = second;

    return a->kind == b->kind && a->start.x == b->start.x && a->start.y == b->start.y &&
           a->heading == b->heading && a->length == b->length &&
           a->curvature_start == b->curvature_start && a->curvature_end == b->curvature_end;
}

EsElement *
es_layout_add(EsLayout *self, guint part, const EsElementSpec *spec)
{
    EsElement *element;

    if (!es_element_spec_is_sane(spec))
        return NULL;
    element = g_hash_table_lookup(self->spare, spec);
    element = element ? es_element_ref(element) : es_element_new(spec);
    g_ptr_array_add(self->elements, element);
    g_array_append_val(self->parts, part);
    return element;
}

EsChain *
es_layout_chain(const EsAlignmentDesign *design, EsUnit unit, const EsChain *like, GArray *faults,
                GArray *parts)
{
    g_autoptr(GPtrArray) elements =
        g_ptr_array_new_with_free_func((GDestroyNotify) es_element_unref);
    g_autoptr(GHashTable) spare = g_hash_table_new(hash_spec, specs_are_equal);
    EsLayout layout = { unit, faults, elements, parts, spare };
    const EsVec nowhere = { 0, 0 };

    if (MAX(design->legs->len, design->pis->len) > ES_MAX_LEGS) {
        es_faults_add(faults, 0, nowhere, nowhere,
                      _("An alignment can have at most %d PIs or elements."), ES_MAX_LEGS);
        return NULL;
    }
    for (guint i = 0; like && i < es_chain_get_count(like); i++) {
        EsElement *element = es_chain_get_element(like, i);

        g_hash_table_insert(spare, (gpointer) es_element_get_spec(element), element);
    }

    if (design->legs->len > 0)
        es_layout_add_legs(&layout, design->legs);
    else
        es_layout_add_pis(&layout, design->pis);
    return elements->len > 0 ? es_chain_new((EsElement *const *) elements->pdata, elements->len)
                             : NULL;
}
