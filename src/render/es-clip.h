/* Clipping to a box, in doubles. */
#pragma once

#include "geometry/es-vec.h"

/* Cuts a segment to `box`. FALSE if none of it is inside, or if it is not finite. */
gboolean es_clip_segment(EsBox box, EsVec *from, EsVec *to);
/* Cuts a closed polygon (of EsVec) to `box`, in place. */
void es_clip_polygon(EsBox box, GArray *polygon);
