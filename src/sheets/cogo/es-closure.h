/* Calls, and the arithmetic of running them: misclosure, precision, area and the compass rule.
 *
 * A list of calls is a GArray of EsCall. Latitudes are y and departures x.
 */
#pragma once

#include "geometry/es-vec.h"

/* A straight line, or a curve run along its chord. */
typedef struct {
    double azimuth;
    double distance;
    double length; /* along the boundary: the distance again for a line */
    /* The area between a curve and its chord, positive when it turns right; 0 for a line. */
    double segment;
    double radius; /* these two are 0 but for a circular arc */
    double delta;  /* degrees, positive to the right */
} EsCall;

EsCall es_call_line(double azimuth, double distance);
/* The length and segment come from `radius` and `delta`; the chord is run as it is given. */
EsCall es_call_arc(double chord_azimuth, double chord, double radius, double delta);
/* From the call's start to its end. */
EsVec es_call_run(const EsCall *self);
/* The azimuth of a line or arc at its end. */
double es_call_end_azimuth(const EsCall *self);

typedef struct {
    EsVec error;       /* where the calls end, less where they should */
    double misclosure; /* the error's length */
    double distance;   /* the sum of the lines and chords */
    double perimeter;  /* the sum of the lengths */
    double precision;  /* the n of 1:n, perimeter over misclosure; infinite if that is under 1e-9 */
    /* Positive clockwise, with the last call's end joined straight to the start. */
    double chord_area; /* inside the lines and chords */
    double area;       /* with the segments */
} EsClosure;

/* `closing` is where the calls should end, from where they start: 0, 0 for a loop. */
EsClosure es_closure_compute(const GArray *calls, EsVec closing);

/* New calls that close: each line and chord takes a share of the error by its distance. An arc
 * keeps its central angle, since holding the radius of a near half circle would swing it wildly. */
GArray *es_closure_adjust(const GArray *calls, const EsClosure *closure);
