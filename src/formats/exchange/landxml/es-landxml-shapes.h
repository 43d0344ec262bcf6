/* The lines, curves and spirals of a CoordGeom. Directions come from coordinates alone, since
 * exporters count `dir` from north or east, and either way round. */
#pragma once

#include "formats/exchange/landxml/es-landxml-source.h"

typedef struct {
    EsElementSpec spec; /* valid, and of some length */
    const EsXmlNode *node;
    EsVec end; /* as computed */
    double end_heading;
    EsVec stated_end;     /* the same where the file gives none */
    double stated_length; /* NAN for none */
} EsShape;

/* Of EsShape, each anchored at its own start; elements of no length are dropped. NULL, with the
 * cause, if one cannot be computed. */
GArray *es_landxml_read_shapes(EsSource *source, const EsXmlNode *geometry, GError **error);

/* What an element's node gives; the x of a place is NAN where there is none. */
typedef struct {
    const EsSource *source;
    const EsXmlNode *node;
    const EsShape *before; /* NULL for the first */
    EsVec start;
    EsVec end;
    EsVec center;
    EsVec pi;
    double length; /* NAN for none */
} EsGivenShape;

/* Each fills `spec`, which may still be invalid. */
gboolean es_landxml_solve_curve(const EsGivenShape *given, EsElementSpec *spec, GError **error);
gboolean es_landxml_solve_spiral(const EsGivenShape *given, EsElementSpec *spec, GError **error);

/* 1 for left, −1 for right, 0 if nothing tells. Where `rot` is missing, the element sets off toward
 * its PI, or as the last one ended, or else goes the shorter way round its center. */
double es_landxml_find_side(const EsGivenShape *given);
/* Refuses a spiType that is not known. */
gboolean es_landxml_read_spiral_kind(const EsXmlNode *node, EsElementKind *kind, GError **error);
