/* Which parts of a frame hold ink, and which are taken by text, on a fine grid. Device units. */
#pragma once

#include "geometry/es-vec.h"

typedef struct {
    EsBox frame;
    int columns;
    int rows;
    GArray *ink;   /* of guint8, a cell each */
    GArray *sums;  /* of guint32: the ink above and to the left of each corner; empty until asked */
    GArray *taken; /* of guint8, a cell each */
} EsOccupancy;

void es_occupancy_init(EsOccupancy *self);
void es_occupancy_clear(EsOccupancy *self);
/* Empties it. */
void es_occupancy_reset(EsOccupancy *self, EsBox frame);

void es_occupancy_ink_segment(EsOccupancy *self, EsVec from, EsVec to);
void es_occupancy_ink_box(EsOccupancy *self, EsBox box);
/* About the length of line that lies in `box`, in constant time. */
double es_occupancy_measure_ink(EsOccupancy *self, EsBox box);

void es_occupancy_take_segment(EsOccupancy *self, EsVec from, EsVec to);
void es_occupancy_take_box(EsOccupancy *self, EsBox box);
/* Whether `box` is wholly in the frame, and none of it taken. */
gboolean es_occupancy_is_free(const EsOccupancy *self, EsBox box);
