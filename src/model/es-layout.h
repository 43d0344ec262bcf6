/* Laying an alignment's elements out from its design. */
#pragma once

#include "model/es-alignment.h"

#define ES_NO_PART G_MAXUINT

typedef struct {
    EsUnit unit;
    GArray *faults;
    GPtrArray *elements;
    GArray *parts;
    GHashTable *spare; /* from a spec to an element that already has it */
} EsLayout;

/* The elements of `design`, sharing those that are the same in `like` (which may be NULL), or NULL
 * where there are none. What does not work is added to `faults`, and to `parts` (of guint), for
 * each element, the index of its leg or of its curve's PI, or ES_NO_PART. */
EsChain *es_layout_chain(const EsAlignmentDesign *design, EsUnit unit, const EsChain *like,
                         GArray *faults, GArray *parts);

/* Adds an element and returns it, borrowed; NULL if `spec` cannot be computed. */
EsElement *es_layout_add(EsLayout *self, guint part, const EsElementSpec *spec);

void es_layout_add_legs(EsLayout *self, const GArray *legs);
void es_layout_add_pis(EsLayout *self, const GArray *pis);
