/* An alignment's parts, and the steps that make them. */
#pragma once

#include "model/es-alignment.h"

struct EsAlignment {
    EsAlignmentDesign *design;
    EsUnit unit;
    GArray *faults;
    EsChain *chain;
    GArray *parts; /* as es_layout_chain() gives them */
    /* Under chord stationing, what the chain counts for up to each element's start and up to its
     * end; else NULL, and it counts for its length. */
    double *counted;
    GArray *regions;
    GArray *key_points;
    GArray *curves;
};

/* Each needs the chain, and those before it here. */
void es_alignment_make_regions(EsAlignment *self);
void es_alignment_make_key_points(EsAlignment *self);
void es_alignment_make_curves(EsAlignment *self);
