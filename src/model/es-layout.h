/* Laying an alignment's elements out from its design. */
#pragma once

#include "model/es-alignment.h"

typedef struct {
    EsUnit unit;
    GArray *faults;
    GPtrArray *elements;
    GHashTable *spare; /* from a spec to an element that already has it */
} EsLayout;

/* The elements of `design`, sharing those that are the same in `like` (which may be NULL), or NULL
 * where there are none. What does not work is added to `faults`. */
EsChain *es_layout_chain(const EsAlignmentDesign *design, EsUnit unit, const EsChain *like,
                         GArray *faults);

/* Adds an element and returns it, borrowed; NULL if `spec` cannot be computed. */
EsElement *es_layout_add(EsLayout *self, const EsElementSpec *spec);

void es_layout_add_legs(EsLayout *self, const GArray *legs);
void es_layout_add_pis(EsLayout *self, const GArray *pis);
