/* The working on a transition that has no series: one between two radii, or not a clothoid.
 *
 * The frame is at the element's start, with y to the left if `left`, and else to the right.
 */
#pragma once

#include "sheets/es-worksheet-fill.h"

/* Says what kind it is, and states its radii R1 and R2, but for a straight end. */
void es_transition_show_radii(EsWorksheet *sheet, const EsElement *element, gboolean left);
/* From those, Ls and l: θ by the kind's law, x and y by Simpson's rule with its table, c and δ. */
void es_transition_show_point(EsWorksheet *sheet, const EsElement *element, gboolean left);
