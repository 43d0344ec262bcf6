/* The usual case of station and offset, answered from one line of the cache: a point beside a line,
 * an arc or a clothoid, well away from its ends. On a long chain, fetching the element itself from
 * memory takes longer than all the arithmetic. */
#pragma once

#include "geometry/es-feet.h"

typedef struct {
    EsVec start;
    EsVec tangent;
    double curvature;
    double rate;   /* of the curvature's change */
    double length; /* 0 if the element has no shortcut */
    double base;   /* the distance at the element's start */
} EsShortcut;

G_STATIC_ASSERT(sizeof(EsShortcut) == ES_CACHE_LINE);

EsShortcut es_shortcut_from_element(const EsElement *element, double base);

/* Offers the element's nearest place if that is well inside it, and notes it in `end_square` if it
 * is an end. FALSE if it cannot tell, and the element must be asked. */
gboolean es_shortcut_try(const EsShortcut *self, EsNearest *nearest);
