/* The segments of a parcel's curved sides: their working and their drawing. Curves are numbered
 * from 1, in the order of the courses. */
#pragma once

#include "sheets/parcel/es-parcel-working.h"

/* "Arc 2". */
const char *es_segment_name(EsWorksheet *self, const EsCourse *course, guint number);

/* Adds a section that ends in the segment's area, whose symbol is A and the number. */
void es_segment_work(EsWorksheet *self, const EsCourse *course, guint number, gboolean added);

/* Shades each in `plan`, and adds an exaggerated view of those that are too thin to be seen there.
 * `sense` is 1 for a parcel that runs clockwise, and −1 for one that does not. */
void es_segments_draw(EsWorksheet *self, EsView *plan, const GArray *courses, double sense);
