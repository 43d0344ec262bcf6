/* A path as whole elements at offset 0, which is all that other programs' files can hold. */
#pragma once

#include "formats/exchange/es-report.h"

/* Appends the span to `path` as one whole element, running the way the span does. FALSE, with
 * nothing appended, for what is no element: a transition's offset, or part of any transition but a
 * clothoid. */
gboolean es_plain_path_append_exact(GArray *path, const EsSpan *span);

/* Appends lines and arcs alone, within `tolerance`, and warns if that is out of reach for the thing
 * of this name. No arc turns through more than a half circle. */
void es_plain_path_append_arcs(GArray *path, const EsSpan *span, double tolerance, const char *name,
                               EsReport *report);

static inline const EsElementSpec *
es_plain_path_get(const GArray *path, guint index)
{
    return es_element_get_spec(g_array_index(path, EsSpan, index).element);
}

/* Of an arc. */
EsVec es_plain_path_center(const EsElementSpec *spec);
