/* Segments and polygons on the device, in doubles. */
#pragma once

#include "geometry/es-vec.h"

/* Cuts a segment to `box`. FALSE if none of it is inside, or if it is not finite. */
gboolean es_clip_segment(EsBox box, EsVec *from, EsVec *to);
/* Cuts a closed polygon (of EsVec) to `box`, in place. */
void es_clip_polygon(EsBox box, GArray *polygon);
/* Its centroid. Unless it is NULL, `area` receives its area, whichever way it runs. */
EsVec es_polygon_measure(const GArray *polygon, double *area);
