/* Tracing a parcel's boundary from its design, and checking it. */
#pragma once

#include "model/es-job.h"

typedef struct {
    gboolean found;
    EsVec at;
    double distance; /* along its alignment, and from it, for one given by station */
    double offset;
} EsCornerPlace;

typedef struct {
    guint side;
    EsVec at;
} EsVertex;

typedef struct {
    EsUnit unit;
    GArray *faults;
    GArray *corners;  /* of EsCornerPlace, one for each side */
    GArray *path;     /* of EsSpan */
    GArray *vertices; /* of EsVertex, one for each span */
} EsBoundary;

/* Fills the arrays, which are empty. Where a side cannot be traced, its chord stands in. */
void es_boundary_trace(EsBoundary *self, const EsParcelDesign *design, const EsJob *job);
/* Adds a fault for each place where a closed boundary crosses or touches itself. */
void es_boundary_check_crossings(EsBoundary *self);
