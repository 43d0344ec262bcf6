/* What the writer and the reader of a parcel's text share. */
#pragma once

#include "model/es-ids.h"
#include "model/es-parcel-text.h"

/* One line, without its line break. The caller frees it. */
char *es_side_to_text(const EsSide *side, EsTyping typing, EsUnit unit);

static inline guint
es_element_count_radii(EsElementKind kind)
{
    return kind == ES_ELEMENT_LINE ? 0 : kind == ES_ELEMENT_ARC ? 1 : 2;
}
